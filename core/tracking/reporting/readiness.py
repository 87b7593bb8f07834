"""The rules for reporting a track. A false report costs a crew's day, and a short wait only some water."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...durations import DAY_S, HOUR_S
from ...events import BURST, LEAK_KINDS, UNKNOWN
from ...hydraulics.district import FLOW
from ...network.distances import pipe_distances_m
from ...network.model import Network
from ..estimation.belief import Estimate
from ..estimation.window import Window
from ..model.causes import GAIN, LEAK, RESISTANCE, SETTING, SHUT
from ..model.district import DistrictModel
from ..model.tracks import Track
from ..parameters import Lifecycle
from ..tracker import Tracker
from .diagnosis import diagnose
from .ghosts import is_ghost_of
from .incidents import Diagnosis, Incident


def is_ready(
    network: Network, tracker: Tracker, incidents: Sequence[Incident], track: Track, now: Estimate, now_s: int
) -> bool:
    window, tuned = tracker.window, tracker.parameters.reporting
    age_s, waited_s = now_s - track.onset_s, now_s - track.noticed_s
    significant = now.z >= (tuned.proven_z if track.log_odds > tuned.least_log_odds else tuned.least_z)
    leading = window.causes.family[now.cause], window.causes.element[now.cause], now.size
    if (
        not significant
        or age_s < tuned.least_age_h * HOUR_S
        or not _is_notable(window.model, *leading, now.z)
    ):
        return False
    if _is_in_doubt(window, track, now):
        return False
    found = diagnose(network, window, track)
    patience_s = _patience_s(network, tracker, incidents, found)
    if found.kind == UNKNOWN or age_s < patience_s or waited_s < patience_s / 2:
        return False
    if found.kind in LEAK_KINDS:
        ready = _leak_is_ready(window.model, found, now, age_s, waited_s)
        return ready and not _may_be_a_holiday(window, track, now)
    # A sound logger or valve drifts, and a rough model errs with the season, so a slow change must be larger.
    drift_m = min(tuned.drift_m_a_day * window.model.roughness * age_s / DAY_S, tuned.most_drift_m)
    if now.z < tuned.least_z or not _is_notable(
        window.model, found.family, found.element, found.size, now.z, drift_m
    ):
        return False
    # A zone's only sensor cannot tell its own offset from its valve's; either way it is no leak.
    no_leak = found.leak_probability < 1 - tuned.certainty and waited_s > tuned.no_leak_wait_days * DAY_S
    clear = found.certainty > tuned.certainty or no_leak or waited_s > tuned.longest_wait_days * DAY_S
    return clear and age_s >= tuned.fault_age_h * HOUR_S


def _leak_is_ready(model: DistrictModel, found: Diagnosis, now: Estimate, age_s: int, waited_s: int) -> bool:
    tuned = model.parameters.reporting
    # Once a leak has stopped growing, more days place it little better.
    wait_days = tuned.level_wait_days[found.kind != BURST]
    level = abs(now.rate) < tuned.level_rate_share * now.size and waited_s > wait_days * DAY_S
    overdue = level or waited_s > tuned.longest_wait_days * DAY_S or found.lost_m3 > tuned.most_lost_m3
    if found.certainty < (tuned.overdue_certainty if overdue else tuned.certainty):
        return False
    placed = found.placed >= tuned.placed_probability
    # What the model has wrong of its consumers may look like a smaller leak for an evening or a few days.
    urgent = now.z > tuned.urgent_z and now.size > model.signature_error * model.demand_m3h
    if found.kind != BURST:
        return (placed or overdue) and (urgent or waited_s >= tuned.gradual_wait_days * DAY_S)
    if urgent:
        return placed or age_s >= tuned.urgent_age_h * HOUR_S
    return (placed or overdue or now.z > tuned.least_z) and age_s >= tuned.burst_age_h * HOUR_S


def _may_be_a_holiday(window: Window, track: Track, now: Estimate) -> bool:
    """Only the daytime inflow shows it so far: neither a night nor the pressures."""
    model, tuned = window.model, window.parameters.reporting
    blocks = [step.block for step in window.steps[window.number_at(track.onset_s) :]]
    night_hours = sum(len(block.hours) for block in blocks if not block.by_day)
    if night_hours >= tuned.night_hours or now.size > model.holiday_m3h[True]:
        return False
    signatures = [window.causes.signatures(block.sensitivity, np.array([now.cause]))[:-1] for block in blocks]
    return bool(np.linalg.norm(signatures) * now.size < tuned.least_z)


def has_become_steady(window: Window, track: Track, now: Estimate) -> bool:
    """It has not grown for some days. A leak that is not yet reported gets its full wait first."""
    tuned, unreported = window.parameters.lifecycle, track.incident is None
    span_s = tuned.steady_days * DAY_S
    since_s = window.end_s - span_s
    waiting = unreported and since_s - track.noticed_s < window.parameters.reporting.longest_wait_days * DAY_S
    well_known = unreported or now.deviation < tuned.steady_deviation_share * now.size
    if waiting or track.changes[-1].start_s > since_s or not well_known:
        return False
    history = window.history(track, since_s)
    times_s, _, sizes = history[history[:, 0] >= since_s].T
    if len(sizes) < tuned.steady_blocks:
        return False
    times_s = times_s - times_s.mean()
    growth = times_s @ sizes / (times_s @ times_s) * span_s * now.scale
    return bool(growth < tuned.steady_growth_share * abs(now.size))


def is_at(network: Network, incident: Incident, found: Diagnosis, tuned: Lifecycle) -> bool:
    if not (len(found.links) and len(incident.latest.links)):
        return False
    shared = found.probabilities[np.isin(found.links, incident.latest.links)].sum()
    apart_m = pipe_distances_m(network, found.links[0])[incident.latest.links[0]]
    return bool(apart_m <= tuned.same_place_m or shared > tuned.same_place_probability)


def goes_on(network: Network, ended: Incident, track: Track, found: Diagnosis, tuned: Lifecycle) -> bool:
    """Whether this is a leak that was thought to have ended: it faded, or its water never stopped."""
    faded = ended.faded and track.onset_s - ended.ended_s < tuned.reopened_days * DAY_S
    overlaps = track.onset_s < ended.ended_s and ended.latest.kind in LEAK_KINDS and not ended.longest_s
    same_water = overlaps and found.size > tuned.reopened_share * ended.latest.size
    return bool(ended.reported_s and (faded or same_water)) and is_at(network, ended, found, tuned)


def is_placed(network: Network, found: Diagnosis, tuned: Lifecycle) -> bool:
    near = pipe_distances_m(network, found.links[0])[found.links] <= tuned.same_place_m
    return bool(found.probabilities[near].sum() > tuned.withdrawal_probability)


def is_episode_of(network: Network, incident: Incident, found: Diagnosis, tuned: Lifecycle) -> bool:
    remembered = incident.usual or found.began_s - incident.ended_s < tuned.episode_gap_days * DAY_S
    return incident.longest_s > 0 and remembered and is_at(network, incident, found, tuned)


def _is_in_doubt(window: Window, track: Track, now: Estimate) -> bool:
    """The readings are not yet understood, the draw is dying away, or it may be a larger event's ghost."""
    last, tuned = window.steps[-1], window.parameters.reporting
    usual = last.block.dof + window.parameters.noise.spare_dof
    if last.update.innovation @ last.update.innovation > tuned.poor_fit_ratio * usual:
        return True
    sizes = window.history(track, window.end_s - DAY_S)[:, 2] * track.sign
    if sizes[-1] < tuned.dying_share * min(track.peak, sizes.max()):
        return True
    return any(is_ghost_of(window, track, now, other) for other in window.tracks if other is not track)


