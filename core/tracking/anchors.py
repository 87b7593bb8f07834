"""Solved states of a district, from which nearby hours are reached by a second-order step."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..hydraulics.district import DEMAND, FLOW, OUTSIDE
from ..hydraulics.solver import Solver, Unsolvable
from .algebra import whitener
from .knowledge import MOST_SHUT, Knowledge

_FREE_HEAD_SPREADS = 5.0
_MOST_VIEWS = 6
_CUT_OFF_M = 5000.0
_NOTABLE_SWING = 0.04
_BOTH_WAYS, _HALVES = np.array([[1.0], [-1.0]]), np.array([0.5, 0.5])


@dataclass(frozen=True, eq=False)
class View:
    """How to weigh an hour in which some outputs are missing. Their rows and columns are zero."""

    rows: np.ndarray
    """The precision, and under it the row that gives the district's consumption from a residual."""
    to_inputs: np.ndarray
    """Inputs × outputs: the best estimate of the inputs from a residual."""
    consumption_variance: float
    freedom: float
    """The outputs that are left to test with, once the inputs have been estimated."""
    scouts: list[np.ndarray] = field(default_factory=list)
    """Kept for the sentinel, which fills it at first use."""

    @cached_property
    def precision(self) -> np.ndarray:
        return self.rows[:-1]

    @cached_property
    def to_consumption(self) -> np.ndarray:
        return self.rows[-1]


