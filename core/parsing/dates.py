"""Dates and times as exports write them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

import numpy as np
import pandas as pd

from ..durations import DAY_S, HOUR_S

ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}
MISSING = np.iinfo(np.int64).min
"""No time, or no UTC offset. It is NaT when seen as datetime64."""
_FIRST_S, _LAST_S = 315_532_800, 4_102_444_800  # 1980 and 2100; a logger that lost its clock says 1970
_EXCEL_DAYS_TO_1970 = 25_569
_NOT_A_DATE = (MISSING,) * len(ORDERS)

_MONTH_NAMES = (
    "jan ene gen,feb fev fév,mar mär mrz mrt,apr avr abr,may mai mei mag,jun juin giu,jul juil lug,"
    "aug aoû aou ago,sep set,oct okt ott out,nov,dec dez déc dic"
)
_MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES.split(","), 1) for name in names.split()}
_ZONE_HOURS = {
    **{"z": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "bst": 1, "cet": 1, "cest": 2, "mez": 1, "mesz": 2},
    **{"eet": 2, "eest": 3, "est": -5, "edt": -4, "cst": -6, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8},
    **{"pdt": -7, "aest": 10, "aedt": 11, "nzst": 12, "nzdt": 13},
}
_CLOCK_START = re.compile(
    r"(?:[\sT_]|(?<=\d{4}):)(?=\d\d?[:h]\d\d|\d\d?\s?[AaPp]\.?[Mm]\b|\d\d?\.\d\d(?:\.\d\d)?$)"
    r"|(?<=^\d{8})[T_ ]?(?=\d{4}(?:\d\d)?(?:Z|[+-][\d:]+)?$)"
)
_CLOCK = re.compile(
    r"(\d\d?)(?:[:.h]?(\d\d)(?:[:.]?(\d\d)(?:[.,:](\d{1,9}))?)?)?\s*(?:([ap])\.?\s?m\.?)?\s*"
    r"([a-z]{1,4})?\s*(?:([+-])(\d\d?)(?::?(\d\d))?)?(?:\[[\w/+-]+\])?",
    re.ASCII,
)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+")
_DATE_PART = r"(\d{1,4}|[^\W\d_]{3,10})(?:st|nd|rd|th)?"
_DATE = re.compile(r"(?:[-/.,\s]{1,3}|(?<=\d)(?=[a-z])|(?<=[a-z])(?=\d))".join([_DATE_PART] * 3) + r"[.,]?")
_COUNT = re.compile(r"\d{5,13}(?:[.,]\d+)?", re.ASCII)


class AmbiguousDate(ValueError):
    """Dates such as 01/02/2024 with nothing to show their order. Holds the position of the first."""


@dataclass(frozen=True, eq=False)
class Stamps:
    """Times as written, read in each order of day, month and year."""

    wall_s: dict[str, np.ndarray]
    """Seconds since 1970 on the clock as written; MISSING where the text is no time in that order."""
    offset_s: np.ndarray
    example: str

    @property
    def epoch(self) -> bool:
        """Whether they are counts of seconds or milliseconds since 1970, and so in UTC."""
        return bool(re.fullmatch(r"(\d{9,10}|\d{13})([.,]\d+)?", self.example))

    def fitting_orders(self) -> list[str]:
        counts = {order: np.count_nonzero(wall != MISSING) for order, wall in self.wall_s.items()}
        return [order for order, count in counts.items() if count == max(counts.values())]

    def shown_order(self) -> str:
        """The order that the dates themselves prove; empty if they fit several."""
        orders = self.fitting_orders()
        if len(orders) > 1 and not self._alike(orders):
            orders = [order for order in orders if self._runs_day_by_day(order)]
        return orders[0] if len(orders) == 1 else ""

    def order(self, preferred: str = "") -> str:
        """The order to read them in. Raises AmbiguousDate."""
        orders = self.fitting_orders()
        if shown := self.shown_order():
            return shown
        if preferred in orders:
            return preferred
        orders = [order for order in orders if order != "ymd"] or orders
        if self._alike(orders) or re.match(r"\d\d?\.\d\d?\.", self.example):  # no country writes mm.dd.
            return orders[0]
        raise AmbiguousDate(int(np.argmax(self.wall_s["dmy"] != self.wall_s["mdy"])))

    def _alike(self, orders: list[str]) -> bool:
        return all(np.array_equal(self.wall_s[orders[0]], self.wall_s[order]) for order in orders[1:])

    def _runs_day_by_day(self, order: str) -> bool:
        """Read the wrong way round, a week of readings becomes one day in each of seven months."""
        wall = self.wall_s[order][self.wall_s[order] != MISSING]
        days = np.unique(wall // DAY_S)
        return len(days) > 1 and len(wall) >= 3 * len(days) and np.median(np.diff(days)) <= 2


def parse_stamps(texts: Sequence[str] | np.ndarray) -> Stamps:
    """ISO, day-first and month-first dates with or without a clock, Excel serials and epoch seconds."""
    cells = np.asarray(texts, dtype=object)
    wall = _plain_iso(cells)
    offset_s = np.full(len(cells), MISSING)
    wall_s = dict.fromkeys(ORDERS, wall)
    others = np.flatnonzero(wall == MISSING)
    if len(others):
        parsed = np.array([_parse(text) for text in cells[others]], dtype=np.int64)
        offset_s[others] = parsed[:, -1]
        for column, order in enumerate(ORDERS):
            wall_s[order] = wall.copy()
            wall_s[order][others] = parsed[:, column]
    for wall in wall_s.values():
        wall[(wall < _FIRST_S) | (wall > _LAST_S)] = MISSING
    readable = np.flatnonzero((wall_s["dmy"] != MISSING) | (wall_s["mdy"] != MISSING))
    return Stamps(wall_s, offset_s, cells[readable[0]].strip() if len(readable) else "")


def _plain_iso(cells: np.ndarray) -> np.ndarray:
    """The usual case, at the speed of pandas."""
    middle = cells[len(cells) // 2] if len(cells) else ""
    if match := re.fullmatch(r"\d{4}-\d\d-\d\d([T ])\d\d:\d\d(:\d\d)?", middle):
        form = f"%Y-%m-%d{match[1]}%H:%M{':%S' if match[2] else ''}"
        # Before version 2, pandas takes any ISO text for this form and would drop an offset.
        alike = np.fromiter(map(len, cells), int, len(cells)) == len(middle)
        times = pd.to_datetime(np.where(alike, cells, ""), format=form, errors="coerce", cache=False)
        return np.asarray(times.values).astype("datetime64[s]").astype(np.int64)
    return np.full(len(cells), MISSING)


def is_date(text: str) -> bool:
    """Whether the text is a date with or without a clock, or a number that could count days or seconds."""
    return any(_FIRST_S <= wall <= _LAST_S for wall in _parse(text)[:-1])


def _parse(text: str) -> tuple[int, ...]:
    """The wall clock in each order, then the UTC offset."""
    text = text.strip().lstrip("'")
    if len(text) > 64:
        return (*_NOT_A_DATE, MISSING)
    if len(text) not in (8, 12) and _COUNT.fullmatch(text) and (wall := _from_count(text)) != MISSING:
        return (wall, wall, wall, MISSING)
    split = _CLOCK_START.search(text)
    days = _parse_date(text[: split.start()] if split else text)
    clock, offset = parse_clock(text[split.end() :]) if split else (0, MISSING)
    if clock == MISSING or days is _NOT_A_DATE:
        wall = _from_count(text) if _COUNT.fullmatch(text) else MISSING
        return (wall, wall, wall, MISSING)
    return (*[day if day == MISSING else day + clock for day in days], offset)


def _from_count(text: str) -> int:
    count = float(text.replace(",", "."))
    for seconds in ((count - _EXCEL_DAYS_TO_1970) * DAY_S, count, count / 1000):
        if _FIRST_S <= seconds <= _LAST_S:
            return round(seconds)
    return MISSING


@lru_cache(maxsize=2**14)
def _parse_date(text: str) -> tuple[int, ...]:
    text = _WEEKDAY.sub("", text.strip().lower())
    match = _DATE.fullmatch(text) or re.fullmatch(r"(\d{4})(\d\d)(\d\d)", text)
    if not match:
        return _NOT_A_DATE
    first, second, third = match.groups()
    if len(first) == 4 and first.isdecimal():
        return (_midnight(first, second, third),) * 3
    if not first.isdecimal():
        return (_midnight(third, first, second),) * 3
    if not second.isdecimal():
        return (_midnight(third, second, first),) * 3
    return _midnight(third, second, first), _midnight(third, first, second), _midnight(first, second, third)


def _midnight(year: str, month: str, day: str) -> int:
    try:
        full_year = int(year) + {2: 2000 if year < "80" else 1900, 4: 0}[len(year)]
        number = int(month) if month.isdecimal() else _MONTHS.get(month[:4]) or _MONTHS[month[:3]]
        return (date(full_year, number, int(day)) - date(1970, 1, 1)).days * DAY_S
    except (KeyError, ValueError):
        return MISSING


@lru_cache(maxsize=2**17)
def parse_clock(text: str) -> tuple[int, int]:
    """A time of day in seconds, and its UTC offset."""
    match = _CLOCK.fullmatch(text.strip().lower().replace("\u202f", " ").replace("\xa0", " "))
    if not match:
        return MISSING, MISSING
    hours, minutes, seconds, fraction, half, zone, sign, offset_hours, offset_minutes = match.groups()
    hour, minute, second = int(hours), int(minutes or 0), int(seconds or 0)
    if (half and hour > 12) or minute > 59 or second > 60 or (zone and zone not in _ZONE_HOURS):
        return MISSING, MISSING
    if half:
        hour = hour % 12 + 12 * (half == "p")
    clock = HOUR_S * hour + 60 * minute + second + ((fraction or "0")[0] >= "5")
    offset = HOUR_S * _ZONE_HOURS[zone] if zone else MISSING
    if sign:
        offset = int(f"{sign}1") * (HOUR_S * int(offset_hours) + 60 * int(offset_minutes or 0))
    if clock > DAY_S or (sign and abs(offset) > 15 * HOUR_S):
        return MISSING, MISSING
    return clock, offset
