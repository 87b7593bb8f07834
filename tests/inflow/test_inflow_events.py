"""Planted events in made-up districts. Each test of something harmless also has a leak that must be found."""

import re
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
import pytest
from made_up_zones import USE, between, day, events_of, inflows, model_of, readings_of, with_leak
from sicams.core.inflow.leakage import ranking
from sicams.core.inflow.run import watch_inflows
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.state_file import load_state, save_state

HOUR = pd.Timedelta(hours=1)


@pytest.fixture(params=[("homes", 0), ("offices", 1), ("resort", 2)], ids=lambda town: town[0])
def town(request):
    """`inflows` of one kind of town, with noise of its own."""
    return partial(inflows, town=request.param[0], seed=request.param[1])


def kinds(events):
    return [(event.zone, event.kind) for event in events]


@pytest.mark.parametrize("step", ["5min", "15min", "1h", "2h"])
@pytest.mark.parametrize("zones", [("North",), ("North", "Harbour", "Hill")])
def test_a_burst_has_its_start_flow_volume_and_end(step, zones):
    (leak,) = events_of(with_leak(inflows(60, step, zones=zones), "North", 25, 35.5, 49.25))
    assert (leak.zone, leak.sensor, leak.kind, leak.method) == ("North", "North", "burst", "inflow")
    assert abs(leak.began - day(35.5)) <= 2 * HOUR and abs(leak.ended - day(49.25)) <= 2 * HOUR
    assert day(35.5) < leak.reported <= day(35.5) + 14 * HOUR
    assert leak.flow_low_m3h < 25 < leak.flow_high_m3h
    assert (leak.flow_m3h, leak.lost_m3) == pytest.approx((25, 25 * 24 * 13.75), rel=0.06)


@pytest.mark.parametrize("seed", range(3, 6))
@pytest.mark.parametrize("kind", USE)
def test_a_burst_is_found_in_any_town_and_weather(kind, seed):
    (leak,) = events_of(with_leak(inflows(55, town=kind, seed=seed), "North", 25, 35.5, 49.25))
    assert leak.kind == "burst" and day(35.5) < leak.reported < day(36.5)
    assert abs(leak.began - day(35.5)) <= 4 * HOUR and abs(leak.ended - day(49.25)) <= 4 * HOUR
    # The weather moves a day's level by 1.4 m³/h, and so the difference of two weeks' levels by 0.9.
    assert leak.flow_m3h == pytest.approx(25, abs=3 * 0.9)


def clean_steps(share, days=31):
    """A zone for each third hour of day 23 at which its steady inflow of 30 m³/h may step up."""
    hours, starts = np.arange(24 * days)[:, None], 23 * 24 + np.arange(0, 24, 3)
    noise = np.random.default_rng(0).normal(0, 0.1, (len(hours), len(starts)))
    flows = 30 - 10 * np.cos(hours / 24 * 2 * np.pi) + noise + 30 * share * (hours >= starts)
    return pd.DataFrame(flows, day(0) + HOUR * hours[:, 0], [f"At {hour % 24}" for hour in starts])


@pytest.mark.parametrize("share", [0.1, 0.3, 0.5, 1.0])
def test_a_clean_step_is_one_leak_whatever_its_hour(share):
    flows = clean_steps(share)
    events = events_of(flows)
    assert sorted(kinds(events)) == sorted((zone, "burst") for zone in flows)
    assert [event.flow_m3h for event in events] == pytest.approx([30 * share] * len(events), rel=0.05)


@pytest.mark.parametrize("share", [0.3, 1.0])
def test_a_plain_step_in_a_steady_zone_is_reported_within_half_a_day(share):
    delays_h = [(event.reported - event.began) / HOUR for event in events_of(clean_steps(share, 26))]
    assert len(delays_h) == 8 and max(delays_h) < 12


@pytest.mark.parametrize("growth_days", [12, 30, 90])
def test_a_leak_that_grows_is_one_gradual_leak(town, growth_days):
    flows = town(150)
    leak_m3h = 15 * np.clip((flows.index - day(30)) / pd.Timedelta(days=growth_days), 0, 1).to_numpy()
    (leak,) = events_of(flows.assign(Harbour=flows.Harbour + leak_m3h))
    assert (leak.zone, leak.kind, leak.ended) == ("Harbour", "gradual_leak", None)
    assert day(30) < leak.reported < day(30 + 0.7 * growth_days)
    assert (leak.flow_m3h, leak.lost_m3) == pytest.approx((15, leak_m3h.sum()), rel=0.2)


