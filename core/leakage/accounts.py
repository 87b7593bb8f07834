"""IWA's water balance, kept by the day so that periods and zones add up.

    real losses       = system input − billed − unbilled authorised − apparent losses
    non-revenue water = system input − billed

A bill is spread over its days as the meters show consumption: the input less the losses by night flow.
A day that no bill covers takes its real losses from night flow, less the night use that the billed days show.

Ranges are 95 % limits. An error of one source is the same every day, so it adds up over the days; those of
different sources add as squares (Water Loss Control, 2nd edition, page 94).
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from .billing import Bill
from .metered import KNOWN_USE_ERROR, Metered
from .periods import Calendar
from .terms import Terms

BALANCE, NIGHT_FLOW, BOTH = "balance", "night flow", "both"
_ESTIMATE_ERROR = 0.5
"""Of unbilled use and apparent losses, which are seldom measured."""
_UNSTATED_APPARENT = 0.03
"""With no stated share, apparent losses of up to this much of the billed volume may pass for real ones."""
_CUT_ERROR = 0.1
"""How far use in two parts of a billing period may differ from what the meters make of it."""
_LEAST_BILLED = 0.5
"""With bills for a smaller share of a period's input, it has no balance."""
_MOST_GUESSED = 0.5
"""If a larger share of a period's input is far from any reading, its volumes are unknown."""

Days = dict[str, np.ndarray]
Errors = dict[tuple[str, str], np.ndarray]


@dataclass(frozen=True, eq=False)
class Account:
    days: Days
    """Each day's volumes in m³, and their cost."""
    input_errors: Errors
    """By kind and source, with their signs: a meter between two zones drops out of their sum."""
    errors: Errors
    """Of the real losses, as far as they rest on bills."""
    bills: Sequence[tuple[int, np.ndarray]] = ()
    """Each bill's first day, and its m³ on each of its days, those with no readings too."""


def metered_account(zone: str, metered: Metered, terms: Terms) -> Account:
    days = {
        "input": metered.input_m3,
        "filled": metered.filled_m3,
        "guessed": metered.guessed_m3,
        "night_flow": metered.night_flow_m3,
        "night": metered.night_m3,
        "night_low": metered.night_low_m3,
        "night_high": metered.night_high_m3,
    }
    errors = {("meter", name): m3 * terms.meter_error_percent / 100 for name, m3 in metered.meters_m3.items()}
    return Account(days, {**errors, ("gaps", zone): metered.filled_error_m3}, {})


def summed(accounts: Sequence[Account]) -> Account:
    def added(parts: Iterable[Mapping]) -> dict:
        sums: dict = {}
        for part in parts:
            sums.update({key: sums.get(key, 0) + values for key, values in part.items()})
        return sums

    return Account(
        added(account.days for account in accounts),
        added(account.input_errors for account in accounts),
        added(account.errors for account in accounts),
        [bill for account in accounts for bill in account.bills],
    )


def with_bills(
    account: Account, bills: Sequence[Bill], calendar: Calendar, terms: Terms, price: float
) -> Account:
    """Adds each day's billed and unbilled use, its losses and their cost."""
    days, count = dict(account.days), len(calendar.dates)
    billed, unbilled, is_billed, spread = _by_day(bills, days, calendar)
    share = terms.apparent_share or 0.0
    real = days["input"] - billed * (1 + share) - unbilled
    errors = account.input_errors | {
        ("estimate", name): _ESTIMATE_ERROR * m3
        for name, m3 in (("unbilled", unbilled), ("apparent", share * billed))
    }
    unstated = _UNSTATED_APPARENT * billed * (terms.apparent_share is None)
    known = is_billed & np.isfinite(real + days["night_flow"]) & (days["guessed"] == 0)

    def carried(m3: np.ndarray) -> np.ndarray:
        """The billed days' mean rate as m³ on every day, shape (days,)."""
        return m3[known].sum() / calendar.lengths_d[known].sum() * calendar.lengths_d

    # Bills that would put the night use below none, or above all that came in, are wrong and teach nothing.
    if known.any() and 0 <= (days["night_flow"] - real)[known].sum() <= days["input"][known].sum():
        night_use = carried(days["night_flow"] - real)
        by_night = np.maximum(np.minimum(days["night_flow"] - night_use, days["input"]), 0)
        errors = {source: np.where(is_billed, m3, carried(m3)) for source, m3 in errors.items()}
        errors["estimate", "night use"] = np.where(is_billed, 0, KNOWN_USE_ERROR * night_use)
        below, above = carried(unstated), np.zeros(count)
    else:
        by_night = days["night"]
        errors = {source: np.where(is_billed, m3, 0) for source, m3 in errors.items()}
        below, above = by_night - days["night_low"], days["night_high"] - by_night
    real = np.where(is_billed, real, by_night)
    billed = np.where(is_billed, billed, (days["input"] - real - unbilled) / (1 + share))
    apparent = share * billed
    days |= {
        "billed": billed,
        "unbilled": unbilled,
        "apparent": apparent,
        "real": real,
        "with_bills": np.where(is_billed, days["input"], 0),
        "without_bills": np.where(is_billed, 0, days["input"]),
        "below": np.where(is_billed, unstated, below),
        "above": np.where(is_billed, 0, above),
        "real_cost": real * price,
        "apparent_cost": apparent * (price if terms.tariff is None else terms.tariff),
    }
    return Account(days, account.input_errors, errors, spread)


