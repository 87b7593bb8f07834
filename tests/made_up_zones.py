"""Made-up inflows of three districts, with a day's shape, weekends, weather and noise."""

from dataclasses import replace

import numpy as np
import pandas as pd
from sicams.core.baseline.periods import Period
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.network.balances import balances_of_columns
from sicams.core.network.model import Sensor, no_network
from sicams.core.scada.readings import Readings

START = pd.Timestamp("2024-02-05")
MEAN_M3H = {"North": 100.0, "Harbour": 60.0, "Hill": 30.0}
USE = {
    "homes": [0.8, 0.15, 0.15, 1.7, 1.2, 1.1, 1.6, 0.45],
    "offices": [0.35, 0.3, 0.3, 1.5, 1.9, 1.6, 0.5, 0.3],
    "resort": [1.3, 0.4, 0.2, 1.0, 1.3, 0.9, 1.8, 0.9],
}
"""Each kind of town's use, as a share of its mean, at these hours."""
HOURS = [-2, 2, 5, 8, 11, 16, 20, 24]


def day(number):
    return START + pd.Timedelta(days=number)


def inflows(days=70, step="1h", seed=0, zones=tuple(MEAN_M3H), town="homes"):
    """In m³/h. Three tenths of each mean is leakage."""
    times, random = pd.date_range(START, day(days), freq=step, inclusive="left"), np.random.default_rng(seed)
    hour = (times.hour + times.minute / 60 - 1.5 * (times.day_of_week >= 5)).to_numpy()
    shape = np.interp(hour, HOURS, USE[town])
    weather = 1 + 0.02 * random.standard_normal(days)[(times - START).days]
    flows = {
        zone: MEAN_M3H[zone] * (0.3 + 0.7 * shape * weather * (1 + 0.05 * random.standard_normal(len(times))))
        + 0.01 * MEAN_M3H[zone] * random.standard_normal(len(times))
        for zone in zones
    }
    return pd.DataFrame(flows, times)


def between(flows, first_day, last_day=10_000):
    return (flows.index >= day(first_day)) & (flows.index < day(last_day))


def with_leak(flows, zone, m3h, first_day, last_day=10_000):
    return flows.assign(**{zone: flows[zone] + m3h * between(flows, first_day, last_day)})


def readings_of(flows, timezone=None):
    step_s = int((flows.index[1] - flows.index[0]).total_seconds())
    readings = Readings(
        tuple(flows), flows.index.to_numpy("datetime64[s]"), step_s, flows.to_numpy(copy=True)
    )
    if timezone:
        offsets = flows.index.tz_localize("UTC").tz_convert(timezone).tz_localize(None) - flows.index
        readings = replace(readings, utc_offset_s=offsets.total_seconds().to_numpy(int))
    return readings


def model_of(readings, days=21):
    sensors = [Sensor(name, "", "flow", "m3/h", name) for name in readings.sensors]
    settings = TrainSettings(periods=(Period(None, day(days)),))
    return train_on(no_network("town"), sensors, readings, settings, balances=balances_of_columns(sensors))


def events_of(flows):
    readings = readings_of(flows)
    return detect_in(model_of(readings), readings).events


def write_export(flows, path, unit=" (m3/h)"):
    flows.add_suffix(unit).round(3).to_csv(path, index_label="time")
    return path
