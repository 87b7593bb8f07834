"""Which exports a study has not read yet."""

from __future__ import annotations

import hashlib
import os
import time
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..network.sensors import kind_in_title
from ..parsing.sheets import Source, Table
from ..scada.matching import find_tag, without_period
from ..scada.sources import Found
from ..support.errors import InputError
from ..support.messages import Message
from ..support.names import Names, listing
from ..support.progress import Progress
from .exports import files_in, remember_folders, remembered_files, remembered_folders
from .ledger import Ledger, Origin, Record
from .store import Study

_BLOCK_BYTES = 2**20


@dataclass
class Delivery:
    new: list[Source | Found] = field(default_factory=list)
    """What must be read."""
    origins: dict[Path | Table, Origin] = field(default_factory=dict)
    """Of those, and of the ones given `again`. The one that was changed last comes last."""
    again: dict[Path | Table, list[Record]] = field(default_factory=dict)
    """Files that the study holds as they are."""
    read_before: list[Found] = field(default_factory=list)
    gone: list[Path] = field(default_factory=list)
    """Remembered folders that are not there."""

    @property
    def written_s(self) -> float:
        """When the newest of its files was written; now, if a table or no file is among them."""
        if not self.origins or any(isinstance(source, Table) for source in self.origins):
            return time.time()
        return min(time.time(), max(_stamp(Path(origin.path))[0] for origin in self.origins.values()) / 1e9)

    def add_tables(self, tables: Iterable[Table]) -> None:
        for table in tables:
            self.new.append(table)
            self.origins[table] = Origin(table.name)


def take_delivery(
    ledger: Ledger, given: Sequence[Source], sensors: Sequence[str], progress: Progress
) -> Delivery:
    """With nothing given, the files of the remembered folders. A given folder takes their place.

    A file that is named always counts, and so does one that was put into its folder again.
    """
    study, delivery = ledger.study, Delivery()
    paths = [Path(source) for source in given if not isinstance(source, Table)]
    if missing := [path for path in paths if not path.exists()]:
        raise InputError("{missing} does not exist. Check the path.", missing=missing[0])
    named, folders = [path for path in paths if not path.is_dir()], [path for path in paths if path.is_dir()]
    _settle_folders(ledger, folders, named, progress)
    if not given:
        remembered = remembered_folders(study)
        folders = [folder for folder in remembered if folder.is_dir()]
        delivery.gone = [folder for folder in remembered if folder not in folders]
    files = {path: False for folder in folders for path in files_in(folder, study)}
    files.update(dict.fromkeys(named, True))
    names, stamps = Names(sensors), {path: _stamp(path) for path in files}
    # Copying a whole folder gives each file a new time, and delivers none of them again.
    was_copied = not any(stamps[path][1] in ledger.seen for path, is_named in files.items() if not is_named)
    by_name: dict[str, list[Record]] = {}
    for record in ledger.records:
        by_name.setdefault(record.name, []).append(record)
    for path in sorted(files, key=lambda path: (stamps[path][0], path.name)):
        is_named, stamp, namesakes = files[path], stamps[path][1], by_name.get(path.name, [])
        was_replaced = any(
            namesake.stamp == stamp and namesake.digest != namesakes[-1].digest for namesake in namesakes
        )
        is_put_back = was_replaced and len({namesake.path for namesake in namesakes}) == 1
        if not is_named and stamp in ledger.seen and not is_put_back:
            delivery.read_before.append(Found(path))
            continue
        origin, content = origin_of(path), _content(path, names, sensors)
        is_known = content in ledger.seen
        ledger.seen.update((content, stamp))
        same = [namesake for namesake in namesakes if namesake.digest == origin.digest]
        is_copy = was_copied and is_known and (not namesakes or namesakes[-1] in same)
        if not is_named and (is_copy or origin.digest in ledger.forgotten):
            delivery.read_before.append(Found(path))
            continue
        ledger.forgotten.discard(origin.digest)
        delivery.origins[path], same = origin, [record for record in same if record.path == origin.path]
        if is_known and same and not any(record.cause for record in same):
            delivery.again[path] = same
        else:
            delivery.new.append(path if is_named else Found(path))
    delivery.add_tables(source for source in given if isinstance(source, Table))
    return delivery


def origin_of(path: Path) -> Origin:
    return Origin(str(path.resolve()), file_digest(path), _stamp(path)[1])


def _settle_folders(
    ledger: Ledger, folders: Sequence[Path], named: Sequence[Path], progress: Progress
) -> None:
    study = ledger.study
    before = remembered_folders(study)
    if folders:
        remember_folders(study, folders)
    elif named and not any(folder.is_dir() for folder in before):
        remember_folders(study, [path.parent for path in named])
        # What lies beside the chosen files now was left out on purpose. What comes later is new.
        ledger.seen.update(_stamp(found.path)[1] for found in remembered_files(study))
    elif all(folder.is_dir() for folder in before):
        remember_folders(study, before)  # as seen from where the study is now
    if (after := remembered_folders(study)) != before:
        progress.info(
            Message(
                "An update with no exports given will look for new ones in {names}.",
                names=listing(map(str, after)),
            )
        )


def tell_of_gone_folders(study: Study, delivery: Delivery, has_work: bool, progress: Progress) -> None:
    """An update with nowhere to look, and nothing else to do, must not pass for one with no news."""
    for folder in delivery.gone:
        message = Message(
            "The study's export folder {folder} is not there. Connect its drive, or give the folder's new "
            "place (--scada), which the study then remembers.",
            folder=folder,
        )
        if not has_work and len(delivery.gone) == len(study.index.export_folders):
            raise InputError(message)
        progress.warn(message)


def file_digest(path: Path, prefix: str = "") -> str:
    digest = hashlib.blake2b(os.fsencode(prefix), digest_size=8)
    try:
        with path.open("rb") as file:
            while block := file.read(_BLOCK_BYTES):
                digest.update(block)
    except OSError as error:
        raise _unreadable(path, error) from error
    return digest.hexdigest()


def _content(path: Path, names: Names, sensors: Sequence[str]) -> str:
    """A copy is the same export, unless its name says what was measured or it is read for other sensors."""
    title = path.name.rsplit(".", 1 + path.name.lower().endswith(".gz"))[0]
    label = find_tag(names, title)
    measured = label.tag if label else kind_in_title(without_period(title))
    return file_digest(path, "/".join([measured, *sorted(sensors)]))


def _stamp(path: Path) -> tuple[int, str]:
    """When a file was changed, and a digest by which it is known without being opened."""
    try:
        status = path.stat()
    except OSError as error:
        raise _unreadable(path, error) from error
    text = f"{path.name}/{status.st_size}/{status.st_mtime_ns}"
    return status.st_mtime_ns, hashlib.blake2b(os.fsencode(text), digest_size=8).hexdigest()


def _unreadable(path: Path, error: OSError) -> InputError:
    return InputError(
        "Cannot read {path}: {strerror}. Check the path and its permissions.",
        path=path,
        strerror=error.strerror,
    )
