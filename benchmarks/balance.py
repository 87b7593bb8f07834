"""The water balance against simulated towns whose losses are known: balance.py [--towns 10]

Each is the demo town for five months, with the field's hardships, background leakage and two bursts. The
truth is what EPANET drew at the junctions, less what it drew in a twin that has the same customers and no
leaks. The twin's draw is the billing. The three middle months are scored, for each zone.
"""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pandas as pd
from sicams.core.baseline.model import Model, TrainingPeriod
from sicams.core.events import Detection
from sicams.core.hydraulics import engine as epanet
from sicams.core.inflow.training import train_inflows
from sicams.core.leakage.billing import Bill
from sicams.core.leakage.statement import Books, Statement
from sicams.core.network.balances import balances_in
from sicams.core.network.inp import read_network
from sicams.core.network.model import Network, Sensor
from sicams.core.network.sensors import read_sensors
from sicams.core.scada.readings import Readings
from sicams.core.simulation import run
from sicams.core.simulation.hardships import parse_hardships
from sicams.core.simulation.scenario import Planted, Scenario

DEMO = Path(__file__).parents[1] / "resources" / "demo"
START, DAYS, STEP_S = pd.Timestamp("2025-02-01"), 150, 900
MONTHS = pd.period_range("2025-03", "2025-05", freq="M")
GAP_DAYS = 5


def drawn(network: Network, sensors: tuple[Sensor, ...], scenario: Scenario) -> tuple[Readings, pd.DataFrame]:
    """The readings, and the m³ that left each zone's pipes each day."""
    junctions = [node for node, kind in enumerate(network.node_kinds) if kind == "junction"]
    gauges, rows = run._gauges, []

    def with_demands(engine, sensors):
        read, to_si = gauges(engine, sensors)
        nodes = [engine.index("getnodeindex", network.node_ids[node]) for node in junctions]
        demands = engine.reader([("getnodevalue", node, epanet.DEMAND) for node in nodes])
        return lambda: rows.append(demands() * engine.m3h) or read(), to_si

    with patch.object(run, "_gauges", with_demands):
        readings, truth = run.simulate(network, sensors, scenario)
    zones = [network.node_zones[node] for node in junctions]
    zones += [network.link_zones[network.link_index[event.element]] for event in truth.events]
    flows = np.hstack([rows[-len(readings.instants) :], truth.flows_m3h])
    return readings, pd.DataFrame(flows.T, zones, readings.local).groupby(level=0).sum().T.resample(
        "D"
    ).mean() * 24


def town(network: Network, sensors: tuple[Sensor, ...], seed: int):
    """The readings, and each zone's daily use and losses."""
    random = np.random.default_rng(seed)
    pipes = [name for name, kind in zip(network.link_ids, network.link_kinds) if kind == "pipe"]
    starts = START + pd.to_timedelta(random.integers(30 * 24, 115 * 24, 2), "h")
    bursts = tuple(
        Planted("burst", pipe, start, random.uniform(3, 9), end=start + pd.Timedelta(days=20))
        for pipe, start in zip(random.choice(pipes[5:], 2, replace=False).tolist(), starts)
    )
    hardships = replace(parse_hardships("field"), meter_error=0.0)
    scenario = Scenario(START, DAYS, STEP_S, seed, events=bursts, hardships=hardships)
    readings, whole = drawn(network, sensors, scenario)
    with patch.object(run, "add_background_leakage"):
        used = drawn(network, sensors, replace(scenario, events=()))[1]
    return readings, used, whole - used


def bills_of(used: pd.DataFrame, edges: pd.DatetimeIndex) -> list[Bill]:
    return [
        Bill(zone, start, stop, used[zone][start : stop - pd.Timedelta(days=1)].sum(), 0.0)
        for zone in used
        for start, stop in zip(edges, edges[1:])
    ]


def scores(network: Network, sensors: tuple[Sensor, ...], seed: int) -> list[tuple[str, float, bool, float]]:
    readings, used, lost = town(network, sensors, seed)
    period = TrainingPeriod(START, START + pd.Timedelta(days=21))
    model = Model(network, sensors, (), (period,), STEP_S, balances=balances_in(network, sensors))
    model = train_inflows(model, readings)
    monthly = bills_of(used, pd.date_range(START, periods=6, freq="MS"))
    offset = bills_of(used, pd.DatetimeIndex(["2025-02-01", "2025-04-16", "2025-07-01"]))
    meters = [column for column, sensor in enumerate(sensors) if sensor.kind == "flow"]
    patchy, biased, random = readings.values.copy(), readings.values.copy(), np.random.default_rng([seed, 1])
    for month in MONTHS:
        first = readings.local.searchsorted(month.start_time.to_datetime64()) + random.integers(96 * 25)
        patchy[first : first + 96 * GAP_DAYS, meters] = np.nan
    biased[:, meters] *= 1 + parse_hardships("field").meter_error * random.standard_normal(len(meters))
    cases = {
        "Monthly bills": (readings.values, monthly),
        "Bills of 75 days": (readings.values, offset),
        f"Monthly bills, {GAP_DAYS} days unread a month": (patchy, monthly),
        "Monthly bills, meters off by 2 %": (biased, monthly),
        "Bills for February alone": (readings.values, [bill for bill in monthly if bill.start == START]),
        "No bills, night use assumed": (readings.values, []),
    }
    found = []
    for case, (values, bills) in cases.items():
        for month in MONTHS:
            days = (month.start_time, month.end_time.floor("D"))
            told = Statement(
                model, replace(readings, values=values), Detection((), ()), Books(bills=bills), *days
            )
            for zone, figures in told.zones.items():
                truth = lost[zone][days[0] : days[1]].sum()
                real, low, high = (figures[f"real_losses{end}_m3"] for end in ("", "_low", "_high"))
                found.append(
                    (case, 100 * abs(real / truth - 1), low <= truth <= high, 50 * (high - low) / truth)
                )
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--towns", type=int, default=10)
    network = read_network(DEMO / "town.inp")
    sensors = read_sensors(DEMO / "sensors.csv", network)
    rows = [row for seed in range(parser.parse_args().towns) for row in scores(network, sensors, seed)]
    print(
        "| Case | Median error | Largest | Range holds the truth | Median half range |\n|---|---|---|---|---|"
    )
    for case, months in pd.DataFrame(rows, columns=["case", "off", "holds", "half"]).groupby(
        "case", sort=False
    ):
        errors = f"{months.off.median():.1f} % | {months.off.max():.1f} %"
        print(f"| {case} | {errors} | {months.holds.sum()} of {len(months)} | {months.half.median():.0f} % |")


if __name__ == "__main__":
    main()
