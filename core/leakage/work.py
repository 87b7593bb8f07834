"""The leaks of a period: what each lost, when it was reported and repaired, and what that saved."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..events import GRADUAL_LEAK, Event
from .periods import Calendar


@dataclass(frozen=True)
class Verdicts:
    """What people said of the events."""

    false: Collection[int] = ()
    repaired: Mapping[int, pd.Timestamp] = field(default_factory=dict)
    """By event id, repairs that the readings do not gainsay."""
    missed: Sequence[tuple[str, pd.Timestamp]] = ()
    """The zone and time of each leak that crews met and no event told of."""


@dataclass(frozen=True, eq=False)
class Leak:
    """Times are days of the calendar."""

    event: Event
    began: float
    reported: float
    repaired: float
    """When it stopped or, until the readings show that, by people's word; infinite while it runs."""
    until: float
    """The end of the time that its `lost_m3` covers."""

    def lost_by(self, day: np.ndarray | float) -> np.ndarray:
        """The m³ lost up to each `day`. A gradual leak grows so that its last flow and volume hold."""
        event, lasted_d = self.event, max(self.until - self.began, 1e-6)
        at_last_flow_m3 = np.nan if event.flow_m3h is None else 24 * event.flow_m3h * lasted_d
        lost_m3 = at_last_flow_m3 if event.lost_m3 is None else event.lost_m3
        age = np.clip((np.asarray(day) - self.began) / lasted_d, 0, 1)
        if event.kind != GRADUAL_LEAK or not 0 < lost_m3 < at_last_flow_m3:
            return lost_m3 * age
        if (rise := 2 * (1 - lost_m3 / at_last_flow_m3)) > 1:
            return lost_m3 * age ** (at_last_flow_m3 / lost_m3)
        return at_last_flow_m3 * np.where(age < rise, age**2 / (2 * rise), age - rise / 2)

    def daily_m3(self, count: int) -> np.ndarray:
        """The water lost on each day, shape (count,); NaN on the leak's days if its size is unknown."""
        days = np.arange(count + 1)
        return np.where((days[1:] > self.began) & (days[:-1] < self.until), np.diff(self.lost_by(days)), 0)


def leak_of(event: Event, verdicts: Verdicts, calendar: Calendar, last_reading: pd.Timestamp) -> Leak:
    logged = None if event.still_flows else event.repaired
    repaired = event.ended or verdicts.repaired.get(event.id) or logged
    began, reported, until = map(calendar.day_at, (event.began, event.reported, event.ended or last_reading))
    return Leak(event, began, reported, max(calendar.day_at(repaired), began) if repaired else np.inf, until)


def work_done(
    leaks: Mapping[Leak, float],
    false: Sequence[float],
    missed: Sequence[float],
    span: slice,
    unnoticed_days: float,
) -> dict[str, float]:
    """By the fields of balance.csv. `leaks` have their water's price. A repair's saving counts at once."""

    def within(day: float) -> bool:
        return span.start <= day < span.stop

    def middle(values: list[float]) -> float:
        return float(np.median(values)) if values else np.nan

    found = [leak for leak in leaks if within(leak.reported)]
    repaired = [leak for leak in leaks if within(leak.repaired)]
    saved_m3 = {leak: 24 * (leak.event.flow_m3h or 0) * unnoticed_days for leak in repaired}
    return {
        "leaks_found": len(found),
        "leaks_repaired": len(repaired),
        "leaks_open": sum(leak.reported < span.stop <= leak.repaired for leak in leaks),
        "leaks_false": sum(map(within, false)),
        "leaks_missed": sum(map(within, missed)),
        "days_to_report": middle([leak.reported - leak.began for leak in found]),
        "days_to_repair": middle([max(leak.repaired - leak.reported, 0) for leak in repaired]),
        "saved_m3": sum(saved_m3.values()),
        "saved_value": sum(m3 * leaks[leak] for leak, m3 in saved_m3.items()),
    }
