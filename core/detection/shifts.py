"""Shifts of a zone's mean readings, compared in the baseline's Mahalanobis space."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..baseline.model import ZoneBaseline
from ..baseline.whitening import fill_gaps, whitening_matrix
from ..location.field import field_sensors
from ..network.model import Sensor


@dataclass(frozen=True, eq=False)
class Space:
    """A zone's sensors and their covariance over the whole day. A shift is NaN where a sensor was silent."""

    sensors: tuple[Sensor, ...]
    deviation: np.ndarray
    whitening: np.ndarray
    pressures: np.ndarray
    pumps: np.ndarray
    meters: np.ndarray
    """For a flow meter that runs all the time, the sign of its usual flow; else 0."""
    placed: np.ndarray
    """The sensors that carry the field."""

    def white(self, shifts: np.ndarray) -> np.ndarray:
        return (fill_gaps(np.atleast_2d(shifts), self.whitening) @ self.whitening.T).reshape(shifts.shape)

    def t2(self, shift: np.ndarray) -> float:
        return float(np.sum(self.white(shift) ** 2))

    def cosine(self, one: np.ndarray, other: np.ndarray) -> float:
        """From -1 to 1: how alike two shifts are, over the sensors that both have."""
        first, second = self.white(np.array([one + 0 * other, other + 0 * one]))
        return float(first @ second / max(np.linalg.norm(first) * np.linalg.norm(second), 1e-300))

    def explained_alone(self, shift: np.ndarray) -> np.ndarray:
        """The share of the shift's T² that goes when each sensor in turn is left out."""
        without = np.where(np.eye(len(shift), dtype=bool), np.nan, shift)
        return 1 - np.sum(self.white(without) ** 2, axis=1) / max(self.t2(shift), 1e-300)

    def amplitude(self, residuals: np.ndarray, shift: np.ndarray) -> np.ndarray:
        """How many times `shift` each row holds; NaN where the sensors that show it were silent."""
        rows = residuals + 0 * shift
        along = self.white(shift + 0 * rows) if np.isnan(rows).any() else self.white(shift)[None]
        seen = np.sum(along**2, axis=1)
        return np.sum(self.white(rows) * along, axis=1) / np.where(seen > self.t2(shift) / 3, seen, np.nan)

    def field_values(self, shift: np.ndarray) -> dict[str, float]:
        """The z² of each sensor that carries the field."""
        z2 = (shift / self.deviation) ** 2
        return {self.sensors[j].name: float(z2[j]) for j in np.flatnonzero(self.placed & np.isfinite(z2))}

    def top(self, shift: np.ndarray) -> str:
        """The sensor at the field's peak, or the most affected one where no sensor carries a field."""
        values = self.field_values(shift)
        if values:
            return max(values, key=values.__getitem__)
        return self.sensors[int(np.nan_to_num(np.abs(shift / self.deviation)).argmax())].name


def space_of(baseline: ZoneBaseline, all_sensors: Sequence[Sensor]) -> Space:
    by_name = {sensor.name: sensor for sensor in all_sensors}
    sensors = tuple(by_name[name] for name in baseline.sensors)
    covariance = baseline.covariance.mean(axis=0)
    kinds = np.array([sensor.kind for sensor in sensors])
    pumps = np.isin(baseline.sensors, baseline.switching)
    return Space(
        sensors=sensors,
        deviation=np.sqrt(np.diag(covariance)),
        whitening=whitening_matrix(covariance, "cholesky"),
        pressures=kinds == "pressure",
        pumps=pumps,
        meters=np.sign(baseline.mean.mean(axis=0)) * ((kinds == "flow") & ~pumps),
        placed=np.isin(baseline.sensors, [sensor.name for sensor in field_sensors(sensors)]),
    )
