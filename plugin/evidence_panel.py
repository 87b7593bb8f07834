"""Why the chosen event was raised: its story in a sentence, each sensor's share, and the readings."""

from __future__ import annotations

import html
import math

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QGridLayout, QLabel, QSizePolicy, QWidget

from ..core.events import INFLOW, SENSOR_FAULT
from ..core.results.wording import KIND_NAMES, moment, zone_name
from .charts.readings_chart import ReadingsChart
from .charts.share_chart import ShareChart
from .run_data import ListedEvent, SensorEvidence


class EvidencePanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._event: ListedEvent | None = None
        self._units: dict[str, str] = {}
        self.story = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.story.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.shares, self.readings = ShareChart(), ReadingsChart()
        self.sensor = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.sensor.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.difference = QCheckBox(self.tr("Difference"))
        self.difference.setToolTip(self.tr("Plot measured minus expected, to see a small shift"))

        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.story, 0, 0, 1, 3)
        layout.addWidget(self.shares, 1, 0, 2, 1)
        layout.addWidget(self.readings, 1, 1, 1, 2)
        layout.addWidget(self.sensor, 2, 1)
        layout.addWidget(self.difference, 2, 2)
        layout.setColumnStretch(1, 1)
        layout.setRowStretch(1, 1)

        self.shares.chosen.connect(self._plot)
        self.difference.toggled.connect(self.readings.show_difference)
        self.show_event(None, {})

    def show_event(self, event: ListedEvent | None, units: dict[str, str]) -> None:
        """`units` gives each sensor's, where known."""
        self._event, self._units = event, units
        self.story.setText(self._story(event) if event else "")
        self.shares.set_sensors([one for one in event.evidence if len(one.times_s)] if event else [])
        for widget in (self.shares, self.sensor, self.difference):
            widget.setVisible(bool(self.shares.sensors))
        if event and event.method == INFLOW:  # one net inflow has no shares to compare
            self.shares.hide()
        self.readings.placeholder = (
            self.tr("This run holds no readings for the event.")
            if event
            else self.tr("Choose an event to see its evidence.")
        )
        self.difference.setChecked(any(_hidden_by_swing(one) for one in self.shares.sensors[:1]))
        self._plot(0)

    def _plot(self, row: int) -> None:
        evidence = self.shares.sensors[row] if self.shares.sensors else None
        self.readings.set_evidence(evidence, self._event.began_s if self._event else 0)
        if self._event and self._event.method == INFLOW:
            self.sensor.setText(self.tr("Net inflow by the hour, m³/h"))
        elif evidence:
            self.sensor.setText(", ".join(filter(None, [evidence.sensor, self._units.get(evidence.sensor)])))

    def _story(self, event: ListedEvent) -> str:
        at_sensor = event.kind == SENSOR_FAULT or not event.link
        place = (
            self.tr("at sensor {}").format(event.sensor)
            if at_sensor
            else self.tr("near pipe {}").format(event.link)
        )
        if event.method == INFLOW and event.kind != SENSOR_FAULT:
            place = self.tr("in {}").format(zone_name(event.zone))
        title = f"{event.id}. {KIND_NAMES.get(event.kind, event.kind)} {place}"
        facts = [
            self.tr("Began about {}, reported {}").format(moment(event.began_s), moment(event.reported_s))
        ]
        if not event.is_open:
            facts.append(self.tr(", ended {}").format(moment(event.until_s)))
        facts.append(f". {event.reason}")
        if not math.isnan(event.search_m):
            facts.append(self.tr(" Search {:,.0f} m of pipe.").format(event.search_m))
        return f"<b>{html.escape(title)}</b><br>{html.escape(''.join(facts))}"


def _hidden_by_swing(evidence: SensorEvidence) -> bool:
    """Whether the two lines would lie too close together to tell apart."""
    known = np.isfinite(evidence.measured - evidence.expected)
    measured, expected = evidence.measured[known], evidence.expected[known]
    return bool(known.any() and np.percentile(np.abs(measured - expected), 90) < 0.1 * np.ptp(measured))
