"""Steps of the level: where one may be, and when it began.

For windows from ten hours to six days, the step is the window's mean level less that of the days before it.
It counts if it is larger than  least_rise × mean inflow + wanders × the level's wander,  both of which
shrink as the window grows.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from .history import History
from .parameters import Parameters

SETTLING_H = 24
"""A level must have been read this long to be compared with."""
_LEAST_READ_SHARE = 0.6


@dataclass(frozen=True, eq=False)
class Scan:
    """For each hour and zone, the window with the strongest step, up or down."""

    window_h: np.ndarray
    size: np.ndarray
    strength: np.ndarray
    """The step over the least that counts; negative for a fall."""


@dataclass(frozen=True)
class Step:
    zone: int
    began: int
    stop: int
    """The hour after the last that was seen."""
    before: float
    size: float

    @property
    def hours(self) -> int:
        return self.stop - self.began


def scan(history: History, first_hour: int, since: np.ndarray, usual: np.ndarray, p: Parameters) -> Scan:
    """The hours from `first_hour` on. No window reaches back past a zone's last change, at `since`.

    `usual` stands in for the days before a window where they were not read.
    """
    habits, stops = history.habits, np.arange(first_hour, history.next_hour) + 1
    usual_weight = (history.spread**-2).mean(axis=0)
    caution = 1 + p.caution * np.exp(np.minimum(since - first_hour // 24 * 24, 0) / p.caution_h)
    at_change = history.totals(np.maximum(since, history.first_hour), np.arange(len(since))).T
    windows, rows, window_h = _windows_due(p.windows_h, first_hour % 24, len(stops))
    starts = stops[rows] - window_h[:, 0]
    at_start = history.totals(starts)
    earliest = (starts - p.before_h)[:, None, None] >= since
    before = at_start - np.where(earliest, history.totals(starts - p.before_h), at_change)
    total, weight, count = (history.totals(stops[rows]) - at_start).transpose(1, 0, 2)
    with np.errstate(divide="ignore", invalid="ignore"):
        size = total / weight - np.where(before[:, 2] >= SETTLING_H, before[:, 0] / before[:, 1], usual)
        wander = habits.wander * np.sqrt(usual_weight * window_h / weight)
        strength = size / _least_step(caution * habits.mean, caution * wander, window_h, p)
    valid = (count >= _LEAST_READ_SHARE * window_h) & (starts[:, None] >= since + SETTLING_H)
    table = np.zeros((3, len(p.windows_h), len(stops), len(since)), dtype=np.float32)
    valid &= np.abs(strength) > 0
    table[:, windows, rows] = valid * window_h, np.where(valid, size, 0), np.where(valid, strength, 0)
    strongest = np.abs(table[2]).argmax(axis=0)
    return Scan(*table[:, strongest, np.arange(len(stops))[:, None], np.arange(len(since))])


@lru_cache
def _windows_due(windows_h: tuple[int, ...], clock_h: int, hours: int) -> tuple[np.ndarray, ...]:
    """Each look in the `hours` from `clock_h` on: which window, after which hour, and its length."""
    lengths_h = np.array(windows_h)
    # A long window moves little in an hour.
    every_h = np.select([lengths_h < 18, lengths_h < 48], [1, 3], 6)
    windows, rows = np.nonzero((clock_h + np.arange(hours) + 1) % every_h[:, None] == 0)
    return windows, rows, lengths_h[windows, None]


def steps_over(
    history: History, began: int, stop: int, since: np.ndarray, p: Parameters
) -> tuple[np.ndarray, np.ndarray]:
    """Every zone's step over the same hours, and its strength; NaN where its level is younger."""
    zones, at_start = np.arange(len(since)), history.totals(began)
    before = at_start - history.totals(np.clip(since, began - p.before_h, began), zones).T
    after = history.totals(stop) - at_start
    with np.errstate(divide="ignore", invalid="ignore"):
        sizes = np.where(before[2] >= SETTLING_H, after[0] / after[1] - before[0] / before[1], np.nan)
    return sizes, sizes / _least_step(history.habits.mean, history.habits.wander, stop - began, p)


def _least_step(
    mean: np.ndarray, wander: np.ndarray, window_h: np.ndarray | int, p: Parameters
) -> np.ndarray:
    days = window_h / 24
    return p.least_rise * mean * days**-p.least_power + p.wanders * wander * days**-p.wander_power


def locate(
    history: History, zone: int, stop: int, window_h: int, since: int, usual: float, p: Parameters
) -> Step:
    """The step that a window shows, begun at the hour that fits best by least squares."""

    def beginning(began: int) -> Step:
        first = max(began - p.before_h, since)
        is_read = np.count_nonzero(history.weight[history.rows(first, began), zone]) >= SETTLING_H
        before = history.mean_level(zone, first, began) if is_read else usual
        return Step(zone, began, stop, before, history.mean_level(zone, began, stop) - before)

    rough = beginning(stop - window_h)
    rows = history.rows(max(stop - window_h - 24, since + SETTLING_H), stop)
    weight = history.weight[rows, zone][::-1]
    excess = np.sign(rough.size) * (history.level[rows, zone][::-1] - rough.before)
    fit = np.cumsum(weight * excess) / np.sqrt(np.maximum(np.cumsum(weight), 1e-30))
    return beginning(stop - 1 - int(fit.argmax()))
