"""Read one export into each tag's readings, still as written."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from itertools import chain

import numpy as np
import pandas as pd

from ..parsing.numerals import AmbiguousNumber, parse_numbers
from ..parsing.remarks import Remarks
from ..parsing.sheets import DELIMITERS, Sheet, clean_cell
from ..parsing.units import find_unit, split_amount, split_unit, unit_in_brackets
from ..support.errors import InputError
from ..support.messages import Message, joined, term
from ..support.progress import Progress
from .blocks import BlockParser, cell_texts, of_many_rows, whole_rows
from .columns import Column
from .flags import flag_text
from .layout import Layout, find_layout
from .matching import spellings
from .timings import Positions, Timing
from .traces import Export, Label, TimeColumn, Trace

MAX_READINGS = 250_000_000
_FEW_ROWS = 100
_BETWEEN = "\x1f"
_ALL = slice(None)


@dataclass
class _Codes:
    """Numbers the distinct texts of some columns across blocks."""

    texts: dict[str, int] = field(default_factory=dict)

    def of(self, frame: pd.DataFrame, positions: Positions, tidy: Callable[[str], str] = str) -> np.ndarray:
        codes, texts = pd.factorize(cell_texts(frame[positions[0]]))
        for position in positions[1:]:
            more, others = pd.factorize(cell_texts(frame[position]))
            codes, pairs = pd.factorize(codes * len(others) + more)
            first, second = np.divmod(pairs, max(len(others), 1))
            texts = texts[first] + np.array(_BETWEEN, dtype=object) + others[second]
        numbers = [self.texts.setdefault(tidy(text), len(self.texts)) for text in texts]
        return np.array(numbers, dtype=np.int32)[codes]


def read_export(
    sheet: Sheet,
    is_known: Callable[[str], bool],
    decimal: str,
    progress: Progress,
    names_only: bool = False,
    good_quality: str = "",
) -> Export:
    """The traces of the known tags. `decimal` settles numbers that the export itself does not."""
    blocks = whole_rows(sheet)
    start = next(blocks, b"")
    if start.count(b"\n") < _FEW_ROWS:  # a last line with no line feed comes by itself
        start += next(blocks, b"")
    layout = find_layout(sheet, start, is_known, good_quality)
    body = chain([start.split(b"\n", layout.first_line - 1)[-1]], blocks)
    decimal = layout.decimal or decimal or layout.likely_decimal
    parser = BlockParser(sheet, layout, decimal, is_known, progress)
    reader = _Reader(parser, layout, is_known)
    traces = reader.long(body) if layout.naming else reader.wide(body, names_only)
    dialect: list[str] = [Message("long table") if layout.naming else Message("wide table")]
    if sheet.file:
        dialect += [sheet.file.encoding, term(DELIMITERS[layout.delimiter])]
        dialect += [Message("decimal comma")] if parser.decimal == "," else []
    return Export(
        sheet.name,
        sheet.title,
        joined(", ", dialect),
        layout.decimal if sheet.file else "",
        [label for label in reader.labels if label.tag],
        traces,
        list(reader.flags.texts),
        bool(layout.naming),
        parser.remarks,
        [*layout.unused_columns, *reader.unnamed],
        layout.unused_codes,
    )


@dataclass
class _Reader:
    parser: BlockParser
    layout: Layout
    is_known: Callable[[str], bool]
    labels: dict[Label, None] = field(default_factory=dict)
    flags: _Codes = field(default_factory=_Codes)
    parts: dict[tuple[int, Label], list[tuple[np.ndarray, ...]]] = field(
        default_factory=lambda: defaultdict(list)
    )
    """By column and label: each block's rows, values and perhaps flags."""
    count: int = 0
    unnamed: list[str] = field(default_factory=list)
    """The first row of a long table that has a reading and no tag."""
    last_tag: str = ""

    def _wants(self, label: Label) -> bool:
        self.labels[label] = None
        return any(map(self.is_known, spellings(label)))

    def wide(self, blocks: Iterator[bytes], names_only: bool) -> list[Trace]:
        columns = [column for column in self.layout.columns if self._wants(column.label)]
        if names_only or not columns:
            return []
        timings = {column.timing for column in columns}
        texts: dict[int, list[np.ndarray]] = {at: [] for timing in timings for at in timing.positions}
        lines: list[np.ndarray] = []
        for frame in self.parser.frames(of_many_rows(blocks), _text_columns(columns)):
            rows = np.arange(len(frame), dtype=np.int32) + np.int32(sum(map(len, lines)))
            lines.append(frame.index.to_numpy())
            for position, parts in texts.items():
                parts.append(cell_texts(frame[position]))
            flags = {at: self._flags(frame, at) for at in {column.flags for column in columns}}
            for column in columns:
                for unit, filled, values in self._readings(frame, column, column.unit_at):
                    label = column.label._replace(unit=unit) if unit else column.label
                    cells = (rows, values, *flags[column.flags])
                    self.parts[column.position, label].append(tuple(cell[filled] for cell in cells))
        whole = {position: np.concatenate(parts) for position, parts in texts.items()}
        return self._traces(timings, whole, np.concatenate(lines))

    def long(self, blocks: Iterator[bytes]) -> list[Trace]:
        columns = self.layout.columns
        timing, naming = columns[0].timing, self.layout.naming
        names, stamps = _Codes(), _Codes()
        labels: list[list[Label]] = []
        wanted: list[bool] = []
        lines: list[np.ndarray] = []
        for frame in self.parser.frames(blocks, {*naming, *_text_columns(columns)}):
            frame = self._filled_down(frame) if self.layout.names_once else frame
            codes = names.of(frame, (*naming, *columns[0].unit_at))
            for text in list(names.texts)[len(labels) :]:
                tag, *channels, unit = map(clean_cell, [*text.split(_BETWEEN), ""][: len(naming) + 1])
                unit = unit_in_brackets(unit) if columns[0].unit_in_description else unit
                labels.append([_row_label(tag, channels, unit, column.label) for column in columns])
                wanted.append(sum(map(self._wants, labels[-1])) > 0)
            if not self.unnamed and not all(label[0].tag for label in labels):
                self._note_unnamed(frame)
            keep = np.array(wanted, dtype=bool)[codes]
            frame, codes = (frame, codes) if keep.all() else (frame[keep], codes[keep])
            earlier = len(stamps.texts)
            rows = stamps.of(frame, timing.positions)
            distinct, first = np.unique(rows, return_index=True)
            lines.append(frame.index.to_numpy()[first[distinct >= earlier]])
            flags = {at: self._flags(frame, at) for at in {column.flags for column in columns}}
            for number, column in enumerate(columns):
                for unit, filled, values in self._readings(frame, column, ()):
                    for group in _groups(codes, np.arange(len(codes))[filled]):
                        label = labels[codes[group[0]]][number]
                        key = column.position, label._replace(unit=unit or label.unit)
                        cells = (rows, values, *flags[column.flags])
                        self.parts[key].append(tuple(cell[group] for cell in cells))
        self.labels = {**dict.fromkeys(label for _, label in self.parts), **self.labels}
        split = [text.split(_BETWEEN) for text in stamps.texts]
        texts = {
            at: np.array([pieces[i] for pieces in split], dtype=object)
            for i, at in enumerate(timing.positions)
        }
        return self._traces([timing], texts, np.concatenate(lines))

    def _filled_down(self, frame: pd.DataFrame) -> pd.DataFrame:
        """A report or a pivot table names each tag in its first row only."""
        position = self.layout.naming[0]
        tags = np.concatenate([[self.last_tag], cell_texts(frame[position])])
        tags = tags[np.maximum.accumulate(np.where(tags != "", np.arange(len(tags)), 0))]
        frame, self.last_tag = frame.copy(), tags[-1]
        frame[position] = tags[1:]
        return frame

    def _note_unnamed(self, frame: pd.DataFrame) -> None:
        column = self.layout.columns[0]
        is_reading = frame[column.position].notna() & frame[column.timing.date[0]].notna()
        lost = frame.index[is_reading & frame[self.layout.naming[0]].isna()]
        self.unnamed = [Message("rows with no name, as line {line}", line=line) for line in lost[:1]]

    def _traces(
        self, timings: Iterable[Timing], texts: Mapping[int, np.ndarray], lines: np.ndarray
    ) -> list[Trace]:
        times = {timing: _time_column(timing, texts, lines, self.parser.remarks) for timing in timings}
        timing_at = {column.position: column.timing for column in self.layout.columns}
        traces = []
        for position, label in list(self.parts):
            row_parts, *others = zip(*self.parts.pop((position, label)))
            values, *flags = map(np.concatenate, others)
            is_whole = not self.layout.naming and len(values) == len(lines)
            rows = _ALL if is_whole else np.concatenate(row_parts)
            traces.append(Trace(label, times[timing_at[position]], rows, values, flags[0] if flags else None))
        return traces

    def _flags(self, frame: pd.DataFrame, positions: Positions) -> list[np.ndarray]:
        headings = [self.layout.header[position] for position in positions]
        return [self.flags.of(frame, positions, partial(_one_flag, headings))] if positions else []

    def _readings(
        self, frame: pd.DataFrame, column: Column, unit_at: Positions
    ) -> Iterator[tuple[str, np.ndarray | slice, np.ndarray]]:
        """For each unit that cells or rows state, or none: its filled rows, and all rows' values."""
        cells = frame[column.position]
        self.count += len(cells)
        check_reading_count(self.count, self.parser.sheet.name)
        units = _Codes({"": 0})
        if cells.dtype.kind in "fiu":
            values = cells.to_numpy(dtype=float, copy=True)
            filled, codes = ~np.isnan(values), None
        else:
            values, filled, codes = self._from_text(cells, units)
        if unit_at:
            beside = units.of(frame, unit_at, _unit_in)
            codes = beside if codes is None else np.where(codes > 0, codes, beside)
        if codes is None or len(units.texts) == 1:
            yield "", _ALL if filled.all() else filled, values
            return
        for unit, code in units.texts.items():
            if (with_code := filled & (codes == code)).any():
                yield unit, with_code, values

    def _from_text(self, cells: pd.Series, units: _Codes) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The values, whether each cell held anything, and the code of the unit in it."""
        codes, distinct = pd.factorize(cell_texts(cells))
        self.parser.progress.step(self.parser.sheet.share_read)
        texts = list(map(str, distinct))
        values = self._numbers(texts, cells, codes)
        filled, unit_codes = ~np.isnan(values), np.zeros(len(texts), dtype=np.int32)
        for position in np.flatnonzero(~filled):
            filled[position] = bool(clean_cell(texts[position]))
            texts[position], unit = split_amount(texts[position])
            unit_codes[position] = units.texts.setdefault(unit, len(units.texts))
        if unit_codes.any():
            values = self._numbers(texts, cells, codes)
        return values[codes], filled[codes], unit_codes[codes]

    def _numbers(self, texts: list[str], cells: pd.Series, codes: np.ndarray) -> np.ndarray:
        try:
            return parse_numbers(texts, self.parser.decimal, self.layout.delimiter)
        except AmbiguousNumber as error:
            line = cells.index[np.argmax(codes == texts.index(error.args[0]))]
            raise InputError(
                "{name}, line {line}: the mark in '{error}' could be a decimal mark or a thousands "
                "separator. Set the decimal mark (--decimal point or --decimal comma).",
                name=self.parser.sheet.name,
                line=line,
                error=error,
            ) from error


def check_reading_count(count: int, name: str) -> None:
    if count > MAX_READINGS:
        raise InputError(
            "{name} takes the readings past the limit of {max_readings:,} in one run. Run a shorter period "
            "at a time, and carry on from its saved state.",
            name=name,
            max_readings=MAX_READINGS,
        )


def _text_columns(columns: Iterable[Column]) -> set[int]:
    return {at for column in columns for at in (*column.timing.positions, *column.flags, *column.unit_at)}


def _groups(codes: np.ndarray, rows: np.ndarray) -> list[np.ndarray]:
    """The rows of each code, in their order."""
    order = rows[np.argsort(codes[rows], kind="stable")]
    return np.split(order, np.flatnonzero(np.diff(codes[order])) + 1) if len(order) else []


def _row_label(tag: str, channels: list[str], unit_cell: str, column: Label) -> Label:
    split = [split_unit(channel) for channel in channels]
    names = [name if find_unit(unit) else channel for channel, (name, unit) in zip(channels, split)]
    unit = _unit_in(unit_cell) or next((unit for _, unit in split if find_unit(unit)), column.unit)
    return Label(tag, " ".join(filter(None, (*names, column.channel))), unit)


def _unit_in(cell: str) -> str:
    return find_unit(cell) or clean_cell(cell).strip("-")


def _one_flag(headings: list[str], cells: str) -> str:
    return flag_text(headings, [clean_cell(cell) for cell in cells.split(_BETWEEN)])


def _time_column(
    timing: Timing, texts: Mapping[int, np.ndarray], lines: np.ndarray, remarks: Remarks
) -> TimeColumn:
    def merged(positions: Positions, mark: str) -> np.ndarray:
        if len(positions) == 1:
            return texts[positions[0]]
        rows = zip(*(texts[position] for position in positions))
        return np.array(
            [mark.join(cell.strip().zfill(2) for cell in row) if any(row) else "" for row in rows],
            dtype=object,
        )

    clocks = merged(timing.clock, ":") if timing.clock else None
    dates = merged(timing.date, "-")
    for position in timing.half_at:
        halves = np.array(
            [f" {cell.strip()[0]}M" if cell.strip() else "" for cell in texts[position]], object
        )
        dates, clocks = (dates + halves, None) if clocks is None else (dates, clocks + halves)
    zones = texts[timing.zone_at[0]] if timing.zone_at else None
    return TimeColumn(timing.heading, timing.zone or remarks.zone, dates, clocks, zones, lines)
