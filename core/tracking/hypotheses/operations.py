"""Try a sudden change as a shut pipe or a new valve setting, by full hydraulics.

Either can turn the flow in a main, and the linear tests may then prefer a leak that fits only roughly.
"""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from ...hydraulics.district import OUTSIDE
from ..estimation.window import Window
from ..model.causes import LEAK, RESISTANCE, SENSOR_FAMILIES, SETTING, SHUT
from ..model.observation import Hour
from ..model.tracks import Change, Track
from ..residuals.generator import HourResidual, ResidualGenerator
from .spurious import is_spurious


@dataclass(frozen=True)
class _Operation:
    chi_square: float
    cause: int
    size: float
    shut: list[int]


@dataclass(frozen=True, eq=False)
class _Trials:
    """Some hours since the change, and what was believed apart from it."""

    window: Window
    generator: ResidualGenerator
    hours: list[Hour]
    mean: np.ndarray
    sizes: np.ndarray
    shut: list[int]

    def fits(
        self, generator: ResidualGenerator, sizes: np.ndarray, robust: bool = False
    ) -> list[HourResidual]:
        extra_variance, fits = self.window.steps[-1].block.levels.extra_variance, []
        for by_day, hours in groupby(self.hours, lambda hour: hour.by_day):
            expectation = self.window.nuisance.expectation(self.mean, sizes, by_day)
            fits += generator.residuals(hours, expectation, extra_variance, robust)
        return fits

    def with_change(self, shut: list[int], column: int, size: float) -> list[HourResidual]:
        other, sizes = copy(self.generator), self.sizes.copy()
        sizes[column] += size
        return self.fits(other, sizes) if other.assume(self.sizes[other.model.spans[LEAK]], shut) else []


