"""The filter's last weeks, kept so that it can be run again when an event turns out to have begun earlier."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..durations import DAY_S
from .background import Background
from .belief import RATE, SIZE, SLOTS, Belief
from .blocks import Block
from .kalman import Step, advance
from .knowledge import Causes
from .tracks import Track

WINDOW_DAYS, _MOST_STEPS = 35, 130


@dataclass(frozen=True)
class Estimate:
    """A track at one moment, in the units of its leading cause."""

    cause: int
    scale: float
    size: float
    deviation: float
    rate: float

    @property
    def z(self) -> float:
        return abs(self.size) / self.deviation


def estimate(belief: Belief, key: int) -> Estimate | None:
    position = belief.position(key)
    if position is None:
        return None
    slot, rival = len(belief.mean) - SLOTS * (len(belief.keys) - position), belief.leading[position]
    scale = belief.scale.item(rival)
    deviation = abs(scale) * max(belief.covariance.item(slot + SIZE, slot + SIZE), 1e-18) ** 0.5
    size, rate = scale * belief.mean.item(slot + SIZE), scale * belief.mean.item(slot + RATE)
    return Estimate(belief.cause.item(rival), scale, size, deviation, rate)


class Window:
    """`steps` is always what the blocks give when run from `base` with `tracks`, so only those are saved."""

    def __init__(self, background: Background, causes: Causes, base: Belief, tracks: list[Track]) -> None:
        self.background, self.causes, self.base, self.tracks = background, causes, base, tracks
        self.steps: list[Step] = []

    @property
    def belief(self) -> Belief:
        return self.before(len(self.steps))

    def before(self, number: int) -> Belief:
        return self.steps[number - 1].belief if number else self.base

    def number_at(self, time_s: float) -> int:
        """The first step that starts at or after this time."""
        return bisect_left([step.block.start_s for step in self.steps], time_s)

    def track(self, key: int) -> Track:
        return next(track for track in self.tracks if track.key == key)

    def running(self) -> list[Track]:
        return [track for track in self.tracks if track.dropped_s is None]

    def append(self, block: Block) -> None:
        start_s = block.start_s
        running = [t for t in self.tracks if t.onset_s <= start_s < (t.dropped_s or start_s + 1)]
        self.steps.append(advance(self.background, self.causes, self.belief, block, running))

    def replay(self, number: int, blocks: Sequence[Block] | None = None) -> None:
        """Run again from this step, on other blocks if given."""
        blocks = [step.block for step in self.steps[number:]] if blocks is None else blocks
        del self.steps[number:]
        for block in blocks:
            self.append(block)

    def take_best(self, accounts: Sequence[tuple[list[Track], int, float]]) -> tuple[int | None, float]:
        """Try each account: its tracks, the time from which they differ, and its log odds beforehand.

        Keeps the best if it beats the present one. Returns its position or None, and its lead in log odds.
        """
        tracks, steps, present = self.tracks, self.steps, self._evidence()
        best, chosen = (-np.inf, tracks, steps), None
        for position, (self.tracks, start_s, log_odds) in enumerate(accounts):
            self.steps = list(steps)
            self.replay(self.number_at(start_s))
            if (lead := self._evidence() + log_odds - present) > best[0]:
                best, chosen = (lead, self.tracks, self.steps), position
        self.tracks, self.steps = best[1:] if best[0] > 0 else (tracks, steps)
        return chosen if best[0] > 0 else None, best[0]

    def _evidence(self) -> float:
        return sum(step.log_likelihood for step in self.steps) + self.belief.placed(self.causes)

    def likeness(self, cause: int, others: list[int]) -> tuple[np.ndarray, np.ndarray]:
        """The cosine between a cause's effect and each other's, and the size of each that mimics a 1."""
        chosen = np.array([cause, *others], dtype=int)
        recent = [self.causes.effects(step.block.effects, chosen) for step in self.steps[-2:]]
        effects = np.concatenate(recent, dtype=float)
        norms = np.linalg.norm(effects, axis=0) + 1e-12
        cosines = effects[:, 0] @ effects[:, 1:] / (norms[0] * norms[1:])
        return cosines, cosines * norms[0] / norms[1:]

    def trim(self) -> None:
        """Let old steps go, and the tracks that ended before those that remain."""
        oldest_s = self.steps[-1].block.end_s - WINDOW_DAYS * DAY_S
        while len(self.steps) > _MOST_STEPS or (
            len(self.steps) > 8 and self.steps[0].block.start_s < oldest_s
        ):
            step = self.steps.pop(0)
            self.base = step.belief
            sizes = dict(zip(step.belief.keys.tolist(), step.belief.mean[step.belief.slots(SIZE)].tolist()))
            for track in self.tracks:
                if track.key in sizes:
                    track.passed.append([step.block.start_s, step.block.end_s, sizes[track.key]])
        first_s = self.steps[0].block.start_s
        self.tracks = [track for track in self.tracks if (track.dropped_s or first_s) >= first_s]

    def history(self, track: Track, since_s: float = -np.inf) -> np.ndarray:
        """Rows of start, end and size in the filter's units, for the track's blocks from about `since_s`."""
        rows = track.passed[max(bisect_left(track.passed, [since_s]) - 1, 0) :]
        for step in self.steps[max(self.number_at(track.onset_s), self.number_at(since_s) - 1) :]:
            keys = step.belief.keys.tolist()
            if track.key in keys:
                size = step.belief.mean[self.background.size + SLOTS * keys.index(track.key)]
                rows.append([step.block.start_s, step.block.end_s, size])
        return np.array(rows, dtype=float).reshape(-1, 3)

    def column_sizes(self, belief: Belief, days_ahead: float = 0.0, without: int | None = None) -> np.ndarray:
        """The running tracks as sizes of the columns in a table of effects."""
        dropped = [track.key for track in self.tracks if track.dropped_s and belief is self.belief]
        slots = belief.slots(SIZE)
        sizes = (belief.mean[slots] + days_ahead * belief.mean[slots + RATE]) * belief.scale[belief.leading]
        sizes *= [key != without and key not in dropped for key in belief.keys.tolist()]
        columns = self.causes.columns[belief.cause[belief.leading]]
        return np.bincount(columns.ravel(), np.repeat(sizes / 2, 2), self.background.known.column_count)
