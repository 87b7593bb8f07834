"""Track every district of a model through some readings, from the start or from saved state."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..baseline.model import Model
from ..durations import DAY_S, HOUR_S
from ..events import SENSOR_FAULT, Event
from ..hydraulics.solver import Unsolvable
from ..network.model import Network
from ..progress import SILENT, Progress
from ..scada.readings import Readings, stamp
from ..workers import share_out
from .cases import Case
from .describe import event_of
from .hours import Hour, hours_of
from .knowledge import Knowledge
from .records import from_tree, list_from_tree, to_tree
from .session import Trained, restart, restore, save, start
from .window import WINDOW_DAYS

_UNSOLVED_SHARE = 0.02
_DAY_COST_S = 0.001
"""Roughly, for each output and ten more."""


@dataclass(frozen=True, eq=False)
class _Tail:
    """The last rows, which may belong to an hour that is not complete, and the clock's changes so far."""

    first_s: int
    values: np.ndarray
    frozen: np.ndarray
    done_s: int
    clock: np.ndarray
    """Rows of a time and the UTC offset from then on; none where the clock is as written."""


def untracked_zones(model: Model) -> dict[str, str]:
    """The zones that need the paper's method, and why."""
    unprepared = dict.fromkeys(
        (sensor.zone for sensor in model.sensors), "tracking needs a model trained on real readings"
    )
    return dict(model.tracking.get("untracked", unprepared))


def track(
    model: Model,
    readings: Readings,
    frozen: np.ndarray,
    progress: Progress = SILENT,
    state: dict[str, Any] | None = None,
    keep_state: bool = True,
) -> tuple[list[Event], dict[str, Any]]:
    """All events so far, and the state from which the next rows give the same events as one long run."""
    tail = from_tree(_Tail, state["tail"]) if state else None
    readings, frozen, clock = _joined(tail, readings, frozen)
    now_s = int(readings.instants[-1].astype(np.int64))

    def time_of(instant_s: int) -> pd.Timestamp:
        change = max(int(np.searchsorted(clock[:, 0], instant_s, side="right")) - 1, 0)
        return stamp(instant_s, int(clock[change, 1]) if len(clock) else None)

    trees = model.tracking.get("districts", [])
    knowledge = [from_tree(Knowledge, tree["known"]) for tree in trees]

    def job(number: int) -> dict[str, Any]:
        known = knowledge[number]
        hours = hours_of(known.district, known.typical, known.coverage, readings, frozen)
        return {
            "trained": trees[number],
            "hours": to_tree([hour for hour in hours if tail is None or hour.start_s >= tail.done_s]),
            "saved": state["districts"][number] if state else None,
            "keep_state": keep_state,
        }

    # Restoring a district replays its last weeks.
    days = len(readings.instants) * readings.step_s / DAY_S + (WINDOW_DAYS if state else 0)
    costs_s = [days * _DAY_COST_S * (10 + len(known.gain)) for known in knowledge]
    events, results = [], share_out(_follow, model.network, job, costs_s, progress)
    for known, result in zip(knowledge, results):
        for warning in result["warnings"]:
            progress.warn(warning)
        cases = list_from_tree(Case, result["cases"])
        events += [event_of(model, known, case, now_s, time_of) for case in cases]
    saved = [result["saved"] for result in results]
    return _once_each(events), {"tail": to_tree(_tail_of(readings, frozen, clock)), "districts": saved}


def _tail_of(readings: Readings, frozen: np.ndarray, clock: np.ndarray) -> _Tail:
    rows = slice(-(HOUR_S // readings.step_s + 2), None)
    seconds = readings.instants[rows].astype(np.int64).tolist()
    done_s = (seconds[-1] + min(readings.step_s, HOUR_S)) // HOUR_S * HOUR_S
    return _Tail(seconds[0], readings.values[rows].copy(), frozen[rows].copy(), done_s, clock)


def _follow(network: Network, job: dict[str, Any], progress: Progress) -> dict[str, Any]:
    """One district's hours, in this process or in a worker."""
    trained, hours = from_tree(Trained, job["trained"]), list_from_tree(Hour, job["hours"])
    reporter = restore(network, trained, job["saved"]) if job["saved"] else start(network, trained)
    zone, warnings = network.node_zones[trained.known.district.nodes[0]], []
    for count, hour in enumerate(hours):
        progress.step(count / len(hours))
        try:
            reporter.take(hour)
        except (np.linalg.LinAlgError, Unsolvable):
            warnings.append(
                f"Zone {zone}: the readings of {stamp(hour.start_s + hour.utc_offset_s, None)} are too far "
                "from the model to follow. Its open events are closed, and it starts afresh. Check them."
            )
            reporter = restart(reporter, trained, hour.last_s)
    if reporter.tracker.unsolved > _UNSOLVED_SHARE * len(hours):
        warnings.append(
            f"Zone {zone}: the hydraulics had no solution in {reporter.tracker.unsolved} hours, which were "
            "skipped. Check the model, or use the paper's method for that period."
        )
    saved = save(reporter) if job["keep_state"] else None
    return {"cases": to_tree(reporter.current_cases()), "saved": saved, "warnings": warnings}


def _joined(tail: _Tail | None, new: Readings, frozen: np.ndarray) -> tuple[Readings, np.ndarray, np.ndarray]:
    seconds = new.instants.astype(np.int64)
    clock = tail.clock if tail else np.zeros((0, 2), dtype=np.int64)
    if new.utc_offset_s is not None:
        changes = np.diff(new.utc_offset_s, prepend=clock[-1, 1] if len(clock) else np.inf) != 0
        clock = np.vstack([clock, np.column_stack([seconds, new.utc_offset_s])[changes]])
    if tail is None:
        return new, frozen, clock
    gap = ((0, (seconds[0] - tail.first_s) // new.step_s - len(tail.values)), (0, 0))
    values = np.vstack([np.pad(tail.values, gap, constant_values=np.nan), new.values])
    seconds = tail.first_s + new.step_s * np.arange(len(values))
    offsets = clock[np.searchsorted(clock[:, 0], seconds, side="right") - 1, 1] if len(clock) else None
    joined = Readings(new.sensors, seconds.astype("datetime64[s]"), new.step_s, values, offsets)
    return joined, np.vstack([np.pad(tail.frozen, gap), frozen]), clock


def _once_each(events: list[Event]) -> list[Event]:
    """A meter between two districts is seen from both, and its fault is one event."""
    kept: list[Event] = []
    for event in sorted(events, key=lambda event: event.reported):
        repeated = (event.first_kind or event.kind) == SENSOR_FAULT and any(
            other.kind == SENSOR_FAULT
            and other.sensor == event.sensor
            and (other.ended is None or other.ended > event.reported)
            for other in kept
        )
        if not repeated:
            kept.append(event)
    return kept
