"""Links as sparse graphs."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix
from scipy.sparse.csgraph import breadth_first_order, connected_components

_NO_LENGTH_M = 1e-9  # sparse graphs read a length of 0 as no link


def length_graph(node_count: int, link_nodes: np.ndarray, length_m: np.ndarray) -> csr_matrix:
    """A symmetric sparse graph that holds the shortest link between each pair of neighbours."""
    order = np.argsort(length_m, kind="stable")
    pairs = np.sort(link_nodes[order], axis=1).astype(np.int64)
    _, first = np.unique(pairs[:, 0] * node_count + pairs[:, 1], return_index=True)
    lengths = np.maximum(length_m[order][first], _NO_LENGTH_M)
    starts, ends = pairs[first].T.astype(np.int32)
    upper = csr_matrix((lengths, (starts, ends)), shape=(node_count, node_count))
    return upper + upper.T


def components(count: int, pairs: np.ndarray) -> np.ndarray:
    """The number of each item's connected part, shape (count,), given joined `pairs` of shape (n, 2)."""
    graph = coo_matrix((np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(count, count))
    return connected_components(graph, directed=False)[1]


def both_ways(pairs: np.ndarray) -> np.ndarray:
    return np.vstack([pairs, pairs[:, ::-1]])


def reached(starts: np.ndarray, ways: np.ndarray) -> np.ndarray:
    """A mask of the items in the mask `starts`, and of all that `ways`, (n, 2) of from and to, lead to."""
    root, first = len(starts), np.flatnonzero(starts)
    origins, targets = np.r_[ways[:, 0], np.full(len(first), root)], np.r_[ways[:, 1], first]
    graph = coo_matrix((np.ones(len(origins)), (origins, targets)), shape=(root + 1, root + 1))
    return np.isin(np.arange(root), breadth_first_order(graph.tocsr(), root, return_predecessors=False))
