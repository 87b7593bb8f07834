"""The account of each zone's lasting changes: which are open, how large each is, and when it ended."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..events import BURST, GRADUAL_LEAK, SENSOR_FAULT
from .history import WEEK_H, History
from .parameters import Parameters
from .steps import Step

_GONE = 0.3
"""A leak has ended when less than this share of its flow is left."""
_LATELY_H = 96
_SHOWN_BEFORE_H, _MOST_SHOWN_H = 48, 14 * 24


@dataclass(eq=False)
class Change:
    """Times are hours, and flows m³/h."""

    zone: int
    kind: str
    first_kind: str
    began: int
    first_began: int
    reported: int
    before: float
    """The level without it."""
    size: float
    """The flow that it adds; for a meter's scale, the factor."""
    first_size: float
    wander: float
    ended: int | None = None
    closed: int | None = None
    """When it was seen to have ended."""
    other_zone: int | None = None
    """The zone whose inflow fell, in a network change."""
    is_latest: bool = True
    """Once another change has begun, the level says no more about this one's size."""
    growth: np.ndarray | None = None
    """A gradual leak's rows of hour and flow."""
    readings: np.ndarray | None = None
    """Rows of hour, measured and expected inflow round its start."""

    @property
    def gone_below(self) -> float:
        """The zone's level under which it has ended."""
        return self.before + _GONE * max(self.size, self.first_size)

    def flow_at(self, hours: np.ndarray) -> np.ndarray:
        if self.growth is None:
            return np.full(len(hours), self.size)
        return np.interp(hours, *np.vstack([(self.began, 0), self.growth]).T)


class Ledger:
    def __init__(self, history: History, saved: Mapping[str, Any]) -> None:
        self.history = history
        self.changes = [Change(**change) for change in saved.get("changes", ())]
        self.since = np.array(saved.get("since", np.zeros_like(history.habits.mean)), dtype=np.int64)
        """The hour at which each zone's present level began."""
        self.changed_today = np.array(saved.get("changed_today", np.zeros_like(self.since)), dtype=bool)
        """Such a zone is left alone until midnight, since the day's scan took no account of that."""
        self.open: list[list[Change]] = [[] for _ in self.since]
        self._ended: list[list[Change]] = [[] for _ in self.since]
        for change in self.changes:
            (self.open if change.ended is None else self._ended)[change.zone].append(change)

    def saved(self) -> dict[str, Any]:
        return {
            "changes": [vars(change) for change in self.changes],
            "since": self.since,
            "changed_today": self.changed_today,
        }

    def smallest_open(self) -> np.ndarray:
        """The least flow among each zone's open changes."""
        sizes = ([one.size for one in changes if one.kind != SENSOR_FAULT] for changes in self.open)
        return np.array([min(own) if own else np.inf for own in sizes])

    def latest(self, zone: int) -> Change | None:
        return next((change for change in self.open[zone][-1:] if change.is_latest), None)

    def usual_draw_h(self, step: Step, p: Parameters) -> int:
        """How long such a rise has lasted before, if it came and went by itself twice in the last months."""
        hours = [
            change.ended - change.first_began
            for change in self._ended[step.zone]
            if change.ended
            and step.began - change.ended < p.draw_memory_h
            and step.size < p.alike * change.first_size
        ]
        draws_h = [one for one in hours if one <= p.longest_draw_h]
        return max(draws_h) if len(draws_h) >= 2 else 0

    def begin_level(self, zone: int, hour: int) -> None:
        if (change := self.latest(zone)) and hour > change.began:
            self.resize(change, hour)
            change.is_latest = False
        self.since[zone], self.changed_today[zone] = max(hour, self.since[zone]), True

    def add(self, step: Step, kind: str) -> Change:
        self.begin_level(step.zone, step.began)
        size, wander = float(step.size), float(self.history.habits.wander[step.zone])
        times = (step.began, step.began, step.stop - 1)
        change = Change(step.zone, kind, kind, *times, float(step.before), size, size, wander)
        self.changes.append(change)
        self.open[step.zone].append(change)
        self.resize(change, step.stop)
        return change

    def close(self, change: Change, hour: int, stop: int) -> None:
        """It ended at `hour`, as the hours before `stop` show."""
        self.resize(change, max(hour, change.reported + 1))
        others = self.open[change.zone]
        later = others[others.index(change) + 1 :]
        others.remove(change)
        self._ended[change.zone].append(change)
        change.ended, change.closed = max(hour, change.reported + 1), stop - 1
        if change.kind != SENSOR_FAULT:
            for other in later:
                other.before -= change.size
        if change.other_zone is not None:  # so that the water's return is no leak there
            self.begin_level(change.other_zone, hour)
            self.shift(change.other_zone, change.size)

    def close_above(self, zone: int, level: float, hour: int, stop: int) -> None:
        """End the changes that the zone's level leaves no room for."""
        for change in self.open[zone][::-1]:
            if change.kind != SENSOR_FAULT and level < change.gone_below:
                self.close(change, hour, stop)

    def last_seen(self, change: Change, now: int) -> int:
        """The hour of the last week that best parts the level with it from the level without."""
        first = max(change.reported + 1, now - WEEK_H)
        rows = self.history.rows(first, now)
        above = self.history.level[rows, change.zone] - (change.before + change.size / 2)
        return first + int(np.cumsum(np.append(0, above * self.history.weight[rows, change.zone])).argmax())

    def shift(self, zone: int, flow: float) -> None:
        """The zone's level has moved for a reason that leaves its open changes as they are."""
        for change in self.open[zone]:
            change.before += flow

    def resize(self, change: Change, now: int) -> None:
        """A burst's flow is the mean over its first week, and a gradual leak's that of the last days."""
        history, zone = self.history, change.zone
        is_young = now < max(change.first_began + WEEK_H, change.reported) + 24
        if not change.is_latest or not (is_young or change.kind == GRADUAL_LEAK):
            return
        if is_young:
            first = max(change.first_began - _SHOWN_BEFORE_H, history.next_hour // 24 * 24 - _MOST_SHOWN_H)
            rows = history.rows(first, now)
            expected = history.pattern[rows, zone] + change.before
            change.readings = np.column_stack([np.arange(first, now), history.flow[rows, zone], expected])
        if change.kind == SENSOR_FAULT:
            return
        first = max(change.began, now - _LATELY_H) if change.kind == GRADUAL_LEAK else change.began
        size = float(history.mean_level(zone, first, now) - change.before)
        if change.before + size > change.gone_below:
            change.size = size
        if change.kind == GRADUAL_LEAK:
            earlier = np.zeros((0, 2)) if change.growth is None else change.growth
            middle = (first + now) / 2
            change.growth = np.vstack([earlier[earlier[:, 0] < middle], (middle, change.size)])

    def make_gradual(self, change: Change, usual: float) -> None:
        """The days before a slow rise already hold some of it, so it counts from the usual level."""
        if change.kind != BURST:
            return
        history, day = self.history, change.began // 24
        change.kind, change.before = GRADUAL_LEAK, float(np.fmin(change.before, usual))
        levels = history.day_levels[history.days(day - 7, day), change.zone][::-1]
        change.began -= 24 * int(np.argmin(np.append(levels > change.before, False)))
