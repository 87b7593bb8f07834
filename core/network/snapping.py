"""Put a sensor that is known by its place on the nearest element of the network."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from .model import Network


def snap_sensor(network: Network, x: float, y: float, kind: str) -> tuple[str, float]:
    """The nearest junction for a pressure, tank for a level or link for a flow, and its distance in metres.

    The point is in the network's coordinates.
    """
    point = np.array([x, y], dtype=float)
    if not np.isfinite(point).all():
        raise InputError("A sensor has no position. Give it a point or an element.")
    kind = kind.strip().lower()
    if kind == "flow":
        return _nearest_link(network, point)
    wanted = "tank" if kind == "level" else "junction"
    nodes = np.flatnonzero(np.array(network.node_kinds) == wanted)
    if not len(nodes):
        raise InputError(f"{network.name} has no {wanted} for a {kind} sensor. Check the sensor's kind.")
    distances_m = np.hypot(*((network.xy[nodes] - point) * network.metres_per_unit).T)
    return network.node_ids[nodes[distances_m.argmin()]], float(distances_m.min())


def _nearest_link(network: Network, point: np.ndarray) -> tuple[str, float]:
    ends = network.xy[network.link_nodes]
    starts = np.insert(network.vertices, network.vertex_starts[:-1], ends[:, 0], axis=0)
    stops = np.insert(network.vertices, network.vertex_starts[1:], ends[:, 1], axis=0)
    links = np.repeat(np.arange(len(ends)), np.diff(network.vertex_starts) + 1)
    along = (stops - starts) * network.metres_per_unit
    to_point = (point - starts) * network.metres_per_unit
    share = (to_point * along).sum(axis=1) / np.maximum((along**2).sum(axis=1), 1e-12)
    distances_m = np.hypot(*(to_point - np.clip(share, 0, 1)[:, None] * along).T)
    return network.link_ids[links[distances_m.argmin()]], float(distances_m.min())
