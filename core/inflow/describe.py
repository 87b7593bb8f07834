"""The detector's changes and the meters' outages as events, and each day's expected inflow."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..events import (
    BURST,
    GRADUAL_LEAK,
    INFLOW,
    LEAK_KINDS,
    SENSOR_FAULT,
    TRACKING,
    UNKNOWN,
    WITHDRAWAL,
    Event,
    Evidence,
    outage_of,
)
from ..network.model import Balance
from ..scada.quality import duration_text
from ..scada.readings import stamp
from ..support.durations import HOUR_S
from ..support.medians import median
from ..support.messages import Message
from .causes import Cause
from .history import History
from .hours import FROZEN, MISSING, ZERO
from .ledger import Change
from .outages import Outage

_OUTAGES = {
    FROZEN: Message("The meter repeats one value"),
    ZERO: Message("The meter reads zero, so it is dead or the supply is shut"),
    MISSING: Message("The meter has sent no reading for a day, while others have"),
}
_INTERVAL = 1.64
"""Standard errors on either side of a 90 % interval."""
_BAND = 2.5
"""The band's half width, in standard deviations."""


@dataclass(frozen=True, eq=False)
class Clock:
    """For each hour from `first_hour`: the instants of its first and last reading, and the UTC offset."""

    first_hour: int
    rows: np.ndarray

    def start(self, hour: int) -> pd.Timestamp:
        return self._stamp(hour, 0)

    def end(self, hour: int) -> pd.Timestamp:
        return self._stamp(hour, 1)

    def _stamp(self, hour: int, column: int) -> pd.Timestamp:
        row = self.rows[min(max(hour - self.first_hour, 0), len(self.rows) - 1)]
        return stamp(int(row[column]), None if np.isnan(row[2]) else int(row[2]))


def change_event(change: Change, balances: tuple[Balance, ...], clock: Clock, this_hour: int) -> Event:
    balance = balances[change.zone]
    sensor = max(balance.meters, key=balance.meters.__getitem__)
    stop = this_hour if change.ended is None else change.ended
    sizes: dict[str, Any] = {}
    if change.kind in (*LEAK_KINDS, WITHDRAWAL):
        error = _INTERVAL * change.wander * np.sqrt(1 + 24 / (stop - change.began))
        flows = change.flow_at(np.arange(change.began, stop))
        # Once a remainder has ended too, its last flow says nothing of what was lost.
        flow = float(flows.mean()) if change.lessened and change.ended else change.size
        sizes = {
            "flow_m3h": flow,
            "flow_low_m3h": max(flow - error, 0.0),
            "flow_high_m3h": flow + error,
            "lost_m3": float(flows.sum()),
        }
    evidence = None
    if change.readings is not None:
        hours, measured, expected = np.split(change.readings, 3, axis=1)
        shift = np.nan_to_num(median((measured - expected)[hours[:, 0] >= change.began])) / change.wander
        local = (HOUR_S * hours[:, 0]).astype(np.int64).astype("datetime64[s]")
        evidence = Evidence((sensor,), shift, local, measured, expected)
    return Event(
        id=0,
        zone=balance.zone,
        kind=change.kind,
        began=clock.start(change.began),
        reported=clock.end(this_hour - 1 if change.reported is None else change.reported),
        ended=None if change.ended is None else clock.start(change.ended),
        sensor=sensor,
        first_link="",
        link="",
        reason=_reason(change, balances, clock) + _runner_up(change),
        method=INFLOW,
        search_pipes=(),
        evidence=evidence,
        first_kind="" if change.first_kind == change.kind else change.first_kind,
        probability=change.probability,
        first_probability=change.first_probability,
        **sizes,
    )


def _runner_up(change: Change) -> str:
    if change.probability is None:
        return ""
    percent = max(100 * change.runner_up_probability, 1)
    sentences = {
        Cause.NOISE: Message("Or the usual ups and downs, {percent:.0f} %.", percent=percent),
        Cause.BURST: Message("Or a sudden leak, {percent:.0f} %.", percent=percent),
        Cause.GRADUAL: Message("Or a growing leak, {percent:.0f} %.", percent=percent),
        Cause.TRANSFER: Message("Or a transfer from another zone, {percent:.0f} %.", percent=percent),
        Cause.METER: Message("Or a fault of the meter, {percent:.0f} %.", percent=percent),
        Cause.DRAW: Message("Or a passing draw, {percent:.0f} %.", percent=percent),
        Cause.PASSED: Message("Or a draw that has passed, {percent:.0f} %.", percent=percent),
        Cause.RETURN: Message("Or the end of a dip, {percent:.0f} %.", percent=percent),
        Cause.GROWTH: Message("Or the growth of an earlier leak, {percent:.0f} %.", percent=percent),
        Cause.DRIFT: Message("Or a small drift of the level, {percent:.0f} %.", percent=percent),
        Cause.FALL: Message("Or a fall of the level, {percent:.0f} %.", percent=percent),
        Cause.DEMAND: Message("Or a change of demand, {percent:.0f} %.", percent=percent),
    }
    return " " + sentences[Cause(change.runner_up)]


