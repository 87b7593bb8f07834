"""Tracking on simulated years: python benchmarks/tracking_scenarios.py L-TOWN-FOLDER ky4.inp [--seed N]

For each network and time step there are two years: one with leaks, and one with none. Both have seasons,
holidays, real loggers, sensor faults, and closed pipes or changed pumps and valves. Training takes a week.
Simulations are kept in benchmark-output/scenarios.
"""

from __future__ import annotations

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # one process a core

import argparse
import sys
import zlib
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
from battledim import BattLeDIM, reports_of
from sicams.core.baseline.periods import Period
from sicams.core.evaluation.scoring import FOUND, evaluate
from sicams.core.events import METHODS, PAPER, SENSOR_FAULT, TRACKING, Event
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.network.inp import read_network
from sicams.core.network.model import Network, Sensor
from sicams.core.network.sensors import read_sensors
from sicams.core.paper.settings import PaperSettings
from sicams.core.scada.readings import Readings
from sicams.core.simulation.hardships import parse_hardships
from sicams.core.simulation.placement import default_sensors
from sicams.core.simulation.random_events import EventMix, random_scenario
from sicams.core.simulation.run import Truth, simulate
from sicams.core.simulation.scenario import FAULT_KINDS, Scenario
from tracking_scores import at_random, matched, planted_leaks, print_table

ROOT = Path(__file__).resolve().parents[1]
CACHE = ROOT / "benchmark-output" / "scenarios"
STEPS_MINUTES = (5, 15, 60)
LEAKY = EventMix(leaks=12, sensor_faults=3, changes=2, clean_days=8)
LEAK_FREE = EventMix(sensor_faults=3, changes=3, clean_days=8)
RANDOM = "random"


def simulated(network: Network, sensors: tuple[Sensor, ...], scenario: Scenario) -> tuple[Readings, Truth]:
    path = CACHE / f"{network.name}-{scenario.seed}-{zlib.crc32(repr(scenario).encode()):08x}.npz"
    if not path.exists():
        readings, truth = simulate(network, sensors, scenario)
        CACHE.mkdir(parents=True, exist_ok=True)
        np.savez(path, instants=readings.instants, values=readings.values, flows=truth.flows_m3h)
    kept, names = np.load(path), tuple(sensor.name for sensor in sensors)
    readings = Readings(names, kept["instants"], scenario.step_s, kept["values"])
    return readings, Truth(scenario.events, readings.instants, scenario.step_s, kept["flows"])


def faults_named(scenario: Scenario, events: list[Event]) -> Counter:
    faults = [event for event in scenario.events if event.kind in FAULT_KINDS]
    named = [event for event in events if event.kind == SENSOR_FAULT]

    def fits(fault, event):
        until = (fault.end or scenario.end) + pd.Timedelta(days=1)
        return event.sensor == fault.element and fault.start <= event.reported <= until

    return Counter(
        faults=len(faults),
        named=sum(any(fits(fault, event) for event in named) for fault in faults),
        misnamed=sum(not any(fits(fault, event) for fault in faults) for event in named),
    )