def test_a_leak_that_stays_keeps_its_flow_and_hides_neither_the_next_nor_its_own_repair():
    flows = with_leak(with_leak(inflows(220), "North", 20, 30, 200), "North", 12, 45)
    first, second = events_of(flows)
    assert (first.flow_m3h, second.flow_m3h) == pytest.approx((20, 12), rel=0.1)
    assert second.reported < day(48) and second.ended is None
    assert abs(first.ended - day(200)) <= 3 * HOUR


def test_an_event_says_how_sure_it_is_and_names_its_runner_up():
    (leak,) = events_of(with_leak(inflows(45), "North", 25, 35.5))
    assert 0.8 <= leak.first_probability < leak.probability < 1
    assert re.search(r"\. Or [a-z ]+, \d+ %\.$", leak.reason)


def test_a_lower_threshold_reports_sooner_and_below_it_a_leak_is_a_suspicion():
    readings = readings_of(with_leak(inflows(40), "North", 20, 35.5))
    model = model_of(readings)

    def watch(rows, threshold):
        part = readings.rows(slice(rows))
        return watch_inflows(model, part, np.zeros(part.values.shape, bool), min_probability=threshold)

    (early,), (late,) = (watch(None, threshold).sightings for threshold in (0.3, 0.9))
    assert early.event.reported < late.event.reported
    doubting = watch(round((early.event.reported - day(0)) / HOUR) + 1, 0.9)
    (suspicion,) = doubting.suspicions
    assert not doubting.sightings and not watch(35 * 24, 0.9).suspicions
    assert (suspicion.zone, suspicion.probability) == ("North", early.event.first_probability)


@pytest.mark.parametrize(
    ("step", "start"), [("5min", "19:00"), ("5min", "19:40"), ("15min", "08:45"), ("1h", "23:00")]
)
def test_a_gush_is_reported_within_the_hour_and_becomes_a_withdrawal_with_its_volume(town, step, start):
    flows, start = town(33, step), day(30) + pd.Timedelta(f"{start}:00")
    gush_m3h = 230 * ((flows.index >= start) & (flows.index < start + 2.5 * HOUR))
    (gush,) = events_of(flows.assign(North=flows.North + gush_m3h))
    assert (gush.first_kind, gush.kind) == ("burst", "withdrawal") and start < gush.reported <= start + HOUR
    assert gush.lost_m3 == pytest.approx(gush_m3h.sum() * (pd.Timedelta(step) / HOUR), rel=0.1)
    assert abs(gush.began - start) < HOUR and abs(gush.ended - start - 2.5 * HOUR) <= HOUR


def test_one_wild_reading_is_nothing_and_a_gush_that_goes_on_stays_a_burst():
    flows = with_leak(with_leak(inflows(45), "North", 400, 25, 25.02), "North", 230, 35.5)
    (leak,) = events_of(flows)
    assert (leak.kind, leak.reported, leak.ended) == ("burst", day(35.5) + HOUR, None)
    assert leak.flow_m3h == pytest.approx(230, rel=0.05)


@pytest.mark.parametrize(("depth", "days"), [(15, 16), (40, 7)])
def test_the_end_of_a_dip_is_no_leak(town, depth, days):
    (leak,) = events_of(with_leak(with_leak(town(75), "North", -depth, 35.3, 35.6 + days), "North", 20, 68))
    assert day(68) < leak.reported < day(70)


@pytest.mark.parametrize("back_days", [2, 3, 4])
def test_a_slow_dip_that_ends_over_some_days_is_no_leak(town, back_days):
    flows = town(80, zones=("North",))
    days = (flows.index - day(0)) / pd.Timedelta(days=1)
    dip_m3h = np.interp(days, [35, 48, 52, 52 + back_days], [0, -14, -14, 3])
    (leak,) = events_of(with_leak(flows.assign(North=flows.North + dip_m3h), "North", 20, 72))
    assert day(72) < leak.reported < day(74)


