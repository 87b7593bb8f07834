"""A crew's findings, taken into the marks and the work log."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ..core.results.chart_scales import to_seconds
from ..core.study import notes
from ..core.study.standing import time_of_work
from ..core.work_log import Entry
from ..processing_provider.translation import tr
from .crew_file import STATUS_OF_FINDING, Finding, Visit, read_visits
from .marks import match_marks
from .notebook import LOGGED, Notebook
from .run_data import ListedEvent


@dataclass
class Taken:
    marks: int = 0
    entries: int = 0
    strangers: int = 0
    """Events with findings that this run does not have."""


def take_in(path: Path, notebook: Notebook) -> Taken:
    """What was taken from this file before is passed over."""
    visits = read_visits(path)
    matched = match_marks([visit.event for visit in visits], notebook.events)
    taken = Taken(strangers=len(visits) - len(matched))
    for event in (event for event in notebook.events if event.id in matched):
        visit = next(visit for visit in visits if visit.event is matched[event.id])
        if notebook.study:
            entries = _entries(notebook, event, visit, notes.read_log(notebook.study))
            taken.entries += notes.add_to_log(notebook.study, entries)
        taken.marks += _mark(notebook, event, visit.findings)
    return taken


def _entries(notebook: Notebook, event: ListedEvent, visit: Visit, log: list[Entry]) -> list[Entry]:
    """With no time to tell them apart, like work since the event began is taken to be the same work."""
    logged = {(one.action, one.element) for one in log if to_seconds(one.time) >= event.began_s}
    entries = []
    for one in visit.findings:
        status = STATUS_OF_FINDING[one.finding]
        if notebook.is_logged(event, status):
            time = time_of_work(one.visited or pd.Timestamp.now().floor("min"), notebook.last_s)
            entries += [
                Entry(time, LOGGED[status], element, "", one.note)
                for element in _elements(one, visit, event)
                if time == one.visited or (LOGGED[status], element) not in logged
            ]
    return entries


def _elements(finding: Finding, visit: Visit, event: ListedEvent) -> list[str]:
    """The pipes that a finding speaks of."""
    if finding.pipe:
        return [finding.pipe]
    on_pipes = {one.pipe: one.finding for one in visit.findings if one.pipe and one.finding}
    if finding.finding == "nothing_found":
        return [pipe for pipe in visit.pipes if pipe not in on_pipes]
    # The likeliest pipe says which leak was repaired, but is not known to be where one was found.
    if finding.finding == "repaired" and "repaired" not in on_pipes.values():
        return [event.link or event.zone]
    return []


def _mark(notebook: Notebook, event: ListedEvent, findings: list[Finding]) -> bool:
    """Says whether the mark is new."""
    status = STATUS_OF_FINDING[min((one.finding for one in findings), key=list(STATUS_OF_FINDING).index)]
    note = "; ".join(filter(None, map(_remark, findings)))
    visited = max((one.visited for one in findings if one.visited), default=None)
    for earlier in notebook.histories.get(event.id, ()):
        same_visit = visited is None or earlier.time == visited.isoformat()
        if same_visit and earlier.status == status and note in ("", earlier.note):
            return False
    notebook.mark(event, status, note or notebook.note(event), visited)
    return True


def _remark(finding: Finding) -> str:
    text = finding.note or (tr("No access") if finding.finding == "no_access" else "")
    return f"{finding.pipe}: {text}" if finding.pipe and text else text
