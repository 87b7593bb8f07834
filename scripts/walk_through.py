"""A newcomer's way from the ZIP to a crew sheet, then round the dock. scripts/walk-through runs it."""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import qgis.utils
from desktop_driver import (
    LEFT,
    PLAIN,
    SCREENS,
    button,
    click,
    drag,
    drive,
    pause,
    photograph,
    pick_file,
    press,
    settle,
    window,
)
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QListWidget, QToolBar
from qgis.utils import iface

HOME = Path(os.environ["SICAMS_HOME"])
DAY_S = 86400


class Viewer(QObject):
    """Takes the place of the PDF viewer and the browser."""

    opened = []

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened.append(Path(url.toLocalFile()))


def walk():
    viewer = Viewer()
    QDesktopServices.setUrlHandler("file", viewer, "open")
    arrange_window()
    started = time.monotonic()
    to_the_sheets = (install_zip, install_libraries, run_demo, choose_event, print_sheets)
    for stage in (*to_the_sheets, map_a_time, lay_repairs, play, retrain, reopen, own_data, unload):
        yield from stage()
        print(f"{time.monotonic() - started:5.0f} s  {stage.__name__.replace('_', ' ')}", flush=True)
    QDesktopServices.unsetUrlHandler("file")


def arrange_window():
    main = iface.mainWindow()
    main.setGeometry(0, 0, 1600, 980)
    main.findChild(QDockWidget, "Browser").hide()
    for bar in main.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar", "mPluginToolBar"))
    main.insertToolBar(iface.mapNavToolToolBar(), iface.pluginToolBar())
    main.resizeDocks([main.findChild(QDockWidget, "Layers")], [250], Qt.Orientation.Horizontal)


def menu():
    return qgis.utils.plugins["sicams"].menu


def desk():
    return menu().dock and menu().dock.desk


def find_runs():
    return sys.modules["sicams.plugin.runs"].find_runs(QgsProject.instance())


def demo_folder():
    return sys.modules["sicams.plugin.demo"].DEMO


def layer_names():
    return [layer.name() for layer in QgsProject.instance().mapLayers().values()]


def install_zip():
    QTimer.singleShot(0, iface.actionManagePlugins().trigger)
    manager = yield window("QgsPluginManager")
    manager.resize(860, 400)
    pages = manager.findChild(QListWidget, "mOptionsListWidget")
    pages.setCurrentItem(pages.findItems("Install from ZIP", Qt.MatchFlag.MatchExactly)[0])
    manager.findChild(QgsFileWidget, "mZipFileWidget").setFilePath(Path(os.environ["SICAMS_ZIP"]).name)
    yield button("Install Plugin")
    photograph("install-from-zip", manager)
    yield from press("Install Plugin")
    yield from press("Yes")
    yield lambda: "sicams" in qgis.utils.active_plugins
    print(f"         the first load, with compiling, took {qgis.utils.plugin_times['sicams']}", flush=True)
    yield from press("Close")


def install_libraries():
    if not menu().missing:
        return
    yield button("Install them")
    photograph("missing-libraries", iface.messageBar())
    yield from press("Install them")
    yield pause(3)
    photograph("installing", menu().dock)
    yield from settle()
    assert not menu().missing, [item.text() for item in iface.messageBar().items()]
    photograph("start", menu().dock)


def run_demo():
    yield from press("Try the demo town")
    yield lambda: desk() and desk().data
    yield from settle()
    assert desk().events.unsettled(), "the demo town has open leaks"
    iface.messageBar().clearWidgets()
    yield from settle()
    photograph("results")


def choose_event():
    events, whole_town = desk().events, iface.mapCanvas().scale()
    row = events.tree.topLevelItem(0)
    while not row.event.is_open:
        row = events.tree.itemBelow(row)
    QTest.mouseClick(events.tree.viewport(), LEFT, PLAIN, events.tree.visualItemRect(row).center())
    yield from settle()
    assert f"Field of event {row.event.id}" in layer_names()
    assert iface.mapCanvas().scale() < whole_town
    QTest.keyClick(events.status, Qt.Key.Key_Down)
    QTest.keyClicks(events.note, "Crew 2, Tuesday night")
    yield from settle()
    photograph("event")


def print_sheets():
    yield from press("Crew sheets…")
    yield from pick_file(HOME / "crew-sheets.pdf")
    yield lambda: Viewer.opened
    sheets = shutil.copy(Viewer.opened.pop(), SCREENS)
    subprocess.run(["pdftoppm", "-png", "-r", "80", sheets, SCREENS / "crew-sheet"], check=True)
    yield from press("Report")
    yield lambda: Viewer.opened
    shutil.copy(Viewer.opened.pop(), SCREENS)
    iface.messageBar().clearWidgets()


