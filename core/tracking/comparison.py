"""The evidence for an event: its sensors' readings beside what was expected without it."""

from __future__ import annotations

import numpy as np

from .cases import Comparison
from .knowledge import DAY_S, HOUR_S
from .tracker import Tracker
from .tracks import Track

_DAYS_BEFORE, _MOST_HOURS, _RECENT_HOURS = 2, 120, 24


def compare(tracker: Tracker, track: Track | None, onset_s: int) -> Comparison:
    """The expected readings hold the background as it stood at the onset, and all the other events.

    Demand is estimated each hour, so the extra inflow shows not on the meters but as pressure that is lower
    near the leak than the same inflow would leave if all consumers shared it.
    """
    window, known = tracker.window, tracker.known
    before = window.before(window.number_at(onset_s)).mean
    steps = window.steps[window.number_at(onset_s - _DAYS_BEFORE * DAY_S) :]
    last_s = steps[-1].block.end_s
    stride = 1 + (last_s - steps[0].block.start_s) // HOUR_S // _MOST_HOURS
    seen = []
    for step in steps:
        events = window.column_sizes(step.belief, without=track.key if track else None)
        expectation = tracker.background.expectation(before, events)
        for hour in step.block.hours:
            if (
                last_s - hour.start_s
            ) // HOUR_S % stride == 1 % stride or last_s - hour.start_s <= 6 * HOUR_S:
                seen.append(tracker.observer.observe(hour, expectation, step.block.scatter.extra))
    kept = [one for one in seen if one]
    outputs = len(known.gain)
    measured = np.array([one.hour.values for one in kept]).reshape(-1, outputs)
    expected = np.array([one.expected(known) for one in kept]).reshape(-1, outputs)
    times = np.array([one.hour.start_s for one in kept], dtype=np.int64)
    recent = times >= max(onset_s, last_s - _RECENT_HOURS * HOUR_S)
    gaps = measured - expected
    shift = _mean(gaps[recent]) - _mean(gaps[times < onset_s])
    noise = np.sqrt(np.diag(tracker.observer.latest.noise))
    local_s = times + np.array([one.hour.utc_offset_s for one in kept], dtype=np.int64)
    return Comparison(local_s, measured, expected, shift, shift / noise)


def _mean(rows: np.ndarray) -> np.ndarray:
    return np.nansum(rows, axis=0) / np.maximum(np.isfinite(rows).sum(axis=0), 1)
