"""Fit the hydraulic model to the training readings, so that the user need not."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.cluster.vq import kmeans2
from scipy.linalg import cho_factor, cho_solve, solve_triangular

from ...hydraulics.district import DEMAND, FLOW, LEVEL, OUTSIDE, PRESSURE, STORAGE
from ...hydraulics.solver import Unsolvable
from ...support.messages import Message
from ...support.progress import Progress
from ..model.causes import GAIN, LEAK, OFFSET, RESISTANCE, SETTING, SHUT
from ..model.district import DistrictModel
from ..model.noise import GAUSSIAN_DOF, initial_levels
from ..model.observation import Block, Expectation, Hour
from ..parameters import Calibration
from ..residuals.blocks import block_of
from ..residuals.generator import HourResidual, ResidualGenerator
from .noise import fit_noise

_SWING_STEPS = 200
_COLUMNS_AT_ONCE = 10_000
"""Of a design, whose copy would else be the largest thing in memory."""


def as_modelled(model: DistrictModel) -> Expectation:
    """No error and no event."""
    return Expectation(np.zeros(model.column_count), np.zeros(len(model.district.nodes)))


def residuals_of(model: DistrictModel, hours: Sequence[Hour], progress: Progress) -> list[HourResidual]:
    generator, no_extra, fits = ResidualGenerator(model), np.zeros(model.output_count), []
    nothing = as_modelled(model)
    for count, hour in enumerate(hours):
        progress.step(count / len(hours))
        fits += generator.residuals([hour], nothing, no_extra)
    if len(fits) < len(hours) / 2:
        raise Unsolvable(Message("most training hours have no solution"))
    return fits


def clustered_blocks(fits: Sequence[HourResidual], model: DistrictModel, student_dof: float) -> list[Block]:
    """The hours in clusters of like demand and pumping, which between them span the district's states."""
    tuned = model.parameters.calibration
    values, vectors = np.linalg.eigh(fits[len(fits) // 2].point.metric)
    points = np.array([fit.inputs for fit in fits]) @ (vectors * np.sqrt(np.maximum(values, 0.0)))
    count = min(tuned.most_clusters, tuned.most_rows // model.output_count, len(fits) // tuned.cluster_hours)
    starts, gaps = [0], np.full(len(fits), np.inf)
    while len(starts) < count:
        gaps = np.minimum(gaps, ((points - points[starts[-1]]) ** 2).sum(axis=1))
        starts.append(int(gaps.argmax()))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # an empty cluster is harmless
        labels = kmeans2(points, points[starts], minit="matrix")[1]
    levels = initial_levels(model.parameters.noise, model.output_count, student_dof)
    levels = replace(levels, correlation=tuned.correlation)
    return [
        block_of([fits[i] for i in np.flatnonzero(labels == label)], model, levels)
        for label in np.unique(labels)
    ]


def calibrate(first: DistrictModel, hours: Sequence[Hour], progress: Progress) -> DistrictModel:
    """Gauss-Newton on every pipe, node, sensor and source at once, each held near the model by a prior.

    A few may be far off: a valve left shut, a leak already running, a logger at the wrong level. These gross
    errors are found one at a time, by the score test, and freed from the prior.

    A logger may also swing with the demand in a way that no pipe explains, as one on another main does. Such
    a discrepancy (Kennedy and O'Hagan) has a size that is learned, so the worse the loggers fit, the less
    they bend the model.
    """
    tuned, spans, prior = first.parameters.calibration, first.spans, prior_of(first)
    model, errors, freed = first, np.zeros(len(prior.spread)), 0
    for number in range(tuned.rounds.most):
        fits = residuals_of(model, hours, progress.nth(number, tuned.rounds.most))
        rough = number < tuned.rough_rounds
        blocks = clustered_blocks(fits, model, GAUSSIAN_DOF if rough else model.noise.student_dof)
        design = design_of([(block.sensitivity[:-1], block.demand_level) for block in blocks], first)
        target = np.concatenate([block.values[:-1] for block in blocks]) + design @ errors
        swings = np.vstack([_swings(block, first) for block in blocks])
        posterior = _Posterior(design, prior, swings, target, first)
        fitted = posterior.mean()
        # A pipe that is still on its way to being shut would make its neighbours look far off too.
        steady = not rough and np.abs(fitted - errors)[spans[RESISTANCE]].max() < tuned.largest_step / 2
        sought = steady and freed < tuned.most_gross_errors
        gross = _gross_error(posterior.scores(), prior.spread, first) if sought else None
        if gross is not None:
            freed += 1
            prior.spread[gross] = _gross_spread(first)[gross]
            fitted = _Posterior(design, prior, swings, target, first).mean()
        step = safe_step(fitted - errors, first)
        errors += step
        moved = Expectation(step[: first.column_count], step[first.column_count :] * first.district.demand)
        model = replace(with_errors(first, errors), noise=fit_noise(fits, model, moved))
        converged = gross is None and steady and np.mean((design @ step) ** 2) < tuned.converged
        if converged and number + 1 >= tuned.rounds.fewest:
            break
        del fits, blocks, design, posterior  # or a large district would hold two rounds' worth
    return model


def signature_error(first: DistrictModel, model: DistrictModel, fits: Sequence[HourResidual]) -> float:
    """The share by which a leak's signature may still be off.

    The more that calibration had to mend where the loggers see, the more it has left where they do not. And
    no error shows that is small beside what else moves their readings.
    """
    tuned, district, span = model.parameters.calibration, model.district, model.spans[RESISTANCE]
    loggers, pipes = district.output_kind == PRESSURE, first.district.resistance > 0
    if not (loggers.any() and pipes.any()):
        return tuned.signature_errors.most
    mended = np.abs(np.log(district.resistance[pipes] / first.district.resistance[pipes])).clip(0, 1).mean()
    by_point = {
        point: (np.abs(point.sensitivity[loggers, span]).sum(axis=1), point.noise.diagonal()[loggers])
        for point in {fit.point for fit in fits}
    }
    head_loss_m, variance = np.mean([by_point[fit.point] for fit in fits], axis=0)
    variance += model.profiles.daily[:, : len(loggers)][:, loggers].var(axis=0)
    unseen = np.median(np.sqrt(variance) / (head_loss_m + 1e-9))
    parts = np.multiply(tuned.error_weights, (max(mended - tuned.usual_mending, 0.0), unseen))
    return float(np.clip(np.hypot(*parts), *tuned.signature_errors))


@dataclass(frozen=True, eq=False)
class Prior:
    """Each column has an error of its own `spread`, and all share one more in the proportions of `common`."""

    spread: np.ndarray
    common: np.ndarray

    def covariance(self, design: np.ndarray) -> np.ndarray:
        """Of the rows of a whitened design: what the errors give them, and their unit noise."""
        shared = design @ self.common
        covariance = np.outer(shared, shared) + np.eye(len(design))
        for columns in _in_parts(np.flatnonzero(self.spread)):
            scaled = design[:, columns] * self.spread[columns]
            covariance += scaled @ scaled.T
        return covariance

    def errors(self, score: np.ndarray) -> np.ndarray:
        """The posterior mean, from each column's product with the precision-weighted misfit."""
        return self.spread**2 * score + self.common * (self.common @ score)


def prior_of(model: DistrictModel) -> Prior:
    spread, pipes = _prior_spread(model), model.district.source_input == OUTSIDE
    ageing = np.zeros(len(spread))
    ageing[model.spans[RESISTANCE]] = model.parameters.calibration.common_resistance * pipes
    return Prior(spread, ageing)


def safe_step(step: np.ndarray, model: DistrictModel) -> np.ndarray:
    """Shortened so that no resistance moves further than its linearisation holds."""
    largest = max(np.abs(step[model.spans[RESISTANCE]]).max(), 1e-9)
    return step * min(1.0, model.parameters.calibration.largest_step / largest)


def _prior_spread(model: DistrictModel) -> np.ndarray:
    """For each column of the sensitivity, and then for each node's demand as a share of itself."""
    district, spans, tuned = model.district, model.spans, model.parameters.calibration
    offsets = {PRESSURE: tuned.pressure_offset_m, LEVEL: tuned.level_offset_m}
    gains = {FLOW: tuned.meter_gain, STORAGE: tuned.tank_gain}
    spread = np.full(model.column_count + len(district.nodes), tuned.demand_share)
    spread[spans[LEAK]] = tuned.leak_share * model.demand_m3h / np.sqrt(len(district.nodes))
    spread[spans[OFFSET]] = [offsets.get(kind, 0.0) for kind in district.output_kind]
    spread[spans[GAIN]] = [gains.get(kind, 0.0) for kind in district.output_kind]
    spread[spans[RESISTANCE]] = tuned.resistance * (district.source_input == OUTSIDE)
    spread[spans[SETTING]] = tuned.head_m * model.fixed_heads
    spread[spans[SHUT]] = 0.0
    return spread


def _gross_spread(model: DistrictModel) -> np.ndarray:
    """Likewise, the prior of a column that has been freed; 0 for those that cannot be."""
    spans, tuned = model.spans, model.parameters.calibration
    spread = np.zeros(model.column_count + len(model.district.nodes))
    spread[spans[LEAK]] = tuned.gross_leak_share * model.demand_m3h
    spread[spans[OFFSET]] = tuned.gross_offset_m
    spread[spans[RESISTANCE]] = tuned.gross_resistance
    return spread


def design_of(states: Sequence[tuple[np.ndarray, float]], model: DistrictModel) -> np.ndarray:
    """From some sensitivities, each with its level of demand: their rows, one under the other.

    The columns are the sensitivity's, and then one for each node's demand as a share of itself.
    """
    count, demand = model.column_count, model.district.demand
    design = np.empty((len(states), model.output_count, count + len(demand)))
    for table, (sensitivity, demand_level) in zip(design, states):
        table[:, :count] = sensitivity
        table[:, count:] = table[:, model.spans[LEAK]] * (demand_level * demand)
    return design.reshape(-1, design.shape[2])


def _in_parts(columns: np.ndarray) -> list[np.ndarray]:
    return np.array_split(columns, 1 + len(columns) // _COLUMNS_AT_ONCE)


def _swings(block: Block, model: DistrictModel) -> np.ndarray:
    """Rows × loggers, for a swing of 1 m that follows the square of the demand, as head loss does."""
    to_offsets = block.sensitivity[:-1, model.spans[OFFSET]].astype(float)
    return to_offsets[:, model.is_logger] * (block.demand_level**2 - 1.0)


class _Posterior:
    def __init__(
        self, design: np.ndarray, prior: Prior, swings: np.ndarray, target: np.ndarray, model: DistrictModel
    ) -> None:
        self._design, self._prior = design, prior
        tuned, covariance = model.parameters.calibration, prior.covariance(design)
        weighted = cho_solve(cho_factor(covariance), swings)
        variances = _swing_variances(swings.T @ weighted, target @ weighted, tuned)
        variances = _in_doubt_of_places(variances, model)
        self._factor = cho_factor(covariance + (swings * variances) @ swings.T, lower=True)
        self._score = design.T @ cho_solve(self._factor, target)

    def mean(self) -> np.ndarray:
        """Each column's likeliest error."""
        return self._prior.errors(self._score)

    def scores(self) -> np.ndarray:
        """Each column's, in standard deviations, for being further off."""
        information = np.empty(len(self._score))
        for columns in _in_parts(np.arange(len(information))):
            whitened = solve_triangular(
                self._factor[0], self._design[:, columns], lower=True, check_finite=False
            )
            information[columns] = np.einsum("ij,ij->j", whitened, whitened)
        return self._score / np.sqrt(information + 1e-12)


def _swing_variances(information: np.ndarray, score: np.ndarray, tuned: Calibration) -> np.ndarray:
    """MacKay's fixed point. Each logger's is drawn towards their geometric mean, which few can inflate."""
    variances, seen = np.ones(len(score)), information.diagonal() > 1e-6
    for _ in range(_SWING_STEPS if seen.any() else 0):
        covariance = np.linalg.inv(information + np.diag(1.0 / variances))
        common = np.exp(np.log(variances[seen]).mean())
        determined = 1.0 - covariance.diagonal() / variances
        variances = ((covariance @ score) ** 2 + tuned.swing_dof * common) / (determined + tuned.swing_dof)
    return variances


def _in_doubt_of_places(variances: np.ndarray, model: DistrictModel) -> np.ndarray:
    """Astray loggers have no say about the pipes. The more there are, the likelier that others are too."""
    loggers = np.flatnonzero(model.is_logger)
    astray, read = np.isin(loggers, model.astray), np.count_nonzero(model.coverage[loggers])
    if not astray.any():
        return variances
    odds = min(astray.sum() / max(read - astray.sum(), 1), 1.0)
    doubted = np.maximum(variances, odds * variances[astray].mean())
    return np.where(astray, model.parameters.calibration.gross_offset_m**2, doubted)


def _gross_error(scores: np.ndarray, spread: np.ndarray, model: DistrictModel) -> int | None:
    usual, leaks, pipes = _prior_spread(model), model.spans[LEAK], model.spans[RESISTANCE]
    eligible = np.abs(scores) * (_gross_spread(model) > 0)
    eligible[leaks] = scores[leaks]
    eligible[pipes] *= np.where(scores[pipes] < 0, model.parameters.calibration.opened_weight, 1.0)
    eligible[(spread != usual) | (usual == 0)] = 0.0
    best = int(eligible.argmax())
    return best if eligible[best] > model.parameters.calibration.gross_error_z else None


def with_errors(first: DistrictModel, errors: np.ndarray) -> DistrictModel:
    district, spans = first.district, first.spans
    stiffer = np.exp(errors[spans[RESISTANCE]])
    shares = np.where(district.input_kind == DEMAND, 1.0 + errors[first.column_count :, None], 1.0)
    fitted = replace(
        district,
        resistance=district.resistance * stiffer,
        minor_loss=district.minor_loss * stiffer,
        draw=district.draw * shares,
        input_nominal=district.input_nominal + errors[spans[SETTING]],
        output_offset=district.output_offset + errors[spans[OFFSET]],
    )
    leaks = errors[spans[LEAK]].copy()
    return replace(first, district=fitted, gain=np.exp(errors[spans[GAIN]]), baseline_leaks_m3h=leaks)
