"""Several hours as one observation, whose noise is white and of unit variance."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dtrtri

from .anchors import Anchor
from .hours import Hour
from .knowledge import HOUR_S, Knowledge, hour_of_week
from .observer import Observation

NIGHT_HOURS = 6
_CALM_USE = 4e-4
_BLIND = 1e-5
"""Information added in every direction, so that one which the sensors cannot see gives a row of zeros."""


@dataclass(frozen=True, eq=False)
class Scatter:
    """How noisy the district has been lately. These follow the readings, so that no setting is needed."""

    extra: np.ndarray
    """Variance that each output has now, beyond what it had in training."""
    hourly: float = 1.0
    """A factor on the trained variances."""
    tails: float = 30.0
    persistence: float = 0.1
    """The correlation between the noise of two hours in one block."""
    night_use: float = 0.03**2
    day_use: float = 0.03**2
    """Variance of a block's consumption, as a share of the mean demand."""
    demand: float = 1.0
    sensors: float = 1.0
    """Factors on the variance of the slow wander of each node's demand, and of each sensor."""


@dataclass(frozen=True, eq=False)
class Bend:
    """What the linear effects miss, for 1 m³/h of one leak at each of its likeliest pipes."""

    key: int
    solved: list[float]
    """The cause and size with which the anchors had this leak."""
    size: float
    causes: np.ndarray
    outputs: np.ndarray
    """Outputs × causes."""


@dataclass(frozen=True, eq=False)
class Block:
    """The last row is the district's consumption against its weekly profile; the others compare sensors."""

    hours: tuple[Hour, ...]
    values: np.ndarray
    effects: np.ndarray
    """Rows × the columns of an anchor's effects."""
    level: float
    usual_m3h: float
    use_weight: float
    """The last row's response to 1 m³/h more consumption."""
    freedom: float
    scatter: Scatter
    bends: tuple[Bend, ...] = ()

    @property
    def start_s(self) -> int:
        return self.hours[0].start_s

    @property
    def end_s(self) -> int:
        return self.hours[-1].start_s + HOUR_S

    @property
    def period(self) -> int:
        return period_of(self.hours[0]) % 14


def period_of(hour: Hour) -> int:
    """Nights and days, counted from a Monday's night. A leak stands out most from the demand at night."""
    day, hour_of_day = divmod((hour.start_s + hour.utc_offset_s) // HOUR_S + 72, 24)
    return 2 * day + (hour_of_day >= NIGHT_HOURS)


def weights_of(seen: Observation, known: Knowledge, scatter: Scatter) -> tuple[float, float, float]:
    """An hour's weight for its sensors and for its consumption, and the consumption that is usual then."""
    share = seen.hour.share / scatter.hourly
    # Student's t: an hour far from the model counts for less, so that one wild hour raises nothing.
    trust = (scatter.tails + seen.view.freedom) / (scatter.tails + seen.distance * share)
    slot = hour_of_week(seen.hour.start_s + seen.hour.utc_offset_s)
    use_variance = known.profile_variance[slot] + seen.view.consumption_variance / share
    return share * trust, min(trust, 1.0) / use_variance, float(known.profile[slot])


def block_of(observations: Sequence[Observation], known: Knowledge, scatter: Scatter) -> Block:
    outputs = len(known.gain)
    by_anchor: dict[Anchor, np.ndarray] = defaultdict(lambda: np.zeros((outputs + 1, outputs)))
    sums = np.zeros(outputs + 1)
    weight_sum = use_sum = usual_sum = level_sum = 0.0
    for seen in observations:
        weight, use_weight, usual_m3h = weights_of(seen, known, scatter)
        rows = np.vstack([weight * seen.view.precision, use_weight * seen.view.to_consumption])
        by_anchor[seen.anchor] += rows
        sums += rows @ seen.residual
        sums[-1] += use_weight * (known.demand_m3h - usual_m3h)
        weight_sum, use_sum = weight_sum + weight, use_sum + use_weight
        usual_sum, level_sum = usual_sum + use_weight * usual_m3h, level_sum + weight * seen.anchor.level

    information = np.sum(list(by_anchor.values()), axis=0)[:-1]
    scale = np.sqrt(np.diag(observations[0].anchor.noise))
    scaled = information * np.outer(scale, scale)
    blind = _BLIND * weight_sum + 1e-9 * np.trace(scaled)
    inverse = dtrtri(np.linalg.cholesky(scaled + blind * np.eye(outputs)), lower=True)[0]
    whiten = np.zeros((outputs + 1, outputs + 1))
    whiten[:-1, :-1] = inverse * scale / np.sqrt(1.0 + scatter.persistence * (len(observations) - 1))
    by_night = period_of(observations[0].hour) % 2 == 0
    use = scatter.night_use if by_night else scatter.day_use
    # The hours' errors may partly cancel, as those of a tank's inflow do, so their part can shrink too.
    use_variance = min(use / _CALM_USE, 1.0) / use_sum + use * known.demand_m3h**2
    whiten[-1, -1] = 1.0 / (use_sum * np.sqrt(use_variance))
    effects = sum((whiten @ rows).astype(np.float32) @ anchor.effects for anchor, rows in by_anchor.items())
    return Block(
        hours=tuple(seen.hour for seen in observations),
        values=whiten @ sums,
        effects=np.asarray(effects, dtype=np.float32),
        level=level_sum / weight_sum,
        usual_m3h=usual_sum / use_sum,
        use_weight=float(use_variance**-0.5),
        freedom=max(seen.view.freedom for seen in observations),
        scatter=scatter,
    )
