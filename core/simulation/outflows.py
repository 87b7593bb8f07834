"""Leaks and withdrawals, each drawn from a new junction in the middle of its pipe."""

from __future__ import annotations

import math
from collections.abc import Sequence
from ctypes import byref, c_int

import numpy as np

from ..detection.events import WITHDRAWAL
from ..hydraulics import engine as epanet
from ..hydraulics.engine import Engine
from .scenario import Planted

_TOLERANCE = 0.01
_MOST_SOLUTIONS = 12
_LEAST_REFERENCE_M = 1.0


def split_pipes(engine: Engine, pipes: Sequence[str]) -> dict[str, str]:
    """Halve each pipe, and return its middle junction's id. This renumbers the tanks, so it comes first."""
    middles = {pipe: f"sicams-middle-{number}" for number, pipe in enumerate(dict.fromkeys(pipes))}
    for pipe, middle in middles.items():
        node = engine.index("addnode", middle, epanet.JUNCTION)
        link, start, end = engine.index("getlinkindex", pipe), c_int(), c_int()
        engine.call("getlinknodes", link, byref(start), byref(end))
        ground = [
            engine.get("getnodevalue", index, epanet.ELEVATION)
            for index in (start.value, end.value)
            if engine.index("getnodetype", index) != epanet.RESERVOIR
        ]
        engine.call("setjuncdata", node, float(np.mean(ground or [0])), 0.0, "")
        length, diameter, roughness = (
            engine.get("getlinkvalue", link, code)
            for code in (epanet.LENGTH, epanet.DIAMETER, epanet.ROUGHNESS)
        )
        half = engine.index("addlink", middle, epanet.PIPE, middle, engine.node_id(end.value))
        engine.call("setpipedata", half, length / 2, diameter, roughness, 0.0)
        engine.call("setlinknodes", link, start.value, node)
        engine.call("setlinkvalue", link, epanet.LENGTH, length / 2)
    return middles


class Outflows:
    """A leak's flow follows the square root of its pressure; a withdrawal's is fixed.

    Both are demands, corrected until they agree with the pressure. EPANET's emitters would suck water in
    at a negative pressure, and converge too slowly when a small one opens in mid-run.
    """

    def __init__(
        self, engine: Engine, events: Sequence[Planted], middles: dict[str, str], instants: np.ndarray
    ) -> None:
        self._engine, self._events = engine, events
        self._nodes = [engine.index("getnodeindex", middles[event.element]) for event in events]
        self._ground = [engine.get("getnodevalue", node, epanet.ELEVATION) for node in self._nodes]
        self._heads = engine.reader([("getnodevalue", node, epanet.HEAD) for node in self._nodes])
        self._wanted = np.zeros((len(instants), len(events)))
        self._categories = []
        if events:
            engine.add_pattern("sicams-steady")
        for column, (event, node) in enumerate(zip(events, self._nodes)):
            self._wanted[:, column] = event.size * event.strength(instants)
            engine.call("adddemand", node, 0.0, "sicams-steady", "")
            self._categories.append(engine.index("getnumdemands", node))
        self._reference: dict[int, float] = {}
        self._flows = [0.0] * len(events)
        self.flows_m3h = np.zeros_like(self._wanted)

    def solve(self, row: int) -> int:
        """Solve the instant with its outflows, and record them. Returns EPANET's warning code."""
        if not self._events:
            return self._engine.solve()
        wanted = self._wanted[row].tolist()
        if row == 0:
            self._engine.solve()
        flows = self._flows_at_pressure(wanted)
        for attempt in range(_MOST_SOLUTIONS):
            self._draw(flows)
            warning = self._engine.solve()
            due = self._flows_at_pressure(wanted)
            if all(abs(new - old) <= _TOLERANCE * old for new, old in zip(due, flows)):
                break
            # A leak that drains its own pressure makes plain repetition swing.
            flows = due if attempt == 0 else [(new + old) / 2 for new, old in zip(due, flows)]
        self.flows_m3h[row] = self._flows
        return warning

    def _flows_at_pressure(self, wanted: list[float]) -> list[float]:
        flows = list(wanted)
        for column, head in enumerate(self._heads().tolist()):
            if wanted[column] and self._events[column].kind != WITHDRAWAL:
                pressure_m = max(head - self._ground[column], 0.0) * self._engine.metres
                reference_m = self._reference.setdefault(column, max(pressure_m, _LEAST_REFERENCE_M))
                flows[column] *= math.sqrt(pressure_m / reference_m)
        return flows

    def _draw(self, flows: list[float]) -> None:
        for node, category, new, old in zip(self._nodes, self._categories, flows, self._flows):
            if new != old:
                self._engine.call("setbasedemand", node, category, new / self._engine.m3h)
        self._flows = flows
