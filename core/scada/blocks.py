"""Split an export's blocks into cells with pandas, and refuse rows that would be misread."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import takewhile

import numpy as np
import pandas as pd

from ..parsing.dates import is_date
from ..parsing.remarks import Remarks, read_remarks, sensors_in
from ..parsing.sheets import Sheet, split_rows
from ..parsing.text import MAX_LINE_BYTES
from ..support.errors import InputError
from ..support.names import heading_key
from ..support.progress import Progress
from .layout import Layout
from .timings import date_text

_MAX_FOOTER_LINES = 20
_FEWEST_ROWS, _MOST_BYTES = 2048, 2**25
"""In a block. Each column of each block takes as long as some hundred of its cells."""


def whole_rows(sheet: Sheet) -> Iterator[bytes]:
    """Blocks that do not end inside a quoted cell."""
    held = b""
    for block in sheet.blocks:
        held += block
        if b'"' not in held or held.count(b'"') % 2 == 0 or len(held) > MAX_LINE_BYTES:
            yield held
            held = b""
    if held:
        yield held


def of_many_rows(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """A very wide table's blocks joined, or the time would grow with the square of its width."""
    held, rows = [], 0
    for block in blocks:
        held.append(block)
        rows += block.count(b"\n")
        if rows >= _FEWEST_ROWS or sum(map(len, held)) >= _MOST_BYTES:
            yield b"".join(held)
            held, rows = [], 0
    if held:
        yield b"".join(held)


def cell_texts(cells: pd.Series) -> np.ndarray:
    texts = cells.to_numpy(dtype=object, copy=True)
    texts[texts != texts] = ""  # NaN, for an empty cell
    return texts


