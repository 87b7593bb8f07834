"""Points, lines and circles on the network's drawing, and their well-known binary."""

from __future__ import annotations

import struct

import numpy as np

from ..network.model import Network, Sensor
from .schemas import LINE, POINT

_CIRCLE_SIDES = 96


def link_middle(network: Network, link: int) -> np.ndarray:
    """The point half way along the link as drawn."""
    line = network.link_line(link)
    along = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
    return np.array([np.interp(along[-1] / 2, along, line[:, axis]) for axis in (0, 1)])


def sensor_place(network: Network, sensor: Sensor) -> np.ndarray:
    if sensor.kind == "flow":
        return link_middle(network, network.link_index[sensor.element])
    return network.xy[network.node_index[sensor.element]]


def circle(centre: np.ndarray, radius_m: float, metres_per_unit: tuple[float, float]) -> np.ndarray:
    """A closed ring that is round on the ground, whatever the drawing's units."""
    angles = np.linspace(0, 2 * np.pi, _CIRCLE_SIDES, endpoint=False)
    ring = centre + radius_m * np.column_stack([np.cos(angles), np.sin(angles)]) / metres_per_unit
    return np.vstack([ring, ring[:1]])


def wkb(geometry: str, points: np.ndarray) -> bytes:
    """Little-endian well-known binary (OGC 06-103r4)."""
    if geometry == POINT:
        head = struct.pack("<BI", 1, 1)
    elif geometry == LINE:
        head = struct.pack("<BII", 1, 2, len(points))
    else:
        head = struct.pack("<BIII", 1, 3, 1, len(points))
    return head + np.asarray(points, dtype="<f8").tobytes()
