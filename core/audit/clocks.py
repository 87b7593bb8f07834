"""Sensors whose clock is off: their rises and falls come whole hours from those of their neighbours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.csgraph import breadth_first_order, connected_components, minimum_spanning_tree

from ..network.model import Sensor
from ..scada.readings import Readings
from ..support.durations import HOUR_S
from .typical import hourly_means

_MOST_HOURS = 12
_LEAST_CORRELATION = 0.7
_LEFT_SHARE = 0.4
"""A shift counts if it leaves at most this share of what the two do not share without it."""
_LEAST_SHARED = 20


@dataclass(frozen=True)
class Shift:
    sensor: int
    late_h: int
    witness: int
    """The sensor with a sound clock that it follows best."""
    before: float
    after: float
    """Its correlations with that."""
    is_outvoted: bool
    """Otherwise the witness's clock may be the wrong one."""


def find_shifts(sensors: Sequence[Sensor], readings: Readings) -> list[Shift]:
    """In each zone, join the sensors by the tree of their best correlations, and add up the lags along it.

    So several loggers that share a wrong clock are found too. The right clock is the one that most keep.
    """
    changes = hourly_means(readings).diff()
    levels = [column for column, sensor in enumerate(sensors) if sensor.kind == "level"]
    # A valve's timer moves the pressures and not the flows. What differs from day to day is free of that.
    unusual = changes - changes.groupby(changes.index // HOUR_S % 24).transform("mean")
    scaled = [((signal - signal.mean()) / (signal.std() + 1e-9)).to_numpy() for signal in (changes, unusual)]
    shifts = []
    for zone in dict.fromkeys(sensor.zone for sensor in sensors):
        # A level follows the sum of the flows, which blurs its hours.
        in_zone = np.array(
            [n for n, sensor in enumerate(sensors) if sensor.zone == zone and n not in levels], dtype=int
        )
        if len(in_zone) > 1:
            is_meter = np.array([sensors[column].kind == "flow" for column in in_zone])
            whole, irregular = (_correlations(signal[:, in_zone]) for signal in scaled)
            clearer = np.where(irregular.max(axis=0) > whole.max(axis=0), irregular, whole)
            shifts += [
                replace(shift, sensor=int(in_zone[shift.sensor]), witness=int(in_zone[shift.witness]))
                for shift in _shifts(clearer, is_meter)
            ]
    return shifts


def on_one_clock(readings: Readings, shifts: Sequence[Shift]) -> Readings:
    values, rows = readings.values.copy(), np.arange(len(readings.values))
    for shift in shifts:
        taken = rows + round(shift.late_h * HOUR_S / readings.step_s)
        inside = (taken >= 0) & (taken < len(rows))
        values[:, shift.sensor] = np.where(inside, readings.values[taken * inside, shift.sensor], np.nan)
    return replace(readings, values=values)


def _correlations(changes: np.ndarray) -> np.ndarray:
    """The absolute correlation of each sensor with each other one later, shape (lags, sensors, sensors)."""
    present, values, found = np.isfinite(changes).astype(float), np.nan_to_num(changes), []
    for lag in range(_MOST_HOURS + 1):
        early, late = slice(0, len(values) - lag), slice(lag, None)
        norms = (values[early].T ** 2 @ present[late]) * (present[early].T @ values[late] ** 2)
        enough = present[early].T @ present[late] >= _LEAST_SHARED
        found.append(np.abs(values[early].T @ values[late]) / np.sqrt(norms + 1e-12) * enough)
    return np.array([lagged.T for lagged in found[:0:-1]] + found)


def _shifts(correlations: np.ndarray, is_meter: np.ndarray) -> list[Shift]:
    best, unshifted = correlations.max(axis=0), correlations[_MOST_HOURS]
    clear = (1 - best**2 < _LEFT_SHARE * (1 - unshifted**2)) & (best > _LEAST_CORRELATION)
    lags = np.where(clear, correlations.argmax(axis=0) - _MOST_HOURS, 0)
    strength = np.where(clear, best, unshifted)
    tree = minimum_spanning_tree(np.triu((2.0 - strength) * (strength > _LEAST_CORRELATION), 1))
    groups, shifts = connected_components(tree, directed=False)[1], []
    for root in np.unique(groups, return_index=True)[1]:
        order, parents = breadth_first_order(tree, root, directed=False)
        late_h = np.zeros(len(groups), dtype=int)
        for sensor in order[1:]:
            late_h[sensor] = late_h[parents[sensor]] + lags[parents[sensor], sensor]
        # A meter is on the telemetry's own clock more often than a logger is, so it breaks a tie.
        votes = {
            h: (1 + 0.1 * is_meter[order])[late_h[order] == h].sum() for h in set(late_h[order].tolist())
        }
        right_h = max(votes, key=votes.__getitem__)
        sound = order[late_h[order] == right_h]
        for sensor in np.setdiff1d(order, sound):
            hours = (late_h[sensor] - right_h + _MOST_HOURS - 1) % 24 - _MOST_HOURS + 1
            witness = sound[correlations[_MOST_HOURS + hours, sound, sensor].argmax()]
            before = float(unshifted[witness, sensor])
            after = float(correlations[_MOST_HOURS + hours, witness, sensor])
            is_outvoted = len(sound) > (late_h[order] == late_h[sensor]).sum()
            if hours:
                shifts.append(Shift(int(sensor), int(hours), int(witness), before, after, bool(is_outvoted)))
    return shifts
