"""An episode with hindsight: when it began and ended, and how it moved the sensors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .episodes import Episode
from .history import DAY_H, History, present_mean
from .kinds import LEAST_SPELLS, Course
from .onset import count_spells, fit_end, fit_onset, night_share
from .shifts import Space

LOOK_BACK_H = 28 * DAY_H
SETTLE_H = 4 * DAY_H
_REFERENCE_H = 7 * DAY_H
_GROWTH_H = 14 * DAY_H


@dataclass(frozen=True, eq=False)
class Trace:
    """Times are hours of the zone's History."""

    began: int
    ended: int | None
    alone_until: int
    """Its end, or the next start or end of another event."""
    reference: np.ndarray
    """The residuals just before it, hour of the day × sensor. They hold the season and any older leaks."""
    shown: slice
    """The hours of its evidence."""
    shift: np.ndarray
    """Each sensor's departure from that, in m or m³/h."""
    course: Course

    def usual(self, hours: slice) -> np.ndarray:
        return self.reference[np.arange(hours.start, hours.stop) % DAY_H]


def trace_episode(space: Space, history: History, episode: Episode, earliest: int, stop: int) -> Trace:
    """`earliest` and `stop` bound the hours in which no other event starts or ends."""
    reported, ended = history.hour(episode.first.reported_s), _end_hour(space, history, episode)
    stop = max(min(stop, len(history) if ended is None else ended), reported + 1)

    def follow(direction: np.ndarray, seen_h: int) -> Trace:
        seen = slice(earliest, min(stop, reported + seen_h))
        amplitude = space.amplitude(history.residuals[seen], direction)
        since = history.hour(episode.first.since_s)
        spells = count_spells(amplitude[since - earliest :])
        onset, sudden = fit_onset(amplitude, reported - earliest)
        began, sudden = (since, True) if spells >= LEAST_SPELLS else (earliest + onset, sudden)
        reference = _reference(history, max(earliest, began - _REFERENCE_H), began)
        last = seen.stop if sudden else min(stop, reported + _GROWTH_H)
        hours = np.arange(max(began, last - SETTLE_H), last)
        excess = history.residuals[hours] - reference[hours % DAY_H]
        if spells >= LEAST_SPELLS:
            sizes = np.nan_to_num(space.amplitude(excess, direction))
            excess = excess[sizes >= min(np.quantile(sizes, 0.95) / 2, sizes.max())]
        shift = present_mean(excess)
        if not space.t2(shift) > 0:
            shift = episode.first.shift
        course = Course(
            sudden, len(excess), spells, ended == last, night_share(space.amplitude(excess, shift))
        )
        return Trace(began, ended, stop, reference, slice(max(began - 2 * DAY_H, 0), last), shift, course)

    trace = follow(episode.first.shift, SETTLE_H)
    # The first shift may be mostly noise, or a holiday that tipped a growing leak over the threshold.
    last = min(stop, reported + _GROWTH_H)
    later = history.mean(max(reported, last - SETTLE_H), last) - trace.reference.mean(axis=0)
    early_z, later_z = (np.nansum(space.z_at_usual_level(s)[space.pressures]) for s in (trace.shift, later))
    if early_z > 0 > later_z:
        return follow(later, _GROWTH_H)
    return follow(trace.shift, SETTLE_H) if trace.course.spells < LEAST_SPELLS else trace


def _end_hour(space: Space, history: History, episode: Episode) -> int | None:
    if episode.end is None:
        return None
    fell, stop = history.hour(episode.end.since_s), history.hour(episode.end.reported_s) + 1
    if episode.unseen:
        back = np.flatnonzero(np.isfinite(space.amplitude(history.residuals[stop:], episode.shift)))
        return stop + int(back[0]) if len(back) >= DAY_H else None
    first = max(history.hour(episode.first.since_s), fell - _REFERENCE_H)
    amplitude = space.amplitude(history.residuals[first:stop], episode.shift)
    if np.isnan(amplitude).all():
        return stop - 1
    amplitude -= np.nan_to_num(space.amplitude(history.mean(fell, stop)[None], episode.shift))
    if count_spells(amplitude) >= 2:
        last = first + int(np.flatnonzero(amplitude > np.nanquantile(amplitude, 0.95) / 2)[-1]) + 1
        return last if len(history) - last >= 2 * DAY_H else None  # It may only be between two spells.
    return first + fit_end(amplitude, np.nanquantile(amplitude, 0.9))


def _reference(history: History, first: int, stop: int) -> np.ndarray:
    reference = np.zeros((DAY_H, history.residuals.shape[1]))
    if stop - first >= 2 * DAY_H:
        padding = (first % DAY_H, -stop % DAY_H), (0, 0)
        days = np.pad(history.residuals[first:stop], padding, constant_values=np.nan)
        reference = present_mean(days.reshape(-1, *reference.shape))
    elif stop > first:
        reference[:] = history.mean(first, stop)
    earlier = history.mean(first - LOOK_BACK_H, stop)
    return np.where(np.isnan(reference), earlier if np.isfinite(earlier).any() else 0, reference)
