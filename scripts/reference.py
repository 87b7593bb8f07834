"""Rewrite the tables of docs/reference.md from the algorithms, commands and schemas themselves."""

from __future__ import annotations

import argparse
import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from sicams.core.audit import schemas as audit_schemas
from sicams.core.building.field_names import FLAGS, MATERIALS, STATUSES, USUAL_NAMES, VALVE_KINDS
from sicams.core.building.roughness import CAST_IRON_BY_AGE, USUAL_C
from sicams.core.cli import build_parser
from sicams.core.commands.options import add_scada_arguments
from sicams.core.evaluation import schemas as evaluation_schemas
from sicams.core.results import report_tables, schemas
from sicams.core.simulation import schemas as simulation_schemas
from sicams.processing_provider import compat, parameters, settings
from sicams.processing_provider.provider import ALGORITHMS

PAGE = Path(__file__).parent.parent / "docs" / "reference.md"
MARK = "<!-- .venv/bin/python scripts/reference.py writes the rest of this page from the code. -->"
_PARAMETERS = ("Parameter", "Meaning", "Takes", "Default")
_TAKES = {
    "source": "table or layer",
    "multilayer": "list",
    "datetime": "time",
    "string": "text",
    "boolean": "true or false",
    "crs": "CRS",
    "outputFolder": "folder",
    "outputRaster": "raster",
    "outputVector": "layer",
    "outputFile": "file",
    "outputNumber": "number",
    "outputString": "text",
}


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ("| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |" for row in (header, *rows))
    return "\n".join([next(lines), "|" + "---|" * len(header), *lines])


def parameter_row(definition: Any) -> tuple[str, ...]:
    default = definition.defaultValue()
    if compat.is_null(default):
        shown = "" if definition.flags() & compat.OPTIONAL else "**required**"
    else:
        shown = f"{default:g}" if isinstance(default, float) else str(default).lower()
    takes = _TAKES.get(definition.type(), definition.type())
    if definition.type() == "enum":
        takes = ", ".join(f"`{option}`" for option in definition.options())
    meaning = (
        f"{definition.description()}. {definition.help()}" if definition.help() else definition.description()
    )
    return f"`{definition.name()}`", meaning, takes, shown


def algorithm_sections() -> Iterator[str]:
    shared = {
        "Reading the exports": parameters.scada_reading(),
        "Baseline": settings.baseline_definitions(),
        "T² alarms": settings.paper_definitions(),
        "Noise and model error": settings.noise_definitions(),
    }
    yield "## Algorithms"
    for kind in ALGORITHMS:
        algorithm = kind()
        algorithm.initAlgorithm()
        inputs = {
            parameter.name(): parameter
            for parameter in algorithm.parameterDefinitions()
            if not parameter.isDestination()
        }
        groups = [
            title for title, group in shared.items() if all(parameter.name() in inputs for parameter in group)
        ]
        for definition in (parameter for title in groups for parameter in shared[title]):
            del inputs[definition.name()]
        yield f"### {algorithm.displayName()}"
        yield f"`sicams:{algorithm.name()}`. {algorithm.shortDescription()}"
        yield table(_PARAMETERS, map(parameter_row, inputs.values()))
        if groups:
            yield "Also takes the [shared settings](#shared-settings): " + "; ".join(groups) + "."
        outputs = [
            (f"`{output.name()}`", output.description(), _TAKES[output.type()])
            for output in algorithm.outputDefinitions()
        ]
        yield table(("Output", "Meaning", "Type"), outputs)
    yield "## Shared settings"
    for title, group in shared.items():
        yield from (f"### {title}", table(_PARAMETERS, map(parameter_row, group)))


def flag_rows(actions: Iterable[argparse.Action]) -> Iterator[tuple[str, str]]:
    for action in actions:
        value = "|".join(action.choices) if action.choices else action.metavar or action.dest.upper()
        value = "" if action.nargs == 0 else " ".join(value) if isinstance(value, tuple) else value
        value = {"+": f"{value}...", "*": f"{value}...", "?": f"[{value}]"}.get(str(action.nargs), value)
        usage = " ".join([*action.option_strings[:1], value]).strip()
        yield f"`{usage}`", ("**Required.** " if action.required else "") + (action.help or "") % vars(action)


