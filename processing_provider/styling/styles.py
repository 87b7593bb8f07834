"""How each output table looks on the map. Styles are made in code because most follow the data."""

from __future__ import annotations

import math
from string import Formatter
from typing import Any

from qgis.core import (
    QgsColorRampShader,
    QgsExpression,
    QgsFeatureRequest,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QPainter

from ...core.results.palette import HEAT, INK, KIND_COLOURS, MUTED, REACH, ZONE_COLOURS
from ...core.results.wording import KIND_NAMES
from .. import compat, display
from ..layers import clock_field, hide_forms, show_local_times
from ..translation import tr
from .audit_style import style_audit
from .symbols import (
    driven,
    label,
    line,
    marker,
    over_circle,
    ring,
    set_categories,
    set_labels,
    set_rules,
    stacked,
)

_KIND_SHAPES = {
    "burst": ("star", 6.5),
    "gradual_leak": ("circle", 4.0),
    "sensor_fault": ("square", 3.6),
    "withdrawal": ("triangle", 4.6),
    "network_change": ("diamond", 4.6),
    "unknown": ("pentagon", 4.2),
}
_QUIET_Z2 = 9.0
"""The heat scale reaches at least this far, so that noise never looks hot."""


def apply_style(layer: QgsMapLayer, table: str) -> None:
    """Style a layer as the table of that name. Call it again when the layer's values change."""
    if isinstance(layer, QgsVectorLayer):
        show_local_times(layer)
        hide_forms(layer)
    if table in _STYLES:
        _STYLES[table](layer)
        layer.triggerRepaint()


def _values(layer: QgsVectorLayer, field: str) -> list[Any]:
    return sorted(value for value in layer.uniqueValues(layer.fields().lookupField(field)) if value)


def _worded(template: str, **expressions: str) -> str:
    """An expression that fills the template's placeholders. It is NULL if one of them is."""
    parts = []
    for literal, name, _, _ in Formatter().parse(template):
        parts += [QgsExpression.quotedString(literal), *([f"({expressions[name]})"] if name else [])]
    return " || ".join(parts)


def _named(field: str, names: dict[str, str]) -> str:
    pairs = ", ".join(QgsExpression.quotedString(text) for pair in names.items() for text in pair)
    return f"coalesce(map({pairs})[{field}], {field})"


def _span(lower: float, upper: float | None) -> str:
    low, high = display.number(lower, None), display.number(upper, None)
    return (tr("{low} to {high}") if upper else tr("over {low}")).format(low=low, high=high)


def _links(layer: QgsVectorLayer) -> None:
    categories = []
    for number, zone in enumerate(_values(layer, "zone")):
        symbol = line(ZONE_COLOURS[number % len(ZONE_COLOURS)], 0.4)
        driven(symbol, "StrokeWidth", "clamp(0.3, 0.15 + coalesce(diameter_mm, 0) / 450, 1.1)")
        categories.append(
            (display.zone_name(zone), zone, driven(symbol, "StrokeStyle", "if(closed, 'dot', 'solid')"))
        )
    set_categories(layer, "zone", categories)


def _nodes(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Reservoir"), "kind = 'reservoir'", marker("hexagon", "#35618f", 3.6)),
        (tr("Tank"), "kind = 'tank'", marker("square", "#35618f", 3.0)),
        (tr("Junction"), "kind = 'junction' AND NOT placed", marker("circle", MUTED, 0.7, "")),
    ]
    if _values(layer, "placed"):
        rules.insert(
            2, (tr("Placed from its neighbours"), "placed", marker("circle", "white", 1.8, "#b0306a"))
        )
    set_rules(layer, rules)
    set_labels(layer, label("if(kind = 'junction', NULL, id)", 8, "#35618f", bold=True, gap=2))


def _sensors(layer: QgsVectorLayer) -> None:
    shapes = {
        "pressure": (tr("Pressure"), "circle", 2.0),
        "flow": (tr("Flow"), "diamond", 2.6),
        "level": (tr("Level"), "triangle", 2.4),
    }
    set_categories(
        layer,
        "kind",
        [
            (name, kind, marker(shape, "white", size, INK, 0.4))
            for kind, (name, shape, size) in shapes.items()
        ],
    )
    set_labels(layer, label("sensor", 7, "#55636f", priority=2))


def _silent_loggers(layer: QgsVectorLayer) -> None:
    symbol = stacked(
        marker("circle", "white", 4.6, "#c9141f", 0.6), marker("cross2", "#c9141f", 2.2, "#c9141f", 0.6)
    )
    set_rules(layer, [(tr("Silent"), "", symbol)])
    set_labels(layer, label(_worded(tr("{sensor} is silent"), sensor="sensor"), 8, "#c9141f", True, 3, 9))


def _place(layer: QgsVectorLayer) -> None:
    colour = "123,50,148,170"
    symbols = (marker("circle", "0,0,0,0", 8, colour, 0.9), line(colour, 2.0), ring(colour, 1.2))
    set_rules(layer, [("", "", next(symbol for symbol in symbols if symbol.type() == _symbol_type(layer)))])


def _symbol_type(layer: QgsVectorLayer) -> Any:
    return QgsSymbol.defaultSymbol(layer.geometryType()).type()


def _events(layer: QgsVectorLayer) -> None:
    rules = []
    # Every kind, since a style that the user changed outlives its run.
    for kind, (shape, size) in _KIND_SHAPES.items():
        symbol = marker(shape, KIND_COLOURS[kind], size, INK)
        rules.append(
            (tr(KIND_NAMES[kind]), f"kind = '{kind}' AND coalesce(to_string(ended), '') = ''", symbol)
        )
    ended = marker("circle", "white", 2.8, MUTED, 0.5)
    cross = marker("cross2", MUTED, 1.3, MUTED, 0.4)
    rules.append((tr("Ended"), "to_string(ended) <> '' AND kind <> 'false_report'", stacked(ended, cross)))
    set_rules(
        layer,
        [
            *rules,
            (tr(KIND_NAMES["false_report"]), "kind = 'false_report'", marker("cross2", MUTED, 2, MUTED, 0.4)),
        ],
    )
    title = f"'#', id, ' ', {_named('kind', {kind: tr(name) for kind, name in KIND_NAMES.items()})}"
    text = (
        "if(to_string(ended) <> '', '#' || id, "
        f"concat({title}, '\\n' || {display.flow_expression('flow_m3h')}))"
    )
    settings = label(text, 9, bold=True, gap=3, priority=10)
    compat.drive_label(settings, "Size", "if(to_string(ended) <> '', 7, 9)")
    compat.drive_label(settings, "Color", f"if(to_string(ended) <> '', '{MUTED}', '{INK}')")
    set_labels(layer, settings)
    layer.setDisplayExpression(f"concat({title})")


def _search_pipes(layer: QgsVectorLayer) -> None:
    first_half = "cumulative - probability < 0.5"
    set_rules(
        layer,
        [
            (tr("Most likely pipe"), "open AND rank = 1", line(HEAT[6], 1.7)),
            (tr("Search first"), f"open AND rank > 1 AND {first_half}", line(HEAT[4], 1.3)),
            (tr("Search next"), f"open AND rank > 1 AND NOT ({first_half})", line(HEAT[2], 1.0)),
            (tr("Of an ended event"), "NOT open AND rank = 1", line(MUTED, 1.0)),
        ],
    )


def _event_circles(layer: QgsVectorLayer) -> None:
    set_rules(
        layer, [(tr("300 m round an open event"), "open", ring(KIND_COLOURS["burst"], 0.35, "213,94,0,16"))]
    )


def _zone_areas(layer: QgsVectorLayer) -> None:
    """Five even classes of what could be recovered, and a heavy outline round a zone with an open leak."""
    most = max(_values(layer, "recoverable_m3d"), default=1.0)
    limits = sorted({float(f"{most * step / 5:.2g}") for step in range(1, 5)})
    rules = [(tr("With an open leak"), "open_leaks > 0", ring(HEAT[6], 1.1, dashes="solid"))]
    for step, (lower, upper) in reversed(list(enumerate(zip([0, *limits], [*limits, None])))):
        condition = f"recoverable_m3d >= {lower}" + (f" AND recoverable_m3d < {upper}" if upper else "")
        symbol = ring(MUTED, 0.3, HEAT[step], "solid")
        symbol.setOpacity(0.7)
        rules.append((tr("To recover: {span} m³/d").format(span=_span(lower, upper)), condition, symbol))
    rules.append(
        (
            tr("No week of full nights"),
            "recoverable_m3d IS NULL",
            ring(MUTED, 0.3, "228,231,234,150", "solid"),
        )
    )
    set_rules(layer, rules)
    figures = _worded(
        tr("{recoverable} of {leakage} m³/d"),
        recoverable="format_number(recoverable_m3d, 0)",
        leakage="format_number(leakage_m3d, 0)",
    )
    settings = label(f"concat(rank, '. ', zone, '\\n' || {figures})", 9)
    settings.placement, settings.yOffset = compat.label_placement("OverPoint"), 8
    settings.centroidInside = settings.displayAll = True
    set_labels(layer, settings)
    layer.setDisplayExpression("zone")


def _circles(layer: QgsVectorLayer) -> None:
    set_rules(
        layer, [(tr("Strongest"), "rank = 1", ring(HEAT[6], 0.7)), (tr("Next"), "rank > 1", ring(INK, 0.4))]
    )
    direction = _named("direction", {"fell": tr("fell"), "rose": tr("rose")})
    text = f"concat(rank, '. ', sensor, ' ', {direction}, ', z² ', format_number(z2, if(z2 < 10, 1, 0)))"
    set_labels(layer, over_circle(label(text, 9, bold=True, priority=10)))


def _evidence(layer: QgsVectorLayer) -> None:
    size = "1 + 9 * sqrt(share)"
    fell, rose = (driven(marker("circle", colour, 4), "Size", size) for colour in ("#d55e00", "#0072b2"))
    set_rules(layer, [(tr("Fell"), "z < 0", fell), (tr("Rose"), "z >= 0", rose)])


def _heat_steps(mean: float, highest: float) -> list[float]:
    """Upper ends of the heat classes. They begin at the mean, as what all nodes share points nowhere."""
    top = max(highest, _QUIET_Z2)
    low = min(max(mean, 0.0), 0.75 * top)
    width = (top - low) / len(HEAT)
    steps = [round(low + width * step, -math.floor(math.log10(width / 2))) for step in range(1, len(HEAT))]
    return [*steps, top]


def _field(layer: QgsVectorLayer) -> None:
    figures = (layer.aggregate(kind, "to_real(z2)")[0] for kind in (compat.MEAN, compat.MAXIMUM))
    mean, highest = (0.0 if compat.is_null(value) or math.isnan(value) else value for value in figures)
    uppers = _heat_steps(mean, highest)
    ranges = []
    for step, (lower, upper) in enumerate(zip([0.0, *uppers], uppers)):
        text = f"z² {_span(lower, None if upper == uppers[-1] else upper)}"
        symbol = marker("circle", HEAT[step], 1.5 + 0.22 * step, "60,40,20,110", 0.1)
        ranges.append(QgsRendererRange(lower if step else -1e300, upper, symbol, text))
    renderer = QgsGraduatedSymbolRenderer("z2", ranges)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("z2")]))
    renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)


