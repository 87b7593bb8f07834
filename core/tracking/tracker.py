"""Follow one district hour by hour."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..durations import DAY_S, HOUR_S
from ..hydraulics.district import OUTSIDE
from ..hydraulics.solver import Unsolvable
from .background import Background
from .belief import Belief
from .bends import bends_of
from .blocks import Block, Scatter, block_of, period_of
from .explain import NOTICE_Z, OLDEST_ONSET_DAYS, SLOW_NOTICE_Z, propose
from .hours import Hour
from .knowledge import LEAK, MOST_SHUT, hour_of_week
from .observer import Expectation, Observation, Observer
from .operations import operation
from .review import adopt, challenge, tidy
from .scan import Shape, scan
from .scatter import after_block, after_hours, after_scan, after_sensors
from .sentinel import Sentinel
from .tracks import Track
from .window import Window, estimate

_STEP_AGES = (2, 1)
_SLOW_SHAPES = ((OLDEST_ONSET_DAYS, True), (12, True), (8, False), (3, False))
"""Days back, and whether it is a ramp."""
_SLOW_SCAN_DAYS = 3
_SCOUT_SHORTFALL = 0.2
"""A scout only resembles the true cause, so it scores a little less."""
_MOST_CHANGES = 3
_LONGEST_UNSOLVED_H = 48
_PROVEN = 25.0
_MOST_TRACKS = 40
_REOBSERVE_DAYS = 2
_TRIAL_AGES_H = (2, 9, 30)
_NOISE_HOURS = 24 * 28
_LINEAR_SHARE, _LINEAR_GROWTH = 0.012, 0.15
"""A leak is solved anew once it has changed by this share of the demand, and by this share of itself."""


@dataclass
class Memory:
    """The tracker's own running state, beside its window and its observer."""

    scatter: Scatter
    next_key: int = 0
    unsolved_run: int = 0
    last_kick_s: int = 0
    last_slow_scan_s: int = 0
    solved: dict[str, list[float]] = field(default_factory=dict)
    """By track: the cause and size with which the observer's anchors were solved."""
    last_z: list[float] = field(default_factory=list)
    distances: list[list[float]] = field(default_factory=list)
    """Squared distance and degrees of freedom of recent hours."""


def _due_a_challenge(track: Track, now_s: int) -> bool:
    """Each time that an unreported track's age has doubled, and at least every few days."""
    wait_s = min(track.challenged_s - track.noticed_s + DAY_S / 2, 4 * DAY_S)
    return track.case is None and track.evidence < _PROVEN and now_s - track.challenged_s >= wait_s


