"""Each node's elevation: from a raster or points, or else assumed so that the pressures are usual ones."""

from __future__ import annotations

from collections.abc import Sequence

import networkx as nx
import numpy as np
import shapely
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import QhullError, cKDTree

from ..network.units import METRES
from ..parsing.layers import Layer, Raster, reprojected
from ..support.errors import InputError
from .attributes import HEIGHTS_M, Attributes
from .field_names import PRV
from .fittings import USUAL_PRESSURE_M, Fitting
from .sheet import Sheet
from .sources import Source

_ON_EARTH_M = (-500.0, 9000.0)
"""Beyond these, a value stands for none."""
_NEIGHBOURS = 12
_REACH_M = 2000.0
"""A point further away says nothing of a node's ground."""
_VALVE_DROP_M, PUMP_LIFT_M = 20.0, 30.0


def from_raster(raster: Raster, xy_m: np.ndarray, sheet: Sheet, unit: str) -> np.ndarray:
    """The elevation at each point in m, shape (points,); NaN where the raster has no value."""
    points = reprojected(raster.name, shapely.points(xy_m / sheet.metres_per_unit), sheet.crs, raster.crs)
    xy = np.nan_to_num(shapely.get_coordinates(points), posinf=0.0, neginf=0.0)
    heights_m = raster.sample(xy) * METRES[unit]
    return np.where(_is_on_earth(heights_m), heights_m, np.nan)


def from_points(layer: Layer, fields: Attributes, xy_m: np.ndarray, sheet: Sheet, unit: str) -> np.ndarray:
    """The elevation at each of `xy_m` in m, shape (points,).

    Linear between the points, or the vertices of contours, and level beyond them. NaN far from all.
    """
    shapes = sheet.shapes_of(layer)
    points, owners = shapely.get_coordinates(shapes, return_index=True)
    if "elevation" in fields:
        heights_m = fields.amounts("elevation", HEIGHTS_M, unit)[owners]
    else:
        heights_m = shapely.get_coordinates(layer.shapes[~shapely.is_missing(shapes)], include_z=True)[:, 2]
        heights_m = heights_m * METRES[unit]
    known = _is_on_earth(heights_m)
    if not known.any():
        raise InputError(
            "{name} has no elevations among {listed}, and no Z. Name their field.",
            name=layer.name,
            listed=fields.listed,
        )
    points, heights_m = points[known], heights_m[known]
    distances_m, nearest = cKDTree(points).query(xy_m, list(range(1, min(_NEIGHBOURS, len(points)) + 1)))
    near, middle = np.unique(nearest), xy_m.mean(axis=0)
    try:
        between = LinearNDInterpolator(points[near] - middle, heights_m[near])(xy_m - middle)
    except QhullError:  # under three points, or all in a row
        between = np.full(len(xy_m), np.nan)
    level = np.where(distances_m[:, 0] <= _REACH_M, heights_m[nearest[:, 0]], np.nan)
    return np.where(np.isnan(between), level, between)


def _is_on_earth(heights_m: np.ndarray) -> np.ndarray:
    return (heights_m > _ON_EARTH_M[0]) & (heights_m < _ON_EARTH_M[1])


def filled(heights_m: np.ndarray, xy_m: np.ndarray, name: str) -> np.ndarray:
    """The heights, shape (nodes,), with each NaN replaced by that of the nearest node that has one."""
    known = ~np.isnan(heights_m)
    if not known.any():
        raise InputError(
            "{name} has no elevation at any pipe. Check that it covers them, and its CRS.", name=name
        )
    return heights_m[known][cKDTree(xy_m[known]).query(xy_m)[1]] if not known.all() else heights_m


def assumed(zones: np.ndarray, sources: Sequence[Source], fittings: Sequence[Fitting]) -> np.ndarray:
    """Elevations in m, shape (nodes,). Each pressure zone is flat, at a usual pressure below its supply.

    Valves that feed one zone hold about one head, whatever their settings, so each lies that far below it.
    """
    heads_m = {
        zones[source.node]: source.head_m for source in sorted(sources, key=lambda source: -source.head_m)
    }
    for fitting in fittings:
        if fitting.kind == PRV and not np.isnan(fitting.elevation_m):
            heads_m.setdefault(zones[fitting.outlet], fitting.elevation_m + fitting.setting_m)
    graph = nx.DiGraph([(-1, zone) for zone in heads_m])
    for fitting in fittings:
        if fitting.is_one_way:
            lift_m = fitting.setting_m if fitting.setting_m > 0 else PUMP_LIFT_M
            graph.add_edge(
                zones[fitting.inlet],
                zones[fitting.outlet],
                rise=-_VALVE_DROP_M if fitting.kind == PRV else lift_m,
            )
    for upstream, zone in nx.bfs_edges(graph, -1):
        if zone not in heads_m:
            heads_m[zone] = heads_m[upstream] + graph.edges[upstream, zone]["rise"]
    of_zones = np.full(zones.max() + 1, min(heads_m.values()))
    of_zones[list(heads_m)] = list(heads_m.values())
    heights_m = of_zones[zones] - USUAL_PRESSURE_M
    for fitting in fittings:
        if fitting.kind == PRV:
            heights_m[fitting.outlet] = of_zones[zones[fitting.outlet]] - fitting.setting_m
    return heights_m
