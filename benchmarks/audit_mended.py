"""Tracking with the files that the audit mended, against the right ones.

    benchmarks/audit_mended.py TOWN WRONG

TOWN is a folder as field.py takes it. WRONG has a network.inp and a sensors.csv with mistakes.
"""

from __future__ import annotations

import argparse
import shutil
import tempfile
from pathlib import Path

from field import Town, run_town
from sicams.core.audit.schemas import MENDED_MODEL_FILE, MENDED_SENSORS_FILE
from sicams.core.jobs.audit import audit_files
from tally import HEADER
from tracking_scores import print_table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("town", type=Path)
    parser.add_argument("wrong", type=Path)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder, readings = Path(scratch), args.town / "readings.csv.gz"
        audit_files(args.wrong / "network.inp", args.wrong / "sensors.csv", [readings], folder)
        (folder / MENDED_MODEL_FILE).rename(folder / "network.inp")
        (folder / MENDED_SENSORS_FILE).rename(folder / "sensors.csv")
        for name in (readings.name, "truth.csv", "leak_flows.csv.gz"):
            shutil.copyfile(args.town / name, folder / name)
        print_table([HEADER, run_town(Town(args.town)).row("right"), run_town(Town(folder)).row("mended")])


if __name__ == "__main__":
    main()
