"""One step of the Kalman filter that carries the background and the size of every open event."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg.blas import dgemm
from scipy.linalg.lapack import dtrtri

from .background import Background
from .belief import ALONG, RATE, SIZE, SLOTS, Belief, follow_best, regroup
from .blocks import Block
from .knowledge import CLOSURE, DAY_S, LEAK, OFFSET, SHUT, Causes
from .tracks import Track

_MISMATCH = np.array([0.02, 0.02, 0.05, 0.25, 0.02, 0.02])
"""By family: the share of an effect that the linear model gets wrong."""
_STRAYED = 0.06
"""The share of a leak's growth that may seem to be drawn somewhere else."""
_WOBBLE = np.array([0.015, 0.1, 0.1, 0.1, 0.015, 0.02])
_USE_CLIP, _HOLIDAY_SHARE = 2.5, 0.5
"""A holiday must not count as a leak, so one block's consumption gives no more evidence than this
many deviations, unless it is off by more than this share of the mean demand."""
_LONGEST_GAP_DAYS, _LONGEST_GROWTH_DAYS = 365.0, 5.0


@dataclass(frozen=True, eq=False)
class Transition:
    source: np.ndarray | None
    """Where each state was before, or -1 for a new one; None if no track starts or ends."""
    fading: slice
    keep: np.ndarray
    first_track: int
    days: float

    def of(self, states: np.ndarray, in_place: bool = False) -> np.ndarray:
        """Carry columns of states forward."""
        if self.source is None:
            moved = states if in_place else states.copy()
        else:
            moved = states[self.source]
            moved[self.source < 0] = 0.0
        moved[self.fading] *= self.keep[:, None]
        moved[self.first_track + SIZE :: SLOTS] += self.days * moved[self.first_track + RATE :: SLOTS]
        return moved


@dataclass(frozen=True, eq=False)
class Step:
    block: Block
    transition: Transition
    whiten: np.ndarray
    design: np.ndarray
    gain: np.ndarray
    innovation: np.ndarray
    """Whitened, as `design` is: independent and of unit variance while nothing new happens."""
    log_likelihood: float
    use_z: float
    """The consumption's surprise in standard deviations, before clipping."""
    belief: Belief


def advance(
    background: Background, causes: Causes, belief: Belief, block: Block, tracks: Sequence[Track]
) -> Step:
    """Take in one block. `tracks` are those that run during it."""
    transition, belief, guesses = _predict(background, causes, belief, block, tracks)
    leading, sizes = belief.cause[belief.leading], belief.slots(SIZE)
    effects = _rivals_effects(background, causes, belief, block)
    design = np.zeros((len(block.values), len(belief.mean)))
    design[:, : background.size] = background.design(block)
    design[:, sizes] = effects[:, belief.leading]
    first, second = causes.columns[[track.cause for track in tracks]].reshape(-1, 2).T
    across = block.effects[:, first] - block.effects[:, second]
    design[:, sizes + ALONG] = across * belief.scale[belief.leading] * guesses

    innovation = block.values - design @ belief.mean
    shared = design @ belief.covariance
    spread = shared @ design.T + np.eye(len(innovation))
    # A large event's effect varies with the state of the network in ways that the model follows only nearly.
    offsets = design[:, background.at["offsets"]]
    wobbles = background.by_sensor(block, design[:, sizes], causes.faulty_outputs(leading)) * (
        belief.mean[sizes] * _WOBBLE[causes.family[leading]]
    )
    spread += (offsets * (wobbles**2).sum(axis=1)) @ offsets.T
    use_z = float(innovation[-1] / np.sqrt(spread[-1, -1]))
    holiday_z = _HOLIDAY_SHARE * background.known.demand_m3h * block.use_weight / np.sqrt(spread[-1, -1])
    spread[-1, -1] *= max(1.0, (use_z / max(_USE_CLIP, abs(use_z) - holiday_z)) ** 2)
    whiten = dtrtri(np.linalg.cholesky(spread), lower=True)[0]
    gain, innovation, white_design = (whiten @ shared).T, whiten @ innovation, whiten @ design
    mean = belief.mean + gain @ innovation
    covariance = dgemm(-1.0, gain, gain, 1.0, belief.covariance.T, trans_b=True, overwrite_c=True).T
    whiten32, design32, gain32 = (array.astype(np.float32) for array in (whiten, white_design, gain))

    # A size that this very block has set would favour the leader, so it is used only where none was foreseen.
    surprising = belief.covariance[sizes, sizes] > (0.3 * belief.mean[sizes]) ** 2
    flows = np.where(surprising, mean[sizes], belief.mean[sizes])
    moving = np.array([not track.is_settled(block.start_s) for track in tracks], dtype=bool)
    live = np.flatnonzero(moving[belief.owner])
    owner, shift, log_likelihoods = belief.owner[live], belief.shift, belief.log_likelihood.copy()
    differences = (effects[:, live] - effects[:, belief.leading[owner]]) * flows[owner].astype(np.float32)
    traces = whiten32 @ differences - design32 @ shift[:, live]
    shift[:, live] += gain32 @ traces
    log_likelihoods[live] += innovation @ traces - (traces**2).sum(axis=0) / 2
    belief = replace(belief, mean=mean, covariance=covariance, log_likelihood=log_likelihoods)
    if not np.isfinite(log_likelihoods.sum() + mean.sum()):
        raise np.linalg.LinAlgError("the filter has diverged")
    log_likelihood = float(np.log(np.diag(whiten)).sum() - innovation @ innovation / 2)
    return Step(
        block,
        transition,
        whiten32,
        design32,
        gain32,
        innovation,
        log_likelihood,
        use_z,
        follow_best(
            causes, belief, moving & [track.held_s < block.end_s for track in tracks] if tracks else moving
        ),
    )


