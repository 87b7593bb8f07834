"""Leakage from night flow, and the zones ranked by what could be recovered.

    a day's leakage = (night flow − night use) × the zone's hours a day
    recoverable     = (night flow now − that of the zone's best week) × the same hours

A week's night flow is the 20th percentile of its nights. The second figure needs no night use.
A week in a dip, such as a works' holiday, is not the best: no repair would bring it back.

    unavoidable L/d = (18 × mains km + 0.8 × connections + 25 × private pipe km) × average pressure in m
    the infrastructure leakage index (ILI) = real losses / unavoidable ones        (Lambert et al., 1999)
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.lib.stride_tricks import sliding_window_view

from ..baseline.model import Model
from ..events import ZoneDays
from ..network.model import ZoneFacts
from ..support.messages import Message, joined
from .average_point import STEADY_DAY_H
from .parameters import DEFAULTS

MEASURED = "given"
_NIGHT_USE_M3H_A_PERSON = 0.06 * 0.010
"""6 % of the people draw 10 L/h each."""
_PEOPLE_A_CONNECTION = 2.5
_NIGHT_SHARE = 0.1
"""Night use over mean use, if a person uses 150 L a day."""
_WEEK, _FEWEST_NIGHTS, _PERCENTILE = 7, 4, 0.2
_SMALL_ZONE_CONNECTIONS, _LOW_PRESSURE_M = 3000, 25
"""Below these, the formula for unavoidable losses does not hold."""


@dataclass(frozen=True)
class NightUse:
    m3h: float
    basis: str
    """MEASURED, or what it was assumed from."""
    hours_a_day: float


@dataclass(frozen=True)
class Standing:
    """A zone's latest week against its best. NaN where it has no week of full nights."""

    zone: str
    week: np.datetime64
    """Its last day."""
    night_flow_m3h: float
    best_week: np.datetime64
    best_night_flow_m3h: float
    night_use: NightUse
    leakage_m3d: float
    recoverable_m3d: float
    leakage_index: float
    note: str


def facts_of(model: Model) -> dict[str, ZoneFacts]:
    """Each measured zone's facts, with those of the zones whose water it includes."""
    given = {facts.zone: facts for facts in model.zone_facts}
    found = {}
    for balance in model.balances:
        parts = [given.get(zone, ZoneFacts(zone)) for zone in (balance.zone, *balance.other_zones)]
        joint: dict[str, Any] = {"private_pipe_km": sum(part.private_pipe_km or 0 for part in parts)}
        for name in ("connections", "population", "mains_km", "night_use_m3h"):
            values = [getattr(part, name) for part in parts]
            joint[name] = None if None in values else sum(values)
        for name in ("pressure_m", "night_pressure_m"):
            values = [getattr(part, name) for part in parts]
            if None not in values and joint["connections"]:
                joint[name] = np.average(values, weights=[part.connections or 0 for part in parts]).item()
        outline = [polygon for part in parts for polygon in part.outline]
        found[balance.zone] = replace(parts[0], outline=outline, **joint)
    return found


def unavoidable_m3d(facts: ZoneFacts) -> float:
    """NaN without the connections, the mains or the average pressure."""
    if not (facts.connections and facts.mains_km and facts.pressure_m):
        return np.nan
    litres_a_metre = 18 * facts.mains_km + 0.8 * facts.connections + 25 * (facts.private_pipe_km or 0)
    return litres_a_metre * facts.pressure_m / 1000


def index_notes(facts: ZoneFacts) -> list[str]:
    notes: list[str] = []
    if facts.night_pressure_m and not facts.pressure_m:
        notes.append(
            Message(
                "The index needs the average pressure. The night's gives it only with a logger in the zone."
            )
        )
    if facts.connections and facts.mains_km and facts.pressure_m:
        if facts.connections < _SMALL_ZONE_CONNECTIONS:
            notes.append(
                Message(
                    "The index is unreliable under {small_zone_connections:,} connections.",
                    small_zone_connections=_SMALL_ZONE_CONNECTIONS,
                )
            )
        if facts.pressure_m < _LOW_PRESSURE_M:
            notes.append(
                Message(
                    "The index is unreliable under {low_pressure_m:g} m of pressure.",
                    low_pressure_m=_LOW_PRESSURE_M,
                )
            )
    return notes


