"""Given that something changed, propose what: a new event, or a known one that jumped, grew or stopped."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import logsumexp

from ..durations import DAY_S
from .knowledge import CLOSURE, LEAK, SHUT
from .scan import Shape, scan
from .tracks import Kick, Track
from .window import Estimate, Window, estimate

OLDEST_ONSET_DAYS = 24
NOTICE_Z, SLOW_NOTICE_Z = 5.0, 4.0
"""A change this significant is looked into. Slow ones are tested for less often, so their bar is lower."""
NEW_EVENT, STILL_CHANGING, REPAIR, CHANGING_AGAIN = -4.5, -1.0, -3.0, -6.5
"""Log odds that this happens at a given time."""
_NEGATIVE = -4.0
"""Log odds of a leak or a shut pipe that was there during training and has gone."""
_FEWEST_RIVALS, _MOST_RIVALS, _OTHER_RIVALS = 60, 250, 8
_UNSEEN_Z = 0.01
"""A cause that scores no more than this, such as a sensor with no readings, has no size to go by."""
_SHORTLIST = 6
_YOUNG_DAYS, _CORRECTION = 5, 0.15
_SAME_SPOT, _SAME_SPOT_LIKENESS = -12.0, 0.7
_PRICE_OF_A_SIZE, _OUT_OF_THE_RACE = 2.0, 12.0
_SUDDEN_STEPS = 12


@dataclass(frozen=True, eq=False)
class Proposal:
    """A new track, or a known one with a further kick."""

    track: Track
    start_s: int
    log_odds: float


def propose(window: Window, shape: Shape, key: int) -> list[Proposal]:
    """The best new event and the best change in a known one, for a change of about this shape."""
    causes, steps = window.causes, window.steps
    everything = np.flatnonzero(causes.family != SHUT)
    pool = everything if len(steps) - shape.onset <= 4 else causes.scouts
    shortlist = pool[np.argsort(-np.abs(scan(steps, causes, pool, [shape]).z[0]))[:_SHORTLIST]]
    shapes = _shapes_near(window, shape)
    shape = shapes[int(np.abs(scan(steps, causes, shortlist, shapes).z).max(axis=1).argmax())]
    running = [(track, now) for track in window.running() if (now := estimate(window.belief, track.key))]
    # Valves are shut at a stroke, so a slow change need not be tried against them.
    sudden = not shape.ramp or len(steps) - shape.onset < _SUDDEN_STEPS
    tried = np.union1d(
        everything[(causes.family[everything] != CLOSURE) | sudden], [now.cause for _, now in running]
    ).astype(int)
    found, families = scan(steps, causes, tried, [shape]), causes.family[tried]
    z, size = found.z[0], found.size[0]
    if np.abs(z).max() < SLOW_NOTICE_Z:
        return []
    onset_s, now_s = steps[shape.onset].block.start_s, steps[-1].block.end_s
    days = (now_s - onset_s) / DAY_S
    reached = size * days if shape.ramp else size
    handicaps = np.where(np.isin(families, (LEAK, CLOSURE)) & (size < 0), _NEGATIVE, 0.0)
    handicaps[np.abs(reached) > causes.largest[tried]] = -1000.0
    handicaps[families == SHUT] = -np.inf
    handicaps[families == CLOSURE] -= 5.0 * shape.ramp
    # The model's error grows with the effect, so a strong signal tells causes apart less than it seems to.
    evidence = z**2 / 2 / (1.0 + 0.004 * (z**2).max())
    posterior = evidence + causes.log_prior[tried] + handicaps

    def kick(cause: int, unit: float) -> Kick:
        own = float(size[cause] / unit)
        if shape.ramp:
            return Kick(onset_s, 0.0, own, False)
        # A step that is barely seen may well be the first sight of a ramp.
        return Kick(onset_s, own, own * 0.3 / max(days, 0.5), True)

    posterior[np.abs(z) <= _UNSEEN_Z] = -np.inf
    best = int(posterior.argmax())
    rivals = _rivals(families, posterior, best)
    rivals = rivals[np.abs(z[rivals]) > _UNSEEN_Z]
    scales = np.sign(z[rivals] * z[best]) * np.sqrt(found.information[0, best] / found.information[0, rivals])
    cause = int(tried[best])
    new = Track(key, cause, tried[rivals], scales, handicaps[rivals], [kick(best, 1.0)], now_s, now_s)
    new.held_s = window.belief.time_s

    new_odds, ranked = NEW_EVENT, []
    likeness, _ = window.likeness(cause, [now.cause for _, now in running])
    for (track, now), alike in zip(running, likeness):
        own = int(np.searchsorted(tried, now.cause))
        further = kick(own, now.scale)
        # A leap may be a burst nearby. It gets a track of its own, which is merged back if it is not.
        if days < 1 and causes.family[now.cause] == LEAK and _is_leap(track, now, further):
            continue
        if abs(reached[own]) > 2 * causes.largest[now.cause] or outgrows(track, now, reached[own]):
            continue
        odds = odds_of_kick(track, now, further)
        new_odds = min(new_odds, odds_of_new_beside(odds, alike))
        ranked.append((evidence[own] + odds, Proposal(with_kicks(track, [further]), onset_s, odds)))
    ranked = sorted(ranked, key=lambda pair: -pair[0])[:1]
    new_odds += leeway(days)
    ranked.insert(0, (logsumexp(posterior) + new_odds, Proposal(new, onset_s, new_odds)))
    # Running the filter again is dear, so only accounts with a fair chance get that far.
    least = max(_PRICE_OF_A_SIZE, max(promise for promise, _ in ranked) - _OUT_OF_THE_RACE)
    return [proposal for promise, proposal in ranked if promise >= least]


def leeway(days: float) -> float:
    """The older an onset, the more moments about it would have served as well. In log odds."""
    return float(np.log1p(days / 2))


def odds_of_kick(track: Track, now: Estimate, kick: Kick) -> float:
    if kick.abrupt and -1.4 < kick.jump * now.scale / (now.size or 1e-9) < -0.25:
        return REPAIR
    young = kick.start_s - track.kicks[-1].start_s < _YOUNG_DAYS * DAY_S
    changing = not track.settled_s and (young or abs(now.rate) > 0.007 * abs(now.size))
    return STILL_CHANGING if changing and not _is_leap(track, now, kick) else CHANGING_AGAIN


def outgrows(track: Track, now: Estimate, extra: float) -> bool:
    """More water at a leak that had settled is a new leak, unless the model's error explains it."""
    return bool(track.settled_s) and extra > _CORRECTION * now.size


