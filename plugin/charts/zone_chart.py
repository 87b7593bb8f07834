"""A zone over time: its T², its daily inflow in the expected band, or its night flow."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QPainter, QPolygonF

from ...core.durations import DAY_S
from ...core.events import LEAK_KINDS
from ...core.results.chart_scales import Ticks, value_ticks
from ...core.results.day_series import DaySeries
from ...core.results.palette import KIND_COLOURS
from ..run_data import Series
from .colours import Colours, translucent
from .t2_chart import T2Chart
from .time_chart import Legend, pen


class ZoneChart(T2Chart):
    """Over the days, each event is shaded from its start to its end."""

    def __init__(self) -> None:
        super().__init__()
        self.days: DaySeries | None = None
        self._of_nights = False
        self.setAccessibleName(self.tr("Zone chart"))

    def set_series(self, series: Series) -> None:
        self.days = None
        super().set_series(series)

    def set_days(self, days: DaySeries, of_nights: bool) -> None:
        self.days, self._of_nights = days, of_nights
        self.set_extent(days.times_s[[0, -1]] + (-DAY_S / 2, DAY_S / 2))

    def value_axis(self, most_ticks: int) -> tuple[float, float, Ticks]:
        if self.days is None:
            return super().value_axis(most_ticks)
        low, high = self.days.axis(self._of_nights, *self.view_s)
        return low, high, value_ticks(low, high, most_ticks)

    def series_legend(self, colours: Colours) -> Legend:
        if self.days is None:
            return super().series_legend(colours)
        if self._of_nights:
            name, beside = (
                self.tr("Night flow, m³/h"),
                (self.tr("Best week"), pen(colours.training, 1.4, Qt.PenStyle.DashLine)),
            )
        else:
            name, beside = (
                self.tr("Inflow, m³/h"),
                (self.tr("Expected"), QBrush(translucent(colours.faint, 0.6))),
            )
        return [
            (name, pen(colours.line, 1.3)),
            beside,
            (self.tr("Leak ends"), pen(colours.repair, 1.2, Qt.PenStyle.DotLine)),
        ]

    def paint_series(self, painter: QPainter, colours: Colours) -> None:
        if self.days is None:
            super().paint_series(painter, colours)
            return
        days, (line, beside, ending) = self.days, (style for _, style in self.series_legend(colours))
        for event in self.events:
            shade = translucent(QColor(KIND_COLOURS.get(event.kind, "grey")), 0.16)
            self.draw_bands(painter, QBrush(shade), (event.began_s, event.until_s))
            if event.kind in LEAK_KINDS and not event.is_open:
                self.draw_rule(painter, ending, event.until_s)
        if self._of_nights:
            self.draw_line(painter, beside, np.array(self.view_s), np.full(2, days.best_night_flow))
        else:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(beside)
            for times_s, flows in (ring.T for ring in days.band_outlines()):
                painter.drawPolygon(QPolygonF(list(map(QPointF, self.x_at(times_s), self.y_at(flows)))))
        self.draw_line(
            painter, line, *self.in_view(days.times_s, days.night_flow if self._of_nights else days.inflow)
        )
