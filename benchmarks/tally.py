"""What a run found and what it got wrong, counted the same way for every benchmark.

A leak is found only if it ran when a leak was reported, and is in that report's search pipes. Some leak
nearly always runs in a simulated town, so a report at the right time alone proves nothing.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, fields

import numpy as np
import pandas as pd
from sicams.core.events import BURST, LEAK_KINDS, Event
from sicams.core.network.distances import pipe_distances_m
from sicams.core.network.known_leaks import KnownLeak
from sicams.core.network.model import Network
from tracking_scores import Match, median

HOUR = pd.Timedelta(hours=1)
NEAR_M = 300
BANDS = (0.0, 0.4, 0.6, 0.8, 0.9, 1.01)
HEADER = [
    *("Case", "Tracked", "Leaks", "Raised", "Found", "Within 300 m", "Median distance, m"),
    *("Median search list, %", "Median burst delay, h", "Flow in its range", "Unplanted leaks"),
    *("Other unplanted events", "Note"),
]


@dataclass(frozen=True)
class Outcome:
    """A planted leak and the report that is credited with it."""

    in_search: bool
    distance_m: float
    search_share: float
    burst_delay_h: float  # NaN for a gradual leak
    flow_in_range: bool | None  # None if no flow was stated, or the true one is unknown


@dataclass(frozen=True)
class Tally:
    tracked: list[bool] = field(default_factory=list)  # for each trained model: were all its zones?
    leaks: int = 0
    outcomes: list[Outcome] = field(default_factory=list)
    unplanted_leaks: int = 0
    other_events: int = 0
    notes: list[str] = field(default_factory=list)
    verdicts: list[tuple[float, bool]] = field(
        default_factory=list
    )  # a report's first probability; was it true?

    def __add__(self, other: Tally) -> Tally:
        return Tally(*(getattr(self, part.name) + getattr(other, part.name) for part in fields(self)))

    def row(self, case: str) -> list[str]:
        outcomes = self.outcomes
        ranges = [outcome.flow_in_range for outcome in outcomes if outcome.flow_in_range is not None]
        return [
            case,
            f"{sum(self.tracked)} of {len(self.tracked)}" if self.tracked else "–",
            str(self.leaks),
            str(len(outcomes)),
            str(sum(outcome.in_search for outcome in outcomes)),
            str(sum(outcome.distance_m <= NEAR_M for outcome in outcomes)),
            f"{median(outcome.distance_m for outcome in outcomes):.0f}",
            f"{100 * median(outcome.search_share for outcome in outcomes):.0f}",
            f"{median(outcome.burst_delay_h for outcome in outcomes):.0f}",
            f"{sum(ranges)} of {len(ranges)}" if ranges else "–",
            str(self.unplanted_leaks),
            str(self.other_events),
            "; ".join(self.notes),
        ]


def is_leak_report(event: Event) -> bool:
    return event.kind in LEAK_KINDS or event.first_kind in LEAK_KINDS


def distance_m(network: Network, link: str, leak: KnownLeak) -> float:
    if not link:
        return np.inf
    return float(pipe_distances_m(network, network.link_index[link])[network.link_index[leak.link]])


def outcome_of(network: Network, match: Match, link: str, true_m3h: float | None) -> Outcome:
    """`link` is the pipe of the report from which the distance is measured."""
    event, leak = match.event, match.leak
    comparable = true_m3h is not None and event.flow_low_m3h is not None
    return Outcome(
        match.in_search,
        distance_m(network, link, leak),
        len(event.search_pipes) / network.link_kinds.count("pipe"),
        (event.reported - leak.start) / HOUR if leak.kind == BURST else np.nan,
        event.flow_low_m3h <= true_m3h <= event.flow_high_m3h if comparable else None,
    )


def raised(network: Network, leaks: Sequence[KnownLeak], events: Sequence[Event]) -> list[Match]:
    """Leaks paired with the reports made while they ran, each once: the found first, then the nearest."""
    pairs = [
        Match(event, leak)
        for event in filter(is_leak_report, events)
        for leak in leaks
        if leak.running(event.reported)
    ]
    matches: list[Match] = []
    for pair in sorted(
        pairs, key=lambda m: (not m.in_search, distance_m(network, m.event.first_link, m.leak))
    ):
        if not any(match.event is pair.event or match.leak is pair.leak for match in matches):
            matches.append(pair)
    return matches


def tally_of(network: Network, leaks: Sequence[KnownLeak], events: Sequence[Event]) -> Tally:
    """For a run with all its leaks known. A leak report that finds none is unplanted, whatever ran then."""
    matches, reports = raised(network, leaks, events), sum(map(is_leak_report, events))
    outcomes = [outcome_of(network, match, match.event.first_link, _last_day_m3h(match)) for match in matches]
    found = sum(match.in_search for match in matches)
    true = {id(match.event) for match in matches if match.in_search}
    rated = [event for event in filter(is_leak_report, events) if event.first_probability is not None]
    verdicts = [(event.first_probability, id(event) in true) for event in rated]
    return Tally([], len(leaks), outcomes, reports - found, len(events) - reports, verdicts=verdicts)


def reliability(verdicts: Sequence[tuple[float, bool]]) -> list[list[str]]:
    """A table of how often the reports in each band of probability were true."""
    frame = pd.DataFrame(verdicts, columns=["stated", "true"])
    bands = frame.groupby(pd.cut(frame.stated, BANDS, right=False), observed=True)
    rows = [
        [str(band), str(len(reports)), f"{reports.stated.mean():.2f}", f"{reports.true.mean():.2f}"]
        for band, reports in bands
    ]
    return [["First probability", "Leak reports", "Mean stated", "Share found true"], *rows]


def _last_day_m3h(match: Match) -> float | None:
    """The true flow at the event's end, which is the one that it states."""
    flows = match.leak.flows_m3h
    if flows is None:
        return None
    flows = flows[flows > 0].loc[: match.event.ended]
    return float(flows.loc[flows.index[-1] - 24 * HOUR :].mean()) if len(flows) else None
