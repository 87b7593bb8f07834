"""Change points by PELT, run every six hours on the days so far, so that each is reported causally.

PELT's cost is the T² of the daily mean readings about their own segment's mean. The paper gives PELT the
scalar T² about the training mean, in which a small new leak drowns among the large old ones.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import median

import numpy as np

from ..baseline.whitening import fill_gaps
from ..support.durations import HOUR_S
from ..support.errors import InputError
from ..support.progress import Progress
from .history import DAY_H, History
from .labels import label_change
from .onset import fit_onset
from .settings import PaperSettings
from .shifts import Space
from .signals import CHANGES, FELL, GREW, ROSE, Signal

try:
    from ruptures import KernelCPD
except ImportError as error:  # it has no wheel for the newest Python
    raise InputError(
        "The paper's change points need the library ruptures 1.1 or later, which this Python lacks. "
        "Install it with pip and a C compiler, or use a QGIS with Python 3.13 or earlier."
    ) from error

_CHECK_EVERY_S = 6 * HOUR_S
_WINDOW_DAYS = 60
_NOISE_DAYS = 28
_PENALTY = 24.0
_SMALLEST_SHIFT = 10.0
"""Both in units of a day's noise."""
_LEAST_NOISE = 0.4
"""As a T². Calm weeks understate how far the seasons move the readings."""
_SWAYING_PATTERNS = 3
"""Four weeks of days cannot tell more than a few from chance."""


@dataclass(frozen=True, eq=False)
class _Hours:
    history: History
    filled: np.ndarray
    """The residuals with their gaps bridged, in m or m³/h, hour × sensor."""
    white: np.ndarray
    """The same, whitened, so in standard deviations."""
    sums: np.ndarray
    """The running sums of `white`, after a first row of zeros."""
    counts: np.ndarray
    """The running count of the hours that have a reading, after a first zero."""
    dampings: dict[int, np.ndarray] = field(default_factory=dict)
    """For each day so far, its matrix from `_damping`, sensor × sensor."""

    def days(self, stop: int) -> tuple[np.ndarray, np.ndarray]:
        """The first hours and whitened means of the 24-hour spans that end at `stop`, but for empty ones."""
        firsts = np.arange(stop - DAY_H, max(stop - DAY_H * _WINDOW_DAYS, 0) - 1, -DAY_H)[::-1]
        counts = self.counts[firsts + DAY_H] - self.counts[firsts]
        firsts = firsts[counts > counts.max(initial=0) / 2]
        return firsts, (self.sums[firsts + DAY_H] - self.sums[firsts]) / DAY_H

    def damping(self, stop: int) -> np.ndarray:
        """`_damping` of the weeks before `stop`, renewed once a day."""
        day = stop // DAY_H
        if day not in self.dampings:
            self.dampings[day] = _damping(np.diff(self.days(day * DAY_H)[1][-_NOISE_DAYS:], axis=0))
        return self.dampings[day]


