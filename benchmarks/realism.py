"""How much simulated inflows vary, beside real ones: python benchmarks/realism.py INFLOWS.csv

The simulation is a year of the demo town with the field's hardships and no leak. Each figure is 1.48 times
the median absolute difference over the median flow, from the steadiest zone or seed to the least steady.
"""

from __future__ import annotations

import argparse
from pathlib import Path

import pandas as pd
from sicams.core.jobs.utility import read_utility
from sicams.core.network.inp import read_network
from sicams.core.network.sensors import read_sensors
from sicams.core.scada.read import read_scada
from sicams.core.simulation.hardships import parse_hardships
from sicams.core.simulation.run import simulate
from sicams.core.simulation.scenario import Scenario
from tracking_scores import print_table

DEMO = Path(__file__).parents[1] / "resources" / "demo"
HEADER = ["Inflows", "An hour against a week before", "02:00 to 05:00 against the night before", "Four weeks"]


def real(inflows: Path) -> pd.DataFrame:
    utility = read_utility(None, None, [inflows])
    readings, _ = read_scada([inflows], utility.sensors, utility.network)
    return pd.DataFrame(readings.values, pd.DatetimeIndex(readings.local))


def simulated(seeds: range) -> pd.DataFrame:
    """The net inflow of the demo town's lower zone, a column a seed."""
    network = read_network(DEMO / "town.inp")
    sensors = read_sensors(DEMO / "sensors.csv", network)
    inflows = {}
    for seed in seeds:
        scenario = Scenario(days=364, seed=seed, hardships=parse_hardships("field"))
        readings, _ = simulate(network, sensors, scenario)
        table = pd.DataFrame(readings.values, pd.DatetimeIndex(readings.local), readings.sensors)
        inflows[seed] = table.F_Works - table.F_HillPump
    return pd.DataFrame(inflows)


def spread(flows: pd.DataFrame, lag: int) -> str:
    percent = 148 * flows.diff(lag).abs().median() / flows.median()
    return f"{percent.min():.0f}–{percent.max():.0f} %"


def row(name: str, flows: pd.DataFrame) -> list[str]:
    hours = flows.resample("h").mean()
    nights = hours.between_time("02:00", "04:59").resample("D").mean()
    return [name, spread(hours, 7 * 24), spread(nights, 1), spread(nights, 28)]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("inflows", type=Path)
    print_table(
        [HEADER, row("Real", real(parser.parse_args().inflows)), row("Simulated", simulated(range(3)))]
    )
