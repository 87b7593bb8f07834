"""Valves that do more than the model says, loggers that come and go, and models that are of little use."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from networks import grid_inp, network_from
from sicams.core.baseline.periods import Period
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.network.sensors import make_sensor
from sicams.core.simulation.run import simulate
from sicams.core.simulation.scenario import Planted, Scenario
from sicams.core.support.progress import Progress
from tracked_town import SENSORS, START, day, readings_with, trained

HOUR = pd.Timedelta(hours=1)
BURST = Planted("burst", "h3_4", day(9.4), 10.0)
LOGGERS = ("n0_4", "n4_0", "n4_4", "n2_2", "n2_4")
NARROW = grid_inp(demand_m3h=2.0).replace(" 150 130", " 100 130")


def with_sections(text, sections):
    return text.replace("[COORDINATES]", f"{sections}\n[COORDINATES]")


def run(tmp_path, street, model, sites):
    """The readings are those of the `street`, and tracking has the `model`."""
    true = network_from(street, tmp_path)
    scenario = Scenario(START, 12, seed=5, events=(BURST,))
    readings, _ = simulate(true, [make_sensor(true, site, site) for site in sites], scenario)
    network, warnings = (
        model(network_from(street, tmp_path)) if callable(model) else network_from(model, tmp_path),
        [],
    )
    sensors, settings = [make_sensor(network, s, s) for s in sites], TrainSettings((Period(end=day(7)),))
    fitted = train_on(network, sensors, readings, settings, Progress(warn=warnings.append))
    return detect_in(fitted, readings).events, warnings


def assert_only_the_burst(events, within_h=12):
    (event,) = events
    assert (event.kind, event.method) == ("burst", "tracking")
    assert BURST.start <= event.reported <= BURST.start + within_h * HOUR
    assert BURST.element in dict(event.search_pipes)
    assert event.flow_low_m3h <= BURST.size <= event.flow_high_m3h


def test_a_metered_valve_that_shuts_by_night_is_followed(tmp_path):
    inlet = "[RESERVOIRS]\nS 54\n[JUNCTIONS]\nin 0 0\n[PIPES]\nfeed S in 200 150 130\n"
    inlet += "[VALVES]\nV in n4_0 150 TCV "
    clock = "300\n[CONTROLS]\nLINK V CLOSED AT CLOCKTIME 11 PM\nLINK V 300 AT CLOCKTIME 6 AM"
    street, model = with_sections(NARROW, inlet + clock), with_sections(NARROW, inlet + "0")
    assert_only_the_burst(run(tmp_path, street, model, (*LOGGERS, "main", "V"))[0])


def test_two_metered_inlets_with_settings_of_their_own_do_not_fight(tmp_path):
    def town(settings, controls=""):
        inlets = "[JUNCTIONS]\nin 0 0\n[VALVES]\nA in n0_0 200 PRV {}\nB in n4_0 200 PRV {}\n".format(
            *settings
        )
        return with_sections(NARROW.replace("main R n0_0", "main R in"), inlets + controls)

    clock = "".join(
        f"LINK {valve} {setting} AT CLOCKTIME {time}\n"
        for valve, night, daytime in (("A", 33, 38), ("B", 32.9, 37.8))
        for setting, time in ((night, "11 PM"), (daytime, "6 AM"))
    )
    street, model = town((33, 32.9), f"[CONTROLS]\n{clock}"), town((36, 36.1))
    assert_only_the_burst(run(tmp_path, street, model, (*LOGGERS, "n0_0", "A", "B"))[0])


@pytest.mark.parametrize("seed", range(4))
def test_pockets_idle_check_valves_and_a_silent_meter_cost_no_zone(tmp_path, seed):
    random, parts = np.random.default_rng(seed), ["[JUNCTIONS]\nend 0 0\n[PIPES]\nidle n1_3 end 30 100 130"]
    for pocket in range(3):
        a, b = (f"n{column}_{row}" for column, row in random.integers(5, size=(2, 2)))
        parts.append(
            f"[JUNCTIONS]\np{pocket} 0 0\nq{pocket} 0 0\n[PIPES]\nl{pocket} p{pocket} q{pocket} 20 80 130"
        )
        parts.append(f"a{pocket} {a} p{pocket} 9 80 130 0 CV\nb{pocket} {b} q{pocket} 9 80 130 0 CV")
    town = with_sections(NARROW, "\n".join(parts))
    assert_only_the_burst(run(tmp_path, town, town, (*LOGGERS, "main", "idle"))[0])


def test_a_district_with_no_pipe_costs_no_other(tmp_path):
    works = "[RESERVOIRS]\nS 60\n[JUNCTIONS]\nworks 0 5\n[VALVES]\nV S works 100 TCV 20"
    town = with_sections(NARROW, works)
    assert_only_the_burst(run(tmp_path, town, town, (*LOGGERS, "main", "V", "works"))[0])


def refused_by_epanet(network):
    return replace(network, inp_text=network.inp_text.replace("main R n0_0", "main R nowhere"))


@pytest.mark.parametrize(
    "model, told",
    [(refused_by_epanet, "layout alone"), (re.sub(r"(?m)^(n\S+ 0) 2.0$", r"\1 0", NARROW), "has no demand")],
    ids=["refused", "no demand"],
)
def test_with_no_usable_model_the_loggers_still_say_where(tmp_path, model, told):
    events, warnings = run(tmp_path, NARROW, model, (*LOGGERS, "main"))
    assert_only_the_burst(events, within_h=24)
    pipes = [pipe for pipe, _ in events[0].search_pipes]
    assert BURST.element in pipes[:3] and len(pipes) <= 21  # half of the 41
    assert sum(told in line for line in warnings) == 1


def test_stubs_behind_shut_valves_are_named_once(tmp_path):
    stubs = "".join(
        f"[JUNCTIONS]\ns{n} 0 0\n[VALVES]\nV{n} n{n}_1 s{n} 80 TCV 0\n[STATUS]\nV{n} CLOSED\n"
        for n in range(5)
    )
    town = with_sections(NARROW, stubs)
    warnings = run(tmp_path, town, town, (*LOGGERS, "main"))[1]
    assert len(warnings) < 5 and any("s0" in line and "s4" in line for line in warnings), warnings


def demo_events(change, days):
    """With a burst near the end, which shows that the zone was watched all along."""
    burst = Planted("burst", "MillLane-16", day(days - 2.6), 9.0)
    readings, _ = readings_with(burst, days=days)
    frame = pd.DataFrame(readings.values.copy(), pd.DatetimeIndex(readings.local), [s.name for s in SENSORS])
    change(frame)
    *others, leak = detect_in(trained(), replace(readings, values=frame.to_numpy())).events
    assert leak.kind == "burst" and burst.element in dict(leak.search_pipes)
    return others


def test_a_logger_that_comes_back_at_another_level_is_no_event():
    def rehung(frame):
        frame.loc[day(8) : day(22), "P_Chapel"] = np.nan
        frame.loc[day(22) :, "P_Chapel"] += 1.5

    assert demo_events(rehung, days=30) == []


@pytest.mark.parametrize("in_store, faults", [(True, []), (False, ["P_Chapel"])])
def test_a_logger_that_loses_its_pressure_is_an_event_unless_it_was_only_tried(in_store, faults):
    def taken_off(frame):
        frame.loc[day(12) :, "P_Chapel"] = np.resize([0.0, 0.1], len(frame[day(12) :]))
        if in_store:
            frame.loc[day(7) : day(11.9), "P_Chapel"] = np.nan

    assert [event.sensor for event in demo_events(taken_off, days=16)] == faults


def test_a_logger_that_stutters_is_one_event():
    def stutter(frame):
        for first in (8, 11, 14):
            frame.loc[day(first) : day(first + 1.5), "P_Chapel"] = frame.loc[day(first), "P_Chapel"]

    assert [(one.kind, one.sensor) for one in demo_events(stutter, days=20)] == [("sensor_fault", "P_Chapel")]
