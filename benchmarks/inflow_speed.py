"""Many zones' inflows: python benchmarks/inflow_speed.py INFLOWS.csv FOLDER [--zones 500] [--days 730]

Writes readings at 15 minutes into FOLDER, unless it is there: each zone is a real district, moved by whole
weeks, scaled, and given noise of its own. Gives the processor time and peak memory of each step's process.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from tracking_scores import print_table

DAYS = 730
LOAD = """
import pathlib, sys
from sicams.core.jobs.utility import read_utility
from sicams.core.scada.read import read_scada
exports = [pathlib.Path(sys.argv[1])]
utility = read_utility(None, None, exports)
read_scada(exports, utility.sensors, utility.network)
"""


def write_export(inflows: Path, path: Path, zones: int, days: int) -> None:
    real, random = pd.read_csv(inflows, index_col=0).to_numpy()[-DAYS * 24 :], np.random.default_rng(0)
    times = pd.date_range("2021-04-01", periods=days * 96, freq="15min")
    columns = {}
    for zone in range(zones):
        hourly = np.roll(real[:, zone % real.shape[1]], 168 * random.integers(DAYS // 7))
        noise = 1 + 0.03 * random.standard_normal(len(times))
        columns[f"DMA {zone} (L/s)"] = np.repeat(hourly[: days * 24], 4) * random.uniform(0.5, 2) * noise
    pd.DataFrame(columns, times).round(2).to_csv(path, index_label="time")


def measured(code: str, *arguments: object) -> tuple[float, float]:
    """Seconds of processor time, and GB."""
    process = subprocess.Popen([sys.executable, "-c", code, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{arguments} failed.")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 2**20


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("inflows", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--zones", type=int, default=500)
    parser.add_argument("--days", type=int, default=DAYS, help="at most 730")
    args = parser.parse_args()
    export, model = args.folder / f"{args.zones}-zones-{args.days}-days.csv", args.folder / "zones.sicams"
    if not export.exists():
        args.folder.mkdir(parents=True, exist_ok=True)
        write_export(args.inflows, export, args.zones, args.days)
    sicams = "import sys; from sicams.core.cli import main; sys.exit(main())"
    steps = {
        "`pandas.read_csv`": measured("import sys, pandas; pandas.read_csv(sys.argv[1])", export),
        "Loading the readings": measured(LOAD, export),
        "`train`": measured(sicams, "train", "--scada", export, "--end", "2021-04-28", "--output", model),
        "`detect`": measured(sicams, "detect", "--model", model, "--scada", export, "--output", args.folder),
    }
    floor_s, load_s = (seconds for seconds, _ in list(steps.values())[:2])
    rows = [
        [name, f"{s:.1f}", f"{s / floor_s:.1f}", f"{s / load_s:.1f}", f"{gb:.2f}"]
        for name, (s, gb) in steps.items()
    ]
    print_table([["Step", "Seconds", "× `read_csv`", "× loading", "GB"], *rows])


if __name__ == "__main__":
    main()
