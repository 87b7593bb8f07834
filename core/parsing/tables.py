"""Small tables that users keep by hand: sensors, zones, known leaks, repairs."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta, timezone
from itertools import islice

import numpy as np
import pandas as pd

from ..errors import InputError
from ..files import from_spreadsheet_safe
from ..names import heading_key, listing
from .dates import MISSING, AmbiguousDate, parse_stamps
from .numerals import AmbiguousNumber, decimal_mark, parse_numbers
from .sheets import Sheet, Source, Table, open_sheets, split_rows
from .text import WINDOWS_1252

__all__ = ["Records", "Source", "Table", "read_records"]

MAX_TABLE_BYTES = 256 * 2**20
_HEADER_WITHIN_ROWS = 50
_BLANKS = ("", "-", "na", "n/a", "#n/a", "nan", "nat", "null", "none")
_TOTALS = ("total", "totals", "sum", "count")


@dataclass(frozen=True, eq=False)
class Records:
    """The wanted columns of a table. A column that the table lacks reads as empty cells."""

    name: str
    lines: tuple[int, ...]
    cells: Mapping[str, Sequence[str]]
    delimiter: str
    decimal: str

    def __len__(self) -> int:
        return len(self.lines)

    def error(self, row: int, message: str) -> InputError:
        return InputError(f"{self.name}, line {self.lines[row]}: {message}")

    def texts(self, column: str) -> list[str]:
        return [from_spreadsheet_safe(cell) for cell in self.cells.get(column, [""] * len(self))]

    def numbers(self, column: str) -> np.ndarray:
        """NaN where the cell is empty."""
        texts = self.texts(column)
        try:
            numbers = parse_numbers(texts, self.decimal, self.delimiter)
        except AmbiguousNumber as error:
            raise self.error(
                texts.index(error.args[0]),
                f"the mark in '{error}' could be a decimal mark or a thousands separator. "
                "Write the number without thousands separators, and with a decimal point.",
            ) from error
        self._refuse(column, ~np.isfinite(numbers), "a number. Correct it or leave it empty")
        return numbers

    def times(self, column: str, date_order: str = "") -> list[pd.Timestamp | None]:
        """None where the cell is empty. `date_order` settles dates that no date in the table does."""
        texts = self.texts(column)
        stamps = parse_stamps(texts)
        everything = parse_stamps([cell for cells in self.cells.values() for cell in cells])
        orders = everything.fitting_orders()
        try:
            wall_s = stamps.wall_s[stamps.order(orders[0] if len(orders) == 1 else date_order)]
        except AmbiguousDate as error:
            raise self.error(
                error.args[0],
                f"'{texts[error.args[0]]}' could have the day or the month first. "
                "Write the dates as 2024-01-31.",
            ) from error
        self._refuse(column, wall_s == MISSING, "a time. Write it as 2024-01-31 14:30")
        return [_timestamp(wall, offset) for wall, offset in zip(wall_s.tolist(), stamps.offset_s.tolist())]

    def _refuse(self, column: str, unread: np.ndarray, wanted: str) -> None:
        texts = self.texts(column)
        for row in np.flatnonzero(unread):
            if texts[row].lower() not in _BLANKS:
                raise self.error(row, f"'{texts[row]}' under '{column}' is not {wanted}.")


def _timestamp(wall_s: int, offset_s: int) -> pd.Timestamp | None:
    if wall_s == MISSING:
        return None
    time = pd.Timestamp(wall_s, unit="s")
    return time if offset_s == MISSING else time.tz_localize(timezone(timedelta(seconds=offset_s)))


def read_records(
    source: Source, columns: Mapping[str, Sequence[str]], required: Sequence[str] = (), encoding: str = ""
) -> Records:
    """Read a table in any dialect. `columns` gives each column's name, and other headings it may have."""
    nearest: tuple[int, str] = (-1, f"{getattr(source, 'name', source)} is empty.")
    for sheet in open_sheets(source, encoding, MAX_TABLE_BYTES):
        text = b"".join(sheet.blocks).decode()
        headers = [
            (_find_columns(cells, columns), delimiter, line, cells)
            for delimiter in sheet.delimiters
            for line, cells in islice(_rows(sheet, text, delimiter), _HEADER_WITHIN_ROWS)
        ]
        if not headers:
            continue
        found, delimiter, line, cells = max(headers, key=lambda header: len(header[0]))
        lacking = [column for column in required if column not in found]
        if found and not lacking:
            rows = [row for row in _rows(sheet, text, delimiter) if row[0] > line]
            return _records(sheet, delimiter, cells, found, rows)
        problem = f"{sheet.name} has no column '{(lacking or list(columns))[0]}' (line {line} has: "
        nearest = max(nearest, (len(found), f"{problem}{listing(cells)})."))
    raise InputError(f"{nearest[1]} It needs a header row with {', '.join(required or columns)}.")


