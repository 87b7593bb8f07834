"""A leak by the day: its zone's inflow as read and as expected without it, and its own flow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.events import GRADUAL_LEAK, LEAK_KINDS
from ...core.results.day_series import DaySeries
from ...core.support.durations import DAY_S
from ..results.run_data import ListedEvent

_LEAST_DAYS_AROUND = 7


@dataclass(frozen=True, eq=False)
class EventDays:
    """A zone's days round an event. Each array has a value for each day, and flows are in m³/h."""

    times_s: np.ndarray
    read: np.ndarray
    expected: np.ndarray
    excess: np.ndarray
    """The flow read less that expected, while the leak ran. It also holds that day's unusual demand."""
    flow: np.ndarray
    """The leak's estimated flow, as each day's mean."""


def event_days(days: DaySeries, event: ListedEvent, events: Sequence[ListedEvent]) -> EventDays:
    """`events` are the zone's. The other leaks among them count as expected, at their estimated flows."""
    room_s = max(_LEAST_DAYS_AROUND * DAY_S, (event.until_s - event.began_s) / 2)
    kept = (days.times_s >= event.began_s - room_s) & (days.times_s <= event.until_s + room_s)
    noons_s, read = days.times_s[kept], days.inflow[kept]
    expected = (days.low[kept] + days.high[kept]) / 2
    others = (other for other in events if other.id != event.id and other.kind in LEAK_KINDS)
    expected = expected + sum(_daily_flow(other, noons_s) for other in others)
    excess = np.where(_share_running(event, noons_s) > 0, read - expected, np.nan)
    return EventDays(noons_s, read, expected, excess, _daily_flow(event, noons_s))


def _daily_flow(event: ListedEvent, noons_s: np.ndarray) -> np.ndarray:
    """A gradual leak is taken to have grown evenly."""
    grown = np.interp(noons_s, [event.began_s, event.until_s], [0, 1]) if event.kind == GRADUAL_LEAK else 1
    return np.nan_to_num(event.flow_m3h) * grown * _share_running(event, noons_s)


def _share_running(event: ListedEvent, noons_s: np.ndarray) -> np.ndarray:
    spans_s = np.minimum(event.until_s, noons_s + DAY_S / 2) - np.maximum(event.began_s, noons_s - DAY_S / 2)
    return spans_s.clip(0) / DAY_S
