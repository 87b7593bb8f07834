"""A zone's readings by the hour: enough to describe its events, and small enough to keep between runs."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from ..scada.hourly import HourRows
from ..scada.readings import Readings, stamp
from ..support.durations import HOUR_S

DAY_H = 24


@dataclass(frozen=True, eq=False)
class History:
    """One row an hour, with NaN where there was no reading. "Hour" below means a position in these rows."""

    start_s: np.ndarray
    last_reading_s: np.ndarray
    utc_offset_s: np.ndarray
    f: np.ndarray
    residuals: np.ndarray
    """Each sensor's mean departure from its baseline."""

    def __len__(self) -> int:
        return len(self.f)

    def hour(self, instant_s: float) -> int:
        return int((instant_s - self.start_s[0]) // HOUR_S)

    def local(self, hours: slice) -> np.ndarray:
        seconds = self.start_s[hours] + np.nan_to_num(self.utc_offset_s[hours]).astype(np.int64)
        return seconds.astype("datetime64[s]")

    def stamp(self, instant_s: int) -> pd.Timestamp:
        offset_s = self.utc_offset_s[min(max(self.hour(instant_s), 0), len(self) - 1)]
        return stamp(int(instant_s), None if np.isnan(offset_s) else int(offset_s))

    def mean(self, first: int, stop: int) -> np.ndarray:
        """Each sensor's mean residual; NaN unless it has at least half the hours that the zone has."""
        return present_mean(self.residuals[max(first, 0) : max(stop, 0)])

    def extended(self, later: History, from_s: int) -> History:
        """This history before the hour that holds `from_s`, and `later` from that hour on."""
        kept, added = slice(self.hour(from_s)), slice(later.hour(from_s), None)
        return History(
            *(
                np.concatenate([getattr(self, f.name)[kept], getattr(later, f.name)[added]])
                for f in fields(self)
            )
        )


def present_mean(rows: np.ndarray) -> np.ndarray:
    """Along the first axis; NaN for an entry with under half the rows of the best on the last axis."""
    counts = np.isfinite(rows).sum(axis=0)
    enough = counts >= counts.max(axis=-1, initial=2, keepdims=True) / 2
    return np.nansum(rows, axis=0) / np.where(enough, counts, np.nan)


def by_hour(readings: Readings, residuals: np.ndarray, f: np.ndarray) -> History:
    seconds = readings.instants.astype(np.int64)
    hours = HourRows(seconds)
    start_s = hours.every_start_s
    last_reading_s = np.fmax.reduceat(np.where(np.isnan(f), np.nan, seconds), hours.starts)
    offsets = np.full(len(start_s), np.nan)
    if readings.utc_offset_s is not None:
        offsets = readings.utc_offset_s[hours.starts][
            hours.numbers.searchsorted(start_s // HOUR_S, "right") - 1
        ]
    return History(
        start_s=start_s,
        last_reading_s=hours.on_every_hour(last_reading_s),
        utc_offset_s=offsets.astype(float),
        f=hours.on_every_hour(hours.means(f)),
        residuals=hours.on_every_hour(hours.means(residuals)),
    )
