"""From the paper's figures for 2019 to the product's, one difference at a time."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
import paper_procedure as paper
from battledim import read_leakages, reports_of, year_span
from paper_procedure import AREA_A, AREA_B, AREA_C
from paper_scada import OVERLAPPING, PERIODS
from sicams.core.baseline.loss_training import fit_losses
from sicams.core.baseline.periods import Period
from sicams.core.baseline.settings import BaselineSettings
from sicams.core.baseline.training import fit_model
from sicams.core.evaluation.scoring import Report, evaluate
from sicams.core.events import BURST, PAPER
from sicams.core.jobs.detect import detect_in
from sicams.core.paper.settings import PaperSettings
from sicams.core.results.shapes import link_middle
from sicams.core.scada.period import select_period
from sicams.core.scada.read import read_scada

START, END = year_span(2019)
DAY = pd.Timedelta(days=1)
RADIUS_M = 300
CLUSTERS = {1: "hour", 2: "two_hours", 24: "one"}


def experiments(data):
    readings = data.readings()
    hourly = hourly_means(readings)
    yield own_detections(data, data.leak_flows, "these")
    yield literal_detections(data, table_of(hourly))
    yield product_detections(data, readings, hourly)
    yield regressions(data, readings, hourly)
    original = data.folder / "original"
    if original.is_dir():
        flows = read_leakages(next(original.glob("2019_Leakages.csv*")))
        earlier = data.leak_flows[data.leak_flows.index < START]
        yield own_detections(data, pd.concat([earlier, flows]).fillna(0), "the original 2019")
        yield meters_alone(data, {"Original": (original, flows), "These": (data.folder, data.leak_flows)})


def hourly_means(readings):
    """Each is stamped with its last reading, so that reports stay causal."""
    per_hour = 3600 // readings.step_s
    means = readings.values.reshape(-1, per_hour, len(readings.sensors)).mean(axis=1)
    return replace(readings, instants=readings.instants[per_hour - 1 :: per_hour], step_s=3600, values=means)


def table_of(readings):
    times = pd.DatetimeIndex(readings.local).floor(f"{readings.step_s}s")
    return pd.DataFrame(readings.values, times, readings.sensors)


def own_detections(data, flows, source):
    """The paper's table under our scoring, which needs no pressures."""
    leaks = {leak.link: leak for leak in data.leaks_with(flows)}
    every = [Report(pipe, pd.Timestamp(time), leaks[pipe].end) for pipe, time in paper.DETECTED.items()]
    placed = [report for report in every if report.link != paper.MISPLACED]
    flowing = [report for report in placed if flows.at[report.time, report.link] >= 1]
    new = [leak for leak in leaks.values() if leak.start >= START and zone_of(data, leak) == AREA_A.zone]
    rows = [
        ["Leaks", "Found", "Leak-hours missed", "Water lost, m³"],
        ["As printed", 16, "14,736", "104,951"],
    ]
    for name, reports, truth in (
        ("All 23", placed, list(leaks.values())),
        ("All 23, if they ran at 1 m³/h or more when detected", flowing, list(leaks.values())),
        ("Area A's new ones, with p426 as found", [r for r in every if leaks[r.link] in new], new),
    ):
        result = evaluate(data.network, reports, truth, START, END)
        rows.append(
            [name, result.count("found"), f"{result.leak_hours_missed:,.0f}", f"{result.lost_m3:,.0f}"]
        )
    return f"The paper's own detection times, with {source} leak flows", rows


def literal_detections(data, hourly):
    alarms = [
        (area.zone, time)
        for area in (AREA_B, *AREA_C)
        for time in paper.alarms(paper.statistics(hourly[list(area.sensors)], area)[0][slice(*area.watched)])
    ]
    scores, z = paper.statistics(hourly[area_a_sensors(data)], AREA_A)
    series, z = np.cbrt(scores.average), z.drop(columns=list(AREA_A.sensors))
    rows = [["Penalty", "PELT sees", "Found", "By chance", "With the top z² within 300 m"]]
    rows[0] += ["Other starts: A", "B, C"]
    for penalty in paper.PENALTIES:
        whole = [time for year in ("2018", "2019") for time in paper.starts(series[year], penalty)]
        for name, times in (("The year", whole), ("The past", paper.starts_day_by_day(series, penalty))):
            signals = [*alarms, *((AREA_A.zone, time) for time in times)]
            found = credited(data, signals)
            placed = sum(
                zone != AREA_A.zone or top_sensor_m(data, z[time : time + DAY], leak) <= RADIUS_M
                for leak, (zone, time) in found.items()
            )
            others = [zone for zone, time in set(signals) - set(found.values()) if time >= START]
            in_a = others.count(AREA_A.zone)
            chance = by_chance(data, signals)
            rows.append([penalty, name, len(found), chance, placed, in_a, len(others) - in_a])
    return "The paper's procedure, with a leak found by any start in its area within 22 days", rows


