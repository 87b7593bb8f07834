"""Bursts planted in a utility's own readings, on its own model.

A folder has network.inp, sensors.csv and readings.csv.gz. Its trials.csv has first_day, last_training_day,
last_day, pipe, start and flow_m3h. Its burst_effects.csv.gz has what each pipe's burst adds to each sensor,
in the sensor's unit, by hour of the day. The first leak reported after a burst's start is judged.
"""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
import pandas as pd
from field import Town, is_tracked
from sicams.core.baseline.model import Model
from sicams.core.baseline.periods import Period
from sicams.core.events import BURST, Event
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.network.inp import read_network
from sicams.core.network.known_leaks import KnownLeak
from sicams.core.network.model import Network, Sensor
from sicams.core.network.sensors import read_sensors
from sicams.core.network.units import M3H, METRES
from sicams.core.scada.period import select_period
from sicams.core.scada.readings import Readings
from tally import Tally, is_leak_report, outcome_of
from tracking_scores import Match

_TO_MIDNIGHT = pd.Timedelta(days=1, seconds=-1)


@dataclass(frozen=True)
class Utility(Town):
    @cached_property
    def trials(self) -> pd.DataFrame:
        times = ["first_day", "last_training_day", "last_day", "start"]
        return pd.read_csv(self.folder / "trials.csv", dtype={"pipe": str}, parse_dates=times)

    @cached_property
    def spells(self) -> list[pd.DataFrame]:
        """The trials that share their readings."""
        return [trials for _, trials in self.trials.groupby("first_day")]

    def readings_of(self, spell: int) -> Readings:
        first = self.spells[spell].iloc[0]
        return select_period(self.readings, first.first_day, first.last_day + _TO_MIDNIGHT)

    def training_end(self, spell: int) -> pd.Timestamp:
        return self.spells[spell].last_training_day.iloc[0] + _TO_MIDNIGHT

    def trained_on(self, spell: int) -> Model:
        settings = TrainSettings(periods=(Period(end=self.training_end(spell)),))
        return train_on(self.network, self.sensors, self.readings_of(spell), settings)

    def with_burst(self, readings: Readings, pipe: str, start: pd.Timestamp) -> Readings:
        effects = pd.read_csv(self.folder / "burst_effects.csv.gz", dtype={"pipe": str}, index_col=[0, 1])
        times, to_si = pd.DatetimeIndex(readings.local), {**METRES, **M3H}
        added = effects.loc[pipe].loc[times.hour, list(readings.sensors)].to_numpy()
        added = added * [to_si[sensor.unit] for sensor in self.sensors] * (times >= start)[:, None]
        return replace(readings, values=readings.values + added)


@dataclass(frozen=True)
class WithoutMeters(Utility):
    @cached_property
    def sensors(self) -> tuple[Sensor, ...]:
        every = read_sensors(self.folder / "sensors.csv", self.network)
        return tuple(sensor for sensor in every if sensor.kind != "flow")


@dataclass(frozen=True)
class WithUselessModel(Utility):
    """The layout is right, but each pipe's diameter is another's, drawn at random."""

    @cached_property
    def network(self) -> Network:
        lines = read_network(self.folder / "network.inp").inp_text.splitlines()
        first = lines.index("[PIPES]") + 1
        last = next(at for at in range(first, len(lines)) if lines[at].startswith("["))
        pipes = [line.split() for line in lines[first:last] if line.strip()]
        for words, diameter in zip(pipes, np.random.default_rng(0).permutation([row[4] for row in pipes])):
            words[4] = diameter
        lines[first:last] = map(" ".join, pipes)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "network.inp")
            path.write_text("\n".join(lines), encoding="utf-8")
            return read_network(path)


Show = Callable[[str, list[Event]], None]


def events_in(model: Model, readings: Readings) -> list[Event]:
    return list(detect_in(model, readings, keep_state=False).events)


def untouched(utility: Utility, model: Model, events: list[Event], spell: int) -> Tally:
    later = [event for event in events if event.reported > utility.training_end(spell)]
    leaks, early = sum(map(is_leak_report, later)), len(events) - len(later)
    notes = [f"{early} in a training week"] * bool(early)
    return Tally([is_tracked(model)], 0, [], leaks, len(later) - leaks, notes)


def run_spell(utility: Utility, spell: int, show: Show = lambda *_: None) -> Tally:
    model, readings = utility.trained_on(spell), utility.readings_of(spell)
    events = events_in(model, readings)
    show("untouched", events)
    total = untouched(utility, model, events, spell)
    for trial in utility.spells[spell].to_dict("records"):
        leak = KnownLeak(trial["pipe"], trial["start"], None, BURST)
        events = events_in(model, utility.with_burst(readings, leak.link, leak.start))
        show(leak.link, events)
        reports = [event for event in events if is_leak_report(event) and event.reported >= leak.start]
        outcomes = [
            outcome_of(utility.network, Match(event, leak), event.link, trial["flow_m3h"])
            for event in reports[:1]
        ]
        total += Tally(leaks=1, outcomes=outcomes)
    return total


def run_whole(utility: Utility) -> Tally:
    """All the readings as one run, trained on the first spell's first week."""
    model = utility.trained_on(0)
    return untouched(utility, model, events_in(model, utility.readings), 0)
