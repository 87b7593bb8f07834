"""What crews and the analyst say of a study's events: put into them, listed in fieldwork.csv, and scored."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace

import numpy as np
import pandas as pd

from ..baseline.model import Model
from ..events import FALSE_REPORT, Event, ZoneDays
from ..fieldwork.findings import with_findings
from ..fieldwork.outcomes import MISSED, NO_EVENT, PASSED_OVER, TOO_EARLY, Outcome, outcomes_of, score_of
from ..fieldwork.work_log import LEAK_FOUND, NOTHING_FOUND, Entry
from ..fieldwork.works import Work, works_of
from ..network.renaming import Renaming
from ..support.durations import DAY_S
from ..support.messages import Message, joined
from ..support.progress import Progress
from ..support.spreadsheets import csv_text
from . import changes
from .findings import Findings
from .folder import FIELDWORK_FILE
from .renamed import on_other_network
from .rows import row_before, row_times, time_at, with_values
from .standing import CONFIRMED, FALSE, REPAIRED, Remark
from .store import Study

_COLUMNS = (
    *("time", "action", "element", "outcome", "event", "metres_off"),
    *("flow_m3h", "smallest_seen_m3h", "could_be_seen", "cause", "work_order"),
)
_SEEN_WITHIN_S = 2 * DAY_S
"""As in `smallest_leaks_m3h`."""


def with_work(judged: Findings, model: Model, log: Sequence[Entry]) -> Findings:
    works = works_of(log, model.network, model.sensors, judged.until.tzinfo is not None)
    return replace(judged, events=with_findings(judged.events, works, model.network, judged.until))


def as_marked(findings: Findings, histories: Mapping[int, Sequence[Remark]]) -> Findings:
    """An event that is marked false is of that kind, is over, and lost nothing."""
    false = {event for event, history in histories.items() if history[-1].status == FALSE}
    return replace(
        findings, events=[_as_false(event) if event.id in false else event for event in findings.events]
    )


def _as_false(event: Event) -> Event:
    dry = replace(event, flow_m3h=None, flow_low_m3h=None, flow_high_m3h=None, lost_m3=None)
    over = replace(dry, ended=event.reported, still_flows=False, search_pipes=())
    return replace(over, kind=FALSE_REPORT, first_kind=event.reported_kind)


def tell_of_work(
    study: Study,
    model: Model,
    judged: Findings,
    marked: Findings,
    log: Sequence[Entry],
    histories: Mapping[int, Sequence[Remark]],
    progress: Progress,
) -> None:
    """An entry that comes to nothing is told of once. `judged` has no findings, and `marked` has all."""
    index, span = study.index, (time_at(study, study.index.span_s[0]), judged.until)
    outcomes = outcomes_of(judged.events, log, model.network, model.sensors, span)
    known = {tuple(row[:4]): row for row in study.read("fieldwork").get("rows", ())}
    rows = []
    for outcome in outcomes:
        key = (outcome.entry.time.isoformat(), outcome.entry.action, outcome.entry.element, outcome.outcome)
        sight = _sight(study, model, judged.days, outcome) if outcome.outcome == MISSED else (None, "")
        flow_m3h = outcome.work.flow_m3h if outcome.work else None
        numbers = (
            outcome.event.id if outcome.event else None,
            outcome.off_m and round(outcome.off_m),
            flow_m3h,
            sight[0],
        )
        cells = ("" if number is None else f"{round(number, 2):g}" for number in numbers)
        rows.append([*key, *cells, sight[1], outcome.entry.cause, outcome.entry.work_order])
        if key not in known:
            _tell(study, outcome, *sight, progress)
    if rows != [*known.values()] or not study.has("fieldwork"):
        study.write("fieldwork", {"rows": rows})
        index.outdated.append(FIELDWORK_FILE)
    index.missed = [
        [outcome.work.zones[0], outcome.entry.time.tz_localize(None).isoformat()]
        for outcome in outcomes
        if outcome.work and outcome.outcome == MISSED
    ]
    confirmed = [event.id for event in marked.events if _was_met(histories.get(event.id, ()))]
    old, index.score = index.score, asdict(score_of(outcomes, marked.events, confirmed))
    if index.score != old and (sentences := changes.score_sentences(index.score)):
        progress.info(joined(" ", sentences))


def follow_renaming(study: Study, old: Model, names: Renaming) -> None:
    """So that what became of an entry is no news under its pipe's new id."""
    rows = study.read("fieldwork").get("rows", [])
    entries = [Entry(pd.Timestamp(time), action, element) for time, action, element, *_ in rows]
    for row, entry in zip(rows, on_other_network(entries, old, names)):
        row[_COLUMNS.index("element")] = entry.element
    study.write("fieldwork", {"rows": rows})
    study.index.outdated.append(FIELDWORK_FILE)


