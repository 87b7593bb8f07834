"""Outputs arriving in a project: styled, marked as ours, and grouped in drawing order. Main thread only."""

from __future__ import annotations

import json
from collections.abc import Collection
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.results import schemas
from ..core.results.geopackage import own_layers
from ..core.results.write import DAILY_FILES, LAYERS_FILE, SERIES_FILE
from .constants import RUN_PROPERTY, TABLE_PROPERTY
from .layers import layer_file, on_earth
from .styles import DRAW_ORDER, apply_style

_GROUP_PROPERTY = "sicams/group"
_HIDDEN = ("evidence", "contributions")
_RUN_LAYERS = (
    schemas.EVENTS,
    schemas.SEARCH_PIPES,
    schemas.EVENT_CIRCLES,
    schemas.SENSORS,
    schemas.NODES,
    schemas.LINKS,
    schemas.ZONE_AREAS,
    schemas.ZONE_RANKING,
    schemas.EVIDENCE,
    schemas.EVIDENCE_READINGS,
)


def new_run_id() -> str:
    """Unique, and sorts by time."""
    return datetime.now(timezone.utc).isoformat(timespec="microseconds")


def dress(layer: QgsMapLayer, table: str, run: dict[str, Any]) -> None:
    if layer.crs().isValid() and not on_earth(layer.crs()):
        layer.setCrs(QgsCoordinateReferenceSystem())
    apply_style(layer, table)
    layer.setCustomProperty(TABLE_PROPERTY, table)
    layer.setCustomProperty(RUN_PROPERTY, json.dumps(run))


def load_results(project: QgsProject, folder: str | Path, run: dict[str, Any]) -> dict[str, QgsVectorLayer]:
    """Add a results folder as one group, in place of its earlier one. Gives the layers by table."""
    folder = Path(folder).resolve()
    package, series = folder / LAYERS_FILE, folder / SERIES_FILE
    for path in (package, series):
        if not path.is_file():
            raise InputError(
                f"{folder} has no {path.name}. Choose a folder written by Find leaks or sicams detect."
            )
    present = own_layers(package)
    sources = {
        schema: f"{package}|layername={schema.name}" for schema in _RUN_LAYERS if schema.name in present
    }
    if series.stat().st_size > len(",".join(schemas.SERIES.names)) + 1:  # with no network it has no rows
        sources[schemas.SERIES] = str(series)
    daily = {
        schema: folder / DAILY_FILES[schema.name] for schema in (schemas.NIGHT_FLOW, schemas.EXPECTED_INFLOW)
    }
    if schemas.ZONE_RANKING in sources:
        sources.update({schema: str(path) for schema, path in daily.items() if path.is_file()})
    options = QgsVectorLayer.LayerOptions(project.transformContext())
    options.skipCrsValidation = True
    layers = {
        schema.name: QgsVectorLayer(uri, schema.title, "ogr", options) for schema, uri in sources.items()
    }
    if not present or not all(layer.isValid() for layer in layers.values()):
        raise InputError(f"The results in {folder} are damaged. Run the job again.")
    unload_files(project, {package, series, *daily.values()})
    run = {"id": new_run_id(), **run}
    group = _new_group(project.layerTreeRoot(), 0, run.get("title", f"Leaks: {folder.name}"), run["id"])
    for table, layer in layers.items():
        dress(layer, table, run)
        project.addMapLayer(layer, False)
        _insert(group, QgsLayerTreeLayer(layer), table)
    return layers


def move_to_group(project: QgsProject, layer: QgsMapLayer, title: str, run_id: str) -> None:
    """Gather a layer that Processing has just added with the others of its run."""
    node = project.layerTreeRoot().findLayer(layer.id())
    if node is None:
        return
    parent = node.parent()
    group = next(
        (g for g in _groups(project.layerTreeRoot()) if g.customProperty(_GROUP_PROPERTY) == run_id), None
    )
    if group is None:
        group = _new_group(parent, parent.children().index(node), title, run_id)
    _insert(group, node.clone(), layer.customProperty(TABLE_PROPERTY))
    parent.removeChildNode(node)


def unload_files(project: QgsProject, paths: Collection[Path]) -> None:
    """Remove our layers that read these files, which cannot be replaced safely while they are open."""
    ours = [layer for layer in project.mapLayers().values() if layer.customProperty(TABLE_PROPERTY)]
    reading = [layer.id() for layer in ours if layer_file(layer) in paths]
    if not reading:
        return
    project.removeMapLayers(reading)
    for group in reversed(_groups(project.layerTreeRoot())):
        # Without the desktop nothing takes a removed layer's entry out of the tree.
        for node in group.findLayers():
            if node.layerId() in reading:
                node.parent().removeChildNode(node)
        if group.customProperty(_GROUP_PROPERTY) and not group.children():
            group.parent().removeChildNode(group)


def _groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    return [group for child in parent.findGroups() for group in (child, *_groups(child))]


def _new_group(parent: QgsLayerTreeGroup, position: int, title: str, run_id: str) -> QgsLayerTreeGroup:
    group = parent.insertGroup(position, title)
    group.setCustomProperty(_GROUP_PROPERTY, run_id)
    return group


def _insert(group: QgsLayerTreeGroup, node: QgsLayerTreeLayer, table: str) -> None:
    above = [
        _depth(other.layer().customProperty(TABLE_PROPERTY)) <= _depth(table) for other in group.findLayers()
    ]
    node.setItemVisibilityChecked(table not in _HIDDEN)
    node.setExpanded(table not in ("nodes", "links", "sensors", "event_circles", *_HIDDEN))
    group.insertChildNode(sum(above), node)


def _depth(table: str) -> int:
    return DRAW_ORDER.index(table) if table in DRAW_ORDER and table not in _HIDDEN else len(DRAW_ORDER)
