"""A study takes new sensors, moved loggers and a reissued network, and its open leaks go on."""

import re

import numpy as np
import pandas as pd
import pytest
from made_up_zones import inflows
from networks import TWO_ZONES, TWO_ZONES_SENSORS, network_from
from sicams.core.baseline.model_file import load_model
from sicams.core.network.renaming import renaming
from sicams.core.network.sensors import read_sensors
from sicams.core.network.stays import Moment
from sicams.core.study.rows import stored_readings
from sicams.core.study.stays import with_table
from sicams.core.support.errors import InputError
from studies import assert_same_results, contents, events_of, export, sicams, take, work_log

WITHOUT_A3 = TWO_ZONES_SENSORS.replace("a3,a3,pressure,m\n", "")
LOST_M3 = 18 * 4 * 24


def written(path, text):
    path.write_text(text)
    return path


def stays_of(study, tag):
    sensors = load_model(study / "model.sicams").sensors
    return [(one.element, one.start, one.end) for one in sensors if tag in (one.tag, one.name)]


def assert_one_leak(study, before):
    (leak,) = events_of(study).itertuples()
    assert (leak.id, leak.kind, leak.reported) == (before.id[0], "burst", before.reported[0])
    assert leak.ended.startswith("2024-01-13")
    assert leak.flow_m3h == pytest.approx(18, rel=0.25) and leak.lost_m3 == pytest.approx(LOST_M3, rel=0.1)
    return leak


@pytest.fixture(scope="module")
def without_a3(piped, tmp_path_factory):
    work = tmp_path_factory.mktemp("without_a3")
    given = (
        "--network",
        piped.model.with_name("network.inp"),
        "--sensors",
        written(work / "s.csv", WITHOUT_A3),
    )
    sicams(
        "train", *given, "--scada", export(piped.days(0, 7), work / "week.csv"), "--output", work / "m.sicams"
    )
    return work / "m.sicams"


def carried(table, *moves):
    """The readings of a logger called a2 that stands at each of these nodes from their times on."""
    moved = table.drop(columns="a3")
    for time, node in moves:
        moved.loc[time:, "a2"] = table.loc[time:, node]
    return moved


def test_a_logger_is_moved_by_a_table_and_back_by_a_late_entry_while_a_leak_runs(piped, without_a3, tmp_path):
    study, table = tmp_path / "study", carried(piped.table, ("2024-01-11", "a3"), ("2024-01-14 10:00", "a2"))
    take(study, table[:"2024-01-10"], model_path=without_a3)
    before, sensors = events_of(study), written(tmp_path / "s.csv", WITHOUT_A3.replace("a2,a2,", "a2,a3,"))
    told = take(study, table["2024-01-11":"2024-01-12"], sensors=sensors)
    assert not (told["new"] or told["ended"] or told["silent"]) and (study / "audit.csv").is_file()
    assert take(study, sensors=sensors)["summary"].startswith("Nothing new.")
    take(study, table["2024-01-13":])
    take(study, log=work_log(tmp_path / "log.csv", "2024-01-14 10:30,sensor_moved,a2,a2,"))
    assert_one_leak(study, before)
    assert stays_of(study, "a2") == [
        ("a2", "", "2024-01-10T23:30:01"),
        ("a3", "2024-01-10T23:30:01", "2024-01-14T08:30:00"),
        ("a2", "2024-01-14T12:30:00", ""),
    ]


def test_a_table_with_dates_serves_a_plain_run_too(piped, tmp_path):
    table = carried(piped.table, ("2024-01-08 11:00", "a3"))
    rows = WITHOUT_A3.replace("unit\n", "unit,from,to\n").replace(
        "a2,a2,pressure,m", "a2,a2,pressure,m,,2024-01-08\na2,a3,pressure,m,2024-01-08,"
    )
    scada, model = export(table, tmp_path / "all.csv"), tmp_path / "m.sicams"
    given = (
        "--network",
        piped.model.with_name("network.inp"),
        "--sensors",
        written(tmp_path / "s.csv", rows),
    )
    sicams("train", *given, "--scada", scada, "--end", "2024-01-07", "--output", model)
    sicams("detect", "--model", model, "--scada", scada, "--output", tmp_path / "run", "--report")
    assert_one_leak(tmp_path / "run", events_of(tmp_path / "run"))


def reissued(path):
    """Two pipes swap their ids, and the valley's nodes get new ones."""
    swapped = re.sub(r"\bpa([13])\b", lambda found: f"pa{4 - int(found[1])}", TWO_ZONES)
    return written(path, re.sub(r"\ba(\d)\b", r"N\1", swapped))


def test_events_findings_and_forgetting_reach_through_a_renaming(piped, tmp_path):
    study, log = (
        tmp_path / "study",
        work_log(
            tmp_path / "log.csv", "2024-01-10 09:00,leak_found,pa3,,", "2024-01-03 09:00,leak_found,pa1,,"
        ),
    )
    assert take(study, piped.days(0, 11), model_path=piped.model, log=log)["missed"]
    before, series = events_of(study), pd.read_csv(study / "series.csv")
    wrong = export(piped.days(7, 8) + 1, tmp_path / "wrong.csv")
    take(study, scada=[wrong])
    assert not take(study, piped.days(11), network_path=reissued(tmp_path / "new.inp"))["missed"]
    take(study, forget=[wrong], log=work_log(tmp_path / "log.csv", "2024-01-13 09:00,repair,a3,,"))
    leak = assert_one_leak(study, before)
    assert (leak.link, leak.repaired) == ("pa1", "2024-01-13T09:00:00")
    assert pd.read_csv(study / "fieldwork.csv")[["element", "outcome"]].values.tolist() == [
        ["pa1", "matched"],
        ["pa3", "missed"],
        ["N3", "matched"],
    ]
    now = pd.read_csv(study / "series.csv")
    pd.testing.assert_frame_equal(now[now.time < "2024-01-12"].reset_index(drop=True), series)


