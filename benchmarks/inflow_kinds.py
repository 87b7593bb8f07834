"""Other changes planted in real district inflows: python benchmarks/inflow_kinds.py INFLOWS.csv

Each is planted every 60 days, in all districts at once or in each by turns. Counts the plantings after which
the district has an event of each kind that the untouched readings do not give it.
"""

from __future__ import annotations

import argparse
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from inflow import DAY, EVERY_DAYS, FIRST_DAY, WEEK, trained_on
from sicams.core.events import LEAK_KINDS, NETWORK_CHANGE, SENSOR_FAULT
from sicams.core.jobs.detect import detect_in
from tracking_scores import print_table

KINDS = {"Leak": LEAK_KINDS, "Sensor fault": (SENSOR_FAULT,), "Network change": (NETWORK_CHANGE,)}


def evening(hour):
    return np.exp(-(((hour - 20) / 2.5) ** 2)) + 0.5 * np.exp(-(((hour - 7) / 1.5) ** 2))


# Its days, whether all districts have it, and the new flow from the flow, its mean, the hour and the day.
CHANGES = {
    "Hot week, × 1.15": (7, True, lambda flow, mean, hour, day: flow * 1.15),
    "Hot week, × 1.3 over three days": (
        7,
        True,
        lambda flow, mean, hour, day: flow * (1 + np.minimum(day, 3) / 10),
    ),
    "Watering, up to 50 % of the mean": (
        21,
        True,
        lambda flow, mean, hour, day: flow + mean * evening(hour) / 2,
    ),
    "Holidays, × 0.85": (9, True, lambda flow, mean, hour, day: flow * 0.85),
    "Clock an hour off": (30, True, lambda flow, mean, hour, day: np.roll(flow, 1, axis=0)),
    "Night shift, 30 % from 22 to 6": (
        14,
        False,
        lambda flow, mean, hour, day: flow + 0.3 * mean * ((hour + 2) % 24 < 8),
    ),
    "Meter × 2": (14, False, lambda flow, mean, hour, day: flow * 2),
    "Meter × 0.5": (14, False, lambda flow, mean, hour, day: flow / 2),
    "Meter frozen": (5, False, lambda flow, mean, hour, day: 0 * flow + mean),
    "Leak growing to 25 % in 30 days": (
        40,
        False,
        lambda flow, mean, hour, day: flow + mean * np.minimum(day, 30) / 120,
    ),
    "20 % moved to the next district": (14, False, None),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("inflows", type=Path)
    parser.add_argument("--start", type=pd.Timestamp, default="2021-09-01")
    args = parser.parse_args()
    model, readings = trained_on(args.inflows, args.start)
    times, means = pd.DatetimeIndex(readings.local), np.nanmean(readings.values, axis=0)
    untouched = detect_in(model, readings).events
    zones, rows = np.arange(len(means)), []
    for name, (days, everywhere, change) in CHANGES.items():
        counts: Counter[str] = Counter()
        for turn in range(1 if everywhere else 3):
            values, planted = readings.values.copy(), []
            for number, start in enumerate(
                pd.date_range(args.start + FIRST_DAY * DAY, times[-1] - days * DAY, freq=f"{EVERY_DAYS}D")
            ):
                start += (7 * number + 5 * turn) % 24 * pd.Timedelta(hours=1)
                during = np.flatnonzero((times >= start) & (times < start + days * DAY))[:, None]
                changed = zones if everywhere else zones[[(number + 2 * turn) % len(zones)]]
                if change:
                    hour, day = times.hour.to_numpy()[during], ((times - start) / DAY).to_numpy()[during]
                    values[during, changed] = change(values[during, changed], means[changed], hour, day)
                else:
                    moved = 0.2 * min(means[changed], means[changed - 1])
                    values[during, changed] += moved
                    values[during, changed - 1] -= moved
                planted += [(readings.sensors[zone], start, start + days * DAY + WEEK) for zone in changed]
            events = detect_in(model, replace(readings, values=values)).events
            for zone, start, end in planted:
                counts["Planted"] += 1
                for title, kinds in KINDS.items():
                    with_change, without = (
                        sum(
                            e.zone == zone and start <= e.reported <= end and e.reported_kind in kinds
                            for e in found
                        )
                        for found in (events, untouched)
                    )
                    counts[title] += with_change > without
        rows.append([name, *(str(counts[title]) for title in ("Planted", *KINDS))])
    print_table([["Change", "Planted", *KINDS], *rows])


if __name__ == "__main__":
    main()
