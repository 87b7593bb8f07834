"""Output tables to QGIS features and layers, and back."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ..core.results.geopackage import local_field, own_layers, read_attributes
from ..core.results.schemas import DATE, INTEGER, REAL, TEXT, TIME, Schema, form_field
from ..core.results.shapes import wkb
from ..core.results.table import Table, plain_cells, table_of
from ..core.support.errors import InputError
from ..core.support.spreadsheets import from_spreadsheet_safe
from . import compat

_ROWS_AT_ONCE = 5_000
_FORM_FIELDS = [form_field(name).name for name in ("reason", "note", "message")]


def qgis_crs(crs: str) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem(crs) if crs else QgsCoordinateReferenceSystem()


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A public code, or else WKT: a USER: code means nothing on another computer. Empty for no CRS."""
    if not on_earth(crs):
        return ""
    return crs.authid() if crs.authid() and not crs.authid().startswith("USER") else crs.toWkt()


def on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    """False for no CRS, and for the placeholder that a GeoPackage gives to local coordinates."""
    return crs.isValid() and "undefined" not in crs.description().lower() and bool(crs.ellipsoidAcronym())


def qgis_fields(schema: Schema) -> QgsFields:
    fields = QgsFields()
    for field in schema.fields:
        fields.append(QgsField(field.name, compat.FIELD_TYPES[field.type]))
    return fields


def feature_batches(table: Table) -> Iterator[list[QgsFeature]]:
    """The table's rows as features, a few thousand at a time. Times are the wall clock."""
    schema = table.schema
    fields = qgis_fields(schema)
    for span in table.spans(_ROWS_AT_ONCE):
        columns = []
        for field in schema.fields:
            cells = plain_cells(table.columns[field.name][span], field.type)
            if field.type in (TIME, DATE):
                kind = QDateTime if field.type == TIME else QDate
                times = {text: kind.fromString(text, Qt.DateFormat.ISODate) for text in set(cells) if text}
                cells = [times.get(text) for text in cells]
            elif field.type == TEXT:
                cells = [cell and str.__str__(cell) for cell in cells]  # Qt takes a message for no string
            columns.append(cells)
        features = []
        for row in zip(*columns):
            feature = QgsFeature(fields)
            feature.setAttributes(list(row))
            features.append(feature)
        for feature, points in zip(features, table.shapes[span]):
            if len(points):
                geometry = QgsGeometry()
                geometry.fromWkb(wkb(schema.geometry, points))
                feature.setGeometry(geometry)
        yield features


def memory_layer(table: Table, name: str = "") -> QgsVectorLayer:
    """The table as an unstyled scratch layer."""
    schema = table.schema
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        name or schema.title, qgis_fields(schema), compat.WKB_TYPES[schema.geometry], qgis_crs(table.crs)
    )
    layer.setCrs(qgis_crs(table.crs))
    refill(layer, table)
    return layer


def refill(layer: QgsVectorLayer, table: Table) -> None:
    """Replace the features of a scratch layer."""
    provider = layer.dataProvider()
    provider.truncate()
    for features in feature_batches(table):
        provider.addFeatures(features)
    layer.updateExtents()
    layer.triggerRepaint()


def layer_file(layer: QgsMapLayer) -> Path | None:
    """The file that a layer reads, if it reads one."""
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path).resolve() if path else None


def python_value(value: Any) -> Any:
    """An attribute as a plain Python value: None where empty, ISO text for a date or a time."""
    if compat.is_null(value):
        return None
    return value.toString(Qt.DateFormat.ISODate) if isinstance(value, (QDateTime, QDate, QTime)) else value


def table_cell(value: Any) -> Any:
    """`python_value` for one of our tables. GeoJSON takes a message's form for an object of its own."""
    return json.dumps(value, default=str) if isinstance(value, (dict, list)) else python_value(value)


def clock_field(fields: QgsFields, name: str) -> str:
    """The field to read or show in place of `name`: in a GeoPackage, a time's twin on the utility's clock."""
    return local_field(name) if fields.lookupField(local_field(name)) >= 0 else name


def show_local_times(layer: QgsVectorLayer) -> None:
    """In the form and the attribute table, let each time's twin stand in for the field in UTC."""
    fields, table = layer.fields(), layer.attributeTableConfig()
    columns = {column.name: column for column in table.columns()}
    order = []
    for name in list(columns):
        twin = clock_field(fields, name)
        if twin != name:
            layer.setEditorWidgetSetup(fields.indexOf(name), QgsEditorWidgetSetup("Hidden", {}))
            columns[name].hidden = True
        order += [twin, name]
    table.setColumns([columns[name] for name in dict.fromkeys(order)])
    layer.setAttributeTableConfig(table)


def hide_forms(layer: QgsVectorLayer) -> None:
    """Keep the JSON beside a message out of the form and the attribute table."""
    table = layer.attributeTableConfig()
    for position, column in enumerate(table.columns()):
        if column.name in _FORM_FIELDS:
            layer.setEditorWidgetSetup(
                layer.fields().indexOf(column.name), QgsEditorWidgetSetup("Hidden", {})
            )
            table.setColumnHidden(position, True)
    layer.setAttributeTableConfig(table)


def layer_reader(layer: QgsVectorLayer, schema: Schema) -> Callable[[], Table]:
    """Looks at the layer now, and gives a function that reads its attributes from any thread.

    The GeoPackage and CSV files of a run are read directly, which is many times as fast as by feature.
    """
    present = [name for name in schema.names if layer.fields().lookupField(name) >= 0]
    absent = [field.name for field in schema.fields if field.name not in present and not field.added]
    if absent:
        raise InputError(
            "Layer '{name}' lacks the field '{absent}' of a SICAMS {name2} table.",
            name=layer.name(),
            absent=absent[0],
            name2=schema.name,
        )
    path = layer_file(layer) if not layer.subsetString() and not layer.isModified() else None
    source = QgsVectorLayerFeatureSource(layer)
    names = [clock_field(layer.fields(), name) for name in present]

    def read() -> Table:
        if path and path.suffix == ".gpkg" and schema.name in own_layers(path):
            return read_attributes(path, schema)
        if path and path.suffix == ".csv":
            return csv_table(path, schema)
        rows = [[table_cell(feature[name]) for name in names] for feature in source.getFeatures()]
        return _table_from(pd.DataFrame(rows, columns=present, dtype=object), schema)

    return read


def csv_table(path: Path, schema: Schema) -> Table:
    texts = {field.name: str for field in schema.fields if field.type in (TEXT, TIME, DATE)}
    return _table_from(pd.read_csv(path, dtype=texts, keep_default_na=False, na_values=[""]), schema)


def _table_from(frame: pd.DataFrame, schema: Schema) -> Table:
    frame = frame.reindex(columns=schema.names)
    return table_of(schema, {field.name: parsed(frame[field.name], field.type) for field in schema.fields})


def parsed(cells: pd.Series, kind: str) -> Any:
    """A column of attributes as its field's type, which a format such as CSV does not keep."""
    if kind in (REAL, INTEGER):
        numbers = pd.to_numeric(cells, errors="coerce")
        return numbers.fillna(0) if kind == INTEGER else numbers
    codes, distinct = pd.factorize(cells)
    texts = pd.Series([*map(str, distinct), ""])
    if kind == TEXT:
        return texts.map(from_spreadsheet_safe).to_numpy(dtype=object)[codes]
    return pd.to_datetime(texts.str[:19].str.replace("/", "-"), errors="coerce").to_numpy()[codes]
