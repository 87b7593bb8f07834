"""Train and detect at ten times L-Town's nodes, sensors or years, against the same job at its own size."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

import numpy as np
import pandas as pd
import wntr
from battledim import BattLeDIM
from sicams.core.network.sensors import make_sensor
from sicams.core.simulation.files import write_sensors, write_wide
from sicams.core.simulation.random_events import EventMix, random_scenario
from sicams.core.simulation.run import simulate
from sicams.core.simulation.scenario import Scenario
from sicams.core.support.progress import SILENT
from speed_measure import OUTPUT, Figure, after_imports, at_most, cached

TIMES, MOST_GROWTH = 10, 12
_TWO_MONTHS, _ALL = "2024-02-29", "2040-01-01"


def _make_inputs(data: BattLeDIM, folder: Path) -> None:
    """One simulated year with a leak a month, read by L-Town's sensors and by nine times as many more."""
    network, given = data.network, data.sensors
    taken = {sensor.element for sensor in given}
    free = [
        node for node, demand in zip(network.node_ids, network.demand_m3h) if demand > 0 and node not in taken
    ]
    sites = np.random.default_rng(0).choice(free, (TIMES - 1) * len(given), replace=False).tolist()
    many = (*given, *(make_sensor(network, node, node, "pressure") for node in sites))
    readings, _ = simulate(
        network, many, random_scenario(network, given, Scenario(days=364), EventMix(leaks=12))
    )
    columns = dict(zip(readings.sensors, readings.values.T))
    few = {sensor.name: columns[sensor.name] for sensor in given}
    write_sensors(folder / "few.csv", network, given)
    write_sensors(folder / "many.csv", network, many)
    write_wide(folder / "year.csv", readings.instants, few, SILENT)
    write_wide(folder / "wide.csv", readings.instants, columns, SILENT)
    instants = readings.instants[0] + np.arange(TIMES * len(readings.instants)) * np.timedelta64(
        readings.step_s, "s"
    )
    write_wide(
        folder / "long.csv", instants, {name: np.tile(values, TIMES) for name, values in few.items()}, SILENT
    )

    _write_finer(data.wntr_model(), folder / "fine.inp")


def _write_finer(model: wntr.network.WaterNetworkModel, path: Path) -> None:
    """Cutting pipes leaves the hydraulics, and so the readings, as they are."""
    sources = set(model.reservoir_name_list)
    pipes = [name for name, pipe in model.pipes() if not sources & {pipe.start_node_name, pipe.end_node_name}]
    pieces = 1 + math.ceil((TIMES - 1) * model.num_nodes / len(pipes))
    for pipe in pipes:
        for piece in range(pieces, 1, -1):
            name = f"{pipe}.{piece}"
            wntr.morph.split_pipe(model, pipe, name, name, split_at_point=1 - 1 / piece, return_copy=False)
    wntr.network.write_inpfile(model, str(path))


@cache
def _cost(
    data: BattLeDIM, end: str, network: str = "", table: str = "few.csv", scada: str = "year.csv"
) -> tuple[float, float]:
    folder, model = cached("scale", partial(_make_inputs, data)), OUTPUT / "scale.sicams"
    inputs = ("--network", folder / network if network else data.inp_path, "--sensors", folder / table)
    return after_imports(
        ("train", *inputs, "--scada", folder / scada, "--end", "2024-01-14", "--output", model),
        ("detect", "--model", model, "--scada", folder / scada, "--end", end, "--output", OUTPUT / "scale"),
    )


def _growth(what: str, data: BattLeDIM, **larger: str) -> Iterator[Figure]:
    (base_s, base_mb), (large_s, large_mb) = _cost(data, _TWO_MONTHS), _cost(data, _TWO_MONTHS, **larger)
    yield at_most(f"Ten times the {what}: time", large_s, base_s, MOST_GROWTH)
    yield at_most(f"Ten times the {what}: memory", large_mb, base_mb, MOST_GROWTH, "MB")


def nodes(data: BattLeDIM) -> Iterator[Figure]:
    return _growth("nodes", data, network="fine.inp")


def sensors(data: BattLeDIM) -> Iterator[Figure]:
    return _growth("sensors", data, table="many.csv", scada="wide.csv")


def years(data: BattLeDIM) -> Iterator[Figure]:
    """The memory is what is needed beyond one copy of the readings."""
    folder = cached("scale", partial(_make_inputs, data))
    year_mb = pd.read_csv(folder / "year.csv", index_col=0).to_numpy().nbytes / 2**20
    (one_s, one_mb), (ten_s, ten_mb) = _cost(data, _ALL), _cost(data, _ALL, scada="long.csv")
    yield at_most("Ten years against one: time", ten_s, one_s, TIMES + 1)
    beyond_mb = ten_mb - TIMES * year_mb, one_mb - year_mb
    yield at_most("Ten years against one: memory beyond the readings", *beyond_mb, 1.5, "MB")
