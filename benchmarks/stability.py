"""How many reports survive 0.2 mm of noise: python benchmarks/stability.py TOWN [--draws 10]

TOWN is a folder as for field.py. Each draw is trained and tracked anew. A report of the untouched readings
survives if the draw has one whose search pipes hold its pipe, in the same hour or within a day.
"""

from __future__ import annotations

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # one process a core

import argparse
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import pandas as pd
from field import Town, nudged
from sicams.core.events import Event
from sicams.core.jobs.detect import detect_in
from tally import is_leak_report

WITHIN = {"the hour": pd.Timedelta(minutes=59), "a day": pd.Timedelta(days=1)}


def reports(folder: Path, seed: int) -> list[Event]:
    town = Town(folder)
    readings = nudged(town.readings, seed)
    return list(filter(is_leak_report, detect_in(town.train(readings), readings, keep_state=False).events))


def survives(report: Event, draw: list[Event], within: pd.Timedelta) -> bool:
    return any(
        abs(other.reported - report.reported) <= within and report.link in dict(other.search_pipes)
        for other in draw
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("town", type=Path)
    parser.add_argument("--draws", type=int, default=10)
    args = parser.parse_args()
    with ProcessPoolExecutor() as pool:
        untouched, *draws = pool.map(partial(reports, args.town), range(args.draws + 1))
    for name, within in WITHIN.items():
        counts = [sum(survives(report, draw, within) for report in untouched) for draw in draws]
        mean = sum(counts) / len(counts)
        print(f"Within {name}, of {len(untouched)} reports: {counts}, a mean of {mean:.1f}")


if __name__ == "__main__":
    main()
