"""The anomaly fields that the dock draws. They are worked out in a worker thread."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from threading import Lock

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext

from ..core.baseline.model import Model
from ..core.durations import HOUR_S
from ..core.errors import InputError
from ..core.jobs.interpolate import read_for_field
from ..core.location.anomaly import AnomalyField, AnomalyMapper, SensorAnomaly
from ..core.location.settings import FieldSettings
from ..core.progress import SILENT, Progress
from ..core.results.chart_scales import clock_seconds
from ..core.results.field_tables import circles_table, field_table
from ..core.results.table import Table
from ..core.results.wording import moment
from ..core.scada.readings import Readings
from ..processing_provider.inputs import Inputs
from .run_data import ListedEvent
from .runs import Run

_WINDOW_S = 2 * HOUR_S
"""A click maps the readings of this long before it: one reading alone is mostly noise."""


@dataclass(frozen=True)
class DrawnField:
    title: str
    tables: Sequence[Table]
    span_s: tuple[float, float] | None = None


class Fields:
    """The network is factorised for the first field, and the exports are read for the first click."""

    def __init__(self, run: Run, model: Model) -> None:
        self._model, self._model_path = model, str(run.model)
        context = QgsProcessingContext()
        context.setProject(run.project)
        reader = QgsApplication.processingRegistry().createAlgorithmById("sicams:interpolate")
        self._inputs = Inputs(reader, run.scada_parameters, context, SILENT)
        self._mapper: AnomalyMapper | None = None
        self._readings: Readings | None = None
        self._lock = Lock()  # a cancelled task may still be running when the next one starts

    def of_event(self, event: ListedEvent) -> DrawnField:
        """The field of the event's own evidence, so that older leaks do not hide it."""
        sensors = [SensorAnomaly(one.sensor, one.z, one.z**2, one.z**2) for one in event.evidence]
        with self._lock:
            field = self._ready_mapper().field_of(sensors)
        return DrawnField(f"Field of event {event.id}", self._tables(field))

    def at(self, time_s: float, progress: Progress) -> DrawnField:
        with self._lock:
            if self._readings is None:
                scada, options = (
                    replace(self._inputs, progress=progress).scada(),
                    self._inputs.scada_options(),
                )
                _, self._readings = read_for_field(self._model_path, scada, options, progress)
            readings = self._readings
            times_s = clock_seconds(readings.local)
            stop = max(int(np.searchsorted(times_s, time_s, side="right")), 1)
            rows = slice(max(stop - max(_WINDOW_S // readings.step_s, 1), 0), stop)
            field = self._ready_mapper().field(readings, rows)
        span_s = (float(times_s[rows.start]), float(times_s[stop - 1]))
        if not field.hot_spots:
            raise InputError(f"No pressure was read at {moment(time_s)}, so there is no field.")
        return DrawnField(f"Field at {moment(span_s[1])}", self._tables(field), span_s)

    def _ready_mapper(self) -> AnomalyMapper:
        self._mapper = self._mapper or AnomalyMapper(self._model)
        return self._mapper

    def _tables(self, field: AnomalyField) -> list[Table]:
        network = self._model.network
        return [
            field_table(network, field.z2),
            circles_table(network, field, FieldSettings().radius_m),
        ]
