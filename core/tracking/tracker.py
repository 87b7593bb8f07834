"""Follow one district hour by hour."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from .background import Background
from .blocks import Block, Scatter, block_of, period_of
from .explain import NOTICE_Z, OLDEST_ONSET_DAYS, SLOW_NOTICE_Z, propose
from .hours import Hour
from .kalman import Belief
from .knowledge import DAY_S, HOUR_S, LEAK, hour_of_week
from .observer import Expectation, Observation, Observer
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
_MOST_CHANGES = 3
_PROVEN = 25.0
_MOST_TRACKS = 40
_REOBSERVE_DAYS = 2
_NOISE_HOURS = 24 * 28
_LINEAR_SHARE, _LINEAR_GROWTH = 0.012, 0.15
"""A leak is solved anew once it has changed by this share of the demand, and by this share of itself."""


@dataclass
class Memory:
    """The tracker's own running state, beside its window and its observer."""

    scatter: Scatter
    next_key: int = 0
    last_kick_s: int = 0
    last_slow_scan_s: int = 0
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
        self._observer_then: dict[str, Any] = {}
        self._sentinel = Sentinel(self.known, self.causes)
        self._begin_block()

    def take(self, hour: Hour) -> bool:
        """Take the next hour. True if the filter moved on, so that there may be something to report."""
        if self.pending and period_of(hour) != period_of(self.pending[0].hour):
            self._close(0)  # only after a jump of the clock, or with steps of over an hour
        changed = self.hold(hour)
        following = replace(hour, start_s=hour.start_s + HOUR_S)
        # Short blocks after a sudden change let its size and place settle within hours.
        fresh = (following.start_s - self.memory.last_kick_s) // HOUR_S in (2, 3, 4, 6, 9, 13)
        if not self.pending or not (changed or fresh or period_of(following) != period_of(hour)):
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
            return 0
        self.pending.append(seen)
        profile_m3h = self.known.profile[hour_of_week(seen.hour.start_s + seen.hour.utc_offset_s)]
        usual_m3h = self.background.usual_m3h(self.window.belief.mean, profile_m3h, period_of(seen.hour))
        return self._sentinel.look(seen, usual_m3h, self.memory.scatter)

    def expectation(self, belief: Belief, days_ahead: float = 0.0, without: int | None = None) -> Expectation:
        return self.background.expectation(belief.mean, self.window.column_sizes(belief, days_ahead, without))

    def _begin_block(self) -> None:
        self._expectation = self.expectation(self.window.belief, 0.5)
        self._sentinel.restart(self.window.steps[-1] if self.window.steps else None)

    def settle(self) -> None:
        """Call after changing the tracks from outside."""
        self._solve_leaks(False)
        self._begin_block()

    def _close(self, changed: int) -> None:
        window, memory, held = self.window, self.memory, self.pending
        split = len(held) - changed
        for part in filter(None, (held[:split], held[split:])):
            window.append(block_of(part, self.known, memory.scatter))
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

    def _suspicion(self, slow: bool, learn: bool) -> Shape | None:
        """The shape in which some scout stands out most, if one does."""
        window, count = self.window, len(self.window.steps)
        shapes = [Shape(max(count - age, 0), False) for age in _STEP_AGES]
        if slow:
            now_s = window.steps[-1].block.end_s
            old = [Shape(min(window.number_at(now_s - days * DAY_S), count - 1), ramp) for days, ramp in _SLOW_SHAPES]
            shapes = sorted([*old, *shapes], key=lambda shape: shape.onset)
        z = scan(window.steps, self.causes, self.causes.scouts, shapes).z
        if slow and learn:
            memory, latest = self.memory, z[shapes.index(old[-1])]
            # A growing leak scores alike from one scan to the next, and must not pass for wander.
            if memory.last_z:
                memory.scatter = after_scan(memory.scatter, self.causes, (latest - memory.last_z) / np.sqrt(2))
            memory.last_z = latest.tolist()
        bars = [NOTICE_Z if count - shape.onset <= max(_STEP_AGES) else SLOW_NOTICE_Z for shape in shapes]
        excess = np.abs(z).max(axis=1) - bars
        return shapes[int(np.argmax(excess + np.where(excess > -0.2, bars, 0.0)))] if excess.max() > -0.2 else None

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
        window = self.window
        for _ in range(2):
            before = estimate(window.belief, track.key)
            self._solve_leaks(True)
            blocks: list[Block] = []
            for step in window.steps[number:]:
                expectation, extra = self.expectation(step.belief), step.block.scatter.extra
                seen = [
                    one
                    for hour in step.block.hours
                    if (one := self.observer.observe(hour, expectation, extra))
                ]
                whole = len(seen) == len(step.block.hours)
                blocks.append(block_of(seen, self.known, step.block.scatter) if whole else step.block)
            if before and track.onset_s == blocks[0].start_s:
                track.cause = before.cause
            window.replay(number, blocks)
            after = estimate(window.belief, track.key)
            if not before or not after or after.cause == before.cause:
                break

    def _solve_leaks(self, exactly: bool) -> None:
        window = self.window
        sizes = window.column_sizes(window.belief)[self.known.spans[LEAK]]
        least_m3h = _LINEAR_SHARE * self.known.demand_m3h
        change = np.abs(sizes - self.observer.leaks)
        allowed = np.maximum(least_m3h / 2, 0.0 if exactly else _LINEAR_GROWTH * np.abs(sizes))
        if (change > allowed).any():
            self.observer.assume(sizes)
