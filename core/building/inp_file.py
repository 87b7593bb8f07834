"""A built network as the text of an EPANET file, in m, mm and m³/h."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np
import shapely

from ..network import provenance
from ..support.messages import Message
from .assembly import Built
from .field_names import PRV, PUMP, SHUT
from .ground import PUMP_LIFT_M
from .ids import epanet_ids
from .mains import streets_of
from .mends import GUESS, RENAMED

_HEADINGS = {
    "TITLE": "",
    "JUNCTIONS": "ID Elevation Demand",
    "RESERVOIRS": "ID Head",
    "TANKS": "ID Elevation InitLevel MinLevel MaxLevel Diameter MinVol",
    "PIPES": "ID Node1 Node2 Length Diameter Roughness MinorLoss Status",
    "PUMPS": "ID Node1 Node2 Parameters",
    "VALVES": "ID Node1 Node2 Diameter Type Setting MinorLoss",
    "TAGS": "",
    "STATUS": "ID Status",
    "CURVES": "ID Flow Head",
    "TIMES": "",
    "OPTIONS": "",
    "COORDINATES": "Node X Y",
    "VERTICES": "Link X Y",
    "END": "",
}
_OPEN_VALVE_LOSS = 0.2
_PUMP_SPEED_MS = 0.5
"""In the pipe of a pump whose flow is not given."""
_Rows = defaultdict[str, list[Any]]


def inp_text(built: Built) -> str:
    """Also marks the features that EPANET knows under another id."""
    nodes, links = _node_ids(built), _link_ids(built)
    assumed = [
        provenance.DEMANDS,
        provenance.DIRECTIONS,
        *[provenance.ELEVATIONS] * (not built.has_elevations),
    ]
    rows: _Rows = defaultdict(list)
    rows["TITLE"] = [[line] for line in provenance.title_lines(built.sheet.crs, assumed)]
    _add_nodes(rows, built, nodes)
    _add_pipes(rows, built, nodes, links)
    _add_fittings(rows, built, nodes, links[len(built.work.lines) :])
    rows["TIMES"] = [("DURATION", "24:00"), ("HYDRAULIC TIMESTEP", "1:00")]
    rows["OPTIONS"] = [("UNITS", "CMH"), ("HEADLOSS", "H-W"), ("UNBALANCED", "CONTINUE 10")]
    lines = []
    for name, heading in _HEADINGS.items():
        lines += [
            f"[{name}]",
            *[f";{heading}"] * bool(heading),
            *(" ".join(map(str, row)) for row in rows[name]),
            "",
        ]
    return "\n".join(lines)


def _node_ids(built: Built) -> np.ndarray:
    """Each node's id. A junction is named after its place, so editing the layers never moves an id."""
    sources, sheet = built.sources, built.sheet
    junctions = np.setdiff1d(np.flatnonzero(built.work.degrees), [source.node for source in sources])
    places = np.rint(built.work.xy[junctions] / sheet.metres_per_unit * 10**sheet.decimals).astype(np.int64)
    node_names = [*(source.id for source in sources), *(f"J{x}_{y}" for x, y in places.tolist())]
    names, ids = (
        epanet_ids(node_names, [False] * len(node_names)),
        np.full(len(built.work.xy), "", dtype=object),
    )
    _mark_renamed(built, node_names[: len(sources)], names, np.array([source.point for source in sources]))
    ids[[*(source.node for source in sources), *junctions]] = names
    return ids


def _link_ids(built: Built) -> list[str]:
    """Those of the pipes, and then of the fittings."""
    work, fittings = built.work, built.fittings
    gis_ids = np.array([*built.mains.ids[work.owners], *(fitting.id for fitting in fittings)], dtype=object)
    is_part = np.r_[np.bincount(work.owners)[work.owners] > 1, np.zeros(len(fittings), dtype=bool)]
    names = np.array(epanet_ids(gis_ids.tolist(), is_part.tolist(), built.mains.ids), dtype=object)
    shapes = np.array([*work.lines, *(fitting.point for fitting in fittings)])
    _mark_renamed(built, gis_ids[~is_part], names[~is_part], shapes[~is_part])
    return names.tolist()


def _mark_renamed(built: Built, gis_ids: Any, names: Any, shapes: np.ndarray) -> None:
    rows = [row for row, (old, new) in enumerate(zip(gis_ids, names)) if old != new]
    notes = (
        Message("EPANET cannot take its id, or has it already. There it is '{names}'.", names=names[row])
        for row in rows
    )
    built.mends.mark(RENAMED, [gis_ids[row] for row in rows], shapes[rows], notes)