def find_changes(
    earlier: Sequence[Signal],
    history: History,
    new_seconds: np.ndarray,
    step_s: int,
    space: Space,
    settings: PaperSettings,
    progress: Progress,
) -> list[Signal]:
    """The changes that the rows at `new_seconds` bring to light."""
    filled = _bridge_gaps(history.residuals, space)
    white = filled @ space.whitening.T
    sums = np.vstack([np.zeros(white.shape[1]), white.cumsum(axis=0)])
    hours = _Hours(history, filled, white, sums, np.append(0, np.isfinite(history.f).cumsum()))
    first = max((history.hour(signal.since_s) for signal in earlier if signal.kind in CHANGES), default=0)
    closing = new_seconds[(new_seconds + step_s) // _CHECK_EVERY_S > new_seconds // _CHECK_EVERY_S]
    found = []
    for number, time_s in enumerate(closing.tolist()):
        progress.step(number / len(closing))
        if history.last_reading_s[history.hour(time_s)] == time_s:
            signal = _next_change(hours, first, time_s, settings)
            if signal:
                found.append(signal)
                first = history.hour(signal.since_s)
    return found


def _next_change(hours: _Hours, first: int, time_s: int, settings: PaperSettings) -> Signal | None:
    """The first change that passes Algorithm 2, between the hour `first` and `time_s`."""
    stop = hours.history.hour(time_s) + 1
    firsts, days = hours.days(stop)
    moves = np.diff(days[-_NOISE_DAYS:], axis=0)
    firsts, days = firsts[firsts >= first], days[firsts >= first]
    if len(days) < 2 or len(moves) < 3:
        return None
    damping = hours.damping(stop)
    days, moves = days @ damping, moves @ damping
    noise = _noise(moves) * settings.penalty
    if ((days - days.sum(axis=0) / len(days)) ** 2).sum() < _PENALTY * noise:
        return None
    ends = KernelCPD("linear", min_size=1).fit(days).predict(pen=_PENALTY * noise)
    for point, end in zip(ends, ends[1:]):
        shift = days[point:end].mean(axis=0) - days[:point].mean(axis=0)
        if shift @ shift < _SMALLEST_SHIFT * noise:
            continue
        direction = shift / np.linalg.norm(shift)
        along = days @ direction
        scatter = median(np.abs(moves @ direction).tolist()) / 0.954  # The median move of a unit Gaussian.
        label = label_change(along[:point], along[point:end], max(scatter, 0.1), settings.alpha)
        if label is None:
            continue
        rose = np.sum(days[point:end].mean(axis=0) ** 2) > np.sum(days[:point].mean(axis=0) ** 2)
        span = slice(firsts[0], firsts[end - 1] + DAY_H)
        onset, sudden = _refine(hours, span, int(firsts[point]), damping @ direction)
        return Signal(
            kind=GREW if label == GREW else ROSE if rose else FELL,
            reported_s=time_s,
            since_s=int(hours.history.start_s[onset]),
            shift=_shift(hours, span, onset),
            least_t2=float(_SMALLEST_SHIFT * noise),
            sudden=sudden and label != GREW,
        )
    return None


def _damping(moves: np.ndarray) -> np.ndarray:
    """A matrix that shrinks the patterns in which the days sway most, to the noise of all the others.

    A running leak's effect sways with demand and pumping. Taken for noise in every pattern, that would
    hide any smaller leak elsewhere.
    """
    unchanged, count = np.eye(moves.shape[1]), min(_SWAYING_PATTERNS, moves.shape[1] - 1, len(moves) // 4)
    if not count or _noise(moves) <= _LEAST_NOISE:
        return unchanged
    moves = moves - np.median(moves, axis=0)  # Steady growth is no sway.
    sizes = np.sum(moves**2, axis=1)
    usual = 2 * _noise(moves)
    clipped = moves * np.sqrt(usual / np.maximum(sizes, usual))[:, None]  # Nor is a burst's one step.
    patterns = np.linalg.svd(clipped, full_matrices=False)[2][:count]
    along = moves @ patterns.T
    rest = _noise(moves - along @ patterns)
    sway = np.sort(along**2, axis=0)[3 * (len(along) - 1) // 4] / 2 / 1.32  # The upper quartile of χ²(1).
    return unchanged - patterns.T * (1 - np.sqrt(rest / np.maximum(sway, rest))) @ patterns


def _noise(moves: np.ndarray) -> float:
    """A day's noise as a T², from the moves between days."""
    return max(median((moves**2).sum(axis=1).tolist()) / 2, _LEAST_NOISE)


def _refine(hours: _Hours, span: slice, point: int, direction: np.ndarray) -> tuple[int, bool]:
    """The hour of a step near the day's boundary `point`; for a gradual change, that boundary."""
    along = np.where(np.isnan(hours.history.f[span]), np.nan, hours.white[span] @ direction)
    onset, sudden = fit_onset(along, min(point + DAY_H, span.stop) - span.start - 1)
    onset += span.start
    sudden = sudden and onset > max(point - DAY_H, span.start) and span.stop - point <= 4 * DAY_H
    return (onset if sudden else point), sudden


def _shift(hours: _Hours, span: slice, onset: int) -> np.ndarray:
    """The mean residual from `onset` on, less that at the same hours of the days before."""
    before, after = np.arange(span.start, onset), np.arange(onset, span.stop)
    weights = np.bincount(after % DAY_H, minlength=DAY_H)[before % DAY_H].astype(float)
    weights = weights / np.bincount(before % DAY_H)[before % DAY_H] + 1e-9
    shift = hours.filled[after].mean(axis=0) - np.average(hours.filled[before], axis=0, weights=weights)
    return np.where(np.isnan(hours.history.residuals[after]).all(axis=0), np.nan, shift)


def _bridge_gaps(residuals: np.ndarray, space: Space) -> np.ndarray:
    """A silent sensor keeps yesterday's residual, moved as the others suggest, so that a gap is no change."""
    filled = np.vstack([np.zeros((DAY_H, residuals.shape[1])), residuals])
    for day in np.unique(np.flatnonzero(np.isnan(residuals).any(axis=1)) // DAY_H):
        today = filled[(day + 1) * DAY_H : (day + 2) * DAY_H]
        yesterday = filled[day * DAY_H :][: len(today)]
        today[:] = np.where(np.isnan(today), yesterday + fill_gaps(today - yesterday, space.whitening), today)
    return filled[DAY_H:]
