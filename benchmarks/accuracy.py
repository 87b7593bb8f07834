"""Every benchmark of detection, in one table: python benchmarks/accuracy.py DATA [SUITE...]

DATA has the folders that the suites name. All runs use default settings.

real         bristol/: bursts planted in a utility's readings, its earlier and its later spells apart
whole        the same readings untouched, as one run
no-meters    the same trials with the pressure loggers alone
no-model     the same trials on a model whose diameters are shuffled
field        field/*/: simulated years with a real network's hardships
few          two of those with a fifth of their loggers, in three draws from --seed
hardships    field/one-hardship/*/: each hardship alone
fresh        field_towns.py's harder towns, simulated with --seed, on field/ltown/ and networks/modena.inp
no-leak      a year of three of those towns with no leak
ltown        ltown/: BattLeDIM's files, whole and with gaps
published    one burst in every model that wntr carries, and in networks/*.inp and --models
inflows      ferrara/inflows.csv: steps planted in real inflows
"""

from __future__ import annotations

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # one process a core

import argparse
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import product
from pathlib import Path

import field_towns
import inflow
import published
import trials
from field import Town, WithFewLoggers, run_town
from ltown_years import run_years
from sicams.core.support.probability import DEFAULT_MIN_PROBABILITY
from tally import HEADER, Tally, reliability
from tracking_scores import print_table

Jobs = Iterator[tuple[str, Callable[[], Tally]]]
"""Each with the name of its row. Jobs that share a name are added up."""


def spells(utility: trials.Utility, name: str) -> Jobs:
    count = len(utility.spells)
    for spell in range(count):
        half = "earlier" if spell < count / 2 else "later"
        yield f"{name}, {half} spells", partial(trials.run_spell, type(utility)(utility.folder), spell)


def towns(folder: Path, args: argparse.Namespace) -> Jobs:
    for readings in sorted(folder.glob("*/readings.csv.gz")):
        yield (
            f"Simulated, {readings.parent.name}",
            partial(run_town, Town(readings.parent), args.nudge, args.min_probability),
        )


def few_loggers(args: argparse.Namespace) -> Jobs:
    for name, draw in product(("ltown", "modena"), range(3)):
        town = WithFewLoggers(args.data / "field" / name, args.seed + draw)
        yield f"Simulated, {name}, few loggers", partial(run_town, town, args.nudge, args.min_probability)


def simulated(name: str, args: argparse.Namespace) -> Tally:
    folder = args.keep / f"{name}-{args.seed}"
    if not (folder / "truth.csv").exists():
        field_towns.write_town(folder, name, sources(args), args.seed)
    return run_town(Town(folder), args.nudge, args.min_probability)


def sources(args: argparse.Namespace) -> field_towns.Sources:
    net3 = [path for path in published.carried_by_wntr(args.models) if path.stem == "Net3"]
    return field_towns.Sources(args.data / "field/ltown", args.data / "networks/modena.inp", *net3)


def fresh(args: argparse.Namespace, with_leaks: bool) -> Jobs:
    for name, town in field_towns.TOWNS.items():
        if bool(town.leak_every_days) == with_leaks and (town.source != "net3" or sources(args).net3):
            yield f"Fresh, {name}", partial(simulated, name, args)


def ltown(args: argparse.Namespace) -> Jobs:
    for name, gaps in (("L-Town 2019", False), ("L-Town 2019, with gaps", True)):
        yield name, partial(run_years, args.data / "ltown", gaps, args.nudge)


def models(args: argparse.Namespace) -> Jobs:
    for path in published.carried_by_wntr([*args.data.glob("networks/*.inp"), *args.models]):
        name = path.stem if args.each else "Published models"
        yield name, partial(published.run_model, path, args.seed)


SUITES: dict[str, Callable[[argparse.Namespace], Jobs]] = {
    "real": lambda args: spells(trials.Utility(args.data / "bristol"), "Real"),
    "whole": lambda args: [
        ("Real, as one run", partial(trials.run_whole, trials.Utility(args.data / "bristol")))
    ],
    "no-meters": lambda args: spells(trials.WithoutMeters(args.data / "bristol"), "Real, no meters"),
    "no-model": lambda args: spells(trials.WithUselessModel(args.data / "bristol"), "Real, useless model"),
    "field": lambda args: towns(args.data / "field", args),
    "few": few_loggers,
    "hardships": lambda args: towns(args.data / "field/one-hardship", args),
    "fresh": partial(fresh, with_leaks=True),
    "no-leak": partial(fresh, with_leaks=False),
    "ltown": ltown,
    "published": models,
    "inflows": lambda args: [("Real inflows", partial(inflow.run_steps, args.data / "ferrara/inflows.csv"))],
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help="default: all")
    parser.add_argument("--seed", type=int, default=700, help="of the towns that are simulated")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="for those towns, to be used again")
    parser.add_argument("--models", type=Path, nargs="+", default=[], help="further .inp files")
    parser.add_argument("--each", action="store_true", help="a row for each published model")
    parser.add_argument("--nudge", type=int, default=0, metavar="SEED", help="add 0.2 mm of noise to towns")
    parser.add_argument(
        "--min-probability", type=float, default=DEFAULT_MIN_PROBABILITY, help="for the towns"
    )
    parser.add_argument("--processes", type=int)
    args = parser.parse_intermixed_args()
    if unknown := set(args.suites) - set(SUITES):
        parser.error(f"there is no suite named {', '.join(unknown)}")
    with tempfile.TemporaryDirectory() as scratch, ProcessPoolExecutor(args.processes) as pool:
        args.keep = args.keep or Path(scratch)
        running = [
            (name, pool.submit(job)) for suite in args.suites or SUITES for name, job in SUITES[suite](args)
        ]
        rows: dict[str, Tally] = {}
        for name, job in running:
            rows[name] = rows.get(name, Tally()) + job.result()
    print_table([HEADER, *(tally.row(name) for name, tally in rows.items())])
    if verdicts := sum(rows.values(), Tally()).verdicts:
        print_table(reliability(verdicts))


if __name__ == "__main__":
    main()
