"""A covariance for each time cluster, from residuals about the clusters' means."""

from __future__ import annotations

import numpy as np
from scipy import special
from scipy.linalg.lapack import dpotrf

from .whitening import whitening_matrix

_SMALLEST_EIGENVALUE = 1e-9
_STOOD_STILL, _RAISED_TO = 0.02, 0.25


def cluster_covariances(
    residuals: np.ndarray, labels: np.ndarray, kind: str, shared: np.ndarray, floor: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Covariances plus `shared`, shape (clusters, sensors, sensors), and each one's degrees of freedom."""
    freedom = np.bincount(labels) - 1.0
    scatter = np.stack([rows.T @ rows for rows in (residuals[labels == k] for k in range(len(freedom)))])
    total = np.full_like(freedom, freedom.sum())
    by_cluster, common = scatter / freedom[:, None, None], scatter.sum(axis=0) / total[0]
    whitening = whitening_matrix(invertible((common + shared)[None], floor)[0], "cholesky")
    if kind == "separate":
        separate = invertible(by_cluster + shared, floor)
        return (_awakened(separate, whitening) if freedom.min() > 2 * len(floor) else separate), freedom
    if kind == "pooled":
        sizes = np.einsum("ij,kij->k", whitening.T @ whitening, by_cluster)
        return invertible(_scales(sizes, freedom)[:, None, None] * common + shared, floor), total
    deviation = np.sqrt(np.maximum(np.diagonal(by_cluster, axis1=1, axis2=2), floor))
    scales = deviation[:, :, None] * deviation[:, None, :]
    return invertible(scales * (scatter / scales).sum(axis=0) / total[0] + shared, floor), total


def invertible(covariance: np.ndarray, floor: np.ndarray) -> np.ndarray:
    """The covariances, shape (clusters, sensors, sensors), raised just enough to be inverted.

    They need it where a sensor stood still or repeats another.
    """
    covariance = covariance.copy()
    diagonal = np.arange(covariance.shape[1])
    variance = np.maximum(covariance[:, diagonal, diagonal], floor)
    covariance[:, diagonal, diagonal] = variance
    correlation = covariance / np.sqrt(variance[:, :, None] * variance[:, None, :])
    singular = np.array([[_is_singular(matrix)] for matrix in correlation])
    covariance[:, diagonal, diagonal] += singular * (floor + 100 * _SMALLEST_EIGENVALUE * variance)
    return covariance


def _is_singular(correlation: np.ndarray) -> bool:
    """Whether an eigenvalue is too small. Trying to factorise tells this far sooner than finding them."""
    return bool(dpotrf(correlation - _SMALLEST_EIGENVALUE * np.eye(len(correlation)))[1])


def variance_floor(values: np.ndarray) -> np.ndarray:
    """The variance of rounding to each sensor's last digit, shape (sensors,). No smaller spread is real."""
    steps = [np.diff(np.unique(column[~np.isnan(column)])) for column in values.T]
    last_digit = np.array([step.min() if len(step) else 0.0 for step in steps])
    return np.maximum(np.minimum(last_digit**2, np.nanvar(values, axis=0)) / 12, 1e-12)


def _awakened(covariance: np.ndarray, pooled_whitening: np.ndarray) -> np.ndarray:
    """Give a cluster some of the pooled spread in any direction in which it had next to none.

    An unmetered pump that never ran at that hour of the training days would raise an alarm when it does.
    """
    ratios, directions = np.linalg.eigh(pooled_whitening @ covariance @ pooled_whitening.T)
    axes = np.linalg.solve(pooled_whitening, directions)
    added = np.where(ratios < _STOOD_STILL, _RAISED_TO, 0.0)
    return covariance + (axes * added[:, None, :]) @ np.swapaxes(axes, 1, 2)


def _scales(sizes: np.ndarray, freedom: np.ndarray) -> np.ndarray:
    """Factors on the pooled covariance, shape (clusters,); all 1 unless the clusters clearly differ."""
    mean = np.average(sizes, weights=freedom)
    if mean < 1e-6 or len(sizes) == 1:
        return np.ones(len(sizes))
    departures, variance = sizes / mean - 1, 2 / (freedom * mean)
    chi2 = np.sum(departures**2 / variance)
    if special.chdtrc(len(sizes) - 1, chi2) > 1e-4:
        return np.ones(len(sizes))
    return np.maximum(1 + departures * (1 - (len(sizes) - 1) / chi2), _RAISED_TO)
