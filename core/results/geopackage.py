"""Tables in a GeoPackage (OGC 12-128r15), through SQLite alone.

The Python wheels that write this format each bring a GDAL of their own, which is slow to load and
unsafe beside the one inside QGIS.
"""

from __future__ import annotations

import re
import sqlite3
import struct
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..support.databases import insert, read_only, select
from ..support.errors import InputError
from ..support.own_thread import on_own_thread
from ..support.progress import SILENT, Progress
from .schemas import DATE, INTEGER, REAL, TEXT, TIME, Field, Schema
from .shapes import wkb
from .spatial_index import add_spatial_index, boxes_of
from .table import Table, Times, plain_cells, table_of

FORMAT_VERSION = 3
"""In format 1, time fields held the wall clock with no zone, and had no local twin."""
_DESCRIPTION = "SICAMS results, format "
_ROWS_AT_ONCE = 50_000
_NO_CRS, _CUSTOM_CRS = -1, 100_000
_TYPES = {TEXT: "TEXT", INTEGER: "MEDIUMINT", REAL: "REAL", TIME: "DATETIME", DATE: "DATE"}
_EMPTY: dict[str, Any] = {TEXT: "", INTEGER: 0, REAL: np.nan}
_WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_SKELETON = """
PRAGMA application_id = 1196444487;
PRAGMA user_version = 10200;
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
    srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
CREATE TABLE gpkg_extensions (
    table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
    scope TEXT NOT NULL, CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name));
"""
_STYLES_TABLE = """
CREATE TABLE layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT, f_table_schema TEXT,
    f_table_name TEXT, f_geometry_column TEXT, styleName TEXT, styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT, update_time DATETIME);
INSERT INTO gpkg_contents (table_name, data_type, identifier)
    VALUES ('layer_styles', 'attributes', 'layer_styles');
"""


def local_field(name: str) -> str:
    """The text field that has a time field's value on the utility's clock.

    The standard wants times in UTC. Where the exports state no zone, their clock stands for it.
    """
    return f"{name}_local"


def write_geopackage(
    tables: Sequence[Table], path: Path, progress: Progress = SILENT, crs_wkt: str = "", indexed: bool = True
) -> None:
    """Write a new file with one layer a table, all in one CRS.

    `crs_wkt` spares the look-up of the tables' CRS where the caller has its definition.
    Spatial indexes take most of the time, so a scratch file does without.
    """
    with _writing(path) as database:
        database.executescript(_SKELETON)
        _add_crs(database, "EPSG:4326", _WGS84)
        srs_id = _add_crs(database, next((table.crs for table in tables if table.crs), ""), crs_wkt)
        for number, table in enumerate(tables):
            stage, boxes = progress.nth(number, len(tables)), boxes_of(table)
            _register(database, table.schema, srs_id, boxes)
            _add_table(database, table, srs_id, stage.part(0, 0.5))
            if indexed and table.schema.geometry:
                add_spatial_index(database, table.schema.name, boxes, stage.part(0.5, 1))


@contextmanager
def _writing(path: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(path)) as database:
            yield database
            database.commit()
    except sqlite3.OperationalError as error:
        raise OSError(str(error)) from error


@on_own_thread
def wkt_of(crs: str) -> str:
    from pyproj import CRS
    from pyproj.exceptions import CRSError

    definition = CRS.from_user_input(crs)
    try:
        return definition.to_wkt("WKT1_GDAL") or definition.to_wkt()
    except CRSError:  # some have no form in the older WKT that the standard asks for
        return definition.to_wkt()


def _add_crs(database: sqlite3.Connection, crs: str, wkt: str) -> int:
    if not crs:
        return _NO_CRS
    wkt = wkt or wkt_of(crs)
    epsg = re.fullmatch(r"EPSG:(\d+)", crs, re.IGNORECASE)
    srs_id = int(epsg[1]) if epsg else _CUSTOM_CRS
    database.execute(
        "INSERT OR REPLACE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        (wkt.split('"')[1], srs_id, "EPSG" if epsg else "NONE", srs_id, wkt),
    )
    return srs_id


def _add_table(database: sqlite3.Connection, table: Table, srs_id: int, progress: Progress) -> None:
    schema = table.schema
    times = [field.name for field in schema.fields if field.type == TIME]
    columns = [f'"{field.name}" {_TYPES[field.type]}' for field in schema.fields]
    columns += [f'"{local_field(name)}" TEXT' for name in times]
    if schema.geometry:
        columns.append(f"geom {schema.geometry.upper()}")
    database.execute(
        f'CREATE TABLE "{schema.name}" (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, {", ".join(columns)})'
    )
    header = struct.pack("<2sBBi", b"GP", 0, 1, srs_id)
    for span in table.spans(_ROWS_AT_ONCE):
        progress.step(span.start / len(table))
        cells = [_cells(table.columns[field.name][span], field.type) for field in schema.fields]
        cells += [plain_cells(table.columns[name][span], TIME) for name in times]
        if schema.geometry:
            shapes = table.shapes[span]
            cells.append([header + wkb(schema.geometry, shape) if len(shape) else None for shape in shapes])
        insert(database, schema.name, [range(span.start + 1, span.stop + 1), *cells])


