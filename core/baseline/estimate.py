"""Means and covariances by time cluster, from one zone's training rows."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..network.model import Sensor
from ..support.durations import DAY_S, HOUR_S
from ..support.errors import InputError
from ..support.progress import SILENT, Progress
from .cleaning import highest_pressures, mcd_consistency, mcd_support
from .clusters import CLUSTER_COUNTS, cluster_means, cluster_of, day_of
from .covariance import cluster_covariances, invertible, variance_floor
from .model import ZoneBaseline
from .settings import BaselineSettings
from .whitening import fill_gaps, whitening_matrix

_ROWS_PER_SENSOR = 5
_IMPUTATION_ROUNDS = 15


@dataclass(frozen=True, eq=False)
class Sample:
    """One zone's training readings in m or m³/h, shape (rows, sensors), and their wall-clock times."""

    zone: str
    sensors: tuple[Sensor, ...]
    values: np.ndarray
    local: np.ndarray
    step_s: int

    @cached_property
    def switching(self) -> tuple[str, ...]:
        """The flows that are off for part of the time and clearly on for the rest."""
        return tuple(
            s.name for s, flow in zip(self.sensors, self.values.T) if s.kind == "flow" and switches(flow)
        )

    def rows(self, chosen: np.ndarray) -> Sample:
        return replace(self, values=self.values[chosen], local=self.local[chosen])


def possible_layouts(sample: Sample, settings: BaselineSettings) -> list[BaselineSettings]:
    """Settings with `auto` replaced by the clusters and covariances that the rows can carry, finest first."""
    schemes = list(CLUSTER_COUNTS) if settings.clusters == "auto" else [settings.clusters]
    kinds = ["separate", "pooled"] if settings.covariance == "auto" else [settings.covariance]
    layouts = [replace(settings, clusters=scheme, covariance=kind) for kind in kinds for scheme in schemes]
    # One cluster ignores the daily cycle, so it comes after sharing a covariance.
    layouts.sort(key=lambda layout: layout.clusters == "one")
    ample = [layout for layout in layouts if has_enough_rows(sample, layout, ample=True)]
    bare = [layout for layout in reversed(layouts) if has_enough_rows(sample, layout)]
    hours = len(sample.values) * sample.step_s / HOUR_S
    if bare and (hours >= 23 or settings.clusters == "one"):
        return [layout for layout in ample if layout.clusters != "one"] or ample[:1] or bare[:1]
    raise InputError(
        "The training period is too short for zone {zone}: it has {count} usable readings ({hours:.3g} h) "
        "for {count2} sensors. Give a longer period (a week is good, a day is the least)."
        if len(layouts) > 2
        else "The training period is too short for zone {zone}: it has {count} usable readings ({hours:.3g} "
        "h) for {count2} sensors. Give a longer period (a week is good, a day is the least), or leave "
        "the time clusters and covariance on auto.",
        zone=sample.zone,
        count=len(sample.values),
        hours=hours,
        count2=len(sample.sensors),
    )


