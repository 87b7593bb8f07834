"""How often the audit names a planted mistake, and how often it claims an error that is not there.

Each town is simulated for a week with every hardship but shut pipes, and is audited with its right files and
then with one mistake at a time. A mistake is named if a finding of its kind has the planted element, or has
it among those that the readings cannot tell apart. Every other error is false.

    benchmarks/audit.py --seeds 1 2 [--towns TOWN...]

A town is an EPANET file, which gets about 15 loggers, or a folder of network.inp and sensors.csv.
"""

from __future__ import annotations

import argparse
import re
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np
from field_towns import DEMO, START, Sensors, demo_with_valve
from sicams.core.audit.model_text import ModelText
from sicams.core.audit.run import run_audit
from sicams.core.hydraulics.survey import survey_network
from sicams.core.network.editing import can_reverse, with_demand_factors, with_reversed
from sicams.core.network.graphs import components
from sicams.core.network.inp import read_network
from sicams.core.network.model import Network
from sicams.core.network.sensors import read_sensors
from sicams.core.scada.readings import Readings
from sicams.core.simulation.hardships import parse_hardships
from sicams.core.simulation.placement import default_sensors
from sicams.core.simulation.run import simulate
from sicams.core.simulation.scenario import Scenario
from sicams.core.support.progress import SILENT

LOGGERS = 15
MAIN_SHARE = 0.1
"""A main is among this share of the pipes that carry most."""


@dataclass(frozen=True)
class Trial:
    name: str
    kinds: tuple[str, ...]
    elements: tuple[str, ...]
    network: Network
    sensors: Sensors
    readings: Readings


def looped_mains(network: Network, sensors: Sensors, random: np.random.Generator) -> Iterator[str]:
    """In a random order, those with no meter whose closing cuts nothing off."""
    flows = np.abs(survey_network(network, SILENT).flows).mean(axis=0)
    is_open = (np.array(network.link_kinds) == "pipe") & ~network.closed
    parts = components(len(network.node_ids), network.link_nodes[is_open]).max()
    for link in random.permutation(np.flatnonzero(is_open & (flows > np.quantile(flows, 1 - MAIN_SHARE)))):
        others = network.link_nodes[is_open & (np.arange(len(flows)) != link)]
        metered = any(
            sensor.kind == "flow" and sensor.element == network.link_ids[link] for sensor in sensors
        )
        if components(len(network.node_ids), others).max() == parts and not metered:
            yield network.link_ids[link]


def trials(network: Network, sensors: Sensors, seed: int, scratch: Path) -> Iterator[Trial]:
    random = np.random.default_rng(seed)
    scenario = Scenario(START, 7, seed=seed, hardships=parse_hardships("field shut_pipes=0"))
    right = Trial("none", (), (), network, sensors, simulate(network, sensors, scenario)[0])
    loggers, meters = (
        random.permutation([n for n, sensor in enumerate(sensors) if sensor.kind == kind]).tolist()
        for kind in ("pressure", "flow")
    )

    def reread(text: str) -> Network:
        (scratch / "wrong.inp").write_text(text, encoding="utf-8")
        return read_network(scratch / "wrong.inp")

    def edited(method: str, *arguments: object) -> Network:
        text = ModelText(network)
        getattr(text, method)(*arguments)
        return reread(text.file_text())

    def misread(name: str, kind: str, column: int, change: object) -> Trial:
        values = right.readings.values.copy()
        values[:, column] = change(values[:, column])  # type: ignore[operator]
        readings = replace(right.readings, values=values)
        return replace(right, name=name, kinds=(kind,), elements=(sensors[column].name,), readings=readings)

    def moved(name: str, kind: str, places: dict[int, str]) -> Trial:
        table = tuple(
            replace(sensor, element=places[n], zone=network.node_zones[network.node_index[places[n]]])
            if n in places
            else sensor
            for n, sensor in enumerate(sensors)
        )
        names = tuple(sensors[n].name for n in places)
        return replace(right, name=name, kinds=(kind,), elements=names, sensors=table)

    def remodelled(name: str, kinds: str, element: str, wrong: Network) -> Trial:
        return replace(right, name=name, kinds=tuple(kinds.split()), elements=(element,), network=wrong)

    yield right
    logger, other = loggers[:2]
    yield moved("swap", "swapped_loggers", {logger: sensors[other].element, other: sensors[logger].element})
    junctions = np.array(network.node_ids)[np.array(network.node_kinds) == "junction"]
    yield moved("place", "misplaced_logger", {loggers[2]: str(random.choice(junctions))})
    yield misread("level", "logger_level", loggers[3], lambda values: values + 6.0)
    yield misread("clock", "clock", loggers[4], lambda values: np.roll(values, 4))
    yield misread("pressure unit", "wrong_unit", loggers[5], lambda values: values / 0.703)
    yield misread("flow unit", "wrong_unit", meters[0], lambda values: values / 3.6)
    for meter in [n for n in meters if can_reverse(network, network.link_index[sensors[n].element])][:1]:
        turned = reread(with_reversed(network, [network.link_index[sensors[meter].element]]).inp_text)
        yield remodelled("meter", "reversed_meter", sensors[meter].name, turned)
    if valves := [name for name, kind in zip(network.link_ids, network.link_kinds) if kind == "prv"]:
        valve = str(random.choice(valves))
        yield remodelled("supply", "valve_differs", valve, edited("set_closed", valve, False))
    else:
        head = str(random.choice(np.array(network.node_ids)[np.array(network.node_kinds) == "reservoir"]))
        yield remodelled("supply", "source_head", head, edited("raise_node", head, 15.0))
    doubled = reread(with_demand_factors(network, np.full(len(network.node_ids), 2.0)).inp_text)
    yield remodelled("demand", "demand_scale", "", doubled)
    mains = looped_mains(network, sensors, random)
    for main in islice(mains, 1):
        yield remodelled("open", "link_open", main, edited("set_closed", main, True))
    for main in islice(mains, 1):
        yield remodelled("bore", "roughness", main, edited("scale_diameter", main, 0.5))
    for main in islice(mains, 3):
        in_the_street = simulate(edited("set_closed", main, True), sensors, scenario)[0]
        # No utility leaves a main shut that runs its town dry.
        if not ((in_the_street.values[:, loggers] < 0) & (right.readings.values[:, loggers] > 10)).any():
            yield replace(remodelled("shut", "link_shut", main, network), readings=in_the_street)
            break


