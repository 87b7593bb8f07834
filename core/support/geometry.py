"""Lengths and places in the plane, in whatever unit the points have."""

from __future__ import annotations

import numpy as np


def norms(vectors: np.ndarray) -> np.ndarray:
    """The length of each vector, shape (n,) from (n, 2)."""
    return np.hypot(vectors[:, 0], vectors[:, 1])


def distances_along(line: np.ndarray) -> np.ndarray:
    """Each point's distance along the line from its start, shape (points,) from (points, 2)."""
    return np.append(0, norms(np.diff(line, axis=0)).cumsum())


def points_at(wanted: np.ndarray | list[float], distances: np.ndarray, line: np.ndarray) -> np.ndarray:
    """The places at the `wanted` distances, shape (wanted, 2), on a line whose points are at `distances`."""
    return np.column_stack([np.interp(wanted, distances, axis) for axis in line.T])
