"""The Processing models that ship with the plugin, as entries in the toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingModelAlgorithm

from .. import dependencies
from . import display
from .base import MAIN, STEPS, ToolboxEntry
from .constants import RESOURCES
from .translation import tr


class ShippedModel(ToolboxEntry, QgsProcessingModelAlgorithm):
    """A subclass sets NAME, GROUP and FILE, and gives `displayName` and `purpose`."""

    FILE = RESOURCES

    def __init__(self) -> None:
        super().__init__()
        self.fromFile(str(self.FILE))
        for definition in self.parameterDefinitions():
            definition.setDescription(tr(definition.description()))

    def purpose(self) -> str:
        raise NotImplementedError

    def paragraphs(self) -> list[str]:
        advice = tr("To build on it, open {file} in the Model Designer and save a copy.")
        return [self.purpose(), advice.format(file=self.FILE)]

    def canExecute(self) -> tuple[bool, str]:
        message = dependencies.missing_message()
        return not message, display.message(message)

    def createInstance(self) -> ShippedModel:
        return type(self)()


class StepByStep(ShippedModel):
    NAME, GROUP, FILE = "stepbystep", STEPS, RESOURCES / "models" / "find_leaks.model3"

    def displayName(self) -> str:
        return tr("Find leaks, step by step (a model)")

    def purpose(self) -> str:
        return tr("A Processing model that chains Import network, Train and Detect.")


class MorningRound(ShippedModel):
    NAME, GROUP, FILE = "morninground", MAIN, RESOURCES / "models" / "morning_round.model3"

    def displayName(self) -> str:
        return tr("Update, then print sheets (a model)")

    def purpose(self) -> str:
        return tr("A Processing model that updates a study and prints crew sheets for its new leaks.")
