"""Choose between hypotheses about the last weeks, by running the filter with each.

A hypothesis is a set of tracks. Its log evidence is the sum of the window's log likelihoods, plus for each
track the log of the sum over its candidates of prior × likelihood ratio. With its log odds, the highest wins.
"""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from ...support.durations import DAY_S
from ..estimation.belief import Belief, Estimate
from ..estimation.window import Window
from ..model.tracks import Change, Track
from .lifecycle import is_clear, may_be_mended
from .priors import (
    is_leap,
    log_odds_of_age,
    log_odds_of_change,
    log_odds_of_new_beside,
    outgrows,
    with_changes,
)
from .proposal import Proposal

_CERTAIN_LOG_ODDS = 100.0


@dataclass(frozen=True, eq=False)
class _Hypothesis:
    tracks: list[Track]
    start_s: int  # from when it differs from the present one
    log_odds: float  # against the present one, before the readings
    leap: bool = False  # it has a known event jump out of all proportion


@dataclass(frozen=True, eq=False)
class _Trial:
    window: Window  # as it would be
    lead: float  # the log odds against the present one, after the readings


def adopt(window: Window, proposals: list[Proposal]) -> Proposal | None:
    """Take the proposal that raises the evidence most, if any does."""
    hypotheses = [
        _Hypothesis(_with(window.tracks, proposal.track), proposal.start_s, proposal.log_odds)
        for proposal in proposals
    ]
    best = _take_best(window, [_tried(window, hypothesis) for hypothesis in hypotheses])
    return None if best is None else proposals[best]


def retest(window: Window, track: Track) -> None:
    """If the other tracks explain the readings as well without this one, it is removed."""
    track.retested_s = window.end_s
    if track.onset_s < window.start_s:
        return
    hypotheses = _without(window, track)
    trials = [_tried(window, hypothesis) for hypothesis in hypotheses]
    track.log_odds = _log_odds(hypotheses, trials)
    _take_best(window, trials)


def retest_repair(window: Window, track: Track) -> bool:
    """True if the drop in this leak proves to be nothing, a mere pause, or the repair of another.

    What has been taken on since may only make up for the mistake, so it may go too.
    """
    repair, drop = window.parameters.priors.repair, track.changes[-1]
    start_s, belief = drop.start_s, window.before(window.number_at(drop.start_s))
    earlier = [_as_before(other, start_s) for other in window.tracks if other.onset_s < start_s]
    undone_s = [
        change.start_s for other in window.tracks for change in other.changes if change.start_s >= start_s
    ]
    odds = -repair * len(undone_s)
    hypotheses = [_Hypothesis(earlier, start_s, odds)]
    if len(undone_s) > 1:
        hypotheses.append(_Hypothesis(_with(window.tracks, _as_before(track, start_s)), start_s, -repair))
    if max(undone_s) > start_s:
        back = replace(drop, start_s=max(undone_s), jump=-drop.jump, rate=0.0)
        paused = replace(track, changes=[*track.changes, back], dropped_s=None)
        hypotheses.append(_Hypothesis(_with(earlier, paused), start_s, odds + repair))
    for other in _leaks_like(window, track, earlier, belief):
        mended = with_changes(other, [Change(start_s, -belief.sizes[other.key], 0.0, abrupt=True)])
        hypotheses.append(_Hypothesis(_with(earlier, mended), start_s, odds + repair))
    return _take_best(window, [_tried(window, hypothesis) for hypothesis in hypotheses]) is not None


def log_odds_of(window: Window, track: Track) -> float:
    """That the track is needed, by the readings so far. This changes nothing."""
    if track.log_odds and (track.retested_s == window.end_s or track.onset_s < window.start_s):
        return track.log_odds
    hypotheses = _without(window, track)
    return _log_odds(hypotheses, [_tried(window, hypothesis) for hypothesis in hypotheses])


def is_due_a_retest(window: Window, track: Track) -> bool:
    """Each time that a doubted track's age has doubled, and at least every few days."""
    tuned = window.parameters.detection
    first_days, most_days = tuned.retest_days
    wait_s = min(track.retested_s - track.noticed_s + first_days * DAY_S, most_days * DAY_S)
    return track.log_odds < tuned.proven_log_odds and window.end_s - track.retested_s >= wait_s


