"""From lines as they are drawn to pipes that meet in nodes.

Pipes join where one of them ends, and never where they only cross. A loose end may move by the tolerance.
Where ends already meet exactly, someone meant them to be there, so they move by a fifth of it at most: that
keeps two mains in one trench apart.
"""

from __future__ import annotations

from collections import defaultdict

import numpy as np
import shapely
from networkx.utils import UnionFind
from scipy.spatial import cKDTree

from ..network.graphs import components
from ..support.geometry import norms
from ..support.messages import Message
from ..support.progress import Progress
from .mains import Mains
from .mends import CROSSING, DOUBLE, NEAR_MISS, SNAP, SPLIT, Mends, rounded_up
from .pipework import Pipework

EXACT_M = 0.002
_SETTLED_SHARE = 0.2
_NEAR_MISS_M = 5.0
"""About the width of a road."""
_WIDEST_M = 20.0
"""A wider tolerance would join the mains of neighbouring streets."""
_MOST = 0.95


def join(mains: Mains, tolerance_m: float, mends: Mends, progress: Progress) -> Pipework:
    points = np.stack(
        [shapely.get_coordinates(shapely.get_point(mains.lines, end)) for end in (0, -1)], axis=1
    )
    points = points.reshape(-1, 2)
    nodes = components(len(points), cKDTree(points).query_pairs(EXACT_M, output_type="ndarray"))
    xy = points[np.unique(nodes, return_index=True)[1]]
    work = Pipework(mains.lines, mains.owners, nodes.reshape(-1, 2), xy)
    _drop_doubles(work, mains, tolerance_m, mends)
    progress.step(0.2)
    settled = _snap_ends(work, mains, tolerance_m, mends)
    _drop_doubles(work, mains, tolerance_m, mends)
    progress.step(0.6)
    _join_branches(work, mains, np.where(settled, _SETTLED_SHARE, 1.0) * tolerance_m, tolerance_m, mends)
    _drop_doubles(work, mains, tolerance_m, mends)
    _open_rings(work, mains, mends)
    progress.step(1)
    return work


def _drop_doubles(work: Pipework, mains: Mains, tolerance_m: float, mends: Mends) -> None:
    """Of pipes that run together between the same nodes the first stays, unless their diameters differ."""
    _, routes, counts = np.unique(
        np.sort(work.ends, axis=1) @ [len(work.xy), 1], return_inverse=True, return_counts=True
    )
    shared = np.flatnonzero(counts[routes] > 1)
    sizes_mm, is_whole = mains.diameter_mm[work.owners], np.bincount(work.owners)[work.owners] == 1
    kept: defaultdict[int, list[int]] = defaultdict(list)
    doubles = {}
    for pipe in shared[np.lexsort((shared, is_whole[shared], np.isnan(sizes_mm[shared])))].tolist():
        for other in kept[routes[pipe]]:
            apart_m = shapely.hausdorff_distance(work.lines[pipe], work.lines[other])
            if apart_m <= tolerance_m and not abs(sizes_mm[pipe] - sizes_mm[other]) > 0.05 * sizes_mm[other]:
                doubles[pipe] = mains.ids[work.owners[other]]
                break
        else:
            kept[routes[pipe]].append(pipe)
    pipes = np.array(list(doubles), dtype=int)
    notes = (Message("It lies on '{other}'.", other=other) for other in doubles.values())
    mends.leave_out(DOUBLE, mains.ids[work.owners[pipes]], work.lines[pipes], notes)
    work.keep(~np.isin(np.arange(len(work.lines)), pipes))


def _short_neighbours(work: Pipework, tolerance_m: float) -> defaultdict[int, set[int]]:
    """For each node, those at the far end of a pipe so short that snapping could swallow it."""
    neighbours: defaultdict[int, set[int]] = defaultdict(set)
    for start, end in work.ends[work.lengths_m <= 2 * tolerance_m].tolist():
        neighbours[start].add(end)
        neighbours[end].add(start)
    return neighbours


