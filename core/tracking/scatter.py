"""Keep the noise levels in step with the readings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from .blocks import Scatter
from .kalman import Step
from .knowledge import LEAK, OFFSET, Causes, Knowledge
from .noise import fit_tails
from .observer import Observation

_MEDIAN_OF_A_SQUARE = 0.455
_BLOCK_PACE, _SLOW_PACE = 0.04, 0.1
_ERRATIC = 4.0


def _nudge(value: float, ratio: float, pace: float, least: float, most: float) -> float:
    """One event moves it little, as the ratio is capped; a lasting change moves it all the way."""
    return float(min(max(value * np.exp(pace * (min(ratio, 3.5) - 0.95)), least), most))


def _median(rows: np.ndarray) -> np.ndarray:
    """On a few rows, numpy's median spends ten times as long on its checks."""
    ordered = np.sort(rows, axis=0)
    return (ordered[len(rows) // 2] + ordered[(len(rows) - 1) // 2]) / 2


def after_block(scatter: Scatter, step: Step) -> Scatter:
    if len(step.block.hours) < 4:
        return scatter
    spread = float(step.innovation[:-1] @ step.innovation[:-1]) / max(step.block.freedom, 1.0)
    scatter = replace(scatter, persistence=_nudge(scatter.persistence, spread, 2 * _BLOCK_PACE, 0.005, 3.0))
    by_day = step.block.period % 2
    use = _nudge(
        scatter.day_use if by_day else scatter.night_use, step.use_z**2, 1.5 * _BLOCK_PACE, 5e-5, 0.25
    )
    return replace(scatter, day_use=use) if by_day else replace(scatter, night_use=use)


def after_sensors(scatter: Scatter, known: Knowledge, seen: Sequence[Observation]) -> Scatter:
    """Trust a sensor less while it disagrees with the others erratically. A steady offset does not count."""
    if len(seen) < 6 or seen[0].view.freedom < 2.5:
        return scatter
    information = np.array([one.view.precision.diagonal() for one in seen])
    whole = (information > 0).all(axis=0) & (known.district.output_sensor >= 0)
    off = np.array([one.pull for one in seen])[:, whole] / information[:, whole]
    usual = scatter.hourly * _median(1.0 / information[:, whole])
    ratio = _median((off - _median(off)) ** 2) / _MEDIAN_OF_A_SQUARE / usual
    extra = scatter.extra.copy()
    own = np.where(ratio < 0.7, extra[whole] / 2, extra[whole])
    # Neighbours share in one sensor's error, so only the worst is blamed at a time.
    if len(ratio) and ratio.max() > _ERRATIC * max(float(_median(ratio)), 1.0) * (1 + 6 / len(seen)):
        own[ratio.argmax()] += (usual * ratio)[ratio.argmax()] / 2
    extra[whole] = np.where(own < 0.2 * usual, 0.0, own)
    return replace(scatter, extra=extra)


def after_scan(scatter: Scatter, causes: Causes, z: np.ndarray) -> Scatter:
    """Most causes are not happening, so the scouts' median score shows how much the background wanders."""
    family = causes.family[causes.scouts]
    leaks, sensors = (
        float(np.median(z[family == kind] ** 2)) / _MEDIAN_OF_A_SQUARE if (family == kind).any() else 1.0
        for kind in (LEAK, OFFSET)
    )
    return replace(
        scatter,
        demand=_nudge(scatter.demand, leaks, _SLOW_PACE, 0.15, 100.0),
        sensors=_nudge(scatter.sensors, sensors, _SLOW_PACE, 0.5, 1e4),
    )


def after_hours(scatter: Scatter, distances: np.ndarray, freedom: np.ndarray) -> Scatter:
    scale, tails = fit_tails(distances, freedom)
    return replace(scatter, hourly=max(scale, 0.5), tails=tails)
