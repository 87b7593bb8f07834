"""A Kalman filter with a scan for changes, for many independent systems at once. It knows nothing of water.

    y = H x + Σ θ s + v,   v ~ Student's t with scale R          x' = F x + w,   w ~ N(0, Q)

A block y has any number of rows. Each hypothesis is a column of signatures s, with an unknown size θ. The
gains do not depend on it, so it needs no filter of its own, only the share `a` that the states have absorbed
(Willsky and Jones 1976). With W the whitening of the innovation e, and K the gain:

    g = W (s − H a)        d += g · W e        c += g · g        a ← F (a + K g)

The size is d / c, and z = d / √c. W is triangular, so d and c are known after each row, from the rows so far.
The odds of a cause are the sum of prior × `log_bayes_factor` over its hypotheses (Shiryaev 1963).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

_TINY = 1e-12
_RULED_OUT, _NEGLIGIBLE = np.float32(-1e29), -50
"""Logs of odds, and of a term's share of them. Beyond these, exp is slow or NaN."""


@dataclass(frozen=True, eq=False)
class Block:
    """One block's evidence, in the terms of the equations above."""

    innovation: np.ndarray
    """The whitened innovation W e, system × row."""
    traces: np.ndarray
    """The whitened signatures g, system × row × hypothesis."""
    gain: np.ndarray
    """The transposed gain K, system × row × state."""
    weight: np.ndarray
    """The block's weight, system × row. It is under 1 if no hypothesis explains the rows so far."""
    score: np.ndarray
    """The score d after each row, with the earlier blocks' included, system × row × hypothesis."""
    information: np.ndarray
    """The information c, in the same way and shape."""


@dataclass(eq=False)
class Scan:
    """The filter and the evidence between two blocks."""

    mean: np.ndarray
    """The states x, system × state."""
    covariance: np.ndarray
    """Their covariance, system × state × state."""
    absorbed: np.ndarray
    """The absorbed share a, system × state × hypothesis."""
    score: np.ndarray
    """The score d, system × hypothesis."""
    information: np.ndarray
    """The information c, system × hypothesis."""
    overlap: np.ndarray
    """Σ gᵢ · gⱼ, system × leading hypothesis × hypothesis. It gives the evidence for a sum of two."""

    @classmethod
    def start(cls, mean: np.ndarray, covariance: np.ndarray, hypotheses: int, leading: int) -> Scan:
        systems, states = mean.shape
        shapes = ((states,), (), (), (leading,))
        return cls(
            mean, covariance, *(np.zeros((systems, *shape, hypotheses), np.float32) for shape in shapes)
        )

    def look(
        self,
        values: np.ndarray,
        design: np.ndarray,
        noise: np.ndarray,
        signatures: np.ndarray,
        freedom: float,
    ) -> Block:
        """The evidence of y, H, R and s, where y is NaN if unread. `freedom` is that of Student's t."""
        read, rows = np.isfinite(values), values.shape[1]
        cross = design @ self.covariance
        covariance = np.where(read[:, None] & read[..., None], cross @ _turned(design) + noise, np.eye(rows))
        whiten = _inverse_of_lower(np.linalg.cholesky(covariance)) * read[:, None]
        error = np.where(read, values - (design @ self.mean[..., None])[..., 0], 0)
        innovation = (whiten @ error[..., None]).astype(np.float32)
        traces = design.astype(np.float32) @ self.absorbed
        traces = whiten.astype(np.float32) @ np.subtract(signatures, traces, out=traces)

        so_far = np.tri(rows, dtype=np.float32)
        score, information = (so_far * _turned(innovation)) @ traces, so_far @ traces**2
        information += _TINY
        explained = score**2
        explained /= information
        misfit = (innovation[..., 0] ** 2).cumsum(axis=1) - explained.max(axis=2)
        weight = (freedom + read.cumsum(axis=1)) / (freedom + np.maximum(misfit, 0))
        weight = np.minimum(weight, 1).astype(np.float32)
        for running, earlier in ((score, self.score), (information, self.information)):
            running *= weight[..., None]
            running += earlier[:, None]
        return Block(innovation[..., 0], traces, whiten @ cross, weight, score, information)

    def overlaps(self, block: Block, systems: np.ndarray, rows: np.ndarray, count: int) -> np.ndarray:
        """`overlap` among the first `count` hypotheses, for each system as of its row."""
        traces = block.traces[systems, :, :count]
        weights = (np.arange(traces.shape[1]) <= rows[:, None]) * block.weight[systems, rows, None]
        return self.overlap[systems, :count, :count] + _turned(traces * weights[..., None]) @ traces

    def update(self, block: Block) -> None:
        weight = block.weight[:, -1, None, None]
        gain = _turned(block.gain) * weight
        self.mean = self.mean + (gain @ block.innovation[..., None])[..., 0]
        self.covariance = self.covariance - gain @ block.gain
        self.absorbed += gain.astype(np.float32) @ block.traces
        self.score, self.information = block.score[:, -1].copy(), block.information[:, -1].copy()
        self.overlap += _turned(block.traces[..., : self.overlap.shape[1]] * weight) @ block.traces

    def commit(self, system: int, mix: np.ndarray, size: float, variance: float, effect: np.ndarray) -> None:
        """Take a `mix` of hypotheses as true, with this size. A unit of it adds `effect` to the states.

        The leading hypotheses keep only the evidence that it leaves over.
        """
        missed = effect - self.absorbed[system] @ mix
        self.mean[system] += size * missed
        self.covariance[system] += variance * np.outer(missed, missed)
        self.score[system, : self.overlap.shape[1]] -= size * self.overlap[system] @ mix

    def predict(self, retained: np.ndarray, variances: np.ndarray) -> None:
        """Go on to the next block, with diagonal F and Q."""
        self.mean = self.mean * retained
        self.absorbed = self.absorbed * retained[:, None].astype(np.float32)
        steps = variances[..., None] * np.eye(len(retained))
        self.covariance = self.covariance * np.outer(retained, retained) + steps

    def copy(self, systems: np.ndarray, sources: np.ndarray, targets: np.ndarray) -> None:
        """In each of these systems, one hypothesis takes the place of another."""
        for array in (self.absorbed, self.score, self.information, self.overlap):
            array[systems, ..., targets] = array[systems, ..., sources]
        leads = sources < self.overlap.shape[1]
        self.overlap[systems[leads], targets[leads]] = self.overlap[systems[leads], sources[leads]]

    def renew(self, sources: np.ndarray) -> None:
        """Each hypothesis goes on from that at its source, or begins where this is −1."""
        is_new, leading = sources < 0, self.overlap.shape[1]
        self.overlap = self.overlap.take(np.maximum(sources[:leading], 0), axis=1)
        self.overlap[:, is_new[:leading]] = 0
        for name in ("absorbed", "score", "information", "overlap"):
            renewed = getattr(self, name).take(sources, axis=-1, mode="clip")
            renewed *= ~is_new
            setattr(self, name, renewed)


