"""Choose between accounts of the last weeks, by running the filter with each and comparing the evidence."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..durations import DAY_S
from .explain import NEW_EVENT, Proposal, leeway, odds_of_kick, odds_of_new_beside, outgrows, with_kicks
from .tracks import Track
from .window import Window, estimate

_ALIKE = 0.6
_BEYOND_DOUBT_Z, _CERTAIN, _NOTABLE_MISFIT = 9.0, 100.0, 3.0
_MOST_HEIRS = 2


def adopt(window: Window, proposals: list[Proposal]) -> Proposal | None:
    """Take the proposal that raises the evidence most, if any does."""
    accounts = [(_with(window.tracks, one.track), one.start_s, one.log_odds) for one in proposals]
    best, _ = window.take_best(accounts)
    return None if best is None else proposals[best]


def challenge(window: Window, track: Track) -> bool:
    """Whether a track is needed. If the others explain the readings as well without it, it is removed."""
    track.challenged_s = window.steps[-1].block.end_s
    now = estimate(window.belief, track.key)
    if now is None or track.onset_s < window.steps[0].block.start_s:
        return True
    rest = [other for other in window.tracks if other is not track]
    accounts = (
        [(rest, track.onset_s, -NEW_EVENT - leeway((track.noticed_s - track.onset_s) / DAY_S))]
        if now.z < _BEYOND_DOUBT_Z
        else []
    )
    others = [
        (other, own) for other in rest if not other.dropped_s and (own := estimate(window.belief, other.key))
    ]
    likeness, ratios = window.likeness(now.cause, [own.cause for _, own in others])
    for position in np.argsort(-np.abs(likeness))[:_MOST_HEIRS]:
        heir, own = others[position]
        # Of two unreported tracks, the younger is the one to give way.
        if abs(likeness[position]) > _ALIKE and (heir.onset_s <= track.onset_s or heir.case is not None):
            factor = float(now.scale / own.scale * ratios[position])
            kicks = [replace(kick, jump=kick.jump * factor, rate=kick.rate * factor) for kick in track.kicks]
            if outgrows(heir, own, now.size * ratios[position]):
                continue
            odds = odds_of_kick(heir, own, kicks[0])
            odds -= odds_of_new_beside(odds, likeness[position])
            accounts.append((_with(rest, with_kicks(heir, kicks)), track.onset_s, odds))
    taken, lead = window.take_best(accounts)
    track.evidence = min(-lead, _CERTAIN)
    return taken is None


def tidy(window: Window) -> None:
    """Run again with each event where it is now thought to be, so that its old misfit raises nothing."""
    first_s, belief, moved = window.steps[0].block.start_s, window.belief, []
    for track in window.running():
        position = belief.position(track.key)
        if position is None or track.onset_s < first_s or track.settled_s:
            continue
        rival = belief.leading[position]
        if belief.log_likelihood[rival] > _NOTABLE_MISFIT:
            track.cause, track.held_s = int(belief.cause[rival]), belief.time_s
            moved.append(track.onset_s)
    if moved:
        window.replay(window.number_at(min(moved)))


def _with(tracks: list[Track], changed: Track) -> list[Track]:
    return sorted([changed, *(track for track in tracks if track.key != changed.key)], key=lambda t: t.key)
