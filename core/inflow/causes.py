"""From the scan's evidence to the probability of each cause, summed over its onsets and shapes."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from math import log

import numpy as np
from scipy.special import expit

from . import hypotheses as h
from .parameters import Parameters, Prior
from .scan import Block, Scan, log_bayes_factor, summed_log_odds
from .state_space import Day

_YEAR_H = 8766
_LOG_YEARS, _NEVER = np.log(h.SPAN_H / _YEAR_H, dtype=np.float32), np.float32(-1e30)
_NO_SIZE = 1e-30
_WORTH_WEIGHING = 2.8
"""With no z above this, no cause comes near the watch list."""
_WITNESSES = 32
"""So many zones are asked about the weather. More would add time and little evidence."""
_AT_ONCE_H = 4
"""Two zones' steps at one onset begin about this close together."""
_PARTNERS = 16
"""A transfer's other zone is sought among this many falls. Trying all pairs would take quadratic time."""
_MOST_LOOKS = 512
"""At once, so that their arrays stay in the processor's cache."""


class Cause(IntEnum):
    NOISE = 0
    BURST = 1
    GRADUAL = 2
    TRANSFER = 3
    METER = 4
    DRAW = 5
    """One that still runs."""
    PASSED = 6
    """A draw or a dip that has ended."""
    RETURN = 7
    GROWTH = 8
    DRIFT = 9
    FALL = 10
    DEMAND = 11


@dataclass(frozen=True, eq=False)
class Expectations:
    """What each zone's past makes likely. An array has a value for each zone, unless it says otherwise.

    Sizes are shares of the zone's mean inflow, and are 0 where nothing is expected.
    """

    alive: np.ndarray
    """Whether a hypothesis begins after the last change that was committed, zone × hypothesis."""
    dip: np.ndarray
    """How far below its usual level the zone lay at each onset, zone × step or ramp."""
    repair: np.ndarray
    """The size of the fall that would end the zone's latest leak, which is negative."""
    growth: np.ndarray
    """The size by which a reported leak is expected to grow."""
    creep: np.ndarray
    """The size of the small step that a gradual leak may take next."""
    restored: np.ndarray
    """The factor less 1 that would end the fault of the zone's meter."""
    unrest: np.ndarray
    """The error of the zone's daily levels, as a share of the usual error and at most 1."""
    draw: np.ndarray
    """The mean size of the draws that the zone has had."""
    draw_h: np.ndarray
    """The length of the longest of them."""


@dataclass(frozen=True, eq=False)
class Verdicts:
    """Each array has a row for each zone and hour that was weighed, ordered by zone and then by hour."""

    zones: np.ndarray
    hours: np.ndarray
    """The hour of the day, from 0 to 23."""
    probability: np.ndarray
    """The probability of each cause, row × cause."""
    best: np.ndarray
    """Each cause's likeliest hypothesis, row × cause. For PASSED it is the position of a pulse."""
    partner: np.ndarray
    """The zone whose fall best matches the rise."""


def weigh(
    day: Day, scan: Scan, mean: np.ndarray, past: Expectations, wanted: np.ndarray, p: Parameters
) -> Verdicts:
    """Weigh the hours that show anything, and those that are true in `wanted`, zone × hour."""
    block = day.block
    zones, hours = np.nonzero(_worth_weighing(day, past, p) | wanted)
    if not len(zones):
        return Verdicts(zones, hours, np.zeros((0, len(Cause))), zones, zones)
    weather, parts = _weather(block.score[:_WITNESSES], block.information[:_WITNESSES], len(mean)), []
    for first in range(0, len(zones), _MOST_LOOKS):
        looks = slice(first, first + _MOST_LOOKS)
        table = _Table(day, scan, past, zones[looks], hours[looks], p)
        table.add_lasting(weather[np.minimum(table.zones, len(weather) - 1), table.hours].T)
        table.add_pulses(scan.overlaps(block, table.zones, table.hours, h.ONSETS))
        parts.append((table.log_odds.T, table.best.T))
    log_odds, best = map(np.concatenate, zip(*parts))
    best[:, Cause.TRANSFER] = best[:, Cause.BURST]
    log_odds[:, Cause.TRANSFER], partner = _transfers(
        block, (zones, hours, best[:, Cause.BURST]), log_odds, mean, past.repair, p
    )
    return Verdicts(zones, hours, _calibrated(log_odds, p), best, partner)


