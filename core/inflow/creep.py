"""A rise too slow for any window: the last week against each of the weeks before it."""

from __future__ import annotations

import numpy as np

from .habits import median
from .history import History
from .parameters import Parameters
from .steps import Step

_FEWEST_DAYS = 5
_FEWEST_ZONES = 3
"""To tell a season, which all zones have, from one zone's leak."""


def find_creep(history: History, since: np.ndarray, p: Parameters) -> list[Step]:
    """At midnight, the zones whose level has crept up, by night and by day."""
    habits, today = history.habits, history.next_hour // 24
    weeks = min(p.creep_weeks, (today - history.first_day) // 7)
    days = np.arange(today - 7 * weeks, today).reshape(weeks, 7).T

    def by_week(daily: np.ndarray) -> np.ndarray:
        values = daily[days - history.first_day]
        return np.where(np.isfinite(values).sum(axis=0) >= _FEWEST_DAYS, median(values), np.nan)

    levels, nights, daytimes = map(by_week, (history.day_levels, history.night_flows, history.daytime_flows))
    # Both of the last two weeks must be up, since one may be a hot one.
    level_rises, night_rises, daytime_rises = (
        own[-2:].min(axis=0) - own for own in (levels, nights, daytimes)
    )
    if len(since) >= _FEWEST_ZONES:
        sizes = np.maximum(nights, p.least_rise * habits.mean)
        night_rises -= sizes * np.fmax(median((night_rises / sizes).T), 0)[:, None]
    rises = np.min([level_rises, night_rises, daytime_rises / p.part_share], axis=0) / habits.mean
    rises[24 * days[0][:, None] < since] = np.nan
    strengths = np.nan_to_num(rises / (p.creep + p.creep_wanders * habits.wander / habits.mean))
    found = []
    # Two earlier weeks must agree, since one may be a holiday.
    for zone in np.flatnonzero((strengths >= 1).sum(axis=0) >= 2).tolist():
        lower = np.flatnonzero(strengths[:, zone] >= 1)
        before, began = float(np.median(levels[lower, zone])), 24 * int(days[0, lower[-1]])
        found.append(Step(zone, began, history.next_hour, before, float(levels[-1, zone]) - before))
    return found
