"""Train one district. Whatever rules it out raises Unsolvable, with the reason in the user's words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from ...hydraulics.district import BALANCE, DEMAND, OUTSIDE, PRESSURE, District
from ...hydraulics.solver import Unsolvable
from ...network.model import Network
from ...network.provenance import DEMANDS
from ...scada.readings import Readings
from ...support.durations import DAY_S, HOUR_S
from ...support.messages import Message
from ...support.progress import Progress
from ..estimation.adaptation import adapt_block_noise
from ..estimation.drift import learn_drift
from ..hypotheses.detection import Onset, score_causes
from ..model.causes import LEAK
from ..model.district import DistrictModel
from ..model.noise import NoiseLevels, initial_levels
from ..model.nuisance import NuisanceStates
from ..model.observation import WEEK_HOURS, Block, Hour
from ..parameters import Parameters
from ..residuals.blocks import block_of
from ..residuals.generator import HourResidual
from ..residuals.hours import hours_of, output_rows, without_pressure
from ..residuals.profiles import fit_daily_pattern
from ..session import TrainedDistrict, start
from .calibration import as_modelled, calibrate, clustered_blocks, residuals_of, signature_error
from .causes import list_causes
from .levels import by_meters, with_first_levels, with_learned_ground
from .modes import find_modes
from .noise import first_noise, fit_noise, fit_profile, rounding_variance
from .shared_noise import fit_shared_noise

_SEEN_WITHIN_S = 2 * DAY_S


def uncalibrated(
    network: Network,
    district: District,
    readings: Readings,
    training_rows: np.ndarray,
    parameters: Parameters,
) -> tuple[DistrictModel, list[Hour]]:
    """The model that calibration starts from, and its hours."""
    tuned, read, nodes = parameters.calibration, district.output_kind != BALANCE, len(district.nodes)
    if not read.any():
        raise Unsolvable(Message("it has no sensor"))
    if len(read) * nodes > tuned.most_cells:
        raise Unsolvable(Message("it has too many nodes and sensors to solve as one"))
    fewest, most = tuned.hours
    used = np.flatnonzero(training_rows)[: most * HOUR_S // readings.step_s]
    if not len(used):
        raise Unsolvable(Message("it has no training readings"))
    span = slice(used[0], used[-1] + 1)
    readings = readings.rows(span)
    readings = replace(readings, values=np.where(training_rows[span, None], readings.values, np.nan))
    rows = output_rows(district, readings)[training_rows[span]]
    pressurised = _pressurised(network, district, rows, parameters)
    rows[without_pressure(rows, pressurised, parameters.residuals)] = np.nan
    rows = np.abs(rows)
    present, least = ~np.isnan(rows), tuned.least_typical_share * np.abs(district.demand).sum()
    typical = np.maximum(np.quantile(np.where(present, rows, 0.0), tuned.typical_quantile, axis=0), least)
    # Judged in the hours that have any reading, so that a long gap does not pass for a slow step.
    hour = np.arange(len(rows)) * readings.step_s // HOUR_S
    per_hour = np.add.reduceat(present, np.flatnonzero(np.diff(hour, prepend=-1)), dtype=int)
    coverage = present.sum(axis=0) / np.maximum((per_hour > 0).sum(axis=0), 1) * len(per_hour) / len(rows)
    rounding = rounding_variance(district, rows, readings.step_s, parameters.noise)
    model = DistrictModel(
        district=district,
        gain=np.ones(len(typical)),
        baseline_leaks_m3h=np.zeros(nodes),
        typical=typical,
        coverage=coverage,
        ground_m=network.elevation_m[district.nodes],
        pressure_m=np.full(nodes, tuned.first_pressure_m),
        noise=first_noise(district, typical, rounding, parameters.noise),
        profile_m3h=np.ones(WEEK_HOURS),
        profile_variance=np.ones(WEEK_HOURS),
        parameters=parameters,
        rounding_variance=rounding,
        pressurised=pressurised,
    )
    hours = hours_of(model, readings, np.zeros(readings.values.shape, dtype=bool))
    hours = [hour for hour in hours if np.isfinite(hour.values[read]).any()]
    if len(hours) < fewest:
        raise Unsolvable(
            Message(
                "tracking needs {fewest} hours of training readings, and it has {count}",
                fewest=fewest,
                count=len(hours),
            )
        )
    return replace(model, district=_with_datums(network, district, hours)), hours


def _pressurised(
    network: Network, district: District, rows: np.ndarray, parameters: Parameters
) -> np.ndarray:
    """The loggers that mostly read a service pressure, or that stand well below their zone's sources."""
    loggers, least_m = (
        np.flatnonzero(district.output_kind == PRESSURE),
        parameters.calibration.least_pressure_m,
    )
    sources = np.flatnonzero(district.source_input != OUTSIDE)
    zones, nodes = district.node_zones, district.output_node[loggers]
    heads_m = np.full(zones.max() + 1, np.inf)
    np.minimum.at(
        heads_m, zones[district.ends[sources, 1]], district.input_nominal[district.source_input[sources]]
    )
    in_main = np.array(network.node_kinds)[district.nodes[nodes]] == "junction"
    by_model = in_main & (heads_m[zones[nodes]] + district.output_offset[loggers] > 2 * least_m)
    return loggers[by_model | ((rows[:, loggers] > least_m).mean(axis=0) > 0.5)]


