"""One cause that shows in two zones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..baseline.model import Model
from ..events import LEAK_KINDS, NETWORK_CHANGE, SENSOR_FAULT, Event
from ..network.distances import pipe_distances_m
from ..network.model import Network
from ..sameness import once_each
from ..support.messages import Message

_AT_ONCE = pd.Timedelta(hours=12)
_NEAR_OUTLET_M = 500.0


def across_zones(events: Sequence[Event], model: Model) -> list[Event]:
    """Name a frozen pump meter once, and call no outlet to a leaking zone a second leak."""
    events = sorted(events, key=lambda event: (event.reported, event.zone))
    frozen = [event for event in events if event.kind == SENSOR_FAULT and event.evidence is None]
    repeated = set(frozen).difference(once_each(frozen))
    leaks = [event for event in events if event.kind in LEAK_KINDS]
    placed = {event for event in events if event.kind in (*LEAK_KINDS, SENSOR_FAULT) and event.first_link}
    placed.difference_update(frozen)
    return [
        _passed_on(event, leaks, model.network) if event in placed else event
        for event in events
        if event not in repeated
    ]


def _passed_on(event: Event, leaks: Sequence[Event], network: Network) -> Event:
    for leak in leaks:
        if leak.zone == event.zone or abs(leak.began - event.began) > _AT_ONCE:
            continue
        distances_m = pipe_distances_m(network, network.link_index[event.first_link], _NEAR_OUTLET_M)
        for link in np.flatnonzero(np.isfinite(distances_m) & ~network.closed):
            if [network.node_zones[node] for node in network.link_nodes[link]] == [event.zone, leak.zone]:
                reason = Message(
                    "More water left through {link_ids} for zone {zone}, which began to leak at the same "
                    "time.",
                    link_ids=network.link_ids[link],
                    zone=leak.zone,
                )
                return replace(
                    event,
                    kind=NETWORK_CHANGE,
                    first_kind="" if leak.reported <= event.reported else event.reported_kind,
                    reason=reason,
                    flow_m3h=None,
                    flow_low_m3h=None,
                    flow_high_m3h=None,
                    lost_m3=None,
                    search_pipes=(),
                )
    return event
