"""The watch list and the audit, where a run's folder has them. A row names a place on the map."""

from __future__ import annotations

import csv
import html
from pathlib import Path

import pandas as pd
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QTabWidget, QTreeWidget, QTreeWidgetItem, QWidget

from ...core.events import SENSOR_FAULT
from ...core.results.schemas import form_field
from ...core.results.wording import KIND_NAMES
from ...core.support.errors import InputError
from ...core.support.messages import restored
from ...core.support.spreadsheets import from_spreadsheet_safe
from ...processing_provider import display
from ...processing_provider.translation import tr
from ..canvas.marks import Place

_WATCH_FILE, _AUDIT_FILE = "watchlist.csv", "audit.csv"
_ON_NODES = ("source_head",)
_ON_LINKS = ("valve_differs", "link_shut", "link_open", "roughness")


class SideLists(QTabWidget):
    """With neither file it shows the events alone, and no tabs."""

    place_asked = pyqtSignal(object)

    def __init__(self, events: QWidget) -> None:
        super().__init__(documentMode=True, tabBarAutoHide=True)
        self.addTab(events, tr("Events"))
        self.watch, self.audit = self._make_tree(), self._make_tree()

    def set_folder(self, folder: Path | None) -> None:
        shown = self.currentWidget()
        while self.count() > 1:
            self.removeTab(1)
        if folder and (folder / _WATCH_FILE).is_file():
            headings = [tr("Sure"), tr("Kind"), tr("Zone"), tr("Pipe"), tr("Start"), display.flow_unit()]
            rows = _rows(folder / _WATCH_FILE, "kind")
            self._fill(self.watch, tr("Watch list"), headings, list(map(_suspicion, rows)))
        if folder and (folder / _AUDIT_FILE).is_file():
            rows = sorted(_rows(folder / _AUDIT_FILE, "message"), key=lambda row: row["severity"] != "error")
            self._fill(self.audit, tr("Audit"), ["", tr("Element"), tr("Finding")], list(map(_finding, rows)))
        self.setCurrentIndex(max(self.indexOf(shown), 0))

    def _make_tree(self) -> QTreeWidget:
        tree = QTreeWidget(self, rootIsDecorated=False, allColumnsShowFocus=True, visible=False)
        for signal in (tree.itemClicked, tree.itemActivated):
            signal.connect(lambda row: self.place_asked.emit(row.data(0, Qt.ItemDataRole.UserRole)))
        return tree

    def _fill(
        self, tree: QTreeWidget, title: str, headings: list[str], rows: list[tuple[list[str], Place]]
    ) -> None:
        tree.clear()
        tree.setHeaderLabels(headings)
        for cells, place in rows:
            row = QTreeWidgetItem(tree, cells)
            row.setData(0, Qt.ItemDataRole.UserRole, place)
            for column in range(len(cells)):
                row.setToolTip(column, f"<p>{html.escape(place.story)}</p>" if place.story else "")
        tree.header().resizeSections(QHeaderView.ResizeMode.ResizeToContents)
        self.addTab(tree, f"{title} ({len(rows)})")


class _Cells(dict[str, str]):
    """A column that an older file lacks is empty."""

    def __missing__(self, name: str) -> str:
        return ""

    def message(self, name: str) -> str:
        return display.message(restored(self[name], self[form_field(name).name]))


def _rows(path: Path, needed: str) -> list[_Cells]:
    try:
        with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
            reader = csv.DictReader(file, restval="")
            rows, names = list(reader), reader.fieldnames or ()
    except (OSError, csv.Error):
        names = ()
    if needed not in names:
        raise InputError(tr("{path} cannot be read. Run the job again.").format(path=path))
    return [_Cells({name: from_spreadsheet_safe(row[name]) for name in names}) for row in rows]


def _suspicion(row: _Cells) -> tuple[list[str], Place]:
    at_sensor = row["kind"] == SENSOR_FAULT or (not row["link"] and row["method"] != "inflow")
    name = row["sensor" if at_sensor else "link"]
    began = pd.to_datetime(row["began"][:19], errors="coerce")
    flow_m3h, probability = pd.to_numeric([row["flow_m3h"], row["probability"]], errors="coerce")
    cells = [
        display.percent(probability),
        tr(KIND_NAMES.get(row["kind"], row["kind"])),
        row["zone"],
        name if at_sensor else row["pipe_id"] or name,
        "" if pd.isna(began) else display.date(began),
        display.flow_number(flow_m3h),
    ]
    table = "sensors" if at_sensor else "links"
    return cells, Place((name,), (table,), row["zone"], row.message("reason"))


def _finding(row: _Cells) -> tuple[list[str], Place]:
    names, text = (row["element"], row["other"]), row.message("message")
    first = "links" if row["finding"] in _ON_LINKS else "nodes" if row["finding"] in _ON_NODES else "sensors"
    cells = [tr("Error") if row["severity"] == "error" else tr("Note"), row["element"] or row["zone"], text]
    return cells, Place(names, (first, "sensors", "nodes", "links"), row["zone"], text)
