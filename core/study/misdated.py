"""Telling an export with wrong dates from one that follows a real gap."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
import pandas as pd

from ..scada.cleaning import History
from ..support.durations import DAY_S, HOUR_S
from ..support.messages import Message
from .ledger import Ledger, Record, Trace
from .loggers import stored_traces
from .misfits import Misfit

_GAP_S = 2 * DAY_S
"""Readings that lie nearer than this to the study's carry on from them."""
_LONGEST_GAP_S = 56 * DAY_S
"""An outage may last for weeks. After longer, a wrong date is likelier."""
_STRAY_S = HOUR_S
"""A few rows within this time, and days from all others, have a slip in their date."""
_TELLING_VALUES = 12
"""So many different values of a sensor do not come again in the same order by chance."""
_Run = tuple[int, int]
"""The first and last instant of readings with no gap between them."""


class Dates:
    """Those of one delivery, beside the study's. `written_s` is when its newest file was written."""

    def __init__(self, ledger: Ledger, histories: Sequence[History], written_s: float) -> None:
        self._ledger, self._histories, self._written_s = ledger, histories, written_s
        self._span_s = ledger.study.index.span_s

    def misfits(self) -> list[Misfit]:
        """A study's first delivery may have gaps of any length."""
        instants_s = [np.empty(0, dtype=np.int64), *(history.instants_s for history in self._histories)]
        if not len(read_s := np.unique(np.concatenate(instants_s))):
            return []
        breaks = np.flatnonzero(np.diff(read_s) > _GAP_S)
        runs = list(zip(read_s[np.r_[0, breaks + 1]].tolist(), read_s[np.r_[breaks, -1]].tolist()))
        longest = max(runs, key=lambda run: run[1] - run[0])
        first_s, last_s = self._span_s or longest
        later = [run for run in runs if run[1] > last_s]
        misfits = []
        for run in (*later, *(run for run in runs[::-1] if run[0] < first_s)):
            if cause := self._fault(run, first_s, last_s):
                misfits.append(Misfit(cause, _between(*run)))
            else:
                first_s, last_s = min(first_s, run[0]), max(last_s, run[1])
        return misfits

    def _fault(self, run: _Run, first_s: int, last_s: int) -> str:
        gap_s = max(run[0] - last_s, first_s - run[1])
        if gap_s <= _GAP_S:
            return ""
        day, days = _day(run[0]), gap_s / DAY_S
        if run[1] - run[0] < _STRAY_S and (self._span_s or gap_s > _LONGEST_GAP_S):
            return Message(
                "A few readings of {day} lie {days:.0f} days from all others, so their date is likely wrong.",
                day=day,
                days=days,
            )
        # A day allows for any time zone. A study that is itself later than the file shows a wrong clock.
        if run[1] > self._written_s + DAY_S > last_s:
            return Message(
                "The readings from {day} were in the future when they were written, so their dates are "
                "likely wrong.",
                day=day,
            )
        if not self._span_s:
            return ""
        if gap_s > _LONGEST_GAP_S:
            return Message(
                "The readings from {day} lie {days:.0f} days from the study's, so their dates are likely "
                "wrong.",
                day=day,
                days=days,
            )
        return self._fault_within_weeks(run, last_s)

    def _fault_within_weeks(self, run: _Run, last_s: int) -> str:
        day, month_earlier = _day(run[0]), pd.Timestamp(run[0], unit="s") - pd.DateOffset(months=1)
        before = [
            record
            for record in self._ledger.held
            if last_s + _GAP_S < record.first_s <= run[0] <= record.last_s + _GAP_S
            and record.last_s - record.first_s >= _STRAY_S
        ]
        if any(record.is_overtaken for record in before):
            return ""
        if -2.5 * DAY_S < month_earlier.timestamp() - last_s < 1.5 * DAY_S:
            return Message(
                "The readings from {day} begin just a month after the study's, so their month is likely "
                "wrong.",
                day=day,
            )
        if before:
            return Message("The readings from {day} carry on from others that are held aside.", day=day)
        if (repeated_s := self._repeated_s(run)) is not None:
            return Message(
                "The readings from {day} repeat those from {earlier}, so their dates are likely wrong.",
                day=day,
                earlier=_day(repeated_s),
            )
        return ""

    def _repeated_s(self, run: _Run) -> int | None:
        """From when the study has the run's first day already, value for value in most sensors."""
        shifts_s = []
        for history in self._histories:
            rows = _between(run[0], min(run[1], run[0] + DAY_S - 1))(history.instants_s)
            rows &= ~np.isnan(history.values)
            if (
                len(np.unique(history.values[rows])) >= _TELLING_VALUES
                and history.sensor.name in self._recent
            ):
                new = history.instants_s[rows], history.values[rows]
                shifts_s.append(_shift_s(new, self._recent[history.sensor.name]))
        shift_s = max(shifts_s, key=shifts_s.count, default=0)
        return run[0] - shift_s if shift_s and 2 * shifts_s.count(shift_s) > len(shifts_s) else None

    @cached_property
    def _recent(self) -> dict[str, Trace]:
        return stored_traces(self._ledger.study, self._span_s[1] - _LONGEST_GAP_S)


