"""The dock's frame: a start page until there is a run, then the desk, and a bar for running work."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QAction,
    QHBoxLayout,
    QLabel,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from .background import Background
from .runs import Run

if TYPE_CHECKING:
    from .desk import Desk
    from .menu import Menu


class Dock(QgsDockWidget):
    def __init__(self, menu: Menu) -> None:
        super().__init__("SICAMS", menu.iface.mainWindow())
        self.setObjectName("SicamsDock")
        self.menu = menu
        self.desk: Desk | None = None
        self.start_page, self.task_bar = StartPage(menu), TaskBar(menu.background)
        self.pages = QStackedWidget()
        self.pages.addWidget(self.start_page)
        body = QWidget()
        layout = QVBoxLayout(body)
        layout.setContentsMargins(4, 0, 4, 2)
        layout.addWidget(self.pages)
        self.setWidget(body)

    @property
    def run(self) -> Run | None:
        return self.desk.run if self.desk else None

    def show_runs(self, runs: Sequence[Run]) -> None:
        if runs and self.desk is None:
            from .desk import Desk  # the first import of numpy and pandas

            self.desk = Desk(self.menu.iface, self.menu.background, [self.menu.find, self.menu.open])
            self.pages.addWidget(self.desk)
        if self.desk:
            self.desk.set_runs(runs)
        page = self.desk if runs and self.desk else self.start_page
        page.task_place.addWidget(self.task_bar)
        self.start_page.refresh()
        self.pages.setCurrentWidget(page)

    def release(self) -> None:
        if self.desk:
            self.desk.release()


class StartPage(QWidget):
    def __init__(self, menu: Menu) -> None:
        super().__init__()
        self.menu = menu
        self.text = QLabel(wordWrap=True, alignment=Qt.AlignmentFlag.AlignCenter)
        self.buttons: dict[QAction, QPushButton] = {}
        self.task_place, row = QHBoxLayout(), QHBoxLayout()
        self.task_place.setAlignment(Qt.AlignmentFlag.AlignCenter)
        row.setAlignment(Qt.AlignmentFlag.AlignCenter)
        for action in (menu.install, menu.demo, menu.find, menu.open):
            self.buttons[action] = QPushButton(action.icon(), action.text(), clicked=action.trigger)
            self.buttons[action].setMinimumHeight(2 * self.fontMetrics().height())
            row.addWidget(self.buttons[action])
        layout = QVBoxLayout(self)
        layout.setSpacing(self.fontMetrics().height())
        layout.addStretch()
        layout.addWidget(self.text)
        layout.addLayout(row)
        layout.addLayout(self.task_place)
        layout.addStretch()
        menu.background.changed.connect(self.refresh)

    def refresh(self) -> None:
        if self.menu.missing:
            title = self.tr("SICAMS needs {}").format(", ".join(self.menu.missing))
            detail = self.tr(
                "They are downloaded with pip into a folder of the plugin's own, in your QGIS profile. "
                "The libraries of QGIS stay as they are."
            )
        else:
            title = self.tr("Is something leaking, since when, how much, and where?")
            detail = self.tr("Start with the demo town, or with your own EPANET model and SCADA exports.")
        self.text.setText(f"<h3>{html.escape(title)}</h3><p>{html.escape(detail)}</p>")
        for action, button in self.buttons.items():
            button.setVisible(action.isVisible() and action.isEnabled())
            button.setEnabled(not self.menu.background.tasks)


class TaskBar(QWidget):
    """The oldest running task, with its progress and a button that cancels it."""

    def __init__(self, background: Background) -> None:
        super().__init__()
        self.background = background
        self.label, self.bar = QLabel(), QProgressBar()
        self.bar.setFixedWidth(10 * self.fontMetrics().height())
        self.cancel = QPushButton(self.tr("Cancel"), clicked=lambda: background.cancel(self.label.text()))
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Maximum)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.label, self.bar, self.cancel):
            layout.addWidget(widget)
        background.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        tasks = self.background.tasks
        for widget in (self.label, self.bar, self.cancel):
            widget.setVisible(bool(tasks))
        if tasks:
            self.label.setText(tasks[0].description())
            self.bar.setValue(int(tasks[0].progress()))
