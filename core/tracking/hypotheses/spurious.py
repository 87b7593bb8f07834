"""Spurious tracks: small ones that may be no more than the model's error about a large one."""

from __future__ import annotations

import numpy as np

from ...sameness import SAME_ONSET_S
from ...support.durations import DAY_S
from ..estimation.belief import Estimate
from ..estimation.window import Window
from ..model.causes import LEAK
from ..model.tracks import Track


def is_spurious(window: Window, track: Track, estimate: Estimate) -> bool:
    others = (other for other in window.tracks if other is not track)
    return any(is_spurious_beside(window, track, estimate, other) for other in others)


def is_spurious_beside(window: Window, track: Track, estimate: Estimate, other: Track) -> bool:
    """It is small beside the other's change, and looks like it, keeps step with it or began with it."""
    now_s, tuned = window.end_s, window.parameters.spurious
    then = window.before(window.number_at(other.dropped_s or now_s)).estimate(other)
    if then is None or estimate.z > max(other.peak_z, then.z):
        return False  # the error about an event is never plainer than the event
    faulty = window.causes.faulty_output[then.cause]
    if window.causes.family[estimate.cause] == LEAK and faulty >= 0 and window.model.is_logger[faulty]:
        return False  # a logger's fault draws no water
    (similarity,), (ratio,) = window.similarity(estimate.cause, [then.cause])
    # The size at which the other would be as strong.
    strength = abs(estimate.size * ratio / ((similarity or 1e-9) * then.scale))
    times_s, recent_s = np.linspace(track.onset_s - DAY_S, now_s - 1, 60), now_s - tuned.settling_days * DAY_S
    history = window.history(other, min(times_s[0], recent_s))
    other_path = _sizes_at(history, times_s)
    moved, recently = np.ptp(other_path), np.ptp(_sizes_at(history, np.linspace(recent_s, now_s - 1, 24)))
    if strength >= max(moved, tuned.share * (moved + recently)):
        return False
    path = _sizes_at(window.history(track), times_s)
    in_step = np.corrcoef(path, other_path)[0, 1] if np.ptp(path) * moved > 0 else 0.0
    # After a gap in the readings, all that began in it shows at the same moment.
    after_gap = track.onset_s - window.before(window.number_at(track.onset_s)).time_s > DAY_S
    together = not after_gap and any(
        change.abrupt and abs(change.start_s - track.onset_s) <= SAME_ONSET_S for change in other.changes
    )
    if together and abs(similarity) > tuned.together_similarity:
        return True
    return bool(strength < tuned.share * (moved * max(similarity**2, in_step**4, together) + recently))


def _sizes_at(history: np.ndarray, times_s: np.ndarray) -> np.ndarray:
    """A track's size at each time, from `Window.history`; 0 before it began."""
    return np.r_[0.0, history[:, 2]][np.searchsorted(history[:, 0], times_s, side="right")]
