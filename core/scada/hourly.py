"""From rows of readings to hours."""

from __future__ import annotations

import numpy as np

from ..support.durations import HOUR_S


class HourRows:
    """The rows of each hour that has any. Each attribute is an array with a value for each such hour."""

    def __init__(self, seconds: np.ndarray) -> None:
        """`seconds` are the rows' times since 1970, in order, on the clock whose hours are wanted."""
        numbers = seconds // HOUR_S
        self.starts = np.flatnonzero(np.diff(numbers, prepend=numbers[0] - 1))
        self.lengths = np.diff(self.starts, append=len(seconds))
        self.lasts = self.starts + self.lengths - 1
        self.numbers = numbers[self.starts]

    def counts(self, chosen: np.ndarray) -> np.ndarray:
        """How many of each hour's rows are true. The first axis is the row, and becomes the hour."""
        return np.add.reduceat(chosen, self.starts, dtype=np.int32)

    def means(self, values: np.ndarray) -> np.ndarray:
        """Each hour's mean without the NaNs; NaN if all are. The axes are as in `counts`."""
        missing = np.isnan(values)
        if not missing.any():
            return (np.add.reduceat(values, self.starts).T / self.lengths).T
        counts = self.counts(~missing)
        return np.add.reduceat(np.where(missing, 0, values), self.starts) / np.where(counts, counts, np.nan)

    @property
    def every_start_s(self) -> np.ndarray:
        """The start of every hour from the first to the last, with rows or without."""
        return np.arange(self.numbers[0], self.numbers[-1] + 1) * HOUR_S

    def on_every_hour(self, hourly: np.ndarray) -> np.ndarray:
        """`hourly` with a row for each of `every_start_s`, which is NaN for an hour without rows."""
        every = np.full((self.numbers[-1] + 1 - self.numbers[0], *hourly.shape[1:]), np.nan)
        every[self.numbers - self.numbers[0]] = hourly
        return every
