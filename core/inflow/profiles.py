"""What a zone's customers usually draw, learned in training and from each day after it.

    inflow(hour) = level + pattern(weekday, hour) + noise of size spread(hour)

A leak moves the level, which is never learned away: the pattern takes only departures from it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..support.medians import median, within
from ..support.weeks import WORKING_DAYS, weekday_of
from .parameters import Parameters

_AROUND = (np.arange(24) + np.array([[-1], [0], [1]])) % 24
"""Each hour of the day, between the one before and the one after."""
_IS_WEEKEND = np.arange(7) >= WORKING_DAYS
_WEEKDAY_SHARES = np.eye(7) + 0.5 * (_IS_WEEKEND[:, None] == _IS_WEEKEND)
_WEEKDAY_SHARES -= _WEEKDAY_SHARES.mean(axis=1, keepdims=True)
"""A row for the weekday that stood out: what each weekday takes of that, with the week's mean unmoved."""
MAD_TO_SIGMA, _MEAN_TO_SIGMA = 1.48, 1.25
_FEWEST_HOURS = 12
"""A day with fewer has no level."""


@dataclass(frozen=True, eq=False)
class Profiles:
    """In m³/h. The last axis is the zone. Learning changes the arrays in place."""

    mean: np.ndarray
    pattern: np.ndarray
    """By weekday and hour."""
    spread: np.ndarray
    """By hour: the standard deviation of its inflow."""
    wander: np.ndarray
    """How far the level usually moves from one day to the next."""

    def hourly_spread(self, p: Parameters) -> np.ndarray:
        before, at_hour, after = self.spread[_AROUND]
        smooth = (before + 2 * at_hour + after) / 4
        return np.maximum(smooth, p.least_spread * self.mean)


def day_level(levels: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """The weighted mean of a day's hours, in which the steady hours of the night count most."""
    enough = (weights != 0).sum(axis=0) >= _FEWEST_HOURS
    return (np.where(weights > 0, levels, 0) * weights).sum(axis=0) / np.where(
        enough, weights.sum(axis=0), np.nan
    )


def first_profiles(flow: np.ndarray, days: np.ndarray, p: Parameters) -> tuple[Profiles, np.ndarray]:
    """One zone's profiles from its inflow by day and hour, and those days' levels."""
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
    spread = MAD_TO_SIGMA * optimism * median(np.abs(shapes - pattern[weekdays]))
    spread = np.nan_to_num(spread, nan=np.nanmax(spread))
    spread = np.maximum((spread + spread.mean()) / 2, p.least_spread * mean)
    levels = day_level((flow - pattern[weekdays]).T, np.isfinite(flow.T) / spread[:, None] ** 2)
    moves = np.abs(np.diff(levels[np.isfinite(levels)]))
    wander = optimism * _MEAN_TO_SIGMA * np.minimum(moves, 3 * np.median(moves)).mean() if len(moves) else 0
    wander = max(wander, spread.mean() * (0.2 + 1 / len(days)))
    return Profiles(np.array(mean), pattern, spread, np.array(wander)), levels


def learn_day(profiles: Profiles, day: int, surprise: np.ndarray, rest: np.ndarray, p: Parameters) -> None:
    """`surprise` is the hours less their forecast, and `rest` less their states. NaN is unread."""
    spread = profiles.hourly_spread(p)
    surprise, shape = (
        np.where(np.isnan(departure), 0, within(departure, p.clip * spread)) for departure in (surprise, rest)
    )
    profiles.pattern[:] += p.weekday_rate * _WEEKDAY_SHARES[weekday_of(day), :, None, None] * surprise
    flat = (shape / spread**2).sum(axis=0) / (spread**-2).sum(axis=0)
    profiles.pattern[:] += p.pattern_rate * (shape - flat)
    profiles.spread[:] += p.noise_rate * np.where(
        np.isnan(rest), 0, _MEAN_TO_SIGMA * np.abs(shape) - profiles.spread
    )
