"""Where the sensors are blind, and where the next ones should go."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..hydraulics.build import build_districts
from ..hydraulics.district import FLOW, OUTSIDE, PRESSURE, STORAGE, District
from ..hydraulics.signatures import district_signatures
from ..hydraulics.solver import Unsolvable
from ..network.graphs import length_graph
from ..network.model import Network, Sensor
from ..support.errors import InputError
from ..support.messages import Message
from ..support.progress import SILENT, Progress
from .placement import spread
from .random_events import zone_demand_m3h
from .sight import Sight

_CANDIDATES = 60
_LEAK_SHARE = 0.03
_METER_ERROR = 0.005
_MOST_SITES = 500


@dataclass(frozen=True)
class CoverageSettings:
    sites: int = 5
    """How many new pressure sensors to propose."""
    leak_m3h: float = 0.0
    """The size of the leak to be placed; 0 for 3 % of each zone's demand."""
    demand_noise: float = 0.05
    """Unexplained share of a day's demand: at each node, and again over the whole district."""
    pressure_noise_m: float = 0.02
    """Error of a logger's daily mean against the days before. Real neighbours part by that much a night."""
    candidates: tuple[int, ...] = ()
    """The nodes to choose sites among; with none, all junctions."""

    def __post_init__(self) -> None:
        if not 0 <= self.sites <= _MOST_SITES:
            raise InputError(
                "From 0 to {most_sites} sites can be proposed, not {sites}.",
                most_sites=_MOST_SITES,
                sites=self.sites,
            )
        if not (
            0 <= self.leak_m3h < np.inf and 0 <= self.demand_noise < 1 and 0 < self.pressure_noise_m < np.inf
        ):
            raise InputError(
                "The leak's size must be 0 or more, the demand noise from 0 to below 1 (0.05 is 5 %), "
                "and the pressure noise above 0."
            )


@dataclass(frozen=True, eq=False)
class Coverage:
    """Arrays have shape (links,): NaN for a link that was not assessed, inf for a leak that is not seen."""

    smallest_m3h: np.ndarray
    located_m: np.ndarray
    new_smallest_m3h: np.ndarray
    new_located_m: np.ndarray
    sites: tuple[tuple[int, float], ...]
    """Nodes in the order to equip them, and how far each lowers the mean `located_m`."""


@dataclass(eq=False)
class Part:
    pipes: np.ndarray
    """The link index of each of the sight's columns."""
    sight: Sight
    rows: list[int]
    """The sight's rows that have a sensor."""
    candidates: dict[int, int]
    """The node of each row that could have one."""
    district: District


def assess_coverage(
    network: Network, sensors: Sequence[Sensor], settings: CoverageSettings, progress: Progress = SILENT
) -> Coverage:
    """Assess each pipe, and choose sites one at a time, each lowering the mean error of place the most."""
    parts = sight_parts(network, sensors, settings, progress.part(0, 0.4))
    if not parts:
        raise InputError(
            "{name} has no pipes with a source and demand whose flows can be solved.", name=network.name
        )
    present = np.full((2, len(network.link_ids)), np.nan)
    for number, part in enumerate(parts):
        present[:, part.pipes] = part.sight.assess(part.rows, progress.part(0.4, 0.6).nth(number, len(parts)))
    chosen = _choose(parts, settings.sites, progress.part(0.6, 0.9))
    new, changed = present.copy(), list(dict.fromkeys(part for part, _, _ in chosen))
    for number, part in enumerate(changed):
        new[:, part.pipes] = part.sight.assess(part.rows, progress.part(0.9, 1).nth(number, len(changed)))
    return Coverage(
        present[0], present[1], new[0], new[1], tuple((node, gain_m) for _, node, gain_m in chosen)
    )


def _choose(parts: list[Part], count: int, progress: Progress) -> list[tuple[Part, int, float]]:
    """Moves the chosen rows from their part's candidates to its sensors."""
    total_m = sum(part.sight.length_m.sum() for part in parts)
    best: dict[Part, tuple[float, int]] = {}
    chosen: list[tuple[Part, int, float]] = []
    while len(chosen) < count:
        for part in parts:
            if part not in best and part.candidates:
                progress.step((len(best) + len(chosen)) / (len(parts) + count))
                rows = list(part.candidates)
                gains_m = part.sight.gains_m(part.rows, rows) * part.sight.length_m.sum() / total_m
                best[part] = float(gains_m.max()), rows[int(gains_m.argmax())]
        if not best:
            progress.warn(Message("Only {count} junctions are free for a new sensor.", count=len(chosen)))
            break
        part = max(best, key=best.__getitem__)
        gain_m, row = best.pop(part)
        part.rows.append(row)
        chosen.append((part, part.candidates.pop(row), gain_m))
    return chosen


