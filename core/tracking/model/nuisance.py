"""The nuisance states: everything that may move the readings without being an event.

Each is a Gauss-Markov process with a prior spread σ and a memory τ, plus a random walk of drift q. In t days

    x' = r x + w        r = exp(−t / τ)        var w = σ² (1 − r²) + q² t

A new group of states needs a row in `_groups`, its columns in `_design`, and a term in `expectation` if it
moves the hourly readings. Stored files name their groups, so one that a file lacks starts from its prior.
"""

from __future__ import annotations

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np

from ...hydraulics.district import BALANCE, DEMAND, FLOW, PRESSURE, STORAGE
from ..filter.kalman import fix_sum
from .causes import GAIN, LEAK, OFFSET, RESISTANCE, SETTING
from .district import DistrictModel, ErrorModes
from .noise import NoiseLevels
from .observation import WEEK_PERIODS, Block, Expectation


def _group(process: Sequence[float], units: np.ndarray, spread: np.ndarray | None = None) -> np.ndarray:
    """Rows of σ, τ and q, with a column for each state. `units` are those of the process's σ and q."""
    sigma, memory_days, drift = process
    return np.array(
        [sigma * units if spread is None else spread, np.full(len(units), memory_days), drift * units]
    )


class NuisanceStates:
    def __init__(self, model: DistrictModel, modes: ErrorModes) -> None:
        self.model, self.modes, self._tuned = model, modes, model.parameters.nuisance
        district = model.district
        self._demands = np.flatnonzero(district.input_kind == DEMAND)
        self._heads = np.flatnonzero(model.fixed_heads)
        self._meters = np.flatnonzero(np.isin(district.output_kind, (FLOW, STORAGE)))
        groups = self._groups()
        self.counts = {name: group.shape[1] for name, group in groups.items()}
        edges = np.cumsum([0, *self.counts.values()]).tolist()
        self.at, self.size = dict(zip(groups, map(slice, edges[:-1], edges[1:]))), edges[-1]
        self.spread, self._memory_days, self._drift = np.hstack(list(groups.values()))
        decaying = np.flatnonzero(np.isfinite(self._memory_days)).tolist()
        self.decaying = slice(decaying[0], decaying[-1] + 1) if decaying else slice(0)

        self._designs: WeakKeyDictionary[Block, np.ndarray] = WeakKeyDictionary()
        self._to_sensors: WeakKeyDictionary[Block, np.ndarray] = WeakKeyDictionary()
        self._pressure_noise = np.where(district.output_kind == PRESSURE, modes.sensor_noise, 0.0)
        self._reached = np.vstack([np.eye(model.output_count), district.output_kind == PRESSURE])
        self._demand_squares = float((district.demand**2).sum()) + (0.01 * model.demand_m3h) ** 2
        self._resistance_modes = modes.resistance.astype(np.float32)
        self._demand_modes = modes.demand.astype(np.float32)
        self._added_share = modes.demand.sum(axis=0) / model.demand_m3h

    def _groups(self) -> dict[str, np.ndarray]:
        model, modes, tuned, district = self.model, self.modes, self._tuned, self.model.district
        noise = np.where(district.output_kind == BALANCE, 0.0, modes.sensor_noise)
        is_meter = np.isin(district.output_kind, (FLOW, STORAGE))
        offset_spread = np.where(is_meter, tuned.meter_offset_spread, tuned.offsets[0]) * noise
        hourly = np.sqrt(model.noise.inputs)[self._demands]
        mix_spread = np.minimum(
            tuned.mix[0] * hourly, tuned.most_mix_share * district.input_nominal[self._demands]
        )
        return {
            "resistance": _group(tuned.resistance, np.ones(modes.resistance.shape[1])),
            "demand": _group(tuned.demand, np.ones(modes.demand.shape[1])),
            "fluctuation": _group(tuned.fluctuation, np.ones(modes.demand.shape[1])),
            "mix": _group(tuned.mix, hourly, mix_spread),
            "weather": _group(tuned.weather, np.ones(1)),
            "offsets": _group(tuned.offsets, noise, offset_spread),
            "gains": _group(tuned.gains, np.ones(len(self._meters))),
            "heads": _group(tuned.heads, np.ones(len(self._heads))),
            "season": _group(tuned.season, np.ones(1)),
            "base_use": _group(tuned.base_use, np.full(1, model.demand_m3h)),
            "week": _group(tuned.week, np.full(WEEK_PERIODS, model.demand_m3h)),
        }

    def design(self, block: Block) -> np.ndarray:
        """The nuisance states' columns of H."""
        if block not in self._designs:
            self._designs[block] = self._design(block)
        return self._designs[block]

    def _design(self, block: Block) -> np.ndarray:
        at, to = self.at, [block.sensitivity[:, span] for span in self.model.spans]
        design = np.zeros((len(block.values), self.size))
        design[:, at["resistance"]] = to[RESISTANCE] @ self._resistance_modes
        design[:, at["demand"]] = block.demand_level * (to[LEAK] @ self._demand_modes)
        design[:, at["fluctuation"]] = design[:, at["demand"]]
        design[:, at["mix"]] = block.demand_level * to[SETTING][:, self._demands]
        design[:, at["offsets"]] = to[OFFSET]
        design[:, at["gains"]] = to[GAIN][:, self._meters]
        design[:, at["heads"]] = to[SETTING][:, self._heads]
        design[-1, at["season"]] = design[-1, at["weather"]] = block.consumption_weight * block.usual_m3h
        design[-1, at["base_use"]] = design[-1, at["week"].start + block.period] = block.consumption_weight
        return design

    def expectation(self, mean: np.ndarray, events: np.ndarray) -> Expectation:
        """The states, and the sizes of the events' columns, as the hourly residuals need them."""
        at, spans, steady = self.at, self.model.spans, events.astype(float)
        steady[spans[RESISTANCE]] += self.modes.resistance @ mean[at["resistance"]]
        steady[spans[OFFSET]] += mean[at["offsets"]]
        steady[spans[GAIN].start + self._meters] += mean[at["gains"]]
        steady[spans[SETTING].start + self._heads] += mean[at["heads"]]
        return Expectation(steady, self.modes.demand @ (mean[at["demand"]] + mean[at["fluctuation"]]))

    def usual_m3h(self, mean: np.ndarray, profile_m3h: float, period: int) -> float:
        at = self.at
        factor = 1.0 + mean.item(at["season"].start) + mean.item(at["weather"].start)
        steady_m3h = mean.item(at["base_use"].start) + mean.item(at["week"].start + period % WEEK_PERIODS)
        return factor * profile_m3h + steady_m3h

    def transition(self, days: float, levels: NoiseLevels) -> tuple[np.ndarray, np.ndarray]:
        """The r of each decaying state, and the var w of every state."""
        retained, factor = np.exp(-days / self._memory_days), levels.demand_drift_factor
        variances = self.spread**2 * (1.0 - retained**2) + self._drift**2 * days
        variances[self.at["fluctuation"]] *= factor
        variances[self.at["demand"]] *= max(factor / self._tuned.lasting_drift_divisor, min(factor, 1.0))
        variances[self.at["offsets"]] *= levels.sensor_drift_factor
        return retained[self.decaying], variances

    def bound_demand_error(self, mean: np.ndarray, covariance: np.ndarray) -> None:
        """Once the errors of demand add up to more than a small share of it, take their sum as known.

        Each hour's estimate of demand makes up for that sum, so no reading pins it. Over the years it would
        grow until the linearisation no longer held, and its misfit raised false faults.
        """
        if abs(self._added_share.dot(mean[self.at["demand"]])) > self._tuned.most_demand_error_share:
            fix_sum(covariance, self.at["demand"], self._added_share)

    def noise_from_events(
        self, by_sensor: np.ndarray, overall: float, displaced: float, rerouted: float
    ) -> np.ndarray:
        """The process noise added when events change by more than the model can follow exactly.

        `overall` is the squared error in units of an hour's noise, `displaced` the square of a flow that
        may seem to be drawn elsewhere, and `rerouted` a variance for each mode of resistance.
        """
        variances, noise = np.zeros(self.size), self._pressure_noise
        variances[self.at["offsets"]] = by_sensor + overall * noise**2 / len(noise)
        variances[self.at["demand"]] = displaced / self._demand_squares
        variances[self.at["resistance"]] = rerouted
        return variances

    def as_offsets(self, block: Block, signatures: np.ndarray, faulty: np.ndarray) -> np.ndarray:
        """Outputs × signatures: how far each sets each pressure apart from what the others suggest.

        `faulty` is the output whose own fault a signature is, or -1. That one falls on its output alone.
        """
        if block not in self._to_sensors:
            own = self.design(block)[:-1, self.at["offsets"]]
            self._to_sensors[block] = (own / ((own**2).sum(axis=0) + 0.01 / self.modes.sensor_noise**2)).T
        return (self._to_sensors[block] @ signatures[:-1]) * self._reached[faulty].T
