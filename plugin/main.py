"""What QGIS loads. It stays light: widgets and libraries are imported when first used."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .. import dependencies
from ..processing_provider.provider import SicamsProvider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface


class SicamsPlugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self.iface = iface
        self.provider: SicamsProvider | None = None
        self.libraries = dependencies.library_folder(Path(QgsApplication.qgisSettingsDirPath()))
        dependencies.add_to_path(self.libraries)

    def initProcessing(self) -> None:
        """All that qgis_process calls; there is no `iface` then."""
        if self.provider is None:
            self.provider = SicamsProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        dependencies.remove_from_path(self.libraries)
