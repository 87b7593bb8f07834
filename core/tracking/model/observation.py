"""What is observed: hours of readings, and blocks of them. A block is the filter's y."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...support.durations import HOUR_S, NIGHT_HOURS
from ...support.weeks import EPOCH_AFTER_MONDAY_DAYS
from .noise import NoiseLevels

WEEK_HOURS, WEEK_PERIODS = 168, 14
_EPOCH_AFTER_MONDAY_H = 24 * EPOCH_AFTER_MONDAY_DAYS
STOOD_STILL, OPEN_AIR = 1, 2
"""Outages: a sensor repeats one value, or a logger reads no pressure."""


@dataclass(frozen=True, eq=False)
class Hour:
    start_s: int
    last_s: int  # the time of its last reading
    utc_offset_s: int
    values: np.ndarray  # each output's mean, in m or m³/h; NaN if unread
    trend: np.ndarray  # the standard deviation, with its sign, of each output's trend through the hour
    share: float  # of its rows that were used
    outages: np.ndarray  # for each output: 0, or why it is set aside

    @cached_property
    def of_week(self) -> int:
        """On the local clock, from Monday."""
        return ((self.start_s + self.utc_offset_s) // HOUR_S + _EPOCH_AFTER_MONDAY_H) % WEEK_HOURS

    @property
    def by_day(self) -> bool:
        return self.of_week % 24 >= NIGHT_HOURS

    @property
    def is_last(self) -> bool:
        """Of its night or day."""
        return self.of_week % 24 in (NIGHT_HOURS - 1, 23)

    def period(self) -> int:
        """Nights and days, counted from a Monday's night."""
        day, hour = divmod((self.start_s + self.utc_offset_s) // HOUR_S + _EPOCH_AFTER_MONDAY_H, 24)
        return 2 * day + (hour >= NIGHT_HOURS)


@dataclass(frozen=True, eq=False)
class Expectation:
    """What is believed of the district, as sizes of the columns of a sensitivity matrix."""

    steady: np.ndarray  # by column
    with_demand: np.ndarray  # draws at the nodes that rise and fall with the demand
    effects: dict[object, np.ndarray] = field(default_factory=dict)  # cached, by linearisation point


@dataclass(frozen=True, eq=False)
class NonlinearCorrection:
    """What the linear signatures miss, for 1 m³/h of one track's leak at each of its likeliest pipes."""

    key: int
    linearised_at: list[float]  # the cause and size with which the hydraulics had this leak
    size: float
    causes: np.ndarray
    outputs: np.ndarray  # outputs × causes


def candidate_codes(keys: np.ndarray, causes: np.ndarray) -> np.ndarray:
    """One number for each pair of a track's key and a cause, in their order."""
    return (keys.astype(np.int64) << 32) + causes


@dataclass(frozen=True, eq=False)
class Block:
    """Several hours as one observation, whose noise is white and of unit variance.

    The last row is the district's consumption against its weekly profile; the others compare sensors.
    """

    hours: tuple[Hour, ...]
    values: np.ndarray  # by row: one for each output, and the consumption
    sensitivity: np.ndarray  # rows × columns, which are as in `DistrictModel.spans`
    demand_level: float  # as a share of the mean demand
    usual_m3h: float
    consumption_weight: float  # the last row's response to 1 m³/h more consumption
    dof: float
    levels: NoiseLevels
    corrections: tuple[NonlinearCorrection, ...] = ()

    @cached_property
    def start_s(self) -> int:
        return self.hours[0].start_s

    @cached_property
    def end_s(self) -> int:
        return self.hours[-1].start_s + HOUR_S

    @property
    def period(self) -> int:
        return self.hours[0].period() % WEEK_PERIODS

    @property
    def by_day(self) -> bool:
        return self.hours[0].by_day

    def corrections_at(self, keys: np.ndarray, causes: np.ndarray) -> np.ndarray:
        """Outputs × candidates, for these tracks' keys and causes. One with no correction gets zeros."""
        codes, table = self._correction_table
        wanted = candidate_codes(keys, causes)
        places = codes.searchsorted(wanted)
        return table.take(np.where(codes[places] == wanted, places, -1), axis=0).T

    @cached_property
    def _correction_table(self) -> tuple[np.ndarray, np.ndarray]:
        ordered = sorted(self.corrections, key=lambda correction: correction.key)
        codes = [candidate_codes(np.array([correction.key]), correction.causes) for correction in ordered]
        rows = [
            *(correction.outputs.T for correction in ordered),
            np.zeros((1, len(self.values) - 1), np.float32),
        ]
        return np.concatenate([*codes, [np.iinfo(np.int64).max]]), np.concatenate(rows)