def _add_nodes(rows: _Rows, built: Built, ids: np.ndarray) -> None:
    used = np.flatnonzero(ids != "")
    junctions = np.setdiff1d(used, [source.node for source in built.sources])
    demands = (f"{demand:.6g}" for demand in built.demand_m3h[junctions].tolist())
    rows["JUNCTIONS"] = list(zip(ids[junctions], built.elevation_m[junctions].round(2).tolist(), demands))
    for source in built.sources:
        if tank := source.tank:
            sizes = source.head_m - tank.level_m, tank.level_m, 0, tank.height_m, tank.diameter_m, 0
            rows["TANKS"].append((ids[source.node], *(round(size, 3) for size in sizes)))
        else:
            rows["RESERVOIRS"].append((ids[source.node], round(source.head_m, 3)))
    rows["COORDINATES"] = list(zip(ids[used], *built.sheet.coordinates(built.work.xy[used]).T.tolist()))


def _add_pipes(rows: _Rows, built: Built, nodes: np.ndarray, ids: list[str]) -> None:
    work, mains = built.work, built.mains
    sizes = np.maximum(built.length_m, 0.01).round(3), built.diameter_mm.round(2), built.roughness.round(1)
    columns = (
        *nodes[work.ends].T,
        *(size.tolist() for size in sizes),
        [0] * len(ids),
        mains.status[work.owners],
    )
    rows["PIPES"] = list(zip(ids, *columns))
    materials = np.array(mains.fields.texts("material"), dtype=object)[work.owners]
    tags = map(provenance.tag_of, ids, mains.ids[work.owners], streets_of(mains)[work.owners], materials)
    rows["TAGS"] = [("LINK", link, tag) for link, tag in zip(ids, tags) if tag]
    points, pipes = shapely.get_coordinates(work.lines, return_index=True)
    is_bend = (np.diff(pipes, prepend=-1) == 0) & (np.diff(pipes, append=-1) == 0)
    bends = built.sheet.coordinates(points[is_bend]).T.tolist()
    rows["VERTICES"] = list(zip((ids[pipe] for pipe in pipes[is_bend].tolist()), *bends))


def _add_fittings(rows: _Rows, built: Built, nodes: np.ndarray, ids: list[str]) -> None:
    """A meter or a shut valve is a throttle valve, which is the plainest link that EPANET has."""
    widest_mm = np.zeros(len(nodes))
    np.maximum.at(widest_mm, built.work.ends, built.diameter_mm[:, None])
    for link, fitting in zip(ids, built.fittings):
        ends, diameter_mm = (
            nodes[[fitting.inlet, fitting.outlet]],
            round(widest_mm[[fitting.inlet, fitting.outlet]].max(), 2),
        )
        if tag := provenance.tag_of(link, fitting.id, ""):
            rows["TAGS"].append(("LINK", link, tag))
        if fitting.kind == PUMP:
            flow_m3h = (
                fitting.flow_m3h
                if fitting.flow_m3h > 0
                else _PUMP_SPEED_MS * 3600 * np.pi * (diameter_mm / 2000) ** 2
            )
            lift_m = fitting.setting_m if fitting.setting_m > 0 else _enough_lift_m(built)
            if not (fitting.flow_m3h > 0 and fitting.setting_m > 0):
                note = Message(
                    "It is taken to lift {flow_m3h:.0f} m³/h by {lift_m:.0f} m. Detection needs no curve.",
                    flow_m3h=flow_m3h,
                    lift_m=lift_m,
                )
                built.mends.mark(GUESS, [fitting.id], [fitting.point], note)
            curve = f"C{len(rows['CURVES']) + 1}"
            rows["PUMPS"].append((link, *ends, "HEAD", curve))
            rows["CURVES"].append((curve, f"{flow_m3h:.6g}", f"{lift_m:.6g}"))
        elif fitting.kind == PRV:
            rows["VALVES"].append((link, *ends, diameter_mm, "PRV", round(fitting.setting_m, 3), 0))
        else:
            rows["VALVES"].append((link, *ends, diameter_mm, "TCV", _OPEN_VALVE_LOSS, 0))
            rows["STATUS"] += [(link, "Closed")] * (fitting.kind == SHUT)


def _enough_lift_m(built: Built) -> float:
    """A usual lift, or what it takes from the lowest source to the highest."""
    return max(PUMP_LIFT_M, float(np.ptp([source.head_m for source in built.sources])))
