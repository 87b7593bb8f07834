"""One suspected or reported event, as the filter follows it. It adds three states:

size' = size + τ (1 − r) rate + w        rate' = r rate + w        r = exp(−t / τ)

So growth dies away. The position, which stays, is how far along its pipe a leak lies.
At a `Change` the w of size or rate is large.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

SIZE, RATE, POSITION = range(3)
TRACK_STATES = 3


@dataclass(frozen=True)
class Change:
    """A moment at which an event's size may jump or start to grow, and by about how much."""

    start_s: int
    jump: float
    rate: float  # a day
    abrupt: bool


@dataclass(eq=False)
class Track:
    key: int
    cause: int  # the one that it starts from; the filter moves to another candidate when that fits better
    candidates: np.ndarray  # causes; the next two have a value for each
    scales: np.ndarray  # each candidate's size for a size of 1 in the filter
    penalties: np.ndarray  # log odds against a candidate that would need an unlikely size or sign
    changes: list[Change]  # the first is its onset
    noticed_s: int
    retested_s: int
    shut: list[int] = field(default_factory=list)  # for a SHUT cause: its slot and its conduit
    operation_tests: int = 0
    pinned_until_s: int = 0  # the filter stays with `cause`, which was chosen on the readings up to then
    steady_from_s: int = 0  # a steady leak keeps its pipe and cannot grow, so it swallows no newer one
    log_odds: float = 0.0  # that it is real, when last retested
    peak: float = 0.0  # the largest size that it has surely had, in the filter's units
    peak_z: float = 0.0  # the clearest that it has been; drift blurs an old event, but does not undo it
    dropped_s: int | None = None  # from this time it is out of the filter
    earlier_sizes: list[list[float]] = field(default_factory=list)  # start, end and size, before the window
    incident: int | None = None  # its place among the district's incidents, once it has been reported

    @property
    def onset_s(self) -> int:
        return self.changes[0].start_s

    @property
    def sign(self) -> float:
        return float(np.sign(self.changes[0].jump or self.changes[0].rate))

    @property
    def fell_last(self) -> bool:
        """Its latest change is a sudden one towards zero."""
        return self.changes[-1].abrupt and self.changes[-1].jump * self.sign < 0

    def is_steady(self, time_s: int) -> bool:
        return 0 < self.steady_from_s <= time_s
