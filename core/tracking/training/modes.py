"""Find the patterns of model error that an event must be told from."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from ...support.durations import NIGHT_HOURS
from ...support.progress import Progress
from ..model.causes import LEAK, RESISTANCE, Causes
from ..model.district import DistrictModel, ErrorModes
from ..model.noise import GAUSSIAN_DOF, initial_levels
from ..model.observation import Block
from ..residuals.blocks import block_of
from ..residuals.generator import HourResidual, ResidualGenerator

_CELLS_AT_ONCE = 10_000_000
"""Of a table, in double precision: 80 MB."""
_HOUR_STRIDE = 7
"""Shares no factor with 24, so the trial leaks go round the clock."""


def find_modes(
    model: DistrictModel,
    causes: Causes,
    fits: Sequence[HourResidual],
    blocks: Sequence[Block],
    progress: Progress,
) -> ErrorModes:
    """The leading singular vectors of the sensors' response to errors, also with trial leaks running, since
    a leak sends water through pipes that training never tested."""
    outputs, spans, tuned = model.output_count, model.spans, model.parameters.modes
    demand, every = model.district.demand, chain(blocks, _with_trial_leaks(model, causes, fits, progress))
    # A copy lets the rest of its block go.
    to_resistance = np.vstack([block.sensitivity[:-1, spans[RESISTANCE]].copy() for block in every])
    to_demand = np.vstack([block.sensitivity[:, spans[LEAK]] * block.demand_level for block in blocks])
    spread = np.hypot(demand, np.minimum(tuned.erratic_deviations * np.sqrt(model.noise.nodes), demand))
    resistance = model.parameters.calibration.resistance
    most_resistance = min(tuned.resistance_per_output * outputs, tuned.most_resistance)
    of_resistance = _leading(to_resistance, 2 * resistance, tuned.least_chi_square, most_resistance)
    most_demand = min(outputs + 2, tuned.most_demand)
    of_demand = _leading(to_demand * spread, tuned.demand_error, tuned.least_chi_square, most_demand)
    precision = np.mean([np.diag(fit.weighting.precision) for fit in fits], axis=0)
    return ErrorModes(
        resistance * of_resistance,
        spread[:, None] * of_demand,
        1.0 / np.sqrt(precision + 0.01 / np.diag(fits[0].point.noise)),
    )


def _with_trial_leaks(
    model: DistrictModel, causes: Causes, fits: Sequence[HourResidual], progress: Progress
) -> Iterator[Block]:
    generator, tuned = ResidualGenerator(model), model.parameters.modes
    levels = initial_levels(model.parameters.noise, model.output_count, GAUSSIAN_DOF)
    pipes = causes.representatives[causes.family[causes.representatives] == LEAK]
    pipes = pipes[: min(2 * model.output_count, tuned.most_trial_leaks)]
    for number, pipe in enumerate(pipes):
        progress.step(number / len(pipes))
        leaks = np.zeros(len(model.district.nodes))
        leaks[causes.columns[pipe]] = tuned.trial_leak_share * model.demand_m3h / 2
        generator.assume(leaks, generator.shut)
        fit, point = fits[number * _HOUR_STRIDE % len(fits)], generator.latest
        weighting = point.weighting(~np.isnan(fit.hour.values), levels.extra_variance)
        trial = replace(fit, point=point, weighting=weighting, chi_square=0.0)
        yield block_of([trial] * NIGHT_HOURS, model, levels)


def _leading(table: np.ndarray, size: float, least_chi_square: float, most: int) -> np.ndarray:
    """The right singular vectors along which an error of this size would be seen."""
    wide = table.shape[0] < table.shape[1]
    tall = table.T if wide else table
    parts = np.array_split(tall, 1 + tall.size // _CELLS_AT_ONCE)
    gram = np.zeros((tall.shape[1],) * 2)
    for part in parts:
        exact = part.astype(float)
        gram += exact.T @ exact
    squares, vectors = np.linalg.eigh(gram)
    seen = np.flatnonzero(squares * size**2 > least_chi_square)[::-1][:most]
    leading = vectors[:, seen]
    return np.vstack([part @ leading for part in parts]) / np.sqrt(squares[seen]) if wide else leading
