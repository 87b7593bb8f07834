"""`sicams detect` on L-Town against a process that only loads the same files."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path

import pandas as pd
from battledim import TRAINING, BattLeDIM
from speed_measure import OUTPUT, SICAMS, Figure, after_imports, at_most, run, seconds

_LOAD = "import sys, pandas\nfor path in sys.argv[1:]: pandas.read_csv(path, sep=';', decimal=',')"
_LAST_DAY, _DAY_BEFORE = "2019-12-31", "2019-12-30"


@cache
def _model(data: BattLeDIM) -> Path:
    model, (start, end) = OUTPUT / "ltown.sicams", TRAINING
    sensors = ("--sensors", data.sensors_path) if data.sensors_path else ()
    period = ("--start", start, "--end", end)
    scada = data.scada_paths(2018)
    run(SICAMS, "train", "--network", data.inp_path, *sensors, "--scada", *scada, *period, "--output", model)
    return model


def _detect(data: BattLeDIM, scada: list[Path], *options: object) -> tuple[object, ...]:
    return ("detect", "--model", _model(data), "--scada", *scada, "--output", OUTPUT / "ltown", *options)


def _against_loading(data: BattLeDIM, scada: list[Path], method: str, repeats: int) -> tuple[float, float]:
    command = _detect(data, scada, "--method", method)
    ours_s = seconds(lambda: run(SICAMS, *command), repeats)
    return ours_s, seconds(lambda: run(sys.executable, "-c", _LOAD, *scada), 3)


def paper(data: BattLeDIM) -> Iterator[Figure]:
    times = _against_loading(data, data.scada_paths(2018), "paper", 3)
    yield at_most("`detect --method paper`, one year, whole process", *times, 3)


def tracking(data: BattLeDIM) -> Iterator[Figure]:
    times = _against_loading(data, data.scada_paths(), "tracking", 1)
    yield at_most("`detect` with tracking, two years, whole process", *times, 8)


def daily(data: BattLeDIM) -> Iterator[Figure]:
    """The run that saves the state stops a day short, and serves as the two-year baseline."""
    folder = OUTPUT / "daily"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    exports = []
    for path in data.scada_paths(2019):
        table = pd.read_csv(path, sep=";", dtype=str)
        exports.append(folder / path.name.removesuffix(".gz"))
        table[table.iloc[:, 0] >= _LAST_DAY].to_csv(exports[-1], sep=";", index=False)
    state = ("--state", folder / "state")
    whole_s, _ = after_imports(_detect(data, data.scada_paths(), "--end", _DAY_BEFORE, *state))
    day_s, _ = after_imports(_detect(data, exports, *state))
    yield at_most("One more day from saved state, after imports", day_s, whole_s, 0.1)
