"""What every SICAMS algorithm shares: help, the library check, progress, cancel and whole outputs."""

from __future__ import annotations

import html
import sys
import time
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtGui import QIcon

from .. import dependencies
from ..core.results.presentation import reports_in
from ..core.support.errors import Cancelled, InputError
from ..core.support.progress import Progress
from . import display
from .constants import ICON
from .help_pages import help_url
from .parameters import refusal, tr

if TYPE_CHECKING:
    from .inputs import Inputs
    from .outputs import Outputs

MAIN, STEPS, STUDIES = "main", "steps", "studies"


def group_name(group: str) -> str:
    return {MAIN: tr("Leak search"), STEPS: tr("Step by step"), STUDIES: tr("Test and plan")}[group]


class ToolboxEntry:
    """The name, group and help of an algorithm or a model."""

    NAME = ""
    GROUP = STEPS

    def paragraphs(self) -> list[str]:
        """The help, as plain text. The first paragraph is the toolbox's tooltip."""
        raise NotImplementedError

    def name(self) -> str:
        return self.NAME

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return group_name(self.GROUP)

    def shortDescription(self) -> str:
        return self.paragraphs()[0]

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(paragraph, quote=False) for paragraph in self.paragraphs())

    def helpUrl(self) -> str:
        return help_url(self, self.paragraphs())


class SicamsAlgorithm(ToolboxEntry, QgsProcessingAlgorithm):
    """A subclass sets NAME and GROUP, and gives `displayName`, `paragraphs`, `definitions` and `work`."""

    _published: Outputs | None = None

    def definitions(self) -> list[QgsProcessingParameterDefinition]:
        raise NotImplementedError

    def further_outputs(self) -> list[QgsProcessingOutputDefinition]:
        """Results that have no destination of their own, or whose type QGIS must not choose."""
        return []

    def work(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        """Call the job and hand its results and `findings` to `outputs`."""
        raise NotImplementedError

    def tags(self) -> list[str]:
        return tr("water,leak,burst,EPANET,SCADA,network,pipe,sensor").split(",")

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def createInstance(self) -> SicamsAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for output in self.further_outputs():
            self.addOutput(output)
        for definition in self.definitions():
            self.addParameter(definition, self.outputDefinition(definition.name()) is None)

    def canExecute(self) -> tuple[bool, str]:
        message = dependencies.missing_message()
        return not message, display.message(message)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        for definition in self.parameterDefinitions():
            if message := refusal(definition, parameters.get(definition.name()), context):
                return False, message
        return True, ""

    def validateInputCrs(self, parameters: dict[str, Any], context: QgsProcessingContext) -> bool:
        """Inputs are transformed where it matters, so differing CRSs need no warning."""
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        # A model asks neither question before it runs one of its steps.
        for accepted, message in (self.canExecute(), self.checkParameterValues(parameters, context)):
            if not accepted:
                raise QgsProcessingException(message)
        from .inputs import Inputs
        from .outputs import Outputs

        feedback = feedback or QgsProcessingFeedback()
        outputs = Outputs(self, parameters, context)
        progress = Progress(
            info=lambda message: feedback.pushInfo(outputs.at_destinations(display.message(message))),
            warn=lambda message: feedback.pushWarning(outputs.at_destinations(display.message(message))),
            show=lambda fraction: feedback.setProgress(100 * fraction),
            cancelled=feedback.isCanceled,
        )
        try:
            with reports_in(display.presentation()), outputs:
                outputs.prepare()
                self.work(Inputs(self, parameters, context, progress), outputs, progress)
                outputs.publish(progress)
            for line in outputs.findings:
                feedback.pushInfo(line)
            self._published = outputs
            return outputs.results
        except Cancelled:
            progress.info(tr("Cancelled. Nothing was written."))
            return {}
        except InputError as error:
            refused = outputs.at_destinations(display.message(str(error)))
        # Raised outside the handler, so that QGIS shows the message and no chain of tracebacks.
        raise QgsProcessingException(refused)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        published, self._published = self._published, None
        if published is None:
            return {}
        if published.results_folder and context.project():
            from .result_layers import load_results

            load_results(context.project(), published.results_folder, published.run)
            return {}  # the panel has a button for the report
        # An output declared as HTML would reach the Results Viewer too, but breaks batch mode in QGIS 3.22.
        viewer = sys.modules.get("processing.core.ProcessingResults")
        for name, value in published.results.items():
            if viewer and str(value).endswith(".html"):
                title = self.outputDefinition(name).description()
                viewer.resultsList.addResult(self.icon(), title, time.localtime(), value)
        return {}
