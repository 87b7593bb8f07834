"""The part that each link plays in the hydraulics, and where the network can be cut into districts."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..network.graphs import components, reached
from ..network.model import Network, Sensor
from .survey import Survey

SHUT, CONDUIT, CARRIER, FEED = range(4)
"""A CARRIER moves a flow that is an input. A FEED holds the head at its outlet, and passes what is drawn."""

_REGULATING_M = 0.05
"""A valve that never takes more head than this, beyond its loss when open, is a plain conduit."""
_MOST_NODES, _MOST_SENSORS = 4000, 120
"""Zones with no meter between them are solved together, up to this size."""
_MOST_METERED_SENSORS = 60
"""Those with a meter between them are too, while the whole stays quick to track."""


@dataclass(frozen=True, eq=False)
class Partition:
    roles: np.ndarray
    """Each link's role."""
    zones: np.ndarray
    """Each node's set of nodes joined by conduits."""
    districts: np.ndarray
    """Each node's district; -1 where no source reaches it."""
    meters: dict[int, tuple[int, float]]
    """For a CARRIER or FEED: the sensor that measures its flow, and the sign."""
    backwards: np.ndarray
    """The FEEDs whose outlet is their start node."""
    controlled: np.ndarray
    """The valves whose working is left to the readings, though the model holds them still."""


def partition_network(network: Network, sensors: Sequence[Sensor], survey: Survey) -> Partition:
    roles = _roles(network, survey)
    controlled = _measured_valves(network, sensors, roles)
    roles[controlled] = CARRIER
    roles[~_supplied(network, survey, roles)[network.link_nodes].all(axis=1)] = SHUT
    zones = components(len(network.node_ids), network.link_nodes[roles == CONDUIT])
    meters = _meters(network, sensors, survey, roles)
    idle = survey.shut.all(axis=0) & ~np.isin(np.arange(len(roles)), list(meters))
    roles[idle & (roles != CONDUIT) & ~controlled] = SHUT

    backwards = _choose_feeds(network, survey, roles, controlled)
    sourced = np.zeros(zones.max() + 1, dtype=bool)
    sourced[zones[_sources(network, roles == FEED, backwards)]] = True

    links = np.flatnonzero((roles >= CARRIER) & sourced[zones[network.link_nodes]].all(axis=1))
    districts = _districts(network, sensors, survey, zones, links, np.isin(links, list(meters)))
    return Partition(roles, zones, np.where(sourced, districts, -1)[zones], meters, backwards, controlled)


def _roles(network: Network, survey: Survey) -> np.ndarray:
    kinds = np.array(network.link_kinds)
    starts, ends = network.link_nodes.T
    open_loss_m = survey.minor_loss * survey.flows * np.abs(survey.flows)
    drop_m = survey.heads[:, starts] - survey.heads[:, ends] - open_loss_m
    regulating = ((np.abs(drop_m) > _REGULATING_M) & ~survey.shut).any(axis=0)
    roles = np.full(len(kinds), CONDUIT)
    roles[np.isin(kinds, ("pump", "gpv")) | survey.switched] = CARRIER
    roles[(np.isin(kinds, ("psv", "pbv", "fcv")) | survey.throttled) & regulating] = CARRIER
    roles[(kinds == "prv") & (regulating | survey.switched & survey.one_way)] = FEED
    roles[(kinds != "pump") & network.closed & survey.shut.all(axis=0)] = SHUT
    return roles


def _measured_valves(network: Network, sensors: Sequence[Sensor], roles: np.ndarray) -> np.ndarray:
    """The valves that the model holds open or shut, but that have a meter, or a logger on both sides.

    Nobody instruments a valve that stands still. The readings say whether it follows the clock or the flow.
    """
    still = ~np.isin(network.link_kinds, ("pipe", "pump")) & (roles <= CONDUIT)
    metered = [network.link_index[sensor.element] for sensor in sensors if sensor.kind == "flow"]
    logged = [network.node_index[sensor.element] for sensor in sensors if sensor.kind == "pressure"]
    return still & (np.isin(np.arange(len(roles)), metered) | np.isin(network.link_nodes, logged).all(axis=1))


def _supplied(network: Network, survey: Survey, roles: np.ndarray) -> np.ndarray:
    """The nodes that water can reach from a tank, a reservoir or a negative demand."""
    usable = roles != SHUT
    two_way = usable & ~survey.one_way & (np.array(network.link_kinds) != "pump")
    ways = np.vstack([network.link_nodes[usable], network.link_nodes[two_way, ::-1]])
    wells = np.asarray(survey.demands.sum(axis=1)).ravel() < 0
    return reached((np.array(network.node_kinds) != "junction") | wells, ways)


