"""A day's update from ten million rows in a database, and from a file: PYTHONPATH=tests database.py

Each figure is the median wall time of a whole `sicams update` process, since the server works too. The long
table has the demo town's tags among many others, as a historian has. PostgreSQL is started on loopback.
"""

from __future__ import annotations

import argparse
import shutil
import sqlite3
import statistics
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

import pandas as pd
import servers
from sicams.core.scada.database import PASSWORD_VARIABLE
from study import DEMO, ENVIRONMENT, TOWN, cpu_s

KNOWN_DAYS, TIMED_DAYS, STEP_S = 40, 3, 900
INDEX = "CREATE INDEX by_time ON log (time)"
FILLS = {
    "SQLite": "CREATE TABLE log (time text, tag text, value real);"
    "WITH RECURSIVE numbers(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n + 1 < {rows})"
    "INSERT INTO log SELECT datetime({first_s} + n / {tags} * {step_s}, 'unixepoch'), 'X' || (n % {tags}), "
    "n % 977 / 10.0 FROM numbers",
    "PostgreSQL": "CREATE UNLOGGED TABLE log (time timestamp, tag text, value float8);"
    "INSERT INTO log SELECT to_timestamp({first_s} + n / {tags} * {step_s}), 'X' || (n % {tags}), "
    "n % 977 / 10.0::float8 FROM generate_series(0, {rows} - 1) n",
}


def wall_s(*arguments: object) -> float:
    started = time.perf_counter()
    cpu_s(*arguments)
    return time.perf_counter() - started


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=10_000_000)
    parser.add_argument("--other-tags", type=int, default=100)
    args = parser.parse_args()
    table = pd.read_csv(DEMO / "scada" / "readings.csv", index_col="time", parse_dates=True)
    days = [day for _, day in table.groupby(table.index.date)][: KNOWN_DAYS + 2 * (TIMED_DAYS + 1)]
    first_s = int(days[KNOWN_DAYS].index[0].timestamp()) - args.rows // args.other_tags * STEP_S
    sizes = {"rows": args.rows, "tags": args.other_tags, "first_s": first_s, "step_s": STEP_S}
    ENVIRONMENT[PASSWORD_VARIABLE] = servers.PASSWORD

    def long_form(day: pd.DataFrame) -> pd.Series:
        others = pd.DataFrame(1.0, day.index, [f"X{number}" for number in range(args.other_tags)])
        return pd.concat([day, others], axis=1).set_axis(day.index.astype(str)).stack()

    with tempfile.TemporaryDirectory() as scratch:
        work, known = Path(scratch), pd.concat(days[:KNOWN_DAYS])
        known.to_csv(work / "known.csv")
        cpu_s(
            "train", *TOWN, "--scada", work / "known.csv", "--end", "2025-03-23", "--output", work / "model"
        )
        cpu_s("update", work / "start", "--model", work / "model", "--scada", work / "known.csv")

        def compare(
            name: str, url: str, run: Callable[[str], object], add: Callable[[pd.Series], object]
        ) -> None:
            run(FILLS[name].format(**sizes))
            add(known.set_axis(known.index.astype(str)).stack())
            followed, filed = (shutil.copytree(work / "start", work / f"{name}-{n}" / "study") for n in "ab")
            left = iter(days[KNOWN_DAYS:])
            for has_index in (False, True):
                run(f"{INDEX}; ANALYZE" if has_index else "ANALYZE")
                times_s = []
                for _, day in zip(range(TIMED_DAYS + 1), left):
                    add(long_form(day))
                    long_form(day).rename_axis(["time", "tag"]).to_csv(work / "day.csv", header=["value"])
                    from_database_s = wall_s("update", followed, "--database", url, "--table", "log")
                    times_s.append((from_database_s, wall_s("update", filed, "--scada", work / "day.csv")))
                    (work / "day.csv").unlink()
                database_s, file_s = map(statistics.median, zip(*times_s[1:]))
                cells = (name, "yes" if has_index else "no", f"{database_s:.1f} s", f"{file_s:.1f} s")
                print(f"| {' | '.join(cells)} | {database_s / file_s:.2f} |", flush=True)
            assert len({(folder / "events.csv").read_text() for folder in (followed, filed)}) == 1

        print("| Database | Index on time | A day | From a file | Ratio |\n|---|---|---|---|---|")
        with closing(sqlite3.connect(work / "scada.db", isolation_level=None)) as file:

            def insert(rows: pd.Series) -> None:
                with file:
                    file.execute("BEGIN")
                    file.executemany("INSERT INTO log VALUES (?, ?, ?)", rows.reset_index().values.tolist())

            compare("SQLite", f"sqlite:///{work / 'scada.db'}", file.executescript, insert)
        with servers.postgres() as server:
            url = f"postgresql://scada@127.0.0.1:{server.port}/postgres"
            compare("PostgreSQL", url, server.run, lambda rows: servers.copy_into(server, "log", rows))


if __name__ == "__main__":
    main()
