"""Decide when a track is reported, when it has ended, and when it is one more episode of an old case."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..detection.events import BURST, LEAK_KINDS, SENSOR_FAULT, UNKNOWN, WITHDRAWAL
from ..hydraulics.district import FLOW, STORAGE
from ..network.distances import pipe_distances_m
from ..network.model import Network
from .cases import FROZEN, Case, Finding, finding, moment_of
from .comparison import compare
from .echoes import echoes
from .hours import Hour
from .knowledge import CLOSURE, DAY_S, GAIN, HOUR_S, LEAK, OFFSET, SHUT
from .review import challenge
from .tracker import Tracker
from .tracks import Track
from .window import Estimate, estimate

_REPORT_Z, _SURE = 6.0, 0.9
_LEAST_LEAK_SHARE, _LEAST_HEAD_M, _LEAST_METER_ERROR = 0.01, 0.05, 0.03
_NEAR_M, _WAIT_M3, _WAIT_DAYS = 200.0, 1000.0, 28
"""A leak waits until it is placed this closely, unless the wait has cost this much water or time."""
_STEADY_A_DAY = 0.02
_SETTLING_S, _SETTLED_CHANGE = 10 * DAY_S, 0.05
_BURST_WAIT_S = 3 * HOUR_S
_SHORT_S, _LONGEST_PATIENCE_S, _ERRATIC_PATIENCE_S = DAY_S, 36 * HOUR_S, 24 * HOUR_S
_ERRATIC_TAILS = 4.0
_EPISODES, _EPISODE_GAP_S = 3, 30 * DAY_S
_SAME_PLACE_M = 300.0
_POOR_FIT = 4.0
_REAL = 7.0
"""Log odds that a track must have against every other account."""


class Reporter:
    def __init__(self, network: Network, tracker: Tracker, cases: list[Case]) -> None:
        self.network, self.tracker, self.cases = network, tracker, cases
        self.window, self.known = tracker.window, tracker.known

    def take(self, hour: Hour) -> None:
        self._note_frozen(hour)
        if self.tracker.take(hour):
            before = [track.key for track in self.window.running()]
            for key in before:
                if any(track.key == key for track in self.window.tracks):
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
        if found.kind == UNKNOWN or (found.family == LEAK != case.first.family):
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
        settled = self.window.steps[-1].block.start_s > track.kicks[-1].start_s
        stopped = size < 0.25 * track.peak and deviation < 0.35 * track.peak
        faded = track.case is None and size < deviation and hour.start_s - track.noticed_s > DAY_S
        causes = self.window.causes
        if causes.family[now.cause] in (OFFSET, GAIN) and hour.frozen[causes.element[now.cause]]:
            track.dropped_s = self.window.steps[-1].block.end_s
        elif settled and (stopped or faded):
            self._end(track)
        elif track.case is None or (causes.family[now.cause] == LEAK and not self._is_leak_case(track)):
            self._report_if_ready(track, now, hour)
        else:
            case = self.cases[track.case]
            in_window = track.onset_s > self.window.steps[0].block.start_s
            if len(case.comparisons) == 1 and hour.last_s - case.reported_s > DAY_S and in_window:
                case.comparisons.append(compare(self.tracker, track, track.onset_s))
        if not track.settled_s and causes.family[now.cause] == LEAK and self._has_settled(track, now):
            track.settled_s = self.window.steps[-1].block.end_s

    def _is_leak_case(self, track: Track) -> bool:
        return track.case is not None and self.cases[track.case].first.family == LEAK

    def _has_settled(self, track: Track, now: Estimate) -> bool:
        history = self.window.history(track)
        since_s = history[-1, 1] - _SETTLING_S
        waiting = track.case is None and since_s - track.noticed_s < _WAIT_DAYS * DAY_S
        if waiting or track.kicks[-1].start_s > since_s:
            return False
        recent = history[history[:, 0] >= since_s]
        if len(recent) < 8:
            return False
        change = np.polyfit(recent[:, 0] - since_s, recent[:, 2], 1)[0] * _SETTLING_S * now.scale
        well_known = now.deviation < 2 * _SETTLED_CHANGE * now.size or track.case is None
        return bool(change < _SETTLED_CHANGE * abs(now.size) and well_known)

    def _report_if_ready(self, track: Track, now: Estimate, hour: Hour) -> None:
        """A track that was reported as something else, and turns out to be a leak, is reported anew."""
        if not self._is_ready(track, now, hour):
            return
        if track.case is None and not (challenge(self.window, track) and track.evidence > _REAL):
            return
        found = finding(self.network, self.window, track)
        if track.case is not None:
            if found.kind not in LEAK_KINDS:
                return
            self.cases[track.case].ended_s = hour.last_s
        self._report(track, found, hour)

    def _is_ready(self, track: Track, now: Estimate, hour: Hour) -> bool:
        age_s, waited_s = hour.start_s + HOUR_S - track.onset_s, hour.start_s + HOUR_S - track.noticed_s
        if track.onset_s < self.window.steps[0].block.start_s:  # too old to be challenged again
            track.evidence = max(track.evidence, now.z**2 / 2)
        significant = now.z >= _REPORT_Z or (track.evidence > _REAL and now.z >= _REPORT_Z / 2)
        if (
            not significant
            or age_s < 2 * HOUR_S
            or not self._is_notable(now)
            or self._is_in_doubt(track, now)
        ):
            return False
        found = finding(self.network, self.window, track)
        patience_s = self._patience_s(found)
        if found.kind == UNKNOWN or age_s < patience_s or waited_s < patience_s / 2:
            return False
        overdue = waited_s > _WAIT_DAYS * DAY_S
        if found.kind not in LEAK_KINDS:
            return (found.certainty > _SURE or overdue) and age_s >= 6 * HOUR_S
        # Once a leak has stopped growing, more days place it little better.
        steady = (
            abs(now.rate) < _STEADY_A_DAY * now.size and waited_s > (1 if found.kind == BURST else 4) * DAY_S
        )
        overdue |= steady or found.lost_m3 > _WAIT_M3
        if found.certainty < (0.6 if overdue else _SURE):
            return False
        distances_m = pipe_distances_m(self.network, found.links[0])[found.links]
        placed = found.probabilities[distances_m <= _NEAR_M].sum() >= 0.85
        hurried = found.kind == BURST and now.z > 2 * _REPORT_Z and age_s >= _BURST_WAIT_S
        return bool(placed or overdue or hurried)

    def _is_in_doubt(self, track: Track, now: Estimate) -> bool:
        """The readings are not yet understood, the draw is dying away, or it may echo a larger event."""
        window = self.window
        last = window.steps[-1]
        if last.innovation @ last.innovation > _POOR_FIT * (last.block.freedom + 3):
            return True
        if now.size / now.scale * track.sign < 0.6 * track.peak:
            return True
        return any(echoes(window, track, now, other) for other in window.tracks if other is not track)

    def _is_notable(self, now: Estimate) -> bool:
        causes = self.window.causes
        family, element = causes.family[now.cause], causes.element[now.cause]
        if family == LEAK:
            return now.size > _LEAST_LEAK_SHARE * self.known.demand_m3h
        if family == GAIN:
            return abs(now.size) > _LEAST_METER_ERROR
        if family == OFFSET and self.known.district.output_kind[element] == FLOW:
            return abs(now.size) > _LEAST_METER_ERROR * self.known.typical[element]
        return now.z > 1.5 * _REPORT_Z if family in (CLOSURE, SHUT) else abs(now.size) > _LEAST_HEAD_M

    def _patience_s(self, found: Finding) -> float:
        """Where short draws have been seen, a new one must outlast them before it counts as a leak."""
        longest_s = [case.longest_s for case in self.cases if case.usual or self._is_episode_of(case, found)]
        erratic = self.tracker.memory.scatter.tails <= _ERRATIC_TAILS >= self.known.noise.tails
        return min(max(2.5 * max(longest_s, default=0), erratic * _ERRATIC_PATIENCE_S), _LONGEST_PATIENCE_S)

    def _is_episode_of(self, case: Case, found: Finding) -> bool:
        if not (
            case.longest_s
            and len(found.links)
            and (case.usual or found.began_s - case.ended_s < _EPISODE_GAP_S)
        ):
            return False
        return self._is_at(case, found)

    def _is_at(self, case: Case, found: Finding) -> bool:
        if not (len(found.links) and len(case.latest.links)):
            return False
        shared = np.isin(found.links, case.latest.links)
        near_m = pipe_distances_m(self.network, found.links[0])[case.latest.links[0]]
        return bool(near_m <= _SAME_PLACE_M or found.probabilities[shared].sum() > 0.3)

    def _report(self, track: Track, found: Finding, hour: Hour) -> None:
        for number, case in enumerate(self.cases):
            if case.faded and track.onset_s - case.ended_s < _SETTLING_S and self._is_at(case, found):
                track.case, case.ended_s, case.faded = number, 0, False
                case.earlier_m3 += case.latest.lost_m3
                return
        track.case = len(self.cases)
        comparisons = [compare(self.tracker, track, track.onset_s)]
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
        case = next((case for case in reversed(self.cases) if self._is_episode_of(case, found)), None)
        if case is None:
            case = Case(found, found, episodes=0)
            self.cases.append(case)
        else:
            case.earlier_m3 += case.latest.lost_m3
        case.episodes, case.ended_s = case.episodes + 1, ended_s
        case.longest_s = max(case.longest_s, ended_s - found.began_s, HOUR_S)
        best = found if len(found.links) < len(case.latest.links) else case.latest
        case.latest = replace(best, kind=WITHDRAWAL, began_s=case.latest.began_s, lost_m3=found.lost_m3)
        usual = case.usual or self.known.noise.tails <= _ERRATIC_TAILS
        if not case.reported_s and not usual and case.episodes >= _EPISODES:
            case.first, case.reported_s = case.latest, self.window.steps[-1].block.hours[-1].last_s
            case.comparisons = [compare(self.tracker, track, track.onset_s)]

    def _note_frozen(self, hour: Hour) -> None:
        """A frozen sensor takes over the case of any offset that its stuck value had raised."""
        kinds = self.known.district.output_kind
        still = {
            case.latest.element: case
            for case in self.cases
            if case.latest.family == FROZEN and not case.ended_s
        }
        for output, case in still.items():
            if not hour.frozen[output] and np.isfinite(hour.values[output]):
                case.ended_s = hour.start_s
        for output in np.flatnonzero(hour.frozen & (kinds != STORAGE)).tolist():
            if output in still:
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
