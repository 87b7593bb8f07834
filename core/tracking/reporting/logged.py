"""What the work log says of a track: that it is followed but not reported, or that its sensor is new."""

from __future__ import annotations

from collections.abc import Sequence

from ...events import TRACKING
from ...fieldwork.explained import Noticed, explained_until_s
from ...fieldwork.works import Work
from ...network.model import Network
from ...support.durations import HOUR_S
from ..model.causes import LEAK
from ..model.interventions import Intervention
from ..model.observation import Hour
from ..model.tracks import Track
from .incidents import Diagnosis, Incident

_LARGE_SHARE = 0.5
"""Of its first jump. A later one this large needs an entry of its own, or logged work would hide it."""


def is_logged(network: Network, track: Track, found: Diagnosis, works: Sequence[Work], hour: Hour) -> bool:
    if not works:
        return False
    # The works are this district's, and only a leak is surely in one zone of it.
    zones = [network.link_zones[link] for link in found.links] or [z for work in works for z in work.zones]
    flow_m3h = found.size if found.family == LEAK else None

    def explains(start_s: int) -> bool:
        noticed_s, links = max(track.noticed_s, start_s + HOUR_S), found.links.tolist()
        change = Noticed(
            TRACKING, found.kind, zones, start_s, noticed_s, hour.utc_offset_s, (), flow_m3h, links
        )
        return explained_until_s(change, works, network) >= hour.last_s

    onset, *later = track.changes
    later = [] if track.shut else later  # a pipe is shut once; the rest is the model's error about it
    large = (change for change in later if change.jump * track.sign > _LARGE_SHARE * abs(onset.jump) > 0)
    return (explains(found.began_s) or explains(onset.start_s)) and all(
        explains(change.start_s) for change in large
    )


def was_replaced(output: int, fault: Incident, hour: Hour, interventions: Sequence[Intervention]) -> bool:
    """Whether the log has given the sensor a successor since. One that merely came back takes no time."""
    logged = (
        intervention
        for intervention in interventions
        if intervention.start_s < intervention.end_s <= hour.last_s
    )
    return bool(fault.ended_s) and any(
        output in work.renewed and work.end_s >= fault.ended_s for work in logged
    )