def run_year(network: Network, sensors: tuple[Sensor, ...], scenario: Scenario) -> dict[str, Counter]:
    readings, truth = simulated(network, sensors, scenario)
    week = Period(scenario.start, scenario.start + pd.Timedelta(days=7))
    model = train_on(network, sensors, readings, TrainSettings(periods=(week,)))
    leaks, span = planted_leaks(truth), (readings.stamp(0), readings.stamp(-1))
    counts = {}
    for method in METHODS:
        events = list(detect_in(model, readings, method, PaperSettings(overlapping=method == PAPER)).events)
        counts[method] = faults_named(scenario, events)
        if not leaks:
            counts[method].update(quiet_years=1, false=len(reports_of(events)))
            continue
        matches = matched(network, events, leaks)
        lengths = [
            sum(network.length_m[network.link_index[p]] for p, _ in m.event.search_pipes) for m in matches
        ]
        counts[method].update(
            leaks=len(leaks),
            found=evaluate(network, reports_of(events), leaks, *span).count(FOUND),
            raised=len(matches),
            extra=len(reports_of(events)) - len(matches),
            in_search=sum(match.in_search for match in matches),
            search_m=sum(lengths),
        )
        if method == TRACKING:
            found = np.mean([draw.count(FOUND) for draw in at_random(network, events, leaks, *span)])
            chance = sum(lengths) / network.length_m.sum()
            counts[RANDOM] = Counter(leaks=len(leaks), found=found, raised=len(matches), in_search=chance)
    print(network.name, f"seed {scenario.seed}:", dict(counts[TRACKING]), file=sys.stderr, flush=True)
    return counts


def row(name: str, counts: dict[str, Counter]) -> list[str]:
    ours, paper, chance = (counts[key] for key in (TRACKING, PAPER, RANDOM))

    def shares(part: str, whole: str, *entries: Counter) -> str:
        return " / ".join(
            f"{100 * entry[part] / entry[whole]:.0f}" if entry[whole] else "–" for entry in entries
        )

    return [
        name,
        shares("found", "leaks", ours, paper, chance),
        shares("raised", "leaks", ours, paper),
        f"{ours['extra']} / {paper['extra']}",
        " / ".join(f"{entry['false'] / entry['quiet_years']:.2g}" for entry in (ours, paper)),
        shares("named", "faults", ours, paper),
        f"{ours['misnamed']} / {paper['misnamed']}",
        shares("in_search", "raised", ours, paper, chance),
        " / ".join(f"{entry['search_m'] / max(entry['raised'], 1):.0f}" for entry in (ours, paper)),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("ky4", type=Path)
    parser.add_argument("--seed", type=int, default=8000, help="the first year's")
    parser.add_argument("--days", type=int, default=365)
    parser.add_argument(
        "--hardships", type=parse_hardships, default="loggers", help="as for sicams simulate (%(default)s)"
    )
    parser.add_argument("--steps", type=int, nargs="+", default=STEPS_MINUTES, metavar="MINUTES")
    args = parser.parse_args()
    ltown, demo, ky4 = (
        BattLeDIM(args.folder),
        read_network(ROOT / "resources/demo/town.inp"),
        read_network(args.ky4),
    )
    towns = {
        "L-Town": (ltown.network, ltown.sensors),
        "Demo town": (demo, read_sensors(ROOT / "resources/demo/sensors.csv", demo)),
        "ky4": (ky4, default_sensors(ky4)),
    }
    years = [(town, step, mix) for town in towns for step in args.steps for mix in (LEAKY, LEAK_FREE)]
    totals: dict[str, dict[str, Counter]] = {}
    with ProcessPoolExecutor() as pool:
        jobs = []
        for seed, (town, step, mix) in enumerate(years, start=args.seed):
            base = Scenario(days=args.days, step_s=60 * step, seed=seed, hardships=args.hardships)
            jobs.append(pool.submit(run_year, *towns[town], random_scenario(*towns[town], base, mix)))
        for (town, step, _), job in zip(years, jobs):
            for name in (f"{town}, {step} min", "All"):
                entry = totals.setdefault(name, {key: Counter() for key in (*METHODS, RANDOM)})
                for key, counts in job.result().items():
                    entry[key].update(counts)
    totals["All"] = totals.pop("All")
    header = [
        "Tracking / paper / random",
        "Found within 300 m, %",
        "Raised, at any distance, %",
        "Reports beyond those",
        "False in a leak-free year",
        "Faults named, %",
        "Sensors wrongly named",
        "In the search pipes, %",
        "Mean search, m",
    ]
    print_table([header, *(row(name, counts) for name, counts in totals.items())])


if __name__ == "__main__":
    main()
