"""Correct the signatures of a leak's candidate pipes by full hydraulics.

Linearised about one pipe, a large leak fits that pipe better than it should: the water already flows
there, so the pipes to it look stiff and all others slack. The search would then stay where it began.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...support.durations import HOUR_S
from ..model.causes import LEAK
from ..model.observation import Block, NonlinearCorrection
from ..model.tracks import Track
from ..parameters import Candidates
from ..residuals.linearisation import LinearisationPoint
from .belief import Belief, Estimate
from .window import Window


def corrections_for(
    window: Window,
    tracks: Sequence[Track],
    belief: Belief,
    block: Block,
    earlier: Sequence[Block],
    point: LinearisationPoint,
    linearised_at: dict[str, list[float]],
) -> list[NonlinearCorrection]:
    """One for each leak: that of the last `earlier` night or day if it still holds, or else a new one."""
    tuned, corrections = window.parameters.candidates, []
    settling_h = max(window.parameters.detection.short_blocks_h)
    like = next((before for before in reversed(earlier) if before.by_day == block.by_day), None)
    known = {correction.key: correction for correction in like.corrections} if like else {}
    for track in tracks:
        estimate = belief.estimate(track)
        if estimate is None or window.causes.family[estimate.cause] != LEAK or estimate.size <= 0:
            continue
        solved, last = linearised_at.get(str(track.key), [estimate.cause, 0.0]), known.get(track.key)
        young = block.start_s - track.changes[-1].start_s < settling_h * HOUR_S
        if last and not young and (track.steady_from_s or _holds(last, solved, estimate, tuned)):
            corrections.append(last)
        elif estimate.z > tuned.corrected_from_z:
            corrections.append(_correction(window, belief, point, track, solved, estimate))
    return corrections


def _holds(last: NonlinearCorrection, solved: list[float], estimate: Estimate, tuned: Candidates) -> bool:
    return (
        solved[0] == last.linearised_at[0]
        and abs(solved[1] - last.linearised_at[1]) < tuned.kept_change_share * estimate.size
        and abs(estimate.size - last.size) < tuned.kept_change_share * estimate.size
    )


def _correction(
    window: Window,
    belief: Belief,
    point: LinearisationPoint,
    track: Track,
    solved: list[float],
    estimate: Estimate,
) -> NonlinearCorrection:
    causes, tuned = window.causes, window.parameters.candidates
    its_leaks = np.flatnonzero(
        (belief.keys[belief.owner] == track.key) & (causes.family[belief.cause] == LEAK)
    )
    logs = belief.log_likelihood[its_leaks] + causes.log_prior[belief.cause[its_leaks]]
    its_leaks = np.sort(its_leaks[np.argsort(-logs, kind="stable")[: tuned.pipes.fewest]])
    sizes = np.abs(estimate.size / estimate.scale * belief.scale[its_leaks])
    usual_m3h = max(float(np.median(sizes)), estimate.size, solved[1])
    # No replay reaches back to before such a leak was steady, so only its leading pipe matters.
    if window.steps and track.is_steady(window.start_s):
        leads = belief.cause[its_leaks] == estimate.cause
        leads[0] |= not leads.any()
        its_leaks, sizes = its_leaks[leads], sizes[leads]
    draws = np.zeros((len(point.heads), len(its_leaks)))
    for ends in causes.columns[belief.cause[its_leaks]].T:
        draws[ends, np.arange(len(its_leaks))] += sizes / 2
    if causes.family[int(solved[0])] == LEAK:
        draws[causes.columns[int(solved[0])]] -= solved[1] / 2
    outputs = point.beyond_linear(draws, usual_m3h) / sizes
    return NonlinearCorrection(
        track.key, solved, estimate.size, belief.cause[its_leaks], outputs.astype(np.float32)
    )
