"""Make the filter's blocks, with the hydraulics solved for the events that it believes in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...hydraulics.district import OUTSIDE
from ..model.causes import LEAK, SHUT_SLOTS
from ..model.memory import TrackerState
from ..model.noise import NoiseLevels
from ..model.observation import Block
from ..model.tracks import Track
from ..residuals.blocks import block_of
from ..residuals.generator import HourResidual, ResidualGenerator
from .belief import Belief
from .nonlinear import corrections_for
from .window import Window


class Observer:
    """A `fresh` track is one that the filter has not yet met."""

    def __init__(self, window: Window, generator: ResidualGenerator, state: TrackerState) -> None:
        self.window, self.generator, self.state = window, generator, state

    def append(self, fits: Sequence[HourResidual]) -> None:
        """Step the filter on these hours, as one block."""
        earlier = [step.block for step in self.window.steps]
        self.window.append(self._block(fits, self.state.levels, self.window.belief, earlier))

    def solve_again(self, number: int, fresh: Track | None = None) -> None:
        """Make the blocks from this step anew, and filter them again."""
        window = self.window
        blocks: list[Block] = []
        mean = window.before(number).mean  # from before the change could lead it astray
        self.relinearise(exactly=True, fresh=fresh)
        for step in window.steps[number:]:
            old, sizes = step.block, window.column_sizes(step.belief, without=fresh)
            if fresh:
                sizes[window.causes.columns[fresh.cause, 0]] += fresh.changes[0].jump
            expectation = window.nuisance.expectation(mean, sizes, old.by_day)
            fits = self.generator.residuals(old.hours, expectation, old.levels.extra_variance)
            solved = len(fits) == len(old.hours)
            blocks.append(self._block(fits, old.levels, step.belief, blocks, fresh) if solved else old)
        window.replay(number, blocks)

    def relinearise(self, exactly: bool = False, fresh: Track | None = None) -> None:
        """Give the generator the leaks and shut pipes, if they have changed by more than it can follow."""
        window, tuned, shut = self.window, self.window.parameters.residuals, [OUTSIDE] * SHUT_SLOTS
        for slot, conduit in (track.shut for track in window.running() if track.shut):
            shut[slot] = conduit
        sizes = window.column_sizes(window.belief, without=fresh)[window.model.spans[LEAK]]
        least_m3h = tuned.linear_demand_share * window.model.demand_m3h / 2  # at each of a pipe's two ends
        allowed = np.maximum(least_m3h, tuned.linear_leak_share * np.abs(sizes) * (not exactly))
        changed = shut != self.generator.shut or (np.abs(sizes - self.generator.leaks) > allowed).any()
        if changed and self.generator.assume(sizes, shut):
            self.state.linearised_at = {
                str(track.key): [estimate.cause, estimate.size]
                for track, estimate in window.estimates()
                if track is not fresh
            }

    def pin(self, track: Track, cause: int) -> None:
        """Filter a track again with this for its only candidate. Its misfit goes to the nuisance states."""
        window, position = self.window, np.flatnonzero(track.candidates == cause)
        like = window.similarity(track.cause, [cause])[1] * track.scales[track.candidates == track.cause]
        track.scales, track.penalties = track.scales[position] if len(position) else like, np.zeros(1)
        track.cause, track.candidates = cause, np.array([cause])
        number = window.number_at(track.onset_s)
        window.replay(number)
        self.solve_again(number)

    def _block(
        self,
        fits: Sequence[HourResidual],
        levels: NoiseLevels,
        belief: Belief,
        earlier: Sequence[Block],
        fresh: Track | None = None,
    ) -> Block:
        block = block_of(fits, self.window.model, levels)
        point = min((fit.point for fit in fits), key=lambda at: abs(at.demand_level - block.demand_level))
        tracks = [track for track in self.window.running() if track is not fresh]
        corrections = corrections_for(
            self.window, tracks, belief, block, earlier, point, self.state.linearised_at
        )
        return replace(block, corrections=tuple(corrections))
