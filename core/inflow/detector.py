"""Follow the zones day by day: report a cause once it is likely enough, and commit it once it is settled.

A report can come at any hour. The model changes only at midnight, so a day that is not over can be run again.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from ..events import (
    BURST,
    GRADUAL_LEAK,
    LEAK_KINDS,
    NETWORK_CHANGE,
    SENSOR_FAULT,
    UNKNOWN,
    WITHDRAWAL,
)
from ..support.medians import median
from ..support.probability import LEAST_WATCHED
from . import hypotheses as h
from .causes import Cause, Expectations, Verdicts, weigh
from .history import History
from .ledger import GONE, LATELY_H, Change, Ledger
from .parameters import Parameters
from .state_space import Day, StateSpace

_KINDS = {
    Cause.BURST: BURST,
    Cause.GRADUAL: GRADUAL_LEAK,
    Cause.TRANSFER: NETWORK_CHANGE,
    Cause.METER: SENSOR_FAULT,
}
_REPORTED = np.array(list(_KINDS))
_CAUSES_OF = {
    kind: [Cause.BURST, Cause.GRADUAL] if kind in LEAK_KINDS else [cause] for cause, kind in _KINDS.items()
}
_GUSH_POWER = 8
"""The odds of a burst grow with this power of a gush's flow, since draws have the lighter tail."""
_ORDINARY = [Cause.NOISE, Cause.DRIFT]
"""These are never committed: the level's walk takes them in."""
_MOST_SURE = 0.99


@dataclass(eq=False)
class Memory:
    """An array has a value for each zone, and hours count from 1970. The fields are stored keys."""

    first_hour: int
    """Nothing is reported before it."""
    since: np.ndarray
    """No step begins before this hour, at which the last cause was committed."""
    ramps_since: np.ndarray
    """No ramp begins before this hour."""
    level_since: np.ndarray
    """The hour at which the present level began."""
    sure_days: np.ndarray
    """For how many days something has surely changed."""
    scale: np.ndarray
    """The factor by which the meters misread the flow; 1 if they are right."""
    peak: np.ndarray
    """The highest recent draw above the expected inflow, in m³/h."""
    dips: np.ndarray
    """How far below the usual level each of the last days began, in m³/h, day × zone."""

    @classmethod
    def start(cls, hour: int, zones: int) -> Memory:
        since = np.full(zones, hour)
        dips = np.zeros((7 * (h.RAMP.stop - h.RAMP.start), zones), np.float32)
        return cls(hour, since, since.copy(), since.copy(), 0 * since, np.ones(zones), np.zeros(zones), dips)


