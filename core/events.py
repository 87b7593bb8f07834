"""What every detection method returns."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

BURST = "burst"
GRADUAL_LEAK = "gradual_leak"
SENSOR_FAULT = "sensor_fault"
WITHDRAWAL = "withdrawal"
NETWORK_CHANGE = "network_change"
UNKNOWN = "unknown"
FALSE_REPORT = "false_report"
"""No method gives this kind: an event has it in a study's results while it is marked false."""
LEAK_KINDS = (BURST, GRADUAL_LEAK)

TRACKING, PAPER = METHODS = ("tracking", "paper")
INFLOW = "inflow"
"""No method to choose: the inflows are watched along with tracking."""


@dataclass(frozen=True, eq=False)
class Evidence:
    """What the sensors showed around an event's start."""

    sensors: tuple[str, ...]
    z: np.ndarray
    """Each sensor's shift in standard deviations, which is negative where it fell."""
    local: np.ndarray
    """Wall-clock times, datetime64[s], of the rows of `measured` and `expected`."""
    measured: np.ndarray
    """The readings in m or m³/h, time × sensor."""
    expected: np.ndarray
    """What the sensors would have read without this event, in the same shape."""


@dataclass(frozen=True, eq=False)
class Event:
    """One anomaly from start to end. `id`, `reported` and `first_link` never change once they are set."""

    id: int
    zone: str
    kind: str
    began: pd.Timestamp
    reported: pd.Timestamp
    ended: pd.Timestamp | None
    sensor: str
    first_link: str
    link: str
    reason: str
    """One sentence on why it got its kind."""
    method: str
    """paper, tracking or inflow."""
    flow_m3h: float | None = None
    flow_low_m3h: float | None = None
    flow_high_m3h: float | None = None
    lost_m3: float | None = None
    search_pipes: tuple[tuple[str, float], ...] = ()
    """Pipes and their probabilities, in the order to search them."""
    evidence: Evidence | None = None
    first_kind: str = ""
    """The kind as known at `reported`, where later readings changed it."""
    repaired: pd.Timestamp | None = None
    """Its last repair in the work log."""
    still_flows: bool = False
    """True if the readings show that this repair did not stop it."""
    probability: float | None = None
    """That it is real and of its kind. None for the paper's method, and for events of an earlier release."""
    first_probability: float | None = None
    """As it was at `reported`."""
    measured_m3h: float | None = None
    cause: str = ""
    work_order: str = ""
    """These three are from the crew that found it."""

    @property
    def reported_kind(self) -> str:
        return self.first_kind or self.kind


def outage_of(
    sensor: str,
    zone: str,
    method: str,
    reason: str,
    began: pd.Timestamp,
    reported: pd.Timestamp,
    ended: pd.Timestamp | None,
) -> Event:
    """The event of a sensor that is set aside, being frozen, dead or silent. It has no place and no flow."""
    sure = None if method == PAPER else 1.0
    return Event(
        id=0,
        zone=zone,
        kind=SENSOR_FAULT,
        began=began,
        reported=reported,
        ended=ended,
        sensor=sensor,
        first_link="",
        link="",
        reason=reason,
        method=method,
        probability=sure,
        first_probability=sure,
    )


@dataclass(frozen=True, eq=False)
class ZoneSeries:
    """A zone's T² on the F scale, one value for each row of the readings; NaN in a gap."""

    zone: str
    t2: np.ndarray
    t2_average: np.ndarray
    threshold: np.ndarray
    clear_threshold: np.ndarray
    alarm: np.ndarray
    open_leaks: np.ndarray


@dataclass(frozen=True, eq=False)
class ZoneDays:
    """The measured zones' inflows in m³/h, a row a day and a column a zone; NaN where too little was read."""

    zones: tuple[str, ...]
    dates: np.ndarray
    inflow: np.ndarray
    night_flow: np.ndarray
    expected: np.ndarray
    """The inflow without the leaks that were found."""
    band: np.ndarray
    """A usual day's inflow lies at most this far from `expected`."""
    trusted: np.ndarray
    """False while a meter is out of scale or water comes from another zone's supply."""


@dataclass(frozen=True, eq=False)
class Detection:
    events: tuple[Event, ...]
    """In order of `reported`, numbered from 1."""
    series: tuple[ZoneSeries, ...]
    state: dict[str, Any] = field(default_factory=dict)
    """What the next run needs in order to take only new readings."""
    days: ZoneDays | None = None
    """From the first run on, also where this one went on from a state."""
    watchlist: tuple[Event, ...] = ()
    """The suspicions that are open now and below the threshold, numbered from 1, the likeliest first."""
