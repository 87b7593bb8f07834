"""After each block, revise the tracks: explain what has changed, and test again what is in doubt."""

from __future__ import annotations

from ...support.durations import DAY_S, HOUR_S
from ..estimation.observer import Observer
from ..model.tracks import Track
from .detection import Onset, detect
from .lifecycle import has_just_dropped
from .operations import as_logged, as_operation
from .proposal import propose
from .repairs import propose_repairs
from .selection import adopt, is_due_a_retest, retest, retest_repair


class Search:
    def __init__(self, observer: Observer) -> None:
        self._observer, self._window, self._state = observer, observer.window, observer.state
        self._tuned = observer.window.parameters.detection

    def explain_changes(self, slow: bool, triggered: bool) -> bool:
        """True if the tracks have changed. Old onsets need `slow`; the last step is tried if `triggered`."""
        for attempt in range(self._tuned.most_changes):
            onset = detect(self._window, slow)
            if triggered and not attempt:
                onset = onset or Onset(len(self._window.steps) - 1, False)
            if (onset is None and not slow) or not self._explain(onset):
                return attempt > 0
        return True

    def try_operations(self) -> None:
        """Test each sudden new event for being an operation instead, a few times as the hours come in."""
        window, ages_h = self._window, self._window.parameters.operations.ages_h
        for track in window.running():
            age_s = window.end_s - track.onset_s
            due = sum(age_s >= hours * HOUR_S for hours in ages_h)
            is_young = age_s <= window.parameters.operations.oldest_days * DAY_S
            if due > track.operation_tests and track.changes[0].abrupt and is_young:
                track.operation_tests, number = due, window.number_at(track.onset_s)
                if track.changes[-1].jump * track.sign > 0 and (
                    better := as_operation(window, self._observer.generator, track, number)
                ):
                    window.tracks[window.tracks.index(track)] = better
                    self._observer.solve_again(number, better)

    def retest_doubts(self) -> None:
        window = self._window
        for key in [track.key for track in reversed(window.running()) if is_due_a_retest(window, track)]:
            retest(window, window.track(key))

    def retest_repairs(self) -> None:
        window = self._window
        for track in window.tracks:
            if has_just_dropped(window, track) and retest_repair(window, track):
                self._observer.solve_again(window.number_at(track.changes[-1].start_s))
                return

    def shut_as_logged(self, number: int) -> None:
        """Follow each pipe that the log has shut just before this step."""
        window, state = self._window, self._state
        last_s, start_s = window.before(number).last_start_s, window.steps[number].block.start_s
        for work in window.interventions:
            for conduit in work.shut if work.ends_between(last_s, start_s) else ():
                if track := as_logged(window, self._observer.generator, conduit, state.next_key, start_s):
                    window.tracks.append(track)
                    state.next_key += 1
                    self._observer.solve_again(number, track)

    def _explain(self, onset: Onset | None) -> bool:
        window, state = self._window, self._state
        proposals = (propose(window, onset, state.next_key) if onset else []) + propose_repairs(window)
        if len(window.running()) >= self._tuned.most_tracks:
            proposals = [proposal for proposal in proposals if proposal.track.key != state.next_key]
        taken = adopt(window, proposals)
        if taken is None:
            return False
        state.next_key = max(state.next_key, taken.track.key + 1)
        abrupt = any(change.abrupt and change.start_s == taken.start_s for change in taken.track.changes)
        if abrupt and window.belief.time_s - taken.start_s < self._tuned.resolved_days * DAY_S:
            state.last_jump_s = taken.start_s
            number = window.number_at(taken.start_s)
            if self._follow_jump(number, taken.track):
                self._follow_jump(number, taken.track)
        return True

    def _follow_jump(self, number: int, track: Track) -> bool:
        """Solve the hours since a sudden change with it included, since a burst is far from linear.

        True if that has moved it to another cause.
        """
        window = self._window
        before = window.belief.estimate(track)
        if before and track.onset_s == window.steps[number].block.start_s:
            track.cause, track.pinned_until_s = before.cause, window.belief.time_s
        self._observer.solve_again(number)
        after = window.belief.estimate(track)
        return bool(before and after and after.cause != before.cause)
