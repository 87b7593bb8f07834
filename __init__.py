"""SICAMS: find water leaks from an EPANET model and SCADA exports."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin.main import SicamsPlugin


def classFactory(iface: QgisInterface | None) -> SicamsPlugin:
    """QGIS's way in. The import waits until here, so that the `sicams` command needs no QGIS."""
    from .plugin.main import SicamsPlugin

    return SicamsPlugin(iface)
