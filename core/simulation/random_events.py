"""Seeded random events for any network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..events import BURST, GRADUAL_LEAK, WITHDRAWAL
from ..hydraulics.engine import open_engine
from ..network.model import Network, Sensor
from ..support.errors import InputError
from .changes import obstacle
from .pipework import forgotten_pipes, in_loops, open_pipes
from .scenario import (
    CLOSED_PIPE,
    PUMP_SCHEDULE,
    PUMP_SPEED,
    SENSOR_BIAS,
    SENSOR_DRIFT,
    SENSOR_FREEZE,
    VALVE_SETTING,
    Planted,
    Scenario,
)

_TIMES, _LEAKS, _FAULTS, _CHANGES, _HOLIDAYS = range(20, 25)
_DRAWN_FAULTS = (SENSOR_BIAS, SENSOR_DRIFT, SENSOR_FREEZE)
_HOLIDAYS_A_YEAR = 8
_REPAIRED_SHARE = 0.7


@dataclass(frozen=True)
class EventMix:
    """How many events of each family to draw."""

    leaks: int = 0
    """Bursts and gradual leaks in turn."""
    withdrawals: int = 0
    sensor_faults: int = 0
    """A bias, a drift and a freeze in turn, each on a pressure sensor of its own."""
    changes: int = 0
    """Closed pipes and changed pumps and valves, as far as the network has them."""
    clean_days: int = 14
    """The first days have no event, and serve for training."""
    leak_share: tuple[float, float] = (0.02, 0.10)
    """Least and greatest flow of a leak or withdrawal, as a share of its zone's demand."""

    @property
    def count(self) -> int:
        return self.leaks + self.withdrawals + self.sensor_faults + self.changes


def random_scenario(network: Network, sensors: Sequence[Sensor], base: Scenario, mix: EventMix) -> Scenario:
    """`base` with random events added, and random holidays if it has none.

    The starts are spread over the days after the clean ones, leaving the last tenth for finding them.
    Most events end after one to six weeks; the others run on.
    """
    if min(mix.leaks, mix.withdrawals, mix.sensor_faults, mix.changes, mix.clean_days) < 0:
        raise InputError("The numbers of random events and of clean days cannot be negative.")
    if not 0 < mix.leak_share[0] <= mix.leak_share[1]:
        raise InputError("The least share of a leak must be above 0, and no more than the greatest.")
    if mix.count and mix.clean_days >= base.days:
        raise InputError(
            "{clean_days} clean days leave no time for events in {days} days. Simulate more days, or keep "
            "fewer clean.",
            clean_days=mix.clean_days,
            days=base.days,
        )
    rng = base.random(_TIMES)
    slot_days = 0.9 * (base.days - mix.clean_days) / max(mix.count, 1)
    days = mix.clean_days + slot_days * (rng.permutation(mix.count) + rng.uniform(0.2, 0.8, mix.count))
    starts = [_after(base.start, day) for day in days]
    drawing = mix.leaks + mix.withdrawals
    events = [
        *_outflows(network, base, mix, starts[:drawing]),
        *_faults(sensors, base, starts[drawing : drawing + mix.sensor_faults]),
        *_changes(network, base, starts[drawing + mix.sensor_faults :]),
    ]
    holidays = np.flatnonzero(base.random(_HOLIDAYS).random(base.days) < _HOLIDAYS_A_YEAR / 365)
    return replace(
        base,
        events=tuple(sorted([*base.events, *events], key=lambda event: event.start)),
        holidays=base.holidays or tuple(_after(base.start, day) for day in holidays),
    )


def zone_demand_m3h(network: Network) -> np.ndarray:
    """The base demand of each link's zone, shape (links,). Leaks are sized against it."""
    demand_m3h = pd.Series(np.maximum(network.demand_m3h, 0)).groupby(np.array(network.node_zones)).sum()
    return demand_m3h.reindex(list(network.link_zones), fill_value=0).to_numpy()


def _after(time: pd.Timestamp, days: float) -> pd.Timestamp:
    return time + pd.Timedelta(minutes=5 * round(days * 288))


def _peak(rng: np.random.Generator, base: Scenario, start: pd.Timestamp) -> pd.Timestamp:
    left_days = (base.end - start) / pd.Timedelta(days=1)
    return _after(start, min(rng.uniform(10, 45), 0.6 * left_days) + 0.01)


