"""When a track has become steady, and when it has ended."""

from __future__ import annotations

import numpy as np

from ...support.durations import DAY_S
from ..estimation.belief import Estimate
from ..estimation.window import Window
from ..model.causes import LEAK, RESISTANCE, SETTING, Causes
from ..model.interventions import Intervention
from ..model.observation import Hour
from ..model.tracks import Track

_ROUNDED_TO_S = 300


def review(window: Window, hour: Hour) -> list[Track]:
    """Note each track's peak, and drop those that are over. Returns the ones whose readings show an end."""
    ended, tuned = [], window.parameters.lifecycle
    for track, estimate in window.estimates():
        size = estimate.size / estimate.scale * track.sign
        deviation = estimate.deviation / abs(estimate.scale)
        track.peak = max(track.peak, size - tuned.peak_deviations * deviation)
        track.peak_z = max(track.peak_z, estimate.z)
        faulty = window.causes.faulty_output[estimate.cause]
        if faulty >= 0 and hour.outages[faulty]:
            track.dropped_s = window.end_s
        elif _has_ended(window, track, size, deviation):
            track.dropped_s = window.end_s
            ended.append(track)
        elif not track.steady_from_s and _has_become_steady(window, track, estimate):
            track.steady_from_s = window.end_s
    return ended


def is_clear(window: Window, track: Track) -> bool:
    """It has once stood out as no chance would. Any other track is a mere suspicion."""
    return track.peak_z >= window.parameters.detection.clear_z


def may_be_mended(window: Window, track: Track, estimate: Estimate) -> bool:
    is_leak = window.causes.family[estimate.cause] == LEAK and estimate.size > 0
    return bool(is_leak) and track.dropped_s is None and is_clear(window, track)


def has_just_dropped(window: Window, track: Track) -> bool:
    """A leak, and no short draw, whose fall is young enough to be a lull in the demand."""
    change, parameters = track.changes[-1], window.parameters
    is_drop = track.fell_last and window.causes.family[track.cause] == LEAK
    lasted = change.start_s - track.onset_s >= parameters.lifecycle.episode_days * DAY_S
    is_young = window.end_s - change.start_s < parameters.detection.resolved_days * DAY_S
    return (
        bool(is_drop) and lasted and is_young and change.start_s > window.start_s and is_clear(window, track)
    )


def began_s(window: Window, track: Track) -> int:
    return _moment_of(window.history(track), track.onset_s) if track.changes[0].abrupt else track.onset_s


def repaired_s(window: Window, track: Track) -> int | None:
    """For a track that has just ended: when it dropped at a stroke, or None if it dwindled."""
    change, tuned = track.changes[-1], window.parameters.lifecycle
    is_recent = window.belief.last_start_s - change.start_s < tuned.repair_days * DAY_S
    is_repair = track.fell_last and is_recent
    return _moment_of(window.history(track), change.start_s) if is_repair else None


def ended_s(window: Window, track: Track) -> int:
    return repaired_s(window, track) or window.belief.last_start_s


def was_short_draw(window: Window, track: Track) -> bool:
    """For a track that has just ended."""
    estimate, longest_s = window.belief.estimate(track), window.parameters.lifecycle.episode_days * DAY_S
    drew = estimate and window.causes.family[estimate.cause] == LEAK and estimate.scale * track.sign > 0
    return bool(drew) and ended_s(window, track) - began_s(window, track) < longest_s


def is_undone_by(work: Intervention, causes: Causes, track: Track, cause: int) -> bool:
    """A fault goes with its sensor, a closure with its valve's opening, and a setting with the next."""
    family, element = causes.family[cause], causes.element[cause]
    if track.shut or family == RESISTANCE:
        return (track.shut[1] if track.shut else element) in work.opened
    return element in work.heads if family == SETTING else causes.faulty_output[cause] in work.renewed


def _has_ended(window: Window, track: Track, size: float, deviation: float) -> bool:
    """`size` and `deviation` are in the filter's units, and positive in the track's own direction."""
    tuned, change = window.parameters.lifecycle, track.changes[-1]
    known = deviation < tuned.stopped_deviation_share * track.peak
    stopped = (known and size < tuned.stopped_share * track.peak) or 2 * size < deviation < track.peak
    drop = -change.jump * track.sign * change.abrupt
    if deviation < tuned.repair_deviation_share * drop:
        stopped |= size < min(tuned.peak_deviations * deviation, drop / 2)
    # A suspicion gets a night and a day before it may fade.
    faded = size < deviation and window.end_s - track.noticed_s > DAY_S and not is_clear(window, track)
    return window.belief.last_start_s > change.start_s and (stopped or faded)


def _has_become_steady(window: Window, track: Track, estimate: Estimate) -> bool:
    """A leak that has not grown for some days. A suspicion may grow to be sure while it can be retested."""
    tuned = window.parameters.lifecycle
    span_s = tuned.steady_days * DAY_S
    since_s = window.end_s - span_s
    if is_clear(window, track):
        is_known = estimate.deviation < tuned.steady_deviation_share * estimate.size
    else:
        is_known = track.noticed_s < window.start_s
    if window.causes.family[estimate.cause] != LEAK or track.changes[-1].start_s > since_s or not is_known:
        return False
    history = window.history(track, since_s)
    times_s, _, sizes = history[history[:, 0] >= since_s].T
    if len(sizes) < tuned.steady_days:  # a trend needs about a block a day
        return False
    times_s = times_s - times_s.mean()
    growth = times_s @ sizes / (times_s @ times_s) * span_s * estimate.scale
    return bool(growth < tuned.steady_growth_share * abs(estimate.size))


def _moment_of(history: np.ndarray, start_s: int) -> int:
    """When a step fell within the block that starts then, from the share of it that the block shows."""
    row = int(np.searchsorted(history[:, 0], start_s))
    if row + 1 >= len(history):
        return start_s
    before = history[row - 1, 2] if row else 0.0
    shown = np.clip((history[row, 2] - before) / (history[row + 1, 2] - before or 1e-9), 0.0, 1.0)
    return int(start_s + (1.0 - shown) * (history[row, 1] - start_s)) // _ROUNDED_TO_S * _ROUNDED_TO_S
