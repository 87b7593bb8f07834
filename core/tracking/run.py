"""Track every district of a model through some readings, from the start or from saved state."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..baseline.model import Model
from ..events import Detection, Event
from ..fieldwork.work_log import FINDINGS
from ..fieldwork.works import Work
from ..hydraulics.solver import Unsolvable
from ..network.model import Network
from ..sameness import once_each
from ..scada.readings import Readings, stamp
from ..scada.resuming import after_tail, tail_of
from ..support.durations import DAY_S, HOUR_S
from ..support.messages import Message
from ..support.probability import DEFAULT_MIN_PROBABILITY
from ..support.progress import SILENT, Progress
from .model.district import DistrictModel
from .model.interventions import Intervention, interventions_of
from .model.observation import Hour
from .parameters import DEFAULTS, Parameters
from .reporting.events import event_of
from .reporting.inflow_bursts import InflowBurst
from .residuals.hours import hours_of, spans_of
from .session import Logged, Tail, checkpoint, restart, resume, start
from .storage import (
    CHECKPOINT,
    DISTRICT_MODEL,
    HOURS,
    INCIDENTS,
    TAIL,
    TRAINED,
    VERSION,
    upgraded_model,
    upgraded_state,
)
from .workers import share_out

_DAY_COST_S = 0.001
"""Roughly, for each output and ten more."""


def with_parameters(model: Model, parameters: Parameters) -> Model:
    """The model as trained, to be tracked with other parameters."""
    districts = (TRAINED.read(tree) for tree in upgraded_model(model.tracking)["districts"])
    trees = [
        TRAINED.write(replace(district, model=replace(district.model, parameters=parameters)))
        for district in districts
    ]
    return replace(model, tracking={**model.tracking, "version": VERSION, "districts": trees})


def track(
    model: Model,
    readings: Readings,
    frozen: np.ndarray,
    progress: Progress = SILENT,
    state: dict[str, Any] | None = None,
    keep_state: bool = True,
    works: Sequence[Work] = (),
    min_probability: float = DEFAULT_MIN_PROBABILITY,
    inflow_bursts: Sequence[InflowBurst] = (),
) -> Detection:
    """All events so far, and the state from which the next rows give the same events as one long run."""
    trees = upgraded_model(model.tracking)["districts"]
    state = upgraded_state(state, model.tracking) if state else None
    tail = TAIL.read(state["tail"]) if state else None
    readings, frozen, clock = _joined(tail, readings, frozen)
    now_s = int(readings.instants[-1].astype(np.int64))

    def time_of(instant_s: int) -> pd.Timestamp:
        change = max(int(np.searchsorted(clock[:, 0], instant_s, side="right")) - 1, 0)
        return stamp(instant_s, int(clock[change, 1]) if len(clock) else None)

    works = [_with_offset(work, clock) for work in works]
    districts = [DISTRICT_MODEL.read(tree["known"]) for tree in trees]
    spans = list(spans_of(readings, tail.done_s) if tail else spans_of(readings))

    def job(number: int) -> dict[str, Any]:
        tracked = districts[number]
        zones = {model.network.node_zones[node] for node in tracked.district.nodes}
        interventions = interventions_of(works, model.network, model.sensors, tracked.district)
        stored, count = [], 0
        for rows, from_s in spans:
            hours = _hours_in(tracked, readings, frozen, rows, from_s)
            stored.append(HOURS.write(hours))
            count += len(hours)
        return {
            "trained": trees[number],
            "hours": stored,
            "hour_count": count,
            "saved": state["districts"][number] if state else None,
            "keep_state": keep_state,
            "min_probability": min_probability,
            "works": [
                vars(work) for work in works if zones & set(work.zones) and work.action not in FINDINGS
            ],
            "inflow_bursts": [vars(burst) for burst in inflow_bursts if zones & set(burst.zones)],
            # The baseline already holds what was done before its training ended.
            "interventions": [
                vars(intervention)
                for intervention in interventions
                if intervention.end_s > trees[number]["end_s"]
            ],
        }

    # Restoring a district replays its last weeks.
    days = len(readings.instants) * readings.step_s / DAY_S + (DEFAULTS.detection.window_days if state else 0)
    costs_s = [days * _DAY_COST_S * (10 + tracked.output_count) for tracked in districts]
    results = share_out(_follow, model.network, job, costs_s, progress)
    for warning in (warning for result in results for warning in result["warnings"]):
        progress.warn(warning)

    def events_of(key: str) -> tuple[Event, ...]:
        return once_each(
            event_of(model, tracked, incident, now_s, time_of)
            for tracked, result in zip(districts, results)
            for incident in INCIDENTS.read(result[key])
        )

    saved = [result["saved"] for result in results]
    tail = _carried_over(readings, frozen, clock)
    state = {"version": VERSION, "tail": TAIL.write(tail), "districts": saved}
    return Detection(events_of("incidents"), (), state, watchlist=events_of("suspected"))


def _hours_in(
    model: DistrictModel, readings: Readings, frozen: np.ndarray, rows: slice, from_s: int
) -> list[Hour]:
    hours = hours_of(model, readings.rows(rows), frozen[rows])
    return [hour for hour in hours if hour.start_s >= from_s]


def _with_offset(work: Work, clock: np.ndarray) -> Work:
    if work.utc_offset_s is not None or not len(clock):
        return work
    change = max(int(np.searchsorted(clock.sum(axis=1), work.first_s, side="right")) - 1, 0)
    return replace(work, utc_offset_s=int(clock[change, 1]))


def _carried_over(readings: Readings, frozen: np.ndarray, clock: np.ndarray) -> Tail:
    rows = tail_of(readings, frozen, HOUR_S // readings.step_s + 2)
    last_s = int(readings.instants[-1].astype(np.int64))
    done_s = (last_s + min(readings.step_s, HOUR_S)) // HOUR_S * HOUR_S
    return Tail(rows["first_s"], rows["values"], rows["frozen"], done_s, clock)


def _follow(network: Network, job: dict[str, Any], progress: Progress) -> dict[str, Any]:
    """One district's hours, in this process or in a worker."""
    trained, total = TRAINED.read(job["trained"]), job["hour_count"]
    saved = job["saved"] and CHECKPOINT.read(job["saved"])
    logged = Logged(
        [Work(**work) for work in job["works"]],
        [Intervention(**intervention) for intervention in job["interventions"]],
        job["min_probability"],
        [InflowBurst(**burst) for burst in job["inflow_bursts"]],
    )
    session = resume(network, trained, saved, logged) if saved else start(network, trained, logged)
    zone, warnings = network.node_zones[trained.model.district.nodes[0]], []
    for count, hour in enumerate(hour for span in job["hours"] for hour in HOURS.read(span)):
        progress.step(count / total)
        try:
            session.take(hour)
        except (np.linalg.LinAlgError, Unsolvable):
            warnings.append(
                Message(
                    "Zone {zone}: the readings of {time} are too far from the model to follow. Its open "
                    "events are closed, and it starts afresh. Check them.",
                    zone=zone,
                    time=stamp(hour.start_s + hour.utc_offset_s, None),
                )
            )
            session = restart(session, trained, hour.last_s, logged)
    if session.tracker.unsolved > trained.model.parameters.residuals.unsolved_warning_share * total:
        warnings.append(
            Message(
                "Zone {zone}: the hydraulics had no solution in {unsolved} hours, which were skipped. Check "
                "the model, or use the paper's method for that period.",
                zone=zone,
                unsolved=session.tracker.unsolved,
            )
        )
    saved = CHECKPOINT.write(checkpoint(session)) if job["keep_state"] else None
    incidents, suspected = (
        INCIDENTS.write(session.reporter.reported()),
        INCIDENTS.write(session.reporter.suspected()),
    )
    return {"incidents": incidents, "suspected": suspected, "saved": saved, "warnings": warnings}


def _joined(tail: Tail | None, new: Readings, frozen: np.ndarray) -> tuple[Readings, np.ndarray, np.ndarray]:
    seconds = new.instants.astype(np.int64)
    clock = tail.clock if tail else np.zeros((0, 2), dtype=np.int64)
    if new.utc_offset_s is not None:
        changes = np.diff(new.utc_offset_s, prepend=clock[-1, 1] if len(clock) else np.inf) != 0
        clock = np.vstack([clock, np.column_stack([seconds, new.utc_offset_s])[changes]])
    if tail is None:
        return new, frozen, clock
    offsets = None
    if len(tail.clock):
        seconds = tail.first_s + new.step_s * np.arange(len(tail.values))
        offsets = clock[np.searchsorted(clock[:, 0], seconds, side="right") - 1, 1]
    return *after_tail({**vars(tail), "utc_offset_s": offsets}, new, frozen), clock