class Tracker:
    def __init__(self, window: Window, observer: Observer, memory: Memory) -> None:
        self.window, self.observer, self.memory = window, observer, memory
        self.background: Background = window.background
        self.known, self.causes = self.background.known, window.causes
        self.pending: list[Observation] = []
        self.pending_hours: list[Hour] = []
        self.unsolved = 0
        """Hours that had readings but no hydraulic solution."""
        self._observer_then: dict[str, Any] = {}
        self._sentinel = Sentinel(self.known, self.causes)
        self._begin_block()

    def catch_up(self, hour: Hour) -> bool:
        """Close a block whose last hour never came, as when the clock jumps or a step is over an hour."""
        overdue = bool(self.pending) and period_of(hour) != period_of(self.pending[0].hour)
        if overdue:
            self._close(0)
        return overdue

    def take(self, hour: Hour) -> bool:
        """Take the next hour. True if the filter moved on, so that there may be something to report."""
        changed = self.hold(hour)
        # Short blocks after a sudden change let its size and place settle within hours.
        fresh = (hour.start_s + HOUR_S - self.memory.last_kick_s) // HOUR_S in (2, 3, 4, 6, 9, 13)
        if not self.pending or not (changed or fresh or period_of(hour, HOUR_S) != period_of(hour)):
            return False
        self._close(changed)
        return True

    @property
    def observer_then(self) -> dict[str, Any]:
        """The observer's state before the pending hours, from which they can be held again."""
        return self._observer_then if self.pending_hours else self.observer.state()

    def hold(self, hour: Hour) -> int:
        """Hold an hour for the next block. Returns how many of the held hours look changed."""
        if not self.pending:
            self.pending_hours, self._observer_then = [], self.observer.state()
        self.pending_hours.append(hour)
        seen = self.observer.observe(hour, self._expectation, self.memory.scatter.extra)
        if seen is None:
            self._note_unsolved(hour)
            return 0
        self.memory.unsolved_run = 0
        self.pending.append(seen)
        profile_m3h = self.known.profile.item(hour_of_week(hour.start_s + hour.utc_offset_s))
        usual_m3h = self.background.usual_m3h(self.window.belief.mean, profile_m3h, period_of(seen.hour))
        return self._sentinel.look(seen, usual_m3h, self.memory.scatter)

    def _note_unsolved(self, hour: Hour) -> None:
        if np.isfinite(hour.values[self.known.district.output_sensor >= 0]).any():
            self.unsolved += 1
            self.memory.unsolved_run += 1
        # What is believed of the events may be the reason, and without readings it could never be put right.
        if self.memory.unsolved_run > _LONGEST_UNSOLVED_H and self.window.running():
            raise Unsolvable("no hour fits the events that are being followed")

    def expectation(self, belief: Belief, days_ahead: float = 0.0, without: int | None = None) -> Expectation:
        return self.background.expectation(belief.mean, self.window.column_sizes(belief, days_ahead, without))

    def _begin_block(self) -> None:
        self._expectation = self.expectation(self.window.belief, 0.5)
        self._sentinel.restart(self.window.steps[-1] if self.window.steps else None)

    def settle(self) -> None:
        """Call after changing the tracks from outside."""
        self._solve_events(False)
        self._begin_block()

    def _close(self, changed: int) -> None:
        window, memory, held = self.window, self.memory, self.pending
        split = len(held) - changed
        for part in filter(None, (held[:split], held[split:])):
            window.append(self._block(part, memory.scatter, window.belief))
        self.pending, self.pending_hours = [], []
        memory.distances += [[seen.distance * seen.hour.share, seen.view.freedom] for seen in held]
        slow = held[-1].hour.start_s - memory.last_slow_scan_s >= _SLOW_SCAN_DAYS * DAY_S
        for attempt in range(_MOST_CHANGES):
            shape = self._suspicion(slow, attempt == 0) or (
                Shape(len(window.steps) - 1, False) if changed else None
            )
            if shape is None or not self._review(shape):
                break
            changed = 0
        self._try_operations()
        now_s = window.steps[-1].block.end_s
        for key in [track.key for track in reversed(window.running()) if _due_a_challenge(track, now_s)]:
            challenge(window, window.track(key))
        memory.scatter = after_block(memory.scatter, window.steps[-1])
        memory.scatter = after_sensors(memory.scatter, self.known, held[:split])
        if slow:
            memory.last_slow_scan_s = held[-1].hour.start_s
            memory.distances = memory.distances[-_NOISE_HOURS:]
            if len(memory.distances) >= 168:
                memory.scatter = after_hours(memory.scatter, *np.transpose(memory.distances))
        self.settle()

    def _block(
        self, seen: list[Observation], scatter: Scatter, belief: Belief, fresh: Track | None = None
    ) -> Block:
        block = block_of(seen, self.known, scatter)
        anchor = min((one.anchor for one in seen), key=lambda anchor: abs(anchor.level - block.level))
        bends = bends_of(self.window, belief, block, anchor, self.memory.solved)
        return replace(block, bends=tuple(bend for bend in bends if not fresh or bend.key != fresh.key))

    def _suspicion(self, slow: bool, learn: bool) -> Shape | None:
        """The shape in which some scout stands out most, if one does."""
        window, count = self.window, len(self.window.steps)
        shapes = [Shape(max(count - age, 0), False) for age in _STEP_AGES]
        if slow:
            now_s = window.steps[-1].block.end_s
            old = [
                Shape(min(window.number_at(now_s - days * DAY_S), count - 1), ramp)
                for days, ramp in _SLOW_SHAPES
            ]
            shapes = sorted([*old, *shapes], key=lambda shape: shape.onset)
        z = scan(window.steps, self.causes, self.causes.scouts, shapes).z
        if slow and learn:
            memory, latest = self.memory, z[shapes.index(old[-1])]
            # A growing leak scores alike from one scan to the next, and must not pass for wander.
            if memory.last_z:
                memory.scatter = after_scan(
                    memory.scatter, self.causes, (latest - memory.last_z) / np.sqrt(2)
                )
            memory.last_z = latest.tolist()
        bars = [NOTICE_Z if count - shape.onset <= max(_STEP_AGES) else SLOW_NOTICE_Z for shape in shapes]
        excess = np.abs(z).max(axis=1) - bars
        near = excess > -_SCOUT_SHORTFALL
        return shapes[int(np.argmax(excess + near * bars))] if near.any() else None

    def _review(self, shape: Shape) -> bool:
        window, memory = self.window, self.memory
        tidy(window)
        proposals = propose(window, shape, memory.next_key)
        if len(window.running()) >= _MOST_TRACKS:
            proposals = [one for one in proposals if one.track.key != memory.next_key]
        taken = adopt(window, proposals)
        if taken is None:
            return False
        memory.next_key = max(memory.next_key, taken.track.key + 1)
        abrupt = any(kick.abrupt and kick.start_s == taken.start_s for kick in taken.track.kicks)
        if abrupt and window.belief.time_s - taken.start_s < _REOBSERVE_DAYS * DAY_S:
            memory.last_kick_s = taken.start_s
            self._reobserve(window.number_at(taken.start_s), taken.track)
        return True

    def _reobserve(self, number: int, track: Track) -> None:
        """Solve the hours since a sudden change again with it included, since a burst is far from linear."""
        for _ in range(2):
            before = estimate(self.window.belief, track.key)
            if before and track.onset_s == self.window.steps[number].block.start_s:
                track.cause, track.held_s = before.cause, self.window.belief.time_s
            self._observe_again(number)
            after = estimate(self.window.belief, track.key)
            if not before or not after or after.cause == before.cause:
                break

    def _try_operations(self) -> None:
        """Test each sudden new event for being an operation instead, a few times as the hours come in."""
        window = self.window
        for track in window.running():
            age_s = window.steps[-1].block.end_s - track.onset_s
            due = sum(age_s >= hours * HOUR_S for hours in _TRIAL_AGES_H)
            if due <= track.trials or not track.kicks[0].abrupt or age_s > 2 * _REOBSERVE_DAYS * DAY_S:
                continue
            track.trials, number = due, window.number_at(track.onset_s)
            if track.kicks[-1].jump * track.sign > 0 and (
                better := operation(window, self.observer, track, number)
            ):
                window.tracks[window.tracks.index(track)] = better
                self._observe_again(number, better)

    def _observe_again(self, number: int, fresh: Track | None = None) -> None:
        """A `fresh` track is one that the filter has not yet run with."""
        window, blocks = self.window, []
        mean = window.before(number).mean  # from before the change could lead it astray
        self._solve_events(True, fresh)
        for step in window.steps[number:]:
            sizes = window.column_sizes(step.belief, without=fresh.key if fresh else None)
            if fresh:
                sizes[self.causes.columns[fresh.cause, 0]] += fresh.kicks[0].jump
            expectation, scatter = self.background.expectation(mean, sizes), step.block.scatter
            seen = [
                one
                for hour in step.block.hours
                if (one := self.observer.observe(hour, expectation, scatter.extra))
            ]
            whole = len(seen) == len(step.block.hours)
            blocks.append(self._block(seen, scatter, step.belief, fresh) if whole else step.block)
        window.replay(number, blocks)

    def _solve_events(self, exactly: bool, fresh: Track | None = None) -> None:
        """Give the observer the leaks and shut pipes, if they have changed by more than it can follow."""
        window, shut = self.window, [OUTSIDE] * MOST_SHUT
        for slot, conduit in (track.shut for track in window.running() if track.shut):
            shut[slot] = conduit
        sizes = window.column_sizes(window.belief, without=fresh.key if fresh else None)[
            self.known.spans[LEAK]
        ]
        allowed = np.maximum(
            _LINEAR_SHARE * self.known.demand_m3h / 2, _LINEAR_GROWTH * np.abs(sizes) * (not exactly)
        )
        changed = shut != self.observer.shut or (np.abs(sizes - self.observer.leaks) > allowed).any()
        if changed and self.observer.assume(sizes, shut):
            solved = {str(t.key): estimate(window.belief, t.key) for t in window.running() if t is not fresh}
            self.memory.solved = {key: [now.cause, now.size] for key, now in solved.items() if now}
