"""An event's pipes, from the same Laplacian interpolation as the field."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ..baseline.model import Model
from ..support.geometry import norms
from .field import FieldSolver

_SHARPNESS = 8.0
_LEAN_M = 500.0
_SEARCHED_SHARE = 0.9
_MOST_PIPES = 300
_MOST_SENSORS = 40


class PipeRanker:
    """Factorises on first use, so that a run with no events pays nothing."""

    def __init__(self, model: Model) -> None:
        self._network = model.network
        self._sensors = model.sensors
        self._reaches: dict[tuple[str, ...], tuple[np.ndarray, np.ndarray]] = {}

    @cached_property
    def _solver(self) -> FieldSolver:
        return FieldSolver(self._network, self._sensors)

    @cached_property
    def _pipes(self) -> np.ndarray:
        network = self._network
        zones = np.array(network.node_zones)[network.link_nodes]
        return np.flatnonzero((np.array(network.link_kinds) == "pipe") & (zones[:, 0] == zones[:, 1]))

    def rank(self, pulls: Mapping[str, float]) -> tuple[tuple[str, float], ...]:
        """The pipes that hold nine tenths of the weight, with their weights, the most likely first.

        Water drawn at a pipe pulls on each sensor about as much as that sensor's value weighs in the field
        there. A pipe's weight grows with the likeness of those weights to `pulls`.
        """
        if self._network.is_empty:
            return ()
        pulls = {name: max(pull, 0.0) for name, pull in pulls.items() if name in self._solver.node_of}
        if not pulls:
            return ()
        names = self._neighbours(max(pulls, key=pulls.__getitem__), sorted(pulls))
        pipes, reach = self._reach(names)
        if not len(pipes):
            return ()
        wanted = np.array([pulls[name] for name in names]) + 1e-12
        likeness = reach @ wanted / np.linalg.norm(wanted)
        weights = np.exp(_SHARPNESS * (likeness - likeness.max()))
        # Where the field is flat, as on a dead end or with one sensor, the middle is the best place to start.
        weights *= np.exp(-self._remoteness_m(pipes, weights) / _LEAN_M)
        weights /= weights.sum()
        order = np.argsort(-weights, kind="stable")
        count = min(int(np.searchsorted(weights[order].cumsum(), _SEARCHED_SHARE)) + 1, _MOST_PIPES)
        return tuple((self._network.link_ids[pipes[i]], float(weights[i])) for i in order[:count])

    def _ground_m(self, nodes: np.ndarray) -> np.ndarray:
        return self._network.xy[nodes] * self._network.metres_per_unit

    def _remoteness_m(self, pipes: np.ndarray, weights: np.ndarray) -> np.ndarray:
        middles = self._ground_m(self._network.link_nodes[pipes]).mean(axis=1)
        return norms(middles - np.average(middles, axis=0, weights=weights**2))

    def _neighbours(self, top: str, names: list[str]) -> tuple[str, ...]:
        places = self._ground_m(np.array([self._solver.node_of[name] for name in names]))
        nearest = np.argsort(norms(places - places[names.index(top)]), kind="stable")
        return tuple(names[i] for i in np.sort(nearest[:_MOST_SENSORS]))

    def _reach(self, names: tuple[str, ...]) -> tuple[np.ndarray, np.ndarray]:
        """The indices of the pipes that these sensors reach, and unit rows of weights (pipes, sensors)."""
        if names not in self._reaches:
            ends = self._network.link_nodes[self._pipes]
            fields = (self._solver.solve({other: float(other == name) for other in names}) for name in names)
            reach = np.column_stack([field[ends].mean(axis=1) for field in fields])
            seen = np.isfinite(reach).all(axis=1)
            self._reaches = {
                names: (self._pipes[seen], reach[seen] / np.linalg.norm(reach[seen], axis=1)[:, None])
            }
        return self._reaches[names]
