"""Files that released versions wrote. They are never rewritten: a new format adds a folder.

Each holds a run up to 9 January, with a burst of 18 m³/h on pa3 from the 8th. It is repaired on the 12th.
"""

import shutil
from pathlib import Path

import pandas as pd
import pytest
from sicams.core.cli import main
from sicams.core.results.geopackage import read_attributes
from sicams.core.results.schemas import EVENTS

FORMATS = sorted(Path(__file__).parent.glob("format-*"))
each_format = pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)


def carried_on(folder, method, tmp_path):
    state = shutil.copy(folder / f"{method}.state", tmp_path)
    inputs = ["--model", folder / "town.sicams", "--scada", folder / "next-readings.csv", "--state", state]
    assert main(["detect", "--method", method, *map(str, inputs), "--output", str(tmp_path / "out")]) == 0
    return pd.read_csv(tmp_path / "out" / "events.csv")


@each_format
def test_tracking_goes_on_from_a_stored_model_and_state(folder, tmp_path):
    (event,) = carried_on(folder, "tracking", tmp_path).itertuples()
    assert (event.kind, event.reported, event.first_link) == ("burst", "2024-01-08T10:30:00", "pa3")
    assert event.ended.startswith("2024-01-12")
    assert event.flow_m3h == pytest.approx(18, rel=0.15)


@each_format
def test_the_papers_method_goes_on_from_a_stored_model_and_state(folder, tmp_path):
    assert carried_on(folder, "paper", tmp_path).reported[0] == "2024-01-08T09:30:00"


@each_format
def test_stored_results_open(folder):
    assert read_attributes(folder / "results.gpkg", EVENTS).frame().link.tolist() == ["pa3"]
