"""Five days of an analyst's work on the demo town, 24 to 28 May. QGIS is closed after the third.

scripts/walk-through runs it, once for each sitting.
"""

import errno
import os
import shutil
import time
from contextlib import suppress
from pathlib import Path

import pandas as pd
from desktop_driver import drive, from_menu, photograph, pick_file, press, settle, window
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer, edit
from qgis.PyQt.QtTest import QTest
from qgis.utils import iface
from sicams_driver import (
    DEMO,
    HOME,
    Viewer,
    arrange_window,
    choose,
    desk,
    listed,
    menu,
    new_results,
    notices,
    print_sheets,
    row_in,
    run_dialog,
    show_in_chart,
)

OFFICE, MOVED = HOME / "office", HOME / "new office"
CREW_FILE = HOME / "crew.gpkg"
READINGS = pd.read_csv(DEMO / "scada" / "readings.csv", index_col="time", parse_dates=True)
LOG = []


def sitting(*days):
    QgsApplication.messageLog().messageReceived.connect(lambda text, tag, _: LOG.append(f"{tag}: {text}"))
    lock_files_as_windows_does()
    arrange_window()
    iface.messageBar().clearWidgets()
    with Viewer():
        for day in days:
            yield from day()
            print(f"{time.process_time():5.0f} CPU s  {day.__name__.replace('_', ' ')}", flush=True)
    assert QgsProject.instance().write()


def lock_files_as_windows_does():
    """Refuse to rename or replace a file that this QGIS has open."""

    def guarded(move):
        def call(source, target, **options):
            if Path(target).resolve() in open_files():
                raise PermissionError(errno.EACCES, "The file is open", str(target))
            move(source, target, **options)

        return call

    os.rename, os.replace = guarded(os.rename), guarded(os.replace)


def open_files():
    for descriptor in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            yield descriptor.readlink()


def export(folder, first, last, silent=()):
    folder.mkdir(parents=True, exist_ok=True)
    READINGS[first:last].drop(columns=list(silent)).to_csv(folder / f"{last}.csv")
    return folder / f"{last}.csv"


def layer_tree():
    """Without the dock's scratch layers."""
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    return [(node.parent().name(), node.layerId()) for node in nodes if node.layer().providerType() == "ogr"]


def drawn(table):
    (layer,) = (
        layer for layer in iface.mapCanvas().layers() if layer.customProperty("sicams/table") == table
    )
    return layer


def on_map(table, field):
    return {feature[field] for feature in drawn(table).getFeatures()}


def updated(steps):
    """Take steps that update the study. Its layers must stay where they are, and show the new events."""
    before = layer_tree()
    yield from new_results(steps)
    assert layer_tree() == before and len(QgsProject.instance().layerTreeRoot().findGroups()) == 1
    assert len(on_map("links", "id")) > 300
    assert not [item.text() for item in iface.messageBar().items() if item.level()], "a warning"
    chosen = desk().events.current
    assert on_map("events", "id") == ({chosen.id} if chosen else {row["event"].id for row in listed()})


def fill_in_work(picture, **texts):
    dialog = yield window("WorkDialog")
    for field, text in texts.items():
        getattr(dialog, field).selectAll()
        QTest.keyClicks(getattr(dialog, field), text)
    photograph(picture, dialog)
    yield from press("OK")


def a_study_starts():
    exports = export(OFFICE / "exports", None, "2025-05-24")
    town = {"NETWORK": str(DEMO / "town.inp"), "SENSORS": str(DEMO / "sensors.csv"), "CRS": "EPSG:32630"}
    yield from from_menu(menu().find)
    study = {"SCADA": [str(exports)], "END": "2025-03-23T23:45:00", "OUTPUT": str(OFFICE / "study")}
    yield from new_results(run_dialog({**town, **study}))
    assert [row["Status"] for row in listed()] == ["Open", "Open", "Ended", "Ended"]
    assert (row_in("RidgeWay")["Zone"], row_in("RidgeWay")["Start"]) == ("Hilltop", "17 May")
    assert QgsProject.instance().write(str(OFFICE / "town.qgz"))
    photograph("1-study")

    yield from choose(row_in("RidgeWay"))
    assert on_map("search_pipes", "event") == on_map("events", "id") == {desk().events.current.id}
    yield from from_menu(desk().events.status, "Sent out")


