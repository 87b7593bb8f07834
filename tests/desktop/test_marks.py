"""A mark follows its event into the next run, and never jumps to another."""

import json
from dataclasses import replace

import pytest
from qgis.core import QgsProject
from sicams.core.durations import DAY_S
from sicams.core.errors import InputError
from sicams.plugin.marks import mark_for, match_marks, read_marks, set_mark
from sicams.plugin.run_data import ListedEvent


def event(number, began_day, pipes, kind="burst", until_day=100, sensor="s1"):
    began_s, link = began_day * DAY_S, pipes[0] if pipes else ""
    times = (began_s, began_s + 3600, until_day * DAY_S)
    return ListedEvent(number, "A", kind, *times, True, sensor, link, link, 5, 50, 200, "", tuple(pipes), ())


MARKED = event(3, 40, ["p1", "p2"])


@pytest.mark.parametrize(
    "again",
    [
        replace(MARKED, id=7),
        event(7, 40.5, ["p9", "p2"], sensor="s2"),
        replace(event(7, 40.5, ["p8"]), nearby_pipes=frozenset({"p1"})),
        event(7, 25, ["p1"], kind="gradual_leak"),
        replace(MARKED, id=7, kind="sensor_fault", link="", search_pipes=()),
    ],
    ids=["renumbered", "moved a pipe", "moved a street", "now gradual", "same report, new kind"],
)
def test_follows_its_event(again):
    mark = mark_for(MARKED, "sent_out", "")
    assert match_marks([mark], [event(3, 40, ["p50"]), again]) == {7: mark}


@pytest.mark.parametrize(
    "other",
    [
        event(3, 40, ["p50"]),
        event(3, 60, ["p1"]),
        event(3, 10, ["p1"], kind="gradual_leak", until_day=30),
        event(3, 40.1, [], kind="sensor_fault"),
    ],
    ids=["elsewhere", "a later burst on the same pipe", "ended before", "a fault of the same sensor"],
)
def test_does_not_jump(other):
    assert match_marks([mark_for(MARKED, "false", "")], [other]) == {}


def test_a_shared_pipe_counts_for_more_than_a_closer_start():
    mark, near = (
        mark_for(MARKED, "false", ""),
        replace(event(1, 40.1, ["p8"]), nearby_pipes=frozenset({"p1"})),
    )
    assert match_marks([mark], [near, event(2, 42, ["p2"])]) == {2: mark}


def test_neighbours_keep_their_own_marks():
    first, second = event(1, 40, ["p1", "p2"]), event(2, 41, ["p2", "p3"])
    marks = [mark_for(first, "repaired", ""), mark_for(second, "false", "")]
    shifted = [event(5, 41.1, ["p3", "p2"]), event(6, 40.1, ["p2", "p1"])]
    assert match_marks(marks, shifted) == {6: marks[0], 5: marks[1]}


def test_marks_are_saved_with_the_project_and_outlast_a_run_that_lacks_their_event(qgis_app, tmp_path):
    project, other, note = QgsProject(), event(1, 5, ["p70"]), 'Straße <b>7</b> & "co"'
    set_mark(project, [MARKED], MARKED, "sent_out", "")
    set_mark(project, [MARKED], MARKED, "confirmed", note)
    set_mark(project, [other], other, "false", "")
    set_mark(project, [other], other, "", "")
    assert project.isDirty()
    project.write(str(tmp_path / "town.qgz"))
    reopened = QgsProject()
    reopened.read(str(tmp_path / "town.qgz"))
    assert [(mark.status, mark.note) for mark in read_marks(reopened)] == [("confirmed", note)]


@pytest.mark.parametrize(("stored", "message"), [(json.dumps({"version": 2}), "newer"), ("{", "damaged")])
def test_marks_that_cannot_be_read_are_not_overwritten(qgis_app, stored, message):
    project = QgsProject()
    project.writeEntry("sicams", "marks", stored)
    with pytest.raises(InputError, match=message):
        set_mark(project, [MARKED], MARKED, "false", "")
    assert project.readEntry("sicams", "marks")[0] == stored
