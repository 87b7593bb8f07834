"""Write the files of this release's format: PYTHONPATH=tests python tests/stored/write_format.py FOLDER"""

import shutil
import sys
import tempfile
from pathlib import Path

import pandas as pd
from made_up_zones import between, inflows, with_leak, write_export
from networks import TWO_ZONES, TWO_ZONES_SENSORS, network_from
from sicams.core.cli import main
from sicams.core.network.sensors import read_sensors
from sicams.core.simulation.run import simulate
from sicams.core.simulation.scenario import Planted, Scenario


def sicams(*arguments):
    assert main(["--quiet", *map(str, arguments)]) == 0


def write_town(folder, work):
    network = network_from(TWO_ZONES, work)
    (work / "sensors.csv").write_text(TWO_ZONES_SENSORS)
    burst = Planted(
        "burst", "pa3", pd.Timestamp("2024-01-08 09:00"), 18.0, end=pd.Timestamp("2024-01-12 09:00")
    )
    scenario = Scenario(pd.Timestamp("2024-01-01"), 13, 1800, events=(burst,))
    readings, _ = simulate(network, read_sensors(work / "sensors.csv", network), scenario)
    table = pd.DataFrame(readings.values, readings.local, readings.sensors).round(2).rename_axis("time")
    table.loc[:"2024-01-09"].to_csv(work / "first.csv")
    table.loc["2024-01-10":].to_csv(folder / "next-readings.csv")
    model, given = (
        folder / "town.sicams",
        ("--network", work / "network.inp", "--sensors", work / "sensors.csv"),
    )
    sicams("train", *given, "--scada", work / "first.csv", "--end", "2024-01-07", "--output", model)
    for method in ("paper", "tracking"):
        state = ("--method", method, "--state", folder / f"{method}.state")
        sicams("detect", "--model", model, "--scada", work / "first.csv", *state, "--output", work / "out")
    shutil.copy(work / "out" / "results.gpkg", folder)


def write_inflows(folder, work):
    flows = with_leak(inflows(36, zones=("North", "Hill")), "North", 25, 25.5, 32)
    first, model = (
        write_export(flows[between(flows, 0, 28.4)], work / "inflows.csv"),
        folder / "inflows.sicams",
    )
    write_export(flows[between(flows, 28.4)], folder / "next-inflows.csv")
    sicams("train", "--scada", first, "--end", "2024-02-25", "--output", model)
    sicams(
        "detect", "--model", model, "--scada", first, "--state", folder / "inflows.state", "--output", work
    )


def write_format(folder):
    folder.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as work:
        write_town(folder, Path(work))
        write_inflows(folder, Path(work))
    return folder


if __name__ == "__main__":
    write_format(Path(sys.argv[1]))