def a_burst_comes():
    export(OFFICE / "exports", "2025-05-24", "2025-05-25")  # it overlaps the first
    yield from updated(press("Update"))
    assert "New leaks: 1." in notices()
    assert [line for line in LOG if line.startswith("SICAMS: New leak 5 in Riverside")]
    photograph("2-update")

    yield from choose(row_in("RidgeWay"))
    yield from from_menu(desk().events.status, "Repaired")
    yield from updated(fill_in_work("2-repair", note="Clamp on the service pipe"))
    assert row_in("RidgeWay")["Status"] == "Repaired" and "2 open leaks" in desk().events.summary.text()

    burst = next(row for row in listed() if row["#"] == "5")
    yield from choose(burst)
    yield from from_menu(desk().events.status, "Sent out")
    QTest.keyClicks(desk().events.note, "Crew 2, tonight")
    yield from show_in_chart(burst["event"].evidence[0].sensor)
    assert desk().chart.sensor.times_s[-1] == desk().data.last_s
    photograph("2-sensor")
    yield from from_menu(desk().sheets_button, "With files for a phone, or your own layout…")
    yield from run_dialog({"OUTPUT": str(HOME / "sheets.pdf"), "QFIELD": str(CREW_FILE)})


def the_crew_finds_nothing():
    export(OFFICE / "exports", "2025-05-26", "2025-05-26")
    yield from updated(press("Update"))
    assert "No new leak." in notices()
    burst = next(row for row in listed() if row["#"] == "5")
    yield from choose(burst)
    searched = set(burst["event"].search_pipes[:3])
    pipes = QgsVectorLayer(f"{CREW_FILE}|layername=crew_pipes")
    assert {pipe["event"] for pipe in pipes.getFeatures()} == {2, 5}, "the leaks that need a crew"
    with edit(pipes):
        for pipe in pipes.getFeatures():
            if pipe["link"] in searched:
                pipes.changeAttributeValue(pipe.id(), pipes.fields().lookupField("finding"), "nothing_found")

    yield from from_menu(desk().work.button, "Read a crew's GeoPackage…")
    yield from updated(pick_file(CREW_FILE))
    assert on_map("search_pipes", "link") and searched.isdisjoint(on_map("search_pipes", "link"))
    assert desk().events.status.text() == "Nothing found"
    yield from show_in_chart("Night flow")
    photograph("3-nothing-found")


def the_office_moves():
    shutil.move(OFFICE, MOVED)
    iface.addProject(str(MOVED / "town.qgz"))
    yield lambda: desk() and desk().data
    yield from settle()
    assert len(on_map("events", "id")) == 5, "though one was chosen when the project was saved"
    assert [row["Status"] for row in listed() if row["#"] in "45"] == ["Nothing found", "Repaired"]
    photograph("4-reopened")

    mailed = export(HOME / "mail", "2025-05-27", "2025-05-27", silent=["P_Wharf"])
    yield from from_menu(desk().updates.button, "From these files…")
    yield from new_results(pick_file(mailed))
    assert "Silent loggers: P_Wharf." in notices()
    photograph("4-silent-logger")

    yield from press("Work log…")
    dialog = yield window("WorkDialog")
    dialog.action.setCurrentText("Logger replaced")
    yield from fill_in_work("4-work", element="P_Warf")
    assert dialog.isVisible() and "P_Wharf" in dialog.problem.text()
    photograph("4-work-refused", dialog)
    yield from updated(fill_in_work("4-work", element="P_Wharf", note="Flooded chamber"))


def the_repair_has_failed():
    export(MOVED / "exports", "2025-05-28", "2025-05-28")
    yield from updated(press("Update"))
    assert "Repairs that did not hold: 1." in notices()
    top = listed()[0]
    assert (top["Pipe"][:8], top["Status"]) == ("RidgeWay", "Still flows")
    yield from choose(top)
    history = [action.text() for action in desk().events.history.menu().actions()]
    assert [line.split(" · ")[1] for line in history] == ["Repaired", "Sent out"]
    yield from from_menu(desk().units, "L/s")
    assert abs(float(listed()[0]["L/s"]) - top["event"].flow_m3h / 3.6) < 0.01
    assert "L/s" in drawn("events").labeling().settings().fieldName
    yield from settle()
    photograph("5-still-flows")
    photograph("5-dock", menu().dock)
    yield from print_sheets("5-sheets")

    yield from press("Show all")
    yield from updated(press("Update"))
    assert "Nothing new." in notices()
    QTest.keyClicks(desk().events.filter, "riverside open")
    assert {row["#"] for row in listed()} == {"2", "5"}
    photograph("5-filtered")

    series = MOVED / "study" / "series.csv"
    times = pd.read_csv(series, parse_dates=["time"])["time"].unique()
    assert list(times) == list(READINGS[:"2025-05-28"].index)
    held = {path.name for path in open_files() if path.parent == series.parent}
    assert held and all(name.startswith("results.gpkg") for name in held)
    log = pd.read_csv(MOVED / "study" / "work_log.csv")
    assert list(log["action"]) == ["repair", *["nothing_found"] * 3, "sensor_replaced"]


if OFFICE.exists():
    drive(sitting(the_office_moves, the_repair_has_failed))
else:
    drive(sitting(a_study_starts, a_burst_comes, the_crew_finds_nothing))
