"""Try a sudden change as a shut pipe or a new valve setting, by full hydraulics.

Either can turn the flow in a main, and the linear tests may then prefer a leak that fits only roughly.
"""

from __future__ import annotations

from copy import copy

import numpy as np

from ..hydraulics.district import OUTSIDE
from .hours import Hour
from .knowledge import CLOSURE, GAIN, LEAK, OFFSET, SETTING, SHUT
from .observer import Observation, Observer
from .tracks import Kick, Track
from .window import Window, estimate

_TRIAL_HOURS = 6
_MOST_PIPES, _MOST_SOURCES = 12, 2
_POOR_FIT, _CLEARLY_BETTER = 2.5, 0.6
_SETTING_STEPS = 4
_LEAST_Z, _IN_THE_RUNNING = 5.0, 0.7


def operation(window: Window, observer: Observer, track: Track, number: int) -> Track | None:
    """A track to replace this new one, which starts at step `number`, if an operation fits better."""
    causes, known, now = window.causes, observer.known, estimate(window.belief, track.key)
    last, before = window.steps[-1].block, window.before(number)
    hours = [hour for step in window.steps[number:] for hour in step.block.hours][1:]
    hours = hours[:: -(1 + len(hours) // _TRIAL_HOURS)][::-1]
    if not hours:
        return None
    is_closure = now is not None and causes.family[now.cause] in (CLOSURE, SHUT) and now.size > 0
    if now is None or (now.z < _LEAST_Z and not is_closure):
        return None
    # A faulty sensor is set aside, so its track is judged on the others.
    robust = causes.family[now.cause] in (OFFSET, GAIN)
    distance = _distance(
        _observe(copy(observer), hours, window, before.mean, window.column_sizes(window.belief), robust)
    )
    usual = last.scatter.hourly * (last.freedom + 3) / hours[-1].share
    if distance < _POOR_FIT * usual and not is_closure:
        return None
    # The other events as they are now, since they may have grown meanwhile.
    sizes = window.column_sizes(window.belief, without=track.key).astype(float)
    others = [
        OUTSIDE if [slot, conduit] == track.shut else conduit for slot, conduit in enumerate(observer.shut)
    ]

    def trial(shut: list[int], column: int, size: float) -> list[Observation]:
        other, changed = copy(observer), sizes.copy()
        changed[column] += size
        if not other.assume(sizes[known.spans[LEAK]], shut):
            return []
        return _observe(other, hours, window, before.mean, changed)

    scores = _scores(trial(others, 0, 0.0))
    results = []
    if OUTSIDE in others and len(scores):
        slot = others.index(OUTSIDE)
        cause = int(np.flatnonzero(causes.family == SHUT)[slot])
        pipes = np.flatnonzero(causes.family == CLOSURE)
        pipes = pipes[scores[causes.columns[pipes, 0]] > _IN_THE_RUNNING * scores.max()]
        for pipe in pipes[np.argsort(-scores[causes.columns[pipes, 0]])[:_MOST_PIPES]]:
            shut = list(others)
            shut[slot] = int(causes.element[pipe])
            seen = trial(shut, causes.columns[cause, 0], 1.0)
            results.append((_distance(seen), cause, 1.0, [slot, shut[slot]]))
    sources = np.flatnonzero(causes.family == SETTING) if len(scores) else np.zeros(0, int)
    strengths = np.abs(scores[causes.columns[sources, 0]])
    for source in sources[strengths > _IN_THE_RUNNING * scores.max(initial=0.0)][:_MOST_SOURCES]:
        column, size = causes.columns[source, 0], 0.0
        for _ in range(_SETTING_STEPS):
            seen = trial(others, column, size)
            effects = [one.anchor.effects[:, column] for one in seen]
            information = sum(e @ one.view.precision @ e for e, one in zip(effects, seen))
            size += float(sum(e @ one.pull for e, one in zip(effects, seen)) / (information + 1e-2))
        results.append((_distance(seen), int(source), size, []))
    if not results:
        return None
    best, cause, size, shut = min(results, key=lambda result: result[0])
    bar = (
        0.97 * distance
        if track.shut
        else max(distance, 1.2 * usual)
        if is_closure
        else _CLEARLY_BETTER * distance
    )
    if best > bar or (shut and shut == track.shut):
        return None
    alone = np.array([cause]), np.ones(1), np.zeros(1)
    kicks = [Kick(track.onset_s, size, 0.0, True)]
    return Track(
        track.key,
        cause,
        *alone,
        kicks,
        track.noticed_s,
        track.challenged_s,
        shut,
        track.trials,
        case=track.case,
    )


def _observe(
    observer: Observer,
    hours: list[Hour],
    window: Window,
    mean: np.ndarray,
    sizes: np.ndarray,
    robust: bool = False,
) -> list[Observation]:
    expectation, extra = window.background.expectation(mean, sizes), window.steps[-1].block.scatter.extra
    return [one for hour in hours if (one := observer.observe(hour, expectation, extra, robust))]


def _scores(seen: list[Observation]) -> np.ndarray:
    """Each column's match with the misfit, in standard deviations."""
    if not seen:
        return np.zeros(0)
    score = sum(one.pull @ one.anchor.effects for one in seen)
    information = sum(
        (one.anchor.effects * (one.view.precision @ one.anchor.effects)).sum(axis=0) for one in seen
    )
    return score / np.sqrt(np.maximum(information, 0.0) + 1e-9)


def _distance(seen: list[Observation]) -> float:
    return float(np.mean([one.distance for one in seen])) if seen else np.inf
