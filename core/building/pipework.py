"""Pipes between nodes, while they are being joined and cut."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from ..support.geometry import norms, points_at

_SAME_M = 1e-6
"""A vertex this near to a cut gives way to it."""


class Places(NamedTuple):
    """The nearest place on a pipe to each of some points. Arrays have shape (points,)."""

    pipes: np.ndarray
    along_m: np.ndarray
    distance_m: np.ndarray


@dataclass(eq=False)
class Pipework:
    """The parts of one feature follow each other, in the direction in which it is drawn."""

    lines: np.ndarray
    owners: np.ndarray
    """Each pipe's feature in the layer."""
    ends: np.ndarray
    """Each pipe's start and end node, shape (pipes, 2)."""
    xy: np.ndarray
    """The nodes' places in m, shape (nodes, 2). Some nodes may be left with no pipe."""

    @property
    def degrees(self) -> np.ndarray:
        return np.bincount(self.ends.ravel(), minlength=len(self.xy))

    @property
    def lengths_m(self) -> np.ndarray:
        return shapely.length(self.lines)

    def keep(self, pipes: np.ndarray) -> None:
        self.lines, self.owners, self.ends = self.lines[pipes], self.owners[pipes], self.ends[pipes]

    def add_nodes(self, xy: np.ndarray) -> np.ndarray:
        self.xy = np.vstack([self.xy, xy])
        return np.arange(len(self.xy) - len(xy), len(self.xy))

    def nearest(self, points: np.ndarray) -> Places:
        (_, pipes), distances_m = shapely.STRtree(self.lines).query_nearest(
            points, return_distance=True, all_matches=False
        )
        return Places(pipes, shapely.line_locate_point(self.lines[pipes], points), distances_m)

    def points_at(self, pipes: np.ndarray, along_m: np.ndarray) -> np.ndarray:
        return shapely.get_coordinates(shapely.line_interpolate_point(self.lines[pipes], along_m))

    def cut(self, pipes: np.ndarray, along_m: np.ndarray, nodes: np.ndarray) -> None:
        """Split pipes at these distances from their starts, where their parts meet in these nodes."""
        order = np.lexsort((along_m, pipes))
        pipes, along_m, nodes = pipes[order], along_m[order], nodes[order]
        whole = np.repeat(np.arange(len(self.lines)), np.bincount(pipes, minlength=len(self.lines)) + 1)
        ends, leading = self.ends[whole], pipes + np.arange(len(pipes))
        ends[leading, 1] = ends[leading + 1, 0] = nodes
        self.lines, self.owners, self.ends = _parts(self.lines, pipes, along_m), self.owners[whole], ends


def _parts(lines: np.ndarray, cut: np.ndarray, along_m: np.ndarray) -> np.ndarray:
    """The parts of the lines, after cutting line `cut[i]` at `along_m[i]`.

    All lines are laid end to end, so that one distance places any point.
    """
    points, owners = shapely.get_coordinates(lines, return_index=True)
    is_first = np.diff(owners, prepend=-1) > 0
    is_end = is_first | np.roll(is_first, -1)
    reach_m = np.cumsum(np.where(is_first, 1.0, norms(np.diff(points, axis=0, prepend=0))))
    starts_m, stops_m = reach_m[is_end].reshape(-1, 2)[cut].T
    cuts_m = np.clip(starts_m + along_m, starts_m + _SAME_M, stops_m - _SAME_M)
    corners = points_at(cuts_m, reach_m, points)
    before = np.searchsorted(cuts_m, reach_m)
    stays = is_end | (
        np.searchsorted(cuts_m, reach_m - _SAME_M) == np.searchsorted(cuts_m, reach_m + _SAME_M)
    )
    leading = cut + np.arange(len(cut))
    parts = np.r_[(owners + before)[stays], leading, leading + 1]
    order = np.lexsort((np.r_[reach_m[stays], cuts_m, cuts_m], parts))
    return shapely.linestrings(np.vstack([points[stays], corners, corners])[order], indices=parts[order])
