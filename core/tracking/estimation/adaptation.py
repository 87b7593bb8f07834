"""Keep the noise levels in step with the readings, by matching the innovations' variance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...support.durations import NIGHT_HOURS
from ...support.medians import median
from ..model.district import DistrictModel
from ..model.noise import NoiseLevels, fit_student_t
from ..parameters import Adaptation, Range
from ..residuals.generator import HourResidual
from .step import Step

_MEDIAN_OF_A_SQUARE = 0.455
"""Of a standard normal."""


def _adapted(value: float, ratio: float, limits: Range, tuned: Adaptation) -> float:
    """One event moves it little, as the ratio is capped; a lasting change moves it all the way."""
    value *= float(np.exp(tuned.pace * (min(ratio, tuned.most_ratio) - tuned.usual_ratio)))
    return min(max(value, limits.least), limits.most)


def adapt_block_noise(levels: NoiseLevels, step: Step, tuned: Adaptation) -> NoiseLevels:
    if len(step.block.hours) < tuned.fewest_block_hours:
        return levels
    sensors, by_day = step.update.innovation[:-1], step.block.by_day
    ratio = float(sensors @ sensors) / max(step.block.dof, 1.0)
    levels = replace(levels, correlation=_adapted(levels.correlation, ratio, tuned.correlations, tuned))
    variance = levels.day_variance if by_day else levels.night_variance
    variance = _adapted(variance, step.consumption_z**2, tuned.consumption_variances, tuned)
    return replace(levels, day_variance=variance) if by_day else replace(levels, night_variance=variance)


def adapt_trigger(levels: NoiseLevels, in_vain: bool, tuned: Adaptation) -> NoiseLevels:
    """The hourly test knows less than the filter. What only the filter explains would set it off all day."""
    factor = levels.trigger_factor * (tuned.trigger_rise if in_vain else tuned.trigger_fall)
    return replace(levels, trigger_factor=min(max(factor, 1.0), tuned.most_trigger_factor))


def adapt_sensor_noise(
    levels: NoiseLevels, model: DistrictModel, fits: Sequence[HourResidual]
) -> NoiseLevels:
    """Trust a sensor less while it disagrees with the others erratically. A steady offset does not count."""
    tuned = model.parameters.adaptation
    if len(fits) < NIGHT_HOURS or fits[0].weighting.dof < tuned.least_sensor_dof:
        return levels
    information = np.array([fit.weighting.precision.diagonal() for fit in fits])
    whole = (information > 0).all(axis=0) & (model.district.output_sensor >= 0)
    errors = np.array([fit.weighted_misfit for fit in fits])[:, whole] / information[:, whole]
    usual = levels.hourly_factor * median(1.0 / information[:, whole])
    ratio = median((errors - median(errors)) ** 2) / _MEDIAN_OF_A_SQUARE / usual
    extra = levels.extra_variance.copy()
    # It falls to twice the variance that the sensor has shown beyond its trained one, of which a few hours
    # give only a rough idea.
    shown = usual * (ratio - 1.0) + levels.hourly_factor * extra[whole]
    calmed = np.clip(2 * shown, 0.0, extra[whole])
    # Neighbours share in one sensor's error, so only the worst is blamed at a time.
    margin = 1 + NIGHT_HOURS / len(fits)
    if len(ratio) and ratio.max() > tuned.erratic_ratio * max(float(median(ratio)), 1.0) * margin:
        calmed[ratio.argmax()] += (usual * ratio)[ratio.argmax()] / 2
    extra[whole] = calmed
    return replace(levels, extra_variance=extra)


def adapt_hourly_noise(levels: NoiseLevels, chi_squares: list[list[float]], tuned: Adaptation) -> NoiseLevels:
    """`chi_squares` has each recent hour's, with its degrees of freedom."""
    if len(chi_squares) < tuned.hours.fewest:
        return levels
    scale, student_dof = fit_student_t(*map(np.array, zip(*chi_squares)))
    return replace(levels, hourly_factor=max(scale, tuned.least_hourly_factor), student_dof=student_dof)
