"""Compare each hour with the hydraulics, after estimating that hour's demand, pump flows and tank levels.

About a linearisation point, the readings less the model at its nominal inputs and less their profiles are

    r = J u + A θ + v        u ~ N(0, U), v ~ N(0, V)

for the hour's unknown inputs u, the sensitivity A, and the sizes θ of model errors and events. U is wide, so
the precision (J U Jᵀ + V)⁻¹ ignores whatever the inputs can explain: the daily pattern and the season.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...hydraulics.district import DEMAND, OUTSIDE, TRANSFER
from ...hydraulics.solver import Solver, Unsolvable
from ..model.causes import SETTING, SHUT_SLOTS
from ..model.district import DistrictModel, Profiles
from ..model.observation import Expectation, Hour
from ..parameters import Residuals
from .linearisation import LinearisationPoint, Weighting

_ONE = np.ones(1)


@dataclass(frozen=True, eq=False)
class HourResidual:
    """The arrays have a value an output, in m or m³/h."""

    hour: Hour
    point: LinearisationPoint
    weighting: Weighting
    residual: np.ndarray  # r
    misfit: np.ndarray  # r less the A θ that was expected
    weighted_misfit: np.ndarray  # times its precision
    inputs: np.ndarray  # by input, as estimated
    chi_square: float  # the misfit's squared Mahalanobis length
    profiles: Profiles  # with which it was made

    @property
    def share(self) -> float:
        """What it counts for, against a whole hour at a calm time of day."""
        return self.hour.share / self.profiles.noise_factors.item(self.hour.of_week % 24)

    def robust_weight(self, student_dof: float, hourly_factor: float) -> float:
        """Student's t: an hour far from the model counts for less, so that one wild hour raises nothing."""
        return (student_dof + self.weighting.dof) / (
            student_dof + self.chi_square * self.share / hourly_factor
        )

    def expected(self, model: DistrictModel) -> np.ndarray:
        """What the sensors should have read, at the inputs that fit them best."""
        left = self.misfit - self.point.to_inputs @ (self.inputs - model.district.input_nominal)
        return self.hour.values - left * model.gain


@dataclass(frozen=True, eq=False)
class GeneratorState:
    leaks: np.ndarray  # by node, in m³/h
    shut: list[int]
    least_norm: float
    latest: int
    inputs: np.ndarray  # linearisation points × inputs
    flows: list[np.ndarray]  # each point's, by conduit, in m³/h
    profiles: Profiles | None = None


