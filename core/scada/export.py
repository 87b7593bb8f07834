"""Read one export into each tag's readings, still as written."""

from __future__ import annotations

import csv
import io
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain

import numpy as np
import pandas as pd

from ..dates import is_date
from ..errors import InputError
from ..names import heading_key
from ..network.units import find_unit
from ..numerals import AmbiguousNumber, parse_numbers
from ..progress import Progress
from ..sheets import DELIMITERS, Sheet, clean_cell, split_rows
from ..text import MAX_LINE_BYTES
from .layout import Column, Layout, find_layout

MAX_READINGS = 250_000_000


@dataclass(frozen=True, eq=False)
class TimeColumn:
    """The texts of a column of times; in a long table, each distinct one once."""

    heading: str
    dates: np.ndarray
    clocks: np.ndarray | None
    lines: np.ndarray


@dataclass(frozen=True, eq=False)
class Trace:
    """One tag's filled cells, in the order of the file."""

    tag: str
    unit: str
    times: TimeColumn
    rows: np.ndarray | slice
    """Positions in `times`."""
    values: np.ndarray
    """NaN where the cell held text, such as Bad."""
    flags: np.ndarray | None
    """Positions in the export's `flag_texts`."""


@dataclass(frozen=True, eq=False)
class Export:
    name: str
    title: str
    dialect: str
    """How it was read, in words."""
    decimal: str
    tags: dict[str, str]
    """Every tag in it, wanted or not, with its unit."""
    traces: list[Trace]
    flag_texts: list[str]
    long: bool


@dataclass
class _Codes:
    """Numbers the distinct texts of a column across blocks."""

    texts: dict[str, int] = field(default_factory=dict)

    def of(self, cells: pd.Series, tidy: Callable[[str], str] = clean_cell) -> np.ndarray:
        codes, texts = pd.factorize(_texts(cells))
        numbers = [self.texts.setdefault(tidy(text), len(self.texts)) for text in texts]
        return np.array(numbers, dtype=np.int32)[codes]


def read_export(
    sheet: Sheet,
    is_known: Callable[[str], bool],
    decimal: str,
    progress: Progress,
    names_only: bool = False,
) -> Export:
    """The traces of the known tags. `decimal` settles numbers that the export itself does not."""
    blocks = _whole_rows(sheet)
    start = next(blocks, b"")
    layout = find_layout(sheet, start, is_known)
    body = chain([start.split(b"\n", layout.first_line - 1)[-1]], blocks)
    reader = _Reader(sheet, layout, layout.decimal or decimal, is_known, progress)
    if layout.long:
        tags, traces = reader.long(body)
    else:
        tags = {column.name: column.unit for column in layout.columns if column.name}
        traces = [] if names_only else reader.wide(body)
    dialect = ["long table" if layout.long else "wide table"]
    if sheet.file:
        dialect += [sheet.file.encoding, DELIMITERS[layout.delimiter]]
        dialect += ["decimal comma"] if reader.decimal == "," else []
    shown = layout.decimal if sheet.file else ""
    return Export(
        sheet.name,
        sheet.title,
        ", ".join(dialect),
        shown,
        tags,
        traces,
        list(reader.flags.texts),
        bool(layout.long),
    )


def _whole_rows(sheet: Sheet) -> Iterator[bytes]:
    """Blocks that do not end inside a quoted cell."""
    held = b""
    for block in sheet.blocks:
        held += block
        if b'"' not in held or held.count(b'"') % 2 == 0 or len(held) > MAX_LINE_BYTES:
            yield held
            held = b""
    if held:
        yield held


def _texts(cells: pd.Series) -> np.ndarray:
    return cells.to_numpy(dtype=object, na_value="")


