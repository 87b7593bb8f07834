"""What crews found, put into the events: a leak's true pipe, pipes searched in vain, and repairs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.sparse.csgraph import dijkstra

from ..events import GRADUAL_LEAK, LEAK_KINDS, UNKNOWN, WITHDRAWAL, Event
from ..network.distances import pipe_distances_m
from ..network.graphs import length_graph
from ..network.model import Network
from ..sameness import SAME_PLACE_M
from ..support.durations import DAY_S
from .work_log import FINDINGS, LEAK_FOUND, NOTHING_FOUND, REPAIR, still_flows
from .works import Work, instant_and_offset_s

SAME_LEAK_M = 2 * SAME_PLACE_M
"""A find this far from every search pipe is another leak: twice the radius that a crew walks."""
_ENDED_BY_IT_S = 3 * DAY_S
"""A leak that stopped this near to a repair was stopped by it; the paperwork may come after a weekend."""
_SPREAD_M = 300.0
"""Over this distance from the search pipes, the chance of an unlisted pipe falls to a third."""


def with_findings(
    events: Sequence[Event], works: Sequence[Work], network: Network, last_reading: pd.Timestamp
) -> list[Event]:
    """`id`, `reported` and `first_link` stay as they are."""
    return matched(events, works, network, last_reading)[0]


def matched(
    events: Sequence[Event], works: Sequence[Work], network: Network, last_reading: pd.Timestamp
) -> tuple[list[Event], dict[int, int]]:
    """The events with their findings and, by a work's position, the position of the event that it is of."""
    leaks = {at: event for at, event in enumerate(events) if _may_be_a_leak(event)}
    searched: dict[int, np.ndarray] = {}
    finds: dict[int, Work] = {}
    meant: dict[int, int] = {}
    for number, work in ((number, work) for number, work in enumerate(works) if work.action in FINDINGS):
        running = {at: leak for at, leak in leaks.items() if _ran_during(leak, work)}
        if work.action == NOTHING_FOUND and work.links:
            walked = _distances_m(network, work) <= work.searched_m
            for at in (at for at in running if leaks[at].search_pipes):
                searched[at] = searched.get(at, False) | walked
                if any(walked[network.link_index[pipe]] for pipe, _ in leaks[at].search_pipes):
                    meant[number] = at
        elif work.action != NOTHING_FOUND and (leak := _leak_meant(running, work, network)) is not None:
            leaks[leak], meant[number] = _found_or_repaired(leaks[leak], work, network, last_reading), leak
            finds |= {leak: work} if work.action == LEAK_FOUND else {}
    for at in searched.keys() - finds.keys():
        leaks[at] = _moved_on(leaks[at], searched[at], network)
    for at, find in finds.items():
        leaks[at] = _as_measured(leaks[at], find, last_reading)
    return [leaks.get(at, event) for at, event in enumerate(events)], meant


def _as_measured(leak: Event, find: Work, last_reading: pd.Timestamp) -> Event:
    """The crew's flow replaces the estimate, unless the leak has since grown or been partly mended."""
    flow_m3h, last = leak.measured_m3h, leak.ended or last_reading
    since_s = last.timestamp() - find.span_s(instant_and_offset_s(leak.began)[1])[1]
    has_changed = leak.still_flows or (leak.kind == GRADUAL_LEAK and since_s > _ENDED_BY_IT_S)
    if not flow_m3h or (has_changed and leak.flow_m3h):
        return leak
    if leak.flow_m3h and leak.lost_m3:
        lost_m3 = leak.lost_m3 * flow_m3h / leak.flow_m3h
    else:
        lost_m3 = flow_m3h * ((last - leak.began) / pd.Timedelta(hours=1))
    return replace(leak, flow_m3h=flow_m3h, flow_low_m3h=flow_m3h, flow_high_m3h=flow_m3h, lost_m3=lost_m3)


def _may_be_a_leak(event: Event) -> bool:
    """A burst that is mended within a day looks like a withdrawal."""
    return event.kind in (*LEAK_KINDS, UNKNOWN) or (
        event.kind == WITHDRAWAL and event.first_kind in LEAK_KINDS
    )