def _without(window: Window, track: Track) -> list[_Hypothesis]:
    """That it is nothing, or a part of another. None is left for one that is too old to be replayed."""
    estimate, priors = window.belief.estimate(track), window.parameters.priors
    if estimate is None or track.onset_s < window.start_s:
        return []
    odds = -priors.new_event - log_odds_of_age((track.noticed_s - track.onset_s) / DAY_S, priors)
    nothing = _Hypothesis([other for other in window.tracks if other is not track], track.onset_s, odds)
    is_doubted = estimate.z**2 / 2 < window.parameters.detection.proven_log_odds + odds
    return [nothing] * is_doubted + _mergers(window, track, estimate)


def _leaks_like(window: Window, track: Track, tracks: list[Track], belief: Belief) -> list[Track]:
    """The few others whose repair would have looked most like this one's."""
    estimates = [(other, belief.estimate(other)) for other in tracks if other.key != track.key]
    leaks = [
        (other, found.cause) for other, found in estimates if found and may_be_mended(window, other, found)
    ]
    similarities, _ = window.similarity(track.cause, [cause for _, cause in leaks])
    return [
        leaks[index][0] for index in np.argsort(-similarities)[: window.parameters.detection.mergers_tried]
    ]


def _as_before(track: Track, start_s: int) -> Track:
    changes = [change for change in track.changes if change.start_s < start_s]
    if len(changes) == len(track.changes):
        return track
    return replace(track, changes=changes, dropped_s=None)


def _log_odds(hypotheses: Sequence[_Hypothesis], trials: Sequence[_Trial]) -> float:
    # A leap is news whichever leak it belongs to, so it need only be likelier as a new one.
    leads = [trial.lead for hypothesis, trial in zip(hypotheses, trials) if not hypothesis.leap]
    return -max([-_CERTAIN_LOG_ODDS, *leads])


def _mergers(window: Window, track: Track, estimate: Estimate) -> list[_Hypothesis]:
    """The tracks most like this one, each with this one's changes added in its stead."""
    tuned, priors, mergers = window.parameters.detection, window.parameters.priors, []
    others = [(other, its_estimate) for other, its_estimate in window.estimates() if other is not track]
    similarities, ratios = window.similarity(
        estimate.cause, [its_estimate.cause for _, its_estimate in others]
    )
    for index in np.argsort(-np.abs(similarities))[: tuned.mergers_tried]:
        (other, its_estimate), similarity, ratio = others[index], similarities[index], ratios[index]
        # Of two alike, the younger is the one to give way.
        senior = other.onset_s <= track.onset_s or (is_clear(window, other) and other.peak_z > track.peak_z)
        if (
            abs(similarity) > tuned.merger_similarity
            and senior
            and not outgrows(other, its_estimate, estimate.size * ratio, priors)
        ):
            factor = float(estimate.scale / its_estimate.scale * ratio)
            changes = [
                replace(change, jump=change.jump * factor, rate=change.rate * factor)
                for change in track.changes
            ]
            odds = log_odds_of_change(other, its_estimate, changes[0], priors)
            odds -= log_odds_of_new_beside(odds, similarity, priors)
            merged = _with(
                [kept for kept in window.tracks if kept is not track], with_changes(other, changes)
            )
            leap = changes[0].abrupt and is_leap(other, its_estimate, changes[0], priors)
            mergers.append(_Hypothesis(merged, track.onset_s, odds, leap))
    return mergers


def _tried(window: Window, hypothesis: _Hypothesis) -> _Trial:
    other = copy(window)
    other.tracks, other.steps = hypothesis.tracks, list(window.steps)
    other.replay(window.number_at(hypothesis.start_s))
    return _Trial(other, other.log_evidence() + hypothesis.log_odds - window.log_evidence())


def _take_best(window: Window, trials: Sequence[_Trial]) -> int | None:
    """Keep the best if it beats the present one, and return its position."""
    best = int(np.argmax([0.0, *(trial.lead for trial in trials)])) - 1
    if best < 0:
        return None
    window.tracks, window.steps = trials[best].window.tracks, trials[best].window.steps
    return best


def _with(tracks: list[Track], changed: Track) -> list[Track]:
    return sorted([changed, *(track for track in tracks if track.key != changed.key)], key=lambda t: t.key)