def _with_datums(network: Network, district: District, hours: Sequence[Hour]) -> District:
    """A model gives a reservoir no floor, so a logger there reads from a datum of its own."""
    offsets = district.output_offset.copy()
    for output in np.flatnonzero(district.output_kind == PRESSURE):
        if network.node_kinds[district.nodes[district.output_node[output]]] == "reservoir":
            values = np.array([hour.values[output] for hour in hours])
            offsets[output] += np.nanmedian(values) if np.isfinite(values).any() else 0.0
    return replace(district, output_offset=offsets)


def train_district(
    network: Network, first: DistrictModel, hours: list[Hour], progress: Progress
) -> TrainedDistrict:
    if DEMANDS not in network.assumed:  # else its meters have scaled it
        first = _at_measured_demand(first, hours)
    first = with_first_levels(network, first, hours)
    model = with_learned_ground(network, calibrate(first, hours, progress.part(0, 0.7)))
    model, fits = _with_profiles(model, hours, progress.part(0.7, 0.8))
    blocks = clustered_blocks(fits, model, model.noise.student_dof)
    model = replace(model, signature_error=signature_error(first, model, fits))
    causes = list_causes(network, model, blocks, progress.part(0.8, 0.85))
    modes = find_modes(model, causes, fits, blocks, progress.part(0.85, 0.9))
    nuisance = NuisanceStates(model, modes)
    levels = initial_levels(model.parameters.noise, model.output_count, model.noise.student_dof)
    mean, covariance = _nuisance_posterior(nuisance, blocks)
    trained = TrainedDistrict(
        model, causes, modes, nuisance.counts, mean, covariance, hours[-1].last_s, levels, []
    )
    trained = replace(trained, levels=_first_levels(network, trained, fits))
    del fits, blocks  # in a large district they hold as much as the filter's window will
    return _warmed_up(network, trained, hours, progress.part(0.9, 1))


def _at_measured_demand(first: DistrictModel, hours: Sequence[Hour]) -> DistrictModel:
    """A model's demand may be a design peak or years old, and many thresholds are shares of it."""
    district, demands = first.district, first.district.input_kind == DEMAND
    measured_m3h = np.mean(by_meters(first, hours) or [district.input_nominal], axis=0)
    zones = district.node_zones[np.abs(district.draw).argmax(axis=0)]
    factors = np.ones(len(demands))
    for in_zone in (demands & (zones == zone) for zone in np.unique(zones[demands])):
        ratio = measured_m3h[in_zone].sum() / district.input_nominal[in_zone].sum()
        factors[in_zone] = np.clip(ratio, *first.parameters.calibration.demand_ratios)
    district = replace(
        district, input_nominal=district.input_nominal * factors, input_spread=district.input_spread * factors
    )
    return replace(
        first,
        district=district,
        noise=first_noise(district, first.typical, first.rounding_variance, first.parameters.noise),
    )


