"""A run's readings, for the fields and the sensors' charts. They are read once, in a worker thread."""

from __future__ import annotations

from dataclasses import dataclass, replace
from threading import Lock

import numpy as np
import pandas as pd
from qgis.core import QgsApplication, QgsProcessingContext

from ...core.baseline.expectation import baseline_of, expectation
from ...core.baseline.model import Model
from ...core.results.chart_scales import clock_seconds
from ...core.scada.read import read_scada
from ...core.scada.readings import Readings
from ...core.scada.resuming import find_frozen
from ...core.study.rows import stored_readings
from ...core.support.progress import SILENT, Progress
from ...processing_provider.inputs import Inputs
from .run_data import in_shown_unit, shown_unit
from .runs import Run

_BAND_DEVIATIONS = 1.96
"""Holds 95 % of Gaussian readings."""


@dataclass(frozen=True, eq=False)
class SensorSeries:
    """Each array has a value for each time, in the sensor's `unit`."""

    unit: str
    times_s: np.ndarray
    measured: np.ndarray
    expected: np.ndarray
    band: np.ndarray
    """How far a usual reading lies from `expected`, on either side."""

    def daily_gap(self) -> np.ndarray:
        """Measured less expected, averaged over the day before. A drift shows in it through the noise."""
        times = pd.to_timedelta(self.times_s, unit="s")
        gaps = pd.Series(self.measured - self.expected, times)
        return gaps.rolling("1D").mean().where(gaps.notna()).to_numpy()


class RunReadings:
    """A study has them stored. Another run's come from its exports."""

    def __init__(self, run: Run, model: Model) -> None:
        self._model, self._study = model, run.study
        self.exist = bool(run.study or run.scada_parameters)
        context = QgsProcessingContext()
        context.setProject(run.project)
        reader = QgsApplication.processingRegistry().createAlgorithmById("sicams:interpolate")
        self._inputs = Inputs(reader, run.scada_parameters, context, SILENT)
        self._readings: Readings | None = None
        self._lock = Lock()  # a cancelled task may still be running when the next one starts

    def sensors_of(self, zone: str) -> list[str]:
        """Those that `sensor_series` takes."""
        zones = self._model.baselines if self.exist else ()
        return sorted(name for baseline in zones if baseline.zone == zone for name in baseline.sensors)

    def read(self, progress: Progress) -> Readings:
        """With frozen values taken out, since those would look like hot spots."""
        with self._lock:
            if self._readings is None:
                model, study = self._model, self._study
                readings = (
                    stored_readings(study, sensors=model.sensors) if study else self._exported(progress)
                )
                readings.values[find_frozen(readings, model.sensors, model.frozen_after_s)[0]] = np.nan
                self._readings = readings
            return self._readings

    def sensor_series(self, sensor: str, progress: Progress) -> SensorSeries:
        readings, baseline = self.read(progress), baseline_of(self._model, sensor)
        expected = expectation(baseline, readings, sensor)
        is_flow = any(listed.name == sensor and listed.kind == "flow" for listed in self._model.sensors)
        measured = readings.values[:, readings.sensors.index(sensor)]
        lines = (measured, expected.mean, _BAND_DEVIATIONS * expected.deviation)
        shown = (in_shown_unit(line, is_flow) for line in lines)
        return SensorSeries(shown_unit(is_flow), clock_seconds(readings.local), *shown)

    def _exported(self, progress: Progress) -> Readings:
        model, scada = self._model, replace(self._inputs, progress=progress).scada()
        options = self._inputs.scada_options().over(model.scada_options)
        return read_scada(scada, model.sensors, model.network, options, progress, model.step_s)[0]
