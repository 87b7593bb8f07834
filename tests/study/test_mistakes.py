"""Files are taken back, given again, or held aside because they do not fit."""

import os
import random
import shutil
from itertools import count
from pathlib import Path

import pandas as pd
import pytest
from made_up_zones import with_leak
from sicams.core.study.news import read_news
from sicams.core.study.rows import stored_readings
from sicams.core.support.errors import InputError
from studies import assert_same_results, contents, events_of, export, long_run, sicams, take
from test_any_order import untidy_deliveries

PSI, BAR = 1.42233, 0.0980665


def later(table, **by):
    return table.set_axis(table.index + pd.DateOffset(**by))


def listed(study):
    return pd.read_csv(study / "deliveries.csv").assign(name=lambda rows: [Path(f).name for f in rows.file])


@pytest.fixture(scope="module")
def four_weeks(metered, tmp_path_factory):
    return long_run(metered.model, metered.days(0, 28), tmp_path_factory.mktemp("four_weeks"))


@pytest.mark.parametrize("is_named", [True, False])
def test_the_newest_delivery_counts_although_the_study_has_had_it_before(
    metered, study, four_weeks, is_named
):
    days, sent = metered.days(24, 28), study.parent / "sent"
    good = export(days, sent / "good.csv")
    take(study, scada=[good] * is_named)
    take(study, scada=[export(days * 2, sent / "wrong.csv")] * is_named)
    assert events_of(study).zone.tolist() != ["North"]
    if not is_named:
        export(days, good)
    take(study, scada=[good] * is_named)
    assert_same_results(study, four_weeks)
    assert take(study, scada=[good] * is_named)["summary"].startswith("Nothing new.")
    assert take(
        shutil.copytree(study.parent, sent.parent.with_name("copy"), copy_function=shutil.copy) / "study"
    )["summary"].startswith("Nothing new.")


def test_a_forgotten_file_leaves_no_trace_although_it_is_gone_or_stays_in_the_folder(
    metered, study, four_weeks
):
    sent = study.parent / "sent"
    take(study, metered.days(24, 28))
    beyond, before = (
        export(metered.days(26, 40) * 2, sent / "a.csv"),
        export(later(metered.days(0, 9), days=-7), sent / "b.csv"),
    )
    take(study)
    assert {"a.csv", "b.csv"} < {*listed(study).name}
    beyond.unlink()
    sicams("update", study, "--forget", beyond, before)
    os.utime(before)
    assert take(study)["readings_until"] == "2024-03-03T23:00:00"
    assert_same_results(study, four_weeks)
    assert listed(study).name.tolist() == ["export 0.csv", "export 1.csv"]
    take(study, scada=[before])
    assert stored_readings(study).stamp(0) == pd.Timestamp("2024-01-29")


def test_forgetting_takes_the_last_file_of_a_name_and_a_growing_file_is_one(
    metered, study, four_weeks, tmp_path
):
    for table in (metered.days(24, 26), metered.days(24, 28), metered.days(28, 30)):
        take(study, scada=[export(table, tmp_path / "latest.csv")])
    assert listed(study).name.tolist().count("latest.csv") == 2
    said = []
    take(study, forget=["latest.csv"], said=said)
    assert any("still count: 1" in line for line in said)
    assert_same_results(study, four_weeks)


def test_what_cannot_be_taken_back_changes_nothing(study):
    before, only = contents(study), listed(study).file[0]
    for settings, message in (
        ({"forget": ["absent.csv"]}, "has no file absent.csv"),
        ({"forget": [only]}, "no readings"),
        ({"accept": [only]}, "is not held aside"),
    ):
        with pytest.raises(InputError, match=message):
            take(study, **settings)
        assert contents(study) == before


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda day: later(day, months=1), "just a month after"),
        (lambda day: later(day, days=30), "just a month after"),
        (lambda day: later(day, months=8), "days from the study's"),
        (lambda day: later(day, years=-10), "days from the study's"),
        (lambda day: later(day, years=70), "in the future"),
        (lambda day: later(day[:1], days=9), "A few readings"),
        (lambda day: day / 3.6, "like L/s"),
        (lambda day: day * 24, "like m3/d"),
    ],
)
def test_a_file_that_does_not_fit_is_held_aside_and_named_once(metered, study, tmp_path, spoil, cause):
    before, odd = (
        (study / "series.csv").read_bytes(),
        export(spoil(metered.days(24, 25)), tmp_path / "odd.csv"),
    )
    told = take(study, scada=[odd])
    (held,) = told["held_aside"]
    assert cause in held["text"] and f'--accept "{odd}"' in held["text"]
    assert (
        told["summary"].startswith("Files held aside: 1.") and told["readings_until"] == "2024-02-28T23:00:00"
    )
    assert (study / "series.csv").read_bytes() == before
    take(study, scada=[odd])
    assert [item["change"] for item in read_news(study)] == ["held_aside"]
    assert listed(study).status.tolist() == ["taken", "held"]


