"""The network's drawing: its scale on the ground, and places for nodes that have none."""

from __future__ import annotations

import warnings
from dataclasses import replace
from functools import partial

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, dijkstra, laplacian
from scipy.sparse.linalg import splu

from ..support.errors import InputError
from ..support.geometry import norms
from ..support.own_thread import on_own_thread
from .graphs import length_graph
from .model import Network
from .stated_scale import metres_per_unit

_GOLDEN_ANGLE = np.pi * (3 - np.sqrt(5))
_PIVOTS = 30


def with_drawing(network: Network) -> Network:
    """The network with its scale set, and a place for each node that is flagged as `placed`."""
    if network.placed.all():
        # A layout of our own making is in metres, and lies nowhere on Earth.
        network = replace(network, crs="", vertices=np.empty((0, 2)), vertex_starts=0 * network.vertex_starts)
    scale = None
    if network.crs:
        x, y = np.median(network.xy[~network.placed], axis=0)
        scale = ground_scale(network.name, network.crs, x, y)
    scale = scale or _scale_from_lengths(network)
    xy = _place(network, network.xy * scale) / scale if network.placed.any() else network.xy
    return replace(network, metres_per_unit=scale, xy=np.where(network.placed[:, None], xy, network.xy))


@on_own_thread
def ground_scale(name: str, code: str, x: float, y: float) -> tuple[float, float] | None:
    """Metres to a unit along x and y at a point; None for a CRS that lies nowhere on Earth.

    Measured on the ellipsoid, since a metre of Web Mercator is far from a metre of street.
    """
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # after GDAL, it misses a data directory that it does not need
        import pyproj

    try:
        crs = pyproj.CRS.from_user_input(code)
    except pyproj.exceptions.CRSError as error:
        raise InputError(
            "The CRS '{code}' is not known. Give a code such as EPSG:28992, or leave it empty.",
            code=code[:80],
        ) from error
    if not (crs.is_geographic or crs.is_projected):
        return None
    step = 1e-4 if crs.is_geographic else 10.0
    try:
        to_angles = pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True)
    except pyproj.exceptions.ProjError:  # a projection that PROJ lacks still has its unit
        return (crs.axis_info[0].unit_conversion_factor,) * 2
    # Some of France's CRSs count their angles in grads.
    radians_per_unit = (crs.geodetic_crs or crs).axis_info[0].unit_conversion_factor
    lon, lat = np.degrees(
        radians_per_unit * np.array(to_angles.transform([x, x + step, x], [y, y, y + step]))
    )
    geod = crs.get_geod() or pyproj.Geod(ellps="WGS84")
    along_x, along_y = (geod.inv(lon[0], lat[0], lon[end], lat[end])[2] / step for end in (1, 2))
    if not (along_x > 0 and along_y > 0 and abs(lon[0]) <= 360):
        raise InputError(
            "The coordinates of {name} (near {x:.6g}, {y:.6g}) lie outside the CRS {name2}. Choose the CRS "
            "that the model was drawn in, or leave it empty.",
            name=name,
            x=x,
            y=y,
            name2=crs.name,
        )
    unit_m = crs.axis_info[0].unit_conversion_factor
    if crs.is_projected and np.allclose([along_x, along_y], unit_m, rtol=0.005):
        return unit_m, unit_m
    return float(along_x), float(along_y)


def _scale_from_lengths(network: Network) -> tuple[float, float]:
    drawn = network.xy[~network.placed]
    x, y = np.median(drawn, axis=0) if len(drawn) else (0.0, 0.0)
    return metres_per_unit(partial(_stated_over_drawn, network), float(x), float(y))


def _stated_over_drawn(network: Network, x_weight: float) -> float:
    weights = np.array([x_weight, 1.0])
    starts, ends = network.link_nodes.T
    drawn = norms((network.xy[starts] - network.xy[ends]) * weights)
    for link in np.flatnonzero(np.diff(network.vertex_starts)):
        drawn[link] = norms(np.diff(network.link_line(link), axis=0) * weights).sum()
    usable = ~network.placed[network.link_nodes].any(axis=1) & (drawn > 1e-12) & (network.length_m > 0)
    return float(np.median(network.length_m[usable] / drawn[usable])) if usable.any() else 1.0


def _place(network: Network, xy_m: np.ndarray) -> np.ndarray:
    """Places in m, shape (nodes, 2). A loose node is at its neighbours' mean, weighted by 1 / length."""
    graph = length_graph(len(xy_m), network.link_nodes, np.maximum(network.length_m, 1.0))
    loose = network.placed.copy()
    parts = connected_components(graph, directed=False)[1]
    corner = xy_m[~loose].max(axis=0) if not loose.all() else np.zeros(2)
    for part in np.setdiff1d(parts, parts[~loose]):
        nodes = np.flatnonzero(parts == part)
        layout = _layout(graph[nodes][:, nodes]) if len(nodes) > 1 else np.zeros((1, 2))
        xy_m[nodes] = corner + layout - layout.min(axis=0) + [100.0, 0.0]
        corner = np.array([xy_m[nodes, 0].max(), corner[1]])
        loose[nodes] = False
    if loose.any():
        rows = laplacian(graph.power(-1)).tocsr()[loose]
        xy_m[loose] = splu(rows[:, loose].tocsc()).solve(-(rows[:, ~loose] @ xy_m[~loose]))
        # A dead end falls on the node it hangs from; draw it out to its length.
        reach, _, anchor = dijkstra(
            graph, indices=np.flatnonzero(~loose), min_only=True, return_predecessors=True
        )
        fallen = np.flatnonzero(loose & (norms(xy_m - xy_m[anchor]) < 1e-3))
        angle = _GOLDEN_ANGLE * anchor[fallen] + 0.3 * np.sin(fallen)
        xy_m[fallen] += reach[fallen, None] * np.column_stack([np.cos(angle), np.sin(angle)])
    return xy_m


def _layout(graph: csr_matrix) -> np.ndarray:
    """Places in m, shape (nodes, 2), whose distances resemble those along the pipes (pivot MDS)."""
    columns = [dijkstra(graph, indices=0)]
    while len(columns) < min(_PIVOTS, graph.shape[0]):
        columns.append(dijkstra(graph, indices=int(np.min(columns, axis=0).argmax())))
    squares = np.column_stack(columns) ** 2
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    left, weights, _ = np.linalg.svd(squares, full_matrices=False)
    layout = left[:, :2] * np.sqrt(weights[:2])
    links = graph.tocoo()
    return layout * links.data.sum() / norms(layout[links.row] - layout[links.col]).sum()
