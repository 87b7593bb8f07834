"""A zone's days as the charts of the report and the dock draw them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..scada.quality import runs
from ..support.durations import DAY_S
from .chart_scales import clock_seconds, padded_range

_STRAY_PERCENT = 0.5
"""So many of the highest and of the lowest days may fall off the axis, which one burst would else flatten."""
_LATEST_DAYS = 7
"""These never do."""


@dataclass(frozen=True, eq=False)
class DaySeries:
    """A zone's flows in m³/h, at each day's noon. Arrays have shape (days,)."""

    times_s: np.ndarray
    inflow: np.ndarray
    low: np.ndarray
    high: np.ndarray
    night_flow: np.ndarray
    best_night_flow: float

    def band_outlines(self) -> list[np.ndarray]:
        """The expected band as rings of s and m³/h, shape (points, 2), one for each gapless stretch."""
        low, high = (np.column_stack([self.times_s, edge]) for edge in (self.low, self.high))
        return [np.vstack([low[a:b], high[a:b][::-1]]) for a, b in runs(np.isfinite(self.low))]

    def axis(self, of_nights: bool, start_s: float, end_s: float) -> tuple[float, float]:
        seen = (self.times_s >= start_s - DAY_S) & (self.times_s <= end_s + DAY_S)
        lines = [self.night_flow] if of_nights else [self.inflow, self.low, self.high]
        values = np.concatenate([line[seen & np.isfinite(line)] for line in lines])
        strays = int(len(values) / len(lines) * _STRAY_PERCENT / 200)
        kept = np.sort(values)[strays : len(values) - strays]
        latest = lines[0][seen][-_LATEST_DAYS:]
        return padded_range(np.concatenate([kept, latest, [self.best_night_flow] * of_nights]))


def day_series(nights: pd.DataFrame, expected: pd.DataFrame, ranking: pd.DataFrame) -> dict[str, DaySeries]:
    """By zone in the order of the ranking, from the tables night_flow, expected_inflow and zone_ranking."""
    if len(expected):
        days = nights.merge(expected, how="left", on=["date", "zone"])
    else:
        days = nights.assign(expected_m3h=np.nan, band_m3h=np.nan)
    best = dict(zip(ranking["zone"], ranking["best_night_flow_m3h"]))
    found = {}
    for zone, rows in days.groupby("zone", sort=False, observed=True):
        names = ("inflow_m3h", "expected_m3h", "band_m3h", "night_flow_m3h")
        inflow, middle, band, night = (rows[name].to_numpy(float) for name in names)
        noons_s = clock_seconds(rows["date"].to_numpy()) + DAY_S / 2
        found[str(zone)] = DaySeries(
            noons_s, inflow, middle - band, middle + band, night, best.get(zone, np.nan)
        )
    return {zone: found[zone] for zone in dict.fromkeys([*best, *found]) if zone in found}
