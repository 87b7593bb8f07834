"""Fit each zone's loss regressions on known leaks or, with none, on simulated ones."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from functools import cache

import numpy as np
import pandas as pd

from ..hydraulics.signatures import Signatures, leak_signatures
from ..network.known_leaks import KnownLeak
from ..network.model import Network
from ..scada.readings import Readings
from ..support.durations import HOUR_S
from ..support.errors import InputError
from ..support.messages import Message, joined, term
from ..support.progress import SILENT, Progress
from .hotelling import residuals_of, score
from .loss import AVERAGED_H, fit_loss, plain_average
from .model import LossFit, Model, ZoneBaseline
from .periods import rows_within
from .training import usable_values

_SIMULATED_LEAKS = 400
_SIZES = (0.3, 10.0)


def fit_losses(
    model: Model, readings: Readings, leaks: Sequence[KnownLeak] = (), progress: Progress = SILENT
) -> tuple[LossFit, ...]:
    """`readings` are those the model was trained on, and may run past its periods to cover `leaks`."""
    values, local = usable_values(readings, model.sensors), readings.local
    column = {sensor.name: position for position, sensor in enumerate(model.sensors)}
    node_zones = np.array(model.network.node_zones)
    signatures = cache(lambda: _signatures(model, progress))
    fits: list[LossFit] = []
    for number, baseline in enumerate(model.baselines):
        progress.step(number / len(model.baselines))
        columns = [column[name] for name in baseline.sensors]
        zones = _own_zones(model, baseline)
        residuals = residuals_of(baseline, values[:, columns], local)
        trained = rows_within(readings, model.periods_of(baseline.zone))
        in_zones = _leaks_in(model.network, zones, leaks)
        found: tuple[LossFit, ...] = ()
        if in_zones:
            felt = _leaks_in(model.network, _with_supplied(model, baseline, zones), leaks)
            flow_m3h = total_flow_m3h(felt, local)
            f = plain_average(score(baseline, residuals, local).f, readings.step_s)
            # A leak that ran during training is part of the baseline.
            found = fit_loss(baseline.zone, f, flow_m3h - np.nan_to_num(flow_m3h[trained]).mean(), "known")
        if not found:
            responses = _responses(signatures, columns, np.isin(node_zones, zones))
            found = _fit_simulated(baseline, residuals[trained], local[trained], responses, readings.step_s)
        _report(baseline.zone, found, bool(in_zones), progress)
        fits += found
    return tuple(fits)


def _own_zones(model: Model, baseline: ZoneBaseline) -> list[str]:
    """Its zone, without those that its pumps' meters lead to; for a cluster of sensors, all of theirs."""
    zones = {sensor.zone for sensor in model.sensors if sensor.name in baseline.sensors}
    return [baseline.zone] if baseline.zone in zones else sorted(zones)


def _leaks_in(network: Network, zones: Collection[str], leaks: Sequence[KnownLeak]) -> list[KnownLeak]:
    return [leak for leak in leaks if network.link_zones[network.link_index[leak.link]] in zones]


def _with_supplied(model: Model, baseline: ZoneBaseline, zones: Sequence[str]) -> set[str]:
    """The zones, and those that they supply through a valve or pump whose flow the baseline does not hold.

    A leak there raises this baseline's F as one at that valve would, unless a tank or a source feeds it.
    """
    network = model.network
    metered = {s.element for s in model.sensors if s.kind == "flow" and s.name in baseline.sensors}
    supplies = [
        (network.node_zones[start], network.node_zones[end])
        for name, kind, closed, (start, end) in zip(
            network.link_ids, network.link_kinds, network.closed, network.link_nodes
        )
        if kind != "pipe" and not closed and name not in metered
    ]
    stored = {zone for zone, kind in zip(network.node_zones, network.node_kinds) if kind != "junction"}
    felt = set(zones)
    while more := {lower for upper, lower in supplies if upper in felt} - stored - felt:
        felt |= more
    return felt