def _shift_s(new: Trace, stored: Trace) -> int:
    """How much earlier the stored trace has the new one's values; 0 if never, or as a pattern that recurs."""
    instants_s, values = (part[~np.isnan(stored[1])] for part in stored)
    starts = np.arange(len(values) - len(new[1]) + 1)
    for offset, value in enumerate(new[1]):
        starts = starts[values[starts + offset] == value]
    return int(new[0][0] - instants_s[starts[0]]) if len(starts) == 1 else 0


def overtaken(records: Sequence[Record]) -> dict[int, str]:
    """By number, the lone exports beyond a gap that later deliveries did not carry on from, and the cause.

    After a real gap the readings go on from its far side. After a wrong date they go on from the near side.
    """
    groups = _unbroken([record for record in records if not record.cause or record.is_overtaken])
    lone: list[list[Record]] = []
    while len(groups) > 1 and _is_lone_export(groups[-1], max(record.last_s for record in groups[-2])):
        lone.append(groups.pop())
    causes: dict[int, str] = {}
    for group in lone:
        near, given = groups[-1], max(record.batch for record in group)
        end_s = max(record.last_s for record in near)
        if max((record.last_s for record in near if record.batch <= given), default=end_s) < end_s:
            cause = Message(
                "Later deliveries go on from before the readings from {day}, so the dates of those are "
                "likely wrong. They count again if other readings come up to them.",
                day=_day(group[0].first_s),
            )
            causes.update({record.number: cause for record in group})
    return causes


def _unbroken(records: Sequence[Record]) -> list[list[Record]]:
    """In order of time, parted at each gap."""
    groups: list[list[Record]] = []
    end_s = -np.inf
    for record in sorted(records, key=lambda record: record.first_s):
        if record.first_s - end_s > _GAP_S:
            groups.append([])
        groups[-1].append(record)
        end_s = max(end_s, record.last_s)
    return groups


def _is_lone_export(group: Sequence[Record], earlier_end_s: int) -> bool:
    """Files of one time, such as pressures and flows, that span less than the gap and were not accepted."""
    first_s, ends_s = group[0].first_s, [record.last_s for record in group]
    return (
        group[-1].first_s <= min(ends_s)
        and max(ends_s) - first_s < first_s - earlier_end_s
        and not any(record.is_accepted for record in group)
    )


def _between(first_s: int, last_s: int) -> Callable[[np.ndarray], np.ndarray]:
    return lambda instants_s: (instants_s >= first_s) & (instants_s <= last_s)


def _day(instant_s: int) -> str:
    return f"{pd.Timestamp(instant_s, unit='s'):%Y-%m-%d}"
