"""A simulated town with a real network's hardships, tracked with defaults after 14 days of training.

Its folder has network.inp, sensors.csv and readings.csv.gz, and for scoring alone truth.csv and
leak_flows.csv.gz.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd
from sicams.core.baseline.model import Model
from sicams.core.baseline.periods import Period
from sicams.core.events import LEAK_KINDS, SENSOR_FAULT, Event
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.jobs.watching import untracked_zones
from sicams.core.network.inp import read_network
from sicams.core.network.known_leaks import KnownLeak
from sicams.core.network.model import Network, Sensor
from sicams.core.network.sensors import read_sensors
from sicams.core.scada.read import read_scada
from sicams.core.scada.readings import Readings
from sicams.core.support.probability import DEFAULT_MIN_PROBABILITY
from tally import Tally, tally_of

TRAINING = pd.Timedelta(days=14)
_NUDGE = 2e-4


@dataclass(frozen=True)
class Town:
    folder: Path

    @cached_property
    def network(self) -> Network:
        return read_network(self.folder / "network.inp")

    @cached_property
    def sensors(self) -> tuple[Sensor, ...]:
        return read_sensors(self.folder / "sensors.csv", self.network)

    @cached_property
    def readings(self) -> Readings:
        return read_scada([self.folder / "readings.csv.gz"], self.sensors, self.network)[0]

    @cached_property
    def truth(self) -> pd.DataFrame:
        return pd.read_csv(self.folder / "truth.csv", dtype={"element": str}, parse_dates=["start", "end"])

    @cached_property
    def leaks(self) -> list[KnownLeak]:
        flows = pd.read_csv(self.folder / "leak_flows.csv.gz", index_col=0, parse_dates=True)
        leaks = []
        for row in self.truth[self.truth.kind.isin(LEAK_KINDS)].to_dict("records"):
            pipe, end = row["element"], None if pd.isna(row["end"]) else row["end"]
            leaks.append(KnownLeak(pipe, row["start"], end, row["kind"], row["size"], flows_m3h=flows[pipe]))
        return leaks

    def train(self, readings: Readings) -> Model:
        period = Period(readings.stamp(0), readings.stamp(0) + TRAINING - pd.Timedelta(seconds=1))
        return train_on(self.network, self.sensors, readings, TrainSettings(periods=(period,)))


@dataclass(frozen=True)
class WithFewLoggers(Town):
    """A fifth of its pressure loggers, drawn at random."""

    seed: int = 0

    @cached_property
    def sensors(self) -> tuple[Sensor, ...]:
        every = read_sensors(self.folder / "sensors.csv", self.network)
        loggers = [sensor.name for sensor in every if sensor.kind == "pressure"]
        kept = np.random.default_rng(self.seed).permutation(loggers)[: round(len(loggers) / 5)]
        return tuple(sensor for sensor in every if sensor.kind != "pressure" or sensor.name in kept)


def is_tracked(model: Model) -> bool:
    """Every zone that has a pressure logger."""
    return not {sensor.zone for sensor in model.sensors if sensor.kind == "pressure"} & {
        *untracked_zones(model)
    }


def nudged(readings: Readings, seed: int) -> Readings:
    """Noise far below the last digit shows how much of a result is luck. A pump that is off stays so."""
    if not seed:
        return readings
    noise = _NUDGE * np.random.default_rng(seed).standard_normal(readings.values.shape)
    return replace(readings, values=readings.values + noise * (readings.values != 0))


def scored(town: Town, events: list[Event]) -> Tally:
    """The first event on each planted sensor fault is not unplanted."""
    faults = town.truth[town.truth.element.isin([sensor.name for sensor in town.sensors])]
    faults = faults[~faults.kind.isin(LEAK_KINDS)]
    named = sum(
        any(
            event.kind == SENSOR_FAULT and event.sensor == sensor and event.reported >= start
            for event in events
        )
        for sensor, start in zip(faults.element, faults.start)
    )
    notes = [f"{named} of {len(faults)} faults named"] if len(faults) else []
    return tally_of(town.network, town.leaks, events) + Tally(other_events=-named, notes=notes)


def run_town(town: Town, nudge: int = 0, min_probability: float = DEFAULT_MIN_PROBABILITY) -> Tally:
    readings = nudged(town.readings, nudge)
    model = town.train(readings)
    return Tally([is_tracked(model)]) + scored(
        town, list(detect_in(model, readings, keep_state=False, min_probability=min_probability).events)
    )
