"""The nuisance states: everything that may move the readings without being an event.

Each has a prior spread σ, and is a spell with a memory τ or a random walk of drift q. In t days

    x' = r x + w        r = exp(−t / τ)        var w = f (σ² (1 − r²) + q² t)

The factor f starts at 1, which is wide, and is learned from the readings. A group named `_by_day` acts by day
alone, so it is the contrast between day and night.

A new group of states needs a row in `_groups`, its columns in `_design`, and a term in `expectation` if it
moves the hourly readings. Stored files name their groups, so one that a file lacks starts from its prior,
and every f is then learned afresh.
"""

from __future__ import annotations

from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from ...hydraulics.district import BALANCE, DEMAND, FLOW, PRESSURE, STORAGE
from ..filter.kalman import fix_sum
from ..parameters import Range, Spell, Walk
from .causes import GAIN, LEAK, OFFSET, RESISTANCE, SETTING
from .district import DistrictModel, ErrorModes
from .interventions import Intervention
from .noise import NoiseLevels
from .observation import WEEK_PERIODS, Block, Expectation

_SPREAD, _DRIFT = 0, 2
_CACHED_TRANSITIONS = 64
"""Steps are whole half hours apart, and most of them twelve hours."""


def _walks(walk: Walk, units: np.ndarray, factors: Range) -> np.ndarray:
    """Rows of σ, τ, q and the limits of f, with a column a state. `units` are those of σ and q."""
    return np.array(np.broadcast_arrays(walk.spread * units, np.inf, walk.drift_a_day * units, *factors))


def _spells(spell: Spell, units: np.ndarray, factors: Range) -> np.ndarray:
    """Likewise for spells."""
    return np.array(np.broadcast_arrays(spell.spread * units, spell.memory_days, 0.0, *factors))


