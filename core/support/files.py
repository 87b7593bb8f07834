"""Outputs that appear whole or not at all."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from . import databases
from .durations import DAY_S
from .errors import FileInUse, InputError
from .messages import Message

_STAGE_PREFIX, _KEPT_PREFIX = ".sicams-partial-", "unsaved-results-"
_ABANDONED_AFTER_S = DAY_S
_PAUSES_S = (0.1, 0.3, 0.8)
"""Between tries to replace a file. A virus scanner or an indexer holds one only for a moment."""
_IN_USE = (errno.EACCES, errno.EPERM, errno.EBUSY, errno.ETXTBSY)


@contextmanager
def whole_file(path: str | Path) -> Iterator[Path]:
    """Yield a path to write to, which replaces `path` only if the block ends well."""
    path = Path(path).resolve()  # writes through a link, as opening it would
    _check_replaceable(path)
    with whole_files(path.parent) as stage:
        yield stage / path.name


@contextmanager
def whole_files(folder: str | Path) -> Iterator[Path]:
    """Yield an empty folder, whose files move into `folder` only if the block ends well.

    Other files in `folder` stay. If one file cannot be put in place, those already moved are taken back.
    If that is because it is open elsewhere, the new files are kept beside them, and `FileInUse` says where.
    A GeoPackage that QGIS only shows is no obstacle.
    """
    folder = Path(folder).absolute()
    missing: list[Path] = []
    try:
        missing = [parent for parent in (folder, *folder.parents) if not parent.exists()]
        folder.mkdir(parents=True, exist_ok=True)
        _remove_abandoned(folder)
        with scratch_folder(folder) as work:
            (work / "new").mkdir()
            try:
                yield work / "new"
            except FileInUse as error:  # in another folder of the same run
                if not any((work / "new").iterdir()):
                    raise
                kept = _keep(work / "new", folder)
                raise FileInUse(
                    Message(
                        "{error} The files for {folder} are kept in {kept}.",
                        error=error,
                        folder=folder,
                        kept=kept,
                    )
                ) from error
            _publish(work / "new", folder, work)
        missing = []
    except OSError as error:
        raise InputError(
            "Cannot write to {folder}: {strerror}. Check that the disk has room and that the folder may be "
            "written to.",
            folder=folder,
            strerror=error.strerror or error,
        ) from error
    finally:
        for made in missing:
            with suppress(OSError):
                made.rmdir()


@contextmanager
def scratch_folder(parent: Path, mode: int = 0o777) -> Iterator[Path]:
    """A new folder, removed after the block. By default it has the permissions of any other in `parent`.

    On Windows, `tempfile` makes files that only their owner can read, and tries for ever if it may not write.
    """
    folder = parent / f"{_STAGE_PREFIX}{secrets.token_hex(4)}"
    folder.mkdir(mode)
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _check_replaceable(target: Path) -> None:
    if os.path.exists(target) and not target.is_file():  # noqa: PTH110 - Path.exists raises on a bad name
        raise InputError("{target} is a folder or a device. Give the name of a file to write.", target=target)


def half_written(folder: Path) -> list[Path]:
    """The hidden folders of runs that are writing there, or that were killed while they did."""
    return list(folder.glob(f"{_STAGE_PREFIX}*"))


def _remove_abandoned(folder: Path) -> None:
    """A killed run cannot remove its own hidden folder."""
    for work in half_written(folder):
        with suppress(OSError):
            if time.time() - work.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(work)


def _publish(stage: Path, folder: Path, work: Path) -> None:
    names = sorted(path.relative_to(stage) for path in stage.rglob("*") if path.is_file())
    for name in names:
        _check_replaceable(folder / name)
        with (stage / name).open("r+b") as written:
            os.fsync(written.fileno())
    in_use = _put_all(names, stage, folder, work)
    for pause_s in _PAUSES_S:
        if in_use:
            time.sleep(pause_s)
            in_use = _put_all(names, stage, folder, work)
    _remove_superseded(names, folder)
    if in_use:
        kept = _keep(stage, folder)
        raise FileInUse(
            Message(
                "Close {items} in {folder}: it is open in another program, such as Excel or QGIS, or is "
                "read-only. Nothing there was replaced, and the new files are kept in {kept}. Move them all "
                "up one folder, or run the job again.",
                items=", ".join(map(str, in_use)),
                folder=folder,
                kept=kept,
            )
        )


def _keep(stage: Path, folder: Path) -> Path:
    return stage.rename(folder / f"{_KEPT_PREFIX}{time.strftime('%Y%m%d-%H%M')}-{secrets.token_hex(2)}")


def _put_all(names: list[Path], stage: Path, folder: Path, work: Path) -> list[Path]:
    """Move all files or none. Gives the names of those that are in use."""
    is_open = {name: _is_open(folder / name) for name in names}
    in_use = [name for name in names if is_open[name] and not databases.is_database(folder / name)]
    if in_use:
        return in_use
    with scratch_folder(work) as spare, ExitStack() as undo:
        # Open databases come last, as they are the dearest to take back.
        for number, name in enumerate(sorted(names, key=is_open.__getitem__)):
            put = _rewrite if is_open[name] else _replace
            try:
                undo.callback(put(stage / name, folder / name, spare / str(number)))
            except OSError as error:
                if error.errno not in _IN_USE:
                    raise
                in_use.append(name)
        if not in_use:
            undo.pop_all()
    return in_use


def _is_open(target: Path) -> bool:
    """Windows will not rename a file that a program has open. Elsewhere only a database shows it."""
    try:
        os.rename(target, target)  # noqa: PTH104
    except OSError as error:
        return error.errno in _IN_USE
    return databases.has_journal(target) and databases.is_database(target)


def _replace(new: Path, target: Path, earlier: Path) -> Callable[[], object]:
    """Gives the way to take it back."""
    if target.exists():
        try:
            os.link(target, earlier)
        except OSError:  # FAT and some network shares have no hard links
            shutil.copyfile(target, earlier)
    target.parent.mkdir(parents=True, exist_ok=True)
    databases.remove_journal(target)
    new.replace(target)

    def take_back() -> None:
        target.replace(new)
        if earlier.exists():
            earlier.replace(target)

    return take_back


def _rewrite(new: Path, target: Path, earlier: Path) -> Callable[[], object]:
    """As `_replace`, for a database that another program has open."""
    databases.copy(target, earlier)
    databases.copy(new, target)
    return partial(databases.copy, earlier, target)


def _remove_superseded(names: list[Path], folder: Path) -> None:
    """Files kept from an earlier run must not be taken for newer than these."""
    for kept in folder.glob(f"{_KEPT_PREFIX}*"):
        for name in names:
            with suppress(OSError):
                (kept / name).unlink()
        if not any(path.is_file() for path in kept.rglob("*")):
            shutil.rmtree(kept, ignore_errors=True)