def _end(rng: np.random.Generator, base: Scenario, since: pd.Timestamp) -> pd.Timestamp | None:
    end = _after(since, rng.uniform(7, 42))
    return end if rng.random() < _REPAIRED_SHARE and end < base.end else None


def _outflows(network: Network, base: Scenario, mix: EventMix, starts: list[pd.Timestamp]) -> list[Planted]:
    """Every metre of open pipe is as likely to leak as any other."""
    if not starts:
        return []
    rng = base.random(_LEAKS)
    zone_m3h = zone_demand_m3h(network)
    in_town = (np.array(network.node_kinds)[network.link_nodes] == "junction").all(axis=1)
    weights = network.length_m * (open_pipes(network) & in_town & (zone_m3h > 0))
    if np.count_nonzero(weights) < len(starts):
        raise InputError(
            "{name} has {count_nonzero} open pipes in zones with demand, too few for {count} leaks and "
            "withdrawals. Ask for fewer.",
            name=network.name,
            count_nonzero=np.count_nonzero(weights),
            count=len(starts),
        )
    links = rng.choice(len(weights), len(starts), replace=False, p=weights / weights.sum())
    events = []
    for number, (link, start) in enumerate(zip(links, starts)):
        size = float(f"{zone_m3h[link] * rng.uniform(*mix.leak_share):.3g}")
        if number >= mix.leaks:
            kind, peak = WITHDRAWAL, _after(start, rng.uniform(2, 6) / 24)
        else:
            kind, peak = (GRADUAL_LEAK, _peak(rng, base, start)) if number % 2 else (BURST, None)
        events.append(
            Planted(kind, network.link_ids[link], start, size, peak, _end(rng, base, peak or start))
        )
    return events


def _faults(sensors: Sequence[Sensor], base: Scenario, starts: list[pd.Timestamp]) -> list[Planted]:
    rng = base.random(_FAULTS)
    names = [sensor.name for sensor in sensors if sensor.kind == "pressure"]
    if len(names) < len(starts):
        raise InputError(
            "{count} sensor faults need as many pressure sensors; there are {count2}.",
            count=len(starts),
            count2=len(names),
        )
    events, first = [], rng.integers(len(_DRAWN_FAULTS))
    for number, (position, start) in enumerate(zip(rng.permutation(len(names)), starts)):
        kind = _DRAWN_FAULTS[(first + number) % len(_DRAWN_FAULTS)]
        size_m = 0.0 if kind == SENSOR_FREEZE else round(rng.choice([-1, 1]) * rng.uniform(0.2, 1.0), 2)
        peak = None if kind in (SENSOR_BIAS, SENSOR_FREEZE) else _peak(rng, base, start)
        events.append(
            Planted(kind, names[position], start, float(size_m), peak, _end(rng, base, peak or start))
        )
    return events


def _changes(network: Network, base: Scenario, starts: list[pd.Timestamp]) -> list[Planted]:
    if not starts:
        return []
    rng, kinds = base.random(_CHANGES), np.array(network.link_kinds)
    untouched = np.ones(len(kinds), dtype=bool)
    events: list[Planted] = []
    with open_engine(network) as engine:
        untouched[forgotten_pipes(engine, network, base)] = False
        for start in starts:
            candidates = {
                CLOSED_PIPE: in_loops(network, open_pipes(network) & untouched),
                PUMP_SPEED: (kinds == "pump") & ~network.closed,
                PUMP_SCHEDULE: kinds == "pump",
                VALVE_SETTING: np.isin(kinds, ("prv", "psv", "fcv")),
            }
            possible = (
                (str(kind), link)
                for kind in rng.permutation(list(candidates))
                for link in rng.permutation(np.flatnonzero(candidates[kind] & untouched))
                if not obstacle(engine, kind, network.link_ids[link])
            )
            kind, link = next(possible, ("", -1))
            if not kind:
                raise InputError(
                    "{name} has looped pipes, pumps and valves for {count} changes, not {count2}. Ask for "
                    "fewer.",
                    name=network.name,
                    count=len(events),
                    count2=len(starts),
                )
            untouched[link] = False
            size = {
                CLOSED_PIPE: 0.0,
                PUMP_SPEED: rng.uniform(1.03, 1.10),
                PUMP_SCHEDULE: -rng.uniform(0.3, 0.6),
                VALVE_SETTING: 1 + rng.choice([-1, 1]) * rng.uniform(0.02, 0.06),
            }[kind]
            end = _end(rng, base, start)
            events.append(Planted(kind, network.link_ids[link], start, round(float(size), 3), end=end))
    return events
