"""A zone's inflow as a state-space model, whose block is the day and whose rows are its hours.

    inflow(hour) = pattern(weekday, hour) + level + swell + use × customers(hour) + noise(hour)

The level and the use walk at random from day to day, and the swell fades within days. The noise is
autoregressive within the day, whose use and timing also vary as a whole. Its spread, its correlation and
the wander of level and swell are each zone's own.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.medians import median, within
from ..support.weeks import weekday_of
from . import hypotheses as h
from .history import History
from .parameters import Parameters
from .profiles import Profiles, learn_day
from .scan import Block, Scan

LEVEL, SWELL, USE = range(3)
_NIGHT_LEAKAGE = 0.8
"""The share of the lowest hour's flow that does not follow the customers."""
_MOST_USE = 0.1
"""The pattern learns no faster from a larger change of use, which may yet prove a meter's fault."""
_LAGS = np.abs(np.arange(24) - np.arange(24)[:, None])
_YOUNG = np.flatnonzero(np.isin(h.onsets(0)[h.STEP], (-72, -48, -24, 0)))
"""The steps at the last midnights, whose z should have unit variance."""
_YOUNG_VARIANCE = 0.7
"""What the best ramp and the clip leave of that."""
_PLAIN_Z = 4.0
"""Below it, noise chooses the best onset."""
_FIRST_CORRELATION, _MOST_CORRELATION = 0.4, 0.9


@dataclass(frozen=True, eq=False)
class Day:
    """Zone × hour, in m³/h."""

    number: int
    expected: np.ndarray
    customers: np.ndarray
    spread: np.ndarray
    values: np.ndarray
    """The inflow less the pattern, with short draws cut off."""
    foreseen: np.ndarray
    block: Block

    @property
    def error(self) -> np.ndarray:
        """The standard deviation of each zone's level on this day; inf with no reading."""
        with np.errstate(divide="ignore"):
            return (self.block.traces[:, :, _YOUNG[-1]] ** 2).sum(axis=1) ** -0.5


