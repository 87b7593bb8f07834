"""Readings as one row an hour, in the order of a district's outputs."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...hydraulics.district import BALANCE, FLOW, LEVEL, OUTSIDE, STORAGE, District
from ...hydraulics.tanks import tank_inflow_m3h
from ...scada.hourly import HourRows
from ...scada.readings import Readings
from ...support.durations import DAY_S, HOUR_S
from ..model.district import DistrictModel
from ..model.observation import OPEN_AIR, STOOD_STILL, Hour
from ..parameters import Residuals

_SPAN_S = 28 * DAY_S


def spans_of(readings: Readings, from_s: int | None = None) -> Iterator[tuple[slice, int]]:
    """The rows of a few weeks at a time, which bounds the memory, and when each span's first hour starts.

    Each has the row before it too, for the tanks' change of level.
    """
    seconds = readings.instants.astype(np.int64)
    first_s = int(seconds[0]) // HOUR_S * HOUR_S if from_s is None else from_s
    for start_s in range(first_s, int(seconds[-1]) + 1, _SPAN_S):
        first, stop = np.searchsorted(seconds, [start_s, start_s + _SPAN_S]).tolist()
        yield slice(max(first - 1, 0), stop), start_s


def output_rows(district: District, readings: Readings) -> np.ndarray:
    """Each row as the district's outputs."""
    rows = readings.values[:, district.output_sensor]
    rows[:, district.output_kind == BALANCE] = 0.0
    for output, curve in zip(np.flatnonzero(district.output_kind == STORAGE), district.tank_curves):
        rows[:, output] = tank_inflow_m3h(rows[:, output], curve, readings.step_s)
    return rows


def without_pressure(rows: np.ndarray, pressurised: np.ndarray, tuned: Residuals) -> np.ndarray:
    """Where a logger that should be under pressure reads the open air: it is off its main, or that is dry."""
    aired = np.zeros(rows.shape, dtype=bool)
    aired[:, pressurised] = rows[:, pressurised] < tuned.open_air_m
    return aired


def hours_of(model: DistrictModel, readings: Readings, frozen: np.ndarray) -> list[Hour]:
    """The hours that are complete.

    Head loss is not linear, so a mean across a pump's start matches no state of the network. Each hour
    therefore takes only the rows in its most common state.
    """
    district, tuned = model.district, model.parameters.residuals
    seconds = readings.instants.astype(np.int64)
    by_hour = HourRows(seconds)
    starts, lengths, lasts = by_hour.starts, by_hour.lengths, by_hour.lasts
    rows = output_rows(district, readings)
    stuck = frozen[:, district.output_sensor] & (district.output_kind != BALANCE)
    aired = without_pressure(rows, model.pressurised, tuned)
    rows[stuck | aired] = np.nan
    # A lone zero is a glitch of the telemetry.
    aired = np.logical_or.reduceat(aired, starts) & np.logical_and.reduceat(np.isnan(rows), starts)

    states = _states(district, model.typical, rows, tuned)
    used = _commonest(states, starts, lengths)
    switched = np.diff(states, prepend=states[0]) != 0
    rows[np.ix_(switched, district.output_kind == STORAGE)] = np.nan
    rows[~used] = np.nan
    present, used_count, values = ~np.isnan(rows), by_hour.counts(used), by_hour.means(rows)
    values[by_hour.counts(present) < tuned.least_coverage * model.coverage * used_count[:, None]] = np.nan
    rows[~present] = 0.0

    place = np.arange(len(rows)) - np.repeat(starts, lengths)
    place = (place - np.repeat(np.add.reduceat(place * used, starts) / used_count, lengths)) * used
    deviations = (rows - np.repeat(np.nan_to_num(values), lengths, axis=0)) * present
    norms = np.sqrt(np.add.reduceat(place**2, starts) * used_count) + 1e-9
    trends = np.add.reduceat(deviations * place[:, None], starts) / norms[:, None] * ~np.isnan(values)

    offsets = np.zeros(len(starts), int) if readings.utc_offset_s is None else readings.utc_offset_s[lasts]
    shares = np.minimum(used_count * readings.step_s / HOUR_S, 1.0)
    starts_s, lasts_s = (by_hour.numbers * HOUR_S).tolist(), seconds[lasts].tolist()
    outages = np.where(aired, OPEN_AIR, STOOD_STILL * stuck[lasts]).astype(np.int8)
    hours = list(map(Hour, starts_s, lasts_s, offsets.tolist(), values, trends, shares.tolist(), outages))
    return hours if (seconds[-1] + readings.step_s) // HOUR_S > by_hour.numbers[-1] else hours[:-1]


def _states(district: District, typical: np.ndarray, rows: np.ndarray, tuned: Residuals) -> np.ndarray:
    """One number for each mix of running pumps and shut tanks. Blanks the level of a shut tank."""
    metered = (district.output_kind == FLOW) & (district.output_input != OUTSIDE)
    flags = [
        np.abs(rows[:, output]) > tuned.running_share * typical[output] for output in np.flatnonzero(metered)
    ]
    for output, (levels, _) in zip(np.flatnonzero(district.output_kind == LEVEL), district.tank_curves):
        # A full or empty tank is cut off, and its level no longer holds the network's head.
        shut = (np.abs(rows[:, output, None] - levels[[0, -1]]) < tuned.tank_limit_m).any(axis=1)
        rows[shut, output] = np.nan
        flags.append(shut)
    states = np.zeros(len(rows), dtype=np.int64)
    for flag in flags:
        states = states * 3 + flag
    return states


def _commonest(states: np.ndarray, starts: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    used = np.ones(len(states), dtype=bool)
    mixed = np.maximum.reduceat(states, starts) != np.minimum.reduceat(states, starts)
    for start, length in zip(starts[mixed].tolist(), lengths[mixed].tolist()):
        in_hour = states[start : start + length]
        values = in_hour.tolist()
        used[start : start + length] = in_hour == max(reversed(values), key=values.count)
    return used