def has_enough_rows(sample: Sample, layout: BaselineSettings, ample: bool = False) -> bool:
    """Whether the layout can be estimated at all or, with `ample`, estimated well."""
    clusters, sensors = CLUSTER_COUNTS[layout.clusters], len(sample.sensors)
    labels = cluster_of(layout.clusters, sample.local)
    counts = np.bincount(labels, minlength=clusters)
    # A step longer than an hour never meets some of the hours.
    reachable = min(clusters, (DAY_S // sample.step_s or 1) * (2 if clusters > 24 else 1))
    if np.count_nonzero(counts) < reachable:
        return False
    counts = _kept(counts[counts > 0], layout)
    if ample and clusters > 1:
        days = np.bincount(np.unique(day_of(sample.local) * clusters + labels) % clusters)
        if days[days > 0].min() < (4 if clusters > 24 else 3):
            return False
    if layout.covariance == "separate":
        return bool(counts.min() >= (_ROWS_PER_SENSOR * sensors + 20 if ample else sensors + 5))
    if layout.covariance == "structured" and counts.min() < (20 if ample else 8):
        return False
    return bool(counts.min() >= 2 and (counts - 1).sum() >= (2 * sensors + 10 if ample else sensors + 4))


def estimate(sample: Sample, layout: BaselineSettings) -> ZoneBaseline:
    """The baseline of all the sample's rows, under a layout from `possible_layouts`."""
    used, labels = np.unique(cluster_of(layout.clusters, sample.local), return_inverse=True)
    floor = variance_floor(sample.values)
    values, coverage = _complete(sample.values, labels, floor)
    count = np.bincount(labels).astype(float)
    mean = cluster_means(values, labels, len(used))
    residuals, shared = _split_operation(sample, values - mean[labels], len(used))
    covariance, freedom = cluster_covariances(residuals, labels, layout.covariance, shared, floor)
    # A cluster that the time step never met takes the one before it.
    source = np.searchsorted(used, np.arange(CLUSTER_COUNTS[layout.clusters]), side="right") - 1
    return ZoneBaseline(
        zone=sample.zone,
        sensors=tuple(sensor.name for sensor in sample.sensors),
        switching=sample.switching,
        clusters=layout.clusters,
        covariance_kind=layout.covariance,
        whitening_kind=layout.whitening,
        mean=mean[source],
        covariance=covariance[source],
        count=count[source],
        freedom=np.maximum(freedom * coverage, len(sample.sensors) + 3)[source],
        frozen_after_s=np.full(len(sample.sensors), np.inf),
    )


def switches(flow: np.ndarray) -> bool:
    """Whether a flow is off for part of the time and clearly on for the rest, as a pump's is."""
    size = np.abs(flow[~np.isnan(flow)])
    if not len(size):
        return False
    top = np.quantile(size, 0.99)
    off, between = np.mean(size <= 0.05 * top), np.mean((size > 0.05 * top) & (size < 0.3 * top))
    return bool(off > 0.01 and between < off / 2)


def _kept(counts: np.ndarray, layout: BaselineSettings) -> np.ndarray:
    return counts if layout.cleaning == "all" else np.ceil(counts * layout.keep).astype(int)


def _complete(values: np.ndarray, labels: np.ndarray, floor: np.ndarray) -> tuple[np.ndarray, float]:
    """The values, shape (rows, sensors), with gaps filled by stochastic EM; and the share that is real."""
    missing = np.isnan(values)
    if not missing.any():
        return values, 1.0
    clusters = labels.max() + 1
    mean = cluster_means(values, labels, clusters)
    filled = np.where(missing, np.where(np.isnan(mean), np.nanmean(values, axis=0), mean)[labels], values)
    random = np.random.default_rng(0)
    for _ in range(_IMPUTATION_ROUNDS):
        expected = cluster_means(filled, labels, clusters)[labels]
        pooled = (filled - expected).T @ (filled - expected) / (len(values) - clusters)
        whitening = whitening_matrix(invertible(pooled[None], floor)[0], "cholesky")
        filled = expected + fill_gaps(values - expected, whitening, random)
    # A missing reading costs the covariance a row and a column.
    return filled, float(1 - missing.mean()) ** 2


def cleaned(sample: Sample, layout: BaselineSettings, progress: Progress = SILENT) -> tuple[Sample, float]:
    """The rows that the layout's cleaning keeps, and the factor that their covariance then needs."""
    if layout.cleaning == "all" or layout.keep == 1:
        return sample, 1.0
    labels = np.unique(cluster_of(layout.clusters, sample.local), return_inverse=True)[1]
    values, counts = _complete(sample.values, labels, variance_floor(sample.values))[0], np.bincount(labels)
    residuals = values - cluster_means(values, labels, len(counts))[labels]
    # Pump states must not decide which rows are odd, or one of the two states would be dropped.
    residuals = _split_operation(sample, residuals, len(counts))[0]
    judged = residuals.std(axis=0) > 1e-9
    if layout.cleaning == "drop_lowest":
        judged &= [sensor.kind == "pressure" for sensor in sample.sensors]
    if not judged.any():
        return sample, 1.0
    z = residuals[:, judged] / residuals[:, judged].std(axis=0)
    keeps, chosen = _kept(counts, layout), []
    shared = layout.cleaning == "mcd" and layout.covariance != "separate"
    outside = ~np.isin(np.arange(len(z)), mcd_support(z, keeps.sum(), progress) if shared else [])
    for cluster, keep in enumerate(keeps):
        rows = np.flatnonzero(labels == cluster)
        if layout.cleaning == "drop_lowest":
            chosen.append(rows[highest_pressures(z[rows], keep)])
        elif shared:
            chosen.append(rows[np.argsort(outside[rows], kind="stable")[:keep]])
        else:
            chosen.append(rows[mcd_support(z[rows], keep, progress)])
    factor = mcd_consistency(layout.keep, z.shape[1]) if layout.cleaning == "mcd" else 1.0
    return sample.rows(np.sort(np.concatenate(chosen))), factor


def _split_operation(sample: Sample, residuals: np.ndarray, clusters: int) -> tuple[np.ndarray, np.ndarray]:
    """The residuals less the effect of pumps and tanks, and its covariance, shape (sensors, sensors).

    A pump that happened to be off at 03:00 on each training day would otherwise have no variance then.
    """
    operating = [
        column
        for column, sensor in enumerate(sample.sensors)
        if sensor.kind == "level" or sensor.name in sample.switching
    ]
    if not operating or clusters == 1:
        return residuals, np.zeros((residuals.shape[1],) * 2)
    state, freedom = residuals[:, operating], len(residuals) - clusters
    # A pump on a timer has no spread within an hour, and needs a little to be invertible.
    least = 1e-3 * np.nanvar(sample.values[:, operating], axis=0) + 1e-12
    spread = state.T @ state / freedom
    spread += np.diag(np.maximum(least - np.diag(spread), 1e-9 * least))
    effect = np.linalg.solve(spread, state.T @ residuals / freedom)
    effect[:, operating] = np.eye(len(operating))
    # A week holds few independent tank levels, so any level within the tank's usual range counts as normal.
    slow = np.sum(state[1:] * state[:-1], axis=0) > 0.5 * np.sum(state**2, axis=0)
    slow &= [sample.sensors[column].kind == "level" for column in operating]
    spread += np.diag(slow * np.maximum(np.nanvar(sample.values[:, operating], axis=0), np.diag(spread)))
    return residuals - state @ effect, effect.T @ spread @ effect
