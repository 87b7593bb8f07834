"""Whole outputs, stored files, and users' text."""

import errno
import io
import os
import random
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sicams.core.support import archive, databases, files
from sicams.core.support.archive import read_archive, write_archive
from sicams.core.support.errors import Cancelled, FileInUse, InputError
from sicams.core.support.files import whole_file, whole_files
from sicams.core.support.spreadsheets import from_spreadsheet_safe, spreadsheet_safe

TREE = {"name": "Straße", "parts": [{"mean": np.arange(6.0).reshape(2, 3)}, None], "limit": float("inf")}


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir() if path.is_file()}


@pytest.mark.parametrize(
    ("fault", "seen"), [(Cancelled(), Cancelled), (OSError(errno.ENOSPC, "No space left"), InputError)]
)
def test_a_cancel_or_a_full_disk_leaves_things_as_they_were(tmp_path, fault, seen):
    (tmp_path / "a").write_text("old")
    for folder in (tmp_path, tmp_path / "new" / "results"):
        with pytest.raises(seen), whole_files(folder) as stage:
            (stage / "a").write_text("new")
            raise fault
        assert contents(tmp_path) == {"a": "old"}


def write(folder, names, text):
    with whole_files(folder) as stage:
        for name in names:
            (stage / name).write_text(text)


@pytest.fixture
def hold_open(monkeypatch):
    """Opens a file as Excel does. Only Windows then refuses to replace it, so elsewhere that is imitated."""
    held, replace = {}, Path.replace

    def replace_unless_open(path, target):
        if target in held and not held[target].closed:
            raise PermissionError(errno.EACCES, "in use")
        return replace(path, target)

    monkeypatch.setattr(files, "_PAUSES_S", (0,))
    if os.name != "nt":
        monkeypatch.setattr(Path, "replace", replace_unless_open)
    return lambda path: held.setdefault(path, path.open())


def test_results_that_are_open_elsewhere_are_named_and_the_work_is_kept(tmp_path, hold_open):
    write(tmp_path, "acd", "old")
    with hold_open(tmp_path / "c"), hold_open(tmp_path / "d"):
        for text in ("first", "second"):
            with pytest.raises(FileInUse, match="Close c, d in") as refusal:
                write(tmp_path, "abcd", text)
            (kept,) = (path for path in tmp_path.iterdir() if path.is_dir())
            assert str(kept) in str(refusal.value)
            assert contents(kept) == dict.fromkeys("abcd", text)
            assert contents(tmp_path) == dict.fromkeys("acd", "old")
    write(tmp_path, "abcd", "third")
    assert contents(tmp_path) == dict.fromkeys("abcd", "third") and not kept.exists()


def test_a_runs_files_for_another_folder_are_kept_too(tmp_path, hold_open):
    write(tmp_path, "a", "old")
    refused = pytest.raises(FileInUse, match="Close a in .* The files for .*other are kept")
    with hold_open(tmp_path / "a"), refused, whole_files(tmp_path / "other") as stage:
        (stage / "b").write_text("new")
        write(tmp_path, "a", "new")
    assert [contents(kept) for kept in (tmp_path / "other").iterdir()] == [{"b": "new"}]


def test_a_file_that_a_scanner_holds_for_a_moment_is_replaced(tmp_path, hold_open, monkeypatch):
    write(tmp_path, "ab", "old")
    scanner = hold_open(tmp_path / "b")
    monkeypatch.setattr(files.time, "sleep", lambda _: scanner.close())
    write(tmp_path, "ab", "new")
    assert scanner.closed and contents(tmp_path) == {"a": "new", "b": "new"}


def write_database(folder, text):
    with whole_files(folder) as stage, closing(sqlite3.connect(stage / "a.gpkg")) as database:
        database.execute("CREATE TABLE notes AS SELECT ?", (text,))
        (stage / "b").write_text(text)


def note_in(path):
    with databases.read_only(path) as database:
        return databases.select(database, "notes").fetchall()[0][0]


@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_a_database_that_is_open_elsewhere_is_replaced_unless_it_is_being_written(
    tmp_path, journal, monkeypatch
):
    monkeypatch.setattr(files, "_PAUSES_S", ())
    write_database(tmp_path, "old")
    with closing(sqlite3.connect(tmp_path / "a.gpkg", isolation_level=None)) as other:
        other.executescript(f"PRAGMA journal_mode = {journal}; BEGIN; INSERT INTO notes VALUES ('edit');")
        with pytest.raises(FileInUse, match="Close a.gpkg in"):
            write_database(tmp_path, "new")
        other.execute("COMMIT")
        assert note_in(tmp_path / "a.gpkg") == (tmp_path / "b").read_text() == "old"
        write_database(tmp_path, "new")
        assert note_in(tmp_path / "a.gpkg") == "new"
    assert note_in(tmp_path / "a.gpkg") == (tmp_path / "b").read_text() == "new"