@dataclass
class BlockParser:
    sheet: Sheet
    layout: Layout
    decimal: str
    is_known: Callable[[str], bool]
    progress: Progress
    footer: list[list[str]] = field(default_factory=list)
    """The rows after the last time so far."""

    @property
    def remarks(self) -> Remarks:
        return read_remarks([*([line] for line in self.layout.remarks.lines), *self.footer])

    def _cells(self, row: str) -> list[str]:
        return next(split_rows(row[:100_000], self.layout.delimiter), (0, []))[1]

    def _date(self, cells: Sequence[str]) -> str:
        return date_text(cells, self.layout.columns[0].timing.date)

    @property
    def _time_heading(self) -> str:
        return self.layout.header[self.layout.columns[0].timing.date[0]]

    def frames(self, blocks: Iterator[bytes], text_columns: set[int]) -> Iterator[pd.DataFrame]:
        """Each block's rows, indexed by line."""
        line = self.layout.first_line
        for block in blocks:
            self.progress.step(self.sheet.share_read)
            try:
                frame = self._parse(block, text_columns)
            except pd.errors.ParserError:
                frame = self._parse(self._without_remarks(block, line), text_columns)
            frame.index = pd.RangeIndex(line, line + len(frame))
            self._check_remarks(block, line)
            self._check_headers(block, line)
            self._check_spare_cells(frame)
            self._keep_footer(block)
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
            raise InputError(
                "{name} holds a number too long to be a reading.", name=self.sheet.name
            ) from error

    def _without_remarks(self, block: bytes, first_line: int) -> bytes:
        """The block with every row cut to the table's width, if that loses no reading."""
        text = io.StringIO()
        writer = csv.writer(text, delimiter=self.layout.delimiter, lineterminator="\n")
        width = self.layout.width
        for line, row in enumerate(block.decode().split("\n")[:-1], first_line):
            try:
                cells = next(split_rows(row, self.layout.delimiter), (0, []))[1]
            except csv.Error as error:
                raise InputError(
                    "{name}, line {line}: {error}. Export it again.",
                    name=self.sheet.name,
                    line=line,
                    error=error,
                ) from error
            if any(cells[width:]) and (is_date(self._date(cells)) or self._is_header(self._date(cells))):
                raise self._too_wide(line)
            writer.writerow(cells[:width])
        return text.getvalue().encode()

    def _check_spare_cells(self, frame: pd.DataFrame) -> None:
        """A reading past the last named column means that the row's cells have shifted."""
        used = self.layout.named_width
        if any(self.layout.header) and used < self.layout.width:
            shifted = frame[frame.iloc[:, used:].notna().any(axis=1)]
            for line, cells in zip(shifted.index, shifted.to_numpy(object).tolist()):
                if is_date(self._date([*map(str, cells)])):
                    raise self._too_wide(line)

    def _too_wide(self, line: int) -> InputError:
        return InputError(
            "{name}, line {line} has more cells than the header. If a number there holds the separator, "
            "export with quotes; if different exports were joined, give them as separate files.",
            name=self.sheet.name,
            line=line,
        )

    def _is_header(self, date_cell: str) -> bool:
        heading = self._time_heading
        return bool(heading) and heading_key(date_cell) == heading_key(heading)

    def _check_headers(self, block: bytes, first_line: int) -> None:
        """A header may repeat, but another header would put readings under the wrong names."""
        layout, heading = self.layout, self._time_heading
        if heading and heading.encode() in block:
            rows = block.decode().split("\n")
            for number, row in enumerate(rows):
                line, cells = first_line + number, self._cells(row) if heading in row else []
                repeated = heading in cells and sum(map(bool, cells)) > 1
                if repeated and list(filter(None, cells)) != list(filter(None, layout.header)):
                    raise InputError(
                        "{name}, line {line} starts a table with other columns. Give the two tables as "
                        "separate files.",
                        name=self.sheet.name,
                        line=line,
                    )
                if repeated and layout.sensor_line:
                    self._check_sensor_above(rows[max(0, number - layout.first_line) : number], line)

    def _check_remarks(self, block: bytes, first_line: int) -> None:
        """Where loggers' files were joined, a later `Site:` or `Units:` line must not pass unseen."""
        stated = [self.layout.sensor_line, *(unit.line for unit in self.layout.remarks.units)]
        for key in {re.split(r"[:=\t]", line)[0] for line in stated if re.search(r"[:=\t]", line)}:
            for match in re.finditer(rb'\n("?%b"?[:=\t;,|].*)' % re.escape(key.encode()), block):
                cells = self._cells(match[1].decode())
                if is_date(self._date(cells)):
                    break  # the key is a tag of a long table
                if "\t".join(filter(None, cells)) not in stated:
                    raise self._joined(first_line + block.count(b"\n", 0, match.start(1)))

    def _check_sensor_above(self, rows: list[str], line: int) -> None:
        """`rows` end just above a repeated header, on `line`."""
        above = takewhile(lambda cells: not is_date(self._date(cells)), map(self._cells, reversed(rows)))
        named = sensors_in(read_remarks(list(above)[::-1]), self.is_known)
        if named.keys() - sensors_in(self.layout.remarks, self.is_known).keys():
            raise self._joined(line)

    def _joined(self, line: int) -> InputError:
        return InputError(
            "{name}, line {line} starts a table of another sensor or unit. Give the two tables as separate "
            "files.",
            name=self.sheet.name,
            line=line,
        )

    def _keep_footer(self, block: bytes) -> None:
        tail = block[block.find(b"\n", -100_000) + 1 :] if len(block) > 100_000 else block
        rows = []
        for text in reversed(tail.rsplit(b"\n", _MAX_FOOTER_LINES)[-_MAX_FOOTER_LINES:]):
            cells = self._cells(text.decode())
            if any(is_date(date_text(cells, column.timing.date)) for column in self.layout.columns):
                self.footer = []
                break
            rows += [cells] if cells != list(self.layout.header[: len(cells)]) else []
        self.footer = [*self.footer, *reversed(rows)][-_MAX_FOOTER_LINES:]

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
            "{name}, line {first_line} opens a quote that swallows later rows. Remove it.",
            name=self.sheet.name,
            first_line=first_line + line - 1,
        )
