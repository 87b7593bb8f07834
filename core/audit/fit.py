"""The calibration on a district's typical hours, with the noise held still, so that fits can be compared.

Training learns the noise, and so takes a mistake for noise. Here it is that of ordinary loggers and users,
and the fit's marginal likelihood (by Laplace's method) says how well the files explain the readings.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.linalg import block_diag, cho_factor, cho_solve

from ..hydraulics.district import BALANCE, DEMAND, FLOW, STORAGE
from ..hydraulics.solver import Response, Solver, Unsolvable
from ..network.model import Network
from ..network.provenance import DEMANDS
from ..support.messages import Message
from ..tracking.model.causes import OFFSET
from ..tracking.model.district import DistrictModel
from ..tracking.model.noise import GAUSSIAN_DOF, NoiseVariances
from ..tracking.model.observation import Hour
from ..tracking.parameters import DEFAULTS, Parameters
from ..tracking.residuals.generator import HourResidual, ResidualGenerator
from ..tracking.training.calibration import Prior, as_modelled, design_of, prior_of, safe_step, with_errors
from ..tracking.training.levels import with_wider_priors
from .doubts import LOGGER, astray_outputs, direction_of, doubts_of, likeliest
from .evidence import Evidence

FEWEST_HOURS, MOST_HOURS = 24, 336
_PARAMETERS = {
    "calibration.hours": (FEWEST_HOURS, MOST_HOURS),
    "calibration.demand_share": 0.4,  # billing places demand no better
    "calibration.common_resistance": 0.4,  # a quarter in roughness is usual, and no mistake
    "calibration.leak_share": 0.03,  # background leakage is uneven
    "residuals.total_demand_spread": 5.0,  # the model's demand may itself be the mistake
    "residuals.input_limit_spreads": 200.0,  # and so may a head
    "residuals.reach": 0.04,  # so that each time of day has a linearisation point of its own
    "residuals.iterations": 10,  # a wrong model starts far from the readings
}
_LOGGER_M, _METER_SHARE, _TANK_SHARE = 0.05, 0.015, 0.06
"""The noise of a typical hour: a logger follows the temperature, and a tank's inflow comes from its level."""
_NODE_SHARE, _QUARTER_SHARE, _GROUP_SHARE = 0.2, 0.06, 0.5
"""How far the demand of a node, of a quarter and of a pattern departs from the rest at one time of day."""
_HEAD_M = 3.0
"""Many a valve has a night setting, or follows the flow, and the model does not know."""
UNHEARD_M2 = 1e4
_HOPE, _HOPELESS = 3.0, 30.0
"""Three more rounds like the last would leave it this far short."""
_MOST_ROUNDS, _SETTLED, _OVERSHOT = 8, 1.0, 10.0
"""A change in the log probability at which to stop, and a fall after which to take shorter steps."""


def audit_parameters(network: Network) -> Parameters:
    return with_wider_priors(DEFAULTS.varied(_PARAMETERS), network)


def with_usual_noise(model: DistrictModel, network: Network) -> DistrictModel:
    district, kinds = model.district, model.district.output_kind
    outputs = np.select(
        [kinds == FLOW, kinds == STORAGE, kinds == BALANCE],
        [_METER_SHARE * model.typical, _TANK_SHARE * model.typical, np.sqrt(model.noise.outputs)],
        _LOGGER_M,
    )
    demands = district.input_kind == DEMAND
    inputs = np.where(demands, _GROUP_SHARE * district.input_nominal, _HEAD_M * model.fixed_heads)
    nodes = _NODE_SHARE * (2.0 if DEMANDS in network.assumed else 1.0) * district.demand
    return replace(model, noise=NoiseVariances(nodes**2, outputs**2, inputs**2, GAUSSIAN_DOF))


@dataclass(frozen=True, eq=False)
class Fit:
    first: DistrictModel
    model: DistrictModel
    """`first` with the errors about which the rest is linear."""
    prior: Prior
    errors: np.ndarray
    hours: Sequence[HourResidual]
    design: np.ndarray
    """The readings' derivatives by the errors, shape (times × outputs, errors)."""
    parts: np.ndarray
    """The mask of `parts_of`, shape (parts, nodes)."""
    evidence: Evidence

    @property
    def read(self) -> np.ndarray:
        """The readings in m or m³/h, shape (times, outputs)."""
        return np.array([hour.hour.values for hour in self.hours])

    @property
    def excess(self) -> float:
        """χ² for each degree of freedom, or 1 if it is less."""
        return max(self.evidence.chi_square / max(sum(hour.weighting.dof for hour in self.hours), 1.0), 1.0)

    @property
    def picking(self) -> float:
        """All loggers over those that are heard. Where few are, they were picked for happening to fit."""
        count = sum(family == LOGGER for family, _ in self.evidence.doubts)
        return (count + 1) / (count + 1 - len(astray_outputs(self.evidence)))

    @property
    def is_jumbled(self) -> bool:
        """Whether a third of its loggers are astray, and more than two."""
        return self.picking >= 1.5 and len(astray_outputs(self.evidence)) > 2

    @property
    def temper(self) -> float:
        """What a log likelihood is divided by before it is believed."""
        return self.excess * self.picking

    @cached_property
    def unheard(self) -> np.ndarray:
        """Variances in m² to add so that loggers which are astray have no weight, shape (outputs,)."""
        astray = np.isin(np.arange(self.model.output_count), astray_outputs(self.evidence))
        return UNHEARD_M2 * (astray & self.model.is_logger)

    @cached_property
    def unbent(self) -> Fit:
        """Linear about the model as it was given, before it took up any of a mistake."""
        typical, unheard = [hour.hour for hour in self.hours], UNHEARD_M2 * self.first.is_logger
        return _linear_fit(self.first, typical, self.parts, self.prior, np.zeros(len(self.errors)), unheard)

    @cached_property
    def solver(self) -> Solver:
        return Solver(self.model.district)

    @cached_property
    def responses(self) -> list[Response]:
        """At each time's linearisation point."""
        points, leaks = [hour.point for hour in self.hours], self.model.baseline_leaks_m3h
        return [self.solver.response(point.inputs, leaks, point.flows) for point in points]

    @cached_property
    def heads_m(self) -> np.ndarray:
        """The fitted heads, shape (times, nodes)."""
        solver, leaks, heads_m = self.solver, self.model.baseline_leaks_m3h, []
        for hour in self.hours:
            try:
                flows = solver.flows(hour.inputs, leaks, hour.point.flows)
                heads_m.append(solver.response(hour.inputs, leaks, flows).heads)
            except Unsolvable:
                heads_m.append(hour.point.heads)
        return np.array(heads_m)