def _rows(sheet: Sheet, text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    try:
        yield from (row for row in split_rows(text, delimiter) if any(row[1]))
    except csv.Error as error:
        raise InputError(f"{sheet.name} is not a table ({error}). Look for a stray quote.") from error


def _find_columns(header: list[str], columns: Mapping[str, Sequence[str]]) -> dict[str, int]:
    keys = [heading_key(cell) for cell in header]
    found = {column: keys.index(heading_key(column)) for column in columns if heading_key(column) in keys}
    for column, aliases in columns.items():
        for key in map(heading_key, aliases):
            if column not in found and key in keys and keys.index(key) not in found.values():
                found[column] = keys.index(key)
    return found


def _records(
    sheet: Sheet, delimiter: str, header: list[str], found: dict[str, int], rows: list[tuple[int, list[str]]]
) -> Records:
    rows = [row for row in rows if row[1] != header and not _is_comment(row[1])]
    while rows and len(found) > 1 and _is_footer(rows[-1][1]):
        rows.pop()
    for line, cells in rows:
        if any(cells[len(header) :]):
            raise InputError(
                f"{sheet.name}, line {line} has more cells than the header. "
                f"Put quotes round any cell that holds a '{delimiter}'."
            )
        if any("\n" in cell and cell.count(delimiter) >= max(1, len(header) - 1) for cell in cells):
            raise InputError(f"{sheet.name}, line {line} opens a quote that swallows later rows. Remove it.")
    wanted = {
        column: [cells[position] if position < len(cells) else "" for _, cells in rows]
        for column, position in found.items()
    }
    if sheet.file and sheet.file.encoding == WINDOWS_1252:
        _check_code_page(sheet, [line for line, _ in rows], wanted)
    decimal = decimal_mark(cell for _, cells in rows[:1000] for cell in cells) if sheet.file else "."
    return Records(sheet.name, tuple(line for line, _ in rows), wanted, delimiter, decimal)


def _check_code_page(sheet: Sheet, lines: list[int], columns: dict[str, list[str]]) -> None:
    """Read as Windows-1252, Cyrillic and Chinese give runs of accents, and Japanese gives ƒ or ‚ in turn."""
    for cells in columns.values():
        for line, cell in zip(lines, cells):
            if re.search(r"[^\x00-\x7f]{4}|[ƒ‚].[ƒ‚]", cell):
                raise InputError(
                    f"{sheet.name}, line {line}: '{cell}' is in an encoding that the file does not state. "
                    "Save it as CSV UTF-8."
                )


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("# ") or (cells[0].startswith("#") and not any(cells[1:]))


def _is_footer(cells: list[str]) -> bool:
    """A sum or a sentence. A lone word stays, since it may be a row that lacks its other cells."""
    return heading_key(cells[0]) in _TOTALS or (not any(cells[1:]) and len(cells[0].split()) > 1)
