"""Learn how much each consumer, sensor and source scatters, and the week's usual consumption."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.special import gammaln

from ..hydraulics.district import BALANCE, DEMAND, FLOW, LEVEL, PRESSURE, STORAGE, District
from .knowledge import LEAK, WEEK_HOURS, Knowledge, Noise, hour_of_week
from .observer import Expectation, Observation

_TAILS = np.array([3.0, 4.0, 6.0, 9.0, 14.0, 20.0, 30.0, 50.0, 100.0])
_SCALES = np.geomspace(0.4, 2.0, 17)
_OWN_EVIDENCE = 5.0
"""A node's variance leaves that of the others only on this many hours' worth of evidence."""


def first_noise(district: District, typical: np.ndarray) -> Noise:
    """A generous guess, from which `fit_noise` works down."""
    demands = district.input_kind == DEMAND
    inputs = np.where(demands, 0.1 * district.input_nominal, 0.005) ** 2
    outputs = _output_floor(district, typical) * np.where(district.output_kind == BALANCE, 1.0, 400.0)
    return Noise((0.1 * district.demand) ** 2, outputs, inputs)


def _output_floor(district: District, typical: np.ndarray) -> np.ndarray:
    demand_m3h = np.abs(district.demand).sum()
    floors = {PRESSURE: 7e-4, LEVEL: 7e-4, BALANCE: 1e-4 * demand_m3h, STORAGE: 2e-3 * demand_m3h}
    kinds = district.output_kind.tolist()
    return (
        np.array([5e-4 * size if kind == FLOW else floors[kind] for kind, size in zip(kinds, typical)]) ** 2
    )


def fit_noise(seen: Sequence[Observation], known: Knowledge, expected: Expectation) -> Noise:
    """One step of MacKay's fixed point: scale each variance by its squared score over its information."""
    noise, leak_span = known.noise, known.spans[LEAK]
    misfits = [one.misfit - expected.on(one.anchor, known) for one in seen]
    pulls = [one.view.precision @ misfit for one, misfit in zip(seen, misfits)]
    distances = np.array([m @ pull * one.hour.share for one, m, pull in zip(seen, misfits, pulls)])
    freedom = np.array([one.view.freedom for one in seen])
    scale, tails = fit_tails(distances, freedom)
    weights = (tails + freedom) / (tails + distances / scale)

    sizes = np.cumsum([len(noise.nodes), len(noise.outputs)])
    variances = np.concatenate([noise.nodes, noise.outputs, noise.inputs])
    squares, information = np.zeros(len(variances)), np.zeros(len(variances))
    tables: dict[int, tuple[np.ndarray, np.ndarray]] = {}
    for one, pull, weight in zip(seen, pulls, weights):
        if id(one.view) not in tables:
            anchor = one.anchor
            table = np.hstack(
                [
                    anchor.effects[:, leak_span] * np.sqrt(anchor.demand_scale),
                    np.diag(np.sqrt(anchor.output_scale)),
                    anchor.to_inputs * np.sqrt(anchor.input_scale),
                ]
            )
            tables[id(one.view)] = table, np.einsum("ij,ij->j", table, one.view.precision @ table)
        table, own_information = tables[id(one.view)]
        squares += weight * one.hour.share * (pull @ table) ** 2
        information += own_information
    squares, information = squares * variances, information * variances

    nodes = slice(0, sizes[0])
    common = (squares[nodes].sum() + 1.0) / (information[nodes].sum() + 1.0)
    ratios = (squares + 0.5) / (information + 0.5)
    ratios[nodes] = (squares[nodes] + _OWN_EVIDENCE * common) / (information[nodes] + _OWN_EVIDENCE)
    nodes_variance, outputs, inputs = np.split(variances * np.clip(ratios, 0.05, 20.0), sizes)
    floor = _output_floor(known.district, known.typical)
    outputs = np.where(known.district.output_kind == BALANCE, floor, np.maximum(outputs, floor))
    return Noise(nodes_variance, outputs, inputs, tails)


def fit_tails(distances: np.ndarray, freedom: np.ndarray) -> tuple[float, float]:
    """The scale and degrees of freedom of the multivariate t that best fits these squared distances."""
    scales = _SCALES[:, None] * max(float(np.median(distances / np.maximum(freedom, 0.1))), 1e-6)
    likelihoods = [
        (gammaln((tails + freedom) / 2) - gammaln(tails / 2)).sum()
        - freedom.sum() / 2 * np.log(tails * scales[:, 0])
        - np.log1p(distances / (tails * scales)) @ ((tails + freedom) / 2)
        for tails in _TAILS
    ]
    tails, scale = np.unravel_index(np.argmax(likelihoods), (len(_TAILS), len(scales)))
    return float(scales[scale, 0]), float(_TAILS[tails])


def fit_profile(seen: Sequence[Observation], known: Knowledge) -> Knowledge:
    """Consumption by hour for weekdays, Saturdays and Sundays. Any day may be a holiday, so the variance
    includes the difference between them."""
    demands = known.district.input_kind == DEMAND
    used = np.array([one.inputs[demands].sum() for one in seen])
    slots = hour_of_week(np.array([one.hour.start_s + one.hour.utc_offset_s for one in seen]))
    day_kind, hour = np.maximum(slots // 24 - 4, 0), slots % 24
    table, scatter = np.empty((3, 24)), np.empty(24)
    for clock in range(24):
        now = hour == clock if (hour == clock).any() else np.ones(len(hour), dtype=bool)
        usual = np.median(used[now])
        scatter[clock] = np.mean(np.abs(used[now] - usual))
        for kind in range(3):
            own = used[now & (day_kind == kind)]
            table[kind, clock] = np.median(np.append(own, usual))
    shifted = np.abs(np.roll(table[0], 1) - np.roll(table[0], -1)) / 4
    scatter = (np.roll(scatter, 1) + scatter + np.roll(scatter, -1)) / 3
    variance = (1.5 * scatter) ** 2 + shifted**2 + (0.02 * known.demand_m3h) ** 2
    week = np.arange(WEEK_HOURS)
    profile = table[np.maximum(week // 24 - 4, 0), week % 24]
    return replace(known, profile=profile, profile_variance=variance[week % 24])
