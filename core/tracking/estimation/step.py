"""H and R for a block, and one step of the filter. With the nuisance states n and their design N,

y = N n + Σ over tracks (size · signature + position · the difference between its pipe's ends) + v

R is the identity, plus a share of each large event's signature for the model's error about it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..filter import kalman
from ..filter.algebra import add_product
from ..model.causes import LEAK, OFFSET, Causes
from ..model.district import DistrictModel
from ..model.nuisance import NuisanceStates
from ..model.observation import Block, candidate_codes
from ..model.tracks import POSITION, SIZE, Track
from .belief import Belief, switch_or_prune
from .prediction import predict


@dataclass(frozen=True, eq=False)
class Step:
    block: Block
    transition: kalman.Transition
    update: kalman.Update
    consumption_z: float  # its innovation in standard deviations, before clipping
    belief: Belief
    candidates: np.ndarray  # those that could still take the lead, by `candidate_codes`
    traces: np.ndarray  # what each would have taken from the innovation

    def update_with(self, candidates: np.ndarray) -> kalman.Update:
        """As if these candidates had led all along."""
        if not (len(self.candidates) and len(candidates)):
            return self.update
        places = self.candidates.searchsorted(candidates) % len(self.candidates)
        taken = self.traces[:, places].dot(self.candidates[places] == candidates)
        return replace(self.update, innovation=self.update.innovation - taken)


def advance(
    nuisance: NuisanceStates, causes: Causes, belief: Belief, block: Block, tracks: Sequence[Track]
) -> Step:
    """Take in one block. `tracks` are those that run during it."""
    model, tuned = nuisance.model, nuisance.model.parameters.candidates
    transition, belief, guesses = predict(nuisance, causes, belief, block, tracks)
    design, noise = np.zeros((len(block.values), len(belief.mean))), np.eye(len(block.values))
    design[:, : nuisance.size] = nuisance.design(block)
    sizes, live = belief.states(SIZE), belief.owner
    if tracks:
        moving = np.array([not track.is_steady(block.start_s) for track in tracks])
        live = moving[belief.owner].nonzero()[0]
        signatures = _signatures(model, causes, belief, block, np.concatenate([belief.leading, live]))
        first, second = causes.columns[[track.cause for track in tracks]].T
        across = block.sensitivity[:, first] - block.sensitivity[:, second]
        design[:, sizes] = signatures[:, : len(tracks)]
        design[:, belief.states(POSITION)] = across * (belief.scale[belief.leading] * guesses)
        noise += _signature_noise(nuisance, causes, belief, block, design[:, sizes])
    predicted = belief.mean[sizes].copy()

    innovation = kalman.innovate(belief.mean, belief.covariance, design, block.values, noise)
    consumption_z = _clip_consumption(innovation, model, block)
    update = kalman.update(belief.mean, belief.covariance, innovation)

    codes = candidate_codes(belief.keys[belief.owner[live]], belief.cause[live])
    traces = np.zeros((len(block.values), 0), np.float32)
    if len(live):
        # A size that this very block has set would favour the leader, so it serves only as a last resort.
        unforeseen = belief.covariance.diagonal()[sizes] > (tuned.unforeseen_share * predicted) ** 2
        flows = np.where(unforeseen, belief.mean[sizes], predicted).astype(np.float32)
        owner = belief.owner[live]
        differences = (signatures[:, len(tracks) :] - signatures.T[owner].T) * flows[owner]
        shifts = transition.propagate(belief.shift.T[live].T)
        ratios, traces = kalman.update_alternatives(update, differences, shifts)
        belief.log_likelihood[live] += ratios
        belief.shift.T[live] = shifts.T
    if not np.isfinite(belief.log_likelihood.sum() + belief.mean.sum()):
        raise np.linalg.LinAlgError("the filter has diverged")
    if len(live):
        free = moving & np.array([track.pinned_until_s < block.end_s for track in tracks])
        belief = switch_or_prune(causes, belief, free, tuned)
    return Step(block, transition, update, consumption_z, belief, codes, traces)


def _signatures(
    model: DistrictModel, causes: Causes, belief: Belief, block: Block, candidates: np.ndarray
) -> np.ndarray:
    """Rows × candidates, for a size of 1 in the filter."""
    chosen = belief.cause[candidates]
    signatures = causes.signatures(block.sensitivity, chosen)
    if block.corrections:
        corrections = block.corrections_at(belief.keys[belief.owner[candidates]], chosen)
        add_product(signatures, block.sensitivity[:, model.spans[OFFSET]], corrections)
    signatures *= belief.scale[candidates].astype(np.float32)
    return signatures


def _signature_noise(
    nuisance: NuisanceStates, causes: Causes, belief: Belief, block: Block, signatures: np.ndarray
) -> np.ndarray:
    """A large event's effect varies with the network's state in ways that the model follows only nearly."""
    leading, offsets = belief.cause[belief.leading], nuisance.design(block)[:, nuisance.at["offsets"]]
    model, tuned = nuisance.model, nuisance.model.parameters.tracks
    shares = model.block_errors[causes.family[leading]]
    errors = belief.mean[belief.states(SIZE)] * shares
    variances = nuisance.as_offsets(block, signatures, causes.faulty_output[leading]) ** 2 @ errors**2
    # A leak's flow follows the pressure, by an exponent that is known only roughly.
    swing = tuned.exponent_spread * model.pressure_swing
    flows = signatures * (swing * belief.mean[belief.states(SIZE)] * (causes.family[leading] == LEAK))
    return (offsets * variances) @ offsets.T + flows @ flows.T


def _clip_consumption(innovation: kalman.Innovation, model: DistrictModel, block: Block) -> float:
    """Widen the consumption's variance so that a holiday is not a leak. Returns its z from before."""
    tuned, variance = model.parameters.noise, float(innovation.covariance[-1, -1])
    deviation = variance**0.5 if variance > 0 else np.nan
    z = float(innovation.error[-1]) / deviation
    holiday_z = model.holiday_m3h[block.by_day] * block.consumption_weight / deviation
    innovation.covariance[-1, -1] *= max(1.0, (z / max(tuned.most_consumption_z, abs(z) - holiday_z)) ** 2)
    return z
