"""Imports run one way: from plugin to processing_provider to core, and down the orders below."""

import ast
from functools import cache
from importlib.util import resolve_name
from pathlib import Path

import networkx as nx
import pytest

ROOT = Path(__file__).parents[2]
BARE_QT = ("PyQt5", "PyQt6", "PySide2", "PySide6", "sip")
QGIS = ("qgis", "processing", "osgeo", *BARE_QT)
FORBIDDEN = {
    "core": (*QGIS, "sicams.plugin", "sicams.processing_provider", "sicams.dependencies"),
    "processing_provider": (*BARE_QT, "sicams.plugin"),
    "plugin": BARE_QT,
}
ORDERS = {
    "core": """
        support parsing network building scada hydraulics events sameness fieldwork baseline location
        paper inflow tracking leakage results simulation audit evaluation study jobs commands cli
    """,
    "core/tracking": """
        parameters filter model residuals estimation hypotheses tracker reporting finds session storage
        training workers prepare run sensitivity
    """,
    "plugin": """
        background messages unit_menu demo algorithm_calls install results charts canvas dock menu main
    """,
}
"""Each package or module of these folders may import only those before it."""


def imports(source, package):
    """Each name that a module imports, inside functions too, and whether the import is relative."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from ((alias.name, False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from ((f"{module}.{alias.name}", node.level > 0) for alias in node.names)


def violations(source, package, forbidden):
    """The forbidden or absolute imports of a module."""
    for name, relative in imports(source, package):
        if f"{name}.".startswith(
            tuple(f"{one}." for one in (forbidden if relative else (*forbidden, "sicams")))
        ):
            yield name


def dotted(path):
    return ".".join(["sicams", *path.relative_to(ROOT).with_suffix("").parts])


@cache
def imports_in(folder):
    """What each module under a folder imports."""
    return {
        dotted(path): [name for name, _ in imports(path.read_text(encoding="utf-8"), dotted(path.parent))]
        for path in (ROOT / folder).rglob("*.py")
    }


def out_of_order(modules, package, order):
    def place(name):
        return order.index(name.removeprefix(f"{package}.").split(".")[0])

    return [
        (module, name)
        for module, names in modules.items()
        for name in names
        if name.startswith(f"{package}.") and place(name) > place(module)
    ]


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


@pytest.mark.parametrize("folder", ORDERS)
def test_packages_import_only_those_before_them(folder):
    package, order, modules = dotted(ROOT / folder), ORDERS[folder].split(), imports_in(folder)
    parts = {module.removeprefix(f"{package}.").split(".")[0] for module in modules}
    assert parts - {"__init__", *order} == set(), "give each new package its place in ORDERS"
    assert out_of_order(modules, package, order) == []
    assert out_of_order(modules, package, order[::-1])


def test_the_filter_knows_nothing_of_water():
    names = [name for own in imports_in("core/tracking/filter").values() for name in own]
    assert {
        name.split(".")[3] if name.count(".") > 2 else name for name in names if name.startswith("sicams")
    } == {"filter"}


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_no_modules_import_each_other(folder):
    modules = imports_in(folder)
    graph = nx.DiGraph(
        (module, other)
        for module, names in modules.items()
        for name in names
        for other in (name, name.rpartition(".")[0])
        if other in modules
    )
    assert graph.edges
    assert [group for group in nx.strongly_connected_components(graph) if len(group) > 1] == []
