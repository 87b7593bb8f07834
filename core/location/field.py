"""Laplacian interpolation of sensor values over the network."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from ..network.model import Network, Sensor


def field_sensors(sensors: Sequence[Sensor]) -> tuple[Sensor, ...]:
    """The sensors that carry the field: pressures, and tank levels in a zone that has none."""
    with_pressure = {sensor.zone for sensor in sensors if sensor.kind == "pressure"}
    return tuple(
        sensor
        for sensor in sensors
        if sensor.kind == "pressure" or (sensor.kind == "level" and sensor.zone not in with_pressure)
    )


def open_links(network: Network) -> np.ndarray:
    """The indices of the links that an anomaly spreads along: open, and within one zone."""
    zones = np.array(network.node_zones)[network.link_nodes]
    return np.flatnonzero(~network.closed & (zones[:, 0] == zones[:, 1]))


class FieldSolver:
    """Solves f(v) = the mean of f over v's neighbours, with f given at the sensors.

    The matrix is factorised once; each field then costs one back-substitution, whichever sensors have
    a value. The field never exceeds its largest sensor value (the maximum principle).
    """

    def __init__(self, network: Network, sensors: Sequence[Sensor]) -> None:
        self.node_of = {sensor.name: network.node_index[sensor.element] for sensor in field_sensors(sensors)}
        size = len(network.node_ids)
        starts, ends = network.link_nodes[open_links(network)].T
        links = sparse.csr_matrix((np.ones(len(starts)), (starts, ends)), shape=(size, size))
        neighbours = ((links + links.T) > 0).astype(float)
        laplacian = (sparse.diags(np.asarray(neighbours.sum(axis=1)).ravel()) - neighbours).tocsr()
        self._parts = connected_components(neighbours, directed=False)[1]
        self._fixed = np.unique(np.array(list(self.node_of.values()), dtype=int))
        free = np.isin(self._parts, self._parts[self._fixed])
        free[self._fixed] = False
        self._free = np.flatnonzero(free)
        self._coupling = -laplacian[self._free][:, self._fixed].tocsc()
        self._fixed_parts = self._parts[self._fixed]
        self._part_count = self._parts.max() + 1
        # Where each node's value lies in the free values, then the fixed ones, then one NaN.
        self._source = np.full(size, -1)
        self._source[np.append(self._free, self._fixed)] = np.arange(len(self._free) + len(self._fixed))
        self._at_fixed = laplacian[self._fixed]
        self._responses: dict[int, np.ndarray] = {}
        self._factors = None
        if len(self._free):
            matrix = laplacian[self._free][:, self._free].tocsc()
            self._factors = splu(matrix, "MMD_AT_PLUS_A", 0.0, options={"SymmetricMode": True})

    def solve(self, values: Mapping[str, float]) -> np.ndarray:
        """The field, shape (nodes,); NaN in a part of the network where no sensor has a value."""
        known = {
            name: value for name, value in values.items() if name in self.node_of and math.isfinite(value)
        }
        slots = np.searchsorted(self._fixed, [self.node_of[name] for name in known])
        counts = np.bincount(slots, minlength=len(self._fixed))
        fixed = np.bincount(slots, list(known.values()), minlength=len(self._fixed)) / np.maximum(counts, 1)
        seen = np.bincount(self._fixed_parts, counts, self._part_count) > 0
        silent = np.flatnonzero((counts == 0) & seen[self._fixed_parts])
        if len(silent):
            # A silent sensor's node is an ordinary one: its value is the one that balances its neighbours.
            responses = np.array([self._response(slot) for slot in silent])
            fixed[silent] = np.linalg.solve(responses[:, silent], -responses @ fixed)
        field = self._extend(fixed)
        return field if seen[self._fixed_parts].all() else np.where(seen[self._parts], field, np.nan)

    def _extend(self, fixed: np.ndarray) -> np.ndarray:
        free = self._factors.solve(self._coupling @ fixed) if self._factors is not None else np.empty(0)
        return np.concatenate([free, fixed, [np.nan]]).take(self._source)

    def _response(self, slot: int) -> np.ndarray:
        """One row of the Laplacian reduced to the sensors' nodes, shape (sensors' nodes,)."""
        if slot not in self._responses:
            self._responses[slot] = self._at_fixed @ self._extend(np.eye(1, len(self._fixed), slot)[0])
        return self._responses[slot]