def _register(database: sqlite3.Connection, schema: Schema, srs_id: int, boxes: np.ndarray) -> None:
    drawn = boxes[~np.isnan(boxes).any(axis=1)]
    bounds = [*drawn[:, :2].min(axis=0), *drawn[:, 2:].max(axis=0)] if len(drawn) else [None] * 4
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id,"
        " min_x, min_y, max_x, max_y) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        (
            schema.name,
            "features" if schema.geometry else "attributes",
            schema.name,
            f"{_DESCRIPTION}{FORMAT_VERSION}",
            srs_id if schema.geometry else None,
            *bounds,
        ),
    )
    if schema.geometry:
        database.execute(
            "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
            (schema.name, schema.geometry.upper(), srs_id),
        )


def _cells(column: Any, kind: str) -> list[Any]:
    if kind != TIME:
        return plain_cells(column, kind)
    offsets_s = 0 if column.utc_offset_s is None else column.utc_offset_s
    utc = column.local - np.asarray(offsets_s, "timedelta64[s]")
    return [text and f"{text}.000Z" for text in plain_cells(Times(utc), TIME)]


def add_default_styles(path: Path, styles: dict[str, str]) -> None:
    """Store each layer's QGIS style (QML), which QGIS and QField apply on opening it."""
    with _writing(path) as database:
        database.executescript(_STYLES_TABLE)
        database.executemany(
            "INSERT INTO layer_styles"
            " VALUES (NULL, '', '', ?, 'geom', 'SICAMS', ?, '', 1, '', '', NULL, NULL)",
            styles.items(),
        )


def own_layers(path: Path) -> list[str]:
    """The layers of a GeoPackage that SICAMS wrote; refuses a newer format."""
    try:
        with read_only(path) as database:
            contents = database.execute("SELECT table_name, description FROM gpkg_contents").fetchall()
    except sqlite3.Error as error:
        raise InputError(
            "{path} cannot be read as a GeoPackage ({error}). Run the job again.", path=path, error=error
        ) from error
    versions = {name: re.fullmatch(_DESCRIPTION + r"(\d+)", text or "") for name, text in contents}
    if any(version and int(version[1]) > FORMAT_VERSION for version in versions.values()):
        raise InputError(
            "{path} was written by a newer release of SICAMS. Update SICAMS to open it.", path=path
        )
    return [name for name, version in versions.items() if version]


def read_attributes(path: Path, schema: Schema) -> Table:
    """A layer's attributes without its geometry. Times are on the utility's clock."""
    if schema.name not in own_layers(path):
        raise InputError(
            "{path} has no SICAMS layer '{name}'. Choose a file that SICAMS wrote.",
            path=path,
            name=schema.name,
        )
    try:
        with read_only(path) as database:
            rows = select(database, schema.name)
            frame = pd.DataFrame(
                rows.fetchall(), columns=[column[0] for column in rows.description], dtype=object
            )
        frame = frame.assign(
            **{field.name: None for field in schema.fields if field.added and field.name not in frame}
        )
        return table_of(schema, {field.name: _column(frame, field) for field in schema.fields})
    except (sqlite3.Error, KeyError, ValueError) as error:
        raise _damaged(path, schema, error) from error


def read_shapes(path: Path, schema: Schema) -> list[np.ndarray]:
    """Each feature's x and y, shape (points, 2), whichever program wrote it; no points if it is empty."""
    try:
        with read_only(path) as database:
            rows = select(database, schema.name)
            position = [column[0] for column in rows.description].index("geom")
            return [_points(row[position]) for row in rows]
    except (sqlite3.Error, struct.error, IndexError, ValueError) as error:
        raise _damaged(path, schema, error) from error


def _damaged(path: Path, schema: Schema, error: Exception) -> InputError:
    return InputError(
        "{path}: layer '{name}' is damaged ({error}). Run the job again.",
        path=path,
        name=schema.name,
        error=error,
    )


def _points(blob: bytes | None) -> np.ndarray:
    if not blob or blob[3] & 0x10:  # the flag of an empty geometry
        return np.zeros((0, 2))
    shape = blob[8 + (0, 32, 48, 48, 64)[blob[3] >> 1 & 7] :]  # past the envelope
    order = "<" if shape[0] else ">"
    extras, kind = divmod(struct.unpack_from(f"{order}I", shape, 1)[0], 1000)
    if kind not in (1, 2):
        raise ValueError("geometry")
    return np.frombuffer(shape[5 if kind == 1 else 9 :], f"{order}f8").reshape(-1, (2, 3, 3, 4)[extras])[
        :, :2
    ]


def _column(frame: pd.DataFrame, field: Field) -> np.ndarray:
    if field.type in (TIME, DATE):
        codes, texts = pd.factorize(frame.get(local_field(field.name), frame[field.name]))
        return np.array([*(str(text)[:19].rstrip("Z") for text in texts), ""], "datetime64[s]")[codes]
    cells = frame[field.name].to_numpy()
    return np.where(pd.isna(cells), _EMPTY[field.type], cells)