@pytest.mark.parametrize(("factor", "unit"), [(PSI, "psi"), (BAR, "bar")])
def test_pressures_in_another_unit_wait_until_it_is_stated(piped, tmp_path, factor, unit):
    study, day = tmp_path / "study", piped.days(8, 9).copy()
    take(study, piped.days(7, 8), model_path=piped.model)
    loggers = [name for name in day if name[0] in "ab" and name[1].isdigit()]
    day[loggers] *= factor
    (held,) = take(study, scada=[export(day, tmp_path / "day.csv")])["held_aside"]
    assert f"like {unit}" in held["text"] and events_of(study).empty
    stated = day.rename(columns={name: f"{name} ({unit})" for name in loggers})
    (leak,) = take(study, scada=[export(stated, tmp_path / "day.csv")])["new"]
    assert leak["flow_m3h"] == pytest.approx(18, rel=0.2) and set(listed(study).status) == {"taken"}


def test_only_the_rows_and_days_that_do_not_fit_are_held(metered, study, four_weeks):
    days = metered.days(24, 28)
    told = take(study, pd.concat([days, metered.days(28, 29) / 3.6, later(days[:1], months=8)]))
    assert told["held_aside"][0]["text"].startswith("A part of")
    assert_same_results(study, four_weeks)


def test_a_gap_of_weeks_and_a_great_burst_go_in(metered, study):
    assert not take(study, metered.days(44))["held_aside"]
    burst = later(metered.days(0, 2), days=84)
    usual = burst.mean()
    for zone in burst:  # each takes 3.6 times its usual water, as if L/s had been converted twice
        burst = with_leak(burst, zone, 2.6 * usual[zone], 0)
    told = take(study, burst)
    assert not told["held_aside"] and told["readings_until"].startswith("2024-04-30")


def test_a_real_gap_of_a_month_goes_in_when_it_is_accepted(metered, study, tmp_path):
    paths = [export(later(metered.days(n, n + 2), days=53), tmp_path / f"{n}.csv") for n in (0, 2)]
    assert all(take(study, scada=[path])["held_aside"] for path in paths)
    sicams("update", study, "--accept", *paths)
    whole = pd.concat([metered.days(0, 24), later(metered.days(0, 4), days=53)])
    assert_same_results(study, long_run(metered.model, whole, tmp_path / "long"))


@pytest.mark.parametrize("ahead_days", [4, 20, 45])
def test_an_export_dated_ahead_is_held_aside_once_the_next_goes_on_from_before_it(
    metered, study, tmp_path, ahead_days
):
    take(study, metered.days(24, 28))
    assert not take(study, later(metered.days(28, 29), days=ahead_days))["held_aside"]
    told = take(study, metered.days(28, 29))
    (held,) = told["held_aside"]
    assert not told["warning"]
    assert held["text"].startswith("export 2.csv is held aside. Later deliveries go on from before")
    assert_same_results(study, long_run(metered.model, metered.days(0, 29), tmp_path / "long"))
    assert not take(study)["held_aside"] and listed(study).status.tolist().count("held") == 1


@pytest.mark.parametrize("witness", ["the next day", "the gap", "the analyst", "forgetting"])
def test_a_real_gap_that_is_filled_in_part_loses_nothing(metered, study, tmp_path, witness):
    parts = [metered.days(0, 24), metered.days(40, 41), metered.days(24, 26)]
    beyond, filling = (export(part, tmp_path / f"{n}.csv") for n, part in enumerate(parts[1:]))
    take(study, scada=[beyond])
    assert take(study, scada=[filling])["held_aside"]
    if witness == "the analyst":
        take(study, accept=[beyond])
    elif witness == "forgetting":
        take(study, forget=[filling])
        parts.pop()
    else:
        parts.append(metered.days(41, 42) if witness == "the next day" else metered.days(26, 40))
        take(study, parts[-1])
    assert set(listed(study).status) == {"taken"}
    assert_same_results(study, long_run(metered.model, pd.concat(parts).sort_index(), tmp_path / "long"))


