"""The best logger to add, and the best to move."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..hydraulics.district import FLOW, PRESSURE, STORAGE
from ..leakage.advice import Proposal
from ..network.model import Network, Sensor
from ..support.progress import SILENT, Progress
from .coverage import CoverageSettings, Part, sight_parts

_SAMPLED_PIPES = 500
"""Enough for a mean length to search that is good to a few per cent."""
_Rows = dict[Part, list[int]]


def propose_loggers(
    network: Network,
    sensors: Sequence[Sensor],
    candidates: Mapping[int, str],
    fixed: Collection[str],
    progress: Progress = SILENT,
) -> list[Proposal]:
    """Each lowers the mean error of place the most; a move is left out if none does.

    `candidates` names the nodes to choose among; with none, any junction will do. `fixed` loggers stay.
    """
    settings = CoverageSettings(sites=1, candidates=tuple(candidates))
    parts = sight_parts(network, sensors, settings, progress.part(0, 0.5))
    present = {part: part.rows for part in parts}
    sites = {part: _best_site(part, part.rows) for part in parts if part.candidates}
    if not sites:
        return []
    reach = {
        part: _reach(part, part.rows, progress.part(0.5, 0.9).nth(n, len(parts)))
        for n, part in enumerate(parts)
    }
    length_m = np.concatenate([part.sight.length_m for part in parts])

    def proposal(rows: _Rows, sites: dict[Part, tuple[float, int]], moved: str) -> Proposal:
        part = max(sites, key=sites.__getitem__)
        rows, node = rows | {part: [*rows[part], sites[part][1]]}, part.candidates[sites[part][1]]
        old = np.hstack([*reach.values()])
        new = np.hstack(
            [reach[p] if rows[p] is present[p] else _reach(p, rows[p], progress.part(1, 1)) for p in parts]
        )
        with np.errstate(invalid="ignore"):  # for a pipe that no sensor sees, before and after
            sooner = np.nan_to_num(1 - np.minimum((new[0] / old[0]) ** 2, 2))
        located_m, searched_m = (
            (old[at] @ length_m / length_m.sum(), new[at] @ length_m / length_m.sum()) for at in (1, 2)
        )
        name = network.node_ids[node]
        return Proposal(
            candidates.get(node) or name,
            name,
            network.node_zones[node],
            moved,
            located_m,
            searched_m,
            sooner @ length_m / length_m.sum(),
        )

    proposals = [proposal(present, sites, "")]
    spare = [
        (_gain(part, others, [row])[0], name, part, others)
        for part in parts
        for row, name in _loggers(part, sensors).items()
        if name not in fixed and (others := [other for other in part.rows if other != row])
    ]
    if spare:
        _, name, part, others = min(spare, key=lambda ranked: ranked[:2])
        left = {part: _best_site(part, others)} if part.candidates else {}
        proposals.append(proposal(present | {part: others}, sites | left, name))
    return [
        proposal
        for proposal in proposals
        if not proposal.moved or proposal.located_m[1] < proposal.located_m[0]
    ]


def _gain(part: Part, rows: list[int], candidates: list[int]) -> np.ndarray:
    """Each candidate's gain in m times the part's length in m, so that parts can be compared."""
    return part.sight.gains_m(rows, candidates) * part.sight.length_m.sum()


def _best_site(part: Part, rows: list[int]) -> tuple[float, int]:
    return max(zip(_gain(part, rows, list(part.candidates)).tolist(), part.candidates))


def _loggers(part: Part, sensors: Sequence[Sensor]) -> dict[int, str]:
    """The rows that are pressure loggers."""
    kinds = part.district.output_kind
    outputs = np.flatnonzero(np.isin(kinds, (PRESSURE, FLOW, STORAGE)))
    return {
        row: sensors[part.district.output_sensor[output]].name
        for row, output in enumerate(outputs)
        if kinds[output] == PRESSURE
    }


def _reach(part: Part, rows: list[int], progress: Progress) -> np.ndarray:
    """Shape (3, pipes): the smallest leak seen in m³/h, its error of place in m, the mean search in m."""
    sight = part.sight
    smallest_m3h, located_m = sight.assess(rows, progress)
    sample = slice(None, None, -(-len(located_m) // _SAMPLED_PIPES))
    near = cKDTree(sight.middles_m).query_ball_point(sight.middles_m[sample], located_m[sample])
    searched_m = np.average([sight.length_m[pipes].sum() for pipes in near], weights=sight.length_m[sample])
    return np.array([smallest_m3h, located_m, np.full(len(located_m), searched_m)])