def _reason(change: Change, balances: tuple[Balance, ...], clock: Clock) -> str:
    if change.kind == SENSOR_FAULT:
        return Message(
            "The inflow reads {size:.2f} times its usual value by night and by day, so the scale or unit of "
            "a meter has changed.",
            size=change.size,
        )
    size = (
        Message("{size:.1f} m³/h", size=change.size)
        if change.size >= 1
        else Message("{size:.2f} m³/h", size=change.size)
    )
    if change.other_zone is not None:
        other = balances[change.other_zone].zone
        return Message(
            "The inflow rose by {size} as that of {other} fell by as much: a boundary valve may be open.",
            size=size,
            other=other,
        )
    balance = balances[change.zone]
    whole = Message(" (with {items})", items=", ".join(balance.other_zones)) if balance.other_zones else ""
    if change.kind == WITHDRAWAL and change.ended:
        hours = change.ended - change.began
        return Message(
            "The zone's net inflow{whole} rose by {size} for {hours:.0f} h, and fell back.",
            whole=whole,
            size=size,
            hours=hours,
        )
    if change.kind == UNKNOWN:
        return Message(
            "The zone's net inflow{whole} rose by {size}, but later readings show no leak.",
            whole=whole,
            size=size,
        )
    if change.lessened is not None and change.growth is not None:
        day, most = clock.start(change.lessened), change.growth[:, 1].max()
        return Message(
            "The zone's net inflow{whole} rose by {most:.1f} m³/h. A fall on {day} left {size}.",
            whole=whole,
            most=most,
            day=f"{day:%Y-%m-%d}",
            size=size,
        )
    if change.is_gush:
        return Message(
            "The zone's net inflow{whole} leapt by {size}, far beyond its usual draws.",
            whole=whole,
            size=size,
        )
    if change.kind == BURST:
        return Message(
            "The zone's net inflow{whole} stepped up by {size}, by night as by day.", whole=whole, size=size
        )
    return Message(
        "The zone's net inflow{whole} crept up by {size}, by night as by day.", whole=whole, size=size
    )


def outage_event(
    outage: Outage, zone: str, frozen_after_s: float, clock: Clock, this_hour: int
) -> Event | None:
    if outage.reported is None:
        return None
    still_h = int(frozen_after_s) // HOUR_S if outage.cause == FROZEN else 0
    unseen = duration_text(HOUR_S * ((outage.ended or this_hour) - outage.began + still_h))
    reason = Message(
        "{outages}. The zone's inflow went unseen for {unseen}.",
        outages=_OUTAGES[outage.cause],
        unseen=unseen,
    )
    began, reported = clock.start(outage.began - still_h), clock.end(outage.reported)
    ended = None if outage.ended is None else clock.start(outage.ended)
    return outage_of(outage.sensor, zone, INFLOW, reason, began, reported, ended)


def expected_days(
    history: History, changes: list[Change], first_day: int, tracked: np.ndarray | float = 0.0
) -> tuple[np.ndarray, ...]:
    """From `first_day` on: the inflow without the leaks, the half width of its band, and `trusted`.

    With hindsight, the leaks are taken off each day's level; the week before then gives the level to expect.
    `tracked` is from `tracked_flows`. It may hold the inflow's own leaks, so the larger account counts.
    """
    noons, shape = _noons(history), history.day_levels.shape
    leaks, trusted = np.zeros(shape), np.ones(shape, dtype=bool)
    for change in (change for change in changes if change.reported is not None):
        during = (noons >= change.began) & (noons < (change.ended or np.inf))
        if change.kind in LEAK_KINDS:
            leaks[during, change.zone] += change.flow_at(noons[during])
        elif change.kind not in (WITHDRAWAL, UNKNOWN):
            for zone in {change.zone, change.other_zone} - {None}:
                trusted[during, zone] = False
    levels = history.day_levels - np.maximum(leaks, tracked)
    days = np.arange(first_day - history.first_day, len(levels))
    level = median(levels[days - np.arange(1, 8)[:, None]])
    scales, errors = history.day_scales[days], median(history.day_errors[days - np.arange(7)[:, None]])
    return scales * (level + history.day_patterns[days]), scales * _BAND * errors, trusted[days]


def tracked_flows(history: History, balances: Sequence[Balance], events: Sequence[Event]) -> np.ndarray:
    """The flow in m³/h of the leaks that tracking found, day × zone. A gradual one grows evenly."""
    noons, flows = _noons(history), np.zeros(history.day_levels.shape)
    columns = {
        zone: at for at, balance in enumerate(balances) for zone in (balance.zone, *balance.other_zones)
    }
    for leak in events:
        if leak.method == TRACKING and leak.kind in LEAK_KINDS and leak.flow_m3h and leak.zone in columns:
            began, ended = _hour(leak.began), noons[-1] + 12 if leak.ended is None else _hour(leak.ended)
            grown = np.interp(noons, [began, ended], [0, 1]) if leak.kind == GRADUAL_LEAK else 1
            flows[:, columns[leak.zone]] += leak.flow_m3h * grown * ((noons >= began) & (noons < ended))
    return flows


def _noons(history: History) -> np.ndarray:
    return 24 * (history.first_day + np.arange(len(history.day_levels))) + 12


def _hour(time: pd.Timestamp) -> float:
    return time.tz_localize(None).timestamp() / HOUR_S