def test_a_report_of_a_rise_that_fell_back_does_not_take_the_credit_for_a_later_leak():
    flows = with_leak(inflows(45, zones=("North",)), "North", 8, 35, 36.2)
    readings = readings_of(with_leak(flows, "North", 25, 36.6))
    found = watch_inflows(
        model_of(readings), readings, np.zeros(readings.values.shape, bool), min_probability=0.2
    )
    draw, leak = (one.event for one in found.sightings if one.event.reported > day(35))
    assert draw.reported < draw.ended < day(36.6) < leak.reported
    assert abs(leak.began - day(36.6)) <= 2 * HOUR and leak.ended is None


def test_the_expected_inflow_leaves_out_a_leak_that_only_tracking_reports_and_none_twice():
    clean = inflows(60)
    readings = readings_of(with_leak(with_leak(clean, "North", 4, 35), "Harbour", 15, 35))
    model = model_of(readings)
    found = watch_inflows(model, readings, np.zeros(readings.values.shape, bool))
    (seen,) = found.sightings
    both = replace(seen.event, method="tracking")
    days = found.days_without([both, replace(both, zone="North", began=day(35), flow_m3h=4.0)], model)
    truth = clean[between(clean, 46)].mean().to_numpy()
    assert found.days.expected[46:, 0].mean() > truth[0] + 3
    assert days.expected[46:].mean(axis=0) == pytest.approx(truth, abs=1)


@pytest.mark.parametrize(("left", "repaired"), [(10, 45.4), (25, 45.4), (12, 33.4)])
def test_what_a_repair_leaves_stays_open_until_it_is_repaired_too(left, repaired):
    flows = with_leak(with_leak(inflows(70), "North", 40 - left, 30.5, repaired), "North", left, 30.5, 62)
    (leak,), (ended,) = events_of(flows[between(flows, 0, 60)]), events_of(flows)
    assert (leak.kind, leak.ended) == ("burst", None) and leak.flow_m3h == pytest.approx(left, rel=0.2)
    assert leak.lost_m3 == pytest.approx(24 * (40 * (repaired - 30.5) + left * (60 - repaired)), rel=0.1)
    assert abs(ended.ended - day(62)) <= 6 * HOUR
    lost_m3 = 24 * (40 * (repaired - 30.5) + left * (62 - repaired))
    assert (ended.lost_m3, ended.flow_m3h) == pytest.approx((lost_m3, lost_m3 / 24 / 31.5), rel=0.1)


def test_a_dip_is_not_the_best_week_but_the_weeks_between_two_leaks_are():
    flows = with_leak(inflows(110), "North", -15, 40, 54)
    readings = readings_of(with_leak(with_leak(flows, "Harbour", 15, 25, 60), "Harbour", 15, 74))
    model = model_of(readings)
    harbour, *others = ranking(model, detect_in(model, readings.rows(slice(21 * 24, None))).days)
    assert harbour.zone == "Harbour" and harbour.recoverable_m3d == pytest.approx(15 * 24, rel=0.2)
    assert all(one.recoverable_m3d < 4 * 24 for one in others)


def hot_week(flows):
    return flows.mul(1 + 0.2 * between(flows, 30, 37), axis=0)


def hot_week_of_the_customers(flows):
    return flows + (flows - 0.3 * flows.mean()).mul(0.2 * between(flows, 30, 37), axis=0)


def holiday(flows):
    sunday = flows[between(flows, 27, 28)].to_numpy()
    flows[between(flows, 30, 32)] = np.vstack([sunday, sunday])
    return flows


def works_holiday(flows):
    return flows - (flows - 0.3 * flows.mean()).mul(0.4 * between(flows, 30, 39), axis=0)


def watering(flows):
    evening = (flows.index.hour >= 18) | (flows.index.hour < 1)
    return flows + np.outer(evening & between(flows, 28, 50), 0.5 * flows.mean())


def night_shift(flows):
    night = (flows.index.hour >= 22) | (flows.index.hour < 6)
    return flows.assign(North=flows.North + 35 * (night & between(flows, 28.5, 42.5)))