def total_flow_m3h(leaks: Sequence[KnownLeak], local: np.ndarray) -> np.ndarray:
    """The leaks' summed flow, shape (times,); NaN while one of unknown flow runs."""
    total = np.zeros(len(local))
    for leak in leaks:
        running = local >= leak.start.to_datetime64()
        if leak.end is not None:
            running &= local <= leak.end.to_datetime64()
        if leak.flows_m3h is not None:
            total[running] += leak.flows_m3h.reindex(
                pd.DatetimeIndex(local[running]), method="ffill"
            ).to_numpy()
        else:
            total[running] += np.nan if leak.flow_m3h is None or not leak.start_known else leak.flow_m3h
    return total


def _signatures(model: Model, progress: Progress) -> list[Signatures]:
    try:
        return leak_signatures(model.network, model.sensors, progress=Progress(cancelled=progress.cancelled))
    except (InputError, ArithmeticError, RuntimeError, np.linalg.LinAlgError) as error:
        progress.warn(
            Message("Leaks could not be simulated for the water-loss estimate: {error}", error=error)
        )
        return []


def _responses(
    signatures: Callable[[], list[Signatures]], columns: list[int], in_zone: np.ndarray
) -> np.ndarray:
    """The sensors' response in m or m³/h to a leak of 1 m³/h, shape (the zone's nodes, sensors)."""
    parts = [np.zeros((0, len(columns)))]
    for district in signatures():
        nodes = in_zone[district.nodes]
        if nodes.any():
            chosen = np.equal.outer(district.sensors, columns)
            parts.append(district.response[:, nodes].T @ chosen)
    responses = np.vstack(parts)
    return responses[np.isfinite(responses).all(axis=1) & (np.abs(responses).max(axis=1) > 1e-9)]


def _fit_simulated(
    baseline: ZoneBaseline, residuals: np.ndarray, local: np.ndarray, responses: np.ndarray, step_s: int
) -> tuple[LossFit, ...]:
    """Add leaks of random place and size to stretches of the training readings."""
    hours = np.arange(AVERAGED_H) * HOUR_S // step_s
    if not len(responses) or len(local) <= hours[-1]:
        return ()
    random = np.random.default_rng(0)
    responses = responses[random.integers(len(responses), size=_SIMULATED_LEAKS)]
    firsts = random.integers(len(local) - hours[-1], size=_SIMULATED_LEAKS)
    # Sizes are multiples of the leak that doubles F at a typical place, from the least that can be found.
    unit_m3h = np.median(score(baseline, responses, local[firsts]).f) ** -0.5
    flow_m3h = unit_m3h * np.geomspace(*_SIZES, _SIMULATED_LEAKS)
    rows = (firsts[:, None] + hours).ravel()
    leaking = residuals[rows] + np.repeat(flow_m3h[:, None] * responses, AVERAGED_H, axis=0)
    f = score(baseline, leaking, local[rows]).f.reshape(-1, AVERAGED_H)
    f = np.nansum(f, axis=1) / np.maximum(np.isfinite(f).sum(axis=1), 1)
    return fit_loss(baseline.zone, f, flow_m3h, "simulated")


def _report(zone: str, fits: Sequence[LossFit], has_known: bool, progress: Progress) -> None:
    if has_known and not (fits and fits[0].source == "known"):
        progress.warn(
            Message(
                "Zone {zone}: its known leaks give no loss regression. They need a start and a flow, and "
                "readings from while they ran.",
                zone=zone,
            )
        )
    if fits:
        r2 = joined(", ", (Message("{r2:.2f} ({form})", r2=fit.r2, form=fit.form) for fit in fits))
        progress.info(
            Message(
                "Zone {zone}: water loss fitted on {source} leaks, R² {r2}.",
                zone=zone,
                source=term(fits[0].source),
                r2=r2,
            )
        )
    else:
        progress.info(Message("Zone {zone}: the paper's method will give no water loss here.", zone=zone))
