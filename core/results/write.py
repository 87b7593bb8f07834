"""The folder that a detection leaves."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ..detection.events import Detection
from ..files import whole_files
from ..progress import SILENT, Progress
from ..scada.readings import Readings
from .csv_file import write_csv
from .geopackage import write_geopackage
from .tables import run_tables

if TYPE_CHECKING:
    from ..baseline.model import Model

EVENTS_FILE, SERIES_FILE, LAYERS_FILE = "events.csv", "series.csv", "results.gpkg"


def write_results(
    model: Model, readings: Readings, detection: Detection, folder: str | Path, progress: Progress = SILENT
) -> None:
    """Write the events, the series and the map layers into `folder`, all of them or none."""
    tables = run_tables(model.network, model.sensors, readings, detection)
    with whole_files(folder) as stage:
        write_csv(tables["events"], stage / EVENTS_FILE, progress.part(0, 0))
        write_csv(tables.pop("series"), stage / SERIES_FILE, progress.part(0, 0.6))
        write_geopackage(list(tables.values()), stage / LAYERS_FILE, progress.part(0.6, 1))
