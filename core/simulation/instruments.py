"""What loggers and meters report of the true values: their errors, noise, faults and rounding."""

from __future__ import annotations

import zlib
from collections.abc import Sequence

import numpy as np
from scipy.special import ndtri

from ..network.model import Sensor
from .scenario import FAULT_KINDS, SENSOR_DEAD, SENSOR_FREEZE, SENSOR_SCALE, Planted, Scenario
from .weather import days_since, slow_series, temperature_c

_NOISE = 2
_CALIBRATION, _FIELD_NOISE, _WALK, _CREEP = range(40, 44)
_VACUUM_M = -10.0
_DRIFT_DAYS = 120
"""The span over which `logger_drift_m` is stated, and for which a logger keeps its direction of creep."""


def measure(
    values: np.ndarray, instants: np.ndarray, sensors: Sequence[Sensor], scenario: Scenario
) -> np.ndarray:
    noise, hardships, measured = scenario.noise, scenario.hardships, np.array(values)
    days = days_since(scenario.start, instants)
    air_c = temperature_c(scenario, instants) if hardships.logger_temperature_m else 0.0
    for series, sensor in zip(measured.T, sensors):
        key = zlib.crc32(sensor.name.encode())
        bias, warmth = scenario.random(_CALIBRATION, key).standard_normal(2)
        white = scenario.random(_FIELD_NOISE, key).standard_normal(len(series))
        if sensor.kind == "pressure":
            np.maximum(series, _VACUUM_M, out=series)  # EPANET meets every demand, at any pressure.
            series += hardships.logger_offset_m * bias + hardships.logger_noise_m * white
            series += hardships.logger_temperature_m * warmth * air_c / 10
            if hardships.logger_drift_m:
                series += hardships.logger_drift_m * _drift(scenario, key, days)
        elif sensor.kind == "flow":
            series *= 1 + hardships.meter_error * bias + hardships.meter_noise * white
        spread = noise.flow * series if sensor.kind == "flow" else noise.pressure_m
        series += spread * scenario.random(_NOISE, key).standard_normal(len(series))
        faults = [e for e in scenario.events if e.kind in FAULT_KINDS and e.element == sensor.name]
        _apply_faults(series, instants, faults)
        if step := max(noise.resolution, hardships.logger_step_m * (sensor.kind == "pressure")):
            series[:] = np.round(np.round(series / step) * step, 9) + 0.0
    return measured


def _drift(scenario: Scenario, key: int, days: np.ndarray) -> np.ndarray:
    """A logger's drift at `days`. It starts at 0, and two are a median 1 apart after `_DRIFT_DAYS`.

    Half of its variance is then a random walk, and half a creep whose rate changes slowly. A walk alone
    would make up real loggers' whole difference from night to night, and leave nothing for their noise.
    """
    whole_days = np.arange(int(days[-1]) + 1)
    walk = scenario.random(_WALK, key).standard_normal(len(whole_days)) / np.sqrt(_DRIFT_DAYS)
    # Over its memory T, the integral of a series of unit variance has the variance 2·T²/e.
    creep = slow_series(scenario.random(_CREEP, key), whole_days, _DRIFT_DAYS)
    creep /= _DRIFT_DAYS * np.sqrt(2 / np.e)
    drift = np.concatenate([[0], np.cumsum(walk + creep)]) / (2 * ndtri(0.75))
    return np.interp(days, np.arange(len(drift)), drift)


def _apply_faults(series: np.ndarray, instants: np.ndarray, faults: Sequence[Planted]) -> None:
    for fault in sorted(faults, key=lambda fault: fault.kind in (SENSOR_FREEZE, SENSOR_DEAD)):
        strength = fault.strength(instants)
        if fault.kind == SENSOR_FREEZE:
            series[strength > 0] = series[np.argmax(strength)]
        elif fault.kind == SENSOR_DEAD:
            series[strength > 0] = 0
        elif fault.kind == SENSOR_SCALE:
            series[strength > 0] *= fault.size
        else:
            series += fault.size * strength