def clock_change(flows):
    flows[between(flows, 34)] = flows.shift(-1).ffill()[between(flows, 34)]
    return flows


@pytest.mark.parametrize(
    "demand",
    [hot_week, hot_week_of_the_customers, holiday, works_holiday, watering, night_shift, clock_change],
)
@pytest.mark.parametrize("zones", [("North",), ("North", "Harbour", "Hill")])
def test_a_change_of_demand_is_no_leak(demand, zones):
    (leak,) = events_of(with_leak(demand(inflows(75, zones=zones)), "North", 20, 65))
    assert leak.kind == "burst" and day(65) < leak.reported < day(67)


@pytest.mark.parametrize(
    ("kind", "seed", "demand"),
    [
        *(("resort", 2, demand) for demand in (hot_week, holiday, works_holiday, watering, night_shift)),
        *(("offices", 1, demand) for demand in (hot_week, holiday, works_holiday, night_shift)),
    ],
)
def test_a_change_of_demand_is_no_leak_in_other_towns(kind, seed, demand):
    """A known limit is left out: watering among offices fills their steadiest hours, and is called a leak."""
    (leak,) = events_of(with_leak(demand(inflows(75, town=kind, seed=seed)), "North", 20, 65))
    assert leak.kind == "burst" and day(65) < leak.reported < day(67)


def test_other_zones_tell_a_hot_week_where_a_zone_has_no_daily_shape_to_tell_it_by():
    flows = inflows(50)
    flows["Hill"] = 30 + 0.5 * np.random.default_rng(1).standard_normal(len(flows))
    assert events_of(hot_week(flows)) == ()
    assert kinds(events_of(flows.assign(Hill=hot_week(flows).Hill))) == [("Hill", "burst")]


def test_leaks_that_begin_in_all_zones_at_once_are_leaks(town):
    flows = town(40)
    assert len(events_of(flows + np.outer(between(flows, 30.3), 0.25 * flows.mean()))) == 3


def test_a_draw_that_came_and_went_twice_is_not_reported_again_but_a_leak_of_its_size_is(town):
    flows = town(130)
    for first_day in (30, 50, 70, 90):
        flows = with_leak(flows, "Hill", 12, first_day, first_day + 0.7)
    events = events_of(with_leak(flows, "Hill", 12, 110))
    assert [event.began.round("D") for event in events] == [day(30), day(50), day(110)]


@pytest.mark.parametrize("factor", [0.1, 0.5, 1.5, 3.6])
def test_a_rescaled_meter_is_a_sensor_fault_and_leaks_are_found_after_it(town, factor):
    flows = with_leak(town(90), "Harbour", 15, 75)
    flows.loc[between(flows, 30.5, 50), "Harbour"] *= factor
    fault, leak = events_of(flows)
    assert (fault.kind, fault.first_kind, fault.sensor, fault.flow_m3h) == (
        "sensor_fault",
        "burst" if factor > 3 else "",  # two readings cannot tell it from a gush
        "Harbour",
        None,
    )
    assert float(fault.reason.split()[3]) == pytest.approx(factor, rel=0.06)
    assert abs(fault.began - day(30.5)) <= 3 * HOUR and abs(fault.ended - day(50)) <= 6 * HOUR
    assert (leak.kind, leak.flow_m3h) == ("burst", pytest.approx(15, rel=0.1))


@pytest.mark.parametrize(
    ("value", "words"), [(95.0, "repeats one value"), (0.0, "zero"), (np.nan, "no reading")]
)
def test_a_frozen_or_dead_meter_is_a_sensor_fault_and_a_leak_that_began_meanwhile_is_found(value, words):
    flows = with_leak(inflows(50), "Harbour", 15, 35)
    flows.loc[between(flows, 30, 40), "Harbour"] = value
    fault, leak = events_of(flows)
    assert (fault.kind, fault.sensor, fault.ended) == (
        "sensor_fault",
        "Harbour",
        day(40),
    ) and words in fault.reason
    assert abs(fault.began - day(30)) <= HOUR and fault.reported <= day(31)
    assert (leak.kind, leak.flow_m3h) == ("burst", pytest.approx(15, rel=0.1))


