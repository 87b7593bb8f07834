"""The generalised likelihood ratio test of Willsky and Jones, on the filter's stored steps.

A change that the filter was not told of leaves a known trace in its innovations: large at first, then
fading as the background absorbs it. Regressing the innovations on that trace gives its size and weight.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .kalman import Step
from .knowledge import DAY_S, Causes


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
    onsets = np.array([shape.onset for shape in shapes])
    ramps = np.array([shape.ramp for shape in shapes])
    starts_s = np.array([steps[onset].block.start_s for onset in onsets])
    score, information = np.zeros(len(shapes) * len(chosen)), np.full(len(shapes) * len(chosen), 1e-12)
    absorbed = np.zeros((len(steps[onsets[0]].gain), 0), dtype=np.float32)
    for number in range(onsets[0], len(steps)):
        step, begun = steps[number], int(np.searchsorted(onsets, number, side="right"))
        ages = (step.belief.time_s - starts_s[:begun]) / DAY_S
        heights = np.where(ramps[:begun], ages, 1.0).astype(np.float32)
        effects = step.whiten @ causes.effects(step.block.effects, chosen)
        traces = (effects[:, None, :] * heights[:, None]).reshape(len(effects), -1)
        earlier = absorbed.shape[1]
        if earlier:
            absorbed = step.transition.of(absorbed, in_place=True)
            traces[:, :earlier] -= step.design @ absorbed
        score[: traces.shape[1]] += step.innovation.astype(np.float32) @ traces
        information[: traces.shape[1]] += np.einsum("ij,ij->j", traces, traces)
        if number < len(steps) - 1:
            carried, absorbed = absorbed, step.gain @ traces
            if earlier:
                absorbed[:, :earlier] += carried
    return Scan(score.reshape(len(shapes), -1), information.reshape(len(shapes), -1))
