"""What may be far off in a district and yet acts linearly: a logger, a source's head, a part's roughness."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.cluster.vq import kmeans2

from ..hydraulics.district import LEVEL, OUTSIDE, PRESSURE, TRANSFER, District
from ..network.model import Network
from ..tracking.model.causes import RESISTANCE, SETTING
from ..tracking.model.district import DistrictModel
from .evidence import Doubt, Evidence, Key

LOGGER, SOURCE, PART = "logger", "source", "part"
OFF, ELSEWHERE, WILD = "off", "elsewhere", "wild"
"""By a constant. A logger may also read like another node of its district, or like none."""

_LOG_ODDS = {OFF: -3.0, ELSEWHERE: -5.0, WILD: -7.0}
"""About one in twenty, in 150 and in a thousand."""
_AT_A_VALVE_LOG_ODDS = -3.0
"""Added for the place of a logger at a valve, a pump or a source, which everybody knows."""
_JUMBLED_LOG_ODDS, _JUMBLED_FROM = -8.0, 3
"""That the whole table is in disorder, so that a logger is as likely astray as not. That is tried once so
many seem to be."""
_LEVEL_M, _HEAD_M, _LOG_RESISTANCE = 8.0, 15.0, 1.0
"""How far off they then are."""
_LEAST_WILD_M = 0.3
_QUARTERS, _FEWEST_NODES = 6, 25


def parts_of(network: Network, district: District) -> np.ndarray:
    """A mask of shape (parts, nodes). The parts are the zones, and then the quarters of the larger ones."""
    zones, xy = district.node_zones, network.xy[district.nodes] * network.metres_per_unit
    wholes = [zones == zone for zone in np.unique(zones)]
    quarters = []
    for whole in wholes:
        if (count := min(_QUARTERS, whole.sum() // _FEWEST_NODES)) > 1:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # an empty cluster is harmless
                labels = kmeans2(xy[whole], xy[whole][:: whole.sum() // count][:count], minit="matrix")[1]
            quarters += [np.isin(np.arange(len(xy)), np.flatnonzero(whole)[labels == n]) for n in set(labels)]
    return np.array(wholes + quarters)


def pipes_in(district: District, parts: np.ndarray) -> np.ndarray:
    """A mask of the pipes in each part, shape (parts, conduits)."""
    return parts[:, district.ends[:, 1]] & (district.source_input == OUTSIDE)


def doubts_of(
    model: DistrictModel, design: np.ndarray, read: np.ndarray, pressures_m: np.ndarray, parts: np.ndarray
) -> dict[Key, Doubt]:
    """`design` has a row for each time and output, `read` is times × outputs, `pressures_m` times × nodes."""
    district, spans, doubts = model.district, model.spans, {}
    for output in np.flatnonzero(np.isin(district.output_kind, (PRESSURE, LEVEL))).tolist():
        if np.isfinite(read[:, output]).any():
            doubts[LOGGER, output] = _of_logger(model, output, read, pressures_m)
    for source in np.flatnonzero(model.fixed_heads).tolist():
        doubts[SOURCE, source] = _of_column(design[:, spans[SETTING].start + source], _HEAD_M)
    for part, column in enumerate(pipes_in(district, parts) @ design[:, spans[RESISTANCE]].T):
        doubts[PART, part] = _of_column(column, _LOG_RESISTANCE)
    return doubts


def direction_of(key: Key, model: DistrictModel, parts: np.ndarray) -> Sequence[int]:
    """The calibration's errors that a source or a part stands for."""
    family, number = key
    if family == SOURCE:
        return [model.spans[SETTING].start + number]
    return (model.spans[RESISTANCE].start + np.flatnonzero(pipes_in(model.district, parts)[number])).tolist()


def _of_column(column: np.ndarray, spread: float) -> Doubt:
    return Doubt(column[:, None], {OFF: (np.array([[spread**2]]), _LOG_ODDS[OFF])})


def _of_logger(model: DistrictModel, output: int, read: np.ndarray, pressures_m: np.ndarray) -> Doubt:
    times, outputs = read.shape
    basis = np.zeros((times * outputs, times))
    basis[output::outputs] = np.eye(times)
    level, own_m = np.full((times, times), _LEVEL_M**2), pressures_m[:, model.district.output_node[output]]
    variances = {OFF: level}
    gaps_m = (read[:, output] - own_m)[np.isfinite(read[:, output])]
    variances[WILD] = level + gaps_m.mean() ** 2 + (gaps_m.var() + _LEAST_WILD_M**2) * np.eye(times)
    if model.is_logger[output]:
        swings_m = pressures_m - own_m[:, None]
        swings_m -= swings_m.mean(axis=0)
        variances[ELSEWHERE] = level + swings_m @ swings_m.T / swings_m.shape[1]
    known = _AT_A_VALVE_LOG_ODDS * _at_fittings(model.district)[output]
    return Doubt(
        basis, {way: (variance, _LOG_ODDS[way] + known * (way != OFF)) for way, variance in variances.items()}
    )


def _at_fittings(district: District) -> np.ndarray:
    """Whether each output is read at a source, or at a valve or pump between zones; shape (outputs,)."""
    sources = district.ends[district.source_input != OUTSIDE, 1]
    carried = np.flatnonzero(district.draw[:, district.input_kind == TRANSFER].any(axis=1))
    return np.isin(district.output_node, np.r_[sources, carried])


def astray_outputs(evidence: Evidence) -> list[int]:
    return [output for (family, output), way in evidence.supposed.items() if family == LOGGER and way != OFF]


def likeliest(sound: Evidence, district: District) -> Evidence:
    """Start from the few faults that explain most.

    Where most loggers are astray that leads nowhere. It is then better to start with faith only in those at
    the fittings, to take those at the valves' outlets as anchors, and to believe the rest one by one.
    """
    best = sound.likeliest()
    if len(astray_outputs(best)) < _JUMBLED_FROM:
        return best
    doubts, known = dict(sound.doubts), _at_fittings(district)
    jumbled = [key for key in doubts if key[0] == LOGGER and not known[key[1]]]
    for key in jumbled:
        ways = {
            way: (variance, odds if way == OFF else 0.0) for way, (variance, odds) in doubts[key].ways.items()
        }
        doubts[key] = replace(doubts[key], ways=ways)
    outlets = district.ends[(district.source_input != OUTSIDE) & (district.links != OUTSIDE), 1]
    for key in [key for key in doubts if key[0] == LOGGER and district.output_node[key[1]] in outlets]:
        doubts[key] = replace(doubts[key], ways={OFF: doubts[key].ways[OFF]})
    other = replace(sound, doubts=doubts, log_probability=sound.log_probability + _JUMBLED_LOG_ODDS)
    for key in jumbled:
        other = other.supposing(key, WILD)
    return max(best, other.likeliest(), key=lambda evidence: evidence.log_probability)
