"""Learn what repeats by the clock and is not in the model: a valve's night setting, a quarter's own hours, a
logger in the sun.

Training finds the whole daily pattern. Later only its shape within the night and within the day follows the
readings. The level of each is the filter's business, so no leak can fade into a profile.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...hydraulics.district import DEMAND
from ...support.medians import median, within
from ...support.weeks import WORKING_DAYS
from ..model.district import DistrictModel, Profiles
from ..model.noise import NoiseLevels
from ..model.observation import Hour
from .generator import HourResidual


def fit_daily_pattern(fits: Sequence[HourResidual], model: DistrictModel) -> np.ndarray:
    """Each hour's mean about the day's, shrunk by as much as noise could have made it."""
    clock = np.array([fit.hour.of_week % 24 for fit in fits])
    left, weights = _unexplained(fits, model, _robust_weights(fits, model.noise.student_dof, 1.0))
    left += model.profiles.daily[clock]
    by_hour = (clock == np.arange(24)[:, None]).astype(float)
    counts = by_hour @ weights + 1e-9
    total = counts.sum(axis=0)
    left -= (weights * left).sum(axis=0) / total
    means = by_hour @ (weights * left) / counts
    inside = (weights * (left - means[clock]) ** 2).sum(axis=0) / np.maximum(total - 24, 1)
    between = np.maximum(((counts * means**2).sum(axis=0) - 24 * inside) / total, 0)
    return means * between / (between + inside / counts + 1e-30)


def adapt_profiles(
    profiles: Profiles, fits: Sequence[HourResidual], model: DistrictModel, levels: NoiseLevels, season: float
) -> Profiles:
    """After the hours of one night or day. `season` is the present factor on the profile."""
    tuned = model.parameters.profiles
    if len(fits) < model.parameters.adaptation.fewest_block_hours:
        return profiles
    slots = np.array([fit.hour.of_week for fit in fits])
    robust = _robust_weights(fits, levels.student_dof, levels.hourly_factor)
    left, weights = _unexplained(fits, model, robust)
    left -= (weights * left).sum(axis=0) / (weights.sum(axis=0) + 1e-9)
    daily = profiles.daily.copy()
    daily[slots % 24] += tuned.pace * np.sqrt(weights) * left

    profile, variance = profiles.profile_m3h.copy(), profiles.profile_variance.copy()
    extra_m3h = np.array([fit.inputs for fit in fits]) @ (model.district.input_kind == DEMAND)
    extra_m3h -= season * profile[slots]
    limit_m3h = tuned.most_z * np.sqrt(variance[slots])
    extra_m3h = within(extra_m3h - median(extra_m3h), limit_m3h)
    precision = robust / variance[slots]
    extra_m3h -= extra_m3h.dot(precision) / precision.sum()
    weekday = slots[0] // 24 < WORKING_DAYS
    alike = 24 * np.arange(WORKING_DAYS)[:, None] + slots % 24 if weekday else slots[None]
    profile[alike] += tuned.pace * robust * extra_m3h
    profile[slots] += tuned.own_day_pace * robust * extra_m3h
    seen = np.maximum(tuned.variance_factor * extra_m3h**2, (tuned.least_share * model.demand_m3h) ** 2)
    variance[alike] += tuned.variance_pace * robust * (seen - variance[slots])
    return Profiles(daily, profile, variance, _noise_factors(profiles, fits, model, levels))


def with_draw(profiles: Profiles, hours: Sequence[Hour], model: DistrictModel) -> Profiles:
    """After a short draw in these hours. A track explained it, so their misfit taught nothing."""
    factors, clock = profiles.noise_factors.copy(), [hour.of_week % 24 for hour in hours]
    factors[clock] = np.maximum(factors[clock], model.roughness**2)
    return replace(profiles, noise_factors=factors)


def _noise_factors(
    profiles: Profiles, fits: Sequence[HourResidual], model: DistrictModel, levels: NoiseLevels
) -> np.ndarray:
    """Hours that often misfit more than those around them, as when gardens are watered, count for less."""
    tuned, factors = model.parameters.profiles, profiles.noise_factors.copy()
    clock = [fit.hour.of_week % 24 for fit in fits]
    squares = np.array([fit.chi_square * fit.hour.share / levels.hourly_factor for fit in fits])
    ratios = (squares + tuned.spare_dof) / (np.array([fit.weighting.dof for fit in fits]) + tuned.spare_dof)
    ratios /= max(median(ratios / factors[clock]), 1.0)
    ratios = np.minimum(ratios, tuned.most_noise_ratio * factors[clock])
    factors[clock] += tuned.noise_pace * (ratios - factors[clock])
    return np.maximum(factors, 1.0)


def _robust_weights(fits: Sequence[HourResidual], student_dof: float, hourly_factor: float) -> np.ndarray:
    """What each hour counts for, from 0 to 1."""
    return np.array(
        [min(fit.robust_weight(student_dof, hourly_factor), 1.0) * fit.hour.share for fit in fits]
    )


def _unexplained(
    fits: Sequence[HourResidual], model: DistrictModel, robust: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Hours × (outputs, inputs): what the total demand and the free inputs leave, and its weights."""
    nominal, demands = model.district.input_nominal, model.district.input_kind == DEMAND
    moved = np.array([fit.inputs for fit in fits]) - nominal
    outputs = np.array([fit.misfit - fit.point.to_inputs.dot(shift) for fit, shift in zip(fits, moved)])
    # A lone wild reading is weighted down, and leaves its hour trusted.
    limits = model.parameters.residuals.outlier_z * np.sqrt([fit.point.noise.diagonal() for fit in fits])
    outputs = within(outputs, limits)
    outputs[:, model.district.boundary_meters] = 0.0  # what they read by the clock is the consumers' profile
    moved -= (moved @ demands / model.demand_m3h)[:, None] * (nominal * demands)
    present = np.hstack([~np.isnan([fit.hour.values for fit in fits]), np.ones(moved.shape, dtype=bool)])
    return np.hstack([outputs, moved * (demands | model.fixed_heads)]), robust[:, None] * present
