"""A plausible set of sensors for a network that has none."""

from __future__ import annotations

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..errors import InputError
from ..network.distances import length_graph
from ..network.model import Network, Sensor
from ..network.sensors import make_sensor


def default_sensors(network: Network, nodes_per_sensor: int = 25) -> tuple[Sensor, ...]:
    """Pressure sensors spread over each zone, a meter on each source and pump, and each tank's level.

    They are named P_, F_ and L_ and the element's id, since a node and a link may have the same id.
    """
    if nodes_per_sensor < 1:
        raise InputError(f"There must be at least 1 node to a pressure sensor, not {nodes_per_sensor}.")
    kinds = np.array(network.node_kinds)
    metered = (kinds[network.link_nodes] == "reservoir").any(axis=1) | (
        np.array(network.link_kinds) == "pump"
    )
    sites = [
        *(("P", network.node_ids[node], "pressure") for node in _spread(network, nodes_per_sensor)),
        *(("F", network.link_ids[link], "flow") for link in np.flatnonzero(metered)),
        *(("L", network.node_ids[node], "level") for node in np.flatnonzero(kinds == "tank")),
    ]
    return tuple(
        make_sensor(network, f"{prefix}_{element}", element, kind) for prefix, element, kind in sites
    )


def _spread(network: Network, nodes_per_sensor: int) -> list[int]:
    """In each zone, every next sensor goes to the junction farthest along the pipes from those before."""
    graph = length_graph(len(network.node_ids), network.link_nodes, network.length_m)
    zones, junctions = np.array(network.node_zones), np.array(network.node_kinds) == "junction"
    chosen = []
    for zone in dict.fromkeys(network.node_zones):
        nodes = np.flatnonzero(zones == zone)
        wanted = round(junctions[nodes].sum() / nodes_per_sensor) or int(not chosen or len(nodes) > 3)
        sites = junctions[nodes] & (network.demand_m3h[nodes] > 0)
        if sites.sum() < wanted:
            sites = junctions[nodes]
        within = graph[nodes][:, nodes]
        gaps_m = dijkstra(within, indices=0)
        for number in range(min(wanted, sites.sum())):
            site = int(np.argmax(np.where(sites, gaps_m, -1)))
            from_site_m = dijkstra(within, indices=site)
            gaps_m = np.minimum(gaps_m, from_site_m) if number else from_site_m
            sites[site] = False
            chosen.append(int(nodes[site]))
    return sorted(chosen)
