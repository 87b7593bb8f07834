"""GIS layers in memory, and from any file that GDAL reads.

Only the command line reads files here. The wheels of pyogrio and rasterio each bring a GDAL of their own,
which is unsafe beside the one in QGIS, so there QGIS reads the layers.
"""

from __future__ import annotations

import codecs
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..support.errors import InputError
from ..support.messages import Message
from ..support.names import listing, unaccented, words
from ..support.own_thread import on_own_thread
from ..support.progress import SILENT, Progress
from .text import first_bytes

POINTS, LINES, POLYGONS = "Point", "Line", "Polygon"
DEGREES = "EPSG:4326"
_ALSO_DEGREES = ("EPSG:4979", "OGC:CRS84", "OGC:CRS84h")
"""With heights, or with longitude first."""
_LAYER_ENDINGS = (".gpkg", ".geojson", ".json", ".shp", ".kml", ".kmz", ".gml", ".tab", ".fgb", ".gdb")
_TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx")
_NO_CODE_PAGE = (b"\x00", b"\x57")
"""In a dBASE file's header: none, and whichever its writer's Windows had."""
_LAYER_MARK = "|layername="


@dataclass(frozen=True, eq=False)
class Layer:
    name: str
    frame: pd.DataFrame
    """The attributes, indexed by the features' numbers."""
    shapes: np.ndarray
    """Shapely geometries, and None for a feature with none."""
    crs: str = ""
    decimal: str = ""
    """The mark of the numbers that it holds as text, if its file shows one."""

    def rows(self) -> list[dict[str, Any]]:
        """Each feature's attributes, with None for an empty one."""
        return self.frame.astype(object).where(self.frame.notna(), None).to_dict("records")


@dataclass(frozen=True, eq=False)
class Raster:
    name: str
    crs: str
    sample: Callable[[np.ndarray], np.ndarray]
    """Gives the first band, shape (points,), at points (points, 2) in its CRS; NaN for no value."""


def file_of(source: str | Path) -> Path:
    """The file of a source such as `town.gpkg|layername=mains`."""
    return Path(str(source).partition(_LAYER_MARK)[0])


def is_table(path: str | Path) -> bool:
    return Path(path).suffix.lower() in _TABLE_ENDINGS


def is_layer(source: str | Path) -> bool:
    path = file_of(source)
    return path.suffix.lower() in _LAYER_ENDINGS or first_bytes(path).startswith(b"SQLite")


def read_layer(
    source: str | Path,
    geometry: str,
    titles: Sequence[str] = (),
    encoding: str = "",
    progress: Progress = SILENT,
) -> Layer:
    """Of several layers in a file: the one that `source` names, or the only one of that geometry or title."""
    try:
        import geopandas
        import pyogrio
    except ImportError as error:  # in QGIS, whose own layers reach us as tables
        raise InputError(
            "{source} cannot be read as a GIS file here. Save it as CSV or Excel.", source=source
        ) from error

    path, name = file_of(source), str(source).partition(_LAYER_MARK)[2]
    if not path.exists():
        raise InputError("{path} does not exist. Check the path.", path=path)
    # GDAL would turn an id such as 2020-01-05 into a date.
    options = {"DATE_AS_STRING": "YES"} if path.suffix.lower() in (".geojson", ".json") else {}
    with _gdal_errors(path):
        layers = geopandas.list_layers(path)
        name = _chosen_layer(path, dict(zip(layers.name, layers.geometry_type)), name, geometry, titles)
        read = partial(
            geopandas.read_file, path, layer=name, engine="pyogrio", fid_as_index=True, on_invalid="ignore"
        )
        is_shapefile = path.suffix.lower() == ".shp"
        frame = _read_shapefile(read, path, encoding, progress) if is_shapefile else read(**options)
        # A table's key is a field to its user, as it is in QGIS.
        if (key := pyogrio.read_info(path, layer=name)["fid_column"]) and key not in frame:
            frame[key] = frame.index
    title = f"{path}{_LAYER_MARK}{name}" if len(layers) > 1 else str(path)
    if not isinstance(frame, geopandas.GeoDataFrame):
        return Layer(title, frame, np.full(len(frame), None))
    attributes = pd.DataFrame(frame.drop(columns=frame.geometry.name))
    return Layer(title, attributes, frame.geometry.to_numpy(), _crs_text(frame.crs))


def _read_shapefile(read: Callable[..., Any], path: Path, encoding: str, progress: Progress) -> Any:
    """In UTF-8 if it is that, since little else is valid in it. Else in the `encoding`, or as it states."""
    has_cpg = any(path.with_suffix(end).exists() for end in (".cpg", ".CPG"))
    if encoding or not has_cpg:
        with suppress(UnicodeError):
            return read(encoding="UTF-8")
    if encoding:
        return read(encoding=codecs.lookup(encoding).name)
    tables = [table for end in (".dbf", ".DBF") if (table := path.with_suffix(end)).exists()]
    if has_cpg or not tables or first_bytes(tables[0], 30)[29:] not in _NO_CODE_PAGE:
        return read()
    progress.warn(
        Message(
            "{path} does not state its encoding, and is read as Windows-1252. If its letters come out "
            "wrong, name the encoding (--encoding cp1251).",
            path=path,
        )
    )
    return read(encoding="cp1252")


