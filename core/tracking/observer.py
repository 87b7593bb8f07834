"""Compare each hour with the hydraulics, after estimating that hour's demand, pump flows and tank levels."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..hydraulics.district import DEMAND, OUTSIDE, TRANSFER
from ..hydraulics.solver import Solver, Unsolvable
from .anchors import Anchor, View
from .hours import Hour
from .knowledge import LEAK, MOST_SHUT, SETTING, Knowledge

_REACH = 0.15
"""An anchor serves hours whose flows are within this share of its own, weighted by head loss."""
_STILL_SHARE, _LEAST_DEMAND_SHARE = 0.01, 0.005
_MOST_ANCHORS, _MOST_ANCHOR_CELLS = 160, 20_000_000
_MOST_HOPS, _SETTLED = 5, 0.03
_ONE = np.ones(1)
_STRAY_Z, _FEWEST_WITNESSES = 5.0, 4


@dataclass(frozen=True, eq=False)
class Expectation:
    """What is believed of the district, as sizes of the columns in a table of effects."""

    steady: np.ndarray
    with_demand: np.ndarray
    """Draws at the nodes that rise and fall with the demand."""
    _known_effects: dict[Anchor, np.ndarray] = field(default_factory=dict)

    def on(self, anchor: Anchor, known: Knowledge) -> np.ndarray:
        if anchor not in self._known_effects:
            sizes = self.steady.copy()
            sizes[known.spans[LEAK]] += anchor.level * self.with_demand
            self._known_effects[anchor] = anchor.effects.dot(sizes.astype(np.float32)).astype(float)
        return self._known_effects[anchor]


@dataclass(frozen=True, eq=False)
class Observation:
    hour: Hour
    anchor: Anchor
    view: View
    residual: np.ndarray
    """Readings less the trained model at its nominal inputs, linear about this hour's state."""
    misfit: np.ndarray
    """The residual less what was expected."""
    pull: np.ndarray
    """The misfit times its precision."""
    inputs: np.ndarray
    distance: float
    """The misfit's squared Mahalanobis length."""

    def expected(self, known: Knowledge) -> np.ndarray:
        """What the sensors should have read, at the inputs that fit them best."""
        left = self.misfit - self.anchor.to_inputs @ (self.inputs - known.district.input_nominal)
        return self.hour.values - left * known.gain


