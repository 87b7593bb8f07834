"""Run a scenario through EPANET and read the sensors."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..hydraulics import engine as epanet
from ..hydraulics.engine import Engine, open_engine
from ..network.model import Network, Sensor
from ..scada.readings import Readings
from ..support.durations import DAY_S, HOUR_S
from ..support.errors import InputError
from ..support.messages import Message, term
from ..support.progress import SILENT, Progress
from .changes import switch
from .demand import daily_patterns, week_seconds
from .instruments import measure
from .outflows import Outflows, split_pipes, with_exponents
from .pipework import add_background_leakage, age_pipes, pipe_errors, shut_forgotten_pipes
from .scenario import (
    CHANGE_KINDS,
    FAULT_KINDS,
    OUTFLOW_KINDS,
    PUMP_SCHEDULE,
    PUMP_SPEED,
    VALVE_SETTING,
    Planted,
    Scenario,
)
from .supply import Supply, moves_heads
from .usual_day import UsualDay, usual_day

_LOOSEST_ACCURACY = 1e-3
_FOR_EVER_S = 2**30
_WARNINGS = {
    1: Message("did not converge"),
    3: Message("found demand cut off from every source"),
    6: Message("found negative pressures"),
}
_LINK_KINDS = {
    PUMP_SPEED: ("pump",),
    PUMP_SCHEDULE: ("pump",),
    VALVE_SETTING: ("prv", "psv", "pbv", "fcv", "tcv"),
}


@dataclass(frozen=True, eq=False)
class Truth:
    """What was planted, and the water that each event took."""

    events: tuple[Planted, ...]
    instants: np.ndarray
    step_s: int
    flows_m3h: np.ndarray
    """Shape (instants, events); zero for an event that takes no water."""

    @property
    def lost_m3(self) -> np.ndarray:
        return self.flows_m3h.sum(axis=0) * self.step_s / HOUR_S


def simulate(
    network: Network, sensors: Sequence[Sensor], scenario: Scenario, progress: Progress = SILENT
) -> tuple[Readings, Truth]:
    """The readings of a town that is like the model, but not quite, with the scenario's events in it."""
    _check_elements(network, sensors, scenario.events)
    scenario = replace(scenario, events=with_exponents(scenario))
    with open_engine(network) as engine:
        values, flows_m3h = _run(engine, network, sensors, scenario, progress)
    kept = slice(scenario.warm_up_days * DAY_S // scenario.step_s, None)
    instants = scenario.instants[kept]
    values = measure(values[kept], instants, sensors, scenario)
    readings = Readings(tuple(sensor.name for sensor in sensors), instants, scenario.step_s, values)
    return readings, Truth(scenario.events, instants, scenario.step_s, flows_m3h[kept])


def _check_elements(network: Network, sensors: Sequence[Sensor], events: Sequence[Planted]) -> None:
    names = {sensor.name for sensor in sensors}
    for event in events:
        if event.kind in FAULT_KINDS:
            if event.element not in names:
                raise InputError(
                    "The {event} names no sensor. Use a name from the sensor table.", event=event
                )
            continue
        link, allowed = network.link_index.get(event.element), _LINK_KINDS.get(event.kind, ("pipe",))
        if link is None or network.link_kinds[link] not in allowed:
            wanted = "valve" if event.kind == VALVE_SETTING else allowed[0]
            raise InputError(
                "The {event} needs a {wanted}, and {name} has no {wanted2} of that id.",
                event=event,
                wanted=term(wanted),
                name=network.name,
                wanted2=term(wanted),
            )


def _run(
    engine: Engine, network: Network, sensors: Sequence[Sensor], scenario: Scenario, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    instants, step_s = scenario.instants, scenario.step_s
    drawing = [number for number, event in enumerate(scenario.events) if event.kind in OUTFLOW_KINDS]
    progress.step(0)
    draw_pipe_errors = pipe_errors(engine, network, scenario)
    draw_pipe_errors()
    age_pipes(engine, network, scenario)
    shut_forgotten_pipes(engine, network, scenario, progress)
    progress.step(0)
    middles = split_pipes(engine, [scenario.events[number].element for number in drawing])
    days = daily_patterns(engine, network, scenario)
    progress.step(0)
    outflows = Outflows(engine, [scenario.events[number] for number in drawing], middles, instants)
    read, to_si = _gauges(engine, sensors)
    supply = None
    if scenario.hardships.background or moves_heads(scenario.hardships):
        usual = _usual_day(network, scenario)
        if scenario.hardships.background:
            add_background_leakage(engine, network, scenario, usual, progress)
        if moves_heads(scenario.hardships):
            supply = Supply(engine, network, scenario, usual)
    _set_options(engine, step_s)
    progress.step(0)
    engine.start()
    switches = _switches(engine, scenario)

    # The model's own run repeats, so that its timed controls go on working.
    first_s = week_seconds(scenario.start) - scenario.warm_up_days * DAY_S - engine.time_s(epanet.START_CLOCK)
    values, warnings = np.empty((len(instants), len(sensors))), Counter[int]()
    for row in range(len(instants)):
        progress.step(row / len(instants))
        if row * step_s % DAY_S == 0:
            next(days)
            if scenario.new_errors_daily:
                draw_pipe_errors()
        elapsed_s = (first_s + row * step_s) % engine.cycle_s
        if row == 0 or elapsed_s < step_s:
            engine.set_time_s(epanet.ELAPSED, elapsed_s)
        for change, on in switches.get(row, ()):
            if supply:
                supply.rest()
            change(on)
        if supply:
            supply.begin(row)
        warnings[outflows.solve(row, supply.settled if supply else lambda: True)] += 1
        values[row] = read()
        engine.advance(step_s)
    for code, trouble in _WARNINGS.items():
        if warnings[code]:
            progress.warn(
                Message(
                    "EPANET {trouble} at {warnings:,} of {count:,} steps.",
                    trouble=trouble,
                    warnings=warnings[code],
                    count=len(instants),
                )
            )
    flows_m3h = np.zeros((len(instants), len(scenario.events)))
    flows_m3h[:, drawing] = outflows.flows_m3h
    return to_si(values), flows_m3h


def _usual_day(network: Network, scenario: Scenario) -> UsualDay:
    """The first day of the town with all its water consumed, on an engine of its own."""
    consumed = replace(scenario, days=1, events=(), hardships=replace(scenario.hardships, background=0))
    with open_engine(network) as engine:
        age_pipes(engine, network, consumed)
        next(daily_patterns(engine, network, consumed))
        _set_options(engine, scenario.step_s)
        engine.start()
        return usual_day(engine, network, scenario.step_s)


def _set_options(engine: Engine, step_s: int) -> None:
    engine.set_time_s(epanet.DURATION, _FOR_EVER_S)
    engine.set_time_s(epanet.REPORT_STEP, _FOR_EVER_S)
    engine.set_time_s(epanet.HYDRAULIC_STEP, step_s)
    engine.call("setoption", epanet.DEMAND_MULTIPLIER, 1.0)  # The new patterns carry it; leaks must not.
    engine.call(
        "setoption", epanet.ACCURACY, min(engine.get("getoption", epanet.ACCURACY), _LOOSEST_ACCURACY)
    )
    engine.call("setoption", epanet.UNBALANCED, 10.0)


def _gauges(
    engine: Engine, sensors: Sequence[Sensor]
) -> tuple[Callable[[], np.ndarray], Callable[[np.ndarray], np.ndarray]]:
    """One function that reads the sensors, and one that turns its rows into m and m³/h."""
    wanted, zero, scale = [], [], []
    for sensor in sensors:
        if sensor.kind == "flow":
            wanted.append(("getlinkvalue", engine.index("getlinkindex", sensor.element), epanet.FLOW))
            zero.append(0.0)
            scale.append(engine.m3h)
        else:
            node = engine.index("getnodeindex", sensor.element)
            wanted.append(("getnodevalue", node, epanet.HEAD))
            zero.append(engine.get("getnodevalue", node, epanet.ELEVATION))
            scale.append(engine.metres)
    return engine.reader(wanted), lambda values: (values - zero) * scale


def _switches(engine: Engine, scenario: Scenario) -> dict[int, list[tuple[Callable[[bool], None], bool]]]:
    """The rows at which each operational change is made and undone."""
    switches, instants = defaultdict(list), scenario.instants
    for event in sorted(scenario.events, key=lambda event: event.start):
        if event.kind in CHANGE_KINDS:
            change, edges = switch(engine, event), np.diff(event.strength(instants), prepend=0)
            for row in np.flatnonzero(edges).tolist():
                switches[row].append((change, bool(edges[row] > 0)))
    return switches
