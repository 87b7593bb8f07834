"""Dates and times as exports write them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

import numpy as np
import pandas as pd

from ..support.durations import DAY_S
from ..support.messages import Message
from .clocks import MISSING, parse_clock, span_end

ORDERS = {"dmy": Message("day first"), "mdy": Message("month first"), "ymd": Message("year first")}
_FIRST_S, _LAST_S = 315_532_800, 4_102_444_800  # 1980 and 2100; a logger that lost its clock says 1970
_EXCEL_DAYS_TO_1970 = 25_569
_TICKS_TO_1970_S = (11_644_473_600, 62_135_596_800)
"""Windows and .NET count tenths of a microsecond, from 1601 and from the year 1."""
_MOST_OFFSETS = 3
"""Summer's, winter's and none. With more, 10:00-11:00 is a span and not a time with its offset."""
_NOT_A_DATE = (MISSING,) * len(ORDERS)

_MONTH_NAMES = (
    "jan ene gen sty oca янв,feb fev fév lut şub фев,mar mär mrz mrt maa мар,apr avr abr kwi nis апр,"
    "may mai mei mag maj мая май,jun juin giu cze haz июн,jul juil lug lip tem июл,"
    "aug aoû aou ago sie ağu авг,sep set wrz eyl сен,oct okt ott out paź eki окт,nov lis kas ноя,"
    "dec dez déc dic des gru ara дек"
)
_MONTHS = {name: month for month, names in enumerate(_MONTH_NAMES.split(","), 1) for name in names.split()}
_ANY_WEEKDAY = r"[^\W\d]{2,3}\.?|[^\d\s]+(?:,|day|tag|woch|dag|d[iì]|che|es|[aá]bado|ato|ngo|ica|feira)"
"""Short, before a comma, or by its ending. Not any word, since a footer may say `Exported` before a date."""
_RESPELLINGS = tuple(
    (re.compile(pattern), plain)
    for pattern, plain in (
        (r"^/Date\((\d+)[-+\d]*\)/$", r"\1"),  # JSON from .NET
        (r"^(?:DT)?#|#$| \([^()]*\)$", ""),  # PLCs, Access, and JavaScript's name of the zone
        (r"^.{6,} \d\d?:\d\d\S* [-–] (.{6,} \d\d?:\d\d\S*)$", r"\1"),  # the end of a span
        (r"\s*[年月년월]\s*", "-"),
        (r"\s*[日일]\s*|\s?г\.,?\s*|,?\s+(?:-|@|de|del|at|à|às|um|om|kl\.?|klo|a las|alle)\s+", " "),
        (r"(\d)\s*[時时시点分분]\s*(?=\d)", r"\1:"),
        (r"[時时시点分분秒초]$", ""),
        (r"(?:上午|午前|오전)\s*(.+)", r"\1 AM"),
        (r"(?:下午|午後|오후)\s*(.+)", r"\1 PM"),
        (rf"^(?:{_ANY_WEEKDAY})\s+(?=\d\d?\W+\w+\W+\d{{2,4}}\b(?!:)|\d{{4}}-)", ""),
        (r"^(\d\d?:\d\d\S*?(?: [AaPp][Mm])?),?\s+(.{6,})", r"\2 \1"),  # the time before the date
        (r"^(.+ \d\d?) (\d\d:\d\d.*) (\d{4})$", r"\1 \3 \2"),  # the year last, as in C
        (r"^(\d{4}-\d\d-\d\d)[-_ T](\d\d)[-_.:](\d\d)(?:[-_.:](?=\d\d(?!:)))?(?=\d)", r"\1 \2:\3:"),
        (r"^(\d{4}-\d\d-\d\d)[-_ T](\d\d)[-_.:](\d\d)$", r"\1 \2:\3"),
        (r"^(\S{6,11}|\S+ \S+ \d{4}),?[\sT_]+(\d\d?)\s?(?:h|Uhr)?(Z?)$", r"\1 \2:00\3"),  # the hour alone
        (r"^(\S{6,11})\s+(\d\d)(\d\d)(\d\d)?$", r"\1 \2:\3\4"),
    )
)
"""Rarer spellings, each turned into a usual one. They are tried only on text that is no time as it stands."""
_CLOCK_START = re.compile(
    r"(?:[\sT_]|(?<=\d{4}):)(?=\d\d?[:h]\d\d|\d\d?\s?[AaPp]\.?[Mm]\b"
    r"|\d\d?\.\d\d(?:\.\d\d(?:[.,]\d+)?)?(?: [AP]M)?$)"
    r"|(?<=^\d{8})[T_ ]?(?=\d{4}(?:\d\d)?(?:Z|[+-][\d:]+)?$)"
)
_DAY_AND_SPAN = re.compile(r"(.{6,}) (\d\d?:\d\d\s?[-–]\s?\d\d?:\d\d)")
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+")
_DATE_PART = r"(\d{1,4}|[^\W\d_]{3,12})(?:st|nd|rd|th|er)?"
_DATE = re.compile(r"(?:[-/.,\s]{1,3}|(?<=\d)(?=[a-z])|(?<=[a-z])(?=\d))".join([_DATE_PART] * 3) + r"[.,]?")
_COUNT = re.compile(r"\d{5,19}(?:[.,]\d+)?|\d[.,]\d{8,}[eE]\+?\d\d?", re.ASCII)
"""With fewer digits before an exponent, a spreadsheet has rounded the seconds away."""
_SMALL_NUMBER = re.compile(r"-?\d{0,4}(?:[.,]\d*)?")
_DATE_AND_HOUR = re.compile(r"20[0-9]{2}(?:0[1-9]|1[0-2])[0-3][0-9][0-2][0-9]")
"""2025031310. As seconds since 1970 it would be in 2033 or later."""


class AmbiguousDate(ValueError):
    """Dates such as 01/02/2024 with nothing to show their order. Holds the position of the first."""


@dataclass(frozen=True, eq=False)
class Stamps:
    """Times as written, read in each order of day, month and year. Arrays have shape (rows,)."""

    wall_s: dict[str, np.ndarray]
    """Seconds since 1970 on the clock as written; MISSING where the text is no time in that order."""
    offset_s: np.ndarray
    example: str

    @property
    def epoch(self) -> bool:
        """Whether they are counts of seconds, or of parts of a second, and so in UTC."""
        text = _respelled(self.example)
        is_count = re.fullmatch(r"(\d{9,10}|\d{13}|\d{16}|1\d{17,18})([.,]\d+)?|\d[.,]\d+[eE].+", text)
        return bool(is_count) and not _DATE_AND_HOUR.fullmatch(text)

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
    """ISO, day-first and month-first dates with or without a clock, Excel serials and counts since 1970."""
    cells = np.asarray(texts, dtype=object)
    wall = _plain_iso(cells)
    offset_s = np.full(len(cells), MISSING)
    wall_s = dict.fromkeys(ORDERS, wall)
    others = np.flatnonzero(wall == MISSING)
    if len(others):
        parsed = np.array([_parse(text) for text in cells[others]], dtype=np.int64)
        if len(np.unique(parsed[:, -1])) > _MOST_OFFSETS:
            parsed = np.array([_parse(_ending(text)) for text in cells[others]], dtype=np.int64)
        offset_s[others] = parsed[:, -1]
        for column, order in enumerate(ORDERS):
            wall_s[order] = wall.copy()
            wall_s[order][others] = parsed[:, column]
    for wall in wall_s.values():
        wall[(wall < _FIRST_S) | (wall > _LAST_S)] = MISSING
    readable = np.flatnonzero((wall_s["dmy"] != MISSING) | (wall_s["mdy"] != MISSING))
    return Stamps(wall_s, offset_s, cells[readable[0]].strip() if len(readable) else "")


def _plain_iso(cells: np.ndarray) -> np.ndarray:
    """Seconds since 1970 of the cells in the usual ISO form, which pandas reads fast; else MISSING."""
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
    return not _SMALL_NUMBER.fullmatch(text) and any(
        _FIRST_S <= wall <= _LAST_S for wall in _parse(text)[:-1]
    )


def has_clock(text: str) -> bool:
    """Whether a time is written with its time of day, even if that is midnight."""
    text = text.strip().lstrip("'")
    if _parse_usual(text)[:-1] == _NOT_A_DATE:
        text = _respelled(text)
    return bool(_CLOCK_START.search(text) or re.match(r"\d{9}", text))  # nine digits are more than a day's


def _parse(text: str) -> tuple[int, ...]:
    """The wall clock in each order, then the UTC offset."""
    text = text.strip().lstrip("'")
    if len(text) > 100:
        return (*_NOT_A_DATE, MISSING)
    parsed = _parse_usual(text)
    if parsed[:-1] == _NOT_A_DATE and len(text) > 7 and (plain := _respelled(text)) != text:
        return _parse_usual(plain)
    return parsed


def _ending(text: str) -> str:
    match = _DAY_AND_SPAN.fullmatch(text.strip())
    return f"{match[1]} {span_end(match[2])}" if match else text


def _respelled(text: str) -> str:
    text = _ending(text)
    for pattern, plain in _RESPELLINGS:
        text = pattern.sub(plain, text).strip()
    return text


def _parse_usual(text: str) -> tuple[int, ...]:
    if len(text) == 10 and _DATE_AND_HOUR.fullmatch(text):
        text += "00"
    if (
        (len(text) not in (8, 12, 14) or not text.isdecimal())
        and _COUNT.fullmatch(text)
        and (wall := _from_count(text)) != MISSING
    ):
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
    since_1970 = (count / per_second for per_second in (1, 1e3, 1e6, 1e9))
    ticks = (count / 1e7 - start_s for start_s in _TICKS_TO_1970_S)
    for seconds in ((count - _EXCEL_DAYS_TO_1970) * DAY_S, *ticks, *since_1970):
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
