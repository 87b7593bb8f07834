"""Notices in QGIS's message bar. All text is shown as text, whatever names it holds."""

from __future__ import annotations

import html
from collections.abc import Callable

from qgis.core import Qgis
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtWidgets import QPushButton

TITLE = "SICAMS"


def warn(bar: QgsMessageBar, text: str) -> None:
    """It stays until closed. The bar has room for a line, so a long text also gets a button."""
    if len(text) > 140:
        bar.pushMessage(TITLE, html.escape(f"{text[:130]}…"), html.escape(text), Qgis.MessageLevel.Warning, 0)
    else:
        bar.pushMessage(TITLE, html.escape(text), Qgis.MessageLevel.Warning, 0)


def tell(bar: QgsMessageBar, text: str) -> None:
    bar.pushMessage(TITLE, html.escape(text), Qgis.MessageLevel.Success, 6)


def offer(bar: QgsMessageBar, text: str, label: str, action: Callable[[], None]) -> None:
    """A notice with a button. It goes when the button is pressed."""
    item = bar.createMessage(TITLE, html.escape(text))
    button = QPushButton(label)
    button.clicked.connect(lambda: bar.popWidget(item))
    button.clicked.connect(lambda: action())
    item.layout().addWidget(button)
    bar.pushWidget(item, Qgis.MessageLevel.Info, 0)


def withdraw(bar: QgsMessageBar) -> None:
    """Take down all of the plugin's notices."""
    for item in bar.items():
        if item.title() == TITLE:
            bar.popWidget(item)
