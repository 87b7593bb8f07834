"""The work log: what the utility did and found, as a table of `time,action,element,value,note`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

import pandas as pd

from ..network.model import Network, Sensor
from ..network.repair_list import (
    LAYER_TITLES,
    Pipes,
    judge_dates,
    judge_ids,
    links_of,
    read_repair_list,
    tell_of_placed,
    usable_rows,
)
from ..network.stays import can_move
from ..network.units import KILOMETRES, M3H
from ..parsing.column_names import Judge, Verdict
from ..parsing.numerals import AmbiguousNumber, decimal_mark, is_number, parse_numbers
from ..parsing.places import PLACE, as_list, judge_points
from ..parsing.tables import Source, read_records
from ..parsing.units import find_unit
from ..support.errors import InputError
from ..support.messages import Message
from ..support.names import Names, heading_key, listing, words
from ..support.progress import SILENT, Progress
from ..support.spreadsheets import csv_text

REPAIR, LEAK_FOUND, NOTHING_FOUND = FINDINGS = ("repair", "leak_found", "nothing_found")
VALVE_CLOSED, VALVE_OPENED, SETTING = OPERATIONS = ("valve_closed", "valve_opened", "setting")
SENSOR_REPLACED, SENSOR_MOVED = SENSOR_WORK = ("sensor_replaced", "sensor_moved")
PLANNED_DRAW = "planned_draw"
ACTIONS = (*FINDINGS, *OPERATIONS, *SENSOR_WORK, PLANNED_DRAW)
LINK, NODE, SENSOR, ZONE = "link", "node", "sensor", "zone"

_SEEN_TO_STOP = pd.Timedelta(days=3)
"""The inflow needs two nights to be sure that a leak has stopped; pressures need less."""
_COLUMNS = {
    "time": ("date", "when", "start", "timestamp", "date time"),
    "action": ("work", "type", "kind"),
    "element": ("pipe", "link", "asset", "where", "id"),
    "value": (),
    "flow": ("measured flow", "leak flow"),
    "cause": ("failure cause",),
    "work_order": ("work order", "order", "job", "ticket"),
    "note": ("notes", "comment", "remark"),
    "end": ("until", "end time"),
    **PLACE,
}
_OF_A_FIND = ("cause", "work_order")
_HOURS = {"min": 1 / 60, "minutes": 1 / 60, "h": 1.0, "hour": 1.0, "hours": 1.0}
_HOURS |= {"d": 24.0, "day": 24.0, "days": 24.0}
_MOST_HOURS = 366 * 24.0


@dataclass(frozen=True)
class Entry:
    time: pd.Timestamp
    """On the exports' clock, unless it has an offset. Midnight stands for some time on that day."""
    action: str
    element: str
    value: str = ""
    note: str = ""
    cause: str = ""
    work_order: str = ""
    end: pd.Timestamp | None = None
    """Of work that spans days. A planned draw has its duration in its value."""


def changes_detection(entry: Entry) -> bool:
    """Whether it alters how the readings from SLACK before it are judged, and not just finished events."""
    return entry.action not in (REPAIR, NOTHING_FOUND)


def latest_time(time: pd.Timestamp) -> pd.Timestamp:
    """The end of the day, for a date alone."""
    return time + pd.Timedelta(days=1) if time == time.normalize() else time


def on_clock_of(other: pd.Timestamp, time: pd.Timestamp) -> pd.Timestamp:
    """`time`, fit to compare with `other`. Where either has no offset, both are read off one wall clock."""
    if other.tzinfo is not None and time.tzinfo is not None:
        return time.tz_convert(other.tzinfo)
    return time.tz_localize(None).tz_localize(other.tzinfo)


def still_flows(ended: pd.Timestamp | None, repaired: pd.Timestamp, last_reading: pd.Timestamp) -> bool:
    """Whether a leak is open although the readings have had time to show its repair."""
    return ended is None and last_reading >= on_clock_of(last_reading, latest_time(repaired)) + _SEEN_TO_STOP


