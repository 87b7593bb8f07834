"""The analyst's marks on events, kept in the project for runs that are no study.

A new run may number its events differently, so a mark remembers when and where its event was.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from qgis.core import QgsProject

from ...core.sameness import telling_pipes
from ...core.study.identity import Known, paired
from ...core.study.standing import Remark
from ...core.support.errors import InputError
from ...processing_provider.translation import tr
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
    """Each event's mark by event id. A mark keeps no zone, so its pipes or its sensor say where it was."""
    nearby = {event.id: event.nearby_pipes for event in events}

    def is_near(mark: Known, event: Known) -> bool:
        if mark.pipes and event.pipes:
            return mark.link in nearby[event.id] or not set(mark.pipes).isdisjoint(event.pipes)
        return mark.sensor == event.sensor

    listed = [replace(event.as_known(), ended_s=event.until_s) for event in events]
    pairs = paired([*map(_as_known, marks)], listed, is_near)
    return {events[event].id: marks[mark] for mark, event in pairs.items()}


def _as_known(mark: Mark) -> Known:
    times_s, places = (mark.began_s, mark.reported_s, mark.until_s), (mark.sensor, mark.first_link, mark.link)
    return Known(0, "", mark.kind, *times_s, *places, mark.pipes, None, False)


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
