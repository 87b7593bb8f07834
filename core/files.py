"""Outputs that appear whole or not at all."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .durations import DAY_S
from .errors import InputError

_STAGE_PREFIX = ".sicams-partial-"
_ABANDONED_AFTER_S = DAY_S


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
    """
    folder = Path(folder).absolute()
    missing: list[Path] = []
    work = None
    try:
        missing = [parent for parent in (folder, *folder.parents) if not parent.exists()]
        folder.mkdir(parents=True, exist_ok=True)
        _remove_abandoned(folder)
        work = Path(tempfile.mkdtemp(prefix=_STAGE_PREFIX, dir=folder))
        (work / "new").mkdir()
        yield work / "new"
        _publish(work, folder)
        missing = []
    except OSError as error:
        raise InputError(
            f"Cannot write to {folder}: {error.strerror or error}. Check that the disk has room, that the "
            "folder may be written to, and that no other program has the output open."
        ) from error
    finally:
        if work is not None:
            shutil.rmtree(work, ignore_errors=True)
        for made in missing:
            with suppress(OSError):
                made.rmdir()


def _check_replaceable(target: Path) -> None:
    if os.path.exists(target) and not target.is_file():  # noqa: PTH110 - Path.exists raises on a bad name
        raise InputError(f"{target} is a folder or a device. Give the name of a file to write.")


def _remove_abandoned(folder: Path) -> None:
    """A killed run cannot remove its own hidden folder."""
    for work in folder.glob(f"{_STAGE_PREFIX}*"):
        with suppress(OSError):
            if time.time() - work.stat().st_mtime > _ABANDONED_AFTER_S:
                shutil.rmtree(work)


def _publish(work: Path, folder: Path) -> None:
    files = sorted(path for path in (work / "new").rglob("*") if path.is_file())
    targets = [folder / path.relative_to(work / "new") for path in files]
    for path, target in zip(files, targets):
        _check_replaceable(target)
        with path.open("r+b") as written:
            os.fsync(written.fileno())
    earlier = {}
    for number, target in enumerate(targets):
        if len(targets) > 1 and target.exists():
            earlier[target] = work / f"earlier-{number}"
            try:
                os.link(target, earlier[target])
            except OSError:  # FAT and some network shares have no hard links
                shutil.copy2(target, earlier[target])
    moved = []
    try:
        for path, target in zip(files, targets):
            target.parent.mkdir(parents=True, exist_ok=True)
            path.replace(target)
            moved.append(target)
    except BaseException:
        for target in moved:
            if target in earlier:
                earlier[target].replace(target)
            else:
                target.unlink()
        raise


_FORMULA = re.compile(r"'*(?:[\t\r\n]|\s*[=+\-@])")
_PLAIN_NUMBER = re.compile(r"[+-]?\d+(?:\.\d+)?")


def spreadsheet_safe(text: str) -> str:
    """Text for a CSV cell, with an apostrophe in front if a spreadsheet would run it as a formula."""
    return f"'{text}" if _FORMULA.match(text) and not _PLAIN_NUMBER.fullmatch(text) else text


def from_spreadsheet_safe(text: str) -> str:
    """Undo `spreadsheet_safe`."""
    return text[1:] if text.startswith("'") and spreadsheet_safe(text[1:]) == text else text
