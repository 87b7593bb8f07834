"""The paper's ways to train on a period that may hold leaks."""

from __future__ import annotations

import numpy as np
from scipy import special

from ..support.progress import SILENT, Progress

_STARTS = 5
_MOST_STEPS = 20


def highest_pressures(z_pressures: np.ndarray, keep: int) -> np.ndarray:
    """The indices of the `keep` rows with the highest mean standardised pressure, which leaks lower."""
    return np.argsort(-z_pressures.mean(axis=1), kind="stable")[:keep]


def mcd_support(values: np.ndarray, keep: int, progress: Progress = SILENT) -> np.ndarray:
    """The indices of the `keep` rows whose covariance has the smallest determinant found.

    Concentration steps (Rousseeuw and Van Driessen, 1999) start from all rows, from those nearest the
    median, and from stretches of time, because a leak's rows lie together.
    """
    z = (values - np.median(values, axis=0)) / np.maximum(values.std(axis=0), 1e-12)
    length = min(keep, max(len(z) // 4, 2 * z.shape[1] + 2))
    starts = [np.arange(len(z)), np.argsort((z**2).sum(axis=1))[:keep]]
    starts += [
        np.arange(first, first + length) for first in np.linspace(0, len(z) - length, _STARTS, dtype=int)
    ]
    return min((_concentrate(z, rows, keep, progress) for rows in starts), key=lambda found: found[0])[1]


def mcd_consistency(share: float, sensors: int) -> float:
    """The factor that undoes the shrinking of a Gaussian's covariance when its tails are cut off."""
    return float(share / special.chdtr(sensors + 2, special.chdtri(sensors, 1 - share)))


def _concentrate(z: np.ndarray, rows: np.ndarray, keep: int, progress: Progress) -> tuple[float, np.ndarray]:
    for _ in range(_MOST_STEPS):
        progress.step(0)
        centred = z - z[rows].mean(axis=0)
        covariance = centred[rows].T @ centred[rows] / len(rows) + 1e-9 * np.eye(z.shape[1])
        distances = np.einsum("ij,ij->i", centred @ np.linalg.inv(covariance), centred)
        nearest = np.sort(np.argsort(distances)[:keep])
        if np.array_equal(nearest, rows):
            break
        rows = nearest
    return float(np.linalg.slogdet(covariance)[1]), rows
