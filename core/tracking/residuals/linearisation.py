"""Solved states of a district, from which nearby hours are reached by a second-order step."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...hydraulics.district import DEMAND, FLOW, OUTSIDE
from ...hydraulics.solver import Solver, Unsolvable
from ...support.messages import Message
from ..filter.algebra import whitener
from ..model.causes import LEAK, SHUT_SLOTS
from ..model.district import DistrictModel
from ..model.observation import Expectation

_CACHED_WEIGHTINGS = 6
_BOTH_WAYS, _HALVES = np.array([[1.0], [-1.0]]), np.array([0.5, 0.5])


@dataclass(frozen=True, eq=False)
class Weighting:
    """Generalised least squares for one set of present outputs. The others' rows and columns are zero."""

    rows: np.ndarray  # the precision, and under it the row that gives the consumption from a residual
    to_inputs: np.ndarray  # inputs × outputs: the best estimate of the inputs from a residual
    consumption_variance: float
    dof: float  # the outputs that are left to test with, once the inputs have been estimated
    trigger_cache: list[np.ndarray] = field(default_factory=list)

    @cached_property
    def precision(self) -> np.ndarray:
        """Outputs × outputs."""
        return self.rows[:-1]

    @cached_property
    def to_consumption(self) -> np.ndarray:
        """By output: the m³/h more consumption that a residual of 1 implies."""
        return self.rows[-1]


