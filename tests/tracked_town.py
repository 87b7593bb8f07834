"""The demo town with planted events, trained on its first week."""

from functools import cache
from pathlib import Path

import pandas as pd
import sicams
from sicams.core.baseline.periods import Period
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.network.distances import pipe_distances_m
from sicams.core.network.inp import read_network
from sicams.core.network.sensors import read_sensors
from sicams.core.simulation.run import simulate
from sicams.core.simulation.scenario import Scenario

DEMO = Path(sicams.__file__).parent / "resources" / "demo"
NETWORK = read_network(DEMO / "town.inp")
SENSORS = read_sensors(DEMO / "sensors.csv", NETWORK)
START = pd.Timestamp("2024-01-01")


def day(number):
    return START + pd.Timedelta(days=number)


def readings_with(*events, days, sensors=SENSORS, step_s=900, **settings):
    scenario = Scenario(START, days, step_s, seed=11, events=events, **settings)
    return simulate(NETWORK, sensors, scenario)


@cache
def trained(sensors=SENSORS, step_s=900):
    """The same seed gives the same town and first week, whatever is planted later."""
    readings, _ = readings_with(days=7, sensors=sensors, step_s=step_s)
    return train_on(NETWORK, sensors, readings, TrainSettings(periods=(Period(),)))


def apart_m(one, other):
    return pipe_distances_m(NETWORK, NETWORK.link_index[one])[NETWORK.link_index[other]]