def _with_profiles(
    model: DistrictModel, hours: Sequence[Hour], progress: Progress
) -> tuple[DistrictModel, list[HourResidual]]:
    """The daily pattern and the noise about it, in turns; then the profile and the usual pressures."""
    tuned = model.parameters.calibration
    for number in range(tuned.profile_rounds):
        fits = residuals_of(model, hours, progress.nth(number, tuned.profile_rounds))
        noise = fit_noise(fits, model, as_modelled(model)) if number else model.noise
        if number > 1:
            noise = replace(noise, shared=fit_shared_noise(fits, model))
        model = replace(model, daily=fit_daily_pattern(fits, model), noise=noise)
    pressures_m = np.maximum([fit.point.heads - model.ground_m for fit in fits], tuned.least_pressure_m)
    swing = float(np.median(np.log(pressures_m).std(axis=0)))
    model = replace(fit_profile(fits, model), pressure_m=pressures_m.mean(axis=0), pressure_swing=swing)
    return model, residuals_of(model, hours, progress.part(1, 1))


def _first_levels(network: Network, trained: TrainedDistrict, fits: Sequence[HourResidual]) -> NoiseLevels:
    """Filter the training hours with no events, so that a drift is known before it can pass for one."""
    levels, tuned = trained.levels, trained.model.parameters
    passes, rounds = tuned.drift.training_rounds
    for _ in range(passes):
        window = start(network, trained).window
        for _, of_period in groupby(fits, lambda fit: fit.hour.period()):
            window.append(block_of(list(of_period), trained.model, levels))
            levels = adapt_block_noise(levels, window.steps[-1], tuned.adaptation)
        for number in range(rounds):
            if number:
                factors, blocks = levels.drift_factors, [step.block for step in window.steps]
                window.replay(
                    0, [replace(b, levels=replace(b.levels, drift_factors=factors)) for b in blocks]
                )
            levels = learn_drift(window, levels, np.inf)
    return levels


def _nuisance_posterior(nuisance: NuisanceStates, blocks: Sequence[Block]) -> tuple[np.ndarray, np.ndarray]:
    """The mean and covariance that calibration leaves."""
    design = np.vstack([nuisance.design(block)[:-1] for block in blocks]) * nuisance.spread
    values = np.concatenate([block.values[:-1] for block in blocks])
    unit = np.linalg.inv(design.T @ design + np.eye(nuisance.size))
    mean = nuisance.spread * (unit @ (design.T @ values))
    return mean, (unit + unit.T) / 2 * np.outer(nuisance.spread, nuisance.spread)


def _warmed_up(
    network: Network, trained: TrainedDistrict, hours: Sequence[Hour], progress: Progress
) -> TrainedDistrict:
    """Track the training hours, to learn how noisy the blocks are and which short draws are usual."""
    session = start(network, trained)
    for count, hour in enumerate(hours):
        progress.step(count / len(hours))
        session.take(hour)
    usual = [
        replace(incident, usual=True, reported_s=0, comparisons=[])
        for incident in session.reporter.incidents
        if incident.longest_s
    ]
    window, leaks = session.window, np.flatnonzero(trained.causes.family == LEAK)
    onset = Onset(min(window.number_at(window.end_s - _SEEN_WITHIN_S), len(window.steps) - 1), ramp=False)
    information = score_causes(window, leaks, [onset]).information[0] if len(leaks) else np.zeros(0)
    deviation_m3h = (information.astype(float) + 1e-24) ** -0.5
    levels = session.tracker.state.levels
    return replace(trained, levels=levels, incidents=usual, leak_deviation_m3h=deviation_m3h)