class Elements:
    """Finds what an entry names. A node and a link may share an id, so the action says which comes first."""

    def __init__(self, network: Network, sensors: Sequence[Sensor]) -> None:
        zones = (*network.node_zones, *(sensor.zone for sensor in sensors))
        # A zone is often named after its source.
        nodes = zip(network.node_ids, network.node_kinds, network.node_zones)
        places = [node for node, kind, zone in nodes if kind == "junction" or node != zone]
        lists = network.link_ids, places, [sensor.name for sensor in sensors], zones
        self._names = dict(zip((LINK, NODE, SENSOR, ZONE), map(Names, lists)))
        self._movable = {sensor.name for sensor in sensors if can_move(sensor)}
        self.network, self._pipes = network, Pipes(network)
        self._on_element = {sensor.element: sensor.name for sensor in sensors if sensor.element}

    def knows(self, text: str) -> bool:
        return bool(self._pipes.find(text)) or any(names.find(text) for names in self._names.values())

    def find(self, action: str, text: str) -> tuple[str, str]:
        """LINK, NODE, SENSOR or ZONE, and the name as the model has it."""
        kinds = (NODE, LINK, ZONE, SENSOR) if action == PLANNED_DRAW else (LINK, NODE, ZONE, SENSOR)
        if action in SENSOR_WORK:
            if name := self._names[SENSOR].find(text) or self._on_element.get(text):
                return SENSOR, name
            hint = self._names[SENSOR].suggestion(text)
            raise InputError(
                "The model has no sensor '{text}'. Use a name from the sensor table.{hint}",
                text=text,
                hint=hint,
            )
        for kind in kinds:
            if name := self._names[kind].find(text):
                return kind, name
        if name := self._pipes.find(text):
            return LINK, name
        hint = next(filter(None, (self._names[kind].suggestion(text) for kind in kinds)), "")
        raise InputError(
            "The model has no pipe, node or zone '{text}'. For a valve or hydrant that it lacks, give the "
            "pipe or the zone.{hint}",
            text=text,
            hint=hint,
        )

    def destination(self, logger: str, text: str) -> str:
        """The node to which a logger is moved. Empty if it is taken out."""
        if logger not in self._movable:
            raise InputError(
                "'{logger}' is no pressure logger on the network, so it cannot be moved. Give a new sensor "
                "table (--sensors).",
                logger=logger,
            )
        if text and not (node := self._names[NODE].find(text)):
            hint = self._names[NODE].suggestion(text)
            raise InputError(
                "The model has no node '{text}'. Give the logger's new node as the value.{hint}",
                text=text,
                hint=hint,
            )
        return str(node) if text else ""


def found_m3h(value: str) -> float | None:
    """The flow that a find's value begins with. Earlier releases took any text there."""
    try:
        return draw_plan(value.partition(";")[0])[0]
    except InputError:
        return None


def draw_plan(value: str) -> tuple[float | None, float | None]:
    """The flow in m³/h and the hours in a value such as `20`, `6 h` or `5 L/s for 2 days`."""
    flow_m3h = hours = None
    for part in filter(None, re.split(r"\s*(?:\bfor\b|;|, )\s*", value.strip())):
        number, unit = _quantity(part)
        if unit.lower() in _HOURS and hours is None and 0 < number * _HOURS[unit.lower()] <= _MOST_HOURS:
            hours = number * _HOURS[unit.lower()]
        elif (factor := M3H.get(find_unit(unit or "m3/h"))) and flow_m3h is None and number >= 0:
            flow_m3h = number * factor
        else:
            raise InputError(
                "'{value}' is not a flow and a duration. Write it as '20 m3/h for 6 h', or leave out either.",
                value=value,
            )
    return flow_m3h, hours


def searched_m(value: str) -> float:
    """How far along the pipes from its element a search went."""
    number, unit = _quantity(value.strip() or "0")
    factor = {"": 1.0, "m": 1.0, "km": 1000.0, "mi": 1609.344, "ft": 0.3048}.get(unit.lower())
    if factor is None or not number >= 0:
        raise InputError("'{value}' is not a distance. Write it as '200 m', or leave it empty.", value=value)
    return number * factor


def _quantity(text: str) -> tuple[float, str]:
    """A number, NaN if there is none, and the unit after it."""
    digits = re.split(r"[^\d.,]", text, maxsplit=1)[0]
    try:
        number = float(parse_numbers([digits], decimal_mark([digits]))[0])
    except AmbiguousNumber:
        number = float("nan")
    return number, text[len(digits) :].strip()


def checked(entry: Entry, elements: Elements | None = None) -> Entry:
    """The entry with its action and element spelt as usual. Raises InputError if it cannot be used."""
    action = "_".join(words(entry.action))
    if action not in ACTIONS:
        raise InputError(
            "'{action}' is not an action. Use one of {names}.", action=entry.action, names=listing(ACTIONS)
        )
    if not entry.element:
        raise InputError("The element is empty. Name a pipe, a node, a sensor or a zone.")
    if action == PLANNED_DRAW:
        draw_plan(entry.value)
    elif action == NOTHING_FOUND:
        searched_m(entry.value)
    element = elements.find(action, entry.element)[1] if elements else entry.element
    value = elements.destination(element, entry.value) if elements and action == SENSOR_MOVED else entry.value
    return replace(entry, action=action, element=element, value=value)


