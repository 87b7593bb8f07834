"""Read an EPANET file into a Network."""

from __future__ import annotations

import tempfile
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from .drawing import with_drawing
from .model import Network
from .zones import with_zones


def read_network(path: str | Path, crs: str = "", zones: Mapping[str, str] | None = None) -> Network:
    path = Path(path)
    if not path.is_file():
        raise InputError(f"The network file {path} does not exist. Check the path.")
    text = path.read_text(encoding="utf-8")
    model = _model(text)
    nodes = [node for _, node in model.nodes()]
    links = [link for _, link in model.links()]
    index = {node.name: position for position, node in enumerate(nodes)}
    xy = np.array([node.coordinates for node in nodes], dtype=float)
    network = Network(
        name=path.stem,
        inp_text=text,
        crs=crs,
        metres_per_unit=(1.0, 1.0),
        node_ids=tuple(index),
        node_kinds=tuple(node.node_type.lower() for node in nodes),
        xy=xy,
        placed=np.full(len(xy), not xy.any()),
        elevation_m=np.array([getattr(node, "elevation", getattr(node, "base_head", 0)) for node in nodes]),
        demand_m3h=np.array(
            [
                3600.0 * sum(d.base_value for d in getattr(node, "demand_timeseries_list", ()))
                for node in nodes
            ]
        ),
        link_ids=tuple(link.name for link in links),
        link_kinds=tuple(getattr(link, "valve_type", link.link_type).lower() for link in links),
        link_nodes=np.array([(index[link.start_node_name], index[link.end_node_name]) for link in links]),
        length_m=np.array([getattr(link, "length", 0.0) for link in links]),
        diameter_m=np.array([getattr(link, "diameter", 0.0) for link in links]),
        roughness=np.array([getattr(link, "roughness", 0.0) for link in links]),
        closed=np.array([link.initial_status == 0 for link in links]),
        vertices=np.array([bend for link in links for bend in link.vertices]).reshape(-1, 2),
        vertex_starts=np.cumsum([0] + [len(link.vertices) for link in links]),
        node_zones=(),
        link_zones=(),
    )
    return with_zones(with_drawing(network), zones)


def to_wntr(network: Network) -> Any:
    """A fresh wntr WaterNetworkModel of the network."""
    return _model(network.inp_text)


def _model(text: str) -> Any:
    import wntr

    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        path = Path(folder) / "network.inp"
        path.write_text(text, encoding="utf-8")
        return wntr.network.WaterNetworkModel(str(path))
