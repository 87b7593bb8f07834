"""Check data: what was read from the exports, how, and what was set aside and why."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from pathlib import Path

from ..hydraulics.build import build_districts
from ..parsing.tables import Source
from ..scada.options import ScadaOptions
from ..scada.picture import coverage_png, percent_text
from ..scada.quality import Quality, SensorQuality, duration_text
from ..scada.read import read_scada
from ..scada.readings import Readings
from ..scada.sources import Sources
from ..support.durations import HOUR_S
from ..support.errors import InputError
from ..support.files import whole_files
from ..support.messages import Message, joined, padded, term
from ..support.names import listing
from ..support.progress import SILENT, Progress
from ..support.spreadsheets import spreadsheet_safe
from .utility import Utility, Zones, read_utility

TABLE_FILE = "data_quality.csv"
PICTURE_FILE = "data_coverage.png"
SUMMARY_FILE = "data_quality.txt"
_FIELDS = (
    *("sensor", "kind", "zone", "unit", "step_s", "first", "last", "read", "set_aside", "reasons"),
    *("coverage_percent", "longest_gap_h", "frozen_h", "sources"),
)


def check_data(
    network_path: str | Path | None,
    sensors: Source | None,
    scada: Sources,
    folder: str | Path | None = None,
    options: ScadaOptions | None = None,
    zones: Zones = None,
    progress: Progress = SILENT,
    crs: str = "",
) -> tuple[Readings, Quality]:
    """Read the exports as training would, and log the findings. With a `folder`, also write them there."""
    options = options or ScadaOptions()
    utility = read_utility(network_path, sensors, scada, zones, crs, options, progress.part(0, 0.1))
    if not utility.network.is_empty:
        _try_hydraulics(utility, progress.part(0.1, 0.3))
    readings, quality = read_scada(scada, utility.sensors, utility.network, options, progress.part(0.3, 0.9))
    for line in summary_lines(readings, quality):
        progress.info(line)
    if folder is not None:
        with whole_files(folder) as stage:
            (stage / SUMMARY_FILE).write_text(summary_text(readings, quality), encoding="utf-8")
            with (stage / TABLE_FILE).open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows(
                    [_FIELDS, *(_row(sensor, readings.step_s) for sensor in quality.sensors)]
                )
            (stage / PICTURE_FILE).write_bytes(coverage_png(readings, quality))
            progress.step(1.0)
        progress.info(
            Message(
                "Wrote {table_file}, {summary_file} and {picture_file} to {folder}.",
                table_file=TABLE_FILE,
                summary_file=SUMMARY_FILE,
                picture_file=PICTURE_FILE,
                folder=folder,
            )
        )
    if not any(sensor.coverage for sensor in quality.sensors):
        raise InputError(
            "{names}: no reading can be used. The findings above say why.", names=listing(quality.sources)
        )
    return readings, quality


def _try_hydraulics(utility: Utility, progress: Progress) -> None:
    """Name what EPANET refuses, and what tracking would leave out, before any training."""
    try:
        build_districts(utility.network, utility.sensors, progress)
    except InputError as error:
        progress.warn(Message("No zone can be tracked. {error}", error=error))


def summary_text(readings: Readings, quality: Quality) -> str:
    return joined("\n", [*summary_lines(readings, quality), "", *quality.notes, *quality.warnings, ""])


def summary_lines(readings: Readings, quality: Quality) -> Iterator[str]:
    yield from (name + ": " + how for name, how in quality.sources.items())
    if quality.options.good_quality:
        yield Message(
            "Readings flagged '{good_quality}' count as good.", good_quality=quality.options.good_quality
        )
    rows: list[tuple[str, ...]] = [
        (
            Message("Sensor"),
            Message("Kind"),
            Message("Zone"),
            Message("Unit"),
            Message("Step"),
            Message("Read"),
            Message("Coverage"),
            Message("Findings"),
        )
    ]
    rows += [
        (
            *(
                sensor.sensor,
                term(sensor.kind),
                sensor.zone,
                sensor.unit,
                duration_text(sensor.step_s) if sensor.step_s else "",
            ),
            *(f"{sensor.read:,}", percent_text(sensor.coverage), _findings(sensor, readings.step_s)),
        )
        for sensor in quality.sensors
    ]
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        last = max(at for at, cell in enumerate(row) if cell)
        yield (
            joined("", (padded(cell + " ", width + 2) for cell, width in zip(row[:last], widths))) + row[last]
        )


def _reasons(sensor: SensorQuality) -> list[str]:
    return [reason + f": {count}" for reason, count in sorted(sensor.set_aside.items())]


def _findings(sensor: SensorQuality, step_s: int) -> str:
    if not sensor.read:
        return Message("not in the exports")
    gap = (
        [Message("longest gap: {duration}", duration=duration_text(sensor.longest_gap_s))]
        if sensor.longest_gap_s
        else []
    )
    frozen = (
        [Message("frozen: {duration}", duration=duration_text(sensor.frozen_rows * step_s))]
        if sensor.frozen_rows
        else []
    )
    return joined("; ", [*_reasons(sensor), *gap, *frozen])


def _row(sensor: SensorQuality, step_s: int) -> list[object]:
    cells = (
        *(sensor.sensor, sensor.kind, sensor.zone, sensor.unit, sensor.step_s or ""),
        *("" if time is None else time.isoformat() for time in (sensor.first, sensor.last)),
        *(sensor.read, sum(sensor.set_aside.values()), "; ".join(_reasons(sensor))),
        round(100 * sensor.coverage, 2),
        round(sensor.longest_gap_s / HOUR_S, 2),
        round(sensor.frozen_rows * step_s / HOUR_S, 2),
        listing(Path(source).name for source in sensor.sources),
    )
    return [spreadsheet_safe(cell) if isinstance(cell, str) else cell for cell in cells]
