"""The mistakes of the sensor table that are worth a fit: swapped loggers, units, and meters' signs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..hydraulics.district import FLOW
from ..hydraulics.solver import Solver, Unsolvable
from ..network.model import Sensor
from ..network.units import COUNTER_M3, HEAD_METRES
from .case import REVERSAL, SWAP, UNIT, Case, Mistake, Piece
from .doubts import LOGGER
from .evidence import log_factor
from .fit import Fit

_UNITS = {
    "pressure": ("m", "bar", "psi", "kPa", "ft", "MPa", "m head", "ft head"),
    "level": ("m", "cm", "mm", "ft", "m head"),
    "flow": ("m3/h", "L/s", "L/min", "m3/d", "gpm", "ML/d", "m3/s", "MGD", "cfs"),
}
_COUNTER_UNITS = ("m3", "L", "ML", "gal")
_SWAP_SHARE, _REVERSED_SHARE, _UNIT_SHARE = 0.02, 0.03, 0.005
"""Of all sensors: those that have each mistake, and for units, each wrong one."""
_SMALL_SHARE = 0.03
_FAR_RATIO = 2.5
"""A meter this far from the model's flow may be in another unit. A model's demand is often off by 2."""


@dataclass(frozen=True)
class Suspect:
    mistake: Mistake
    gain: float
    """What the linear fit expects it to add to the log probability, with its prior; -inf if it cannot say."""
    is_rough: bool = False
    """Whether the fit may be too far off to expect anything, so that it is tried in any case."""


def sensor_suspects(case: Case) -> Iterator[Suspect]:
    sensors = case.files.sensors
    at_slots = np.full((len(sensors), len(sensors)), -np.inf)
    is_logger = np.array([sensor.kind == "pressure" and sensor.unit not in HEAD_METRES for sensor in sensors])
    for piece in case.pieces:
        if not (fit := piece.fit):
            continue
        district = fit.first.district
        means = typical_means(case, piece)
        for output in [number for family, number in fit.evidence.doubts if family == LOGGER]:
            column = int(district.output_sensor[output])
            readings, units = fit.read[:, output], _other_units(sensors[column])
            converted = np.column_stack(
                [case.files.in_unit(sensors[column], unit, readings) for unit in units]
            )
            gains = gains_in_place(
                fit, output, np.hstack([means - means[:, [column]], converted - readings[:, None]])
            )
            if is_logger[column]:
                at_slots[column, is_logger] = gains[: len(sensors)][is_logger]
            for unit, gain in zip(units, gains[len(sensors) :]):
                yield _suspect(UNIT, sensors[column].name, unit, _UNIT_SHARE, gain)
        yield from _of_meters(case, fit)
    share = _SWAP_SHARE / max(is_logger.sum() - 1, 1)
    both = np.triu(at_slots + at_slots.T + np.log(share) > 0, 1)
    for first, other in zip(*np.nonzero(both)):
        gain = at_slots[first, other] + at_slots[other, first]
        yield _suspect(SWAP, sensors[first].name, sensors[other].name, share, gain)


def typical_means(case: Case, piece: Piece) -> np.ndarray:
    """All sensors' mean readings at this district's typical times, in m or m³/h, shape (times, sensors)."""
    return np.array([case.hourly.reindex(group).mean().to_numpy() for group in piece.groups])


def gains_in_place(fit: Fit, output: int, changes: np.ndarray, slack: np.ndarray | None = None) -> np.ndarray:
    """The gain in log probability if a logger is sound and a change is added to it, shape (changes,).

    `changes` has shape (times, changes), in m. `slack` is their error's covariance, shape (times, times).
    """
    sound = fit.evidence.cleared([(LOGGER, output)])
    score, information = sound.seen((LOGGER, output))
    gain = sound.log_probability - fit.evidence.log_probability
    if slack is not None:
        gain += log_factor(score, information, slack)
        widening = np.eye(len(score)) + information @ slack
        score, information = np.linalg.solve(widening, score), np.linalg.solve(widening, information)
    masked = np.ma.masked_invalid(changes)
    changes = np.where(masked.mask, masked.mean(axis=0).filled(np.nan), changes)
    gains = -score @ changes - np.einsum("ij,ij->j", changes, information @ changes) / 2
    return np.nan_to_num(gains, nan=-np.inf) + gain


def _of_meters(case: Case, fit: Fit) -> Iterator[Suspect]:
    district, read = fit.first.district, fit.read
    modelled, ratios = (
        _modelled_flows(fit),
        np.array([taken / modelled for _, taken, modelled in case.inflows_m3h]),
    )
    is_amiss = (
        bool(fit.evidence.supposed)
        or fit.excess > 1
        or ((ratios > _FAR_RATIO) | (ratios < 1 / _FAR_RATIO)).any()
    )
    for output in np.flatnonzero((district.output_kind == FLOW) & np.isfinite(read).any(axis=0)):
        sensor, its_readings = (
            case.files.sensors[district.output_sensor[output]],
            np.nan_to_num(read[:, output]),
        )
        mean, units = float(np.nanmean(read[:, output])), _other_units(sensor)
        factors = np.array([-1.0, *(case.files.in_unit(sensor, unit, np.ones(1))[0] for unit in units)])
        effects = np.zeros((read.size, len(factors)))
        effects[output :: read.shape[1]] = np.outer(its_readings, 1.0 - factors)
        gains = fit.evidence.with_effects(effects) - fit.evidence.log_probability
        # A small meter's mistake cannot throw the fit off, so the linear test will do for it.
        is_rough = (
            is_amiss
            and max(np.abs(its_readings).mean(), abs(modelled[output])) > _SMALL_SHARE * fit.first.demand_m3h
        )
        against = is_rough and (mean < 0 or mean * modelled[output] < 0)
        yield _suspect(REVERSAL, sensor.name, "", _REVERSED_SHARE, gains[0], against)
        # Only a unit that brings a meter near the model's flow: a fit to hardly any flow has little to miss.
        ratio = np.abs(its_readings).mean() / (abs(modelled[output]) + 1e-9) + 1e-9
        misses = np.abs(np.log(ratio * factors[1:]))
        for number in np.argsort(misses)[:2]:
            is_far = abs(np.log(ratio)) > max(np.log(_FAR_RATIO), misses[number])
            if misses[number] < np.log(_FAR_RATIO) or is_far:
                yield _suspect(
                    UNIT, sensor.name, units[number], _UNIT_SHARE, gains[1 + number], is_rough and is_far
                )


def _modelled_flows(fit: Fit) -> np.ndarray:
    """The outputs of the user's model at its mean demand, in m or m³/h, shape (outputs,)."""
    district, no_leaks = fit.first.district, fit.first.baseline_leaks_m3h
    try:
        solver = Solver(district)
        return solver.outputs(
            district.input_nominal, no_leaks, solver.flows(district.input_nominal, no_leaks)
        )
    except Unsolvable:
        return fit.hours[0].point.at_nominal


def _other_units(sensor: Sensor) -> list[str]:
    return [
        unit
        for unit in (_COUNTER_UNITS if sensor.unit in COUNTER_M3 else _UNITS[sensor.kind])
        if unit != sensor.unit
    ]


def _suspect(
    kind: str, name: str, other: str, share: float, gain: float, is_rough: object = False
) -> Suspect:
    log_prior = float(np.log(share))
    return Suspect(Mistake(kind, name, other, 0.0, log_prior), float(gain) + log_prior, bool(is_rough))
