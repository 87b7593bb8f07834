"""A table as CSV: UTF-8, commas, ISO times.

Each column becomes a matrix of bytes, one row a cell, padded with zero bytes that are dropped at the
end. For a long series that is about ten times as fast as `DataFrame.to_csv`.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..support.durations import DAY_S, HOUR_S
from ..support.progress import SILENT, Progress
from ..support.spreadsheets import spreadsheet_safe
from .schemas import DATE, TEXT, TIME
from .table import Table, Times

_DECIMALS = 6
_LARGEST_FIXED = 1e12
_ROWS_AT_ONCE = 32_768
_FOREIGN = re.compile(r"[^\x00-\x7f²³]")


def write_csv(table: Table, path: Path, progress: Progress = SILENT) -> None:
    """Write the attributes; the geometry is left out."""
    with path.open("wb") as file:
        file.write(codecs.BOM_UTF8 * _has_foreign_names(table))
        file.write((",".join(table.schema.names) + "\n").encode())
        for span in table.spans(_ROWS_AT_ONCE):
            progress.step(span.start / len(table))
            comma = np.full((span.stop - span.start, 1), ord(","), dtype=np.uint8)
            parts = []
            for field in table.schema.fields:
                parts += [_cells(table.columns[field.name][span], field.type), comma]
            matrix = np.hstack(parts)
            matrix[:, -1] = ord("\n")
            file.write(matrix.tobytes().translate(None, b"\0"))


def _has_foreign_names(table: Table) -> bool:
    """Excel reads UTF-8 only after a mark. That may trip a script, so a m³ alone does not call for it."""
    columns = (table.columns[field.name] for field in table.schema.fields if field.type == TEXT)
    return any(_FOREIGN.search(str(text)) for column in columns for text in pd.unique(column))


def _cells(column: Any, kind: str) -> np.ndarray:
    if kind == TEXT:
        codes, texts = pd.factorize(column)
        return _lookup([*map(_quoted, texts), ""], codes)
    if kind == DATE:
        return _times(column)[:, : len("2024-01-31")]
    return _times(column) if kind == TIME else _numbers(column)


def _lookup(texts: Sequence[str], codes: np.ndarray) -> np.ndarray:
    encoded = np.array([text.encode() for text in texts], dtype="S")
    return encoded[codes].view(np.uint8).reshape(len(codes), -1)


def _quoted(text: str) -> str:
    text = spreadsheet_safe(text)
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text


def _times(times: Times) -> np.ndarray:
    empty = np.isnat(times.local)
    days, seconds = np.divmod(np.where(empty, 0, times.local.astype("int64")), DAY_S)
    day_codes, days = pd.factorize(days)
    second_codes, seconds = pd.factorize(seconds)
    parts = [
        _lookup(np.datetime_as_string(days.astype("datetime64[D]")).tolist(), day_codes),
        _lookup([f"T{s // HOUR_S:02}:{s // 60 % 60:02}:{s % 60:02}" for s in seconds.tolist()], second_codes),
    ]
    if times.utc_offset_s is not None:
        codes, offsets = pd.factorize(times.utc_offset_s)
        texts = [
            f"{'-' if s < 0 else '+'}{abs(s) // HOUR_S:02}:{abs(s) // 60 % 60:02}" for s in offsets.tolist()
        ]
        parts.append(_lookup(texts, codes))
    matrix = np.hstack(parts)
    matrix[empty] = 0
    return matrix


def _numbers(values: np.ndarray) -> np.ndarray:
    finite = np.isfinite(values)
    size = np.abs(np.where(finite, values, 0))
    # Flags, thresholds and small tables hold few distinct values, each formatted once.
    if len(pd.unique(values[:1024])) < 64 or size.max() >= _LARGEST_FIXED:
        codes, distinct = pd.factorize(np.where(finite, values, np.nan))
        texts = [f"{round(value, _DECIMALS) + 0.0:.{_DECIMALS}f}" for value in distinct.tolist()]
        return _lookup([text.rstrip("0").rstrip(".") for text in texts] + [""], codes)

    rest = np.rint(size * 10**_DECIMALS).astype(np.int64)
    point = len(str(rest.max() // 10**_DECIMALS)) + 1
    matrix = np.zeros((point + 1 + _DECIMALS, len(values)), dtype=np.uint8)
    matrix[0] = ((values < 0) & (rest > 0)) * ord("-")
    has_fraction = np.zeros(len(values), dtype=bool)
    for place in range(len(matrix) - 1, 0, -1):
        if place == point:
            matrix[place] = has_fraction * ord(".")
            continue
        higher = rest // 10
        digit = (rest - higher * 10).astype(np.uint8)
        if place > point:
            has_fraction |= digit > 0
        shown = has_fraction if place > point else (rest > 0) | (place == point - 1)
        matrix[place] = (digit + ord("0")) * shown
        rest = higher
    matrix[:, ~finite] = 0
    return matrix.T
