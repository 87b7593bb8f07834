"""One very large zone for a year, against the same job on two thirds of it. Both are too large to track."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from sicams.core.network.inp import read_network
from sicams.core.network.sensors import make_sensor
from sicams.core.simulation.files import write_sensors, write_wide
from sicams.core.simulation.run import simulate
from sicams.core.simulation.scenario import Planted, Scenario
from sicams.core.support.progress import SILENT
from speed_measure import OUTPUT, Figure, after_imports, at_most, cached, run, seconds

STREETS, NODES_A_STREET, NODES_A_LOGGER, LOOP_EVERY = 250, 200, 250, 20
START, WEEKS, STEPS_AN_HOUR, NOISE_M, MOST_MB = pd.Timestamp("2024-01-01"), 52, 4, 0.03, 4000


def _comb(streets: int) -> str:
    """Streets off one trunk main, with a cross street at every twentieth node."""
    nodes = [(street, place) for street in range(streets) for place in range(NODES_A_STREET)]
    along = [f"a{s}_{p} n{s}_{p - 1} n{s}_{p} 20 150 120" for s, p in nodes if p]
    across = [
        f"c{s}_{p} n{s - 1}_{p} n{s}_{p} 60 {100 if p else 800} 120"
        for s, p in nodes
        if s and not p % LOOP_EVERY
    ]
    return "\n".join(
        [
            *("[JUNCTIONS]", *(f"n{s}_{p} 0 0.04" for s, p in nodes)),
            *("[RESERVOIRS]", "R 70", "[PIPES]", "main R n0_0 100 900 120", *along, *across),
            *("[PATTERNS]", "1 0.4 0.3 0.8 1.5 1.3 1.1 1.0 1.1 1.4 1.5 1.0 0.6"),
            *("[TIMES]", "DURATION 24:00", "PATTERN TIMESTEP 2:00", "[OPTIONS]", "UNITS CMH"),
            *("[COORDINATES]", "R -100 0", *(f"n{s}_{p} {60 * s} {20 * p}" for s, p in nodes), "[END]\n"),
        ]
    )


def _make_inputs(streets: int, folder: Path) -> None:
    """A simulated week again and again with new noise, and last a week with a burst."""
    (folder / "zone.inp").write_text(_comb(streets))
    network, random = read_network(folder / "zone.inp"), np.random.default_rng(0)
    junctions = [node for node in network.node_ids if node != "R"]
    sites = random.choice(junctions, len(junctions) // NODES_A_LOGGER, replace=False).tolist()
    sensors = [make_sensor(network, site, site) for site in ("main", *sites)]
    burst = Planted("burst", f"a{streets // 2}_90", START + pd.Timedelta(days=9.4), 40.0)
    hours = simulate(network, sensors, Scenario(START, 14, 3600, events=(burst,)))[0].values
    values = np.vstack([*[hours[:168]] * (WEEKS - 1), hours[168:]]).repeat(STEPS_AN_HOUR, axis=0)
    values += NOISE_M * random.standard_normal(values.shape)
    instants = pd.date_range(START, periods=len(values), freq="15min").to_numpy()
    write_sensors(folder / "sensors.csv", network, sensors)
    write_wide(folder / "year.csv", instants, dict(zip(("main", *sites), values.T)), SILENT)


def _cost(streets: int) -> tuple[Path, float, float]:
    folder, model = cached(f"zone-{streets}", partial(_make_inputs, streets)), OUTPUT / "zone.sicams"
    inputs, scada = (
        ("--network", folder / "zone.inp", "--sensors", folder / "sensors.csv"),
        folder / "year.csv",
    )
    return scada, *after_imports(
        ("train", *inputs, "--scada", scada, "--end", "2024-01-14", "--output", model),
        ("detect", "--model", model, "--scada", scada, "--output", OUTPUT / "zone"),
    )


def zone() -> Iterator[Figure]:
    what = f"One zone of {STREETS * NODES_A_STREET:,} nodes, train and a year"
    (_, part_s, part_mb), (scada, whole_s, whole_mb) = _cost(STREETS * 2 // 3), _cost(STREETS)
    load_s = seconds(
        lambda: run(sys.executable, "-c", "import sys, pandas; pandas.read_csv(sys.argv[1])", scada)
    )
    yield at_most(f"{what}, against loading its readings", whole_s, load_s, 30)
    yield at_most(f"{what}, against two thirds of it: time", whole_s, part_s, 1.5)
    yield at_most(f"{what}, against two thirds of it: memory", whole_mb, part_mb, 1.5, "MB")
    yield at_most(f"{what}: memory", whole_mb, MOST_MB, 1, "MB")