def _snap_ends(work: Pipework, mains: Mains, tolerance_m: float, mends: Mends) -> np.ndarray:
    """Merge nodes, the nearest first. Returns a mask of the new nodes at which ends met exactly."""
    degrees = work.degrees
    pairs = cKDTree(work.xy).query_pairs(tolerance_m, output_type="ndarray")
    pairs = pairs[(degrees[pairs] > 0).all(axis=1)]
    gaps_m = norms(work.xy[pairs[:, 0]] - work.xy[pairs[:, 1]])
    groups, apart, settled = UnionFind(), _short_neighbours(work, tolerance_m), (degrees > 1).tolist()
    merged = []
    for pair in np.lexsort((*pairs.T, gaps_m)).tolist():
        first, other = (groups[node] for node in pairs[pair].tolist())
        if first == other or any(groups[node] == other for node in apart.get(first, ())):
            continue
        if settled[first] and settled[other] and gaps_m[pair] > _SETTLED_SHARE * tolerance_m:
            continue
        groups.union(first, other)
        settled[groups[first]] = settled[first] or settled[other]
        if first in apart or other in apart:
            apart[groups[first]] = apart[first] | apart[other]
        merged.append(pair)
    nodes = components(len(work.xy), pairs[merged])
    is_settled = np.bincount(nodes, degrees > 1) > 0
    weights = np.where(is_settled[nodes], degrees > 1, 1.0)
    xy = np.column_stack([np.bincount(nodes, weights * axis) for axis in work.xy.T])
    xy = xy / np.bincount(nodes, weights)[:, None]
    moved_m = norms(xy[nodes] - work.xy)[work.ends]
    pipes, sides = np.nonzero(moved_m > EXACT_M / 2)
    places = work.xy[work.ends[pipes, sides]]
    mends.mark(
        SNAP,
        mains.ids[work.owners[pipes]],
        places,
        Message("Its end is moved to meet another."),
        moved_m[pipes, sides],
    )
    work.xy, work.ends = xy, nodes[work.ends]
    return is_settled


def _join_branches(
    work: Pipework, mains: Mains, reach_m: np.ndarray, tolerance_m: float, mends: Mends
) -> None:
    """Split each pipe on whose side another ends."""
    points = shapely.points(work.xy)
    nodes, pipes, gaps_m = _pipes_near(work, np.flatnonzero(work.degrees), tolerance_m)
    along_m = shapely.line_locate_point(work.lines[pipes], points[nodes])
    fits = gaps_m <= np.maximum(reach_m[nodes], EXACT_M)
    fits &= (along_m > EXACT_M) & (along_m < work.lengths_m[pipes] - EXACT_M)
    # Of a stub shorter than the tolerance, only the nearer end joins.
    stubs = _short_neighbours(work, tolerance_m)
    for at in np.flatnonzero(fits & np.isin(nodes, list(stubs))):
        fits[at] = gaps_m[at] <= shapely.distance(points[list(stubs[nodes[at]])], work.lines[pipes[at]]).min()
    nearest_m = np.full(len(points), np.inf)
    np.minimum.at(nearest_m, nodes[fits], gaps_m[fits])
    order = np.lexsort((along_m, pipes))
    order = order[(fits & (gaps_m <= nearest_m[nodes] + EXACT_M))[order]]
    nodes, pipes, along_m, gaps_m = nodes[order], pipes[order], along_m[order], gaps_m[order]

    branches = np.zeros(len(points), dtype=int)
    branches[work.ends] = work.owners[:, None]
    work.xy[nodes] = work.points_at(pipes, along_m)
    notes = (
        Message("It is split where '{branch}' ends on its side.", branch=branch)
        for branch in mains.ids[branches[nodes]]
    )
    mends.mark(SPLIT, mains.ids[work.owners[pipes]], work.xy[nodes], notes, gaps_m)
    # Branches from opposite sides share one node.
    follows = (np.diff(pipes, prepend=-1) == 0) & (np.diff(along_m, prepend=0.0) <= tolerance_m)
    work.cut(pipes[~follows], along_m[~follows], nodes[~follows])
    labels = components(len(points), np.column_stack([nodes[follows], nodes[np.flatnonzero(follows) - 1]]))
    work.ends = np.unique(labels, return_index=True)[1][labels][work.ends]


def _pipes_near(work: Pipework, nodes: np.ndarray, reach_m: float) -> tuple[np.ndarray, ...]:
    """Nodes, nearby pipes that do not end in them, and their gaps in m, each shape (pairs,)."""
    x, y = work.xy[nodes].T
    boxes = shapely.box(x - reach_m, y - reach_m, x + reach_m, y + reach_m)
    hits, pipes = shapely.STRtree(work.lines).query(boxes)
    other = (work.ends[pipes] != nodes[hits, None]).all(axis=1)
    nodes, pipes = nodes[hits][other], pipes[other]
    gaps_m = shapely.distance(shapely.points(work.xy[nodes]), work.lines[pipes])
    near = gaps_m <= reach_m
    return nodes[near], pipes[near], gaps_m[near]


