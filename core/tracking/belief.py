"""What the filter believes: the states, and beside each event a bank of rival causes.

The rivals share the filter's gain and differ only in the mean, so each one's likelihood is one more column.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from .knowledge import Causes
from .tracks import Track

SIZE, RATE, ALONG = range(3)
"""An event's states: its size, its growth a day, and how far along its pipe it lies."""
SLOTS = 3
_SWITCH_MARGIN, _BEHIND, _FEWEST_RIVALS = 0.7, 30.0, 40


@dataclass(frozen=True, eq=False)
class Belief:
    time_s: int
    last_start_s: int
    mean: np.ndarray
    covariance: np.ndarray
    keys: np.ndarray
    """The tracks, in the order of their states after the background's."""
    leading: np.ndarray
    """Each track's best rival, as a position in the arrays below."""
    owner: np.ndarray
    cause: np.ndarray
    scale: np.ndarray
    log_likelihood: np.ndarray
    shift: np.ndarray
    """States × rivals: what to take from the mean if that rival is the true cause. A settled track
    keeps its pipe, so its columns are no longer kept up."""
    settled: float = 0.0
    """What the places of tracks that have ended add to the log evidence."""

    def placed(self, causes: Causes, among: np.ndarray | None = None) -> float:
        """What summing over each track's rivals adds to the log evidence."""
        if not len(self.keys):
            return self.settled
        posterior = self.log_likelihood + causes.log_prior[self.cause]
        starts = np.searchsorted(self.owner, np.arange(len(self.keys)))
        sums = np.logaddexp.reduceat(posterior, starts)
        return self.settled + float((sums if among is None else sums[among]).sum())

    def slots(self, state: int) -> np.ndarray:
        return np.arange(len(self.mean) - SLOTS * len(self.keys) + state, len(self.mean), SLOTS)

    def position(self, key: int) -> int | None:
        keys = self.keys.tolist()
        return keys.index(key) if key in keys else None


def first_belief(mean: np.ndarray, covariance: np.ndarray, time_s: int) -> Belief:
    whole, real = np.zeros(0, dtype=int), np.zeros(0)
    shift = np.zeros((len(mean), 0), np.float32)
    return Belief(time_s, 0, mean, covariance, whole, whole, whole, whole, real, real, shift)


def regroup(belief: Belief, tracks: Sequence[Track]) -> Belief:
    """Drop the rivals of tracks that have ended, and add those of new ones."""
    before = {key: position for position, key in enumerate(belief.keys.tolist())}
    parts, leading, total = [], [], 0
    for position, track in enumerate(tracks):
        if track.key in before:
            own = np.flatnonzero(belief.owner == before[track.key])
            best = belief.leading[before[track.key]] - own[0]
            part = belief.cause[own], belief.scale[own], belief.log_likelihood[own], belief.shift[:, own]
        else:
            best, count = np.flatnonzero(track.rivals == track.cause)[0], len(track.rivals)
            part = (
                track.rivals,
                track.scales,
                track.handicaps,
                np.zeros((len(belief.shift), count), np.float32),
            )
        parts.append((np.full(len(part[0]), position), *part))
        leading.append(total + best)
        total += len(part[0])
    empty = (belief.owner[:0], belief.cause[:0], belief.scale[:0], belief.scale[:0], belief.shift[:, :0])
    owner, cause, scale, likelihood, shift = (np.concatenate(field, axis=-1) for field in zip(empty, *parts))
    belief = replace(belief, keys=np.array([track.key for track in tracks], dtype=int), shift=shift)
    chosen = np.array(leading, dtype=int)
    return replace(belief, leading=chosen, owner=owner, cause=cause, scale=scale, log_likelihood=likelihood)


def follow_best(causes: Causes, belief: Belief, free: np.ndarray) -> Belief:
    """Move the one track that gains most to its best rival, and forget rivals that are far behind.

    This works in the belief's own arrays.
    """
    mean, log_likelihood = belief.mean, belief.log_likelihood
    posterior = log_likelihood + causes.log_prior[belief.cause]
    lead = posterior - posterior[belief.leading][belief.owner]
    lead *= free[belief.owner]
    best = int(lead.argmax())
    if lead[best] > _SWITCH_MARGIN:
        position, shift = belief.owner[best], belief.shift[:, best].copy()
        belief.leading[position] = best
        belief.shift[:, slice(*np.searchsorted(belief.owner, [position, position + 1]))] -= shift[:, None]
        mean -= shift
        return belief
    # The shared gain makes the likelihoods approximate, so a near rival is never beyond recall.
    log_likelihood += np.maximum(-_BEHIND - lead, 0.0)
    kept = lead > -_BEHIND
    spare = np.bincount(belief.owner) - np.maximum(np.bincount(belief.owner, kept), _FEWEST_RIVALS)
    if np.maximum(spare, 0).sum() < _FEWEST_RIVALS:
        return belief
    order = np.lexsort((-lead, belief.owner))
    rank = np.arange(len(order)) - np.searchsorted(belief.owner, belief.owner[order])
    kept[order[rank < _FEWEST_RIVALS]] = True
    return replace(
        belief,
        leading=np.cumsum(kept)[belief.leading] - 1,
        owner=belief.owner[kept],
        cause=belief.cause[kept],
        scale=belief.scale[kept],
        log_likelihood=log_likelihood[kept],
        shift=belief.shift.T[kept].T,
    )
