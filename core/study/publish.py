"""The files that people open. They follow from the stored parts, so one that cannot be replaced can wait."""

from __future__ import annotations

import json
import shutil
from collections.abc import Callable, Collection
from contextlib import AbstractContextManager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..audit.schemas import AUDIT_FILE
from ..baseline.model import Model
from ..events import Detection
from ..paper.run import with_open_leaks
from ..results.csv_file import write_csv
from ..results.geopackage import wkt_of
from ..results.write import (
    DAILY_FILES,
    EVENTS_FILE,
    LAYERS_FILE,
    RANKING_FILE,
    REPORT_FILE,
    SERIES_FILE,
    WATCHLIST_FILE,
    write_results,
)
from ..scada.quality import Quality
from ..support.errors import FileInUse, InputError
from ..support.files import whole_file, whole_files
from ..support.messages import Message
from ..support.progress import Progress
from ..support.spreadsheets import csv_bytes
from .books import for_results
from .crews import fieldwork_csv
from .findings import Findings
from .folder import CHANGES_FILE, DELIVERIES_FILE, FIELDWORK_FILE, MODEL_FILE
from .ledger import open_ledger
from .rows import row_times, stored_series, with_values
from .store import Study

if TYPE_CHECKING:
    from ..audit.run import Audit

Replacing = Callable[[Collection[Path]], AbstractContextManager[Any]]
"""Lets go of these files for the length of a block."""
_RESULT_FILES = (EVENTS_FILE, WATCHLIST_FILE, SERIES_FILE, *DAILY_FILES.values(), RANKING_FILE, LAYERS_FILE)


def keep_audit(study: Study, audit: Audit) -> None:
    """What training found wrong with the model, for the dock and audit.csv."""
    from ..audit.findings import findings_table  # it loads all of training, which a day's update spares

    with whole_file(study.new_path("audit")) as stage:
        write_csv(findings_table(audit.findings, audit.network.crs), stage)
    study.index.outdated.append(AUDIT_FILE)


def mark_outdated(study: Study, has_changed: bool, wants_report: bool) -> None:
    """Note which files this update must write. One that was deleted comes back, but for the report."""
    has_report = wants_report or (study.folder / REPORT_FILE).is_file()
    results = [*_RESULT_FILES, REPORT_FILE] if has_report else [*_RESULT_FILES]
    audit = [AUDIT_FILE] if study.has("audit") else []
    missing = [
        name
        for name in (*results, MODEL_FILE, DELIVERIES_FILE, FIELDWORK_FILE, *audit)
        if not (study.folder / name).exists()
    ]
    changed = results if has_changed else []
    study.index.outdated = sorted({*study.index.outdated, *missing, *changed, CHANGES_FILE})


def stage_outdated(
    study: Study,
    model: Model,
    findings: Findings,
    changes: dict[str, Any],
    quality: Quality | None,
    progress: Progress,
) -> Path:
    """Write the outdated files to a folder of their own, which it gives."""
    stage, outdated = study.scratch(), set(study.index.outdated)
    if outdated & {*_RESULT_FILES, REPORT_FILE}:
        times, report = row_times(study), REPORT_FILE in outdated
        series = with_open_leaks(stored_series(study, times), findings.events, times)
        events, watchlist = tuple(findings.events), tuple(findings.watchlist)
        detection = Detection(events, series, days=findings.days, watchlist=watchlist)
        readings = with_values(study, times, model.sensors) if report else times
        known, books = for_results(study, model, findings, progress)
        crs_wkt = _crs_wkt(study, known.network.crs)
        write_results(known, readings, detection, stage, quality, report, progress, books, crs_wkt)
    with whole_files(stage) as more:
        (more / CHANGES_FILE).write_bytes(json.dumps(changes, indent=1, ensure_ascii=False).encode())
        if MODEL_FILE in outdated:
            shutil.copyfile(study.path("model"), more / MODEL_FILE)
        if AUDIT_FILE in outdated:
            shutil.copyfile(study.path("audit"), more / AUDIT_FILE)
        if FIELDWORK_FILE in outdated:
            (more / FIELDWORK_FILE).write_bytes(csv_bytes(fieldwork_csv(study)))
        if DELIVERIES_FILE in outdated:
            (more / DELIVERIES_FILE).write_bytes(csv_bytes(open_ledger(study).csv()))
    return stage


def _crs_wkt(study: Study, crs: str) -> str:
    """Kept in the study, since loading PROJ takes longer than writing the layers."""
    if crs and crs not in study.index.crs_wkt:
        study.index.crs_wkt = {crs: wkt_of(crs)}
    return study.index.crs_wkt.get(crs, "")


def publish(study: Study, stage: Path, replacing: Replacing, progress: Progress) -> None:
    """Each file by itself, so that a table in Excel does not hold back the map. The rest stay outdated."""
    # A job that mails changes.json finds the tables that it speaks of.
    names = sorted({*study.index.outdated}, key=lambda name: name == CHANGES_FILE)
    with replacing([(study.folder / name).resolve() for name in names]):
        for name in names:
            path = study.folder / name
            try:
                with whole_file(path) as new:
                    shutil.move(stage / name, new)
                study.index.outdated = [other for other in study.index.outdated if other != name]
            except FileInUse:
                progress.warn(
                    Message(
                        "{path} is open in another program, or is read-only, and still shows the last "
                        "results. Nothing is lost: close it and update again.",
                        path=path,
                    )
                )
            except InputError as error:
                progress.warn(
                    Message("{error} Nothing is lost: the next update writes {name}.", error=error, name=name)
                )
