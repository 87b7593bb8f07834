"""A report's period in whole days of the local clock, and the one before it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..events import ZoneDays
from ..scada.period import Time, parse_time
from ..scada.readings import Readings
from ..support.durations import DAY_S
from ..support.errors import InputError


@dataclass(frozen=True, eq=False)
class Calendar:
    """The days that have readings, counted from the first. `day_of_row` has shape (rows,)."""

    dates: np.ndarray
    day_of_row: np.ndarray
    lengths_d: np.ndarray
    """The share of each day that has rows, shape (days,). A change of clock can make it over 1."""

    def day_at(self, time: pd.Timestamp) -> float:
        """With the time of day as its fraction."""
        return (time.tz_localize(None) - pd.Timestamp(self.dates[0])) / pd.Timedelta(days=1)

    def sums(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self.day_of_row, values, len(self.dates))


def calendar_of(readings: Readings) -> Calendar:
    days = np.maximum.accumulate(readings.local.astype("datetime64[D]").astype(np.int64))
    dates = np.arange(days[0], days[-1] + 1).astype("datetime64[D]")
    return Calendar(dates, days - days[0], np.bincount(days - days[0]) * readings.step_s / DAY_S)


def asked_days(calendar: Calendar, start: Time, end: Time) -> range:
    """Both dates count whole. The days may reach beyond the readings, but must hold some."""
    first, last = (
        default if time is None else int(np.floor(calendar.day_at(time)))
        for time, default in ((parse_time(start), 0), (parse_time(end), len(calendar.dates) - 1))
    )
    if start and end and first > last:
        raise InputError(
            "The period starts at {start}, after its end at {end}. Swap the two.", start=start, end=end
        )
    if last < 0 or first >= len(calendar.dates):
        raise InputError(
            "The study has no readings in that period. They run from {dates} to {dates2}. Choose a period "
            "within that.",
            dates=calendar.dates[0],
            dates2=calendar.dates[-1],
        )
    return range(first, last + 1)


def days_before(calendar: Calendar, days: range) -> range:
    """As many calendar months, if the period is whole months, and else as many days."""
    bounds = calendar.dates[0] + np.array([days.start, days.stop])
    first, stop = months = bounds.astype("datetime64[M]")
    if (months == bounds).all():
        return range(int((first - (stop - first) - calendar.dates[0]).astype(int)), days.start)
    return range(days.start - len(days), days.start)


def days_until(days: ZoneDays, last: np.datetime64) -> ZoneDays | None:
    kept = int(np.searchsorted(days.dates, last, "right"))
    return (
        replace(days, **{name: daily[:kept] for name, daily in vars(days).items() if name != "zones"})
        if kept
        else None
    )


def with_readings(calendar: Calendar, days: range) -> slice:
    first, stop = np.clip([days.start, days.stop], 0, len(calendar.dates)).tolist()
    return slice(first, stop)
