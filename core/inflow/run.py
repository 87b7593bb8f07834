"""Watch every measured zone through some readings, from the start or from saved state."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..baseline.model import Model
from ..events import Event, ZoneDays
from ..scada.readings import Readings
from ..scada.resuming import after_tail, tail_of
from ..support.durations import DAY_S, HOUR_S, NIGHT_HOURS
from ..support.errors import InputError
from ..support.messages import Message
from ..support.names import listing
from ..support.probability import DEFAULT_MIN_PROBABILITY, LEAST_WATCHED
from ..support.progress import SILENT, Progress
from .describe import Clock, change_event, expected_days, outage_event, tracked_flows
from .detector import Detector
from .hours import MISSING, Hours, Meters
from .merge import Sighting
from .outages import Outage, extend_outages
from .parameters import DEFAULTS, Parameters
from .storage import detector_from, detector_tree

_FULL_DAY_H = 20
_STEADY = 0.045
"""A zone whose days vary by more than this share of its mean has large users, which tracking tells best."""


@dataclass(frozen=True, eq=False)
class Inflows:
    sightings: list[Sighting]
    suspicions: list[Event]
    """Open changes from LEAST_WATCHED up that have not reached the threshold. `reported` is the last hour."""
    days: ZoneDays | None
    """None before the first whole hour."""
    state: dict[str, Any]
    detector: Detector | None = None

    def days_without(self, events: Sequence[Event], model: Model) -> ZoneDays | None:
        """`days`, whose expected inflow also leaves out the leaks that only the pressures have shown."""
        if self.days is None or self.detector is None:
            return None
        history, first_day = self.detector.history, int(self.days.dates[0].astype(int))
        tracked = tracked_flows(history, model.balances, events)
        expected = expected_days(history, self.detector.ledger.changes, first_day, tracked)[0]
        return replace(self.days, expected=expected)


def watch_inflows(
    model: Model,
    readings: Readings,
    frozen: np.ndarray,
    progress: Progress = SILENT,
    state: dict[str, Any] | None = None,
    min_probability: float = DEFAULT_MIN_PROBABILITY,
    p: Parameters = DEFAULTS,
) -> Inflows:
    """All events and days so far, and the state from which the next rows give the same as one long run."""
    zones, saved = [balance.zone for balance in model.balances], state or {}
    if saved and saved["zones"] != zones:
        raise InputError("The saved state is of other zones. Use its model, or start with a new state file.")
    if saved:
        readings, frozen = after_tail(saved["tail"], readings, frozen)
    tail = tail_of(readings, frozen, (DAY_S + 2 * HOUR_S) // readings.step_s + 2)
    hours = Hours(readings)
    if hours.stop == hours.first:
        return Inflows([], [], None, {"zones": zones, "tail": tail})
    learned = [model.inflow["zones"][zone] for zone in zones]
    meters = Meters(readings, frozen, [name for zone in learned for name in zone["never_zero"]])
    first_hour = saved.get("first_hour", hours.first)
    new_hour = first_hour + len(saved.get("clock", ()))
    new = slice(new_hour - hours.first, None)

    flow, held, inflow, night_flow = _zone_flows(model, meters, hours, progress.part(0, 0.2))
    detector = detector_from(saved, learned, first_hour // 24, min_probability, p)
    at_midnight = _take_days(detector, hours, flow, held, progress.part(0.2, 1))
    outages = _outages(model, meters, hours.last_rows[new], new_hour, saved.get("outages", ()))
    clock = Clock(first_hour, _appended(saved.get("clock"), _clock_rows(readings, hours)[new]))
    # The tail holds all of the day that the last run ended in, which is worked out again.
    done = new_hour // 24 - first_hour // 24
    inflow, night_flow = (
        _appended(saved[name][:done] if name in saved else None, days[new_hour // 24 - hours.first // 24 :])
        for name, days in (("inflow", inflow), ("night_flow", night_flow))
    )
    dates = (first_hour // 24 + np.arange(len(inflow))).astype("datetime64[D]")
    expected = expected_days(detector.history, detector.ledger.changes, first_hour // 24)
    days = ZoneDays(tuple(zones), dates, inflow, night_flow, *expected)
    _warn_of_nights(days, progress)
    state = {
        **{"zones": zones, "tail": tail, "first_hour": first_hour, "clock": clock.rows},
        **{"inflow": inflow, "night_flow": night_flow, "outages": [vars(outage) for outage in outages]},
        "detector": at_midnight,
    }
    suspicions = [
        change_event(change, model.balances, clock, hours.stop)
        for change in detector.ledger.changes
        if change.reported is None and change.ended is None and (change.probability or 0) >= LEAST_WATCHED
    ]
    return Inflows(_sightings(model, detector, outages, clock, hours.stop), suspicions, days, state, detector)


def _zone_flows(model: Model, meters: Meters, hours: Hours, progress: Progress) -> list[np.ndarray]:
    """The hours' mean and held inflows, and the days' mean and night flows: in m³/h, time × zone."""
    columns = []
    for number, balance in enumerate(model.balances):
        progress.step(number / len(model.balances))
        net = meters.net_inflow(balance)
        hourly = hours.means(net)
        days = hours.by_day(hourly)
        counts = np.isfinite(days).sum(axis=1)
        daily = np.nansum(days, axis=1) / np.where(counts >= _FULL_DAY_H, counts, np.nan)
        columns.append(
            (
                hourly.astype(np.float32),
                hours.held(net).astype(np.float32),
                daily,
                hours.night_flows(net, bool(balance.tanks)),
            )
        )
    return [np.array(part).T for part in zip(*columns)]


def _take_days(
    detector: Detector, hours: Hours, flow: np.ndarray, held: np.ndarray, progress: Progress
) -> dict[str, Any]:
    """Returns the detector as it was at the last midnight."""
    first, last = detector.history.today + 1, (hours.stop - 1) // 24
    detector.history.make_room(last)

    def take(day: int) -> None:
        start, stop = max(24 * day, hours.first), min(24 * day + 24, hours.stop)
        both = np.full((2, 24, flow.shape[1]), np.nan)
        rows = slice(start - hours.first, stop - hours.first)
        both[:, start - 24 * day : stop - 24 * day] = flow[rows], held[rows]
        detector.take(day, both[0], both[1], stop - 24 * day)

    for day in range(first, hours.stop // 24):
        progress.step((day - first) / (last + 1 - first))
        take(day)
    at_midnight = deepcopy(detector_tree(detector))
    if hours.stop % 24:
        take(last)
    return at_midnight


def _outages(model: Model, meters: Meters, rows: np.ndarray, first_hour: int, saved: Any) -> list[Outage]:
    earlier = defaultdict(list)
    for outage in saved:
        earlier[outage["sensor"]].append(Outage(**outage))
    status = {name: meters.status(name, rows) for balance in model.balances for name in balance.meters}
    most_read = np.mean([by_hour != MISSING for by_hour in status.values()], axis=0) >= 0.5
    return [
        outage
        for name, by_hour in status.items()
        for outage in extend_outages(earlier[name], name, first_hour, by_hour, most_read)
    ]


def _clock_rows(readings: Readings, hours: Hours) -> np.ndarray:
    seconds, offsets = readings.instants.astype(np.int64), readings.utc_offset_s
    offsets = np.full(len(seconds), np.nan) if offsets is None else offsets
    return np.column_stack([seconds[hours.first_rows], seconds[hours.last_rows], offsets[hours.last_rows]])


def _appended(earlier: np.ndarray | None, rows: np.ndarray) -> np.ndarray:
    return rows if earlier is None else np.vstack([earlier, rows])


def _sightings(
    model: Model, detector: Detector, outages: list[Outage], clock: Clock, this_hour: int
) -> list[Sighting]:
    sightings = []
    for change in detector.ledger.changes:
        if change.reported is None:
            continue
        balance = model.balances[change.zone]
        steady_m3h = _STEADY * model.inflow["zones"][balance.zone]["habits"]["mean"]
        sightings.append(
            Sighting(
                change_event(change, model.balances, clock, this_hour),
                (balance.zone, *balance.other_zones),
                clock.start(change.first_began),
                None if change.closed is None else clock.end(change.closed),
                (change.moves or change.wander) < steady_m3h and not balance.tanks,
            )
        )
    zones = {name: balance.zone for balance in reversed(model.balances) for name in balance.meters}
    limits_s = model.frozen_after_s
    for outage in outages:
        if event := outage_event(outage, zones[outage.sensor], limits_s[outage.sensor], clock, this_hour):
            sightings.append(Sighting(event, (event.zone,), event.began, event.ended))
    return sightings


def _warn_of_nights(days: ZoneDays, progress: Progress) -> None:
    zones = np.array(days.zones, dtype=object)
    if len(none := zones[np.isnan(days.night_flow).all(axis=0)]):
        progress.warn(
            Message(
                "No full night, and so no night flow, for {names}. It needs readings from midnight to "
                "{night_end_h}:00, at most 2 hours apart.",
                names=listing(none),
                night_end_h=NIGHT_HOURS,
            )
        )
    if len(negative := zones[(days.night_flow < 0).any(axis=0)]):
        progress.warn(
            Message(
                "The net inflow of {names} is negative on some nights, which get no leakage figure. Check "
                "each meter's sign, and that no inlet or tank is missing.",
                names=listing(negative),
            )
        )
