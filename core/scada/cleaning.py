"""One sensor's readings from all exports, in order, in SI units, with the unusable ones set aside."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..network.model import Network, Sensor
from ..network.units import COUNTER_M3, HEAD_METRES, M3H, METRES, units_of
from ..parsing.clocks import MISSING
from ..parsing.units import PER_INTERVAL, TOTAL, find_unit
from ..support.durations import HOUR_S
from ..support.errors import InputError
from ..support.messages import term
from . import quality
from .clock import Clock
from .flags import good_flags
from .traces import Export, Trace

_NO_DATA_CODES = (
    -9999.99,
    -9999.9,
    -999.99,
    -999.9,
    -999.25,
    -999,
    -9999,
    -99_999,
    -999_999,
    -32_768,
    -32_767,
)
_OVERFLOW_CODES = (9999, 9999.9, 9999.99, 32_767, 65_535, 99_999, 999_999)
_HEAD_RANGE_M = (-10.5, 500.0)
"""From a vacuum to past the rating of any water main."""
_FASTEST_M_PER_S = 20.0
_LARGEST_FLOW_M3H = 1e6


@dataclass(eq=False)
class History:
    sensor: Sensor
    instants_s: np.ndarray = field(default_factory=lambda: np.empty(0, dtype=np.int64))
    """The readings' times, in order. Sensors may share this array, so it is never changed in place."""
    values: np.ndarray = field(default_factory=lambda: np.empty(0))
    """A value for each time: in m, in m³/h, or for a counter in m³. It is NaN where set aside."""
    read: int = 0
    set_aside: Counter[str] = field(default_factory=Counter)
    units: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)

    @property
    def counts_up(self) -> bool:
        return any(unit in COUNTER_M3 for unit in self.units)

    def drop(self, values: np.ndarray, unusable: np.ndarray, reason: str) -> None:
        if unusable.any():
            self.set_aside[reason] += int(np.count_nonzero(unusable & ~np.isnan(values)))
            values[unusable] = np.nan


def gather(
    sensor: Sensor, traces: Sequence[tuple[Export, Trace]], network: Network, clock: Clock, good_quality: str
) -> History:
    history = History(sensor)
    parts = []
    for export, trace in traces:
        unit = _unit(sensor, export, trace)
        instants_s, values = clock.instants_s(trace), trace.values.copy()
        timed = instants_s != MISSING
        if trace.flags is not None:
            history.drop(values, timed & ~good_flags(export, good_quality)[trace.flags], quality.FLAGGED)
        history.set_aside[quality.TEXT] += int(np.count_nonzero(timed & np.isnan(trace.values)))
        if not timed.all():
            instants_s, values = instants_s[timed], values[timed]
        if (np.abs(values) >= 999).any():
            codes = _NO_DATA_CODES + (() if unit in COUNTER_M3 else _OVERFLOW_CODES)
            history.drop(values, np.isin(values, codes) | (np.abs(values) > 1e15), quality.NO_DATA_CODE)
        values = _to_si(values, unit, sensor, network)
        if unit not in COUNTER_M3:
            history.drop(values, impossible(values, sensor, network), quality.IMPOSSIBLE)
        if len(values):
            parts.append((instants_s, values))
            history.read += len(values)
            history.units += [unit] if unit not in history.units else []
            history.sources += [export.name] if export.name not in history.sources else []
    if history.counts_up and not set(history.units) <= set(COUNTER_M3):
        raise InputError(
            "Sensor '{name}' is a volume in some exports and a flow in others ({items}). Export one of the "
            "two.",
            name=sensor.name,
            items=", ".join(history.units),
        )
    if parts:
        joined = parts[0] if len(parts) == 1 else map(np.concatenate, zip(*parts))
        history.instants_s, history.values = _in_order(history, *joined)
    return history


def _unit(sensor: Sensor, export: Export, trace: Trace) -> str:
    """The unit that the export states, else the sensor's. `m` above a total head is still a total head."""
    if trace.label.unit.strip() == "%":
        raise InputError(
            "{name} gives '{label}' in %, which cannot be converted. Export it in m, or leave the sensor "
            "out of the sensor table.",
            name=export.name,
            label=trace.label,
        )
    stated = find_unit(trace.label.unit)
    if stated and stated not in units_of(sensor.kind):
        raise InputError(
            "{name} gives '{label}' in {stated}, but it is a {kind} sensor. Correct its kind in the sensor "
            "table.",
            name=export.name,
            label=trace.label,
            stated=stated,
            kind=term(sensor.kind),
        )
    if sensor.unit in HEAD_METRES and f"{stated} head" in HEAD_METRES:
        return f"{stated} head"
    if stated in M3H and sensor.unit.endswith((TOTAL, PER_INTERVAL)):
        return sensor.unit  # a historian may head a meter's total with the unit of its flow
    unit = stated or find_unit(sensor.unit)
    if unit not in units_of(sensor.kind):
        raise InputError(
            "Sensor '{name}' has the unknown unit '{unit}'. Correct the table.",
            name=sensor.name,
            unit=sensor.unit,
        )
    return unit


def _to_si(values: np.ndarray, unit: str, sensor: Sensor, network: Network) -> np.ndarray:
    if unit in HEAD_METRES:
        if network.is_empty:
            raise InputError(
                "'{name}' is a total head, which needs the network. Export it as a pressure.",
                name=sensor.name,
            )
        return values * HEAD_METRES[unit] - network.elevation_m[network.node_index[sensor.element]]
    return values * {**METRES, **M3H, **COUNTER_M3}[unit]


def impossible(values: np.ndarray, sensor: Sensor, network: Network) -> np.ndarray:
    if sensor.kind != "flow":
        return (values < _HEAD_RANGE_M[0]) | (values > _HEAD_RANGE_M[1])
    if network.is_empty:
        return np.abs(values) > _LARGEST_FLOW_M3H
    link = network.link_index[sensor.element]
    # Models often give a valve or a stub a token diameter, so none counts as less than 300 mm.
    area_m2 = np.pi / 4 * max(network.diameter_m[link], 0.3) ** 2
    is_pipe = network.link_kinds[link] == "pipe"
    return np.abs(values) > (HOUR_S * _FASTEST_M_PER_S * area_m2 if is_pipe else _LARGEST_FLOW_M3H)


def _in_order(history: History, instants_s: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Of the readings for one instant, the first usable one counts."""
    if (instants_s[1:] > instants_s[:-1]).all():
        return instants_s, values
    order = np.lexsort((np.isnan(values), instants_s))
    instants_s, values = instants_s[order], values[order]
    first = np.diff(instants_s, prepend=instants_s[0] - 1) > 0
    repeated = ~first & ~np.isnan(values)
    agrees = np.isclose(values, values[first][np.cumsum(first) - 1], rtol=1e-4, atol=1e-3)
    history.set_aside[quality.REPEATED] += int(np.count_nonzero(repeated & agrees))
    history.set_aside[quality.CONFLICTING] += int(np.count_nonzero(repeated & ~agrees))
    return instants_s[first], values[first]
