"""Split an export's blocks into cells with pandas, and refuse rows that would be misread."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..names import heading_key
from ..parsing.dates import is_date
from ..parsing.sheets import Sheet, split_rows
from ..parsing.text import MAX_LINE_BYTES
from ..progress import Progress
from .layout import Layout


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


def cell_texts(cells: pd.Series) -> np.ndarray:
    texts = cells.to_numpy(dtype=object, copy=True)
    texts[texts != texts] = ""  # NaN, for an empty cell
    return texts


@dataclass(frozen=True)
class BlockParser:
    sheet: Sheet
    layout: Layout
    decimal: str
    progress: Progress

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
            self._check_headers(block, line)
            self._check_spare_cells(frame)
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
                raise self._too_wide(line)
            writer.writerow(cells[:width])
        return text.getvalue().encode()

    def _check_spare_cells(self, frame: pd.DataFrame) -> None:
        """A reading past the last named column means that the row's cells have shifted."""
        named = [position for position, name in enumerate(self.layout.header) if name]
        used = max([*named, self.layout.columns[-1].position]) + 1
        if named and used < self.layout.width:
            shifted = frame[frame.iloc[:, used:].notna().any(axis=1)]
            for line, date in zip(shifted.index, cell_texts(shifted[self.layout.columns[0].date])):
                if is_date(date):
                    raise self._too_wide(line)

    def _too_wide(self, line: int) -> InputError:
        return InputError(
            f"{self.sheet.name}, line {line} has more cells than the header. If a number there holds the "
            "separator, export with quotes; if different exports were joined, give them as separate files."
        )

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
            f"{self.sheet.name}, line {first_line + line - 1} opens a quote that swallows later rows. "
            "Remove it."
        )
