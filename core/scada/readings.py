"""Readings on one regular time step."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import timedelta, timezone

import numpy as np
import pandas as pd


@dataclass(frozen=True, eq=False)
class Readings:
    """Pressures and levels in m and flows in m³/h, with NaN where there is no usable reading.

    A row depends on nothing read after its time, so cutting the exports leaves earlier rows as they are.
    """

    sensors: tuple[str, ...]
    instants: np.ndarray
    """Evenly spaced datetime64[s]: UTC where `utc_offset_s` is known, else the clock as written."""
    step_s: int
    values: np.ndarray
    """One row an instant, one column a sensor."""
    utc_offset_s: np.ndarray | None = None

    @property
    def local(self) -> np.ndarray:
        """The wall clock at each row, which demand follows."""
        if self.utc_offset_s is None:
            return self.instants
        return self.instants + self.utc_offset_s.astype("timedelta64[s]")

    def stamp(self, row: int) -> pd.Timestamp:
        """The time of a row on the input's clock."""
        offset_s = None if self.utc_offset_s is None else int(self.utc_offset_s[row])
        return stamp(int(self.instants[row].astype("int64")), offset_s)

    def rows(self, span: slice) -> Readings:
        offsets = None if self.utc_offset_s is None else self.utc_offset_s[span]
        return Readings(self.sensors, self.instants[span], self.step_s, self.values[span], offsets)


def stamp(instant_s: int, utc_offset_s: int | None) -> pd.Timestamp:
    """Seconds since 1970 as a time on the input's clock."""
    time = pd.Timestamp(instant_s, unit="s")
    if utc_offset_s is None:
        return time
    return time.tz_localize("UTC").tz_convert(timezone(timedelta(seconds=utc_offset_s)))