class Observer:
    """Holds the anchors for one set of leaks, and solves a new one when an hour is out of their reach."""

    def __init__(self, known: Knowledge, state: dict[str, Any] | None = None) -> None:
        self.known = known
        self.shut: list[int] = state["shut"] if state else [OUTSIDE] * MOST_SHUT
        self._solver = Solver(known.district).with_shut(self.shut)
        nominal = known.district.input_nominal
        self._nominal, self._settings = nominal, known.spans[SETTING]
        self._read = known.district.output_sensor >= 0
        self._demands = known.district.input_kind == DEMAND
        self._least_demands = _LEAST_DEMAND_SHARE * nominal[self._demands]
        reach = 20.0 * np.maximum(known.district.input_spread, 0.5)
        forwards = (known.district.input_kind == TRANSFER) & (nominal >= 0)
        self._least, self._most = np.where(forwards, 0.0, nominal - reach), nominal + reach
        self.leaks = state["leaks"] if state else np.zeros(len(known.district.nodes))
        self._room = int(
            np.clip(_MOST_ANCHOR_CELLS // (len(known.gain) * known.column_count), 8, _MOST_ANCHORS)
        )
        self._anchors: list[Anchor] = []
        self._forms = np.zeros((0, (len(nominal) + 1) ** 2))
        if state:
            self._still_power, self._last = state["still_power"], state["last"]
            self._anchors = [self._anchor(*pair) for pair in zip(state["inputs"], state["flows"])]
            self._forms = np.array([self._form(anchor) for anchor in self._anchors])
        else:
            first = self._anchor(nominal, self._solver.flows(nominal, known.old_leaks))
            self._still_power = _STILL_SHARE * first.power + 1e-6
            self._add(first)

    def state(self) -> dict[str, Any]:
        return {
            "leaks": self.leaks,
            "shut": self.shut,
            "still_power": self._still_power,
            "last": self._last,
            "inputs": np.array([anchor.inputs for anchor in self._anchors]),
            "flows": [anchor.flows for anchor in self._anchors],
        }

    @property
    def latest(self) -> Anchor:
        return self._anchors[self._last]

    def _anchor(self, inputs: np.ndarray, flows: np.ndarray) -> Anchor:
        return Anchor(self._solver, self.known, inputs, self.leaks, self.shut, flows)

    def _add(self, anchor: Anchor) -> None:
        self._anchors = [*self._anchors[1 - self._room :], anchor]
        self._last = len(self._anchors) - 1
        self._forms = np.concatenate([self._forms[len(self._forms) - self._last :], self._form(anchor)[None]])

    def _form(self, anchor: Anchor) -> np.ndarray:
        """The squared distance from an anchor, as a quadratic form in (inputs - nominal, 1)."""
        steps = np.column_stack([np.eye(len(self._nominal)), self._nominal - anchor.inputs])
        return (steps.T @ anchor.stiffness @ steps).ravel() / (anchor.power + self._still_power)

    def assume(self, leaks: np.ndarray, shut: list[int]) -> bool:
        """Solve with these leaks and shut pipes from now on. Small changes act linearly without this."""
        latest, solver = self.latest, self._solver.with_shut(shut)
        try:
            flows = solver.flows(latest.inputs, self.known.old_leaks + leaks, latest.flows)
            anchor = Anchor(solver, self.known, latest.inputs, leaks, shut, flows)
        except Unsolvable:
            return False
        self.leaks, self.shut, self._solver, self._anchors = leaks, shut, solver, []
        self._add(anchor)
        return True

    def _move_to(self, inputs: np.ndarray, exactly: bool) -> np.ndarray:
        """Make the anchor for these inputs the latest, and return the flows that it predicts."""
        point = np.concatenate([inputs - self._nominal, _ONE])
        distances = self._forms.dot((point * point[:, None]).ravel())
        nearest = int(distances.argmin())
        flows = self._anchors[nearest].flows_at(inputs)
        reach = _REACH / 4 if exactly else _REACH
        if distances[nearest] > reach**2 or not self._anchors[nearest].keeps_valves(flows):
            flows = self._solver.flows(inputs, self.known.old_leaks + self.leaks, flows, 5e-3)
            self._add(self._anchor(inputs, flows))
        else:
            self._last = nearest
        return flows

    def observe(
        self, hour: Hour, expectation: Expectation, extra: np.ndarray, robust: bool = True
    ) -> Observation | None:
        """None where the hour has no readings, or no solution. `extra` is added to the sensors' variances."""
        present = ~np.isnan(hour.values)
        if not present.dot(self._read):
            return None
        try:
            seen = self._fit(hour, present, expectation, extra)
            stray = _stray_variance(seen) if robust else None
            return seen if stray is None else self._fit(hour, present, expectation, extra + stray)
        except (Unsolvable, np.linalg.LinAlgError):
            return None

    def _plausible(self, inputs: np.ndarray) -> np.ndarray:
        """Inputs estimated from a large misfit must not lead the solver astray: no water runs backwards."""
        inputs = np.minimum(np.maximum(inputs, self._least), self._most)
        demands, least = inputs[self._demands], self._least_demands
        if np.count_nonzero(demands < least):
            drawn = np.maximum(demands, least)
            inputs[self._demands] = drawn * (
                max(sum(demands.tolist()), sum(least.tolist())) / sum(drawn.tolist())
            )
        return inputs

    def _fit(
        self, hour: Hour, present: np.ndarray, expectation: Expectation, extra: np.ndarray
    ) -> Observation:
        """Gauss-Newton on the inputs, hopping from anchor to anchor."""
        known, nominal, setting = self.known, self._nominal, expectation.steady[self._settings]
        values = np.where(present, hour.values, 0.0) / known.gain
        # The first guess needs only to be rough: it picks the anchor.
        anchor = self.latest
        view, expected = anchor.view(present, extra), expectation.on(anchor, known)
        point = self._plausible(nominal + view.to_inputs.dot(values - anchor.at_nominal - expected))
        for hop in range(_MOST_HOPS):
            flows = self._move_to(point + setting, hop >= _MOST_HOPS - 2)
            if anchor is not self.latest:
                anchor = self.latest
                view, expected = anchor.view(present, extra), expectation.on(anchor, known)
            residual = values - anchor.at_nominal - anchor.curvature(flows, view.to_inputs.dot(hour.swing))
            misfit = residual - expected
            inputs = nominal + view.to_inputs.dot(misfit)
            before, point = point, self._plausible(inputs)
            step = point - before
            if step.dot(anchor.stiffness).dot(step) < _SETTLED**2 * (anchor.power + self._still_power):
                break
        residual *= present
        misfit *= present
        pull = view.precision.dot(misfit)
        return Observation(hour, anchor, view, residual, misfit, pull, inputs, float(misfit.dot(pull)))


def _stray_variance(seen: Observation) -> np.ndarray | None:
    """If one sensor alone is far off, the variance that keeps it from drowning what the others say."""
    if seen.distance * seen.hour.share < _STRAY_Z**2:
        return None
    information = seen.view.precision.diagonal() + 1e-30
    squares = seen.pull**2 / information
    worst = int(squares.argmax())
    if squares[worst] * seen.hour.share < _STRAY_Z**2 or squares[worst] < 0.7 * (
        seen.distance - seen.view.freedom
    ):
        return None
    variance = np.zeros(len(squares))
    variance[worst] = (squares[worst] * seen.hour.share / _STRAY_Z**2 - 1.0) / information[worst]
    return variance if seen.view.freedom > _FEWEST_WITNESSES else None
