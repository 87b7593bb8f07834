"""Training for the tracking method. The result is stored in the model file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..baseline.model import Model
from ..baseline.periods import rows_within
from ..durations import HOUR_S
from ..errors import InputError
from ..hydraulics.build import build_districts
from ..hydraulics.district import BALANCE, PRESSURE, District
from ..hydraulics.solver import Unsolvable
from ..network.model import Network
from ..progress import SILENT, Progress
from ..scada.readings import Readings
from ..workers import share_out
from .background import Background
from .blocks import Scatter
from .calibration import alike_blocks, calibrate, observe_all
from .causes import find_modes, list_causes
from .hours import Hour, hours_of, output_rows
from .knowledge import WEEK_HOURS, Knowledge
from .noise import first_noise
from .records import from_tree, list_from_tree, to_tree
from .session import Trained, start

_FEWEST_HOURS, _MOST_HOURS = 48, 14 * 24
_MOST_CELLS = 3_000_000
"""Of a table of sensors × nodes, beyond which an hour takes too long."""
_WORST_MISFIT_M = 1.0
_COST_S = 0.1
"""Roughly, for each output and ten more."""


def prepare_tracking(model: Model, readings: Readings, progress: Progress = SILENT) -> dict[str, Any]:
    """The trained districts, and for each zone that cannot be tracked, why not."""
    network, sensors = model.network, model.sensors
    zones = dict.fromkeys(sensor.zone for sensor in sensors)
    try:
        districts = build_districts(network, sensors, progress.part(0, 0.1))
    except InputError as error:
        return {"districts": [], "untracked": dict.fromkeys(zones, str(error).rstrip("."))}

    def job(number: int) -> dict[str, Any]:
        district = districts[number]
        own = Counter(sensors[i].zone for i in district.output_sensor[district.output_kind != BALANCE])
        rows = rows_within(readings, model.periods_of(own.most_common(1)[0][0] if own else ""))
        try:
            first, hours = _first_knowledge(network, district, readings, rows)
        except Unsolvable as error:
            return {"why_not": str(error)}
        return {"first": to_tree(first), "hours": to_tree(hours)}

    costs_s = [_COST_S * (10 + len(district.output_kind)) for district in districts]
    results = share_out(_train, network, job, costs_s, progress.part(0.1, 1))
    untracked, tracked = (
        dict.fromkeys(zones, "no source or no demand reaches its sensors in the model"),
        set(),
    )
    for district, result in zip(districts, results):
        if "why_not" in result:
            untracked.update(dict.fromkeys(_zones_of(model, district), str(result["why_not"])))
        else:
            tracked |= _zones_of(model, district)
    return {
        "districts": [result for result in results if "why_not" not in result],
        "untracked": {zone: why for zone, why in untracked.items() if zone not in tracked},
    }


def _zones_of(model: Model, district: District) -> set[str]:
    """The zones that a district watches. A meter on its boundary may belong to the zone beyond."""
    inside = {model.network.node_zones[node] for node in district.nodes}
    read = [
        (model.sensors[sensor].zone, kind)
        for sensor, kind in zip(district.output_sensor, district.output_kind)
        if kind != BALANCE
    ]
    return {zone for zone, kind in read if kind == PRESSURE or zone in inside}


def _train(network: Network, job: dict[str, Any], progress: Progress) -> dict[str, Any]:
    """One district, in this process or in a worker."""
    if "why_not" in job:
        return job
    first, hours = from_tree(Knowledge, job["first"]), list_from_tree(Hour, job["hours"])
    try:
        return to_tree(_trained(network, first, hours, progress))
    except Unsolvable as error:
        return {"why_not": str(error)}
    except np.linalg.LinAlgError:
        return {"why_not": "its hydraulics cannot be solved"}


def _trained(network: Network, first: Knowledge, hours: list[Hour], progress: Progress) -> Trained:
    known = calibrate(first, hours, progress.part(0, 0.8))
    seen = observe_all(known, hours, progress.part(0.8, 0.8))
    pressures = known.district.output_kind == PRESSURE
    misfits = np.abs([(one.hour.values - one.expected(known))[pressures] for one in seen])
    if np.isfinite(misfits).any() and np.nanmedian(misfits) > _WORST_MISFIT_M:
        raise Unsolvable(f"the model's pressures stay {np.nanmedian(misfits):.1f} m from the readings")
    blocks = alike_blocks(seen, known)
    causes = list_causes(network, known, blocks, progress.part(0.8, 0.85))
    modes = find_modes(known, causes, seen, blocks, progress.part(0.85, 0.9))
    background = Background(known, modes)

    # What calibration leaves unknown; the states that come and go stay at their prior.
    design = np.vstack([background.design(block)[:-1] for block in blocks]) * background.spread
    values = np.concatenate([block.values[:-1] for block in blocks])
    unit = np.linalg.inv(design.T @ design + np.eye(background.size))
    mean = background.spread * (unit @ (design.T @ values))
    covariance = (unit + unit.T) / 2 * np.outer(background.spread, background.spread)
    scatter = Scatter(np.zeros(len(known.gain)), tails=known.noise.tails)
    trained = Trained(known, causes, modes, mean, covariance, hours[-1].last_s, scatter, [])
    return _rehearsed(network, trained, hours, progress.part(0.9, 1))


def _rehearsed(network: Network, trained: Trained, hours: Sequence[Hour], progress: Progress) -> Trained:
    """Track the training hours, to learn how noisy the blocks are and which short draws are usual."""
    reporter = start(network, trained)
    for count, hour in enumerate(hours):
        progress.step(count / len(hours))
        reporter.take(hour)
    usual = [
        replace(case, usual=True, reported_s=0, comparisons=[]) for case in reporter.cases if case.longest_s
    ]
    return replace(trained, scatter=reporter.tracker.memory.scatter, cases=usual)


def _first_knowledge(
    network: Network, district: District, readings: Readings, training_rows: np.ndarray
) -> tuple[Knowledge, list[Hour]]:
    if not (district.output_kind != BALANCE).any():
        raise Unsolvable("it has no sensor")
    if len(district.output_kind) * len(district.nodes) > _MOST_CELLS:
        raise Unsolvable("it has too many nodes and sensors to solve as one")
    used = np.flatnonzero(training_rows)[: _MOST_HOURS * HOUR_S // readings.step_s]
    if not len(used):
        raise Unsolvable("it has no training readings")
    span = slice(used[0], used[-1] + 1)
    readings = readings.rows(span)
    readings = replace(readings, values=np.where(training_rows[span, None], readings.values, np.nan))
    rows = np.abs(output_rows(district, readings)[training_rows[span]])
    present = ~np.isnan(rows)
    least = 0.02 * np.abs(district.demand).sum()
    typical = np.maximum(np.quantile(np.where(present, rows, 0.0), 0.98, axis=0), least)
    # Judged in the hours that have any reading, so that a long gap does not pass for a slow step.
    hour = np.arange(len(rows)) * readings.step_s // HOUR_S
    per_hour = np.add.reduceat(present, np.flatnonzero(np.diff(hour, prepend=-1)), dtype=int)
    coverage = present.sum(axis=0) / np.maximum((per_hour > 0).sum(axis=0), 1) * len(per_hour) / len(rows)
    hours = hours_of(district, typical, coverage, readings, np.zeros(readings.values.shape, dtype=bool))
    hours = [hour for hour in hours if np.isfinite(hour.values[district.output_kind != BALANCE]).any()]
    if len(hours) < _FEWEST_HOURS:
        raise Unsolvable(
            f"tracking needs {_FEWEST_HOURS} hours of training readings, and it has {len(hours)}"
        )
    nodes = len(district.nodes)
    known = Knowledge(
        district=district,
        gain=np.ones(len(typical)),
        old_leaks=np.zeros(nodes),
        typical=typical,
        coverage=coverage,
        ground_m=network.elevation_m[district.nodes],
        pressure_m=np.full(nodes, 40.0),
        noise=first_noise(district, typical),
        profile=np.ones(WEEK_HOURS),
        profile_variance=np.ones(WEEK_HOURS),
    )
    return known, hours
