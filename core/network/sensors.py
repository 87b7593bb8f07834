"""Which sensor sits where: from the user's table, or from the names of the exports' columns."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

import numpy as np
import pandas as pd

from ..parsing.headings import terms
from ..parsing.layers import DEGREES, POINTS, Layer, is_layer, read_layer, reprojected, within_degrees
from ..parsing.places import POSITION
from ..parsing.tables import Source, Table, read_records
from ..parsing.units import find_unit, split_unit
from ..support.errors import InputError
from ..support.messages import Message, joined, term
from ..support.names import Names, heading_key, listing, words
from ..support.progress import SILENT, Progress
from .model import Network, Sensor
from .snapping import place_sensor
from .stays import check_next_stay, moment_of, named
from .units import COUNTER_M3, HEAD_METRES, M3H, US_FLOW_UNITS, units_of

KINDS = ("pressure", "flow", "level")
_KIND_WORDS = {
    **dict.fromkeys(("pressure", "pressures", "press", "p", "head", "totalhead"), "pressure"),
    **dict.fromkeys(("flow", "flows", "flowrate", "q", "f", "meter", "flowmeter", "counter"), "flow"),
    **dict.fromkeys(("level", "levels", "tanklevel", "l"), "level"),
}
COLUMNS = {
    "sensor": ("tag", "tag name", "sensor id", "sensor name", "name", "id"),
    "element": ("element id", "node", "link", "node id", "link id", "model id", "location", "epanet id"),
    "kind": ("type", "sensor type", "quantity", "measurement type"),
    "unit": ("units", "uom"),
    "zone": ("dma", "area", "district"),
}
_ids: WeakKeyDictionary[Network, tuple[Names, Names]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Tag:
    """A name in the exports, with the unit and the kind that they give for it, if any."""

    name: str
    unit: str = ""
    kind: str = ""


def element_names(network: Network) -> tuple[Names, Names]:
    """The ids of the nodes and of the links. A pipe that was built whole also goes by its id in the GIS."""
    if network not in _ids:
        counts = Counter(network.own_ids)
        whole = {
            gis_id: link for gis_id, link in zip(network.own_ids, network.link_ids) if counts[gis_id] == 1
        }
        _ids[network] = Names(network.node_ids), Names(network.link_ids, whole)
    return _ids[network]


def read_sensors(
    source: Source, network: Network, encoding: str = "", progress: Progress = SILENT
) -> tuple[Sensor, ...]:
    """Read a table of `sensor,element,kind,unit,zone`. Only the first two are needed.

    `x` and `y` may stand for the element, and so may the points of a GIS file. A logger that was moved
    has a row for each stay, with `from` and `to`.
    """
    if not isinstance(source, Table) and is_layer(source):
        source = _points_table(
            read_layer(source, POINTS, ("sensor", "logger"), encoding, progress), network.crs
        )
    columns = {**COLUMNS, "reverse": (), "from": ("valid from",), "to": ("valid to", "until")}
    found = read_records(source, {**columns, **POSITION}, ("sensor",), encoding)
    if POSITION.keys() <= found.cells.keys() and (network.assumed or not all(found.texts("element"))):
        records = read_records(source, {**columns, **POSITION}, ("sensor",), encoding, progress)
    else:
        records = read_records(source, columns, ("sensor", "element"), encoding, progress)
    points = np.column_stack([records.numbers(axis) for axis in POSITION])
    reverse = records.truths("reverse")
    starts, ends = records.days_or_times("from"), records.days_or_times("to")
    stays: dict[str, list[Sensor]] = {}
    for row, (name, element, kind, unit, zone) in enumerate(zip(*map(records.texts, COLUMNS))):
        try:
            sensor = _placed_sensor(
                network, (name or element, element, kind, unit, zone), points[row], progress
            )
            if stated := not unit and records.title_unit(sensor.kind, units_of(sensor.kind)):
                sensor = replace(sensor, unit=make_sensor(network, name, sensor.element, kind, stated).unit)
            sensor = _dated(replace(sensor, reverse=reverse[row]), starts[row], ends[row])
            earlier = stays.setdefault(sensor.name, [])
            if not any(
                (stay, stay.start, stay.end) == (sensor, sensor.start, sensor.end) for stay in earlier
            ):
                check_next_stay(sensor, earlier)
                earlier.append(sensor)
        except InputError as error:
            raise records.error(row, str(error)) from error
    sensors = named(stay for of_sensor in stays.values() for stay in of_sensor)
    if not sensors:
        raise InputError("{name} lists no sensor. Add a row for each one.", name=records.name)
    if "unit" not in records.cells and not records.title_units:
        assumed = sorted(
            {Message("{kind} in {unit}", kind=term(sensor.kind), unit=sensor.unit) for sensor in sensors}
        )
        progress.info(
            Message(
                "{name} has no units. Where the exports state none, they are the model's: {items}.",
                name=records.name,
                items=joined(", ", assumed),
            )
        )
    return sensors


def _dated(sensor: Sensor, start: pd.Timestamp | None, end: pd.Timestamp | None) -> Sensor:
    """Its readings count only for the time in which it surely stood there."""
    if start and end and end.tz_localize(None) < start.tz_localize(None):
        raise InputError("sensor '{name}' has its 'to' before its 'from'. Swap the two.", name=sensor.name)
    return replace(
        sensor, start=moment_of(start).latest if start else "", end=moment_of(end).earliest if end else ""
    )


def _points_table(layer: Layer, crs: str) -> Table:
    import shapely

    points = shapely.centroid(layer.shapes)
    if layer.crs != DEGREES or within_degrees(points):
        points = reprojected(layer.name, points, layer.crs, crs)
    places = [[None, None] if np.isnan(x) else [x, y] for x, y in shapely.bounds(points)[:, :2].tolist()]
    rows = [[*place, *row.values()] for place, row in zip(places, layer.rows())]
    return Table(layer.name, [*POSITION, *layer.frame.columns], rows)


def _placed_sensor(network: Network, cells: Sequence[str], point: np.ndarray, progress: Progress) -> Sensor:
    """By its element, or else by its position. A built network knows no other model's nodes."""
    name, element, kind, unit, zone = cells
    if not element and np.isnan(point).any():
        raise InputError("sensor '{name}' has no element and no position. Give it one of them.", name=name)
    try:
        return make_sensor(network, name, element, kind, unit, zone)
    except InputError:
        if np.isnan(point).any() or (element and not network.assumed):
            raise
    element = place_sensor(network, name, point[0], point[1], kind_of(kind, unit), progress)
    return replace(
        make_sensor(network, name, element, kind or kind_of(kind, unit), unit, zone), by_position=True
    )


