"""Ways to run an algorithm as its users do, and the demo town to run it on."""

import json

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)
from sicams.processing_provider.constants import RESOURCES

DEMO = RESOURCES / "demo"
_ABOUT = json.loads((DEMO / "demo.json").read_text())
TOWN = {"NETWORK": str(DEMO / "town.inp"), "SENSORS": str(DEMO / "sensors.csv"), "CRS": _ABOUT["crs"]}
SCADA = {"SCADA": str(DEMO / "scada")}
TRAINING = {"START": _ABOUT["start"], "END": _ABOUT["end"]}


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm says, and cancels it once it has come `cancel_at` percent of the way."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings, self.percents = [], [], []
        self.progressChanged.connect(self.percents.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, line):
        self.lines.append(line)

    def pushWarning(self, line):
        self.warnings.append(line)


def run(name, log=None, **parameters):
    import processing

    plain = {key: str(value) if hasattr(value, "parts") else value for key, value in parameters.items()}
    return processing.run(f"sicams:{name}", plain, feedback=log or Log())


def run_and_load(algorithm, project, loaded, **parameters):
    """As the toolbox does: the outputs named in `loaded` join the project."""
    import processing
    from processing.gui.Postprocessing import handleAlgorithmResults

    context = QgsProcessingContext()
    context.setProject(project)
    for name in loaded:
        parameters[name] = QgsProcessingOutputLayerDefinition(
            parameters.get(name, "TEMPORARY_OUTPUT"), project
        )
    return processing.run(algorithm, parameters, handleAlgorithmResults, Log(), context)


def opened(source):
    layer = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source))
    assert layer.isValid()
    return layer


def rows(source):
    return list(opened(source).getFeatures())
