"""sicams:buildnetwork"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterField, QgsProcessingParameterRasterLayer

from ... import dependencies
from ...core.building import settings as roles
from ...core.building.settings import DIAMETER_UNITS, HEIGHT_UNITS, PICKERS, BuildSettings
from ...core.results import schemas
from ...core.support.errors import InputError
from ...core.support.progress import Progress
from .. import display
from .. import parameters as p
from ..base import SicamsAlgorithm
from ..parameters import AUTOMATIC, Definition, tr

if TYPE_CHECKING:
    from ...core.jobs.build_apart import PlainLayer
    from ..inputs import Inputs
    from ..outputs import Outputs

_USUAL_PICKERS = ("id", "diameter", "street", "head")


class BuildNetwork(SicamsAlgorithm):
    NAME = "buildnetwork"

    def displayName(self) -> str:
        return tr("Build network from layers")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes an EPANET file from a layer of mains and a layer of sources, for Find leaks or Train."),
            tr(
                "Usual field names are recognised, and the log says which were taken. Pipes join where one "
                "ends on or near another, and never where they only cross. Training learns what is missing: "
                "the demand, the loggers' levels and the meters' directions."
            ),
            tr("The layer of mends shows each snap, split, guess, island and near miss."),
        ]

    def canExecute(self) -> tuple[bool, str]:
        message = dependencies.missing_message(for_building=True)
        return not message, display.message(message)

    def definitions(self) -> list[Definition]:
        usual, rare = (
            [
                QgsProcessingParameterField(
                    f"{picker.name.upper()}_FIELD",
                    tr(picker.meaning),
                    None,
                    _parameter(picker.layer),
                    optional=True,
                )
                for picker in PICKERS
                if (picker.name in _USUAL_PICKERS) == is_usual
            ]
            for is_usual in (True, False)
        )

        def points(role: str, label: str, fields: str) -> Definition:
            return p.explained(p.table(_parameter(role), label, role != roles.SOURCES, "Point"), fields)

        return [
            p.explained(
                p.table("PIPES", tr("Pipes"), False, "LineString"),
                tr("With id and diameter, and perhaps street, length, material, year, roughness, status."),
            ),
            *usual[:-1],
            points(roles.SOURCES, tr("Sources"), tr("The fields id and head.")),
            usual[-1],
            points(
                roles.VALVES,
                tr("Valves"),
                tr("The field status, and for a pressure-reducing valve kind (PRV) and setting."),
            ),
            points(roles.TANKS, tr("Tanks"), tr("The fields elevation, of the floor, and diameter.")),
            points(roles.PUMPS, tr("Pumps"), tr("Perhaps with head and flow.")),
            QgsProcessingParameterRasterLayer("ELEVATION", tr("Elevation raster"), optional=True),
            *p.advanced(
                points(roles.ELEVATION, tr("Elevation points"), tr("The field elevation, or else Z.")),
                points(roles.CUSTOMERS, tr("Customers"), tr("Without them, demand goes by length of main.")),
                points(roles.METERS, tr("Flow meters"), tr("Each becomes a link that a sensor can name.")),
                p.explained(
                    p.crs(), tr("Also that of layers with none. Leave it empty for that of the pipes.")
                ),
                p.number("TOLERANCE", tr("Join ends within (m)"), BuildSettings.tolerance_m, 0, 100),
                p.number("MIN_DIAMETER", tr("Leave out pipes thinner than (mm)"), 0.0, 0, 4000),
                p.choice("DIAMETER_UNIT", tr("Unit of diameters"), (AUTOMATIC, *DIAMETER_UNITS)),
                p.choice("HEIGHT_UNIT", tr("Unit of heads and elevations"), HEIGHT_UNITS),
                *rare,
                p.explained(
                    p.text("CODES", tr("Meanings of the layers' own codes")),
                    tr("For statuses, kinds of valve and materials: state:0=abandoned, Z=closed, 12=prv"),
                ),
                p.text("ENCODING", tr("Encoding of text tables, if not Unicode")),
            ),
            p.output_file("OUTPUT", tr("EPANET network"), tr("EPANET files (*.inp)")),
            p.sink("MENDS", schemas.MENDS),
            p.sink("LEFT_OUT", schemas.LEFT_OUT),
        ]

    def work(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ...core.jobs.build_apart import build_apart, build_here
        from ...core.parsing.layers import is_table
        from ..gis_layers import as_layer, as_raster
        from ..user_tables import as_file

        given = {role: _parameter(role) for role in roles.ROLES}
        raster = None
        if inputs.value("ELEVATION") is not None:
            if layer := self.parameterAsRasterLayer(inputs.parameters, "ELEVATION", inputs.context):
                raster = as_raster(layer)
            if inputs.value("ELEVATION_POINTS") is not None:
                raise InputError(tr("Give either an elevation raster or elevation points."))
            if not raster:
                given[roles.ELEVATION] = "ELEVATION"  # as on the command line, it may name points

        def layer_of(name: str) -> PlainLayer:
            path = as_file(inputs.value(name), inputs.context, with_geometry=False)
            if path and is_table(path):
                return {"path": str(path)}
            return as_layer(inputs.features(name), progress.part(0, 0))

        layers = {role: layer_of(name) for role, name in given.items() if inputs.value(name) is not None}
        settings = BuildSettings(
            crs=inputs.crs(),
            tolerance_m=inputs.number("TOLERANCE"),
            min_diameter_mm=inputs.number("MIN_DIAMETER"),
            diameter_unit=inputs.choice("DIAMETER_UNIT").replace(AUTOMATIC, ""),
            height_unit=inputs.choice("HEIGHT_UNIT"),
            fields={picker.name: inputs.text(f"{picker.name.upper()}_FIELD") for picker in PICKERS},
            codes=inputs.text("CODES"),
            encoding=inputs.text("ENCODING"),
        )
        path, part = outputs.file("OUTPUT"), progress.part(0.1, 0.8)
        if dependencies.shapely_shares_geos():
            mends, left_out = build_here(layers, raster, path, settings, part)
        else:
            mends, left_out = build_apart(layers, raster, path, settings, part, dependencies.folders_apart())
        outputs.findings.append(
            tr("The network is built. Mends: {mends}. Pipes left out: {left_out}.").format(
                mends=display.number(len(mends)), left_out=display.number(len(left_out))
            )
        )
        outputs.tables({"MENDS": mends, "LEFT_OUT": left_out}, progress.part(0.8, 1))


def _parameter(role: str) -> str:
    return "ELEVATION_POINTS" if role == roles.ELEVATION else role.upper()