def read_town(town: Path, scratch: Path) -> tuple[Network, Sensors]:
    if town.suffix == ".inp":
        network = read_network(town)
        return network, default_sensors(network, max(len(network.node_ids) // LOGGERS, 8))
    demos = {"demo": DEMO / "town.inp", "demo-valve": demo_with_valve(scratch / "town.inp")}
    network = read_network(demos.get(str(town), town / "network.inp"))
    return network, read_sensors((DEMO if str(town) in demos else town) / "sensors.csv", network)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1])
    parser.add_argument("--towns", type=Path, nargs="+", default=[], help="in place of the two demo towns")
    parser.add_argument("--only", nargs="+", help="the names of the mistakes to plant")
    args = parser.parse_args()
    towns = args.towns or [Path("demo"), Path("demo-valve")]
    planted, named, false = Counter[str](), Counter[str](), Counter[str]()
    for seed, town in ((10 * seed + n, town) for seed in args.seeds for n, town in enumerate(towns)):
        with tempfile.TemporaryDirectory() as scratch:
            network, sensors = read_town(town, Path(scratch))
            sensors = tuple(
                replace(sensor, unit="m3/h" if sensor.kind == "flow" else "m") for sensor in sensors
            )
            for trial in trials(network, sensors, seed, Path(scratch)):
                if args.only and trial.name not in args.only:
                    continue
                began_s = time.process_time()
                audit = run_audit(trial.network, trial.sensors, trial.readings)
                hits = [
                    finding
                    for finding in audit.findings
                    if finding.kind in trial.kinds
                    and any(re.search(rf"\b{re.escape(name)}\b", finding.message) for name in trial.elements)
                    and "Training learns" not in finding.cure
                ]
                wrong = [f"{error.kind} {error.site.element}" for error in audit.errors if error not in hits]
                planted[trial.name] += 1
                named[trial.name] += bool(hits)
                false[trial.name] += len(wrong)
                outcome = hits[0].severity if hits else "missed" * bool(trial.kinds)
                seconds = time.process_time() - began_s
                print(
                    town.stem,
                    seed,
                    trial.name,
                    *trial.elements,
                    f"{seconds:.1f} s:",
                    outcome,
                    *wrong,
                    flush=True,
                )
    print("| Mistake | Planted | Named | False errors |\n|---|---|---|---|")
    for name, count in planted.items():
        print(f"| {name} | {count} | {named[name]} | {false[name]} |")


if __name__ == "__main__":
    main()
