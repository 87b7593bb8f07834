"""plugin may import processing_provider, both may import core, and never the reverse."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BARE_QT = ("PyQt5", "PyQt6", "PySide2", "PySide6", "sip")
QGIS = ("qgis", "processing", "osgeo", *BARE_QT)
FORBIDDEN = {
    "core": (*QGIS, "sicams.plugin", "sicams.processing_provider", "sicams.dependencies"),
    "processing_provider": (*BARE_QT, "sicams.plugin"),
    "plugin": BARE_QT,
}


def violations(source, package, forbidden):
    """The forbidden or absolute imports of a module, those inside functions included."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names, relative = [alias.name for alias in node.names], False
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            names, relative = [f"{module}.{alias.name}" for alias in node.names], node.level > 0
        else:
            continue
        barred = tuple(f"{name}." for name in (forbidden if relative else (*forbidden, "sicams")))
        yield from (name for name in names if f"{name}.".startswith(barred))


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_imports_run_one_way(folder):
    found = {}
    for path in (ROOT / folder).rglob("*.py"):
        package = ".".join(["sicams", *path.relative_to(ROOT).parent.parts])
        found[path] = list(violations(path.read_text(encoding="utf-8"), package, FORBIDDEN[folder]))
    assert found
    assert {path: names for path, names in found.items() if names} == {}


@pytest.mark.parametrize(
    "source",
    [
        "import qgis.core",
        "def late():\n    from PyQt5 import QtCore",
        "from ... import plugin",
        "from ...processing_provider.compat import is_null",
        "from sicams.core import errors",
    ],
)
def test_the_check_sees_each_form_of_import(source):
    assert list(violations(source, "sicams.core.results", FORBIDDEN["core"]))