def as_operation(window: Window, generator: ResidualGenerator, track: Track, number: int) -> Track | None:
    """A track to replace this new one, which starts at step `number`, if an operation fits better."""
    estimate, last, tuned = (
        window.belief.estimate(track),
        window.steps[-1].block,
        window.parameters.operations,
    )
    hours = [hour for step in window.steps[number:] for hour in step.block.hours][1:]
    # A large leak brings the model's old errors to light. Those are no operation of that hour.
    if estimate is None or not hours or is_spurious(window, track, estimate):
        return None
    family = window.causes.family[estimate.cause]
    is_closure = family in (RESISTANCE, SHUT) and estimate.size > 0
    if estimate.z < tuned.least_z and not is_closure:
        return None
    # The other events are taken as they are now, since they may have grown meanwhile.
    others = window.column_sizes(window.belief, without=track).astype(float)
    shut = [
        OUTSIDE if [slot, conduit] == track.shut else conduit for slot, conduit in enumerate(generator.shut)
    ]
    sample = hours[:: -(1 + len(hours) // tuned.trial_hours)][::-1]
    trials = _Trials(window, generator, sample, window.before(number).mean, others, shut)
    # A faulty sensor is set aside, so its track is judged on the other sensors.
    as_it_is = _chi_square(
        trials.fits(copy(generator), window.column_sizes(window.belief), family in SENSOR_FAMILIES)
    )
    usual = last.levels.hourly_factor * (last.dof + window.parameters.noise.spare_dof) / hours[-1].share
    if family == SHUT:
        bar = tuned.other_pipe_ratio * as_it_is
    elif is_closure:
        bar = max(as_it_is, tuned.closure_ratio * usual)
    elif as_it_is > tuned.poor_fit_ratio * (usual + _model_error(trials)):
        bar = tuned.clearly_better_ratio * as_it_is
    else:
        return None
    best = min(_operations(trials), key=lambda operation: operation.chi_square, default=None)
    if best is None or best.chi_square > bar or (best.shut and best.shut == track.shut):
        return None
    better = _track_of(best, track.key, track.onset_s)
    return replace(
        better,
        noticed_s=track.noticed_s,
        retested_s=track.retested_s,
        operation_tests=track.operation_tests,
        incident=track.incident,
        peak_z=track.peak_z,
    )


def as_logged(
    window: Window, generator: ResidualGenerator, conduit: int, key: int, onset_s: int
) -> Track | None:
    """A track for a pipe that the log says was shut. None if it is shut already, or is the only way in."""
    causes, shut = window.causes, list(generator.shut)
    looped = conduit in causes.element[causes.family == RESISTANCE]
    if conduit in shut or OUTSIDE not in shut or not looped:
        return None
    slot = shut.index(OUTSIDE)
    shut[slot] = conduit
    if not copy(generator).assume(generator.leaks, shut):
        return None
    operation = _Operation(0.0, int(np.flatnonzero(causes.family == SHUT)[slot]), 1.0, [slot, conduit])
    # No other pipe need be tried for it.
    return replace(
        _track_of(operation, key, onset_s), operation_tests=len(window.parameters.operations.ages_h)
    )


def _track_of(operation: _Operation, key: int, onset_s: int) -> Track:
    return Track(
        key,
        operation.cause,
        candidates=np.array([operation.cause]),
        scales=np.ones(1),
        penalties=np.zeros(1),
        changes=[Change(onset_s, operation.size, 0.0, True)],
        noticed_s=onset_s,
        retested_s=onset_s,
        shut=operation.shut,
    )


def _model_error(trials: _Trials) -> float:
    """The chi-square that the right cause would still leave, because its signature is off."""
    model = trials.window.model
    share = model.parameters.operations.error_factor * model.signature_error
    return share**2 * _chi_square(trials.fits(copy(trials.generator), trials.sizes))


def _operations(trials: _Trials) -> Iterator[_Operation]:
    """The pipes and sources that best match the misfit, each tried in full."""
    causes, tuned = trials.window.causes, trials.window.parameters.operations
    fits = trials.with_change(trials.shut, 0, 0.0)
    if not fits:
        return
    every_z = _column_z(fits)
    z, least = every_z[causes.columns[:, 0]], tuned.shortlist_share * every_z.max()
    pipes = np.flatnonzero((causes.family == RESISTANCE) & (z > least))
    if OUTSIDE in trials.shut:  # a slot is free
        for pipe in pipes[np.argsort(-z[pipes])[: tuned.most_pipes]]:
            yield _shut(trials, int(causes.element[pipe]))
    sources = np.flatnonzero((causes.family == SETTING) & (np.abs(z) > least))
    for source in sources[np.argsort(-np.abs(z[sources]))[: tuned.most_sources]].tolist():
        yield _setting(trials, source)


def _shut(trials: _Trials, conduit: int) -> _Operation:
    causes, slot = trials.window.causes, trials.shut.index(OUTSIDE)
    cause = int(np.flatnonzero(causes.family == SHUT)[slot])
    shut = [conduit if position == slot else other for position, other in enumerate(trials.shut)]
    fits = trials.with_change(shut, causes.columns[cause, 0], 1.0)
    return _Operation(_chi_square(fits), cause, 1.0, [slot, conduit])


def _setting(trials: _Trials, source: int) -> _Operation:
    """Gauss-Newton on the source's head."""
    causes = trials.window.causes
    column, largest, size = causes.columns[source, 0], causes.largest[source], 0.0
    for _ in range(trials.window.parameters.operations.setting_iterations):
        fits = trials.with_change(trials.shut, column, size)
        pairs = [(fit.point.sensitivity[:, column], fit) for fit in fits]
        information = sum(signature @ fit.weighting.precision @ signature for signature, fit in pairs)
        step = sum(signature @ fit.weighted_misfit for signature, fit in pairs) / (information + 1e-2)
        size = float(np.clip(size + step, -largest, largest))
    return _Operation(_chi_square(fits), source, size, [])


def _column_z(fits: list[HourResidual]) -> np.ndarray:
    """Each column's match with the misfit, in standard deviations."""
    score = sum(fit.weighted_misfit @ fit.point.sensitivity for fit in fits)
    information = sum(
        (fit.point.sensitivity * (fit.weighting.precision @ fit.point.sensitivity)).sum(axis=0)
        for fit in fits
    )
    return score / np.sqrt(np.maximum(information, 0.0) + 1e-9)


def _chi_square(fits: list[HourResidual]) -> float:
    return float(np.mean([fit.chi_square for fit in fits])) if fits else np.inf
