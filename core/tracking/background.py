"""Everything that may move the readings without being an event: model error, wander, seasons."""

from __future__ import annotations

from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from ..hydraulics.district import BALANCE, DEMAND, FLOW, PRESSURE, STORAGE
from .algebra import add_product
from .blocks import Block, Scatter
from .calibration import DEMAND_SPREAD
from .knowledge import CLOSURE, GAIN, LEAK, OFFSET, SETTING, Knowledge, Modes
from .observer import Expectation

_FOR_EVER = np.inf
_MOST_ADDED_SHARE = 0.05


class Background:
    """The slow states of the Kalman filter. Each has a prior spread, a memory in days and a daily drift."""

    def __init__(self, known: Knowledge, modes: Modes) -> None:
        self.known, self.modes = known, modes
        district, demand_m3h = known.district, known.demand_m3h
        outputs, demand_modes = len(known.gain), modes.demand.shape[1]
        self._groups = np.flatnonzero(district.input_kind == DEMAND)
        self._heads = np.flatnonzero(known.fixed_heads)
        self._meters = np.flatnonzero(np.isin(district.output_kind, (FLOW, STORAGE)))
        self._sensor_noise = np.where(district.output_kind == BALANCE, 0.0, modes.sensor_noise)
        self._pressure_noise = np.where(district.output_kind == PRESSURE, modes.sensor_noise, 0.0)
        mix = np.minimum(0.5 * np.sqrt(known.noise.inputs), 0.1 * district.input_nominal)[self._groups]
        offsets = np.where(np.isin(district.output_kind, (FLOW, STORAGE)), 3.0, 20.0) * self._sensor_noise
        parts: dict[str, tuple[Any, ...]] = {  # count, spread, memory, drift
            "resistance": (modes.resistance.shape[1], 1.0, _FOR_EVER, 0.001),
            "demand": (demand_modes, DEMAND_SPREAD, _FOR_EVER, 0.003),
            "wander": (demand_modes, 0.03, 2.0, 0.0),
            "mix": (len(self._groups), mix, 1.0, 0.0),
            "weather": (1, 0.04, 1.0, 0.0),
            "offsets": (outputs, offsets, _FOR_EVER, 0.03 * self._sensor_noise),
            "gains": (len(self._meters), 0.02, _FOR_EVER, 1e-4),
            "heads": (len(self._heads), 0.1, _FOR_EVER, 2e-4),
            "season": (1, 0.05, _FOR_EVER, 0.008),
            "base_use": (1, 0.02 * demand_m3h, _FOR_EVER, 0.0015 * demand_m3h),
            "week": (14, 0.03 * demand_m3h, _FOR_EVER, 0.0005 * demand_m3h),
        }
        edges = np.cumsum([0, *(part[0] for part in parts.values())]).tolist()
        self.at = dict(zip(parts, map(slice, edges[:-1], edges[1:])))
        self.size = edges[-1]
        self.fading = slice(self.at["wander"].start, self.at["weather"].stop)
        self.spread, self._memory_days, self._drift = (
            np.concatenate([np.broadcast_to(part[field], part[0]) for part in parts.values()])
            for field in (1, 2, 3)
        )
        self._designs: WeakKeyDictionary[Block, np.ndarray] = WeakKeyDictionary()
        self._to_sensors: WeakKeyDictionary[Block, np.ndarray] = WeakKeyDictionary()
        self._reached = np.vstack([np.eye(outputs), district.output_kind == PRESSURE])
        self._demand_squares = float((district.demand**2).sum()) + (0.01 * demand_m3h) ** 2
        self._resistance = modes.resistance.astype(np.float32)
        self._demand = modes.demand.astype(np.float32)
        self._added_share = modes.demand.sum(axis=0) / demand_m3h

    def design(self, block: Block) -> np.ndarray:
        """The block's response to each state."""
        if block not in self._designs:
            self._designs[block] = self._design(block)
        return self._designs[block]

    def _design(self, block: Block) -> np.ndarray:
        at, spans, effects = self.at, self.known.spans, block.effects
        design = np.zeros((len(effects), self.size))
        design[:, at["resistance"]] = effects[:, spans[CLOSURE]] @ self._resistance
        design[:, at["demand"]] = design[:, at["wander"]] = block.level * (
            effects[:, spans[LEAK]] @ self._demand
        )
        design[:, at["mix"]] = block.level * effects[:, spans[SETTING]][:, self._groups]
        design[:, at["offsets"]] = effects[:, spans[OFFSET]]
        design[:, at["gains"]] = effects[:, spans[GAIN]][:, self._meters]
        design[:, at["heads"]] = effects[:, spans[SETTING]][:, self._heads]
        design[-1, at["season"]] = design[-1, at["weather"]] = block.use_weight * block.usual_m3h
        design[-1, at["base_use"]] = design[-1, at["week"].start + block.period] = block.use_weight
        return design

    def passing(self, days: float, scatter: Scatter) -> tuple[np.ndarray, np.ndarray]:
        """What each fading state keeps of itself over this time, and the variance that each state gains."""
        keep = np.exp(-days / self._memory_days)
        gained = self.spread**2 * (1.0 - keep**2) + self._drift**2 * days
        gained[self.at["wander"]] *= scatter.demand
        gained[self.at["demand"]] *= max(scatter.demand / 3, min(scatter.demand, 1.0))
        gained[self.at["offsets"]] *= scatter.sensors
        return keep[self.fading], gained

    def stop_drift(self, mean: np.ndarray, covariance: np.ndarray) -> None:
        """Once the errors of demand add up to more than a small share of it, take their sum as known.

        Each hour's estimate of demand makes up for that sum, so no reading pins it. Over the years it would
        grow until the linear effects no longer held, and their misfit raised false faults.
        """
        at = self.at["demand"]
        if abs(self._added_share.dot(mean[at])) > _MOST_ADDED_SHARE:
            shared = self._added_share.dot(covariance[at])[:, None]
            add_product(covariance, shared, shared.T, -1.0 / self._added_share.dot(shared[at, 0]))

    def unsettled(self, by_sensor: np.ndarray, overall: float, strayed: float, rerouted: float) -> np.ndarray:
        """The variance gained when events change by more than the model can follow exactly.

        `overall` is the squared error in units of an hour's noise, `strayed` the square of a flow that may
        seem to be drawn elsewhere, and `rerouted` is 1 for a shut pipe.
        """
        gained = np.zeros(self.size)
        gained[self.at["offsets"]] = by_sensor + overall * self._pressure_noise**2 / len(self._pressure_noise)
        gained[self.at["demand"]] = strayed / self._demand_squares
        gained[self.at["resistance"]] = rerouted * 0.25
        return gained

    def by_sensor(self, block: Block, effects: np.ndarray, faulty: np.ndarray) -> np.ndarray:
        """Outputs × effects: how far each effect sets each pressure apart from what the others suggest.

        `faulty` is the output whose own fault an effect is, or -1. Such an effect falls on that output alone.
        """
        if block not in self._to_sensors:
            own = self.design(block)[:-1, self.at["offsets"]]
            self._to_sensors[block] = (own / ((own**2).sum(axis=0) + 0.01 / self.modes.sensor_noise**2)).T
        return (self._to_sensors[block] @ effects[:-1]) * self._reached[faulty].T

    def expectation(self, mean: np.ndarray, events: np.ndarray) -> Expectation:
        """The states, and the sizes of the events' columns, as the hourly comparison needs them."""
        at, spans, steady = self.at, self.known.spans, events.astype(float)
        steady[spans[CLOSURE]] += self.modes.resistance @ mean[at["resistance"]]
        steady[spans[OFFSET]] += mean[at["offsets"]]
        steady[spans[GAIN].start + self._meters] += mean[at["gains"]]
        steady[spans[SETTING].start + self._heads] += mean[at["heads"]]
        return Expectation(steady, self.modes.demand @ (mean[at["demand"]] + mean[at["wander"]]))

    def usual_m3h(self, mean: np.ndarray, profile_m3h: float, period: int) -> float:
        at = self.at
        factor = 1.0 + mean.item(at["season"].start) + mean.item(at["weather"].start)
        steady_m3h = mean.item(at["base_use"].start) + mean.item(at["week"].start + period % 14)
        return factor * profile_m3h + steady_m3h