def _ran_during(leak: Event, work: Work) -> bool:
    began_s, offset_s = instant_and_offset_s(leak.began)
    first_s, last_s = work.span_s(offset_s)
    not_over = leak.ended is None or leak.ended.timestamp() >= first_s - _ENDED_BY_IT_S
    return leak.zone in work.zones and began_s <= last_s and not_over


def _distances_m(network: Network, work: Work) -> np.ndarray:
    return np.min([pipe_distances_m(network, link) for link in work.links], axis=0)


def _leak_meant(running: dict[int, Event], work: Work, network: Network) -> int | None:
    """Of the leaks nearby, one that stopped at its repair; else the nearest, or the largest in a zone."""
    distances_m = _distances_m(network, work) if work.links and running else None
    ranks = []
    for at, leak in running.items():
        pipes = [network.link_index[pipe] for pipe, _ in leak.search_pipes]
        apart_m = [0.0] if distances_m is None or not pipes else distances_m[pipes]
        last_s = work.span_s(instant_and_offset_s(leak.began)[1])[1]
        stopped = leak.ended is not None and leak.ended.timestamp() <= last_s + _ENDED_BY_IT_S
        if min(apart_m) <= SAME_LEAK_M:
            first = stopped and work.action == REPAIR and leak.repaired is None
            ranks.append((not first, not pipes, apart_m[0], -(leak.flow_m3h or 0.0), at))
    return min(ranks)[-1] if ranks else None


def _found_or_repaired(leak: Event, work: Work, network: Network, last_reading: pd.Timestamp) -> Event:
    if leak.kind == WITHDRAWAL:
        leak = replace(leak, kind=leak.first_kind, first_kind="")
    leak = replace(
        leak,
        measured_m3h=work.flow_m3h or leak.measured_m3h,
        cause=work.cause or leak.cause,
        work_order=work.work_order or leak.work_order,
    )
    if work.action == REPAIR:
        offset_s = instant_and_offset_s(leak.began)[1]
        wall = pd.Timestamp(work.span_s(offset_s)[0] + offset_s, unit="s")
        time = wall.tz_localize(leak.began.tzinfo)
        return replace(leak, repaired=time, still_flows=still_flows(leak.ended, time, last_reading))
    pipes = tuple((network.link_ids[link], 1 / len(work.links)) for link in work.links)
    return replace(leak, link=pipes[0][0], search_pipes=pipes) if pipes else leak


def _moved_on(leak: Event, searched: np.ndarray, network: Network) -> Event:
    """Bayes' rule, with the chance that the list left over spread on the zone's pipes around it.

    The new list holds as much of the chance as the old, within the old one's length.
    """
    listed = np.array([network.link_index[pipe] for pipe, _ in leak.search_pipes])
    if not searched[listed].any():
        return leak
    known = np.array([chance for _, chance in leak.search_pipes])
    graph = length_graph(len(network.node_ids), network.link_nodes, network.length_m)
    to_nodes_m = dijkstra(graph, indices=np.unique(network.link_nodes[listed]), min_only=True)
    chances = network.length_m * np.exp(-to_nodes_m[network.link_nodes].mean(axis=1) / _SPREAD_M)
    chances *= (np.array(network.link_zones) == leak.zone) & (np.array(network.link_kinds) == "pipe")
    chances[listed] = 0.0
    chances *= max(1 - known.sum(), 0.01) / max(chances.sum(), 1e-300)
    chances[listed] = known
    chances[searched] = 0.0
    if not chances.any():  # the whole zone was walked, and the water is still going: start again
        return leak
    chances /= chances.sum()
    order = np.argsort(-chances, kind="stable")[: np.count_nonzero(chances)]
    enough = np.searchsorted(np.cumsum(chances[order]), min(known.sum(), 0.99))
    as_long = np.searchsorted(np.cumsum(network.length_m[order]), network.length_m[listed].sum())
    kept = max(min(enough, as_long) + 1, min(np.count_nonzero(~searched[listed]), enough + 1))
    pipes = tuple((network.link_ids[link], float(chances[link])) for link in order[:kept])
    return replace(leak, link=pipes[0][0], search_pipes=pipes)