class LinearisationPoint:
    """One solved state, with the outputs' sensitivity to every cause and the noise to expect there."""

    def __init__(
        self,
        solver: Solver,
        model: DistrictModel,
        inputs: np.ndarray,
        leaks: np.ndarray,
        shut: list[int],
        flows: np.ndarray,
    ) -> None:
        district, tuned, draws = model.district, model.parameters.residuals, model.baseline_leaks_m3h + leaks
        self.inputs, self.flows, self._solver, self._model, self._tuned = inputs, flows, solver, model, tuned
        response = solver.response(inputs, draws, flows)
        if solver.starves(flows):
            raise Unsolvable(Message("part of it is cut off from every source"))
        self.heads, self.to_inputs = response.heads, response.to_inputs
        loss, self._slope, self._shut = solver.loss(flows), response.slope, solver.shut(flows)
        self._demands = district.input_kind == DEMAND
        self.demand_level = float(inputs[self._demands].sum()) / model.demand_m3h
        pushes = solver.source_heads(np.eye(len(inputs)))
        self._to_flows = np.asfortranarray(solver.flow_changes(response, district.draw, pushes))
        self._to_loss = response.to_loss.astype(np.float32)
        self._to_loss[:, self._shut] = 0.0
        self._tangent = loss - self._slope * flows
        self._weightings: dict[bytes, Weighting] = {}

        closures = self._closures(response.outputs, draws, shut)
        # The outputs at the nominal inputs and with no leak or closure, yet linear about this state.
        to_nominal = response.to_inputs @ (district.input_nominal - inputs)
        self.at_nominal = response.outputs + to_nominal - response.to_draw @ leaks - closures.sum(axis=1)
        # A leak's flow follows the square root of the pressure.
        orifice = np.sqrt(
            np.clip((response.heads - model.ground_m) / model.pressure_m, *tuned.pressure_ratios)
        )
        to_faults = np.eye(model.output_count), np.diag(response.outputs)
        to_pipes = response.to_loss * loss
        families = response.to_draw * orifice, *to_faults, to_pipes, response.to_inputs, closures
        self.sensitivity = np.empty((model.output_count, model.column_count), np.float32, "F")
        for span, part in zip(model.spans, families):
            self.sensitivity[:, span] = part
        self._set_noise(response.outputs, response.to_draw)

        # An hour's distance from here goes by how much each conduit's curvature matters to the sensors.
        felt = np.sqrt((1.0 / np.diag(self.noise)) @ response.to_loss**2)
        curvature = felt * self._slope / (np.abs(flows) + 1e-3 * model.demand_m3h)
        curvature[self._shut] = 0.0
        self.metric = self._to_flows.T @ (curvature[:, None] * self._to_flows)
        self.flow_norm = float(curvature @ flows**2)

    def _closures(self, outputs: np.ndarray, draws: np.ndarray, shut: list[int]) -> np.ndarray:
        """Outputs × slots: the whole effect of each shut pipe."""
        closures = np.zeros((len(outputs), SHUT_SLOTS))
        for slot, conduit in enumerate(shut):
            if conduit != OUTSIDE:
                opened = self._solver.with_shut([other for other in shut if other != conduit])
                flows = opened.flows(self.inputs, draws, self.flows)
                closures[:, slot] = outputs - opened.outputs(self.inputs, draws, flows)
        return closures

    def _set_noise(self, outputs: np.ndarray, to_draw: np.ndarray) -> None:
        model, tuned = self._model, self._model.parameters.noise
        self.demand_scale = tuned.demand_floor + (1 - tuned.demand_floor) * self.demand_level**2
        metered = tuned.meter_floor + (1 - tuned.meter_floor) * (outputs / model.typical) ** 2
        self.output_scale = np.where(model.district.output_kind == FLOW, metered, 1.0)
        self.input_scale = np.where(self._demands, self.demand_scale, 1.0)
        self.noise = (to_draw * (model.noise.nodes * self.demand_scale)) @ to_draw.T
        self.noise[np.diag_indices_from(self.noise)] += model.noise.outputs * self.output_scale
        if model.noise.shared.size:
            self.noise += model.noise.shared @ model.noise.shared.T

    def effect_of(self, expectation: Expectation) -> np.ndarray:
        """What it adds to each output, in m or m³/h."""
        if self not in expectation.effects:
            sizes = expectation.steady.copy()
            sizes[self._model.spans[LEAK]] += self.demand_level * expectation.with_demand
            expectation.effects[self] = self.sensitivity.dot(sizes.astype(np.float32)).astype(float)
        return expectation.effects[self]

    def weighting(self, present: np.ndarray, extra_variance: np.ndarray) -> Weighting:
        key = present.tobytes() + extra_variance.tobytes()
        if key not in self._weightings:
            if len(self._weightings) >= _CACHED_WEIGHTINGS:
                self._weightings.clear()
            self._weightings[key] = self._new_weighting(present, extra_variance)
        return self._weightings[key]

    def _new_weighting(self, present: np.ndarray, extra_variance: np.ndarray) -> Weighting:
        prior_variance, to_outputs, from_inputs, from_input_noise = self._input_covariances
        noise = self.noise + np.diag(extra_variance)
        # Missing outputs are given unit variance apart from the others, and then no weight.
        scale = noise.diagonal() ** -0.5 * present
        scaled = (noise + from_inputs) * scale * scale[:, None]
        scaled.ravel()[:: len(scale) + 1] += ~present
        inverse = whitener(scaled) * scale
        precision = inverse.T.dot(inverse)
        to_inputs = to_outputs.T.dot(precision)
        to_consumption = self._demands.dot(to_inputs)
        unexplained = prior_variance - to_consumption.dot(to_outputs).dot(self._demands)
        dof = float(np.vdot(precision, noise + from_input_noise))
        return Weighting(
            np.concatenate([precision, to_consumption[None]]), to_inputs, max(unexplained, 0), dof
        )

    @cached_property
    def _input_covariances(self) -> tuple[float, np.ndarray, np.ndarray, np.ndarray]:
        """The consumption's prior variance, the outputs' covariance with the inputs, and the covariance that
        the outputs owe to the inputs' whole spread and to their noise alone."""
        district, demands, tuned = self._model.district, self._demands, self._tuned
        total = district.input_nominal * demands
        free = tuned.free_input_spreads * district.input_spread * ~demands
        noise = self._model.noise.inputs * self.input_scale
        prior = np.diag(noise + free**2) + tuned.total_demand_spread**2 * total * total[:, None]
        to_outputs = self.to_inputs @ prior
        from_noise = (self.to_inputs * noise) @ self.to_inputs.T
        return float(demands @ prior @ demands), to_outputs, to_outputs @ self.to_inputs.T, from_noise

    def flows_at(self, inputs: np.ndarray) -> np.ndarray:
        """Each conduit's flow in m³/h, by a linear step from here."""
        return self.flows + self._to_flows.dot(inputs - self.inputs)

    def beyond_linear(self, draws: np.ndarray, size_m3h: float) -> np.ndarray:
        return self._solver.beyond_linear(self.flows, draws, size_m3h)

    def keeps_valves(self, flows: np.ndarray) -> bool:
        return self._solver.shut(flows).tobytes() == self._shut.tobytes()

    def second_order(self, flows: np.ndarray, trend: np.ndarray) -> np.ndarray:
        """What the outputs gain beyond the linear step, because head loss is not linear in flow.

        `trend` is how far the inputs moved within the hour, which raises the mean loss too.
        """
        if trend.dot(self.metric).dot(trend) > self._tuned.notable_trend**2 * self.flow_norm:
            excess = _HALVES.dot(self._solver.loss(flows + _BOTH_WAYS * self._to_flows.dot(trend)))
        else:
            excess = self._solver.loss(flows)
        excess -= self._tangent
        excess -= self._slope * flows
        return self._to_loss.dot(excess.astype(np.float32))