def _is_notable(
    model: DistrictModel, family: int, element: int, size: float, z: float, drift_m: float = 0.0
) -> bool:
    """Someone would act on it, and it is more than the model's own error could make."""
    tuned = model.parameters.reporting
    least_m = min(tuned.least_head_m[0] * model.roughness, tuned.least_head_m[1]) + drift_m
    if family == LEAK:
        share = max(tuned.least_leak_share, tuned.leak_error_ratio * model.signature_error)
        return size > share * model.demand_m3h
    if family in (RESISTANCE, SHUT):
        return z > tuned.closure_z
    if family == SETTING:
        return abs(size) > max(least_m, tuned.setting_z * model.noise.inputs[element] ** 0.5)
    typical, share = (
        model.typical[element],
        max(tuned.least_meter_share, tuned.meter_error_ratio * model.signature_error),
    )
    least = share * typical if model.district.output_kind[element] == FLOW else least_m
    return abs(size) * (typical if family == GAIN else 1.0) > least


def _patience_s(network: Network, tracker: Tracker, incidents: Sequence[Incident], found: Diagnosis) -> float:
    """Where short draws have been seen, a new one of about their size must outlast them to be a leak."""
    tuned = tracker.parameters.lifecycle
    seen_s = [
        one.longest_s
        for one in incidents
        if abs(found.size) < tuned.episode_size_ratio * abs(one.latest.size)
        and (one.usual or is_episode_of(network, one, found, tuned))
    ]
    erratic = max(tracker.state.levels.student_dof, tracker.model.noise.student_dof) <= tuned.erratic_dof
    patience_s = max(
        tuned.patience_factor * max(seen_s, default=0), erratic * tuned.erratic_patience_h * HOUR_S
    )
    return min(patience_s, tuned.longest_patience_h * HOUR_S)
