"""Which signals belong to one event. Each is placed by what came before it, so reports are causal."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..support.durations import DAY_S
from .shifts import Space, with_gaps_of
from .signals import CLEARED, FELL, RAISED, Signal

_ALIKE, _RELATED = 0.8, 0.55
"""Cosines between two shifts."""
_RETURNS_WITHIN_S = 3 * DAY_S
_GROWS_WITHIN_S = 60 * DAY_S
_LARGEST_GROWTH = 2
_SWAY = 0.3
"""A leak's effect follows demand and pressure, by up to about this share."""


@dataclass(eq=False)
class Episode:
    first: Signal
    shift: np.ndarray
    """Each sensor's whole shift so far, in m or m³/h."""
    grew_s: int | None = None
    """When it last grew gradually."""
    end: Signal | None = None
    unseen: bool = False
    """Its alarm cleared while the sensors that showed it were silent."""


def group_signals(signals: Sequence[Signal], space: Space) -> list[Episode]:
    episodes: list[Episode] = []
    for signal in signals:
        if signal.kind == CLEARED:
            for episode in episodes:
                if episode.end is None:
                    episode.end = signal
                    still_seen = with_gaps_of(episode.shift, signal.shift)
                    episode.unseen = space.t2(still_seen) < space.t2(episode.shift) / 2
        elif _fills_in(signal, episodes, space) or _continues(signal, episodes, space):
            continue
        elif signal.kind == RAISED:
            if space.t2(signal.shift) >= signal.least_t2:
                episodes.append(Episode(signal, signal.shift))
        else:
            rest = _unexplained(signal, [episode for episode in episodes if episode.end is None], space)
            repair = any(episode.end is signal for episode in episodes)
            large = space.t2(rest) >= max(signal.least_t2, space.t2(signal.shift) / (2 if repair else 3))
            # What is left of a fall is the repair of a leak that was never seen, unless it draws water.
            if large and (not (repair or signal.kind == FELL) or space.draws_water(rest)):
                grew_s = None if signal.sudden else signal.reported_s
                episodes.append(Episode(replace(signal, shift=rest), rest, grew_s))
    return episodes


def _fills_in(signal: Signal, episodes: list[Episode], space: Space) -> bool:
    """Whether it only shows a known start or repair, through sensors that were silent at the time."""
    if signal.kind == RAISED:
        return False
    for episode in reversed(episodes):
        silent = np.isnan(episode.shift if episode.end is None else episode.end.shift) & ~np.isnan(
            signal.shift
        )
        others = np.where(silent, np.nan, signal.shift)
        if silent.any() and space.t2(others) < space.t2(signal.shift) / 5:
            whole = space.predicted(episode.shift) + signal.shift - space.predicted(others)
            episode.shift = np.where(silent, whole, episode.shift)
            if episode.end:
                episode.end = replace(episode.end, shift=np.where(silent, 0, episode.end.shift))
            return True
    return False


def _continues(signal: Signal, episodes: list[Episode], space: Space) -> bool:
    """Whether it is a known event: one seen by both PELT and the alarm, or one that has come back."""
    for episode in reversed(episodes):
        likeness = space.cosine(signal.shift, episode.shift)
        if episode.end is None:
            same_change = signal.since_s <= episode.first.reported_s and likeness > 0
            known = same_change or (signal.kind == RAISED and likeness > _RELATED)
        else:
            soon = signal.since_s - episode.end.reported_s < _RETURNS_WITHIN_S
            faint = signal.kind == RAISED and space.t2(signal.shift) < 3 * space.t2(episode.shift)
            known = (soon or episode.unseen) and likeness > (_RELATED if faint else _ALIKE)
        if known:
            episode.end, episode.unseen = None, False
            if space.t2(signal.shift) > space.t2(episode.shift):
                episode.shift = signal.shift
            if not signal.sudden:
                episode.grew_s = signal.reported_s
            return True
    return False


def _unexplained(signal: Signal, running: list[Episode], space: Space) -> np.ndarray:
    """What is left of a change after the growth, sway and repair of the running events, which are updated."""
    rest = signal.shift
    while running and space.t2(rest) > signal.least_t2 / 4:
        fits = [(_fit(signal, episode, rest, space), episode) for episode in running]
        (likeness, times), episode = max(fits, key=lambda fit: fit[0][0])
        if likeness < _RELATED:
            break
        running.remove(episode)
        part = times * np.nan_to_num(episode.shift)
        rest = rest - part
        if times < -0.5:
            episode.end = signal
        else:
            episode.shift = episode.shift + part
            if times > 0 and not signal.sudden:
                episode.grew_s = signal.reported_s
    return rest


def _fit(signal: Signal, episode: Episode, shift: np.ndarray, space: Space) -> tuple[float, float]:
    """How well a multiple of the episode's shift could explain `shift`, and that multiple."""
    likeness = space.cosine(shift, episode.shift)
    new, known = with_gaps_of(shift, episode.shift), with_gaps_of(episode.shift, shift)
    times = likeness * np.sqrt(space.t2(new) / max(space.t2(known), 1e-9))
    growing = episode.grew_s is not None and signal.since_s - episode.grew_s < _GROWS_WITHIN_S
    young = signal.since_s - episode.first.reported_s < _RETURNS_WITHIN_S
    if (
        times > _SWAY
        and signal.sudden
        and not ((growing and times < _LARGEST_GROWTH) or (young and likeness > _ALIKE))
    ):
        return 0.0, 0.0
    if growing and times > 0 and space.most_affected(shift) == space.most_affected(episode.shift):
        return max(likeness, _RELATED), float(times)
    # Of two events that look alike, a repair is that of the one whose size it matches.
    return abs(likeness) + 0.1 * max(1 - abs(times + 1), 0), float(times)
