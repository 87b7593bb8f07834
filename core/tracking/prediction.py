"""The first half of the filter's step: carry the belief to the next block, and add what time makes unsure."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..durations import DAY_S
from .background import Background
from .belief import ALONG, RATE, SIZE, SLOTS, Belief, regroup
from .blocks import Block
from .knowledge import CLOSURE, LEAK, SHUT, Causes
from .tracks import Track

_MISMATCH = (0.02, 0.02, 0.05, 0.25, 0.02, 0.02)
"""By family: the share of an effect that the linear model gets wrong."""
_STRAYED = 0.06
"""The share of a leak's growth that may seem to be drawn somewhere else."""
_REROUTING = {CLOSURE: 1.0, SHUT: 0.1}
_LONGEST_GAP_DAYS, _LONGEST_GROWTH_DAYS = 365.0, 5.0


@dataclass(frozen=True, eq=False)
class Transition:
    source: np.ndarray | None
    """Where each state was before, or -1 for a new one; None if no track starts or ends."""
    fading: slice
    keep: np.ndarray
    first_track: int
    days: float

    def regrouped(self, states: np.ndarray) -> np.ndarray:
        """Columns of states, with rows for the tracks that run now. The same array if these are the same."""
        if self.source is None:
            return states
        moved = states[self.source]
        moved[self.source < 0] = 0.0
        return moved

    def age(self, states: np.ndarray) -> np.ndarray:
        """Let the time pass for regrouped columns of states, in place."""
        states[self.fading] *= self.keep.astype(states.dtype)[:, None]
        states[self.first_track + SIZE :: SLOTS] += self.days * states[self.first_track + RATE :: SLOTS]
        return states

    def of(self, states: np.ndarray) -> np.ndarray:
        """Carry columns of states forward. This may overwrite them."""
        return self.age(self.regrouped(states))


def predict(
    background: Background, causes: Causes, belief: Belief, block: Block, tracks: Sequence[Track]
) -> tuple[Transition, Belief, np.ndarray]:
    """Also returns a guess at each leak's size. The belief has arrays of its own, for the update to work in.

    Its shifts are not yet aged, since only those of the tracks that can still move are needed.
    """
    middle_s = (block.start_s + block.end_s) // 2
    days = min(abs(middle_s - belief.time_s) / DAY_S, _LONGEST_GAP_DAYS)
    before, keys, size = belief.keys.tolist(), [track.key for track in tracks], background.size
    keep, drift = background.passing(days, block.scatter)
    source = None
    if before != keys:
        old = [size + SLOTS * before.index(key) if key in before else -SLOTS for key in keys]
        source = np.r_[np.arange(size), (np.array(old, dtype=int)[:, None] + np.arange(SLOTS)).ravel()]
    transition = Transition(source, background.fading, keep, size, min(days, _LONGEST_GROWTH_DAYS))
    if source is not None:
        settled = belief.placed(causes, ~np.isin(belief.keys, keys))
        belief = regroup(replace(belief, shift=transition.regrouped(belief.shift), settled=settled), tracks)
    mean = transition.of(belief.mean.copy()[:, None])[:, 0]
    covariance = transition.of(transition.of(belief.covariance.copy()).T).T
    ahead = Belief(
        middle_s,
        block.start_s,
        mean,
        np.ascontiguousarray(covariance),
        belief.keys,
        belief.leading.copy(),
        belief.owner,
        belief.cause,
        belief.scale,
        belief.log_likelihood.copy(),
        belief.shift.copy("F"),
        belief.settled,
    )
    variances, guesses = ahead.covariance.ravel()[:: len(mean) + 1], np.zeros(0)
    variances[:size] += drift
    if tracks:
        step = _TracksStep(block, days, transition.days, belief.last_start_s, before)
        gained, guesses = step.gained(background, causes, ahead, tracks)
        variances += gained
    for position, track in enumerate(tracks):
        if track.is_settled(block.start_s):
            still = size + SLOTS * position + RATE
            mean[still] = ahead.covariance[still] = ahead.covariance[:, still] = 0.0
    background.stop_drift(mean, ahead.covariance)
    return transition, ahead, guesses


@dataclass(frozen=True)
class _TracksStep:
    block: Block
    days: float
    growth_days: float
    last_start_s: int
    earlier_keys: list[int]

    def gained(
        self, background: Background, causes: Causes, belief: Belief, tracks: Sequence[Track]
    ) -> tuple[np.ndarray, np.ndarray]:
        """The variance that each state gains from the tracks' changes, and each leak's likely size."""
        block, leading, scales = self.block, belief.cause[belief.leading], belief.scale[belief.leading]
        states = belief.mean[background.size :].reshape(-1, SLOTS).tolist()
        own, guesses, misfits, strayed, rerouted = [], [], [], 0.0, 0.0
        for track, state, family, scale in zip(
            tracks, states, causes.family[leading].tolist(), scales.tolist()
        ):
            change = 2 * abs(state[SIZE] * state[RATE]) * self.growth_days
            strayed += (family == LEAK) * _STRAYED**2 * change * scale**2
            gained, guess = self._own_gain(track, abs(state[SIZE]), abs(state[RATE])), state[SIZE]
            for kick in track.kicks:
                starting = kick.start_s == block.start_s
                # An abrupt change may fall within a block, which then shows only a part of it.
                if starting or (kick.abrupt and kick.start_s == self.last_start_s):
                    half_days = (block.end_s - block.start_s) / 2 / DAY_S
                    gained[SIZE] += (1.5 * kick.jump) ** 2 + (starting * kick.rate * half_days) ** 2
                    gained[RATE] += starting * kick.rate**2
                    change += kick.jump**2
                    rerouted += kick.abrupt * _REROUTING.get(family, 0.0)
                    guess = guess or kick.jump
            own += gained
            guesses.append(guess * (family == LEAK))
            misfits.append(_MISMATCH[family] ** 2 * change)
        effects, faulty = causes.effects(block.effects, leading) * scales, causes.faulty_outputs(leading)
        hourly = (effects[:-1] ** 2).sum(axis=0) * (1 / len(block.hours) + block.scatter.persistence)
        unsettled = background.unsettled(
            background.by_sensor(block, effects, faulty) ** 2 @ misfits,
            hourly * (faulty < 0) @ misfits / 4,
            strayed,
            rerouted,
        )
        return np.concatenate([unsettled, own]), np.array(guesses)

    def _own_gain(self, track: Track, size: float, rate: float) -> list[float]:
        gained = [0.0] * SLOTS
        gained[SIZE] = (0.003 * size) ** 2 * self.days + (rate * (self.days - self.growth_days)) ** 2
        for kick in track.kicks:
            if not kick.abrupt and 0 <= self.block.start_s - kick.start_s < 10 * DAY_S:
                rate = max(rate, 0.5 * abs(kick.rate))
        gained[RATE] = (_agility(size, rate) * rate + 0.0003 * size) ** 2 * self.days
        gained[ALONG] = 0.0 if track.key in self.earlier_keys else 1 / 12
        return gained


def _agility(size: float, rate: float) -> float:
    """How far a rate may change in a day, as a share of itself. What grows fast also levels off fast."""
    return 0.15 + min(rate / (size + 1e-12), 0.6)
