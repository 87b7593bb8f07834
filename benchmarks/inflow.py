"""Steps planted in real district inflows: python benchmarks/inflow.py INFLOWS.csv [--start DAY] [--draws N]

Trains on 28 days from --start with defaults and runs to the end. Leak reports on the untouched readings are
unplanted. A copy then gets, in every district, a step of 10 % (or 25 %) of its mean flow for 14 days, every
60 days from day 45, at a random hour. A step is found if its district has a leak report within a week.
With --plots, it also tries other thresholds, and draws how well the probabilities hold.
With --shift, each draw moves the days as well. With --alone, each district is a file of its own.
"""

from __future__ import annotations

import argparse
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from inflow_plots import draw_plots, reliability
from sicams.core.baseline.model import Model
from sicams.core.baseline.periods import Period
from sicams.core.events import LEAK_KINDS, PAPER, TRACKING, Event
from sicams.core.inflow.run import watch_inflows
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.jobs.utility import read_utility
from sicams.core.paper.settings import PaperSettings
from sicams.core.scada.period import select_period
from sicams.core.scada.read import read_scada
from sicams.core.scada.readings import Readings
from sicams.core.scada.resuming import find_frozen
from tally import Tally
from tracking_scores import print_table

DAY, WEEK, HOUR = pd.Timedelta(days=1), pd.Timedelta(days=7), pd.Timedelta(hours=1)
TRAINING_DAYS, FIRST_DAY, EVERY_DAYS, STEP_DAYS = 28, 45, 60, 14
SMALL, LARGE = 0.10, 0.25
THRESHOLDS, CUSUM_LIMITS = (0.2, 0.4, 0.6, 0.8, 0.9), (12, 18, 25, 40, 60)
START = pd.Timestamp("2021-09-01")
HEADER = [
    *("Districts", "Method", "10 % steps found", "25 % steps found", "Median delay at 25 %, h"),
    *("Unplanted a zone-year", "Median size error at 25 %"),
]


@dataclass(frozen=True)
class Leak:
    """A report, or a planted step."""

    zone: str
    time: pd.Timestamp
    flow_m3h: float | None = None
    first_probability: float | None = None
    probability: float | None = None
    """None if it is no longer taken for a leak."""


Method = Callable[[Readings], list[Leak]]


def trained_on(inflows: Path, start: pd.Timestamp) -> tuple[Model, Readings]:
    utility = read_utility(None, None, [inflows])
    readings = select_period(read_scada([inflows], utility.sensors, utility.network)[0], start)
    settings = TrainSettings(periods=(Period(start, start + TRAINING_DAYS * DAY - pd.Timedelta(seconds=1)),))
    return train_on(utility.network, utility.sensors, readings, settings, balances=utility.balances), readings


def leaks_among(events: Sequence[Event]) -> list[Leak]:
    return [
        Leak(
            *(event.zone, event.reported.tz_localize(None), event.flow_m3h, event.first_probability),
            event.probability if event.kind in LEAK_KINDS else None,
        )
        for event in sorted(events, key=lambda event: event.reported)
        if {event.kind, event.first_kind} & set(LEAK_KINDS)
    ]


def product(model: Model, method: str) -> Method:
    def reports(readings: Readings) -> list[Leak]:
        settings = PaperSettings(overlapping=method == PAPER)
        return leaks_among(detect_in(model, readings, method, settings, keep_state=False).events)

    return reports


def at_threshold(model: Model, min_probability: float) -> Method:
    def reports(readings: Readings) -> list[Leak]:
        frozen = find_frozen(readings, model.sensors, model.frozen_after_s, None)[0]
        found = watch_inflows(model, readings, frozen, min_probability=min_probability)
        return leaks_among([sighting.event for sighting in found.sightings])

    return reports


def each_alone(model: Model) -> Method:
    def reports(readings: Readings) -> list[Leak]:
        found = []
        for column, (sensor, balance) in enumerate(zip(model.sensors, model.balances)):
            of_zone = replace(readings, sensors=(sensor.name,), values=readings.values[:, [column]])
            found += product(replace(model, sensors=(sensor,), balances=(balance,)), TRACKING)(of_zone)
        return found

    return reports


