"""A simulation's files: the table of events to plant, and the SCADA export and truth that come out."""

from __future__ import annotations

import csv
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ..events import LEAK_KINDS
from ..network.model import Network, Sensor
from ..network.sensors import make_sensor
from ..network.units import COUNTER_M3, HEAD_METRES, M3H, METRES
from ..parsing.tables import Records, Source, read_records
from ..results.csv_file import write_csv
from ..results.shapes import link_middle, sensor_place
from ..results.table import Table, table_of_rows
from ..scada.readings import Readings
from ..support.durations import HOUR_S
from ..support.errors import InputError
from ..support.files import whole_files
from ..support.messages import Message
from ..support.names import words
from ..support.progress import SILENT, Progress
from ..support.spreadsheets import spreadsheet_safe
from .run import Truth
from .scenario import FAULT_KINDS, OUTFLOW_KINDS, SENSOR_BIAS, SENSOR_DRIFT, Planted
from .schemas import TRUTH

READINGS_FILE, SENSORS_FILE = "scada/readings.csv", "sensors.csv"
TRUTH_FILE, LEAK_FLOWS_FILE = "truth.csv", "leak_flows.csv"
_CELLS_AT_ONCE = 200_000


@dataclass(frozen=True, eq=False)
class Simulation:
    network: Network
    sensors: Sequence[Sensor]
    readings: Readings
    truth: Truth


def read_planted(source: Source) -> tuple[Planted, ...]:
    """Events from a table with the columns of `truth.csv`."""
    columns = {
        "element": ("link", "pipe", "sensor"),
        "kind": (),
        "start": (),
        "peak": (),
        "end": (),
        "size": (),
        "exponent": (),
    }
    records = read_records(source, columns, required=("kind", "element", "start"))
    cells = zip(
        records.texts("kind"),
        records.texts("element"),
        records.times("start"),
        _sizes(records).tolist(),
        records.times("peak"),
        records.times("end"),
        [None if np.isnan(value) else float(value) for value in records.numbers("exponent")],
    )
    events = []
    for row, (kind, element, start, size, peak, end, exponent) in enumerate(cells):
        if start is None:
            raise records.error(row, Message("The start is empty. Give the time at which the event starts."))
        try:
            events.append(Planted("_".join(words(kind)), element, start, size, peak, end, exponent))
        except InputError as error:
            raise records.error(row, str(error)) from error
    return tuple(events)


def _sizes(records: Records) -> np.ndarray:
    """Each row's size in m³/h or m, or as a factor, to which the table's unit does not apply."""
    kinds = ["_".join(words(kind)) for kind in records.texts("kind")]
    has_unit = np.isin(kinds, (*OUTFLOW_KINDS, SENSOR_BIAS, SENSOR_DRIFT))
    sizes = records.amounts("size", {**M3H, **METRES})
    factors = records.amounts("size", dict.fromkeys({**M3H, **METRES}, 1.0))
    return np.nan_to_num(np.where(has_unit, sizes, factors))


def truth_table(simulation: Simulation) -> Table:
    network, truth = simulation.network, simulation.truth
    sensors = {sensor.name: sensor for sensor in simulation.sensors}
    rows, places = [], []
    for event, lost_m3 in zip(truth.events, truth.lost_m3):
        if event.kind in FAULT_KINDS:
            zone, place = sensors[event.element].zone, sensor_place(network, sensors[event.element])
        else:
            link = network.link_index[event.element]
            zone, place = network.link_zones[link], link_middle(network, link)
        hours = np.count_nonzero(event.running(truth.instants)) * truth.step_s / HOUR_S
        water = (
            (round(lost_m3 / hours, 3), round(lost_m3, 1))
            if hours and event.kind in OUTFLOW_KINDS
            else (None,) * 2
        )
        planted = (event.kind, event.element, event.start, event.peak, event.end, event.size)
        rows.append((*planted, zone, *water, event.exponent))
        places.append(place[None])
    return table_of_rows(TRUTH, rows, places, network.crs)


def write_simulation(simulation: Simulation, folder: str | Path, progress: Progress = SILENT) -> None:
    """Write the readings, the sensor table, the truth and the leaks' flows, all of them or none."""
    readings, truth = simulation.readings, simulation.truth
    leak_flows: dict[str, np.ndarray] = {}
    for event, flows_m3h in zip(truth.events, truth.flows_m3h.T):
        if event.kind in LEAK_KINDS:
            leak_flows[event.element] = leak_flows.get(event.element, 0) + flows_m3h.round(3)
    with whole_files(folder) as stage:
        (stage / READINGS_FILE).parent.mkdir()
        exported = {
            sensor.name: _as_exported(values, sensor, simulation)
            for sensor, values in zip(simulation.sensors, readings.values.T)
        }
        write_wide(stage / READINGS_FILE, readings.instants, exported, progress.part(0, 0.8))
        write_wide(stage / LEAK_FLOWS_FILE, truth.instants, leak_flows, progress.part(0.8, 1))
        write_csv(truth_table(simulation), stage / TRUTH_FILE)
        write_sensors(stage / SENSORS_FILE, simulation.network, simulation.sensors)


def _as_exported(values: np.ndarray, sensor: Sensor, simulation: Simulation) -> np.ndarray:
    """One sensor's readings in the unit of the sensor table, as the utility's own exports have them."""
    if sensor.unit in HEAD_METRES:
        values = values + simulation.network.elevation_m[simulation.network.node_index[sensor.element]]
    elif sensor.unit in COUNTER_M3:
        values = np.cumsum(values) * simulation.readings.step_s / HOUR_S
    scale = {**METRES, **HEAD_METRES, **M3H, **COUNTER_M3}[sensor.unit]
    return np.round(values / scale, max(4 + int(np.ceil(np.log10(scale))), 0))


def write_sensors(path: Path, network: Network, sensors: Sequence[Sensor]) -> None:
    """With a zone column only where a sensor's zone is not that of its element."""
    own_zones = all(make_sensor(network, s.name, s.element, s.kind).zone == s.zone for s in sensors)
    rows = [("sensor", "element", "kind", "unit", "zone"), *map(astuple, sensors)]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(
            map(spreadsheet_safe, row[: 4 if own_zones else 5]) for row in rows
        )


def write_wide(path: Path, instants: np.ndarray, columns: dict[str, np.ndarray], progress: Progress) -> None:
    """A time column, and one column for each name."""
    rows = max(_CELLS_AT_ONCE // (len(columns) + 1), 1)
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerow(["time", *map(spreadsheet_safe, columns)])
        for first in range(0, len(instants), rows):
            progress.step(first / len(instants))
            span = slice(first, first + rows)
            chunk = pd.DataFrame(
                {name: cells[span] for name, cells in columns.items()}, pd.Index(instants[span])
            )
            chunk.to_csv(file, header=False, date_format="%Y-%m-%d %H:%M:%S", lineterminator="\n")