@contextmanager
def _gdal_errors(path: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of M values and repeated ids, which do no harm here
            yield
    except (RuntimeError, OSError, ValueError) as error:
        cause = str(error).partition(";")[0].rstrip(". ")
        raise InputError(
            "{path} cannot be read as a GIS layer ({cause}). Save it again, as a GeoPackage or a GeoTIFF.",
            path=path,
            cause=cause,
        ) from error


def _chosen_layer(path: Path, kinds: dict[str, Any], name: str, geometry: str, titles: Sequence[str]) -> str:
    names = [name] if name else list(kinds)
    if len(names) > 1:
        drawn = "Line Curve" if geometry == LINES else geometry
        names = [
            name for name in names if any(word in str(kinds[name]) for word in (*drawn.split(), "Unknown"))
        ]
    if len(names) > 1:
        names = [
            name
            for name in names
            if {unaccented(word).removesuffix("s") for word in words(name)} & set(titles)
        ]
    if len(names) != 1 or names[0] not in kinds:
        raise InputError(
            "{path} has the layers {names}. Name the one to use, as in '{path2}{layer_mark}NAME'.",
            path=path,
            names=listing(kinds),
            path2=path,
            layer_mark=_LAYER_MARK,
        )
    return names[0]


def _crs_text(crs: Any) -> str:
    """A public code, or else WKT. Empty for none, and for a GeoPackage's stand-in for none."""
    if crs is None or "undefined" in crs.name.lower() or not (crs.is_geographic or crs.is_projected):
        return ""
    crs = crs.to_2d() if hasattr(crs, "to_2d") else crs
    code = ":".join(crs.to_authority(min_confidence=90) or ())
    return flat_crs(code) or crs.to_wkt()


def flat_crs(crs: str) -> str:
    """DEGREES under any of its names, which GeoJSON claims for any coordinates."""
    return DEGREES if crs in _ALSO_DEGREES else crs


def stated_crs(crs: str, xy: np.ndarray) -> str:
    """Empty for a claim of degrees that these points belie."""
    crs, points = flat_crs(crs), np.reshape(xy, (-1, 2))
    points = np.abs(points[np.isfinite(points).all(axis=1)])
    return "" if crs == DEGREES and len(points) and (np.median(points, axis=0) > (180, 90)).any() else crs


def read_raster(path: str | Path) -> Raster | None:
    """None for a file that is no raster."""
    import pyproj
    import rasterio

    path = Path(path)
    if not path.exists():
        return None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of a file with no place on Earth
            with rasterio.open(path) as file:
                wkt, bands = file.crs.to_wkt() if file.crs else "", file.count
    except rasterio.errors.RasterioIOError:
        return None

    def sample(points: np.ndarray) -> np.ndarray:
        with _gdal_errors(path), rasterio.open(path) as file:
            to_map = np.reshape(file.read_transform(), (2, 3))
            columns, rows = np.floor(np.linalg.solve(to_map[:, 1:], (points - to_map[:, 0]).T)).astype(
                np.int64
            )
            inside = (columns >= 0) & (columns < file.width) & (rows >= 0) & (rows < file.height)
            values, tile = np.full(len(points), np.nan), 512
            # A tile at a time, since a region's terrain model may not fit in memory.
            places = pd.DataFrame({"row": rows // tile, "column": columns // tile})[inside]
            for of_cell in places.groupby(["row", "column"]).groups.values():
                top, left = rows[of_cell].min(), columns[of_cell].min()
                window = (top, rows[of_cell].max() + 1), (left, columns[of_cell].max() + 1)
                cells = file.read(1, window=window, masked=True).astype(float).filled(np.nan)
                values[of_cell] = cells[rows[of_cell] - top, columns[of_cell] - left]
            return values * file.scales[0] + file.offsets[0]

    return Raster(str(path), _crs_text(pyproj.CRS(wkt) if wkt else None), sample) if bands else None


def within_degrees(shapes: np.ndarray) -> bool:
    """GeoJSON claims degrees for any coordinates."""
    import shapely

    return bool(stated_crs(DEGREES, shapely.get_coordinates(shapes)))


def reprojected(name: str, shapes: np.ndarray, source: str, target: str) -> np.ndarray:
    import shapely

    return shapely.transform(shapes, lambda xy: reprojected_xy(name, xy, source, target))


@on_own_thread
def reprojected_xy(name: str, xy: np.ndarray, source: str, target: str) -> np.ndarray:
    """The points, shape (points, 2), in `target`: inf if outside it, unchanged if either CRS is empty."""
    if not (source and target) or source == target:
        return xy
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # after GDAL, pyproj misses a data directory that it does not need
        import pyproj
    try:
        return np.column_stack(pyproj.Transformer.from_crs(source, target, always_xy=True).transform(*xy.T))
    except pyproj.exceptions.ProjError as error:
        raise InputError(
            "{name} cannot be converted to the CRS '{target}' from '{source}'. Give a code such as "
            "EPSG:28992.",
            name=name,
            target=target[:80],
            source=source[:80],
        ) from error
