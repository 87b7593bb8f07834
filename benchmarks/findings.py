"""Whether crews' findings sharpen later leaks: findings.py [--towns demo-a demo-two] [--seeds 1 2]

A year of a field town is tracked twice: with no work log, and with each reported leak logged at its true pipe
three days after its report. The leaks of the second half-year are scored as they stood on that third day,
just before their own finding.
"""

from __future__ import annotations

import argparse
import statistics
from dataclasses import replace
from pathlib import Path

import field_towns
import pandas as pd
from field import Town
from sicams.core.baseline.model import Model
from sicams.core.fieldwork.work_log import LEAK_FOUND, Entry
from sicams.core.jobs.detect import detect_in
from tally import distance_m, raised

ROOT = Path(__file__).parents[1]
DAYS, WAIT = 365, pd.Timedelta(days=3)
Listed = tuple[int, bool, int]
"""A search list's metres, whether it holds the leak's pipe, and how far off its first pipe is."""


def search_lists(town: Town, model: Model, finds: list[Entry], logs_them: bool) -> dict[str, Listed]:
    """By its pipe, each leak of the second half that has a list just before its find."""
    readings, network, state, first, lists = town.readings, town.network, None, 0, {}
    half = readings.stamp(len(readings.instants) // 2)
    for find in (find for find in finds if find.time > half):
        stop = int(readings.instants.searchsorted(find.time.to_datetime64()))
        log = [earlier for earlier in finds if logs_them and earlier.time < find.time]
        found = detect_in(model, readings.rows(slice(first, stop)), state=state, log=log)
        state, first = found.state, stop
        for match in raised(network, town.leaks, list(found.events)):
            if match.leak.link == find.element and match.event.link:
                pipes = [pipe for pipe, _ in match.event.search_pipes]
                length_m = sum(network.length_m[network.link_index[pipe]] for pipe in pipes)
                off_m = distance_m(network, match.event.link, match.leak)
                lists[find.element] = (round(length_m), find.element in pipes, round(off_m))
    return lists


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--towns", nargs="+", default=["demo-a", "demo-two"], choices=["demo-a", "demo-two"])
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2])
    parser.add_argument("--output", type=Path, default=ROOT / "benchmark-output" / "findings")
    args = parser.parse_args()
    pairs: list[tuple[Listed, Listed]] = []
    for name, seed in ((name, seed) for seed in args.seeds for name in args.towns):
        folder = args.output / f"{name}-{seed}"
        if not (folder / "truth.csv").exists():
            field_towns.TOWNS[name] = replace(field_towns.TOWNS[name], days=DAYS)
            field_towns.write_town(folder, name, field_towns.Sources(Path(), Path()), 100 * seed)
        town = Town(folder)
        model = town.train(town.readings)
        events = list(detect_in(model, town.readings, keep_state=False).events)
        reports = {
            match.leak.link: match.event.reported
            for match in raised(town.network, town.leaks, events)[::-1]
            if match.leak
        }
        finds = sorted(
            (Entry(time + WAIT, LEAK_FOUND, pipe) for pipe, time in reports.items()),
            key=lambda entry: entry.time,
        )
        finds = [find for find in finds if find.time < town.readings.stamp(-1)]
        without, with_them = (search_lists(town, model, finds, logs_them) for logs_them in (False, True))
        for pipe in {**without, **with_them}:
            print(folder.name, pipe, without.get(pipe), with_them.get(pipe), flush=True)
        pairs += [(without[pipe], with_them[pipe]) for pipe in without if pipe in with_them]
    print("| Findings | Leaks listed both ways | List, median m | Lists with the pipe | Median m off |")
    print("|---|---|---|---|---|")
    for name, lists in zip(("Without", "With"), zip(*pairs)):
        print(f"| {name} | {row(lists)} |")


def row(lists: tuple[Listed, ...]) -> str:
    lengths_m, hits, offs_m = zip(*lists)
    return f"{len(hits)} | {statistics.median(lengths_m):.0f} | {sum(hits)} | {statistics.median(offs_m):.0f}"


if __name__ == "__main__":
    main()
