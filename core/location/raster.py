"""The field as a grid, in a band along the pipes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..network.model import Network
from ..support.errors import InputError
from ..support.geometry import distances_along, norms, points_at
from ..support.progress import SILENT, Progress
from .field import open_links

MAX_CELLS = 25_000_000
_CELLS_ACROSS = 600
_NEIGHBOURS = 12


@dataclass(frozen=True, eq=False)
class Raster:
    """A grid of shape (rows, columns), north up and in the drawing's units. NaN away from the pipes."""

    values: np.ndarray
    left: float
    top: float
    cell_width: float
    cell_height: float


def rasterise(
    network: Network, field: np.ndarray, cell_m: float = 0.0, progress: Progress = SILENT
) -> Raster:
    """A cell is the inverse-distance mean of the nearest points on pipes. `cell_m` 0 fits the extent."""
    scale = np.array(network.metres_per_unit)
    drawn_m = np.vstack([network.xy, network.vertices.reshape(-1, 2)]) * scale
    extent_m = max(np.ptp(drawn_m, axis=0).max(), 1.0)
    cell_m = cell_m or extent_m / _CELLS_ACROSS
    chords_m = norms(np.diff(network.xy[network.link_nodes], axis=1)[:, 0] * scale)
    band_m = max(2 * cell_m, min(1.5 * float(np.median(chords_m)), extent_m / 20))
    low, high = drawn_m.min(axis=0) - band_m, drawn_m.max(axis=0) + band_m
    width, height = np.ceil((high - low) / cell_m)
    if not 0 < width * height <= MAX_CELLS or cell_m < 0:
        raise InputError(
            "A cell of {cell_m:g} m does not give a raster of 1 to {max_cells:,} cells. Choose a larger "
            "cell, or 0 to fit the network.",
            cell_m=cell_m,
            max_cells=MAX_CELLS,
        )
    points, samples = _samples(network, field, chords_m, band_m / 3)
    values = np.full((int(height), int(width)), np.nan, dtype=np.float32)
    tree = cKDTree(points * scale)
    samples = np.append(samples, 0.0)  # The tree answers "none in reach" with one past the last index.
    x = low[0] + (np.arange(width) + 0.5) * cell_m
    for row in range(int(height)):
        progress.step(row / height)
        cells = np.column_stack([x, np.full(len(x), high[1] - (row + 0.5) * cell_m)])
        distances, nearest = tree.query(cells, _NEIGHBOURS, distance_upper_bound=2 * band_m)
        near = distances[:, 0] <= band_m
        weights = 1 / (distances[near] ** 2 + (cell_m / 2) ** 2)
        values[row, near] = (weights * samples[nearest[near]]).sum(axis=1) / weights.sum(axis=1)
    return Raster(values, low[0] / scale[0], high[1] / scale[1], cell_m / scale[0], cell_m / scale[1])


def _samples(
    network: Network, field: np.ndarray, chords_m: np.ndarray, spacing_m: float
) -> tuple[np.ndarray, np.ndarray]:
    """Points at the nodes and along the links, shape (points, 2) in drawing units, and the field there."""
    links = open_links(network)
    bent = np.diff(network.vertex_starts)[links] > 0
    pieces = np.ceil(chords_m[links[~bent]] / spacing_m).astype(int).clip(1)
    ends = np.repeat(network.link_nodes[links[~bent]], pieces, axis=0)
    along = (np.arange(pieces.sum()) - np.repeat(pieces.cumsum() - pieces, pieces) + 0.5) / pieces.repeat(
        pieces
    )
    shares = np.column_stack([1 - along, along])
    points = [network.xy, (network.xy[ends] * shares[:, :, None]).sum(axis=1)]
    values = [field, (field[ends] * shares).sum(axis=1)]
    for link in links[bent]:
        line = network.link_line(link)
        walked = distances_along(line * network.metres_per_unit)
        stops = np.arange(spacing_m / 2, walked[-1], spacing_m)
        points.append(points_at(stops, walked, line))
        values.append(np.interp(stops, walked[[0, -1]], field[network.link_nodes[link]]))
    known = np.isfinite(np.concatenate(values))
    return np.vstack(points)[known], np.concatenate(values)[known]
