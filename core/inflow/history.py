"""The zones' inflows by the hour and by the day, taken apart into pattern and level."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from .habits import Habits, day_level, learn_day, median, weekday_of
from .parameters import Parameters

WEEK_H = 168
KEPT_DAYS, LEAD_DAYS = 18, 42
"""Hours are kept this long: the longest window and the days before it. Days begin that long before."""
_NIGHT, _DAYTIME = slice(1, 5), slice(9, 17)
_HOURLY = ("flow", "pattern", "level", "weight")
_DAILY = ("day_levels", "night_flows", "daytime_flows", "day_patterns", "day_wanders")


class History:
    """Hours and days count from 1970 on the local clock. Columns are zones, and flows are in m³/h."""

    def __init__(self, habits: Habits, first_day: int, last_day: int, saved: Mapping[str, Any]) -> None:
        """Room up to `last_day`, after what was `saved`. With nothing saved it begins on `first_day`."""
        self.habits = habits
        self.first_hour: int = saved.get("first_hour", 24 * (first_day - KEPT_DAYS))
        self.first_day: int = saved.get("first_day", first_day - LEAD_DAYS)
        self.next_hour: int = saved.get("next_hour", 24 * first_day)

        def room(name: str, rows: int, empty: float) -> np.ndarray:
            array, kept = np.full((rows, len(habits.mean)), empty, dtype=np.float32), saved.get(name, ())
            array[: len(kept)] = np.reshape(kept, (-1, array.shape[1]))
            return array

        hours, days = 24 * (last_day + 1) - self.first_hour, last_day + 1 - self.first_day
        self.flow, self.pattern = room("flow", hours, np.nan), room("pattern", hours, np.nan)
        self.level = room("level", hours, 0)
        """The flow less the pattern, with short draws cut off."""
        self.weight = room("weight", hours, 0)
        """1 / spread², and 0 with no reading."""
        self.day_levels, self.night_flows, self.daytime_flows, self.day_patterns, self.day_wanders = (
            room(name, days, np.nan) for name in _DAILY
        )
        self.spread = np.empty((0, len(habits.mean)))
        """The habits' hourly spread on the day of the hours last added."""
        self._sums = np.zeros((hours + 1, 3, len(habits.mean)))
        self._add_up(slice(0, self.next_hour - self.first_hour))

    def saved(self) -> dict[str, Any]:
        first_hour = max(24 * (self.next_hour // 24 - KEPT_DAYS), self.first_hour)
        rows = self.rows(first_hour, self.next_hour)
        return {
            "first_hour": first_hour,
            "first_day": self.first_day,
            "next_hour": self.next_hour,
            **{name: getattr(self, name)[rows].copy() for name in _HOURLY},
            **{name: getattr(self, name) for name in _DAILY},
        }

    def rows(self, first_hour: int, stop_hour: int) -> slice:
        return slice(max(first_hour - self.first_hour, 0), max(stop_hour - self.first_hour, 0))

    def days(self, first_day: int, stop_day: int) -> slice:
        return slice(max(first_day - self.first_day, 0), max(stop_day - self.first_day, 0))

    def add(self, flow: np.ndarray, p: Parameters) -> None:
        """The next hours, all of one day."""
        day, first = divmod(self.next_hour, 24)
        hours, rows = slice(first, first + len(flow)), self.rows(self.next_hour, self.next_hour + len(flow))
        self.spread = self.habits.hourly_spread(p)
        spread = self.spread[hours]
        self.flow[rows], self.pattern[rows] = flow, self.habits.pattern[weekday_of(day), hours]
        # An hour may stand only a few spreads beyond both yesterday's level and the two hours before it.
        wider = slice(rows.start - 2, rows.stop)
        raw, yesterday = self.flow[wider] - self.pattern[wider], self.day_levels[day - 1 - self.first_day]
        highest = np.fmax(np.fmin(raw[:-2], raw[1:-1]), yesterday) + p.spike * spread
        lowest = np.fmin(np.fmax(raw[:-2], raw[1:-1]), yesterday) - p.spike * spread
        read = np.isfinite(flow)
        self.level[rows] = np.where(read, np.fmax(np.fmin(raw[2:], highest), lowest), 0)
        self.weight[rows] = read / spread**2
        self._add_up(rows)
        self.next_hour += len(flow)

    def close_day(self, p: Parameters) -> None:
        """Sum up the day whose last hour was just added, and learn from it."""
        rows, day = self.rows(self.next_hour - 24, self.next_hour), self.next_hour // 24 - 1
        at, flow, pattern = day - self.first_day, self.flow[rows], self.pattern[rows]
        self.day_levels[at] = day_level(self.level[rows], self.weight[rows])
        self.night_flows[at], self.daytime_flows[at] = median(flow[_NIGHT]), median(flow[_DAYTIME])
        self.day_patterns[at], self.day_wanders[at] = pattern.mean(axis=0), self.habits.wander
        learn_day(self.habits, day, flow - pattern, self.spread, self.day_levels[at - 6 : at + 1], p)

    def totals(self, hours: np.ndarray | int, zones: np.ndarray | slice = slice(None)) -> np.ndarray:
        """Running sums of weight × level, weight and readings before `hours`; two give a span's."""
        return self._sums[hours - self.first_hour, :, zones]

    def mean_level(self, zone: int, first_hour: int, stop_hour: int) -> float:
        rows = self.rows(first_hour, stop_hour)
        total, weight, count = self._sums[rows.stop, :, zone] - self._sums[rows.start, :, zone]
        return total / weight if count > 0 else np.nan

    def _add_up(self, rows: slice) -> None:
        weight = self.weight[rows].astype(float)
        parts = np.array([weight * self.level[rows], weight, weight > 0]).swapaxes(0, 1)
        parts[:1] += self._sums[rows.start]
        parts.cumsum(axis=0, out=self._sums[rows.start + 1 : rows.stop + 1])
