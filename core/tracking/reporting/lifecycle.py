"""When a leak has stopped growing, and when a track is an incident that was seen before."""

from __future__ import annotations

from ...events import LEAK_KINDS
from ...network.distances import pipe_distances_m
from ...network.model import Network
from ...sameness import SAME_ONSET_S, SAME_PLACE_M, is_same_place
from ...support.durations import DAY_S
from ..estimation.belief import Estimate
from ..estimation.window import Window
from ..model.tracks import Track
from ..parameters import Lifecycle
from .incidents import Diagnosis, Incident


def has_become_steady(window: Window, track: Track, estimate: Estimate) -> bool:
    """It has not grown for some days. A leak that is not yet reported may still grow to be sure."""
    tuned, unreported = window.parameters.lifecycle, track.incident is None
    span_s = tuned.steady_days * DAY_S
    since_s = window.end_s - span_s
    waiting = unreported and since_s - track.noticed_s < tuned.suspected_days * DAY_S
    well_known = unreported or estimate.deviation < tuned.steady_deviation_share * estimate.size
    if waiting or track.changes[-1].start_s > since_s or not well_known:
        return False
    history = window.history(track, since_s)
    times_s, _, sizes = history[history[:, 0] >= since_s].T
    if len(sizes) < tuned.steady_blocks:
        return False
    times_s = times_s - times_s.mean()
    growth = times_s @ sizes / (times_s @ times_s) * span_s * estimate.scale
    return bool(growth < tuned.steady_growth_share * abs(estimate.size))


def is_at(network: Network, incident: Incident, found: Diagnosis) -> bool:
    return is_same_place(network, found.links, found.probabilities, incident.latest.links)


def goes_on(network: Network, ended: Incident, track: Track, found: Diagnosis, tuned: Lifecycle) -> bool:
    """Whether this is a leak that was thought to have ended: it faded, or its water never stopped."""
    faded = ended.faded and track.onset_s - ended.ended_s < tuned.reopened_days * DAY_S
    overlaps = track.onset_s < ended.ended_s and ended.latest.kind in LEAK_KINDS and not ended.longest_s
    same_water = overlaps and found.size > tuned.reopened_share * ended.latest.size
    same_start = abs(found.began_s - ended.latest.began_s) < SAME_ONSET_S
    if not (ended.reported_s and (faded or same_water)):
        return False
    return (same_water and same_start) or is_at(network, ended, found)


def is_placed(network: Network, found: Diagnosis, tuned: Lifecycle) -> bool:
    near = pipe_distances_m(network, found.links[0])[found.links] <= SAME_PLACE_M
    return bool(found.probabilities[near].sum() > tuned.withdrawal_probability)


def is_episode_of(network: Network, incident: Incident, found: Diagnosis, tuned: Lifecycle) -> bool:
    remembered = incident.usual or found.began_s - incident.ended_s < tuned.episode_gap_days * DAY_S
    return incident.longest_s > 0 and remembered and is_at(network, incident, found)
