"""Bursts that a zone's inflow has reported. They are events already, and wait only for their pipes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from scipy.special import logit, logsumexp

from ...sameness import SAME_START_S, began_together, is_open_at
from ..model.observation import Hour
from ..model.tracks import Track
from .incidents import Incident
from .odds import CHANCE, PASSING, WEATHER, LogOdds

WEIGHED_BY_INFLOW = (CHANCE, WEATHER, PASSING)


@dataclass(frozen=True)
class InflowBurst:
    zones: Sequence[str]
    began_s: int
    reported_s: int
    closed_s: int  # when it was seen to have ended; 0 while it runs
    probability: float  # when it was reported

    def began_with(self, track: Track) -> bool:
        return began_together(track.onset_s, self.began_s)


def zones_awaiting(
    track: Track, hour: Hour, bursts: Sequence[InflowBurst], incidents: Sequence[Incident]
) -> set[str]:
    """Those with an open burst that began with this track, and that no report of tracking has answered."""
    latest_s = max((incident.reported_s for incident in incidents), default=0)
    return {
        zone
        for burst in bursts
        if burst.reported_s < hour.last_s
        and is_open_at(burst.closed_s, hour.last_s)
        and burst.began_with(track)
        and latest_s < burst.began_s - SAME_START_S
        for zone in burst.zones
    }


def with_inflows_odds(rivals: LogOdds, track: Track, until_s: int, bursts: Sequence[InflowBurst]) -> LogOdds:
    """The rivals that the inflow has weighed are together no likelier than it found them."""
    known = [burst.probability for burst in bursts if burst.reported_s < until_s and burst.began_with(track)]
    if not known or WEATHER not in rivals:
        return rivals
    excess = max(float(logsumexp([rivals[name] for name in WEIGHED_BY_INFLOW]) + logit(max(known))), 0.0)
    return {**rivals, **{name: rivals[name] - excess for name in WEIGHED_BY_INFLOW}}