def sight_parts(
    network: Network, sensors: Sequence[Sensor], settings: CoverageSettings, progress: Progress
) -> list[Part]:
    districts = build_districts(network, sensors, progress.part(0, 0.6))
    graph = length_graph(len(network.node_ids), network.link_nodes, network.length_m)
    free = np.array(network.node_kinds) == "junction"
    if settings.candidates:
        free &= np.isin(np.arange(len(free)), settings.candidates)
    free[[network.node_index[sensor.element] for sensor in sensors if sensor.kind != "flow"]] = False
    is_pipe = (np.array(network.link_kinds) == "pipe") & (network.length_m > 0)
    leak_m3h = (
        np.full(len(is_pipe), settings.leak_m3h)
        if settings.leak_m3h
        else _LEAK_SHARE * zone_demand_m3h(network)
    )
    parts = []
    for number, district in enumerate(districts):
        progress.step(0.6 + 0.4 * number / len(districts))
        pipes = np.flatnonzero(is_pipe & np.isin(network.link_nodes, district.nodes).all(axis=1))
        if not len(pipes):
            continue
        tried = _MOST_SITES if settings.candidates else _CANDIDATES
        count = max(tried, len(district.nodes) // 100, 2 * settings.sites) if settings.sites else 0
        sites = spread(graph, district.nodes, free[district.nodes], count)
        try:
            response, is_flow = _response(district, sites)
        except Unsolvable as error:
            progress.warn(
                Message(
                    "Zone {link_zones} is left out: {error}.",
                    link_zones=network.link_zones[pipes[0]],
                    error=error,
                )
            )
            continue
        demand_m3h = np.abs(district.demand).sum()
        moves = settings.demand_noise * response * district.demand
        instrument = np.where(is_flow, _METER_ERROR * demand_m3h, settings.pressure_noise_m)
        ends = np.searchsorted(district.nodes, network.link_nodes[pipes])
        sight = Sight(
            signatures=(response[:, ends[:, 0]] + response[:, ends[:, 1]]) / 2,
            covariance=moves @ moves.T
            + np.outer(moves.sum(axis=1), moves.sum(axis=1))
            + np.diag(instrument**2),
            middles_m=network.xy[network.link_nodes[pipes]].mean(axis=1) * network.metres_per_unit,
            length_m=network.length_m[pipes],
            leak_m3h=np.where(leak_m3h[pipes] > 0, leak_m3h[pipes], _LEAK_SHARE * demand_m3h),
        )
        installed = len(response) - len(sites)
        parts.append(Part(pipes, sight, list(range(installed)), dict(enumerate(sites, installed)), district))
    return parts


def _response(district: District, sites: list[int]) -> tuple[np.ndarray, np.ndarray]:
    """The response to 1 m³/h, shape (sensors and then sites, nodes), and a mask of the rows of flows.

    Over a day, a tank's level serves as a flow meter.
    """

    def extended(column: np.ndarray, value: object) -> np.ndarray:
        return np.concatenate([column, np.full(len(sites), value, dtype=column.dtype)])

    kinds = extended(np.where(district.output_kind == STORAGE, FLOW, district.output_kind), PRESSURE)
    probed = replace(
        district,
        output_kind=kinds,
        output_sensor=extended(district.output_sensor, OUTSIDE),
        output_node=extended(district.output_node, np.searchsorted(district.nodes, sites)),
        output_conduit=extended(district.output_conduit, OUTSIDE),
        output_input=extended(district.output_input, OUTSIDE),
        output_sign=extended(district.output_sign, 1.0),
        output_offset=extended(district.output_offset, 0.0),
    )
    response = district_signatures(probed, probed.input_nominal).response
    return response, kinds[np.isin(kinds, (PRESSURE, FLOW))] == FLOW
