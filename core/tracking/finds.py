"""A leak that a crew has found is followed at its true pipe, from its start."""

from __future__ import annotations

import numpy as np

from ..fieldwork.findings import SAME_LEAK_M
from ..network.distances import pipe_distances_m
from ..network.model import Network
from .estimation.window import Window
from .hypotheses.lifecycle import is_clear
from .model.causes import LEAK
from .model.observation import Hour
from .model.tracks import Track
from .reporting.diagnosis import diagnose
from .tracker import Tracker


def follow_finds(network: Network, tracker: Tracker, hour: Hour) -> None:
    """Those that the log has had since the last block."""
    window = tracker.window
    for work in window.interventions:
        if work.leaking and work.ends_between(window.belief.last_start_s, hour.start_s):
            is_found = (window.causes.family == LEAK) & (window.causes.element == work.leaking[0])
            track = _track_at(network, window, work.leaking[0]) if is_found.any() else None
            if track and len(track.candidates) > 1:
                tracker.pin(track, int(np.argmax(is_found)))


def _track_at(network: Network, window: Window, conduit: int) -> Track | None:
    """The nearest clear leak, as for its event. None if it began too long ago to be filtered again."""
    distances_m, near = pipe_distances_m(network, window.model.district.links[conduit]), []
    for track, estimate in window.estimates():
        if is_clear(window, track) and window.causes.family[estimate.cause] == LEAK:
            links = diagnose(network, window, track).links
            if len(links) and distances_m[links].min() <= SAME_LEAK_M:
                near.append((distances_m[links[0]], track.key))
    nearest = window.track(min(near)[1]) if near else None
    return nearest if nearest and nearest.onset_s >= window.start_s else None
