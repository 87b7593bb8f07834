"""What training learns."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..network.model import Balance, Network, Sensor, ZoneFacts
from ..scada.options import ScadaOptions
from .whitening import whitening_matrix


@dataclass(frozen=True, eq=False)
class ZoneBaseline:
    """One zone's normal readings, in m or m³/h.

    `mean` has shape (clusters, sensors), `covariance` (clusters, sensors, sensors), and `count` and `freedom`
    (clusters,).
    """

    zone: str
    sensors: tuple[str, ...]
    switching: tuple[str, ...]
    """Those of them that meter a flow which is off for part of the time, as a pump's is."""
    clusters: str
    covariance_kind: str
    whitening_kind: str
    mean: np.ndarray
    covariance: np.ndarray
    count: np.ndarray
    """Rows behind each mean."""
    freedom: np.ndarray
    """Degrees of freedom of each covariance: count - 1, or more where clusters share it."""
    frozen_after_s: np.ndarray
    """How long a value may repeat before it counts as frozen, shape (sensors,)."""

    @cached_property
    def whitening(self) -> np.ndarray:
        return whitening_matrix(self.covariance, self.whitening_kind)

    @cached_property
    def precision(self) -> np.ndarray:
        return np.swapaxes(self.whitening, 1, 2) @ self.whitening

    @cached_property
    def deviation(self) -> np.ndarray:
        return np.sqrt(np.diagonal(self.covariance, axis1=1, axis2=2))

    def subset(self, names: Collection[str]) -> ZoneBaseline:
        """The baseline of some of its sensors, as if the others had never been read."""
        kept = [column for column, name in enumerate(self.sensors) if name in names]
        return replace(
            self,
            sensors=tuple(self.sensors[column] for column in kept),
            mean=self.mean[:, kept],
            frozen_after_s=self.frozen_after_s[kept],
            covariance=self.covariance[:, kept][:, :, kept],
        )


@dataclass(frozen=True)
class TrainingPeriod:
    start: pd.Timestamp
    end: pd.Timestamp
    zone: str = ""
    """Empty for every zone that has no period of its own."""


@dataclass(frozen=True)
class LossFit:
    """A zone's leak flow L on its average F: L = a + b·F (linear) or ln(1 + L) = a + b·ln F (log)."""

    zone: str
    form: str
    source: str
    """known or simulated leaks."""
    intercept: float
    slope: float
    r2: float
    residual_low: float
    residual_high: float
    """The 5 % and 95 % points of the residuals, on the scale of the fit."""
    largest_f: float
    """Not used, but part of the model file's format."""


@dataclass(frozen=True, eq=False)
class Model:
    """All that detection needs."""

    network: Network
    sensors: tuple[Sensor, ...]
    baselines: tuple[ZoneBaseline, ...]
    periods: tuple[TrainingPeriod, ...]
    """Empty when trained by simulation."""
    step_s: int
    scada_options: ScadaOptions = field(default_factory=ScadaOptions)
    loss_fits: tuple[LossFit, ...] = ()
    tracking: dict[str, Any] = field(default_factory=dict)
    balances: tuple[Balance, ...] = ()
    """The zones whose net inflow is measured."""
    zone_facts: tuple[ZoneFacts, ...] = ()
    inflow: dict[str, Any] = field(default_factory=dict)
    """What `inflow.training` learned of those zones."""

    @property
    def frozen_after_s(self) -> dict[str, float]:
        """How long each trained sensor may repeat a value before it counts as frozen."""
        limits_s = {}
        for zone in self.inflow.get("zones", {}).values():
            limits_s.update(zone["frozen_after_s"])
        for baseline in self.baselines:
            limits_s.update(zip(baseline.sensors, baseline.frozen_after_s.tolist()))
        return limits_s

    def periods_of(self, zone: str) -> tuple[TrainingPeriod, ...]:
        of_zone = tuple(period for period in self.periods if period.zone == zone)
        return of_zone or tuple(period for period in self.periods if not period.zone)
