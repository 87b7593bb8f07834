"""What a district's tracker remembers, beside its window and its residual generator."""

from __future__ import annotations

from dataclasses import dataclass, field

from .noise import NoiseLevels


@dataclass
class TrackerState:
    levels: NoiseLevels
    next_key: int = 0
    unsolved_run: int = 0
    last_jump_s: int = 0
    last_slow_test_s: int = 0
    linearised_at: dict[str, list[float]] = field(default_factory=dict)  # cause and size, by track
    chi_squares: list[list[float]] = field(default_factory=list)  # of recent hours, with their dof
    last_read_s: list[int] = field(default_factory=list)  # by output; 0 while it is new or off its main
    returns: list[list[int]] = field(default_factory=list)  # the time, then the loggers that came back then
