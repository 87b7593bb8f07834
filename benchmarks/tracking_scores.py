"""Figures that the tracking benchmarks share, beyond BattLeDIM's own."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from battledim import reports_of
from sicams.core.evaluation.scoring import Evaluation, evaluate
from sicams.core.events import LEAK_KINDS, Event
from sicams.core.network.distances import pipe_distances_m
from sicams.core.network.known_leaks import KnownLeak
from sicams.core.network.model import Network
from sicams.core.simulation.run import Truth

RANDOM_DRAWS = 20


@dataclass(frozen=True)
class Match:
    event: Event
    leak: KnownLeak

    @property
    def in_search(self) -> bool:
        return self.leak.link in dict(self.event.search_pipes)

    def flow_error(self, until: pd.Timestamp) -> float:
        """Against the true mean of its last day; NaN for a leak that was still growing."""
        flows = self.leak.flows_m3h.loc[: min(self.leak.end or until, until)]
        flows = flows[flows > 0]
        last, before = (
            flows.loc[: flows.index[-1] - pd.Timedelta(days=d)].tail(_day(flows)).mean() for d in (0, 3)
        )
        if not abs(last / before - 1) < 0.05 or self.event.flow_m3h is None:
            return np.nan
        return abs(self.event.flow_m3h / last - 1)


def _day(series: pd.Series) -> int:
    return int(pd.Timedelta(days=1) / (series.index[1] - series.index[0]))


def planted_leaks(truth: Truth) -> list[KnownLeak]:
    """A simulation's leaks, each with its flows."""
    times = pd.DatetimeIndex(truth.instants)
    return [
        KnownLeak(event.element, event.start, event.end, event.kind, flows_m3h=pd.Series(flows_m3h, times))
        for event, flows_m3h in zip(truth.events, truth.flows_m3h.T)
        if event.kind in LEAK_KINDS
    ]


def credited(events: list[Event], scored: Evaluation) -> list[Match]:
    """Each found leak with the event that BattLeDIM's rules credit for it."""
    by_id = {event.id: event for event in events}
    return [Match(by_id[entry.verdict.report.event], entry.leak) for entry in scored.leaks if entry.verdict]


def matched(network: Network, events: list[Event], leaks: list[KnownLeak]) -> list[Match]:
    """Leak events paired with leaks that ran when they were reported, closest first and at any distance."""
    pairs = []
    for event in events:
        if event.kind in LEAK_KINDS and event.link:
            distances_m = pipe_distances_m(network, network.link_index[event.link])
            running = [leak for leak in leaks if leak.running(event.reported)]
            pairs += [(distances_m[network.link_index[leak.link]], event, leak) for leak in running]
    matches: list[Match] = []
    for _, event, leak in sorted(pairs, key=lambda pair: pair[0]):
        if not any(match.event is event or match.leak is leak for match in matches):
            matches.append(Match(event, leak))
    return matches


def at_random(
    network: Network, events: list[Event], leaks: list[KnownLeak], start: pd.Timestamp, end: pd.Timestamp
) -> list[Evaluation]:
    """The same reports at the same times, each sent to a random pipe."""
    random = np.random.default_rng(0)
    pipes = [link for link, kind in zip(network.link_ids, network.link_kinds) if kind == "pipe"]
    draws = (
        [replace(r, link=str(random.choice(pipes))) for r in reports_of(events)] for _ in range(RANDOM_DRAWS)
    )
    return [evaluate(network, reports, leaks, start, end) for reports in draws]


def median(values) -> float:
    known = [value for value in values if not np.isnan(value)]
    return float(np.median(known)) if known else np.nan


def print_table(rows: list[list[str]]) -> None:
    for row in [rows[0], ["---"] * len(rows[0]), *rows[1:]]:
        print(f"| {' | '.join(row)} |".replace("nan %", "–").replace("nan", "–"), flush=True)
    print()
