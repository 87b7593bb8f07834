"""Suggest training periods where none is known to be free of leaks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..network.model import Sensor
from ..scada.readings import Readings
from ..support.errors import InputError
from ..support.progress import SILENT, Progress
from .clusters import cluster_means, cluster_of, day_of
from .estimate import switches
from .model import TrainingPeriod
from .training import usable_values, zone_columns

_NIGHT_ENDS_H = 5
_LEAST_COVERAGE = 0.7


@dataclass(frozen=True)
class QuietPeriod:
    period: TrainingPeriod
    rank: int
    drift: float
    """How much the readings' pattern moved from day to day within it; 1 is typical of the zone."""
    night_loss: float
    """Low night pressure and high night flow, in standard deviations above the zone's best period."""


def quietest_periods(
    sensors: Sequence[Sensor], readings: Readings, days: int = 7, top: int = 3, progress: Progress = SILENT
) -> tuple[QuietPeriod, ...]:
    """Each zone's `top` separate runs of whole days with the least ln(drift) + night loss.

    A leak that starts, grows or is repaired shows as drift; a steady one shows at night, when demand is low.
    """
    if days < 2 or top < 1:
        raise InputError("A quiet period lasts at least 2 days, and at least one must be asked for.")
    values, local = usable_values(readings, sensors), readings.local
    day = day_of(local) - day_of(local).min()
    zones = zone_columns(sensors, [sensor.zone for sensor in sensors])
    found = []
    for number, (zone, columns) in enumerate(zones.items()):
        progress.step(number / len(zones))
        drift, loss = _windows([sensors[column] for column in columns], values[:, columns], local, day, days)
        cost = np.log(drift) + loss
        for rank in range(1, top + 1):
            if np.isnan(cost).all():
                break
            first = int(np.nanargmin(cost))
            cost[max(first - days + 1, 0) : first + days] = np.nan
            rows = np.flatnonzero((day >= first) & (day < first + days))
            period = TrainingPeriod(readings.stamp(rows[0]), readings.stamp(rows[-1]), zone)
            found.append(QuietPeriod(period, rank, float(drift[first]), float(loss[first])))
    if not found:
        raise InputError(
            "The readings from {time} to {time2} hold no {days} days in a row that are nearly complete. Ask "
            "for fewer days, or give more readings.",
            time=readings.stamp(0),
            time2=readings.stamp(-1),
            days=days,
        )
    return tuple(found)


def _windows(
    sensors: Sequence[Sensor], values: np.ndarray, local: np.ndarray, day: np.ndarray, days: int
) -> tuple[np.ndarray, np.ndarray]:
    """Relative drift and night loss, each shape (windows,), a window a day; NaN if too incomplete."""
    total = day.max() + 1
    varies = np.fmax.reduce(values) - np.fmin.reduce(values) > 1e-9
    if total < days or not varies.any():
        return np.full(1, np.nan), np.full(1, np.nan)
    sensors, values = [sensor for sensor, kept in zip(sensors, varies) if kept], values[:, varies]
    labels = cluster_of("weekday_weekend", local)
    z = values - cluster_means(values, labels, 48)[labels]
    z /= np.maximum(np.nanstd(z, axis=0), 1e-12)
    daily = cluster_means(z, day, total)
    within = np.nan_to_num(z - daily[day])
    # Day-to-day moves are measured against the noise within a day, so that ordinary demand counts little.
    precision = np.linalg.inv(within.T @ within / len(z) + 1e-6 * np.eye(len(sensors)))
    starts = np.arange(total - days + 1)[:, None] + np.arange(days)
    moves = np.nan_to_num(daily[starts] - _mean(daily[starts], axis=1)[:, None])
    drift = np.sum(moves @ precision * moves, axis=(1, 2)) + 1e-12

    night = cluster_of("hour", local) < _NIGHT_ENDS_H
    signs = np.array([_loss_sign(sensor, column) for sensor, column in zip(sensors, values.T)])
    nightly = _mean((cluster_means(z[night], day[night], total) * signs)[:, signs != 0], axis=1)
    loss = np.nan_to_num(_mean(nightly[starts], axis=1))

    present = np.bincount(day, np.isfinite(z).mean(axis=1), total)
    complete = (present[starts] >= _LEAST_COVERAGE * np.quantile(present[present > 0], 0.75)).all(axis=1)
    if not complete.any():
        return np.full(1, np.nan), np.full(1, np.nan)
    loss = (loss - loss[complete].min()) / max(loss[complete].std(), 0.1)
    return np.where(complete, drift / np.median(drift[complete]), np.nan), loss


def _loss_sign(sensor: Sensor, values: np.ndarray) -> float:
    if sensor.kind == "pressure":
        return -1.0
    return float(np.sign(np.nanmean(values))) if sensor.kind == "flow" and not switches(values) else 0.0


def _mean(values: np.ndarray, axis: int) -> np.ndarray:
    """numpy.nanmean without its warning where there is nothing to average."""
    counts = np.isfinite(values).sum(axis=axis)
    return np.nansum(values, axis=axis) / np.where(counts > 0, counts, np.nan)
