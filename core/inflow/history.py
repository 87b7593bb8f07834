"""The zones' last hours and all their days, from which changes are dated and sized."""

from __future__ import annotations

import statistics
from dataclasses import dataclass

import numpy as np

from ..support.medians import within
from .profiles import MAD_TO_SIGMA, day_level

KEPT_DAYS = 18
"""Hours are kept this long: the oldest onset of a step, and the week before it."""
_BEFORE_DAYS = 5
_HOURLY = {"flow": np.nan, "pattern": np.nan, "level": 0, "weight": 0}
_DAILY = ("day_levels", "day_patterns", "day_errors", "day_scales")


@dataclass(eq=False)
class History:
    """Hours and days count from 1970 on the local clock. Columns are zones, and flows are in m³/h."""

    first_day: int
    today: int
    flow: np.ndarray
    """The inflow in each hour of the `KEPT_DAYS` that end with today, hour × zone, as are the next three."""
    pattern: np.ndarray
    """The weekly profile's departure from the level."""
    level: np.ndarray
    """The flow less the pattern, with short draws cut off."""
    weight: np.ndarray
    """The inverse variance of `level`, which is 0 with no reading."""
    day_levels: np.ndarray
    """Each day's weighted mean level from `first_day` on, day × zone, as are the next three."""
    day_patterns: np.ndarray
    """Each day's mean of the pattern."""
    day_errors: np.ndarray
    """The standard deviation of the day's level, as foreseen the day before."""
    day_scales: np.ndarray
    """The factor by which the meters misread the flow."""

    @classmethod
    def start(cls, first_day: int, today: int, zones: int) -> History:
        hours = (np.full((24 * KEPT_DAYS, zones), empty, np.float32) for empty in _HOURLY.values())
        days = (np.full((today + 1 - first_day, zones), np.nan, np.float32) for _ in _DAILY)
        return cls(first_day, today, *hours, *days)

    def make_room(self, last_day: int) -> None:
        more = max(last_day + 1 - self.first_day - len(self.day_levels), 0)
        for name in _DAILY:
            setattr(self, name, np.pad(getattr(self, name), ((0, more), (0, 0)), constant_values=np.nan))

    def add(self, day: int, **hourly: np.ndarray) -> None:
        for name, hours in hourly.items():
            array = getattr(self, name)
            array[:-24], array[-24:] = array[24:], hours
        self.today = day
        self.day_levels[day - self.first_day] = day_level(self.level[-24:], self.weight[-24:])
        self.day_patterns[day - self.first_day] = self.pattern[-24:].mean(axis=0)

    @property
    def first_hour(self) -> int:
        return 24 * (self.today + 1 - KEPT_DAYS)

    def rows(self, first_hour: int, stop_hour: int) -> slice:
        return slice(max(first_hour - self.first_hour, 0), max(stop_hour - self.first_hour, 0))

    def days(self, first_day: int, stop_day: int) -> slice:
        return slice(max(first_day - self.first_day, 0), max(stop_day - self.first_day, 0))

    def mean_level(self, zone: int, first_hour: int, stop_hour: int) -> float:
        rows = self.rows(first_hour, stop_hour)
        weight = self.weight[rows, zone].astype(float)
        total = float(weight.sum())
        return float(weight @ self.level[rows, zone]) / total if total else np.nan

    def moves(self, zone: int, stop_day: int, days: int) -> float | None:
        """The standard deviation of the level's daily moves; None if too few days were read."""
        levels = self.day_levels[self.days(stop_day - days, stop_day), zone]
        moves = np.abs(levels[1:] - levels[:-1])
        read = moves[np.isfinite(moves)].tolist()
        return MAD_TO_SIGMA * statistics.median(read) if len(read) >= _BEFORE_DAYS else None

    def level_before(self, zone: int, hour: int, since: int) -> float:
        """The median level of the days from `since` to `hour`, or else of the last days that were read."""
        first = max(hour - 24 * _BEFORE_DAYS, min(since, hour - 12))
        if first >= self.first_hour:
            rows, starts = self.rows(first, hour), np.arange(0, hour - first, 24)
            weight = self.weight[rows, zone][::-1].astype(float)
            totals = np.add.reduceat(weight, starts).tolist()
            sums = np.add.reduceat(weight * self.level[rows, zone][::-1], starts).tolist()
            levels = [summed / total for summed, total in zip(sums, totals) if total]
            if len(levels) > len(starts) / 2:
                return statistics.median(levels)
        days = self.day_levels[self.days(0, hour // 24), zone]
        return statistics.median(days[np.isfinite(days)][-_BEFORE_DAYS:].tolist() or [0.0])

    def step_hour(self, zone: int, first_hour: int, stop_hour: int, before: float, size: float) -> int:
        """The hour between these that best parts the level `before` from one that is `size` higher."""
        rows = self.rows(first_hour, stop_hour)
        share = (self.flow[rows, zone] - self.pattern[rows, zone] - before) / size
        weight = self.weight[rows, zone]  # nil in a leap's first hours, which matter most here
        votes = within(share - 0.5, 0.5) * np.where(weight > 0, weight, weight.max(initial=1e-9))
        votes[np.isnan(votes)] = 0
        fit = votes[::-1].cumsum()
        return stop_hour - 1 - int(fit.argmax()) if len(fit) else first_hour
