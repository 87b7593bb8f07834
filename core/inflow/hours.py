"""From the meters' readings to each zone's net inflow by the hour, and its minimum night flow."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ..hydraulics.tanks import tank_inflow_m3h
from ..network.model import Balance
from ..scada.hourly import HourRows
from ..scada.readings import Readings
from ..support.durations import HOUR_S, NIGHT_HOURS

_FULL_NIGHT = 0.75
"""The share of a night that must be read. In a longer gap the lowest hour is too likely to hide."""
_TANK_HOURS = 4
"""A tank's level is too coarse for one hour: the lowest would be that with the largest error."""
READ, MISSING, ZERO, FROZEN = range(4)


class Hours:
    """The hours of the local clock that some readings complete, counted from 1970.

    Of an hour that daylight saving doubles, the first pass counts. With a step of over an hour, a reading
    stands for the hours since the one before.
    """

    def __init__(self, readings: Readings) -> None:
        local_s, step_s = readings.local.astype(np.int64), readings.step_s
        self._rows = np.flatnonzero(np.diff(np.maximum.accumulate(local_s), prepend=-1) > 0)
        local_s = local_s[self._rows]
        self.first = int(local_s[0]) // HOUR_S
        self.stop = (int(local_s[-1]) + min(step_s, HOUR_S)) // HOUR_S
        edges = np.searchsorted(local_s, HOUR_S * np.arange(self.first, self.stop + 1))
        self._hours = HourRows(local_s)
        self._next_read = self._hours.starts.searchsorted(edges[:-1])
        self._skipped = (np.diff(edges) == 0) & (step_s <= HOUR_S)
        self.first_rows = self._rows[np.minimum(edges[:-1], len(local_s) - 1)]
        self.last_rows = np.maximum(self._rows[edges[1:] - 1], self.first_rows)

        self._step_s = step_s
        days, clock_s = np.divmod(local_s, 24 * HOUR_S)
        at_night = (clock_s < NIGHT_HOURS * HOUR_S) & (24 * days + NIGHT_HOURS <= self.stop)
        self._night_rows, self._night_days = self._rows[at_night], days[at_night] - self.first // 24
        self._night_count = NIGHT_HOURS * HOUR_S // step_s

    def means(self, values: np.ndarray) -> np.ndarray:
        """Each hour's mean of one column; NaN with no reading."""
        return np.where(self._skipped, np.nan, self._hours.means(values[self._rows])[self._next_read])

    def held(self, values: np.ndarray) -> np.ndarray:
        """The lesser of each hour's last two readings; NaN if the last is missing.

        Cleaning drops the first reading of a leap, so after a gap of one the last counts alone.
        """
        last, before, earlier = (values[np.maximum(self.last_rows - back, 0)] for back in range(3))
        return np.minimum(last, np.where(np.isnan(before), np.where(np.isnan(earlier), 0, last), before))

    def by_day(self, hourly: np.ndarray) -> np.ndarray:
        """Hourly values as rows of 24, from the day of the first hour."""
        return np.pad(hourly, (self.first % 24, -self.stop % 24), constant_values=np.nan).reshape(-1, 24)

    def night_flows(self, values: np.ndarray, has_tank: bool) -> np.ndarray:
        """Each day's lowest rolling hour of the night, from the day of the first hour."""
        days, count = self._night_days, (self.stop + 23) // 24 - self.first // 24
        lowest, night = np.full(count, np.nan), values[self._night_rows]
        width = max(round(HOUR_S * (_TANK_HOURS if has_tank else 1) / self._step_s), 1)
        if len(night) < width or self._night_count < 3:
            return lowest
        read = ~np.isnan(night)
        totals, counts = (np.convolve(a, np.ones(width), "valid") for a in (np.where(read, night, 0), read))
        starts = days[: len(totals)]
        means = totals / np.where(
            (counts >= _FULL_NIGHT * width) & (starts == days[width - 1 :]), counts, np.nan
        )
        firsts = np.flatnonzero(np.diff(starts, prepend=-1))
        lowest[starts[firsts]] = np.fmin.reduceat(means, firsts)
        return np.where(np.bincount(days, read, count) >= _FULL_NIGHT * self._night_count, lowest, np.nan)


class Meters:
    """The readings by name, without those that are frozen, or zero on a meter that never rests."""

    def __init__(self, readings: Readings, frozen: np.ndarray, never_zero: Collection[str] = ()) -> None:
        self._readings, self._frozen, self._never_zero = readings, frozen, set(never_zero)
        self._columns = {name: column for column, name in enumerate(readings.sensors)}

    def status(self, name: str, rows: np.ndarray | slice = slice(None)) -> np.ndarray:
        """READ, MISSING, ZERO or FROZEN."""
        values, frozen = (
            array[:, self._columns[name]][rows] for array in (self._readings.values, self._frozen)
        )
        status = np.isnan(values).view(np.int8)
        if name in self._never_zero:
            status[values == 0] = ZERO
        status[frozen] = FROZEN
        return status

    def values(self, name: str) -> np.ndarray:
        return np.where(self.status(name) == READ, self._readings.values[:, self._columns[name]], np.nan)

    def net_inflow(self, balance: Balance) -> np.ndarray:
        flows: list[np.ndarray] = [sign * self.values(name) for name, sign in balance.meters.items()]
        for name, curve in balance.tanks.items():
            flows.append(-tank_inflow_m3h(self.values(name), curve, self._readings.step_s))
        return sum(flows[1:], flows[0])
