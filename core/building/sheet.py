"""The one drawing, in metres, onto which every layer is brought."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..network.drawing import ground_scale
from ..network.units import FOOT_M
from ..parsing.layers import DEGREES, Layer, reprojected, within_degrees
from ..support.errors import InputError
from ..support.messages import Message
from ..support.progress import Progress

_LONGEST_DEGREES = 0.1
"""A usual pipe is shorter than these 11 km and longer than 0.1 m, which tells degrees from other units."""
_DEGREE_M = 10_000.0
"""Only an angle is a longer unit."""


@dataclass(frozen=True, eq=False)
class Sheet:
    crs: str
    """Of the network; empty for local coordinates."""
    metres_per_unit: tuple[float, float]
    local_extent: shapely.Polygon | None
    """Round the pipes as their layer has them, unless that is in degrees."""

    def crs_of(self, layer: Layer) -> str:
        """GeoJSON claims degrees for any coordinates, and a table claims nothing. Their sizes tell."""
        if layer.crs not in ("", DEGREES):
            return layer.crs
        if not layer.crs and max(self.metres_per_unit) > _DEGREE_M:
            return self.crs
        is_local = shapely.intersects(self.local_extent, layer.shapes).any()
        return DEGREES if within_degrees(layer.shapes) and not is_local else self.crs

    def shapes_of(self, layer: Layer) -> np.ndarray:
        """Each feature's flat shape in m; None if it is empty, or has no place in the network's CRS."""
        shapes = reprojected(layer.name, shapely.force_2d(layer.shapes), self.crs_of(layer), self.crs)
        points, owners = shapely.get_coordinates(shapes, return_index=True)
        lost = shapely.is_empty(shapes)
        lost[owners[~np.isfinite(points).all(axis=1)]] = True
        shapes = shapely.transform(shapes, lambda xy: xy * self.metres_per_unit)
        shapes[lost] = None
        return shapes

    def points_of(self, layer: Layer) -> np.ndarray:
        """Each feature's point in m. That of a line or a polygon is its centroid."""
        return shapely.centroid(self.shapes_of(layer))

    def coordinates(self, xy_m: np.ndarray) -> np.ndarray:
        """The points in the network's CRS, shape (points, 2), rounded to about a millimetre."""
        return np.round(xy_m / self.metres_per_unit, self.decimals + 3)

    @property
    def is_in_feet(self) -> bool:
        return bool(np.allclose(self.metres_per_unit, FOOT_M, rtol=0.01))

    @property
    def decimals(self) -> int:
        """Of a coordinate, to about a metre."""
        return max(0, round(np.log10(max(self.metres_per_unit))))


def sheet_for(pipes: Layer, crs: str, progress: Progress) -> Sheet:
    lengths = shapely.length(pipes.shapes[shapely.get_dimensions(pipes.shapes) == 1])
    if not (lengths > 0).any():
        raise InputError("{name} has no lines. Give the layer of mains as the pipes.", name=pipes.name)
    is_degrees = within_degrees(pipes.shapes) and np.median(lengths[lengths > 0]) < _LONGEST_DEGREES
    drawn_crs = pipes.crs if pipes.crs not in ("", DEGREES) else DEGREES if is_degrees else ""
    if is_degrees and not (pipes.crs or crs):
        progress.warn(
            Message(
                "{name} states no CRS. Its coordinates are taken as longitude and latitude.", name=pipes.name
            )
        )
    elif not (drawn_crs or crs):
        progress.warn(
            Message(
                "{name} states no CRS. Its coordinates are taken as metres; else give the CRS.",
                name=pipes.name,
            )
        )
    crs = (f"EPSG:{crs}" if crs.isdecimal() else crs) or drawn_crs
    middle = shapely.points([np.nanmedian(shapely.bounds(pipes.shapes)[:, :2], axis=0)])
    x, y = shapely.get_coordinates(reprojected(pipes.name, middle, drawn_crs, crs))[0]
    scale = ground_scale(pipes.name, crs, x, y) if crs else None
    extent = None if is_degrees else shapely.box(*shapely.total_bounds(pipes.shapes)).buffer(100)
    return Sheet(crs, scale or (1.0, 1.0), extent)
