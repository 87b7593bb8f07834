"""The evidence for an event: its sensors' readings beside what was expected without it."""

from __future__ import annotations

import numpy as np

from ..durations import DAY_S, HOUR_S
from .cases import Comparison
from .tracker import Tracker
from .tracks import Track

_DAYS_BEFORE, _MOST_HOURS, _RECENT_HOURS = 2, 120, 24


def compare(tracker: Tracker, track: Track) -> Comparison:
    """The expected readings hold the background as it stood at the onset, and all the other events."""
    window, known, onset_s = tracker.window, tracker.known, track.onset_s
    before = window.before(window.number_at(onset_s)).mean
    steps = window.steps[window.number_at(onset_s - _DAYS_BEFORE * DAY_S) :]
    last_s = steps[-1].block.end_s
    stride = 1 + (last_s - steps[0].block.start_s) // HOUR_S // _MOST_HOURS
    hours, expected = [], []
    for step in steps:
        others = window.column_sizes(step.belief, without=track.key)
        own = window.column_sizes(step.belief) - others
        expectation = tracker.background.expectation(before, others)
        for hour in step.block.hours:
            age_h = (last_s - hour.start_s) // HOUR_S
            shown = (age_h - 1) % stride == 0 or age_h <= 6
            if shown and (seen := tracker.observer.observe(hour, expectation, step.block.scatter.extra)):
                # The hour's demand was estimated with the event's water in it, which has to come out again.
                mistaken = seen.anchor.to_inputs @ (seen.view.to_inputs @ (seen.anchor.effects @ own))
                hours.append(hour)
                expected.append(seen.expected(known) - mistaken * known.gain)
    measured = np.array([hour.values for hour in hours]).reshape(-1, len(known.gain))
    foreseen = np.reshape(expected, measured.shape)
    times_s = np.array([hour.start_s for hour in hours], dtype=np.int64)
    gaps = measured - foreseen
    shift = _mean(gaps[times_s >= max(onset_s, last_s - _RECENT_HOURS * HOUR_S)]) - _mean(
        gaps[times_s < onset_s]
    )
    local_s = times_s + np.array([hour.utc_offset_s for hour in hours], dtype=np.int64)
    return Comparison(
        local_s, measured, foreseen, shift, shift / np.sqrt(np.diag(tracker.observer.latest.noise))
    )


def _mean(rows: np.ndarray) -> np.ndarray:
    return np.nansum(rows, axis=0) / np.maximum(np.isfinite(rows).sum(axis=0), 1)