def read_work_log(
    source: Source,
    network: Network | None = None,
    sensors: Sequence[Sensor] = (),
    progress: Progress = SILENT,
    encoding: str = "",
) -> list[Entry]:
    """The entries in the file's order. Given a network, an element that the model lacks is refused.

    A list with no column of actions is one of repairs, whose unusable rows are named and left out.
    """
    source = as_list(source, LAYER_TITLES, encoding, progress)
    elements = None if network is None else Elements(network, sensors)
    judges: dict[str, Judge] = {"action": _judge_actions, "time": _judge_times, "wkt": judge_points}
    judges["element"] = partial(_judge_elements, elements)
    if elements and not _has_actions(source, encoding):
        return _repairs(source, elements, encoding, progress)
    records = read_records(source, _COLUMNS, ("time", "action"), encoding, progress, judges=judges)
    named = records.texts("element")
    if network is not None:
        links, by_position = links_of(records, "element", network, "")
        named = [text or link or "" for text, link in zip(named, links)]
        tell_of_placed(
            records, [placed and not text for placed, text in zip(by_position, records.texts("element"))]
        )
    values = [value or flow for value, flow in zip(records.with_units("value"), records.with_units("flow"))]
    texts = zip(records.texts("action"), named, values, *map(records.texts, ("note", *_OF_A_FIND)))
    units = {
        PLANNED_DRAW: records.title_unit("flow", M3H),
        LEAK_FOUND: records.title_unit("flow", M3H),
        NOTHING_FOUND: records.title_unit("length", KILOMETRES),
    }
    # Our own logs write a day as its midnight on the exports' clock.
    is_own = all("T" in text for text in records.texts("time")) and records.headings["time"] == "time"
    times, entries = records.times("time") if is_own else records.days_or_times("time"), []
    for row, (time, end, cells) in enumerate(zip(times, records.times("end"), texts)):
        if time is None:
            raise records.error(row, Message("The time is empty. Write it as 2024-01-31 14:30."))
        try:
            entry = checked(Entry(time, *cells), elements)
            if units.get(entry.action) and is_number(entry.value):
                entry = replace(entry, value=f"{entry.value} {units[entry.action]}")
            entries.append(_with_end(entry, end))
        except InputError as error:
            raise records.error(row, str(error)) from error
    return entries


def _has_actions(source: Source, encoding: str) -> bool:
    with suppress(InputError):  # the reader of repair lists knows more headings, or says what is wrong
        return (
            "action" in read_records(source, _COLUMNS, (), encoding, judges={"action": _judge_actions}).cells
        )
    return False


def _judge_actions(heading: str, cells: Sequence[str], is_named: bool) -> Verdict:
    """A `Type` may be that of the break."""
    fit = float(any("_".join(words(cell)) in ACTIONS for cell in cells))
    return (
        ((not is_named,), fit)
        if fit or (is_named and (not cells or heading_key(heading) == "action"))
        else None
    )


def _judge_times(heading: str, cells: Sequence[str], is_named: bool) -> Verdict:
    return ((-1,), 1.0) if is_named else judge_dates(heading, cells, False)


def _judge_elements(elements: Elements | None, heading: str, cells: Sequence[str], is_named: bool) -> Verdict:
    """An `id` may be the row's own."""
    if is_named and heading_key(heading) != "id":
        return (-1,), 1.0
    verdict = judge_ids(elements.knows if elements else bool, heading, cells, False)
    return ((3,), 0.0) if is_named and not verdict else verdict


def _repairs(source: Source, elements: Elements, encoding: str, progress: Progress) -> list[Entry]:
    records = read_repair_list(source, elements.knows, encoding, progress)
    progress.info(
        Message("{name} has no column of actions, so each row is taken as a repair.", name=records.name)
    )
    links, by_position = links_of(records, "link", elements.network, "")
    tell_of_placed(records, by_position)
    named = zip(links, records.texts("link"))
    places = [
        link or (elements.find(REPAIR, text)[1] if elements.knows(text) else None) for link, text in named
    ]
    times = records.days_or_times("end" if "end" in records.cells else "start")
    rows = usable_rows(
        records, places, [time is not None for time in times], range(len(records)), elements.network
    )
    return [Entry(times[row], REPAIR, str(places[row])) for row in rows]


def _with_end(entry: Entry, end: pd.Timestamp | None) -> Entry:
    """For a planned draw, a column of ends is another way to give its duration."""
    if end is None:
        return entry
    hours = (on_clock_of(entry.time, latest_time(end)) - entry.time) / pd.Timedelta(hours=1)
    if hours < 0 or (not hours and entry.action == PLANNED_DRAW):
        raise InputError("The work ends before it starts. Swap the two times.")
    if entry.action != PLANNED_DRAW:
        return replace(entry, end=on_clock_of(entry.time, end))
    return checked(replace(entry, value=f"{entry.value} for {hours:.2f} h".strip().removeprefix("for ")))


def cells_of(entry: Entry) -> list[str]:
    time, end = (moment.isoformat(timespec="seconds") if moment else "" for moment in (entry.time, entry.end))
    return [time, entry.action, entry.element, entry.value, entry.note, entry.cause, entry.work_order, end]


def entry_of(cells: Sequence[str]) -> Entry:
    """Undoes `cells_of`. Earlier releases stored the first five."""
    time, action, element, value, note, cause, work_order, end = (*cells, "", "", "")[:8]
    return Entry(
        pd.Timestamp(time),
        action,
        element,
        value,
        note,
        cause,
        work_order,
        pd.Timestamp(end) if end else None,
    )


def work_log_csv(entries: Iterable[Entry]) -> str:
    """The last three columns only if an entry needs them."""
    header, rows = (
        ("time", "action", "element", "value", "note", *_OF_A_FIND, "end"),
        [*map(cells_of, entries)],
    )
    count = len(header) if any(any(row[5:]) for row in rows) else 5
    return csv_text(header[:count], [row[:count] for row in rows])
