"""A study's stored parts, and the index that says which of them count.

No part is ever rewritten. An update writes new ones under new names and then replaces the index, which is
one rename. Whenever it stops, the index names a whole study: the old one or the new.
"""

from __future__ import annotations

import hashlib
import json
import re
import secrets
import shutil
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..support.archive import read_archive, write_archive
from ..support.errors import InputError
from ..support.files import whole_file
from ..support.messages import Message, decoded, encoded
from ..support.probability import DEFAULT_MIN_PROBABILITY
from .folder import INDEX_FILE, STORE_FOLDER

VERSION = 2
"""Format 1 lacks the keys from `database` on, which then take their defaults."""
_KIND = Message("study part")
_PART_FILE = re.compile(r"[a-z]+(_-?\d+)?\.[0-9a-f]{8}")


@dataclass
class Index:
    """Its fields are the keys of study.json. Times are seconds since 1970, as `Readings.instants` count."""

    method: str = ""
    paper: dict[str, Any] = field(default_factory=dict)
    scada_options: dict[str, Any] = field(default_factory=dict)
    training: dict[str, str] = field(default_factory=dict)
    """Digests of the inputs that Find leaks trained on."""
    model_digest: str = ""
    export_folders: list[dict[str, str]] = field(default_factory=list)
    sensors: list[str] = field(default_factory=list)
    step_s: int = 0
    span_s: list[int] = field(default_factory=list)
    """The first row's time and the last's."""
    clock: list[list[int]] = field(default_factory=list)
    """Pairs of a time and the UTC offset from then on; none where the clock is as written."""
    loggers: dict[str, dict[str, Any]] = field(default_factory=dict)
    """For each sensor: `first_s` and `last_s` of its usable readings, `counts_up` and `own_files`."""
    log: list[list[str]] = field(default_factory=list)
    """The work log that the results rest on."""
    unlogged: list[list[str]] = field(default_factory=list)
    """Those of its entries that have not reached work_log.csv."""
    events: list[dict[str, Any]] = field(default_factory=list)
    """Every event that ever had an id, as last told."""
    silent: list[str] = field(default_factory=list)
    untold: list[dict[str, Any]] = field(default_factory=list)
    """Changes that have not reached changes.json."""
    outdated: list[str] = field(default_factory=list)
    """Result files that are older than the study."""
    parts: dict[str, str] = field(default_factory=dict)
    """Each part's file."""
    database: dict[str, str] = field(default_factory=dict)
    """The one that it follows."""
    database_counts: dict[str, int] = field(default_factory=dict)
    """How many readings that held on each recent day."""
    advances_s: list[int] = field(default_factory=list)
    """How far each of the last deliveries took the readings on."""
    arrived_s: int = 0
    """When the last of them came, by the computer's clock."""
    has_stopped: bool = False
    news_count: int = 0
    unwritten_news: list[dict[str, Any]] = field(default_factory=list)
    """Items that have not reached news.jsonl."""
    sent: dict[str, int] = field(default_factory=dict)
    """For each address, the number of the last item that it has had."""
    least_flow_m3h: float = 0.0
    """News of a smaller leak is not sent."""
    min_probability: float = DEFAULT_MIN_PROBABILITY
    held: int = 0
    """How many files are held aside."""
    warned: list[str] = field(default_factory=list)
    """The last update's warnings, which are no news if the next repeats them."""
    stays: list[dict[str, Any]] = field(default_factory=list)
    """The sensors of the tables given since the model, without the work log's moves. None: the model's."""
    balances: list[dict[str, Any]] = field(default_factory=list)
    """Their zones, with no network."""
    moves: list[list[str]] = field(default_factory=list)
    """The entries of moved loggers that the model has."""
    moves_after: str = ""
    """The end of the given model's training, on the wall clock."""
    network_digest: str = ""
    reworked: list[list[str]] = field(default_factory=list)
    """Between which times a new network began to hold, and a zone in which it differs."""
    renamed: dict[str, list[str]] = field(default_factory=dict)
    """Today's element and value of the entries that were made before a renaming."""
    former_ids: dict[str, str] = field(default_factory=dict)
    eras: list[int] = field(default_factory=list)
    """Until when each earlier model judged. The n-th is the part `model_n`, and went on from `earlier_n`."""
    false: list[int] = field(default_factory=list)
    """The events that the result files have as false."""
    missed: list[list[str]] = field(default_factory=list)
    """The zone and wall-clock time of each leak that crews met and no event told of."""
    score: dict[str, Any] = field(default_factory=dict)
    crs_wkt: dict[str, str] = field(default_factory=dict)
    """The definition of the results' CRS, by its name."""


