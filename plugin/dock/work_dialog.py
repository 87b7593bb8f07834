"""The dialog for the work log. It checks an entry against the model before it takes it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import pandas as pd
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QCompleter,
    QDateTimeEdit,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QWidget,
)

from ...core.baseline.model import Model
from ...core.fieldwork import work_log
from ...core.fieldwork.work_log import Elements, Entry, checked
from ...core.support.errors import InputError
from ...processing_provider import display
from ...processing_provider.translation import tr, tr_later

_ACTIONS = {
    work_log.REPAIR: (tr_later("Repair"), tr_later("Pipe or zone"), ""),
    work_log.LEAK_FOUND: (tr_later("Leak found"), tr_later("Pipe or zone"), tr_later("Measured flow")),
    work_log.NOTHING_FOUND: (tr_later("Nothing found"), tr_later("Pipes searched"), tr_later("Also within")),
    work_log.VALVE_CLOSED: (tr_later("Valve closed"), tr_later("Valve, pipe or zone"), ""),
    work_log.VALVE_OPENED: (tr_later("Valve opened"), tr_later("Valve, pipe or zone"), ""),
    work_log.SETTING: (tr_later("Setting changed"), tr_later("Valve, pump or zone"), tr_later("New setting")),
    work_log.SENSOR_REPLACED: (tr_later("Logger replaced"), tr_later("Sensor"), ""),
    work_log.SENSOR_MOVED: (tr_later("Logger moved"), tr_later("Sensor"), tr_later("To node")),
    work_log.PLANNED_DRAW: (
        tr_later("Planned draw"),
        tr_later("Node, pipe or zone"),
        tr_later("Flow and duration"),
    ),
}
"""Each action's name, and what its element and its value are."""
_EXAMPLES = {
    work_log.LEAK_FOUND: "1.5 L/s",
    work_log.SENSOR_MOVED: "J12",
    work_log.NOTHING_FOUND: "200 m",
    work_log.SETTING: "35 m",
    work_log.PLANNED_DRAW: "5 L/s; 6 h",
}
_SEPARATOR = ";"
"""Between several elements. EPANET allows it in no id."""
_PICK = 2
"""The dialog's result while it stands aside for a click on the map."""


def ask_for_work(
    parent: QWidget,
    model: Model,
    time: pd.Timestamp,
    action: str,
    elements: list[str],
    any_action: bool,
    pick: Callable[[Model, bool], str],
) -> list[Entry]:
    """An entry for each element that the user names; none if the dialog is cancelled."""
    dialog = WorkDialog(parent, model, Entry(time, action, f"{_SEPARATOR} ".join(elements)))
    dialog.action.setEnabled(any_action)
    while dialog.exec() == _PICK:
        dialog.take_pick(pick(model, dialog.action.currentData() in work_log.SENSOR_WORK))
    dialog.deleteLater()
    return dialog.entries


class WorkDialog(QDialog):
    def __init__(self, parent: QWidget, model: Model, draft: Entry) -> None:
        super().__init__(parent, windowTitle=tr("Add to the work log"))
        self._model = model
        self.entries: list[Entry] = []
        self.action = QComboBox()
        for action, (name, _, _) in _ACTIONS.items():
            self.action.addItem(tr(name), action)
        self.action.setCurrentIndex(self.action.findData(draft.action))
        self.time = QDateTimeEdit(calendarPopup=True, displayFormat="yyyy-MM-dd HH:mm")
        self.time.setTimeSpec(Qt.TimeSpec.UTC)  # so that the computer's daylight saving forbids no time
        day, clock = draft.time.date(), QTime(draft.time.hour, draft.time.minute)
        self.time.setDateTime(QDateTime(QDate(day.year, day.month, day.day), clock, Qt.TimeSpec.UTC))
        self.time.setToolTip(tr("On the clock of the exports. 00:00 stands for any time on that day."))
        self.element, self.value, self.note = map(QLineEdit, (draft.element, draft.value, draft.note))
        self.cause, self.work_order = QLineEdit(), QLineEdit()
        self.element.setToolTip(tr("Separate several with semicolons."))
        self.element.setCursorPosition(0)
        self.pick = QPushButton(tr("Pick on the map"), autoDefault=False, clicked=lambda: self.done(_PICK))
        self.pick.setEnabled(not model.network.is_empty)
        self._picked: list[str] = []
        element = QHBoxLayout()
        element.addWidget(self.element, 1)
        element.addWidget(self.pick)
        self.problem = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel, accepted=self.accept, rejected=self.reject)

        self._labels = QLabel(), QLabel()
        form = QFormLayout(self)
        form.addRow(tr("Action"), self.action)
        form.addRow(tr("Time"), self.time)
        form.addRow(self._labels[0], element)
        form.addRow(self._labels[1], self.value)
        cause_label, order_label = QLabel(tr("Cause")), QLabel(tr("Work order"))
        self._of_a_find = (cause_label, self.cause, order_label, self.work_order)
        form.addRow(cause_label, self.cause)
        form.addRow(order_label, self.work_order)
        form.addRow(tr("Note"), self.note)
        form.addRow(self.problem)
        form.addRow(buttons)
        self.setMinimumWidth(40 * self.fontMetrics().height())
        self.action.currentIndexChanged.connect(self._show_action)
        self._show_action()

    def take_pick(self, name: str) -> None:
        """It replaces the suggestion. Pipes that were searched add up."""
        if name:
            earlier = self._picked if self.action.currentData() == work_log.NOTHING_FOUND else []
            self._picked = list(dict.fromkeys([*earlier, name]))
            self.element.setText(f"{_SEPARATOR} ".join(self._picked))

    def accept(self) -> None:
        time = pd.Timestamp(self.time.dateTime().toString("yyyy-MM-dd HH:mm"))
        value, cause, order = (
            "" if box.isHidden() else box.text().strip() for box in (self.value, self.cause, self.work_order)
        )
        entry = Entry(time, self.action.currentData(), "", value, self.note.text(), cause, order)
        names = [name.strip() for name in self.element.text().split(_SEPARATOR) if name.strip()]
        elements = Elements(self._model.network, self._model.sensors)
        try:
            self.entries = [checked(replace(entry, element=name), elements) for name in names or [""]]
        except InputError as error:
            self.problem.setText(display.message(str(error)))
            self.adjustSize()
        else:
            super().accept()

    def _show_action(self) -> None:
        action, network, sensors = self.action.currentData(), self._model.network, self._model.sensors
        _, element, value = _ACTIONS[action]
        self._labels[0].setText(tr(element))
        self._labels[1].setText(tr(value))
        for widget in (self._labels[1], self.value):
            widget.setVisible(bool(value))
        for widget in self._of_a_find:
            widget.setVisible(action in (work_log.LEAK_FOUND, work_log.REPAIR))
        self.value.setPlaceholderText(tr("For example {value}").format(value=_EXAMPLES.get(action, "")))
        if action in work_log.SENSOR_WORK:
            names = [sensor.name for sensor in sensors]
        else:
            nodes = network.node_ids if action == work_log.PLANNED_DRAW else ()
            names = [*sorted({sensor.zone for sensor in sensors}), *nodes, *network.link_ids]
        completer = QCompleter(names, self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.element.setCompleter(completer)
        self.problem.clear()
