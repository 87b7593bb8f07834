"""Time clusters: groups of wall-clock times that share one mean and covariance."""

from __future__ import annotations

import numpy as np

from ..support.weeks import WORKING_DAYS, weekday_of

CLUSTER_COUNTS = {"weekday_weekend": 48, "hour": 24, "two_hours": 12, "one": 1}
"""The schemes, finest first. weekday_weekend has each hour twice: Monday to Friday, and the weekend."""


def cluster_of(scheme: str, local: np.ndarray) -> np.ndarray:
    """The cluster number of each wall-clock time, shape (rows,)."""
    hours = local.astype("datetime64[h]").astype(np.int64)
    if scheme == "one":
        return np.zeros_like(hours)
    if scheme == "two_hours":
        return hours % 24 // 2
    if scheme == "hour":
        return hours % 24
    return hours % 24 + 24 * (weekday_of(hours // 24) >= WORKING_DAYS)


def day_of(local: np.ndarray) -> np.ndarray:
    return local.astype("datetime64[D]").astype(np.int64)


def cluster_means(values: np.ndarray, labels: np.ndarray, clusters: int) -> np.ndarray:
    """The means of the readings present, shape (clusters, columns); NaN where there are none."""
    means = np.full((clusters, values.shape[1]), np.nan)
    for column, series in enumerate(values.T):
        present = ~np.isnan(series)
        counts = np.bincount(labels[present], minlength=clusters)
        sums = np.bincount(labels[present], series[present], minlength=clusters)
        np.divide(sums, counts, out=means[:, column], where=counts > 0)
    return means
