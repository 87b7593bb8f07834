"""How far each pressure has fallen below what the rest of its zone predicts, in standard deviations.

A pressure's own spread is mostly what its whole zone shares: the tank's level, the pumps, the day's demand.
So the plain z is small beside a tank, and alike everywhere else. Two measures leave the shared part out, and
the larger counts:

- Given all other sensors. With P = S⁻¹ it is -(P·r)_j / √P_jj. It is sharp enough to see loggers drift,
  so the level at which it stood over the days before is taken off.
- Given tank levels and pumps alone, since sensors behind one leak fall together and so excuse each other.
"""

from __future__ import annotations

import numpy as np

from ..baseline.model import Model, ZoneBaseline
from ..scada.readings import Readings
from ..support.durations import DAY_S
from .contributions import JointBaseline

_REFERENCE_DAYS = 14
"""Their median passes over a leak of up to a week, and loggers drift little in that time."""
_MOST_DRIFT = 3.0
"""Times the zone's median offset, which is two standard deviations. What lies beyond is an older leak."""


class Falls:
    def __init__(self, model: Model, baseline: JointBaseline) -> None:
        levels = {sensor.name for sensor in model.sensors if sensor.kind == "level"}
        self._baseline = baseline
        self._given_others = baseline.joined([_given_others(zone) for zone in model.baselines])
        self._given_supply = baseline.joined([_given_supply(zone, levels) for zone in model.baselines])
        self._days_of: Readings | None = None
        self._days: dict[int, np.ndarray] = {}

    def over(self, readings: Readings, rows: slice) -> dict[str, float]:
        """Each sensor's mean fall over the rows."""
        window, first = readings.rows(rows), rows.indices(len(readings.instants))[0]
        local = self._baseline.weighted_means(window, self._given_others) - self._drift(readings, first)
        shared = self._baseline.weighted_means(window, self._given_supply)
        return self._baseline.by_sensor(np.maximum(local, shared))

    def _drift(self, readings: Readings, first_row: int) -> np.ndarray:
        """Each sensor's median level over the days before, in deviations, shape (sensors,).

        A day with no reading counts as in training, so a short export does not take a leak for drift.
        """
        if readings is not self._days_of:
            self._days_of, self._days = readings, {}
        length = max(DAY_S // readings.step_s, 1)
        days = range(first_row // length - _REFERENCE_DAYS, first_row // length)
        for day in set(days) - set(self._days):
            start = max(day * length, 0)
            held = readings.rows(slice(start, start + length * (day >= 0)))
            self._days[day] = self._baseline.weighted_means(held, self._given_others)
        zones = self._baseline.by_zone(np.median([self._days[day] for day in days], axis=0))
        limits = [_MOST_DRIFT * np.median(np.abs(offsets)) for offsets in zones]
        return np.concatenate([offsets.clip(-limit, limit) for offsets, limit in zip(zones, limits)])


def _given_others(zone: ZoneBaseline) -> np.ndarray:
    """Weights that turn residuals into falls in deviations, shape (clusters, sensors, sensors)."""
    return -zone.precision / np.sqrt(np.diagonal(zone.precision, axis1=1, axis2=2))[:, :, None]


def _given_supply(zone: ZoneBaseline, levels: set[str]) -> np.ndarray:
    given = np.array([name in levels or name in zone.switching for name in zone.sensors])
    covariance = zone.covariance
    weights = np.tile(np.eye(len(given)), (len(covariance), 1, 1))
    slopes = np.linalg.solve(covariance[:, given][:, :, given], covariance[:, given])
    weights[:, :, given] -= np.swapaxes(slopes, 1, 2) * ~given[:, None]
    return -weights / np.sqrt(((weights @ covariance) * weights).sum(axis=2, keepdims=True))
