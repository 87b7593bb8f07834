"""Reservoirs and tanks, each of which takes the place of a node."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..network.units import SQUARE_METRES
from ..support.errors import InputError
from ..support.geometry import norms
from ..support.messages import Message
from ..support.names import listing
from ..support.progress import Progress
from .attributes import HEIGHTS_M, Attributes
from .field_names import GONE
from .joining import EXACT_M
from .mains import Mains
from .mends import DOUBLE, GUESS, SNAP, SPLIT, UNPLACED, Mends
from .pipework import Pipework
from .statuses import read_statuses

_REACH_M = 100.0
"""A point may stand in the middle of a works, and its main begin at the fence."""
_LOOSE_END_BONUS_M = 10.0
"""A loose end this much further than the nearest pipe is still likelier to be the source's own main."""
_TANK_KINDS = "tank tower behalter hochbehalter wasserturm serbatoio chateau"
_TANK_DIAMETER_M, _TANK_LEVEL_M, _TANK_HEIGHT_M = 15.0, 2.0, 10.0
Ground = Callable[[np.ndarray], np.ndarray]
"""The elevation at coordinates in metres."""


@dataclass(frozen=True)
class Tank:
    level_m: float
    height_m: float
    diameter_m: float


@dataclass(frozen=True)
class Source:
    id: str
    layer: str
    point: shapely.Point
    head_m: float
    tank: Tank | None = None
    node: int = -1


def read_sources(
    fields: Attributes,
    points: np.ndarray,
    ground_m: Ground,
    are_tanks: bool,
    unit: str,
    mends: Mends,
    progress: Progress,
) -> Iterator[Source]:
    """`ground_m` serves a source that states a pressure and no elevation."""
    heads, floors, levels, heights, diameters = (
        fields.amounts(name, HEIGHTS_M, unit) for name in ("head", "elevation", "level", "height", "diameter")
    )
    pressures = fields.pressures_m("pressure", unit, progress)
    areas_m2 = fields.amounts("area", SQUARE_METRES, f"{unit}2")
    diameters = np.where(areas_m2 > 0, np.sqrt(4 / np.pi * np.abs(areas_m2)), diameters)
    is_tank = are_tanks | (fields.meanings("kind", {"tank": _TANK_KINDS}) == "tank")
    gone = read_statuses(fields) == GONE
    if gone.any():
        progress.warn(Message("Left out, as not in service: {names}.", names=listing(fields.ids[gone])))
    for row, name, point in zip(np.flatnonzero(~gone).tolist(), fields.ids[~gone], points[~gone]):
        if point is None:
            raise fields.error(row, Message("it has no position. Give it one, or remove it."))
        level_m = _first(levels[row], heads[row] - floors[row], heights[row] / 2, _TANK_LEVEL_M)
        head_m = _first(heads[row], floors[row] + (level_m if is_tank[row] else pressures[row]))
        if np.isnan(head_m) and not is_tank[row] and pressures[row] > 0:
            head_m = float(ground_m(shapely.get_coordinates(point))[0]) + pressures[row]
            mends.mark(
                GUESS,
                [name],
                [point],
                Message("It has no head, so its pressure gives {head_m:.1f} m.", head_m=head_m),
            )
        if np.isnan(head_m) and not is_tank[row] and "head" not in fields and np.isfinite(floors[row]):
            head_m = floors[row] + _first(levels[row], 0.0)
            mends.mark(
                GUESS,
                [name],
                [point],
                Message("It has no head, so its elevation gives {head_m:g} m.", head_m=head_m),
            )
            progress.warn(
                Message(
                    "{name} has no head among {listed}, so '{name2}' gets its elevation. {cure}",
                    name=fields.name,
                    listed=fields.listed,
                    name2=name,
                    cure=fields.cure("head"),
                )
            )
        if np.isnan(head_m):
            raise fields.error(
                row,
                Message(
                    "it has no head. Give its water's height above the datum as 'head'; it has {listed}.",
                    listed=fields.listed,
                ),
            )
        if not is_tank[row]:
            yield Source(name, fields.name, point, head_m)
            continue
        if not 0 <= level_m <= _first(heights[row], np.inf):
            raise fields.error(
                row,
                Message("its water stands {level_m:g} m above its floor. Check its levels.", level_m=level_m),
            )
        if not diameters[row] > 0:
            note = Message(
                "It has no diameter. {tank_diameter_m:g} m is taken, so its inflow will be off.",
                tank_diameter_m=_TANK_DIAMETER_M,
            )
            mends.mark(GUESS, [name], [point], note)
        height_m = heights[row] if heights[row] > 0 else level_m + _TANK_HEIGHT_M
        tank = Tank(level_m, height_m, diameters[row] if diameters[row] > 0 else _TANK_DIAMETER_M)
        yield Source(name, fields.name, point, head_m, tank)


