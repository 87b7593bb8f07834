"""The T² chart with its controls: zone, training period, known repairs and playback."""

from __future__ import annotations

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

from ..core.durations import DAY_S, HOUR_S
from ..core.errors import InputError
from ..core.evaluation.inputs import read_known_leaks
from ..core.results.chart_scales import to_seconds
from ..core.results.wording import duration, moment, zone_name
from .charts.t2_chart import T2Chart
from .run_data import ListedEvent, RunData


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
        self.chart = T2Chart()
        self.zone = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.choose = self._action("mActionSelectRectangle.svg", self.tr("Training"))
        self.choose.setToolTip(self.tr("Drag on the chart to choose a quiet period to train on"))
        self.repairs = self._action("mActionOptions.svg", self.tr("Repairs"))
        self.repairs.setToolTip(self.tr("Lay a table of known repairs (pipe and date) over the chart"))
        self.play = self._action("propertyicons/temporal.svg", self.tr("Play"))
        self.play.setToolTip(self.tr("Play the field over the time in view, in the Temporal Controller"))
        self.choose.setCheckable(True)
        self.repairs.setCheckable(True)
        self.hint = QLabel()
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.train = QPushButton(self.tr("Train on it and run again"))

        top, bottom, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.zone)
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
        self.choose.toggled.connect(self._set_choosing)
        self.chart.period_chosen.connect(self._period_chosen)
        self.train.clicked.connect(self._ask_training)
        self.repairs.triggered.connect(self._toggle_repairs)
        self.play.triggered.connect(self.play_asked)

    def set_data(self, data: RunData | None, can_retrain: bool) -> None:
        self.data, self._can_retrain = None, can_retrain
        self.zone.clear()
        for zone in data.series if data else ():
            self.zone.addItem(zone_name(zone), zone)
        self.data = data
        self.chart.cursor_s = None
        self.chart.show_placeholder(self.tr("The run's T² series is not in the project.") if data else "")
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
        start_s, end_s = self.chart.view_s
        if not start_s <= event.reported_s <= end_s:
            room_s = max(event.reported_s - event.began_s, (end_s - start_s) / 2, DAY_S)
            self.chart.set_view(event.began_s - room_s, event.reported_s + room_s)

    def _action(self, icon: str, text: str) -> QAction:
        return QAction(QgsApplication.getThemeIcon(icon), text, self)

    def _show_zone(self) -> None:
        zone = self.zone.currentData()
        if self.data and zone in self.data.series:
            self.chart.training_s = self.data.training_s(zone)
            self.chart.events = [event for event in self.data.events if event.zone == zone]
            self.chart.set_series(self.data.series[zone])
            self._show_repairs()

    def _set_choosing(self, choosing: bool) -> None:
        self.chart.choosing = choosing
        self.chart.setCursor(Qt.CursorShape.SplitHCursor if choosing else Qt.CursorShape.CrossCursor)
        if not choosing:
            self.chart.chosen_s = None
        self.chart.update()
        self.train.hide()
        self.hint.setText(
            self.tr("Drag across a quiet period of a week or more.")
            if choosing
            else self.tr("Click a time to map it. Drag pans, the wheel zooms.")
        )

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
            network = self.data.model.network
            try:
                leaks = read_known_leaks(self.project.readPath(stored), network)
            except InputError as error:
                self.set_repairs("")
                self.failed.emit(str(error))
                return
            zone = self.zone.currentData()
            in_zone = [leak for leak in leaks if network.link_zones[network.link_index[leak.link]] == zone]
            self.chart.repairs = sorted((to_seconds(leak.end), leak.link) for leak in in_zone if leak.end)
        self.chart.update()