class ResidualGenerator:
    """Holds the linearisation points for one set of leaks, and solves a new one for an hour out of reach."""

    def __init__(self, model: DistrictModel, state: GeneratorState | None = None) -> None:
        district, tuned = model.district, model.parameters.residuals
        self.model, self._tuned = model, tuned
        self.leaks = state.leaks if state else np.zeros(len(district.nodes))
        self.shut = state.shut if state else [OUTSIDE] * SHUT_SLOTS
        self.profiles = (state and state.profiles) or model.profiles
        self._solver = Solver(district).with_shut(self.shut)
        self._nominal = nominal = district.input_nominal
        self._read, self._demands = district.output_sensor >= 0, district.input_kind == DEMAND
        self._least_demands = tuned.least_demand_share * nominal[self._demands]
        reach = tuned.input_limit_spreads * np.maximum(district.input_spread, tuned.least_input_spread)
        forwards = (district.input_kind == TRANSFER) & (nominal >= 0)
        forwards[district.reversible] = False
        self._least, self._most = np.where(forwards, 0.0, nominal - reach), nominal + reach
        self._room = int(
            np.clip(tuned.most_cells // (model.output_count * model.column_count), *tuned.points)
        )
        self._points: list[LinearisationPoint] = []
        self._forms = np.zeros((0, (len(nominal) + 1) ** 2))
        if state:
            self._least_norm, self._latest = state.least_norm, state.latest
            self._points = list(map(self._point, state.inputs, state.flows))
            self._forms = np.array([self._form(point) for point in self._points])
        else:
            first = self._point(nominal, self._solver.flows(nominal, model.baseline_leaks_m3h))
            self._least_norm = tuned.least_norm_share * first.flow_norm + 1e-6
            self._add(first)

    def state(self) -> GeneratorState:
        inputs, flows = (
            np.array([point.inputs for point in self._points]),
            [point.flows for point in self._points],
        )
        return GeneratorState(
            self.leaks, self.shut, self._least_norm, self._latest, inputs, flows, self.profiles
        )

    @property
    def latest(self) -> LinearisationPoint:
        return self._points[self._latest]

    def assume(self, leaks: np.ndarray, shut: list[int]) -> bool:
        """Solve with these leaks and shut pipes from now on. Small changes act linearly without this."""
        latest, solver = self.latest, self._solver.with_shut(shut)
        try:
            flows = solver.flows(latest.inputs, self.model.baseline_leaks_m3h + leaks, latest.flows)
            point = LinearisationPoint(solver, self.model, latest.inputs, leaks, shut, flows)
        except Unsolvable:
            return False
        self.leaks, self.shut, self._solver, self._points = leaks, shut, solver, []
        self._add(point)
        return True

    def residual(
        self, hour: Hour, expectation: Expectation, extra_variance: np.ndarray, robust: bool = True
    ) -> HourResidual | None:
        """None where the hour has no readings, or no solution. If `robust`, an outlier is weighted down."""
        present = ~np.isnan(hour.values)
        if not present.dot(self._read):
            return None
        try:
            fit = self._fit(hour, present, expectation, extra_variance)
            outlier = _outlier_variance(fit, self._tuned) if robust else None
            return fit if outlier is None else self._fit(hour, present, expectation, extra_variance + outlier)
        except (Unsolvable, np.linalg.LinAlgError):
            return None

    def residuals(
        self, hours: Iterable[Hour], expectation: Expectation, extra_variance: np.ndarray, robust: bool = True
    ) -> list[HourResidual]:
        return [fit for hour in hours if (fit := self.residual(hour, expectation, extra_variance, robust))]

    def _fit(
        self, hour: Hour, present: np.ndarray, expectation: Expectation, extra_variance: np.ndarray
    ) -> HourResidual:
        """Gauss-Newton on the inputs, moving from one linearisation point to the next."""
        nominal, tuned, setting = self._nominal, self._tuned, expectation.steady[self.model.spans[SETTING]]
        daily = self.profiles.daily[hour.of_week % 24]
        values = np.where(present, hour.values, 0.0) / self.model.gain - daily[: len(present)]
        by_clock = daily[len(present) :]
        setting = setting + by_clock
        # The first guess needs only to be rough: it picks the point.
        point = self.latest
        weighting, expected = point.weighting(present, extra_variance), point.effect_of(expectation)
        linear = values - point.at_nominal - point.to_inputs.dot(by_clock)
        guess = self._plausible(nominal + weighting.to_inputs.dot(linear - expected))
        for iteration in range(tuned.iterations):
            slow = iteration >= tuned.iterations - 2
            flows = self._move_to(guess + setting, tuned.close_reach if slow else tuned.reach)
            if point is not self.latest:
                point = self.latest
                weighting, expected = point.weighting(present, extra_variance), point.effect_of(expectation)
                linear = values - point.at_nominal - point.to_inputs.dot(by_clock)
            residual = linear - point.second_order(flows, weighting.to_inputs.dot(hour.trend))
            misfit = residual - expected
            inputs = nominal + weighting.to_inputs.dot(misfit)
            before, guess = guess, self._plausible(inputs)
            step = guess - before
            if step.dot(point.metric).dot(step) < tuned.converged**2 * (point.flow_norm + self._least_norm):
                break
        residual *= present
        misfit *= present
        weighted = weighting.precision.dot(misfit)
        return HourResidual(
            hour,
            point,
            weighting,
            residual,
            misfit,
            weighted,
            inputs,
            float(misfit.dot(weighted)),
            self.profiles,
        )

    def _plausible(self, inputs: np.ndarray) -> np.ndarray:
        """Inputs estimated from a large misfit must not lead the solver astray: no water runs backwards."""
        inputs = np.minimum(np.maximum(inputs, self._least), self._most)
        demands, least = inputs[self._demands], self._least_demands
        if np.count_nonzero(demands < least):
            drawn, total = np.maximum(demands, least), max(sum(demands.tolist()), sum(least.tolist()))
            inputs[self._demands] = drawn * (total / sum(drawn.tolist()))
        return inputs

    def _move_to(self, inputs: np.ndarray, reach: float) -> np.ndarray:
        """Make the point for these inputs the latest, and return the flows that it predicts."""
        offset = np.concatenate([inputs - self._nominal, _ONE])
        distances = self._forms.dot((offset * offset[:, None]).ravel())
        nearest = int(distances.argmin())
        flows = self._points[nearest].flows_at(inputs)
        if distances[nearest] > reach**2 or not self._points[nearest].keeps_valves(flows):
            draws = self.model.baseline_leaks_m3h + self.leaks
            flows = self._solver.flows(inputs, draws, flows, self._tuned.solver_tolerance)
            self._add(self._point(inputs, flows))
        else:
            self._latest = nearest
        return flows

    def _point(self, inputs: np.ndarray, flows: np.ndarray) -> LinearisationPoint:
        return LinearisationPoint(self._solver, self.model, inputs, self.leaks, self.shut, flows)

    def _add(self, point: LinearisationPoint) -> None:
        self._points = [*self._points[1 - self._room :], point]
        self._latest = len(self._points) - 1
        self._forms = np.concatenate(
            [self._forms[len(self._forms) - self._latest :], self._form(point)[None]]
        )

    def _form(self, point: LinearisationPoint) -> np.ndarray:
        """The squared distance from a point, as a quadratic form in (inputs - nominal, 1)."""
        steps = np.column_stack([np.eye(len(self._nominal)), self._nominal - point.inputs])
        return (steps.T @ point.metric @ steps).ravel() / (point.flow_norm + self._least_norm)


def _outlier_variance(fit: HourResidual, tuned: Residuals) -> np.ndarray | None:
    """If one sensor alone is far off, the variance that keeps it from drowning what the others say."""
    share, dof, limit = fit.hour.share, fit.weighting.dof, tuned.outlier_z**2
    if fit.chi_square * share < limit or dof <= tuned.outlier_least_dof:
        return None
    information = fit.weighting.precision.diagonal() + 1e-30
    squares = fit.weighted_misfit**2 / information
    worst = int(squares.argmax())
    if squares[worst] * share < limit or squares[worst] < tuned.outlier_share * (fit.chi_square - dof):
        return None
    variance = np.zeros(len(squares))
    variance[worst] = (squares[worst] * share / limit - 1.0) / information[worst]
    return variance
