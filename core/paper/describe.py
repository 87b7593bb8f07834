"""From a zone's record to its events. Only `reported` and `first_link` are held to what was known then."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..baseline.clusters import cluster_of
from ..baseline.hotelling import score
from ..baseline.loss import plain_average, predict_loss
from ..baseline.model import LossFit, ZoneBaseline
from ..events import LEAK_KINDS, PAPER, SENSOR_FAULT, WITHDRAWAL, Event, Evidence, outage_of
from ..location.pipes import PipeRanker
from ..support.durations import HOUR_S
from ..support.messages import Message
from ..support.progress import SILENT, Progress
from .episodes import Episode, group_signals
from .history import History
from .kinds import Course, classify
from .shifts import Space
from .signals import Freeze, Record, freeze_behind
from .trace import LOOK_BACK_H, SETTLE_H, Trace, trace_episode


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
        trace = trace_episode(zone.space, history, episode, max(earliest, since - LOOK_BACK_H), stop)
        event = _event(zone, history, episode, trace)
        freeze = freeze_behind(episode.first, freezes, zone.space)
        if freeze:
            freezes.remove(freeze)
            event = replace(
                _frozen(zone, history, freeze), reported=event.reported, first_link=event.first_link
            )
        events.append(event)
    return events + [_frozen(zone, history, freeze) for freeze in freezes]


def _event(zone: Zone, history: History, episode: Episode, trace: Trace) -> Event:
    first = episode.first
    verdict = classify(trace.shift, zone.space, trace.course)
    first_course = Course(first.sudden, (first.reported_s - first.since_s) / HOUR_S)
    first_kind = classify(first.shift, zone.space, first_course).kind
    first_pipes = _pipes(zone, first.shift)
    pipes = () if verdict.kind == SENSOR_FAULT else _pipes(zone, trace.shift)
    ended_s = None if trace.ended is None else history.start_s[0] + trace.ended * HOUR_S
    event = Event(
        id=0,
        zone=zone.baseline.zone,
        kind=verdict.kind,
        began=history.stamp(min(history.start_s[trace.began], first.reported_s)),
        reported=history.stamp(first.reported_s),
        ended=None if ended_s is None else history.stamp(max(ended_s, first.reported_s)),
        sensor=verdict.sensor,
        first_link=first_pipes[0][0] if first_pipes else "",
        link=pipes[0][0] if pipes else "",
        reason=verdict.reason + _gap_note(history, trace.began, episode, trace.ended),
        method=PAPER,
        search_pipes=pipes,
        evidence=_evidence(zone, history, trace),
        first_kind="" if first_kind == verdict.kind else first_kind,
    )
    return _with_loss(event, zone, history, trace) if event.kind in (*LEAK_KINDS, WITHDRAWAL) else event


def _pipes(zone: Zone, shift: np.ndarray) -> tuple[tuple[str, float], ...]:
    pulls = zip(zone.baseline.sensors, zone.space.leading_pulls(shift))
    return zone.ranker.rank({name: pull for name, pull in pulls if np.isfinite(pull)})


def _with_loss(event: Event, zone: Zone, history: History, trace: Trace) -> Event:
    """The regression's flow over the last days that it ran alone, and the volume if that flow went on."""
    fit, hours = zone.loss_fit, slice(trace.began, trace.alone_until)
    # Hourly means have lost the readings' own noise, which adds about 1 to the F that was fitted.
    f = 1 + score(zone.baseline, history.residuals[hours] - trace.usual(hours), history.local(hours)).f
    f = f[np.isfinite(f)]
    if fit is None or not len(f):
        return event
    running = f >= f.max() / 4 if event.kind == WITHDRAWAL else np.ones(len(f), dtype=bool)
    f = f[running] if event.kind == WITHDRAWAL else plain_average(f, HOUR_S)
    flow, low, high = (
        float(predict_loss(fit, f[-SETTLE_H:], residual).mean())
        for residual in (0, fit.residual_low, fit.residual_high)
    )
    later_h = max((len(history) if trace.ended is None else trace.ended) - hours.stop, 0)
    lost_m3 = running.mean() * (predict_loss(fit, f).mean() * (hours.stop - hours.start) + flow * later_h)
    return replace(event, flow_m3h=flow, flow_low_m3h=low, flow_high_m3h=high, lost_m3=float(lost_m3))


def _evidence(zone: Zone, history: History, trace: Trace) -> Evidence:
    local = history.local(trace.shown)
    mean = zone.baseline.mean[cluster_of(zone.baseline.clusters, local)]
    measured, expected = mean + history.residuals[trace.shown], mean + trace.usual(trace.shown)
    return Evidence(zone.baseline.sensors, trace.shift / zone.space.deviation, local, measured, expected)


def _gap_note(history: History, began: int, episode: Episode, ended: int | None) -> str:
    note = ""
    if began == 0:
        note = Message(" It was there from the first reading, so it may be older.")
    elif began >= 3 and np.isnan(history.f[began - 3 : began]).all():
        note = Message(" It was first seen after a gap in the readings, so it may be older.")
    if episode.unseen:
        note += (
            Message(" The sensors that showed it fell silent, so it may still be running.")
            if ended is None
            else Message(" The sensors that showed it fell silent, so it may have ended earlier.")
        )
    return note


def _frozen(zone: Zone, history: History, freeze: Freeze) -> Event:
    name = zone.baseline.sensors[freeze.column]
    hours = (freeze.reported_s - freeze.began_s) / HOUR_S
    reason = Message(
        "{name} is frozen: it gave the same value for {hours:.3g} h, and was set aside from then on.",
        name=name,
        hours=hours,
    )
    began, reported = history.stamp(freeze.began_s), history.stamp(freeze.reported_s)
    ended = None if freeze.ended_s is None else history.stamp(freeze.ended_s)
    return outage_of(name, zone.baseline.zone, PAPER, reason, began, reported, ended)
