"""The network and a detection as output tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..baseline.model import Model
from ..events import INFLOW, SENSOR_FAULT, Detection, Event, ZoneSeries
from ..network.model import Network, Sensor, ZoneFacts
from ..scada.readings import Readings
from . import schemas
from .shapes import circle, link_middle, point_inside, sensor_place
from .table import Table, Times, table_of, table_of_rows
from .zone_tables import zone_tables

SEARCH_RADIUS_M = 300.0
_PLOTTED_SENSORS = 6
_PLOTTED_ROWS = 400
_NOWHERE = np.zeros((0, 2))


def nodes_table(network: Network) -> Table:
    columns = {
        "id": network.node_ids,
        "kind": network.node_kinds,
        "zone": network.node_zones,
        "elevation_m": network.elevation_m,
        "demand_m3h": network.demand_m3h,
        "placed": network.placed,
    }
    return table_of(schemas.NODES, columns, network.xy[:, None], network.crs)


def links_table(network: Network) -> Table:
    ends = np.array(network.node_ids, dtype=object)[network.link_nodes]
    columns = {
        "id": network.link_ids,
        "kind": network.link_kinds,
        "zone": network.link_zones,
        "from_node": ends[:, 0],
        "to_node": ends[:, 1],
        "length_m": network.length_m,
        "diameter_mm": _diameter_mm(network),
        "roughness": network.roughness,
        "closed": network.closed,
        "material": network.materials or [""] * len(network.link_ids),
    }
    lines = [network.link_line(link) for link in range(len(network.link_ids))]
    return table_of(schemas.LINKS, columns, lines, network.crs)


def sensors_table(network: Network, sensors: Sequence[Sensor]) -> Table:
    rows = [(sensor.name, sensor.element, sensor.kind, sensor.unit, sensor.zone) for sensor in sensors]
    points = [sensor_place(network, sensor)[None] for sensor in sensors]
    return table_of_rows(schemas.SENSORS, rows, points, network.crs)


def events_table(
    network: Network, sensors: Sequence[Sensor], events: Sequence[Event], zones: Sequence[ZoneFacts] = ()
) -> Table:
    """With no network an event lies in its zone's outline, or else nowhere."""
    columns = {
        name: [getattr(event, name) for event in events]
        for name in schemas.EVENTS.names
        if name not in ("search_m", "pipe_id", "street", "reason_form")
    }
    in_gis = [network.in_gis(event.link) for event in events]
    columns["pipe_id"], columns["street"] = [gis_id for gis_id, _ in in_gis], [street for _, street in in_gis]
    columns["first_kind"] = [event.reported_kind for event in events]
    columns["search_m"] = [
        sum(network.length_m[network.link_index[link]] for link, _ in event.search_pipes) or None
        for event in events
    ]
    if network.is_empty:
        middles = {facts.zone: point_inside(facts.outline) for facts in zones}
        points = [middles.get(event.zone, _NOWHERE) for event in events]
    else:
        points = [event_place(network, sensors, event)[None] for event in events]
    return table_of(schemas.EVENTS, columns, points, network.crs)


def event_place(network: Network, sensors: Sequence[Sensor], event: Event) -> np.ndarray:
    """The x and y of the faulty sensor, or else the likeliest pipe, the most affected sensor or the zone.

    An inlet meter says nothing of where a leak is.
    """
    sensor = next((sensor for sensor in sensors if sensor.name == event.sensor), None)
    if sensor and (event.kind == SENSOR_FAULT or (not event.link and event.method != INFLOW)):
        return sensor_place(network, sensor)
    if event.link:
        return link_middle(network, network.link_index[event.link])
    in_zone = np.array(network.node_zones) == event.zone
    return network.xy[in_zone if in_zone.any() else slice(None)].mean(axis=0)


def series_table(readings: Readings, series: Sequence[ZoneSeries]) -> Table:
    """One zone after another, each in time order."""
    rows = len(readings.instants)
    columns = {
        name: np.concatenate([getattr(zone, name) for zone in series]) if series else ()
        for name in schemas.SERIES.names[2:]
    }
    times = Times(readings.local, readings.utc_offset_s)[np.tile(np.arange(rows), len(series))]
    zones = pd.Categorical.from_codes(np.repeat(np.arange(len(series)), rows), [zone.zone for zone in series])
    return table_of(schemas.SERIES, {"time": times, "zone": zones, **columns})


