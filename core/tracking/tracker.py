"""Follow one district: hold hours, close them into a block, step the filter, and revise the tracks.

It knows nothing of reports, so its estimates are the same at any threshold.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..hydraulics.solver import Unsolvable
from ..support.durations import DAY_S, HOUR_S, NIGHT_HOURS
from ..support.messages import Message
from .estimation.adaptation import adapt_block_noise, adapt_hourly_noise, adapt_sensor_noise, adapt_trigger
from .estimation.drift import learn_drift
from .estimation.observer import Observer
from .estimation.window import Window
from .hypotheses import lifecycle
from .hypotheses.search import Search
from .hypotheses.trigger import HourlyTrigger
from .model.interventions import Intervention, return_of, undisturbed
from .model.memory import TrackerState
from .model.observation import OPEN_AIR, Hour
from .model.tracks import Track
from .residuals.generator import GeneratorState, HourResidual, ResidualGenerator
from .residuals.profiles import adapt_profiles, with_draw

_HALF_A_BLOCK_DAYS = 0.5


@dataclass(frozen=True)
class Revision:
    """The tracks have been revised, after a block or else by logged `work`."""

    ended: Sequence[Track]
    work: Intervention | None = None


class Tracker:
    def __init__(self, window: Window, generator: ResidualGenerator, state: TrackerState) -> None:
        self.window, self.generator, self.state = window, generator, state
        self.model, self.parameters, self.nuisance = window.model, window.parameters, window.nuisance
        self.held_hours: list[Hour] = []
        self.unsolved = 0  # hours that had readings but no hydraulic solution
        self._held: list[HourResidual] = []
        self._before_held = generator.state()
        self._observer = Observer(window, generator, state)
        self._search, self._trigger = Search(self._observer), HourlyTrigger(self.model, window.causes)
        self._trigger.restart(window.steps[-1] if window.steps else None)

    def take(self, hour: Hour) -> Iterator[Revision]:
        """Take the next hour. At each revision the window still holds the tracks that have just ended."""
        self._note_returns(hour)
        if self._is_overdue(hour):
            yield from self._close_block(0, hour)
        for work in self.window.interventions:
            if work.ends_between(self.window.belief.last_start_s, hour.start_s):
                yield from self._end_what_work_undid(work)
        if not (usable := undisturbed(hour, self.window.interventions)):
            return
        changed = self.hold(usable)
        since_jump_h = (hour.start_s + HOUR_S - self.state.last_jump_s) // HOUR_S
        due = since_jump_h in self.parameters.detection.short_blocks_h or hour.is_last
        if self._held and (changed or due):
            yield from self._close_block(changed, hour)

    def hold(self, hour: Hour) -> int:
        """Hold an hour for the next block. Returns how many of the held hours look changed."""
        if not self._held:
            self.held_hours, self._before_held = [], self.generator.state()
            sizes = self.window.column_sizes(self.window.belief, _HALF_A_BLOCK_DAYS)
            self._expectation = self.nuisance.expectation(self.window.belief.mean, sizes, hour.by_day)
            profile_m3h = self.generator.profiles.profile_m3h
            self._usual_m3h = self.nuisance.usual_m3h(self.window.belief.mean, profile_m3h, hour.period())
        self.held_hours.append(hour)
        fit = self.generator.residual(hour, self._expectation, self.state.levels.extra_variance)
        if fit is None:
            self._note_unsolved(hour)
            return 0
        self.state.unsolved_run = 0
        self._held.append(fit)
        return self._trigger.changed_hours(fit, self._usual_m3h.item(hour.of_week), self.state.levels)

    @property
    def generator_before_held(self) -> GeneratorState:
        """From this state the held hours can be held again."""
        return self._before_held if self.held_hours else self.generator.state()

    def pin(self, track: Track, cause: int) -> None:
        """Follow a track at the cause that a crew has found."""
        self._observer.pin(track, cause)
        self._begin_block()

    def _note_returns(self, hour: Hour) -> None:
        """A logger that is new or back has its level learned afresh, while the others keep watch."""
        state, tuned, read = self.state, self.parameters.nuisance, np.isfinite(hour.values)
        last_read_s = np.array(state.last_read_s or self.window.belief.time_s * (self.model.coverage > 0))
        outage_s = hour.start_s - HOUR_S - last_read_s.max()
        if read.any() and 0 < outage_s < tuned.outage_days * DAY_S:
            last_read_s[last_read_s > 0] += outage_s
        away = hour.start_s - last_read_s > tuned.handled_after_days * DAY_S
        back = np.flatnonzero(read & away & self.model.is_logger)
        last_read_s[read], last_read_s[hour.outages == OPEN_AIR] = hour.start_s, 0
        state.last_read_s = last_read_s.tolist()
        if len(back):
            oldest_s = self.window.base.last_start_s
            state.returns = [row for row in state.returns if row[0] > oldest_s]
            state.returns.append([hour.start_s, *back.tolist()])
            self.window.interventions = [*self.window.interventions, return_of(state.returns[-1])]
            extra_variance = state.levels.extra_variance.copy()
            extra_variance[back] = tuned.new_sensor_m**2
            state.levels = replace(state.levels, extra_variance=extra_variance)

    def _note_unsolved(self, hour: Hour) -> None:
        if np.isfinite(hour.values[self.model.district.output_sensor >= 0]).any():
            self.unsolved += 1
            self.state.unsolved_run += 1
        # What is believed of the events may be the reason, and without readings it could never be put right.
        if self.state.unsolved_run > self.parameters.residuals.longest_unsolved_h and self.window.running():
            raise Unsolvable(Message("no hour fits the events that are being followed"))

    def _is_overdue(self, hour: Hour) -> bool:
        """The held block's last hour never came, as when the clock jumps, or logged work ends it."""
        if not self._held:
            return False
        first = self._held[0].hour
        worked = any(work.ends_between(first.start_s, hour.start_s) for work in self.window.interventions)
        return worked or hour.period() != first.period()

    def _end_what_work_undid(self, work: Intervention) -> Iterator[Revision]:
        window = self.window
        undone = [
            track
            for track, estimate in window.estimates()
            if lifecycle.is_undone_by(work, window.causes, track, estimate.cause)
        ]
        for track in undone:
            track.dropped_s = window.end_s
        if undone:
            yield Revision(undone, work)
            self._begin_block()

    def _close_block(self, changed: int, hour: Hour) -> Iterator[Revision]:
        """The last `changed` of the held hours get a block of their own."""
        window, held, split = self.window, self._held, len(self._held) - changed
        self._held, self.held_hours = [], []
        number = len(window.steps)
        for part in filter(None, (held[:split], held[split:])):
            self._observer.append(part)
        self._search.shut_as_logged(number)
        slow = self._is_due(held[-1].hour, self.parameters.detection.slow_test_days)
        # A clipped consumption needs several blocks to count, more than the test of recent onsets spans.
        clipped = abs(window.steps[-1].consumption_z) > self.parameters.noise.most_consumption_z
        explained = self._search.explain_changes(slow or clipped, bool(changed))
        in_vain = bool(changed) and not explained
        self.state.levels = adapt_trigger(self.state.levels, in_vain, self.parameters.adaptation)
        if explained or hour.is_last:
            self._search.retest_repairs()
        self._search.try_operations()
        self._search.retest_doubts()
        self._adapt(held, split)
        if slow:
            self._adapt_slowly(held[-1].hour)
        self._observer.relinearise()
        ended = lifecycle.review(window, hour)
        for track in ended:
            if lifecycle.was_short_draw(window, track):
                self._learn_draw(lifecycle.began_s(window, track), lifecycle.ended_s(window, track))
        yield Revision(ended)
        window.trim()
        self._begin_block()

    def _begin_block(self) -> None:
        self._observer.relinearise()
        self._trigger.restart(self.window.steps[-1])

    def _is_due(self, hour: Hour, every_days: float) -> bool:
        """At the end of a night. The calendar picks it, so that a run's first day does not matter."""
        shift_s, period_s = hour.utc_offset_s - (NIGHT_HOURS - 1) * HOUR_S, every_days * DAY_S
        return (hour.start_s + shift_s) // period_s > (self.state.last_slow_test_s + shift_s) // period_s

    def _adapt(self, held: list[HourResidual], unchanged: int) -> None:
        """Let the noise and the profiles follow the block's hours, of which the first look `unchanged`."""
        window, state = self.window, self.state
        state.chi_squares += [[fit.chi_square * fit.share, fit.weighting.dof] for fit in held]
        state.levels = adapt_block_noise(state.levels, window.steps[-1], self.parameters.adaptation)
        state.levels = adapt_sensor_noise(state.levels, self.model, held[:unchanged])
        season = self.nuisance.profile_factor(window.belief.mean)
        self.generator.profiles = adapt_profiles(
            self.generator.profiles, held, self.model, state.levels, season
        )

    def _adapt_slowly(self, hour: Hour) -> None:
        """The drifts, and the hours' noise, take weeks to show."""
        window, state, tuned = self.window, self.state, self.parameters.adaptation
        lag_days = self.parameters.drift.lag_days
        if self._is_due(hour, lag_days) and window.end_s - window.start_s > 2 * lag_days * DAY_S:
            state.levels = learn_drift(window, state.levels, window.end_s - lag_days * DAY_S)
        state.last_slow_test_s, state.chi_squares = hour.start_s, state.chi_squares[-tuned.hours.most :]
        state.levels = adapt_hourly_noise(state.levels, state.chi_squares, tuned)

    def _learn_draw(self, began_s: int, ended_s: int) -> None:
        hours = (hour for step in self.window.steps for hour in step.block.hours)
        drawn = [hour for hour in hours if began_s - HOUR_S < hour.start_s <= ended_s]
        self.generator.profiles = with_draw(self.generator.profiles, drawn, self.model)