def _worth_weighing(day: Day, past: Expectations, p: Parameters) -> np.ndarray:
    """Whether to weigh, zone × hour: any hour after a plain recent rise, and midnight after any change."""
    score, information = day.block.score, day.block.information
    young = slice(h.YESTERDAY, h.ONSETS)
    d, c = score[..., young], information[..., young]
    is_rise = (d * d > _WORTH_WEIGHING**2 * c) & (d > 2 * p.drift.median * c) & past.alive[:, None, young]
    worth = is_rise.any(axis=2)
    worth[:, -1] |= ((score[:, -1] ** 2 > _WORTH_WEIGHING**2 * information[:, -1]) & past.alive).any(axis=1)
    return worth


class _Table:
    """The log odds of each cause against noise. An array has a row for each hypothesis or cause, and a
    column for each look at a zone after an hour."""

    def __init__(
        self, day: Day, scan: Scan, past: Expectations, zones: np.ndarray, hours: np.ndarray, p: Parameters
    ):
        self.past, self.zones, self.hours, self.p = past, zones, hours, p
        self.score = day.block.score[zones, hours].T.copy()
        self.information = day.block.information[zones, hours].T.copy()
        size = self.score / self.information * h.heights(day.number).T[:, hours]
        self.log_size = np.log(np.abs(size) + _NO_SIZE)
        self.z_squared = self.score**2 / self.information
        # A ramp is slow, so it was there at midnight too. This keeps one odd night from completing it.
        earlier = scan.score[zones, h.RAMP].clip(0) ** 2 / (scan.information[zones, h.RAMP] + 1e-12)
        self.z_squared[h.RAMP] = np.minimum(self.z_squared[h.RAMP], earlier.T)
        self.age_h = (24 * day.number + 1 - h.onsets(day.number)).astype(np.float32)[:, None]
        self.age_h = self.age_h + hours.astype(np.float32)
        self.log_years = _LOG_YEARS[:, None] + _ruled_out(~past.alive[zones].T | (self.age_h <= 0))
        self.log_years_by_sign = {
            sign: self.log_years + _ruled_out(is_other)
            for sign, is_other in ((1, size <= 0), (-1, size >= 0), (0, size == 0))
        }
        self.log_odds = np.full((len(Cause), len(zones)), -np.inf)
        self.log_odds[Cause.NOISE] = 0
        self.best = np.zeros(self.log_odds.shape, dtype=int)

    def add_lasting(self, weather: np.ndarray) -> None:
        p, past, zones, level = self.p, self.past, self.zones, slice(0, h.RAMP.stop)
        age_h = self.age_h[h.STEP]
        self._add(Cause.BURST, h.STEP, p.burst)
        self._add(Cause.BURST, h.STEP, p.main_burst)
        self._add(Cause.GRADUAL, h.RAMP, p.gradual)
        self._add(Cause.DRAW, h.STEP, p.draw, -age_h / p.draw_h)
        self._add(Cause.DRAW, h.SCALE, p.draw._replace(a_year=p.spell.a_year), -age_h / p.draw_h)
        self._add(Cause.DRAW, h.STEP, p.spell, np.log(past.unrest[zones]) - age_h / p.spell_h)
        self._add(Cause.DRIFT, level, p.drift, sign=0)
        self._add(Cause.FALL, level, p.burst, sign=-1)
        self._add(Cause.DEMAND, h.USE, p.demand, sign=0)
        self._add(Cause.DEMAND, h.SCALE, p.scaled_demand, sign=0)
        self._add(Cause.METER, h.SCALE, p.meter_high)
        self._add(Cause.METER, h.SCALE, p.meter_low, sign=-1)
        # The deeper a dip, or the more demand has risen in other zones, the more a rise of that size is due.
        for cause, rows, prior, due in (
            (Cause.RETURN, level, p.dip, past.dip[zones].T),
            (Cause.DEMAND, h.SCALE, p.weather, weather),
        ):
            due = due.astype(np.float32, order="C") + 1e-9
            self._add(cause, rows, prior._replace(median=due), -2 * np.log(1 + (prior.median / due) ** 2))
        expected = Prior(p.expected_a_year, None, p.expected_width)
        overdue_h = np.maximum(age_h - past.draw_h[zones], 0, dtype=np.float32)
        self._add_foreseen(Cause.GROWTH, level, p.dip, past.creep)
        self._add_foreseen(Cause.FALL, h.STEP, expected, past.repair)
        self._add_foreseen(Cause.GROWTH, h.RAMP, expected, past.growth)
        self._add_foreseen(Cause.METER, h.SCALE, expected, past.restored)
        self._add_foreseen(Cause.DRAW, h.STEP, expected, past.draw, -overdue_h / p.draw_h)

    def add_pulses(self, overlap: np.ndarray) -> None:
        """`overlap` is the scan's among the steps, look × onset × onset."""
        starts, ends, p = h.PULSE_STARTS, h.PULSE_ENDS, self.p
        score = self.score[starts] - self.score[ends]
        shared = overlap.reshape(len(overlap), -1).T[starts * h.ONSETS + ends]
        size = score / np.maximum(self.information[starts] + self.information[ends] - 2 * shared, 1e-3)
        log_size, z_squared = np.log(np.abs(size) + _NO_SIZE), size * score
        length_h = self.age_h[starts, 0] - self.age_h[ends, 0]
        log_years = self.log_years[starts] + _ruled_out((self.age_h <= 0)[ends] | (size == 0))
        for prior, mean_h in ((p.draw, p.draw_h), (p.spell, p.spell_h)):
            log_rate = (np.log(prior.a_year * h.SPAN_H[ends] / mean_h) - length_h / mean_h).astype(np.float32)
            log_ratio = log_size - log(prior.median)
            self._sum(
                Cause.PASSED,
                *summed_log_odds(log_ratio, z_squared, prior.width, log_years + log_rate[:, None]),
            )

    def _add(
        self,
        cause: Cause,
        rows: slice,
        prior: Prior,
        log_share: np.ndarray | None = None,
        sign: int = 1,
        looks: np.ndarray | slice = slice(None),
    ) -> None:
        """These hypotheses count for the cause if they have this `sign`; with 0, whichever they have."""
        log_prior = self.log_years_by_sign[sign][rows, looks]
        total, best = summed_log_odds(
            self.log_size[rows, looks] - np.log(np.abs(prior.median), dtype=np.float32),
            self.z_squared[rows, looks],
            prior.width,
            log_prior if log_share is None else log_prior + log_share[:, looks],
        )
        self._sum(cause, total + log(prior.a_year), rows.start + best, looks)

    def _add_foreseen(
        self, cause: Cause, rows: slice, prior: Prior, sizes: np.ndarray, log_share: np.ndarray | None = None
    ) -> None:
        """In the zones that expect a change: `sizes` has one for each zone, and takes the median's place."""
        medians = sizes[self.zones]
        for sign in (1, -1):
            if len(looks := np.flatnonzero(sign * medians > 0)):
                self._add(cause, rows, prior._replace(median=medians[looks]), log_share, sign, looks)

    def _sum(
        self, cause: Cause, total: np.ndarray, best: np.ndarray, looks: np.ndarray | slice = slice(None)
    ) -> None:
        so_far = self.log_odds[cause, looks]
        self.best[cause, looks] = np.where(total > so_far, best, self.best[cause, looks])
        self.log_odds[cause, looks] = np.logaddexp(so_far, total)


