"""Shifts of a zone's mean readings, compared in the baseline's Mahalanobis space."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..baseline.model import Model, ZoneBaseline
from ..baseline.whitening import fill_gaps, whitening_matrix
from ..location.field import field_sensors
from ..network.model import Sensor

_DAMPING = 0.0005
"""The share of each variance that is added to it, so that near-twin sensors do not pull wildly apart."""


@dataclass(frozen=True, eq=False)
class Space:
    """A zone's sensors and their covariance over the whole day.

    A vector, such as a shift, has a value for each sensor, in m or m³/h. It is NaN where a sensor was silent.
    """

    sensors: tuple[Sensor, ...]
    covariance: np.ndarray
    deviation: np.ndarray
    whitening: np.ndarray
    """The matrix, sensor × sensor, that turns a shift into independent standard deviations."""
    pressures: np.ndarray
    levels: np.ndarray
    pumps: np.ndarray
    """These three are true for the sensors of that kind."""
    meters: np.ndarray
    """For a flow meter that runs all the time, the sign in which a leak would move it; else 0."""
    placed: np.ndarray
    """True for the sensors that carry the anomaly field."""

    def column(self, name: str) -> int:
        return [sensor.name for sensor in self.sensors].index(name)

    def white(self, shifts: np.ndarray) -> np.ndarray:
        return (fill_gaps(np.atleast_2d(shifts), self.whitening) @ self.whitening.T).reshape(shifts.shape)

    def t2(self, shift: np.ndarray) -> float:
        return float(np.sum(self.white(shift) ** 2))

    def predicted(self, shift: np.ndarray) -> np.ndarray:
        """The shift, with each silent sensor given the value that the others predict."""
        return fill_gaps(shift[None], self.whitening)[0]

    def z_at_usual_level(self, shift: np.ndarray) -> np.ndarray:
        """z without what the tanks' levels account for, since every pressure below a tank follows it."""
        levels = np.flatnonzero(self.levels & np.isfinite(shift))
        effect = np.linalg.solve(self.covariance[np.ix_(levels, levels)], self.covariance[levels])
        variance = self.deviation**2 - np.sum(effect * self.covariance[levels], axis=0)
        return (shift - shift[levels] @ effect) / np.sqrt(np.maximum(variance, 1e-9 * self.deviation**2))

    def inflow_z(self, shift: np.ndarray) -> float:
        """The meters' summed shift, less what the pumps took, in standard deviations; NaN with no meter."""
        if not self.meters.any() or np.isnan(shift[self.meters != 0]).any():
            return np.nan
        pumps = np.flatnonzero(self.pumps & np.isfinite(shift))
        weights = self.meters.copy()
        weights[pumps] = -np.linalg.solve(
            self.covariance[np.ix_(pumps, pumps)], self.covariance[pumps] @ self.meters
        )
        return float(weights @ np.nan_to_num(shift) / np.sqrt(weights @ self.covariance @ weights))

    def cosine(self, shift: np.ndarray, other: np.ndarray) -> float:
        """From -1 to 1: how alike two shifts are, over the sensors that both have."""
        first, second = self.white(np.array([with_gaps_of(shift, other), with_gaps_of(other, shift)]))
        return float(first @ second / max(np.linalg.norm(first) * np.linalg.norm(second), 1e-300))

    def explained_alone(self, shift: np.ndarray) -> np.ndarray:
        """The share of the shift's T² that goes when each sensor in turn is left out."""
        without = np.where(np.eye(len(shift), dtype=bool), np.nan, shift)
        return 1 - np.sum(self.white(without) ** 2, axis=1) / max(self.t2(shift), 1e-300)

    def amplitude(self, residuals: np.ndarray, shift: np.ndarray) -> np.ndarray:
        """How many times `shift` each row holds; NaN where the sensors that show it were silent."""
        rows = with_gaps_of(residuals, shift)
        along = self.white(with_gaps_of(shift, rows)) if np.isnan(rows).any() else self.white(shift)[None]
        seen = np.sum(along**2, axis=1)
        return np.sum(self.white(rows) * along, axis=1) / np.where(seen > self.t2(shift) / 3, seen, np.nan)

    def pulls(self, shift: np.ndarray) -> np.ndarray:
        """-S⁻¹·shift at the sensors that carry the field: how far each fell below what the others predict.

        It is the second factor of c_j. Demand, which moves all pressures together, drops out of it.
        """
        present = np.flatnonzero(np.isfinite(shift))
        damped = self.covariance[np.ix_(present, present)] + np.diag(_DAMPING * self.deviation[present] ** 2)
        pulls = np.full(len(shift), np.nan)
        pulls[present] = -np.linalg.solve(damped, shift[present])
        return np.where(self.placed, pulls, np.nan)

    def draws_water(self, shift: np.ndarray) -> bool:
        """Whether the strongest pull is downward, as a leak's is."""
        return self._downward(self.pulls(shift))

    def leading_pulls(self, shift: np.ndarray) -> np.ndarray:
        """The pulls, turned over if the strongest is upward."""
        pulls = self.pulls(shift)
        return pulls if self._downward(pulls) else -pulls

    def _downward(self, pulls: np.ndarray) -> bool:
        return bool(np.nansum((pulls * self.deviation) ** 3) > 0)

    def most_affected(self, shift: np.ndarray) -> str:
        pulls = self.leading_pulls(shift)
        sizes = pulls if np.isfinite(pulls).any() else np.abs(shift / self.deviation)
        return self.sensors[int(np.nan_to_num(sizes, nan=-np.inf).argmax())].name


def with_gaps_of(values: np.ndarray, other: np.ndarray) -> np.ndarray:
    """`values`, with NaN also for each sensor that is silent in `other`."""
    return values + 0 * other


def space_of(baseline: ZoneBaseline, model: Model) -> Space:
    by_name = {sensor.name: sensor for sensor in model.sensors}
    sensors = tuple(by_name[name] for name in baseline.sensors)
    covariance = baseline.covariance.mean(axis=0)
    kinds = np.array([sensor.kind for sensor in sensors])
    pumps = np.isin(baseline.sensors, baseline.switching)
    outlets = np.array([sensor.zone != baseline.zone for sensor in sensors])
    outlets &= not outlets.all()  # A zone found by clustering has a name of its own.
    return Space(
        sensors=sensors,
        covariance=covariance,
        deviation=np.sqrt(np.diag(covariance)),
        whitening=whitening_matrix(covariance, "cholesky"),
        pressures=kinds == "pressure",
        levels=kinds == "level",
        pumps=pumps,
        meters=np.sign(baseline.mean.mean(axis=0)) * ((kinds == "flow") & ~pumps) * np.where(outlets, -1, 1),
        placed=np.isin(baseline.sensors, [sensor.name for sensor in field_sensors(sensors)]),
    )
