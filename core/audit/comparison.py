"""Each logger's usual day, as measured and as modelled before and after the audit."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..hydraulics.solver import Unsolvable
from ..network.model import Sensor
from ..tracking.model.causes import OFFSET
from .case import SWAP
from .daily import Days, days_of
from .fit import UNHEARD_M2
from .run import Audit

_Series = tuple[np.ndarray, np.ndarray, float]
"""Measured, modelled, and the miss."""


@dataclass(frozen=True, eq=False)
class Comparison:
    """A logger's usual day. Arrays are pressures in m, shape (24,), with its clock put right."""

    sensor: Sensor
    measured_m: np.ndarray
    """The readings, with their unit put right."""
    before_m: np.ndarray
    """The model as given, at the demand and the tank levels that were read. NaN if it has no solution."""
    after_m: np.ndarray
    """With the mistakes mended, and calibrated. A misplaced logger's is at the node that the table gives."""
    miss_before_m: float
    miss_after_m: float
    """Root mean squares over all the hours."""


def comparisons(audit: Audit) -> list[Comparison]:
    files, slots = audit.case.files, list(range(len(audit.sensors)))
    for mistake in audit.case.mistakes:
        if mistake.kind == SWAP:
            first, other = (files.columns[name] for name in mistake.sensors)
            slots[first], slots[other] = other, first
    before = dict(line for days in _as_given(audit) for line in _series(days, 0.0))
    after: dict[int, _Series] = {}
    for fit, days in audit.days.items():
        astray_m = fit.errors[fit.first.spans[OFFSET]] * (fit.unheard > 0)
        after |= dict(_series(days, astray_m))
    found = []
    for column, sensor in enumerate(audit.sensors):
        if slots[column] in after:
            measured_m, after_m, miss_after_m = after[slots[column]]
            _, before_m, miss_before_m = before.get(column, (measured_m, np.full(24, np.nan), np.nan))
            found.append(Comparison(sensor, measured_m, before_m, after_m, miss_before_m, miss_after_m))
    return found


def _as_given(audit: Audit) -> Iterator[Days]:
    for piece in audit.case.files.case(()).pieces:
        if piece.fit:
            first = piece.fit.first
            held = replace(first.noise, inputs=first.noise.inputs * ~first.fixed_heads)
            with suppress(Unsolvable):
                if days := days_of(replace(first, noise=held), piece.hours, UNHEARD_M2**2 * first.is_logger):
                    yield days


def _series(days: Days, less_m: np.ndarray | float) -> Iterator[tuple[int, _Series]]:
    modelled = days.modelled - less_m
    measured_m, modelled_m = days.by_clock(days.read), days.by_clock(modelled)
    for output in np.flatnonzero(days.model.is_logger & np.isfinite(days.read).any(axis=0)):
        miss_m = float(np.sqrt(np.nanmean((days.read - modelled)[:, output] ** 2)))
        column = int(days.model.district.output_sensor[output])
        yield column, (measured_m[:, output], modelled_m[:, output], miss_m)
