"""The SICAMS entry in the Processing toolbox. Loading it imports no library beyond QGIS."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

RESOURCES = Path(__file__).parent.parent / "resources"


class SicamsProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "sicams"

    def name(self) -> str:
        return "SICAMS"

    def longName(self) -> str:
        return "SICAMS leak detection"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / "sicams.svg")

    def loadAlgorithms(self) -> None:
        for algorithm in ():
            self.addAlgorithm(algorithm())
