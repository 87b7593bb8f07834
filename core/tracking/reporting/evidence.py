"""The evidence for an event: its sensors' readings beside what was expected without it."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy

import numpy as np

from ...hydraulics.district import OUTSIDE
from ...support.durations import DAY_S, HOUR_S
from ..estimation.step import Step
from ..estimation.window import Window
from ..model.causes import LEAK
from ..model.observation import Block
from ..model.tracks import Track
from ..residuals.generator import ResidualGenerator
from ..tracker import Tracker
from .incidents import Comparison

_DAYS_BEFORE, _MOST_HOURS, _LAST_HOURS, _RECENT_HOURS = 2, 120, 6, 24
"""What a chart shows: from when, how many hours, the last ones in full; and those that give the shift."""


def compare(tracker: Tracker, track: Track, reported_s: float = np.inf) -> Comparison:
    """The expected readings hold the nuisance states as they stood at the onset, and all other events.

    It stops where another event begins or ends after the report, and has a gap where one did before.
    """
    window, model, onset_s = tracker.window, tracker.model, track.onset_s
    before = window.before(window.number_at(onset_s)).mean
    rest = [other for other in window.tracks if other is not track]
    stop_s = min(
        (turn_s for other in rest for turn_s in _turns_s(other) if turn_s > reported_s), default=np.inf
    )
    steps = window.steps[window.number_at(onset_s - _DAYS_BEFORE * DAY_S) : window.number_at(stop_s)]
    steps = steps or window.steps[-1:]
    generator, end_s = _generator_at(window, tracker.generator, steps[-1]), steps[-1].block.end_s
    stride = 1 + (end_s - steps[0].block.start_s) // HOUR_S // _MOST_HOURS
    hours, expected, mixed = [], [], []
    for step in steps:
        ages_h = [(end_s - hour.start_s) // HOUR_S for hour in step.block.hours]
        shown = [
            hour
            for hour, age in zip(step.block.hours, ages_h)
            if (age - 1) % stride == 0 or age <= _LAST_HOURS
        ]
        if not shown:
            continue
        others = window.column_sizes(step.belief, without=track)
        its_sizes = (window.column_sizes(step.belief) - others).astype(np.float32)
        expectation = window.nuisance.expectation(before, others, step.block.by_day)
        is_mixed = step is not steps[-1] and _is_mixed(step.block, rest, onset_s, end_s)
        for fit in generator.residuals(shown, expectation, step.block.levels.extra_variance):
            # The hour's demand was estimated with the event's water in it, which has to come out again.
            mistaken = fit.point.to_inputs @ (fit.weighting.to_inputs @ (fit.point.sensitivity @ its_sizes))
            hours.append(fit.hour)
            expected.append(fit.expected(model) - mistaken * model.gain)
            mixed.append(is_mixed)
    measured = np.array([hour.values for hour in hours]).reshape(-1, model.output_count)
    foreseen = np.reshape(expected, measured.shape)
    measured[mixed] = foreseen[mixed] = np.nan
    times_s = np.array([hour.start_s for hour in hours], dtype=np.int64)
    gaps, recent = measured - foreseen, times_s >= max(onset_s, end_s - _RECENT_HOURS * HOUR_S)
    shift = _mean(gaps[recent]) - _mean(gaps[times_s < onset_s])
    local_s = times_s + np.array([hour.utc_offset_s for hour in hours], dtype=np.int64)
    deviations = np.sqrt(np.diag(generator.latest.noise))
    return Comparison(local_s, measured, foreseen, shift, shift / deviations)


def _turns_s(track: Track) -> list[int]:
    """When it began, jumped or stopped."""
    return [change.start_s for change in track.changes if change.abrupt]


def _is_mixed(block: Block, others: Sequence[Track], onset_s: int, end_s: int) -> bool:
    """Another event jumps in it, or runs in it and ends before the chart does. Neither fits exactly."""
    return any(
        (other.incident is not None and other.onset_s <= block.start_s < (other.dropped_s or 0) <= end_s)
        or (block.start_s in _turns_s(other) and block.start_s != onset_s)
        for other in others
    )


def _generator_at(window: Window, present: ResidualGenerator, step: Step) -> ResidualGenerator:
    """A copy, since use changes a generator. It has the leaks and shut pipes of that step."""
    generator, shut = copy(present), [OUTSIDE] * len(present.shut)
    if step is window.steps[-1]:
        return generator
    for track in window.tracks:
        if track.shut and step.belief.index(track) is not None:
            shut[track.shut[0]] = track.shut[1]
    generator.assume(window.column_sizes(step.belief)[window.model.spans[LEAK]], shut)
    return generator


def _mean(rows: np.ndarray) -> np.ndarray:
    return np.nansum(rows, axis=0) / np.maximum(np.isfinite(rows).sum(axis=0), 1)
