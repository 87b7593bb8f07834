"""Keep a district's cases: open one for a track that is ready, close it, or add an episode to an old one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..durations import DAY_S, HOUR_S
from ..events import LEAK_KINDS, SENSOR_FAULT, UNKNOWN, WITHDRAWAL
from ..hydraulics.district import STORAGE
from ..network.model import Network
from .cases import FROZEN, Case, Finding, finding, moment_of
from .comparison import compare
from .hours import Hour
from .knowledge import GAIN, LEAK, OFFSET
from .readiness import ERRATIC_TAILS, REAL, SETTLING_S, has_settled, is_at, is_episode_of, is_ready
from .review import challenge
from .tracker import Tracker
from .tracks import Track
from .window import Estimate, estimate

_SHORT_S = DAY_S
_EPISODES = 3
"""A short draw is reported as a withdrawal when it has come this often."""


class Reporter:
    def __init__(self, network: Network, tracker: Tracker, cases: list[Case]) -> None:
        self.network, self.tracker, self.cases = network, tracker, cases
        self.window, self.known = tracker.window, tracker.known

    def take(self, hour: Hour) -> None:
        self._note_frozen(hour)
        if self.tracker.catch_up(hour):
            self._consider_all(hour)
        if self.tracker.take(hour):
            self._consider_all(hour)

    def _consider_all(self, hour: Hour) -> None:
        before = [track.key for track in self.window.running()]
        for key in before:
            if any(track.key == key for track in self.window.tracks):  # a challenge may have removed it
                self._consider(self.window.track(key), hour)
        self.window.trim()
        if before != [track.key for track in self.window.running()]:
            self.tracker.settle()

    def current_cases(self) -> list[Case]:
        """The reported cases, with all that is known now. This changes nothing, so a run can go on later."""
        cases = list(self.cases)
        for track in self.window.running():
            if track.case is not None and cases[track.case].latest.family != FROZEN:
                cases[track.case] = self._updated(
                    cases[track.case], finding(self.network, self.window, track)
                )
        return [case for case in cases if case.reported_s]

    def _updated(self, case: Case, found: Finding) -> Case:
        if found.kind == UNKNOWN or (found.family == LEAK and case.first.family != LEAK):
            return case
        if case.latest.kind == WITHDRAWAL:
            found = replace(case.latest, lost_m3=found.lost_m3)
        # A track that took over a faded case began later than the case did.
        began_s = min(found.began_s, case.latest.began_s if case.earlier_m3 else case.reported_s)
        return replace(case, latest=replace(found, began_s=began_s))

    def _consider(self, track: Track, hour: Hour) -> None:
        now = estimate(self.window.belief, track.key)
        if now is None:
            return
        size, deviation = now.size / now.scale * track.sign, now.deviation / abs(now.scale)
        track.peak = max(track.peak, size - 2 * deviation)
        past_kick = self.window.steps[-1].block.start_s > track.kicks[-1].start_s
        stopped = size < 0.25 * track.peak and deviation < 0.35 * track.peak
        faded = track.case is None and size < deviation and hour.start_s - track.noticed_s > DAY_S
        causes = self.window.causes
        if causes.family[now.cause] in (OFFSET, GAIN) and hour.frozen[causes.element[now.cause]]:
            track.dropped_s = self.window.steps[-1].block.end_s
        elif past_kick and (stopped or faded):
            self._end(track)
        elif track.case is None or (causes.family[now.cause] == LEAK and not self._is_leak_case(track)):
            self._report_if_ready(track, now, hour)
        else:
            case = self.cases[track.case]
            in_window = track.onset_s > self.window.steps[0].block.start_s
            if len(case.comparisons) == 1 and hour.last_s - case.reported_s > DAY_S and in_window:
                case.comparisons.append(compare(self.tracker, track))
        unsettled_leak = causes.family[now.cause] == LEAK and not track.settled_s
        if unsettled_leak and track in self.window.running() and has_settled(self.window, track, now):
            track.settled_s = self.window.steps[-1].block.end_s

    def _is_leak_case(self, track: Track) -> bool:
        return track.case is not None and self.cases[track.case].first.family == LEAK

    def _report_if_ready(self, track: Track, now: Estimate, hour: Hour) -> None:
        """A track that was reported as something else, and turns out to be a leak, is reported anew."""
        if track.onset_s < self.window.steps[0].block.start_s:  # too old to be challenged again
            track.evidence = max(track.evidence, now.z**2 / 2)
        if not is_ready(self.network, self.tracker, self.cases, track, now, hour.start_s + HOUR_S):
            return
        if track.case is None and not (challenge(self.window, track) and track.evidence > REAL):
            return
        found = finding(self.network, self.window, track)
        if track.case is not None:
            if found.kind not in LEAK_KINDS:
                return
            self.cases[track.case].ended_s = hour.last_s
        self._report(track, found, hour)

    def _report(self, track: Track, found: Finding, hour: Hour) -> None:
        for number, case in enumerate(self.cases):
            if case.faded and track.onset_s - case.ended_s < SETTLING_S and is_at(self.network, case, found):
                track.case, case.ended_s, case.faded = number, 0, False
                case.earlier_m3 += case.latest.lost_m3
                return
        track.case = len(self.cases)
        comparisons = [compare(self.tracker, track)]
        self.cases.append(Case(found, found, hour.last_s, comparisons=comparisons))

    def _end(self, track: Track) -> None:
        window = self.window
        last = window.steps[-1].block
        history, kick = window.history(track), track.kicks[-1]
        cut = kick.abrupt and kick.jump * track.sign < 0 and last.start_s - kick.start_s < 5 * DAY_S
        ended_s = moment_of(history, kick.start_s) if cut else last.start_s
        # Its size is that of before the repair; its place also has what the repair showed.
        number = max(
            window.number_at(kick.start_s if cut else last.start_s), window.number_at(track.onset_s) + 1
        )
        whole = finding(self.network, window, track, number)
        after = finding(self.network, window, track)
        found = replace(whole, lost_m3=after.lost_m3 or whole.lost_m3)
        if after.family == whole.family == LEAK:
            found = replace(found, links=after.links, probabilities=after.probabilities)
        track.dropped_s = last.end_s
        short = found.kind in LEAK_KINDS and ended_s - found.began_s < _SHORT_S
        if track.case is not None:
            case = self.cases[track.case] = self._updated(self.cases[track.case], found)
            case.ended_s = max(ended_s, case.reported_s)
            case.longest_s = max(ended_s - found.began_s, HOUR_S) if short else 0
            case.faded = not cut and not short and case.latest.kind in LEAK_KINDS
        elif short:
            self._note_episode(track, found, ended_s)

    def _note_episode(self, track: Track, found: Finding, ended_s: int) -> None:
        case = next((case for case in reversed(self.cases) if is_episode_of(self.network, case, found)), None)
        if case is None:
            case = Case(found, found, episodes=0)
            self.cases.append(case)
        else:
            case.earlier_m3 += case.latest.lost_m3
        case.episodes, case.ended_s = case.episodes + 1, ended_s
        case.longest_s = max(case.longest_s, ended_s - found.began_s, HOUR_S)
        best = found if len(found.links) < len(case.latest.links) else case.latest
        case.latest = replace(best, kind=WITHDRAWAL, began_s=case.latest.began_s, lost_m3=found.lost_m3)
        usual = case.usual or self.known.noise.tails <= ERRATIC_TAILS
        if not case.reported_s and not usual and case.episodes >= _EPISODES:
            case.first, case.reported_s = case.latest, self.window.steps[-1].block.hours[-1].last_s
            case.comparisons = [compare(self.tracker, track)]

    def _note_frozen(self, hour: Hour) -> None:
        """A frozen sensor takes over the case of any offset that its stuck value had raised."""
        still = {
            case.latest.element: case
            for case in self.cases
            if case.latest.family == FROZEN and not case.ended_s
        }
        for output, case in still.items():
            if not hour.frozen[output] and np.isfinite(hour.values[output]):
                case.ended_s = hour.start_s
        for output in hour.frozen.nonzero()[0].tolist():
            if output in still or self.known.district.output_kind[output] == STORAGE:
                continue
            found = Finding(SENSOR_FAULT, FROZEN, output, hour.last_s)
            case = Case(found, found, hour.last_s)
            for track in self.window.running():
                now, causes = estimate(self.window.belief, track.key), self.window.causes
                if now and causes.family[now.cause] in (OFFSET, GAIN) and causes.element[now.cause] == output:
                    case = case if track.case is None else self.cases[track.case]
            case.latest = found
            if not any(case is other for other in self.cases):
                self.cases.append(case)
