"""Compare a leak's rival pipes by full hydraulics.

Linearised about one pipe, a large leak fits that pipe better than it should: the water already flows
there, so the pipes to it look stiff and all others slack. The search would then stay where it began.
"""

from __future__ import annotations

import numpy as np

from ..durations import HOUR_S
from .anchors import Anchor
from .belief import Belief
from .blocks import Bend, Block
from .knowledge import LEAK, Causes
from .window import Estimate, Window, estimate

_MOST_RIVALS, _IN_THE_RUNNING = 70, 20.0
_LEAST_Z = 5.0
_RESIZED = 0.25


def bends_of(
    window: Window, belief: Belief, block: Block, anchor: Anchor, solved: dict[str, list[float]]
) -> tuple[Bend, ...]:
    """A bend for each leak: that of the last like block if it still holds, or else a new one."""
    like = next(
        (step.block for step in reversed(window.steps) if step.block.period % 2 == block.period % 2), None
    )
    earlier = {bend.key: bend for bend in like.bends} if like and like.start_s < block.start_s else {}
    bends = []
    for track in window.running():
        now = estimate(belief, track.key)
        if now is None or window.causes.family[now.cause] != LEAK or now.size <= 0:
            continue
        own, bend = solved.get(str(track.key), [now.cause, 0.0]), earlier.get(track.key)
        young = block.start_s - track.kicks[-1].start_s < 7 * HOUR_S
        if bend and not young and (track.settled_s or _holds(bend, own, now)):
            bends.append(bend)
        elif now.z > _LEAST_Z:
            # No replay reaches back to before such a leak settled, so its rivals are out of the running.
            alone = bool(window.steps) and track.is_settled(window.steps[0].block.start_s)
            bends.append(_bend(window.causes, belief, anchor, track.key, own, now, alone))
    return tuple(bends)


def _holds(bend: Bend, solved: list[float], now: Estimate) -> bool:
    sizes_alike = (
        abs(solved[1] - bend.solved[1]) < 0.1 * now.size > 0.1 / _RESIZED * abs(now.size - bend.size)
    )
    return solved[0] == bend.solved[0] and sizes_alike


def _bend(
    causes: Causes, belief: Belief, anchor: Anchor, key: int, solved: list[float], now: Estimate, alone: bool
) -> Bend:
    own = np.flatnonzero((belief.keys[belief.owner] == key) & (causes.family[belief.cause] == LEAK))
    logs = belief.log_likelihood[own] + causes.log_prior[belief.cause[own]]
    order = np.argsort(-logs, kind="stable")[:_MOST_RIVALS]
    own = np.sort(own[order[(logs[order] > logs.max() - _IN_THE_RUNNING) | (np.arange(len(order)) < 48)]])
    sizes = np.abs(now.size / now.scale * belief.scale[own])
    usual_m3h = max(float(np.median(sizes)), now.size, solved[1])
    if alone:
        leads = belief.cause[own] == now.cause
        leads[0] |= not leads.any()
        own, sizes = own[leads], sizes[leads]
    draws = np.zeros((len(anchor.heads), len(own)))
    for ends in causes.columns[belief.cause[own]].T:
        draws[ends, np.arange(len(own))] += sizes / 2
    if causes.family[int(solved[0])] == LEAK:
        draws[causes.columns[int(solved[0])]] -= solved[1] / 2
    outputs = anchor.beyond_linear(draws, usual_m3h) / sizes
    return Bend(key, solved, now.size, belief.cause[own], outputs.astype(np.float32))
