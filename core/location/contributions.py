"""Each sensor's z and c_j over a window, for all zones at once."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..baseline.clusters import cluster_of
from ..baseline.model import Model
from ..baseline.whitening import fill_gaps
from ..scada.readings import Readings

_FINEST = "weekday_weekend"


class SensorAnomaly(NamedTuple):
    """One sensor's means over the window."""

    sensor: str
    z: float
    """Negative where the reading fell."""
    z2: float
    contribution: float
    """c_j = r_j · (S⁻¹·r)_j. A zone's sum to its T², and one can be negative."""


class JointBaseline:
    """The zones' baselines side by side, on the finest time clusters, so that a city needs no loop."""

    def __init__(self, model: Model) -> None:
        self._zones = model.baselines
        week = np.datetime64("2024-01-01T00") + np.arange(7 * 24)
        times = week[np.unique(cluster_of(_FINEST, week), return_index=True)[1]]
        self._clusters = [cluster_of(zone.clusters, times) for zone in self._zones]
        self._mean = np.hstack([zone.mean[own] for zone, own in zip(self._zones, self._clusters)])
        self._deviation = np.hstack([zone.deviation[own] for zone, own in zip(self._zones, self._clusters)])
        self._precision = np.hstack(
            [zone.precision[own].reshape(len(own), -1) for zone, own in zip(self._zones, self._clusters)]
        )
        sizes = [len(zone.sensors) for zone in self._zones]
        self._starts = np.cumsum([0, *sizes])
        self._blocks = sparse.block_diag([np.ones((size, size)) for size in sizes], "csr")
        self._names = [name for zone in self._zones for name in zone.sensors]
        # A pump's meter is in two baselines, and goes by its own zone's.
        home = {sensor.name: sensor.zone for sensor in model.sensors}
        at_home = [home[name] == zone.zone for zone in self._zones for name in zone.sensors]
        self._shown = sorted(
            {self._names[i]: i for i in np.argsort(at_home, kind="stable").tolist()}.values()
        )

    def anomalies(self, readings: Readings) -> tuple[SensorAnomaly, ...]:
        """For the sensors that have a reading."""
        position = dict(zip(readings.sensors, range(len(readings.sensors))))
        columns, labels = [position[name] for name in self._names], cluster_of(_FINEST, readings.local)
        sums, counts = np.zeros((3, len(columns))), np.zeros(len(columns), dtype=int)
        for cluster in np.unique(labels):
            residuals = readings.values[labels == cluster][:, columns] - self._mean[cluster]
            missing = np.isnan(residuals)
            filled = self._fill(residuals, missing, cluster)
            residuals[missing] = 0
            precision = sparse.csr_matrix(
                (self._precision[cluster], self._blocks.indices, self._blocks.indptr)
            )
            z = residuals / self._deviation[cluster]
            sums += np.sum([z, z**2, residuals * (precision @ filled.T).T], axis=1)
            counts += len(missing) - missing.sum(axis=0)
        rows = list(zip(self._names, *(sums / np.maximum(counts, 1)).tolist()))
        return tuple(SensorAnomaly._make(rows[i]) for i in self._shown if counts[i])

    def _fill(self, residuals: np.ndarray, missing: np.ndarray, cluster: int) -> np.ndarray:
        filled = residuals.copy()
        for zone in np.flatnonzero(np.logical_or.reduceat(missing.any(axis=0), self._starts[:-1])):
            own = slice(self._starts[zone], self._starts[zone + 1])
            whitening = self._zones[zone].whitening[self._clusters[zone][cluster]]
            filled[:, own] = fill_gaps(residuals[:, own], whitening)
        return filled
