"""Try a sudden change as a shut pipe or a new valve setting, by full hydraulics.

Either can turn the flow in a main, and the linear tests may then prefer a leak that fits only roughly.
"""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass

import numpy as np

from ..hydraulics.district import OUTSIDE
from .hours import Hour
from .knowledge import CLOSURE, GAIN, LEAK, OFFSET, SETTING, SHUT
from .observer import Observation, Observer
from .tracks import Kick, Track
from .window import Window, estimate

_TRIAL_HOURS, _SETTING_STEPS = 6, 4
_MOST_PIPES, _MOST_SOURCES = 12, 2
_LEAST_Z, _IN_THE_RUNNING = 5.0, 0.7
_POOR_FIT, _CLEARLY_BETTER = 2.5, 0.6


@dataclass(frozen=True)
class _Operation:
    distance: float
    cause: int
    size: float
    shut: list[int]


@dataclass(frozen=True, eq=False)
class _Trials:
    """Some hours since the change, and what was believed apart from it."""

    window: Window
    observer: Observer
    hours: list[Hour]
    mean: np.ndarray
    sizes: np.ndarray
    shut: list[int]

    def observe(self, observer: Observer, sizes: np.ndarray, robust: bool = False) -> list[Observation]:
        expectation = self.window.background.expectation(self.mean, sizes)
        extra = self.window.steps[-1].block.scatter.extra
        return [one for hour in self.hours if (one := observer.observe(hour, expectation, extra, robust))]

    def with_change(self, shut: list[int], column: int, size: float) -> list[Observation]:
        other, sizes = copy(self.observer), self.sizes.copy()
        sizes[column] += size
        return self.observe(other, sizes) if other.assume(self.sizes[other.known.spans[LEAK]], shut) else []


def operation(window: Window, observer: Observer, track: Track, number: int) -> Track | None:
    """A track to replace this new one, which starts at step `number`, if an operation fits better."""
    now, last = estimate(window.belief, track.key), window.steps[-1].block
    hours = [hour for step in window.steps[number:] for hour in step.block.hours][1:]
    if now is None or not hours:
        return None
    family = window.causes.family[now.cause]
    is_closure = family in (CLOSURE, SHUT) and now.size > 0
    if now.z < _LEAST_Z and not is_closure:
        return None
    # The other events are taken as they are now, since they may have grown meanwhile.
    others = window.column_sizes(window.belief, without=track.key).astype(float)
    shut = [
        OUTSIDE if [slot, conduit] == track.shut else conduit for slot, conduit in enumerate(observer.shut)
    ]
    spread = hours[:: -(1 + len(hours) // _TRIAL_HOURS)][::-1]
    trials = _Trials(window, observer, spread, window.before(number).mean, others, shut)
    # A faulty sensor is set aside, so its track is judged on the other sensors.
    own = trials.observe(copy(observer), window.column_sizes(window.belief), family in (OFFSET, GAIN))
    distance, usual = _distance(own), last.scatter.hourly * (last.freedom + 3) / hours[-1].share
    if family == SHUT:
        bar = 0.97 * distance
    elif is_closure:
        bar = max(distance, 1.2 * usual)
    elif distance > _POOR_FIT * usual:
        bar = _CLEARLY_BETTER * distance
    else:
        return None
    best = min(_operations(trials), key=lambda one: one.distance, default=None)
    if best is None or best.distance > bar or (best.shut and best.shut == track.shut):
        return None
    alone = np.array([best.cause]), np.ones(1), np.zeros(1)
    kicks = [Kick(track.onset_s, best.size, 0.0, True)]
    times = track.noticed_s, track.challenged_s
    return Track(track.key, best.cause, *alone, kicks, *times, best.shut, track.trials, case=track.case)


def _operations(trials: _Trials) -> Iterator[_Operation]:
    """The pipes and sources that best match the misfit, each tried in full."""
    causes = trials.window.causes
    seen = trials.with_change(trials.shut, 0, 0.0)
    if not seen:
        return
    every_score = _scores(seen)
    scores, least = every_score[causes.columns[:, 0]], _IN_THE_RUNNING * every_score.max()
    pipes = np.flatnonzero((causes.family == CLOSURE) & (scores > least))
    for pipe in pipes[np.argsort(-scores[pipes])[:_MOST_PIPES]]:
        yield from _shut(trials, int(causes.element[pipe]))
    sources = np.flatnonzero((causes.family == SETTING) & (np.abs(scores) > least))
    for source in sources[np.argsort(-np.abs(scores[sources]))[:_MOST_SOURCES]].tolist():
        yield _setting(trials, source)


def _shut(trials: _Trials, conduit: int) -> Iterator[_Operation]:
    """Nothing if every slot for a shut pipe is taken."""
    if OUTSIDE in trials.shut:
        causes, slot = trials.window.causes, trials.shut.index(OUTSIDE)
        cause = int(np.flatnonzero(causes.family == SHUT)[slot])
        shut = [conduit if position == slot else other for position, other in enumerate(trials.shut)]
        seen = trials.with_change(shut, causes.columns[cause, 0], 1.0)
        yield _Operation(_distance(seen), cause, 1.0, [slot, conduit])


def _setting(trials: _Trials, source: int) -> _Operation:
    causes = trials.window.causes
    column, largest, size = causes.columns[source, 0], causes.largest[source], 0.0
    for _ in range(_SETTING_STEPS):
        seen = trials.with_change(trials.shut, column, size)
        effects = [one.anchor.effects[:, column] for one in seen]
        information = sum(effect @ one.view.precision @ effect for effect, one in zip(effects, seen))
        step = sum(effect @ one.pull for effect, one in zip(effects, seen)) / (information + 1e-2)
        size = float(np.clip(size + step, -largest, largest))
    return _Operation(_distance(seen), source, size, [])


def _scores(seen: list[Observation]) -> np.ndarray:
    """Each column's match with the misfit, in standard deviations."""
    score = sum(one.pull @ one.anchor.effects for one in seen)
    information = sum(
        (one.anchor.effects * (one.view.precision @ one.anchor.effects)).sum(axis=0) for one in seen
    )
    return score / np.sqrt(np.maximum(information, 0.0) + 1e-9)


def _distance(seen: list[Observation]) -> float:
    return float(np.mean([one.distance for one in seen])) if seen else np.inf
