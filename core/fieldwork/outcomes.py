"""What became of each entry of the work log, and the running score that follows from it."""

from __future__ import annotations

import statistics
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..events import FALSE_REPORT, Event
from ..network.distances import pipe_distances_m
from ..network.model import Network, Sensor
from ..support.durations import DAY_S
from .findings import matched
from .work_log import FINDINGS, LEAK_FOUND, NOTHING_FOUND, Entry, on_clock_of
from .works import Work, instant_and_offset_s, works_of

APPLIED, MATCHED, MISSED, NO_EVENT = "applied", "matched", "missed", "no_event"
WAITING, TOO_EARLY, PASSED_OVER = "waiting", "before_the_readings", "passed_over"
_SAME_JOB_S = 30 * DAY_S
"""A find, and the next entry for its place within this time, are of one leak."""


@dataclass(frozen=True, eq=False)
class Outcome:
    entry: Entry
    outcome: str
    work: Work | None = None
    event: Event | None = None
    off_m: float | None = None
    """Along the pipes, from the first pipe that was named for the event."""


@dataclass(frozen=True)
class Score:
    """Its fields are keys of changes.json."""

    found: int = 0
    missed: int = 0
    false: int = 0
    metres_off: float | None = None
    days_to_repair: float | None = None
    """From the report. Like the last, a median."""


def outcomes_of(
    events: Sequence[Event],
    log: Sequence[Entry],
    network: Network,
    sensors: Sequence[Sensor],
    span: tuple[pd.Timestamp, pd.Timestamp],
) -> list[Outcome]:
    """`events` are as the readings gave them, with no findings. `span` is that of the readings."""
    log, last = list(dict.fromkeys(log)), span[1]
    works = works_of(log, network, sensors, last.tzinfo is not None)
    meant = matched(events, works, network, last)[1]
    outcomes = [Outcome(entry, PASSED_OVER) for entry in log]
    (first_s, _), (last_s, offset_s) = map(instant_and_offset_s, span)
    found_s: dict[tuple, int] = {}
    for number, work in enumerate(works):
        entry, (from_s, to_s), place = log[work.row], work.span_s(offset_s), (*work.zones, *work.links)
        if number in meant:
            event = events[meant[number]]
            outcomes[work.row] = Outcome(entry, MATCHED, work, event, _off_m(event, work, network))
            continue
        is_a_leak = work.action in FINDINGS and work.action != NOTHING_FOUND
        is_next_step = is_a_leak and from_s - found_s.pop(place, -np.inf) <= _SAME_JOB_S
        if work.action == LEAK_FOUND:
            found_s[place] = from_s
        if from_s > last_s or to_s < first_s:
            outcome = WAITING if from_s > last_s else TOO_EARLY
        elif is_a_leak:
            outcome = APPLIED if is_next_step else MISSED
        else:
            outcome = NO_EVENT if work.action == NOTHING_FOUND else APPLIED
        outcomes[work.row] = Outcome(entry, outcome, work)
    return outcomes


def _off_m(event: Event, work: Work, network: Network) -> float | None:
    if work.action == NOTHING_FOUND or not work.links or event.first_link not in network.link_index:
        return None
    off_m = float(pipe_distances_m(network, network.link_index[event.first_link])[work.links].min())
    return off_m if np.isfinite(off_m) else None


def score_of(outcomes: Sequence[Outcome], events: Sequence[Event], confirmed: Collection[int]) -> Score:
    """`events` have their findings and marks. `confirmed` are those that only a mark says were found."""
    false = {event.id for event in events if event.kind == FALSE_REPORT}
    # A repair may be logged under the likeliest pipe, so only a find tells how far off that was.
    off_m = {
        outcome.event.id: outcome.off_m
        for outcome in outcomes
        if outcome.event and outcome.event.id not in false
        if outcome.off_m is not None and outcome.entry.action == LEAK_FOUND
    }
    met = {
        outcome.event.id for outcome in outcomes if outcome.event and outcome.entry.action != NOTHING_FOUND
    }
    waits = [
        max((on_clock_of(event.reported, event.repaired) - event.reported) / pd.Timedelta(days=1), 0.0)
        for event in events
        if event.repaired is not None and not event.still_flows and event.id not in false
    ]
    return Score(
        len({*met, *confirmed} - false),
        sum(outcome.outcome == MISSED for outcome in outcomes),
        len(false),
        round(statistics.median(off_m.values())) if off_m else None,
        round(statistics.median(waits), 1) if waits else None,
    )
