"""Start, checkpoint and resume the tracking of one district."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..fieldwork.works import Work
from ..network.model import Network
from ..support.probability import DEFAULT_MIN_PROBABILITY
from .estimation.belief import Belief, first_belief
from .estimation.window import Window
from .finds import follow_finds
from .model.causes import Causes
from .model.district import DistrictModel, ErrorModes
from .model.interventions import Intervention, return_of
from .model.memory import TrackerState
from .model.noise import NoiseLevels
from .model.nuisance import NuisanceStates
from .model.observation import Block, Hour
from .model.tracks import Track
from .reporting.faults import note_outages
from .reporting.incidents import Incident
from .reporting.inflow_bursts import InflowBurst
from .reporting.reporter import Reporter
from .residuals.generator import GeneratorState, ResidualGenerator
from .tracker import Tracker


@dataclass(frozen=True, eq=False)
class TrainedDistrict:
    model: DistrictModel
    causes: Causes
    modes: ErrorModes
    nuisance_counts: dict[str, int]  # the groups of states in `mean` and `covariance`, in their order
    mean: np.ndarray  # by nuisance state
    covariance: np.ndarray
    end_s: int
    levels: NoiseLevels
    incidents: list[Incident]  # the short draws seen during training
    leak_deviation_m3h: np.ndarray = field(
        default_factory=lambda: np.zeros(0)
    )  # by leak cause, after two days


@dataclass(frozen=True, eq=False)
class Checkpoint:
    nuisance_counts: dict[str, int]
    base: Belief
    blocks: list[Block]
    tracks: list[Track]
    tracker: TrackerState
    incidents: list[Incident]
    generator: GeneratorState  # as it was when the held hours began
    held: list[Hour]


@dataclass(frozen=True, eq=False)
class Tail:
    """A run's last rows, which may belong to an hour that is not complete, and the clock's changes so far."""

    first_s: int
    values: np.ndarray  # rows × sensors, like the next
    frozen: np.ndarray
    done_s: int
    clock: np.ndarray  # rows of a time and the UTC offset from then on; none where the clock is as written


@dataclass(frozen=True, eq=False)
class Logged:
    """A district's part of the work log and of the inflows' bursts, and the threshold. Never stored."""

    works: Sequence[Work] = ()
    interventions: Sequence[Intervention] = ()
    min_probability: float = DEFAULT_MIN_PROBABILITY
    inflow_bursts: Sequence[InflowBurst] = ()


class Session:
    """A tracker, and the reporter that reads it."""

    def __init__(self, network: Network, tracker: Tracker, incidents: list[Incident], logged: Logged) -> None:
        self.network, self.tracker, self.window = network, tracker, tracker.window
        self.reporter = Reporter(
            network, tracker, incidents, logged.works, logged.min_probability, logged.inflow_bursts
        )

    def take(self, hour: Hour) -> None:
        note_outages(self.window, self.tracker.state, self.reporter.incidents, hour)
        follow_finds(self.network, self.tracker, hour)
        for revision in self.tracker.take(hour):
            self.reporter.review(revision, hour)


def start(network: Network, trained: TrainedDistrict, logged: Logged = Logged()) -> Session:
    base = first_belief(trained.mean, trained.covariance, trained.end_s)
    window = _window(trained, base, trained.nuisance_counts, [], logged)
    tracker = Tracker(window, ResidualGenerator(trained.model), TrackerState(trained.levels))
    return Session(network, tracker, list(trained.incidents), logged)


def restart(failed: Session, trained: TrainedDistrict, now_s: int, logged: Logged) -> Session:
    """Begin again from training. What was reported stays on record; a leak that still runs is found anew."""
    closed = [replace(incident, ended_s=incident.ended_s or now_s) for incident in failed.reporter.incidents]
    return start(failed.network, replace(trained, incidents=closed), logged)


def checkpoint(session: Session) -> Checkpoint:
    tracker, window = session.tracker, session.window
    return Checkpoint(
        nuisance_counts=window.nuisance.counts,
        base=window.base,
        blocks=[step.block for step in window.steps],
        tracks=window.tracks,
        tracker=tracker.state,
        incidents=session.reporter.incidents,
        generator=tracker.generator_before_held,
        held=tracker.held_hours,
    )


def resume(
    network: Network, trained: TrainedDistrict, saved: Checkpoint, logged: Logged = Logged()
) -> Session:
    logged = replace(logged, interventions=[*logged.interventions, *map(return_of, saved.tracker.returns)])
    window = _window(trained, saved.base, saved.nuisance_counts, saved.tracks, logged)
    window.replay(0, saved.blocks)
    tracker = Tracker(window, ResidualGenerator(trained.model, saved.generator), saved.tracker)
    for hour in saved.held:
        tracker.hold(hour)
    return Session(network, tracker, saved.incidents, logged)


def _window(
    trained: TrainedDistrict, base: Belief, counts: dict[str, int], tracks: list[Track], logged: Logged
) -> Window:
    """`base` may have been stored with other nuisance states. Those that it lacks start from their prior."""
    nuisance = NuisanceStates(trained.model, trained.modes)
    if list(counts.items()) != list(nuisance.counts.items()):
        *firsts, size = np.cumsum([0, *counts.values()])
        source = np.r_[np.full(nuisance.size, -1), size : len(base.mean)]
        for (name, count), first in zip(counts.items(), firsts):
            if nuisance.counts.get(name) == count:
                source[nuisance.at[name]] = first + np.arange(count)
        kept, new = source >= 0, np.flatnonzero(source < 0)
        covariance = base.covariance[np.ix_(source, source)] * np.outer(kept, kept)
        covariance[new, new] = nuisance.spread[new] ** 2
        base = replace(
            base,
            mean=base.mean[source] * kept,
            covariance=covariance,
            shift=base.shift[source] * kept[:, None],
        )
    return Window(nuisance, trained.causes, base, tracks, logged.interventions)
