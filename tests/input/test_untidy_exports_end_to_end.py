"""The demo town's readings, exported as a historian would, give the events of the clean file."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from networks import c_locale
from sicams.core.cli import main

DEMO = Path(__file__).parents[2] / "resources" / "demo"
METHODS = ("tracking", "paper")
CLEAN = pd.read_csv(DEMO / "scada" / "readings.csv", index_col=0, parse_dates=True)[: 50 * 96]


def events(scada, folder):
    """Those of both methods, from one training."""
    demo = json.loads((DEMO / "demo.json").read_text())
    model = str(folder / "model")
    network = ["--network", str(DEMO / "town.inp"), "--sensors", str(DEMO / "sensors.csv")]
    assert main(["train", *network, "--scada", str(scada), "--end", demo["end"], "--output", model]) == 0
    found = []
    for method in METHODS:
        detect = ["detect", "--model", model, "--method", method]
        assert main([*detect, "--scada", str(scada), "--output", str(folder / method)]) == 0
        found.append(pd.read_csv(folder / method / "events.csv"))
    return pd.concat(found, keys=METHODS)


@pytest.fixture(scope="module")
def clean_events(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clean")
    CLEAN.to_csv(folder / "clean.csv")
    found = events(folder / "clean.csv", folder)
    assert {method for method, _ in found.index} == set(METHODS)
    return found


def test_a_long_jittering_export_in_other_units(clean_events, tmp_path):
    long = CLEAN.rename_axis("Time").reset_index().melt("Time", var_name="Tag", value_name="Value")
    pressures = long["Tag"].str.startswith("P_")
    long.loc[pressures, "Value"] *= 9.80665
    long.loc[pressures, "Unit"] = "kPa"
    long["Tag"] = long["Tag"].str.upper()
    long["Time"] += pd.to_timedelta(np.random.default_rng(0).integers(0, 20, len(long)), unit="s")
    dialect = {"sep": ";", "decimal": ",", "encoding": "utf-16", "date_format": "%d/%m/%Y %I:%M:%S %p"}
    with c_locale():
        long.to_csv(tmp_path / "historian.csv", index=False, **dialect)
    pd.testing.assert_frame_equal(events(tmp_path / "historian.csv", tmp_path), clean_events, rtol=1e-3)


def test_spikes_bad_readings_and_a_gap_raise_no_event(clean_events, tmp_path):
    rng = np.random.default_rng(0)
    untidy = CLEAN.astype(object)
    for number, row in enumerate(rng.choice(np.arange(10, len(untidy), 5), 90, replace=False)):
        untidy.iloc[row, rng.integers(12)] = ["Bad", -9999, 150.0][number % 3]
    untidy.drop(untidy.index[22 * 96 : 23 * 96]).to_csv(tmp_path / "untidy.csv")
    found = events(tmp_path / "untidy.csv", tmp_path)
    assert found["zone"].to_dict() == clean_events["zone"].to_dict()
    delays = pd.to_datetime(found["reported"]) - pd.to_datetime(clean_events["reported"])
    assert delays.abs().max() <= pd.Timedelta(days=1)
