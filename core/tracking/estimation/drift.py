"""Learn how fast each logger, valve and consumer drifts, from the likelihood of the last weeks.

A state's process noise q is a factor f times its default. With the smoother's r and its variance N, MacKay's
fixed point for the most likely f is Σ f q r² / Σ q N over the steps. The denominator counts the independent
readings of that noise. With few of them a state stays near others of its kind, and those near their value so
far.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.durations import DAY_S
from ..filter.smoother import smooth
from ..model.noise import NoiseLevels
from ..parameters import Drift
from .window import Window


def learn_drift(window: Window, levels: NoiseLevels, until_s: float) -> NoiseLevels:
    """Later steps are left out, since they may hold an event that is not yet tracked."""
    nuisance, tuned = window.nuisance, window.parameters.drift
    squares, counts = np.zeros((2, nuisance.size))
    smoothed = smooth([(step.transition, step.update) for step in window.steps])
    for number, (slope, information) in zip(reversed(range(len(window.steps))), smoothed):
        step = window.steps[number]
        days, used = abs(step.belief.time_s - window.before(number).time_s) / DAY_S, step.block.levels
        if step.block.end_s <= until_s and days <= tuned.longest_step_days:
            variance, information = nuisance.transition(days, used)[1], information[: nuisance.size]
            square = np.minimum(slope[: nuisance.size] ** 2, tuned.most_z**2 * information)
            squares += nuisance.drift_factors(used) * variance * square
            counts += variance * information
    factors = nuisance.drift_factors(levels).copy()
    for pool in nuisance.pools:
        factors[pool] = _pooled(factors[pool], squares[pool], counts[pool], tuned)
    return replace(levels, drift_factors=np.clip(factors, *nuisance.factor_limits))


def _pooled(factors: np.ndarray, squares: np.ndarray, counts: np.ndarray, tuned: Drift) -> np.ndarray:
    """The new factors of states of one kind. All three arrays have a value a state."""
    prior, count = tuned.prior_readings * np.exp(np.log(factors).mean()), counts.sum() + tuned.prior_readings
    common = (squares.sum() + prior) / count
    # One failing logger must not blunt all the others, nor excuse itself.
    common = (np.minimum(squares, tuned.most_weight * common * counts).sum() + prior) / count
    by_state = (squares + tuned.own_readings * common) / (counts + tuned.own_readings)
    return np.clip(by_state, common / tuned.most_own_ratio, common * tuned.most_own_ratio)
