"""The generalised likelihood ratio (GLR) test of Willsky and Jones, on a filter's stored steps.

Suppose that y gains θ hₖ sₖ at step k: a known signature s, a known height h, and an unknown size θ. The
whitened innovations then gain θ gₖ, a trace that fades as the filter absorbs it into its states a:

    gₖ = Wₖ (hₖ sₖ − Hₖ Fₖ aₖ₋₁)        aₖ = Fₖ aₖ₋₁ + Kₖ gₖ

With the score d = Σ gₖ · Wₖ eₖ and the information c = Σ gₖ · gₖ, the best size is d / c. With no change,
z = d / √c is standard normal, and z² / 2 is the log likelihood ratio.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from .algebra import add_product
from .kalman import Transition, Update


@dataclass(frozen=True, eq=False)
class Scores:
    """Each array is profiles × signatures."""

    score: np.ndarray
    information: np.ndarray

    @property
    def z(self) -> np.ndarray:
        return self.score / np.sqrt(self.information)

    @property
    def size(self) -> np.ndarray:
        return self.score / self.information


def glr_test(
    steps: Sequence[tuple[Transition, Update]],
    signatures: Iterable[np.ndarray],
    heights: np.ndarray,
) -> Scores:
    """Test some signatures in each of some profiles in time, such as a step and a ramp.

    Each step has a table of signatures, rows × signatures, which is needed only in its turn. `heights` are
    profiles × steps, the earliest first.
    """
    last, profiles, tables = steps[-1][1], len(heights), iter(signatures)
    first = next(tables)
    width, rows = profiles * first.shape[1], (len(steps) - 1) * len(last.innovation)
    begun, plain = np.count_nonzero(heights, axis=0), profiles == 1 and (heights == 1).all()
    score, information = np.zeros(width), np.full(width, 1e-12)
    absorbed = _Absorbed(len(steps[0][1].gain), factored=rows < min(width, len(last.gain)))
    for number, ((transition, update), table) in enumerate(zip(steps, chain([first], tables))):
        traces = update.whiten @ table
        if not plain:
            traces = (traces[:, None, :] * heights[: begun[number], number, None]).reshape(len(traces), -1)
        absorbed.widen(traces.shape[1])
        if number:
            absorbed.take_from(traces, transition, update)
        score[: traces.shape[1]] += update.innovation.astype(np.float32) @ traces
        information[: traces.shape[1]] += np.einsum("ij,ij->j", traces, traces)
        if number < len(steps) - 1:
            absorbed.add(traces, update)
    return Scores(score.reshape(profiles, -1), information.reshape(profiles, -1))


class _Absorbed:
    """The a of each trace. Over a few steps it is cheaper to hold `factored`, as their gains and traces."""

    def __init__(self, states: int, factored: bool) -> None:
        self._gains = np.zeros((states, 0), np.float32) if factored else None
        self._columns = np.zeros((0 if factored else states, 0), np.float32)

    def widen(self, width: int) -> None:
        rows, before = self._columns.shape
        if width > before:
            self._columns = np.concatenate([self._columns, np.zeros((rows, width - before), np.float32)], 1)

    def take_from(self, traces: np.ndarray, transition: Transition, update: Update) -> None:
        if self._gains is None:
            self._columns = transition.apply(self._columns)
            add_product(traces, update.design, self._columns, -1.0)
        else:
            self._gains = transition.apply(self._gains)
            add_product(traces, update.design @ self._gains, self._columns, -1.0)

    def add(self, traces: np.ndarray, update: Update) -> None:
        if self._gains is None:
            add_product(self._columns, update.gain, traces)
        else:
            self._gains = np.concatenate([self._gains, update.gain], axis=1)
            self._columns = np.concatenate([self._columns, traces])