def fieldwork_csv(study: Study) -> str:
    return csv_text(_COLUMNS, study.read("fieldwork").get("rows", ()))


def _was_met(history: Sequence[Remark]) -> bool:
    return any(remark.status in (CONFIRMED, REPAIRED) for remark in history)


def _tell(study: Study, outcome: Outcome, smallest_m3h: float | None, seen: str, progress: Progress) -> None:
    entry, work = outcome.entry, outcome.work
    time, action, element = changes.when(entry.time), entry.action, entry.element
    if work and action == LEAK_FOUND and entry.value and work.flow_m3h is None:
        progress.warn(
            Message(
                "The find of {time} has no flow in '{value}'. Write it as '2.5 m3/h'.",
                time=time,
                value=entry.value,
            )
        )
    if work and outcome.outcome == MISSED:
        sentences = [
            Message(
                "Missed: a crew met a leak at {element} on {time}, and no event told of it.",
                element=element,
                time=time,
            )
        ]
        if smallest_m3h is not None:
            sentences.append(
                Message("Leaks there are seen from {smallest_m3h:.1f} m³/h.", smallest_m3h=smallest_m3h)
            )
        if seen == "yes":
            sentences.append(Message("The study could have seen this one."))
        elif seen == "no":
            sentences.append(Message("The study could not have seen this one."))
        facts = {"zone": work.zones[0], "element": element, "time": entry.time.isoformat()}
        changes.tell(study, changes.MISSED, joined(" ", sentences), True, **facts, could_be_seen=seen)
    elif outcome.event and outcome.event.id in study.index.false and action != NOTHING_FOUND:
        progress.warn(
            Message(
                "A crew met a leak at {element} on {time}, but its event {id} is marked false, and so counts "
                "nowhere. Take the mark back if it is wrong.",
                element=element,
                time=time,
                id=outcome.event.id,
            )
        )
    elif outcome.outcome == NO_EVENT:
        progress.info(
            Message(
                "The search of {time} at {element} was on no event's list, so it changes nothing.",
                time=time,
                element=element,
            )
        )
    elif outcome.outcome == TOO_EARLY:
        progress.info(
            Message(
                "The entry of {time} at {element} is from before the study's readings.",
                time=time,
                element=element,
            )
        )
    elif outcome.outcome == PASSED_OVER:
        progress.warn(
            Message(
                "The entry of {time} is passed over, since the model has no '{element}' for it.",
                time=time,
                element=element,
            )
        )


def _sight(study: Study, model: Model, days: ZoneDays | None, missed: Outcome) -> tuple[float | None, str]:
    """The smallest leak that is reported at its place, and whether it could have been: yes, no or unknown."""
    if (work := missed.work) is None:
        return None, ""
    index, times = study.index, row_times(study)
    stop = (row_before(study, missed.entry.time) - index.span_s[0]) // index.step_s + 1
    rows = times.rows(slice(max(stop - _SEEN_WITHIN_S // index.step_s, 0), stop))
    meters = {
        name
        for balance in model.balances
        if {balance.zone, *balance.other_zones} & {*work.zones}
        for name in balance.meters
    }
    watching = [sensor for sensor in model.sensors if sensor.zone in work.zones or sensor.name in meters]
    if not watching or np.isnan(with_values(study, rows, watching).values).all():
        return None, "no"
    smallest_m3h = _smallest_m3h(model, days, work)
    if smallest_m3h is None or work.flow_m3h is None:
        return smallest_m3h, "unknown"
    return smallest_m3h, "yes" if work.flow_m3h >= smallest_m3h else "no"


def _smallest_m3h(model: Model, days: ZoneDays | None, work: Work) -> float | None:
    """By tracking's own noise or, with the inflow alone, by how far that strays on a usual day."""
    if model.tracking:
        from ..tracking.sensitivity import smallest_leaks_m3h

        at = work.links or np.flatnonzero(np.isin(model.network.link_zones, work.zones))
        if len(known := [value for value in smallest_leaks_m3h(model)[at] if np.isfinite(value)]):
            return float(np.median(known))
    if days and work.zones[0] in days.zones:
        bands_m3h = days.band[:, days.zones.index(work.zones[0])]
        return float(np.nanmedian(bands_m3h)) if np.isfinite(bands_m3h).any() else None
    return None
