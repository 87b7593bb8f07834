"""The rules for reporting a track. A false report costs a crew's day, and a short wait only some water."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..durations import DAY_S, HOUR_S
from ..events import BURST, LEAK_KINDS, UNKNOWN
from ..hydraulics.district import FLOW
from ..network.distances import pipe_distances_m
from ..network.model import Network
from .cases import Case, Finding, finding
from .echoes import echoes
from .knowledge import CLOSURE, GAIN, LEAK, OFFSET, SHUT
from .tracker import Tracker
from .tracks import Track
from .window import Estimate, Window

REAL = 7.0
"""Log odds that a track must have against every other account."""
SETTLING_S = 10 * DAY_S
ERRATIC_TAILS = 4.0
_REPORT_Z, _SURE = 6.0, 0.9
_LEAST_LEAK_SHARE, _LEAST_HEAD_M, _LEAST_METER_ERROR = 0.01, 0.05, 0.03
_NEAR_M, _WAIT_M3, _WAIT_DAYS = 200.0, 1000.0, 28
"""A leak waits until it is placed this closely, unless the wait has cost this much water or time."""
_STEADY_A_DAY, _SETTLED_CHANGE = 0.02, 0.05
_BURST_WAIT_S = 3 * HOUR_S
_LONGEST_PATIENCE_S, _ERRATIC_PATIENCE_S = 36 * HOUR_S, 24 * HOUR_S
_EPISODE_GAP_S = 30 * DAY_S
_SAME_PLACE_M = 300.0
_POOR_FIT = 4.0


def is_ready(
    network: Network, tracker: Tracker, cases: Sequence[Case], track: Track, now: Estimate, now_s: int
) -> bool:
    window, age_s, waited_s = tracker.window, now_s - track.onset_s, now_s - track.noticed_s
    significant = now.z >= _REPORT_Z or (track.evidence > REAL and now.z >= _REPORT_Z / 2)
    if not significant or age_s < 2 * HOUR_S or not _is_notable(window, now):
        return False
    if _is_in_doubt(window, track, now):
        return False
    found = finding(network, window, track)
    patience_s = _patience_s(network, tracker, cases, found)
    if found.kind == UNKNOWN or age_s < patience_s or waited_s < patience_s / 2:
        return False
    overdue = waited_s > _WAIT_DAYS * DAY_S
    if found.kind not in LEAK_KINDS:
        # A zone's only sensor cannot tell its own offset from its valve's; either way it is no leak.
        overdue |= found.leak_chance < 1 - _SURE and waited_s > 2 * DAY_S
        return (found.certainty > _SURE or overdue) and age_s >= 6 * HOUR_S
    # Once a leak has stopped growing, more days place it little better.
    steady = abs(now.rate) < _STEADY_A_DAY * now.size and waited_s > (1 if found.kind == BURST else 4) * DAY_S
    overdue |= steady or found.lost_m3 > _WAIT_M3
    if found.certainty < (0.6 if overdue else _SURE):
        return False
    distances_m = pipe_distances_m(network, found.links[0])[found.links]
    placed = found.probabilities[distances_m <= _NEAR_M].sum() >= 0.85
    hurried = found.kind == BURST and now.z > 2 * _REPORT_Z and age_s >= _BURST_WAIT_S
    return bool(placed or overdue or hurried)


def has_settled(window: Window, track: Track, now: Estimate) -> bool:
    """It has not grown for ten days. A leak that is not yet reported gets its full wait first."""
    since_s = window.steps[-1].block.end_s - SETTLING_S
    waiting = track.case is None and since_s - track.noticed_s < _WAIT_DAYS * DAY_S
    well_known = now.deviation < 2 * _SETTLED_CHANGE * now.size or track.case is None
    if waiting or track.kicks[-1].start_s > since_s or not well_known:
        return False
    history = window.history(track, since_s)
    times_s, _, sizes = history[history[:, 0] >= since_s].T
    if len(sizes) < 8:
        return False
    times_s = times_s - times_s.mean()
    change = times_s @ sizes / (times_s @ times_s) * SETTLING_S * now.scale
    return bool(change < _SETTLED_CHANGE * abs(now.size))


def is_at(network: Network, case: Case, found: Finding) -> bool:
    if not (len(found.links) and len(case.latest.links)):
        return False
    shared = np.isin(found.links, case.latest.links)
    near_m = pipe_distances_m(network, found.links[0])[case.latest.links[0]]
    return bool(near_m <= _SAME_PLACE_M or found.probabilities[shared].sum() > 0.3)


def is_episode_of(network: Network, case: Case, found: Finding) -> bool:
    remembered = case.usual or found.began_s - case.ended_s < _EPISODE_GAP_S
    return case.longest_s > 0 and remembered and is_at(network, case, found)


def _is_in_doubt(window: Window, track: Track, now: Estimate) -> bool:
    """The readings are not yet understood, the draw is dying away, or it may echo a larger event."""
    last = window.steps[-1]
    if last.innovation @ last.innovation > _POOR_FIT * (last.block.freedom + 3):
        return True
    if now.size / now.scale * track.sign < 0.6 * track.peak:
        return True
    return any(echoes(window, track, now, other) for other in window.tracks if other is not track)


def _is_notable(window: Window, now: Estimate) -> bool:
    known = window.background.known
    family, element = window.causes.family[now.cause], window.causes.element[now.cause]
    if family == LEAK:
        return now.size > _LEAST_LEAK_SHARE * known.demand_m3h
    if family == GAIN:
        return abs(now.size) > _LEAST_METER_ERROR
    if family == OFFSET and known.district.output_kind[element] == FLOW:
        return abs(now.size) > _LEAST_METER_ERROR * known.typical[element]
    return now.z > 1.5 * _REPORT_Z if family in (CLOSURE, SHUT) else abs(now.size) > _LEAST_HEAD_M


def _patience_s(network: Network, tracker: Tracker, cases: Sequence[Case], found: Finding) -> float:
    """Where short draws have been seen, a new one must outlast them before it counts as a leak."""
    longest_s = [case.longest_s for case in cases if case.usual or is_episode_of(network, case, found)]
    erratic = max(tracker.memory.scatter.tails, tracker.known.noise.tails) <= ERRATIC_TAILS
    return min(max(2.5 * max(longest_s, default=0), erratic * _ERRATIC_PATIENCE_S), _LONGEST_PATIENCE_S)
