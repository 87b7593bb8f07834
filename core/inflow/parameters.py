"""Every tuned number of the search for changes. Shares are of the zone's mean inflow.

They were chosen on real district inflows with planted steps: see docs/inflow.md.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Parameters:
    # Learning: the share of a day's surprise that is taken over. Habits follow the season within weeks.
    kind_rate: float = 0.1
    """Into the pattern of all working days, or of the weekend."""
    weekday_rate: float = 0.08
    """Into that weekday's own, which learns a weekly draw."""
    offset_rate: float = 0.15
    """Into how far that weekday lies above or below the week."""
    spread_rate: float = 0.08
    wander_rate: float = 0.08
    wander_clip: float = 2.5
    """A day's move counts as at most this many wanders, so that a burst does not blind its zone."""
    wander_days: int = 2
    """The level is compared with this many days before, which also shows swings of several days."""
    spike: float = 3.0
    """Spreads by which one or two hours may stand out before they are cut off as a short draw."""
    least_spread: float = 0.005
    """Share. No meter is better."""

    # The least step that counts, for a window of a day.
    windows_h: tuple[int, ...] = (10, 14, 18, 24, 36, 48, 72, 96, 144)
    """The shortest outlasts a shift of work; the longest fits into a week."""
    before_h: int = 168
    least_rise: float = 0.045
    """Share. Real levels move by nearly this much with no leak, even in a steady zone."""
    wanders: float = 1.9
    least_power: float = 0.4
    wander_power: float = 0.2
    """Each part falls with this power of the window's length: less than ½, since days err alike."""
    caution: float = 0.5
    caution_h: int = 336
    """After a change the least step is larger by this share, which fades over this time: changes cluster."""
    tracked_strictness: float = 1.3
    """A factor on the least step in tracked zones, where the inflow must add no false event."""
    steady_wander: float = 0.045
    """Share. A zone that wanders more has large users, which only tracking can tell from a leak."""

    # A leak's shape.
    part_share: float = 0.6
    part_slack: float = 0.25
    """Each part of the day must show this share of the step, less its standard error up to the slack."""
    usual_days: int = 28
    above_usual: float = 0.35
    """This share of a rise must lie above the median of those days, which outlast a works' holiday."""
    draw_memory_h: int = 180 * 24
    longest_draw_h: int = 48
    """A rise that ended within this time, twice in that memory, is a large user's habit."""
    same_leak_h: int = 96
    """A further rise this soon after a leak began is its growth."""
    growing_h: int = 336
    """So is a slow rise this soon after its last."""

    # Weather. A rise is a leak only if the log odds that the day's swing grew are below 0.
    swing_wander: float = 0.04
    """The swing's own usual change, as a share of itself."""
    shared_odds: float = -1.2
    shared_h: int = 54
    """Where other zones rose too the weather is far more likely, so it takes these odds over this long."""
    weather_share: float = 0.18
    """A rise of over this share within a day does not wait for that: the weather seldom makes one."""
    spell_odds: float = 3.0
    spell_h: int = 96
    """Above these odds, shared rises count as weather for this long: else some later look would err."""
    witnesses: int = 12
    """So many other zones are asked. More would add time and little evidence."""

    # A meter's scale.
    rescaled: float = 1.3
    """The least factor, up or down. Weather can make less."""
    scale_odds: float = 0.5
    scale_fit: float = 0.3
    """Low, middle and high hours must each show the factor, to within this share of the change."""

    # Repairs and network changes.
    alike: float = 1.6
    """Two flows match if neither is more than this many times the other."""
    matching_fall: float = 0.5
    """The share of its own least step that another zone's fall needs: the match is evidence too."""
    same_time_h: int = 3
    few_zones: int = 10
    """With more zones a match must be closer, so that chance matches stay as rare."""

    # A rise over months.
    creep: float = 0.09
    creep_wanders: float = 3.0
    """The least rise: this share, and this many wanders. A season moves the night flow nearly as much."""
    creep_weeks: int = 13
    creep_every_days: int = 3


DEFAULTS = Parameters()
