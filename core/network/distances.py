"""Distances along the pipes, in metres. Closed pipes count, since a crew can walk past a shut valve."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from .model import Network

_NO_LENGTH_M = 1e-9  # sparse graphs read a length of 0 as no link
_graphs: WeakKeyDictionary[Network, csr_matrix] = WeakKeyDictionary()


def length_graph(node_count: int, link_nodes: np.ndarray, length_m: np.ndarray) -> csr_matrix:
    """A symmetric sparse graph that holds the shortest link between each pair of neighbours."""
    order = np.argsort(length_m, kind="stable")
    pairs = np.sort(link_nodes[order], axis=1).astype(np.int64)
    _, first = np.unique(pairs[:, 0] * node_count + pairs[:, 1], return_index=True)
    lengths = np.maximum(length_m[order][first], _NO_LENGTH_M)
    starts, ends = pairs[first].T.astype(np.int32)
    upper = csr_matrix((lengths, (starts, ends)), shape=(node_count, node_count))
    return upper + upper.T


def _graph(network: Network) -> csr_matrix:
    if network not in _graphs:
        _graphs[network] = length_graph(len(network.node_ids), network.link_nodes, network.length_m)
    return _graphs[network]


def node_distances_m(network: Network, node: int, limit_m: float = np.inf) -> np.ndarray:
    """The distance from a node to every node; inf past `limit_m` or where no pipes lead."""
    return dijkstra(_graph(network), indices=node, limit=limit_m)


def pipe_distances_m(network: Network, link: int, limit_m: float = np.inf) -> np.ndarray:
    """The distance from a link to every link; inf past `limit_m` or where no pipes lead.

    BattLeDIM's rule: the shortest way between the two links' ends plus half of each one's length, and 0 for
    the link itself.
    """
    to_nodes = dijkstra(_graph(network), indices=network.link_nodes[link], limit=limit_m, min_only=True)
    distances = to_nodes[network.link_nodes].min(axis=1) + (network.length_m + network.length_m[link]) / 2
    distances[distances > limit_m] = np.inf
    distances[link] = 0.0
    return distances
