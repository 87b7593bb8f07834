"""Put valves, pumps and meters into the pipework, and find which way each one works."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree

from ..network.graphs import components, length_graph
from ..support.messages import Message, term
from .field_names import CLOSED, METER, PRV, PUMP, SHUT
from .fittings import Fitting, pairs_of
from .joining import EXACT_M
from .mains import SLIVER_M, Mains
from .mends import DOUBLE, GUESS, SNAP, SPLIT, UNPLACED, Mends
from .pipework import Pipework
from .sources import Source

_REACH_M = 10.0
"""A symbol may be drawn beside its pipe."""
_GAP_M, _GAP_NODES = 60.0, 16
"""How far the mains may stop from a station whose own pipework is not drawn, and the nodes to try."""
_DETOUR = 1.15
"""A point lies between two nodes if the way through it is at most this much longer."""
_SPACER_M = 1.0
_FAR_M = 1e8
"""Longer than any way along pipes, so that water passes as few pumps and valves as it can."""


class _Site(NamedTuple):
    pipe: int
    side: int | None
    """The end of the pipe that the fitting is at; None if it is within it."""
    along_m: float
    is_guess: bool


class Inserter:
    """EPANET wants a pipe between a regulating valve and a source or another valve, so each fitting has nodes
    of its own. Those that compete for a pipe wait for a later round."""

    def __init__(
        self, work: Pipework, mains: Mains, sources: Sequence[Source], tolerance_m: float, mends: Mends
    ) -> None:
        self.work, self.mains, self.mends = work, mains, mends
        self.slack_m = max(tolerance_m, EXACT_M)
        self.sources = {source.node for source in sources}
        self.taken: set[int] = set()
        self.placed: list[Fitting] = []

    def insert(self, fittings: Sequence[Fitting]) -> list[Fitting]:
        waiting = self._without_doubles(fittings)
        while waiting:
            waiting = self._round(waiting)
        return self.placed

    def _without_doubles(self, fittings: Sequence[Fitting]) -> list[Fitting]:
        xy = shapely.get_coordinates([fitting.point for fitting in fittings])
        pairs = sorted(cKDTree(xy).query_pairs(EXACT_M), reverse=True)
        doubles = {later: first for first, later in pairs if fittings[first].kind == fittings[later].kind}
        for later, first in doubles.items():
            self._mark(DOUBLE, fittings[later], Message("It lies on '{id}'.", id=fittings[first].id))
        return [fitting for number, fitting in enumerate(fittings) if number not in doubles]

    def _mark(self, kind: str, fitting: Fitting, note: str, distance_m: float = np.nan) -> None:
        self.mends.mark(kind, [fitting.id], [fitting.point], note, distance_m)

    def _round(self, fittings: Sequence[Fitting]) -> list[Fitting]:
        """Place at most one fitting on each pipe, and return the others."""
        self.round, waiting = _Round(self.work, self.placed, self.sources), []
        cuts: dict[int, tuple[float, Fitting]] = {}
        ends: dict[int, tuple[int, Fitting]] = {}
        places = self.work.nearest(np.array([fitting.point for fitting in fittings]))
        for fitting, pipe, along_m, distance_m in zip(fittings, *places):
            if not (site := self._site(fitting, pipe, along_m, distance_m)):
                continue
            if site.pipe in cuts or site.pipe in ends:
                waiting.append(fitting)
                continue
            name = self.mains.ids[self.work.owners[site.pipe]]
            if site.is_guess:
                self._mark(
                    GUESS, fitting, Message("It is at a junction, and is taken to be on '{name}'.", name=name)
                )
            elif distance_m > EXACT_M:
                self._mark(SNAP, fitting, Message("It is moved onto '{name}'.", name=name), distance_m)
            if site.side is None:
                cuts[site.pipe] = site.along_m, fitting
            else:
                ends[site.pipe] = site.side, fitting
                self.taken.add(self.work.ends[site.pipe, site.side])
        self._detach([(pipe, *end) for pipe, end in ends.items()])
        self._cut(cuts)
        return waiting

    def _site(self, fitting: Fitting, pipe: int, along_m: float, distance_m: float) -> _Site | None:
        """None for a fitting that needs none, since it bridges a gap or is left out."""
        lengths_m, degrees = self.round.lengths_m, self.round.degrees
        side, from_end_m = int(along_m > lengths_m[pipe] / 2), min(along_m, lengths_m[pipe] - along_m)
        node, at_node = self.work.ends[pipe, side], from_end_m <= self.slack_m
        at_source = at_node and node in self.sources
        at_dead_end = at_node and degrees[node] == 1 and not at_source and node not in self.taken
        in_gap = distance_m > self.slack_m or (at_dead_end and fitting.is_one_way)
        if in_gap and self._bridge(fitting, not at_node and distance_m <= _REACH_M):
            return None
        if distance_m > (_GAP_M if at_source else _REACH_M):
            self._mark(UNPLACED, fitting, Message("No pipe is near it."), distance_m)
            return None
        if at_dead_end:
            self._mark(UNPLACED, fitting, Message("It is at a dead end, where it does nothing."))
            return None
        if not at_node:
            return _Site(pipe, None, along_m, False)
        if is_guess := degrees[node] > 2 and from_end_m <= max(2 * distance_m, SLIVER_M):
            pipe = self._likeliest_pipe(fitting, node)
            side = int(self.work.ends[pipe, 1] == node)
        if node not in self.taken and not (at_source and fitting.kind == PRV):
            return _Site(pipe, side, 0.0, is_guess)
        spacer_m = min(_SPACER_M, lengths_m[pipe] / 2)
        return _Site(pipe, None, lengths_m[pipe] - spacer_m if side else spacer_m, is_guess)

    def _connect(self, fitting: Fitting, inlet: int, outlet: int) -> None:
        fitting.inlet, fitting.outlet = int(inlet), int(outlet)
        self.taken.update((fitting.inlet, fitting.outlet))
        self.placed.append(fitting)

    def _detach(self, ends: Sequence[tuple[int, int, Fitting]]) -> None:
        """Give the end of each pipe a node of its own, with the fitting between that and its old one."""
        old = [self.work.ends[pipe, side] for pipe, side, _ in ends]
        for (pipe, side, fitting), node, new in zip(ends, old, self.work.add_nodes(self.work.xy[old])):
            self.work.ends[pipe, side] = new
            self._connect(fitting, node, new)

    def _cut(self, cuts: dict[int, tuple[float, Fitting]]) -> None:
        work, pipes = self.work, np.array(sorted(cuts), dtype=int)
        along_m, fittings = np.array([cuts[pipe][0] for pipe in pipes]), [cuts[pipe][1] for pipe in pipes]
        places, notes = (
            work.points_at(pipes, along_m),
            (Message("It is split at '{id}'.", id=fitting.id) for fitting in fittings),
        )
        self.mends.mark(SPLIT, self.mains.ids[work.owners[pipes]], places, notes)
        work.cut(pipes, along_m, work.add_nodes(places))
        self._detach(
            [(pipe + number + 1, 0, fitting) for number, (pipe, fitting) in enumerate(zip(pipes, fittings))]
        )

    def _bridge(self, fitting: Fitting, is_beside_pipe: bool) -> bool:
        """Join two nodes between which the fitting stands in a gap of the mains, if it does."""
        this_round, xy, point = self.round, self.work.xy, shapely.get_coordinates(fitting.point)[0]
        barred = self.taken | self.sources if fitting.kind == PRV else self.taken
        distances_m, near = this_round.nodes.query(point, _GAP_NODES, distance_upper_bound=_GAP_M)
        near = [
            node for node in near[np.isfinite(distances_m)] if this_round.degrees[node] and node not in barred
        ]
        pairs = np.array(list(combinations(near, 2)), dtype=int).reshape(-1, 2)
        through_m = np.linalg.norm(xy[pairs] - point, axis=2).sum(axis=1)
        gaps_m = np.linalg.norm(xy[pairs[:, 0]] - xy[pairs[:, 1]], axis=1)
        is_apart = this_round.parts[pairs[:, 0]] != this_round.parts[pairs[:, 1]]
        is_loose = (this_round.degrees[pairs] == 1) & ~np.isin(pairs, list(self.sources))
        fits = through_m <= _DETOUR * gaps_m + self.slack_m
        if is_beside_pipe:
            fits &= is_apart & fitting.is_one_way
        else:
            fits &= is_apart | is_loose.any(axis=1)
            fits[fits] = [not np.isin(self.work.ends, pair).all(axis=1).any() for pair in pairs[fits]]
        if not fits.any():
            return False
        # A part with no other supply is likelier to lie beyond a station than the next street is.
        costs_m = through_m + (through_m - gaps_m) / (_DETOUR - 1) + _GAP_M * ~is_apart
        best = np.argmin(np.where(fits, costs_m, np.inf))
        self._mark(
            GUESS, fitting, Message("It is taken to join the pipes on either side of it."), gaps_m[best]
        )
        self._connect(fitting, inlet=pairs[best, 0], outlet=pairs[best, 1])
        return True

    def _likeliest_pipe(self, fitting: Fitting, node: int) -> int:
        """At a junction a shut valve is on the thinnest pipe, and the rest on the one that feeds it."""
        work = self.work
        pipes = np.flatnonzero((work.ends == node).any(axis=1))
        if fitting.kind == SHUT:
            return int(pipes[np.nan_to_num(self.mains.diameter_mm[work.owners[pipes]]).argmin()])
        from_source_m = self.round.from_source_m[work.ends[pipes].sum(axis=1) - node]
        return int(pipes[(from_source_m + self.round.lengths_m[pipes]).argmin()])


class _Round:
    """The pipework as it stands at the start of a round."""

    def __init__(self, work: Pipework, placed: Sequence[Fitting], sources: set[int]) -> None:
        self._xy, self._sources = work.xy, sorted(sources)
        self._pairs = np.vstack(
            [work.ends, pairs_of([fitting for fitting in placed if fitting.kind != SHUT])]
        )
        self.degrees, self.lengths_m = work.degrees, work.lengths_m

    @cached_property
    def nodes(self) -> cKDTree:
        return cKDTree(self._xy)

    @cached_property
    def parts(self) -> np.ndarray:
        return components(len(self._xy), self._pairs)

    @cached_property
    def from_source_m(self) -> np.ndarray:
        lengths_m = np.r_[self.lengths_m, np.zeros(len(self._pairs) - len(self.lengths_m))]
        return dijkstra(
            length_graph(len(self._xy), self._pairs, lengths_m), indices=self._sources, min_only=True
        )


def pressure_zones(work: Pipework, mains: Mains, fittings: Sequence[Fitting]) -> np.ndarray:
    """Each node's zone number, shape (nodes,). Pumps, regulating valves and what is shut part zones."""
    meters = pairs_of([fitting for fitting in fittings if fitting.kind == METER])
    return components(len(work.xy), np.vstack([work.ends[mains.status[work.owners] != CLOSED], meters]))


