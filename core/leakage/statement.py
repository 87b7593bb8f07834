"""A period's figures for each zone and in total, with those of the period before."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..baseline.model import Model
from ..events import LEAK_KINDS, Detection, Event
from ..inflow.leakage import facts_of, index_notes, ranking
from ..network.model import ZoneFacts
from ..scada.period import Time
from ..scada.readings import Readings
from ..support.errors import InputError
from ..support.messages import Message, joined
from ..support.names import listing
from .accounts import BOTH, Account, metered_account, summed, volumes, with_bills
from .billing import Bill
from .indicators import completed, indicators, mains_km_by_zone
from .metered import metered_zones
from .periods import asked_days, calendar_of, days_before, days_until, with_readings
from .terms import Terms
from .work import Leak, Verdicts, leak_of, work_done

Figures = dict[str, Any]
"""By the fields of balance.csv. What cannot be known reads as NaN."""
ASSUMED_NIGHT_USE = Message("The night use is assumed, so a works that draws by night passes for leakage.")
OVERBILLED = Message("Use and apparent losses exceed the input. Check the bills, the shares and the meters.")
_COMPARED = ("litres_per_connection_day", "m3_per_km_day", "ili")


@dataclass(frozen=True)
class Books:
    """What a report knows beside the readings and the model."""

    terms: Terms = Terms()
    verdicts: Verdicts = field(default_factory=Verdicts)
    bills: Sequence[Bill] = ()


@dataclass(eq=False)
class _Row:
    """A zone, with those that no meter parts from it. Times are days of the calendar."""

    zones: list[str] = field(default_factory=list)
    leaks: list[Leak] = field(default_factory=list)
    false: list[float] = field(default_factory=list)
    missed: list[float] = field(default_factory=list)


def zone_names(model: Model) -> dict[str, str]:
    """Each zone that has meters or customers, and the zone in whose row it counts."""
    network = model.network
    names = {
        zone: balance.zone for balance in model.balances for zone in (balance.zone, *balance.other_zones)
    }
    drawing = {zone for zone, m3h in zip(network.node_zones, network.demand_m3h) if m3h > 0}
    return names | {zone: zone for zone in sorted(drawing - names.keys())}


class Statement:
    """`zones` and `total` are the period's figures, and `before` is the total of the period before.

    `model` has the facts and night-day factors that were used, and `detection` is as at the period's end.
    """

    def __init__(
        self,
        model: Model,
        readings: Readings,
        detection: Detection,
        books: Books = Books(),
        start: Time = None,
        end: Time = None,
    ) -> None:
        self.model, self.books, self.calendar = model, books, calendar_of(readings)
        asked = asked_days(self.calendar, start, end)
        self.span = with_readings(self.calendar, asked)
        self.span_before = with_readings(self.calendar, days_before(self.calendar, asked))
        self.is_cut = len(asked) > self.span.stop - self.span.start
        events = [
            leak_of(event, books.verdicts, self.calendar, readings.stamp(-1)) for event in detection.events
        ]
        self._rows = self._sorted_into_rows(events)
        self.leaks = [leak for row in self._rows.values() for leak in row.leaks]

        credited = [event for event in detection.events if event.id not in books.verdicts.false]
        self.metered = metered_zones(model, readings, self.calendar, credited, books.terms)
        self._facts = {facts.zone: facts for facts in model.zone_facts} | facts_of(model)
        self._mains_km = mains_km_by_zone(model.network)
        self._accounts = {zone: self._account(zone) for zone in self.metered}
        self.zones = {zone: self._of_zone(zone, self.span) for zone in self._rows}
        self.counted, self._total = self._total_account()
        self.total = self._of_all(self.span)
        self.before = self._of_all(self.span_before) if self.span_before.stop else _figures()
        for zone, figures in self.zones.items():
            _compare(figures, self._of_zone(zone, self.span_before) if self.span_before.stop else _figures())
        _compare(self.total, self.before)
        self._go_to_its_end(detection, events)

    def daily_losses_m3(self) -> tuple[np.ndarray, np.ndarray]:
        """The total's real losses, and those of its known leaks, each shape (the history's days,)."""
        real_m3 = self._total.days["real"] if self._total else np.full(len(self.calendar.dates), np.nan)
        return real_m3, np.nansum(self._known_m3(self.counted or self._rows), axis=0)

    def price(self, zone: str) -> float:
        stated = self._facts.get(zone, ZoneFacts(zone)).price_per_m3
        return self.books.terms.leak_price if stated is None else stated

    def _sorted_into_rows(self, events: Sequence[Leak]) -> dict[str, _Row]:
        rows: dict[str, _Row] = defaultdict(_Row)
        names, verdicts = zone_names(self.model), self.books.verdicts
        for zone, row in names.items():
            rows[row].zones.append(zone)
        for leak in events:
            event, zone = leak.event, names.get(leak.event.zone, leak.event.zone)
            if event.id in verdicts.false and {event.kind, event.first_kind} & {*LEAK_KINDS}:
                rows[zone].false.append(leak.reported)
            elif event.kind in LEAK_KINDS:
                rows[zone].leaks.append(leak)
        for zone, time in verdicts.missed:
            rows[names.get(zone, zone)].missed.append(self.calendar.day_at(time))
        return dict(rows)

    def _account(self, zone: str) -> Account:
        is_only = sum(bool(row.zones) for row in self._rows.values()) == 1
        members = self._rows[zone].zones
        bills = [bill for bill in self.books.bills if (bill.zone in members if bill.zone else is_only)]
        account = metered_account(zone, self.metered[zone], self.books.terms)
        return with_bills(account, bills, self.calendar, self.books.terms, self.price(zone))

    def _total_account(self) -> tuple[list[str], Account | None]:
        """The zones whose losses are known or, with bills for all zones together, all."""
        terms, bills = self.books.terms, self.books.bills
        if any(not bill.zone for bill in bills):
            if unmetered := [
                zone for zone, row in self._rows.items() if row.zones and zone not in self.metered
            ]:
                raise InputError(
                    "The billing table names no zones, and the meters do not measure {names}. Give each row "
                    "its zone.",
                    names=listing(unmetered),
                )
            if len(self.metered) > 1:
                joint = summed(list(self._accounts.values()))
                return list(self.metered), with_bills(joint, bills, self.calendar, terms, terms.leak_price)
        for name in ("real_losses_m3", "system_input_m3"):
            if known := [zone for zone in self.metered if np.isfinite(self.zones[zone][name])]:
                return known, summed([self._accounts[zone] for zone in known])
        return [], None

    def _known_m3(self, zones: Collection[str]) -> np.ndarray:
        """The water that these zones' leaks lost, shape (leaks, days)."""
        count = len(self.calendar.dates)
        rows = [leak.daily_m3(count) for zone in zones for leak in self._rows[zone].leaks]
        return np.reshape(rows, (-1, count))

    def _facts_in(self, zone: str, span: slice) -> ZoneFacts:
        facts = self._facts.get(zone, ZoneFacts(zone))
        network_km = sum(self._mains_km[member] for member in self._rows[zone].zones)
        return completed(facts, network_km, self.metered.get(zone), span)

    def _of_zone(self, zone: str, span: slice) -> Figures:
        known_m3 = self._known_m3([zone])[:, span].sum()
        figures = self._losses(self._accounts.get(zone), [zone], known_m3, span)
        figures |= self._work([zone], span) | {"zone": zone, "event_losses_m3": known_m3}
        figures["event_losses_cost"] = known_m3 * self.price(zone)
        figures["note"] = joined(
            " ", self._notes(zone, figures, span) + index_notes(self._facts_in(zone, span))
        )
        return figures

    def _of_all(self, span: slice) -> Figures:
        known_m3 = {zone: np.nansum(self._known_m3([zone])[:, span]) for zone in self._rows}
        figures = self._losses(self._total, self.counted, sum(known_m3[zone] for zone in self.counted), span)
        figures |= self._work(self._rows, span) | {"event_losses_m3": sum(known_m3.values())}
        figures["event_losses_cost"] = sum(m3 * self.price(zone) for zone, m3 in known_m3.items())
        return figures

    def _losses(self, account: Account | None, zones: list[str], known_m3: float, span: slice) -> Figures:
        figures, days = _figures(), self.calendar.lengths_d[span].sum()
        figures |= volumes(account, span) if account else {}
        figures |= indicators(figures["real_losses_m3"], days, [self._facts_in(zone, span) for zone in zones])
        figures["days"] = days
        figures["background_losses_m3"] = np.maximum(figures["real_losses_m3"] - known_m3, 0)
        figures["night_background_m3"] = np.maximum(figures["night_losses_m3"] - known_m3, 0)
        return figures

    def _work(self, zones: Collection[str], span: slice) -> Figures:
        rows = [(self._rows[zone], self.price(zone)) for zone in zones]
        leaks = {leak: price for row, price in rows for leak in row.leaks}
        false, missed = (
            [day for row, _ in rows for day in getattr(row, name)] for name in ("false", "missed")
        )
        return work_done(leaks, false, missed, span, self.books.terms.unnoticed_days)

    def _notes(self, zone: str, figures: Figures, span: slice) -> list[str]:
        if zone not in self.metered:
            return [Message("Its inflow is not measured, so only its known leaks count.")]
        zones = self._rows[zone].zones
        others, billed = zones[1:], {bill.zone for bill in self.books.bills} - {""}
        lacking, percent = (
            [name for name in zones if billed and name not in billed],
            figures["billed_percent"],
        )
        sentences = (
            (others, Message("It includes {names}, since no meter parts them.", names=listing(others))),
            (lacking, Message("The billing table has no row for {names}.", names=listing(lacking))),
            (
                self.metered[zone].guessed_m3[span].any(),
                Message("Its meters were not read for over a month."),
            ),
            (
                figures["real_losses_from"] == BOTH,
                Message(
                    "Bills cover {percent:.0f} % of its input. The other days' losses are from night flow.",
                    percent=percent,
                ),
            ),
            (figures["real_losses_m3"] < 0, OVERBILLED),
            (
                figures["event_losses_m3"] > figures["real_losses_high_m3"] >= 0,
                Message("Its known leaks lost more than its real losses allow. Check their flows."),
            ),
            (
                np.isnan(figures["event_losses_m3"]),
                Message("One of its leaks has no size, and is left out of the total."),
            ),
        )
        return [text for applies, text in sentences if applies]

    def _go_to_its_end(self, detection: Detection, events: Sequence[Leak]) -> None:
        span, model = self.span, self.model

        def so_far(leak: Leak) -> Event:
            if leak.until < span.stop:
                return leak.event
            return replace(
                leak.event, ended=None, lost_m3=leak.event.lost_m3 and float(leak.lost_by(span.stop))
            )

        running = [so_far(event) for event in events if event.began < span.stop and event.until >= span.start]
        days = detection.days and days_until(detection.days, self.calendar.dates[span.stop - 1])
        self.detection = replace(detection, events=tuple(running), days=days)
        learned = {
            zone: {**model.inflow["zones"][zone], "hours_a_day": metered.night_use.hours_a_day}
            for zone, metered in self.metered.items()
        }
        self.model = replace(model, inflow={**model.inflow, "zones": learned})
        for rank, standing in enumerate(ranking(self.model, days) if days else (), start=1):
            self.zones[standing.zone] |= {"rank": rank, "recoverable_m3d": standing.recoverable_m3d}
        recoverable = [
            figures["recoverable_m3d"] for figures in self.zones.values() if figures["recoverable_m3d"] >= 0
        ]
        self.total["recoverable_m3d"] = sum(recoverable) if recoverable else np.nan


def _figures() -> Figures:
    return defaultdict(lambda: np.nan, zone="", note="", real_losses_from="")


def _compare(figures: Figures, earlier: Figures) -> None:
    figures |= {f"previous_{name}": earlier[name] for name in ("real_losses_from", *_COMPARED)}
