"""How probable a misfit is, if most things are near the model and a few may be far off. Nothing of water.

A misfit r is Gaussian with the precision P. To suppose that it also has a part U x, with x ~ N(0, V),
multiplies its probability by

    exp(½ bᵀ (I + V B)⁻¹ V b) / √det(I + V B)        b = Uᵀ P r,  B = Uᵀ P U

and a negative V takes that back. This is the Bayes factor of a variance inflation (Box and Tiao, 1968).
"""

from __future__ import annotations

from bisect import insort
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

Key = tuple[str, int]
"""What is doubted: its family, and its position among them."""
SOUND = ""
_MOST_SWEEPS, _LEAST_GAIN = 8, 1e-3


@dataclass(frozen=True, eq=False)
class Doubt:
    """Something that may be far off, in one of a few ways."""

    basis: np.ndarray  # U: rows × directions
    ways: Mapping[str, tuple[np.ndarray, float]]  # each one's V, and the logarithm of its prior odds

    def way(self, name: str) -> tuple[np.ndarray, float]:
        return self.ways.get(name) or (np.zeros((self.basis.shape[1],) * 2), 0.0)


def log_factor(score: np.ndarray, information: np.ndarray, variance: np.ndarray) -> float:
    """The logarithm of the Bayes factor above, for b, B and V."""
    widening = np.eye(len(score)) + variance @ information
    return float(score @ np.linalg.solve(widening, variance @ score) - np.linalg.slogdet(widening)[1]) / 2


@dataclass(frozen=True, eq=False)
class Evidence:
    """The misfit r, shape (rows,), its precision P, shape (rows, rows), and what is supposed of it."""

    misfit: np.ndarray
    precision: np.ndarray
    log_probability: float
    """Up to a constant. It includes the prior odds of what is supposed."""
    doubts: Mapping[Key, Doubt]
    supposed: Mapping[Key, str] = field(default_factory=dict)
    """The way in which each thing is taken to be far off, for those that are."""

    @property
    def score(self) -> np.ndarray:
        return self.precision @ self.misfit

    @property
    def chi_square(self) -> float:
        return float(self.misfit @ self.score)

    def seen(self, key: Key) -> tuple[np.ndarray, np.ndarray]:
        """This doubt's score b, shape (directions,), and information B, shape (directions, directions)."""
        basis = self.doubts[key].basis
        rows = np.flatnonzero(basis.any(axis=1))
        weighted = basis[rows].T @ self.precision[rows]
        return weighted @ self.misfit, weighted @ basis

    def gains(self, key: Key) -> dict[str, float]:
        """What each way of being off, or being SOUND, would add to the log probability."""
        doubt, present_way = self.doubts[key], self.supposed.get(key, SOUND)
        (score, information), (held, held_odds) = self.seen(key), doubt.way(present_way)
        others = {name: doubt.way(name) for name in (SOUND, *doubt.ways) if name != present_way}
        return {present_way: 0.0} | {
            name: log_factor(score, information, variance - held) + odds - held_odds
            for name, (variance, odds) in others.items()
        }

    def supposing(self, key: Key, way: str) -> Evidence:
        doubt = self.doubts[key]
        change = doubt.way(way)[0] - doubt.way(self.supposed.get(key, SOUND))[0]
        weighted = self.precision @ doubt.basis
        widening = np.eye(len(change)) + change @ doubt.basis.T @ weighted
        return replace(
            self,
            precision=self.precision - weighted @ np.linalg.solve(widening, change) @ weighted.T,
            log_probability=self.log_probability + self.gains(key)[way],
            supposed={
                doubted: its_way
                for doubted, its_way in {**self.supposed, key: way}.items()
                if its_way != SOUND
            },
        )

    def cleared(self, keys: Iterable[Key]) -> Evidence:
        """With these taken as sound."""
        evidence = self
        for key in keys:
            if key in evidence.supposed:
                evidence = evidence.supposing(key, SOUND)
        return evidence

    def likeliest(self) -> Evidence:
        """Make the change that gains most, until none gains. A gain is renewed when its turn comes."""
        evidence = self
        for _ in range(_MOST_SWEEPS):
            queue = sorted(
                change for change in map(evidence._best_change, self.doubts) if change[0] > _LEAST_GAIN
            )
            if not queue:
                break
            while queue:
                gain, key, way = change = evidence._best_change(queue.pop()[1])
                if gain > _LEAST_GAIN and queue and gain < queue[-1][0]:
                    insort(queue, change)
                elif gain > _LEAST_GAIN:
                    evidence = evidence.supposing(key, way)
        return evidence

    def _best_change(self, key: Key) -> tuple[float, Key, str]:
        return max((gain, key, way) for way, gain in self.gains(key).items())

    def size(self, key: Key) -> np.ndarray:
        """The posterior mean of this doubt's error x, shape (directions,)."""
        return self.doubts[key].way(self.supposed.get(key, SOUND))[0] @ self.seen(key)[0]

    def with_effects(self, effects: np.ndarray, spread: float = 0.0) -> np.ndarray:
        """The log probability if each column of `effects` is part of the misfit, shape (columns,).

        `effects` has shape (rows, columns). A column's true size is 1 times it, with the deviation `spread`.
        """
        score, information = self.along(effects)
        left, widening = score - information, 1.0 + spread**2 * information
        gains = score - information / 2 + (spread**2 * left**2 / widening - np.log(widening)) / 2
        return self.log_probability + gains

    def along(self, effects: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The score b and information B of each column of `effects` by itself, each shape (columns,)."""
        weighted = self.precision @ effects
        return self.misfit @ weighted, np.maximum(np.einsum("ij,ij->j", effects, weighted), 1e-12)