def orient(
    work: Pipework, mains: Mains, fittings: Sequence[Fitting], sources: Sequence[Source], mends: Mends
) -> None:
    """Water passes away from the sources. Between two, it falls through a valve and a pump lifts it."""
    passing = [fitting for fitting in fittings if fitting.kind != SHUT]
    is_open, zones = mains.status[work.owners] != CLOSED, pressure_zones(work, mains, fittings)
    lengths_m = np.r_[work.lengths_m[is_open], [_FAR_M * fitting.is_one_way for fitting in passing]]
    graph = length_graph(len(work.xy), np.vstack([work.ends[is_open], pairs_of(passing)]), lengths_m)
    from_any_m = dijkstra(graph, indices=[source.node for source in sources], min_only=True)
    reservoirs = [source.node for source in sources if not source.tank]
    from_reservoir_m = dijkstra(graph, indices=reservoirs, min_only=True) if reservoirs else from_any_m
    heads_m = {
        zones[source.node]: source.head_m for source in sorted(sources, key=lambda source: source.head_m)
    }
    for fitting in passing:
        start, end = zones[fitting.inlet], zones[fitting.outlet]
        if fitting.is_one_way and start != end and start in heads_m and end in heads_m:
            backwards = (heads_m[start] < heads_m[end]) == (fitting.kind == PRV)
        else:
            from_source_m = from_reservoir_m if fitting.kind == PUMP else from_any_m
            backwards = from_source_m[fitting.inlet] > from_source_m[fitting.outlet]
        if backwards != fitting.reverse:
            fitting.inlet, fitting.outlet = fitting.outlet, fitting.inlet
        if fitting.is_one_way and start == end:
            note = Message(
                "Open pipes lead round this {kind}. A shut valve may be missing.", kind=term(fitting.kind)
            )
            mends.mark(GUESS, [fitting.id], [fitting.point], note)