def test_a_pipe_is_known_by_its_place_and_a_redrawn_one_by_its_id(two_zones, tmp_path):
    names = renaming(two_zones, network_from(reissued(tmp_path / "n.inp").read_text(), tmp_path))
    assert (names.links["pa1"], names.links["pa3"], names.links["pa2"], names.nodes["a2"]) == (
        "pa3",
        "pa1",
        "pa2",
        "N2",
    )
    shifted = type(two_zones)(
        **{**{f: getattr(two_zones, f) for f in two_zones.__dataclass_fields__}, "xy": two_zones.xy + 5e4}
    )
    assert renaming(two_zones, shifted).links == {link: link for link in two_zones.link_ids}


def test_a_new_meter_waits_for_its_weeks_while_the_others_keep_watch(metered, study, tmp_path):
    table, said = inflows(60).add_suffix(" (m3/h)").round(3), []
    table.loc["2024-03-01 12:00":, "North (m3/h)"] += 25
    table["East (m3/h)"] = inflows(60, seed=5, zones=("Hill",)).Hill.round(3)["2024-02-29":]
    table.loc["2024-03-31 12:00":, "East (m3/h)"] += 10
    sensors = written(tmp_path / "s.csv", "sensor,unit\nNorth,m3/h\nHarbour,m3/h\nHill,m3/h\nEast,m3/h\n")
    take(study, table["2024-02-29":"2024-03-10"], sensors=sensors, said=said)
    assert any("once they have read for 28 days: East" in line for line in said)
    take(study, table["2024-03-11":])
    events = events_of(study)
    assert events[["id", "zone"]].values.tolist() == [[1, "North"], [2, "East"]]
    assert events.lost_m3[0] == pytest.approx(25 * 24 * 34.5, rel=0.1)
    assert np.isfinite(stored_readings(study).values[:, -1]).sum() == 36 * 24


def test_forgetting_reaches_back_into_an_earlier_model_s_time(metered, study, tmp_path):
    sensors, other = (
        written(tmp_path / "s.csv", "sensor,unit\nNorth,m3/h\nHill,m3/h\n"),
        tmp_path / "other" / "study",
    )
    take(other, metered.days(0, 24), model_path=metered.model)
    for folder in (study, other):
        take(folder, metered.days(24, 34))
        if folder is study:
            take(study, scada=[export(metered.days(22, 28) * 1.5, tmp_path / "wrong.csv")])
        take(folder, metered.days(34), sensors=sensors)
    take(study, forget=[tmp_path / "wrong.csv"])
    assert_same_results(study, other)


def test_a_table_changes_only_what_differs(two_zones, tmp_path):
    def table(*rows):
        return read_sensors(
            written(tmp_path / "s.csv", "\n".join(["sensor,element,from,to", *rows])), two_zones
        )

    old, day = table("P,a1,,", "Q,a2,,", "R,a3,,"), Moment("2024-03-01T00:00:00", "2024-03-02T00:00:00")
    new = with_table(old, table("P,a1,,", "Q,a2,,2024-02-10", "Q,a3,2024-02-12,", "S,a2,,"), day)
    assert [(one.name, one.element, one.start[5:10], one.end[5:10]) for one in new] == [
        ("P", "a1", "", ""),
        ("Q@a2", "a2", "", "02-10"),
        ("Q", "a3", "02-13", ""),
        ("R", "a3", "", "03-01"),
        ("S", "a2", "03-02", ""),
    ]
    for rows, message in (
        (("P,a1,,2024-02-10", "P,a2,2024-02-01,"), "twice for the same time"),
        (("P,a1,2024-02-10,2024-02-01",), "before its 'from'"),
        (("F,pa1,,2024-02-10", "F,pa2,2024-02-11,"), "Only a pressure logger can move"),
    ):
        with pytest.raises(InputError, match=f"s.csv.*{message}"):
            table(*rows)


def test_changes_that_cannot_be_made_change_nothing(metered, study, tmp_path):
    before, sensors = contents(study), written(tmp_path / "s.csv", "sensor,unit\nEast,m3/h\n")
    for settings, message in (
        ({"sensors": sensors}, "No zone could be watched"),
        ({"sensors": sensors, "since": "soon"}, "is not a time"),
        ({"sensors": sensors, "model_path": metered.model}, "Give either"),
        ({"since": "2024-03-01"}, "Give one of them too"),
        ({"network_path": written(tmp_path / "n.inp", TWO_ZONES)}, "no place for the sensor"),
        ({"log": work_log(tmp_path / "log.csv", "2024-02-27,sensor_moved,North,,")}, "no pressure logger"),
    ):
        with pytest.raises(InputError, match=message):
            take(study, **settings)
        assert contents(study) == before
