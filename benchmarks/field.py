"""The default method on towns with a real network's hardships: python benchmarks/field.py FOLDER...

Each FOLDER has network.inp, sensors.csv and readings.csv.gz, and for scoring alone truth.csv. Trains on the
first 14 days with defaults and runs to the end. A leak report is an event that is or ever was a leak. Leaks
are paired with the reports made while they ran, nearest first pipe first, each once.
"""

from __future__ import annotations

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # one process a core

import argparse
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path

import pandas as pd
from sicams.core.baseline.model import Model
from sicams.core.baseline.periods import Period
from sicams.core.durations import DAY_S
from sicams.core.events import BURST, LEAK_KINDS, SENSOR_FAULT, Event
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.known_leaks import KnownLeak
from sicams.core.network.distances import pipe_distances_m
from sicams.core.network.inp import read_network
from sicams.core.network.model import Network, Sensor
from sicams.core.network.sensors import read_sensors
from sicams.core.scada.read import read_scada
from sicams.core.scada.readings import Readings
from tracking import nudged
from tracking_scores import Match, median, print_table

TRAINING = pd.Timedelta(days=14)
HEADER = [
    "Town",
    "Raised",
    "First pipe within 300 m",
    "In its search pipes",
    "False leaks",
    "Other false",
    "Median burst delay, h",
    "Median search list, % of pipes",
    "Faults named",
    "Missed",
]


@dataclass(frozen=True)
class Town:
    folder: Path

    @cached_property
    def network(self) -> Network:
        return read_network(self.folder / "network.inp")

    @cached_property
    def sensors(self) -> tuple[Sensor, ...]:
        return read_sensors(self.folder / "sensors.csv", self.network)

    @cached_property
    def readings(self) -> Readings:
        return read_scada([self.folder / "readings.csv.gz"], self.sensors, self.network)[0]

    @cached_property
    def truth(self) -> pd.DataFrame:
        return pd.read_csv(self.folder / "truth.csv", dtype={"element": str}, parse_dates=["start", "end"])

    @cached_property
    def leaks(self) -> list[KnownLeak]:
        rows = self.truth[self.truth.kind.isin(LEAK_KINDS)].to_dict("records")
        return [
            KnownLeak(r["element"], r["start"], None if pd.isna(r["end"]) else r["end"], r["kind"], r["size"])
            for r in rows
        ]

    def train(self, readings: Readings) -> Model:
        period = Period(readings.stamp(0), readings.stamp(0) + TRAINING - pd.Timedelta(seconds=1))
        return train_on(self.network, self.sensors, readings, TrainSettings(periods=(period,)))


def is_leak_report(event: Event) -> bool:
    return event.kind in LEAK_KINDS or event.first_kind in LEAK_KINDS


def first_distance_m(network: Network, event: Event, leak: KnownLeak) -> float:
    if not event.first_link:
        return float("inf")
    return pipe_distances_m(network, network.link_index[event.first_link])[network.link_index[leak.link]]


def raised(town: Town, events: list[Event]) -> list[Match]:
    pairs = [
        Match(event, leak)
        for event in filter(is_leak_report, events)
        for leak in town.leaks
        if leak.running(event.reported)
    ]
    matches: list[Match] = []
    for pair in sorted(pairs, key=lambda one: first_distance_m(town.network, one.event, one.leak)):
        if not any(one.event is pair.event or one.leak is pair.leak for one in matches):
            matches.append(pair)
    return matches


def faults_named(town: Town, events: list[Event]) -> tuple[int, int]:
    """How many of the town's planted sensor faults have an event, and how many there are."""
    faults = town.truth[town.truth.element.isin([sensor.name for sensor in town.sensors])]
    faults = faults[~faults.kind.isin(LEAK_KINDS)]
    named = [event for event in events if event.kind == SENSOR_FAULT]
    hits = [
        any(event.sensor == sensor and event.reported >= start for event in named)
        for sensor, start in zip(faults.element, faults.start)
    ]
    return sum(hits), len(hits)


def figures(town: Town, events: list[Event]) -> list[str]:
    matches, reports = raised(town, events), sum(map(is_leak_report, events))
    named, faults = faults_named(town, events)
    pipes = town.network.link_kinds.count("pipe")
    delays = [one.event.reported - one.leak.start for one in matches if one.leak.kind == BURST]
    return [
        town.folder.name,
        f"{len(matches)} of {len(town.leaks)}",
        str(sum(first_distance_m(town.network, one.event, one.leak) <= 300 for one in matches)),
        str(sum(one.in_search for one in matches)),
        str(reports - len(matches)),
        str(len(events) - reports - named),
        f"{median(delay / pd.Timedelta(hours=1) for delay in delays):.0f}",
        f"{100 * median(len(one.event.search_pipes) / pipes for one in matches):.0f}",
        f"{named} of {faults}" if faults else "–",
        " ".join(leak.link for leak in town.leaks if not any(one.leak is leak for one in matches)),
    ]


def run(folder: Path, nudge: int, later_days: int) -> list[str]:
    town = Town(folder)
    readings = nudged(town.readings, nudge) if nudge else town.readings
    watched = readings.rows(slice(later_days * DAY_S // readings.step_s, None))
    return figures(town, list(detect_in(town.train(readings), watched, keep_state=False).events))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--processes", type=int)
    parser.add_argument("--nudge", type=int, default=0, metavar="SEED", help="add 0.2 mm of noise")
    parser.add_argument("--later", type=int, default=0, metavar="DAYS", help="begin the run so much later")
    args = parser.parse_args()
    with ProcessPoolExecutor(args.processes) as pool:
        print_table([HEADER, *pool.map(partial(run, nudge=args.nudge, later_days=args.later), args.folders)])


if __name__ == "__main__":
    main()
