"""Put a sensor that is known by its place on an element of the network."""

from __future__ import annotations

import numpy as np

from ..parsing.layers import DEGREES, reprojected_xy, stated_crs
from ..support.errors import InputError
from ..support.geometry import norms
from ..support.messages import Message, term
from ..support.progress import Progress
from .model import Network

_NEAR_M, _FAR_M = 50.0, 500.0
_OTHER_STREET_M = 10.0
"""A logger this much nearer to a pipe than to any node is on that pipe."""
_STATION_M = 2.0
"""A flow meter this near to a pump or valve reads that."""


def place_sensor(network: Network, name: str, x: float, y: float, kind: str, progress: Progress) -> str:
    """The element at a point in the network's coordinates, or in longitude and latitude."""
    off_m = _distances_to_links(network, np.array([x, y])).min()
    if off_m > _FAR_M and network.crs and abs(x) <= 180 and abs(y) <= 90:
        moved = reprojected_xy(name, np.array([[x, y]]), DEGREES, network.crs)[0]
        x, y = moved if np.isfinite(moved).all() else (x, y)
        off_m = _distances_to_links(network, np.array([x, y])).min()
    element, distance_m = snap_sensor(network, x, y, kind)
    if (distance_m if kind == "level" else off_m) > _FAR_M:
        raise InputError(
            "sensor '{name}' lies {distance_m:,.0f} m from the network. Set CRS to that of the network's "
            "coordinates, move the point, or fill in its element.",
            name=name,
            distance_m=distance_m,
        )
    say = progress.warn if distance_m > _NEAR_M else progress.info
    say(
        Message(
            "Sensor '{name}' was snapped to {element}, {distance_m:.0f} m away.",
            name=name,
            element=element,
            distance_m=distance_m,
        )
    )
    return element


def nearest_pipes(network: Network, name: str, xy: np.ndarray, crs: str, reach_m: float) -> list[str]:
    """The pipe within reach of each point, or none. With no `crs`, the network's and degrees are tried."""
    segments, is_other = _segments(network), np.array(network.link_kinds) != "pipe"

    def nearest(point: np.ndarray) -> str:
        distances_m = np.where(is_other, np.inf, _distances_to_links(network, point, segments))
        return network.link_ids[distances_m.argmin()] if distances_m.min() <= reach_m else ""

    for source in [crs] if crs else ["", stated_crs(DEGREES, xy)]:
        points = reprojected_xy(name, xy, source, network.crs)
        if any(pipes := [nearest(point) if np.isfinite(point).all() else "" for point in points]):
            break
    return pipes


def snap_sensor(network: Network, x: float, y: float, kind: str) -> tuple[str, float]:
    """The node for a pressure, tank for a level or link for a flow, and its distance in metres."""
    point = np.array([x, y], dtype=float)
    if not np.isfinite(point).all():
        raise InputError("A sensor has no position. Give it a point or an element.")
    kind, kinds = kind.strip().lower(), np.array(network.node_kinds)
    to_links_m, link_kinds = _distances_to_links(network, point), np.array(network.link_kinds)
    if kind == "flow":
        idle = network.closed & (link_kinds != "pump")
        link = (to_links_m + _STATION_M * (2 * idle - (link_kinds != "pipe"))).argmin()
        return network.link_ids[link], float(to_links_m[link])
    # A model draws a reservoir anywhere, but a GIS where it is.
    wanted = ["tank" if kind == "level" else "junction", *["reservoir"] * bool(network.assumed)]
    fits = np.isin(kinds, wanted)
    if not fits.any():
        raise InputError(
            "{name} has no {wanted} for a {kind} sensor. Check the sensor's kind.",
            name=network.name,
            wanted=term(wanted[0]),
            kind=term(kind),
        )
    to_nodes_m = np.where(fits, norms((network.xy - point) * network.metres_per_unit), np.inf)
    # The two sides of a valve may share a place. Then the nearer pipe decides, or else it is the outlet.
    pipes, beside_m = link_kinds == "pipe", np.full(len(kinds), _FAR_M)
    np.minimum.at(beside_m, network.link_nodes[pipes], to_links_m[pipes, None])
    is_outlet = np.isin(np.arange(len(kinds)), network.link_nodes[~pipes, 1])
    node = (to_nodes_m + 1e-3 * beside_m - 1e-4 * is_outlet).argmin()
    ends = network.link_nodes[to_links_m.argmin()]
    if kind != "level" and to_links_m.min() + _OTHER_STREET_M < to_nodes_m[node] and fits[ends].any():
        node = ends[to_nodes_m[ends].argmin()]
    return network.node_ids[node], float(to_nodes_m[node])


def _segments(network: Network) -> tuple[np.ndarray, np.ndarray]:
    ends = network.xy[network.link_nodes]
    starts = np.insert(network.vertices, network.vertex_starts[:-1], ends[:, 0], axis=0)
    stops = np.insert(network.vertices, network.vertex_starts[1:], ends[:, 1], axis=0)
    return starts, stops


def _distances_to_links(
    network: Network, point: np.ndarray, segments: tuple[np.ndarray, np.ndarray] | None = None
) -> np.ndarray:
    starts, stops = segments or _segments(network)
    along = (stops - starts) * network.metres_per_unit
    to_point = (point - starts) * network.metres_per_unit
    share = (to_point * along).sum(axis=1) / np.maximum((along**2).sum(axis=1), 1e-12)
    distances_m = norms(to_point - np.clip(share, 0, 1)[:, None] * along)
    return np.minimum.reduceat(distances_m, network.vertex_starts[:-1] + np.arange(len(network.link_ids)))
