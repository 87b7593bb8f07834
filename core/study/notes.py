"""What people add to a study, even while it is being updated: marks on events, and the work log."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ..fieldwork.work_log import Entry, cells_of, checked, entry_of, read_work_log, work_log_csv
from ..parsing.tables import read_records
from ..support.files import whole_file
from ..support.messages import Message
from ..support.spreadsheets import csv_bytes, csv_text
from .folder import LOG_FILE, NOTES_FILE
from .lock import locked

_COLUMNS = ("time", "event", "status", "note")


@dataclass(frozen=True)
class Note:
    event: int
    status: str
    note: str
    time: pd.Timestamp
    """When it was made, on the computer's clock."""


def read_notes(folder: str | Path) -> list[Note]:
    """Every mark ever made, in the order of making. An event's last one stands."""
    path = Path(folder) / NOTES_FILE
    if not path.is_file():
        return []
    records = read_records(path, dict.fromkeys(_COLUMNS, ()), required=_COLUMNS)
    cells = zip(
        records.numbers("event"), records.texts("status"), records.texts("note"), records.times("time")
    )
    notes = []
    for row, (event, status, note, time) in enumerate(cells):
        if time is None or not event.is_integer():
            raise records.error(row, Message("A note needs a time and the id of an event. Give both."))
        notes.append(Note(int(event), status, note, time))
    return notes


def add_note(
    folder: str | Path, event: int, status: str, note: str, time: pd.Timestamp | None = None
) -> None:
    folder = Path(folder)
    with locked(folder, "notes"):
        _write_notes(folder, [*read_notes(folder), Note(event, status, note, time or pd.Timestamp.now())])


def add_earlier_notes(folder: str | Path, earlier: Iterable[Note]) -> None:
    """Those that are there already are passed over."""
    folder = Path(folder)
    with locked(folder, "notes"):
        notes = read_notes(folder)
        known = {(note.event, note.status, note.time) for note in notes}
        if new := [note for note in earlier if (note.event, note.status, note.time) not in known]:
            _write_notes(folder, [*new, *notes])


def _write_notes(folder: Path, notes: Iterable[Note]) -> None:
    rows = ((n.time.isoformat(timespec="seconds"), str(n.event), n.status, _one_line(n.note)) for n in notes)
    _write(folder / NOTES_FILE, csv_text(_COLUMNS, rows))


def read_log(folder: str | Path) -> list[Entry]:
    path = Path(folder) / LOG_FILE
    return read_work_log(path) if path.is_file() else []


def add_to_log(folder: str | Path, entries: Iterable[Entry]) -> int:
    """Merge entries into the work log, which the next update applies. Gives how many were new or altered.

    One with the time, action and element of an earlier entry takes its place.
    """
    folder = Path(folder)
    with locked(folder, "notes"):
        old = read_log(folder)
        merged = merged_log(old, entries)
        if count := len(set(merged) - set(old)):
            _write(folder / LOG_FILE, work_log_csv(merged))
    return count


def merged_log(old: Iterable[Entry], new: Iterable[Entry]) -> list[Entry]:
    tidy = (checked(entry_of([*map(_one_line, cells_of(entry))])) for entry in (*old, *new))
    return list({(entry.time, entry.action, entry.element): entry for entry in tidy}.values())


def _one_line(text: str) -> str:
    """A table's reader takes a cell of several lines for a stray quote."""
    return " ".join(text.split())


def _write(path: Path, text: str) -> None:
    with whole_file(path) as stage:
        stage.write_bytes(csv_bytes(text))
