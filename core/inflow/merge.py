"""One list of events from the inflows and the other methods: one leak is one event, whichever saw it first.

Whether two reports are one event rests only on what was known when the later was made. So no later reading
adds an event to the past, takes one away, or changes a number.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import pandas as pd

from ..baseline.model import Model
from ..events import BURST, GRADUAL_LEAK, LEAK_KINDS, NETWORK_CHANGE, SENSOR_FAULT, Event
from ..fieldwork.explained import as_noticed, unless_explained
from ..fieldwork.works import Work
from ..sameness import LAG_S, SAME_START_S, is_open_at, is_same_kind
from ..support.durations import DAY_S
from ..support.messages import Message


@dataclass(frozen=True, eq=False)
class Sighting:
    """An event of the inflow, with what was known of it without hindsight."""

    event: Event
    zones: tuple[str, ...]
    first_began: pd.Timestamp
    closed: pd.Timestamp | None
    """When it was seen to have ended."""
    is_steady: bool = False
    """Whether the zone's inflow kept to its profiles in the weeks before, and rests on no tank's level."""

    @property
    def delay_s(self) -> float:
        return (self.event.reported - self.first_began).total_seconds()

    @property
    def is_sharp(self) -> bool:
        return self.event.reported_kind != GRADUAL_LEAK and self.delay_s <= SAME_START_S

    @property
    def is_plain_burst(self) -> bool:
        """Only such a one is reported in a tracked zone. After a night and a day, the pressures know more."""
        return self.event.reported_kind == BURST and self.delay_s < DAY_S and self.is_steady


def unexplained_sightings(
    sightings: Sequence[Sighting], model: Model, works: Sequence[Work], until: pd.Timestamp
) -> list[Sighting]:
    meters, kept = {balance.zone: (*balance.meters, *balance.tanks) for balance in model.balances}, []
    for sighting in sightings:
        change = as_noticed(sighting.event, sighting.first_began, sighting.zones, meters[sighting.event.zone])
        if event := unless_explained(sighting.event, change, sighting.closed, works, model.network, until):
            kept.append(replace(sighting, event=event))
    return kept


def merge(others: Sequence[Event], sightings: Sequence[Sighting], tracked: Collection[str]) -> list[Event]:
    """`others` come from tracking, in the `tracked` zones, and from the paper's method."""
    events, paired = list(others), set()
    for sighting in sorted(sightings, key=lambda seen: seen.event.reported):
        of_inflow = sighting.event
        is_tracked = any(zone in tracked for zone in sighting.zones)
        # Tracking sees the inflow too, and tells a large user or a season from a leak by the pressures.
        if is_tracked and not sighting.is_plain_burst:
            continue
        rivals = [at for at, other in enumerate(others) if at not in paired and other.zone in sighting.zones]
        if earlier := [at for at in rivals if _explains(others[at], sighting, is_tracked)]:
            at = max(earlier, key=lambda at: others[at].reported)
            events[at] = events[at] if is_tracked else _confirmed(events[at], of_inflow)
        elif later := [at for at in rivals if _follows(others[at], sighting)]:
            at = min(later, key=lambda at: others[at].reported)
            events[at] = _placed(of_inflow, others[at])
            paired.add(at)
        else:
            events.append(of_inflow)
    return events


def _explains(other: Event, sighting: Sighting, is_tracked: bool) -> bool:
    """Whether an earlier report can be the cause of what the inflow shows."""
    of_inflow, is_leak = sighting.event, other.reported_kind in LEAK_KINDS
    if of_inflow.reported_kind == SENSOR_FAULT and (is_leak or other.sensor != of_inflow.sensor):
        return False
    if other.reported_kind == SENSOR_FAULT and other.sensor != of_inflow.sensor and not is_tracked:
        return False
    is_step = not is_leak or (sighting.is_sharp and other.reported_kind == BURST)
    ahead_s = (sighting.first_began - other.reported).total_seconds()
    return other.reported <= of_inflow.reported and ahead_s <= (SAME_START_S if is_step else LAG_S)


def _follows(other: Event, sighting: Sighting) -> bool:
    """Whether a later report is of what the inflow has shown."""
    of_inflow, closed = sighting.event, sighting.closed
    return (
        is_same_kind(of_inflow.reported_kind, of_inflow.sensor, other.reported_kind, other.sensor)
        and 0 < (other.reported - of_inflow.reported).total_seconds() <= LAG_S
        and is_open_at(closed and closed.timestamp(), other.reported.timestamp())
    )


def _confirmed(other: Event, of_inflow: Event) -> Event:
    """What the paper's method could not name, or took for a short draw, the inflow may show to be a leak."""
    if of_inflow.kind in LEAK_KINDS and other.kind not in (*LEAK_KINDS, SENSOR_FAULT):
        named = replace(other, kind=of_inflow.kind, first_kind=other.reported_kind, reason=of_inflow.reason)
        other = replace(named, ended=of_inflow.ended, flow_m3h=None, probability=of_inflow.probability)
    return _with_flow(other, of_inflow)


def _with_flow(other: Event, of_inflow: Event) -> Event:
    """The paper's method gives a flow only where it has a regression."""
    if other.flow_m3h is not None or other.kind not in LEAK_KINDS:
        return other
    sizes = ("flow_m3h", "flow_low_m3h", "flow_high_m3h", "lost_m3")
    return replace(other, **{name: getattr(of_inflow, name) for name in sizes})


def _placed(of_inflow: Event, other: Event) -> Event:
    """The later report's account and pipes, under the time and the meter of the first."""
    if other.kind == NETWORK_CHANGE and of_inflow.kind in LEAK_KINDS:  # a shut valve takes no water
        return replace(of_inflow, first_link=other.first_link, link=other.link)
    return replace(
        _with_flow(other, of_inflow),
        began=of_inflow.began if other.began > of_inflow.reported else other.began,
        reported=of_inflow.reported,
        sensor=of_inflow.sensor if other.kind in LEAK_KINDS else other.sensor,
        first_kind="" if of_inflow.reported_kind == other.kind else of_inflow.reported_kind,
        first_probability=of_inflow.first_probability,
        reason=Message(
            "The inflow showed it first, and pressures on {reported}. ", reported=f"{other.reported:%Y-%m-%d}"
        )
        + other.reason,
    )
