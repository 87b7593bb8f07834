"""A small made-up detection, for the tests of what is written and drawn from one."""

from dataclasses import replace

import numpy as np
import pandas as pd
from sicams.core.events import Detection, Event, Evidence, ZoneSeries
from sicams.core.scada.readings import Readings


def sample_readings(sensors, rows=200, utc_offset_s=None):
    instants = np.datetime64("2024-03-01T00:00:00") + np.arange(rows) * np.timedelta64(300, "s")
    values = np.random.default_rng(1).normal(40, 1, (rows, len(sensors)))
    offsets = None if utc_offset_s is None else np.full(rows, utc_offset_s)
    return Readings(tuple(sensor.name for sensor in sensors), instants, 300, values, offsets)


def sample_detection(network, sensors, readings):
    """An open burst with three search pipes, and a sensor fault that has ended."""
    pipes = [name for name, kind in zip(network.link_ids, network.link_kinds) if kind == "pipe"][:3]
    z = -np.arange(1.0, len(sensors) + 1)
    burst = Event(
        id=1,
        zone=sensors[0].zone,
        kind="burst",
        began=readings.stamp(20),
        reported=readings.stamp(30),
        ended=None,
        sensor=sensors[0].name,
        first_link=pipes[1],
        link=pipes[0],
        reason='Pressure fell at once, by "a lot".',
        method="tracking",
        flow_m3h=12.5,
        flow_low_m3h=10.0,
        flow_high_m3h=15.0,
        lost_m3=187.5,
        search_pipes=tuple(zip(pipes, (0.5, 0.3, 0.125))),
        evidence=Evidence(
            readings.sensors, z, readings.local[:50], readings.values[:50], readings.values[:50] + 1
        ),
    )
    fault = Event(
        2,
        burst.zone,
        "sensor_fault",
        burst.began,
        burst.reported,
        None,
        sensors[1].name,
        "",
        "",
        "Frozen.",
        "paper",
    )
    rows = len(readings.instants)
    t2 = np.random.default_rng(2).chisquare(3, rows)
    t2[5] = np.nan
    series = tuple(
        ZoneSeries(zone, t2, t2 / 2, np.full(rows, 2.5), np.full(rows, 1.5), t2 > 5, (t2 > 5).astype(int))
        for zone in dict.fromkeys(sensor.zone for sensor in sensors)
    )
    return Detection((burst, replace(fault, ended=burst.reported + pd.Timedelta(hours=2))), series)