@dataclass
class _Reader:
    sheet: Sheet
    layout: Layout
    decimal: str
    is_known: Callable[[str], bool]
    progress: Progress
    flags: _Codes = field(default_factory=_Codes)
    count: int = 0

    def wide(self, blocks: Iterator[bytes]) -> list[Trace]:
        columns = [column for column in self.layout.columns if self.is_known(column.name)]
        if not columns:
            return []
        timed = {column.date: column for column in columns}
        time_positions = {at for column in columns for at in (column.date, column.clock) if at is not None}
        flagged = {column.flag for column in columns if column.flag is not None}
        parts: dict[tuple[str, int], list[np.ndarray]] = defaultdict(list)
        for frame in self._frames(blocks, time_positions | flagged):
            parts["lines", 0].append(frame.index.to_numpy())
            for position in time_positions:
                parts["times", position].append(_texts(frame[position]))
            for position in flagged:
                parts["flags", position].append(self.flags.of(frame[position]))
            for column in columns:
                values, filled = self._numbers(frame[column.position])
                parts["values", column.position].append(values)
                parts["filled", column.position].append(filled)
        whole = {key: np.concatenate(parts.pop(key)) for key in list(parts)}
        times = {
            date: TimeColumn(
                self.layout.header[date],
                whole["times", date],
                None if column.clock is None else whole["times", column.clock],
                whole["lines", 0],
            )
            for date, column in timed.items()
        }
        traces = []
        for column in columns:
            filled = whole["filled", column.position]
            rows = slice(None) if filled.all() else np.flatnonzero(filled).astype(np.int32)
            flags = None if column.flag is None else whole["flags", column.flag][rows]
            values = whole.pop(("values", column.position))[rows]
            traces.append(Trace(column.name, column.unit, times[column.date], rows, values, flags))
        return traces

    def long(self, blocks: Iterator[bytes]) -> tuple[dict[str, str], list[Trace]]:
        (column,) = self.layout.columns
        described = {column.date, column.clock, column.flag, *self.layout.long.values()}
        tags, stamps = _Codes(), _Codes()
        lines: list[np.ndarray] = []
        wanted: list[bool] = []
        parts: dict[int, list[tuple[np.ndarray, ...]]] = defaultdict(list)
        for frame in self._frames(blocks, {at for at in described if at is not None}):
            codes = tags.of(_joined(frame, self.layout.long["tag"], self.layout.long.get("unit")), str)
            wanted += [
                self.is_known(_tag_and_unit(text, column)[0]) for text in list(tags.texts)[len(wanted) :]
            ]
            keep = np.array(wanted, dtype=bool)[codes]
            frame, codes = (frame, codes) if keep.all() else (frame[keep], codes[keep])
            earlier = len(stamps.texts)
            rows = stamps.of(_joined(frame, column.date, column.clock), str)
            distinct, first = np.unique(rows, return_index=True)
            lines.append(frame.index.to_numpy()[first[distinct >= earlier]])
            values, filled = self._numbers(frame[column.position])
            cells = [rows, values] + ([] if column.flag is None else [self.flags.of(frame[column.flag])])
            order = np.flatnonzero(filled)[np.argsort(codes[filled], kind="stable")]
            for group in np.split(order, np.flatnonzero(np.diff(codes[order])) + 1) if len(order) else ():
                parts[codes[group[0]]].append(tuple(cell[group] for cell in cells))
        dates, clocks = (
            np.array([t.partition("\x1f")[i] for t in stamps.texts], dtype=object) for i in (0, 2)
        )
        heading = self.layout.header[column.date]
        times = TimeColumn(heading, dates, None if column.clock is None else clocks, np.concatenate(lines))
        named = [_tag_and_unit(text, column) for text in tags.texts]
        traces = []
        for code in list(parts):
            rows, values, *flags = map(np.concatenate, zip(*parts.pop(code)))
            traces.append(Trace(*named[code], times, rows, values, flags[0] if flags else None))
        return {tag: unit for tag, unit in named if tag}, traces

    def _frames(self, blocks: Iterator[bytes], text_columns: set[int]) -> Iterator[pd.DataFrame]:
        """Each block's rows, indexed by line."""
        line = self.layout.first_line
        for block in blocks:
            self.progress.step(self.sheet.file.share_read if self.sheet.file else 0.5)
            try:
                frame = self._parse(block, text_columns)
            except pd.errors.ParserError:
                frame = self._parse(self._without_remarks(block, line), text_columns)
            frame.index = pd.RangeIndex(line, line + len(frame))
            self._check_headers(block, line)
            lines = block.count(b"\n") if b'"' in block else len(frame)
            if len(frame) < lines:
                self._check_quotes(block, line)
            line += lines
            yield frame

    def _parse(self, block: bytes, text_columns: set[int]) -> pd.DataFrame:
        layout = self.layout
        # pandas takes the width from the first row, and refuses only later rows that are wider.
        empty_row = layout.delimiter.encode() * (layout.width - 1) + b"\n"
        # With the mark unknown, 1.234 must stay text until its column has been weighed.
        unsure = not self.decimal and layout.delimiter != ","
        try:
            return pd.read_csv(
                io.BytesIO(empty_row + block),
                sep=layout.delimiter,
                decimal=self.decimal if layout.delimiter != "," and self.decimal else ".",
                header=None,
                dtype=object
                if unsure or self.decimal == layout.delimiter
                else dict.fromkeys(text_columns, object),
                keep_default_na=False,
                na_values=[""],
                skip_blank_lines=False,
                skipinitialspace=True,
                low_memory=False,
            ).iloc[1:]
        except OverflowError as error:
            raise InputError(f"{self.sheet.name} holds a number too long to be a reading.") from error

    def _without_remarks(self, block: bytes, first_line: int) -> bytes:
        """The block with every row cut to the table's width, if that loses no reading."""
        text = io.StringIO()
        writer = csv.writer(text, delimiter=self.layout.delimiter, lineterminator="\n")
        width, date = self.layout.width, self.layout.columns[0].date
        for line, row in enumerate(block.decode().split("\n")[:-1], first_line):
            try:
                cells = next(split_rows(row, self.layout.delimiter), (0, []))[1]
            except csv.Error as error:
                raise InputError(f"{self.sheet.name}, line {line}: {error}. Export it again.") from error
            if any(cells[width:]) and (is_date(cells[date]) or self._is_header(cells[date])):
                raise InputError(
                    f"{self.sheet.name}, line {line} has more cells than the header. If exports with other "
                    "columns were joined, give them as separate files."
                )
            writer.writerow(cells[:width])
        return text.getvalue().encode()

    def _is_header(self, date_cell: str) -> bool:
        heading = self.layout.header[self.layout.columns[0].date]
        return bool(heading) and heading_key(date_cell) == heading_key(heading)

    def _check_headers(self, block: bytes, first_line: int) -> None:
        """A header may repeat, but another header would put readings under the wrong names."""
        layout = self.layout
        heading = layout.header[layout.columns[0].date]
        if heading and heading.encode() in block:
            for line, row in enumerate(block.decode().split("\n"), first_line):
                cells = next(split_rows(row[:100_000], layout.delimiter))[1] if heading in row else []
                repeated = heading in cells and sum(map(bool, cells)) > 1
                if repeated and list(filter(None, cells)) != list(filter(None, layout.header)):
                    raise InputError(
                        f"{self.sheet.name}, line {line} starts a table with other columns. "
                        "Give the two tables as separate files."
                    )

    def _check_quotes(self, block: bytes, first_line: int) -> None:
        """A remark may run over lines, but a stray quote would lose rows unseen."""
        delimiter, line = self.layout.delimiter, 1
        with suppress(csv.Error):
            for line, cells in split_rows(block.decode(), delimiter):  # noqa: B007
                if any("\n" in cell and cell.count(delimiter) >= self.layout.width - 1 for cell in cells):
                    break
            else:
                return
        raise InputError(
            f"{self.sheet.name}, line {first_line + line - 1} opens a quote that swallows later rows. Remove it."
        )

    def _numbers(self, cells: pd.Series) -> tuple[np.ndarray, np.ndarray]:
        """The values, and whether each cell held anything."""
        self.count += len(cells)
        check_reading_count(self.count, self.sheet.name)
        if cells.dtype.kind in "fiu":
            values = cells.to_numpy(dtype=float, copy=True)
            return values, ~np.isnan(values)
        codes, distinct = pd.factorize(_texts(cells))
        texts = [clean_cell(str(text)) for text in distinct]
        try:
            values = parse_numbers(texts, self.decimal, self.layout.delimiter)
        except AmbiguousNumber as error:
            line = cells.index[np.argmax(codes == texts.index(error.args[0]))]
            raise InputError(
                f"{self.sheet.name}, line {line}: the mark in '{error}' could be a decimal mark or a "
                "thousands separator. Set the decimal mark (--decimal point or --decimal comma)."
            ) from error
        return values[codes], np.array(list(map(bool, texts)), dtype=bool)[codes]


def check_reading_count(count: int, name: str) -> None:
    if count > MAX_READINGS:
        raise InputError(
            f"{name} takes the readings past the limit of {MAX_READINGS:,} in one run. "
            "Run a shorter period at a time, and carry on from its saved state."
        )


def _joined(frame: pd.DataFrame, first: int, second: int | None) -> pd.Series:
    if second is None:
        return frame[first]
    return pd.Series(
        _texts(frame[first]) + np.array("\x1f", dtype=object) + _texts(frame[second]), dtype=object
    )


def _tag_and_unit(text: str, column: Column) -> tuple[str, str]:
    tag, _, unit = text.partition("\x1f")
    return clean_cell(tag), find_unit(unit) or unit.strip() or column.unit
