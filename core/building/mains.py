"""The layer of pipes: what each feature says of itself, and which are no part of the network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ..network.units import FOOT_M
from ..support.errors import InputError
from ..support.messages import Message
from ..support.progress import Progress
from .attributes import Attributes
from .cells import UNKNOWN, is_blank
from .diameters import diameters_mm
from .field_names import CHECK_VALVE, CLOSED, GONE, OPEN
from .mends import ABANDONED, GUESS, NO_LENGTH, SERVICE, Mends
from .settings import BuildSettings
from .statuses import read_statuses

SLIVER_M = 0.05
_LENGTHS_M = {"m": 1.0, "ft": FOOT_M, "km": 1000.0}
_UNIT_MATCH = 0.05
"""Lengths are in a unit if they then match the drawing within this share."""
_DOUBTFUL_RATIO, _DOUBTFUL_M = 2.0, 10.0


@dataclass(frozen=True, eq=False)
class Mains:
    """The layer of pipes. Arrays have shape (features,), but for `lines` and `owners`."""

    fields: Attributes
    shapes: np.ndarray
    diameter_mm: np.ndarray
    """NaN where unknown."""
    stretch: np.ndarray
    """Its stated length over its drawn one."""
    status: np.ndarray
    lines: np.ndarray
    owners: np.ndarray
    """The feature of each of `lines`, which are the single lines that go into the network."""

    @property
    def ids(self) -> np.ndarray:
        return self.fields.ids


def read_mains(
    fields: Attributes, shapes: np.ndarray, settings: BuildSettings, mends: Mends, progress: Progress
) -> Mains:
    if "id" not in fields:
        progress.warn(
            Message(
                "{name} has no field of ids among {listed}. Its feature numbers serve.",
                name=fields.name,
                listed=fields.listed,
            )
        )
    if "diameter" not in fields:
        progress.warn(
            Message(
                "{name} has no field of diameters among {listed}. Name it, if it has one.",
                name=fields.name,
                listed=fields.listed,
            )
        )
    diameter_mm, odd_unit = diameters_mm(fields, settings.diameter_unit, progress)
    status, ids = read_statuses(fields), fields.ids
    lines, owners = _single_lines(shapes)
    long_enough = shapely.length(lines) >= min(SLIVER_M, max(settings.tolerance_m, 1e-3))
    lines, owners = lines[long_enough], owners[long_enough]
    lost = np.setdiff1d(np.arange(len(fields)), owners)
    mends.mark(
        NO_LENGTH, ids[lost], shapely.centroid(shapes[lost]), Message("It has no length, and is left out.")
    )

    gone = status[owners] == GONE
    mends.leave_out(ABANDONED, ids[owners[gone]], lines[gone], Message("It is not in service."))
    thin = ~gone & (diameter_mm[owners] < settings.min_diameter_mm)
    notes = (Message("Its diameter is {size:g} mm.", size=size) for size in diameter_mm[owners[thin]])
    mends.leave_out(SERVICE, ids[owners[thin]], lines[thin], notes)
    if (gone | thin).all():
        raise InputError(
            "{name} has no pipe left: each is out of service, too thin or of no length, as '{ids}' is. "
            "Check the status field and the least diameter.",
            name=fields.name,
            ids=ids[0],
        )
    lines, owners = lines[~gone & ~thin], owners[~gone & ~thin]

    drawn_m = np.bincount(owners, shapely.length(lines), len(fields))
    stretch = _stretch(fields, drawn_m, progress)
    doubtful = (np.abs(np.log(stretch / np.median(stretch[owners]))) > np.log(_DOUBTFUL_RATIO)) & (
        np.abs(stretch - 1) * drawn_m > _DOUBTFUL_M
    )
    has_no_id = (fields.texts("id") == "") & ("id" in fields)
    for wrong, note in (
        (has_no_id, lambda row: Message("It has no id, and goes by its number as '{ids}'.", ids=ids[row])),
        (
            pd.Index(ids).duplicated(keep=False),
            lambda row: Message("Another pipe has the id '{ids}' too.", ids=ids[row]),
        ),
        (
            odd_unit,
            lambda row: Message(
                "Its diameter is read as {diameter_mm:g} mm, in a unit of its own.",
                diameter_mm=diameter_mm[row],
            ),
        ),
        (status == UNKNOWN, lambda _: Message("Its status is not known. It is taken as open.")),
        (
            doubtful,
            lambda row: Message(
                "Its stated length is used, though it is drawn {drawn_m:.0f} m long.", drawn_m=drawn_m[row]
            ),
        ),
    ):
        rows, first = np.unique(owners[wrong[owners]], return_index=True)
        mends.mark(GUESS, ids[rows], lines[wrong[owners]][first], map(note, rows))
    status = np.where(np.isin(status, (CLOSED, CHECK_VALVE)), status, OPEN)
    return Mains(fields, shapes, diameter_mm, stretch, status, lines, owners)


def streets_of(mains: Mains) -> np.ndarray:
    return np.array(["" if is_blank(text) else text for text in mains.fields.texts("street")], dtype=object)


def _single_lines(shapes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The single lines, and the feature of each. Parts that follow on from each other make one line."""
    several = shapely.get_num_geometries(shapes) > 1
    shapes = shapes.copy()
    shapes[several] = shapely.line_merge(shapes[several], directed=True)
    parts, owners = shapely.get_parts(shapes, return_index=True)
    parts, within = shapely.get_parts(parts, return_index=True)
    is_line = shapely.get_dimensions(parts) == 1
    return parts[is_line], owners[within][is_line]


def _stretch(fields: Attributes, drawn_m: np.ndarray, progress: Progress) -> np.ndarray:
    stated = fields.amounts("length", _LENGTHS_M, "m")
    known = (stated > 0) & (drawn_m > 0)
    ratios = np.where(known, stated / np.maximum(drawn_m, 1e-9), 1.0)
    for unit, size_m in _LENGTHS_M.items() if known.any() and not fields.unit("length") else ():
        if abs(np.median(ratios[known]) * size_m - 1) < _UNIT_MATCH:
            progress.info(Message("Lengths are read in {unit}, in which they match the drawing.", unit=unit))
            return np.where(known, ratios * size_m, 1.0)
    usual = np.median(ratios[known]) if known.any() else 1.0
    if abs(usual - 1) > _UNIT_MATCH:
        progress.warn(
            Message(
                "The lengths in {name} are {usual:.3g} times as drawn. They are used all the same; check "
                "their unit and the CRS.",
                name=fields.name,
                usual=usual,
            )
        )
    return np.where(known, ratios, usual)
