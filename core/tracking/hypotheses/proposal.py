"""Given that something changed, propose what: a new event, or a known one that jumped, grew or stopped."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import logsumexp

from ...hydraulics.district import FLOW
from ...support.durations import DAY_S
from ..estimation.window import Window
from ..model.causes import GAIN, LEAK, RESISTANCE, SETTING, SHUT
from ..model.tracks import Change, Track
from .detection import Onset, refine, score_causes
from .priors import (
    is_leap,
    log_odds_of_age,
    log_odds_of_change,
    log_odds_of_new_beside,
    outgrows,
    with_changes,
)

_UNSEEN_Z = 0.01
"""A cause that scores no more than this, such as a sensor with no readings, has no size to go by."""
_IMPOSSIBLE = -1000.0


@dataclass(frozen=True, eq=False)
class Proposal:
    """A new track, or a known one with a further change."""

    track: Track
    start_s: int
    log_odds: float


def propose(window: Window, onset: Onset, key: int) -> list[Proposal]:
    """The best new event and the best change in a known one, for a change with about this onset."""
    causes, tuned, priors = window.causes, window.parameters.detection, window.parameters.priors
    test = _Test(window, refine(window, onset))
    if np.abs(test.z).max() < tuned.slow_z:
        return []
    new, running = test.new_track(key), window.estimates()
    similarities, _ = window.similarity(new.cause, [estimate.cause for _, estimate in running])
    new_odds, ranked = priors.new_event, []
    for (track, estimate), similarity in zip(running, similarities):
        position = int(np.searchsorted(test.causes, estimate.cause))
        change, reached = test.change(position, estimate.scale), test.reached[position]
        # A leap may be a burst nearby. It gets a track of its own, which is merged back if it is not.
        if (
            test.days < 1
            and causes.family[estimate.cause] == LEAK
            and is_leap(track, estimate, change, priors)
        ):
            continue
        if abs(reached) > 2 * causes.largest[estimate.cause] or outgrows(track, estimate, reached, priors):
            continue
        if track.is_steady(test.onset_s) and not change.abrupt:  # the filter holds its rate at zero
            continue
        odds = log_odds_of_change(track, estimate, change, priors)
        new_odds = min(new_odds, log_odds_of_new_beside(odds, similarity, priors))
        proposal = Proposal(with_changes(track, [change]), test.onset_s, odds)
        ranked.append((test.log_likelihood[position] + odds, proposal))
    ranked = sorted(ranked, key=lambda pair: -pair[0])[:1]
    new_odds += log_odds_of_age(test.days, priors)
    ranked.insert(0, (logsumexp(test.posterior) + new_odds, Proposal(new, test.onset_s, new_odds)))
    # Running the filter again is dear, so only hypotheses with a fair chance get that far.
    least = max(tuned.least_gain, max(gain for gain, _ in ranked) - tuned.gain_margin)
    return [proposal for gain, proposal in ranked if gain >= least]


class _Test:
    """Every cause at one onset. The arrays are by position in `causes`."""

    def __init__(self, window: Window, onset: Onset) -> None:
        every, tuned, priors = window.causes, window.parameters.detection, window.parameters.priors
        self._window, self._ramp, self.onset_s = window, onset.ramp, window.steps[onset.number].block.start_s
        self.days = (window.end_s - self.onset_s) / DAY_S
        # Valves are shut at a stroke, so a slow change need not be tried against them.
        tried = every.searched[(every.family[every.searched] != RESISTANCE) | (not onset.ramp)]
        self.causes = np.union1d(tried, [estimate.cause for _, estimate in window.estimates()]).astype(int)
        scores, self._families = score_causes(window, self.causes, [onset]), every.family[self.causes]
        self.z, self._size, self._information = scores.z[0], scores.size[0], scores.information[0]
        self.reached = self._size * self.days if onset.ramp else self._size
        negative = np.isin(self._families, (LEAK, RESISTANCE)) & (self._size < 0)
        self._penalties = np.where(negative, priors.negative, 0.0)
        self._penalties[np.abs(self.reached) > every.largest[self.causes]] = _IMPOSSIBLE
        # Faults and new settings come in all sizes up to metres, so few of them are of centimetres.
        faulty, kinds = every.faulty_output[self.causes], window.model.district.output_kind
        heads = (self._families == SETTING) | ((faulty >= 0) & (kinds[faulty] != FLOW))
        metres = np.abs(self.reached) * np.where(self._families == GAIN, window.model.typical[faulty], 1.0)
        least_m, usual_m = priors.head_change_m
        self._penalties[heads] += np.log(np.clip(metres[heads], least_m, usual_m) / usual_m)
        self._penalties[(faulty >= 0) & ~heads] += priors.gradual_meter_fault * (self.days > 1)
        self._penalties[self._families == SHUT] = -np.inf
        self.log_likelihood = self.z**2 / 2 / (1.0 + tuned.model_error_variance * (self.z**2).max())
        self.posterior = self.log_likelihood + every.log_prior[self.causes] + self._penalties
        self.posterior[np.abs(self.z) <= _UNSEEN_Z] = -np.inf

    def change(self, position: int, unit: float) -> Change:
        size, tuned = float(self._size[position] / unit), self._window.parameters.priors
        if self._ramp:
            return Change(self.onset_s, 0.0, size, False)
        # A step that is barely seen may well be the first sight of a ramp.
        return Change(self.onset_s, size, size * tuned.step_rate_share / max(self.days, 0.5), True)

    def new_track(self, key: int) -> Track:
        window, best = self._window, int(self.posterior.argmax())
        chosen = self._candidates(best)
        scales = np.sign(self.z[chosen] * self.z[best]) * np.sqrt(
            self._information[best] / self._information[chosen]
        )
        return Track(
            key,
            int(self.causes[best]),
            candidates=self.causes[chosen],
            scales=scales,
            penalties=self._penalties[chosen],
            changes=[self.change(best, 1.0)],
            noticed_s=window.end_s,
            retested_s=window.end_s,
            pinned_until_s=window.belief.time_s,
        )

    def _candidates(self, best: int) -> np.ndarray:
        """The positions of the causes that a new track keeps in its bank."""
        tuned, order = self._window.parameters.candidates, np.argsort(-self.posterior, kind="stable")
        is_leak, (fewest, most) = self._families[order] == LEAK, tuned.pipes
        likely = self.posterior[order] > self.posterior[best] - tuned.likely_log_odds
        likely[np.flatnonzero(is_leak)[:fewest]] = True
        others = order[~is_leak & (self._families[order] != SHUT)][: tuned.other_causes]
        chosen = np.unique(np.r_[best, order[is_leak & likely][:most], others])
        return chosen[np.abs(self.z[chosen]) > _UNSEEN_Z]