def credited(data, signals):
    """The leaks of 2019 that a (zone, time) follows. Each goes to the youngest leak not yet found."""
    # A change point dated with hindsight may come a little early.
    windows = [
        (leak, zone_of(data, leak), leak.start - DAY / 2, leak.start + paper.LONGEST_DELAY)
        for leak in sorted(data.leaks, key=lambda leak: leak.start, reverse=True)
    ]
    found = {}
    for zone, time in sorted(signals):
        for leak, its_zone, first, last in windows:
            if its_zone == zone and first <= time <= last and leak not in found:
                found[leak] = zone, time
                break
    return {leak: signal for leak, signal in found.items() if leak.end is None or leak.end >= START}


def by_chance(data, signals, draws=200):
    """The mean count found when each signal moves to a random time of its year."""
    random = np.random.default_rng(0)
    moved = (
        [(zone, pd.Timestamp(time.year, 1, 1) + 365 * DAY * random.random()) for zone, time in signals]
        for _ in range(draws)
    )
    return f"{np.mean([len(credited(data, draw)) for draw in moved]):.1f}"


def top_sensor_m(data, z, leak):
    network, top = data.network, (z**2).mean().idxmax()
    return straight_m(network, network.xy[network.node_index[top]], leak)


def product_detections(data, readings, hourly):
    def trained_once(some):
        return detect_in(
            fit_model(data.network, data.sensors, some, PERIODS), some, PAPER, OVERLAPPING
        ).events

    once = trained_once(readings)
    rows = [["Setting", "Found along the pipes", "False", "Repeats"]]
    rows[0] += ["Found in a straight line", "False", "By chance"]
    for name, events in (
        ("The paper's sensors, clusters and retraining; hourly means", in_the_paper_s_setting(data, hourly)),
        ("Its first periods, and otherwise the defaults; hourly means", trained_once(hourly)),
        ("The same on each reading", once),
        ("And placed with hindsight", [replace(e, first_link=e.link or e.first_link) for e in once]),
    ):
        result = data.score(events)
        reports, random = reports_of(events), np.random.default_rng(0)
        anywhere = (
            [replace(r, link=random.choice(data.network.link_ids)) for r in reports] for _ in range(50)
        )
        chance = f"{np.mean([in_a_straight_line(data, draw)[0] for draw in anywhere]):.1f}"
        counts = map(result.count, ("found", "false", "repeat"))
        rows.append([name, *counts, *in_a_straight_line(data, reports), chance])
    return "The product; by chance, its reports name random pipes", rows


def in_the_paper_s_setting(data, hourly):
    """PELT in area A, and Algorithm 1 alone in B and C."""
    events = []
    for area in (AREA_A, AREA_B, *AREA_C):
        names = area_a_sensors(data) if area is AREA_A else area.sensors
        sensors = [replace(sensor, zone=area.zone) for sensor in data.sensors if sensor.name in names]
        periods = [Period(*span) for span in area.periods]
        layout = BaselineSettings(CLUSTERS[area.cluster_h], "separate")
        model = fit_model(data.network, sensors, hourly, periods, layout)
        settings = PaperSettings(paper.ALPHA, overlapping=area is AREA_A)
        events += detect_in(
            model, only(select_period(hourly, *area.watched), sensors), PAPER, settings
        ).events
    return sorted(events, key=lambda event: event.reported)


def only(readings, sensors):
    names = tuple(sensor.name for sensor in sensors)
    columns = [readings.sensors.index(name) for name in names]
    return replace(readings, sensors=names, values=readings.values[:, columns])


