"""Chart colours for light and dark themes.

The hues are Okabe and Ito's, which colour-blind eyes tell apart; the charts also vary line and shape.
"""

from __future__ import annotations

from dataclasses import dataclass

from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtWidgets import QApplication


@dataclass(frozen=True)
class Colours:
    paper: QColor
    ink: QColor
    grid: QColor
    faint: QColor
    line: QColor
    alarm: QColor
    training: QColor
    repair: QColor


LIGHT = Colours(
    paper=QColor("#ffffff"),
    ink=QColor("#22303c"),
    grid=QColor("#e4e7ea"),
    faint=QColor("#b4c3cf"),
    line=QColor("#0072b2"),
    alarm=QColor("#d55e00"),
    training=QColor("#00785a"),
    repair=QColor("#a8447c"),
)
DARK = Colours(
    paper=QColor("#23272b"),
    ink=QColor("#e6e9ec"),
    grid=QColor("#3a4046"),
    faint=QColor("#5a6b79"),
    line=QColor("#56b4e9"),
    alarm=QColor("#f0a020"),
    training=QColor("#2fc79c"),
    repair=QColor("#e79ac5"),
)


def theme_colours() -> Colours:
    # A widget's own palette does not tell: the dark theme's style sheet makes widgets transparent.
    return DARK if QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128 else LIGHT


def translucent(colour: QColor, opacity: float) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), round(255 * opacity))
