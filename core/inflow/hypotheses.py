"""The changes that the scan tries on a day: each shape at each onset. Hours and days count from 1970."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

_SPACING_H = (24, 24, 24, 24, 24, 24, 8, 8, 4, 2)
"""Between the onsets of each of the last days, up to today. An old, faint step's hour matters little."""
_RAMP_WEEKS = 13
_HOURS = np.concatenate([np.arange(0, 24, step) + 24 * day for day, step in enumerate(_SPACING_H, -9)])
ONSETS = len(_HOURS)
YESTERDAY = int(np.searchsorted(_HOURS, -24))
"""Its first onset."""

STEP = slice(0, ONSETS)
"""The same flow at every hour."""
RAMP = slice(ONSETS, ONSETS + _RAMP_WEEKS)
"""Likewise, but growing evenly."""
SCALE = slice(RAMP.stop, RAMP.stop + ONSETS)
"""A share of the whole inflow."""
USE = slice(SCALE.stop, SCALE.stop + ONSETS)
"""A share of what the customers draw."""
COUNT = USE.stop

_SPAN_H = np.diff(_HOURS, append=24)
SPAN_H = np.concatenate([_SPAN_H, np.full(_RAMP_WEEKS, 168), _SPAN_H, _SPAN_H])
"""The hours of onsets that each hypothesis stands for."""
HEIRS = np.searchsorted(_HOURS + 24, _HOURS, side="right") - 1
"""For each onset, the one whose span holds it tomorrow; −1 if it will be too old."""
PULSE_STARTS, PULSE_ENDS = np.nonzero(np.triu(_HOURS - _HOURS[:, None] <= 72, 1))
"""A pulse of up to three days is one step less a later one."""


def is_ramp(hypothesis: int) -> bool:
    return RAMP.start <= hypothesis < RAMP.stop


@lru_cache(maxsize=4)
def onsets(day: int) -> np.ndarray:
    steps, ramps = 24 * day + _HOURS, 168 * (day // 7 + np.arange(1 - _RAMP_WEEKS, 1))
    return np.concatenate([steps, ramps, steps, steps])


@lru_cache
def _by_weekday(day: int) -> tuple[np.ndarray, np.ndarray]:
    age_h = 24 * day + np.arange(1, 25)[:, None] - onsets(day)
    height = (age_h > 0).astype(np.float32)
    height[:, RAMP] = age_h[:, RAMP] / 168
    shapes = np.searchsorted([RAMP.start, SCALE.start, USE.start], np.arange(COUNT), side="right")
    same = (onsets(day)[:, None] == onsets(day - 1)) & (shapes[:, None] == shapes)
    return height, np.where(same.any(axis=1), same.argmax(axis=1), -1)


def heights(day: int) -> np.ndarray:
    """The share of its size that each hypothesis has reached, hour × hypothesis.

    A ramp's size is its rise in a week.
    """
    return _by_weekday(day % 7)[0]


def sources(day: int) -> np.ndarray:
    """Where each hypothesis stood the day before; −1 for a new one."""
    return _by_weekday(day % 7)[1]
