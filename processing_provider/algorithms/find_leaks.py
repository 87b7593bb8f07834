"""sicams:findleaks"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputFile,
    QgsProcessingOutputVectorLayer,
)

from ...core.progress import Progress
from ...core.results import schemas
from .. import parameters as p
from .. import settings
from ..base import MAIN, SicamsAlgorithm
from ..parameters import Definition, tr

if TYPE_CHECKING:
    from ..inputs import Inputs
    from ..outputs import Outputs

MODEL_FILE = "model.sicams"
FIRST_DAYS = 7
_LAYERS = {"EVENTS": schemas.EVENTS, "SEARCH_PIPES": schemas.SEARCH_PIPES, "LINKS": schemas.LINKS}


class FindLeaks(SicamsAlgorithm):
    NAME = "findleaks"
    GROUP = MAIN

    def displayName(self) -> str:
        return tr("Find leaks")

    def paragraphs(self) -> list[str]:
        return [
            tr("Goes from an EPANET file and SCADA exports to a map of leaks, with the pipes to search."),
            tr(
                "It learns normal readings from a training period, then looks through all the exports. "
                "Choose a week or more with no known leak; without an end it takes the first week."
            ),
            tr(
                "Without a sensor table, the exports' columns are matched to the network's ids. Give the "
                "network's CRS to see the results over a background map."
            ),
            tr(
                "The folder receives the events, the map layers, a report and the trained model. Choose one "
                "to keep them: a temporary folder goes when QGIS closes."
            ),
        ]

    def definitions(self) -> list[Definition]:
        return [
            p.network(),
            p.sensors(),
            *p.scada(),
            p.time("START", tr("Train from")),
            p.time("END", tr("Train until")),
            p.crs(),
            *p.advanced(
                settings.method_definition(),
                p.zones(),
                *settings.baseline_definitions(),
                *settings.paper_definitions(),
                *p.scada_reading(),
                p.switch("LOAD", tr("Add the map to the project"), True),
            ),
            p.output_folder("OUTPUT", tr("Results folder")),
        ]

    def further_outputs(self) -> list[QgsProcessingOutputDefinition]:
        return [
            *(QgsProcessingOutputVectorLayer(name, tr(schema.title)) for name, schema in _LAYERS.items()),
            QgsProcessingOutputFile("MODEL", tr("Trained model")),
            QgsProcessingOutputFile("REPORT", tr("Report")),
        ]

    def work(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ...core.baseline.periods import Period
        from ...core.jobs.detect import DetectSettings, detect
        from ...core.jobs.train import TrainSettings, train
        from ...core.results.write import LAYERS_FILE, REPORT_FILE, write_results

        options = inputs.scada_options()
        training = TrainSettings(
            periods=(Period(inputs.time("START"), inputs.time("END")),),
            first_days=FIRST_DAYS,
            crs=inputs.crs(),
            zones=inputs.table("ZONES"),
            scada_options=options,
            baseline=settings.baseline(inputs),
        )
        detection = DetectSettings(
            method=inputs.choice("METHOD"), scada_options=options, paper=settings.paper(inputs)
        )
        scada, stage = inputs.scada(), outputs.folder("OUTPUT")
        train(
            inputs.text("NETWORK"),
            inputs.sensors(),
            scada,
            stage / MODEL_FILE,
            training,
            progress.part(0, 0.4),
        )
        run = detect(stage / MODEL_FILE, scada, detection, progress.part(0.4, 0.85))
        write_results(
            run.model, run.readings, run.detection, stage, run.quality, True, progress.part(0.85, 1)
        )

        folder = Path(outputs.results["OUTPUT"])
        outputs.results.update(
            {name: f"{folder / LAYERS_FILE}|layername={schema.name}" for name, schema in _LAYERS.items()},
            MODEL=str(folder / MODEL_FILE),
            REPORT=str(folder / REPORT_FILE),
        )
        title = tr("Leaks: {}").format(run.model.network.name)
        outputs.run.update(inputs.record(), model=outputs.results["MODEL"], title=title)
        if inputs.switch("LOAD"):
            outputs.results_folder = folder
