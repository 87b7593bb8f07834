"""Crew sheets for an e-mail. A scheduled update has no QGIS, so matplotlib draws them."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from ..events import Event
from ..fieldwork.walk import walking_order
from ..network.model import Network
from .presentation import of_reports, tr
from .shapes import link_middle
from .wording import KIND_NAMES, LISTED_PIPES

_A4_INCHES = (8.27, 11.69)
_LEAST_HALF_WIDTH_M = 200.0
_COLUMNS_AT = (0.06, 0.11, 0.37, 0.64, 0.70, 0.77, 0.88)


def write_sheets(network: Network, leaks: Sequence[Event], path: Path) -> None:
    """An A4 page for each leak, which must have search pipes."""
    lines = [network.link_line(link) * network.metres_per_unit for link in range(len(network.link_ids))]
    with PdfPages(path) as pdf:
        for leak in leaks:
            links = [network.link_index[pipe] for pipe, _ in leak.search_pipes]
            chances = [chance for _, chance in leak.search_pipes]
            order = walking_order([lines[link] for link in links], chances)
            page = Figure(figsize=_A4_INCHES)
            _head(page, leak)
            _map(page.add_axes((0.06, 0.42, 0.88, 0.45)), network, lines, [links[at] for at in order])
            _table(page, network, [(links[at], chances[at]) for at in order])
            pdf.savefig(page)


def _write(page: Figure, x: float, y: float, text: str, points: float = 9, bold: bool = False) -> None:
    plain = text.replace("$", r"\$")  # or it would be set as a formula
    page.text(x, y, plain, size=points, weight="bold" if bold else "normal")


def _head(page: Figure, leak: Event) -> None:
    shown = of_reports()
    title = tr("Event {event}: {kind}").format(event=leak.id, kind=tr(KIND_NAMES[leak.kind]))
    _write(page, 0.06, 0.94, title, 20, bold=True)
    _write(page, 0.06, 0.912, shown.zone_name(leak.zone), 12, bold=True)
    facts = [f"{tr('Flow')}: {shown.flow(leak.flow_m3h)}", f"{tr('Began')}: {shown.moment(leak.began)}"]
    _write(page, 0.06, 0.885, "     ".join(facts), 11)
    advice = tr(
        "SICAMS. The position is an estimate from sensor readings: confirm it on site before digging."
    )
    _write(page, 0.06, 0.03, advice, 7)


def _map(axes: Axes, network: Network, lines: Sequence[np.ndarray], walk: Sequence[int]) -> None:
    points = np.vstack([lines[link] for link in walk])
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    box = axes.get_position()
    shape = np.array([box.width, box.height]) * _A4_INCHES
    half = shape / shape.min() * max(0.6 * np.ptp(points, axis=0).max(), _LEAST_HALF_WIDTH_M)
    low, high = middle - half, middle + half
    near = [line for line in lines if (line.max(axis=0) > low).all() and (line.min(axis=0) < high).all()]
    axes.add_collection(LineCollection(near, colors="0.55", linewidths=0.8))
    axes.add_collection(LineCollection([lines[link] for link in walk], colors="black", linewidths=3.5))
    disc = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "linewidth": 0.6}
    for number, link in enumerate(walk, start=1):
        x, y = link_middle(network, link) * network.metres_per_unit
        axes.text(x, y, str(number), size=7, ha="center", va="center", bbox=disc)
    bar_m = float(f"{half[0] / 2:.1g}")
    x, y = low + 0.08 * half
    axes.plot([x, x + bar_m], [y, y], color="black", linewidth=1.5, marker="|")
    axes.text(x + bar_m / 2, y + 0.02 * half[1], f"{bar_m:.0f} m", size=8, ha="center")
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), xticks=[], yticks=[])


def _table(page: Figure, network: Network, walk: Sequence[tuple[int, float]]) -> None:
    _write(page, 0.06, 0.395, tr("Search the pipes in this order."), 10, bold=True)
    materials = network.materials
    rows = [(tr("No."), tr("Pipe"), tr("Street"), "m", "Ø mm", tr("Material"), tr("Chance"))]
    likeliest = sorted(enumerate(walk, start=1), key=lambda step: -step[1][1])[:LISTED_PIPES]
    for number, (link, chance) in sorted(likeliest):
        pipe, street = network.in_gis(network.link_ids[link])
        sizes = f"{network.length_m[link]:.0f}", f"{1000 * network.diameter_m[link]:.0f}"
        material = materials[link][:11] if materials else ""
        rows.append((str(number), pipe[-26:], street[:28], *sizes, material, f"{100 * chance:.0f} %"))
    for x, cells in zip(_COLUMNS_AT, zip(*rows)):
        for line, cell in enumerate(cells if any(cells[1:]) else ()):
            _write(page, x, 0.372 - 0.0155 * line, cell, 8.5, bold=not line)
