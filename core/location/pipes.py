"""The pipes round an event's top sensor, ranked by the field."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ..baseline.model import Model
from ..network.distances import node_distances_m
from .field import FieldSolver
from .settings import FieldSettings


class PipeRanker:
    """Factorises on first use, so that a run with no events pays nothing."""

    def __init__(self, model: Model) -> None:
        self._model = model

    @cached_property
    def _solver(self) -> FieldSolver:
        return FieldSolver(self._model.network, self._model.sensors)

    @cached_property
    def _pipe_zones(self) -> np.ndarray:
        network = self._model.network
        return np.where(np.array(network.link_kinds) == "pipe", network.link_zones, "")

    def rank(self, top: str, values: Mapping[str, float]) -> tuple[tuple[str, float], ...]:
        """Its zone's pipes within the paper's 300 m of the sensor `top`, with weights that sum to 1.

        A flow meter does not say where in its zone the water goes, so it gives no pipes.
        """
        network = self._model.network
        if top not in self._solver.node_of:
            return ()
        node, radius_m = self._solver.node_of[top], FieldSettings().radius_m
        distance_m = node_distances_m(network, node, radius_m)[network.link_nodes]
        near = np.flatnonzero(
            np.isfinite(distance_m.min(axis=1)) & (self._pipe_zones == network.node_zones[node])
        )
        field = np.nan_to_num(self._solver.solve(values)[network.link_nodes[near]]).mean(axis=1)
        middle_m = distance_m[near].min(axis=1) + network.length_m[near] / 2
        # The field is flat along a dead end and in a zone with one sensor; distance breaks the tie.
        weights = (field + 1e-12) * np.exp(-middle_m / (2 * radius_m))
        order = np.argsort(-weights, kind="stable")
        return tuple((network.link_ids[near[i]], float(weights[i] / weights.sum())) for i in order)
