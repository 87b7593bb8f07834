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
        self._scores = np.zeros((0, len(causes.scouts)))
        self._information = self._scores

    def restart(self, step: Step | None) -> None:
        """Begin a new block. What the last one left unknown does not average out over the hours."""
        self._scores = self._information = self._scores[:0]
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
            view.scouts.extend([weighted, (weighted * effects).sum(axis=0), view.to_consumption @ effects])
        weighted, own_information, uses = view.scouts
        weight, use_weight, _ = weights_of(seen, self._known, scatter)
        extra_m3h = view.to_consumption @ seen.misfit + self._known.demand_m3h - usual_m3h
        score = weight * (seen.misfit @ weighted) + use_weight * extra_m3h * uses
        information = weight * own_information + use_weight * uses**2 + 1e-12
        self._scores = np.vstack([score, self._scores + score])
        self._information = np.vstack([information, self._information + information])
        squares = self._scores**2 / (self._information * (1.0 + self._information * self._slow_variance))
        best = int(squares.argmax())
        return best // len(score) + 1 if squares.flat[best] > _WAKE_Z**2 else 0
