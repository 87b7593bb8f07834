"""An event's probability, the threshold on it, the watch list, and the smallest leak that is reported."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from sicams.core.baseline.model_file import save_model
from sicams.core.cli import main
from sicams.core.jobs.coverage import map_coverage
from sicams.core.jobs.detect import detect_in
from sicams.core.results.write import write_results
from sicams.core.simulation.coverage import CoverageSettings
from sicams.core.simulation.scenario import Planted
from sicams.core.tracking.reporting.odds import sureness_of
from tracked_town import day, readings_with, trained

BURST = Planted("burst", "MillLane-16", day(9.4), 6.0)


@cache
def readings():
    return readings_with(BURST, days=12)[0]


def until(time):
    return readings().rows(slice(0, int(np.searchsorted(readings().local, time.to_datetime64(), "right"))))


def test_the_rivals_share_what_the_event_leaves():
    sure = sureness_of({"chance": np.log(1 / 8), "passing": np.log(1 / 8 * 3), "weather": -np.inf})
    assert (sure.probability, sure.runner_up) == (pytest.approx(2 / 3), "passing")
    assert sure.runner_up_probability == pytest.approx(1 / 4)


def test_a_higher_threshold_reports_later_and_surer():
    events = [detect_in(trained(), readings(), min_probability=least).events for least in (0.5, 0.8, 0.99)]
    (eager,), (usual,), (wary,) = events
    assert BURST.start < eager.reported < usual.reported < wary.reported
    assert 0.5 <= eager.first_probability < 0.8 <= usual.first_probability < 0.99 <= wary.first_probability
    assert usual.probability > 0.99 and " Or " in usual.reason


def test_the_threshold_changes_no_estimate():
    """One of the two thresholds reports the draw and the other does not."""
    draw = Planted("burst", "ElmCres-03", day(8.4), 9.0, end=day(8.7))
    planted = readings_with(draw, BURST, days=12)[0]
    eager, wary = (detect_in(trained(), planted, min_probability=least) for least in (0.3, 0.999))
    assert len(eager.events) > len(wary.events)
    for districts in zip(*(found.state["tracking"]["districts"] for found in (eager, wary))):
        for district in districts:
            district["tracks"] = [{**track, "case": None} for track in district["tracks"]]
        np.testing.assert_equal(*({**district, "cases": None} for district in districts))


def test_a_suspicion_is_on_the_watch_list_until_it_is_reported(tmp_path):
    (event,) = detect_in(trained(), readings()).events
    early = until(event.reported - pd.Timedelta(minutes=15))
    before, then = detect_in(trained(), early), detect_in(trained(), until(event.reported))
    (suspicion,) = before.watchlist
    assert not before.events and 0.2 <= suspicion.probability < 0.8
    assert "Or a passing draw" in suspicion.reason and BURST.element in dict(suspicion.search_pipes)
    assert not then.watchlist and then.events[0].first_probability == event.first_probability

    write_results(trained(), early, before, tmp_path)
    listed, events = (pd.read_csv(tmp_path / name) for name in ("watchlist.csv", "events.csv"))
    assert list(listed.columns) == list(events.columns) and events.empty
    assert listed.probability.tolist() == pytest.approx([suspicion.probability], abs=1e-3)


def test_a_burst_that_stops_by_itself_becomes_a_withdrawal_with_its_volume():
    draw = Planted("burst", "MillLane-16", day(9.25), 12.0, end=day(9.75))
    planted, truth = readings_with(draw, days=12)
    (event,) = detect_in(trained(), planted).events
    assert (event.first_kind, event.kind) == ("burst", "withdrawal") and event.ended is not None
    assert event.lost_m3 == pytest.approx(truth.lost_m3[0], rel=0.25)


@pytest.mark.parametrize("value", ["0", "1", "80", "nan"])
def test_a_threshold_that_is_no_probability_is_refused(capsys, value):
    assert main(["detect", "--model", "m", "--scada", "s", "--output", "o", "--min-probability", value])
    assert "must be above 0 and below 1" in capsys.readouterr().err


def test_the_coverage_map_says_what_tracking_reports(tmp_path):
    save_model(trained(), tmp_path / "town.sicams")
    columns = map_coverage(tmp_path / "town.sicams", None, CoverageSettings(sites=0))["coverage"].columns
    smallest_m3h = dict(zip(columns["id"], columns["smallest_m3h"]))["MeadowCres-09"]

    def reports(factor):
        burst = Planted("burst", "MeadowCres-09", day(9.25), factor * smallest_m3h)
        return len(detect_in(trained(), readings_with(burst, days=12)[0]).events)

    assert (reports(1 / 3), reports(1)) == (0, 1)
