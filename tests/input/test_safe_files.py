"""Whole outputs, stored files, and users' text."""

import errno
import io
import os
import random
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sicams.core import archive
from sicams.core.archive import read_archive, write_archive
from sicams.core.errors import Cancelled, InputError
from sicams.core.files import from_spreadsheet_safe, spreadsheet_safe, whole_file, whole_files

TREE = {"name": "Straße", "parts": [{"mean": np.arange(6.0).reshape(2, 3)}, None], "limit": float("inf")}


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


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


def test_a_file_open_in_another_program_takes_the_whole_set_back(tmp_path, monkeypatch):
    (tmp_path / "a").write_text("old")
    replace = Path.replace

    def replace_unless_open(path, target):
        if target.name == "c":
            raise PermissionError(errno.EACCES, "in use")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", replace_unless_open)
    with pytest.raises(InputError, match="in use"), whole_files(tmp_path) as stage:
        for name in "abc":
            (stage / name).write_text("new")
    assert contents(tmp_path) == {"a": "old"}


def test_a_killed_run_leaves_the_earlier_file_and_a_later_run_tidies_up(tmp_path):
    (tmp_path / "a").write_text("old")
    script = (
        "import os, sys; from sicams.core.files import whole_file\n"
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
