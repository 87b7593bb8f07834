"""The readings by the hour, and a district's hours condensed into a few typical times of day."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..hydraulics.district import FLOW, LEVEL, OUTSIDE
from ..scada.hourly import HourRows
from ..scada.readings import Readings
from ..tracking.model.district import DistrictModel
from ..tracking.model.observation import Hour

_HOURS_IN_A_TIME = 3
"""Eight times of day span the demand and a valve's night setting, and keep a fit to a blink."""
_KEPT_SHARE, _FEWEST_KEPT = 0.3, 2
"""Of a time's hours, those most like its usual one: that leaves out weekends, pump starts and hydrants."""
_COMMON_SHARE = 0.2
"""Of the hours with the commonest mix of pumps."""
_RESTING_M = 0.15


def hourly_means(readings: Readings) -> pd.DataFrame:
    """A column a sensor and a row for every hour, under the second at which it starts."""
    hours = HourRows(readings.instants.astype(np.int64))
    return pd.DataFrame(hours.on_every_hour(hours.means(readings.values)), hours.every_start_s)


def without_shut_tanks(model: DistrictModel, hours: Sequence[Hour]) -> list[Hour]:
    """A level that rests at its top or its bottom may be cut off by a valve, and then holds no head.

    The model's limits will not do for that, since a level's datum is among the things in doubt.
    """
    values = np.array([hour.values for hour in hours])
    for output in np.flatnonzero(model.district.output_kind == LEVEL):
        level_m = pd.Series(values[:, output])
        at_limit = (level_m > level_m.max() - _RESTING_M) | (level_m < level_m.min() + _RESTING_M)
        values[at_limit & at_limit.shift(1, fill_value=True), output] = np.nan
    return [replace(hour, values=typical) for hour, typical in zip(hours, values)]


def like_hours(model: DistrictModel, hours: Sequence[Hour]) -> list[list[int]]:
    """For each time of day, when its usual hours start. They have the same pumps running.

    Of the mixes of pumps that are common at a time, it gets the one that the earlier times have had least.
    """
    district, values = model.district, np.array([hour.values for hour in hours])
    frame = pd.DataFrame(values)
    scaled = ((frame - frame.mean()) / (frame.std() + 1e-6)).to_numpy()
    pumps = (district.output_kind == FLOW) & (district.output_input != OUTSIDE)
    running = np.abs(values[:, pumps]) > model.parameters.residuals.running_share * model.typical[pumps]
    times = np.array([hour.of_week % 24 // _HOURS_IN_A_TIME for hour in hours])
    groups, had = [], Counter[bytes]()
    for time in np.unique(times):
        at_time = np.flatnonzero(times == time)
        mixes = Counter(running[hour].tobytes() for hour in at_time).most_common()
        common = [mix for mix, count in mixes if count >= _COMMON_SHARE * mixes[0][1]]
        usual, kept_count = (
            min(common, key=had.__getitem__),
            max(round(_KEPT_SHARE * len(at_time)), _FEWEST_KEPT),
        )
        had[usual] += 1
        at_time = at_time[[running[hour].tobytes() == usual for hour in at_time]]
        # A missing reading counts as one standard deviation off, so that whole hours are preferred.
        gaps = np.nan_to_num((scaled[at_time, None] - scaled[at_time]) ** 2, nan=1.0).sum(axis=2)
        nearest = np.argsort(gaps[np.median(gaps, axis=1).argmin()], kind="stable")
        kept = at_time[nearest[:kept_count]]
        groups.append([hours[hour].start_s for hour in kept])
    return groups


def typical_hours(hours: Sequence[Hour], groups: Sequence[Sequence[int]]) -> list[Hour]:
    """Each group's mean. Its trend is how the hours spread, since that raises their mean loss of head too."""
    by_start, typical = {hour.start_s: hour for hour in hours}, []
    for group in groups:
        grouped = [by_start[start_s] for start_s in group if start_s in by_start] or hours[:1]
        values = np.array([hour.values for hour in grouped])
        mean = np.ma.masked_invalid(values).mean(axis=0).filled(np.nan)
        moves = np.vstack([np.nan_to_num(values - mean), [hour.trend for hour in grouped]])
        sizes = np.linalg.norm(moves, axis=0)
        along = np.linalg.svd(moves / (sizes + 1e-9), full_matrices=False)[0][:, 0]
        first, trend = grouped[0], along @ moves / np.sqrt(len(grouped))
        typical.append(Hour(first.start_s, first.last_s, first.utc_offset_s, mean, trend, 1.0, first.outages))
    return typical
