"""The files and tables that a study was given. Each is kept apart, so that it can be taken back."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

import numpy as np

from ..support.errors import InputError
from ..support.names import listing
from ..support.spreadsheets import csv_text
from .folder import DELIVERIES_FILE
from .rows import PART_S, time_at
from .store import Study

Trace = tuple[np.ndarray, np.ndarray]
"""Instants in order, and their values."""
Traces = Mapping[str, Trace]
CLOCK = ""
"""The written UTC offsets are kept as one more trace, under the name that no sensor can have."""
TAKEN, HELD = "taken", "held"
_COLUMNS = ("file", "status", "given", "first", "last", "sensors", "cause")


@dataclass(frozen=True)
class Origin:
    path: str
    """Or a table's name."""
    digest: str = ""
    stamp: str = ""

    @property
    def name(self) -> str:
        return self.path.replace("\\", "/").rpartition("/")[2] if self.digest else self.path


@dataclass(frozen=True)
class Record(Origin):
    """Its fields are stored keys. A file of which only some readings fit has two."""

    number: int = 0
    given: str = ""
    """ISO, on the computer's clock."""
    first_s: int = 0
    last_s: int = 0
    sensors: int = 0
    cause: str = ""
    """Why it is held aside. Empty if it counts."""
    batch: int = 0
    """The same for all files of one update, and higher for a later one."""
    is_accepted: bool = False
    is_overtaken: bool = False
    """Held aside only for as long as the other deliveries speak against its dates."""