def log_bayes_factor(
    size: np.ndarray | float, z_squared: np.ndarray | float, median: np.ndarray | float, width: float
) -> np.ndarray:
    """For a change whose size is log-normal, against none, by Laplace's method in the log of the size.

    `width` is the standard deviation of that log. A size of the other sign than `median` rules it out.
    """
    with np.errstate(all="ignore"):
        ratio = size / median
        exponent, spread = _laplace(np.log(np.abs(ratio)), z_squared, width)
        logs = exponent - np.log(spread) / 2
    return np.where((ratio > 0) & (ratio < np.inf), logs, np.float32(-np.inf))


def summed_log_odds(
    log_ratio: np.ndarray, z_squared: np.ndarray, width: float, log_prior: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The log of Σ prior × Bayes factor over the first axis, and the position of its largest term.

    `log_ratio` is the log of size / median in `log_bayes_factor`. A `log_prior` of −1e30 rules a term out.
    """
    odds, spread = _laplace(log_ratio, z_squared, width)
    odds += log_prior
    top = np.maximum(odds.max(axis=0), _RULED_OUT)
    odds -= top
    np.exp(np.maximum(odds, _NEGLIGIBLE, out=odds), out=odds)
    odds /= np.sqrt(spread, out=spread)
    return top + np.log(odds.sum(axis=0)), odds.argmax(axis=0) * (top > _RULED_OUT)


def _laplace(log_ratio: Any, z_squared: Any, width: float) -> tuple[np.ndarray, np.ndarray]:
    """The Bayes factor is exp(first) / √second."""
    spread = 1 + width**2 * z_squared
    return (1 - log_ratio**2 / spread) * z_squared * 0.5, spread


def _turned(matrices: np.ndarray) -> np.ndarray:
    return matrices.swapaxes(1, 2)


def _inverse_of_lower(lower: np.ndarray) -> np.ndarray:
    """By forward substitution, so that no row depends on a later one even in its rounding."""
    inverse = np.zeros_like(lower)
    scaled = -lower / np.einsum("sii->si", lower)[..., None]
    np.einsum("sii->si", inverse)[:] = 1 / np.einsum("sii->si", lower)
    for row in range(1, lower.shape[1]):
        inverse[:, row, None, :row] = scaled[:, row, None, :row] @ inverse[:, :row, :row]
    return inverse
