"""The analyst's marks on events, kept in the project for runs that are no study.

A new run may number its events differently, so a mark remembers when and where its event was.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from qgis.core import QgsProject

from ..core.errors import InputError
from ..core.events import SENSOR_FAULT
from ..core.study.identity import GRADUAL_START_SHIFT_S, one_to_one, start_shift_s, telling_pipes
from ..core.study.standing import Remark
from ..processing_provider.translation import tr
from .run_data import ListedEvent

VERSION = 2


@dataclass(frozen=True)
class Mark:
    history: list[Remark]
    """The last one stands."""
    kind: str
    began_s: float
    until_s: float
    """The event's end, or the last reading when it was marked."""
    reported_s: float
    sensor: str
    first_link: str
    link: str
    pipes: list[str]


def mark_for(event: ListedEvent, history: list[Remark]) -> Mark:
    times = (event.began_s, event.until_s, event.reported_s)
    return Mark(history, event.kind, *times, event.sensor, event.first_link, event.link, _pipes(event))


def match_marks(marks: Sequence[Mark], events: Sequence[ListedEvent]) -> dict[int, Mark]:
    """Each event's mark by event id. The closest pairs go first, and a mark goes to one event at most."""
    pairs = [
        (gap_s, position, event.id)
        for position, mark in enumerate(marks)
        for event in events
        if (gap_s := _gap_s(mark, event)) is not None
    ]
    positions = one_to_one((event_id, position) for _, position, event_id in sorted(pairs))
    return {event_id: marks[position] for event_id, position in positions.items()}


def _gap_s(mark: Mark, event: ListedEvent) -> float | None:
    """How far apart the two starts are, plus a penalty if they share no pipe. None for another event."""
    if (mark.reported_s, mark.first_link, mark.sensor) == (event.reported_s, event.first_link, event.sensor):
        return -1
    gap_s = abs(mark.began_s - event.began_s)
    allowed_s = start_shift_s(mark.kind, event.kind)
    if gap_s > allowed_s or mark.began_s > event.until_s or event.began_s > mark.until_s:
        return None
    if (mark.kind == SENSOR_FAULT) != (event.kind == SENSOR_FAULT):
        return None
    if mark.kind != SENSOR_FAULT and mark.pipes and _pipes(event):
        if not set(mark.pipes).isdisjoint(_pipes(event)):
            return gap_s
        return GRADUAL_START_SHIFT_S + gap_s if mark.link in event.nearby_pipes else None
    return gap_s if mark.sensor == event.sensor else None


def _pipes(event: ListedEvent) -> list[str]:
    return telling_pipes(event.link, event.first_link, event.search_pipes)


def read_marks(project: QgsProject) -> list[Mark]:
    text, _ = project.readEntry("sicams", "marks")
    if not text:
        return []
    try:
        stored = json.loads(text)
        if stored["version"] > VERSION:
            raise InputError(
                tr("This project's marks come from a newer SICAMS. Update the plugin to use them.")
            )
        return [_mark(dict(mark), stored["version"]) for mark in stored["marks"]]
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(
            tr("This project's SICAMS marks are damaged. Open an earlier copy of it.")
        ) from error


def _mark(stored: dict[str, Any], version: int) -> Mark:
    if version == 1:
        history = [Remark(stored.pop("status"), stored.pop("note"), "", stored["until_s"])]
    else:
        history = [Remark(**remark) for remark in stored.pop("history")]
    return Mark(history, **stored)


def add_remark(
    project: QgsProject, events: Sequence[ListedEvent], event: ListedEvent, remark: Remark
) -> None:
    """Marks that match no event of this run stay, for the runs that have them."""
    marks = read_marks(project)
    earlier = match_marks(marks, events).get(event.id)
    marks = [mark for mark in marks if mark is not earlier]
    marks.append(mark_for(event, [*(earlier.history if earlier else ()), remark]))
    project.writeEntry("sicams", "marks", json.dumps({"version": VERSION, "marks": list(map(asdict, marks))}))
