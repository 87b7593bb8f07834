"""Readings that do not fit a study, being off by a unit's factor in most sensors at once."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from ..network.units import M3H, METRES
from ..scada.cleaning import History
from ..support.durations import DAY_S, HOUR_S
from ..support.messages import Message
from .rows import row_times, with_values
from .store import Study

_USUAL_DAYS = 14
_UNITS = {
    "pressure": {unit: METRES[unit] for unit in ("m", "bar", "psi", "kPa", "ft", "mbar", "MPa")},
    "flow": {
        unit: M3H[unit] for unit in ("m3/h", "L/s", "gpm", "L/min", "m3/d", "ML/d", "MGD", "m3/s", "L/h")
    },
}
_TOLERANCES = {"pressure": 0.08, "flow": 0.35}
"""In logarithms: how far an ordinary day's reading lies from the usual one of its hour."""
_LEAST_SHARE = 0.75
"""Of a sensor's readings in a day. A unit scales them all alike; a burst adds more to the night's."""
_ENOUGH_SENSORS, _ENOUGH_HOURS = 3, 12
"""Either rules out chance."""


@dataclass(frozen=True)
class Misfit:
    cause: str
    holds: Callable[[np.ndarray], np.ndarray]
    """For each of some instants, whether it is meant."""


class Usual:
    """What each sensor has read of late at each hour of the day."""

    def __init__(self, study: Study) -> None:
        self._study = study

    @cached_property
    def _by_hour(self) -> pd.DataFrame:
        if not (index := self._study.index).span_s:
            return pd.DataFrame()
        last_rows = slice(-max(_USUAL_DAYS * DAY_S // index.step_s, 1), None)
        rows = with_values(self._study, row_times(self._study).rows(last_rows))
        hours = rows.instants.astype(np.int64) // HOUR_S % 24
        return pd.DataFrame(rows.values, hours, rows.sensors).groupby(level=0).median().reindex(range(24))

    def wrong_units(self, histories: Sequence[History]) -> Iterator[Misfit]:
        """Of one file. Once a unit is found, it is taken for each day that lies nearer to it than to none."""
        for kind, sizes in _UNITS.items():
            of_kind = [
                history
                for history in histories
                if history.sensor.kind == kind and set(history.units) & set(sizes)
            ]
            ratios = {history: logs for history in of_kind if len(logs := self._log_ratios(history))}
            if not ratios:
                continue
            logs, tolerance = pd.concat(ratios.values()), _TOLERANCES[kind]
            if (logs.abs() < 2 * tolerance).all():
                continue
            sensors = np.repeat(np.arange(len(ratios)), [len(logs) for logs in ratios.values()])
            read_in = np.array([sizes[next(u for u in ratio.units if u in sizes)] for ratio in ratios])[
                sensors
            ]
            days = logs.index.to_numpy() // DAY_S
            factors = {unit: np.log(read_in / size) for unit, size in sizes.items()}
            fitting = [unit for unit, factor in factors.items() if _fits(logs, factor, sensors, tolerance)]
            if fitting:
                unit = min(fitting, key=lambda unit: (logs - factors[unit]).abs().quantile(0.25))
                nearer = ((logs - factors[unit]).abs() < logs.abs()).groupby(days).mean()
                yield _misfit(kind, unit, nearer.index[nearer > 0.5].to_numpy())

    def _log_ratios(self, history: History) -> pd.Series:
        """By instant. A pump that stands still says nothing of its unit."""
        if history.sensor.name not in self._by_hour:
            return pd.Series(dtype=float)
        usual = self._by_hour[history.sensor.name].to_numpy()[history.instants_s // HOUR_S % 24]
        with np.errstate(divide="ignore", invalid="ignore"):
            logs = np.log(history.values / usual)
        return pd.Series(logs, history.instants_s)[np.isfinite(logs)]


def _fits(logs: pd.Series, factors: np.ndarray, sensors: np.ndarray, tolerance: float) -> bool:
    """Whether on some day most sensors are off by their factors."""
    instants_s = logs.index.to_numpy()
    close = (np.abs(logs.to_numpy() - factors) < tolerance) & (np.abs(factors) > 2 * tolerance)
    if not close.any():
        return False
    table = pd.DataFrame({"close": close, "hour": instants_s // HOUR_S})
    each = table.groupby([instants_s // DAY_S, sensors]).agg(
        share=("close", "mean"), hours=("hour", "nunique")
    )
    off = (each.share >= _LEAST_SHARE).groupby(level=0)
    is_sure = (off.sum() >= _ENOUGH_SENSORS) | (each.hours.groupby(level=0).max() >= _ENOUGH_HOURS)
    return bool(((off.mean() > 0.5) & is_sure).any())


def _misfit(kind: str, unit: str, days: np.ndarray) -> Misfit:
    found = (
        Message("Most flows look like {unit}.", unit=unit)
        if kind == "flow"
        else Message("Most pressures look like {unit}.", unit=unit)
    )
    cause = Message("{found} If so, state the unit in the headings and give the file again.", found=found)
    return Misfit(cause, lambda instants_s: np.isin(instants_s // DAY_S, days))