def command_sections() -> Iterator[str]:
    reading = argparse.ArgumentParser(add_help=False)
    add_scada_arguments(reading)
    shared = {action.dest: action for action in reading._actions if action.dest != "scada"}
    commands = next(a for a in build_parser()._actions if isinstance(a, argparse._SubParsersAction)).choices
    yield "## Commands"
    yield "Each exits with 0 on success, and with 2 and one message on bad input."
    for name, parser in commands.items():
        particular = [action for action in parser._actions if action.dest not in ("help", *shared)]
        yield from (
            f"### sicams {name}",
            parser.description,
            table(("Flag", "Meaning"), flag_rows(particular)),
        )
    yield from ("### With every --scada", table(("Flag", "Meaning"), flag_rows(shared.values())))


def gis_sections() -> Iterator[str]:
    def names(text: str) -> str:
        return ", ".join(name.lstrip("=") for name in text.split())

    yield "## GIS layers"
    yield "### Field names"
    yield (
        "[Building](gis-layers.md) finds a field by its own name, or else by the first of these that it has. "
        "Case, accents, punctuation and a Shapefile's cut at ten letters do not count. A name may end in a "
        "unit, as in `head_ft`."
    )
    uses: dict[tuple[str, str], list[str]] = {}
    for role, fields in USUAL_NAMES.items():
        for field, others in fields.items():
            uses.setdefault((field, others), []).append(role)
    rows = [(f"`{field}`", ", ".join(roles), names(others)) for (field, others), roles in uses.items()]
    yield table(("Field", "Of", "Also"), sorted(rows, key=lambda row: row[0]))
    yield "### Statuses and valves"
    yield "A pipe or valve with any other status is open, and is marked as a guess."
    meanings = {status.lower(): words for status, words in STATUSES.items()}
    meanings |= {f"{status.lower()}, if yes under": words for status, words in FLAGS.items()}
    meanings |= {f"`kind`: {kind}": words for kind, words in VALVE_KINDS.items()}
    yield table(("Meaning", "Words"), [(meaning, names(words)) for meaning, words in meanings.items()])
    yield "### Roughness"
    ages, by_age = (", ".join(f"{value:g}" for value in values) for values in CAST_IRON_BY_AGE)
    yield (
        "A stated roughness is Hazen-Williams C, or a height in mm if it is 20 or less. Otherwise C follows "
        "the material, by Boesch Engineering's [Friction Loss Calculation Table]"
        f"(https://wwsllc.org/bp_ca_friction_loss_table.php). Cast iron of {ages} years has {by_age}. Any "
        f"other material has {USUAL_C:g}."
    )
    yield table(
        ("Material", "C", "Words"),
        [(material, f"{c:g}", names(words)) for material, (c, words) in MATERIALS.items()],
    )


def field_sections() -> Iterator[str]:
    listed: list[schemas.Schema] = []
    yield "## Fields"
    for module in (schemas, report_tables, audit_schemas, evaluation_schemas, simulation_schemas):
        for schema in (value for value in vars(module).values() if isinstance(value, schemas.Schema)):
            base = next(
                (other for other in listed if schema.fields[: len(other.fields)] == other.fields), None
            )
            fields = schema.fields[len(base.fields) if base else 0 :]
            yield f"### {schema.name}"
            inherited = f" The fields of `{base.name}`{', and:' if fields else '.'}" if base else ""
            yield f"{schema.title}: {schema.geometry or 'no geometry'}.{inherited}"
            if fields:
                yield table(
                    ("Field", "Type", "Meaning"), [(f"`{f.name}`", f.type, f.meaning) for f in fields]
                )
            listed.append(schema)


def current_page() -> str:
    written = PAGE.read_text(encoding="utf-8").partition(MARK)[0]
    sections = *algorithm_sections(), *command_sections(), *field_sections(), *gis_sections()
    return written + "\n\n".join([MARK, *sections]) + "\n"


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    PAGE.write_text(current_page(), encoding="utf-8")
