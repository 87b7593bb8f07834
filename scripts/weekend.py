"""The two days after five_days.py, worked by a colleague whose QGIS is in German, with scheduled updates."""

import subprocess

import pandas as pd
from desktop_driver import click, drive, from_menu, pause, photograph, press, settle, window
from qgis.core import QgsProject
from qgis.utils import iface
from sicams_driver import DEMO, HOME, arrange_window, desk, layer_names, listed, new_results, show_in_chart

OFFICE = HOME / "new office"
READINGS = pd.read_csv(DEMO / "scada" / "readings.csv", index_col="time", parse_dates=True)


def scheduled_update(day, silent=()):
    READINGS.loc[day].drop(columns=list(silent)).to_csv(OFFICE / "exports" / f"{day}.csv")
    command = DEMO.parents[1] / ".venv" / "bin" / "sicams"
    update = subprocess.Popen([command, "--quiet", "update", OFFICE / "study"])
    yield lambda: update.poll() is not None
    assert update.returncode == 0


def click_map(point):
    pixel = iface.mapCanvas().getCoordinateTransform().transform(point)
    click(iface.mapCanvas().viewport(), pixel.x(), pixel.y())
    yield from settle()


def the_morning_shows_a_silent_logger():
    iface.addProject(str(OFFICE / "town.qgz"))
    yield lambda: desk() and desk().data
    yield from settle()
    assert "Suchleitungen" in layer_names()
    desk().morning.read.click()
    yield from new_results(scheduled_update("2025-05-29", silent=["P_Pear"]))
    assert "Stumme Logger: P_Pear." in desk().morning.state.text() and "Stumme Logger" in layer_names()
    photograph("6-morning")


def the_map_is_an_input():
    (burst,) = (event for event in desk().run.layer("events").getFeatures() if event["id"] == 5)
    yield from press("Wählen")
    yield from click_map(burst.geometry().asPoint())
    assert desk().events.current.id == 5
    photograph("6-leak")
    yield from show_in_chart("T²")
    photograph("6-t2")
    yield from show_in_chart("Nachtzufluss")

    pipe = desk().events.current.search_pipes[1]
    (line,) = (
        feature.geometry() for feature in desk().run.layer("links").getFeatures() if feature["id"] == pipe
    )
    yield from from_menu(desk().events.status, "Repariert")
    yield from press("In der Karte wählen")
    yield pause(0.5)
    photograph("6-picking")
    yield from click_map(line.interpolate(line.length() / 2).asPoint())
    dialog = yield window("WorkDialog")
    assert dialog.element.text() == pipe
    photograph("6-work", dialog)
    yield from new_results(press("OK"))


def the_next_morning():
    yield from press("Alle zeigen")
    yield from new_results(scheduled_update("2025-05-30"))
    assert "Stumme Logger" not in layer_names() and len(listed()) >= 5
    photograph("7-morning")


def weekend():
    arrange_window()
    iface.messageBar().clearWidgets()
    for day in (the_morning_shows_a_silent_logger, the_map_is_an_input, the_next_morning):
        yield from day()
    assert QgsProject.instance().write()


drive(weekend())