def _rivals_effects(background: Background, causes: Causes, belief: Belief, block: Block) -> np.ndarray:
    effects = causes.effects(block.effects, belief.cause)
    offsets = block.effects[:, background.known.spans[OFFSET]]
    keys = belief.keys[belief.owner]
    for bend in block.bends:
        own = np.flatnonzero(keys == bend.key)
        places = np.minimum(np.searchsorted(bend.causes, belief.cause[own]), len(bend.causes) - 1)
        found = bend.causes[places] == belief.cause[own]
        effects[:, own[found]] += offsets @ bend.outputs[:, places[found]]
    return effects * belief.scale.astype(np.float32)


def _predict(
    background: Background, causes: Causes, belief: Belief, block: Block, tracks: Sequence[Track]
) -> tuple[Transition, Belief, np.ndarray]:
    middle_s = (block.start_s + block.end_s) // 2
    days = min(abs(middle_s - belief.time_s) / DAY_S, _LONGEST_GAP_DAYS)
    before = {key: position for position, key in enumerate(belief.keys.tolist())}
    keys = np.array([track.key for track in tracks], dtype=int)
    size, count = background.size, background.size + SLOTS * len(tracks)
    gained = np.zeros(count)
    keep, gained[:size] = background.passing(days, block.scatter)
    same, source = list(before) == keys.tolist(), None
    if not same:
        old = [size + SLOTS * before[key] if key in before else -SLOTS for key in keys.tolist()]
        source = np.r_[np.arange(size), (np.array(old, dtype=int)[:, None] + np.arange(SLOTS)).ravel()]
    sizes = size + SLOTS * np.arange(len(tracks))
    transition = Transition(source, background.fading, keep, size, min(days, _LONGEST_GROWTH_DAYS))
    mean = transition.of(belief.mean[:, None])[:, 0]
    rivals = replace(belief, shift=transition.of(belief.shift))
    if not same:
        ended = ~np.isin(belief.keys, keys)
        rivals = replace(regroup(rivals, tracks, before), settled=belief.placed(causes, ended))

    leading = rivals.cause[rivals.leading]
    effects = causes.effects(block.effects, leading) * rivals.scale[rivals.leading]
    hourly = (effects[:-1] ** 2).sum(axis=0) * (1 / len(block.hours) + block.scatter.persistence)
    faulty = causes.faulty_outputs(leading)
    guesses, misfits, strayed, rerouted = mean[sizes].copy(), np.zeros(len(tracks)), 0.0, 0.0
    for position, (track, slot) in enumerate(zip(tracks, sizes.tolist())):
        value, rate = abs(mean[slot]), abs(mean[slot + RATE])
        family = causes.family[leading[position]]
        change = 2 * value * rate * transition.days
        gained[slot] = (0.003 * value) ** 2 * days + (rate * (days - transition.days)) ** 2
        strayed += (family == LEAK) * _STRAYED**2 * change * rivals.scale[rivals.leading[position]] ** 2
        for kick in track.kicks:
            starting = kick.start_s == block.start_s
            # An abrupt change may fall within a block, which then shows only a part of it.
            if starting or (kick.abrupt and kick.start_s == belief.last_start_s):
                gained[slot] += (1.5 * kick.jump) ** 2 + (starting * kick.rate * _half_days(block)) ** 2
                gained[slot + RATE] += starting * kick.rate**2
                change += kick.jump**2
                rerouted += kick.abrupt * {CLOSURE: 1.0, SHUT: 0.1}.get(family, 0.0)
                guesses[position] = guesses[position] or kick.jump
            if not kick.abrupt and 0 <= block.start_s - kick.start_s < 10 * DAY_S:
                rate = max(rate, 0.5 * abs(kick.rate))
        gained[slot + RATE] += (_agility(value, rate) * rate + 0.0003 * value) ** 2 * days
        if track.key not in before:
            gained[slot + ALONG] = 1 / 12
        misfits[position] = _MISMATCH[family] ** 2 * change
    gained[:size] += background.unsettled(
        background.by_sensor(block, effects, faulty) ** 2 @ misfits,
        hourly * (faulty < 0) @ misfits / 4,
        strayed,
        rerouted,
    )
    covariance = transition.of(transition.of(belief.covariance).T, in_place=True).T
    np.einsum("ii->i", covariance)[:] += gained
    still = sizes[[track.is_settled(block.start_s) for track in tracks]] + RATE if tracks else sizes
    mean[still] = covariance[still] = covariance[:, still] = 0.0
    ahead = replace(rivals, time_s=middle_s, last_start_s=block.start_s, mean=mean, covariance=covariance)
    return transition, replace(ahead, keys=keys), guesses * (causes.family[leading] == LEAK)


def _agility(size: float, rate: float) -> float:
    """How far a rate may change in a day, as a share of itself. What grows fast also levels off fast."""
    return 0.15 + min(rate / (size + 1e-12), 0.6)


def _half_days(block: Block) -> float:
    return (block.end_s - block.start_s) / 2 / DAY_S
