"""What the dock puts on the map: a glow along the chosen event's search pipes, and a field."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor

from ..core.results.table import Table
from ..processing_provider.compat import first_of
from ..processing_provider.constants import TABLE_PROPERTY
from ..processing_provider.layers import memory_layer, refill
from ..processing_provider.styles import DRAW_ORDER, apply_style
from .run_data import ListedEvent
from .runs import Run

_FIELD_PROPERTY = "sicams/dock_field"
_LINES = first_of("Qgis.GeometryType.Line", "QgsWkbTypes.GeometryType.LineGeometry")
_GLOW = QColor(86, 180, 233, 80)


class MapFocus:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self.canvas = canvas
        self.project = QgsProject.instance()
        self.glow = QgsRubberBand(canvas, _LINES)
        self.glow.setColor(_GLOW)
        self.glow.setWidth(13)

    def release(self) -> None:
        self.clear()
        self.canvas.scene().removeItem(self.glow)

    def clear(self) -> None:
        self.glow.reset(_LINES)
        self.remove_field()

    def remove_field(self) -> None:
        self.project.removeMapLayers([layer.id() for layer in self._field_layers().values()])

    def bring_into_view(self, run: Run) -> None:
        """Zoom to the run's network, unless the map already shows a good part of it."""
        layer = run.layer("links") or run.layer("events")
        if layer is None or layer.extent().isEmpty():
            return
        extent, view = self._on_canvas(layer, layer.extent()), self.canvas.extent()
        if not view.intersects(extent) or view.area() > 20 * extent.area():
            self._zoom(extent)

    def show_event(self, run: Run | None, event: ListedEvent | None) -> None:
        """Zoom to the event's circle and search pipes. One with neither is brought to the middle."""
        self.glow.reset(_LINES)
        if run is None or event is None:
            return
        extents = []
        for table, field in (("events", "id"), ("event_circles", "event"), ("search_pipes", "event")):
            layer = run.layer(table)
            request = QgsFeatureRequest().setFilterExpression(f'"{field}" = {event.id:d}')
            shapes = (
                [one.geometry() for one in layer.getFeatures(request) if one.hasGeometry()] if layer else []
            )
            extents += [self._on_canvas(layer, shape.boundingBox()) for shape in shapes]
            if shapes and table == "search_pipes":
                self.glow.setToGeometry(QgsGeometry.collectGeometry(shapes), layer)
        if len(extents) == 1:
            self.canvas.setCenter(extents[0].center())
            self.canvas.refresh()
        elif extents:
            for extent in extents[1:]:
                extents[0].combineExtentWith(extent)
            self._zoom(extents[0])

    def show_field(self, run: Run | None, tables: Sequence[Table], title: str) -> None:
        """Draw a field and its hot spots, in scratch layers that the next field takes over."""
        if run is None:
            return
        layers = self._field_layers()
        for table in tables:
            name = table.schema.name
            layer = layers.get(name) or self._add_layer(run, table)
            refill(layer, table)
            apply_style(layer, name)
            layer.setName(title if name == "field" else table.schema.title)

    def _field_layers(self) -> dict[str, QgsVectorLayer]:
        ours = [layer for layer in self.project.mapLayers().values() if layer.customProperty(_FIELD_PROPERTY)]
        return {layer.customProperty(TABLE_PROPERTY): layer for layer in ours}

    def _add_layer(self, run: Run, table: Table) -> QgsVectorLayer:
        layer = memory_layer(table)
        layer.setCustomProperty(TABLE_PROPERTY, table.schema.name)
        layer.setCustomProperty(_FIELD_PROPERTY, True)
        layer.setCustomProperty(
            "skipMemoryLayersCheck", 1
        )  # a click makes it again, so closing need not warn
        self.project.addMapLayer(layer, False)
        root = self.project.layerTreeRoot()
        events = root.findLayer(run.layer_ids["events"])
        group = events.parent() if events else root
        higher = DRAW_ORDER[: DRAW_ORDER.index(table.schema.name)]
        places = [
            place + 1
            for place, node in enumerate(group.children())
            if node in group.findLayers()
            and node.isVisible()
            and node.layer().customProperty(TABLE_PROPERTY) in higher
        ]
        group.insertLayer(max(places, default=0), layer).setExpanded(table.schema.name == "field")
        return layer

    def _on_canvas(self, layer: QgsVectorLayer, extent: QgsRectangle) -> QgsRectangle:
        return self.canvas.mapSettings().layerExtentToOutputExtent(layer, extent)

    def _zoom(self, extent: QgsRectangle) -> None:
        extent.scale(1.15)
        self.canvas.setExtent(extent)
        self.canvas.refresh()
