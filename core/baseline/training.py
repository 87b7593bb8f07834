"""From Readings to a Model."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ..network.model import Network, Sensor
from ..scada.frozen import frozen_after_s, frozen_mask
from ..scada.readings import Readings
from ..support.errors import InputError
from ..support.messages import Message, joined
from ..support.names import listing
from ..support.progress import SILENT, Progress
from .estimate import Sample
from .model import Model
from .periods import Period, rows_within, settle_periods
from .sensor_zones import cluster_sensors
from .settings import BaselineSettings
from .validation import best_baseline, report_validation

_LEAST_COVERAGE = 0.5


def fit_model(
    network: Network,
    sensors: Sequence[Sensor],
    readings: Readings,
    periods: Sequence[Period] = (),
    settings: BaselineSettings = BaselineSettings(),
    progress: Progress = SILENT,
    zones_in_error: Collection[str] = (),
) -> Model:
    """A model with a baseline for each zone, and no loss fit or tracking yet."""
    model = Model(network, tuple(sensors), (), settle_periods(readings, periods), readings.step_s)
    values = usable_values(readings, sensors)
    local = readings.local
    zones = _zones(model, values, readings, settings, progress)
    for period in model.periods:
        if period.zone and period.zone not in zones:
            raise InputError(
                "A training period is for zone '{zone}', but the zones with sensors are: {items}.",
                zone=period.zone,
                items=", ".join(zones),
            )
    baselines, problems = [], []
    for number, (zone, columns) in enumerate(zones.items()):
        stage = progress.nth(number, len(zones))
        stage.step(0)
        rows = rows_within(readings, model.periods_of(zone))
        members = tuple(sensors[column] for column in columns)
        sample = Sample(zone, members, values[np.ix_(rows, np.array(columns))], local[rows], readings.step_s)
        try:
            sample = _without_unusable(sample, progress)
            baseline, validation = best_baseline(sample, settings, stage, checked=not network.is_empty)
        except InputError as problem:
            # A zone whose sensors were dead need not stop the others; a period too short for all does.
            if len(sample.values) == rows.sum() and _varies(sample).any():
                raise
            problems.append(problem)
            continue
        trained = Readings(baseline.sensors, sample.local, sample.step_s, sample.values)
        baselines.append(replace(baseline, frozen_after_s=frozen_after_s(trained, sample.sensors)))
        if not network.is_empty:  # with none, T² is only there for comparison
            report_validation(
                baselines[-1], validation, progress, any(member.zone in zones_in_error for member in members)
            )
    if not baselines:
        raise (
            problems[0] if problems else InputError("There are no sensors to train on. Give a sensor table.")
        )
    for skipped in problems:
        progress.warn(Message("{skipped} Until then, that zone is not watched.", skipped=skipped))
    return replace(model, baselines=tuple(baselines))


def usable_values(readings: Readings, sensors: Sequence[Sensor]) -> np.ndarray:
    """The readings in m or m³/h, shape (rows, sensors), with NaN for frozen stretches."""
    columns = [readings.sensors.index(sensor.name) for sensor in sensors]
    ordered = replace(readings, sensors=tuple(s.name for s in sensors), values=readings.values[:, columns])
    ordered.values[frozen_mask(ordered, sensors)] = np.nan
    return ordered.values


def zone_columns(sensors: Sequence[Sensor], zones: Sequence[str]) -> dict[str, list[int]]:
    """Each zone's positions in `sensors`, by name, so that the order of columns changes nothing."""
    columns = defaultdict(list)
    for column in sorted(range(len(sensors)), key=lambda column: (zones[column], sensors[column].name)):
        columns[zones[column]].append(column)
    return dict(columns)


def _zones(
    model: Model, values: np.ndarray, readings: Readings, settings: BaselineSettings, progress: Progress
) -> dict[str, list[int]]:
    sensors = model.sensors
    if not settings.cluster_sensors:
        return _with_pumps_out(model, zone_columns(sensors, [sensor.zone for sensor in sensors]))
    order = np.argsort([sensor.name for sensor in sensors])
    rows = rows_within(readings, model.periods_of(""))
    groups = cluster_sensors(values[rows][:, order], readings.local[rows], settings.zone_count)
    groups = groups[np.argsort(order)]
    zones = zone_columns(sensors, [f"group-{group}" for group in groups])
    for zone, columns in zones.items():
        progress.info(
            Message(
                "Zone {zone} holds {items}.",
                zone=zone,
                items=", ".join(sensors[column].name for column in columns),
            )
        )
    return zones


def _with_pumps_out(model: Model, zones: dict[str, list[int]]) -> dict[str, list[int]]:
    """A pump's meter also joins the zone it draws from, where the pump would otherwise pass for a leak."""
    network = model.network
    for column, sensor in sorted(enumerate(model.sensors), key=lambda pair: pair[1].name):
        if (
            sensor.element
            and sensor.kind == "flow"
            and network.link_kinds[network.link_index[sensor.element]] == "pump"
        ):
            inlet = network.node_zones[network.link_nodes[network.link_index[sensor.element], 0]]
            if inlet != sensor.zone and inlet in zones:
                zones[inlet].append(column)
    return zones


def _varies(sample: Sample) -> np.ndarray:
    return np.fmax.reduce(sample.values) - np.fmin.reduce(sample.values) > 1e-9


def _without_unusable(sample: Sample, progress: Progress) -> Sample:
    """The sample without constant or mostly missing sensors, and without mostly empty rows."""
    counts = np.isfinite(sample.values).sum(axis=0)
    usable = _varies(sample)
    usable &= counts >= _LEAST_COVERAGE * counts[usable].max(initial=0)
    faults = [
        Message("{name} is constant", name=sensor.name)
        if count and not varies
        else Message(
            "{name} has {count} usable readings in {count2} rows",
            name=sensor.name,
            count=count,
            count2=len(sample.values),
        )
        for sensor, count, varies, kept in zip(sample.sensors, counts, _varies(sample), usable)
        if not kept
    ]
    if not usable.any():
        raise InputError(
            "No sensor of zone {zone} can be trained on: {items}. Choose a longer period, in which its "
            "sensors work.",
            zone=sample.zone,
            items=joined("; ", faults),
        )
    if len(faults) == 1:
        progress.warn(
            Message(
                "In the training period {faults}, so it is left out of zone {zone}'s baseline.",
                faults=faults[0],
                zone=sample.zone,
            )
        )
    elif faults:
        names = listing(sensor.name for sensor, kept in zip(sample.sensors, usable) if not kept)
        progress.warn(
            Message(
                "In the training period {count} sensors are constant or mostly missing, so they are left "
                "out of zone {zone}'s baseline: {names}.",
                count=len(faults),
                zone=sample.zone,
                names=names,
            )
        )
    sensors = tuple(sensor for sensor, kept in zip(sample.sensors, usable) if kept)
    sample = replace(sample, sensors=sensors, values=sample.values[:, usable])
    return sample.rows(np.isfinite(sample.values).mean(axis=1) >= _LEAST_COVERAGE)
