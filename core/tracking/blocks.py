"""Several hours as one observation, whose noise is white and of unit variance."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..durations import HOUR_S
from .algebra import add_product, whitener
from .anchors import Anchor
from .hours import Hour
from .knowledge import Knowledge, hour_of_week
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

    @cached_property
    def start_s(self) -> int:
        return self.hours[0].start_s

    @cached_property
    def end_s(self) -> int:
        return self.hours[-1].start_s + HOUR_S

    @property
    def period(self) -> int:
        return period_of(self.hours[0]) % 14

    def bends_at(self, keys: np.ndarray, causes: np.ndarray) -> np.ndarray:
        """Outputs × rivals, for these tracks' keys and causes. A rival with no bend gets zeros."""
        codes, table = self._bend_table
        wanted = (keys.astype(np.int64) << 32) + causes
        places = codes.searchsorted(wanted)
        return table.take(np.where(codes[places] == wanted, places, -1), axis=0).T

    @cached_property
    def _bend_table(self) -> tuple[np.ndarray, np.ndarray]:
        bends = sorted(self.bends, key=lambda bend: bend.key)
        codes = [(bend.key << 32) + bend.causes.astype(np.int64) for bend in bends]
        rows = [*(bend.outputs.T for bend in bends), np.zeros((1, len(self.values) - 1), np.float32)]
        return np.concatenate([*codes, [np.iinfo(np.int64).max]]), np.concatenate(rows)


def period_of(hour: Hour, later_s: int = 0) -> int:
    """Nights and days, counted from a Monday's night. A leak stands out most from the demand at night."""
    day, hour_of_day = divmod((hour.start_s + hour.utc_offset_s + later_s) // HOUR_S + 72, 24)
    return 2 * day + (hour_of_day >= NIGHT_HOURS)


def weights_of(seen: Observation, known: Knowledge, scatter: Scatter) -> tuple[float, float, float]:
    """An hour's weight for its sensors and for its consumption, and the consumption that is usual then."""
    share = seen.hour.share / scatter.hourly
    # Student's t: an hour far from the model counts for less, so that one wild hour raises nothing.
    trust = (scatter.tails + seen.view.freedom) / (scatter.tails + seen.distance * share)
    slot = hour_of_week(seen.hour.start_s + seen.hour.utc_offset_s)
    use_variance = known.profile_variance.item(slot) + seen.view.consumption_variance / share
    return share * trust, min(trust, 1.0) / use_variance, known.profile.item(slot)


def block_of(observations: Sequence[Observation], known: Knowledge, scatter: Scatter) -> Block:
    outputs = len(known.gain)
    by_anchor: dict[Anchor, np.ndarray] = defaultdict(lambda: np.zeros((outputs + 1, outputs)))
    sums = np.zeros(outputs + 1)
    weight_sum = use_sum = usual_sum = level_sum = 0.0
    for seen in observations:
        weight, use_weight, usual_m3h = weights_of(seen, known, scatter)
        rows = weight * seen.view.rows
        rows[-1] = use_weight * seen.view.to_consumption
        by_anchor[seen.anchor] += rows
        sums += rows.dot(seen.residual)
        sums[-1] += use_weight * (known.demand_m3h - usual_m3h)
        weight_sum, use_sum = weight_sum + weight, use_sum + use_weight
        usual_sum, level_sum = usual_sum + use_weight * usual_m3h, level_sum + weight * seen.anchor.level

    information = np.sum(list(by_anchor.values()), axis=0)[:-1]
    scale = np.sqrt(observations[0].anchor.noise.diagonal())
    scaled = information * np.outer(scale, scale)
    blind = _BLIND * weight_sum + 1e-9 * np.trace(scaled)
    inverse = whitener(scaled + blind * np.eye(outputs))
    whiten = np.zeros((outputs + 1, outputs + 1))
    whiten[:-1, :-1] = inverse * scale / np.sqrt(1.0 + scatter.persistence * (len(observations) - 1))
    by_night = period_of(observations[0].hour) % 2 == 0
    use = scatter.night_use if by_night else scatter.day_use
    # The hours' errors may partly cancel, as those of a tank's inflow do, so their part can shrink too.
    use_variance = min(use / _CALM_USE, 1.0) / use_sum + use * known.demand_m3h**2
    whiten[-1, -1] = 1.0 / (use_sum * np.sqrt(use_variance))
    effects = np.zeros((outputs + 1, known.column_count), np.float32, "F")
    for anchor, rows in by_anchor.items():
        add_product(effects, (whiten @ rows).astype(np.float32), anchor.effects)
    return Block(
        hours=tuple(seen.hour for seen in observations),
        values=whiten @ sums,
        effects=effects,
        level=level_sum / weight_sum,
        usual_m3h=usual_sum / use_sum,
        use_weight=float(use_variance**-0.5),
        freedom=max(seen.view.freedom for seen in observations),
        scatter=scatter,
    )
