"""What a zone has shown so far, each item as it was known at the time. Runs add to it and never revise it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from .history import History
from .shifts import Space

RAISED, CLEARED = "raised", "cleared"
ROSE, FELL, GREW = CHANGES = ("rose", "fell", "grew")


@dataclass(frozen=True, eq=False)
class Signal:
    """An alarm raised or cleared by Algorithm 1, or a change point where T² rose, fell or grew on."""

    kind: str
    reported_s: int
    since_s: int
    """When the readings seemed to have changed."""
    shift: np.ndarray
    """Each sensor's change in m or m³/h. For a cleared alarm it tells which sensors were read."""
    least_t2: float = 0.0
    """The T² that its shift, less what known events explain, needs in order to start an event."""
    sudden: bool = True


@dataclass(frozen=True)
class Freeze:
    column: int
    began_s: int
    reported_s: int
    ended_s: int | None


@dataclass(frozen=True, eq=False)
class Record:
    history: History
    signals: tuple[Signal, ...]
    freezes: tuple[Freeze, ...]


def freeze_behind(signal: Signal, freezes: Sequence[Freeze], space: Space) -> Freeze | None:
    """The frozen sensor that raised an alarm before it had stood still long enough to be set aside."""
    for freeze in freezes:
        early = freeze.began_s <= signal.reported_s < freeze.reported_s
        if early and space.explained_alone(signal.shift)[freeze.column] > 0.5:
            return freeze
    return None


def record_to_tree(record: Record) -> dict[str, Any]:
    def parts(item: Any) -> dict[str, Any]:
        return {field.name: getattr(item, field.name) for field in fields(item)}

    return {
        "history": parts(record.history),
        "signals": [{**parts(signal), "shift": signal.shift.tolist()} for signal in record.signals],
        "freezes": [parts(freeze) for freeze in record.freezes],
    }


def record_from_tree(tree: dict[str, Any]) -> Record:
    return Record(
        History(**tree["history"]),
        tuple(Signal(**{**signal, "shift": np.array(signal["shift"])}) for signal in tree["signals"]),
        tuple(Freeze(**freeze) for freeze in tree["freezes"]),
    )
