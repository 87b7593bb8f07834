"""Valves, pumps and meters: points in a GIS, and links in EPANET."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ..network.units import M3H
from ..support.messages import Message
from ..support.names import listing
from ..support.progress import Progress
from .attributes import HEIGHTS_M, Attributes
from .cells import UNKNOWN
from .field_choice import has_stem, is_of_something_else
from .field_names import CHECK_VALVE, CLOSED, GONE, METER, PLAIN, PRV, PUMP, SHUT, UNMODELLED, VALVE_KINDS
from .mends import GUESS, UNPLACED, Mends
from .settings import METERS, PUMPS, VALVES
from .statuses import read_statuses

USUAL_PRESSURE_M = 40.0
_OWN_KINDS = {kind: VALVE_KINDS[kind] for kind in (PRV, PUMP, METER)}
"""No status has these words."""


@dataclass(eq=False)
class Fitting:
    id: str
    kind: str
    point: shapely.Point
    setting_m: float
    """A valve's outlet pressure, or a pump's lift."""
    elevation_m: float
    flow_m3h: float
    """Each of these three is NaN where unknown."""
    reverse: bool
    """The user's word that it works the other way than the network suggests."""
    inlet: int = -1
    outlet: int = -1

    @property
    def is_one_way(self) -> bool:
        return self.kind in (PRV, PUMP)


def pairs_of(fittings: Sequence[Fitting]) -> np.ndarray:
    return np.array([(fitting.inlet, fitting.outlet) for fitting in fittings], dtype=int).reshape(-1, 2)


def read_fittings(
    fields: Attributes, points: np.ndarray, role: str, unit: str, mends: Mends, progress: Progress
) -> Iterator[Fitting]:
    """An open valve changes nothing, so it is passed over and its pipe stays whole."""
    status = read_statuses(fields)
    heads_m, elevations_m = (fields.amounts(name, HEIGHTS_M, unit) for name in ("head", "elevation"))
    if role == VALVES:
        kinds, settings_m = _valve_kinds(fields, status, points, unit, mends, progress)
        settings_m = np.where(np.isnan(settings_m), heads_m - elevations_m, settings_m)
        unset = (kinds == PRV) & ~np.isin(status, (GONE, CLOSED)) & ~(settings_m > 0)
        note = Message(
            "It has no setting. {usual_pressure_m:g} m is taken.", usual_pressure_m=USUAL_PRESSURE_M
        )
        mends.mark(GUESS, fields.ids[unset & np.isnan(heads_m)], points[unset & np.isnan(heads_m)], note)
        settings_m[unset] = USUAL_PRESSURE_M
        elevations_m = np.where(np.isnan(heads_m), elevations_m, heads_m - settings_m)
    else:
        kinds, settings_m = np.full(len(fields), {PUMPS: PUMP, METERS: METER}[role], dtype=object), heads_m
    kinds[status == CLOSED], kinds[status == GONE] = SHUT, ""
    flows_m3h, reverse = fields.amounts("flow", M3H, "m3/h"), fields.is_true("reverse")
    for row in np.flatnonzero(kinds != ""):
        if points[row] is None:
            mends.mark(UNPLACED, [fields.ids[row]], [None], Message("It has no position."))
        else:
            yield Fitting(
                fields.ids[row],
                kinds[row],
                points[row],
                settings_m[row],
                elevations_m[row],
                flows_m3h[row],
                reverse[row],
            )


def _valve_kinds(
    fields: Attributes, status: np.ndarray, points: np.ndarray, unit: str, mends: Mends, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Each valve's kind, which is empty for an open one, and its setting in m."""
    (kinds, written), settings_m = _stated_kinds(fields), fields.pressures_m("setting", unit, progress)
    if not (any(kinds) or any(status) or "setting" in fields):
        progress.warn(
            Message(
                "{name} has no field of status or kind among {listed}. Name it.",
                name=fields.name,
                listed=fields.listed,
            )
        )
    kinds[(kinds == "") & (settings_m > 0)] = PRV
    in_use = ~np.isin(status, (GONE, CLOSED))
    is_odd = (kinds == UNMODELLED) | (np.isin(kinds, (UNKNOWN, PLAIN)) & (settings_m > 0))
    odd = in_use & (is_odd | (status == CHECK_VALVE))
    written[odd & (status == CHECK_VALVE)] = CHECK_VALVE
    notes = (
        Message("'{text}' is no known kind of reducing valve. It is taken as open.", text=text)
        for text in written[odd]
    )
    mends.mark(GUESS, fields.ids[odd], points[odd], notes)
    if odd.any():
        names = listing(f"{name} ({text})" for name, text in zip(fields.ids[odd], written[odd]))
        progress.warn(
            Message(
                "Taken as open valves: {names}. If one lets water pass one way, draw its pipe that way, "
                "with the status CV. If it reduces the pressure, say so (--codes KIND=prv).",
                names=names,
            )
        )
    if others := listing(sorted(set(written[(kinds == UNKNOWN) & ~odd])), 12):
        progress.info(
            Message(
                "Kinds that are taken as plain valves: {others}. Explain any other (--codes KIND=prv).",
                others=others,
            )
        )
    kinds[np.isin(kinds, (UNKNOWN, UNMODELLED, PLAIN))] = ""
    unknown = (status == UNKNOWN) & (kinds == "")
    mends.mark(
        GUESS, fields.ids[unknown], points[unknown], Message("Its status is not known. It is taken as open.")
    )
    reducing, shut = ((kinds == PRV) & in_use).sum(), (((kinds == SHUT) & in_use) | (status == CLOSED)).sum()
    progress.info(
        Message(
            "Shut valves: {shut}. Pressure-reducing valves: {reducing}. The rest are open.",
            shut=f"{shut:,d}",
            reducing=f"{reducing:,d}",
        )
    )
    return kinds, settings_m


def _stated_kinds(fields: Attributes) -> tuple[np.ndarray, np.ndarray]:
    """Each valve's first of VALVE_KINDS in any field, and the text that gave it. A globe may be a PRV."""
    picked, stated = fields.picked.get("kind"), {}
    for column in [picked] if picked else fields.spare("kind"):
        is_usual = fields.is_usual("kind", column) or fields.has_codes(column, _OWN_KINDS)
        if picked or is_usual or (has_stem(column, "kind") and not is_of_something_else(column)):
            meanings = fields.meanings_in(column, VALVE_KINDS)
            # An `access_type` may be a meter box.
            stated[column] = (
                meanings
                if picked or is_usual
                else np.where(np.isin(meanings, (PRV, UNMODELLED)), meanings, "")
            )
    if stated:
        fields.progress.info(
            Message(
                "{name}: the kinds of valve are read from {names}.", name=fields.name, names=listing(stated)
            )
        )
    for column in fields.names:
        if column not in stated and (
            fields.is_usual("status", column) or column == fields.picked.get("status")
        ):
            stated[column] = np.where(fields.meanings_in(column, VALVE_KINDS) == PRV, PRV, "")
    kinds, written = np.full((2, len(fields)), "", dtype=object)
    for kind in (UNKNOWN, *reversed(VALVE_KINDS)):
        for column, meanings in reversed(stated.items()):
            kinds[meanings == kind], written[meanings == kind] = kind, fields.cells(column)[meanings == kind]
    return kinds, written