@pytest.mark.parametrize("name", ["50% #1", "Łódź 水", "a%20b"])
def test_a_database_is_read_in_any_folder_and_on_a_network_path(tmp_path, name):
    write_database(tmp_path / name, "found")
    path = tmp_path / name / "a.gpkg"
    # A path that starts with two slashes has the form of one on a server.
    assert note_in(path) == note_in(Path(f"\\\\?\\{path}" if os.name == "nt" else f"/{path}")) == "found"


def test_a_folder_that_cannot_be_written_is_refused_at_once(tmp_path, monkeypatch):
    tries, mkdir = [], os.mkdir

    def refuse(path, *more):
        if Path(path).parent == tmp_path:
            tries.append(more)
            assert len(tries) == 1
            raise PermissionError(errno.EACCES, "Access is denied")
        mkdir(path, *more)

    monkeypatch.setattr(os, "mkdir", refuse)
    with pytest.raises(InputError, match="Cannot write to .* Access is denied"):
        write(tmp_path, "a", "new")
    assert tries == [(0o777,)]  # with 0o700, Windows would keep colleagues from reading the results


def test_a_killed_run_leaves_the_earlier_file_and_a_later_run_tidies_up(tmp_path):
    (tmp_path / "a").write_text("old")
    script = (
        "import os, sys; from sicams.core.support.files import whole_file\n"
        "with whole_file(sys.argv[1]) as path: path.write_text('half'); os._exit(9)"
    )
    assert subprocess.run([sys.executable, "-c", script, tmp_path / "a"]).returncode == 9
    assert (tmp_path / "a").read_text() == "old"
    os.utime(next(tmp_path.glob(".*")), (0, 0))
    with whole_file(tmp_path / "a") as path:
        path.write_text("new")
    assert contents(tmp_path) == {"a": "new"}


def test_a_folder_is_not_replaced_by_a_file(tmp_path):
    with pytest.raises(InputError, match="is a folder"):
        write_archive(tmp_path, "model", 1, TREE)


def test_an_archive_comes_back_unless_it_is_newer_or_of_another_kind(tmp_path):
    write_archive(tmp_path / "m", "model", 2, TREE)
    np.testing.assert_equal(read_archive(tmp_path / "m", "model", 2), TREE)
    with pytest.raises(InputError, match="newer release"):
        read_archive(tmp_path / "m", "model", 1)
    with pytest.raises(InputError, match="is a model file. Give a state file"):
        read_archive(tmp_path / "m", "state", 2)


def test_a_damaged_archive_is_refused_or_intact(tmp_path, mutated):
    write_archive(tmp_path / "m", "model", 1, TREE)
    data, rng, refused = (tmp_path / "m").read_bytes(), random.Random(0), 0
    for _ in range(600):
        (tmp_path / "damaged").write_bytes(mutated(data, rng))
        try:
            np.testing.assert_equal(read_archive(tmp_path / "damaged", "model", 1), TREE)
        except InputError:
            refused += 1
    assert refused > 400


@pytest.mark.parametrize(("descr", "length"), [("|O", 1), ("<f8", 10**12)])
def test_an_array_of_objects_or_of_a_false_size_is_refused(tmp_path, descr, length):
    array = io.BytesIO()
    np.lib.format.write_array_header_2_0(array, {"descr": descr, "fortran_order": False, "shape": (length,)})
    with zipfile.ZipFile(tmp_path / "m", "w") as file:
        file.writestr("format.json", '{"kind": "model", "version": 1}')
        file.writestr("tree.json", '{"a": {"$array": 0}}')
        file.writestr("0.npy", array.getvalue() + bytes(8))
    with pytest.raises(InputError, match="damaged"):
        read_archive(tmp_path / "m", "model", 1)


def test_an_archive_past_the_limit_is_refused(tmp_path, monkeypatch):
    write_archive(tmp_path / "m", "model", 1, TREE)
    monkeypatch.setattr(archive, "MAX_UNPACKED_BYTES", 100)
    with pytest.raises(InputError, match="unpacks to more"):
        read_archive(tmp_path / "m", "model", 1)


def test_formulas_are_disarmed_and_ordinary_names_untouched():
    assert [spreadsheet_safe(text) for text in ("=1+1", " @x", "-a1")] == ["'=1+1", "' @x", "'-a1"]
    for name in ("007", "1e5", "Straße", "P-1", "-12", "'t Gooi"):
        assert spreadsheet_safe(name) == name


@given(st.text("=+-@'\t a1./\\:"))
def test_any_text_survives_a_spreadsheet(text):
    assert from_spreadsheet_safe(spreadsheet_safe(text)) == text
    assert spreadsheet_safe(text)[:1] not in ("=", "@", "\t")
