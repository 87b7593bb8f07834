"""One suspected or reported event, as the filter follows it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np


@dataclass(frozen=True)
class Kick:
    """A moment at which an event's size may jump or start to grow, and by about how much."""

    start_s: int
    jump: float
    rate: float
    """A day."""
    abrupt: bool


@dataclass(eq=False)
class Track:
    key: int
    cause: int
    """The cause that it starts from; the filter moves to a rival when that fits better."""
    rivals: np.ndarray
    scales: np.ndarray
    """Each rival's size for a size of 1 in the filter."""
    handicaps: np.ndarray
    """Log odds against a rival that would need an unlikely size or sign."""
    kicks: list[Kick]
    """The first is its onset."""
    noticed_s: int
    challenged_s: int
    shut: list[int] = field(default_factory=list)
    """For a SHUT cause: its slot and its conduit."""
    trials: int = 0
    """How often it has been tested for being an operation."""
    held_s: int = 0
    """Until this time the filter stays with `cause`, which was chosen knowing the readings up to then."""
    settled_s: int = 0
    """From this time a leak is steady: it keeps its pipe and cannot grow, so it swallows no newer one."""
    evidence: float = 0.0
    """Log odds that it is real, when last challenged."""
    peak: float = 0.0
    """The largest size that it has surely had, in the filter's units."""
    dropped_s: int | None = None
    """From this time it is out of the filter."""
    passed: list[list[float]] = field(default_factory=list)
    """Start, end and size for each block that has left the filter's window."""
    case: int | None = None
    """Its place among the district's cases, once it has been reported."""

    @property
    def onset_s(self) -> int:
        return self.kicks[0].start_s

    def is_settled(self, time_s: int) -> bool:
        return 0 < self.settled_s <= time_s

    @property
    def sign(self) -> float:
        return float(np.sign(self.kicks[0].jump or self.kicks[0].rate))
