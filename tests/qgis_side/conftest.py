"""Real QGIS, with Processing and the SICAMS provider loaded."""

import pytest
from qgis.core import QgsApplication, QgsProject
from sicams.processing_provider.provider import SicamsProvider


@pytest.fixture
def provider(qgis_processing):
    registry = QgsApplication.processingRegistry()
    if registry.providerById("sicams"):
        yield registry.providerById("sicams")
        return
    added = SicamsProvider()
    registry.addProvider(added)
    yield added
    registry.removeProvider(added)


@pytest.fixture
def project(qgis_app):
    """The open project, emptied after the test."""
    yield QgsProject.instance()
    QgsProject.instance().clear()