def _ruled_out(where: np.ndarray) -> np.ndarray:
    """A log of odds to add: 0, or far below any other."""
    return where * _NEVER


def _transfers(
    block: Block,
    looks: tuple[np.ndarray, np.ndarray, np.ndarray],
    log_odds: np.ndarray,
    mean: np.ndarray,
    repair: np.ndarray,
    p: Parameters,
) -> tuple[np.ndarray, np.ndarray]:
    """Each look's log odds of a transfer, and its likeliest partner. `looks` are zones, hours and best steps.

    A step is a transfer in so far as it explains another zone's fall better than that zone can.
    """
    zones, hours, steps = looks
    total, partner = np.full(len(zones), -np.inf), np.zeros(len(zones), dtype=int)
    rows = np.flatnonzero(log_odds[:, Cause.BURST] > log_odds.max(axis=1) - 5)
    others, at = _falls(block, hours[rows], steps[rows])
    if not len(others):
        return total, partner
    rows = rows[at]
    fall, rise = ((of, hours[rows], steps[rows]) for of in (others, zones[rows]))
    size = block.score[fall] / block.information[fall]
    z_squared, alone = size * block.score[fall], np.zeros(len(rows))
    moved = -block.score[rise] / block.information[rise] * mean[zones[rows]] / mean[others]
    for prior in (p.burst, p.drift, p.demand):
        logs = log_bayes_factor(-size, z_squared, prior.median, prior.width)
        alone = np.logaddexp(alone, logs + np.log(prior.a_year * _AT_ONCE_H / _YEAR_H))
    # A repair there must never hide a burst here.
    is_repair = np.abs(repair[others] / size - 1) < 2 * p.expected_width
    logs = np.where(is_repair, -np.inf, log_bayes_factor(size, z_squared, moved, p.expected_width) - alone)
    logs += log_odds[rows, Cause.BURST] + np.log(p.transfers_a_year / p.burst.a_year / (len(mean) - 1))
    np.logaddexp.at(total, rows, logs)
    order = np.argsort(logs)
    partner[rows[order]] = others[order]
    return total, partner


