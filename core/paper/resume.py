"""The baselines' sensors over the new readings, joined to the little that is needed of the run before."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..baseline.model import Model
from ..scada.readings import Readings
from ..scada.resuming import after_tail, tail_of
from ..support.durations import HOUR_S
from ..support.errors import InputError
from .settings import PaperSettings


@dataclass(frozen=True, eq=False)
class Stretch:
    readings: Readings
    """The earlier run's last rows, then the new ones, with frozen values taken out."""
    frozen: np.ndarray
    """True for each frozen value, row × sensor."""
    frozen_after_s: np.ndarray
    """How long each sensor may repeat a value."""
    first_new: int
    fingerprint: int

    @cached_property
    def local(self) -> np.ndarray:
        return self.readings.local

    @cached_property
    def seconds(self) -> np.ndarray:
        return self.readings.instants.astype(np.int64)

    def columns(self, names: Sequence[str]) -> list[int]:
        return [self.readings.sensors.index(name) for name in names]

    def values(self, columns: list[int]) -> np.ndarray:
        """A whole zone's columns lie side by side, so years of them need no copy."""
        span = range(columns[0], columns[-1] + 1)
        return self.readings.values[:, slice(span.start, span.stop) if columns == list(span) else columns]


def resume(
    model: Model,
    readings: Readings,
    frozen: np.ndarray,
    settings: PaperSettings,
    state: dict[str, Any] | None,
) -> Stretch:
    names = tuple(name for baseline in model.baselines for name in baseline.sensors)
    means = b"".join(baseline.mean.tobytes() for baseline in model.baselines)
    fingerprint = zlib.crc32(repr((names, readings.step_s, _raising_settings(settings))).encode() + means)
    if state and state.get("fingerprint") != fingerprint:
        raise InputError(
            "The saved state comes from another model, time step or settings. Use the same ones, or start "
            "again with a new state file."
        )
    columns = [readings.sensors.index(name) for name in names]
    values, frozen = readings.values[:, columns], frozen[:, columns]
    values[frozen] = np.nan
    joined = replace(readings, sensors=names, values=values)
    if state:
        joined, frozen = after_tail(state, joined, frozen)
    after_s = np.array([limit_s for baseline in model.baselines for limit_s in baseline.frozen_after_s])
    return Stretch(joined, frozen, after_s, len(joined.instants) - len(values), fingerprint)


def state_of(stretch: Stretch, settings: PaperSettings) -> dict[str, Any]:
    step_s = stretch.readings.step_s
    tail = tail_of(stretch.readings, stretch.frozen, settings.window(step_s) + HOUR_S // step_s + 2)
    return {**tail, "fingerprint": stretch.fingerprint}


def _raising_settings(settings: PaperSettings) -> tuple[object, ...]:
    numbers = (settings.alpha, settings.average_h, settings.overlapping, settings.penalty)
    return (*map(float, numbers), sorted(settings.sensors))
