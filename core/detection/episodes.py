"""Which signals belong to one event. Each is placed by what came before it, so reports are causal."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .history import DAY_H, HOUR_S
from .shifts import Space
from .signals import CLEARED, FELL, RAISED, ROSE, Signal

_ALIKE = 0.8
_RETURNS_WITHIN_S = 3 * DAY_H * HOUR_S


@dataclass(eq=False)
class Episode:
    first: Signal
    shift: np.ndarray
    """The largest shift seen of it, which is the best guide to its direction."""
    last_rise_s: int
    end: Signal | None = None
    unseen: bool = False
    """Its alarm cleared while the sensors that showed it were silent."""


def group_signals(signals: Sequence[Signal], space: Space) -> list[Episode]:
    episodes: list[Episode] = []
    for signal in signals:
        running = [episode for episode in episodes if episode.end is None]
        if signal.kind == RAISED:
            _raise(signal, episodes, space)
        elif signal.kind == ROSE:
            _rise(signal, episodes, running, space)
        elif signal.kind == FELL:
            _fall(signal, running, space)
        elif signal.kind == CLEARED:
            for episode in running:
                episode.end = signal
                episode.unseen = space.t2(episode.shift + 0 * signal.shift) < space.t2(episode.shift) / 2
    return episodes


def _raise(signal: Signal, episodes: list[Episode], space: Space) -> None:
    """An alarm that comes back soon, or with its sensors, and looks the same, is the same event."""
    for episode in reversed(episodes):
        recent = episode.end and (
            episode.unseen or signal.since_s - episode.end.reported_s < _RETURNS_WITHIN_S
        )
        if recent and space.cosine(signal.shift, episode.shift) > _ALIKE:
            episode.end, episode.unseen = None, False
            _grow(episode, signal, space)
            return
    episodes.append(Episode(signal, signal.shift, signal.reported_s))


def _rise(signal: Signal, episodes: list[Episode], running: list[Episode], space: Space) -> None:
    for episode in reversed(running):
        same_change = signal.since_s < episode.first.reported_s
        if same_change or space.cosine(signal.shift, episode.shift) > _ALIKE:
            _grow(episode, signal, space)
            return
    episodes.append(Episode(signal, signal.shift, signal.reported_s))


def _fall(signal: Signal, running: list[Episode], space: Space) -> None:
    likeness = [space.cosine(-signal.shift, episode.shift) for episode in running]
    if likeness and max(likeness) > 0.5:
        running[int(np.argmax(likeness))].end = signal


def _grow(episode: Episode, signal: Signal, space: Space) -> None:
    episode.last_rise_s = signal.reported_s
    if space.t2(signal.shift) > space.t2(episode.shift):
        episode.shift = signal.shift
