"""Follow the zones day by day, and decide what each step of a level is.

The first of these that fits decides:

    multiplied, in this zone alone               a meter's scale
    a fall that matches an open leak             its repair
    a rise back to the usual level               the end of a holiday: nothing
    no longer yet than the zone's usual draws    a large user: wait
    shown by some hours of the day only          demand: nothing
    a rise that matches another zone's fall      a network change
    the day's swing grew with it                 weather: nothing
    any other rise                               a leak
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..events import BURST, GRADUAL_LEAK, LEAK_KINDS, NETWORK_CHANGE, SENSOR_FAULT
from .changes import Change, Ledger
from .creep import find_creep
from .habits import median
from .history import WEEK_H, History
from .parameters import Parameters
from .shapes import Shape, fits_a_shift, is_gradual, lasts_all_day, scale_factor, shape_of, weather_odds
from .steps import SETTLING_H, Scan, Step, locate, scan, steps_over


class Watch:
    def __init__(
        self, history: History, strictness: np.ndarray, p: Parameters, saved: Mapping[str, Any]
    ) -> None:
        """`strictness` is each zone's factor on the least step that counts."""
        self._strictness = strictness
        self.history, self.p, self.ledger = history, p, Ledger(history, saved)
        ones = np.ones(len(self.ledger.since))
        self._next_look = np.array(saved.get("next_look", ones), dtype=np.int64)
        self._spell_until = np.array(saved.get("spell_until", ones), dtype=np.int64)
        """Until this hour, a rise that other zones share is put down to the weather."""
        self._new_scale = np.array(saved.get("new_scale", ones))
        """The factors that the habits take at midnight."""
        self._usual = np.array(saved["usual"]) if saved else self._usual_levels()
        """Each zone's median level over the last weeks, as of midnight."""

    def saved(self) -> dict[str, Any]:
        own = {"next_look": self._next_look, "new_scale": self._new_scale, "usual": self._usual}
        own["spell_until"] = self._spell_until
        return {**self.ledger.saved(), **own}

    def take(self, flow: np.ndarray, ends_read: np.ndarray) -> None:
        """The next hours, all of one day. Only an hour whose last row was read can raise a report."""
        history, first_hour = self.history, self.history.next_hour
        history.add(flow, self.p)
        found = scan(history, first_hour, self.ledger.since, self._usual, self.p)
        for row, zone in self._worth_a_look(found, ends_read):
            if first_hour + row >= self._next_look[zone] and not self.ledger.changed_today[zone]:
                step = self._locate(zone, first_hour + row + 1, int(found.window_h[row, zone]))
                if step.size * found.size[row, zone] > 0 and step.hours >= self.p.windows_h[0] - 1:
                    self._judge(step)
        if history.next_hour % 24 == 0:
            self._close_day(ends_read[-1])

    def _judge(self, step: Step) -> None:
        zone = step.zone
        # One more hour adds little to a long step.
        self._next_look[zone] = step.stop + (step.hours // 5 if step.hours >= 15 else 0)
        if fits_a_shift(np.arange(step.began, step.stop)) or (step.size < 0 and step.hours < SETTLING_H):
            return
        if factor := self._scale_factor(step):
            if step.hours >= SETTLING_H:
                self._rescale(step, factor)
        elif step.size < 0:
            if self.ledger.open[zone] and self._lasts_all_day(step):
                self._end_by(step)
        elif not self._is_usual(step) and self._lasts_all_day(step):
            if fall := self._matching_fall(step):
                if step.hours >= SETTLING_H:  # a holiday moves demand from work to home, but not at night
                    self._transfer(step, fall)
            elif not self._is_weather(step):
                self._leak(step)

    def _worth_a_look(self, found: Scan, ends_read: np.ndarray) -> list[list[int]]:
        """The row and the zone of each rise that counts, and of each such fall that matters."""
        counts = (np.abs(found.strength) >= self._strictness) & ends_read
        if not counts.any():
            return []
        return np.argwhere(counts & ((found.strength > 0) | self._falls_that_matter(found))).tolist()

    def _falls_that_matter(self, found: Scan) -> np.ndarray:
        """Those that outlast a holiday, and are as large as an open change or as a meter's new scale."""
        habits, p = self.history.habits, self.p
        lowest = np.fmax(self._usual + habits.pattern[0].min(axis=0), p.least_rise * habits.mean)
        least = np.minimum(self.ledger.smallest_open() / p.alike, (1 - 1 / p.rescaled) * lowest)
        return (-found.size > least) & (found.window_h >= SETTLING_H)

    def _scale_factor(self, step: Step) -> float | None:
        rows, zone = self.history.rows(step.began, step.stop), step.zone
        weight = self.history.weight[rows, zone]
        expected = step.before + np.nansum(weight * self.history.pattern[rows, zone]) / weight.sum()
        if 1 / self.p.rescaled < 1 + step.size / max(expected, 1e-9) < self.p.rescaled:
            return None
        undoing = next((1 / one.size for one in self.ledger.open[zone] if one.kind == SENSOR_FAULT), np.nan)
        return scale_factor(self._shape(step), undoing, self.p)

    def _lasts_all_day(self, step: Step) -> bool:
        shape = shape_of(self.history, step, np.array([step.zone]), self.ledger.since)
        return lasts_all_day(shape, step.size, self.p)

    def _is_weather(self, rise: Step) -> bool:
        p = self.p
        odds, is_shared = weather_odds(self._shape(rise), p)
        if not is_shared:
            return odds > 0
        if odds > p.spell_odds:
            self._spell_until[self._witnesses(rise.zone)] = rise.stop + p.spell_h
        in_spell = bool(rise.stop <= self._spell_until[rise.zone])
        if rise.size > p.weather_share * self.history.habits.mean[rise.zone] and rise.hours < SETTLING_H:
            return odds > (p.shared_odds if in_spell else 0)
        return in_spell or rise.hours < p.shared_h or odds > p.shared_odds

    def _is_usual(self, rise: Step) -> bool:
        above_usual = rise.before + rise.size - self._usual[rise.zone]
        is_return = above_usual < self.p.above_usual * rise.size
        return is_return or rise.hours <= 1.2 * self.ledger.usual_draw_h(rise, self.p)

    def _locate(self, zone: int, stop: int, window_h: int) -> Step:
        since, usual = int(self.ledger.since[zone]), float(self._usual[zone])
        return locate(self.history, zone, stop, window_h, since, usual, self.p)

    def _witnesses(self, zone: int) -> np.ndarray:
        """The zone, then those that are asked whether demand rose everywhere."""
        count = len(self._usual)
        return (zone + np.arange(min(count, self.p.witnesses + 1))) % count

    def _shape(self, step: Step) -> Shape:
        return shape_of(self.history, step, self._witnesses(step.zone), self.ledger.since)

    def _leak(self, step: Step) -> None:
        ledger, last = self.ledger, self.ledger.latest(step.zone)
        gradual, usual = is_gradual(self.history, step), self._usual[step.zone]
        if last and last.kind in LEAK_KINDS and self._is_growth(step, gradual, last):
            if step.began - last.first_began > 2 * SETTLING_H:
                ledger.make_gradual(last, usual)
            ledger.since[step.zone], ledger.changed_today[step.zone] = step.began, True
            return
        change = ledger.add(step, BURST)
        if gradual:
            ledger.make_gradual(change, usual)
            change.first_kind = GRADUAL_LEAK

    def _is_growth(self, rise: Step, gradual: bool, leak: Change) -> bool:
        """Whether a further rise belongs to the zone's last leak."""
        p, steady_h = self.p, rise.began - self.ledger.since[rise.zone]
        if rise.began - leak.first_began < p.same_leak_h and rise.size < p.alike * leak.size:
            return True
        if leak.kind == GRADUAL_LEAK:  # noise gives a slope small steps, which take days to show
            return gradual or (steady_h < p.growing_h and rise.hours > 2 * SETTLING_H)
        return gradual and steady_h < p.growing_h

    def _end_by(self, fall: Step) -> None:
        rises = [change for change in self.ledger.open[fall.zone] if change.kind != SENSOR_FAULT]
        if any(-fall.size > change.size / self.p.alike for change in rises):
            self.ledger.begin_level(fall.zone, fall.began)
            self.ledger.close(min(rises, key=lambda rise: abs(rise.size + fall.size)), fall.began, fall.stop)
            self.ledger.close_above(fall.zone, fall.before + fall.size, fall.began, fall.stop)

    def _matching_fall(self, rise: Step) -> Step | None:
        """Another zone's fall of the same size at the same hour, unless a repair explains it."""
        p, ledger = self.p, self.ledger
        sizes, strengths = steps_over(self.history, rise.began, rise.stop, ledger.since, p)
        # Among many zones some fall matches by chance, so the match must be closer.
        leeway = min(1.0, np.sqrt(p.few_zones / len(sizes)))
        alike = p.alike**leeway
        matching = (-sizes > rise.size / alike) & (-sizes < rise.size * alike) & ~ledger.changed_today
        plain = strengths < -min(p.matching_fall / leeway, 1)
        for zone in np.flatnonzero(matching & plain).tolist():
            fall = locate(self.history, zone, rise.stop, rise.hours, int(ledger.since[zone]), np.nan, p)
            leaks = [change.size for change in ledger.open[zone] if change.kind in LEAK_KINDS]
            repaired = any(size / p.alike < -fall.size < size * p.alike for size in leaks)
            at_once = abs(fall.began - rise.began) <= leeway * max(p.same_time_h, rise.hours / 16)
            if at_once and fall.size < 0 and not repaired and self._lasts_all_day(fall):
                return fall
        return None

    def _transfer(self, rise: Step, fall: Step) -> None:
        self.ledger.begin_level(rise.zone, rise.began)
        self.ledger.begin_level(fall.zone, fall.began)
        if undone := [change for change in self.ledger.open[fall.zone] if change.other_zone == rise.zone]:
            self.ledger.close(undone[-1], fall.began, fall.stop)
        else:
            self.ledger.shift(fall.zone, fall.size)
            self.ledger.add(rise, NETWORK_CHANGE).other_zone = fall.zone

    def _rescale(self, step: Step, factor: float, taken_for: Change | None = None) -> None:
        """Go on in the meter's new scale, which opens a fault or ends one."""
        ledger = self.ledger
        fault = next((change for change in ledger.open[step.zone] if change.kind == SENSOR_FAULT), None)
        self.ledger.begin_level(step.zone, step.began)
        if fault and abs(np.log(fault.size * factor)) < np.log(self.p.rescaled):
            factor = 1 / fault.size
            ledger.close(fault, step.began, step.stop)
        elif fault:
            fault.size *= factor
        else:
            fault = taken_for or ledger.add(step, SENSOR_FAULT)
            fault.kind, fault.size, fault.is_latest = SENSOR_FAULT, factor, False
        if taken_for and taken_for is not fault:
            taken_for.kind, taken_for.size = SENSOR_FAULT, factor
            ledger.close(taken_for, step.began, step.stop)
        for change in ledger.open[step.zone]:
            change.before *= factor
        self._new_scale[step.zone] = factor
        ledger.since[step.zone] = (step.stop + 23) // 24 * 24

    def _close_day(self, ends_read: np.ndarray) -> None:
        history, ledger = self.history, self.ledger
        history.close_day(self.p)
        days = history.day_levels[history.days(history.next_hour // 24 - 3, history.next_hour // 24)]
        for changes, today, lately in zip(ledger.open, days[-1].tolist(), days.max(axis=0).tolist()):
            if changes and changes[-1].kind != SENSOR_FAULT:
                self._review(changes[-1], today, lately)
        is_due = history.next_hour // 24 % self.p.creep_every_days == 0
        for step in find_creep(history, ledger.since, self.p) if is_due else ():
            last = ledger.latest(step.zone)
            if ends_read[step.zone] and not (last and last.kind == GRADUAL_LEAK):
                ledger.add(step, GRADUAL_LEAK)
        if (self._new_scale != 1).any():
            for array in vars(history.habits).values():
                array *= self._new_scale
            self._new_scale[:] = 1
        ledger.changed_today[:] = False
        self._usual = self._usual_levels()

    def _review(self, change: Change, today: float, lately: float) -> None:
        """See a zone's last change anew. `today` is the day's level and `lately` the highest of three."""
        ledger, zone, now = self.ledger, change.zone, self.history.next_hour
        age_h = now - change.first_began
        level, span_h = (today, 24) if age_h < 72 else (lately, 72)
        if level < change.gone_below and now - ledger.since[zone] >= span_h:
            ended = ledger.last_seen(change, now)
            ledger.close_above(zone, level, ended, now)
            ledger.begin_level(zone, ended)
            return
        ledger.resize(change, now)
        if change.kind == BURST and change.is_latest and age_h < WEEK_H + 24:
            step = Step(zone, change.began, now, change.before, change.size)
            if 24 <= age_h < 72 and (factor := self._scale_factor(step)):
                self._rescale(step, factor, taken_for=change)
            elif 24 <= age_h < 72 and (fall := self._matching_fall(step)):
                self.ledger.shift(fall.zone, fall.size)
                self.ledger.begin_level(fall.zone, fall.began)
                change.kind, change.other_zone = NETWORK_CHANGE, fall.zone
            elif is_gradual(self.history, step):
                ledger.make_gradual(change, np.nan)

    def _usual_levels(self) -> np.ndarray:
        history, today = self.history, self.history.next_hour // 24
        days = np.arange(today - self.p.usual_days, today)
        levels = history.day_levels[days - history.first_day]
        return median(np.where(24 * days[:, None] >= self.ledger.since, levels, np.nan))
