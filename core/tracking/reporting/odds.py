"""How sure a track is: the odds of everything else that would explain its readings.

    P = 1 / (1 + Σₖ exp lₖ)

with lₖ the log odds of rival k against the track's own kind. Real noise has heavy tails, so the odds fall
with a power of z, and not with exp(−z²/2). docs/tracking.md has each lₖ.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import cos, exp, inf, log, log1p, pi

import numpy as np
from scipy.special import logsumexp

from ...events import GRADUAL_LEAK
from ...hydraulics.district import FLOW
from ...network.model import Network
from ...support.durations import DAY_S, HOUR_S, NIGHT_HOURS
from ..estimation.belief import Estimate
from ..estimation.window import Window
from ..model.causes import GAIN, LEAK, RESISTANCE, SETTING, SHUT
from ..model.district import DistrictModel
from ..model.tracks import Track
from .diagnosis import Leading
from .incidents import Diagnosis, Incident
from .location import share_nearby

CHANCE, WEATHER, PASSING, KNOWN_EVENT = "chance", "weather", "passing", "known_event"
NO_LEAK, A_LEAK, ELSEWHERE = "no_leak", "a_leak", "elsewhere"
"""Stored codes: noise and drift; a holiday or a hot spell; something that stops within hours; another event's
effect; a sensor's fault or a valve's; a leak; a leak that will turn out to be further off."""
LogOdds = dict[str, float]
_LEAST, _GAUSSIAN_DOF = 1e-9, 30.0


@dataclass(frozen=True)
class Sureness:
    probability: float
    runner_up: str
    runner_up_probability: float


def sureness_of(rivals: LogOdds) -> Sureness:
    total, runner_up = float(logsumexp([0.0, *rivals.values()])), max(rivals, key=rivals.__getitem__)
    return Sureness(exp(-total), runner_up, exp(rivals[runner_up] - total))


def evidence_z(window: Window, track: Track, estimate: Estimate) -> float:
    """A burst is plainest at first, before drift blurs it. That counts only while its water still flows."""
    if not (track.changes[0].abrupt and window.causes.family[estimate.cause] == LEAK):
        return estimate.z
    kept = min(abs(estimate.size / estimate.scale) / max(track.peak, _LEAST), 1.0)
    return max(estimate.z, track.peak_z * kept**2)


def rivals_of(window: Window, incidents: list[Incident], track: Track, leading: Leading, z: float) -> LogOdds:
    """Those that need no replay of the filter, at this z. `incidents` hold the draws seen so far."""
    tuned, last = window.parameters.odds, window.steps[-1]
    usual = last.block.dof + window.parameters.noise.spare_dof
    misfit = float(last.update.innovation @ last.update.innovation) / usual
    log_z = log(max(z, _LEAST) / tuned.even_z) - log(max(misfit / tuned.usual_misfit, 1.0)) / 2
    age_h = (window.end_s - track.onset_s) / HOUR_S
    outlasted = age_h / tuned.passing_h
    if leading.family != LEAK:
        until_s = window.end_s if track.incident is None else incidents[track.incident].reported_s
        ratio = _against_drift(window.model, leading, z, max(until_s - track.onset_s, 0) / DAY_S)
        chance = np.logaddexp(tuned.fault_chance - tuned.fault_power * log_z, -tuned.drift_power * log(ratio))
        rivals = {CHANCE: float(chance), PASSING: tuned.passing_fault - outlasted}
        return {**rivals, A_LEAK: _log_odds(leading.leak_probability)}
    if leading.size <= 0:
        return {CHANCE: -log(_LEAST)}
    largeness = max(leading.size / (tuned.largest_draw_share * window.model.demand_m3h), 1.0)
    passing = tuned.passing - outlasted - tuned.passing_power * min(log_z, 1.0) - 2 * log(largeness)
    return {
        CHANCE: _chance_of_a_leak(window, track, leading, log_z),
        WEATHER: _weather(window, track, leading, log_z),
        PASSING: float(np.logaddexp(passing, _like_earlier_draws(window, incidents, leading, age_h))),
        NO_LEAK: _log_odds(1 - leading.leak_probability),
    }


def with_place(rivals: LogOdds, network: Network, window: Window, track: Track, found: Diagnosis) -> LogOdds:
    """A gradual leak's place is still moving while noise limits it. A rough model's will get no better."""
    if found.kind != GRADUAL_LEAK:
        return rivals
    tuned, seen_days = window.parameters.odds, (window.end_s - track.noticed_s) / DAY_S
    settled = tuned.roughness_power * log(window.model.roughness) + seen_days / tuned.sharpening_days
    far_off = 1 - share_nearby(network, found.links, found.probabilities)
    return {**rivals, ELSEWHERE: _log_odds(min(far_off, 0.5)) + tuned.elsewhere - settled}


def _log_odds(probability: float) -> float:
    return log(max(probability, _LEAST) / max(1 - probability, _LEAST))


def _chance_of_a_leak(window: Window, track: Track, leading: Leading, log_z: float) -> float:
    """The model's errors look like small leaks. A slow one is picked at its highest, and may not last."""
    model, tuned = window.model, window.parameters.odds
    smallness = max(model.error_leak_m3h / leading.size, 1.0)
    picked_days = (track.noticed_s - track.onset_s) / DAY_S
    unconfirmed = min(picked_days, 1.0) * exp(-(window.end_s - track.noticed_s) / DAY_S)
    tails = max(_GAUSSIAN_DOF / window.steps[-1].block.levels.student_dof, 1.0)
    powers = tuned.small_power * log(smallness) + tuned.tail_power * log(tails) - tuned.chance_power * log_z
    # Beyond the days in which a leak settles, a drift would have lasted just as well.
    lasted_days = min((window.end_s - track.onset_s) / DAY_S, window.parameters.lifecycle.steady_days)
    lasted = tuned.lasting_power * log1p(lasted_days)
    return tuned.chance + powers + tuned.picked * unconfirmed - lasted


