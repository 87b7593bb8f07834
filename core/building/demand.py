"""Where water is drawn. Only the shares matter, since training scales them to the measured inflow."""

from __future__ import annotations

import numpy as np
import shapely

from ..network.graphs import both_ways, reached
from ..network.units import M3H
from ..support.errors import InputError
from ..support.messages import Message
from ..support.progress import Progress
from .attributes import Attributes
from .field_names import CHECK_VALVE, CLOSED, METER, OPEN, SHUT
from .fittings import Fitting, pairs_of
from .mains import Mains
from .mends import GUESS, UNPLACED, Mends
from .pipework import Pipework

_CUSTOMER_M3H = 0.375 / 24
"""2.5 people who each use 150 L a day."""
_M3H_PER_M = 0.001
"""A customer every 16 m."""
_DEMANDS_M3H = {**M3H, "m3": 1 / 8766}
"""A volume, as on a bill, is taken to be a year's."""
_TOO_MANY_M3H_PER_M = 0.25
"""Five times a dense city's demand. Bare numbers that add up to more are a year's volumes."""
_REACH_M = 250.0
"""A long farm track. A customer further from every main belongs to another network."""


def by_length(work: Pipework, lengths_m: np.ndarray) -> np.ndarray:
    """The demand at each end of each pipe in m³/h, shape (pipes, 2)."""
    return np.full(work.ends.shape, _M3H_PER_M / 2) * lengths_m[:, None]


def by_customers(
    work: Pipework, fields: Attributes, points: np.ndarray, mends: Mends, progress: Progress
) -> np.ndarray:
    """The demand in m³/h, shape (pipes, 2). A customer draws at the nearer end of the nearest pipe."""
    unit = fields.unit("demand") or "m3/h"
    if np.nansum(fields.amounts("demand", _DEMANDS_M3H, unit)) > _TOO_MANY_M3H_PER_M * work.lengths_m.sum():
        unit = fields.unit("demand") or "m3"
    draws_m3h = fields.amounts("demand", _DEMANDS_M3H, unit)
    for row in np.flatnonzero(draws_m3h < 0):
        raise fields.error(row, Message("its demand is negative. Correct it, or leave it empty."))
    unknown = np.isnan(draws_m3h)
    usual_m3h = _CUSTOMER_M3H if unknown.all() else np.median(draws_m3h[~unknown])
    if unknown.all():
        progress.info(Message("{name} states no demands, so all its customers draw alike.", name=fields.name))
    else:
        progress.info(
            Message("Demands with no unit are read in {unit}.", unit="m3/a" if unit == "m3" else unit)
        )
        note = Message(
            "It has no demand. The median of the others, {usual_m3h:.3g} m³/h, is taken.", usual_m3h=usual_m3h
        )
        mends.mark(GUESS, fields.ids[unknown], points[unknown], note)
    draws_m3h[unknown] = usual_m3h

    rows = np.flatnonzero(~shapely.is_missing(points))
    pipes, along_m, distance_m = work.nearest(points[rows])
    near = distance_m <= _REACH_M
    far = np.setdiff1d(np.arange(len(fields)), rows[near])
    mends.mark(UNPLACED, fields.ids[far], points[far], Message("No pipe is near this customer."))
    if not draws_m3h[rows[near]].any():
        raise InputError(
            "No customer of {name} draws water near a pipe. Check its CRS and demands.", name=fields.name
        )
    ends = 2 * pipes + (along_m > work.lengths_m[pipes] / 2)
    return np.bincount(ends[near], draws_m3h[rows[near]], work.ends.size).reshape(-1, 2)


def drawing_nodes(
    work: Pipework, mains: Mains, sources: np.ndarray, fittings: list[Fitting], mends: Mends
) -> np.ndarray:
    """A mask of the nodes that can have demand, shape (nodes,): those that water reaches.

    A station's nodes have none, since its meter must read what its valve passes.
    """
    status = mains.status[work.owners]
    two_way = np.vstack(
        [work.ends[status == OPEN], pairs_of([fitting for fitting in fittings if fitting.kind == METER])]
    )
    one_way = np.vstack(
        [work.ends[status == CHECK_VALVE], pairs_of([fitting for fitting in fittings if fitting.is_one_way])]
    )
    is_source = np.isin(np.arange(len(work.xy)), sources)
    can_draw = reached(is_source, np.vstack([both_ways(two_way), one_way]))
    dry = ~can_draw[work.ends].any(axis=1) & (status != CLOSED)
    note = Message("Valves shut it off from every source, so it is given no demand.")
    mends.mark(GUESS, mains.ids[work.owners[dry]], work.lines[dry], note)
    stations = pairs_of([fitting for fitting in fittings if fitting.kind != SHUT]).ravel()
    can_draw[stations[work.degrees[stations] == 1]] = False
    return can_draw & ~is_source


def at_nodes(work: Pipework, draws_m3h: np.ndarray, can_draw: np.ndarray) -> np.ndarray:
    """The demand in m³/h, shape (nodes,). That of an end which cannot draw moves to the pipe's other end."""
    nodes = np.where(can_draw[work.ends], work.ends, work.ends[:, ::-1])
    return np.bincount(nodes.ravel(), draws_m3h.ravel(), len(work.xy)) * can_draw
