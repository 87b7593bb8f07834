"""The generalised likelihood ratio test of Willsky and Jones, on the filter's stored steps.

A change that the filter was not told of leaves a known trace in its innovations: large at first, then
fading as the background absorbs it. Regressing the innovations on that trace gives its size and weight.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..durations import DAY_S
from .algebra import add_product
from .kalman import Step
from .knowledge import Causes


@dataclass(frozen=True)
class Shape:
    """A step, or a ramp of 1 a day, from the start of one of the filter's steps."""

    onset: int
    ramp: bool


@dataclass(frozen=True, eq=False)
class Scan:
    """Shapes × causes."""

    score: np.ndarray
    information: np.ndarray

    @property
    def z(self) -> np.ndarray:
        return self.score / np.sqrt(self.information)

    @property
    def size(self) -> np.ndarray:
        return self.score / self.information


def scan(steps: Sequence[Step], causes: Causes, chosen: np.ndarray, shapes: Sequence[Shape]) -> Scan:
    """Test every chosen cause in every shape. The shapes are in order of onset."""
    onsets = [shape.onset for shape in shapes]
    starts_s = [steps[onset].block.start_s for onset in onsets]
    width, rows = len(shapes) * len(chosen), (len(steps) - onsets[0] - 1) * len(steps[-1].innovation)
    score, information = np.zeros(width), np.full(width, 1e-12)
    absorbed = _Absorbed(len(steps[onsets[0]].gain), factored=rows < min(width, len(steps[-1].gain)))
    for number in range(onsets[0], len(steps)):
        step, begun = steps[number], bisect_right(onsets, number)
        heights = [
            (step.belief.time_s - start_s) / DAY_S if shape.ramp else 1.0
            for shape, start_s in zip(shapes[:begun], starts_s)
        ]
        traces = step.whiten @ causes.effects(step.block.effects, chosen)
        if heights != [1.0]:
            traces = (traces[:, None, :] * np.array(heights, np.float32)[:, None]).reshape(len(traces), -1)
        absorbed.widen(traces.shape[1])
        if number > onsets[0]:
            absorbed.take_from(traces, step)
        score[: traces.shape[1]] += step.innovation.astype(np.float32) @ traces
        information[: traces.shape[1]] += np.einsum("ij,ij->j", traces, traces)
        if number < len(steps) - 1:
            absorbed.add(traces, step)
    return Scan(score.reshape(len(shapes), -1), information.reshape(len(shapes), -1))


class _Absorbed:
    """States × traces: how much of each trace the filter has taken into its states.

    Over a few steps it is cheaper to hold it `factored`, as those steps' gains and their traces.
    """

    def __init__(self, states: int, factored: bool) -> None:
        self._gains = np.zeros((states, 0), np.float32) if factored else None
        self._columns = np.zeros((0 if factored else states, 0), np.float32)

    def widen(self, width: int) -> None:
        rows, before = self._columns.shape
        if width > before:
            self._columns = np.concatenate([self._columns, np.zeros((rows, width - before), np.float32)], 1)

    def take_from(self, traces: np.ndarray, step: Step) -> None:
        if self._gains is None:
            self._columns = step.transition.of(self._columns)
            add_product(traces, step.design, self._columns, -1.0)
        else:
            self._gains = step.transition.of(self._gains)
            add_product(traces, step.design @ self._gains, self._columns, -1.0)

    def add(self, traces: np.ndarray, step: Step) -> None:
        if self._gains is None:
            add_product(self._columns, step.gain, traces)
        else:
            self._gains = np.concatenate([self._gains, step.gain], axis=1)
            self._columns = np.concatenate([self._columns, traces])
