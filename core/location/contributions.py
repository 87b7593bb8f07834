"""Each sensor's z and c_j over a window, for all zones at once."""

from __future__ import annotations

from collections.abc import Iterator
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
        self._mean = np.hstack([zone.mean[cluster] for zone, cluster in zip(self._zones, self._clusters)])
        self._deviation = np.hstack(
            [zone.deviation[cluster] for zone, cluster in zip(self._zones, self._clusters)]
        )
        self._precision = self.joined([zone.precision for zone in self._zones])
        sizes = [len(zone.sensors) for zone in self._zones]
        self._starts = np.cumsum([0, *sizes])
        self._blocks = sparse.block_diag([sparse.coo_matrix(np.ones((n, n))) for n in sizes], "csr")
        self._names = [name for zone in self._zones for name in zone.sensors]
        # A pump's meter is in two baselines, and goes by its own zone's.
        home = {sensor.name: sensor.zone for sensor in model.sensors}
        at_home = [home[name] == zone.zone for zone in self._zones for name in zone.sensors]
        self._shown = sorted(
            {self._names[i]: i for i in np.argsort(at_home, kind="stable").tolist()}.values()
        )

    def anomalies(self, readings: Readings) -> tuple[SensorAnomaly, ...]:
        """For the sensors that have a reading."""
        sums, counts = np.zeros((3, len(self._names))), np.zeros(len(self._names), dtype=int)
        for cluster, residuals, weighted, present in self._weighted(readings, self._precision):
            z = residuals / self._deviation[cluster]
            sums += np.sum([z, z**2, residuals * weighted], axis=1)
            counts += present.sum(axis=0)
        rows = list(zip(self._names, *(sums / np.maximum(counts, 1)).tolist()))
        return tuple(SensorAnomaly._make(rows[i]) for i in self._shown if counts[i])

    def joined(self, matrices: list[np.ndarray]) -> np.ndarray:
        """The zones' matrices as one block-diagonal matrix's entries, shape (clusters, entries)."""
        return np.hstack(
            [each[cluster].reshape(len(cluster), -1) for each, cluster in zip(matrices, self._clusters)]
        )

    def weighted_means(self, readings: Readings, weights: np.ndarray) -> np.ndarray:
        """The mean of W·r, shape (sensors,), with W from `joined`; 0 for a sensor with no reading."""
        sums, counts = np.zeros((2, len(self._names)))
        for _, _, weighted, present in self._weighted(readings, weights):
            sums += (weighted * present).sum(axis=0)
            counts += present.sum(axis=0)
        return sums / np.maximum(counts, 1)

    def by_sensor(self, columns: np.ndarray) -> dict[str, float]:
        return {self._names[i]: float(columns[i]) for i in self._shown}

    def by_zone(self, columns: np.ndarray) -> list[np.ndarray]:
        return np.split(columns, self._starts[1:-1])

    def _weighted(
        self, readings: Readings, weights: np.ndarray
    ) -> Iterator[tuple[int, np.ndarray, np.ndarray, np.ndarray]]:
        """Each cluster's number, then r, W·r and the mask of what was read, each (rows, sensors).

        Gaps are 0 in r, and are filled for W·r.
        """
        position = dict(zip(readings.sensors, range(len(readings.sensors))))
        columns, labels = [position[name] for name in self._names], cluster_of(_FINEST, readings.local)
        for cluster in np.unique(labels):
            residuals = readings.values[labels == cluster][:, columns] - self._mean[cluster]
            missing = np.isnan(residuals)
            filled = self._fill(residuals, missing, cluster)
            residuals[missing] = 0
            matrix = sparse.csr_matrix((weights[cluster], self._blocks.indices, self._blocks.indptr))
            yield cluster, residuals, (matrix @ filled.T).T, ~missing

    def _fill(self, residuals: np.ndarray, missing: np.ndarray, cluster: int) -> np.ndarray:
        filled = residuals.copy()
        for zone in np.flatnonzero(np.logical_or.reduceat(missing.any(axis=0), self._starts[:-1])):
            in_zone = slice(self._starts[zone], self._starts[zone + 1])
            whitening = self._zones[zone].whitening[self._clusters[zone][cluster]]
            filled[:, in_zone] = fill_gaps(residuals[:, in_zone], whitening)
        return filled