class Detector:
    def __init__(
        self,
        model: StateSpace,
        history: History,
        memory: Memory,
        changes: list[Change],
        min_probability: float,
        p: Parameters,
    ) -> None:
        self.model, self.history, self.memory, self.p = model, history, memory, p
        self._mean, self._threshold = model.profiles.mean, min_probability
        self.ledger = Ledger(history, self._mean, changes, p)

    def take(self, number: int, flow: np.ndarray, held: np.ndarray, hours: int) -> None:
        """A day of which `hours` are over, with its inflows and `held` flows as hour × zone.

        An hour whose held flow is NaN raises no report.
        """
        memory, history, p = self.memory, self.history, self.p
        running = self.ledger.index()
        past = self._expectations(number, running)
        self._day = day = self.model.look(number, flow / memory.scale, history, p)
        today, error = number - history.first_day, day.error
        history.day_errors[today] = np.where(error < 1, error * self._mean, np.nan)
        history.day_scales[today] = memory.scale

        highest = np.maximum(day.expected, np.roll(day.expected, 1, axis=1))
        excess = held.T / memory.scale[:, None] - highest
        excess[:, : max(memory.first_hour - 24 * number, 0)] = excess[:, hours:] = np.nan
        peak = np.maximum.reduce([memory.peak, p.least_peak * self._mean, p.clip * day.spread.max(axis=1)])
        gush_m3h = p.gush_peaks * np.maximum(peak, past.restored * highest.max(axis=1))[:, None]
        gush = expit(_GUSH_POWER * np.log(np.fmax(excess / gush_m3h, 1e-9)))
        wanted = (gush >= LEAST_WATCHED).cumsum(axis=1) > 0
        for change in (change for change in running if change.is_pending):
            wanted[change.zone, 0 if change.is_gush or change.reported is not None else -1 :] = True
        self._verdicts = verdicts = weigh(day, self.model.scan, self._mean, past, wanted, p)

        self._passed: set[int] = set()
        self._unsized: dict[Change, tuple[int, int]] = {}
        followed, at = wanted.any(axis=1), (verdicts.zones, verdicts.hours)
        followed[verdicts.zones[verdicts.probability[:, _REPORTED].sum(axis=1) >= LEAST_WATCHED]] = True
        for row in np.flatnonzero(followed[verdicts.zones] & np.isfinite(excess[at])).tolist():
            zone, hour = int(verdicts.zones[row]), int(verdicts.hours[row])
            if zone not in self._passed:
                self._follow(row, zone, 24 * number + hour + 1, gush[zone, hour], excess[zone, hour])
        for change in [change for change in self._unsized if change.ended is None]:
            self._size(change)
        if hours == 24:
            # A gush teaches the peak of draws little, and a lasting change nothing.
            peak = np.fmax.reduce(np.minimum(excess, gush_m3h), axis=1) * (memory.sure_days == 0)
            memory.peak = np.fmax(p.peak_kept * memory.peak, peak)
            self._close_day(day, verdicts)

    def _expectations(self, number: int, running: list[Change]) -> Expectations:
        memory, history, mean = self.memory, self.history, self._mean
        levels = history.day_levels[history.days(number - self.p.usual_days, number)]
        dip = np.fmax(median(levels) - median(levels[-3:]), 0)
        repair, growth, creep, restored, lent = np.zeros((5, len(mean)))
        for settled in (change for change in running if not change.is_pending):
            if settled.kind == SENSOR_FAULT:
                restored[settled.zone] = 1 / settled.size - 1
                continue
            repair[settled.zone] = -settled.size
            growth[settled.zone] = settled.size / 2 * (settled.is_latest and settled.reported is not None)
            creep[settled.zone] = (
                2 * self.p.drift.median * (settled.kind == GRADUAL_LEAK and growth[settled.zone] > 0)
            )
            if settled.other_zone is not None:
                lent[settled.other_zone] = settled.size
        memory.dips[:-1], memory.dips[-1] = memory.dips[1:], np.maximum(dip, lent)
        onsets = h.onsets(number)
        alive = onsets >= memory.since[:, None]
        alive[:, h.RAMP] = onsets[h.RAMP] >= memory.ramps_since[:, None]
        # A slow return has begun to fill the dip before its likeliest onset, so earlier days count too.
        rows = onsets[: h.RAMP.stop] // 24 - number - 1 - np.arange(LATELY_H // 24)[:, None]
        dips = memory.dips[np.maximum(rows, -len(memory.dips))].max(axis=0).T / mean[:, None]
        draws = self.ledger.usual_draws(24 * number)
        error = median(history.day_errors[history.days(number - 7, number)])
        self._error = np.where(np.isnan(error), self.model.profiles.wander, error)
        unrest = np.minimum(self._error / mean / self.p.usual_error, 1).astype(np.float32)
        return Expectations(alive, dips, repair / mean, growth / mean, creep, restored, unrest, *draws)

    def _follow(self, row: int, zone: int, this_hour: int, gush: float, excess: float) -> None:
        """Open, revise, report or end the zone's pending change after an hour."""
        change, chances = self.ledger.pending(zone), self._verdicts.probability[row]
        cause, probability = _likeliest(chances)
        is_reported = change is not None and change.reported is not None
        leapt = change.probability or 0.0 if change and change.is_gush else 0.0
        if gush > max(probability, leapt, LEAST_WATCHED) and not is_reported:
            if change:
                change.ended = this_hour
            change = self._open_gush(zone, this_hour, gush, excess)
        elif change and probability < leapt:
            change.size = max(change.size, excess)
            if excess < GONE * change.size:
                self._pass(change, row, this_hour)
        elif probability >= LEAST_WATCHED:
            hypothesis = int(self._verdicts.best[row, cause])
            if this_hour % 24 and h.onsets(self._day.number)[hypothesis] < 24 * self._day.number - 24:
                return  # an older change is judged on whole days, lest one odd hour complete it
            if cause == Cause.METER and self.ledger.fault(zone):
                return  # that fault's next scale
            if change and is_reported and self._outlived(change, hypothesis, this_hour):
                change, is_reported = None, False
            change = change or self._open(zone, this_hour - 1)
            change.kind, change.is_gush, self._unsized[change] = _KINDS[cause], False, (hypothesis, this_hour)
            change.other_zone = int(self._verdicts.partner[row]) if cause == Cause.TRANSFER else None
            _rate(change, chances)
        elif change and not is_reported:
            change.ended = this_hour
        elif change and chances[Cause.PASSED] >= self.p.sure:
            self._pass(change, row, this_hour)
        elif change:
            _rate(change, chances)
        if (
            change
            and change.ended is None
            and not is_reported
            and (change.probability or 0) >= self._threshold
        ):
            self._size(change)
            change.reported, change.first_probability = this_hour - 1, change.probability
            self.ledger.show(change, this_hour)

    def _outlived(self, change: Change, hypothesis: int, this_hour: int) -> bool:
        """End a reported rise that had fallen back before this step began, which is no evidence for it."""
        onset, reported = int(h.onsets(self._day.number)[hypothesis]), change.reported or this_hour
        if onset <= reported or h.is_ramp(hypothesis):
            return False
        self._size(change)
        left = self.history.mean_level(change.zone, max(reported, onset - 24), onset) - change.before
        if not left < change.size / 2:
            return False
        end = self.history.step_hour(
            change.zone, change.began + 1, onset, change.before + change.size, -change.size
        )
        self.ledger.close(change, end, this_hour)
        _rate_ended(change, self.p.sure)
        return True

    def _open(self, zone: int, began: int) -> Change:
        error, moves = float(self._error[zone]), self.history.moves(zone, began // 24 - 1, self.p.usual_days)
        return self.ledger.add(Change(zone, BURST, began, 0.0, 0.0, error, moves, is_pending=True))

    def _open_gush(self, zone: int, this_hour: int, probability: float, excess: float) -> Change:
        change, chances = self._open(zone, this_hour), np.zeros(len(Cause))
        change.before = self.history.level_before(zone, this_hour - 3, int(self.memory.level_since[zone]))
        change.began = self.history.step_hour(zone, this_hour - 3, this_hour, change.before, excess / 4)
        change.is_gush, change.size = True, excess
        change.first_kind, change.first_began = BURST, change.began
        chances[[Cause.BURST, Cause.DRAW]] = probability, 1 - probability
        _rate(change, chances)
        return change

    def _pass(self, change: Change, row: int, this_hour: int) -> None:
        """End a rise that has fallen back before it was committed."""
        history, zone = self.history, change.zone
        self._size(change)
        if change.is_gush:  # its last hour counts, however little of it was left
            rows = history.rows(change.began, this_hour)
            is_high = (history.flow - history.pattern)[rows, zone] - change.before > GONE * change.size / 4
            end = this_hour - int(is_high[::-1].argmax())
        else:
            about = h.onsets(self._day.number)[h.PULSE_ENDS[self._verdicts.best[row, Cause.PASSED]]]
            first = max(int(about) - 24, change.began + 1)
            end = history.step_hour(zone, first, this_hour, change.before + change.size, -change.size)
        self.ledger.close(change, end, this_hour)
        self._passed.add(zone)
        chances = self._verdicts.probability[row]
        _rate_ended(
            change, _MOST_SURE if change.is_gush else float(chances[Cause.PASSED] + chances[Cause.DRAW])
        )

    def _size(self, change: Change) -> None:
        """Date and size it by its likeliest hypothesis. This is slow, so it waits until it is needed."""
        if change not in self._unsized:
            return
        hypothesis, this_hour = self._unsized.pop(change)
        began, change.before, change.size = self._located(change.zone, hypothesis, this_hour)
        change.began, change.growth = began if change.reported is None else min(began, change.reported), None
        if change.reported is None:
            change.first_kind, change.first_began = change.kind, change.began
        if change.kind == SENSOR_FAULT:
            change.size = self._factor(change.zone, change.began, this_hour, change.before)
        else:  # the days before may hold some of it already, or another leak that has since been repaired
            first = max(began, this_hour - LATELY_H) if change.kind == GRADUAL_LEAK else began
            if (
                level := self.history.mean_level(change.zone, first, this_hour)
            ) < change.before + change.size / 2:
                change.before = min(change.before, level - change.size)
        self.ledger.resize(change, this_hour)

    def _located(self, zone: int, hypothesis: int, this_hour: int) -> tuple[int, float, float]:
        """Its first hour, the level before it, and the flow that it has reached."""
        day, since, hour = self._day, int(self.memory.level_since[zone]), (this_hour - 1) % 24
        began, at = int(h.onsets(day.number)[hypothesis]), (zone, hour, hypothesis)
        size = day.block.score[at] / day.block.information[at] * h.heights(day.number)[hour, hypothesis]
        size = float(size * self._mean[zone]) or 1e-9
        if not h.is_ramp(hypothesis):
            first = max(began - max(int(h.SPAN_H[hypothesis]), 12), min(since + 1, began))
            found = self.history.step_hour(
                zone, first, this_hour, self.history.level_before(zone, first, since), size
            )
            began = found if found <= began + 24 else began
        return began, self.history.level_before(zone, began, since), size

    def _factor(self, zone: int, began: int, this_hour: int, before: float) -> float:
        rows = self.history.rows(began, this_hour)
        factors = self.history.flow[rows, zone] / (self.history.pattern[rows, zone] + before)
        return float(np.clip(np.nan_to_num(median(factors[:, None])[0], nan=1), 1e-3, 1e3))

    def _close_day(self, day: Day, verdicts: Verdicts) -> None:
        memory, p, day_end = self.memory, self.p, 24 * day.number + 24
        self.model.scan.update(day.block)
        rows = np.flatnonzero(verdicts.hours == 23)
        is_changed = verdicts.probability[rows][:, _ORDINARY].sum(axis=1) < 1 - p.sure
        memory.sure_days = (memory.sure_days + 1) * np.isin(
            np.arange(len(self._mean)), verdicts.zones[rows[is_changed]]
        )
        self._is_unread = np.isnan(day.values).all(axis=1).tolist()
        pending = [change.zone for change in self.ledger.changes if change.is_pending] + list(self._passed)
        is_plain = np.isin(verdicts.probability[rows].argmax(axis=1), [*_ORDINARY, Cause.DRAW])
        for row in rows[~is_plain | np.isin(verdicts.zones[rows], pending)].tolist():
            self._settle(row, int(verdicts.zones[row]), day_end)
        for change in self.ledger.index():
            self.ledger.review(change, day_end)
        self.model.learn(day, p)

    def _settle(self, row: int, zone: int, this_hour: int) -> None:
        """Commit the zone's likeliest cause, if it is sure or will get no surer."""
        memory, p, chances = self.memory, self.p, self._verdicts.probability[row]
        change = self.ledger.pending(zone)
        # Unread hours do not show that a change has lasted. If it has, it is found again after them.
        is_unseen = (
            self._is_unread[zone]
            and chances[Cause.PASSED] >= 1 - p.sure
            and (change is None or change.reported is None)
        )
        cause = Cause.PASSED if is_unseen or zone in self._passed else Cause(int(chances.argmax()))
        hypothesis = int(self._verdicts.best[row, cause])
        is_ramp = cause != Cause.PASSED and h.is_ramp(hypothesis)
        age_h = 24 if cause == Cause.PASSED else this_hour - h.onsets(self._day.number)[hypothesis]
        # Later days only blur these two: profiles learn the wrong scale, and the other zone commits its fall.
        is_sure = chances[cause] >= (
            0.5 if cause in (Cause.METER, Cause.TRANSFER) else max(p.sure, self._threshold)
        )
        is_stale = memory.sure_days[zone] >= p.undecided_days and not is_ramp
        is_due = age_h >= 24 and cause not in (*_ORDINARY, Cause.DRAW) and (is_sure or is_stale)
        if change and change.reported is not None:
            is_due = (
                is_due and this_hour - change.began >= 24
            ) or this_hour - change.reported > 24 * p.undecided_days
        if cause == Cause.METER and not (change or self.ledger.fault(zone)):
            return  # a scale never changes unseen
        if not (is_due or is_unseen or zone in self._passed):
            return
        if change:
            change.is_pending = False
            if (change.probability or 0) < LEAST_WATCHED or cause == Cause.PASSED:
                self._dismiss(change, row, cause, this_hour)
                change = None
            elif cause not in _KINDS:  # the event stands, so the model takes it in
                cause = _likeliest(chances)[0]
                hypothesis = int(self._verdicts.best[row, cause])
        if cause not in _ORDINARY:
            self._commit(zone, cause, hypothesis, change, this_hour)
        memory.since[zone], memory.sure_days[zone] = this_hour, 0
        if is_ramp or cause == Cause.METER or change:
            memory.ramps_since[zone] = this_hour

    def _dismiss(self, change: Change, row: int, cause: Cause, this_hour: int) -> None:
        """End an event that later readings put down to another cause."""
        if cause == Cause.PASSED:
            self._pass(change, row, this_hour)
        else:
            change.kind, change.ended, change.closed = UNKNOWN, this_hour - 1, this_hour - 1

    def _commit(
        self, zone: int, cause: Cause, hypothesis: int, change: Change | None, this_hour: int
    ) -> None:
        scan, ledger, mix = self.model.scan, self.ledger, np.zeros(h.COUNT, np.float32)
        if cause == Cause.PASSED:
            pair = [h.PULSE_STARTS[hypothesis], h.PULSE_ENDS[hypothesis]]
            mix[pair] = 1, -1
            information = max(float(mix[: h.RAMP.stop] @ scan.overlap[zone] @ mix), 1.0)
            scan.commit(zone, mix, scan.score[zone] @ mix / information, 1 / information, np.zeros(3))
            return
        mix[hypothesis], information = 1, float(scan.information[zone, hypothesis])
        began, before, _ = self._located(zone, hypothesis, this_hour)
        effect, size = (
            self.model.effect(self._day, zone, hypothesis),
            scan.score[zone, hypothesis] / information,
        )
        if cause == Cause.METER:
            scan.commit(zone, mix, size, 1 / information, np.zeros(3))
            self._rescale(zone, began, self._factor(zone, began, this_hour, before), change, this_hour)
            return
        scan.commit(zone, mix, size, 1 / information, effect)
        if hypothesis >= h.RAMP.stop:
            return
        if cause == Cause.GROWTH:
            for grown in ledger.open_in(zone)[-1:]:
                grown.grow()
        elif change:
            ledger.begin_level(zone, began, but=change)
            if change.other_zone is not None:
                ledger.shift(change.other_zone, -change.size)
        elif cause == Cause.FALL:
            fall = before - self.history.mean_level(zone, began, this_hour) if hypothesis < h.ONSETS else 0
            ledger.repair(zone, began, this_hour, fall, self._mean[zone] / np.sqrt(information))
        if hypothesis < h.ONSETS:
            self.memory.level_since[zone] = began

    def _rescale(self, zone: int, began: int, factor: float, change: Change | None, this_hour: int) -> None:
        """Go on in the meter's new scale, which opens a fault, changes it or ends it."""
        history = self.history
        fault = self.ledger.fault(zone, but=change)
        if fault and abs(np.log(fault.size * factor)) < self.p.expected_width:
            factor = 1 / fault.size
            self.ledger.close(fault, began, this_hour)
        elif fault:
            fault.size *= factor
        elif change:
            change.kind, change.size, change.is_gush = SENSOR_FAULT, factor, False
        self.ledger.begin_level(zone, began)
        self.memory.scale[zone] *= factor
        rows = history.rows(began, this_hour)
        history.flow[rows, zone] /= factor
        history.level[rows, zone] = np.nan_to_num(history.flow[rows, zone] - history.pattern[rows, zone])
        history.day_levels[history.days(began // 24, this_hour // 24), zone] = np.nan
        self._day.values[zone] = np.nan


def _likeliest(chances: np.ndarray) -> tuple[Cause, float]:
    """The likeliest cause that is worth a report. A leak is one whether it is a burst or gradual."""
    burst, gradual, transfer, meter = chances[_REPORTED].tolist()
    if burst + gradual >= max(transfer, meter):
        return Cause.BURST if burst >= gradual else Cause.GRADUAL, burst + gradual
    return (Cause.TRANSFER, transfer) if transfer >= meter else (Cause.METER, meter)


def _rate(change: Change, chances: np.ndarray) -> None:
    others, of_cause = chances.tolist(), 0.0
    for cause in _CAUSES_OF[change.kind]:
        of_cause, others[cause] = of_cause + others[cause], -1
    change.probability, change.runner_up_probability = min(of_cause, _MOST_SURE), max(others)
    change.runner_up = others.index(change.runner_up_probability)


def _rate_ended(change: Change, passed: float) -> None:
    if change.kind == WITHDRAWAL:
        change.probability, change.runner_up = min(passed, _MOST_SURE), Cause.BURST.value
    else:  # that it has ended is no evidence against what it was
        change.probability, change.runner_up = change.first_probability, Cause.DRAW.value
    change.runner_up_probability = 1 - (change.probability or 0)
