"""A cheap hourly look for sudden changes. It only says when to look properly."""

from __future__ import annotations

import numpy as np

from .blocks import Scatter, weights_of
from .kalman import Step
from .knowledge import Causes, Knowledge
from .observer import Observation

_WAKE_Z = 5.0


class Sentinel:
    """Matches the hours since the last block against the scouts."""

    def __init__(self, known: Knowledge, causes: Causes) -> None:
        self._known, self._causes = known, causes
        self._slow_variance = np.zeros(len(causes.scouts))
        self._no_sums = np.zeros((1, 2, len(causes.scouts)))
        self._sums = self._no_sums[:0]
        """Each scout's score and information since each of the hours, the latest first."""

    def restart(self, step: Step | None) -> None:
        """Begin a new block. What the last one left unknown does not average out over the hours."""
        self._sums = self._sums[:0]
        if step:
            effects = self._causes.effects(step.block.effects, self._causes.scouts)
            own = (effects**2).sum(axis=0) * (1.0 + step.block.scatter.persistence * len(step.block.hours))
            left = ((step.whiten @ effects) ** 2).sum(axis=0)
            self._slow_variance = np.maximum(1.0 / (left + 1e-12) - 1.0 / (own + 1e-12), 0.0)

    def look(self, seen: Observation, usual_m3h: float, scatter: Scatter) -> int:
        """How many of the latest hours look changed; 0 if none do."""
        view = seen.view
        if not view.scouts:
            effects = self._causes.effects(seen.anchor.effects, self._causes.scouts)
            weighted = view.precision @ effects
            uses = view.to_consumption @ effects
            parts = np.array([np.einsum("ij,ij->j", weighted, effects), uses**2, np.ones(len(uses))])
            view.scouts.extend([weighted, uses, parts])
        weighted, uses, information_parts = view.scouts
        weight, use_weight, _ = weights_of(seen, self._known, scatter)
        extra_m3h = view.to_consumption.dot(seen.misfit) + self._known.demand_m3h - usual_m3h
        score = seen.misfit.dot(weighted) * weight + uses * (use_weight * extra_m3h)
        information = np.dot((weight, use_weight, 1e-12), information_parts)
        self._sums = np.concatenate([self._no_sums, self._sums]) + (score, information)
        scores, information = self._sums[:, 0], self._sums[:, 1]
        squares = scores * scores / (information * (1.0 + information * self._slow_variance))
        best = int(squares.argmax())
        return best // len(score) + 1 if squares.item(best) > _WAKE_Z**2 else 0
