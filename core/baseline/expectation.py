"""What a sensor should read, given the time of day and what the zone's other sensors read.

In a time cluster the readings are Gaussian with mean μ and covariance S. With o the others present,

    E[x_j | x_o] = μ_j + S_jo·S_oo⁻¹·(x_o − μ_o),      Var[x_j | x_o] = S_jj − S_jo·S_oo⁻¹·S_oj.

A shift that the sensors share as they did in training is expected, so this shows what sets one sensor
apart: a leak near it, or its own fault.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..scada.readings import Readings
from .clusters import cluster_of
from .model import Model, ZoneBaseline


@dataclass(frozen=True, eq=False)
class Expectation:
    """Arrays have shape (rows,), in the sensor's m or m³/h."""

    mean: np.ndarray
    deviation: np.ndarray
    """It takes μ and S as known, so it is a little narrow after a short training."""


def baseline_of(model: Model, sensor: str) -> ZoneBaseline:
    """That of the sensor's own zone, since a pump's meter is in two."""
    home = next(listed.zone for listed in model.sensors if listed.name == sensor)
    holding = [baseline for baseline in model.baselines if sensor in baseline.sensors]
    return max(holding, key=lambda baseline: baseline.zone == home)


def expectation(baseline: ZoneBaseline, readings: Readings, sensor: str) -> Expectation:
    """It never uses the sensor's own readings, so it runs on through their gaps."""
    position = baseline.sensors.index(sensor)
    labels = cluster_of(baseline.clusters, readings.local)
    residuals = readings.values[:, [readings.sensors.index(name) for name in baseline.sensors]]
    residuals = residuals - baseline.mean[labels]
    given = ~np.isnan(residuals)
    given[:, position] = False
    cases = pd.DataFrame(np.column_stack([labels, np.packbits(given, axis=1)]))
    mean, deviation = baseline.mean[labels, position], np.empty(len(labels))
    for rows in cases.groupby(list(cases)).indices.values():
        others = np.flatnonzero(given[rows[0]])
        kept = [*others, position]
        # The last row of the Cholesky factor holds the regression on the others, and what it leaves.
        factor = np.linalg.cholesky(baseline.covariance[labels[rows[0]]][np.ix_(kept, kept)])
        weights = np.linalg.solve(factor[:-1, :-1].T, factor[-1, :-1])
        mean[rows] += residuals[np.ix_(rows, others)] @ weights
        deviation[rows] = factor[-1, -1]
    return Expectation(mean, deviation)
