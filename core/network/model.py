"""The network and its sensors as plain records, in metres and m³/h."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np


@dataclass(frozen=True, eq=False)
class Network:
    """An EPANET model's layout. Arrays run in the order of `node_ids` and `link_ids`.

    `xy` has shape (nodes, 2) and `vertices` (bends, 2), both in the drawing's units.
    """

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
    """The start and end nodes as positions in `node_ids`, shape (links, 2)."""
    length_m: np.ndarray
    diameter_m: np.ndarray
    roughness: np.ndarray
    closed: np.ndarray
    vertices: np.ndarray
    """The bends of all links; link i has `vertices[vertex_starts[i]:vertex_starts[i + 1]]`."""
    vertex_starts: np.ndarray
    node_zones: tuple[str, ...]
    link_zones: tuple[str, ...]
    assumed: tuple[str, ...] = ()
    """What a network built from GIS layers leaves for training to learn. Empty, like the next, for others."""
    own_ids: tuple[str, ...] = ()
    """Each link's id in the layer that it came from."""
    streets: tuple[str, ...] = ()
    materials: tuple[str, ...] = ()

    @property
    def is_empty(self) -> bool:
        """True for a utility that has meters and no model."""
        return not self.link_ids

    @cached_property
    def node_index(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.node_ids)}

    @cached_property
    def link_index(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.link_ids)}

    def in_gis(self, link: str) -> tuple[str, str]:
        """A link's id in the utility's own layer, and its street."""
        if not (link and self.own_ids):
            return link, ""
        return self.own_ids[self.link_index[link]], self.streets[self.link_index[link]]

    def link_line(self, link: int) -> np.ndarray:
        """The link's points from start to end, shape (points, 2), in the drawing's units."""
        start, end = self.link_nodes[link]
        bends = self.vertices[self.vertex_starts[link] : self.vertex_starts[link + 1]]
        return np.vstack([self.xy[start], bends, self.xy[end]])


def no_network(name: str, crs: str = "") -> Network:
    none, points = np.zeros(0), np.zeros((0, 2))
    return Network(
        name=name,
        inp_text="",
        crs=crs,
        metres_per_unit=(1.0, 1.0),
        node_ids=(),
        node_kinds=(),
        xy=points,
        placed=none > 0,
        elevation_m=none,
        demand_m3h=none,
        link_ids=(),
        link_kinds=(),
        link_nodes=points.astype(int),
        length_m=none,
        diameter_m=none,
        roughness=none,
        closed=none > 0,
        vertices=points,
        vertex_starts=np.zeros(1, int),
        node_zones=(),
        link_zones=(),
    )


@dataclass(frozen=True)
class Sensor:
    """One measured quantity. Pressures and levels sit on nodes, flows on links."""

    name: str
    element: str
    """Empty with no network."""
    kind: str
    """pressure, flow or level."""
    unit: str
    """The unit of the exports; Readings are converted from it."""
    zone: str
    """The zone whose T² it enters."""
    by_position: bool = field(default=False, compare=False)
    """A flow meter that was snapped to its link may read either way along it, which training learns."""
    reverse: bool = field(default=False, compare=False)
    """The user's word that it reads the other way than that."""
    tag: str = field(default="", compare=False)
    """Its name in the exports, where that differs: it is an earlier stay of a logger that was moved."""
    start: str = field(default="", compare=False)
    end: str = field(default="", compare=False)
    """It stood there from the one until before the other. ISO times on the exports' clock; empty if open."""


@dataclass(frozen=True)
class Balance:
    """A zone's net inflow: its meters' signed sum, less what goes into its tanks."""

    zone: str
    meters: dict[str, int] = field(default_factory=dict)
    """1 for an inlet and -1 for an outlet."""
    tanks: dict[str, list[list[float]]] = field(default_factory=dict)
    """For each level sensor, its tank's levels in m and its volumes in m³."""
    other_zones: list[str] = field(default_factory=list)
    """Those that no meter parts from it, whose water it includes."""


@dataclass(frozen=True)
class ZoneFacts:
    """What the utility knows of a zone; None where it does not."""

    zone: str
    connections: float | None = None
    population: float | None = None
    mains_km: float | None = None
    pressure_m: float | None = None
    night_use_m3h: float | None = None
    outline: list[list[list[list[float]]]] = field(default_factory=list)
    """Polygons, their rings, and each ring's x and y."""
    private_pipe_km: float | None = None
    """All service pipes together, from the property line to the customer's meter."""
    night_pressure_m: float | None = None
    price_per_m3: float | None = None
    pressure_logger: str | None = None
    """The logger at its average point."""
