"""Points, lines and circles on the network's drawing, and their well-known binary."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np

from ..network.model import Network, Sensor
from ..parsing.polygons import Polygons
from ..support.geometry import distances_along, points_at
from .schemas import LINE, POINT, POLYGONS

_CIRCLE_SIDES = 96


def link_middle(network: Network, link: int) -> np.ndarray:
    """The x and y half way along the link as drawn, shape (2,)."""
    line = network.link_line(link)
    along = distances_along(line)
    return points_at([along[-1] / 2], along, line)[0]


def sensor_place(network: Network, sensor: Sensor) -> np.ndarray:
    if sensor.kind == "flow":
        return link_middle(network, network.link_index[sensor.element])
    return network.xy[network.node_index[sensor.element]]


def point_inside(outline: Polygons) -> np.ndarray:
    """A point inside the largest polygon, shape (1, 2); shape (0, 2) for no outline.

    It is the middle of the widest stretch half way up.
    """
    if not outline:
        return np.zeros((0, 2))
    rings = max(outline, key=lambda rings: np.ptp(rings[0], axis=0).prod())
    starts, ends = (np.vstack([np.roll(ring, shift, axis=0) for ring in rings]) for shift in (0, 1))
    y = (starts[:, 1].min() + starts[:, 1].max()) / 2
    crossing = (starts[:, 1] > y) != (ends[:, 1] > y)
    (x0, y0), (x1, y1) = starts[crossing].T, ends[crossing].T
    stretches = np.sort(x0 + (y - y0) / (y1 - y0) * (x1 - x0)).reshape(-1, 2)
    return np.array([[stretches[np.diff(stretches).argmax()].mean(), y]]) if len(stretches) else starts[:1]


def circle(centre: np.ndarray, radius_m: float, metres_per_unit: tuple[float, float]) -> np.ndarray:
    """A closed ring in the drawing's units, shape (points, 2), that is round on the ground."""
    angles = np.linspace(0, 2 * np.pi, _CIRCLE_SIDES, endpoint=False)
    ring = centre + radius_m * np.column_stack([np.cos(angles), np.sin(angles)]) / metres_per_unit
    return np.vstack([ring, ring[:1]])


def wkb(geometry: str, points: Any) -> bytes:
    """Little-endian well-known binary (OGC 06-103r4)."""
    if geometry == POLYGONS:
        parts = [struct.pack("<BII", 1, 6, len(points))]
        for rings in points:
            parts.append(struct.pack("<BII", 1, 3, len(rings)))
            parts += [
                struct.pack("<I", len(ring)) + np.asarray(ring, dtype="<f8").tobytes() for ring in rings
            ]
        return b"".join(parts)
    if geometry == POINT:
        head = struct.pack("<BI", 1, 1)
    elif geometry == LINE:
        head = struct.pack("<BII", 1, 2, len(points))
    else:
        head = struct.pack("<BIII", 1, 3, 1, len(points))
    return head + np.asarray(points, dtype="<f8").tobytes()