def test_a_gap_in_all_meters_is_the_fault_of_none():
    flows = with_leak(inflows(50), "Hill", 8, 40)
    flows[between(flows, 30, 33)] = np.nan
    assert kinds(events_of(flows)) == [("Hill", "burst")]


def test_a_fall_that_matches_a_rise_is_one_network_change_there_and_back(town):
    flows = with_leak(with_leak(town(), "North", 14, 30.4, 50), "Harbour", -14, 30.4, 50)
    (change,) = events_of(flows)
    assert (change.zone, change.kind, change.first_kind) == ("North", "network_change", "")
    assert "Harbour" in change.reason and abs(change.ended - day(50)) <= 3 * HOUR


def test_a_transfers_other_zone_is_sought_among_the_plainest_falls(monkeypatch):
    monkeypatch.setattr("sicams.core.inflow.causes._PARTNERS", 1)
    flows = with_leak(
        with_leak(with_leak(inflows(), "North", 14, 30.4), "Harbour", -14, 30.4), "Hill", -2, 30.4
    )
    (change,) = events_of(flows[["Hill", "North", "Harbour"]])
    assert (change.zone, change.kind) == ("North", "network_change") and "Harbour" in change.reason


def test_a_repair_in_one_zone_does_not_explain_away_a_burst_in_another(town):
    flows = with_leak(with_leak(town(), "North", 15, 50), "Harbour", 15, 30, 50)
    assert kinds(events_of(flows)) == [("Harbour", "burst"), ("North", "burst")]


def eventful(step):
    """In UTC, across Adelaide's change of the clock on day 61."""
    flows = with_leak(with_leak(inflows(80, step), "North", 25, 25.3, 40), "Harbour", 9, 60)
    flows["Hill"] += 8 * np.clip((flows.index - day(24)).days / 20, 0, 1)
    flows.loc[between(flows, 30, 32), "Harbour"] = 50.0
    flows.loc[between(flows, 50, 58), "North"] *= 2
    return readings_of(flows.mask(np.random.default_rng(2).random(flows.shape) < 0.03), "Australia/Adelaide")


def facts(event):
    numbers = [round(number or 0, 3) for number in (event.flow_m3h, event.lost_m3, event.probability)]
    return event.id, event.zone, event.kind, event.began, event.reported, event.ended, *numbers


@pytest.mark.parametrize("step", ["15min", "2h"])
def test_each_report_appears_when_the_readings_are_cut_there_and_not_before(step):
    readings = eventful(step)
    model = model_of(readings)
    events = detect_in(model, readings).events
    assert {event.kind for event in events} == {"burst", "gradual_leak", "sensor_fault"}
    for event in events:
        row = int(np.searchsorted(readings.instants.astype(int), event.reported.timestamp()))
        last = detect_in(model, readings.rows(slice(row + 1))).events[-1]
        assert (last.id, last.reported, last.kind) == (
            event.id,
            event.reported,
            event.first_kind or event.kind,
        )
        assert len(detect_in(model, readings.rows(slice(row))).events) == event.id - 1


@pytest.mark.parametrize("step", ["15min", "2h"])
def test_runs_from_a_saved_state_give_what_one_long_run_gives(step, tmp_path):
    readings, state = eventful(step), None
    model, rows = model_of(readings), len(readings.instants)
    whole = detect_in(model, readings)
    cuts = np.unique([0, 1, 2, *np.random.default_rng(3).integers(rows, size=60), rows])
    for first, stop in zip(cuts, cuts[1:]):
        found = detect_in(model, readings.rows(slice(first, stop)), state=state)
        save_state(found.state, tmp_path / "state")
        state = load_state(tmp_path / "state", model)
    assert list(map(facts, found.events)) == list(map(facts, whole.events))
    for name in ("inflow", "night_flow", "expected"):
        np.testing.assert_allclose(getattr(found.days, name), getattr(whole.days, name), rtol=1e-5)


def test_a_run_that_follows_on_from_training_finds_a_leak_of_its_first_hours():
    readings = readings_of(with_leak(inflows(25), "North", 25, 21.2))
    (leak,) = detect_in(model_of(readings, 20.99), readings.rows(slice(21 * 24, None))).events
    assert leak.reported < day(22.5) and leak.flow_m3h == pytest.approx(25, rel=0.1)