def _sources(network: Network, feeds: np.ndarray, backwards: np.ndarray) -> np.ndarray:
    """The nodes whose head is held: tanks, reservoirs and the outlets of these links."""
    outlets = np.where(backwards, *network.link_nodes.T)[feeds]
    return np.r_[np.flatnonzero(np.array(network.node_kinds) != "junction"), outlets]


def _choose_feeds(network: Network, survey: Survey, roles: np.ndarray, controlled: np.ndarray) -> np.ndarray:
    """Where a part has no source, the CARRIER that brings it most becomes a FEED. Returns `backwards`.

    A part may lack one only at times, while its check valves and PRVs are shut. A `controlled` valve does not
    stand in then, since the model does not know its hours.
    """
    closing = survey.one_way & np.isin(roles, (CONDUIT, FEED))
    states, state_of_hour = np.unique(survey.shut[:, closing], axis=0, return_inverse=True)
    cases = [(np.zeros(closing.sum(), dtype=bool), survey.flows)]
    cases += [
        (state, survey.flows[state_of_hour.ravel() == n]) for n, state in enumerate(states) if state.any()
    ]
    backwards, shut = np.zeros(len(roles), dtype=bool), np.zeros(len(roles), dtype=bool)
    for state, flows in cases:
        shut[closing] = state
        parts = components(len(network.node_ids), network.link_nodes[(roles == CONDUIT) & ~shut])
        sourced = set(parts[_sources(network, (roles == FEED) & ~shut, backwards)].tolist())
        carriers = np.flatnonzero((roles == CARRIER) & (flows.any(axis=0) & ~controlled | (not state.any())))
        inflows = np.outer([1.0, -1.0], flows[:, carriers].mean(axis=0))
        for rank in np.argsort(-inflows, axis=None, kind="stable").tolist():
            reverse, link = rank >= len(carriers), carriers[rank % len(carriers)]
            part = int(parts[network.link_nodes[link, 0 if reverse else 1]])
            if part not in sourced and roles[link] == CARRIER:
                roles[link], backwards[link] = FEED, reverse
                sourced.add(part)
    return backwards


def _meters(
    network: Network, sensors: Sequence[Sensor], survey: Survey, roles: np.ndarray
) -> dict[int, tuple[int, float]]:
    """A meter counts for a pump or valve if it is on it, or in line with it with no offtake between."""
    on_link = {network.link_index[s.element]: i for i, s in enumerate(sensors) if s.kind == "flow"}
    touching = defaultdict(list)
    for link in np.flatnonzero(roles != SHUT).tolist():
        for node in network.link_nodes[link].tolist():
            touching[node].append(link)
    demand = np.asarray(abs(survey.demands).sum(axis=1)).ravel() + survey.emitters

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


def _districts(
    network: Network,
    sensors: Sequence[Sensor],
    survey: Survey,
    zones: np.ndarray,
    links: np.ndarray,
    metered: np.ndarray,
) -> np.ndarray:
    """Each zone's district. `links` are the pumps and valves between the zones.

    Cut at a meter, each side takes its reading on trust and cannot tell a leak beside the valve from a fault
    of the meter. Joined, each side checks it for the other. A side that draws no water checks nothing, and a
    pump that fills a tank is checked by the tank's level.
    """
    sizes, pairs = np.bincount(zones), zones[network.link_nodes[links]]
    sites = [network.node_index[sensor.element] for sensor in sensors if sensor.kind != "flow"]
    counts = np.bincount(zones[sites], minlength=len(sizes))
    districts = np.arange(len(sizes))

    def join(pair: np.ndarray, most_sensors: int) -> None:
        both = np.isin(districts, districts[pair])
        if sizes[both].sum() <= _MOST_NODES and counts[both].sum() <= most_sensors:
            districts[both] = districts[both].min()

    for pair in pairs[~metered]:
        join(pair, _MOST_SENSORS)
    drawing = np.unique(zones[survey.demands.nonzero()[0]])
    read_tanks = [site for site in sites if network.node_kinds[site] == "tank"]
    fills_tank = (np.array(network.link_kinds)[links] == "pump") & np.isin(pairs[:, 1], zones[read_tanks])
    for pair in pairs[metered & ~fills_tank]:
        if np.isin(districts[pair], districts[drawing]).all():
            join(pair, _MOST_METERED_SENSORS)
    return districts