def _field_steps(layer: QgsVectorLayer) -> None:
    _field(layer)
    temporal = layer.temporalProperties()
    temporal.setMode(compat.START_AND_END_FIELDS)
    temporal.setStartField("time")
    temporal.setEndField("until")
    start, end = (clock_field(layer.fields(), name) for name in ("time", "until"))
    if start != "time":
        # QGIS compares these as text with a frame's ends, which it writes with milliseconds.
        temporal.setMode(compat.START_AND_END_EXPRESSIONS)
        temporal.setStartExpression(f"{start} || '.000'")
        temporal.setEndExpression(f"{end} || '.000'")
    temporal.setIsActive(True)


def _field_raster(layer: QgsRasterLayer) -> None:
    statistics = layer.dataProvider().bandStatistics(1)
    values = _heat_steps(statistics.mean, statistics.maximumValue)
    stops = [QgsGradientStop(value / values[-1], QColor(colour)) for value, colour in zip(values, HEAT)]
    gradient = QgsGradientColorRamp(QColor(HEAT[0]), QColor(HEAT[-1]), False, stops[:-1])
    ramp = QgsColorRampShader(0, values[-1], gradient, compat.INTERPOLATED_RAMP)
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(value, QColor(colour), display.amount(value))
            for value, colour in zip(values, HEAT)
        ]
    )
    shader = QgsRasterShader(0, values[-1])
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setOpacity(0.55)
    layer.setRenderer(renderer)
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)