class NuisanceStates:
    def __init__(self, model: DistrictModel, modes: ErrorModes) -> None:
        self.model, self.modes, self._tuned = model, modes, model.parameters.nuisance
        district = model.district
        self._demands = np.flatnonzero(district.input_kind == DEMAND)
        self._heads = np.flatnonzero(model.fixed_heads)
        self._meters = np.flatnonzero(np.isin(district.output_kind, (FLOW, STORAGE)))
        self._loggers = np.flatnonzero(district.output_kind == PRESSURE)
        self._shared = model.noise.shared.reshape(model.output_count, model.noise.shared.shape[1])
        groups = self._groups()
        self.counts = {name: group.shape[1] for name, group in groups.items()}
        edges = np.cumsum([0, *self.counts.values()]).tolist()
        self.at, self.size = dict(zip(groups, map(slice, edges[:-1], edges[1:]))), edges[-1]
        self.spread, self._memory_days, self._drift, *self.factor_limits = np.hstack(list(groups.values()))
        self.pools = self._pools()
        decaying = np.flatnonzero(np.isfinite(self._memory_days)).tolist()
        self.decaying = slice(decaying[0], decaying[-1] + 1) if decaying else slice(0)

        self._transitions: dict[float, tuple[np.ndarray, np.ndarray]] = {}
        self._designs: WeakKeyDictionary[Block, np.ndarray] = WeakKeyDictionary()
        self._to_sensors: WeakKeyDictionary[Block, np.ndarray] = WeakKeyDictionary()
        self._pressure_noise = np.where(district.output_kind == PRESSURE, modes.sensor_noise, 0.0)
        self._reached = np.vstack([np.eye(model.output_count), district.output_kind == PRESSURE])
        self._demand_squares = float((district.demand**2).sum()) + (0.01 * model.demand_m3h) ** 2
        self._resistance_modes = modes.resistance.astype(np.float32)
        self._demand_modes = modes.demand.astype(np.float32)
        self._added_share = modes.demand.sum(axis=0) / model.demand_m3h

    def _groups(self) -> dict[str, np.ndarray]:
        """By name, in the order of the states."""
        model, modes, tuned, district = self.model, self.modes, self._tuned, self.model.district
        noise = np.where(district.output_kind == BALANCE, 0.0, modes.sensor_noise)
        free, slow, hourly = tuned.factors, tuned.slow_factors, np.sqrt(model.noise.inputs)
        heads, patterns = hourly[self._heads] + tuned.least_hunting_m, np.ones(modes.demand.shape[1])
        unit, demand, shared = np.ones(1), np.full(1, model.demand_m3h), np.ones(self._shared.shape[1])
        mix = np.minimum(hourly, tuned.most_mix_share / tuned.mix.spread * district.input_nominal)
        groups = {
            "resistance": _walks(tuned.resistance, np.ones(modes.resistance.shape[1]), slow),
            "demand": _walks(tuned.demand, patterns, free),
            "demand_by_day": _walks(tuned.demand_by_day, patterns, free),
            "fluctuation": _spells(tuned.fluctuation, patterns, free),
            "mix": _spells(tuned.mix, mix[self._demands], free),
            "hunting": _spells(tuned.hunting, heads, free),
            "shared": _spells(tuned.shared, shared, free),
            "night_spell": _spells(tuned.shifts, demand, free),
            "day_spell": _spells(tuned.shifts, demand, free),
            "long_spell": _spells(tuned.long_spell, unit, free),
            "weather": _spells(tuned.weather, unit, free),
            "offsets": _walks(tuned.offsets, noise, free),
            "offsets_by_day": _walks(tuned.offsets_by_day, np.sqrt(model.noise.outputs[self._loggers]), free),
            "gains": _walks(tuned.gains, np.ones(len(self._meters)), slow),
            "heads": _walks(tuned.heads, heads, free),
            "heads_by_day": _walks(tuned.offsets_by_day, heads, free),
            "season": _walks(tuned.season, unit, slow),
            "base_use": _walks(tuned.base_use, demand, slow),
            "use_by_day": _walks(tuned.base_use, demand, slow),
            "week": _walks(tuned.week, np.full(WEEK_PERIODS, model.demand_m3h), slow),
        }
        meters = _walks(
            tuned.meter_offsets, np.minimum(noise, tuned.most_meter_noise_share * model.typical), slow
        )
        meters[_SPREAD] = tuned.meter_offsets.spread * noise
        groups["offsets"][:, self._meters] = meters[:, self._meters]
        groups["heads"][_SPREAD] = tuned.heads.spread
        groups["shared"][_DRIFT] = tuned.offsets.drift_a_day  # as for the loggers that they move
        return groups

    def _pools(self) -> list[np.ndarray]:
        """The states that are of one kind, and so drift alike."""
        kinds = {"offsets": self.model.district.output_kind, "week": np.arange(WEEK_PERIODS) % 2}
        kinds["shared"] = np.arange(self.counts["shared"])
        by_group = {name: kinds.get(name, np.zeros(count)) for name, count in self.counts.items()}
        return [
            self.at[name].start + np.flatnonzero(kinds_of == kind)
            for name, kinds_of in by_group.items()
            for kind in np.unique(kinds_of)
        ]

    def design(self, block: Block) -> np.ndarray:
        """Rows × nuisance states: their columns of H."""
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
        design[:, at["shared"]] = to[OFFSET] @ self._shared
        design[:, at["gains"]] = to[GAIN][:, self._meters]
        design[:, at["heads"]] = design[:, at["hunting"]] = to[SETTING][:, self._heads]
        if block.by_day:
            design[:, at["demand_by_day"]] = design[:, at["demand"]]
            design[:, at["heads_by_day"]] = design[:, at["heads"]]
            design[:, at["offsets_by_day"]] = to[OFFSET][:, self._loggers]
        design[-1, self._on_profile] = block.consumption_weight * block.usual_m3h
        design[-1, self._added_in(block.period)] = block.consumption_weight
        return design

    @cached_property
    def _on_profile(self) -> list[int]:
        """The states that multiply the consumption's profile."""
        return [self.at[name].start for name in ("season", "long_spell", "weather")]

    def _added_in(self, period: int) -> list[int]:
        """The states that add to the consumption of this night or day."""
        names = ("base_use", "day_spell", "use_by_day") if period % 2 else ("base_use", "night_spell")
        return [*(self.at[name].start for name in names), self.at["week"].start + period % WEEK_PERIODS]

    def expectation(self, mean: np.ndarray, events: np.ndarray, by_day: bool) -> Expectation:
        """The states, and the sizes of the events' columns, as the hourly residuals need them."""
        at, spans, steady = self.at, self.model.spans, events.astype(float)
        steady[spans[RESISTANCE]] += self.modes.resistance @ mean[at["resistance"]]
        steady[spans[OFFSET]] += mean[at["offsets"]] + self._shared @ mean[at["shared"]]
        steady[spans[OFFSET].start + self._loggers] += by_day * mean[at["offsets_by_day"]]
        steady[spans[GAIN].start + self._meters] += mean[at["gains"]]
        steady[spans[SETTING].start + self._heads] += mean[at["heads"]] + by_day * mean[at["heads_by_day"]]
        demand = mean[at["demand"]] + mean[at["fluctuation"]] + by_day * mean[at["demand_by_day"]]
        return Expectation(steady, self.modes.demand @ demand)

    def profile_factor(self, mean: np.ndarray) -> float:
        return 1.0 + sum(map(mean.item, self._on_profile))

    def usual_m3h(self, mean: np.ndarray, profile_m3h: np.ndarray, period: int) -> np.ndarray:
        """The hours of `profile_m3h`, with what the states add in this night or day."""
        return self.profile_factor(mean) * profile_m3h + sum(map(mean.item, self._added_in(period)))

    def drift_factors(self, levels: NoiseLevels) -> np.ndarray:
        """Each state's f."""
        return levels.drift_factors if len(levels.drift_factors) == self.size else np.ones(self.size)

    def transition(self, days: float, levels: NoiseLevels) -> tuple[np.ndarray, np.ndarray]:
        """The r of each decaying state, and the var w of every state."""
        if days not in self._transitions:
            if len(self._transitions) >= _CACHED_TRANSITIONS:
                self._transitions.clear()
            retained = np.exp(-days / self._memory_days)
            variances = self.spread**2 * (1.0 - retained**2) + self._drift**2 * days
            self._transitions[days] = retained[self.decaying], variances
        retained, variances = self._transitions[days]
        return retained, variances * self.drift_factors(levels)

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

    def noise_from_work(self, work: Intervention) -> np.ndarray:
        """The process noise of the jump that logged work may make."""
        at, tuned, spread = self.at, self._tuned, np.zeros(self.size)
        outputs = np.arange(self.model.output_count)
        is_meter, renewed = np.isin(outputs, self._meters), np.isin(outputs, work.renewed)
        spread[at["offsets"]] = renewed * np.where(is_meter, self.spread[at["offsets"]], tuned.new_sensor_m)
        spread[at["offsets_by_day"]] = renewed[self._loggers] * tuned.new_swing_m
        spread[at["gains"]] = renewed[self._meters] * tuned.new_meter_share
        spread[at["heads"]] = np.isin(self._heads, work.heads) * tuned.new_setting_m
        return spread**2

    def as_offsets(self, block: Block, signatures: np.ndarray, faulty: np.ndarray) -> np.ndarray:
        """Outputs × signatures: how far each sets each pressure apart from what the others suggest.

        `faulty` is the output whose own fault a signature is, or -1. That one falls on its output alone.
        """
        if block not in self._to_sensors:
            of_offsets = self.design(block)[:-1, self.at["offsets"]]
            self._to_sensors[block] = (
                of_offsets / ((of_offsets**2).sum(axis=0) + 0.01 / self.modes.sensor_noise**2)
            ).T
        return (self._to_sensors[block] @ signatures[:-1]) * self._reached[faulty].T
