"""The evidence for an event: its sensors' readings beside what was expected without it."""

from __future__ import annotations

import numpy as np

from ...durations import DAY_S, HOUR_S
from ..model.tracks import Track
from ..tracker import Tracker
from .incidents import Comparison

_DAYS_BEFORE, _MOST_HOURS, _LAST_HOURS, _RECENT_HOURS = 2, 120, 6, 24
"""What a chart shows: from when, how many hours, the last ones in full; and those that give the shift."""


def compare(tracker: Tracker, track: Track) -> Comparison:
    """The expected readings hold the nuisance states as they stood at the onset, and all other events."""
    window, model, onset_s = tracker.window, tracker.model, track.onset_s
    before = window.before(window.number_at(onset_s)).mean
    steps = window.steps[window.number_at(onset_s - _DAYS_BEFORE * DAY_S) :]
    stride = 1 + (window.end_s - steps[0].block.start_s) // HOUR_S // _MOST_HOURS
    hours, expected = [], []
    for step in steps:
        others = window.column_sizes(step.belief, without=track)
        own = window.column_sizes(step.belief) - others
        expectation = window.nuisance.expectation(before, others, step.block.by_day)
        ages_h = [(window.end_s - hour.start_s) // HOUR_S for hour in step.block.hours]
        shown = [
            hour
            for hour, age in zip(step.block.hours, ages_h)
            if (age - 1) % stride == 0 or age <= _LAST_HOURS
        ]
        for fit in tracker.generator.residuals(shown, expectation, step.block.levels.extra_variance):
            # The hour's demand was estimated with the event's water in it, which has to come out again.
            mistaken = fit.point.to_inputs @ (fit.weighting.to_inputs @ (fit.point.sensitivity @ own))
            hours.append(fit.hour)
            expected.append(fit.expected(model) - mistaken * model.gain)
    measured = np.array([hour.values for hour in hours]).reshape(-1, model.output_count)
    foreseen = np.reshape(expected, measured.shape)
    times_s = np.array([hour.start_s for hour in hours], dtype=np.int64)
    gaps, recent = measured - foreseen, times_s >= max(onset_s, window.end_s - _RECENT_HOURS * HOUR_S)
    shift = _mean(gaps[recent]) - _mean(gaps[times_s < onset_s])
    local_s = times_s + np.array([hour.utc_offset_s for hour in hours], dtype=np.int64)
    deviations = np.sqrt(np.diag(tracker.generator.latest.noise))
    return Comparison(local_s, measured, foreseen, shift, shift / deviations)


def _mean(rows: np.ndarray) -> np.ndarray:
    return np.nansum(rows, axis=0) / np.maximum(np.isfinite(rows).sum(axis=0), 1)
