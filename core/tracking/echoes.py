"""Whether a small track may be no more than the model's error about a large one."""

from __future__ import annotations

import numpy as np

from ..durations import DAY_S, HOUR_S
from .tracks import Track
from .window import Estimate, Window, estimate

_SHARE = 0.18
_SETTLING_S = 2 * DAY_S
_IN_STEP = 0.85
_SAME_MOMENT_S = 8 * HOUR_S


def echoes(window: Window, track: Track, now: Estimate, other: Track) -> bool:
    """An echo is small beside the other's change, and looks like it, keeps step with it or follows it."""
    now_s = window.steps[-1].block.end_s
    then = estimate(window.before(window.number_at(other.dropped_s or now_s)), other.key)
    if then is None:
        return False
    (likeness,), (ratio,) = window.likeness(now.cause, [then.cause])
    own = abs(
        now.size * ratio / ((likeness or 1e-9) * then.scale)
    )  # as strong an effect, in the other's units
    times_s = np.linspace(track.onset_s - DAY_S, now_s - 1, 60)
    since_s = min(times_s[0], now_s - _SETTLING_S)
    history = window.history(other, since_s)
    path, other_path = _sizes_at(window.history(track), times_s), _sizes_at(history, times_s)
    recent = _sizes_at(history, np.linspace(now_s - _SETTLING_S, now_s - 1, 24))
    in_step = np.ptp(path) * np.ptp(other_path) > 0 and abs(np.corrcoef(path, other_path)[0, 1]) > _IN_STEP
    if own < _SHARE * (np.ptp(other_path) * max(likeness**2, 0.8 * in_step) + np.ptp(recent)):
        return True
    # After a gap in the readings, all that began in it shows at the same moment.
    after_gap = track.onset_s - window.before(window.number_at(track.onset_s)).time_s > DAY_S
    together = any(
        kick.abrupt and abs(kick.start_s - track.onset_s) <= _SAME_MOMENT_S for kick in other.kicks
    )
    return bool(
        together
        and (in_step or abs(likeness) > 0.5)
        and not after_gap
        and own < np.ptp(other_path)
        and other.case is not None
    )


def _sizes_at(history: np.ndarray, times_s: np.ndarray) -> np.ndarray:
    return np.r_[0.0, history[:, 2]][np.searchsorted(history[:, 0], times_s, side="right")]
