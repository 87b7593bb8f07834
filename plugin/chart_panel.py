"""The zone's chart with its controls: zone, view, training period, known repairs and playback."""

from __future__ import annotations

import html
from datetime import datetime

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QAction,
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..core.baseline.model import Model
from ..core.durations import DAY_S, HOUR_S
from ..core.errors import InputError
from ..core.evaluation.inputs import read_known_leaks
from ..core.events import INFLOW
from ..core.inflow.leakage import MEASURED
from ..core.network.zone_facts import read_zone_repairs
from ..core.results.chart_scales import to_seconds
from ..core.results.wording import amount, duration, moment, zone_name
from .charts.zone_chart import ZoneChart
from .run_data import ListedEvent, RunData

_T2, _INFLOW, _NIGHT_FLOW = "t2", "inflow", "night_flow"


def tool_button(action: QAction) -> QToolButton:
    button = QToolButton(autoRaise=True, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setDefaultAction(action)
    return button


class ChartPanel(QWidget):
    training_asked = pyqtSignal(float, float)
    play_asked = pyqtSignal()
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project = project
        self.data: RunData | None = None
        self._can_retrain = False
        self.chart = ZoneChart()
        self.zone = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.view = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.view.setToolTip(self.tr("What the chart shows"))
        self.choose = self._action("mActionSelectRectangle.svg", self.tr("Training"))
        self.choose.setToolTip(self.tr("Drag on the chart to choose a quiet period to train on"))
        self.repairs = self._action("mActionOptions.svg", self.tr("Repairs"))
        self.repairs.setToolTip(
            self.tr("Lay a table of known repairs (pipe or zone, and date) over the chart")
        )
        self.play = self._action("propertyicons/temporal.svg", self.tr("Play"))
        self.play.setToolTip(self.tr("Play the field over the time in view, in the Temporal Controller"))
        self.choose.setCheckable(True)
        self.repairs.setCheckable(True)
        self.hint = QLabel()
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.train = QPushButton(self.tr("Train on it and run again"))

        top, bottom, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.zone)
        top.addWidget(self.view)
        top.addStretch()
        for action in (self.choose, self.repairs, self.play):
            top.addWidget(tool_button(action))
        bottom.addWidget(self.hint, 1)
        bottom.addWidget(self.train)
        bottom.addStrut(self.train.sizeHint().height())
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(top)
        layout.addWidget(self.chart)
        layout.addLayout(bottom)

        self.zone.currentIndexChanged.connect(self._show_zone)
        self.view.activated.connect(self._show_view)
        self.choose.toggled.connect(self._set_choosing)
        self.chart.period_chosen.connect(self._period_chosen)
        self.train.clicked.connect(self._ask_training)
        self.repairs.triggered.connect(self._toggle_repairs)
        self.play.triggered.connect(self.play_asked)

    def set_data(self, data: RunData | None, can_retrain: bool) -> None:
        self.data, self._can_retrain = None, can_retrain
        self.zone.clear()
        for zone in dict.fromkeys([*data.series, *data.days]) if data else ():
            self.zone.addItem(zone_name(zone), zone)
        self.data = data
        self.view.clear()
        self.play.setEnabled(bool(data and data.has_network))
        self.chart.cursor_s = None
        self.chart.show_placeholder(self.tr("The run's series are not in the project.") if data else "")
        self.choose.setChecked(False)
        self._set_choosing(False)
        self._show_zone()
        self._show_repairs()
        self.setEnabled(data is not None)

    def show_event(self, event: ListedEvent | None) -> None:
        """Turn to the event's zone and, if it is out of view, to its time."""
        self.chart.chosen_event = event
        self.chart.set_cursor(None)
        if event is None:
            return
        self.zone.setCurrentIndex(max(self.zone.findData(event.zone), 0))
        if event.method == INFLOW and self.view.currentData() == _T2:
            self.view.setCurrentIndex(max(self.view.findData(_INFLOW), 0))
            self._show_view()
        start_s, end_s = self.chart.view_s
        if not start_s <= event.reported_s <= end_s:
            room_s = max(event.reported_s - event.began_s, (end_s - start_s) / 2, DAY_S)
            self.chart.set_view(event.began_s - room_s, event.reported_s + room_s)

    def _action(self, icon: str, text: str) -> QAction:
        return QAction(QgsApplication.getThemeIcon(icon), text, self)

    def _show_zone(self) -> None:
        zone, view = self.zone.currentData(), self.view.currentData()
        if not self.data or zone is None:
            return
        self.view.clear()
        if zone in self.data.series:
            self.view.addItem(self.tr("T²"), _T2)
        if zone in self.data.days:
            self.view.addItem(self.tr("Inflow"), _INFLOW)
            self.view.addItem(self.tr("Night flow"), _NIGHT_FLOW)
        self.view.setCurrentIndex(max(self.view.findData(view), 0))
        self.chart.training_s = self.data.training_s(zone)
        self.chart.events = [event for event in self.data.events if event.zone == zone]
        self._show_view()
        self._show_repairs()

    def _show_view(self) -> None:
        zone, view = self.zone.currentData(), self.view.currentData()
        if self.data and view == _T2:
            self.chart.set_series(self.data.series[zone])
        elif self.data and view:
            self.chart.set_days(self.data.days[zone], of_nights=view == _NIGHT_FLOW)
        if not self.choose.isChecked():
            self._show_hint()

    def _show_hint(self) -> None:
        """Under a zone's days, its place in the ranking."""
        ranking = self.data.ranking if self.data and self.view.currentData() != _T2 else {}
        zone = ranking.get(self.zone.currentData())
        if zone is None:
            self.hint.setText(self.tr("Click a time to map it. Drag pans, the wheel zooms."))
        else:
            text = self.tr("Rank {} of {}: {} m³/d to recover, of {} lost").format(
                zone.rank, len(ranking), amount(zone.recoverable_m3d), amount(zone.leakage_m3d)
            )
            self.hint.setText(text + self.tr(" (night use assumed)") * (zone.night_use_basis != MEASURED))
        self.hint.setToolTip(f"<p>{html.escape(zone.note)}</p>" if zone and zone.note else "")

    def _set_choosing(self, choosing: bool) -> None:
        self.chart.choosing = choosing
        self.chart.setCursor(Qt.CursorShape.SplitHCursor if choosing else Qt.CursorShape.CrossCursor)
        if not choosing:
            self.chart.chosen_s = None
        self.chart.update()
        self.train.hide()
        if choosing:
            self.hint.setText(self.tr("Drag across a quiet period of a week or more."))
        else:
            self._show_hint()

    def _period_chosen(self, start_s: float, end_s: float) -> None:
        self.choose.setChecked(True)
        start_s, end_s = self.chart.chosen_s = (
            round(start_s / HOUR_S) * HOUR_S,
            round(end_s / HOUR_S) * HOUR_S,
        )
        self.hint.setText(f"{moment(start_s)} – {moment(end_s)} ({duration(end_s - start_s)})")
        self.train.setText(self.tr("Train on it") if self._can_retrain else self.tr("Train on it…"))
        self.train.show()

    def _ask_training(self) -> None:
        if self.chart.chosen_s:
            self.training_asked.emit(*self.chart.chosen_s)

    def _toggle_repairs(self, wanted: bool) -> None:
        kinds = self.tr("Tables (*.csv *.txt *.xlsx);;All files (*)")
        path = QFileDialog.getOpenFileName(self, self.tr("Known repairs"), "", kinds)[0] if wanted else ""
        self.set_repairs(path)

    def set_repairs(self, path: str) -> None:
        """Use this table of repairs, now and when the project is opened again; an empty path removes it."""
        self.project.writeEntry("sicams", "repairs", self.project.writePath(path) if path else "")
        self._show_repairs()

    def _show_repairs(self) -> None:
        stored, _ = self.project.readEntry("sicams", "repairs")
        self.chart.repairs = []
        self.repairs.setChecked(bool(stored))
        self.repairs.setEnabled(bool(self.data and self.data.model))
        if stored and self.data and self.data.model:
            try:
                repairs = _read_repairs(self.project.readPath(stored), self.data.model)
            except InputError as error:
                self.set_repairs("")
                self.failed.emit(str(error))
                return
            shown = self.zone.currentData()
            self.chart.repairs = sorted(
                (to_seconds(time), pipe) for zone, time, pipe in repairs if zone == shown
            )
        self.chart.update()


def _read_repairs(path: str, model: Model) -> list[tuple[str, datetime, str]]:
    """Each repair's zone, time and pipe."""
    network = model.network
    if network.is_empty:
        return [(*repair, "") for repair in read_zone_repairs(path, [one.zone for one in model.balances])]
    leaks = read_known_leaks(path, network)
    return [
        (network.link_zones[network.link_index[leak.link]], leak.end, leak.link) for leak in leaks if leak.end
    ]
