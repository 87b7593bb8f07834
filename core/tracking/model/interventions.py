"""Logged work as the filter sees it: hours that say nothing, and what may be different after them.

A new logger or setting is a jump of a nuisance state, and a closed valve is a track of a shut pipe.
The log gives the time and the place, and the readings the size. A logged value would be on another datum.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...fieldwork.work_log import LEAK_FOUND, OPERATIONS, SENSOR_REPLACED, SETTING, VALVE_CLOSED, VALVE_OPENED
from ...fieldwork.works import SLACK_S, Work
from ...hydraulics.district import HEAD, District
from ...network.model import Network, Sensor
from ...support.durations import HOUR_S
from .observation import Hour


@dataclass(frozen=True)
class Intervention:
    start_s: int
    end_s: int
    renewed: list[int] = field(default_factory=list)  # the outputs of a replaced sensor
    heads: list[int] = field(default_factory=list)  # the inputs that may have a new setting
    shut: list[int] = field(default_factory=list)  # conduits
    opened: list[int] = field(default_factory=list)
    leaking: list[int] = field(default_factory=list)  # the conduit on which a crew found a leak

    def ends_between(self, earlier_s: int, later_s: int) -> bool:
        return earlier_s < self.end_s <= later_s


def return_of(row: Sequence[int]) -> Intervention:
    """Loggers that come back after an absence count as replaced. The row has the time, then the outputs."""
    return Intervention(row[0], row[0], list(row[1:]))


def interventions_of(
    works: Sequence[Work], network: Network, sensors: Sequence[Sensor], district: District
) -> list[Intervention]:
    """Those in this district. The works' offsets from UTC must be filled in."""
    zones = {network.node_zones[node] for node in district.nodes}
    names = np.array([sensors[sensor].name if sensor >= 0 else "" for sensor in district.output_sensor])
    found = []
    for work in works:
        first_s, last_s = work.span_s(0)
        start_s, end_s = first_s - SLACK_S, last_s + SLACK_S
        if work.action == SENSOR_REPLACED and work.sensor in names:
            found.append(Intervention(start_s, end_s, np.flatnonzero(names == work.sensor).tolist()))
        elif work.action == LEAK_FOUND and len(work.links) == 1 and work.links[0] in district.links:
            known_s = -(-last_s // HOUR_S) * HOUR_S  # between two hours, so that it spoils none
            found.append(
                Intervention(
                    known_s, known_s, leaking=np.flatnonzero(district.links == work.links[0]).tolist()
                )
            )
        elif work.action in OPERATIONS and zones & set(work.zones):
            # A node names no one pipe.
            conduits = (
                np.flatnonzero(district.links == work.links[0]).tolist() if len(work.links) == 1 else []
            )
            found.append(
                Intervention(
                    start_s,
                    end_s,
                    heads=_heads_set_by(work, network, district) if work.action == SETTING else [],
                    shut=conduits if work.action == VALVE_CLOSED else [],
                    opened=conduits if work.action == VALVE_OPENED else [],
                )
            )
    return found


def _heads_set_by(work: Work, network: Network, district: District) -> list[int]:
    heads = np.flatnonzero(district.input_kind == HEAD)
    at_work = np.isin(district.input_element[heads], network.link_nodes[work.links])
    return (heads[at_work] if work.links else heads).tolist()


def undisturbed(hour: Hour, interventions: Sequence[Intervention]) -> Hour | None:
    """The hour without what work in progress spoils: one sensor, or all."""
    for intervention in interventions:
        if intervention.start_s < hour.start_s + HOUR_S and hour.start_s < intervention.end_s:
            if not intervention.renewed:
                return None
            values, trend = hour.values.copy(), hour.trend.copy()
            values[intervention.renewed], trend[intervention.renewed] = np.nan, 0.0
            hour = replace(hour, values=values, trend=trend)
    return hour
