"""Every tuned number of the search for changes. Shares are of the zone's mean inflow."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Parameters:
    kind_rate: float = 0.1
    weekday_rate: float = 0.08
    offset_rate: float = 0.15
    spread_rate: float = 0.08
    wander_rate: float = 0.08
    wander_clip: float = 2.5
    wander_days: int = 2
    spike: float = 3.0
    least_spread: float = 0.005
    windows_h: tuple[int, ...] = (10, 14, 18, 24, 36, 48, 72, 96, 144)
    before_h: int = 168
    least_rise: float = 0.05
    least_power: float = 0.4
    wanders: float = 2.0
    wander_power: float = 0.2
    caution: float = 0.5
    caution_h: int = 336
    usual_days: int = 28
    above_usual: float = 0.5
    part_share: float = 0.6
    leak_odds: float = -0.4
    large_odds: float = 0.0
    shared_odds: float = -2.0
    spell_odds: float = 2.0
    spell_h: int = 72
    weather_share: float = 0.2
    scale_odds: float = 0.5
    scale_fit: float = 0.3
    swing_wander: float = 0.04
    part_slack: float = 0.25
    few_zones: int = 10
    witnesses: int = 12
    rescaled: float = 1.3
    alike: float = 1.6
    matching_fall: float = 0.5
    same_time_h: int = 3
    same_leak_h: int = 96
    draw_memory_h: int = 180 * 24
    longest_draw_h: int = 48
    tracked_strictness: float = 1.3
    steady_wander: float = 0.045
    creep: float = 0.09
    creep_wanders: float = 3.0
    creep_every_days: int = 3
    creep_weeks: int = 13


DEFAULTS = Parameters()