def map_a_time():
    chart = desk().chart
    click(chart, chart.x_at(desk().events.current.reported_s + 2 * DAY_S), chart.height() * 0.7)
    iface.mapCanvas().zoomToFullExtent()
    yield from settle()
    assert any(name.startswith("Field at") for name in layer_names())
    photograph("time")


def lay_repairs():
    yield from press("Repairs")
    yield from pick_file(demo_folder() / "truth.csv")
    shown = desk().chart_panel.zone.currentIndex()
    repairs = []
    for zone in range(desk().chart_panel.zone.count()):
        desk().chart_panel.zone.setCurrentIndex(zone)
        repairs += desk().chart.repairs
    desk().chart_panel.zone.setCurrentIndex(shown)
    assert len(repairs) == 1, "the demo town has one repair"


def play():
    chart, event = desk().chart, desk().events.events[0]
    desk().events.choose(event.id)
    yield from settle()
    chart.set_view(event.reported_s - 3 * DAY_S, event.reported_s + 4 * DAY_S)
    yield from press("Play")
    yield lambda: chart.cursor_s and chart.view_s[0] < chart.cursor_s[0]
    click(chart, chart.x_at(event.reported_s + 1.5 * DAY_S), chart.height() * 0.7)
    yield from settle()
    assert abs(chart.cursor_s[0] - event.reported_s - 1.5 * DAY_S) < DAY_S / 4
    assert chart.view_s == (event.reported_s - 3 * DAY_S, event.reported_s + 4 * DAY_S)
    iface.mapCanvas().zoomToFullExtent()
    yield from settle()
    photograph("play")


def retrain():
    chart, first_run = desk().chart, desk().run.id
    desk().events.choose(*desk().events.marks)
    yield from settle()
    chart.show_all()
    yield from press("Training")
    start_s = chart.view_s[0]
    drag(chart, chart.x_at(start_s + DAY_S), chart.x_at(start_s + 12 * DAY_S), chart.height() / 2)
    chosen_s = chart.chosen_s
    yield pause(0.2)
    photograph("training", menu().dock)
    yield from press("Train on it")
    yield lambda: desk().data and desk().run.id != first_run
    yield from settle()
    assert len(QgsProject.instance().layerTreeRoot().findGroups()) == 1
    assert desk().chart.training_s == [chosen_s]
    assert [mark.note for mark in desk().events.marks.values()] == ["Crew 2, Tuesday night"]


def reopen():
    project = QgsProject.instance()
    assert project.write(str(HOME / "town.qgz"))
    iface.newProject(False)
    yield button("Try the demo town")
    iface.addProject(str(HOME / "town.qgz"))
    yield lambda: desk().data
    ((event_id, mark),) = desk().events.marks.items()
    assert mark.status == "sent_out"
    iface.messageBar().clearWidgets()
    desk().events.choose(event_id)
    yield from settle()
    photograph("reopened")


def own_data():
    yield from press("Find leaks…")
    dialog = yield window("QgsProcessingAlgorithmDialogBase")
    dialog.resize(900, 700)
    yield pause(1)
    photograph("find-leaks", dialog)
    exports = shutil.copytree(demo_folder(), HOME / "our town")
    inputs = {"NETWORK": "town.inp", "SENSORS": "sensors.csv", "OUTPUT": "results"}
    dialog.mainWidget().setParameters({name: str(exports / file) for name, file in inputs.items()})
    dialog.mainWidget().setParameters({"SCADA": [str(path) for path in (exports / "scada").iterdir()]})
    shown_run = desk().run.id
    yield from press("Run")
    yield lambda: desk().data and desk().run.id != shown_run
    yield from press("Close")
    assert [run.group.isVisible() for run in find_runs()] == [False, True]
    assert len(desk().events.marks) == 1
    desk().events.choose(desk().events.unsettled()[0].id)
    yield from settle()
    photograph("no-crs")


def unload():
    assert qgis.utils.unloadPlugin("sicams")
    yield pause(0.5)
    assert QgsApplication.processingRegistry().providerById("sicams") is None
    assert iface.mainWindow().findChild(QDockWidget, "SicamsDock") is None
    assert not [action for action in iface.pluginMenu().actions() if "SICAMS" in action.text()]
    assert not [entry for entry in sys.path if "sicams-libraries" in entry]
    started = time.perf_counter()
    assert qgis.utils.loadPlugin("sicams") and qgis.utils.startPlugin("sicams")
    print(f"         loading it again took {time.perf_counter() - started:.3f} s", flush=True)
    yield lambda: desk() and desk().data


drive(walk())