def _first(*values: float) -> float:
    return next((float(value) for value in values if not np.isnan(value)), np.nan)


def place_sources(
    work: Pipework, mains: Mains, sources: Sequence[Source], tolerance_m: float, mends: Mends
) -> list[Source]:
    """A source that is on no pipe takes a loose end near it, if there is one, or else the nearest pipe."""
    points = np.array([source.point for source in sources])
    places, placed = work.nearest(points), {}
    if places.distance_m.min() > _REACH_M:
        nearest = sources[int(places.distance_m.argmin())]
        raise InputError(
            "{layer}, feature '{id}': it lies {distance_m:,.0f} m from the nearest pipe, and no source is "
            "nearer. Move it onto its main, or check the layers' CRS.",
            layer=nearest.layer,
            id=nearest.id,
            distance_m=places.distance_m.min(),
        )
    loose, lengths_m = np.flatnonzero(work.degrees == 1), work.lengths_m
    cuts: list[tuple[int, float, int]] = []
    for source, pipe, along_m, distance_m in zip(sources, *places):
        if distance_m > _REACH_M:
            mends.mark(
                UNPLACED, [source.id], [source.point], Message("No pipe is near this source."), distance_m
            )
            continue
        # Not `coords`: in the QGIS desktop on Linux, shapely 2.1 mixes two GEOS there and adds an M.
        to_loose_m = norms(work.xy[loose] - shapely.get_coordinates(source.point)[0])
        slack_m = max(tolerance_m, EXACT_M)
        if distance_m > slack_m and to_loose_m.min(initial=np.inf) <= distance_m + _LOOSE_END_BONUS_M:
            node = loose[to_loose_m.argmin()]
        elif min(along_m, lengths_m[pipe] - along_m) <= slack_m + distance_m:
            node = work.ends[pipe, int(along_m > lengths_m[pipe] / 2)]
        else:
            node = next(
                (
                    node
                    for cut_pipe, at_m, node in cuts
                    if cut_pipe == pipe and abs(at_m - along_m) <= slack_m
                ),
                -1,
            )
        if node < 0:
            node = work.add_nodes(work.points_at(np.array([pipe]), along_m))[0]
            cuts.append((pipe, along_m, node))
            mends.mark(
                SPLIT,
                [mains.ids[work.owners[pipe]]],
                work.xy[node],
                Message("It is split at '{id}'.", id=source.id),
            )
        moved_m = source.point.distance(shapely.Point(work.xy[node]))
        if node not in placed:
            placed[node] = replace(source, node=int(node))
            if moved_m > EXACT_M:
                mends.mark(SNAP, [source.id], [source.point], Message("It is moved onto a pipe."), moved_m)
        elif placed[node].head_m == source.head_m:
            mends.mark(DOUBLE, [source.id], [source.point], Message("It lies on '{id}'.", id=placed[node].id))
        else:
            raise InputError(
                "{layer}, feature '{id}': it meets the pipes where '{id2}' does, with another head. Keep "
                "one, or draw a pipe to each.",
                layer=source.layer,
                id=source.id,
                id2=placed[node].id,
            )
    if cuts:
        pipes, distances_m, nodes = map(np.array, zip(*cuts))
        work.cut(pipes, distances_m, nodes)
    return list(placed.values())


def with_unfed_tanks_fixed(sources: Sequence[Source], parts: np.ndarray, mends: Mends) -> list[Source]:
    """A tank that no source fills would run dry, so it must be filled by pipes that are not drawn."""
    fed = {parts[source.node] for source in sources if not source.tank}
    unfed = [source for source in sources if parts[source.node] not in fed]
    note = Message("No source fills this tank, so it is taken as a source of fixed head.")
    mends.mark(GUESS, [tank.id for tank in unfed], [tank.point for tank in unfed], note)
    return [replace(source, tank=None) if source in unfed else source for source in sources]
