"""What was read, how, and what was set aside and why."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..support.durations import DAY_S, HOUR_S
from ..support.messages import Message
from .options import ScadaOptions

TEXT = Message("text instead of a number")
FLAGGED = Message("flagged by the historian")
NO_DATA_CODE = Message("no-data code")
IMPOSSIBLE = Message("physically impossible")
SPIKE = "spike"
REPEATED = Message("given twice")
CONFLICTING = Message("second, different value for one time")
COUNTER_RESET = Message("counter reset")
STUCK = Message("total stuck")
STRAY = Message("dated far from all others")


@dataclass(frozen=True, eq=False)
class SensorQuality:
    sensor: str
    kind: str
    zone: str
    sources: tuple[str, ...]
    unit: str
    """As read; several if the exports differ."""
    step_s: int
    """Its own usual interval; 0 if unknown."""
    read: int
    set_aside: dict[str, int]
    """How many readings, by reason."""
    coverage: float
    """The share of the rows that have a value."""
    first: pd.Timestamp | None
    last: pd.Timestamp | None
    longest_gap_s: int
    frozen_rows: int
    """Rows that repeat one value for too long. They stay in the readings, so that detection can name them."""


@dataclass(frozen=True, eq=False)
class Quality:
    sensors: tuple[SensorQuality, ...]
    sources: dict[str, str]
    """Each file or sheet, and how it was read."""
    notes: tuple[str, ...]
    """Which columns were chosen, and what was not read."""
    warnings: tuple[str, ...]
    options: ScadaOptions
    """The options with all that was settled. Store these with a model."""
    frozen: np.ndarray
    """True for each frozen value of the readings, row × sensor."""
    set_aside: np.ndarray
    """True where a value is empty because its reading was set aside, row × sensor."""


def runs(mask: np.ndarray) -> np.ndarray:
    """The start and the stop of each run of True, one run a row."""
    return np.flatnonzero(np.diff(mask, prepend=False, append=False)).reshape(-1, 2)


def duration_text(seconds: float) -> str:
    if seconds >= 2 * DAY_S:
        return Message("{count:g} days", count=round(seconds / DAY_S, 1))
    if seconds >= HOUR_S:
        return Message("{count:g} h", count=round(seconds / HOUR_S, 1))
    if seconds >= 60:
        return Message("{count:g} min", count=round(seconds / 60, 1))
    return Message("{seconds:g} s", seconds=seconds)
