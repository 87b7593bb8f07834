"""Each speed figure beside its baseline: python benchmarks/speed.py FOLDER [--only PART ...]

FOLDER holds L-Town under BattLeDIM's file names; `field`, `city`, `zone` and `hardships` do without it. The
last needs --towns. Generated inputs are kept in benchmark-output/speed/inputs. Exits with 1 if a target is
missed. Needs Linux, and QGIS for `city`.
"""

from __future__ import annotations

import argparse
import os
import platform
import sys
import warnings
from functools import partial
from pathlib import Path

import speed_city
import speed_detect
import speed_epanet
import speed_scale
import speed_zone
from battledim import BattLeDIM
from speed_measure import CPU_FLAG, OUTPUT

ON_LTOWN = {
    "paper": speed_detect.paper,
    "tracking": speed_detect.tracking,
    "daily": speed_detect.daily,
    "signatures": speed_epanet.signatures,
    "montecarlo": speed_epanet.monte_carlo,
    "nodes": speed_scale.nodes,
    "sensors": speed_scale.sensors,
    "years": speed_scale.years,
}
ON_CITY = {"field": speed_city.field, "city": speed_city.import_to_crew_sheets, "zone": speed_zone.zone}
PARTS = [*ON_LTOWN, *ON_CITY, "hardships"]


def hardware() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    name = next(
        (line.split(":")[1].strip() for line in lines if line.startswith("model name")), platform.machine()
    )
    return f"{len(os.sched_getaffinity(0))} cores of {name}, Python {platform.python_version()}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument(
        "--towns",
        nargs="+",
        type=Path,
        default=[],
        help="folders as for field.py, the first with no hardship",
    )
    parser.add_argument("--cpu", action="store_true", help="use CPU time, for a machine that is busy")
    args = parser.parse_args()
    if not args.folder and set(args.only) & set(ON_LTOWN):
        parser.error("these parts need the L-Town folder")
    if args.only is not PARTS and "hardships" in args.only and len(args.towns) < 2:
        parser.error("hardships needs two or more --towns")
    if args.cpu:
        os.environ[CPU_FLAG] = "1"
    warnings.simplefilter("ignore")
    OUTPUT.mkdir(parents=True, exist_ok=True)
    data, missed = BattLeDIM(args.folder), False
    print(f"{'CPU' if args.cpu else 'Wall'} time on {hardware()}.\n")
    print("| Work | SICAMS | Baseline | Result | Target | |\n|---|---|---|---|---|---|", flush=True)
    parts = {name: partial(part, data) for name, part in ON_LTOWN.items()}
    parts = {**parts, **ON_CITY, "hardships": partial(speed_detect.hardships, args.towns)}
    for part in args.only:
        for figure in parts[part]():
            print(figure, flush=True)
            missed |= figure.met is not None and not figure.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
