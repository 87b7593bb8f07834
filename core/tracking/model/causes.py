"""What a change may be due to. A cause's signature is its effect on the outputs, for a size of 1."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

LEAK, OFFSET, GAIN, RESISTANCE, SETTING, SHUT = range(6)
"""Families of cause: water drawn from a pipe, a sensor that adds or multiplies an error, a pipe that
resists more than it did, a source whose head has moved, and a pipe known to be fully shut."""
SENSOR_FAMILIES = (OFFSET, GAIN)
SHUT_SLOTS = 4
"""Shut pipes are solved exactly. Each takes one of these slots, in which its size is 1."""


@dataclass(frozen=True, eq=False)
class Causes:
    """Every cause that is considered. Its signature is the mean of two columns, as a pipe has two ends."""

    family: np.ndarray  # by cause, like all but the last
    element: np.ndarray  # a conduit, an output or an input of the district
    columns: np.ndarray  # causes × 2, of a sensitivity matrix
    log_prior: np.ndarray
    largest: np.ndarray  # the largest size that makes physical sense
    representatives: np.ndarray  # a few causes that between them resemble all, for routine tests

    @cached_property
    def searched(self) -> np.ndarray:
        """The causes that a linear test can find."""
        return np.flatnonzero(self.family != SHUT)

    @cached_property
    def faulty_output(self) -> np.ndarray:
        """The output that each cause is a fault of, or -1."""
        return np.where(np.isin(self.family, SENSOR_FAMILIES), self.element, -1)

    def signatures(self, sensitivity: np.ndarray, causes: np.ndarray) -> np.ndarray:
        """Sensitivity matrices are stored column by column, which makes this quick."""
        ends = sensitivity.T.take(self.columns.take(causes, axis=0).T, axis=0)
        signatures = ends[0] + ends[1]
        signatures *= 0.5
        return signatures.T
