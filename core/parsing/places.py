"""Where the rows of a list lie: by x and y, by WKT, or as the features of a GIS layer."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..support.progress import SILENT, Progress
from .column_names import Verdict
from .layers import POINTS, is_layer, read_layer, stated_crs
from .records import Records
from .sheets import Source, Table

POSITION = {
    "x": ("easting", "lon", "longitude", "point x", "long", "lng", "east", "längengrad", "longitudine"),
    "y": ("northing", "lat", "latitude", "point y", "north", "breitengrad", "latitudine"),
}
PLACE = {
    **POSITION,
    "wkt": ("geometry", "geom", "the geom", "wkt geom", "wkb geometry", "geometrie"),
    "crs": ("epsg", "srid", "srs"),
}
_CODE = re.compile(r"(?i)(?:EPSG\W{0,2}|SRID=|^)(\d{4,6})(?:;|\W*$)")
_POINT = re.compile(r"(?i)POINT\s*Z?M?\s*\(+\s*(-?\d+\.?\d*)\s+(-?\d+\.?\d*)")


def judge_points(heading: str, cells: Sequence[str], is_named: bool) -> Verdict:
    """Open-data portals write their points under `point`, `location` or any other heading."""
    fit = float(any(map(_POINT.search, cells[:100])))
    return ((not is_named,), fit) if fit or is_named else None


def placed_table(
    name: str, fields: Sequence[str], rows: Sequence[Sequence[object]], xy: np.ndarray, crs: str
) -> Table:
    """A layer as a list. Its geometry comes first, and so counts before any fields called x and y."""
    crs = stated_crs(crs, xy)
    places = ([None, None] if np.isnan(x) else [x, y] for x, y in np.reshape(xy, (-1, 2)).tolist())
    return Table(name, [*POSITION, "crs", *fields], [[*place, crs, *row] for place, row in zip(places, rows)])


def as_list(source: Source, titles: Sequence[str], encoding: str = "", progress: Progress = SILENT) -> Source:
    """A GIS file as a table, with each feature's middle. Any other source comes back as it is."""
    if isinstance(source, Table) or not is_layer(source):
        return source
    layer = read_layer(source, POINTS, titles, encoding, progress)
    import shapely

    fields, rows = list(layer.frame.columns), [list(row.values()) for row in layer.rows()]
    xy = shapely.bounds(shapely.centroid(layer.shapes))[:, :2]
    if np.isnan(xy).all():
        return Table(layer.name, fields, rows)
    return placed_table(layer.name, fields, rows, xy, layer.crs)


def places_of(records: Records) -> tuple[np.ndarray, list[str]]:
    """The x and y, shape (rows, 2), or NaN; and the CRS that each row states, or an empty text."""
    xy = np.column_stack([records.numbers(axis) for axis in POSITION])
    drawn = records.texts("wkt")
    for row, point in enumerate(map(_POINT.search, drawn)):
        if point and np.isnan(xy[row]).any():
            xy[row] = float(point[1]), float(point[2])
    usual = _code_in(records.headings.get("x", ""))
    stated = zip(records.texts("crs"), drawn)
    return xy, [_code_in(crs) or crs or _code_in(wkt) or usual for crs, wkt in stated]


def _code_in(text: str) -> str:
    found = _CODE.search(text)
    return f"EPSG:{found[1]}" if found else ""
