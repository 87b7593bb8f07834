"""Works the QGIS desktop as a person would. A script is a generator that yields what it waits for."""

import os
import sys
import time
import traceback
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit
from qgis.utils import iface

SCREENS = Path(os.environ["SICAMS_SCREENS"])
LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
_PATIENCE_S = 300


def drive(script):
    """Step through the script from a timer, so that it also runs while a modal dialog is open."""
    errors = []
    sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))

    def step(condition, since):
        try:
            assert not errors, errors[0]
            found = condition()
            if found:
                condition, since = script.send(found if since else None), time.monotonic()
            assert time.monotonic() - since < _PATIENCE_S, (
                f"Waited in vain at line {script.gi_frame.f_lineno}"
            )
        except StopIteration:
            (SCREENS / "passed").touch()
            QgsProject.instance().clear()
            iface.actionExit().trigger()
        except Exception:
            print(traceback.format_exc(), flush=True)
            QApplication.primaryScreen().grabWindow(0).save(str(SCREENS / "failure.png"))
            os._exit(1)
        else:
            QTimer.singleShot(100, lambda: step(condition, since))

    QTimer.singleShot(500, lambda: step(lambda: True, 0))


def pause(seconds):
    until = time.monotonic() + seconds
    return lambda: time.monotonic() > until


def settle():
    """Wait until no task runs and the map is drawn."""
    for _ in range(2):
        yield pause(0.4)
        yield (
            lambda: not QgsApplication.taskManager().countActiveTasks() and not iface.mapCanvas().isDrawing()
        )


def button(text):
    """Waits for a button with this text that can be pressed."""

    def find():
        shown = (
            widget
            for widget in QApplication.allWidgets()
            if isinstance(widget, QAbstractButton) and widget.isVisible()
        )
        return next(
            (button for button in shown if button.isEnabled() and button.text().replace("&", "") == text),
            None,
        )

    return find


def press(text):
    found = yield button(text)
    # The click may open a modal dialog, which must not hold up the script.
    QTimer.singleShot(0, lambda: QTest.mouseClick(found, LEFT))
    yield pause(0.2)


def from_menu(owner, text=None):
    """Choose the entry with this text from a button's menu; with no text, `owner` is the entry."""
    (entry,) = [action for action in owner.menu().actions() if action.text() == text] if text else [owner]
    QTimer.singleShot(0, entry.trigger)
    yield pause(0.2)


def window(class_name):
    def find():
        shown = (widget for widget in QApplication.topLevelWidgets() if widget.isVisible())
        return next((widget for widget in shown if widget.inherits(class_name)), None)

    return find


def pick_file(path):
    dialog = yield window("QFileDialog")
    assert isinstance(dialog, QFileDialog)
    name = dialog.findChild(QLineEdit, "fileNameEdit")
    name.setText(str(path))
    QTimer.singleShot(0, dialog.accept)
    yield pause(0.3)


def click(widget, x, y):
    QTest.mouseClick(widget, LEFT, PLAIN, QPoint(int(x), int(y)))


def drag(widget, from_x, to_x, y):
    QTest.mousePress(widget, LEFT, PLAIN, QPoint(int(from_x), int(y)))
    move = QMouseEvent(QEvent.Type.MouseMove, QPointF(to_x, y), Qt.MouseButton.NoButton, LEFT, PLAIN)
    QApplication.sendEvent(widget, move)
    QTest.mouseRelease(widget, LEFT, PLAIN, QPoint(int(to_x), int(y)))


def photograph(name, widget=None):
    (widget or iface.mainWindow()).grab().save(str(SCREENS / f"{name}.png"))