def _open_rings(work: Pipework, mains: Mains, mends: Mends) -> None:
    rings = np.flatnonzero(work.ends[:, 0] == work.ends[:, 1])
    half_m = work.lengths_m[rings] / 2
    note = Message("It is split in two, since it starts and ends in one place.")
    mends.mark(SPLIT, mains.ids[work.owners[rings]], work.lines[rings], note)
    work.cut(rings, half_m, work.add_nodes(work.points_at(rings, half_m)))


def joining_tolerance(work: Pipework, parts: np.ndarray, is_fed: np.ndarray) -> tuple[float, float]:
    """The least tolerance that joins to a source most of what any can, and the length that it joins, in m.

    `parts` and `is_fed` are by node. The gaps are closed narrowest first, as in Kruskal's spanning tree.
    """
    parts, degrees = np.where(is_fed, -1, parts), work.degrees
    nodes, pipes, gaps_m = _pipes_near(
        work, np.flatnonzero((degrees == 1) | (~is_fed & (degrees > 0))), _WIDEST_M
    )
    needed_m = gaps_m / np.where(degrees[nodes] == 1, 1.0, _SETTLED_SHARE)
    pairs = np.column_stack([parts[nodes], parts[work.ends[pipes, 0]]])
    bridges = np.flatnonzero((pairs[:, 0] != pairs[:, 1]) & (needed_m <= _WIDEST_M))
    lengths_m: defaultdict[int, float] = defaultdict(float)
    for part, length_m in zip(parts[work.ends[:, 0]].tolist(), work.lengths_m.tolist()):
        lengths_m[part] += length_m * (part >= 0)
    groups, joined = UnionFind(), [(0.0, 0.0)]
    for bridge in bridges[np.argsort(needed_m[bridges])].tolist():
        first, other = (groups[part] for part in pairs[bridge].tolist())
        if first != other:
            groups.union(first, other)
            lengths_m[groups[first]] = lengths_m[first] + lengths_m[other]
            joined.append((rounded_up(needed_m[bridge]), lengths_m[groups[-1]]))
    return next(step for step in dict(joined).items() if step[1] >= _MOST * joined[-1][1])


def mark_doubts(
    work: Pipework, mains: Mains, fittings: np.ndarray, sources: np.ndarray, mends: Mends
) -> None:
    """Near misses and crossings. `fittings` are the pairs of nodes that a valve, pump or meter joins."""
    ids, sites = mains.ids[work.owners], components(len(work.xy), fittings)[work.ends]

    def touch(ones: np.ndarray, others: np.ndarray) -> np.ndarray:
        return (sites[ones, :, None] == sites[others, None, :]).any(axis=(1, 2))

    loose = work.degrees == 1
    loose[fittings] = loose[sources] = False
    numbers = np.zeros(len(work.xy), dtype=int)
    numbers[work.ends] = np.arange(len(work.ends))[:, None]
    nodes, pipes, gaps_m = _pipes_near(work, np.flatnonzero(loose), _NEAR_MISS_M)
    order = np.argsort(gaps_m, kind="stable")
    order = order[~touch(numbers[nodes], pipes)[order]]
    order = order[np.unique(nodes[order], return_index=True)[1]]
    notes = (
        Message("It ends near '{other}', and is not joined to it.", other=other)
        for other in ids[pipes[order]]
    )
    mends.mark(NEAR_MISS, ids[numbers[nodes[order]]], work.xy[nodes[order]], notes, gaps_m[order])

    pairs = shapely.STRtree(work.lines).query(work.lines)
    ones, others = pairs[:, (pairs[0] < pairs[1]) & ~touch(pairs[0], pairs[1])]
    crossed = shapely.crosses(work.lines[ones], work.lines[others])
    ones, others = ones[crossed], others[crossed]
    places = shapely.point_on_surface(shapely.intersection(work.lines[ones], work.lines[others]))
    mends.mark(
        CROSSING,
        ids[ones],
        places,
        (Message("It crosses '{other}' with no junction.", other=other) for other in ids[others]),
    )
