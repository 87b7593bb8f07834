"""What a zone's customers usually draw, learned in training and from each day after it.

    inflow(hour) = level + pattern(weekday, hour) + noise of size spread(hour)

A leak moves the level, which is never learned away: the pattern takes only departures from it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from .parameters import Parameters

AROUND = (np.arange(24) + np.array([[-1], [0], [1]])) % 24
"""Each hour of the day, between the one before and the one after."""
_IS_WEEKEND = np.arange(7) >= 5
_MAD_TO_SIGMA, _MEAN_TO_SIGMA = 1.48, 1.25
_FEWEST_HOURS = 12
"""A day with fewer has no level."""


@dataclass(frozen=True, eq=False)
class Habits:
    """In m³/h. The last axis is the zone. Learning changes the arrays in place."""

    mean: np.ndarray
    pattern: np.ndarray
    """By weekday and hour."""
    spread: np.ndarray
    """By hour: the standard deviation of its inflow."""
    wander: np.ndarray
    """The usual change of the level from one day to the next."""

    def hourly_spread(self, p: Parameters) -> np.ndarray:
        before, own, after = self.spread[AROUND]
        smooth = (before + 2 * own + after) / 4
        return np.maximum(smooth, p.least_spread * self.mean)


def weekday_of(day: int | np.ndarray) -> np.ndarray:
    """Monday is 0; days count from 1970, which began on a Thursday."""
    return (np.asarray(day) + 3) % 7


def day_level(levels: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The weighted mean of a day's hours, in which the steady hours of the night count most."""
    enough = np.count_nonzero(weights, axis=0) >= _FEWEST_HOURS
    return (np.nan_to_num(levels) * weights).sum(axis=0) / np.where(enough, weights.sum(axis=0), np.nan)


def median(values: np.ndarray) -> np.ndarray:
    """Along the first axis, without the NaNs; NaN where all are. Far quicker than `np.nanmedian`."""
    if not len(values):
        return np.full(values.shape[1:], np.nan)
    ordered = np.sort(values.reshape(len(values), -1), axis=0)
    counts, columns = np.add.reduce(ordered == ordered), np.arange(ordered.shape[1])
    return (ordered[(counts - 1) >> 1, columns] + ordered[counts >> 1, columns]).reshape(values.shape[1:]) / 2


def first_habits(flow: np.ndarray, days: np.ndarray, p: Parameters) -> tuple[Habits, np.ndarray]:
    """One zone's habits from its inflow by day and hour, and those days' levels."""
    usual_day = median(flow)
    usual_day = np.where(np.isnan(usual_day), np.nanmean(usual_day), usual_day)
    mean = usual_day.mean()
    rough = pd.Series(median((flow - usual_day).T))
    shapes = flow - mean - rough.rolling(7, center=True, min_periods=1).median().to_numpy()[:, None]
    weekdays = weekday_of(days)
    kinds = np.array([median(shapes[_IS_WEEKEND[weekdays] == weekend]) for weekend in (False, True)])
    pattern = np.where(np.isnan(kinds), usual_day - mean, kinds)[_IS_WEEKEND.astype(int)]
    # A median of few days lies closer to those days than to the next ones.
    optimism = 1 + 4 / len(days)
    spread = _MAD_TO_SIGMA * optimism * median(np.abs(shapes - pattern[weekdays]))
    spread = np.nan_to_num(spread, nan=np.nanmax(spread))
    spread = np.maximum((spread + spread.mean()) / 2, p.least_spread * mean)
    levels = day_level((flow - pattern[weekdays]).T, np.isfinite(flow.T) / spread[:, None] ** 2)
    moves = np.abs(np.diff(levels[np.isfinite(levels)]))
    wander = optimism * _MEAN_TO_SIGMA * np.minimum(moves, 3 * np.median(moves)).mean() if len(moves) else 0
    wander = max(wander, spread.mean() * (0.2 + 1 / len(days)))
    return Habits(np.array(mean), pattern, spread, np.array(wander)), levels


def learn_day(habits: Habits, day: int, hours: np.ndarray, levels: np.ndarray, p: Parameters) -> None:
    """`hours` is the day's inflow less the pattern, and `levels` those of the week that ends with it."""
    spread, weekday = habits.hourly_spread(p), weekday_of(day)
    level, before = levels[-1], np.where(np.isnan(levels[-2]), levels[-1], levels[-2])

    surprise = np.nan_to_num(np.clip(hours - level, -2 * spread, 2 * spread))
    surprise -= (surprise / spread**2).sum(axis=0) / (1 / spread**2).sum(axis=0)
    habits.pattern[_IS_WEEKEND[weekday] == _IS_WEEKEND] += p.kind_rate * surprise
    habits.pattern[weekday] += p.weekday_rate * surprise

    # The middle day against the week round it. A median follows a step exactly, so none of one is learned.
    limit, middle = 2 * habits.wander, weekday_of(day - 3)
    offset = np.nan_to_num(np.clip(levels[-4] - median(levels), -limit, limit))
    shares = (np.arange(7) == middle) + 0.5 * (_IS_WEEKEND[middle] == _IS_WEEKEND)
    habits.pattern[:] += (p.offset_rate * (shares - shares.mean())[:, None] * offset)[:, None]

    seen = np.minimum(_MEAN_TO_SIGMA * np.abs(hours - (level + before) / 2), 3 * spread)
    habits.spread[:] += p.spread_rate * np.nan_to_num(seen - habits.spread)
    wander = np.maximum(habits.wander, p.least_spread * habits.mean)
    moves = np.abs(level - levels[-1 - p.wander_days : -1])
    mean_move = np.nansum(moves, axis=0) / np.where(
        np.isfinite(moves).any(axis=0), np.isfinite(moves).sum(axis=0), np.nan
    )
    moved = np.minimum(_MEAN_TO_SIGMA * mean_move, p.wander_clip * wander)
    habits.wander[:] += p.wander_rate * np.nan_to_num(moved - habits.wander)