def cusum(readings: Readings, limit: float = 25) -> list[Leak]:
    """The floor: the residual from the same hour's recent median, over its median deviation, clipped at 3."""
    flow = pd.DataFrame(readings.values, readings.local, readings.sensors).resample("h").mean()
    alike = [flow.index.hour, flow.index.day_of_week >= 5]
    residual = flow - flow.groupby(alike).transform(lambda x: x.rolling(10, 3).median().shift())
    scale = residual.abs().groupby(alike[0]).transform(lambda x: x.rolling(28, 3).median().shift()) * 1.48
    reports = []
    for zone, scores in (residual / scale).clip(-3, 3).items():
        total, raised = 0.0, False
        for time, score in scores.dropna().items():
            total = min(max(total + score - 1, 0), 2 * limit)
            if total > limit and not raised:
                reports.append(Leak(zone, time))
            raised = total > limit or (raised and total > 0)
    return reports


def plant(readings: Readings, share: float, draw: int, shift: bool) -> tuple[Readings, list[Leak]]:
    random, values, steps = np.random.default_rng(draw), readings.values.copy(), []
    times = pd.DatetimeIndex(readings.local)
    first = times[0].normalize() + DAY * (FIRST_DAY + shift * int(random.integers(EVERY_DAYS)))
    for column, zone in enumerate(readings.sensors):
        size_m3h = share * np.nanmean(values[:, column])
        for day in pd.date_range(first, times[-1] - STEP_DAYS * DAY, freq=EVERY_DAYS * DAY):
            start = day + HOUR * int(random.integers(24))
            values[(times >= start) & (times < start + STEP_DAYS * DAY), column] += size_m3h
            steps.append(Leak(zone, start, size_m3h))
    return replace(readings, values=values), steps


def first_report(reports: list[Leak], step: Leak, within: pd.Timedelta = WEEK) -> Leak | None:
    in_time = (
        report
        for report in reports
        if report.zone == step.zone and step.time <= report.time <= step.time + within
    )
    return next(in_time, None)


def outcomes(
    method: Method, readings: Readings, draws: range, shift: bool, sized: bool = True
) -> pd.DataFrame:
    """A row a step. Sizes come from the readings cut a week after the steps' day, in the first draw."""
    rows = []
    for share in (SMALL, LARGE):
        for draw in draws:
            planted, steps = plant(readings, share, draw, shift)
            reports, cut = method(planted), {}
            for step in steps:
                found, error = first_report(reports, step), np.nan
                if found and found.flow_m3h and share == LARGE and draw == draws[0] and sized:
                    end = step.time.normalize() + WEEK + DAY / 2
                    cut[end] = cut.get(end) or method(select_period(planted, None, end))
                    then = first_report(cut[end], step)
                    error = abs(then.flow_m3h / step.flow_m3h - 1) if then and then.flow_m3h else 1.0
                rows.append((step.zone, share, (found.time - step.time) / HOUR if found else np.nan, error))
    return pd.DataFrame(rows, columns=["zone", "share", "delay_h", "error"])


def figures(steps: pd.DataFrame, unplanted: list[Leak], zones: list[str], years: float) -> list[str]:
    small, large = (steps[steps.zone.isin(zones) & (steps.share == share)] for share in (SMALL, LARGE))
    return [
        *(f"{100 * size_group.delay_h.notna().mean():.0f} %" for size_group in (small, large)),
        f"{large.delay_h.median():.0f}",
        f"{sum(report.zone in zones for report in unplanted) / len(zones) / years:.1f}",
        f"{100 * large.error.median():.0f} %" if large.error.notna().any() else "–",
    ]


def years_watched(readings: Readings, start: pd.Timestamp) -> float:
    return (readings.stamp(-1).tz_localize(None) - start - TRAINING_DAYS * DAY) / (365.25 * DAY)


def unplanted_in(method: Method, readings: Readings, start: pd.Timestamp) -> list[Leak]:
    return [report for report in method(readings) if report.time >= start + TRAINING_DAYS * DAY]