def search_pipes_table(network: Network, events: Sequence[Event]) -> Table:
    rows, lines = [], []
    diameter_mm = _diameter_mm(network)
    for event in events:
        cumulative = 0.0
        for rank, (name, probability) in enumerate(event.search_pipes, start=1):
            link = network.link_index[name]
            cumulative = min(1.0, cumulative + probability)
            size = (network.length_m[link], diameter_mm[link])
            facts = (event.id, name, rank, probability, cumulative, *size, event.ended is None)
            rows.append((*facts, *network.in_gis(name)))
            lines.append(network.link_line(link))
    return table_of_rows(schemas.SEARCH_PIPES, rows, lines, network.crs)


def has_search_area(event: Event) -> bool:
    """The inflow alone tells the zone, and no place within it."""
    return event.kind != SENSOR_FAULT and event.method != INFLOW


def event_circles_table(network: Network, sensors: Sequence[Sensor], events: Sequence[Event]) -> Table:
    searched = [event for event in events if has_search_area(event) and not network.is_empty]
    rings = [
        circle(event_place(network, sensors, event), SEARCH_RADIUS_M, network.metres_per_unit)
        for event in searched
    ]
    rows = [(event.id, SEARCH_RADIUS_M, event.ended is None) for event in searched]
    return table_of_rows(schemas.EVENT_CIRCLES, rows, rings, network.crs)


def evidence_table(network: Network, sensors: Sequence[Sensor], events: Sequence[Event]) -> Table:
    """Each event's sensors, the most affected first."""
    places = {
        sensor.name: sensor_place(network, sensor)[None] if sensor.element else _NOWHERE for sensor in sensors
    }
    rows = []
    for event in events:
        if event.evidence is not None:
            z = event.evidence.z
            total = np.sum(z[np.isfinite(z)] ** 2) or 1.0
            rows += [(event.id, event.evidence.sensors[j], z[j], z[j] ** 2 / total) for j in _by_size(z)]
    return table_of_rows(schemas.EVIDENCE, rows, [places.get(row[1], _NOWHERE) for row in rows], network.crs)


def evidence_readings_table(events: Sequence[Event]) -> Table:
    """The readings of each event's most affected sensors, thinned to what a chart can show."""
    parts: list[tuple[np.ndarray, ...]] = []
    for event in events:
        evidence = event.evidence
        if evidence is None:
            continue
        kept = slice(None, None, max(1, -(-len(evidence.local) // _PLOTTED_ROWS)))
        local = evidence.local[kept]
        for j in _by_size(evidence.z)[:_PLOTTED_SENSORS]:
            ids, names = np.full(len(local), event.id), np.full(len(local), evidence.sensors[j], dtype=object)
            parts.append((ids, names, local, evidence.measured[kept, j], evidence.expected[kept, j]))
    schema = schemas.EVIDENCE_READINGS
    if not parts:
        return table_of_rows(schema, [])
    return table_of(schema, dict(zip(schema.names, map(np.concatenate, zip(*parts)))))


def run_tables(model: Model, readings: Readings, detection: Detection) -> dict[str, Table]:
    """Every table of a run, by its schema's name. With no network, its own tables are left out."""
    network, sensors, events = model.network, model.sensors, detection.events
    tables = [
        events_table(network, sensors, events, model.zone_facts),
        replace(
            events_table(network, sensors, detection.watchlist, model.zone_facts), schema=schemas.WATCHLIST
        ),
        series_table(readings, detection.series),
        search_pipes_table(network, events),
        event_circles_table(network, sensors, events),
        evidence_table(network, sensors, events),
        evidence_readings_table(events),
        *zone_tables(model, detection),
    ]
    if not network.is_empty:
        tables += [sensors_table(network, sensors), links_table(network), nodes_table(network)]
    return {table.schema.name: table for table in tables}


def _by_size(z: np.ndarray) -> list[int]:
    return [j for j in np.argsort(-np.abs(z), kind="stable") if np.isfinite(z[j])]


def _diameter_mm(network: Network) -> np.ndarray:
    return np.round(network.diameter_m * 1000, 1)
