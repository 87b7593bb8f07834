"""What crews find and the analyst marks: in the events, in fieldwork.csv and in the score."""

import pandas as pd
import pytest
from sicams.core.results.geopackage import read_attributes
from sicams.core.results.schemas import EVENTS
from sicams.core.study import notes
from sicams.core.study.news import read_news
from studies import events_of, sicams, take, work_log


def test_each_entry_has_an_outcome_and_the_score_follows(piped, tmp_path):
    study, log, said = tmp_path / "study", tmp_path / "log.csv", []
    log.write_text(
        "time,action,element,flow (L/s),cause,work order\n"
        "2024-01-10 09:00,leak_found,pa3,5.5,corrosion,=WO-7\n"
        "2024-01-13 09:00,repair,pa3,,,\n"
        "2024-01-08 09:00,leak_found,pa1,0.01,,\n"
        "2024-01-03 09:00,leak_found,pa2,10,,\n"
        "2024-01-05 09:00,nothing_found,pa2,,,\n"
        "2023-01-05 09:00,repair,pa2,,,\n"
        "2024-02-05 09:00,repair,pa1,,,\n"
    )
    told = take(study, piped.table, model_path=piped.model, log=log, said=said)
    (leak,) = events_of(study).itertuples()
    assert (leak.link, leak.cause, leak.work_order) == ("pa3", "corrosion", "'=WO-7")
    assert (leak.flow_m3h, leak.lost_m3) == pytest.approx((19.8, 19.8 * 4 * 24), rel=0.05)
    work = pd.read_csv(study / "fieldwork.csv", keep_default_na=False)
    assert work.outcome.tolist() == ["matched"] * 2 + ["missed"] * 2 + [
        "no_event",
        "before_the_readings",
        "waiting",
    ]
    assert work.could_be_seen[2:4].tolist() == ["no", "yes"] and len(told["missed"]) == 2
    assert sum("no event's list" in line or "before the study's" in line for line in said) == 2
    waited = (pd.Timestamp("2024-01-13 09:00") - pd.Timestamp(leak.reported)) / pd.Timedelta(days=1)
    assert told["score"] | {"metres_off": 0} == {
        **{"found": 1, "missed": 2, "false": 0, "metres_off": 0},
        "days_to_repair": pytest.approx(waited, abs=0.06),
    }
    assert (told["score"]["metres_off"] == 0) == (leak.first_link == "pa3")
    assert take(study, log=log)["summary"].startswith("Nothing new.")
    assert [item["change"] for item in read_news(study)].count("missed") == 2
    assert notes.read_log(study)[0].work_order == "=WO-7"


def test_an_entry_for_an_unknown_place_or_with_no_flow_is_warned_of(metered, study):
    work_log(study / "work_log.csv", "2024-02-27,repair,Nowhere,,", "2024-02-27,leak_found,Hill,a lot,")
    texts = " ".join(one["text"] for one in take(study)["warning"])
    assert "no 'Nowhere'" in texts and "no flow in 'a lot'" in texts
    assert pd.read_csv(study / "fieldwork.csv").outcome.tolist() == ["passed_over", "missed"]
    work_log(study / "work_log.csv", "2024-02-26,leak_found,Hill,0.1,", "2024-02-26,leak_found,North,40,")
    assert [one["could_be_seen"] for one in take(study)["missed"]] == ["no", "yes"]


def test_false_is_false_in_every_result_until_the_mark_is_taken_back(metered, study, tmp_path):
    take(study, metered.days(24, 30), report=True)
    before = events_of(study)
    notes.add_note(study, 1, "false", "The brewery")
    told = take(study)
    (event,) = events_of(study).itertuples()
    assert (event.kind, event.first_kind, event.ended) == ("false_report", "burst", event.reported)
    assert pd.isna(event.lost_m3) and told["score"]["false"] == 1 and told["summary"].endswith(": 0.")
    assert list(read_attributes(study / "results.gpkg", EVENTS).columns["kind"]) == ["false_report"]
    assert not pd.read_csv(study / "series.csv").open_leaks.any()
    assert "False report" in (study / "report.html").read_text(encoding="utf-8")
    sicams("report", study, "--output", tmp_path / "report")
    total = pd.read_csv(tmp_path / "report" / "total.csv").iloc[0]
    assert (total.leaks_open, total.leaks_false, total.event_losses_m3) == (0, 1, 0)
    notes.add_note(study, 1, "", "")
    assert not take(study)["new"]
    pd.testing.assert_frame_equal(events_of(study), before)


def test_a_find_at_an_event_that_is_marked_false_is_warned_of(metered, study, tmp_path):
    take(study, metered.days(24, 30))
    notes.add_note(study, 1, "false", "The brewery")
    told = take(study, log=work_log(tmp_path / "log.csv", "2024-03-04 10:00,leak_found,North,,"))
    assert "its event 1 is marked false" in told["warning"][0]["text"] and told["score"]["found"] == 0


def test_a_flushing_programme_of_days_is_one_entry(metered, study, tmp_path):
    days, log = metered.days(0, 24).copy(), tmp_path / "log.csv"
    days.loc["2024-02-26 09:00":"2024-02-27 20:00", "Hill (m3/h)"] += 20
    assert take(study, days)["new"]
    log.write_text(
        "time,end,action,element\n2024-02-25,2024-02-27,planned_draw,Hill\n2024-02-20,2024-02-22,nothing_found,Hill\n"
    )
    assert take(study, log=log)["withdrawn"] and events_of(study).empty
    assert notes.read_log(study)[1].end == pd.Timestamp("2024-02-22")


def test_a_study_keeps_its_threshold(metered, study):
    sicams("update", study, "--min-probability", 0.99999)
    assert not take(study, metered.days(24, 26))["new"]
    assert pd.read_csv(study / "watchlist.csv").zone.tolist() == ["North"]
    assert [one["zone"] for one in take(study, min_probability=0.5)["new"]] == ["North"]