def night_uses(model: Model) -> list[NightUse]:
    """In the order of the model's balances."""
    uses = []
    for zone, facts in facts_of(model).items():
        learned = model.inflow["zones"][zone]
        if facts.night_use_m3h is not None:
            use_m3h, source = facts.night_use_m3h, MEASURED
        elif facts.population is not None:
            use_m3h, source = facts.population * _NIGHT_USE_M3H_A_PERSON, Message("assumed from population")
        elif facts.connections is not None:
            use_m3h = facts.connections * _PEOPLE_A_CONNECTION * _NIGHT_USE_M3H_A_PERSON
            source = Message("assumed from connections")
        else:  # the mean inflow exceeds the night flow by the mean use less the night's
            use_m3h = learned["swing_m3h"] * _NIGHT_SHARE / (1 - _NIGHT_SHARE)
            source = Message("assumed from the daily swing")
        uses.append(NightUse(use_m3h, source, learned["hours_a_day"]))
    return uses


def leakage_m3d(night_flow_m3h: np.ndarray, use: NightUse) -> np.ndarray:
    """NaN where the night flow is negative, which no leakage explains."""
    return np.where(night_flow_m3h < 0, np.nan, np.maximum(night_flow_m3h - use.m3h, 0) * use.hours_a_day)


def weekly(nights: np.ndarray) -> np.ndarray:
    """For each day, the night flow of the week that ends with it."""
    padded = np.pad(nights, (_WEEK - 1, 0), constant_values=np.nan)
    weeks = np.sort(sliding_window_view(padded, _WEEK), axis=1)
    counts, days = np.isfinite(weeks).sum(axis=1), np.arange(len(nights))
    below, share = np.divmod(_PERCENTILE * np.maximum(counts - 1, 0), 1)
    low, high = weeks[days, below.astype(int)], weeks[days, below.astype(int) + 1]
    return np.where(counts >= _FEWEST_NIGHTS, low + share * (high - low), np.nan)


def _dips(days: ZoneDays) -> np.ndarray:
    """Whether the week up to a day touches one below the usual inflow before and after, day × zone."""
    inflow, expected = (
        pd.DataFrame(daily).rolling(_WEEK, _FEWEST_NIGHTS).mean() for daily in (days.inflow, days.expected)
    )
    before, after = (expected[::way].rolling(DEFAULTS.usual_days, 1).median()[::way] for way in (1, -1))
    is_low = inflow < (1 - 2 * DEFAULTS.drift.median) * np.minimum(before, after)
    return is_low.rolling(2 * _WEEK - 1, 1, center=True).max().to_numpy() > 0


def ranking(model: Model, days: ZoneDays) -> list[Standing]:
    """The zones, that with the most to recover first."""
    dips = _dips(days)
    standings = [
        _standing(facts, use, days.dates, days.night_flow[:, zone], days.trusted[:, zone], dips[:, zone])
        for zone, (facts, use) in enumerate(zip(facts_of(model).values(), night_uses(model)))
    ]
    return sorted(standings, key=lambda zone_leakage: -np.nan_to_num(zone_leakage.recoverable_m3d, nan=-1))


def _standing(
    facts: ZoneFacts,
    use: NightUse,
    dates: np.ndarray,
    nights: np.ndarray,
    trusted: np.ndarray,
    dips: np.ndarray,
) -> Standing:
    # A meter's new scale, or new bounds, make other weeks no measure for the present one.
    weeks = weekly(np.where((nights >= 0) & (trusted == trusted[-1]), nights, np.nan))
    known = np.flatnonzero(np.isfinite(weeks))
    if not len(known):
        never, why = (
            np.datetime64("NaT"),
            Message(
                "No week has {fewest_nights} full nights with a flow into the zone.",
                fewest_nights=_FEWEST_NIGHTS,
            ),
        )
        return Standing(facts.zone, never, np.nan, never, np.nan, use, np.nan, np.nan, np.nan, why)
    latest, usual = known[-1], known[~dips[known] | (known == known[-1])]
    best = usual[weeks[usual].argmin()]
    if facts.night_pressure_m and not facts.pressure_m and use.hours_a_day != STEADY_DAY_H:
        facts = replace(facts, pressure_m=facts.night_pressure_m * use.hours_a_day / 24)
    lost_m3d, notes = float(leakage_m3d(weeks[latest], use)), index_notes(facts)
    index = lost_m3d / unavoidable_m3d(facts)
    if weeks[latest] < use.m3h:
        notes.append(Message("The night use is above the night flow: check it."))
    if latest < len(dates) - _WEEK:
        notes.append(Message("Its last week of full nights ended on {dates}.", dates=dates[latest]))
    if not trusted[-1]:
        notes.append(Message("A meter's fault or a network change is open, so earlier weeks are left out."))
    recoverable_m3d = float(weeks[latest] - weeks[best]) * use.hours_a_day
    weeks_of = (dates[latest], float(weeks[latest]), dates[best], float(weeks[best]))
    return Standing(facts.zone, *weeks_of, use, lost_m3d, recoverable_m3d, index, joined(" ", notes))