def make_sensor(
    network: Network, name: str, element: str, kind: str = "", unit: str = "", zone: str = ""
) -> Sensor:
    """A checked sensor. What is left empty follows from the element and from the model's units."""
    known_unit, known_kind = find_unit(unit), _known_kind(kind)
    if kind and not known_kind:
        raise InputError(
            "sensor '{name}' has the kind '{kind}'. Use pressure, flow or level.", name=name, kind=kind
        )
    nodes, links = element_names(network)
    node, link = nodes.find(element), links.find(element)
    is_tank = node is not None and network.node_kinds[network.node_index[node]] == "tank"
    is_head = "head" in heading_key(kind)
    if not known_kind:
        on_link = link is not None and (node is None or (link == element != node))
        is_flow = known_unit in units_of("flow") if known_unit else on_link
        known_kind = "flow" if is_flow else "level" if is_tank else "pressure"
    found, other = (link, node) if known_kind == "flow" else (node, link)
    if found is None:
        wanted, ids = ("link", links) if known_kind == "flow" else ("node", nodes)
        cure = (
            Message(
                " A {known_kind} sensor sits on a {wanted}.", known_kind=term(known_kind), wanted=term(wanted)
            )
            if other
            else ids.suggestion(element)
        )
        raise InputError(
            "sensor '{name}' is on '{element}', which is no {wanted} of {name2}.{cure}",
            name=name,
            element=element,
            wanted=term(wanted),
            name2=network.name,
            cure=cure or Message(" Use an id from the EPANET file."),
        )
    known_unit = known_unit if unit else model_unit(network, "level" if is_head else known_kind)
    if is_head and f"{known_unit} head" in HEAD_METRES:
        known_unit = f"{known_unit} head"
    if known_unit not in (HEAD_METRES if is_head else units_of(known_kind)):
        choices = ", ".join(HEAD_METRES if is_head else units_of(known_kind))
        raise InputError(
            "{known_kind} sensor '{name}' has the unit '{unit}'. Use one of {choices}.",
            known_kind=term(known_kind),
            name=name,
            unit=unit,
            choices=choices,
        )
    if heading_key(kind) == "counter" and known_unit not in COUNTER_M3:
        raise InputError(
            "counter '{name}' needs a unit of volume: {items}.", name=name, items=", ".join(COUNTER_M3)
        )
    if known_kind == "flow":
        own_zone = network.link_zones[network.link_index[found]]
    else:
        own_zone = network.node_zones[network.node_index[found]]
    return Sensor(name, found, "level" if is_tank and is_head else known_kind, known_unit, zone or own_zone)


