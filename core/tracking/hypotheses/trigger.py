"""A cheap hourly test for sudden changes. It only says when to close a block early and look properly."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..estimation.step import Step
from ..model.causes import Causes
from ..model.district import DistrictModel
from ..model.noise import GAUSSIAN_DOF, NoiseLevels
from ..residuals.blocks import weights_of
from ..residuals.generator import HourResidual


class HourlyTrigger:
    """Matches the hours since the last block against the representative causes."""

    def __init__(self, model: DistrictModel, causes: Causes) -> None:
        self._model, self._causes, count = model, causes, len(causes.representatives)
        self._slow_variance, self._hours = np.zeros(count), 0
        self._sums = np.zeros((2, 0, count))  # each cause's score and information since each hour

    def restart(self, step: Step | None) -> None:
        """Begin a new block. What the last one left unknown does not average out over the hours."""
        self._sums[:], self._hours = 0.0, 0
        if step:
            block = step.block
            signatures = self._causes.signatures(block.sensitivity, self._causes.representatives)
            unit_information = (signatures**2).sum(axis=0) * (
                1.0 + block.levels.correlation * len(block.hours)
            )
            left = ((step.update.whiten @ signatures) ** 2).sum(axis=0)
            self._slow_variance = np.maximum(1.0 / (left + 1e-12) - 1.0 / (unit_information + 1e-12), 0.0)

    def changed_hours(self, fit: HourResidual, usual_m3h: float, levels: NoiseLevels) -> int:
        """How many of the latest hours look changed; 0 if none do."""
        weighting = fit.weighting
        if not weighting.trigger_cache:
            signatures = self._causes.signatures(fit.point.sensitivity, self._causes.representatives)
            weighted, draws = weighting.precision @ signatures, weighting.to_consumption @ signatures
            parts = np.array([np.einsum("ij,ij->j", weighted, signatures), draws**2, np.ones(len(draws))])
            weighting.trigger_cache.extend([weighted, draws, parts])
        weighted, draws, information_parts = weighting.trigger_cache
        if fit.hour.is_last:  # a wild hour counts for little until the next bears it out, and none will come
            levels = replace(levels, student_dof=GAUSSIAN_DOF)
        weight, consumption_weight, _ = weights_of(fit, levels)
        extra_m3h = weighting.to_consumption.dot(fit.misfit) + self._model.demand_m3h - usual_m3h
        score = fit.misfit.dot(weighted) * weight + draws * (consumption_weight * extra_m3h)
        if self._hours == self._sums.shape[1]:
            self._sums = np.pad(self._sums, ((0, 0), (0, 1), (0, 0)))
        self._hours += 1
        scores, information = self._sums[0, : self._hours], self._sums[1, : self._hours]
        scores += score
        information += np.array((weight, consumption_weight, 1e-12)).dot(information_parts)
        squares = scores * scores / (information * (1.0 + information * self._slow_variance))
        best = int(squares.argmax())
        bar = levels.trigger_factor * self._model.parameters.detection.clear_z**2
        return self._hours - best // len(score) if squares.item(best) > bar else 0