def _weather(window: Window, track: Track, leading: Leading, log_z: float) -> float:
    """A holiday or a hot spell draws all over the district, so the pressures point at no one place."""
    model, tuned = window.model, window.parameters.odds
    if leading.size > model.holiday_m3h[True]:
        return -inf
    blocks, cause = [step.block for step in window.steps[window.number_at(track.onset_s) :]], [leading.cause]
    signatures = [window.causes.signatures(block.sensitivity, np.array(cause))[:-1] for block in blocks]
    pressure_z = float(np.linalg.norm(signatures)) * leading.size
    nights = sum(len(block.hours) for block in blocks if not block.by_day) / NIGHT_HOURS
    # What starts at a stroke is no hot spell.
    by_night = log1p(nights) * (2 if track.changes[0].abrupt else 1)
    shown = log1p((pressure_z / tuned.even_z) ** tuned.weather_power) + by_night
    return tuned.weather - shown - tuned.weather_power * log_z


def _like_earlier_draws(window: Window, incidents: list[Incident], leading: Leading, age_h: float) -> float:
    """Each draw of about this size that the district has had lately may come again, by the clock.

    A new leak would seldom fall on the few pipes that the draw was placed on.
    """
    tuned, terms, links = window.parameters.lifecycle, [-inf], window.model.district.links
    for incident in incidents:
        if incident.longest_s and leading.size < tuned.episode_size_ratio * abs(incident.latest.size):
            ago = (
                0.0 if incident.usual else (window.end_s - incident.ended_s) / DAY_S / tuned.episode_gap_days
            )
            apart = 2 * pi * (window.end_s - age_h * HOUR_S - incident.latest.began_s) / DAY_S
            outlasted = (age_h * HOUR_S / incident.longest_s) ** 2
            there = (
                log(len(links) / len(incident.latest.links))
                if links[leading.element] in incident.latest.links
                else 0.0
            )
            terms.append(log(max(incident.episodes, 1)) + there - ago - outlasted - 2 * (1 - cos(apart)))
    return window.parameters.odds.repeated + float(logsumexp(terms))


def _against_drift(model: DistrictModel, leading: Leading, z: float, age_days: float) -> float:
    """The size of a fault or a change, over what a sound sensor's drift and the model's error could make."""
    tuned, family, size = model.parameters.odds, leading.family, max(abs(leading.size), _LEAST)
    if family in (RESISTANCE, SHUT):
        return max(z, _LEAST) / tuned.closure_z
    drift_m = min(tuned.drift_m_a_day * model.roughness * age_days, tuned.most_drift_m)
    head_m = min(tuned.head_m.least * model.roughness, tuned.head_m.most) + drift_m
    if family == SETTING:
        return size / max(head_m, tuned.even_z * float(model.noise.inputs[leading.element]) ** 0.5)
    typical = float(model.typical[leading.element])
    share = max(tuned.meter_share, tuned.meter_error_ratio * model.signature_error)
    is_meter = model.district.output_kind[leading.element] == FLOW
    return size * (typical if family == GAIN else 1.0) / (share * typical if is_meter else head_m)
