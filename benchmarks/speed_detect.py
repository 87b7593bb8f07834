"""`sicams detect` against a process that only loads the same files, and with hardships against none."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from statistics import median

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
    """Medians of runs that take turns, since a shared machine's speed wanders."""
    command, ours_s, loading_s = _detect(data, scada, "--method", method), [], []
    for _ in range(repeats):
        ours_s.append(seconds(lambda: run(SICAMS, *command)))
        loading_s += [seconds(lambda: run(sys.executable, "-c", _LOAD, *scada)) for _ in range(3)]
    return median(ours_s), median(loading_s)


def paper(data: BattLeDIM) -> Iterator[Figure]:
    times = _against_loading(data, data.scada_paths(2018), "paper", 5)
    yield at_most("`detect --method paper`, one year, whole process", *times, 3)


def tracking(data: BattLeDIM) -> Iterator[Figure]:
    times = _against_loading(data, data.scada_paths(), "tracking", 2)
    yield at_most("`detect` with tracking, two years, whole process", *times, 30)


def hardships(towns: Sequence[Path]) -> Iterator[Figure]:
    """Each town against the first, which has no hardship, over the days that the first has."""
    if not towns:
        return
    first, *_, last = pd.read_csv(towns[0] / "readings.csv.gz", usecols=[0], index_col=0).index
    trained, model = pd.Timestamp(first) + pd.Timedelta(days=14, seconds=-1), OUTPUT / "town.sicams"

    def detect_s(town: Path) -> float:
        scada = ("--scada", town / "readings.csv.gz")
        inputs = ("--network", town / "network.inp", "--sensors", town / "sensors.csv", *scada)
        run(SICAMS, "train", *inputs, "--end", trained, "--output", model)
        return after_imports(
            ("detect", "--model", model, *scada, "--end", last, "--output", OUTPUT / "town")
        )[0]

    plain_s = detect_s(towns[0])
    for town in towns[1:]:
        yield at_most(f"`{town.name}` against no hardship", detect_s(town), plain_s, 3)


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