def fitted(
    first: DistrictModel,
    typical: Sequence[Hour],
    parts: np.ndarray,
    freed: Mapping[int, float],
    start: Fit | None = None,
    to_beat: float = -np.inf,
) -> Fit:
    """`freed` gives some columns a wider prior. `start` is a fit of the same district to the same readings.

    A fit whose log probability will plainly stay far below `to_beat` is given up early.
    """
    prior = prior_of(first)
    prior.spread[list(freed)] = list(freed.values())
    # At first the meters alone say what is drawn, so that no logger's mistake can mislead.
    errors, unheard = np.zeros(len(prior.spread)), UNHEARD_M2 * first.is_logger
    if start:
        errors, unheard = start.errors, start.unheard
    before, pace = -np.inf, 1.0
    for _ in range(_MOST_ROUNDS):
        fit = _linear_fit(first, typical, parts, prior, errors, unheard)
        step, log_probability = _likeliest_errors(fit, prior) - errors, fit.evidence.log_probability
        change = abs(log_probability - before)
        if change < _SETTLED * fit.temper or log_probability + _HOPE * change < to_beat - _HOPELESS:
            break
        pace *= 0.5 if log_probability < before - _OVERSHOT * fit.temper else 1.0
        errors, unheard, before = errors + pace * safe_step(step, first), fit.unheard, log_probability
    return fit


def _linear_fit(
    first: DistrictModel,
    typical: Sequence[Hour],
    parts: np.ndarray,
    prior: Prior,
    errors: np.ndarray,
    unheard: np.ndarray,
) -> Fit:
    model = with_errors(first, errors)
    hours = ResidualGenerator(model).residuals(typical, as_modelled(model), unheard, robust=False)
    if len(hours) < len(typical):
        raise Unsolvable(Message("some times of day have no solution"))
    design = design_of([(hour.point.sensitivity, hour.point.demand_level) for hour in hours], first)
    read = np.array([hour.values for hour in typical])
    whiten = block_diag(*(_whitener(hour, np.isfinite(row)) for hour, row in zip(hours, read)))
    misfit = np.concatenate([hour.residual for hour in hours]) + design @ errors

    by_quarter = [_QUARTER_SHARE * design[rows, first.column_count :] @ parts.T for rows in _each_time(read)]
    profiles = whiten @ np.hstack([np.vstack(by_quarter), block_diag(*by_quarter)])
    white = np.empty_like(design)
    for rows in _each_time(read):
        np.matmul(whiten[rows, rows], design[rows], out=white[rows])
    factor = cho_factor(prior.covariance(white) + profiles @ profiles.T)
    precision = whiten.T @ cho_solve(factor, whiten)
    log_probability = -misfit @ precision @ misfit / 2 - np.log(factor[0].diagonal()).sum()

    pressures_m = np.array([hour.point.heads for hour in hours]) - first.ground_m
    doubts = doubts_of(first, design, read, pressures_m, parts)
    evidence = Evidence(misfit, precision, float(log_probability), doubts)
    return Fit(first, model, prior, errors, hours, design, parts, likeliest(evidence, first.district))


def _each_time(read: np.ndarray) -> list[slice]:
    times, outputs = read.shape
    return [slice(time * outputs, (time + 1) * outputs) for time in range(times)]


def _whitener(hour: HourResidual, present: np.ndarray) -> np.ndarray:
    """A root of the hour's precision, shape (outputs, outputs). It is singular where the inputs act."""
    scale = np.sqrt(hour.point.noise.diagonal())
    precision = hour.point.weighting(present, np.zeros(len(present))).precision
    values, vectors = np.linalg.eigh(precision * scale * scale[:, None])
    return (vectors * np.sqrt(np.maximum(values, 0.0))).T / scale


def _likeliest_errors(fit: Fit, prior: Prior) -> np.ndarray:
    errors = prior.errors(fit.evidence.score @ fit.design)
    for key in fit.evidence.supposed:
        offset = [fit.first.spans[OFFSET].start + key[1]]
        columns = offset if key[0] == LOGGER else direction_of(key, fit.first, fit.parts)
        errors[columns] += fit.evidence.size(key).mean()
    return errors
