"""Sources and pressure-reducing valves whose heads move, though the model holds them still."""

from __future__ import annotations

import math
import zlib
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ..hydraulics import engine as epanet
from ..hydraulics.engine import Engine
from ..network.model import Network
from .changes import obstacle
from .hardships import Hardships
from .scenario import VALVE_SETTING, Scenario
from .usual_day import UsualDay
from .weather import days_since, slow_series

_CHARACTER, _HOURS, _WEEKS, _HUNTING, _DEPTH = range(60, 65)
_PEAK_FLOW = 1.5
"""The flow at which droop and modulation are stated, as a multiple of the mean."""
_SETBACK_FROM_H, _SETBACK_UNTIL_H = 23.0, 5.5
_FULL_H, _LOWEST_H = 6.0, 22.0
_HUNTING_PERIOD_H = (0.3, 1.5)
_TOLERANCE_M = 0.01


class _Head(NamedTuple):
    name: str
    is_source: bool
    zone: str
    flow: tuple[str, int, int]
    """How the engine reads it."""
    mean_flow: float
    move: Callable[[float], None]
    """Sets the head so many m above the model's."""


def moves_heads(hardships: Hardships) -> bool:
    h = hardships
    return any((h.droop_m, h.hunting_m, h.wander_m, h.drawdown_m, h.setback_m, h.modulation_m))


class Supply:
    """Moves each head by: its course in time − droop·load − modulation·(1 − load, if positive).

    The load is the inflow of the whole zone over its peak. Valves that feed one zone so move together, as
    their operators see to: modulated on its own flow, one would take the whole load and shut the others.
    """

    def __init__(self, engine: Engine, network: Network, scenario: Scenario, usual: UsualDay) -> None:
        heads = [*_sources(engine, network, usual), *_valves(engine, network, usual)]
        self._movers = [head.move for head in heads]
        self._read_flows = engine.reader([head.flow for head in heads])
        self._zones = np.unique([f"{head.is_source} {head.zone}" for head in heads], return_inverse=True)[1]
        self._peaks = _PEAK_FLOW * np.bincount(self._zones, [head.mean_flow for head in heads])[self._zones]
        characters = [_character(scenario, head.name, head.is_source) for head in heads]
        self._courses_m = np.reshape([course for course, _ in characters], (-1, len(scenario.instants))).T
        self._droop_m = np.array([droop_m for _, droop_m in characters])
        self._modulation_m = scenario.hardships.modulation_m
        self._by_flow_m = self._at_load(np.full(len(heads), 1 / _PEAK_FLOW))
        self._row = self._attempts = 0

    def begin(self, row: int) -> None:
        self._row, self._attempts = row, 0
        self._move(self._courses_m[row] + self._by_flow_m)

    def settled(self) -> bool:
        """Whether the heads agree with the flows just solved. If not, they are corrected."""
        inflow = np.bincount(self._zones, self._read_flows())[self._zones]
        load = np.divide(inflow, self._peaks, out=np.zeros(len(inflow)), where=np.abs(self._peaks) > 1e-6)
        error_m = self._at_load(np.clip(load, 0, 3)) - self._by_flow_m
        if (np.abs(error_m) <= _TOLERANCE_M).all():
            return True
        self._attempts += 1
        # Where a tank floats on the zone, the flow answers the head, and full corrections would swing.
        self._by_flow_m += error_m / max(self._attempts - 1, 1)
        self._move(self._courses_m[self._row] + self._by_flow_m)
        return False

    def rest(self) -> None:
        """Put the heads back, so that an operator's change acts on the model's setting."""
        self._move(np.zeros(len(self._movers)))

    def _at_load(self, load: np.ndarray) -> np.ndarray:
        return -self._droop_m * load - self._modulation_m * np.maximum(1 - load, 0)

    def _move(self, shifts_m: np.ndarray) -> None:
        for move, shift_m in zip(self._movers, shifts_m.tolist()):
            move(shift_m)


def _character(scenario: Scenario, name: str, is_source: bool) -> tuple[np.ndarray, float]:
    """A supply's shift of head in m apart from its droop, shape (instants,); and its droop in m."""
    hardships, key = scenario.hardships, zlib.crc32(name.encode()) + is_source
    days = days_since(scenario.start, scenario.instants) + scenario.warm_up_days
    hour, rng = np.round(24 * (days % 1), 6), scenario.random(_CHARACTER, key)
    droop, depth = rng.uniform(0.7, 1.3, 2)

    def slow(purpose: int, memory_days: float) -> np.ndarray:
        return slow_series(scenario.random(purpose, key), days, memory_days)

    course_m = hardships.wander_m * (slow(_HOURS, 0.2) + slow(_WEEKS, 20)) / np.sqrt(2)
    cycles = 24 * days / rng.uniform(*_HUNTING_PERIOD_H) + slow(_HUNTING, 0.5)
    course_m += hardships.hunting_m * np.sin(2 * np.pi * cycles)
    course_m -= hardships.setback_m * ((hour >= _SETBACK_FROM_H) | (hour < _SETBACK_UNTIL_H))
    if is_source:
        emptied = np.interp(hour, (_FULL_H, _LOWEST_H), (0, 1), period=24)
        course_m -= hardships.drawdown_m * depth * np.exp(0.15 * slow(_DEPTH, 2)) * emptied
    return course_m, hardships.droop_m * droop


def _sources(engine: Engine, network: Network, usual: UsualDay) -> Iterator[_Head]:
    for node in np.flatnonzero(np.array(network.node_kinds) == "reservoir"):
        name, zone = network.node_ids[node], network.node_zones[node]
        index = engine.index("getnodeindex", name)
        flow = ("getnodevalue", index, epanet.DEMAND)
        yield _Head(name, True, zone, flow, usual.demand[node], _source_mover(engine, index))


def _valves(engine: Engine, network: Network, usual: UsualDay) -> Iterator[_Head]:
    """Those that the model holds still; of the others, it already says how they move."""
    for link in np.flatnonzero(np.array(network.link_kinds) == "prv"):
        name, zone = network.link_ids[link], network.link_zones[link]
        if not obstacle(engine, VALVE_SETTING, name):
            index = engine.index("getlinkindex", name)
            move = _valve_mover(engine, index, usual.pressure_per_m)
            yield _Head(name, False, zone, ("getlinkvalue", index, epanet.FLOW), usual.flow[link], move)


def _source_mover(engine: Engine, node: int) -> Callable[[float], None]:
    stated, metres = engine.get("getnodevalue", node, epanet.ELEVATION), engine.metres
    if pattern := int(engine.get("getnodevalue", node, epanet.PATTERN)):  # It multiplies the shift too.
        metres *= engine.get("getaveragepatternvalue", pattern) or 1
    return lambda shift_m: engine.call("setnodevalue", node, epanet.ELEVATION, stated + shift_m / metres)


def _valve_mover(engine: Engine, link: int, pressure_per_m: float) -> Callable[[float], None]:
    stated = written = 0.0

    def move(shift_m: float) -> None:
        nonlocal stated, written
        setting = engine.get("getlinkvalue", link, epanet.SETTING)
        if not math.isclose(setting, written):  # An event or a rule has changed it.
            stated = setting
        written = max(stated + shift_m * pressure_per_m, 0.1 * stated) if stated else 0.0
        if written:  # EPANET gives 0 for a valve fixed open or shut.
            engine.call("setlinkvalue", link, epanet.SETTING, written)

    return move