def meters_alone(data, sources):
    """The same code on what there is of both 2019s, trained before the year's first new leak."""
    meters = [sensor for sensor in data.sensors if sensor.kind == "flow"]
    new = [leak for leak in data.leaks if leak.start >= START]
    bursts = [leak.start for leak in new if leak.kind == BURST and zone_of(data, leak) == AREA_A.zone]
    rows = [["Readings", "Events", f"Of {len(bursts)} bursts, reported in 3 days", "R²: linear", "Log"]]
    for name, (folder, flows) in sources.items():
        readings = hourly_means(
            read_scada(list(folder.glob("2019_SCADA_Flows.csv*")), meters, data.network)[0]
        )
        model = fit_model(data.network, meters, readings, [Period(None, min(leak.start for leak in new))])
        found = detect_in(model, readings, PAPER, OVERLAPPING)
        times = [event.reported.tz_localize(None) for event in found.events if event.zone == AREA_A.zone]
        seen = sum(any(start <= time <= start + 3 * DAY for time in times) for start in bursts)
        f = next(series.t2_average for series in found.series if series.zone == AREA_A.zone)
        f = pd.Series(np.cbrt(f), table_of(readings).index)
        flow = flows[through_area_a(data, new)].sum(axis=1).resample("h").mean()
        r2 = f.corr(flow) ** 2, np.log(f).corr(np.log1p(flow)) ** 2
        rows.append([name, len(times), seen, *(f"{fit:.2f}" for fit in r2)])
    return "Area A in 2019 from its flow meters alone", rows


def in_a_straight_line(data, reports):
    """BattLeDIM's counts of found and false, with the distance measured as in the paper."""
    network, found, false = data.network, set(), 0
    for report in reports:
        if report.ended is None or report.ended > START:
            place, time = link_middle(network, network.link_index[report.link]), max(report.time, START)
            distances_m = {
                leak: straight_m(network, place, leak) for leak in data.leaks if leak.running(time)
            }
            near = [
                leak for leak in sorted(distances_m, key=distances_m.get) if distances_m[leak] <= RADIUS_M
            ]
            found.update([leak for leak in near if leak not in found][:1])
            false += not near
    return len(found), false


def regressions(data, readings, hourly):
    known = [leak for leak in data.leaks if leak.link not in paper.IN_THE_BASELINE]
    flows = data.leak_flows[[leak.link for leak in known]].resample("h").mean()
    through_a, names = through_area_a(data, known), area_a_sensors(data)
    f = paper.statistics(table_of(readings)[names], AREA_A)[0].average.resample("h").last()
    hourly_f = paper.statistics(table_of(hourly)[names], AREA_A)[0].average
    rows = [
        [
            "",
            "Linear: a",
            "b",
            "R²",
            "Log: a",
            "b",
            "R²",
            "Linear fit's correlation, early 2019",
            "Late 2019",
        ],
        ["As printed", -4.04, 15.09, 0.85, 2.20, 1.58, 0.92, 0.97, 0.52],
    ]
    for name, x, pipes in (
        ("F of each reading, all areas' leaks", f, list(flows)),
        ("Leaks of areas A and B", f, through_a),
        ("And the cube root of F over the number of sensors", np.cbrt(f / len(names)), through_a),
        ("And hourly means", np.cbrt(hourly_f / len(names)), through_a),
    ):
        flow, figures = flows[pipes].sum(axis=1), []
        for u, v in ((x["2018"], flow["2018"]), (np.log(x["2018"]), np.log1p(flow["2018"]))):
            figures += [*np.polyfit(u, v, 1)[::-1], u.corr(v) ** 2]
        figures += [x["2019-01":"2019-06"].corr(flow), x["2019-07":].corr(flow)]
        rows.append([name, *(f"{figure:.2f}" for figure in figures)])
    for name, some in (("The product", readings), ("The product on hourly means", hourly)):
        model = fit_model(data.network, data.sensors, some, PERIODS)
        fits = fit_losses(model, select_period(some, None, "2018-12-31"), known)
        ours = [v for fit in fits if fit.zone == AREA_A.zone for v in (fit.intercept, fit.slope, fit.r2)]
        rows.append([name, *(f"{figure:.2f}" for figure in ours), "", ""])
    return "Water loss of 2018 on area A's 12-hour average", rows


def through_area_a(data, leaks):
    """Area B draws through area A's pipes at once; area C has a tank."""
    return [leak.link for leak in leaks if zone_of(data, leak) != AREA_C[0].zone]


def area_a_sensors(data):
    pressures = [s.name for s in data.sensors if s.kind == "pressure" and s.zone == AREA_A.zone]
    return [*pressures, *AREA_A.sensors]


def zone_of(data, leak):
    return data.network.link_zones[data.network.link_index[leak.link]]


def straight_m(network, place, leak):
    return np.hypot(
        *((place - link_middle(network, network.link_index[leak.link])) * network.metres_per_unit)
    )
