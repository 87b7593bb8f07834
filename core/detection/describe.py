"""From a zone's record to its events. Only `reported` and `first_link` are held to what was known then."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..baseline.clusters import cluster_of
from ..baseline.hotelling import score
from ..baseline.loss import plain_average, predict_loss
from ..baseline.model import LossFit, ZoneBaseline
from ..location.pipes import PipeRanker
from ..progress import SILENT, Progress
from .episodes import Episode, group_signals
from .events import LEAK_KINDS, SENSOR_FAULT, WITHDRAWAL, Event, Evidence
from .history import DAY_H, HOUR_S, History, present_mean
from .kinds import LEAST_SPELLS, Course, classify
from .onset import count_spells, fit_end, fit_onset
from .shifts import Space
from .signals import Freeze, Record, freeze_behind

_LOOK_BACK_H = 28 * DAY_H
_REFERENCE_H = 7 * DAY_H
_SETTLE_H = 4 * DAY_H
_GROWTH_H = 14 * DAY_H


@dataclass(frozen=True, eq=False)
class Zone:
    baseline: ZoneBaseline
    space: Space
    loss_fit: LossFit | None
    ranker: PipeRanker


def zone_events(zone: Zone, record: Record, progress: Progress = SILENT) -> list[Event]:
    """Unnumbered events."""
    history, episodes = record.history, group_signals(record.signals, zone.space)
    changes = sorted(
        (history.hour(signal.since_s), number)
        for number, episode in enumerate(episodes)
        for signal in (episode.first, episode.end)
        if signal
    )
    freezes, events = list(record.freezes), []
    for number, episode in enumerate(episodes):
        progress.step(number / len(episodes))
        since = history.hour(episode.first.since_s)
        reported = history.hour(episode.first.reported_s)
        earliest = max((hour + 1 for hour, other in changes if other != number and hour < since), default=0)
        stop = min(
            (hour for hour, other in changes if other != number and hour > reported), default=len(history)
        )
        event = _event(zone, history, episode, max(earliest, since - _LOOK_BACK_H), stop)
        freeze = freeze_behind(episode.first, freezes, zone.space)
        if freeze:
            freezes.remove(freeze)
            event = replace(
                _frozen(zone, history, freeze), reported=event.reported, first_link=event.first_link
            )
        events.append(event)
    return events + [_frozen(zone, history, freeze) for freeze in freezes]


def _event(zone: Zone, history: History, episode: Episode, earliest: int, stop: int) -> Event:
    """`earliest` and `stop` bound the hours in which no other event starts or ends."""
    space, reported = zone.space, history.hour(episode.first.reported_s)
    ended = _end_hour(space, history, episode)
    stop = max(min(stop, len(history) if ended is None else ended), reported + 1)
    seen = slice(earliest, min(stop, reported + _SETTLE_H))
    amplitude = space.amplitude(history.residuals[seen], episode.first.shift)
    spells = count_spells(amplitude[history.hour(episode.first.since_s) - earliest :])
    onset, sudden = fit_onset(amplitude, reported - earliest)
    began = history.hour(episode.first.since_s) if spells >= LEAST_SPELLS else earliest + onset

    reference = _reference(history, max(earliest, began - _REFERENCE_H), began, zero=earliest == began)
    shown = slice(max(began - 2 * DAY_H, 0), seen.stop if sudden else min(stop, reported + _GROWTH_H))
    settled = _excess(history, reference, slice(max(began, shown.stop - _SETTLE_H), shown.stop))
    if spells >= LEAST_SPELLS:
        sudden, sizes = True, np.nan_to_num(space.amplitude(settled, episode.first.shift))
        settled = settled[sizes >= np.quantile(sizes, 0.95) / 2]
    shift = present_mean(settled)
    if np.isnan(shift).all():
        shift = episode.first.shift
    verdict = classify(shift, space, Course(sudden, len(settled), spells, over=ended == shown.stop))

    first_h = (episode.first.reported_s - episode.first.since_s) / HOUR_S
    if verdict.kind == WITHDRAWAL and ended is not None and len(history) - ended < 2 * DAY_H:
        ended = None
    first_pipes = _pipes(zone, episode.first.shift)
    first_kind = classify(episode.first.shift, space, Course(episode.first.sudden, first_h)).kind
    pipes = () if verdict.kind == SENSOR_FAULT else _pipes(zone, shift)
    loss: dict[str, Any] = {}
    if verdict.kind in (*LEAK_KINDS, WITHDRAWAL):
        remaining_h = (len(history) if ended is None else ended) - stop
        loss = _loss(zone, history, reference, slice(began, stop), remaining_h, verdict.kind == WITHDRAWAL)
    return Event(
        id=0,
        zone=zone.baseline.zone,
        kind=verdict.kind,
        began=history.stamp(min(history.start_s[began], episode.first.reported_s)),
        reported=history.stamp(episode.first.reported_s),
        ended=None
        if ended is None
        else history.stamp(max(history.start_s[0] + ended * HOUR_S, episode.first.reported_s)),
        sensor=verdict.sensor,
        first_link=first_pipes[0][0] if first_pipes else "",
        link=pipes[0][0] if pipes else "",
        reason=verdict.reason + _gap_note(history, began, episode, ended),
        method="paper",
        search_pipes=pipes,
        evidence=_evidence(zone, history, reference, shown, shift),
        first_kind="" if first_kind == verdict.kind else first_kind,
        **loss,
    )


def _pipes(zone: Zone, shift: np.ndarray) -> tuple[tuple[str, float], ...]:
    pulls = zone.space.leading_pulls(shift)
    return zone.ranker.rank({name: pull for name, pull in zip(zone.baseline.sensors, pulls) if pull == pull})


def _end_hour(space: Space, history: History, episode: Episode) -> int | None:
    if episode.end is None:
        return None
    first, stop = history.hour(episode.first.since_s), history.hour(episode.end.reported_s) + 1
    if episode.unseen:
        back = np.flatnonzero(np.isfinite(space.amplitude(history.residuals[stop:], episode.shift)))
        return stop + int(back[0]) if len(back) >= DAY_H else None
    first = max(first, history.hour(episode.end.since_s) - _REFERENCE_H)
    amplitude = space.amplitude(history.residuals[first:stop], episode.shift)
    if np.isnan(amplitude).all():
        return stop - 1
    after = np.nan_to_num(
        space.amplitude(history.mean(history.hour(episode.end.since_s), stop)[None], episode.shift)
    )
    amplitude = amplitude - after
    if count_spells(amplitude) >= 2:
        return first + int(np.flatnonzero(amplitude > np.nanquantile(amplitude, 0.95) / 2)[-1]) + 1
    return first + fit_end(amplitude, np.nanquantile(amplitude, 0.9))


def _reference(history: History, first: int, stop: int, zero: bool) -> np.ndarray:
    """The residuals by hour of the day just before an event, which hold the season and any older leaks."""
    reference = np.zeros((DAY_H, history.residuals.shape[1]))
    if stop - first >= 2 * DAY_H:
        for hour in range(first, first + DAY_H):
            reference[hour % DAY_H] = present_mean(history.residuals[hour:stop:DAY_H])
    elif not zero:
        reference[:] = history.mean(first, stop)
    return np.where(np.isnan(reference), history.mean(first - _LOOK_BACK_H, stop), reference)


def _excess(history: History, reference: np.ndarray, hours: slice) -> np.ndarray:
    return history.residuals[hours] - reference[np.arange(hours.start, hours.stop) % DAY_H]


def _loss(
    zone: Zone, history: History, reference: np.ndarray, hours: slice, remaining_h: int, intermittent: bool
) -> dict[str, float]:
    """The regression's flow over the last days of `hours`, and the volume if that flow went on afterwards."""
    fit = zone.loss_fit
    # Hourly means have lost the readings' own noise, which adds about 1 to the F that was fitted.
    f = 1 + score(zone.baseline, _excess(history, reference, hours), history.local(hours)).f
    f = f[np.isfinite(f)]
    if fit is None or not len(f):
        return {}
    f = f if intermittent else plain_average(f, HOUR_S)
    last = f[-_SETTLE_H:]
    if intermittent:
        last = last[last >= last.max() / 4]
        f = np.where(f >= last.min(), f, np.nan)
    flow, low, high = (predict_loss(fit, last, r).mean() for r in (0, fit.residual_low, fit.residual_high))
    mean_m3h = np.nansum(predict_loss(fit, f)) / len(f)
    lost = mean_m3h * (hours.stop - hours.start) + (mean_m3h if intermittent else flow) * max(remaining_h, 0)
    return dict(
        zip(("flow_m3h", "flow_low_m3h", "flow_high_m3h", "lost_m3"), map(float, (flow, low, high, lost)))
    )


