"""The network and its sensors as plain records, in metres and m³/h."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np


@dataclass(frozen=True, eq=False)
class Network:
    """An EPANET model's layout. Arrays run in the order of `node_ids` and `link_ids`."""

    name: str
    inp_text: str
    """The whole model, in a form that wntr reads."""
    crs: str
    """An authority code or WKT; empty when unknown."""
    metres_per_unit: tuple[float, float]
    """Ground length of one drawing unit along x and along y."""
    node_ids: tuple[str, ...]
    node_kinds: tuple[str, ...]
    """junction, tank or reservoir."""
    xy: np.ndarray
    placed: np.ndarray
    """True where the file gave no coordinates and the node was placed from its neighbours."""
    elevation_m: np.ndarray
    demand_m3h: np.ndarray
    link_ids: tuple[str, ...]
    link_kinds: tuple[str, ...]
    """pipe, pump, or a valve's type: prv, psv, pbv, fcv, tcv, gpv."""
    link_nodes: np.ndarray
    """Start and end node of each link, as positions in `node_ids`."""
    length_m: np.ndarray
    diameter_m: np.ndarray
    roughness: np.ndarray
    closed: np.ndarray
    vertices: np.ndarray
    """The bends of all links; link i has `vertices[vertex_starts[i]:vertex_starts[i + 1]]`."""
    vertex_starts: np.ndarray
    node_zones: tuple[str, ...]
    link_zones: tuple[str, ...]

    @cached_property
    def node_index(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.node_ids)}

    @cached_property
    def link_index(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.link_ids)}

    def link_line(self, link: int) -> np.ndarray:
        """The link's points, from its start node to its end node."""
        start, end = self.link_nodes[link]
        bends = self.vertices[self.vertex_starts[link] : self.vertex_starts[link + 1]]
        return np.vstack([self.xy[start], bends, self.xy[end]])


@dataclass(frozen=True)
class Sensor:
    """One measured quantity. Pressures and levels sit on nodes, flows on links."""

    name: str
    element: str
    kind: str
    """pressure, flow or level."""
    unit: str
    """The unit of the exports; Readings are converted from it."""
    zone: str
    """The zone whose T² it enters."""
