"""Parameter definitions, and those that several algorithms share. Imports no library beyond QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Definition

from ..core.results.schemas import Schema
from . import compat, display
from .translation import tr

AUTOMATIC = "auto"
DECIMAL_MARKS = {AUTOMATIC: "", "point": ".", "comma": ","}
_CHECKED_WHEN_READ = ("source", "multilayer", "file", "datetime", "enum", "crs")
"""QGIS's own test of these refuses what we can read, such as a folder of exports, or does not say why."""


def is_empty(value: Any) -> bool:
    return compat.is_null(value) or (isinstance(value, (str, list, tuple)) and not len(value))


def refusal(definition: Definition, value: Any, context: QgsProcessingContext) -> str:
    """Why a value will not do; empty if it will."""
    which = f"{definition.description()} ({definition.name()})"
    if is_empty(value):
        has_default = not compat.is_null(definition.defaultValue()) or definition.isDestination()
        return (
            ""
            if has_default or definition.flags() & compat.OPTIONAL
            else tr("{parameter} is needed.").format(parameter=which)
        )
    if definition.type() in _CHECKED_WHEN_READ or definition.checkValueIsAcceptable(value, context):
        return ""
    fault = tr("{parameter} cannot be '{value}'.").format(parameter=which, value=value)
    if definition.type() != "number":
        return fault
    least, most = (display.number(limit, None) for limit in (definition.minimum(), definition.maximum()))
    return f"{fault} {tr('Give a number from {least} to {most}.').format(least=least, most=most)}"


def explained(definition: Definition, text: str) -> Definition:
    definition.setHelp(text)
    return definition


def advanced(*definitions: Definition) -> list[Definition]:
    for definition in definitions:
        definition.setFlags(definition.flags() | compat.ADVANCED)
    return list(definitions)


def number(name: str, label: str, default: float, least: float, most: float) -> Definition:
    """A whole number if the default is one."""
    kind = compat.WHOLE_NUMBER if isinstance(default, int) else compat.REAL_NUMBER
    definition = QgsProcessingParameterNumber(name, label, kind, default, False, least, most)
    if not isinstance(default, int):
        definition.setMetadata(
            {"widget_wrapper": {"decimals": 1 if default >= 5 else 6 if 0 < least < 1e-4 else 3}}
        )
    return definition


def choice(name: str, label: str, options: Sequence[str], default: str = "") -> Definition:
    """Chosen by its word, as on the command line."""
    return QgsProcessingParameterEnum(name, label, list(options), False, default or options[0], False, True)


def switch(name: str, label: str, default: bool = False) -> Definition:
    return QgsProcessingParameterBoolean(name, label, default)


def text(name: str, label: str) -> Definition:
    return QgsProcessingParameterString(name, label, optional=True)


def time(name: str, label: str) -> Definition:
    return QgsProcessingParameterDateTime(name, label, optional=True)


def file(name: str, label: str, kinds: str, optional: bool = False) -> Definition:
    return QgsProcessingParameterFile(
        name, label, optional=optional, fileFilter=f"{kinds};;{tr('All files')} (*)"
    )


def files(name: str, label: str) -> Definition:
    return QgsProcessingParameterMultipleLayers(name, label, compat.FILES, optional=True)


def table(name: str, label: str, optional: bool = True, geometry: str = "") -> Definition:
    return QgsProcessingParameterFeatureSource(
        name, label, [compat.SOURCE_TYPES[geometry]], optional=optional
    )


def sink(name: str, schema: Schema) -> Definition:
    kind = compat.SOURCE_TYPES[schema.geometry]
    return QgsProcessingParameterFeatureSink(
        name, tr(schema.title), kind, optional=True, createByDefault=True
    )


def output_file(
    name: str, label: str, kinds: str, optional: bool = False, by_default: bool = True
) -> Definition:
    return QgsProcessingParameterFileDestination(name, label, kinds, None, optional, by_default)


def output_folder(name: str, label: str) -> Definition:
    return QgsProcessingParameterFolderDestination(name, label)


def network(optional: bool = False) -> Definition:
    definition = file("NETWORK", tr("EPANET network"), tr("EPANET files (*.inp *.INP)"), optional)
    return explained(definition, tr("Without it, the zones' inflows alone are watched.") * optional)


def network_or_model() -> Definition:
    return file(
        "NETWORK", tr("EPANET network or trained model"), tr("Networks and models (*.inp *.INP *.sicams)")
    )


def model() -> Definition:
    return file("MODEL", tr("Trained model"), tr("SICAMS models (*.sicams)"))


def sensors() -> Definition:
    return explained(
        table("SENSORS", tr("Sensor table or point layer")),
        tr(
            "The fields sensor, element, kind and unit. A point with no element is snapped to the network. "
            "With no network: sensor, unit, zone and sign (-1 for an outlet)."
        ),
    )


def zones() -> Definition:
    return explained(
        table("ZONES", tr("Table of node and zone")),
        tr("Without it the network is split at pumps, pressure valves and closed links."),
    )


def zones_and_facts() -> Definition:
    return explained(
        table("ZONES", tr("Zones: polygons or a table")),
        tr(
            "The field zone and any of connections, population, mains_km, pressure_m and night_use_m3h; or "
            "node and zone. Without it a network is split at pumps, pressure valves and closed links."
        ),
    )


def crs() -> Definition:
    return explained(
        QgsProcessingParameterCrs("CRS", tr("CRS of the network's coordinates"), optional=True),
        tr("Leave it empty for local coordinates. Background maps and files for a phone need it."),
    )


def scada() -> list[Definition]:
    """Either of the two will do, which QGIS can express only by making both optional."""
    exports = files("SCADA", tr("SCADA exports: choose files here, or tables below"))
    loaded = QgsProcessingParameterMultipleLayers(
        "SCADA_TABLES", tr("SCADA tables in the project"), compat.SOURCE_TYPES[""], optional=True
    )
    return [explained(exports, tr("CSV, gzip or Excel files, or folders of them, wide or long.")), loaded]


def training() -> list[Definition]:
    """What a model is trained on."""
    period = time("START", tr("Train from")), time("END", tr("Train until"))
    return [network(optional=True), sensors(), *scada(), *period, zones_and_facts(), crs()]


def scada_reading() -> list[Definition]:
    return advanced(
        text("TIMEZONE", tr("Exports: local time zone, such as Europe/Amsterdam")),
        switch("UTC", tr("Exports: times with no offset are in UTC")),
        choice(
            "DATE_ORDER",
            tr("Exports: date order, for dates such as 01/02/2024"),
            (AUTOMATIC, "dmy", "mdy", "ymd"),
        ),
        choice("DECIMAL", tr("Exports: decimal mark in numbers such as 1,234"), tuple(DECIMAL_MARKS)),
        text("ENCODING", tr("Exports: encoding, if neither Unicode nor cp1252")),
        text("GOOD_QUALITY", tr("Exports: good quality flags, such as 0,1")),
        number("HOLD_MINUTES", tr("Exports: hold minutes, if only changes are logged"), 0.0, 0, 1e6),
    )