def _coverage(layer: QgsVectorLayer) -> None:
    """Five classes that each hold about as many pipes; the darker, the larger the leak that goes unseen."""
    flows_m3h = (pipe["smallest_m3h"] for pipe in layer.getFeatures())
    values = sorted(display.in_flow_unit(flow_m3h) for flow_m3h in flows_m3h if flow_m3h)
    smallest = f"smallest_m3h * {display.in_flow_unit(1.0)!r}"
    limits = sorted({float(f"{values[len(values) * step // 5]:.2g}") for step in range(1, 5) if values})
    rules = [(tr("No sensor sees it"), "smallest_m3h IS NULL", line("#c9141f", 0.7, "dash"))]
    for step, (lower, upper) in reversed(list(enumerate(zip([0, *limits], [*limits, None])))):
        text = tr("Smallest leak seen: {span} {unit}").format(
            span=_span(lower, upper), unit=display.flow_unit()
        )
        condition = f"{smallest} >= {lower}" + (f" AND {smallest} < {upper}" if upper else "")
        rules.append((text, condition, line(REACH[step], 0.6 + 0.15 * step)))
    set_rules(layer, rules)


def _sites(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Proposed sensor"), "", marker("star", KIND_COLOURS["gradual_leak"], 6, INK))])
    set_labels(layer, label("concat(rank, '. ', node)", 9, bold=True, gap=3, priority=10))


def _truth(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Planted event"), "", marker("circle", "0,0,0,0", 9, "#009e73", 0.6))])
    kinds = {kind: tr(KIND_NAMES.get(kind, kind)) for kind in _values(layer, "kind")}
    set_labels(
        layer, label(_worded(tr("Planted: {kind}"), kind=_named("kind", kinds)), 8, "#00694d", gap=4.5)
    )


def _known_leaks(layer: QgsVectorLayer) -> None:
    found, missed = (marker("circle", "0,0,0,0", 6, colour, 0.7) for colour in ("#0072b2", "#d55e00"))
    cross = marker("cross2", "#d55e00", 3, "#d55e00", 0.6)
    set_categories(
        layer, "outcome", [(tr("Found"), "found", found), (tr("Missed"), "missed", stacked(missed, cross))]
    )
    set_labels(layer, label("link", 8, gap=3.2))


def _verdicts(layer: QgsVectorLayer) -> None:
    categories = [
        (tr("True report"), "found", marker("circle", "#0072b2", 2.8)),
        (tr("Repeat"), "repeat", marker("square", MUTED, 2.4)),
        (tr("False report"), "false", marker("triangle", "#d55e00", 3.8)),
    ]
    set_categories(layer, "outcome", categories)


def _mends(layer: QgsVectorLayer) -> None:
    """What needs the analyst is large and warm, and what was routine is small and cool."""
    looks = {
        "island": (tr("No source reaches it"), marker("square", "#c9141f", 3.4)),
        "near_miss": (tr("Near miss, not joined"), marker("circle", "0,0,0,0", 4.6, "#c9141f", 0.7)),
        "unplaced": (tr("On no pipe"), marker("cross2", "#c9141f", 3, "#c9141f", 0.7)),
        "guess": (tr("Guessed"), marker("triangle", "#e69f00", 3.6)),
        "crossing": (tr("Crossing, not joined"), marker("circle", "white", 2.2, INK, 0.35)),
        "split": (tr("Split"), marker("diamond", "#009e73", 2.8)),
        "snap": (tr("Snapped"), marker("circle", "#0072b2", 1.7, "white", 0.15)),
        "no_length": (tr("No length"), marker("cross2", MUTED, 1.8, MUTED, 0.4)),
        "double": (tr("Drawn twice"), marker("square", "#b0306a", 2.2)),
        "renamed": (tr("Another id in EPANET"), marker("circle", MUTED, 0.9, "")),
    }
    _by_kind(layer, looks)
    text = "if(kind = 'near_miss', concat(feature, ': ', format_number(distance_m, 1), ' m'), NULL)"
    set_labels(layer, label(text, 8, "#c9141f", gap=2.6))


def _left_out(layer: QgsVectorLayer) -> None:
    looks = {
        "island": (tr("No source reaches it"), line("#c9141f", 0.9)),
        "double": (tr("Drawn twice"), line("#b0306a", 0.9, "dot")),
        "abandoned": (tr("Not in service"), line(MUTED, 0.6, "dash")),
        "service": (tr("Service pipe"), line("#b9c2ca", 0.3)),
    }
    _by_kind(layer, looks)


def _by_kind(layer: QgsVectorLayer, looks: dict[str, tuple[str, Any]]) -> None:
    kinds = [kind for kind in looks if kind in _values(layer, "kind")] or list(looks)
    set_rules(layer, [(looks[kind][0], f"kind = '{kind}'", looks[kind][1]) for kind in kinds])
    layer.setDisplayExpression("concat(feature, ': ', note)")


_STYLES: dict[str, Any] = {
    "audit": style_audit,
    "mends": _mends,
    "left_out": _left_out,
    "place": _place,
    "events": _events,
    "silent_loggers": _silent_loggers,
    "verdicts": _verdicts,
    "known_leaks": _known_leaks,
    "truth": _truth,
    "sites": _sites,
    "circles": _circles,
    "evidence": _evidence,
    "contributions": _evidence,
    "sensors": _sensors,
    "search_pipes": _search_pipes,
    "field": _field,
    "field_steps": _field_steps,
    "nodes": _nodes,
    "coverage": _coverage,
    "links": _links,
    "event_circles": _event_circles,
    "field_raster": _field_raster,
    "zone_areas": _zone_areas,
}
DRAW_ORDER = tuple(_STYLES)
"""Table names from the top of the map down."""
