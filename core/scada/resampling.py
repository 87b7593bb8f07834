"""All sensors' histories as one regular table."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..network.model import Network
from ..support.durations import DAY_S
from ..support.errors import InputError
from ..support.progress import Progress
from . import grid, quality
from .cleaning import History, impossible
from .export import MAX_READINGS
from .options import ScadaOptions
from .readings import stamp
from .spikes import find_moves, learn_leap
from .volumes import interval_flows_m3h, is_per_interval, learn_volumes, total_flows_m3h

_STRAY_GAP_S = 366 * DAY_S
_STRAY_SHARE = 0.01
_MOST_STRAYS = 24


@dataclass(frozen=True, eq=False)
class Resampled:
    instants_s: np.ndarray
    step_s: int
    phase_s: int
    values: np.ndarray
    """The readings in m or m³/h, instant × sensor."""
    set_aside: np.ndarray
    """True where `values` is empty because its reading was set aside."""
    own_steps_s: list[int]
    habits: dict[str, dict[str, float]]


def resample(
    histories: Sequence[History],
    network: Network,
    options: ScadaOptions,
    step_s: int | None,
    progress: Progress,
) -> Resampled:
    for history in histories:
        _drop_strays(history)
    own_steps_s = [grid.own_step_s(history.instants_s) for history in histories]
    if step_s is not None and step_s <= 0:
        raise InputError("The step must be longer than zero.")
    step_s = int(step_s or grid.common_step_s(own_steps_s))
    present = [history for history in histories if len(history.instants_s)]
    phase_s = options.phase_s
    if phase_s is None:
        phase_s = grid.common_phase_s([history.instants_s for history in present], step_s)
    rows_s = _rows_s(present, step_s, phase_s, len(histories))
    values = np.full((len(rows_s), len(histories)), np.nan, order="F")
    set_aside = np.zeros(values.shape, dtype=bool, order="F")
    habits = {name: dict(known) for name, known in options.habits.items()}
    movers = {history.sensor.zone: np.zeros(len(rows_s), dtype=np.int16) for history in histories}
    leaps = []
    every_row = np.arange(len(rows_s))
    for column, history in enumerate(histories):
        progress.step(column / len(histories))
        if not len(history.instants_s):
            continue
        sensor = history.sensor
        regular = np.array_equal(history.instants_s, rows_s)
        instants_s = rows_s if regular else grid.on_time(history.instants_s, step_s, phase_s)
        learning = sensor.name not in habits
        learned = habits.setdefault(sensor.name, {"hold_s": grid.hold_s(instants_s)} if learning else {})
        standing_s = max(step_s, 60 * options.hold_minutes or learned.get("hold_s", 0))
        latest, fresh = (
            (every_row, every_row) if regular else grid.latest_readings(instants_s, rows_s, standing_s)
        )
        if history.counts_up:
            learned.update(learn_volumes(history) if learning else {})
            _to_flows(history, latest[fresh], learned, standing_s, network)
        values[:, column] = history.values if regular else np.append(history.values, np.nan)[latest]
        set_aside[:, column] = np.isnan(values[:, column]) & (latest >= 0)
        if set_aside[:, column].any():
            fresh = fresh[~set_aside[fresh, column]]
        rows = slice(None) if len(fresh) == len(rows_s) else fresh  # a slice copies nothing
        usable = values[:, column][rows]
        if learning:
            link = network.link_index.get(sensor.element) if sensor.kind == "flow" else None
            is_pump = link is not None and network.link_kinds[link] == "pump"
            learned["leap"] = learn_leap(usable, max(step_s, own_steps_s[column]), sensor.kind, is_pump)
        moved, leapt = find_moves(rows_s[rows], usable, standing_s, learned.get("leap", 0))
        movers[sensor.zone][fresh[moved]] += 1
        leaps += [(column, row, _standing_until(latest, row)) for row in fresh[leapt]]
    for column, row, stop in leaps:
        sensor = histories[column].sensor
        dropout = sensor.kind != "flow" and values[row, column] == 0  # these hit a whole station at once
        if movers[sensor.zone][row] < 2 or dropout:
            values[row:stop, column] = np.nan
            set_aside[row:stop, column] = True
            histories[column].set_aside[quality.SPIKE] += 1
    return Resampled(rows_s, step_s, phase_s, values, set_aside, own_steps_s, habits)


def _standing_until(latest: np.ndarray, row: int) -> int:
    stop = row + 1
    while stop < len(latest) and latest[stop] == latest[row]:
        stop += 1
    return stop


def _to_flows(
    history: History, used: np.ndarray, habits: Mapping[str, float], standing_s: float, network: Network
) -> None:
    used = used[~np.isnan(history.values[used])]
    if is_per_interval(history, habits):
        usual_s = habits.get("interval_s") or habits.get("hold_s") or standing_s
        flows_m3h = interval_flows_m3h(history, usual_s)[used]
    else:
        flows_m3h = total_flows_m3h(history, used, 2 * standing_s, bool(habits.get("rests", True)))
    history.drop(flows_m3h, impossible(flows_m3h, history.sensor, network), quality.IMPOSSIBLE)
    history.values = np.full(len(history.values), np.nan)
    history.values[used] = flows_m3h


def _drop_strays(history: History) -> None:
    """A few readings dated years before the others come from a logger whose clock was reset."""
    instants_s = history.instants_s
    few = min(int(_STRAY_SHARE * len(instants_s)) + (len(instants_s) > 10), _MOST_STRAYS)
    keep = slice(0, len(instants_s))
    for gap in np.flatnonzero(np.diff(instants_s) > _STRAY_GAP_S) + 1:
        if gap <= few:
            keep = slice(gap, keep.stop)
        elif len(instants_s) - gap <= min(few, 3):
            keep = slice(keep.start, min(gap, keep.stop))
    history.instants_s, history.values = instants_s[keep], history.values[keep]
    history.set_aside[quality.STRAY] += len(instants_s) - len(history.instants_s)


def _rows_s(histories: Sequence[History], step_s: int, phase_s: int, columns: int) -> np.ndarray:
    """From the first row that has a reading, to the last that no later reading could change."""
    first_s = min(int(grid.on_time(history.instants_s[:1], step_s, phase_s)[0]) for history in histories)
    last_s = max(int(history.instants_s[-1]) for history in histories)
    first_s += (phase_s - first_s) % step_s
    own_s = min(int(np.diff(history.instants_s[-2:]).max(initial=0)) or step_s for history in histories)
    last_s = max(first_s, last_s + min(grid.MAX_LATENESS_S, min(own_s, step_s) // 3))
    if ((last_s - first_s) // step_s + 1) * max(columns, 10) > MAX_READINGS:
        raise InputError(
            "The exports run from {time} to {time2}, which for these sensors and a step of {duration} is "
            "past the limit of {max_readings:,} values. Look for a wrong date, or run a shorter period.",
            time=stamp(first_s, None),
            time2=stamp(last_s, None),
            duration=quality.duration_text(step_s),
            max_readings=MAX_READINGS,
        )
    return np.arange(first_s, last_s + 1, step_s, dtype=np.int64)
