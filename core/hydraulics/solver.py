"""Steady flows by Todini and Pilati's gradient method, and their response to small changes."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import csc_matrix, csr_matrix
from scipy.sparse.linalg import splu

from ..support.messages import Message
from .check_valves import CheckValves
from .district import OUTSIDE, District
from .head_loss import STILL_M3H, HeadLoss
from .outlets import Outlets, Tangent

_SHUT_M_PER_M3H = 1e5
_CUT_OFF_M = 5000.0
_ROUNDING_M3H = 1e-6
"""Less than this, backwards through an open check valve, is an error of rounding."""
_MAX_ITERATIONS = 100
_CHORD_STEPS, _STIFFENING_SHARE = 3, 0.3
"""With this share of a leak added to every flow, these steps mostly come within 5 % of what is not linear."""
_SECANT_WEIGHTS = -4.0, 1.0
"""A step may be stretched fivefold, or taken back."""
_SWITCHING_CHANGE = 0.02


class Unsolvable(Exception):
    """The hydraulics have no solution that can be found. The message says why."""


@dataclass(frozen=True, eq=False)
class Response:
    """The outputs at a solved state, and their derivatives."""

    outputs: np.ndarray
    """In m or m³/h."""
    to_draw: np.ndarray
    """Outputs × nodes, for 1 m³/h more drawn at a node."""
    to_loss: np.ndarray
    """Outputs × conduits, for 1 m more lost along a conduit."""
    to_inputs: np.ndarray
    """Outputs × inputs, for one unit more of an input."""
    heads: np.ndarray
    """By node, in m."""
    loss: np.ndarray
    """By conduit, in m."""
    slope: np.ndarray
    """By conduit: the metres more that are lost for 1 m³/h more."""
    factor: Any


@dataclass(frozen=True, eq=False)
class _Linear:
    """The equations, linear about some flows."""

    loss: np.ndarray
    slope: np.ndarray
    factor: Any
    outlets: Tangent | None


class Solver:
    """Solves one district. The sparsity pattern is ordered once and refilled at each iteration."""

    def __init__(self, district: District) -> None:
        self.district = district
        incidence = district.incidence
        self._outflow = incidence.T.tocsr()
        count = len(district.nodes)
        pattern = (self._outflow @ incidence).tocsc()
        try:
            self._rank = splu(pattern, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0).perm_c
        except RuntimeError as error:
            raise Unsolvable(Message("part of it has no source")) from error
        self._order = np.argsort(self._rank)
        ends = np.where(district.ends == OUTSIDE, OUTSIDE, self._rank[district.ends])
        rows, columns = ends[:, [0, 1, 0, 1]].ravel(), ends[:, [0, 1, 1, 0]].ravel()
        inside = (rows != OUTSIDE) & (columns != OUTSIDE)
        cells, cell = np.unique(columns[inside].astype(np.int64) * count + rows[inside], return_inverse=True)
        signs = np.tile([1.0, 1.0, -1.0, -1.0], len(ends))[inside]
        self._fill = csr_matrix((signs, (cell, np.repeat(np.arange(len(ends)), 4)[inside])))
        starts = np.searchsorted(cells // count, np.arange(count + 1))
        self._matrix = csc_matrix((np.ones(len(cells)), cells % count, starts), shape=(count, count))
        self._sources = np.flatnonzero(district.source_input != OUTSIDE)
        self._check_valves = CheckValves(district)
        self._held_shut = np.zeros(0, dtype=int)
        self._diagonal = np.flatnonzero(cells // count == cells % count)
        self._head_loss = HeadLoss(district)
        self._outlets = Outlets(district) if len(district.ground_m) else None

    def loss(self, flows: np.ndarray) -> np.ndarray:
        """Head lost along each conduit in m, leaving shut check valves aside."""
        return self._head_loss.at(flows)

    def _linearise(self, flows: np.ndarray, shut: np.ndarray, outlets: Tangent | None) -> _Linear:
        loss, slope = self._head_loss.with_slope(flows)
        slope[shut] = _SHUT_M_PER_M3H
        loss[shut] = _SHUT_M_PER_M3H * flows[shut]
        self._matrix.data = self._fill @ (1.0 / slope)
        if outlets:
            self._matrix.data[self._diagonal] += outlets.conductance[self._order]
        try:
            factor = splu(self._matrix, "NATURAL", diag_pivot_thresh=0.0, relax=1, panel_size=1)
        except RuntimeError as error:
            raise Unsolvable(Message("its equations are singular")) from error
        return _Linear(loss, slope, factor, outlets)

    def _outlets_at(self, inputs: np.ndarray, flows: np.ndarray) -> Tangent | None:
        """The outlets, linear about the heads that best fit the losses of these flows."""
        if not self._outlets:
            return None
        pipes = self._linearise(flows, self.shut(flows), None)
        drops = pipes.loss - self.source_heads(inputs)
        heads = self._heads(pipes.factor, self._outflow @ (drops / pipes.slope))
        return self._outlets.tangent(self._outlets.sizes(inputs), heads)

    def shut(self, flows: np.ndarray) -> np.ndarray:
        """The conduits that are held shut, and the one-way ones that these flows close."""
        closed = self._check_valves.closed_by(flows)
        return np.concatenate([closed, self._held_shut]) if len(self._held_shut) else closed

    def starves(self, flows: np.ndarray) -> bool:
        """Whether these flows force water through a conduit that is held shut, at a head that no main has."""
        return bool((np.abs(flows[self._held_shut]) * _SHUT_M_PER_M3H > _CUT_OFF_M).any())

    def with_shut(self, conduits: Sequence[int]) -> Solver:
        other = copy(self)
        other._held_shut = np.array([conduit for conduit in conduits if conduit != OUTSIDE], dtype=int)
        return other

    def _heads(self, factor: Any, supply: np.ndarray) -> np.ndarray:
        return factor.solve(supply.take(self._order, axis=0))[self._rank]

    def source_heads(self, inputs: np.ndarray) -> np.ndarray:
        """The head behind each conduit that is a source, and 0 for the others."""
        heads = np.zeros((len(self.district.ends), *inputs.shape[1:]))
        heads[self._sources] = inputs[self.district.source_input[self._sources]]
        return heads

    def _newton_step(
        self, flows: np.ndarray, loss: np.ndarray, slope: np.ndarray, factor: Any, draw: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        unforced = flows - loss / slope
        heads = self._heads(factor, -draw - self._outflow @ unforced)
        return unforced + (self.district.incidence @ heads) / slope, heads

    def _step(
        self, flows: np.ndarray, linear: _Linear, pushes: np.ndarray, draw: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The flows and heads that solve the linear equations."""
        draw = draw + linear.outlets.draw if linear.outlets else draw
        return self._newton_step(flows, linear.loss - pushes, linear.slope, linear.factor, draw)

    def flows(
        self, inputs: np.ndarray, leaks: np.ndarray, guess: np.ndarray | None = None, tolerance: float = 1e-3
    ) -> np.ndarray:
        """Each conduit's flow in m³/h, with `leaks` drawn at the nodes on top of the inputs."""
        draw = self.district.draw @ inputs + leaks
        pushes = self.source_heads(inputs)
        flows = np.ones(len(pushes)) if guess is None else guess
        shut, tangent = self.shut(flows), self._outlets_at(inputs, flows)
        for _ in range(_MAX_ITERATIONS):
            following, heads = self._step(flows, self._linearise(flows, shut, tangent), pushes, draw)
            moved = np.abs(following - flows).sum()
            if self._outlets and tangent:
                sizes = self._outlets.sizes(inputs)
                moved += sizes @ np.abs(self._outlets.along(tangent, heads) - self._outlets.openings(heads))
                tangent = self._outlets.tangent(sizes, heads, tangent)
            flows = following
            change = moved / (np.abs(flows).sum() + len(flows) * STILL_M3H)
            wrong = self._wrongly_set(flows, shut)
            if not len(wrong) and change < tolerance:
                return flows
            # Check valves that switch together, or before the flows have settled, can flap for ever.
            if len(wrong) and change < _SWITCHING_CHANGE:
                pressed = np.abs(flows[wrong]) * np.where(np.isin(wrong, shut), _SHUT_M_PER_M3H, 1.0)
                shut = np.setxor1d(shut, wrong[pressed.argmax()])
        raise Unsolvable(Message("its flows do not settle"))

    def _wrongly_set(self, flows: np.ndarray, shut: np.ndarray) -> np.ndarray:
        """The check valves that should switch. The flow of an open one in still water is set to zero."""
        due = self.shut(flows)
        if np.array_equal(shut, due):
            return due[:0]
        wrong = np.setxor1d(shut, due)
        still = (flows[wrong] > -_ROUNDING_M3H) & ~np.isin(wrong, shut)
        flows[wrong[still]] = 0.0
        return wrong[~still]

    def outputs(self, inputs: np.ndarray, leaks: np.ndarray, flows: np.ndarray) -> np.ndarray:
        """Each output's reading at these solved flows, in m or m³/h."""
        return self._settle(inputs, leaks, flows)[0]

    def _settle(
        self, inputs: np.ndarray, leaks: np.ndarray, flows: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, _Linear]:
        """The outputs and heads after one more step from nearly solved flows, and that step's equations."""
        district = self.district
        linear = self._linearise(flows, self.shut(flows), self._outlets_at(inputs, flows))
        settled, heads = self._step(flows, linear, self.source_heads(inputs), district.draw @ inputs + leaks)
        read = self._read(heads[:, None], settled[:, None])[:, 0]
        return district.output_offset + district.direct @ inputs + read, heads, linear

    def response(self, inputs: np.ndarray, leaks: np.ndarray, flows: np.ndarray) -> Response:
        """All derivatives from one factorisation and one solve for each output (the adjoint method)."""
        district = self.district
        outputs, heads, linear = self._settle(inputs, leaks, flows)
        slope, factor = linear.slope, linear.factor
        on_nodes = np.flatnonzero(district.output_node != OUTSIDE)
        on_conduits = np.flatnonzero(district.output_conduit != OUTSIDE)
        conduits, signs = district.output_conduit[on_conduits], district.output_sign[on_conduits]

        metered = np.zeros((len(flows), len(outputs)))
        metered[conduits, on_conduits] = signs / slope[conduits]
        probes = self._outflow @ metered
        probes[district.output_node[on_nodes], on_nodes] += 1.0
        adjoint = self._heads(factor, probes)
        to_draw = -adjoint.T
        to_loss = ((district.incidence @ adjoint) / slope[:, None] - metered).T
        to_inputs = to_draw @ district.draw + district.direct
        if self._outlets:
            to_inputs -= to_draw @ self._outlets.withheld(self._outlets.sizes(inputs), heads)
        to_inputs[:, district.source_input[self._sources]] -= to_loss[:, self._sources]
        return Response(outputs, to_draw, to_loss, to_inputs, heads, linear.loss, slope, factor)

    def flow_changes(self, response: Response, draw: np.ndarray, pushes: np.ndarray) -> np.ndarray:
        """Conduits × cases: the linear change in flow for columns of extra draw and extra source head."""
        slope = response.slope[:, None]
        heads = self._heads(response.factor, -draw - self._outflow @ (pushes / slope))
        return (self.district.incidence @ heads + pushes) / slope

    def beyond_linear(self, flows: np.ndarray, draws: np.ndarray, size_m3h: float) -> np.ndarray:
        """Outputs × cases: what the linear response misses for columns of extra draw of about this size.

        A leak larger than the flow in the pipes around it is far from linear. All cases share one matrix,
        made stiff enough for still pipes too, and a secant through each case's last two steps makes up for
        that (Anderson's acceleration). Outlets stay linear, about the sources' nominal heads.
        """
        district, shut = self.district, self.shut(flows)
        outlets = self._outlets_at(district.input_nominal, flows)
        exact = self._linearise(flows, shut, outlets)
        heads = self._heads(exact.factor, -draws)
        changes = district.incidence @ heads / exact.slope[:, None]
        linear = self._read(heads, changes)
        stronger = np.copysign(np.abs(flows) + _STIFFENING_SHARE * size_m3h, flows)
        stiff = self._linearise(stronger, shut, outlets)
        loss, slope, last = exact.loss[:, None], stiff.slope[:, None], None
        most = np.abs(draws).sum(axis=0)  # no pipe's flow changes by more, which stops a step running away
        for _ in range(_CHORD_STEPS):
            before = np.minimum(np.maximum(changes, -most), most)
            extra = self.loss(flows + before.T).T - loss
            extra[shut] = _SHUT_M_PER_M3H * before[shut]
            changes, heads = self._newton_step(before, extra, slope, stiff.factor, draws)
            outputs = self._read(heads, changes)
            step = changes - before
            earlier, last = last, (step, changes, outputs)
            if earlier:
                earlier_step, earlier_changes, earlier_outputs = earlier
                weights = _secant_weights(step, earlier_step, stiff.slope)
                changes = changes - weights * (changes - earlier_changes)
                outputs = outputs - weights * (outputs - earlier_outputs)
        return outputs - linear

    def _read(self, heads: np.ndarray, flows: np.ndarray) -> np.ndarray:
        """Outputs × cases: the part of the outputs that comes from columns of heads and flows."""
        district = self.district
        from_heads = heads[district.output_node] * (district.output_node != OUTSIDE)[:, None]
        signs = district.output_sign * (district.output_conduit != OUTSIDE)
        return from_heads + flows[district.output_conduit] * signs[:, None]


def _secant_weights(step: np.ndarray, earlier: np.ndarray, slope: np.ndarray) -> np.ndarray:
    """For each column, the share of the earlier step in the mix of the two that has least energy."""
    change = step - earlier
    return np.clip(slope @ (change * step) / (slope @ (change * change) + 1e-30), *_SECANT_WEIGHTS)
