"""How well a set of sensors sees the leaks of one district, in a linear Gaussian model.

A leak of q m³/h on pipe p moves the sensors' daily means by q·a_p, its signature. Unknown demand and
the sensors' own error give those means a covariance C. With w_p = C^(-1/2)·a_p:

- the leak stands q·|w_p| standard deviations out of the noise;
- another pipe r, given the flow that fits best, misses those readings by d² = q²·|w_p|²·sin²(w_p, w_r),
  and is mistaken for p in proportion to its length times exp(−d²/4).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import solve_triangular
from scipy.spatial import cKDTree

from ..support.progress import Progress

DETECTED_Z = 5.0
"""A threshold of 3.7 standard deviations (1 in 10,000), passed nine times in ten."""

_SIGNATURE_ERROR = 0.02
"""The model's error, as a share of a signature: no leak is large enough to be placed more finely."""
_NEAR_RIVALS, _FAR_RIVALS, _TRIAL_PIPES, _PIPES_AT_ONCE = 32, 192, 192, 256
_UNSEEN = 1e-12


@dataclass(frozen=True, eq=False)
class Sight:
    """The sensors of a district, installed or possible, and its pipes.

    `signatures` has shape (sensors, pipes), in m or m³/h for 1 m³/h; `covariance` (sensors, sensors);
    `middles_m` (pipes, 2); and the others (pipes,).
    """

    signatures: np.ndarray
    covariance: np.ndarray
    middles_m: np.ndarray
    length_m: np.ndarray
    leak_m3h: np.ndarray
    """The size of the leak to be placed, for each pipe."""

    def assess(self, rows: Sequence[int], progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """The smallest leak detected in m³/h and the expected error of place in m, each shape (pipes,)."""
        white = self._whiten(rows, self.signatures)
        power, tree = np.square(white).sum(axis=0), cKDTree(self.middles_m)
        located_m = np.empty(len(power))
        for first in range(0, len(power), _PIPES_AT_ONCE):
            progress.step(first / len(power))
            pipes = np.arange(first, min(first + _PIPES_AT_ONCE, len(power)))
            rivals = self._rivals(tree, pipes)
            located_m[pipes] = rivals.error_m(rivals.overlap(white), power)
        return np.where(power > _UNSEEN, DETECTED_Z / np.sqrt(power + _UNSEEN**2), np.inf), located_m

    def gains_m(self, rows: Sequence[int], candidates: Sequence[int]) -> np.ndarray:
        """How far each candidate, added to `rows`, lowers the mean error of place; shape (candidates,)."""
        white = self._whiten(rows, self.signatures)
        shared = self._whiten(rows, self.covariance[:, candidates])
        # What a candidate adds is the part of its reading that the others do not foretell.
        spread = np.sqrt(np.diag(self.covariance)[candidates] - np.square(shared).sum(axis=0))
        news = (self.signatures[candidates] - shared.T @ white) / spread[:, None]
        pipes, length_m = self._sample(_TRIAL_PIPES)
        rivals = self._rivals(cKDTree(self.middles_m), pipes)
        overlap, power = rivals.overlap(white), np.square(white).sum(axis=0)
        after_m = [
            rivals.error_m(overlap + new[pipes, None] * new[rivals.others], power + new**2) for new in news
        ]
        return (rivals.error_m(overlap, power) - np.array(after_m)) @ length_m / length_m.sum()

    def _whiten(self, rows: Sequence[int], columns: np.ndarray) -> np.ndarray:
        if not rows:
            return columns[:0]
        root = np.linalg.cholesky(self.covariance[np.ix_(rows, rows)])
        return solve_triangular(root, columns[list(rows)], lower=True)

    def _sample(self, count: int) -> tuple[np.ndarray, np.ndarray]:
        """The indices of at most `count` pipes, and the length in m that each stands for."""
        if len(self.length_m) <= count:
            return np.arange(len(self.length_m)), self.length_m
        ends_m = np.cumsum(self.length_m)
        share_m = ends_m[-1] / count
        pipes, times = np.unique(
            np.searchsorted(ends_m, (np.arange(count) + 0.5) * share_m), return_counts=True
        )
        return pipes, times * share_m

    def _rivals(self, tree: cKDTree, pipes: np.ndarray) -> _Rivals:
        """Every near pipe and a sample of the far ones, so that the work grows in step with the network."""
        near_m, near = tree.query(self.middles_m[pipes], range(1, min(_NEAR_RIVALS, tree.n) + 1))
        near[:, 0] = pipes  # Parallel pipes share a middle.
        far, stands_for_m = self._sample(_FAR_RIVALS)
        far_m = np.linalg.norm(self.middles_m[pipes, None] - self.middles_m[far], axis=2)
        # A leak on the pipe named is on average a quarter of its length from the middle.
        near_m[:, 0] = self.length_m[pipes] / 4
        reach_m = np.linalg.norm(self.middles_m[pipes] - self.middles_m[near[:, -1]], axis=1, keepdims=True)
        return _Rivals(
            pipes,
            np.hstack([near, np.broadcast_to(far, far_m.shape)]),
            near.shape[1],
            np.hstack([self.length_m[near], stands_for_m * (far_m > reach_m)]),
            np.hstack([near_m, far_m]),
            self.leak_m3h[pipes, None],
        )


@dataclass(frozen=True, eq=False)
class _Rivals:
    """The pipes that each of `pipes` might be mistaken for. `others` has shape (pipes, near and far)."""

    pipes: np.ndarray
    others: np.ndarray
    near_count: int
    length_m: np.ndarray
    distance_m: np.ndarray
    leak_m3h: np.ndarray

    def overlap(self, white: np.ndarray) -> np.ndarray:
        at_pipes, near, far = (
            white[:, self.pipes],
            self.others[:, : self.near_count],
            self.others[0, self.near_count :],
        )
        return np.hstack([np.einsum("sp,spr->pr", at_pipes, white[:, near]), at_pipes.T @ white[:, far]])

    def error_m(self, overlap: np.ndarray, power: np.ndarray) -> np.ndarray:
        pipe_power = power[self.pipes, None]
        scale = self.leak_m3h**2 / (1 + (_SIGNATURE_ERROR * self.leak_m3h) ** 2 * pipe_power)
        miss = scale * (pipe_power - np.maximum(overlap, 0) ** 2 / (power + _UNSEEN)[self.others])
        weights = self.length_m * np.exp(-miss / 4)
        return (weights * self.distance_m).sum(axis=1) / weights.sum(axis=1)
