"""The model and the sensor table with the audit's mends, as new files."""

from __future__ import annotations

import csv
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..network.editing import with_demand_factors, with_reversed
from ..network.inp_lines import epanet_id
from ..network.model import Sensor
from ..network.provenance import DIRECTIONS
from ..network.sensors import make_sensor
from ..support.spreadsheets import spreadsheet_safe
from .model_text import ModelText
from .run import Audit


def mended_model(audit: Audit) -> str:
    network, mends = audit.network, audit.mends
    turned = [
        network.link_index[sensor.element] for sensor in audit.sensors if sensor.name in mends.reversed_meters
    ]
    network = with_reversed(network, turned)
    if mends.demand_factors:
        factors = np.array([mends.demand_factors.get(zone, 1.0) for zone in audit.network.node_zones])
        network = with_demand_factors(network, factors)
    text = ModelText(network)
    for link, closed in mends.closed.items():
        text.set_closed(link, closed)
    for valve, pressure_m in mends.outlet_pressures_m.items():
        text.set_outlet_pressure(valve, pressure_m)
    for pipe, factor in mends.diameter_factors.items():
        text.scale_diameter(pipe, factor)
    text.scale_resistances(mends.resistance_factors)
    for node, by_m in mends.raised_m.items():
        text.raise_node(node, by_m)
    return text.file_text()


def mended_sensors(audit: Audit) -> list[Sensor]:
    """Without the loggers whose place is unknown. A zone is empty where it is that of the element."""
    network, mends, sensors = audit.network, audit.mends, []
    for sensor in audit.sensors:
        if element := mends.nodes_of_loggers.get(sensor.name, sensor.element):
            usual_zone = make_sensor(network, sensor.name, sensor.element, sensor.kind).zone
            zone = "" if sensor.zone == usual_zone or element != sensor.element else sensor.zone
            # Only in a built network does training still choose a meter's way, which this overrules.
            reverse = DIRECTIONS in network.assumed and sensor.reverse != (
                sensor.name in mends.reversed_meters
            )
            unit = mends.units.get(sensor.name, sensor.unit)
            sensors.append(replace(sensor, element=element, unit=unit, zone=zone, reverse=reverse))
    return sensors


def write_sensor_table(sensors: list[Sensor], path: Path) -> None:
    columns = {
        "sensor": [sensor.name for sensor in sensors],
        "element": [epanet_id(sensor.element) for sensor in sensors],
        "kind": [sensor.kind for sensor in sensors],
        "unit": [sensor.unit for sensor in sensors],
        "zone": [sensor.zone for sensor in sensors],
        "reverse": ["1" * sensor.reverse for sensor in sensors],
    }
    columns = {name: cells for name, cells in columns.items() if any(cells)}
    with path.open("w", encoding="utf-8", newline="") as file:
        rows = [columns, *zip(*columns.values())]
        csv.writer(file, lineterminator="\n").writerows(map(spreadsheet_safe, row) for row in rows)
