"""What is on record about an event: what was said when it was raised, and what is known of it now."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..durations import DAY_S, HOUR_S
from ..events import BURST, GRADUAL_LEAK, NETWORK_CHANGE, SENSOR_FAULT, UNKNOWN
from ..network.model import Network
from .knowledge import CLOSURE, GAIN, LEAK, OFFSET, SETTING, SHUT
from .places import pipe_probabilities, posterior, shortest_search
from .tracks import Track
from .window import Window, estimate

FROZEN = -1
"""Stands for a family in the case of a sensor that stopped moving."""
_GROWTH = 1.5
_FLOW_ERROR = 0.06
_Z_90 = 1.645


@dataclass(frozen=True, eq=False)
class Finding:
    kind: str
    family: int
    element: int
    """As in Causes."""
    began_s: int
    size: float = 0.0
    low: float = 0.0
    high: float = 0.0
    """The 5 % and 95 % points of the size."""
    lost_m3: float = 0.0
    certainty: float = 1.0
    """The probability of its family."""
    leak_chance: float = 0.0
    links: np.ndarray = field(default_factory=lambda: np.zeros(0, int))
    probabilities: np.ndarray = field(default_factory=lambda: np.zeros(0))
    """The search pipes, most likely first."""


@dataclass(frozen=True, eq=False)
class Comparison:
    """Hourly readings around an event's start, beside what was expected without it."""

    local_s: np.ndarray
    measured: np.ndarray
    expected: np.ndarray
    shift: np.ndarray
    z: np.ndarray


@dataclass(eq=False)
class Case:
    """A case that was never reported remembers a short draw, so that the next one there is given time."""

    first: Finding
    latest: Finding
    reported_s: int = 0
    ended_s: int = 0
    episodes: int = 1
    longest_s: int = 0
    earlier_m3: float = 0.0
    """Lost in the episodes before the latest."""
    faded: bool = False
    """It dwindled with no repair to be seen, so it may have been lost rather than ended."""
    usual: bool = False
    """Seen during training."""
    comparisons: list[Comparison] = field(default_factory=list)


def finding(network: Network, window: Window, track: Track, number: int | None = None) -> Finding:
    """The track as known after all steps, or as known before step `number`."""
    causes, known = window.causes, window.background.known
    belief = window.belief if number is None else window.before(number)
    now = estimate(belief, track.key)
    assert now is not None
    found = posterior(causes, belief, track.key, now)
    groups = ((LEAK,), (OFFSET, GAIN), (CLOSURE, SETTING, SHUT))
    shares = [found.of_family(causes, *group) for group in groups]
    members = np.isin(causes.family[found.causes], groups[int(np.argmax(shares))])
    best = int(np.argmax(found.probability * members))
    family, scale = int(causes.family[found.causes[best]]), float(found.scales[best])
    history = window.history(track)
    size = now.size / now.scale * scale
    rivals_spread = np.sqrt(np.average((found.scales / scale - 1) ** 2, weights=found.probability * members))
    margin = _Z_90 * np.sqrt(
        (now.deviation * scale / now.scale) ** 2 + size**2 * (_FLOW_ERROR**2 + rivals_spread**2)
    )
    element = int(causes.element[found.causes[best]])
    if family == SHUT:
        family, element = CLOSURE, track.shut[1]
    began_s = moment_of(history, track.onset_s) if track.kicks[0].abrupt else track.onset_s
    result = Finding(
        NETWORK_CHANGE,
        family,
        element,
        began_s,
        size,
        size - margin,
        size + margin,
        0.0,
        max(shares),
        shares[0],
    )
    if family in (OFFSET, GAIN):
        return replace(result, kind=SENSOR_FAULT)
    if family != LEAK:
        return result
    links, probability = pipe_probabilities(network, known, causes, found)
    search = shortest_search(network, links, probability)
    kind = UNKNOWN if size < 0 else BURST if _is_sudden(track, history) else GRADUAL_LEAK
    lost_m3 = (
        float(np.maximum(history[:, 2] * scale, 0.0) @ np.diff(history[:, 0], append=history[-1, 1])) / HOUR_S
    )
    return replace(result, kind=kind, lost_m3=lost_m3, links=links[search], probabilities=probability[search])


def _is_sudden(track: Track, history: np.ndarray) -> bool:
    """It began with a step, and was soon most of what it became."""
    early = history[: np.searchsorted(history[:, 0], track.onset_s + DAY_S / 2) + 1, 2] * track.sign
    return track.kicks[0].abrupt and track.peak < _GROWTH * early.max()


def moment_of(history: np.ndarray, start_s: int) -> int:
    """When a step fell within the block that starts then, from the share of it that the block shows."""
    row = int(np.searchsorted(history[:, 0], start_s))
    if row + 1 >= len(history):
        return start_s
    before = history[row - 1, 2] if row else 0.0
    shown = np.clip((history[row, 2] - before) / (history[row + 1, 2] - before or 1e-9), 0.0, 1.0)
    return int(start_s + (1.0 - shown) * (history[row, 1] - start_s)) // 300 * 300
