"""What is on record about an event: what was said when it was raised, and what is known of it now."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..model.observation import OPEN_AIR, STOOD_STILL

FROZEN, OFF_MAIN = -STOOD_STILL, -OPEN_AIR
"""These stand for a family where a sensor is set aside: it has stopped moving, or reads no pressure."""


@dataclass(frozen=True, eq=False)
class Diagnosis:
    kind: str
    family: int
    element: int  # as in Causes
    began_s: int
    size: float = 0.0
    low: float = 0.0  # the 5 % point of the size
    high: float = 0.0  # and the 95 % point
    lost_m3: float = 0.0
    links: np.ndarray = field(default_factory=lambda: np.zeros(0, int))  # to search, most likely first
    probabilities: np.ndarray = field(default_factory=lambda: np.zeros(0))  # that the leak is on each
    probability: float | None = None  # that it is real and of its kind; None in an earlier release's
    runner_up: str = ""  # a rival's code in odds.py
    runner_up_probability: float = 0.0

    @property
    def is_outage(self) -> bool:
        return self.family in (FROZEN, OFF_MAIN)


@dataclass(frozen=True, eq=False)
class Comparison:
    """Hourly readings around an event's start, beside what was expected without it."""

    local_s: np.ndarray  # by hour
    measured: np.ndarray  # hours × outputs, in m or m³/h, like the next
    expected: np.ndarray
    shift: np.ndarray  # by output: how far it moved from the expected at the onset
    z: np.ndarray  # that, in an hour's noise


@dataclass(eq=False)
class Incident:
    """One that was never reported remembers a short draw, so that the next one there is given time."""

    first: Diagnosis
    latest: Diagnosis
    reported_s: int = 0
    ended_s: int = 0
    episodes: int = 1
    longest_s: int = 0
    earlier_m3: float = 0.0  # lost in the episodes before the latest
    faded: bool = False  # it dwindled with no repair to be seen, so it may have been lost rather than ended
    usual: bool = False  # seen during training
    comparisons: list[Comparison] = field(default_factory=list)
