"""Start, save and restore the tracking of one district."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..network.model import Network
from .background import Background
from .belief import Belief, first_belief
from .blocks import Block, Scatter
from .cases import Case
from .hours import Hour
from .knowledge import Causes, Knowledge, Modes
from .observer import Observer
from .records import from_tree, to_tree
from .reporter import Reporter
from .tracker import Memory, Tracker
from .tracks import Track
from .window import Window


@dataclass(frozen=True, eq=False)
class Trained:
    """What the model file holds for one district."""

    known: Knowledge
    causes: Causes
    modes: Modes
    mean: np.ndarray
    covariance: np.ndarray
    end_s: int
    scatter: Scatter
    cases: list[Case]
    """The short draws seen during training."""


@dataclass(frozen=True, eq=False)
class _Saved:
    base: Belief
    blocks: list[Block]
    tracks: list[Track]
    memory: Memory
    cases: list[Case]
    observer: dict[str, Any]
    """As it was when the pending hours began."""
    pending: list[Hour]


def start(network: Network, trained: Trained) -> Reporter:
    base = first_belief(trained.mean, trained.covariance, trained.end_s)
    window = Window(Background(trained.known, trained.modes), trained.causes, base, [])
    return Reporter(
        network, Tracker(window, Observer(trained.known), Memory(trained.scatter)), list(trained.cases)
    )


def restart(failed: Reporter, trained: Trained, now_s: int) -> Reporter:
    """Begin again from training. What was reported stays on record; a leak that still runs is found anew."""
    reporter = start(failed.network, trained)
    reporter.cases = [replace(case, ended_s=case.ended_s or now_s) for case in failed.cases]
    return reporter


def save(reporter: Reporter) -> dict[str, Any]:
    tracker, window = reporter.tracker, reporter.window
    blocks, pending = [step.block for step in window.steps], tracker.pending_hours
    return to_tree(
        _Saved(
            window.base, blocks, window.tracks, tracker.memory, reporter.cases, tracker.observer_then, pending
        )
    )


def restore(network: Network, trained: Trained, tree: dict[str, Any]) -> Reporter:
    saved = from_tree(_Saved, tree)
    window = Window(Background(trained.known, trained.modes), trained.causes, saved.base, saved.tracks)
    window.replay(0, saved.blocks)
    tracker = Tracker(window, Observer(trained.known, saved.observer), saved.memory)
    for hour in saved.pending:
        tracker.hold(hour)
    return Reporter(network, tracker, saved.cases)
