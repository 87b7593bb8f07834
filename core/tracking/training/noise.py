"""Learn how much each consumer, sensor and source scatters, and the week's usual consumption."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...hydraulics.district import BALANCE, DEMAND, FLOW, LEVEL, PRESSURE, STORAGE, District
from ...support.durations import HOUR_S
from ..model.causes import LEAK
from ..model.district import DistrictModel
from ..model.noise import NoiseVariances, fit_student_t
from ..model.observation import WEEK_HOURS, Expectation
from ..parameters import Noise
from ..residuals.generator import HourResidual


def rounding_variance(district: District, rows: np.ndarray, step_s: int, tuned: Noise) -> np.ndarray:
    """What each logger's rounding leaves in an hour's mean. Its step is about its smallest real move."""
    variance = np.zeros(rows.shape[1])
    for output in np.flatnonzero(district.output_kind == PRESSURE):
        moves_m = np.abs(np.diff(rows[:, output]))
        if len(moves_m := moves_m[moves_m > tuned.least_step_m]):
            variance[output] = np.quantile(moves_m, tuned.step_quantile) ** 2 / 12 * min(step_s / HOUR_S, 1)
    return variance


def first_noise(
    district: District, typical: np.ndarray, rounding: np.ndarray, tuned: Noise
) -> NoiseVariances:
    """A generous guess, from which `fit_noise` works down."""
    share = tuned.first_demand_share
    others = np.where(district.input_spread == 0, tuned.first_head_m, tuned.first_input)
    inputs = np.where(district.input_kind == DEMAND, share * district.input_nominal, others) ** 2
    factors = np.where(district.output_kind == BALANCE, 1.0, tuned.first_output_floors**2)
    outputs = _output_floor(district, typical, tuned) * factors + rounding
    return NoiseVariances((share * district.demand) ** 2, outputs, inputs, tuned.first_student_dof)


def _output_floor(district: District, typical: np.ndarray, tuned: Noise) -> np.ndarray:
    """Each output's least variance in an hour."""
    demand_m3h, kinds = np.abs(district.demand).sum(), district.output_kind.tolist()
    floors = {PRESSURE: tuned.least_head_m, LEVEL: tuned.least_head_m}
    floors |= {BALANCE: tuned.balance_share * demand_m3h, STORAGE: tuned.least_storage_share * demand_m3h}
    flows = tuned.least_flow_share * typical
    return np.array([flow if kind == FLOW else floors[kind] for kind, flow in zip(kinds, flows)]) ** 2


def fit_noise(fits: Sequence[HourResidual], model: DistrictModel, expected: Expectation) -> NoiseVariances:
    """One step of MacKay's fixed point: scale each variance by its squared score over its information."""
    noise, tuned = model.noise, model.parameters.noise
    squares, information, student_dof = _variance_scores(fits, model, expected)
    variances = np.concatenate([noise.nodes, noise.outputs, noise.inputs])
    squares, information, nodes = squares * variances, information * variances, slice(len(noise.nodes))
    common = (squares[nodes].sum() + 1.0) / (information[nodes].sum() + 1.0)
    ratios = (squares + tuned.prior_hours) / (information + tuned.prior_hours)
    ratios[nodes] = (squares[nodes] + tuned.pooled_hours * common) / (information[nodes] + tuned.pooled_hours)
    variances *= np.clip(ratios, 1 / tuned.most_step_factor, tuned.most_step_factor)
    of_nodes, outputs, inputs = np.split(variances, np.cumsum([len(noise.nodes), len(noise.outputs)]))
    floor = np.maximum(_output_floor(model.district, model.typical, tuned), model.rounding_variance)
    most = np.where(model.district.boundary_meters, tuned.most_meter_share * model.typical, np.inf)
    outputs = np.minimum(outputs, most**2)
    outputs = np.where(model.district.output_kind == BALANCE, floor, np.maximum(outputs, floor))
    return NoiseVariances(of_nodes, outputs, inputs, student_dof, noise.shared)


def _variance_scores(
    fits: Sequence[HourResidual], model: DistrictModel, expected: Expectation
) -> tuple[np.ndarray, np.ndarray, float]:
    """The squared score and the information of each node, output and input, and the dof of Student's t."""
    misfits = [fit.misfit - fit.point.effect_of(expected) for fit in fits]
    weighted = [fit.weighting.precision @ misfit for fit, misfit in zip(fits, misfits)]
    chi_squares = np.array([m @ w * fit.hour.share for fit, m, w in zip(fits, misfits, weighted)])
    dof = np.array([fit.weighting.dof for fit in fits])
    scale, student_dof = fit_student_t(chi_squares, dof)
    squares, information = np.zeros(
        (2, len(model.noise.nodes) + model.output_count + len(model.noise.inputs))
    )
    tables: dict[int, tuple[np.ndarray, np.ndarray]] = {}
    for fit, weighted_misfit, robust in zip(
        fits, weighted, (student_dof + dof) / (student_dof + chi_squares / scale)
    ):
        if id(fit.weighting) not in tables:
            point = fit.point
            to_nodes = point.sensitivity[:, model.spans[LEAK]] * np.sqrt(point.demand_scale)
            to_inputs = point.to_inputs * np.sqrt(point.input_scale)
            table = np.hstack([to_nodes, np.diag(np.sqrt(point.output_scale)), to_inputs])
            tables[id(fit.weighting)] = table, np.einsum("ij,ij->j", table, fit.weighting.precision @ table)
        table, own_information = tables[id(fit.weighting)]
        squares += robust * fit.hour.share * (weighted_misfit @ table) ** 2
        information += own_information
    return squares, information, student_dof


def fit_profile(fits: Sequence[HourResidual], model: DistrictModel) -> DistrictModel:
    """Consumption by hour for weekdays, Saturdays and Sundays. Any day may be a holiday, so the variance
    includes the difference between them."""
    demands, tuned = model.district.input_kind == DEMAND, model.parameters.noise
    used = np.array([fit.inputs[demands].sum() for fit in fits])
    slots = np.array([fit.hour.of_week for fit in fits])
    day_kind, hour = np.maximum(slots // 24 - 4, 0), slots % 24
    table, scatter = np.empty((3, 24)), np.empty(24)
    for clock in range(24):
        at_clock = hour == clock if (hour == clock).any() else np.ones(len(hour), dtype=bool)
        usual = np.median(used[at_clock])
        scatter[clock] = np.mean(np.abs(used[at_clock] - usual))
        for kind in range(3):
            table[kind, clock] = np.median(np.append(used[at_clock & (day_kind == kind)], usual))
    mistimed = np.abs(np.roll(table[0], 1) - np.roll(table[0], -1)) / 2 * tuned.profile_timing_h
    scatter = tuned.profile_scatter_factor * ((np.roll(scatter, 1) + scatter + np.roll(scatter, -1)) / 3)
    variance = scatter**2 + mistimed**2 + (tuned.least_profile_share * model.demand_m3h) ** 2
    week = np.arange(WEEK_HOURS)
    profile = table[np.maximum(week // 24 - 4, 0), week % 24]
    return replace(model, profile_m3h=profile, profile_variance=variance[week % 24])
