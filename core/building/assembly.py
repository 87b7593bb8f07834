"""From layers to a network that is ready to be written."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..network.graphs import components
from ..parsing.layers import Layer, Raster
from ..support.errors import InputError
from ..support.messages import Message
from ..support.names import listing
from ..support.progress import Progress
from . import demand, ground
from .attributes import Attributes
from .codes import parse_codes
from .fittings import Fitting, pairs_of, read_fittings
from .inserting import Inserter, orient, pressure_zones
from .joining import join, joining_tolerance, mark_doubts
from .mains import Mains, read_mains
from .mends import GUESS, ISLAND, UNPLACED, Mends
from .pipework import Pipework
from .settings import CUSTOMERS, ELEVATION, METERS, PIPES, PUMPS, SOURCES, TANKS, VALVES, BuildSettings
from .sheet import Sheet, sheet_for
from .sizing import pipe_diameters_mm, pipe_roughness
from .sources import Ground, Source, place_sources, read_sources, with_unfed_tanks_fixed


@dataclass(frozen=True, eq=False)
class Built:
    """Lengths, diameters and roughness have shape (pipes,); elevations and demands (nodes,)."""

    sheet: Sheet
    mains: Mains
    work: Pipework
    sources: Sequence[Source]
    fittings: Sequence[Fitting]
    length_m: np.ndarray
    diameter_mm: np.ndarray
    roughness: np.ndarray
    elevation_m: np.ndarray
    demand_m3h: np.ndarray
    has_elevations: bool
    mends: Mends


def assemble(
    layers: Mapping[str, Layer], raster: Raster | None, settings: BuildSettings, progress: Progress
) -> Built:
    """`layers` are by their roles, as in `settings`. Elevations come from their layer or from `raster`."""
    sheet, mends, unit = sheet_for(layers[PIPES], settings.crs, progress), Mends(), settings.height_unit
    if unit == "m" and sheet.is_in_feet:
        progress.warn(
            Message(
                "The CRS is in feet, but heights with no unit are read in m. Set their unit if they are not."
            )
        )
    codes = parse_codes(settings.codes)
    fields = {role: Attributes(layer, role, settings, codes, progress) for role, layer in layers.items()}
    points = {
        role: sheet.points_of(layer) for role, layer in layers.items() if role not in (PIPES, ELEVATION)
    }
    terrain = raster or layers.get(ELEVATION)

    def ground_m(xy_m: np.ndarray) -> np.ndarray:
        if isinstance(terrain, Raster):
            return ground.from_raster(terrain, xy_m, sheet, unit)
        if isinstance(terrain, Layer):
            return ground.from_points(terrain, fields[ELEVATION], xy_m, sheet, unit)
        return np.zeros(len(xy_m))

    sources: list[Source] = []
    fittings: list[Fitting] = []
    for role in layers:
        if role in (SOURCES, TANKS):
            sources += read_sources(
                fields[role], points[role], ground_m, role == TANKS, unit, mends, progress
            )
        elif role in (VALVES, PUMPS, METERS):
            fittings += read_fittings(fields[role], points[role], role, unit, mends, progress)
    if not sources:
        raise InputError(
            "{name} has no source. Add a point with a head where water enters.", name=layers[SOURCES].name
        )
    progress.step(0.1)

    mains = read_mains(fields[PIPES], sheet.shapes_of(layers[PIPES]), settings, mends, progress)
    work = join(mains, settings.tolerance_m, mends, progress.part(0.2, 0.6))
    sources = place_sources(work, mains, sources, settings.tolerance_m, mends)
    fittings = Inserter(work, mains, sources, settings.tolerance_m, mends).insert(fittings)
    orient(work, mains, fittings, sources, mends)
    progress.step(0.7)
    source_nodes = np.array([source.node for source in sources])
    mark_doubts(work, mains, pairs_of(fittings), source_nodes, mends)
    parts = components(len(work.xy), np.vstack([work.ends, pairs_of(fittings)]))
    sources = with_unfed_tanks_fixed(sources, parts, mends)
    fittings = _drop_islands(work, mains, parts, source_nodes, fittings, mends, progress)
    progress.step(0.8)

    length_m = work.lengths_m * mains.stretch[work.owners]
    if CUSTOMERS in layers:
        draws_m3h = demand.by_customers(work, fields[CUSTOMERS], points[CUSTOMERS], mends, progress)
    else:
        draws_m3h = demand.by_length(work, length_m)
    can_draw = demand.drawing_nodes(work, mains, source_nodes, fittings, mends)
    demand_m3h = demand.at_nodes(work, draws_m3h, can_draw)

    if terrain:
        elevation_m = _given_elevations(work, mains, ground_m, terrain.name, mends)
    else:
        elevation_m = ground.assumed(pressure_zones(work, mains, fittings), sources, fittings)
    for fitting in fittings:
        if not np.isnan(fitting.elevation_m):
            elevation_m[[fitting.inlet, fitting.outlet]] = fitting.elevation_m

    diameter_mm = pipe_diameters_mm(work, mains, fittings, mends)
    roughness = pipe_roughness(work, mains, diameter_mm, mends, progress)
    if unused := [code.text for code in codes if not code.is_used]:
        progress.warn(
            Message(
                "No field of statuses, kinds or materials holds {names}. Give each such code its field, as "
                "in 'state:0=abandoned'.",
                names=listing(unused),
            )
        )
    return Built(
        sheet,
        mains,
        work,
        sources,
        fittings,
        length_m,
        diameter_mm,
        roughness,
        elevation_m,
        demand_m3h,
        bool(terrain),
        mends,
    )


def _given_elevations(work: Pipework, mains: Mains, ground_m: Ground, name: str, mends: Mends) -> np.ndarray:
    nodes, elevation_m = np.flatnonzero(work.degrees), np.zeros(len(work.xy))
    heights_m = ground_m(work.xy[nodes])
    elevation_m[nodes] = ground.filled(heights_m, work.xy[nodes], name)
    beyond = np.isin(work.ends, nodes[np.isnan(heights_m)]).any(axis=1)
    note = Message("It has no elevation, and takes that of the nearest node.")
    mends.mark(GUESS, mains.ids[work.owners[beyond]], work.lines[beyond], note)
    return elevation_m


def _drop_islands(
    work: Pipework,
    mains: Mains,
    parts: np.ndarray,
    sources: np.ndarray,
    fittings: list[Fitting],
    mends: Mends,
    progress: Progress,
) -> list[Fitting]:
    """EPANET cannot solve a part with no source. Returns the fittings that stay."""
    stays = np.isin(parts, parts[sources])
    apart = np.flatnonzero(~stays[work.ends[:, 0]])
    ids, lines, lengths_m = mains.ids[work.owners], work.lines, work.lengths_m
    mends.leave_out(ISLAND, ids[apart], lines[apart], Message("No pipe joins it to a source."))
    _, first, island = np.unique(parts[work.ends[apart, 0]], return_index=True, return_inverse=True)
    notes = (
        Message("No source feeds this part. Its pipes number {count}.", count=f"{count:,d}")
        for count in np.bincount(island)
    )
    mends.mark(ISLAND, ids[apart[first]], lines[apart[first]], notes, np.bincount(island, lengths_m[apart]))
    if (share := lengths_m[apart].sum() / lengths_m.sum()) > 0.1:
        progress.warn(
            Message(
                "{share:.0%} of the mains are joined to no source. Look at the near misses: widen the "
                "tolerance, or add the missing sources.",
                share=share,
            )
        )
    tolerance_m, joined_m = joining_tolerance(work, parts, stays) if len(apart) else (0.0, 0.0)
    if joined_m:
        progress.warn(
            Message(
                "A tolerance of {tolerance_m:g} m (--tolerance {tolerance_m2:g}) would join {joined_m:.0%} "
                "of the mains that are joined to no source.",
                tolerance_m=tolerance_m,
                tolerance_m2=tolerance_m,
                joined_m=joined_m / lengths_m[apart].sum(),
            )
        )
    work.keep(stays[work.ends[:, 0]])
    lost = [fitting for fitting in fittings if not stays[fitting.inlet]]
    mends.mark(
        UNPLACED,
        [fitting.id for fitting in lost],
        [fitting.point for fitting in lost],
        Message("Its pipe has no source."),
    )
    return [fitting for fitting in fittings if stays[fitting.inlet]]
