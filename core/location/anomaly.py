"""The anomaly field and its hot spots for a time or a window."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..baseline.clusters import cluster_of
from ..baseline.hotelling import contributions
from ..baseline.model import Model
from ..scada.readings import Readings
from .field import FieldSolver
from .settings import FieldSettings


@dataclass(frozen=True)
class SensorAnomaly:
    """One sensor's means over the window."""

    sensor: str
    z: float
    """Negative where the reading fell."""
    z2: float
    contribution: float
    """c_j, its term of the zone's T²."""


@dataclass(frozen=True)
class HotSpot:
    sensor: str
    rank: int
    node: int
    z2: float
    """The field's value at the sensor."""
    z: float


@dataclass(frozen=True, eq=False)
class AnomalyField:
    z2: np.ndarray
    """One value a node; NaN in a part with no sensor."""
    hot_spots: tuple[HotSpot, ...]
    sensors: tuple[SensorAnomaly, ...]
    """Those with a reading in the window, flow meters included."""


class AnomalyMapper:
    """Made once for a model, after which each field is quick."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self._solver = FieldSolver(model.network, model.sensors)

    def field(
        self, readings: Readings, rows: slice, settings: FieldSettings = FieldSettings()
    ) -> AnomalyField:
        return self.field_of(sensor_anomalies(self.model, readings.rows(rows)), settings)

    def field_of(
        self, sensors: Sequence[SensorAnomaly], settings: FieldSettings = FieldSettings()
    ) -> AnomalyField:
        values = {
            anomaly.sensor: anomaly.z2 if settings.statistic == "z2" else max(anomaly.contribution, 0.0)
            for anomaly in sensors
            if anomaly.sensor in self._solver.node_of and np.isfinite(anomaly.z2)
        }
        z = {anomaly.sensor: anomaly.z for anomaly in sensors}
        spots = tuple(
            HotSpot(name, rank, self._solver.node_of[name], values[name], z[name])
            for rank, name in enumerate(self._peaks(values, settings), start=1)
        )
        return AnomalyField(self._solver.solve(values), spots, tuple(sensors))

    def _peaks(self, values: dict[str, float], settings: FieldSettings) -> list[str]:
        """Iterative suppression: take the top sensor, drop those inside its circle, and repeat."""
        network = self.model.network
        names = sorted(values, key=lambda name: (-values[name], name))
        ground_m = network.xy[[self._solver.node_of[name] for name in names]] * network.metres_per_unit
        left = np.ones(len(names), dtype=bool)
        peaks: list[str] = []
        while left.any() and len(peaks) < settings.top:
            top = int(left.argmax())
            peaks.append(names[top])
            left &= np.hypot(*(ground_m - ground_m[top]).T) > settings.radius_m
        return peaks


def sensor_anomalies(model: Model, readings: Readings) -> tuple[SensorAnomaly, ...]:
    column = {name: position for position, name in enumerate(readings.sensors)}
    labels = {scheme: cluster_of(scheme, readings.local) for scheme in {b.clusters for b in model.baselines}}
    zones = {sensor.name: sensor.zone for sensor in model.sensors}
    found: dict[str, SensorAnomaly] = {}
    for baseline in model.baselines:
        clusters = labels[baseline.clusters]
        residuals = readings.values[:, [column[name] for name in baseline.sensors]] - baseline.mean[clusters]
        z = residuals / baseline.deviation[clusters]
        sums = np.nansum([z, z**2, contributions(baseline, residuals, clusters)], axis=1)
        counts = (z == z).sum(axis=0)
        means = (sums / np.maximum(counts, 1)).T.tolist()
        for name, mean, count in zip(baseline.sensors, means, counts):
            # A pump's meter is in two baselines, and goes by its own zone's.
            if count and (name not in found or zones[name] == baseline.zone):
                found[name] = SensorAnomaly(name, *mean)
    return tuple(found.values())
