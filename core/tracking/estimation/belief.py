"""What the filter believes: the states, and for each track a bank of candidate causes.

The candidates share the filter's gain and differ only in the mean, so each one costs one more column.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..model.causes import Causes
from ..model.tracks import RATE, SIZE, TRACK_STATES, Track
from ..parameters import Candidates


@dataclass(frozen=True)
class Estimate:
    """A track at one moment, in the units of its leading cause."""

    cause: int
    scale: float
    size: float
    deviation: float
    rate: float

    @property
    def z(self) -> float:
        return abs(self.size) / self.deviation


@dataclass(frozen=True, eq=False)
class Belief:
    time_s: int
    last_start_s: int
    mean: np.ndarray  # by state: the nuisance states, then each track's three
    covariance: np.ndarray  # states × states
    keys: np.ndarray  # by track, in the order of their states
    leading: np.ndarray  # each track's best candidate, as a position in the arrays below
    owner: np.ndarray  # by candidate, like the next three: its track's position
    cause: np.ndarray
    scale: np.ndarray  # its size for a 1 in the filter
    log_likelihood: np.ndarray
    shift: np.ndarray  # states × candidates: what to take from the mean if it is true; stale once steady
    ended_log_evidence: float = 0.0  # what the candidates of tracks that have ended add

    def log_evidence(self, causes: Causes, among: np.ndarray | None = None) -> float:
        """What summing over each track's candidates adds to the filter's log likelihood."""
        if not len(self.keys):
            return self.ended_log_evidence
        posterior = self.log_likelihood + causes.log_prior[self.cause]
        sums = np.logaddexp.reduceat(posterior, np.searchsorted(self.owner, np.arange(len(self.keys))))
        return self.ended_log_evidence + float((sums if among is None else sums[among]).sum())

    def states(self, which: int) -> slice:
        """Every track's SIZE, RATE or POSITION."""
        return slice(len(self.mean) - TRACK_STATES * len(self.keys) + which, None, TRACK_STATES)

    @cached_property
    def sizes(self) -> dict[int, float]:
        """By key, in the filter's units. For a belief whose step is done."""
        return dict(zip(self.keys.tolist(), self.mean[self.states(SIZE)].tolist()))

    def index(self, track: Track) -> int | None:
        keys = self.keys.tolist()
        return keys.index(track.key) if track.key in keys else None

    def estimate(self, track: Track) -> Estimate | None:
        index = self.index(track)
        if index is None:
            return None
        first, best = len(self.mean) - TRACK_STATES * (len(self.keys) - index), self.leading[index]
        scale = self.scale.item(best)
        deviation = abs(scale) * max(self.covariance.item(first + SIZE, first + SIZE), 1e-18) ** 0.5
        size, rate = scale * self.mean.item(first + SIZE), scale * self.mean.item(first + RATE)
        return Estimate(self.cause.item(best), scale, size, deviation, rate)


def first_belief(mean: np.ndarray, covariance: np.ndarray, time_s: int) -> Belief:
    whole, real = np.zeros(0, dtype=int), np.zeros(0)
    shift = np.zeros((len(mean), 0), np.float32)
    return Belief(time_s, 0, mean, covariance, whole, whole, whole, whole, real, real, shift)


def with_candidates_of(belief: Belief, tracks: Sequence[Track]) -> Belief:
    """Drop the candidates of tracks that have ended, and add those of new ones."""
    parts, leading, total = [], [], 0
    for index, track in enumerate(tracks):
        if (before := belief.index(track)) is not None:
            inherited = np.flatnonzero(belief.owner == before)
            best = belief.leading[before] - inherited[0]
            part = (
                belief.cause[inherited],
                belief.scale[inherited],
                belief.log_likelihood[inherited],
                belief.shift[:, inherited],
            )
        else:
            best = np.flatnonzero(track.candidates == track.cause)[0]
            no_shift = np.zeros((len(belief.shift), len(track.candidates)), np.float32)
            part = track.candidates, track.scales, track.penalties, no_shift
        parts.append((np.full(len(part[0]), index), *part))
        leading.append(total + best)
        total += len(part[0])
    empty = (belief.owner[:0], belief.cause[:0], belief.scale[:0], belief.scale[:0], belief.shift[:, :0])
    owner, cause, scale, likelihood, shift = (np.concatenate(field, axis=-1) for field in zip(empty, *parts))
    belief = replace(belief, keys=np.array([track.key for track in tracks], dtype=int), shift=shift)
    chosen = np.array(leading, dtype=int)
    return replace(belief, leading=chosen, owner=owner, cause=cause, scale=scale, log_likelihood=likelihood)


def switch_or_prune(causes: Causes, belief: Belief, free: np.ndarray, tuned: Candidates) -> Belief:
    """Move the one `free` track that gains most to its best candidate, in the belief's own arrays."""
    posterior = belief.log_likelihood + causes.log_prior[belief.cause]
    lead = (posterior - posterior[belief.leading][belief.owner]) * free[belief.owner]
    best = int(lead.argmax())
    if not lead[best] > tuned.switch_log_odds:
        return _pruned(belief, lead, tuned)
    index, shift = belief.owner[best], belief.shift[:, best].copy()
    belief.leading[index] = best
    belief.shift[:, slice(*np.searchsorted(belief.owner, [index, index + 1]))] -= shift[:, None]
    belief.mean[:] -= shift
    return belief


def _pruned(belief: Belief, lead: np.ndarray, tuned: Candidates) -> Belief:
    # The shared gain makes the likelihoods approximate, so a kept candidate is never beyond recall.
    belief.log_likelihood[:] += np.maximum(-tuned.pruned_log_odds - lead, 0.0)
    kept = lead > -tuned.pruned_log_odds
    spare = np.bincount(belief.owner) - np.maximum(np.bincount(belief.owner, kept), tuned.fewest_kept)
    if np.maximum(spare, 0).sum() < tuned.fewest_kept:
        return belief
    order = np.lexsort((-lead, belief.owner))
    rank = np.arange(len(order)) - np.searchsorted(belief.owner, belief.owner[order])
    kept[order[rank < tuned.fewest_kept]] = True
    return replace(
        belief,
        leading=np.cumsum(kept)[belief.leading] - 1,
        owner=belief.owner[kept],
        cause=belief.cause[kept],
        scale=belief.scale[kept],
        log_likelihood=belief.log_likelihood[kept],
        shift=belief.shift.T[kept].T,
    )
