"""The ways in which work reaches a study's log from the dock: a dialog, a mark, and a crew's file."""

from __future__ import annotations

from pathlib import Path

import pandas as pd
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QWidget

from ...core.baseline.model import Model
from ...core.fieldwork.work_log import NOTHING_FOUND, PLANNED_DRAW
from ...core.results.presentation import reports_in
from ...core.study import notes
from ...core.study.crew_file import read_crew_file
from ...core.study.crew_returns import LOGGED, keep_photos, returns_of
from ...core.study.folder import LOG_FILE
from ...core.study.standing import time_of_work
from ...core.support.errors import InputError
from ...processing_provider import display
from ...processing_provider.translation import tr
from .. import messages
from ..canvas.picks import MapPicks
from ..results.notebook import Notebook
from ..results.run_data import ListedEvent
from .buttons import themed_action, tool_button
from .study_updates import StudyUpdates
from .work_dialog import ask_for_work


class WorkActions(QObject):
    marked = pyqtSignal()
    failed = pyqtSignal(object)

    def __init__(self, desk: QWidget, updates: StudyUpdates, bar: QgsMessageBar, picks: MapPicks) -> None:
        super().__init__(desk)
        self._desk, self._updates, self._bar = desk, updates, bar
        self._picks = picks
        self.model: Model | None = None
        self.notebook: Notebook | None = None
        tip = tr("Tell the study of a repair, a search, a valve, a new logger or a planned draw")
        action = themed_action(self, "mActionEditTable.svg", tr("Work log…"), tip)
        action.triggered.connect(lambda: self._log(PLANNED_DRAW, []))
        more = QMenu(desk)
        more.addAction(tr("Read a crew's GeoPackage…"), self._choose_crew_file)
        more.addAction(tr("Open the whole log"), self._open_log)
        self.button = tool_button(action, more)

    def mark_work(self, event: ListedEvent, status: str) -> None:
        """Ask when and where it was, since the likeliest pipe is only a guess."""
        action = LOGGED[status]
        searched = list(event.search_pipes) if action == NOTHING_FOUND else []
        self._log(action, searched or [event.link or event.zone], (event, status))

    def read_crew_file(self, path: Path) -> None:
        if (notebook := self.notebook) is None:
            return
        study, events = notebook.study, [event.as_known() for event in notebook.events]
        try:
            log = notes.read_log(study) if study else []
            with reports_in(display.presentation()):
                returns = returns_of(read_crew_file(path), events, notebook.histories, log, notebook.last_s)
            entries = notes.add_to_log(study, returns.entries) if study else 0
            if study:
                keep_photos(study, returns)
            for mark in returns.marks:
                event = next(event for event in notebook.events if event.id == mark.event)
                notebook.mark(event, mark.status, mark.note, mark.time)
        except InputError as error:
            self.failed.emit(str(error))
            return
        self.marked.emit()
        if entries:
            self._updates.apply_log()
        text = tr("New marks: {marks}. New entries in the work log: {entries}.")
        messages.announce(self._bar, text.format(marks=len(returns.marks), entries=entries))
        for warning in returns.warnings:
            self.failed.emit(warning)

    def _log(self, action: str, elements: list[str], mark: tuple[ListedEvent, str] | None = None) -> None:
        """The mark is made only once its work is in the log."""
        folder, notebook = self._updates.study(), self.notebook
        if folder is None or notebook is None:
            return
        if self.model is None:
            self.failed.emit(tr("The study's model cannot be read. Press Update to restore it."))
            return
        time = time_of_work(pd.Timestamp.now(), notebook.last_s)
        entries = ask_for_work(self._desk, self.model, time, action, elements, mark is None, self._pick)
        if not entries:
            return
        try:
            notes.add_to_log(folder, entries)
            if mark:
                event, status = mark
                notebook.mark(event, status, entries[0].note or notebook.note(event))
        except InputError as error:
            self.failed.emit(str(error))
            return
        self.marked.emit()
        self._updates.apply_log()

    def _pick(self, model: Model, sensor: bool) -> str:
        text = (
            tr("Click the sensor on the map. Esc goes back.")
            if sensor
            else tr("Click the pipe on the map. Esc goes back.")
        )
        messages.announce(self._bar, text)
        name = self._picks.pick_element(model, sensor)
        messages.withdraw(self._bar)
        return name

    def _choose_crew_file(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self._desk, tr("A crew's findings"), "", "GeoPackage (*.gpkg)")
        if path:
            self.read_crew_file(Path(path))

    def _open_log(self) -> None:
        if (folder := self._updates.study()) is None:
            return
        if (folder / LOG_FILE).is_file():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(folder / LOG_FILE)))
        else:
            messages.tell(self._bar, tr("The work log is empty."))
