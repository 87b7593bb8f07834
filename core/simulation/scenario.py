"""What to simulate: a period, its noise, and the events planted in it."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from ..events import BURST, GRADUAL_LEAK, LEAK_KINDS, WITHDRAWAL
from ..support.durations import DAY_S
from ..support.errors import InputError
from ..support.messages import Message
from .hardships import Hardships

SENSOR_BIAS = "sensor_bias"
SENSOR_DRIFT = "sensor_drift"
SENSOR_FREEZE = "sensor_freeze"
SENSOR_SCALE = "sensor_scale"
SENSOR_DEAD = "sensor_dead"
CLOSED_PIPE = "closed_pipe"
PUMP_SPEED = "pump_speed"
PUMP_SCHEDULE = "pump_schedule"
VALVE_SETTING = "valve_setting"

OUTFLOW_KINDS = (*LEAK_KINDS, WITHDRAWAL)
FAULT_KINDS = (SENSOR_BIAS, SENSOR_DRIFT, SENSOR_FREEZE, SENSOR_SCALE, SENSOR_DEAD)
CHANGE_KINDS = (CLOSED_PIPE, PUMP_SPEED, PUMP_SCHEDULE, VALVE_SETTING)
KINDS = (*OUTFLOW_KINDS, *FAULT_KINDS, *CHANGE_KINDS)
_MOST_DAYS = 20 * 366


@dataclass(frozen=True)
class Planted:
    """One event, from `start` until just before `end` (its repair), or for good.

    kind           element  size
    burst          pipe     m³/h, at the pressure just before it starts
    gradual_leak   pipe     m³/h at `peak`; the hole's diameter grows evenly until then
    withdrawal     pipe     m³/h, each day from the hour of `start` until the hour of `peak`
    sensor_bias    sensor   m or m³/h added
    sensor_drift   sensor   m or m³/h added at `peak`, growing evenly until then
    sensor_freeze  sensor
    sensor_scale   sensor   factor on its readings
    sensor_dead    sensor   (it reads zero)
    closed_pipe    pipe
    pump_speed     pump     factor on its speed
    pump_schedule  pump     m added to the tank levels that switch it, or hours to the times
    valve_setting  valve    factor on its setting
    """

    kind: str
    element: str
    start: pd.Timestamp
    size: float = 0.0
    peak: pd.Timestamp | None = None
    end: pd.Timestamp | None = None
    exponent: float | None = None
    """A leak's flow follows its pressure to this power. None leaves it to the scenario's hardships."""

    def __post_init__(self) -> None:
        for name in ("start", "peak", "end"):
            if getattr(self, name) is not None:
                object.__setattr__(self, name, pd.Timestamp(getattr(self, name)).tz_localize(None))
        if self.kind not in KINDS:
            raise InputError(
                "'{kind}' is not a kind of event. Use one of: {items}.",
                kind=self.kind,
                items=", ".join(KINDS),
            )
        if not math.isfinite(self.size):
            raise InputError("The {event} needs a number for its size.", event=self)
        if self.kind in (*OUTFLOW_KINDS, SENSOR_SCALE, PUMP_SPEED, VALVE_SETTING) and self.size <= 0:
            raise InputError("The {event} needs a size above zero.", event=self)
        if self.kind in (SENSOR_BIAS, SENSOR_DRIFT, PUMP_SCHEDULE) and self.size == 0:
            raise InputError("The {event} needs a size other than zero.", event=self)
        if self.kind in (GRADUAL_LEAK, SENSOR_DRIFT, WITHDRAWAL) and not (
            self.peak and self.peak > self.start
        ):
            raise InputError("The {event} needs a peak time after its start.", event=self)
        if self.kind == WITHDRAWAL and self.peak - self.start >= pd.Timedelta(days=1):
            raise InputError(
                "The {event} needs as its peak the end of its first draw, within a day.", event=self
            )
        if self.end is not None and self.end <= self.start:
            raise InputError("The {event} ends before it starts.", event=self)
        if self.exponent is not None and self.kind not in LEAK_KINDS:
            raise InputError("The {event} is no leak, and takes no exponent. Leave it empty.", event=self)
        if self.exponent is not None and not 0 <= self.exponent <= 2.5:
            raise InputError(
                "The {event} needs an exponent from 0 to 2.5, such as 0.5 for a fixed hole.", event=self
            )

    def __str__(self) -> str:
        return Message("{kind} on '{element}'", kind=self.kind, element=self.element)

    def running(self, instants: np.ndarray) -> np.ndarray:
        started = instants >= self.start.to_datetime64()
        return started if self.end is None else started & (instants < self.end.to_datetime64())

    def strength(self, instants: np.ndarray) -> np.ndarray:
        """The share of its size that the event has at each instant, from 0 to 1."""
        age_s = (instants - self.start.to_datetime64()) / np.timedelta64(1, "s")
        running = self.running(instants)
        if self.peak is None or self.kind == BURST:
            return running.astype(float)
        rise_s = (self.peak - self.start).total_seconds()
        if self.kind == WITHDRAWAL:
            return (running & (age_s % DAY_S < rise_s)).astype(float)
        power = {GRADUAL_LEAK: 2, SENSOR_DRIFT: 1}.get(self.kind, 0)
        return running * np.clip(age_s / max(rise_s, 1), 0, 1) ** power


@dataclass(frozen=True)
class Noise:
    """How the simulated town differs from its model. Names without a unit are shares: 0.1 is 10 %."""

    demand: float = 0.10
    """Standard deviation of each node's demand, new at every reading."""
    demand_wander: float = 0.05
    """Standard deviation of each node's slow departure, which lasts about three days."""
    common: float = 0.04
    """Standard deviation of the departure that all nodes share, which lasts about a day."""
    season: float = 0.10
    """Rise of demand in late July, and fall in late January."""
    pressure_m: float = 0.01
    """Standard deviation of a pressure or level reading."""
    flow: float = 0.005
    """Standard deviation of a flow reading."""
    resolution: float = 0.01
    """Readings are rounded to this many m or m³/h."""
    roughness_error: float = 0.10
    """Each pipe's roughness is off the model's by up to this much."""
    diameter_error: float = 0.05
    base_demand_error: float = 0.10

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            most = math.inf if field.name in ("pressure_m", "resolution") else 1
            if not 0 <= value < most:
                raise InputError(
                    "The noise setting '{name}' is {value}. It must be at least 0 and below 1 (0.1 is 10 %)."
                    if most == 1
                    else "The noise setting '{name}' is {value}. It must be at least 0.",
                    name=field.name,
                    value=value,
                )


