"""Cases as the events that users see."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from ..baseline.model import Model
from ..durations import DAY_S
from ..events import BURST, GRADUAL_LEAK, TRACKING, WITHDRAWAL, Event, Evidence
from ..hydraulics.district import BALANCE, FLOW, PRESSURE, STORAGE
from .cases import FROZEN, Case, Finding
from .knowledge import CLOSURE, GAIN, LEAK, OFFSET, SETTING, Knowledge

_SET_ASIDE = "which a leak would not cause; its error is set aside."
_QUIET_S = 3 * DAY_S
"""A withdrawal counts as ended when it has not come back for this long."""


def event_of(
    model: Model, known: Knowledge, case: Case, now_s: int, stamp: Callable[[int], pd.Timestamp]
) -> Event:
    found, district = case.latest, known.district
    draws = found.family == LEAK and found.size > 0
    ended = case.ended_s and (found.kind != WITHDRAWAL or now_s - case.ended_s > _QUIET_S)
    sensor = model.sensors[district.output_sensor[_output_of(known, case)]]
    link = _link(known, found)
    names = model.network.link_ids
    water: dict[str, Any] = {
        "flow_m3h": found.size,
        "flow_low_m3h": max(found.low, 0.0),
        "flow_high_m3h": found.high,
        "lost_m3": case.earlier_m3 + found.lost_m3,
        "search_pipes": tuple(zip((names[i] for i in found.links), found.probabilities.tolist())),
    }
    first_link = _link(known, case.first)
    return Event(
        id=0,
        zone=sensor.zone if link is None else model.network.link_zones[link],
        kind=found.kind,
        began=stamp(min(_began_s(model, case, sensor.name), case.reported_s)),
        reported=stamp(case.reported_s),
        ended=stamp(case.ended_s) if ended else None,
        sensor=sensor.name,
        first_link="" if first_link is None else names[first_link],
        link="" if link is None else names[link],
        reason=_reason(model, known, case, sensor.name),
        method=TRACKING,
        evidence=_evidence(model, known, case),
        first_kind="" if case.first.kind == found.kind else case.first.kind,
        **(water if draws else {}),
    )


def _began_s(model: Model, case: Case, sensor: str) -> int:
    """A sensor is called frozen only when it has stood still for some time."""
    if case.latest.family != FROZEN:
        return case.latest.began_s
    limits_s = (
        one.frozen_after_s[one.sensors.index(sensor)] for one in model.baselines if sensor in one.sensors
    )
    return min(case.first.began_s, case.latest.began_s - int(next(limits_s)))


def _link(known: Knowledge, found: Finding) -> int | None:
    district = known.district
    if found.family == LEAK:
        return int(found.links[0])
    if found.family == CLOSURE:
        return int(district.links[found.element])
    if found.family == SETTING:
        valve = int(district.links[district.source_input == found.element][0])
        return valve if valve >= 0 else None
    return None


def _output_of(known: Knowledge, case: Case) -> int:
    """The sensor at fault, or else the pressure that fell most, or for a change that moved most."""
    if case.latest.family in (OFFSET, GAIN, FROZEN):
        return case.latest.element
    kinds = known.district.output_kind
    shift = case.comparisons[-1].shift if case.comparisons else np.zeros(len(kinds))
    moved = -shift if case.latest.family == LEAK else np.abs(shift)
    eligible = kinds == PRESSURE if (kinds == PRESSURE).any() else kinds != BALANCE
    return int(np.argmax(np.where(eligible, moved, -np.inf)))


def _evidence(model: Model, known: Knowledge, case: Case) -> Evidence | None:
    if not case.comparisons:
        return None
    district, seen = known.district, case.comparisons[-1]
    shown = ~np.isin(district.output_kind, (BALANCE, STORAGE))
    names = tuple(model.sensors[sensor].name for sensor in district.output_sensor[shown])
    local = seen.local_s.astype("datetime64[s]")
    return Evidence(names, seen.z[shown], local, seen.measured[:, shown], seen.expected[:, shown])


def _reason(model: Model, known: Knowledge, case: Case, sensor: str) -> str:
    found, network = case.latest, model.network
    way = "high" if found.size > 0 else "low"
    if found.family == FROZEN:
        return f"{sensor} repeated one value for far longer than usual, and is set aside until it moves."
    if found.family == GAIN:
        return f"{sensor} alone reads {abs(found.size):.0%} {way}, {_SET_ASIDE}"
    if found.family == OFFSET:
        unit = "m³/h" if known.district.output_kind[found.element] == FLOW else "m"
        return f"{sensor} alone reads {abs(found.size):.2f} {unit} {way}, {_SET_ASIDE}"
    if found.family == SETTING:
        node = network.node_ids[known.district.input_element[found.element]]
        moved = "rose" if found.size > 0 else "fell"
        return f"The head supplied at {node} {moved} by {abs(found.size):.2f} m with no more water drawn."
    if found.family == CLOSURE:
        state = "shut or blocked" if found.size > 0 else "opened"
        link = network.link_ids[known.district.links[found.element]]
        return (
            f"Water takes other ways with no more drawn, as if {link} or a pipe in line with it were {state}."
        )
    sentences = {
        BURST: "A steady draw began within hours, and the sensors shifted as a leak here would shift them.",
        GRADUAL_LEAK: "A draw grew over days, and the sensors shifted as a leak here would shift them.",
        WITHDRAWAL: f"Water was drawn here {case.episodes} times, each time for less than a day.",
    }
    return sentences.get(found.kind, "The readings shifted as if less water were drawn here.")
