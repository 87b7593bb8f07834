"""F and Q for the nuisance states and the tracks together: carry the belief to the next block."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...support.durations import DAY_S
from ..filter import kalman
from ..model.causes import LEAK, RESISTANCE, SHUT, Causes
from ..model.nuisance import NuisanceStates
from ..model.observation import Block
from ..model.tracks import POSITION, RATE, SIZE, TRACK_STATES, Track
from ..parameters import Tracks
from .belief import Belief, with_candidates_of


def predict(
    nuisance: NuisanceStates, causes: Causes, belief: Belief, block: Block, tracks: Sequence[Track]
) -> tuple[kalman.Transition, Belief, np.ndarray]:
    """Also returns a guess at each leak's size. The belief has arrays of its own, for the update to work in.

    Its shifts are not yet propagated, since only those of the tracks that can still move are needed.
    """
    tuned, middle_s = nuisance.model.parameters.tracks, (block.start_s + block.end_s) // 2
    days = min(abs(middle_s - belief.time_s) / DAY_S, tuned.longest_gap_days)
    retained, nuisance_noise = nuisance.transition(days, block.levels)
    sizes, rates = (slice(nuisance.size + which, None, TRACK_STATES) for which in (SIZE, RATE))
    source = _sources(nuisance.size, belief.keys.tolist(), [track.key for track in tracks])
    kept = float(np.exp(-days / tuned.growth_days))
    grown_days = tuned.growth_days * (1 - kept)
    transition = kalman.Transition(source, nuisance.decaying, retained, sizes, rates, grown_days, kept)
    ahead, guesses = _carried(causes, belief, transition, block, tracks), np.zeros(0)
    kalman.add_process_noise(ahead.covariance, nuisance_noise)
    if tracks:
        noise, guesses = _track_noise(nuisance, causes, belief, ahead, block, tracks, days, grown_days)
        kalman.add_process_noise(ahead.covariance, noise)
    for index, track in enumerate(tracks):
        if track.is_steady(block.start_s):
            rate = rates.start + TRACK_STATES * index
            ahead.mean[rate] = ahead.covariance[rate] = ahead.covariance[:, rate] = 0.0
    nuisance.bound_demand_error(ahead.mean, ahead.covariance)
    return transition, ahead, guesses


def _sources(first: int, before: list[int], keys: list[int]) -> np.ndarray | None:
    """Where each state was while the tracks were those `before`, as a Transition takes it."""
    if before == keys:
        return None
    old = [first + TRACK_STATES * before.index(key) if key in before else -TRACK_STATES for key in keys]
    return np.r_[np.arange(first), (np.array(old, dtype=int)[:, None] + np.arange(TRACK_STATES)).ravel()]


def _carried(
    causes: Causes, belief: Belief, transition: kalman.Transition, block: Block, tracks: Sequence[Track]
) -> Belief:
    if transition.source is not None:
        ended = belief.log_evidence(causes, ~np.isin(belief.keys, [track.key for track in tracks]))
        belief = replace(belief, shift=transition.select(belief.shift), ended_log_evidence=ended)
        belief = with_candidates_of(belief, tracks)
    mean, covariance = kalman.predict(belief.mean, belief.covariance, transition)
    return Belief(
        time_s=(block.start_s + block.end_s) // 2,
        last_start_s=block.start_s,
        mean=mean,
        covariance=covariance,
        keys=belief.keys,
        leading=belief.leading.copy(),
        owner=belief.owner,
        cause=belief.cause,
        scale=belief.scale,
        log_likelihood=belief.log_likelihood.copy(),
        shift=belief.shift.copy("F"),
        ended_log_evidence=belief.ended_log_evidence,
    )


def _track_noise(
    nuisance: NuisanceStates,
    causes: Causes,
    before: Belief,
    ahead: Belief,
    block: Block,
    tracks: Sequence[Track],
    days: float,
    grown_days: float,
) -> tuple[np.ndarray, np.ndarray]:
    """The variance that each state gains from the tracks' changes, and each leak's likely size."""
    tuned, earlier_keys = nuisance.model.parameters.tracks, before.keys.tolist()
    leading, scales = ahead.cause[ahead.leading], ahead.scale[ahead.leading]
    states = ahead.mean[nuisance.size :].reshape(-1, TRACK_STATES).tolist()
    errors = nuisance.model.lasting_errors
    rerouting = {RESISTANCE: tuned.rerouting_variance, SHUT: tuned.shut_variance}
    displaced_share = tuned.displaced_share * nuisance.model.roughness
    drifts, guesses, misfits, displaced, rerouted = [], [], [], 0.0, 0.0
    for track, state, family, scale in zip(tracks, states, causes.family[leading].tolist(), scales.tolist()):
        squared_change = 2 * abs(state[SIZE] * state[RATE]) * grown_days
        displaced += (family == LEAK) * (displaced_share * scale) ** 2 * squared_change
        noise, guess = _steady_noise(abs(state[SIZE]), abs(state[RATE]), days, tuned), state[SIZE]
        noise[POSITION] = 0.0 if track.key in earlier_keys else 1 / 12  # uniform along the pipe
        for change in track.changes:
            starting = change.start_s == block.start_s
            # An abrupt change may fall within a block, which then shows only a part of it.
            if starting or (change.abrupt and change.start_s == before.last_start_s):
                half_days = (block.end_s - block.start_s) / 2 / DAY_S
                noise[SIZE] += (tuned.jump_spread * change.jump) ** 2 + (
                    starting * change.rate * half_days
                ) ** 2
                noise[RATE] += starting * change.rate**2
                squared_change += change.jump**2
                rerouted += change.abrupt * rerouting.get(family, 0.0)
                guess = guess or change.jump
        drifts += noise
        guesses.append(guess * (family == LEAK))
        misfits.append(errors[family] ** 2 * squared_change)
    signatures, faulty = causes.signatures(block.sensitivity, leading) * scales, causes.faulty_output[leading]
    hourly = (signatures[:-1] ** 2).sum(axis=0) * (1 / len(block.hours) + block.levels.correlation)
    by_sensor = nuisance.as_offsets(block, signatures, faulty) ** 2 @ misfits
    overall = hourly * (faulty < 0) @ misfits * tuned.shared_error_share
    return np.concatenate(
        [nuisance.noise_from_events(by_sensor, overall, displaced, rerouted), drifts]
    ), np.array(guesses)


def _steady_noise(size: float, rate: float, days: float, tuned: Tracks) -> list[float]:
    """What a track's own states gain with no change."""
    noise = [0.0] * TRACK_STATES
    rate_drift = tuned.rate_drift + min(rate / (size + 1e-12), tuned.most_extra_rate_drift)
    noise[RATE] = (rate_drift * rate + tuned.rate_drift_of_size * size) ** 2 * days
    noise[SIZE] = (tuned.size_drift * size) ** 2 * days + noise[RATE] * min(days, tuned.growth_days) ** 2 / 3
    return noise
