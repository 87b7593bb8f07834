"""Hotelling's T² of new readings against a baseline, on the F scale."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from .clusters import cluster_of
from .model import ZoneBaseline
from .whitening import fill_gaps


@dataclass(frozen=True, eq=False)
class Scores:
    """Arrays have shape (rows,) and no unit; NaN where no sensor has a reading."""

    t2: np.ndarray
    f: np.ndarray
    present: np.ndarray
    """The number of sensors with a reading, which is F's first degree of freedom."""
    freedom: np.ndarray
    """F's second degree of freedom."""

    def threshold(self, alpha: float) -> np.ndarray:
        """θ₁, the F that a share `alpha` of normal readings exceeds, shape (rows,)."""
        pairs, inverse = np.unique(self.present + 1j * self.freedom, return_inverse=True)
        quantiles = special.fdtri(np.maximum(pairs.real, 1), pairs.imag, 1 - alpha)
        return np.where(self.present > 0, quantiles[inverse], np.nan)

    def expected(self) -> np.ndarray:
        """θ₀, the mean of F on normal readings, shape (rows,)."""
        return np.where(self.present > 0, self.freedom / (self.freedom - 2), np.nan)


def residuals_of(baseline: ZoneBaseline, values: np.ndarray, local: np.ndarray) -> np.ndarray:
    means = baseline.mean.take(cluster_of(baseline.clusters, local), axis=0)
    return np.subtract(values, means, out=means)


def score(baseline: ZoneBaseline, residuals: np.ndarray, local: np.ndarray) -> Scores:
    """T² = rᵀ·S⁻¹·r over the s sensors present, and F = T² · n/(n+1) · (ν-s+1)/(s·ν) ~ F(s, ν-s+1).

    n rows made the mean and S has ν degrees of freedom. Exact for independent Gaussian readings that
    were not trained on. With ν = n-1 it is the paper's scaling times n/(n+1).
    """
    labels = cluster_of(baseline.clusters, local)
    present = residuals.shape[1] - np.count_nonzero(np.isnan(residuals), axis=1)
    t2 = np.empty(len(labels))
    for cluster in np.flatnonzero(np.bincount(labels)):
        rows = np.flatnonzero(labels == cluster)
        whitening = baseline.whitening[cluster]
        white = fill_gaps(residuals[rows], whitening) @ whitening.T
        t2[rows] = np.einsum("ij,ij->i", white, white)
    t2[present == 0] = np.nan
    count, freedom = baseline.count[labels], baseline.freedom[labels]
    second = freedom - present + 1
    f = t2 * count / (count + 1) * second / (np.maximum(present, 1) * freedom)
    return Scores(t2, f, present, second)