def _evidence(
    zone: Zone, history: History, reference: np.ndarray, hours: slice, shift: np.ndarray
) -> Evidence:
    local = history.local(hours)
    mean = zone.baseline.mean[cluster_of(zone.baseline.clusters, local)]
    expected = mean + reference[np.arange(hours.start, hours.stop) % DAY_H]
    z = shift / zone.space.deviation
    return Evidence(zone.baseline.sensors, z, local, mean + history.residuals[hours], expected)


def _gap_note(history: History, began: int, episode: Episode, ended: int | None) -> str:
    note = ""
    if began == 0:
        note = " It was there from the first reading, so it may be older."
    elif began >= 3 and np.isnan(history.f[began - 3 : began]).all():
        note = " It was first seen after a gap in the readings, so it may be older."
    if episode.unseen:
        note += " The sensors that showed it fell silent, so it " + (
            "may still be running." if ended is None else "may have ended earlier."
        )
    return note


def _frozen(zone: Zone, history: History, freeze: Freeze) -> Event:
    name = zone.baseline.sensors[freeze.column]
    hours = (freeze.reported_s - freeze.began_s) / HOUR_S
    return Event(
        id=0,
        zone=zone.baseline.zone,
        kind=SENSOR_FAULT,
        began=history.stamp(freeze.began_s),
        reported=history.stamp(freeze.reported_s),
        ended=None if freeze.ended_s is None else history.stamp(freeze.ended_s),
        sensor=name,
        first_link="",
        link="",
        reason=f"{name} is frozen: it gave the same value for {hours:.3g} h, and was set aside from then on.",
        method="paper",
    )
