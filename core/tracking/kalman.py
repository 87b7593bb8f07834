"""One step of the Kalman filter that carries the background and the size of every open event."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .algebra import add_product, whitener
from .background import Background
from .belief import ALONG, SIZE, SLOTS, Belief, follow_best
from .blocks import Block
from .knowledge import OFFSET, Causes
from .prediction import Transition, predict
from .tracks import Track

_WOBBLE = np.array([0.015, 0.1, 0.1, 0.1, 0.015, 0.02])
_USE_CLIP, _HOLIDAY_SHARE = 2.5, 0.5
"""A holiday must not count as a leak, so one block's consumption gives no more evidence than this
many deviations, unless it is off by more than this share of the mean demand."""


@dataclass(frozen=True, eq=False)
class Step:
    block: Block
    transition: Transition
    whiten: np.ndarray
    design: np.ndarray
    gain: np.ndarray
    innovation: np.ndarray
    """Whitened, as `design` is: independent and of unit variance while nothing new happens."""
    log_likelihood: float
    use_z: float
    """The consumption's surprise in standard deviations, before clipping."""
    belief: Belief


def advance(
    background: Background, causes: Causes, belief: Belief, block: Block, tracks: Sequence[Track]
) -> Step:
    """Take in one block. `tracks` are those that run during it."""
    transition, belief, guesses = predict(background, causes, belief, block, tracks)
    mean, covariance, sizes = belief.mean, belief.covariance, slice(background.size + SIZE, None, SLOTS)
    design: np.ndarray = np.zeros((len(block.values), len(mean)))
    design[:, : background.size] = background.design(block)
    noise = np.eye(len(design))
    if tracks:
        moving = np.array([not track.is_settled(block.start_s) for track in tracks])
        live = moving[belief.owner].nonzero()[0]
        effects = _effects(background, causes, belief, block, np.concatenate([belief.leading, live]))
        design[:, sizes] = effects[:, : len(tracks)]
        first, second = causes.columns[[track.cause for track in tracks]].T
        across = block.effects[:, first] - block.effects[:, second]
        design[:, background.size + ALONG :: SLOTS] = across * (belief.scale[belief.leading] * guesses)
        noise += _wobble(background, causes, belief, block, design[:, sizes])
        foreseen = mean[sizes].copy()

    innovation = block.values - design @ mean
    shared = design @ covariance
    spread = shared @ design.T + noise
    deviation = float(spread[-1, -1]) ** 0.5 if spread[-1, -1] > 0 else np.nan
    use_z = float(innovation[-1]) / deviation
    holiday_z = _HOLIDAY_SHARE * background.known.demand_m3h * block.use_weight / deviation
    spread[-1, -1] *= max(1.0, (use_z / max(_USE_CLIP, abs(use_z) - holiday_z)) ** 2)
    whiten = whitener(spread)
    gain: np.ndarray = (whiten @ shared).T
    innovation = whiten @ innovation
    mean += gain @ innovation
    add_product(covariance, gain, gain.T, -1.0)
    log_likelihood = float(np.log(whiten.diagonal()).sum() - innovation @ innovation / 2)
    whiten, gain = whiten.astype(np.float32), gain.astype(np.float32)
    design = whiten @ design.astype(np.float32)

    if tracks and len(live):
        # A size that this very block has set would favour the leader, so it serves only if none was foreseen.
        unforeseen = covariance.diagonal()[sizes] > (0.3 * foreseen) ** 2
        flows, owner = np.where(unforeseen, mean[sizes], foreseen).astype(np.float32), belief.owner[live]
        differences = (effects[:, len(tracks) :] - effects.T[owner].T) * flows[owner]
        shift = transition.age(belief.shift.T[live].T)
        traces = whiten @ differences - design @ shift
        belief.shift.T[live] = add_product(shift, gain, traces).T
        belief.log_likelihood[live] += innovation @ traces - np.einsum("ij,ij->j", traces, traces) / 2
    if not np.isfinite(belief.log_likelihood.sum() + mean.sum()):
        raise np.linalg.LinAlgError("the filter has diverged")
    if tracks and len(live):
        belief = follow_best(causes, belief, moving & np.array([t.held_s < block.end_s for t in tracks]))
    return Step(block, transition, whiten, design, gain, innovation, log_likelihood, use_z, belief)


def _effects(
    background: Background, causes: Causes, belief: Belief, block: Block, rivals: np.ndarray
) -> np.ndarray:
    """Rows × rivals, for a size of 1 in the filter."""
    chosen = belief.cause[rivals]
    effects = causes.effects(block.effects, chosen)
    if block.bends:
        bends = block.bends_at(belief.keys[belief.owner[rivals]], chosen)
        add_product(effects, block.effects[:, background.known.spans[OFFSET]], bends)
    effects *= belief.scale[rivals].astype(np.float32)
    return effects


def _wobble(
    background: Background, causes: Causes, belief: Belief, block: Block, effects: np.ndarray
) -> np.ndarray:
    """A large event's effect varies with the network's state in ways that the model follows only nearly."""
    leading, offsets = belief.cause[belief.leading], background.design(block)[:, background.at["offsets"]]
    sizes = belief.mean[background.size + SIZE :: SLOTS] * _WOBBLE[causes.family[leading]]
    variances = background.by_sensor(block, effects, causes.faulty_outputs(leading)) ** 2 @ sizes**2
    return (offsets * variances) @ offsets.T