def _is_leap(track: Track, now: Estimate, kick: Kick) -> bool:
    """A step up that is out of all proportion to the growth so far."""
    jump, growth = kick.jump * now.scale / (now.size or 1e-9), abs(now.rate / (now.size or 1e-9))
    return jump > max(0.3, 8 * growth) and kick.start_s - track.onset_s > 2 * DAY_S


def odds_of_new_beside(kick_odds: float, likeness: float) -> float:
    """A second event on the very spot of one that is still changing is less likely than the model's error."""
    nearness = max(abs(likeness) - _SAME_SPOT_LIKENESS, 0.0) / (1.0 - _SAME_SPOT_LIKENESS)
    return NEW_EVENT + _SAME_SPOT * (kick_odds == STILL_CHANGING) * nearness**2


def with_kicks(track: Track, kicks: list[Kick]) -> Track:
    """A step up soon after the last one means growth, so the rate is freed to match."""
    added = []
    for kick in kicks:
        before_s = max(
            (one.start_s for one in track.kicks if one.start_s < kick.start_s), default=kick.start_s
        )
        rate = kick.jump / max((kick.start_s - before_s) / DAY_S, 0.3)
        growing = kick.jump * track.sign > 0 and abs(rate) > abs(kick.rate)
        added.append(replace(kick, rate=rate) if growing else kick)
    kicks = sorted([*track.kicks, *added], key=lambda kick: kick.start_s)
    # A kick the other way cannot be its onset.
    onset_s = min(kick.start_s for kick in kicks if (kick.jump or kick.rate) * track.sign > 0)
    first = next(
        kick for kick in kicks if kick.start_s == onset_s and (kick.jump or kick.rate) * track.sign > 0
    )
    rest = [replace(kick, start_s=max(kick.start_s, onset_s)) for kick in kicks if kick is not first]
    return replace(track, kicks=[first, *rest])


def _shapes_near(window: Window, shape: Shape) -> list[Shape]:
    count = len(window.steps)
    oldest = max(count - window.number_at(window.belief.time_s - OLDEST_ONSET_DAYS * DAY_S), 1)
    ages = np.geomspace(1, min(2 * (count - shape.onset) + 3, oldest), 14).round().astype(int)
    now_s = window.steps[-1].block.end_s
    return [
        Shape(onset, ramp)
        for onset in sorted({*(count - ages).tolist(), shape.onset})
        for ramp in (False, True)
        if not ramp or now_s - window.steps[onset].block.start_s > 0.7 * DAY_S
    ]


def _rivals(families: np.ndarray, posterior: np.ndarray, best: int) -> np.ndarray:
    order = np.argsort(-posterior, kind="stable")
    is_leak = families[order] == LEAK
    likely = posterior[order] > posterior[best] - 20.0
    likely[np.flatnonzero(is_leak)[:_FEWEST_RIVALS]] = True
    return np.unique(
        np.r_[
            best,
            order[is_leak & likely][:_MOST_RIVALS],
            order[~is_leak & (families[order] != SHUT)][:_OTHER_RIVALS],
        ]
    )
