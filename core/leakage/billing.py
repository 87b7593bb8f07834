"""The billing table: authorised use by zone, over periods of its own."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..network.units import COUNTER_M3
from ..network.zone_facts import ZONE_HEADINGS, never_negative
from ..parsing.tables import Records, Source, read_records
from ..parsing.units import find_unit, split_unit
from ..support.errors import InputError
from ..support.messages import Message
from ..support.names import Names, listing
from ..support.progress import SILENT, Progress

_COLUMNS = {
    "zone": ZONE_HEADINGS,
    "start": ("period start", "period from", "billing start", "billed from", "dal"),
    "end": ("period end", "period to", "billing end", "billed to", "al"),
    "month": ("period", "billing period", "billing month", "year", "monat", "mese"),
    "billed_m3": (
        *("billed", "billed volume", "billed metered", "billed metered m3", "billed consumption"),
        *("billed authorised", "billed authorized", "consumption", "consumption m3", "volume", "verbrauch"),
    ),
    "billed_unmetered_m3": ("billed unmetered",),
    "unbilled_m3": (
        *("unbilled", "unbilled volume", "unbilled metered", "unbilled metered m3", "unbilled consumption"),
        *("unbilled authorised", "unbilled authorized"),
    ),
    "unbilled_unmetered_m3": ("unbilled unmetered",),
    "category": ("kind", "type", "use", "component"),
}
_UNBILLED = re.compile(r"(?i)(un|non|not)[\W_]?billed")
_DAY = pd.Timedelta(days=1)


@dataclass(frozen=True)
class Bill:
    zone: str
    """Empty for all zones together."""
    start: pd.Timestamp
    stop: pd.Timestamp
    """The midnight after its last day."""
    billed_m3: float
    """NaN in a row that has only unbilled use."""
    unbilled_m3: float


def read_billing(source: Source, zones: Collection[str], progress: Progress = SILENT) -> list[Bill]:
    """`zone,start,end,billed_m3,unbilled_m3`, or `month` for the two dates. Rows of one period add up."""
    records = read_records(source, _COLUMNS, ("billed_m3",), progress=progress)
    if _UNBILLED.search(records.headings["billed_m3"]):
        raise InputError(
            "{name} has no column of billed water. Add one, headed billed_m3.", name=records.name
        )
    billed, unbilled = (
        _volumes(records, f"{use}_m3", f"{use}_unmetered_m3") for use in ("billed", "unbilled")
    )
    is_unbilled = np.array([bool(_UNBILLED.search(text)) for text in records.texts("category")], dtype=bool)
    unbilled = np.nan_to_num(unbilled) + np.nan_to_num(billed) * is_unbilled
    billed = np.where(is_unbilled, np.nan, billed)
    cells = zip(_zones(records, zones, progress), _periods(records), billed, unbilled)
    bills = {
        row: Bill(zone, start, stop, float(billed_m3), float(unbilled_m3))
        for row, (zone, (start, stop), billed_m3, unbilled_m3) in enumerate(cells)
        if zone is not None and (unbilled_m3 or not np.isnan(billed_m3))
    }
    if all(np.isnan(bill.billed_m3) for bill in bills.values()):
        raise InputError(
            "{name} has no billed volume. Add a row for each zone and billing period.", name=records.name
        )
    _check_overlaps(records, bills)
    return list(bills.values())


def _volumes(records: Records, *columns: str) -> np.ndarray:
    """The sum of these columns in m³, shape (rows,); NaN where all are empty."""
    parts = []
    for column in columns:
        heading = records.headings.get(column, "")
        if (unit := split_unit(heading)[1]) and find_unit(unit) not in COUNTER_M3:
            raise InputError(
                "{name}: '{heading}' has no known unit of volume. Use one of {names}.",
                name=records.name,
                heading=heading,
                names=listing(COUNTER_M3),
            )
        parts.append(never_negative(records, column, records.amounts(column, COUNTER_M3)))
    return np.where(np.isnan(parts).all(axis=0), np.nan, np.nansum(parts, axis=0))


def _zones(records: Records, zones: Collection[str], progress: Progress) -> Sequence[str | None]:
    """None for a zone that the study lacks."""
    texts, names = records.texts("zone"), Names(zones)
    if not any(texts):
        return texts
    if "" in texts:
        raise records.error(
            texts.index(""), Message("the row names no zone. Fill it in, or remove a row of totals.")
        )
    found = [names.find(text) for text in texts]
    if unknown := dict.fromkeys(text for text, name in zip(texts, found) if name is None):
        if not any(found):
            raise InputError(
                "{name} has {names}. The zones are {names2}. Use those.",
                name=records.name,
                names=listing(unknown),
                names2=listing(zones),
            )
        progress.warn(
            Message(
                "In the billing table, but no zone here: {names}. The zones are {names2}.",
                names=listing(unknown),
                names2=listing(zones),
            )
        )
    return found


def _periods(records: Records) -> list[tuple[pd.Timestamp, pd.Timestamp]]:
    if not {"start", "end"} <= records.cells.keys():
        if "month" not in records.cells:
            raise InputError(
                "{name} has no billing periods. Add the columns start and end, or month.", name=records.name
            )
        return _months(records)
    rows = []
    for row, (zone, start, end) in enumerate(
        zip(records.texts("zone"), records.times("start"), records.times("end", end=True))
    ):
        if start is None or end is None:
            raise records.error(row, Message("a billing period needs its start and its end. Give both."))
        rows.append(
            (zone.casefold(), *((time.tz_localize(None) + _DAY / 2).floor("D") for time in (start, end)))
        )
        if rows[-1][2] <= rows[-1][1]:
            raise records.error(row, Message("the billing period ends before it starts. Swap the two dates."))
    # Where a period starts on the date that the last one ended, or all run from a day of one month to that of
    # another, the dates are those of meter readings.
    starts = {(zone, start) for zone, start, _ in rows}
    is_shared = any((zone, stop - _DAY) in starts and stop - start > _DAY for zone, start, stop in rows)
    is_shared |= all(start.day == (stop - _DAY).day for _, start, stop in rows)
    return [
        (start, stop - _DAY if is_shared and stop - start > _DAY and (zone, stop) not in starts else stop)
        for zone, start, stop in rows
    ]


def _months(records: Records) -> list[tuple[pd.Timestamp, pd.Timestamp]]:
    """As 2024-01, 01/2024, Jan 2024 or a date within it; or a year."""

    def as_date(text: str) -> str:
        text = re.sub(r"^(\d\d?)[-/.](\d{4})$", r"\2-\1", text)
        text = re.sub(r"^([^\W\d]+)\.?[ -](\d{4})$", r"1 \1 \2", text)
        if found := re.fullmatch(r"(\d{4})(?:[-/.]?(\d\d?))?", text):
            return f"{found[1]}-{int(found[2] or 1):02}-01"
        return text

    texts, periods = records.texts("month"), []
    times = replace(records, cells={"month": [*map(as_date, texts)]}).times("month")
    for row, (text, time) in enumerate(zip(texts, times)):
        if time is None:
            raise records.error(row, Message("the month is empty. Write it as 2024-01."))
        start = pd.Timestamp(time.year, time.month, 1)
        periods.append((start, start + pd.DateOffset(months=12 if len(text) == 4 else 1)))
    return periods


def _check_overlaps(records: Records, bills: dict[int, Bill]) -> None:
    """Water that is billed twice would pass for a smaller loss."""
    by_zone = defaultdict(list)
    for row, bill in bills.items():
        if not np.isnan(bill.billed_m3):
            by_zone[bill.zone].append((bill.start, bill.stop, bill.billed_m3, row))
    cure = (
        Message("Give each day of a zone one period.")
        if any(by_zone)
        else Message("Name each row's zone, or mend its dates.")
    )
    for rows in map(sorted, by_zone.values()):
        for (*earlier, earlier_m3, other), (*period, billed_m3, row) in zip(rows, rows[1:]):
            line = records.lines[other]
            if period == earlier and billed_m3 == earlier_m3 > 0:
                raise records.error(
                    row,
                    Message("the bill repeats that of line {line}. Remove one, or add them up.", line=line),
                )
            if period != earlier and period[0] < earlier[1]:
                raise records.error(
                    row,
                    Message("the billing period overlaps that of line {line}. {cure}", line=line, cure=cure),
                )
