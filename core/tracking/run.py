"""Track every district of a model through some readings, from the start or from saved state."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..baseline.model import Model
from ..detection.events import SENSOR_FAULT, Event
from ..hydraulics.solver import Unsolvable
from ..progress import SILENT, Progress
from ..scada.readings import Readings, stamp
from .describe import event_of
from .hours import Hour, hours_of
from .knowledge import HOUR_S
from .records import from_tree, to_tree
from .reporter import Reporter
from .session import Trained, restart, restore, save, start
from .threads import on_one_thread

_UNSOLVED_SHARE = 0.02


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


@on_one_thread
def track(
    model: Model,
    readings: Readings,
    frozen: np.ndarray,
    progress: Progress = SILENT,
    state: dict[str, Any] | None = None,
) -> tuple[list[Event], dict[str, Any]]:
    """All events so far, and the state from which the next rows give the same events as one long run."""
    tail = from_tree(_Tail, state["tail"]) if state else None
    readings, frozen, clock = _joined(tail, readings, frozen)
    now_s = int(readings.instants[-1].astype(np.int64))

    def time_of(instant_s: int) -> pd.Timestamp:
        change = max(int(np.searchsorted(clock[:, 0], instant_s, side="right")) - 1, 0)
        return stamp(instant_s, int(clock[change, 1]) if len(clock) else None)

    trees = model.tracking.get("districts", [])
    events, saved = [], []
    costs = np.cumsum([0, *(10 + len(tree["known"]["gain"]) for tree in trees)])
    for number, tree in enumerate(trees):
        stage = progress.part(costs[number] / costs[-1], costs[number + 1] / costs[-1])
        trained = from_tree(Trained, tree)
        known = trained.known
        hours = hours_of(known.district, known.typical, known.coverage, readings, frozen)
        hours = [hour for hour in hours if tail is None or hour.start_s >= tail.done_s]
        reporter = (
            restore(model.network, trained, state["districts"][number])
            if state
            else start(model.network, trained)
        )
        reporter = _follow(model, trained, reporter, hours, stage)
        events += [event_of(model, known, case, now_s, time_of) for case in reporter.current_cases()]
        saved.append(save(reporter))
    return _once_each(events), {"tail": to_tree(_tail_of(readings, frozen, clock)), "districts": saved}


def _tail_of(readings: Readings, frozen: np.ndarray, clock: np.ndarray) -> _Tail:
    rows = slice(-(HOUR_S // readings.step_s + 2), None)
    seconds = readings.instants[rows].astype(np.int64).tolist()
    done_s = (seconds[-1] + min(readings.step_s, HOUR_S)) // HOUR_S * HOUR_S
    return _Tail(seconds[0], readings.values[rows].copy(), frozen[rows].copy(), done_s, clock)


def _follow(
    model: Model, trained: Trained, reporter: Reporter, hours: list[Hour], progress: Progress
) -> Reporter:
    zone = model.network.node_zones[trained.known.district.nodes[0]]
    for count, hour in enumerate(hours):
        progress.step(count / len(hours))
        try:
            reporter.take(hour)
        except (np.linalg.LinAlgError, Unsolvable):
            progress.warn(
                f"Zone {zone}: the readings of {stamp(hour.start_s + hour.utc_offset_s, None)} are too far "
                "from the model to follow. Its open events are closed, and it starts afresh. Check them."
            )
            reporter = restart(reporter, trained, hour.last_s)
    if reporter.tracker.unsolved > _UNSOLVED_SHARE * len(hours):
        progress.warn(
            f"Zone {zone}: the hydraulics had no solution in {reporter.tracker.unsolved} hours, which were "
            "skipped. Check the model, or use the paper's method for that period."
        )
    return reporter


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
