"""The account of each zone's changes: which are open, how large each is, and when it ended."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..events import BURST, GRADUAL_LEAK, LEAK_KINDS, SENSOR_FAULT, WITHDRAWAL
from .history import History
from .parameters import Parameters
from .scan import log_bayes_factor

WEEK_H = 168
GONE = 0.3
"""A flow has faded away when less than this share of it is left."""
LATELY_H = 72
"""A level is read from so many hours, since one day may be a holiday."""
_SHOWN_BEFORE_H = 48
_LONGEST_DRAW_H = 24
_DRAW_MEMORY_H = 180 * 24
_WATCHED_H = 28 * 24
"""A suspicion this old is the zone's usual level."""


@dataclass(eq=False)
class Change:
    """An event, or a suspicion if not `reported`. Times are hours, and flows m³/h.

    The fields are stored keys.
    """

    zone: int
    kind: str
    began: int
    before: float
    """The level without it."""
    size: float
    """The flow that it adds; for a meter's scale, the factor."""
    wander: float
    """The standard deviation of a day's level when it began."""
    moves: float | None = None
    """That of the level's moves from day to day before it, as read; `wander` also holds the model's doubt."""
    reported: int | None = None
    first_kind: str = ""
    first_began: int = 0
    probability: float | None = None
    first_probability: float | None = None
    runner_up: int = 0
    runner_up_probability: float = 0.0
    ended: int | None = None
    closed: int | None = None
    """When it was seen to have ended."""
    other_zone: int | None = None
    """The zone whose inflow fell, in a network change."""
    is_pending: bool = False
    """Whether the scan still weighs its cause."""
    is_gush: bool = False
    is_latest: bool = True
    """Once another change has begun, the level says no more about this one's size."""
    growth: np.ndarray | None = None
    """If the flow has changed, its course, as rows of an hour and the flow then."""
    lessened: int | None = None
    """The hour of a repair that left some of it."""
    readings: np.ndarray | None = None
    """The hours round its start, as rows of the hour, the measured inflow and the expected one."""

    def grow(self) -> None:
        """From now on its flow follows the level."""
        if self.kind == BURST:
            self.kind, self.growth = GRADUAL_LEAK, np.array([(self.began, self.size)], dtype=float)

    def flow_at(self, hours: np.ndarray) -> np.ndarray:
        if self.growth is None:
            return np.full(len(hours), self.size)
        return np.interp(hours, *np.vstack([(self.began - 1, 0), self.growth]).T)