class Anchor:
    """One solved state, with the effect of every cause on the outputs and the noise to expect there."""

    def __init__(
        self,
        solver: Solver,
        known: Knowledge,
        inputs: np.ndarray,
        leaks: np.ndarray,
        shut: list[int],
        flows: np.ndarray,
    ) -> None:
        district = known.district
        self.inputs, self.flows, self._solver, self._known = inputs, flows, solver, known
        response = solver.response(inputs, known.old_leaks + leaks, flows)
        if np.ptp(response.heads) > _CUT_OFF_M:
            raise Unsolvable("part of it is cut off from every source")
        self.heads, self.to_inputs = response.heads, response.to_inputs
        loss, self._slope = solver.loss(flows), response.slope
        self._shut = solver.shut(flows)
        self._demands = district.input_kind == DEMAND
        self.level = float(inputs[self._demands].sum()) / known.demand_m3h
        # The outputs at the nominal inputs and with no leak or closure, yet linear about this state.
        to_nominal = response.to_inputs @ (district.input_nominal - inputs)
        self.at_nominal = response.outputs + to_nominal - response.to_draw @ leaks
        pushes = solver.source_heads(np.eye(len(inputs)))
        self._to_flows = np.asfortranarray(solver.flow_changes(response, district.draw, pushes))
        self._to_loss = response.to_loss.astype(np.float32)
        self._to_loss[:, self._shut] = 0.0
        self._tangent = loss - self._slope * flows

        # A leak's flow follows the square root of the pressure.
        lift = np.sqrt(np.clip((response.heads - known.ground_m) / known.pressure_m, 0.25, 4.0))
        families = (np.eye(len(known.gain)), np.diag(response.outputs), response.to_loss * loss)
        closures = np.zeros((len(known.gain), MOST_SHUT))
        for slot, conduit in enumerate(shut):
            if conduit != OUTSIDE:
                opened = solver.with_shut([other for other in shut if other != conduit])
                draws = known.old_leaks + leaks
                closures[:, slot] = response.outputs - opened.outputs(
                    inputs, draws, opened.flows(inputs, draws, flows)
                )
        self.at_nominal -= closures.sum(axis=1)
        self.effects = np.empty((len(known.gain), known.column_count), np.float32, "F")
        for span, part in zip(
            known.spans, (response.to_draw * lift, *families, response.to_inputs, closures)
        ):
            self.effects[:, span] = part

        noise = known.noise
        self.demand_scale = 0.15 + 0.85 * self.level**2
        relative = (response.outputs / known.typical) ** 2
        self.output_scale = np.where(district.output_kind == FLOW, 0.2 + 0.8 * relative, 1.0)
        self.input_scale = np.where(self._demands, self.demand_scale, 1.0)
        self.noise = (response.to_draw * (noise.nodes * self.demand_scale)) @ response.to_draw.T
        self.noise[np.diag_indices_from(self.noise)] += noise.outputs * self.output_scale
        # How much each conduit's curvature matters to the sensors, which measures an hour's distance.
        felt = np.sqrt((1.0 / np.diag(self.noise)) @ response.to_loss**2)
        bending = felt * self._slope / (np.abs(flows) + 1e-3 * known.demand_m3h)
        bending[self._shut] = 0.0
        self.stiffness = self._to_flows.T @ (bending[:, None] * self._to_flows)
        self.power = float(bending @ flows**2)
        self._views: dict[bytes, View] = {}

    def view(self, present: np.ndarray, extra: np.ndarray) -> View:
        """`extra` is variance that each sensor has now, beyond what it had in training."""
        key = present.tobytes() + extra.tobytes()
        if key not in self._views:
            if len(self._views) >= _MOST_VIEWS:
                self._views.clear()
            self._views[key] = self._fresh_view(present, extra)
        return self._views[key]

    def _fresh_view(self, present: np.ndarray, extra: np.ndarray) -> View:
        spread, to_outputs, from_inputs, from_jitter = self._shared_by_views
        noise = self.noise + np.diag(extra)
        # Missing outputs are given unit variance apart from the others, and then no weight.
        scale = noise.diagonal() ** -0.5 * present
        scaled = (noise + from_inputs) * scale * scale[:, None]
        scaled.ravel()[:: len(scale) + 1] += ~present
        inverse = whitener(scaled) * scale
        precision = inverse.T.dot(inverse)
        to_inputs = to_outputs.T.dot(precision)
        to_consumption = self._demands.dot(to_inputs)
        unexplained = spread - to_consumption.dot(to_outputs).dot(self._demands)
        freedom = float(np.vdot(precision, noise + from_jitter))
        return View(
            np.concatenate([precision, to_consumption[None]]), to_inputs, max(unexplained, 0), freedom
        )

    @cached_property
    def _shared_by_views(self) -> tuple[float, np.ndarray, np.ndarray, np.ndarray]:
        """The consumption's prior variance, the outputs' covariance with the inputs, and the covariance that
        the outputs owe to the inputs' whole spread and to their jitter alone."""
        district, demands = self._known.district, self._demands
        total = district.input_nominal * demands
        free = _FREE_HEAD_SPREADS * district.input_spread * ~demands
        jitter = self._known.noise.inputs * self.input_scale
        spread = np.diag(jitter + free**2) + 4.0 * total * total[:, None]
        to_outputs = self.to_inputs @ spread
        from_jitter = (self.to_inputs * jitter) @ self.to_inputs.T
        return float(demands @ spread @ demands), to_outputs, to_outputs @ self.to_inputs.T, from_jitter

    def flows_at(self, inputs: np.ndarray) -> np.ndarray:
        return self.flows + self._to_flows.dot(inputs - self.inputs)

    def beyond_linear(self, draws: np.ndarray, size_m3h: float) -> np.ndarray:
        return self._solver.beyond_linear(self.flows, draws, size_m3h)

    def keeps_valves(self, flows: np.ndarray) -> bool:
        return self._solver.shut(flows).tobytes() == self._shut.tobytes()

    def curvature(self, flows: np.ndarray, swing: np.ndarray) -> np.ndarray:
        """What the outputs gain beyond the linear step, because head loss is not linear in flow.

        `swing` is how far the inputs moved within the hour, which raises the mean loss too.
        """
        if swing.dot(self.stiffness).dot(swing) > _NOTABLE_SWING**2 * self.power:
            excess = _HALVES.dot(self._solver.loss(flows + _BOTH_WAYS * self._to_flows.dot(swing)))
        else:
            excess = self._solver.loss(flows)
        excess -= self._tangent
        excess -= self._slope * flows
        return self._to_loss.dot(excess.astype(np.float32))