@dataclass(frozen=True)
class Scenario:
    """The same seed gives the same town and the same noise, whatever the events and the length."""

    start: pd.Timestamp = pd.Timestamp("2024-01-01")
    days: int = 28
    step_s: int = 900
    seed: int = 0
    noise: Noise = Noise()
    events: tuple[Planted, ...] = ()
    holidays: tuple[pd.Timestamp, ...] = ()
    """Days with a Sunday's demand, later and lower."""
    warm_up_days: int = 2
    """Run before `start` and dropped, so that the tanks forget their initial levels."""
    new_errors_daily: bool = False
    """Draw the model's errors anew each midnight, as Monte-Carlo training needs."""
    hardships: Hardships = Hardships()

    def __post_init__(self) -> None:
        object.__setattr__(self, "start", pd.Timestamp(self.start).tz_localize(None))
        object.__setattr__(self, "holidays", tuple(pd.Timestamp(day).normalize() for day in self.holidays))
        if self.start != self.start.normalize():
            raise InputError("A scenario starts at midnight. Give a date, not {start}.", start=self.start)
        if not 1 <= self.days <= _MOST_DAYS:
            raise InputError(
                "A scenario lasts from 1 to {most_days} days, not {days}.",
                most_days=_MOST_DAYS,
                days=self.days,
            )
        if self.step_s < 60 or DAY_S % self.step_s:
            raise InputError(
                "A step of {minutes:g} minutes cannot be simulated. Use one of at least a minute that "
                "divides a day, such as 5, 15 or 60.",
                minutes=self.step_s / 60,
            )
        if self.seed < 0 or self.warm_up_days < 0:
            raise InputError("The seed and the days of warm-up are whole numbers from 0 up.")
        for event in self.events:
            if event.start >= self.end or (event.end is not None and event.end <= self.start):
                raise InputError(
                    "The {event} lies outside the scenario, which runs from {start} to {end}. Change its "
                    "times, or the scenario's start or length.",
                    event=event,
                    start=self.start,
                    end=self.end,
                )

    @property
    def end(self) -> pd.Timestamp:
        """The midnight after the last reading."""
        return self.start + pd.Timedelta(days=self.days)

    @property
    def instants(self) -> np.ndarray:
        """The time of every solution as datetime64[s], warm-up included."""
        seconds = np.arange(-self.warm_up_days * DAY_S, self.days * DAY_S, self.step_s)
        return self.start.to_datetime64().astype("datetime64[s]") + seconds.astype("timedelta64[s]")

    def random(self, *purpose: int) -> np.random.Generator:
        """A stream of its own for each purpose, so that changing one leaves the others as they were."""
        return np.random.default_rng([self.seed, *purpose])
