"""Distances along the pipes, in metres. Closed pipes count, since a crew can walk past a shut valve."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from .graphs import length_graph
from .model import Network

_graphs: WeakKeyDictionary[Network, csr_matrix] = WeakKeyDictionary()


def _graph(network: Network) -> csr_matrix:
    if network not in _graphs:
        _graphs[network] = length_graph(len(network.node_ids), network.link_nodes, network.length_m)
    return _graphs[network]


def node_distances_m(network: Network, node: int, limit_m: float = np.inf) -> np.ndarray:
    """The distances from a node, shape (nodes,); inf past `limit_m` or where no pipes lead."""
    return dijkstra(_graph(network), indices=node, limit=limit_m)


def pipe_distances_m(network: Network, link: int, limit_m: float = np.inf) -> np.ndarray:
    """The distances from a link, shape (links,); inf past `limit_m` or where no pipes lead.

    BattLeDIM's rule: the shortest way between the two links' ends plus half of each one's length, and 0 for
    the link itself.
    """
    to_nodes = dijkstra(_graph(network), indices=network.link_nodes[link], limit=limit_m, min_only=True)
    distances = to_nodes[network.link_nodes].min(axis=1) + (network.length_m + network.length_m[link]) / 2
    distances[distances > limit_m] = np.inf
    distances[link] = 0.0
    return distances
