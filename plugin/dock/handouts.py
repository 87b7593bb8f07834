"""What leaves the desk: the crew sheets and the report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsSettings
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog

from ...core.results.write import REPORT_FILE
from ...core.support.errors import Cancelled, InputError
from ...core.support.spreadsheets import csv_text
from ...processing_provider.translation import tr
from .. import algorithm_calls, messages
from ..results.run_data import ListedEvent
from ..results.runs import Run

_SHEETS_FOLDER = "sicams/sheets_folder"


def sheet_parameters(run: Run, events: Sequence[ListedEvent], notes: Mapping[int, str]) -> dict[str, Any]:
    layers = {"EVENTS": "events", "SEARCH_PIPES": "search_pipes", "LINKS": "links"}
    ids = ", ".join(str(event.id) for event in events if event.search_pipes)
    return {name: run.layer_ids.get(table) for name, table in layers.items()} | {
        "EVENT_IDS": ids,
        "NOTES": _notes_file(notes),
    }


def _notes_file(notes: Mapping[int, str]) -> str | None:
    if not notes:
        return None
    path = Path(QgsProcessingUtils.generateTempFilename("notes.csv"))
    rows = ((str(event), " ".join(note.split())) for event, note in notes.items())
    path.write_text(csv_text(("event", "note"), rows), encoding="utf-8-sig")
    return str(path)


def print_crew_sheets(iface: QgisInterface, parameters: dict[str, Any]) -> None:
    """Ask where to save the sheets, write them, and open them."""
    if not parameters["EVENT_IDS"]:
        messages.warn(iface.messageBar(), tr("There is nothing to print: no such event has pipes to search."))
        return
    if not parameters["LINKS"]:
        algorithm_calls.open_dialog("crewsheets", parameters)
        return
    suggestion = Path(QgsSettings().value(_SHEETS_FOLDER, str(Path.home()))) / "crew-sheets.pdf"
    path, _ = QFileDialog.getSaveFileName(
        iface.mainWindow(), tr("Save crew sheets"), str(suggestion), "PDF (*.pdf)"
    )
    if not path:
        return
    path = path if path.lower().endswith(".pdf") else f"{path}.pdf"
    QgsSettings().setValue(_SHEETS_FOLDER, str(Path(path).parent))
    try:
        algorithm_calls.run_and_wait(iface.mainWindow(), "crewsheets", {**parameters, "OUTPUT": path})
    except InputError as error:
        messages.warn(iface.messageBar(), str(error))
    except Cancelled:
        return
    else:
        messages.tell(iface.messageBar(), tr("The crew sheets are in {path}").format(path=path))
        QDesktopServices.openUrl(QUrl.fromLocalFile(path))


def open_report(iface: QgisInterface, run: Run | None) -> None:
    if run and run.folder and (run.folder / REPORT_FILE).is_file():
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(run.folder / REPORT_FILE)))
    else:
        messages.warn(iface.messageBar(), tr("This run has no report. Find leaks writes one."))
