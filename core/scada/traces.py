"""What is read from one export: each tag's readings, still as written."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..parsing.remarks import Remarks
from ..parsing.sheets import Table


class Label(NamedTuple):
    """What an export says that a run of readings is."""

    tag: str
    channel: str = ""
    """Which of the tag's readings, where it has several: Pressure, Battery, Mean."""
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.tag} ({self.channel})" if self.channel else self.tag


@dataclass(frozen=True, eq=False)
class TimeColumn:
    """The texts of a column of times; in a long table, each distinct one once."""

    heading: str
    zone: str
    """As the heading or a remark states it."""
    dates: np.ndarray
    clocks: np.ndarray | None
    zones: np.ndarray | None
    lines: np.ndarray
    """The line of the file for each row of the three arrays of texts."""


@dataclass(frozen=True, eq=False)
class Trace:
    """One label's filled cells, in the order of the file."""

    label: Label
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
    labels: list[Label]
    """Every one in it, wanted or not."""
    traces: list[Trace]
    flag_texts: list[str]
    long: bool
    remarks: Remarks
    unused_columns: list[str]
    """Headings of columns that are neither readings nor their time, tag, unit or quality."""
    unused_codes: tuple[str, ...] = ()
    """Those of them that could be a quality, each with its codes."""
    source: Path | Table | None = None
