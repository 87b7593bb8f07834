"""The filter's last weeks, kept so that it can be run again when an event turns out to have begun earlier."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from ...support.durations import DAY_S
from ..filter.kalman import Transition, Update, add_process_noise, observe_zero
from ..model.causes import LEAK, Causes
from ..model.interventions import Intervention
from ..model.nuisance import NuisanceStates
from ..model.observation import Block, candidate_codes
from ..model.tracks import RATE, SIZE, Track
from .belief import Belief, Estimate
from .step import Step, advance


class Window:
    """`steps` is always what the blocks give when run from `base` with `tracks`, so only those are saved."""

    def __init__(
        self,
        nuisance: NuisanceStates,
        causes: Causes,
        base: Belief,
        tracks: list[Track],
        interventions: Sequence[Intervention] = (),
    ) -> None:
        self.nuisance, self.causes, self.base, self.tracks = nuisance, causes, base, tracks
        self.model, self.parameters = nuisance.model, nuisance.model.parameters
        self.interventions = interventions
        self.steps: list[Step] = []
        self._representatives: WeakKeyDictionary[Block, np.ndarray] = WeakKeyDictionary()

    @property
    def belief(self) -> Belief:
        return self.before(len(self.steps))

    @property
    def start_s(self) -> int:
        return self.steps[0].block.start_s

    @property
    def end_s(self) -> int:
        return self.steps[-1].block.end_s

    def before(self, number: int) -> Belief:
        return self.steps[number - 1].belief if number else self.base

    def number_at(self, time_s: float) -> int:
        """The first step that starts at or after this time."""
        number = len(self.steps)
        while number and self.steps[number - 1].block.start_s >= time_s:
            number -= 1
        return number

    def track(self, key: int) -> Track:
        return next(track for track in self.tracks if track.key == key)

    def running(self) -> list[Track]:
        return [track for track in self.tracks if track.dropped_s is None]

    def estimates(self) -> list[tuple[Track, Estimate]]:
        """Of the running tracks that the filter has taken in."""
        return [(track, estimate) for track in self.running() if (estimate := self.belief.estimate(track))]

    def append(self, block: Block) -> None:
        start_s = block.start_s
        running = [t for t in self.tracks if t.onset_s <= start_s < (t.dropped_s or start_s + 1)]
        belief = self.belief
        for track in self.tracks:
            if track.dropped_s and track.dropped_s <= start_s and belief.index(track) is not None:
                belief = self._without_water(belief, track)
        for work in self.interventions:
            if work.ends_between(belief.last_start_s, start_s):
                belief = replace(belief, covariance=belief.covariance.copy())
                add_process_noise(belief.covariance, self.nuisance.noise_from_work(work))
        self.steps.append(advance(self.nuisance, self.causes, belief, block, running))

    def _without_water(self, belief: Belief, track: Track) -> Belief:
        """What seems to be left of an ended leak is what the nuisance states took of it, or lent it."""
        if track.peak <= 0 or self.causes.family[track.cause] != LEAK:
            return belief
        state = range(len(belief.mean))[belief.states(SIZE)][belief.keys.tolist().index(track.key)]
        variance = (self.parameters.tracks.left_over_share * belief.mean[state]) ** 2 + 1e-18
        mean, covariance = observe_zero(belief.mean, belief.covariance, state, variance)
        return replace(belief, mean=mean, covariance=covariance)

    def replay(self, number: int, blocks: Sequence[Block] | None = None) -> None:
        """Run again from this step, on other blocks if given."""
        blocks = [step.block for step in self.steps[number:]] if blocks is None else blocks
        del self.steps[number:]
        for block in blocks:
            self.append(block)

    def representative_signatures(self, block: Block) -> np.ndarray:
        """Rows × representative causes."""
        if block not in self._representatives:
            signatures = self.causes.signatures(block.sensitivity, self.causes.representatives)
            self._representatives[block] = np.ascontiguousarray(signatures)
        return self._representatives[block]

    def as_now_believed(self, number: int) -> list[tuple[Transition, Update]]:
        """The filter from this step, without the misfit of the causes that its tracks have since left."""
        leading = candidate_codes(self.belief.keys, self.belief.cause[self.belief.leading])
        return [(step.transition, step.update_with(leading)) for step in self.steps[number:]]

    def log_evidence(self) -> float:
        return sum(step.update.log_likelihood for step in self.steps) + self.belief.log_evidence(self.causes)

    def similarity(self, cause: int, others: list[int]) -> tuple[np.ndarray, np.ndarray]:
        """The cosine between a cause's signature and each other's, and the size of each that mimics a 1."""
        chosen = np.array([cause, *others], dtype=int)
        recent = [self.causes.signatures(step.block.sensitivity, chosen) for step in self.steps[-2:]]
        signatures = np.concatenate(recent, dtype=float)
        norms = np.linalg.norm(signatures, axis=0) + 1e-12
        cosines = signatures[:, 0] @ signatures[:, 1:] / (norms[0] * norms[1:])
        return cosines, cosines * norms[0] / norms[1:]

    def trim(self) -> None:
        """Let old steps go, and the tracks that ended before those that remain."""
        fewest, most = self.parameters.detection.window_steps
        oldest_s = self.end_s - self.parameters.detection.window_days * DAY_S
        while len(self.steps) > most or (len(self.steps) > fewest and self.start_s < oldest_s):
            step = self.steps.pop(0)
            self.base = step.belief
            sizes = self.base.sizes
            for track in self.tracks:
                if track.key in sizes:
                    track.earlier_sizes.append([step.block.start_s, step.block.end_s, sizes[track.key]])
        self.tracks = [track for track in self.tracks if (track.dropped_s or self.start_s) >= self.start_s]

    def history(self, track: Track, since_s: float = -np.inf) -> np.ndarray:
        """Rows of start, end and size in the filter's units, for the track's blocks from about `since_s`."""
        rows = track.earlier_sizes[max(bisect_left(track.earlier_sizes, [since_s]) - 1, 0) :]
        first = self.number_at(since_s) - 1 if since_s > track.onset_s else self.number_at(track.onset_s)
        for step in self.steps[max(first, 0) :]:
            if (size := step.belief.sizes.get(track.key)) is not None:
                rows.append([step.block.start_s, step.block.end_s, size])
        return np.array(rows, dtype=float).reshape(-1, 3)

    def column_sizes(
        self, belief: Belief, days_ahead: float = 0.0, without: Track | None = None
    ) -> np.ndarray:
        """The running tracks as sizes of the columns of a sensitivity matrix."""
        left_out = [track.key for track in self.tracks if track.dropped_s and belief is self.belief]
        left_out += [without.key] if without else []
        sizes = belief.mean[belief.states(SIZE)] + days_ahead * belief.mean[belief.states(RATE)]
        sizes *= belief.scale[belief.leading]
        sizes *= [key not in left_out for key in belief.keys.tolist()]
        columns = self.causes.columns[belief.cause[belief.leading]]
        return np.bincount(columns.ravel(), np.repeat(sizes / 2, 2), self.model.column_count)
