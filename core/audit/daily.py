"""A fitted district run through its hours, and what the sensors and the model show by the time of day."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..tracking.model.district import DistrictModel
from ..tracking.model.observation import WEEK_HOURS, Hour
from ..tracking.residuals.generator import HourResidual, ResidualGenerator
from ..tracking.training.calibration import as_modelled


@dataclass(frozen=True, eq=False)
class Days:
    """Arrays have a row for each hour that has a solution."""

    model: DistrictModel
    fits: Sequence[HourResidual]

    @cached_property
    def read(self) -> np.ndarray:
        return np.array([fit.hour.values for fit in self.fits])

    @cached_property
    def inputs(self) -> np.ndarray:
        return np.array([fit.inputs for fit in self.fits])

    @cached_property
    def modelled(self) -> np.ndarray:
        """The expected readings in m or m³/h, shape (hours, outputs); NaN where nothing was read."""
        return np.array([fit.expected(self.model) for fit in self.fits])

    def by_clock(self, values: np.ndarray) -> np.ndarray:
        """The medians by hour of the day, shape (24, ...) from (hours, ...); NaN where there is none."""
        clock = np.array([fit.hour.of_week % 24 for fit in self.fits])
        return (
            pd.DataFrame(values)
            .groupby(clock)
            .median()
            .reindex(range(24))
            .to_numpy()
            .reshape(24, *values.shape[1:])
        )


def days_of(model: DistrictModel, hours: Sequence[Hour], unheard: np.ndarray) -> Days | None:
    """The first week. `unheard` is a variance for each output, which takes away its say in the inputs."""
    fits = ResidualGenerator(model).residuals(hours[:WEEK_HOURS], as_modelled(model), unheard, robust=False)
    return Days(model, fits) if fits else None


def longest_spell(flags: np.ndarray) -> tuple[int, int]:
    """When the longest run of flagged hours starts and ends, round the clock. Not all may be flagged."""
    starts = np.flatnonzero(flags & ~np.roll(flags, 1))
    lengths = [int(np.roll(flags, -start).argmin()) for start in starts]
    start = int(starts[np.argmax(lengths)])
    return start, (start + max(lengths)) % 24
