"""When an anomaly began and how it went, with hindsight, from its hourly amplitude."""

from __future__ import annotations

import numpy as np

from .history import DAY_H, present_mean


def fit_onset(amplitude: np.ndarray, latest: int) -> tuple[int, bool]:
    """The hour, at most `latest`, from which a step or a ramp fits best, and whether it is the step.

    Both start from a free level. A ramp that is over within a day counts as a step.
    """
    present = np.isfinite(amplitude)
    if present.sum() < 3:
        return latest, True
    centred = np.where(present, amplitude - amplitude[present].mean(), 0)
    hours = np.arange(len(amplitude), dtype=float)

    def tail(values: np.ndarray) -> np.ndarray:
        return np.cumsum(values[::-1])[::-1][: latest + 1]

    def gain(product: np.ndarray, total: np.ndarray, squares: np.ndarray) -> np.ndarray:
        return np.maximum(product, 0) ** 2 / np.maximum(squares - total**2 / present.sum(), 1e-6)

    start, count = hours[: latest + 1], tail(present)
    first, second = tail(present * hours), tail(present * hours**2)
    step = gain(tail(centred), count, count)
    ramp = gain(
        tail(centred * hours) - start * tail(centred),
        first - start * count,
        second - 2 * start * first + start**2 * count,
    )
    if step.max() <= 0:
        return 0, True
    # Hours in a gap fit alike; the last of them is the first with a reading.
    onset = latest - int(step[::-1].argmax())
    if len(amplitude) - ramp.argmax() > DAY_H and (ramp.max() > step.max() or _creeps(amplitude, onset)):
        return int(ramp.argmax()), False
    return onset, True


def _creeps(amplitude: np.ndarray, onset: int) -> bool:
    """Whether the day after `onset` against the day before makes up under half of the whole rise."""
    before, after = (part[np.isfinite(part)] for part in (amplitude[:onset], amplitude[onset:]))
    if min(len(before), len(after)) < DAY_H:
        return False
    return bool(after[:DAY_H].mean() - before[-DAY_H:].mean() < (after[-DAY_H:].mean() - before.mean()) / 2)


def fit_end(amplitude: np.ndarray, level: float) -> int:
    """The hour from which the amplitude is nearer 0 than `level`."""
    return int(np.append(0, np.nancumsum(amplitude - level / 2)).argmax())


def night_share(amplitude: np.ndarray) -> float:
    """The mean of the four weakest hours of the day over that of the eight strongest; 1 if unknown."""
    profile = np.sort(present_mean(amplitude[: len(amplitude) // DAY_H * DAY_H].reshape(-1, DAY_H)))
    if len(amplitude) < 2 * DAY_H or not profile[-8:].mean() > 0:
        return 1.0
    return float(profile[:4].mean() / profile[-8:].mean())


def count_spells(amplitude: np.ndarray) -> int:
    """How many times the anomaly came on after being wholly off; 0 unless it is off for much of the time."""
    amplitude = amplitude[np.isfinite(amplitude)]
    if len(amplitude) < DAY_H:
        return 0
    top = np.quantile(amplitude, 0.95)
    on, off = amplitude > 0.5 * top, amplitude < 0.2 * top
    if top <= 0 or off.mean() < 0.4 or np.mean(on | off) < 0.85:
        return 0
    return int(np.sum(np.diff(on[on | off].astype(int), prepend=0) == 1))