def _by_day(
    bills: Sequence[Bill], days: Days, calendar: Calendar
) -> tuple[np.ndarray, np.ndarray, np.ndarray, list[tuple[int, np.ndarray]]]:
    """Billed m³, unbilled m³ and a mask of the days that bills cover, each (days,); and `Account.bills`.

    Where bills name several zones within one set of meters, a day needs a bill of each.
    """
    count = len(calendar.dates)
    used = np.maximum(days["input"] - np.nan_to_num(days["night"]), 0)
    billed, unbilled, spread = np.zeros(count), np.zeros(count), []
    covered: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(count, dtype=bool))
    for bill in bills:
        first, stop = round(calendar.day_at(bill.start)), round(calendar.day_at(bill.stop))
        span = slice(*np.clip([first, stop], 0, count))
        if not np.isnan(bill.billed_m3):
            covered[bill.zone][span] = True
        if span.start == span.stop:
            continue
        shares, read = _shares(used, calendar, span, first, stop)
        unbilled[span] += bill.unbilled_m3 * read
        if not np.isnan(bill.billed_m3):
            billed[span] += bill.billed_m3 * read
            spread.append((first, bill.billed_m3 * shares))
    is_billed = np.all([*covered.values()], axis=0) if covered else np.zeros(count, dtype=bool)
    return billed, unbilled, is_billed, spread


def _shares(
    used: np.ndarray, calendar: Calendar, span: slice, first: int, stop: int
) -> tuple[np.ndarray, np.ndarray]:
    """A bill's shares: of all its days, and of the read part of each day in `span`."""
    lengths_d, known = calendar.lengths_d[span], np.isfinite(used[span])
    usual = used[span][known].sum() / lengths_d[known].sum() if known.any() else 0.0
    read = np.where(known, used[span], usual * lengths_d) if usual > 0 else lengths_d
    weights = np.full(stop - first, usual or 1.0)
    is_end = np.isin(np.arange(span.start, span.stop), (0, len(used) - 1))
    weights[span.start - first : span.stop - first] = read + (usual or 1.0) * is_end * (1 - lengths_d)
    return weights / weights.sum(), read / weights.sum()


def volumes(account: Account, span: slice) -> dict[str, float | str]:
    """By the fields of balance.csv."""
    sums = {name: float(values[span].sum()) for name, values in account.days.items()}
    if abs(sums["guessed"]) > _MOST_GUESSED * abs(sums["input"]):
        sums = dict.fromkeys(sums, np.nan)
    squares = sum(values[span].sum() ** 2 for values in account.errors.values())
    for first, billed in account.bills:
        within = billed[max(span.start - first, 0) : max(span.stop - first, 0)].sum()
        squares += (_CUT_ERROR * within * (1 - within / billed.sum())) ** 2 if within else 0
    whole = sums["input"] or np.nan
    billed_share = sums["with_bills"] / whole
    if not billed_share >= _LEAST_BILLED:
        sums |= dict.fromkeys(("billed", "unbilled", "apparent", "apparent_cost"), np.nan)
    real, error = sums["real"], float(np.sqrt(squares))
    basis = (BOTH if sums["without_bills"] else BALANCE) if sums["with_bills"] else NIGHT_FLOW
    return {
        "system_input_m3": sums["input"],
        "billed_m3": sums["billed"],
        "unbilled_m3": sums["unbilled"],
        "apparent_losses_m3": sums["apparent"],
        "non_revenue_m3": sums["input"] - sums["billed"],
        "real_losses_m3": real,
        "real_losses_low_m3": float(np.maximum(real - error - sums["below"], min(real, 0))),
        "real_losses_high_m3": real + error + sums["above"],
        "real_losses_from": "" if np.isnan(real) else basis,
        "night_losses_m3": sums["night"],
        "night_losses_low_m3": sums["night_low"],
        "night_losses_high_m3": sums["night_high"],
        "filled_percent": 100 * sums["filled"] / whole,
        "billed_percent": 100 * billed_share,
        "real_losses_cost": sums["real_cost"],
        "apparent_losses_cost": sums["apparent_cost"],
    }