def test_the_order_of_files_within_one_update_says_nothing_of_their_dates(metered, study):
    assert not take(study, metered.days(40, 41), metered.days(24, 26))["held_aside"]


def test_an_old_export_under_new_dates_is_held_aside(metered, study):
    (held,) = take(study, later(metered.days(22, 24), days=17))["held_aside"]
    assert "from 2024-03-15 repeat those from 2024-02-27" in held["text"]


@pytest.mark.parametrize(
    ("written", "is_held"),
    [("2024-03-01", True), ("2024-03-17", True), ("2024-03-21", False), ("1980", False)],
)
def test_a_file_holds_no_readings_from_after_it_was_written(metered, study, tmp_path, written, is_held):
    path = export(metered.days(40, 45), tmp_path / "late.csv")  # 16 to 20 March
    os.utime(path, (pd.Timestamp(written).timestamp(),) * 2)
    held = take(study, scada=[path])["held_aside"]
    assert len(held) == is_held and all("in the future" in file["text"] for file in held)


def test_warnings_reach_the_summary_and_once_the_news(metered, study):
    for day in (24, 25):
        export(metered.days(day, day + 1).add_prefix("Far"), study.parent / "sent" / "far.csv")
        told = take(study)
        assert "Warnings: 1." in told["summary"] and "far.csv" in told["warning"][0]["text"]
    assert [item["change"] for item in read_news(study)] == ["warning"]


def killed(study, rng, monkeypatch, **settings):
    """Leaves the folder as a kill before one of the update's renames would."""
    copy, renames, fatal = study.with_name("killed"), count(), rng.randrange(25)

    def copy_first(path, target, replace=Path.replace):
        if next(renames) == fatal:
            shutil.copytree(study, copy)
        return replace(path, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", copy_first)
        take(study, **settings)
    if copy.exists():
        shutil.rmtree(study)
        copy.rename(study)


WRONG = (
    lambda table: table * 1.7,
    lambda table: table / 3.6,
    lambda table: later(table, days=9),
    lambda table: later(table, days=-30),
    lambda table: pd.concat([table + 5, later(table[:1], months=8)]),
)


@pytest.mark.parametrize(
    ("name", "seed"),
    [*(("metered", seed) for seed in range(int(os.environ.get("SICAMS_SEEDS", 3)))), ("piped", 0)],
)
def test_any_order_of_deliveries_repeats_mistakes_and_kills_ends_as_one_clean_run(
    request, tmp_path, monkeypatch, name, seed
):
    town, study, rng = request.getfixturevalue(name), tmp_path / "study", random.Random(seed)
    table = town.table if name == "metered" else town.days(6, 11)
    first, *rest = untidy_deliveries(table, len(table) // 2, seed, pieces=3)
    take(study, first, model_path=town.model)
    steps = [{"scada": [export(part, tmp_path / "in" / f"{n}.csv")]} for n, part in enumerate(rest)]
    steps.insert(rng.randrange(len(steps)), rng.choice(steps))
    for n, spoil in enumerate(rng.sample(WRONG, 3) if name == "metered" else WRONG[2:3]):
        wrong, at = (
            export(spoil(rng.choice(rest)), tmp_path / "in" / f"wrong {n}.csv"),
            rng.randrange(len(steps)),
        )
        steps.insert(rng.randint(at, len(steps)), {"forget": [wrong]})
        steps.insert(at, {"scada": [wrong]})
    for step in steps:
        if rng.random() < 0.4:
            killed(study, rng, monkeypatch, **step)
            if "forget" in step:
                take(study)
                if step["forget"][0].name not in {*listed(study).name}:
                    continue
        take(study, **step)
    assert_same_results(study, long_run(town.model, table, tmp_path / "long"))
    assert not list(study.rglob(".sicams-partial-*"))
