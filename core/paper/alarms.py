"""The paper's Algorithm 1: a moving average and two thresholds."""

from __future__ import annotations

import numpy as np
import pandas as pd

_ENOUGH_READINGS = 12


def moving_average(f: np.ndarray, window: int) -> np.ndarray:
    """The mean of the readings present in the last `window` rows.

    NaN in a gap, and after one until there are enough readings that a single odd one is not an alarm.
    """
    least = max(1, min(window // 4, _ENOUGH_READINGS))
    average = pd.Series(f).rolling(window, min_periods=least).mean().to_numpy()
    return np.where(np.isnan(f), np.nan, average)


def hysteresis(average: np.ndarray, high: np.ndarray, low: np.ndarray, raised: bool = False) -> np.ndarray:
    """True from a value above `high` until one below `low`. A gap changes nothing."""
    above = average > high
    decided = np.maximum.accumulate(np.where(above | (average < low), np.arange(len(average)), -1))
    return np.where(decided >= 0, above[decided], raised)


def rows_since_rise(f: np.ndarray) -> int:
    """How many of the last rows best stand for what raised the alarm."""
    backward = f[::-1]
    excess = np.nancumsum(backward - 1) / np.sqrt(np.maximum(np.isfinite(backward).cumsum(), 1))
    return int(excess.argmax()) + 1