@dataclass
class Ledger:
    study: Study
    records: list[Record] = field(default_factory=list)
    """Where two give a reading for one time, the later counts."""
    seen: set[str] = field(default_factory=set)
    """Digests of each file read: of its content, and of its name, size and time."""
    forgotten: set[str] = field(default_factory=set)
    """Digests of the files that stay out, unless they are named again."""
    count: int = 0
    batch: int = 0
    """That of this update's files."""

    @property
    def held(self) -> list[Record]:
        return [record for record in self.records if record.cause]

    def by_part(self) -> dict[int, list[int]]:
        """For each part of the study's readings, the numbers of the records that it is made of."""
        parts: dict[int, list[int]] = {}
        for record in (record for record in self.records if not record.cause):
            for part in range(record.first_s // PART_S, record.last_s // PART_S + 1):
                parts.setdefault(part, []).append(record.number)
        return parts

    def traces(self, number: int) -> dict[str, Trace]:
        return read_traces(self.study, f"delivery_{number}")

    def add(self, origin: Origin, traces: Traces, cause: str = "", at: int | None = None) -> None:
        """An earlier version of the file goes if this one has all its readings, as when the file grows."""
        if not (ends_s := [instants_s[[0, -1]] for name, (instants_s, _) in traces.items() if name != CLOCK]):
            return
        self.count += 1
        given = datetime.now().isoformat(timespec="seconds")
        facts = (self.count, given, int(np.min(ends_s)), int(np.max(ends_s)), len(ends_s), cause)
        new = Record(origin.path, origin.digest, origin.stamp, *facts, batch=self.batch)
        if isinstance(origin, Record):
            new = replace(origin, number=new.number, sensors=new.sensors)
        write_traces(self.study, f"delivery_{new.number}", traces)
        self.records.insert(len(self.records) if at is None else at, new)
        for old in [old for old in self.records if old.path == new.path and old is not new]:
            is_within = new.first_s <= old.first_s and old.last_s <= new.last_s
            if (
                is_within
                and (old.cause or not cause)
                and _repeats(traces, self.traces(old.number), old.cause)
            ):
                self.remove(old)

    def remove(self, record: Record) -> None:
        self.records.remove(record)
        self.study.drop("delivery", [record.number])

    def renew(self, record: Record) -> None:
        """A file that is given again is the newest."""
        self.records.remove(record)
        self.records.append(record)

    def forget(self, given: str | Path) -> list[Record]:
        """The last file that came by this path. Gives the earlier ones, which stay."""
        *earlier, last = matching = self._given_as(given, self.records)
        for record in matching:
            if record is last or (last.digest and record.digest == last.digest):
                self.remove(record)
        self.forgotten.add(last.digest)
        return [record for record in earlier if record in self.records]

    def accept(self, given: str | Path) -> None:
        matching = self._given_as(given, self.records)
        if not any(record.cause for record in matching):
            raise InputError("{given} is not held aside, so there is nothing to accept.", given=given)
        for record in (record for record in matching if record.cause):
            self.records.remove(record)
            self.records.append(replace(record, cause="", is_accepted=True, is_overtaken=False))

    def hold_overtaken(self, causes: Mapping[int, str]) -> list[Record]:
        """Hold these records, by number, and let in those no longer among them. Gives the changed ones."""
        changed = []
        for at, record in enumerate(self.records):
            if record.is_overtaken != (record.number in causes):
                cause = causes.get(record.number, "")
                self.records[at] = replace(record, cause=cause, is_overtaken=bool(cause))
                changed.append(self.records[at])
        return changed

    def save(self) -> None:
        tree = {"seen": sorted(self.seen), "forgotten": sorted(self.forgotten), "count": self.count}
        tree["records"] = [vars(record) for record in self.records]
        stored, self.study.index.held = self.study.read("exports"), len({record.path for record in self.held})
        if tree != stored:
            self.study.write("exports", tree)
        if tree["records"] != stored.get("records"):
            self.study.index.outdated.append(DELIVERIES_FILE)

    def csv(self) -> str:
        def cells(record: Record) -> Iterator[str]:
            yield from (record.path, HELD if record.cause else TAKEN, record.given)
            yield from (time_at(self.study, at_s).isoformat() for at_s in (record.first_s, record.last_s))
            yield from (str(record.sensors), record.cause)

        return csv_text(_COLUMNS, [[*cells(record)] for record in self.records])

    def _given_as(self, given: str | Path, records: Sequence[Record]) -> list[Record]:
        """By its path or, where that cannot mean another file, by its name: folders are moved."""
        paths = (os.fspath(given), str(Path(given).resolve()))
        if matching := [record for record in records if record.path in paths]:
            return matching
        name, is_there = Path(given).name, Path(given).exists()
        alike = [
            record
            for record in records
            if record.name == name and not (is_there and Path(record.path).exists())
        ]
        if len(found := dict.fromkeys(record.path for record in alike)) > 1:
            raise InputError(
                "The study has several files called {name}: {names}. Give the whole path.",
                name=name,
                names=listing(found),
            )
        if not alike:
            raise InputError(
                "The study has no file {given}. {folder} lists those that can be taken back.",
                given=given,
                folder=self.study.folder / DELIVERIES_FILE,
            )
        return alike


def open_ledger(study: Study) -> Ledger:
    """Format 1 kept no file apart. What it took in lies beneath all that came since, for good."""
    stored, parts = study.read("exports"), study.index.parts
    if "records" not in stored:
        parts.update({f"base_{number}": parts[f"readings_{number}"] for number in study.numbers("readings")})
    records = [Record(**record) for record in stored.get("records", ())]
    seen, forgotten = (set(stored.get(key, ())) for key in ("seen", "forgotten"))
    count = stored.get("count", 0)
    return Ledger(study, records, seen, forgotten, count, batch=count)


def read_traces(study: Study, part: str) -> dict[str, Trace]:
    return {name: (instants_s, values) for name, instants_s, values in study.read(part).get("traces", ())}


def write_traces(study: Study, part: str, traces: Traces) -> None:
    study.write(part, {"traces": [[name, *trace] for name, trace in traces.items()]})


def _repeats(new: Traces, old: Traces, is_held: object) -> bool:
    """Readings that were held aside are done with once they are given again, with whatever values."""
    for name, (instants_s, values) in old.items():
        if name not in new or not np.isin(instants_s, new[name][0]).all():
            return False
        again = new[name][1][new[name][0].searchsorted(instants_s)]
        if not is_held and not np.array_equal(again, values, equal_nan=True):
            return False
    return True
