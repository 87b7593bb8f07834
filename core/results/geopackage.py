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

import numpy as np

from ..errors import InputError
from ..own_thread import on_own_thread
from ..progress import SILENT, Progress
from .schemas import DATE, INTEGER, POLYGONS, REAL, TEXT, TIME, Schema
from .shapes import wkb
from .table import Table, plain_cells, table_of

FORMAT_VERSION = 1
_DESCRIPTION = "SICAMS results, format "
_ROWS_AT_ONCE = 50_000
_NO_CRS, _CUSTOM_CRS = -1, 100_000
_TYPES = {TEXT: "TEXT", INTEGER: "MEDIUMINT", REAL: "REAL", TIME: "DATETIME", DATE: "DATE"}
_SELECTS = {
    TEXT: "coalesce([{}], '')",
    INTEGER: "coalesce([{}], 0)",
    REAL: "[{}]",
    TIME: "CAST(strftime('%s', substr([{}], 1, 19)) AS INTEGER)",
    DATE: "CAST(strftime('%s', [{}]) AS INTEGER)",
}
_WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_SKELETON = f"""
PRAGMA application_id = 1196444487;
PRAGMA user_version = 10200;
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
    ('WGS 84', 4326, 'EPSG', 4326, '{_WGS84}', NULL);
CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
    srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
"""
_STYLES_TABLE = """
CREATE TABLE layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT, f_table_schema TEXT,
    f_table_name TEXT, f_geometry_column TEXT, styleName TEXT, styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT, update_time DATETIME);
INSERT INTO gpkg_contents (table_name, data_type, identifier)
    VALUES ('layer_styles', 'attributes', 'layer_styles');
"""


def write_geopackage(
    tables: Sequence[Table], path: Path, progress: Progress = SILENT, crs_wkt: str = ""
) -> None:
    """Write a new file with one layer a table, all in one CRS. Times are the wall clock, with no offset.

    `crs_wkt` spares the look-up of the tables' CRS where the caller has its definition.
    """
    with _writing(path) as database:
        database.executescript(_SKELETON)
        srs_id = _add_crs(database, next((table.crs for table in tables if table.crs), ""), crs_wkt)
        for number, table in enumerate(tables):
            _add_table(database, table, srs_id, progress.nth(number, len(tables)))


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
    columns = [f'"{field.name}" {_TYPES[field.type]}' for field in schema.fields]
    if schema.geometry:
        columns.append(f"geom {schema.geometry.upper()}")
    database.execute(
        f'CREATE TABLE "{schema.name}" (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, {", ".join(columns)})'
    )
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id,"
        " min_x, min_y, max_x, max_y) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        (
            schema.name,
            "features" if schema.geometry else "attributes",
            schema.name,
            f"{_DESCRIPTION}{FORMAT_VERSION}",
            srs_id if schema.geometry else None,
            *_bounds(table),
        ),
    )
    if schema.geometry:
        database.execute(
            "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
            (schema.name, schema.geometry.upper(), srs_id),
        )
    header = struct.pack("<2sBBi", b"GP", 0, 1, srs_id)
    insert = f'INSERT INTO "{schema.name}" VALUES (NULL{", ?" * len(columns)})'
    for span in table.spans(_ROWS_AT_ONCE):
        progress.step(span.start / len(table))
        cells = [plain_cells(table.columns[field.name][span], field.type) for field in schema.fields]
        if schema.geometry:
            cells.append(
                [
                    header + wkb(schema.geometry, points) if len(points) else None
                    for points in table.shapes[span]
                ]
            )
        database.executemany(insert, zip(*cells))


def _bounds(table: Table) -> list[float | None]:
    shapes = table.shapes
    if table.schema.geometry == POLYGONS:
        shapes = [rings[0] for polygons in shapes for rings in polygons]
    if not any(map(len, shapes)):
        return [None] * 4
    points = shapes.reshape(-1, 2) if isinstance(shapes, np.ndarray) else np.concatenate(shapes)
    return [*points.min(axis=0).tolist(), *points.max(axis=0).tolist()]


def add_default_styles(path: Path, styles: dict[str, str]) -> None:
    """Store each layer's QGIS style (QML), which QGIS and QField apply on opening it."""
    with _writing(path) as database:
        database.executescript(_STYLES_TABLE)
        database.executemany(
            "INSERT INTO layer_styles"
            " VALUES (NULL, '', '', ?, 'geom', 'SICAMS', ?, '', 1, '', '', NULL, NULL)",
            styles.items(),
        )


def _read_only(path: Path) -> closing[sqlite3.Connection]:
    return closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True))


def own_layers(path: Path) -> list[str]:
    """The layers of a GeoPackage that SICAMS wrote; refuses a newer format."""
    try:
        with _read_only(path) as database:
            contents = database.execute("SELECT table_name, description FROM gpkg_contents").fetchall()
    except sqlite3.Error as error:
        raise InputError(f"{path} cannot be read as a GeoPackage ({error}). Run the job again.") from error
    versions = {name: re.fullmatch(_DESCRIPTION + r"(\d+)", text or "") for name, text in contents}
    if any(version and int(version[1]) > FORMAT_VERSION for version in versions.values()):
        raise InputError(f"{path} was written by a newer release of SICAMS. Update SICAMS to open it.")
    return [name for name, version in versions.items() if version]


def read_attributes(path: Path, schema: Schema) -> Table:
    """A layer's attributes as written, without its geometry."""
    if schema.name not in own_layers(path):
        raise InputError(f"{path} has no SICAMS layer '{schema.name}'. Choose a file that SICAMS wrote.")
    cells = ", ".join(_SELECTS[field.type].format(field.name) for field in schema.fields)
    try:
        with _read_only(path) as database:
            rows = database.execute(f"SELECT {cells} FROM [{schema.name}] ORDER BY fid").fetchall()
    except sqlite3.Error as error:
        raise InputError(f"{path}: layer '{schema.name}' is damaged ({error}). Run the job again.") from error
    matrix = np.array(rows, dtype=object).reshape(len(rows), len(schema.fields))
    columns = {
        field.name: column.astype("datetime64[s]") if field.type in (TIME, DATE) else column
        for field, column in zip(schema.fields, matrix.T)
    }
    return table_of(schema, columns)
