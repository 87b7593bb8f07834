"""The median and the clip of a few rows, on which numpy spends ten times as long with its checks."""

from __future__ import annotations

import numpy as np


def median(values: np.ndarray) -> np.ndarray:
    """The medians along the first axis, which is dropped. NaNs are left out; NaN where all are."""
    if not len(values):
        return np.full(values.shape[1:], np.nan)
    ordered = np.sort(values, axis=0)
    if not np.count_nonzero(np.isnan(ordered[-1])):
        return (ordered[(len(values) - 1) // 2] + ordered[len(values) // 2]) / 2
    ordered = ordered.reshape(len(values), -1)
    counts, columns = np.add.reduce(ordered == ordered), np.arange(ordered.shape[1])
    return (ordered[(counts - 1) >> 1, columns] + ordered[counts >> 1, columns]).reshape(values.shape[1:]) / 2


def within(values: np.ndarray, limit: np.ndarray | float) -> np.ndarray:
    """The values, cut off at `limit` on either side of zero."""
    return np.minimum(np.maximum(values, -limit), limit)