@dataclass(eq=False)
class StateSpace:
    profiles: Profiles
    scan: Scan
    correlation: np.ndarray
    """Of neighbouring hours' noise."""

    @classmethod
    def start(cls, profiles: Profiles, level: np.ndarray) -> StateSpace:
        """Where `level` is NaN, the first readings give it."""
        nil, wander = np.zeros_like(profiles.mean), profiles.wander
        deviations = np.column_stack([np.where(np.isnan(level), 10 * profiles.mean, wander), wander, nil])
        mean = np.column_stack([np.where(np.isnan(level), profiles.mean, level), nil, nil])
        scan = Scan.start(mean, deviations[..., None] ** 2 * np.eye(3), h.COUNT, h.RAMP.stop)
        return cls(profiles, scan, nil + _FIRST_CORRELATION)

    def look(self, day: int, flow: np.ndarray, history: History, p: Parameters) -> Day:
        """The evidence of a day's `flow`, hour × zone, which is added to the history."""
        profiles, mean = self.profiles, self.scan.mean
        pattern, spread = profiles.pattern[weekday_of(day)].T.copy(), profiles.hourly_spread(p).T
        expected = pattern + mean[:, [LEVEL]] + mean[:, [SWELL]]
        customers = expected - _NIGHT_LEAKAGE * expected.min(axis=1, keepdims=True)
        foreseen = expected - pattern + mean[:, [USE]] * customers

        raw = np.hstack([(history.flow[-2:] - history.pattern[-2:]).T, flow.T - pattern])
        highest = np.fmax(np.fmin(raw[:, :-2], raw[:, 1:-1]), foreseen) + p.clip * spread
        lowest = np.fmin(np.fmax(raw[:, :-2], raw[:, 1:-1]), foreseen) - p.clip * spread
        values = np.maximum(np.minimum(raw[:, 2:], highest), lowest)
        # The first hours of a large leap are left out, since cut off they would make it look smaller.
        read = np.abs(raw[:, 2:] - values) < 2 * p.clip * spread
        level, weight = np.where(read, values, 0).T, (read / spread**2).T
        history.add(day, flow=flow, pattern=pattern.T, level=level, weight=weight)

        noise = (self.correlation[:, None] ** np.arange(24))[:, _LAGS] * spread[:, None] * spread[..., None]
        slope = (np.roll(pattern, -1, axis=1) - np.roll(pattern, 1, axis=1)) / 2
        of_the_day = np.stack([p.use_noise * customers, p.timing_h * slope], axis=2)
        noise += of_the_day @ of_the_day.swapaxes(1, 2)
        design = np.stack([np.ones_like(customers), np.ones_like(customers), customers], axis=2)
        signatures = np.repeat(h.heights(day)[None], len(mean), axis=0)
        signatures[..., : h.RAMP.stop] *= profiles.mean[:, None, None].astype(np.float32)
        usual = median(history.day_levels[history.days(day - 7, day)])
        usual = np.where(np.isnan(usual), mean[:, LEVEL], usual)
        signatures[..., h.SCALE] *= (pattern + usual[:, None])[..., None].astype(np.float32)
        signatures[..., h.USE] *= customers[..., None].astype(np.float32)
        block = self.scan.look(np.where(read, values, np.nan), design, noise, signatures, p.freedom)
        return Day(day, pattern + foreseen, customers, spread, values, foreseen, block)

    def effect(self, day: Day, zone: int, hypothesis: int) -> np.ndarray:
        """What a unit of it has added to the states by the day's end."""
        if hypothesis < h.RAMP.stop:
            return np.array([self.profiles.mean[zone] * h.heights(day.number)[-1, hypothesis], 0, 0])
        leakage = (day.expected[zone] - day.customers[zone]).mean()
        return np.array([leakage * (hypothesis < h.USE.start), 0, 1])

    def learn(self, day: Day, p: Parameters) -> None:
        """After the scan's update: learn the profiles and the noise from the day, and go on to the next."""
        profiles, scan = self.profiles, self.scan
        used = scan.mean[:, [USE]] * day.customers
        rest = day.values - scan.mean[:, [LEVEL]] - scan.mean[:, [SWELL]] - used
        errors = within(rest / day.spread, p.clip)
        learn_day(profiles, day.number, (day.values - day.foreseen).T, rest.T, p)
        share = np.minimum(_MOST_USE / (np.abs(scan.mean[:, USE]) + 1e-9), 1)
        profiles.pattern[:] += p.pattern_rate * share * used.T
        scan.mean[:, USE] *= 1 - p.pattern_rate * share  # which the pattern has taken over

        later, earlier = errors[:, 1:], errors[:, :-1]
        products, squares = np.nansum(later * earlier, axis=1), np.nansum(later**2 + earlier**2, axis=1) / 2
        self.correlation += p.noise_rate * (products - self.correlation * squares) / np.maximum(squares, 12)
        self.correlation.clip(0, _MOST_CORRELATION, out=self.correlation)

        # The best ramp is taken off first, or a growing leak would be learned as noise.
        zones = np.arange(len(profiles.mean))
        slopes = scan.score[:, h.RAMP] / scan.information[:, h.RAMP]
        ramp = (slopes * scan.score[:, h.RAMP]).argmax(axis=1)
        trend = slopes[zones, ramp, None] * scan.overlap[zones, h.RAMP.start + ramp][:, _YOUNG]
        z_squared = (scan.score[:, _YOUNG] - trend) ** 2 / scan.information[:, _YOUNG]
        excess = (np.minimum(z_squared, p.clip**2).mean(axis=1) - _YOUNG_VARIANCE) * np.isfinite(
            day.values
        ).mean(axis=1)
        profiles.wander[:] *= np.exp(p.noise_rate * excess / 2)
        np.maximum(profiles.wander, p.least_spread * profiles.mean, out=profiles.wander)

        steps = [p.walk * profiles.wander, profiles.wander, np.full_like(profiles.wander, p.use_walk)]
        scan.predict(np.array([1, p.swell_kept, 1]), np.column_stack(steps) ** 2)
        self._thin_onsets(day.number + 1)

    def _thin_onsets(self, day: int) -> None:
        """Older onsets lie further apart, but a plain change keeps its own.

        At a wrong onset its size is wrong too, and what is left over would look like a second change.
        """
        scan, sources = self.scan, h.sources(day)
        z_squared = scan.score**2 / scan.information
        for shape in (h.STEP, h.SCALE, h.USE):
            best = z_squared[:, shape].argmax(axis=1)
            zones = np.flatnonzero((z_squared[:, shape].max(axis=1) > _PLAIN_Z**2) & (h.HEIRS[best] >= 0))
            if len(zones):
                scan.copy(zones, shape.start + best[zones], sources[shape][h.HEIRS[best[zones]]])
        scan.renew(sources)
