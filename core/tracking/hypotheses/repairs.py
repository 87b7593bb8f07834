"""A repair is a step whose size is known: the leak's own. So it shows long before a step of any size would.

With the test's estimate s of the step, its variance v, and the leak's size q before it, the Bayes factor is

    N(s; −q, v + (ε q)²) / N(s; 0, v)
"""

from __future__ import annotations

import numpy as np

from ...support.durations import DAY_S
from ..estimation.window import Window
from ..model.tracks import Change
from .detection import Onset, score_causes
from .lifecycle import may_be_mended
from .priors import with_changes
from .proposal import Proposal


def propose_repairs(window: Window) -> list[Proposal]:
    """For each leak that may have been mended lately, its likeliest moment."""
    parameters = window.parameters
    leaks = [
        (track, estimate) for track, estimate in window.estimates() if may_be_mended(window, track, estimate)
    ]
    if not leaks:
        return []
    first = min(
        window.number_at(window.end_s - parameters.lifecycle.repair_days * DAY_S), len(window.steps) - 1
    )
    numbers = range(first, len(window.steps))
    causes = np.array([estimate.cause for _, estimate in leaks])
    scores = score_causes(window, causes, [Onset(number, ramp=False) for number in numbers])
    starts_s = np.array([step.block.start_s for step in window.steps[first:]])
    proposals = []
    for (track, estimate), steps, information in zip(leaks, scores.size.T, scores.information.T):
        sizes = np.array([window.before(number).sizes.get(track.key, 0.0) for number in numbers])
        flows, variances = sizes * estimate.scale, 1 / np.maximum(information.astype(float), 1e-12)
        mended = _log_normal(steps + flows, variances + (parameters.priors.repair_error * flows) ** 2)
        gains = mended - _log_normal(steps, variances) + parameters.priors.repair
        gains[(flows <= 0) | (starts_s <= track.changes[-1].start_s)] = -np.inf
        best = int(gains.argmax())
        if gains[best] > parameters.detection.least_gain:
            # The filter takes a jump to be of any size, so the odds carry what the known size adds.
            any_size = _log_normal(steps, variances + (parameters.tracks.jump_spread * flows) ** 2)
            change = Change(int(starts_s[best]), -float(sizes[best]), 0.0, abrupt=True)
            log_odds = parameters.priors.repair + float(mended[best] - any_size[best])
            proposals.append(Proposal(with_changes(track, [change]), change.start_s, log_odds))
    return proposals


def _log_normal(errors: np.ndarray, variances: np.ndarray) -> np.ndarray:
    return -(errors**2 / variances + np.log(variances)) / 2
