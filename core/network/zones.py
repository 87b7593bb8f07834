"""Zones: the parts of a network between its pumps, pressure valves and closed links."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from scipy.sparse.csgraph import dijkstra

from .graphs import components, length_graph
from .model import Network

BOUNDARY_KINDS = ("pump", "prv", "psv", "pbv")
_DRY_STUB_NODES = 12
"""A part this small with no demand is a station's pipework."""
_TINY_STUB_NODES = 3
"""A part this small is pipework even with a demand, if it feeds a part ten times its size."""


def with_zones(network: Network, given: Mapping[str, str] | None = None) -> Network:
    """The network with a zone on each node and link. A link between two zones is in the one it feeds.

    `given` maps node ids to the user's zones. A node left out of it takes the zone of the nearest listed node
    on its side of all boundaries, or else keeps the zone found from the network.
    """
    boundary = np.isin(network.link_kinds, BOUNDARY_KINDS) | network.closed
    parts = _merge_stubs(network, components(len(network.node_ids), network.link_nodes[~boundary]))
    zones = np.array(_names(network, parts), dtype=object)[parts]
    if given:
        listed = np.array([network.node_index[node] for node in given])
        zones[listed] = list(given.values())
        inside = parts[network.link_nodes[:, 0]] == parts[network.link_nodes[:, 1]]
        graph = length_graph(len(zones), network.link_nodes[inside], network.length_m[inside])
        nearest = dijkstra(graph, indices=listed, min_only=True, return_predecessors=True)[2]
        zones = np.where(nearest >= 0, zones[np.maximum(nearest, 0)], zones)
    return replace(network, node_zones=tuple(zones), link_zones=tuple(zones[network.link_nodes[:, 1]]))


def _merge_stubs(network: Network, parts: np.ndarray) -> np.ndarray:
    """Each node's part, after joining each stub, such as a reservoir's pipe, to the part that it feeds."""
    sizes = np.bincount(parts)
    dry = (np.bincount(parts, network.demand_m3h > 0) == 0) & (sizes <= _DRY_STUB_NODES)
    ends = parts[network.link_nodes]
    choices: dict[int, tuple[bool, bool, int, str, int]] = {}
    for link in np.flatnonzero(ends[:, 0] != ends[:, 1]):
        start, end = ends[link]
        carries = not network.closed[link] or network.link_kinds[link] == "pump"
        for stub, other, feeds in ((start, end, True), (end, start, False)):
            tiny = sizes[stub] <= _TINY_STUB_NODES and sizes[other] >= 10 * sizes[stub]
            if dry[stub] or (tiny and feeds and carries):
                choice = (carries, feeds, sizes[other], network.link_ids[link], other)
                choices[stub] = max(choice, choices.get(stub, choice))
    joins = np.array([(stub, choice[-1]) for stub, choice in choices.items()], dtype=int).reshape(-1, 2)
    return components(len(sizes), joins)[parts]


def _names(network: Network, parts: np.ndarray) -> list[str]:
    """Name each part after its supply, so that editing pipes or reordering the file changes no name."""
    best: dict[int, tuple[int, int, str, str]] = {}

    def offer(part: int, rank: int, kind: str, element: str) -> None:
        candidate = (rank, len(element), element, kind)
        best[part] = min(candidate, best.get(part, candidate))

    node_ranks = {"reservoir": 0, "tank": 1, "junction": 3}
    for part, kind, node in zip(parts.tolist(), network.node_kinds, network.node_ids):
        offer(part, node_ranks[kind], kind, node)
    ends = parts[network.link_nodes]
    for link in np.flatnonzero(ends[:, 0] != ends[:, 1]):
        if network.link_kinds[link] in BOUNDARY_KINDS:
            offer(int(ends[link, 1]), 2, network.link_kinds[link], network.link_ids[link])
    names: dict[int, str] = {}
    taken: set[str] = set()
    for part, (_, _, element, kind) in sorted(best.items(), key=lambda item: item[1]):
        name = element
        while name in taken or not name[0].isalpha():
            name = f"{kind.upper() if len(kind) == 3 else kind.title()} {name}"
        names[part] = name
        taken.add(name)
    return [names[part] for part in range(len(names))]