def _falls(block: Block, hours: np.ndarray, steps: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The zones that plainly fell at each of these steps as of its hour, and the position of that step."""
    contexts, at = np.unique(hours * h.ONSETS + steps, return_inverse=True)
    every = slice(None), *np.divmod(contexts, h.ONSETS)
    z = block.score[every] / np.sqrt(block.information[every])
    plainest = np.argpartition(z, min(_PARTNERS, len(z)) - 1, axis=0)[:_PARTNERS]
    ranks, positions = np.nonzero((np.take_along_axis(z, plainest, axis=0) < -2)[:, at])
    return plainest[ranks, at[positions]], positions


def _weather(score: np.ndarray, information: np.ndarray, zones: int) -> np.ndarray:
    """The share by which demand has risen in the other witnesses, witness × hour × onset.

    One more row, of all witnesses, serves the remaining zones.
    A zone counts in so far as its rise has the shape of demand and not that of a leak.
    """
    z_squared = score**2 / information
    is_demand = expit(
        (np.maximum(z_squared[..., h.SCALE], z_squared[..., h.USE]) - z_squared[..., h.STEP]) / 2
    )
    rises = np.clip(score[..., h.SCALE] / (information[..., h.SCALE] + 100), 0, 0.4) * is_demand
    total = rises.sum(axis=0, keepdims=True)
    return np.concatenate([(total - rises) / max(len(rises) - 1, 1), total / len(rises)])


def _calibrated(log_odds: np.ndarray, p: Parameters) -> np.ndarray:
    """Probabilities, in which that of a leak is mapped to the frequency that was measured."""
    is_lasting = np.isin(np.arange(len(Cause)), (Cause.DRIFT, Cause.DEMAND, Cause.RETURN))
    is_leak = np.isin(np.arange(len(Cause)), (Cause.BURST, Cause.GRADUAL))
    leak, other = (np.logaddexp.reduce(log_odds[:, part], axis=1)[:, None] for part in (is_leak, ~is_leak))
    rivals = np.logaddexp.reduce((log_odds + p.lasting_shift * is_lasting)[:, ~is_leak], axis=1)[:, None]
    odds = p.odds_shift + leak - rivals
    return np.exp(log_odds - np.where(is_leak, leak, other)) * expit(np.where(is_leak, odds, -odds))
