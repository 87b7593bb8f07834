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


def distances_between_m(
    network: Network, links: np.ndarray, others: np.ndarray, limit_m: float
) -> np.ndarray:
    """Links × others: the distances of `pipe_distances_m`, for many links in one search."""
    to_nodes = dijkstra(_graph(network), indices=network.link_nodes[links].ravel(), limit=limit_m)
    between = to_nodes[:, network.link_nodes[others]].reshape(len(links), 2, len(others), 2).min(axis=(1, 3))
    between += (network.length_m[links, None] + network.length_m[others]) / 2
    return np.where(links[:, None] == others, 0.0, np.where(between > limit_m, np.inf, between))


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
