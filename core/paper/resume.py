"""New readings joined to the little that is needed of the run before."""

from __future__ import annotations

import zlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..baseline.model import Model
from ..durations import HOUR_S
from ..errors import InputError
from ..scada.frozen import frozen_mask
from ..scada.readings import Readings
from .settings import PaperSettings

_MOST_CELLS_IN_A_GAP = 100_000_000


@dataclass(frozen=True, eq=False)
class Stretch:
    readings: Readings
    """The earlier run's last rows, then the new ones, with frozen values taken out."""
    frozen: np.ndarray
    frozen_after_s: np.ndarray
    first_new: int
    last_values: np.ndarray
    """Each sensor's last readings with its gaps closed up, from which a standstill is counted on."""
    fingerprint: int

    @cached_property
    def local(self) -> np.ndarray:
        return self.readings.local

    @cached_property
    def seconds(self) -> np.ndarray:
        return self.readings.instants.astype(np.int64)

    def columns(self, names: Sequence[str]) -> list[int]:
        return [self.readings.sensors.index(name) for name in names]


def resume(
    model: Model, readings: Readings, settings: PaperSettings, state: dict[str, Any] | None
) -> Stretch:
    names = tuple(name for baseline in model.baselines for name in baseline.sensors)
    after_s = np.concatenate([baseline.frozen_after_s for baseline in model.baselines])
    means = b"".join(baseline.mean.tobytes() for baseline in model.baselines)
    fingerprint = zlib.crc32(repr((names, readings.step_s, _raising_settings(settings))).encode() + means)
    if state and state.get("fingerprint") != fingerprint:
        raise InputError(
            "The saved state comes from another model, time step or settings. Use the same ones, or start "
            "again with a new state file."
        )
    values = readings.values[:, [readings.sensors.index(name) for name in names]]
    counted = np.vstack([state["last_values"], values]) if state else values
    frozen = frozen_mask(replace(readings, sensors=names, values=counted), model.sensors, after_s)[
        -len(values) :
    ]
    last_values = _last_values(
        counted, int(after_s[np.isfinite(after_s)].max(initial=0) // readings.step_s) + 2
    )
    values[frozen] = np.nan
    joined = replace(readings, sensors=names, values=values)
    if state:
        joined, frozen = _after_tail(state, joined, frozen)
    return Stretch(joined, frozen, after_s, len(joined.instants) - len(values), last_values, fingerprint)


def state_of(stretch: Stretch, settings: PaperSettings) -> dict[str, Any]:
    step_s = stretch.readings.step_s
    rows = slice(-(settings.window(step_s) + HOUR_S // step_s + 2), None)
    tail = stretch.readings.rows(rows)
    return {
        "fingerprint": stretch.fingerprint,
        "first_s": int(stretch.seconds[rows][0]),
        "values": tail.values.copy(),
        "utc_offset_s": tail.utc_offset_s,
        "frozen": stretch.frozen[rows].copy(),
        "last_values": stretch.last_values,
    }


def _raising_settings(settings: PaperSettings) -> tuple[object, ...]:
    numbers = (settings.alpha, settings.average_h, settings.overlapping, settings.penalty)
    return (*map(float, numbers), sorted(settings.sensors))


def _last_values(values: np.ndarray, count: int) -> np.ndarray:
    last = np.full((count, values.shape[1]), np.nan)
    for column, series in enumerate(values.T):
        present = series[~np.isnan(series)][-count:]
        last[count - len(present) :, column] = present
    return last


def _after_tail(state: dict[str, Any], new: Readings, frozen: np.ndarray) -> tuple[Readings, np.ndarray]:
    kept, sensors = state["values"].shape
    before, off_step = divmod(int(new.instants[0].astype(np.int64)) - state["first_s"], new.step_s)
    same_clock = (state["utc_offset_s"] is None) == (new.utc_offset_s is None)
    if off_step or not same_clock or not 0 <= (before - kept) * sensors <= _MOST_CELLS_IN_A_GAP:
        raise InputError(
            f"The readings from {new.stamp(0)} do not follow on from the saved state's, on the same "
            "clock and step. Give the exports that come next, or start again with a new state file."
        )
    gap = np.full((before - kept, sensors), np.nan)
    values = np.vstack([state["values"], gap, new.values])
    instants = (state["first_s"] + new.step_s * np.arange(len(values))).astype("datetime64[s]")
    offsets = None
    if new.utc_offset_s is not None:
        offsets = np.concatenate([np.pad(state["utc_offset_s"], (0, len(gap)), "edge"), new.utc_offset_s])
    joined = Readings(new.sensors, instants, new.step_s, values, offsets)
    return joined, np.vstack([state["frozen"], np.zeros(gap.shape, dtype=bool), frozen])
