"""The events by water lost, and the mark on the chosen one."""

from __future__ import annotations

import html
import math
from collections.abc import Sequence

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLineEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..core.errors import InputError
from ..core.events import LEAK_KINDS
from ..core.results.palette import KIND_COLOURS
from ..core.results.wording import DEFAULT_PRICE_PER_M3, KIND_NAMES, amount, duration
from .marks import SETTLED, STATUSES, Mark, match_marks, read_marks, set_mark
from .run_data import ListedEvent

_ID, _KIND, _ZONE, _AGE, _FLOW, _LOST, _COST, _STATUS = range(8)
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _Row(QTreeWidgetItem):
    """Sorts by value, not by text, with unknown values lowest."""

    def __init__(self, event: ListedEvent) -> None:
        super().__init__()
        self.event = event
        self.keys: dict[int, float | str] = {}

    def put(self, column: int, text: str, value: float | None = None) -> None:
        self.keys[column] = text if value is None else (-math.inf if math.isnan(value) else value)
        self.setText(column, text)
        if value is not None:
            self.setData(column, Qt.ItemDataRole.TextAlignmentRole, int(_RIGHT))

    def __lt__(self, other: _Row) -> bool:
        column = self.treeWidget().sortColumn()
        return (self.keys[column], -self.event.id) < (other.keys[column], -other.event.id)


