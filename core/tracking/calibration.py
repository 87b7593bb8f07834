"""Fit the hydraulic model to the training readings, so that the user need not."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.cluster.vq import kmeans2
from scipy.linalg import cho_factor, cho_solve, solve_triangular

from ..hydraulics.district import DEMAND, FLOW, LEVEL, OUTSIDE, PRESSURE, STORAGE
from ..hydraulics.solver import Unsolvable
from ..progress import Progress
from .blocks import Block, Scatter, block_of
from .hours import Hour
from .knowledge import CLOSURE, GAIN, LEAK, OFFSET, SETTING, Knowledge
from .noise import fit_noise, fit_profile
from .observer import Expectation, Observation, Observer

RESISTANCE_SPREAD = 0.3
"""Of the logarithm: what 10 % in roughness and in diameter give together."""
DEMAND_SPREAD = 0.15
_OFFSET_SPREADS_M = {PRESSURE: 0.5, LEVEL: 0.2}
_GAIN_SPREADS = {FLOW: 0.02, STORAGE: 0.1}
_HEAD_SPREAD_M = 2.0
_SURPRISE_Z, _MOST_SURPRISES = 4.5, 8
_LARGEST_STEP = 2.0
_MOST_GROUPS, _MOST_ROWS = 20, 900
_ROUNDS = 24
_SETTLED = 0.1


def observe_all(known: Knowledge, hours: Sequence[Hour], progress: Progress) -> list[Observation]:
    observer = Observer(known)
    nothing = Expectation(np.zeros(known.column_count), np.zeros(len(known.district.nodes)))
    no_extra = np.zeros(len(known.gain))
    seen = []
    for count, hour in enumerate(hours):
        progress.step(count / len(hours))
        if one := observer.observe(hour, nothing, no_extra):
            seen.append(one)
    if len(seen) < len(hours) / 2:
        raise Unsolvable("most training hours have no solution")
    return seen


def alike_blocks(seen: Sequence[Observation], known: Knowledge) -> list[Block]:
    """The hours in groups of like demand and pumping, which between them span the ways the district works."""
    values, vectors = np.linalg.eigh(seen[len(seen) // 2].anchor.stiffness)
    points = np.array([one.inputs for one in seen]) @ (vectors * np.sqrt(np.maximum(values, 0.0)))
    count = max(min(_MOST_GROUPS, _MOST_ROWS // len(known.gain), len(seen) // 4), 1)
    starts = [0]
    gaps = np.full(len(seen), np.inf)
    while len(starts) < count:
        gaps = np.minimum(gaps, ((points - points[starts[-1]]) ** 2).sum(axis=1))
        starts.append(int(gaps.argmax()))
    groups = _nearest_centres(points, points[starts])
    scatter = Scatter(np.zeros(len(known.gain)), tails=known.noise.tails, persistence=0.2)
    return [
        block_of([seen[i] for i in np.flatnonzero(groups == g)], known, scatter) for g in np.unique(groups)
    ]


def _nearest_centres(points: np.ndarray, centres: np.ndarray) -> np.ndarray:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # an empty group is harmless
        return kmeans2(points, centres, minit="matrix")[1]


def calibrate(first: Knowledge, hours: Sequence[Hour], progress: Progress) -> Knowledge:
    """Gauss-Newton on every pipe, node, sensor and source at once, each held near the model by a prior.

    A few pipes and nodes may be far off: a valve left shut, a leak already running. These are found one
    at a time, by the score test, and freed from the prior.
    """
    spans, spread = first.spans, _prior_spread(first)
    errors = np.zeros(len(spread))
    known, surprises = first, 0
    for round_number in range(_ROUNDS):
        seen = observe_all(known, hours, progress.nth(round_number, _ROUNDS))
        # Until the model is near the readings, their distance says nothing of the noise.
        rough = round_number < 2
        blocks = alike_blocks(
            seen, replace(known, noise=replace(known.noise, tails=1e12)) if rough else known
        )
        design = np.vstack([_design(block, first) for block in blocks])
        target = np.concatenate([block.values[:-1] for block in blocks]) + design @ errors
        fitted, scores = _fit(design, target, spread)
        # A pipe that is still on its way to being shut would make its neighbours look far off too.
        steady = not rough and np.abs(fitted - errors)[spans[CLOSURE]].max() < _LARGEST_STEP / 2
        surprise = _surprise(scores, spread, first) if steady and surprises < _MOST_SURPRISES else None
        if surprise is not None:
            surprises += 1
            spread[surprise] = 0.2 * first.demand_m3h if surprise < spans[LEAK].stop else 4.0
            fitted, _ = _fit(design, target, spread)
        step = fitted - errors
        step *= min(1.0, _LARGEST_STEP / max(np.abs(step[spans[CLOSURE]]).max(), 1e-9))
        errors += step
        noise = fit_noise(seen, known, Expectation(step[: spans[-1].stop], _demand_change(step, first)))
        known = replace(_with_errors(first, errors), noise=noise)
        if round_number > 3 and surprise is None and steady and np.mean((design @ step) ** 2) < _SETTLED:
            break
    seen = observe_all(known, hours, progress.part(1, 1))
    heads = np.mean([one.anchor.heads for one in seen], axis=0)
    return replace(fit_profile(seen, known), pressure_m=np.maximum(heads - known.ground_m, 5.0))


def _demand_change(errors: np.ndarray, known: Knowledge) -> np.ndarray:
    return errors[known.column_count :] * known.district.demand


def _prior_spread(known: Knowledge) -> np.ndarray:
    """For each column of effects, and then for each node's demand as a share of itself."""
    district, spans = known.district, known.spans
    spread = np.zeros(known.column_count + len(district.nodes))
    spread[spans[LEAK]] = 0.01 * known.demand_m3h / np.sqrt(len(district.nodes))
    spread[spans[OFFSET]] = [_OFFSET_SPREADS_M.get(kind, 0.0) for kind in district.output_kind]
    spread[spans[GAIN]] = [_GAIN_SPREADS.get(kind, 0.0) for kind in district.output_kind]
    spread[spans[CLOSURE]] = RESISTANCE_SPREAD * (district.source_input == OUTSIDE)
    spread[spans[SETTING]] = _HEAD_SPREAD_M * known.fixed_heads
    spread[known.column_count :] = DEMAND_SPREAD
    return spread


