"""Which exports a study has not read yet."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import InputError
from ..names import Names, listing
from ..network.sensors import kind_in_title
from ..parsing.sheets import Source, Table
from ..progress import Progress
from ..scada.matching import find_tag, without_period
from ..scada.sources import Found
from .exports import files_in, remember_folders, remembered_files, remembered_folders
from .store import Study

_BLOCK_BYTES = 2**20


@dataclass
class Delivery:
    new: list[Source | Found] = field(default_factory=list)
    """The one that was changed last comes last."""
    read_before: list[Found] = field(default_factory=list)
    gone: list[Path] = field(default_factory=list)
    """Remembered folders that are not there."""
    seen: set[str] = field(default_factory=set)
    """Digests of each file read, these included: of its content, and of its name, size and time."""


def take_delivery(
    study: Study, given: Sequence[Source], sensors: Sequence[str], progress: Progress
) -> Delivery:
    """With nothing given, the files of the remembered folders. A given folder takes their place."""
    delivery = Delivery(seen=set(study.read("exports").get("seen", ())))
    paths = [Path(source) for source in given if not isinstance(source, Table)]
    if missing := [path for path in paths if not path.exists()]:
        raise InputError(f"{missing[0]} does not exist. Check the path.")
    named, folders = [path for path in paths if not path.is_dir()], [path for path in paths if path.is_dir()]
    _settle_folders(study, folders, named, delivery, progress)
    if not given:
        remembered = remembered_folders(study)
        folders = [folder for folder in remembered if folder.is_dir()]
        delivery.gone = [folder for folder in remembered if folder not in folders]
    files = {path: False for folder in folders for path in files_in(folder, study)}
    files.update(dict.fromkeys(named, True))
    names, stamps = Names(sensors), {path: _stamp(path) for path in files}
    for path in sorted(files, key=lambda path: (stamps[path][0], path.name)):
        is_named, stamp = files[path], stamps[path][1]
        is_new = is_named or stamp not in delivery.seen
        if is_new:
            content = _content(path, names, sensors)
            # A file that was passed over in a folder is read when it is named, so that the user learns why.
            digest = f"named {content}" if is_named else content
            is_new = digest not in delivery.seen
            delivery.seen.update((content, digest, stamp))
        if is_new:
            delivery.new.append(path if is_named else Found(path))
        else:
            delivery.read_before.append(Found(path))
    delivery.new += [source for source in given if isinstance(source, Table)]
    return delivery


def _settle_folders(
    study: Study, folders: Sequence[Path], named: Sequence[Path], delivery: Delivery, progress: Progress
) -> None:
    before = remembered_folders(study)
    if folders:
        remember_folders(study, folders)
    elif named and not any(folder.is_dir() for folder in before):
        remember_folders(study, [path.parent for path in named])
        # What lies beside the chosen files now was left out on purpose. What comes later is new.
        delivery.seen.update(_stamp(found.path)[1] for found in remembered_files(study))
    elif all(folder.is_dir() for folder in before):
        remember_folders(study, before)  # as seen from where the study is now
    if (now := remembered_folders(study)) != before:
        progress.info(f"An update with no exports given will look for new ones in {listing(map(str, now))}.")


def remember_delivery(study: Study, delivery: Delivery) -> None:
    if delivery.seen != set(study.read("exports").get("seen", ())):
        study.write("exports", {"seen": sorted(delivery.seen)})


def tell_of_gone_folders(study: Study, delivery: Delivery, has_work: bool, progress: Progress) -> None:
    """An update with nowhere to look, and nothing else to do, must not pass for one with no news."""
    for folder in delivery.gone:
        message = (
            f"The study's export folder {folder} is not there. Connect its drive, or give the folder's new "
            "place (--scada), which the study then remembers."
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
    return InputError(f"Cannot read {path}: {error.strerror}. Check the path and its permissions.")
