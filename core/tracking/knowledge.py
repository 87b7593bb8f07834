"""What training learns about a district, and the causes that a change in it may have."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..durations import HOUR_S
from ..hydraulics.district import DEMAND, HEAD, District

WEEK_HOURS = 168

LEAK, OFFSET, GAIN, CLOSURE, SETTING, SHUT = range(6)
"""Families of cause: water drawn from a pipe, a sensor that adds or multiplies an error, a pipe that
resists more than it did, a source whose head has moved, and a pipe known to be fully shut."""
MOST_SHUT = 4
"""Shut pipes are solved exactly. Each takes one of these slots, in which its size is 1."""


@dataclass(frozen=True, eq=False)
class Noise:
    """Variances of one hour's mean, at the mean demand."""

    nodes: np.ndarray
    outputs: np.ndarray
    inputs: np.ndarray
    tails: float = 30.0
    """Degrees of freedom of Student's t: few where single consumers draw erratically."""


@dataclass(frozen=True, eq=False)
class Knowledge:
    district: District
    """With resistances, demands, heads and sensor offsets fitted to the training readings."""
    gain: np.ndarray
    """What each output reads for a true 1."""
    old_leaks: np.ndarray
    """Steady draws at the nodes that were there during training, in m³/h."""
    typical: np.ndarray
    """Each output's usual size, by which a pump is seen to be on or off."""
    coverage: np.ndarray
    """The share of rows in which each output usually has a reading."""
    ground_m: np.ndarray
    pressure_m: np.ndarray
    """Each node's usual pressure, at which a leak's size is stated."""
    noise: Noise
    profile: np.ndarray
    """The district's consumption in each hour of the week, from Monday."""
    profile_variance: np.ndarray

    @cached_property
    def demand_m3h(self) -> float:
        return float(self.district.input_nominal[self.district.input_kind == DEMAND].sum())

    @cached_property
    def fixed_heads(self) -> np.ndarray:
        return (self.district.input_kind == HEAD) & (self.district.input_spread == 0)

    @cached_property
    def spans(self) -> tuple[slice, ...]:
        """Where each family sits among the columns of a table of effects; LEAK has one column a node."""
        district = self.district
        outputs = len(district.output_kind)
        sizes = [
            len(district.nodes),
            outputs,
            outputs,
            len(district.ends),
            len(district.input_kind),
            MOST_SHUT,
        ]
        edges = np.cumsum([0, *sizes]).tolist()
        return tuple(map(slice, edges[:-1], edges[1:]))

    @property
    def column_count(self) -> int:
        return int(self.spans[-1].stop)


@dataclass(frozen=True, eq=False)
class Causes:
    """Every cause that is considered. One's effect is the mean of two columns, as a pipe has two ends."""

    family: np.ndarray
    element: np.ndarray
    """A conduit, an output or an input of the district."""
    columns: np.ndarray
    log_prior: np.ndarray
    largest: np.ndarray
    """The largest size that makes physical sense."""
    scouts: np.ndarray
    """A few causes that between them resemble all; routine checks look at these alone."""

    def faulty_outputs(self, causes: np.ndarray) -> np.ndarray:
        """The output that each cause is a fault of, or -1."""
        return self._faulty[causes]

    @cached_property
    def _faulty(self) -> np.ndarray:
        return np.where((self.family == OFFSET) | (self.family == GAIN), self.element, -1)

    def effects(self, table: np.ndarray, causes: np.ndarray) -> np.ndarray:
        """Tables of effects are stored column by column, which makes this quick."""
        ends = table.T.take(self.columns.take(causes, axis=0).T, axis=0)
        effects = ends[0] + ends[1]
        effects *= 0.5
        return effects.T


@dataclass(frozen=True, eq=False)
class Modes:
    """The few patterns of model error that the sensors can see, each of unit prior variance."""

    resistance: np.ndarray
    """Conduits × modes: change in the logarithm of resistance."""
    demand: np.ndarray
    """Nodes × modes: change in m³/h at the mean demand, if each node's demand were off by all of itself."""
    sensor_noise: np.ndarray
    """Each output's scatter in an hour, given all the others."""


def hour_of_week(local_s: Any) -> Any:
    return (local_s // HOUR_S + 72) % WEEK_HOURS  # 1 January 1970 was a Thursday
