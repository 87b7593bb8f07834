"""A GeoPackage layer's R-tree (OGC 12-128r15, annex F.3)."""

from __future__ import annotations

import sqlite3

import numpy as np

from ..support.databases import insert
from ..support.progress import Progress
from .schemas import POLYGONS
from .table import Table

_ROWS_AT_ONCE = 50_000
_EXTENSION = ("gpkg_rtree_index", "http://www.geopackage.org/spec120/#extension_rtree", "write-only")
_DRAWN, _EMPTY = (
    "NEW.geom NOT NULL AND NOT ST_IsEmpty(NEW.geom)",
    "(NEW.geom IS NULL OR ST_IsEmpty(NEW.geom))",
)
_ADD = (
    'INSERT OR REPLACE INTO "{index}" VALUES '
    "(NEW.fid, ST_MinX(NEW.geom), ST_MaxX(NEW.geom), ST_MinY(NEW.geom), ST_MaxY(NEW.geom));"
)
_DROP_OLD = 'DELETE FROM "{index}" WHERE id = OLD.fid;'
_DROP_BOTH = 'DELETE FROM "{index}" WHERE id IN (OLD.fid, NEW.fid);'
_TRIGGERS = {
    "insert": ("INSERT", _DRAWN, _ADD),
    "update1": ("UPDATE OF geom", f"OLD.fid = NEW.fid AND {_DRAWN}", _ADD),
    "update2": ("UPDATE OF geom", f"OLD.fid = NEW.fid AND {_EMPTY}", _DROP_OLD),
    "update3": ("UPDATE", f"OLD.fid != NEW.fid AND {_DRAWN}", _DROP_OLD + _ADD),
    "update4": ("UPDATE", f"OLD.fid != NEW.fid AND {_EMPTY}", _DROP_BOTH),
    "delete": ("DELETE", "OLD.geom NOT NULL", _DROP_OLD),
}
"""They keep the index true through edits. The editing program supplies the ST_ functions."""


def boxes_of(table: Table) -> np.ndarray:
    """Each row's least x and y and then its greatest, shape (rows, 4); NaN where it has no shape."""
    shapes = table.shapes
    if table.schema.geometry == POLYGONS:
        shapes = [np.vstack([rings[0] for rings in polygons]) if len(polygons) else () for polygons in shapes]
    boxes = np.full((len(shapes), 4), np.nan)
    if isinstance(shapes, np.ndarray):
        return np.hstack([shapes.min(axis=1), shapes.max(axis=1)]) if shapes.size else boxes
    sizes = np.array([len(points) for points in shapes], dtype=int)
    if sizes.any():
        points = np.concatenate([points for points in shapes if len(points)])
        starts = (np.cumsum(sizes) - sizes)[sizes > 0]
        boxes[sizes > 0] = np.hstack([end.reduceat(points, starts) for end in (np.minimum, np.maximum)])
    return boxes


def add_spatial_index(
    database: sqlite3.Connection, layer: str, boxes: np.ndarray, progress: Progress
) -> None:
    """Index a filled layer whose rows are numbered from 1. Some builds of SQLite have no R-trees."""
    if not database.execute("SELECT sqlite_compileoption_used('ENABLE_RTREE')").fetchone()[0]:
        return
    index = f"rtree_{layer}_geom"
    database.execute(f'CREATE VIRTUAL TABLE "{index}" USING rtree(id, minx, maxx, miny, maxy)')
    drawn = np.flatnonzero(~np.isnan(boxes).any(axis=1))
    for start in range(0, len(drawn), _ROWS_AT_ONCE):
        progress.step(start / len(drawn))
        rows = drawn[start : start + _ROWS_AT_ONCE]
        insert(database, index, [(rows + 1).tolist(), *boxes[rows][:, [0, 2, 1, 3]].T.tolist()])
    for name, (edit, condition, action) in _TRIGGERS.items():
        database.execute(
            f'CREATE TRIGGER "{index}_{name}" AFTER {edit} ON "{layer}" WHEN {condition} '
            f"BEGIN {action.format(index=index)} END"
        )
    database.execute("INSERT INTO gpkg_extensions VALUES (?, 'geom', ?, ?, ?)", (layer, *_EXTENSION))