def curve(methods: dict[float, Method], readings: Readings, args: argparse.Namespace) -> list[pd.DataFrame]:
    """A row for each setting of a method, and a row for each report on the readings with steps."""
    points, reports = [], []
    zone_years = len(readings.sensors) * years_watched(readings, args.start)
    for setting, method in methods.items():
        point = {
            "setting": setting,
            "unplanted": len(unplanted_in(method, readings, args.start)) / zone_years,
        }
        for share in (SMALL, LARGE):
            found = []
            for draw in args.draws:
                planted, steps = plant(readings, share, draw, args.shift)
                leaks = unplanted_in(method, planted, args.start)
                found += [first_report(leaks, step) is not None for step in steps]
                true = {first_report(leaks, step, STEP_DAYS * DAY) for step in steps}
                reports += [{**vars(leak), "setting": setting, "true": leak in true} for leak in leaks]
            point[share] = np.mean(found)
        points.append(point)
    return [pd.DataFrame(points), pd.DataFrame(reports)]


def calibration(model: Model, readings: Readings, args: argparse.Namespace) -> None:
    ours, reports = curve(
        {threshold: at_threshold(model, threshold) for threshold in THRESHOLDS}, readings, args
    )
    floor = curve({limit: partial(cusum, limit=limit) for limit in CUSUM_LIMITS}, readings, args)[0]
    rows = [
        [name, f"{setting:g}", f"{unplanted:.1f}", f"{100 * small:.0f} %", f"{100 * large:.0f} %"]
        for name, points in (("SICAMS", ours), ("CUSUM", floor))
        for setting, unplanted, small, large in points.to_numpy()
    ]
    print_table([["Method", "Threshold", HEADER[5], *HEADER[2:4]], *rows])
    bands = {
        "first_probability": reliability(reports, "first_probability"),
        "probability": reliability(reports[reports.setting == THRESHOLDS[0]], "probability"),
    }
    rows = [
        [name, str(band), f"{count:.0f}", f"{given:.2f}", f"{true:.2f}"]
        for name, table in bands.items()
        for band, count, given, true in table.itertuples()
    ]
    print_table([["Field", "Band", "Reports", "Mean given", "Share planted"], *rows])
    draw_plots(bands, {"SICAMS": ours, "CUSUM": floor}, args.plots)


def run_steps(inflows: Path) -> Tally:
    """On shifted days. An inflow places nothing, so the figures are all in the note."""
    model, readings = trained_on(inflows, START)
    method, zones = product(model, TRACKING), list(readings.sensors)
    steps, unplanted = outcomes(method, readings, range(10), True), unplanted_in(method, readings, START)
    values = figures(steps, unplanted, zones, years_watched(readings, START))
    return Tally(unplanted_leaks=len(unplanted), notes=[f"{a}: {b}" for a, b in zip(HEADER[2:], values)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("inflows", type=Path)
    parser.add_argument("--start", type=pd.Timestamp, default=START)
    parser.add_argument("--draws", type=int, default=5)
    parser.add_argument("--seed", type=int, default=0, help="of the first draw")
    parser.add_argument("--no-sizes", action="store_true", help="saves a run for each step's day")
    parser.add_argument("--shift", action="store_true")
    parser.add_argument("--alone", action="store_true")
    parser.add_argument("--plots", type=Path, metavar="PNG")
    parser.add_argument("--groups", nargs="*", default=[], metavar="ZONE,ZONE", help="further rows")
    parser.add_argument("--methods", nargs="*", default=["SICAMS", "CUSUM", "Paper"])
    args = parser.parse_args()
    args.draws = range(args.seed, args.seed + args.draws)
    model, readings = trained_on(args.inflows, args.start)
    if args.plots:
        calibration(model, readings, args)
        return
    years = years_watched(readings, args.start)
    groups = {"All": list(readings.sensors), **{group: group.split(",") for group in args.groups}}
    ours = each_alone(model) if args.alone else product(model, TRACKING)
    methods = {"SICAMS": ours, "CUSUM": cusum, "Paper": product(model, PAPER)}
    rows = []
    for name in args.methods:
        unplanted = unplanted_in(methods[name], readings, args.start)
        steps = outcomes(methods[name], readings, args.draws, args.shift, not args.no_sizes)
        rows += [[group, name, *figures(steps, unplanted, zones, years)] for group, zones in groups.items()]
    print_table([HEADER, *sorted(rows, key=lambda row: list(groups).index(row[0]))])


if __name__ == "__main__":
    main()
