"""Tracking with real loggers, valves and consumers and a rough model, against events planted with EPANET."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
from sicams.core.baseline.periods import Period
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.network.sensors import make_sensor
from sicams.core.simulation.hardships import parse_hardships
from sicams.core.simulation.scenario import Planted
from sicams.core.tracking.hypotheses.search import Search
from sicams.core.tracking.model.nuisance import NuisanceStates
from sicams.core.tracking.storage import CHECKPOINT, TRAINED
from tracked_town import NETWORK, SENSORS, day, readings_with, trained

HOUR = pd.Timedelta(hours=1)
FIELD = "field large_user=0"
BURST = Planted("burst", "MillLane-16", day(40.4), 8.0, exponent=1.1)
TWO_LOGGERS = tuple(s for s in SENSORS if s.kind != "pressure" or s.name in ("P_Willow", "P_Pear"))


@cache
def readings_of(*planted, days, hardships=FIELD, sensors=SENSORS):
    return readings_with(*planted, days=days, sensors=sensors, hardships=parse_hardships(hardships))[0]


def trained_on(readings, sensors=SENSORS):
    return train_on(NETWORK, sensors, readings, TrainSettings(periods=(Period(end=day(14)),)))


@cache
def field_model():
    """The same seed gives the same town and first weeks, whatever is planted later."""
    return trained_on(readings_of(BURST, days=44))


@cache
def two_logger_model():
    return trained_on(readings_of(BURST, days=44, sensors=TWO_LOGGERS), TWO_LOGGERS)


@cache
def field_events():
    return detect_in(field_model(), readings_of(BURST, days=44)).events


def assert_is_the_burst(event, within_h=12):
    assert event.kind == "burst"
    assert BURST.start <= event.reported <= BURST.start + within_h * HOUR
    assert BURST.element in dict(event.search_pipes)


def test_a_field_town_raises_nothing_but_the_burst_with_its_flow():
    (event,) = field_events()
    assert_is_the_burst(event)
    assert event.flow_m3h == pytest.approx(BURST.size, rel=0.3)


def test_the_first_day_and_a_trace_of_noise_change_no_report():
    readings, (event,) = readings_of(BURST, days=44), field_events()
    noise = 2e-4 * np.random.default_rng(0).standard_normal(readings.values.shape) * (readings.values != 0)
    runs = replace(readings, values=readings.values + noise), readings.rows(slice(16 * 96 + 37, None))
    for run in runs:
        (again,) = detect_in(field_model(), run).events
        assert (again.kind, again.reported) == (event.kind, event.reported)
        # Several pipes are about as likely, so which of them leads is chance.
        own = dict(again.search_pipes)
        assert sum(min(chance, own.get(pipe, 0)) for pipe, chance in event.search_pipes) > 0.7
        assert {event.first_link, BURST.element} <= set(own)


@pytest.mark.parametrize(
    "fault, size",
    [
        (Planted("sensor_bias", "P_Chapel", day(16.4), 0.5), r"([\d.]+) m high"),
        (Planted("sensor_scale", "P_Depot", day(16.4), 1.1), r"(\d+)%"),
        (Planted("sensor_drift", "P_Clover", day(15), -2.0, peak=day(35)), r"([\d.]+) m low"),
        (Planted("sensor_dead", "P_Willow", day(16.4)), None),
    ],
    ids=lambda value: getattr(value, "kind", ""),
)
def test_a_real_fault_is_one_event_with_its_size(fault, size):
    named, leak = detect_in(field_model(), readings_of(fault, BURST, days=44)).events
    assert (named.kind, named.sensor, named.first_kind) == ("sensor_fault", fault.element, "")
    assert_is_the_burst(leak, within_h=24)
    if size:
        planted = 10 if fault.kind == "sensor_scale" else abs(fault.size)
        assert float(re.search(size, named.reason)[1]) == pytest.approx(planted, rel=0.25)


def test_a_leak_that_grows_gets_no_sensor_fault_beside_it():
    slow = Planted("gradual_leak", "MeadowCres-09", day(16), 14.0, peak=day(40))
    events = detect_in(field_model(), readings_of(slow, days=44)).events
    assert {event.kind for event in events} == {"gradual_leak"}
    assert sum(event.flow_m3h for event in events) == pytest.approx(slow.size, rel=0.25)


def test_with_two_loggers_the_search_is_wider_and_says_so():
    readings = readings_of(BURST, days=44, sensors=TWO_LOGGERS)
    (event,), (sharp,) = detect_in(two_logger_model(), readings).events, field_events()
    assert event.kind == "burst" and BURST.start <= event.reported <= BURST.start + 48 * HOUR
    assert len(event.search_pipes) > 2 * len(sharp.search_pipes)
    assert "With 2 pressure loggers the place is rough" in event.reason


@pytest.mark.parametrize("pipe", ["MillLane-16", "MeadowCres-09", "HighSt-06", "GlebeClose-02"])
def test_with_two_loggers_a_burst_is_one_event_whose_search_pipes_hold_it(pipe):
    """The inflow reports most of these, and the pressures alone would not yet be sure."""
    burst = Planted("burst", pipe, day(15.4), 8.0, exponent=1.1)
    found = detect_in(two_logger_model(), readings_of(burst, days=19, sensors=TWO_LOGGERS))
    (event,) = found.events
    assert event.kind == "burst" and burst.start <= event.reported <= burst.start + 24 * HOUR
    assert pipe in dict(event.search_pipes) and not found.watchlist
    assert min(event.probability, event.first_probability) >= 0.75


@pytest.mark.parametrize(
    ("pipe", "flow_m3h", "lull_day", "hours"),
    [("HighSt-06", 8.0, 20.4, 4), ("HighSt-06", 12.0, 21.1, 3), ("ElmCres-03", 10.0, 22.5, 6)],
)
def test_a_lull_of_some_hours_does_not_end_a_leak(pipe, flow_m3h, lull_day, hours, monkeypatch):
    readings, sound = readings_of(Planted("burst", pipe, day(17.4), flow_m3h), days=26), readings_of(days=26)
    times = pd.DatetimeIndex(readings.local)
    lull = (times >= day(lull_day)) & (times < day(lull_day) + hours * HOUR)
    readings = replace(readings, values=np.where(lull[:, None], sound.values, readings.values))
    (leak,) = detect_in(field_model(), readings).events
    assert leak.ended is None and leak.flow_m3h == pytest.approx(flow_m3h, rel=0.25)

    monkeypatch.setattr(Search, "retest_repairs", lambda _: None)
    assert detect_in(field_model(), readings).events[0].ended is not None


def test_a_logger_on_a_reservoir_that_empties_is_its_head_and_no_fault():
    sensors = (make_sensor(NETWORK, "P_Works", "Riverside", "pressure"), *SENSORS)
    readings = readings_of(BURST, days=44, hardships="loggers supply drawdown_m=3", sensors=sensors)
    # It reads from the reservoir's floor, which the model does not have.
    readings = replace(readings, values=readings.values + 4.0 * (np.array(readings.sensors) == "P_Works"))
    (event,) = detect_in(trained_on(readings, sensors), readings).events
    assert_is_the_burst(event)


def learned_drift_m(model, readings):
    """The median logger's, in a day, in the largest district."""
    states = detect_in(model, readings).state["tracking"]["districts"]
    districts = zip(map(TRAINED.read, model.tracking["districts"]), map(CHECKPOINT.read, states))
    district, saved = max(districts, key=lambda pair: pair[0].model.output_count)
    nuisance = NuisanceStates(district.model, district.modes)
    variances = nuisance.transition(1.0, saved.tracker.levels)[1][nuisance.at["offsets"]]
    return float(np.median(np.sqrt(variances)))


@pytest.mark.parametrize("apart_in_four_months_m", [0.1, 0.6])
def test_the_loggers_drift_is_learned(apart_in_four_months_m):
    hardships = f"logger_noise_m=0.02 logger_drift_m={apart_in_four_months_m}"
    readings = readings_of(days=44, hardships=hardships)
    # The median of |x| is 0.6745 σ. Half of the two loggers' variance after 120 days is a random walk.
    planted_m = apart_in_four_months_m / 0.6745 / np.sqrt(2 * 2 * 120)
    assert learned_drift_m(trained_on(readings), readings) == pytest.approx(planted_m, rel=0.4)


def test_a_rough_model_knows_itself_from_a_good_one():
    errors = [
        max(map(TRAINED.read, model.tracking["districts"]), key=lambda one: one.model.output_count).model
        for model in (trained(), field_model())
    ]
    assert errors[0].signature_error < 0.05 < 0.1 < errors[1].signature_error
