"""How likely each hypothesis is before the readings: a new event, or a change in a known one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...support.durations import DAY_S, NIGHT_HOURS
from ..estimation.belief import Estimate
from ..model.tracks import Change, Track
from ..parameters import Priors


def log_odds_of_age(days: float, tuned: Priors) -> float:
    """The older an onset, the more moments about it would have served as well."""
    return float(np.log1p(days / tuned.onset_blur_days))


def log_odds_of_change(track: Track, estimate: Estimate, change: Change, tuned: Priors) -> float:
    least, most = tuned.repair_shares
    if change.abrupt and least < -change.jump * estimate.scale / (estimate.size or 1e-9) < most:
        return tuned.repair
    young = change.start_s - track.changes[-1].start_s < tuned.young_days * DAY_S
    changing = not track.steady_from_s and (
        young or abs(estimate.rate) > tuned.changing_share * abs(estimate.size)
    )
    return (
        tuned.still_changing
        if changing and not is_leap(track, estimate, change, tuned)
        else tuned.changing_again
    )


def log_odds_of_new_beside(change_log_odds: float, similarity: float, tuned: Priors) -> float:
    """A second event on the very spot of one that is still changing is less likely than the model's error."""
    nearness = max(abs(similarity) - tuned.same_spot_similarity, 0.0) / (1.0 - tuned.same_spot_similarity)
    return tuned.new_event + tuned.same_spot * (change_log_odds == tuned.still_changing) * nearness**2


def outgrows(track: Track, estimate: Estimate, extra: float, tuned: Priors) -> bool:
    """More water at a steady leak is a new leak, unless the model's error explains it."""
    return bool(track.steady_from_s) and extra > tuned.steady_growth_share * estimate.size


def is_leap(track: Track, estimate: Estimate, change: Change, tuned: Priors) -> bool:
    """A step up that is out of all proportion to the growth so far."""
    jump, growth = (
        change.jump * estimate.scale / (estimate.size or 1e-9),
        abs(estimate.rate / (estimate.size or 1e-9)),
    )
    established = change.start_s - track.onset_s > tuned.leap_after_days * DAY_S
    return jump > max(tuned.leap_share, tuned.leap_growth_days * growth) and established


def with_changes(track: Track, changes: list[Change]) -> Track:
    """A step up soon after the last one means growth, so the rate is freed to match."""
    added = []
    for change in changes:
        earlier_s = (earlier.start_s for earlier in track.changes if earlier.start_s < change.start_s)
        days = (change.start_s - max(earlier_s, default=change.start_s)) / DAY_S
        rate = change.jump / max(days, NIGHT_HOURS / 24)
        growing = change.jump * track.sign > 0 and abs(rate) > abs(change.rate)
        added.append(replace(change, rate=rate) if growing else change)
    changes = sorted([*track.changes, *added], key=lambda change: change.start_s)
    # A change the other way cannot be its onset.
    first = next(change for change in changes if (change.jump or change.rate) * track.sign > 0)
    rest = [
        replace(change, start_s=max(change.start_s, first.start_s))
        for change in changes
        if change is not first
    ]
    return replace(track, changes=[first, *rest])