class EventList(QWidget):
    chosen = pyqtSignal(object)
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project = project
        self.events: Sequence[ListedEvent] = ()
        self.marks: dict[int, Mark] = {}
        self.current: ListedEvent | None = None

        self.summary = QLabel()
        self.price = QDoubleSpinBox(suffix=self.tr(" per m³"), maximum=1e6, singleStep=0.1)
        self.price.setToolTip(self.tr("The price of water, in your currency, for the Cost column"))
        self.price.setKeyboardTracking(False)
        self.tree = self._make_tree()
        self.status = QComboBox()
        self.status.addItem(self.tr("Not marked"), "")
        for status, name in STATUSES.items():
            self.status.addItem(self.tr(name), status)
        self.status.setToolTip(
            self.tr("Marks are saved with the project, and follow the event into later runs")
        )
        self.note = QLineEdit(placeholderText=self.tr("Note"))

        top, bottom, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.summary, 1)
        top.addWidget(self.price)
        bottom.addWidget(self.status)
        bottom.addWidget(self.note, 1)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(top)
        layout.addWidget(self.tree)
        layout.addLayout(bottom)

        self.tree.itemSelectionChanged.connect(self._selection_changed)
        self.tree.itemDoubleClicked.connect(self._selection_changed)
        self.status.activated.connect(self._save_mark)
        # Each keystroke is kept, so that saving the project in mid-sentence loses nothing.
        self.note.textEdited.connect(self._save_mark)
        self.price.valueChanged.connect(self._save_price)

    def set_events(self, events: Sequence[ListedEvent], by_zone: bool = False) -> None:
        """`by_zone` shows each event's zone, for a run that has no pipes to show it on."""
        self.tree.setColumnHidden(_ZONE, not by_zone)
        self.events, self.current = events, None
        with QSignalBlocker(self.price):
            self.price.setValue(self.project.readDoubleEntry("sicams", "price", DEFAULT_PRICE_PER_M3)[0])
        try:
            self.marks = match_marks(read_marks(self.project), events)
        except InputError as error:
            self.marks = {}
            self.failed.emit(str(error))
        rows = [_Row(event) for event in events]
        for row in rows:
            self._fill(row)
        with QSignalBlocker(self.tree):
            self.tree.clear()
            self.tree.addTopLevelItems(rows)
        self.tree.header().resizeSections(QHeaderView.ResizeMode.ResizeToContents)
        self._show_summary()
        self._show_mark()

    def choose(self, event_id: int) -> None:
        for row in self._rows():
            if row.event.id == event_id:
                self.tree.setCurrentItem(row)

    def unsettled(self) -> list[ListedEvent]:
        """The open events that are marked neither repaired nor false, in the list's order."""
        return [
            row.event for row in self._rows() if row.event.is_open and self._status(row.event) not in SETTLED
        ]

    def wanted_width(self) -> int:
        """With room for a scroll bar and the longest status."""
        columns = sum(self.tree.header().sectionSize(column) for column in range(_STATUS))
        return columns + self.fontMetrics().horizontalAdvance(STATUSES["confirmed"]) + 24

    def _make_tree(self) -> QTreeWidget:
        tree = QTreeWidget(rootIsDecorated=False, uniformRowHeights=True, allColumnsShowFocus=True)
        labels = ("#", "Kind", "Zone", "Age", "m³/h", "Lost m³", "Cost", "Status")
        tree.setHeaderLabels([self.tr(label) for label in labels])
        tree.headerItem().setToolTip(_AGE, self.tr("From its start to its end, or to the last reading"))
        tree.headerItem().setToolTip(_FLOW, self.tr("Estimated flow"))
        tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        tree.header().setMinimumSectionSize(self.fontMetrics().height())
        tree.setSortingEnabled(True)
        tree.header().setSortIndicatorShown(False)  # Qt keeps room for it in every column
        tree.sortByColumn(_LOST, Qt.SortOrder.DescendingOrder)
        tree.setAccessibleName(self.tr("Events"))
        return tree

    def _rows(self) -> list[_Row]:
        return [self.tree.topLevelItem(index) for index in range(self.tree.topLevelItemCount())]

    def _status(self, event: ListedEvent) -> str:
        return self.marks[event.id].status if event.id in self.marks else ""

    def _fill(self, row: _Row) -> None:
        event = row.event
        age_s, cost = event.until_s - event.began_s, event.lost_m3 * self.price.value()
        note = self.marks[event.id].note if event.id in self.marks else ""
        status = STATUSES.get(self._status(event)) or ("Open" if event.is_open else "Ended")
        row.put(_ID, str(event.id), event.id)
        row.put(_KIND, KIND_NAMES.get(event.kind, event.kind))
        row.put(_ZONE, event.zone)
        row.put(_AGE, duration(age_s), age_s)
        row.put(_FLOW, amount(event.flow_m3h), event.flow_m3h)
        row.put(_LOST, amount(event.lost_m3), event.lost_m3)
        row.put(_COST, amount(cost), cost)
        row.put(_STATUS, self.tr(status) + (" …" if note else ""))
        row.setIcon(_KIND, _dot(QColor(KIND_COLOURS.get(event.kind, "grey")), event.is_open))
        row.setToolTip(_KIND, f"<p>{html.escape(event.reason)}</p>")
        row.setToolTip(_STATUS, f"<p>{html.escape(note)}</p>" if note else "")

    def _show_summary(self) -> None:
        leaks = [event for event in self.unsettled() if event.kind in LEAK_KINDS]
        flow_m3h = sum(event.flow_m3h for event in leaks if not math.isnan(event.flow_m3h))
        text = (
            self.tr("1 open leak") if len(leaks) == 1 else self.tr("{} open leaks").format(len(leaks) or "No")
        )
        losing = self.tr(", losing {} m³/h").format(amount(flow_m3h)) if flow_m3h else ""
        self.summary.setText(f"<b>{text}</b>{losing}")

    def _show_mark(self) -> None:
        mark = self.marks.get(self.current.id) if self.current else None
        self.status.setCurrentIndex(self.status.findData(mark.status if mark else ""))
        self.note.setText(mark.note if mark else "")
        for editor in (self.status, self.note):
            editor.setEnabled(self.current is not None)

    def _selection_changed(self) -> None:
        rows = self.tree.selectedItems()
        self.current = rows[0].event if rows else None
        self._show_mark()
        self.chosen.emit(self.current)

    def _save_mark(self) -> None:
        if self.current is None:
            return
        try:
            set_mark(self.project, self.events, self.current, self.status.currentData(), self.note.text())
        except InputError as error:
            self._show_mark()
            self.failed.emit(str(error))
            return
        self.marks = match_marks(read_marks(self.project), self.events)
        self._refill(self.tree.selectedItems())

    def _save_price(self, price: float) -> None:
        self.project.writeEntryDouble("sicams", "price", price)
        self._refill(self._rows())

    def _refill(self, rows: Sequence[_Row]) -> None:
        for row in rows:
            self._fill(row)
        self._show_summary()


def _dot(colour: QColor, filled: bool) -> QIcon:
    """The kind's colour on the map: a disc while the event is open, a ring once it has ended."""
    picture = QPixmap(32, 32)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        outline = painter.pen()
        outline.setColor(colour)
        outline.setWidth(4)
        painter.setPen(outline)
        if filled:
            painter.setBrush(colour)
        painter.drawEllipse(7, 7, 18, 18)
    return QIcon(picture)