def _design(block: Block, known: Knowledge) -> np.ndarray:
    effects = block.effects[:-1].astype(float)
    return np.hstack([effects, effects[:, known.spans[LEAK]] * (block.level * known.district.demand)])


def _fit(design: np.ndarray, target: np.ndarray, spread: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The posterior mean, and each column's score in standard deviations for being further off."""
    scaled = design * spread
    factor = cho_factor(scaled @ scaled.T + np.eye(len(target)), lower=True)
    pull = design.T @ cho_solve(factor, target)
    whitened = solve_triangular(factor[0], design, lower=True, check_finite=False)
    return spread**2 * pull, pull / np.sqrt(np.einsum("ij,ij->j", whitened, whitened) + 1e-12)


def _surprise(scores: np.ndarray, spread: np.ndarray, known: Knowledge) -> int | None:
    spans, usual = known.spans, _prior_spread(known)
    eligible = np.zeros(len(scores))
    eligible[spans[LEAK]] = scores[spans[LEAK]]
    eligible[spans[CLOSURE]] = np.abs(scores[spans[CLOSURE]])
    eligible[(spread != usual) | (usual == 0)] = 0.0
    best = int(eligible.argmax())
    return best if eligible[best] > _SURPRISE_Z else None


def _with_errors(first: Knowledge, errors: np.ndarray) -> Knowledge:
    district, spans = first.district, first.spans
    stiffer = np.exp(errors[spans[CLOSURE]])
    shares = np.where(district.input_kind == DEMAND, 1.0 + errors[first.column_count :, None], 1.0)
    fitted = replace(
        district,
        resistance=district.resistance * stiffer,
        minor_loss=district.minor_loss * stiffer,
        draw=district.draw * shares,
        input_nominal=district.input_nominal + errors[spans[SETTING]],
        output_offset=district.output_offset + errors[spans[OFFSET]],
    )
    return replace(
        first, district=fitted, gain=np.exp(errors[spans[GAIN]]), old_leaks=errors[spans[LEAK]].copy()
    )
