"""When two accounts are of one event: of one kind, begun together, at one place, and the first still open.

The accounts may come from two methods, two districts, two runs or two models. Times are seconds since 1970.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence

import numpy as np

from .events import GRADUAL_LEAK, LEAK_KINDS, SENSOR_FAULT, Event
from .network.distances import pipe_distances_m
from .network.model import Network
from .support.durations import DAY_S, HOUR_S

SAME_ONSET_S = 8 * HOUR_S
"""About a night. One method dates a step so well that two starts this near are one, wherever it puts them."""
SAME_START_S = 2 * DAY_S
"""Another method, or other readings, may date a faint step a block or two away, of a night or a day each."""
GRADUAL_START_S = 45 * DAY_S
"""A gradual leak's start is extrapolated, and moves by weeks as it grows."""
LAG_S = 21 * DAY_S
"""Pressures and the inflow may show a small or growing leak this long after one another."""
SAME_PLACE_M = 300.0
"""Along the pipes: the reach of a crew's search."""
_SHARED_PROBABILITY = 0.3
"""In the pipes of another list, which then lies at the same place even if it begins far off; by trial."""
_LIKELIEST_PIPES = 10
"""Of a search list: about what a crew walks first."""


def is_same_kind(kind: str, sensor: str, other_kind: str, other_sensor: str) -> bool:
    """A burst and a gradual leak are one kind, whichever sensor shows them most."""
    return (kind in LEAK_KINDS and other_kind in LEAK_KINDS) or (kind, sensor) == (other_kind, other_sensor)


def began_together(began_s: float, other_s: float, kinds: Collection[str] = ()) -> bool:
    return abs(began_s - other_s) <= (GRADUAL_START_S if GRADUAL_LEAK in kinds else SAME_START_S)


def is_open_at(ended_s: float | None, time_s: float) -> bool:
    """An event that has not ended has None or 0 for its end."""
    return not ended_s or time_s < ended_s


def is_same_place(
    network: Network, links: np.ndarray, probabilities: np.ndarray, other_links: np.ndarray
) -> bool:
    """Two search lists as link indices, the likeliest first. `probabilities` are those of `links`."""
    if not (len(links) and len(other_links)):
        return False
    if probabilities[np.isin(links, other_links)].sum() > _SHARED_PROBABILITY:
        return True
    return bool(pipe_distances_m(network, links[0])[other_links[0]] <= SAME_PLACE_M)


def telling_pipes(link: str, first_link: str, search_pipes: Sequence[str]) -> list[str]:
    """Where the network is not at hand, two accounts are at one place if they share one of these."""
    return sorted({link, first_link, *search_pipes[:_LIKELIEST_PIPES]} - {""})


def once_each(events: Iterable[Event]) -> tuple[Event, ...]:
    """In order of report. A meter between two zones is seen from both, and its fault is one event."""
    kept: list[Event] = []
    for event in sorted(events, key=lambda event: event.reported):
        repeated = event.reported_kind == SENSOR_FAULT and any(
            is_same_kind(other.kind, other.sensor, event.reported_kind, event.sensor)
            and is_open_at(other.ended and other.ended.timestamp(), event.reported.timestamp())
            for other in kept
        )
        if not repeated:
            kept.append(event)
    return tuple(kept)