class Ledger:
    def __init__(self, history: History, mean: np.ndarray, changes: list[Change], p: Parameters) -> None:
        self.history, self.changes, self._mean, self._p = history, changes, mean, p
        self._open: dict[int, list[Change]] = {}

    def open_in(self, zone: int) -> list[Change]:
        return [change for change in self._open.get(zone, ()) if change.ended is None]

    def pending(self, zone: int) -> Change | None:
        return next((change for change in self.open_in(zone) if change.is_pending), None)

    def fault(self, zone: int, but: Change | None = None) -> Change | None:
        """The committed fault of its meter."""
        settled = (change for change in self.open_in(zone) if not change.is_pending and change is not but)
        return next((change for change in settled if change.kind == SENSOR_FAULT), None)

    def index(self) -> list[Change]:
        """The open changes, which `open_in` then finds by zone."""
        self.changes[:] = [
            change for change in self.changes if change.ended is None or change.reported is not None
        ]
        running = [change for change in self.changes if change.ended is None]
        self._open = {}
        for change in running:
            self._open.setdefault(change.zone, []).append(change)
        return running

    def add(self, change: Change) -> Change:
        self.changes.append(change)
        self._open.setdefault(change.zone, []).append(change)
        return change

    def usual_draws(self, this_hour: int) -> tuple[np.ndarray, np.ndarray]:
        """Each zone's size and longest hours of a draw that came twice in the last months; else 0."""
        count, total, longest_h = np.zeros((3, len(self._mean)))
        for change in self.changes:
            if change.kind == WITHDRAWAL and change.ended and this_hour - change.ended < _DRAW_MEMORY_H:
                count[change.zone] += 1
                total[change.zone] += change.size
                longest_h[change.zone] = max(longest_h[change.zone], change.ended - change.began)
        return (count > 1) * total / np.maximum(count, 1) / self._mean, longest_h

    def begin_level(self, zone: int, hour: int, but: Change | None = None) -> None:
        for change in self.open_in(zone):
            if change is not but and change.is_latest:
                self.resize(change, max(hour, change.began + 1))
                change.is_latest = False

    def close(self, change: Change, hour: int, this_hour: int) -> None:
        """It ended at `hour`, as the hours before `this_hour` show. What is over within a day was a draw."""
        hour = max(hour, change.began + 1)
        self.resize(change, hour)
        if change.kind in LEAK_KINDS and hour - change.began <= _LONGEST_DRAW_H:
            rows = self.history.rows(change.began, hour)
            excess = (self.history.flow - self.history.pattern)[rows, change.zone] - change.before
            read = excess[np.isfinite(excess)]
            change.kind, change.growth = WITHDRAWAL, None
            change.size = max(float(read.mean()), 0.0) if len(read) else change.size
        change.ended, change.closed, change.is_pending = hour, this_hour - 1, False
        self.show(change, this_hour)
        if change.kind != SENSOR_FAULT:
            for other in self.open_in(change.zone):
                other.before -= change.size * (other.began > change.began)

    def shift(self, zone: int, flow: float) -> None:
        """The zone's level has moved for a reason that leaves its open changes as they are."""
        for change in self.open_in(zone):
            change.before += flow

    def repair(self, zone: int, hour: int, this_hour: int, fall: float, error: float) -> None:
        """Set a `fall` against the open change that it fits best, unless a dip is likelier."""
        rises, p = [change for change in self.open_in(zone) if change.kind != SENSOR_FAULT], self._p
        if not rises or fall <= 0:
            return
        sizes, z_squared = np.array([rise.size for rise in rises]), (fall / error) ** 2
        whole, part = (
            log_bayes_factor(fall, z_squared, share * sizes, width)
            for share, width in ((1, p.expected_width), (0.5, p.burst.width))
        )
        repairs = np.logaddexp(whole, part - np.log(2)) + np.log(p.dip.a_year)
        dip = log_bayes_factor(fall, z_squared, p.burst.median * self._mean[zone], p.burst.width)
        best = int(np.append(dip + np.log(p.burst.a_year), repairs).argmax())
        self.begin_level(zone, hour)
        if not best:
            return
        change = rises[best - 1]
        left = change.size - fall
        if change is rises[-1]:
            left = min(left, self.history.mean_level(zone, hour, this_hour) - change.before)
        if left < self._least_left(change):
            self.close(change, hour, this_hour)
            return
        earlier = [(change.began, change.size)] if change.growth is None else change.growth
        rows = [row for row in earlier if row[0] < hour - 1]
        change.growth = np.array([*rows, (hour - 1, change.size), (hour, left)], dtype=float)
        change.size, change.lessened = left, hour
        for other in rises[best:]:
            other.before -= fall

    def review(self, change: Change, this_hour: int) -> None:
        """At midnight: size it anew, and end it if the level of the last days leaves no room for it."""
        history, zone = self.history, change.zone
        if change.is_pending or change.kind == SENSOR_FAULT or change.ended:
            return
        if change.reported is None and this_hour - change.began > _WATCHED_H:
            change.ended = this_hour
            return
        if change.lessened and this_hour - change.lessened <= WEEK_H and change is self.open_in(zone)[-1]:
            self._resize_remainder(change, change.lessened, this_hour)
            return
        lately = history.day_levels[history.days(this_hour // 24 - LATELY_H // 24, this_hour // 24), zone]
        if this_hour - change.began > LATELY_H and lately.max() < change.before + GONE * change.size:
            first = max(this_hour - WEEK_H, change.began + 1)
            self.close(
                change,
                history.step_hour(zone, first, this_hour, change.before + change.size, -change.size),
                this_hour,
            )
        else:
            self.resize(change, this_hour)

    def _least_left(self, change: Change) -> float:
        """A smaller remainder is within the level's own drift."""
        return max(2 * change.wander, 2 * self._p.drift.median * self._mean[change.zone])

    def _resize_remainder(self, change: Change, repaired: int, this_hour: int) -> None:
        left = self.history.mean_level(change.zone, repaired, this_hour) - change.before
        if change.growth is None or np.isnan(left):
            return
        if left >= self._least_left(change):
            change.size = change.growth[-1, 1] = min(left, change.growth[-2, 1])
            return
        change.size, change.growth, change.lessened = change.growth[-2, 1], change.growth[:-1], None
        self.close(change, repaired, this_hour)

    def resize(self, change: Change, this_hour: int) -> None:
        """A burst's flow is the mean over its first week, and a gradual leak's that of the last days."""
        is_young = change.is_pending or this_hour <= change.first_began + WEEK_H + 24
        if (
            not change.is_latest
            or change.kind == SENSOR_FAULT
            or not (is_young or change.kind == GRADUAL_LEAK)
        ):
            return
        first = max(change.began, this_hour - LATELY_H) if change.kind == GRADUAL_LEAK else change.began
        size = self.history.mean_level(change.zone, first, this_hour) - change.before
        if size > GONE * change.size:
            change.size = size
        if change.kind == GRADUAL_LEAK:
            earlier = np.zeros((0, 2)) if change.growth is None else change.growth
            middle = (first + this_hour) / 2
            change.growth = np.vstack([earlier[earlier[:, 0] < middle], (middle, change.size)])
        elif change.kind == BURST:
            change.growth = None
        if is_young:
            self.show(change, this_hour)

    def show(self, change: Change, this_hour: int) -> None:
        history, zone = self.history, change.zone
        if change.is_pending or this_hour <= change.first_began + WEEK_H + 24 or change.readings is None:
            first = max(change.began - _SHOWN_BEFORE_H, history.first_hour)
            rows = history.rows(first, this_hour)
            expected = history.pattern[rows, zone] + change.before
            change.readings = np.column_stack(
                [np.arange(first, this_hour), history.flow[rows, zone], expected]
            )
