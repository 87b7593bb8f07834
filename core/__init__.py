"""The method, with no QGIS or Qt import."""
