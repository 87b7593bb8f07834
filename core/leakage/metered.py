"""What a zone's meters say of each day: its system input, with gaps filled, and its losses by night flow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..baseline.model import Model
from ..events import SENSOR_FAULT, Event
from ..inflow.average_point import STEADY_DAY_H, AveragePoint, average_point, night_day_factor, usual_factor
from ..inflow.hours import Hours, Meters
from ..inflow.leakage import MEASURED, NightUse, night_uses, weekly
from ..network.model import Balance
from ..scada.readings import Readings
from ..scada.resuming import find_frozen
from ..support.durations import HOUR_S
from .periods import Calendar
from .terms import Terms

_REACH_DAYS = 31
"""A day further than this from any reading is a guess."""
_FILL_ERROR, _GUESS_ERROR = 0.15, 0.5
"""Of a filled volume. The weather moves a week's use by about a tenth, and the seasons by up to a half."""
_LEAST_NIGHT_SHARE = 0.05
"""Night use over mean use, where there are only homes."""
KNOWN_USE_ERROR = 0.3
"""The 95 % limit of a night use that was logged on a sample of customers, or in another season."""
_UNKNOWN_FACTOR_ERROR_H = 3.0
"""Of the night-day factor with no logger: by day the pressure may be a sixth lower, or higher."""


@dataclass(frozen=True, eq=False)
class Metered:
    """A zone's volumes by day. Arrays have shape (the calendar's days,), with NaN for what is unknown."""

    input_m3: np.ndarray
    filled_m3: np.ndarray
    filled_error_m3: np.ndarray
    guessed_m3: np.ndarray
    """The input of the days that are far from any reading."""
    meters_m3: dict[str, np.ndarray]
    """What each meter passed into the zone; negative for an outlet."""
    night_flow_m3: np.ndarray
    """The night flow times the night-day factor: the day's losses, if nobody used water at night."""
    night_m3: np.ndarray
    night_low_m3: np.ndarray
    night_high_m3: np.ndarray
    night_use: NightUse
    point: AveragePoint | None
    pressure_m: np.ndarray
    """The pressure at `point`."""


def metered_zones(
    model: Model, readings: Readings, calendar: Calendar, events: Sequence[Event], terms: Terms
) -> dict[str, Metered]:
    """Always of the whole history, so that a day has the same figures in every period."""
    if not model.balances:
        return {}
    unusable = find_frozen(readings, model.sensors, model.frozen_after_s)[0]
    summed = {name for balance in model.balances for name in (*balance.meters, *balance.tanks)}
    for event in events:
        if event.kind == SENSOR_FAULT and event.sensor in summed:
            ends_s = [event.began.timestamp(), event.ended.timestamp() if event.ended else np.inf]
            rows = slice(*np.searchsorted(readings.instants.astype(np.int64), ends_s))
            unusable[rows, readings.sensors.index(event.sensor)] = True
    never_zero = [name for zone in model.inflow["zones"].values() for name in zone["never_zero"]]
    days = _Days(readings, calendar, Meters(readings, unusable, never_zero))
    return {
        balance.zone: days.of_zone(model, balance, use, terms.meter_error_percent / 100)
        for balance, use in zip(model.balances, night_uses(model))
    }


