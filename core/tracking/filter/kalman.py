"""The Kalman filter, for x' = F x + w with w ~ N(0, Q), and y = H x + v with v ~ N(0, R).

predict    x ← F x             P ← F P Fᵀ + Q
innovate   e = y − H x         S = H P Hᵀ + R
update     x ← x + K W e       P ← P − K Kᵀ       where W S Wᵀ = I and K = P Hᵀ Wᵀ

The whitened innovations W e are independent and of unit variance for as long as the model holds.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .algebra import add_product, whitener


@dataclass(frozen=True, eq=False)
class Transition:
    """F, never formed: states are added or dropped, some decay, and some grow at a rate that is a state."""

    source: np.ndarray | None
    """Where each state was before, or -1 for a new one; None if the states are the same."""
    decaying: slice
    retained: np.ndarray  # the share that is left of each decaying state
    levels: slice
    rates: slice
    elapsed: float  # what a rate of 1 adds to its level
    rates_retained: float = 1.0

    def select(self, states: np.ndarray) -> np.ndarray:
        """Columns of states with rows added and dropped. The same array if none are."""
        if self.source is None:
            return states
        moved = states[self.source]
        moved[self.source < 0] = 0.0
        return moved

    def propagate(self, states: np.ndarray) -> np.ndarray:
        """Let the time pass for selected columns of states, in place."""
        states[self.decaying] *= self.retained.astype(states.dtype)[:, None]
        if self.levels.start < len(states):
            states[self.levels] += self.elapsed * states[self.rates]
            states[self.rates] *= self.rates_retained
        return states

    def apply(self, states: np.ndarray) -> np.ndarray:
        """F times columns of states. This may overwrite them."""
        return self.propagate(self.select(states))

    def transposed(self, states: np.ndarray, earlier_size: int) -> np.ndarray:
        """Fᵀ times columns of states. This may overwrite them."""
        if self.levels.start < len(states):
            states[self.rates] *= self.rates_retained
            states[self.rates] += self.elapsed * states[self.levels]
        states[self.decaying] *= self.retained.astype(states.dtype)[:, None]
        if self.source is None:
            return states
        earlier, kept = np.zeros((earlier_size, states.shape[1]), states.dtype), self.source >= 0
        earlier[self.source[kept]] = states[kept]
        return earlier


@dataclass(frozen=True, eq=False)
class Innovation:
    design: np.ndarray  # H
    error: np.ndarray  # e
    cross_covariance: np.ndarray  # H P
    covariance: np.ndarray  # S


@dataclass(frozen=True, eq=False)
class Update:
    """The matrices are kept for weeks and only serve tests, so they are of single precision."""

    whiten: np.ndarray  # W
    design: np.ndarray  # W H
    gain: np.ndarray  # K
    innovation: np.ndarray  # W e
    log_likelihood: float  # log N(e; 0, S), less its constant


def predict(
    mean: np.ndarray, covariance: np.ndarray, transition: Transition
) -> tuple[np.ndarray, np.ndarray]:
    """F x and F P Fᵀ, in new arrays. Q may depend on F x, so `add_process_noise` follows."""
    covariance = transition.apply(transition.apply(covariance.copy()).T).T
    return transition.apply(mean.copy()[:, None])[:, 0], np.ascontiguousarray(covariance)


def add_process_noise(covariance: np.ndarray, variances: np.ndarray) -> None:
    """Add a diagonal Q to the leading states of a predicted covariance."""
    covariance.ravel()[:: len(covariance) + 1][: len(variances)] += variances


def innovate(
    mean: np.ndarray, covariance: np.ndarray, design: np.ndarray, values: np.ndarray, noise: np.ndarray
) -> Innovation:
    cross_covariance = design @ covariance
    return Innovation(design, values - design @ mean, cross_covariance, cross_covariance @ design.T + noise)


def update(mean: np.ndarray, covariance: np.ndarray, innovation: Innovation) -> Update:
    """Changes the mean and the covariance in place."""
    whiten = whitener(innovation.covariance)
    gain, white = (whiten @ innovation.cross_covariance).T, whiten @ innovation.error
    mean += gain @ white
    add_product(covariance, gain, gain.T, -1.0)
    log_likelihood = float(np.log(whiten.diagonal()).sum() - white @ white / 2)
    whiten, design = whiten.astype(np.float32), innovation.design.astype(np.float32)
    return Update(whiten, whiten @ design, gain.astype(np.float32), white, log_likelihood)


def update_alternatives(
    step: Update, inputs: np.ndarray, shifts: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each model that adds a known column of `inputs` to y: its log likelihood ratio, and its trace,
    which is what it takes from the whitened innovation.

    Such a model has the filter's gain, and its mean less a column of `shifts`. These are updated in place.
    """
    traces = step.whiten @ inputs - step.design @ shifts
    add_product(shifts, step.gain, traces)
    return step.innovation @ traces - np.einsum("ij,ij->j", traces, traces) / 2, traces


def observe_zero(
    mean: np.ndarray, covariance: np.ndarray, state: int, variance: float
) -> tuple[np.ndarray, np.ndarray]:
    """The mean and covariance after a reading of 0, with this variance, of one state."""
    gain = covariance[state] / (covariance[state, state] + variance)
    return mean - gain * mean[state], covariance - np.outer(gain, covariance[state])


def fix_sum(covariance: np.ndarray, states: slice, weights: np.ndarray) -> None:
    """Take a weighted sum of some states as known exactly, at its present mean."""
    shared = weights.dot(covariance[states])[:, None]
    add_product(covariance, shared, shared.T, -1.0 / weights.dot(shared[states, 0]))
