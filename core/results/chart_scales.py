"""Ticks and thinning for the charts, shared by the dock and the report. Times are seconds since 1970."""

from __future__ import annotations

import math
from datetime import datetime, timedelta

import numpy as np

from ..scada.quality import runs
from ..support.durations import DAY_S, HOUR_S
from .presentation import PLAIN, Presentation

_MONTH_S = 30.44 * DAY_S
_MONDAY_S = 4 * DAY_S  # 1970 began on a Thursday
_FIXED_STEPS_S = (300, 900, 1800, *(n * HOUR_S for n in (1, 3, 6, 12)), *(n * DAY_S for n in (1, 2, 7, 14)))
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 600)
_EPOCH = datetime(1970, 1, 1)

Ticks = list[tuple[float, str]]


def to_datetime(time_s: float) -> datetime:
    return _EPOCH + timedelta(seconds=round(time_s))


def to_seconds(time: datetime) -> float:
    """A time as its own clock shows it, whatever its offset."""
    return (time.replace(tzinfo=None) - _EPOCH).total_seconds()


def clock_seconds(local: np.ndarray) -> np.ndarray:
    """Wall-clock times as seconds since 1970. The hour that daylight saving doubles stands still."""
    return np.maximum.accumulate(local.astype("datetime64[s]").astype(np.int64)).astype(float)


def time_ticks(start_s: float, end_s: float, most: int, shown: Presentation = PLAIN) -> Ticks:
    """Round times, about `most` at most."""
    least_s = (end_s - start_s) / max(most, 1)
    step_s = next((step for step in _FIXED_STEPS_S if step >= least_s), None)
    if step_s is not None:
        first_s = math.ceil((start_s - _MONDAY_S) / step_s) * step_s + _MONDAY_S
        return [
            (time_s, _day_or_hour(time_s, shown)) for time_s in range(first_s, math.floor(end_s) + 1, step_s)
        ]
    step = next((months for months in _MONTH_STEPS if months * _MONTH_S >= least_s), _MONTH_STEPS[-1])
    months = range(to_datetime(start_s).year * 12, to_datetime(end_s).year * 12 + 12)
    firsts = [datetime(month // 12, month % 12 + 1, 1) for month in months if month % step == 0]
    ticks = [(to_seconds(first), shown.month(first) if step < 12 else f"{first:%Y}") for first in firsts]
    return [tick for tick in ticks if start_s <= tick[0] <= end_s]


def _day_or_hour(time_s: int, shown: Presentation) -> str:
    time = to_datetime(time_s)
    return f"{time:%H:%M}" if time_s % DAY_S else shown.day(time)


def value_ticks(low: float, high: float, most: int, shown: Presentation = PLAIN) -> Ticks:
    least = (high - low) / max(most, 1)
    if not least > 0:
        return [(low, shown.number(low, None))]
    power = 10 ** math.floor(math.log10(least))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least)
    decimals = max(0, -math.floor(math.log10(step)))
    values = [count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return [(value, shown.number(value, decimals)) for value in values]


def cube_root_ticks(top: float, most: int, shown: Presentation = PLAIN) -> Ticks:
    """Round values of T², each placed at its cube root on an axis from 0 to `top`."""
    ticks: Ticks = [(0.0, "0")]
    for factor in (1, 5, 2):  # the roundest get their place first
        for power in range(15):
            value = factor * 10**power
            root = value ** (1 / 3)
            if root <= top and all(abs(root - taken) >= top / max(most, 1) for taken, _ in ticks):
                ticks.append((root, shown.number(value) if value < 1e5 else f"{factor}e{power}"))
    return sorted(ticks)


def cube_root_top(readings: np.ndarray, average: np.ndarray, threshold: np.ndarray) -> float:
    """The top of an axis for these cube roots: it holds average and threshold, but not every spike."""
    readings = readings[np.isfinite(readings)]
    usual = np.percentile(readings, 99) if readings.size else 0
    highest = [np.max(values, initial=1, where=np.isfinite(values)) for values in (average, threshold)]
    return float(max(1.05 * usual, 1.12 * highest[0], 1.5 * highest[1]))


def thin(
    times_s: np.ndarray, values: np.ndarray, start_s: float, end_s: float, columns: int
) -> tuple[np.ndarray, np.ndarray]:
    """The part of a series in view, cut down to the lowest and highest value in each pixel column.

    It looks the same when drawn, peaks and gaps (NaN) included.
    """
    first, last = np.searchsorted(times_s, [start_s, end_s])
    span = slice(max(first - 1, 0), last + 1)
    times_s, values = times_s[span], values[span]
    if len(times_s) <= 2 * columns:
        return times_s, values
    starts = np.unique(np.searchsorted(times_s, np.linspace(times_s[0], times_s[-1], columns + 1)[:-1]))
    extremes = np.column_stack([np.fmin.reduceat(values, starts), np.fmax.reduceat(values, starts)])
    return np.repeat(times_s[starts], 2), extremes.ravel()


def corners(points: np.ndarray) -> np.ndarray:
    """A line's points, shape (points, 2), less those inside a level stretch, so that dashes run on."""
    level = np.zeros(len(points), dtype=bool)
    level[1:-1] = (points[1:-1, 1] == points[:-2, 1]) & (points[1:-1, 1] == points[2:, 1])
    return points[~level]


def true_spans(times_s: np.ndarray, flags: np.ndarray) -> np.ndarray:
    """The start and end in s of each run of true flags, shape (runs, 2). A run lasts until the next time."""
    return times_s[np.minimum(runs(flags.astype(bool)), len(times_s) - 1)]


def padded_range(values: np.ndarray) -> tuple[float, float]:
    """An axis that holds the values with a little room."""
    values = values[np.isfinite(values)]
    low, high = (float(values.min()), float(values.max())) if values.size else (0.0, 0.0)
    room = 0.08 * (high - low) or 0.5
    return low - room, high + room
