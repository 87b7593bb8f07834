"""A part of the network whose hydraulics can be solved apart from the rest."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ..network.graphs import components

DEMAND, TRANSFER, HEAD = 0, 1, 2
"""Kinds of input: a group of consumers' total draw, the flow through a pump or valve, a source's head."""

PRESSURE, FLOW, LEVEL, STORAGE, BALANCE = 0, 1, 2, 3, 4
"""Kinds of output. STORAGE is a tank's net inflow, known from its level. BALANCE is always zero: the water
that a valve or pump takes from one zone less what it gives to the next."""

OUTSIDE = -1


def _none() -> np.ndarray:
    return np.zeros(0)


@dataclass(frozen=True, eq=False)
class District:
    """Pipes between sources of known head, driven by a few inputs and seen through a few outputs.

    Pumps, valves and tanks are not modelled but observed: their flows and heads are inputs, estimated from
    the readings each hour. So no curve, schedule or control rule has to be right. A source is a conduit
    from OUTSIDE. Head loss along a conduit is resistance · |q|^exponent + minor_loss · q², q in m³/h;
    with Darcy and Weisbach's formula, the friction factor multiplies the first term.
    """

    nodes: np.ndarray
    """Positions in the network."""
    links: np.ndarray
    """Each conduit's position in the network; for a source, its valve or pump, or OUTSIDE."""
    ends: np.ndarray
    """Conduits × 2: the start and end node. The next five have a value a conduit."""
    resistance: np.ndarray
    exponent: np.ndarray
    minor_loss: np.ndarray
    one_way: np.ndarray
    source_input: np.ndarray
    """The input that is a source's head; OUTSIDE for other conduits."""
    input_kind: np.ndarray
    input_element: np.ndarray
    """The network position of a TRANSFER's link or a HEAD's node."""
    input_nominal: np.ndarray
    """Each input's usual value, in m³/h or m."""
    input_spread: np.ndarray
    """How far an input moves in normal use; 0 for a head that is held fixed."""
    draw: np.ndarray
    """Nodes × inputs: the water drawn at each node for one unit of each input."""
    output_kind: np.ndarray
    output_sensor: np.ndarray
    """Position in the model's sensors; OUTSIDE for a BALANCE."""
    output_node: np.ndarray
    """The node whose head an output adds, or OUTSIDE."""
    output_conduit: np.ndarray
    """The conduit whose flow, times `output_sign`, an output adds, or OUTSIDE."""
    output_input: np.ndarray
    """The input that an output adds, times `output_sign`; a BALANCE subtracts it. Or OUTSIDE.
    A FLOW that has a conduit adds no input: it names the pump or valve that the conduit is in line with."""
    output_sign: np.ndarray
    output_offset: np.ndarray
    """What each output reads beyond that, in its own unit: for a pressure, the elevation negated."""
    tank_curves: np.ndarray
    """STORAGE outputs × (levels in m, volumes in m³) × points, from the lowest level to the highest."""
    reynolds: np.ndarray = field(default_factory=_none)
    """Each conduit's Reynolds number at 1 m³/h. Empty, like the next, unless the formula is Darcy's."""
    relative_roughness: np.ndarray = field(default_factory=_none)
    ground_m: np.ndarray = field(default_factory=_none)
    """Each node's elevation. Empty unless some draw follows the pressure."""
    emitters: np.ndarray = field(default_factory=_none)
    """What each node's emitter passes at 1 m of pressure, in m³/h. Empty if there is none."""
    emitter_exponent: float = 0.5
    service: np.ndarray = field(default_factory=_none)
    """For pressure-driven demand: the pressures in m at which none and all of it is met, and the exponent
    between them. Empty where demand is met at any pressure."""
    reversible: np.ndarray = field(default_factory=lambda: np.zeros(0, dtype=int))
    """The TRANSFERs that may run against the model's direction."""

    @cached_property
    def incidence(self) -> csr_matrix:
        """Conduits × nodes: +1 where a conduit starts and -1 where it ends."""
        conduits, sides = np.nonzero(self.ends != OUTSIDE)
        shape = (len(self.ends), len(self.nodes))
        return csr_matrix((1.0 - 2.0 * sides, (conduits, self.ends[conduits, sides])), shape=shape)

    @cached_property
    def demand(self) -> np.ndarray:
        """Each node's mean demand in m³/h."""
        return self.draw @ np.where(self.input_kind == DEMAND, self.input_nominal, 0.0)

    @cached_property
    def node_zones(self) -> np.ndarray:
        """For each node, the number of the set of nodes that conduits join it to."""
        return components(len(self.nodes), self.ends[(self.ends != OUTSIDE).all(axis=1)])

    @cached_property
    def boundary_meters(self) -> np.ndarray:
        """Whether each output is a meter on a source, a pump or a valve, and so says what a zone takes."""
        supplied = self.ends[self.source_input != OUTSIDE, 1]
        at_source = np.append(np.isin(self.ends, supplied).any(axis=1), False)[self.output_conduit]
        return (self.output_kind == FLOW) & ((self.output_input != OUTSIDE) | at_source)

    @cached_property
    def direct(self) -> np.ndarray:
        """Outputs × inputs: the part of each output that is read straight from an input."""
        direct = np.zeros((len(self.output_kind), len(self.input_kind)))
        on_conduit = (self.output_kind == FLOW) & (self.output_conduit != OUTSIDE)
        rows = np.flatnonzero((self.output_input != OUTSIDE) & ~on_conduit)
        signs = np.where(self.output_kind == BALANCE, -1.0, self.output_sign)
        direct[rows, self.output_input[rows]] = signs[rows]
        return direct
