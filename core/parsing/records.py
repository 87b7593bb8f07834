"""The cells of a small table as texts, numbers, amounts and times."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd

from ..support.errors import InputError
from ..support.messages import Message
from ..support.progress import Progress
from ..support.spreadsheets import from_spreadsheet_safe
from .clocks import MISSING, doubtful_abbreviation, zone_in, zone_offset_s
from .dates import AmbiguousDate, has_clock, parse_stamps
from .headings import terms
from .numerals import AmbiguousNumber, is_number, parse_numbers
from .remarks import StatedUnit
from .time_zones import name_in, offset_near
from .units import find_unit, split_amount, split_unit

_BLANKS = ("", "-", "na", "n/a", "#n/a", "nan", "nat", "null", "<null>", "none", "unknown")
_YES = ("1", "yes", "y", "true", "x", "ja", "wahr", "oui", "vrai", "si", "sí", "sim")
_NO = ("0", "no", "n", "false", "nein", "falsch", "non", "faux", "não", "nee")
_THOUSANDS = re.compile(r"(?i)(?:in |en |[x×] ?)?(?:thousands?|1?[,.' ]?000s?|tsd\.?|tausend|milliers)")
REST_OF_DAY = pd.Timedelta(days=1) - pd.Timedelta(seconds=1)


@dataclass(frozen=True, eq=False)
class Records:
    """The wanted columns of a table. A column that the table lacks reads as empty cells."""

    name: str
    lines: tuple[int, ...]
    cells: Mapping[str, Sequence[str]]
    delimiter: str
    decimal: str
    headings: Mapping[str, str]
    """As written."""
    unit_cells: Mapping[str, Sequence[str]]
    """For a column of numbers that has a column of units beside it."""
    title_units: tuple[StatedUnit, ...]
    """As the lines around the table state them."""
    title_zone: str
    """The time zone that those lines or a column state."""
    in_workbook: bool
    progress: Progress

    def __len__(self) -> int:
        return len(self.lines)

    def error(self, row: int, message: str) -> InputError:
        return InputError(
            "{name}, line {lines}: {message}", name=self.name, lines=self.lines[row], message=message
        )

    def texts(self, column: str) -> list[str]:
        return [from_spreadsheet_safe(cell) for cell in self.cells.get(column, [""] * len(self))]

    def truths(self, column: str) -> list[bool]:
        """Yes or no; an empty cell is no."""
        texts = [text.lower() for text in self.texts(column)]
        self._refuse(column, np.array([text not in (*_YES, *_NO) for text in texts]), Message("yes or no"))
        return [text in _YES for text in texts]

    def with_units(self, column: str) -> list[str]:
        """For a column that mixes kinds of amount: each number with a decimal point, and with its unit."""
        texts = ["" if text.lower() in _BLANKS else text for text in self.texts(column)]
        split = [split_amount(text) for text in texts]
        numbers = self._parsed([number if is_number(number) else "" for number, _ in split])
        usual = split_unit(self.headings.get(column, ""))[1]
        return [
            text if np.isnan(number) else f"{number:.12g} {unit or beside or usual}".strip()
            for text, number, (_, unit), beside in zip(
                texts, numbers, split, self.unit_cells.get(column, [""] * len(self))
            )
        ]

    def numbers(self, column: str) -> np.ndarray:
        """The column's numbers, shape (rows,); NaN where the cell is empty."""
        in_thousands = _THOUSANDS.fullmatch(split_unit(self.headings.get(column, ""))[1])
        return self._numbers(column, self.texts(column)) * (1000 if in_thousands else 1)

    def amounts(self, column: str, sizes: Mapping[str, float]) -> np.ndarray:
        """Each row's number times the size of the unit that its cell, row, heading or title states."""
        split = [split_amount(text) for text in self.texts(column)]
        amounts = self._numbers(column, [number for number, _ in split])
        beside = self.unit_cells.get(column, [""] * len(self))
        usual = self._unit_of(column, sizes)
        for row in np.flatnonzero(~np.isnan(amounts)):
            if stated := split[row][1] or beside[row] or usual:
                if find_unit(stated) not in sizes:
                    raise self.error(
                        row,
                        Message(
                            "'{headings}' cannot be in {stated}. Use one of {items}.",
                            headings=self.headings[column],
                            stated=stated,
                            items=", ".join(sizes),
                        ),
                    )
                amounts[row] *= sizes[find_unit(stated)]
        return amounts

    def _unit_of(self, column: str, sizes: Mapping[str, float]) -> str:
        heading = self.headings.get(column, "")
        stated = split_unit(heading)[1]
        if find_unit(stated) or "/" in stated:
            return stated
        if stated:
            self.progress.warn(
                Message(
                    "{name}: '{heading}' states no known unit, and is read as {column}.",
                    name=self.name,
                    heading=heading,
                    column=column,
                )
            )
        return self.title_unit(column, sizes)

    def title_unit(self, quantity: str, units: Container[str]) -> str:
        """The first of `units` that a line around the table states for the quantity, or for none."""
        about = (
            title_unit
            for title_unit in self.title_units
            if not title_unit.quantities or title_unit.quantities & terms(quantity)
        )
        return next((remark.unit for remark in about if remark.unit in units), "")

    def _numbers(self, column: str, texts: list[str]) -> np.ndarray:
        numbers = self._parsed(texts)
        self._refuse(column, ~np.isfinite(numbers), Message("a number. Correct it or leave it empty"))
        return numbers

    def _parsed(self, texts: list[str]) -> np.ndarray:
        try:
            return parse_numbers(texts, self.decimal, self.delimiter)
        except AmbiguousNumber as error:
            raise self.error(
                texts.index(error.args[0]),
                Message(
                    "the mark in '{error}' could be a decimal mark or a thousands separator. Write the "
                    "number without thousands separators, and with a decimal point.",
                    error=error,
                ),
            ) from error

    def days_or_times(self, column: str, clock: tzinfo | None = None) -> list[pd.Timestamp | None]:
        """As `times`, but a date that a GIS wrote as a midnight, on any clock, is a midnight with no zone."""
        times = self.times(column, clock=clock)
        filled = [time for time in times if time is not None]
        in_utc = parse_stamps(self.texts(column)).epoch or all(
            time.utcoffset() == timedelta() for time in filled
        )
        hours = {(time - time.normalize()) / pd.Timedelta(hours=1) for time in filled}
        # A server gives each local midnight in UTC, which is an hour earlier in summer.
        is_even = len(filled) > 2 and (
            len(hours) == 1 or (max(hours) - min(hours)) in (1, 23) and len(hours) == 2
        )
        if in_utc and is_even and all(hour % 0.5 == 0 for hour in hours):
            utc = (time.tz_localize(None).tz_localize("UTC") for time in filled)
            if clock is None or any(_is_midnight(time, clock) for time in utc):
                # Local midnights fall from 11:00 of the day before, in New Zealand, to 10:00, in Hawaii.
                return [
                    time and (time.tz_localize(None) + pd.Timedelta(hours=13)).normalize() for time in times
                ]
        return [time and _as_day(time, clock) for time in times]

    def times(
        self, column: str, date_order: str = "", end: bool = False, clock: tzinfo | None = None
    ) -> list[pd.Timestamp | None]:
        """None where the cell is empty. `date_order` settles dates that no date in the table does.

        As an `end`, a date with no time of day is that day's last second. A zone such as CST is the one near
        the local `clock`, or with none given is that clock.
        """
        texts = self.texts(column)
        stamps = parse_stamps(texts)
        everything = parse_stamps([cell for cells in self.cells.values() for cell in cells])
        orders = everything.fitting_orders()
        if len(orders) == 1 or (len(orders) == 2 and "ymd" in orders):
            date_order = orders[0]
        try:
            wall_s = stamps.wall_s[stamps.order(date_order)]
        except AmbiguousDate as error:
            raise self.error(
                error.args[0],
                Message(
                    "'{texts}' could have the day or the month first. Write the dates as 2024-01-31.",
                    texts=texts[error.args[0]],
                ),
            ) from error
        self._refuse(column, wall_s == MISSING, Message("a time. Write it as 2024-01-31 14:30"))
        zone = zone_in(self.headings.get(column, "")) or self.title_zone
        times = []
        for text, wall, offset_s in zip(texts, wall_s.tolist(), stamps.offset_s.tolist()):
            time = None if wall == MISSING else pd.Timestamp(wall, unit="s")
            if time is not None and end and time == time.normalize() and self._is_bare_date(text):
                time += REST_OF_DAY
            doubtful = doubtful_abbreviation(text if offset_s != MISSING else zone * zone.isalpha())
            if time is not None and doubtful:
                local = clock.utcoffset(time.to_pydatetime()) if clock else None
                near_s = None if local is None else offset_near(doubtful, local.total_seconds())
                times.append(time if near_s is None else _in_zone(time, near_s, ""))
            else:
                times.append(time and _in_zone(time, offset_s, name_in(text) or zone))
        return times

    def _is_bare_date(self, text: str) -> bool:
        """A workbook keeps a date as its midnight."""
        return self.in_workbook or not has_clock(text)

    def _refuse(self, column: str, unread: np.ndarray, wanted: str) -> None:
        texts = self.texts(column)
        for row in np.flatnonzero(unread):
            if texts[row].lower() not in _BLANKS:
                raise self.error(
                    row,
                    Message(
                        "'{texts}' under '{headings}' is not {wanted}.",
                        texts=texts[row],
                        headings=self.headings[column],
                        wanted=wanted,
                    ),
                )


def _is_midnight(time: pd.Timestamp, clock: tzinfo) -> bool:
    local = time.tz_convert(clock)
    return local == local.normalize()


def _as_day(time: pd.Timestamp, clock: tzinfo | None) -> pd.Timestamp:
    if time == time.normalize():
        return time.tz_localize(None)
    return (
        time.tz_convert(clock).tz_localize(None)
        if clock and time.tzinfo and _is_midnight(time, clock)
        else time
    )


def _in_zone(time: pd.Timestamp, offset_s: int, zone: str) -> pd.Timestamp:
    """With the offset of its own cell or, failing that, of the zone that the table states."""
    if offset_s == MISSING and "/" in zone:
        return time.tz_localize(timezone(ZoneInfo(zone).utcoffset(time.to_pydatetime()) or timedelta()))
    offset_s = zone_offset_s(zone) if offset_s == MISSING else offset_s
    return time if offset_s == MISSING else time.tz_localize(timezone(timedelta(seconds=offset_s)))
