"""The anomaly field and its hot spots for a time or a window."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..baseline.model import Model
from ..scada.readings import Readings
from ..support.geometry import norms
from .contributions import JointBaseline, SensorAnomaly
from .falls import Falls
from .field import FieldSolver
from .settings import FieldSettings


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
    """The field, shape (nodes,), with no unit; NaN in a part with no sensor."""
    hot_spots: tuple[HotSpot, ...]
    sensors: tuple[SensorAnomaly, ...]
    """Those with a reading in the window, flow meters included."""


class AnomalyMapper:
    """Made once for a model, after which each field is quick."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self._baseline = JointBaseline(model)
        self._solver = FieldSolver(model.network, model.sensors)

    @cached_property
    def _falls(self) -> Falls:
        return Falls(self.model, self._baseline)

    def field(
        self, readings: Readings, rows: slice, settings: FieldSettings = FieldSettings()
    ) -> AnomalyField:
        """The readings before `rows` tell how far the loggers had drifted."""
        sensors = self._baseline.anomalies(readings.rows(rows))
        if settings.statistic != "fall":
            return self.field_of(sensors, settings)
        falls = self._falls.over(readings, rows)
        fallen = [
            sensor._replace(z=-falls[sensor.sensor], z2=max(falls[sensor.sensor], 0.0) ** 2)
            for sensor in sensors
        ]
        return replace(self.field_of(fallen, settings), sensors=sensors)

    def field_of(
        self, sensors: Sequence[SensorAnomaly], settings: FieldSettings = FieldSettings()
    ) -> AnomalyField:
        """Spreads each sensor's `z2`, or its `contribution` if the settings ask for that."""
        values = {
            sensor.sensor: max(sensor.contribution, 0.0)
            if settings.statistic == "contribution"
            else sensor.z2
            for sensor in sensors
            if sensor.sensor in self._solver.node_of and math.isfinite(sensor.z2)
        }
        z = {sensor.sensor: sensor.z for sensor in sensors}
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
            left &= norms(ground_m - ground_m[top]) > settings.radius_m
            left &= [values[name] > 0 for name in names]
        return peaks
