"""The part that each link plays in the hydraulics, and where the network can be cut into districts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..network.graphs import components
from ..network.model import Network, Sensor
from .survey import Survey

SHUT, CONDUIT, CARRIER, FEED = range(4)
"""A CARRIER moves a flow that is an input. A FEED holds the head at its outlet, and passes what is drawn."""

_REGULATING_M = 0.3
_MOST_NODES, _MOST_SENSORS = 4000, 120
"""Zones with no meter between them are solved together, up to this size."""


@dataclass(frozen=True, eq=False)
class Partition:
    roles: np.ndarray
    zones: np.ndarray
    """Each node's set of nodes joined by conduits."""
    districts: np.ndarray
    """Each node's district; -1 where no source reaches it."""
    meters: dict[int, tuple[int, float]]
    """For a CARRIER or FEED: the sensor that measures its flow, and the sign."""


def partition_network(network: Network, sensors: Sequence[Sensor], survey: Survey) -> Partition:
    roles = _roles(network, survey)
    zones = components(len(network.node_ids), network.link_nodes[roles == CONDUIT])
    meters = _meters(network, sensors, survey, roles)
    idle = survey.shut.all(axis=0) & ~np.isin(np.arange(len(roles)), list(meters))
    roles[idle & (roles != CONDUIT)] = SHUT

    sourced = np.zeros(zones.max() + 1, dtype=bool)
    sourced[zones[np.array(network.node_kinds) != "junction"]] = True
    sourced[zones[network.link_nodes[roles == FEED, 1]]] = True
    # A zone that is only pumped into takes its head from its busiest pump.
    carriers = np.flatnonzero(roles == CARRIER)
    for link in carriers[np.argsort(-survey.flows[:, carriers].mean(axis=0), kind="stable")]:
        zone = zones[network.link_nodes[link, 1]]
        if not sourced[zone]:
            roles[link], sourced[zone] = FEED, True

    unmetered = [link for link in np.flatnonzero(roles >= CARRIER) if link not in meters]
    ends = zones[network.link_nodes[unmetered]]
    districts = _join(network, sensors, zones, ends[sourced[ends].all(axis=1)])
    return Partition(roles, zones, np.where(sourced, districts, -1)[zones], meters)


def _roles(network: Network, survey: Survey) -> np.ndarray:
    kinds = np.array(network.link_kinds)
    starts, ends = network.link_nodes.T
    drop_m = survey.heads[:, starts] - survey.heads[:, ends] - survey.minor_loss * survey.flows**2
    regulating = np.quantile(np.abs(drop_m), 0.8, axis=0) > _REGULATING_M
    # A full or empty tank shuts its pipes; the tank's level tells of that.
    at_tank = (np.array(network.node_kinds)[network.link_nodes] == "tank").any(axis=1)
    switched = survey.shut.any(axis=0) & ~survey.check_valve & ~at_tank
    roles = np.full(len(kinds), CONDUIT)
    roles[(kinds == "pump") | switched | (np.isin(kinds, ("psv", "pbv", "fcv", "gpv")) & regulating)] = (
        CARRIER
    )
    roles[(kinds == "prv") & regulating] = FEED
    roles[(kinds != "pump") & network.closed & survey.shut.all(axis=0)] = SHUT
    return roles


def _meters(
    network: Network, sensors: Sequence[Sensor], survey: Survey, roles: np.ndarray
) -> dict[int, tuple[int, float]]:
    """A meter counts for a pump or valve if it is on it, or in line with it with no offtake between."""
    on_link = {network.link_index[s.element]: i for i, s in enumerate(sensors) if s.kind == "flow"}
    touching = defaultdict(list)
    for link in np.flatnonzero(roles != SHUT).tolist():
        for node in network.link_nodes[link].tolist():
            touching[node].append(link)
    demand = np.asarray(abs(survey.demands).sum(axis=1)).ravel()

    def in_line(link: int, side: int) -> tuple[int, float] | None:
        node, current = int(network.link_nodes[link, side]), link
        while len(touching[node]) == 2 and network.node_kinds[node] == "junction" and not demand[node]:
            current = sum(touching[node]) - current
            if roles[current] != CONDUIT:
                break
            start, end = network.link_nodes[current].tolist()
            if current in on_link:
                return on_link[current], 1.0 if (start == node) == bool(side) else -1.0
            node = start + end - node
        return None

    meters = {}
    for link in np.flatnonzero(roles >= CARRIER).tolist():
        if meter := (on_link[link], 1.0) if link in on_link else in_line(link, 0) or in_line(link, 1):
            meters[link] = meter
    return meters


def _join(network: Network, sensors: Sequence[Sensor], zones: np.ndarray, pairs: np.ndarray) -> np.ndarray:
    sizes = np.bincount(zones)
    sites = [network.node_index[sensor.element] for sensor in sensors if sensor.kind != "flow"]
    counts = np.bincount(zones[sites], minlength=len(sizes))
    districts = np.arange(len(sizes))
    for pair in pairs:
        both = np.isin(districts, districts[pair])
        if sizes[both].sum() <= _MOST_NODES and counts[both].sum() <= _MOST_SENSORS:
            districts[both] = districts[both].min()
    return districts
