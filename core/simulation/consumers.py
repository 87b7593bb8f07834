"""Consumers as real districts have them: quarters with habits, weather, gardens and a large user."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import repeat

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..network.model import Network
from ..support.durations import DAY_S, HOUR_S
from .scenario import Scenario
from .weather import days_since, season_c, slow_series, spell_c

_QUARTERS, _HABITS, _MOODS, _GARDENS, _SHIFTS, _LARGE_USER = range(50, 56)
_QUARTER_COUNT = 8
_USUAL_PEAK = 0.75
"""Of the design demand, which is the peak hour of the year's peak day."""
_HARMONICS = np.arange(1, 4)
_MOODS_OF_HABIT = ((2 / 24, 0.5), (3.0, 0.25))
"""A quarter's passing departures: how many days each lasts, and its size as a share of `habits`."""
_AWAY_DAY_OF_YEAR, _AWAY_DAYS = 224, 10
"""The middle and half-width of the summer holidays."""
_WATERING_FROM_C, _WATERING_FULL_C = 4.0, 12.0
"""Above the year's mean: gardens are watered from May to September, and most in a hot spell."""
_WATERING_HOURS = 1.2
_NIGHT_SHIFT_CHANCE = 0.1


def household_week(step_s: int) -> np.ndarray:
    """Homes' demand as a share of the design demand, shape (steps from Monday to Sunday,)."""
    hours = np.arange(0, 7 * DAY_S, step_s) / HOUR_S
    morning = np.where(hours >= 5 * 24, 0.5 * _bump(hours, 9.3, 1.6), 0.65 * _bump(hours, 7.5, 1.4))
    week = 0.3 + morning + 0.5 * _bump(hours, 13, 3) + 0.6 * _bump(hours, 19.5, 2.2)
    return _USUAL_PEAK * week / week.max()


def consumer_factors(network: Network, scenario: Scenario, nodes: np.ndarray) -> Iterator[np.ndarray]:
    """Each day's factors on the demand, shape (nodes, steps), warm-up first; a lone 1 if there are none."""
    hardships, instants = scenario.hardships, scenario.instants
    if not (len(nodes) and (hardships.habits or hardships.weather or hardships.watering)):
        return repeat(np.ones(1))
    centres = network.xy[scenario.random(_QUARTERS).permutation(nodes)[:_QUARTER_COUNT]]
    days = days_since(scenario.start, instants) + scenario.warm_up_days
    spell = spell_c(scenario, instants)
    heat = (season_c(instants) + spell - _WATERING_FROM_C) / (_WATERING_FULL_C - _WATERING_FROM_C)
    factors = np.empty((len(centres), len(instants)))
    for quarter, factor in enumerate(factors):
        factor[:] = np.exp(
            hardships.habits * _habit(scenario, quarter, days) + hardships.weather * spell / 10
        )
        if quarter % 2 == 0:
            factor += hardships.watering * np.clip(heat, 0, 1) * _sprinklers(scenario, quarter, days)
    quarters = cKDTree(centres).query(network.xy[nodes])[1]
    return (day[quarters] for day in np.split(factors, scenario.warm_up_days + scenario.days, axis=1))


def _habit(scenario: Scenario, quarter: int, days: np.ndarray) -> np.ndarray:
    """The log of a quarter's demand factor for a `habits` of 1, shape (instants,).

    It has the quarter's working day and day off, of unit variance, passing departures and summer holidays.
    """
    rng, times = scenario.random(_HABITS, quarter), pd.DatetimeIndex(scenario.instants)
    angles = 2 * np.pi * days[:, None] * _HARMONICS
    waves = np.hstack([np.cos(angles), np.sin(angles)]) / np.sqrt(len(_HARMONICS))
    working, change = rng.standard_normal((2, waves.shape[1]))
    # The change to a day off fades at midnight, so that the demand does not jump.
    day_off = _is_day_off(scenario, times) * np.sin(np.pi * days) ** 2
    habit = waves @ working + day_off * (waves @ change)
    for number, (memory_days, size) in enumerate(_MOODS_OF_HABIT):
        habit += size * slow_series(scenario.random(_MOODS, quarter, number), days, memory_days)
    away = np.exp(-(((times.day_of_year.to_numpy() + days % 1 - _AWAY_DAY_OF_YEAR) / _AWAY_DAYS) ** 2))
    return habit - rng.uniform(0, 1.5) * away


def _sprinklers(scenario: Scenario, quarter: int, days: np.ndarray) -> np.ndarray:
    """A quarter's watering as a share of its peak, shape (instants,): evening hoses and night timers."""
    rng = scenario.random(_GARDENS, quarter)
    evening, night, on_timers = rng.uniform((19, 1, 0), (21.5, 5, 1))
    shape = _bump(24 * days, evening, _WATERING_HOURS) + on_timers * _bump(24 * days, night, _WATERING_HOURS)
    return shape * np.maximum(1 + 0.4 * slow_series(rng, days, 1.0), 0)


def large_user_node(network: Network, scenario: Scenario) -> int | None:
    """A junction with demand on one of the wider pipes of the zone that draws the most."""
    zones, demand_m3h = np.array(network.node_zones), np.maximum(network.demand_m3h, 0)
    if not (scenario.hardships.large_user and demand_m3h.any()):
        return None
    nodes = np.flatnonzero((zones == pd.Series(demand_m3h).groupby(zones).sum().idxmax()) & (demand_m3h > 0))
    widest_m = np.zeros(len(zones))
    np.fmax.at(widest_m, network.link_nodes, network.diameter_m[:, None])
    return int(scenario.random(_LARGE_USER).choice(nodes[widest_m[nodes] >= np.median(widest_m[nodes])]))


def large_user_days(scenario: Scenario) -> Iterator[np.ndarray]:
    """Each day's draw of a works as a share of its usual one, shape (steps,). Some shifts run overnight."""
    rng, hours = scenario.random(_SHIFTS), np.arange(0, DAY_S, scenario.step_s) / HOUR_S
    dates = pd.DatetimeIndex(scenario.instants[:: len(hours)])
    carried = np.zeros(len(hours))
    for day_off in _is_day_off(scenario, dates):
        start, end, rate, chance = rng.uniform((5.5, 15, 0.7, 0), (8, 19, 1.3, 1))
        end += 12 * (chance < _NIGHT_SHIFT_CHANCE)
        rate *= not day_off
        yield np.maximum(rate * ((hours >= start) & (hours < end)), carried)
        carried = rate * (hours + 24 < end)


def _is_day_off(scenario: Scenario, times: pd.DatetimeIndex) -> np.ndarray:
    return np.asarray((times.day_of_week >= 5) | times.normalize().isin(scenario.holidays))


def _bump(hours: np.ndarray, peak: float | np.ndarray, width: float) -> np.ndarray:
    return np.exp(-0.5 * (((hours - peak + 12) % 24 - 12) / width) ** 2)