class _Days:
    def __init__(self, readings: Readings, calendar: Calendar, meters: Meters) -> None:
        self._calendar, self._meters, self._hours = calendar, meters, Hours(readings)
        self._step_h = readings.step_s / HOUR_S
        self._hour_of_week = readings.local.astype(np.int64) // HOUR_S % (7 * 24)

    def of_zone(self, model: Model, balance: Balance, use: NightUse, meter_error: float) -> Metered:
        calendar, hours, meters = self._calendar, self._hours, self._meters
        net = meters.net_inflow(balance)
        whole = self._filled(net)
        input_m3 = self._volumes(whole)
        meters_m3 = {
            name: sign * np.nan_to_num(self._volumes(self._filled(meters.values(name))))
            for name, sign in balance.meters.items()
        }
        pressures = {
            sensor.name: hours.by_day(hours.means(meters.values(sensor.name)))
            for sensor in model.sensors
            if sensor.kind == "pressure" and sensor.zone == balance.zone
        }
        point = average_point(model, balance.zone, pressures)
        use = NightUse(use.m3h, use.basis, usual_factor(point))
        hourly_m = point.pressure_m if point else np.zeros((0, 24))
        factor = np.nan_to_num(self._bridged(night_day_factor(hourly_m)), nan=use.hours_a_day)
        nights = hours.night_flows(net, bool(balance.tanks))
        nights = np.where(nights < 0, np.nan, nights)
        least_use, most_use = _use_range(use, model.inflow["zones"][balance.zone]["swing_m3h"], nights)
        unread_d = self._days_from(np.flatnonzero(np.isfinite(nights)))
        night_error = meter_error + _fill_error(unread_d) * (unread_d > 0)
        nights = self._bridged(nights)
        filled_m3 = self._volumes(np.where(np.isnan(net), whole, 0))
        unread_d = self._days_from(np.unique(calendar.day_of_row[np.isfinite(net)]))
        # N1 lies between 0.5 and 1.5, so the factor's departure from 24 may be half as large again, or half.
        factor_error = np.abs(factor - STEADY_DAY_H) / 2 if point else _UNKNOWN_FACTOR_ERROR_H

        def losses_m3(flow_m3h: np.ndarray, hours_a_day: np.ndarray) -> np.ndarray:
            return np.maximum(np.minimum(flow_m3h * hours_a_day * calendar.lengths_d, input_m3), 0)

        return Metered(
            input_m3,
            filled_m3,
            filled_m3 * _fill_error(unread_d),
            input_m3 * (unread_d > _REACH_DAYS),
            meters_m3,
            nights * factor * calendar.lengths_d,
            losses_m3(nights - use.m3h, factor),
            losses_m3(nights * (1 - night_error) - most_use, factor - factor_error),
            losses_m3(nights * (1 + night_error) - least_use, factor + factor_error),
            use,
            point,
            self._bridged(hourly_m.mean(axis=1)),
        )

    def _volumes(self, flow_m3h: np.ndarray) -> np.ndarray:
        return self._calendar.sums(flow_m3h) * self._step_h

    def _filled(self, flow_m3h: np.ndarray) -> np.ndarray:
        """The flows, shape (rows,), with each gap filled by the usual flow at the nearby days' level."""
        read = np.isfinite(flow_m3h)
        if read.all() or not read.any():
            return flow_m3h
        usual = np.full(len(read), flow_m3h[read].mean())
        for slots in (self._hour_of_week % 24, self._hour_of_week):
            usual += np.nan_to_num(_means(slots, flow_m3h - usual, read))[slots]
        days = self._calendar.day_of_row
        return np.where(read, flow_m3h, usual + self._bridged(_means(days, flow_m3h - usual, read))[days])

    def _bridged(self, daily: np.ndarray) -> np.ndarray:
        """The daily values, shape (days,), with those that are missing interpolated linearly."""
        days, known = np.arange(len(self._calendar.dates)), np.flatnonzero(np.isfinite(daily))
        return np.interp(days, known, daily[known]) if len(known) else np.full(len(days), np.nan)

    def _days_from(self, known: np.ndarray) -> np.ndarray:
        """The number of days from each day to the nearest of `known`, shape (days,)."""
        days = np.arange(len(self._calendar.dates))
        if not len(known):
            return np.full(len(days), np.inf)
        return np.abs(days - known[np.rint(np.interp(days, known, np.arange(len(known)))).astype(int)])


def _fill_error(unread_d: np.ndarray) -> np.ndarray:
    return np.where(unread_d > _REACH_DAYS, _GUESS_ERROR, _FILL_ERROR)


def _means(groups: np.ndarray, values: np.ndarray, read: np.ndarray) -> np.ndarray:
    counts = np.bincount(groups, read)
    return np.bincount(groups, np.where(read, values, 0)) / np.where(counts, counts, np.nan)


def _use_range(use: NightUse, swing_m3h: float, nights_m3h: np.ndarray) -> tuple[float, float]:
    """The mean inflow exceeds the night flow by `swing_m3h`, which is the mean use less the night's.

    No meter tells a works that draws all night from a leak, so the best week's night flow may all be use.
    """
    if use.basis == MEASURED:
        return use.m3h * (1 - KNOWN_USE_ERROR), use.m3h * (1 + KNOWN_USE_ERROR)
    least = swing_m3h * _LEAST_NIGHT_SHARE / (1 - _LEAST_NIGHT_SHARE)
    best = np.fmin.reduce(weekly(nights_m3h), initial=np.inf)
    return min(least, use.m3h / 2), max(best, use.m3h) * (1 + KNOWN_USE_ERROR)
