"""Slow random series, and the temperature that loggers and consumers both follow."""

from __future__ import annotations

import numpy as np
import pandas as pd

from .scenario import Scenario

_WEATHER = 30
_HOTTEST_DAY_OF_YEAR, _HOTTEST_HOUR = 205, 15
_SEASON_C, _DAY_C = 9.0, 4.0
"""Half the swing of the air over a year and over a day, in a temperate northern town."""
_SPELL_C, _SPELL_DAYS = 3.0, 4.0
"""Deviation and length of warm and cold spells."""


def days_since(start: pd.Timestamp, instants: np.ndarray) -> np.ndarray:
    return (instants - start.to_datetime64()) / np.timedelta64(1, "D")


def slow_series(rng: np.random.Generator, days: np.ndarray, memory_days: float) -> np.ndarray:
    """A first-order autoregressive series of unit variance at `days`, which rise from 0.

    It is drawn at knots of its own and interpolated, so it does not depend on the step or the length.
    """
    from scipy.signal import lfilter  # Slow to load, and a clean scenario has no use for it.

    knot_days = min(memory_days / 8, 0.25)
    keep = np.exp(-knot_days / memory_days)
    shocks = rng.standard_normal(int(days[-1] / knot_days) + 2)
    shocks[1:] *= np.sqrt(1 - keep**2)
    return np.interp(days / knot_days, np.arange(len(shocks)), lfilter([1], [1, -keep], shocks))


def season_c(instants: np.ndarray) -> np.ndarray:
    """The season's departure from the year's mean temperature, shape (instants,)."""
    day_of_year = (instants - instants.astype("datetime64[Y]")) / np.timedelta64(1, "D") + 1
    return _SEASON_C * np.cos(2 * np.pi * (day_of_year - _HOTTEST_DAY_OF_YEAR) / 365.25)


def spell_c(scenario: Scenario, instants: np.ndarray) -> np.ndarray:
    """The weather's departure from the season's temperature, shape (instants,)."""
    days = days_since(scenario.start, instants) + scenario.warm_up_days
    return _SPELL_C * slow_series(scenario.random(_WEATHER), days, _SPELL_DAYS)


def temperature_c(scenario: Scenario, instants: np.ndarray) -> np.ndarray:
    """The air's departure from the year's mean temperature, shape (instants,)."""
    daily = np.cos(2 * np.pi * (days_since(scenario.start, instants) - _HOTTEST_HOUR / 24))
    return season_c(instants) + spell_c(scenario, instants) + _DAY_C * daily
