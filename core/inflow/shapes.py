"""What a step's hours say of its cause. A leak adds about the same flow to every hour of the day."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .habits import AROUND, median, weekday_of
from .history import WEEK_H, History
from .parameters import Parameters
from .steps import SETTLING_H, Step

_DAY_START_H = 7
_SHIFTS = ((20, 11), (8, 9))
"""The start and the hours of a night shift and of a working day. A leak shows outside both."""
_LAST_HOURS = 3
_CORRELATED_HOURS = 3
"""Neighbouring hours err alike: about this many carry the evidence of one independent reading."""


@dataclass(frozen=True, eq=False)
class Shape:
    """A row for each hour of a step, and a column for each zone looked at. Unread hours weigh nothing."""

    clock_h: np.ndarray
    expected: np.ndarray
    excess: np.ndarray
    weight: np.ndarray
    swing: np.ndarray
    """The usual day's ups and downs. Unlike `expected`, it shares no noise with the excess."""


def shape_of(history: History, step: Step, zones: np.ndarray, since: np.ndarray) -> Shape:
    """The inflow against the same hours of the week before the step, so that no later learning matters."""
    days, clock_h = np.divmod(np.arange(step.began - WEEK_H, step.stop), 24)
    rows = history.rows(step.began - WEEK_H, step.stop)
    week = history.habits.pattern[:, :, zones]
    pattern = week[weekday_of(days), clock_h]
    level = history.flow[rows, zones] - pattern
    settled = np.arange(step.began - WEEK_H, step.began)[:, None] >= np.minimum(
        since[zones], step.began - SETTLING_H
    )
    before = median(np.where(settled, level[:WEEK_H], np.nan).reshape(7, 24, -1))
    before = median(before[AROUND])
    before[np.isnan(before[:, 0]), 0] = step.before
    before = before[np.arange(step.hours) % 24]
    excess = level[WEEK_H:] - before
    swing = week.sum(axis=0)[clock_h[WEEK_H:]] / 7
    parts = (pattern[WEEK_H:] + before, excess, history.weight[rows, zones][WEEK_H:], swing)
    return Shape(clock_h[WEEK_H:], *(np.where(np.isfinite(excess), part, 0) for part in parts))


def fits_a_shift(clock_h: np.ndarray) -> bool:
    return any(np.count_nonzero((clock_h - start) % 24 >= hours) < 2 for start, hours in _SHIFTS)


def lasts_all_day(shape: Shape, size: float, p: Parameters) -> bool:
    """Whether each quarter of the day shows the step, outside any one shift too, and the last hours still do.

    Watering, a holiday's late morning, a night shift and a change of the clock each move some hours only.
    """
    read = np.flatnonzero(shape.weight[:, 0])
    clock_h, weight = shape.clock_h[read], shape.weight[read, 0]
    if fits_a_shift(clock_h):
        return False
    shares = np.clip(shape.excess[read, 0] / size, -1, 2)
    quarters = (clock_h - _DAY_START_H) % 24 // 6
    parts = np.vstack([quarters == np.arange(4)[:, None], read >= read[-_LAST_HOURS:][0]])
    parts = parts[parts.any(axis=1)]
    counts = parts.sum(axis=1)
    errors = np.sqrt(np.minimum(counts, _CORRELATED_HOURS) / (parts @ weight)) / abs(size)
    return bool((parts @ shares / counts >= p.part_share - np.minimum(errors, p.part_slack)).all())


def is_gradual(history: History, step: Step) -> bool:
    """Whether the two days after its start stand above the two before by much less than the whole step."""
    after = history.mean_level(step.zone, step.began, step.began + 48) if step.hours > 48 else np.nan
    return bool(after - history.mean_level(step.zone, step.began - 48, step.began) < 0.55 * step.size)


def weather_odds(shape: Shape, p: Parameters) -> tuple[float, bool]:
    """The log odds that demand grew, and with it the day's swing, which a leak leaves as it is.

    Also whether the other zones rose along with this one. Their swings then count too.
    """
    rises, odds = _swing_odds(shape, p)
    is_shared = len(rises) > 1 and bool(median(rises[1:]) > rises[0] / 3)
    return float(odds.sum() if is_shared else odds[0]), is_shared


def scale_factor(shape: Shape, undoing: float, p: Parameters) -> float | None:
    """The factor, if this zone alone reads a multiple of its usual inflow, in its low hours as in its high.

    `undoing` is the factor that would end the zone's open fault, or NaN. That needs no further proof.
    """
    rises, odds = _swing_odds(shape, p)
    factor = 1 + float(rises[0])
    if abs(factor / undoing - 1) < p.scale_fit / 2:
        return undoing
    alone = factor / max(1 + float(median(rises[1:])), 0.1) if len(rises) > 1 else factor
    if (
        factor <= 0
        or odds[0] < p.scale_odds
        or any(1 / p.rescaled < one < p.rescaled for one in (factor, alone))
    ):
        return None
    read = (shape.weight[:, 0] > 0) & (shape.expected[:, 0] > 0)
    expected, excess = shape.expected[read, 0], shape.excess[read, 0]
    thirds = np.array([median(part) for part in np.array_split((excess / expected)[np.argsort(expected)], 3)])
    return (
        factor if (np.abs(1 + thirds - factor) < p.scale_fit * min(abs(factor - 1), factor)).all() else None
    )


def _swing_odds(shape: Shape, p: Parameters) -> tuple[np.ndarray, np.ndarray]:
    """Each zone's rise as a share of its inflow, and the log odds that its swing grew by that share too.

    The growth of the swing is the slope of the excess on it.
    """
    weight = shape.weight.astype(float)
    # Another zone may have a step of its own within these hours: only the hours after that count.
    sums, totals = (np.cumsum(part[::-1], axis=0) for part in (weight * shape.excess, weight))
    whole = sums[-1] / ((weight * shape.expected).sum(axis=0) + 1e-30)
    kept = 1 + (np.sign(whole[0]) * sums / np.sqrt(totals + 1e-30)).argmax(axis=0)
    weight[:, 1:] *= np.arange(len(weight), 0, -1)[:, None] <= kept[1:]

    total = weight.sum(axis=0) + 1e-30
    shares = weight / total

    def mean(values: np.ndarray) -> np.ndarray:
        return np.add.reduce(shares * values)

    swing, excess = shape.swing - mean(shape.swing), shape.excess - mean(shape.excess)
    spread, rise = mean(swing**2) + 1e-30, mean(shape.excess) / (mean(shape.expected) + 1e-30)
    slope, hours = mean(swing * excess) / spread, np.maximum(np.count_nonzero(weight, axis=0), 1)
    grown = rise * mean(swing * shape.expected) / spread
    noise = np.maximum(mean((excess - slope * swing) ** 2) / hours, 1 / total)
    return whole, grown * (slope - grown / 2) / (_CORRELATED_HOURS * noise / spread + p.swing_wander**2)
