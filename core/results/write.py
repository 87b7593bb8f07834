"""The folder that a detection leaves."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ..events import Detection
from ..leakage.statement import Books
from ..scada.readings import Readings
from ..support.files import whole_files
from ..support.progress import SILENT, Progress
from .csv_file import write_csv
from .geopackage import write_geopackage
from .tables import run_tables

if TYPE_CHECKING:
    from ..baseline.model import Model
    from ..scada.quality import Quality

EVENTS_FILE, SERIES_FILE, LAYERS_FILE = "events.csv", "series.csv", "results.gpkg"
REPORT_FILE, WATCHLIST_FILE = "report.html", "watchlist.csv"
DAILY_FILES = {"night_flow": "night_flow.csv", "expected_inflow": "expected_inflow.csv"}
RANKING_FILE = "zone_ranking.csv"


def write_results(
    model: Model,
    readings: Readings,
    detection: Detection,
    folder: str | Path,
    quality: Quality | None = None,
    report: bool = False,
    progress: Progress = SILENT,
    books: Books = Books(),
    crs_wkt: str = "",
) -> None:
    """Write the tables, the map layers and, if asked, the report: all of them or none."""
    tables = run_tables(model, readings, detection)
    with whole_files(folder) as stage:
        write_csv(tables["events"], stage / EVENTS_FILE, progress.part(0, 0))
        write_csv(tables.pop("watchlist"), stage / WATCHLIST_FILE, progress.part(0, 0))
        write_csv(tables.pop("series"), stage / SERIES_FILE, progress.part(0, 0.5))
        for name, file in DAILY_FILES.items():
            write_csv(tables.pop(name), stage / file, progress.part(0.5, 0.5))
        write_csv(tables["zone_ranking"], stage / RANKING_FILE, progress.part(0.5, 0.5))
        unused = {name for name in ("zone_ranking", "zone_areas") if not len(tables[name])}
        unused |= {"search_pipes", "event_circles"} if model.network.is_empty else set()
        layers = [table for name, table in tables.items() if name not in unused]
        write_geopackage(layers, stage / LAYERS_FILE, progress.part(0.5, 0.8), crs_wkt)
        if report:
            from .report.page import report_html

            (stage / REPORT_FILE).write_text(
                report_html(model, readings, detection, quality, books), encoding="utf-8"
            )
        progress.step(1)
