"""A sensor has one incident, however its fault comes and goes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...events import SENSOR_FAULT
from ...hydraulics.district import STORAGE
from ...support.durations import DAY_S
from ..estimation.window import Window
from ..model.memory import TrackerState
from ..model.observation import Hour
from .incidents import OFF_MAIN, Diagnosis, Incident
from .logged import was_replaced

_OUTAGE_PROBABILITY = 0.99
"""A sensor that stands still or reads no pressure is seen directly; a main may be dry once in a while."""


def fault_of(window: Window, incidents: list[Incident], output: int, hour: Hour) -> int | None:
    """The place of the sensor's open or recent incident."""
    since_s = hour.start_s - window.parameters.lifecycle.episode_gap_days * DAY_S
    for number, incident in reversed(list(enumerate(incidents))):
        if incident.latest.kind == SENSOR_FAULT and incident.latest.element == output:
            is_recent = incident.reported_s and (incident.ended_s or np.inf) > since_s
            is_same = is_recent and not was_replaced(output, incident, hour, window.interventions)
            return number if is_same else None
    return None


def note_outages(window: Window, state: TrackerState, incidents: list[Incident], hour: Hour) -> None:
    """A sensor that is set aside takes over the incident of any fault that it had before."""
    out = {
        incident.latest.element: incident
        for incident in incidents
        if incident.latest.is_outage and not incident.ended_s
    }
    for output, incident in out.items():
        if not hour.outages[output] and np.isfinite(hour.values[output]):
            incident.ended_s = hour.start_s
    for output in hour.outages.nonzero()[0].tolist():
        found = Diagnosis(SENSOR_FAULT, -int(hour.outages[output]), output, hour.last_s)
        found = replace(found, probability=_OUTAGE_PROBABILITY)
        # One that has not been on its main lately is in the store or the van, and training names it.
        watched = state.last_read_s and hour.start_s - state.last_read_s[output] < DAY_S
        in_hand = any(output in back and hour.start_s - back_s < DAY_S for back_s, *back in state.returns)
        idle = found.family == OFF_MAIN and (in_hand or not watched)
        if output in out or idle or window.model.district.output_kind[output] == STORAGE:
            continue
        if (number := fault_of(window, incidents, output, hour)) is None:
            incidents.append(Incident(found, found, hour.last_s))
        else:
            incidents[number].latest, incidents[number].ended_s = found, 0