class Study:
    """A study as it was when opened, with what was written since. A folder with none gives an empty one."""

    def __init__(self, folder: str | Path, afresh: bool = False) -> None:
        """`afresh` gives an empty one, whose commit replaces the study that is there."""
        self.folder, self.afresh = Path(folder), afresh
        self._committed = self._index_bytes()
        self.index = self._parsed(None if afresh else self._committed)

    def has(self, name: str) -> bool:
        return name in self.index.parts

    def numbers(self, kind: str) -> list[int]:
        """The n of each part named `kind_n`, in order."""
        names = (name.partition("_") for name in self.index.parts)
        return sorted(int(number) for first, _, number in names if first == kind and number)

    def path(self, name: str) -> Path:
        return self.folder / STORE_FOLDER / self.index.parts[name]

    def new_path(self, name: str) -> Path:
        """Where to write a part in place of the present one."""
        self.index.parts[name] = f"{name}.{secrets.token_hex(4)}"
        return self.path(name)

    def scratch(self) -> Path:
        """A path that the next `sweep` removes."""
        return self.folder / STORE_FOLDER / f"scratch.{secrets.token_hex(4)}"

    def read(self, name: str) -> dict[str, Any]:
        """Empty if there is no such part."""
        if not self.has(name):
            return {}
        if not self.path(name).is_file():
            if self.is_overtaken():
                raise self._overtaken()
            raise InputError(
                "The study lacks its file {path}. Restore the folder from a copy.", path=self.path(name)
            )
        return read_archive(self.path(name), _KIND, VERSION)

    def write(self, name: str, tree: dict[str, Any]) -> None:
        write_archive(self.new_path(name), _KIND, VERSION, tree, bundle=True)

    def drop(self, kind: str, numbers: list[int] | None = None) -> None:
        """The numbered parts of a kind; without `numbers`, all of them."""
        for number in self.numbers(kind) if numbers is None else numbers:
            del self.index.parts[f"{kind}_{number}"]

    def is_overtaken(self) -> bool:
        """Whether another update has changed the study since it was opened."""
        return self._index_bytes() != self._committed

    def commit(self) -> None:
        stored = vars(self.index)
        text = json.dumps(
            encoded({"version": VERSION, **stored, "checksum": _checksum(stored)}), indent=1
        ).encode()
        if text == self._committed:
            return
        with whole_file(self.folder / INDEX_FILE) as stage:
            stage.write_bytes(text)
            stored_files = {path.name for path in (self.folder / STORE_FOLDER).iterdir()}
            if self.is_overtaken() or not stored_files.issuperset(self.index.parts.values()):
                raise self._overtaken()
        self._committed = text

    def sweep(self) -> None:
        """Remove what the index on disk does not name: replaced parts, and those of an update that failed."""
        with suppress(OSError, InputError):
            needed = set(self._parsed(self._index_bytes()).parts.values())
            for path in list((self.folder / STORE_FOLDER).iterdir()):
                if path.name not in needed and _PART_FILE.fullmatch(path.name):
                    with suppress(OSError):
                        shutil.rmtree(path) if path.is_dir() else path.unlink()

    def _overtaken(self) -> InputError:
        return InputError(
            "Another update changed {folder} meanwhile. Run this one again.", folder=self.folder
        )

    def _index_bytes(self) -> bytes | None:
        path = self.folder / INDEX_FILE
        try:
            return path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            return None
        except OSError as error:
            raise InputError(
                "Cannot read {path}: {strerror}. Check its permissions.", path=path, strerror=error.strerror
            ) from error

    def _parsed(self, text: bytes | None) -> Index:
        if text is None:
            return Index()
        path = self.folder / INDEX_FILE
        try:
            stored = dict(json.loads(text, object_hook=decoded))
            if stored.pop("version") > VERSION:
                raise InputError(
                    "{path} comes from a newer release of SICAMS. Update SICAMS to open it.", path=path
                )
            if stored.pop("checksum") != _checksum(stored):
                raise ValueError("altered")
            index = Index(**stored)
            if not all(map(_PART_FILE.fullmatch, index.parts.values())) or "model" not in index.parts:
                raise ValueError("a part that is not the study's")
        except (KeyError, TypeError, ValueError) as error:
            raise InputError(
                "{path} is damaged or was edited. Restore the folder from a copy.", path=path
            ) from error
        return index


def _checksum(stored: dict[str, Any]) -> str:
    return hashlib.blake2b(json.dumps(stored, sort_keys=True).encode(), digest_size=8).hexdigest()