def unplaced_sensor(name: str, kind: str, unit: str, zone: str) -> Sensor:
    """A checked sensor of a utility that has no network model."""
    known_kind = _known_kind(kind)
    if not name:
        raise InputError("the sensor has no name. Give the one that it has in the exports.")
    if not known_kind:
        raise InputError(
            "sensor '{name}' has the kind '{kind}'. Use pressure, flow or level.", name=name, kind=kind
        )
    if not unit:
        raise InputError(
            "neither this table nor the exports state a unit for '{name}'. Add one, such as L/s.", name=name
        )
    choices = [unit for unit in units_of(known_kind) if unit not in HEAD_METRES]
    if find_unit(unit) not in choices:
        raise InputError(
            "{known_kind} sensor '{name}' has the unit '{unit}'. Use one of {items}.",
            known_kind=term(known_kind),
            name=name,
            unit=unit,
            items=", ".join(choices),
        )
    return Sensor(name, "", known_kind, find_unit(unit), zone)


def _known_kind(text: str) -> str:
    """`Druck` and `pressure logger` are both a pressure. Empty if the text names no one kind."""
    kinds = terms(text) - {"sensor"}
    return _KIND_WORDS.get(heading_key(text)) or next((kind for kind in KINDS if kinds == {kind}), "")


def kind_of(kind: str, unit: str) -> str:
    """The kind of a sensor whose element is not known yet: as stated, else by its unit, else pressure."""
    return _known_kind(kind) or ("flow" if find_unit(unit) in units_of("flow") else "pressure")


def model_unit(network: Network, kind: str) -> str:
    match = re.search(r"(?im)^\s*UNITS\s+(\w{3,4})\s*$", network.inp_text)
    flow_unit = match[1].upper() if match and find_unit(match[1]) in M3H else "GPM"
    if kind == "flow":
        return find_unit(flow_unit)
    if flow_unit in US_FLOW_UNITS:
        return "psi" if kind == "pressure" else "ft"
    return "m"


def match_sensors(column_names: Iterable[str | Tag], network: Network) -> tuple[Sensor, ...]:
    """The sensors among the columns: those named after a node or link, as in `n1`, `n1 (bar)` or `P_n1`.

    They come in the network's order, so that the order of the columns changes nothing.
    """
    tags = [Tag(tag) if isinstance(tag, str) else tag for tag in column_names]
    sensors: dict[str, Sensor] = {}
    for tag in tags:
        if sensor := match_tag(tag, network):
            sensors.setdefault(sensor.name, sensor)
    if not sensors:
        raise InputError(
            "No column of the exports ({names}) is named after a node or link of {name}. Give a sensor "
            "table with the columns sensor, element, kind and unit.",
            names=listing(tag.name for tag in tags),
            name=network.name,
        )

    def place(sensor: Sensor) -> tuple[int, int, str]:
        index = network.link_index if sensor.kind == "flow" else network.node_index
        return KINDS.index(sensor.kind), index[sensor.element], sensor.name

    return tuple(sorted(sensors.values(), key=place))


def match_tag(tag: Tag, network: Network) -> Sensor | None:
    nodes, links = element_names(network)
    for name, unit in dict.fromkeys([(tag.name, ""), split_unit(tag.name)]):
        guesses = [(name, "")]
        if before := re.fullmatch(r"([A-Za-z]+)[\s_.:-]+(.+)", name):
            guesses.append((before[2], before[1].lower()))
        if after := re.fullmatch(r"(.+)[\s_.:-]([A-Za-z]+)", name):
            guesses.append((after[1], after[2].lower()))
        for element, kind in guesses:
            node, link = nodes.find(element), links.find(element)
            if (kind and kind not in _KIND_WORDS) or not (node or link):
                continue
            unit = find_unit(unit or tag.unit)
            if node and link and not kind and not unit:
                kind = tag.kind
            try:
                own_name = name if element != name else str(node or link)
                return make_sensor(network, own_name, element, kind, unit)
            except InputError:
                continue
    return None


def kind_in_title(title: str) -> str:
    """The kind of readings that a file's name speaks of; `other` for demands and leaks; else empty."""
    kinds = set(terms(title)) & set(KINDS)
    if not kinds and {"demands", "leakages", "leaks"} & set(words(title)):
        return "other"
    return kinds.pop() if len(kinds) == 1 else ""
