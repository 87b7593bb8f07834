"""The mean flows and pressures of one day, against which droop and background leakage are sized."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics import engine as epanet
from ..hydraulics.engine import Engine
from ..network.model import Network
from ..support.durations import DAY_S


@dataclass(frozen=True, eq=False)
class UsualDay:
    """`flow` has shape (links,) and the other arrays (nodes,), all in the model's own units."""

    demand: np.ndarray
    """Negative at a source."""
    pressure: np.ndarray
    least_pressure: np.ndarray
    flow: np.ndarray
    pressure_per_m: float
    """The model's unit of pressure, be it psi, kPa or m."""


def usual_day(engine: Engine, network: Network, step_s: int) -> UsualDay:
    """Runs a started engine for a day."""
    nodes = [engine.index("getnodeindex", name) for name in network.node_ids]
    codes = (epanet.DEMAND, epanet.PRESSURE, epanet.HEAD, epanet.ELEVATION)
    read_nodes = engine.reader([("getnodevalue", node, code) for code in codes for node in nodes])
    read_links = engine.reader(
        [("getlinkvalue", engine.index("getlinkindex", name), epanet.FLOW) for name in network.link_ids]
    )
    steps = DAY_S // step_s
    means, flow = np.zeros((len(codes), len(nodes))), np.zeros(len(network.link_ids))
    least = np.full(len(nodes), np.inf)
    for _ in range(steps):
        engine.solve()
        values = read_nodes().reshape(means.shape)
        means += values / steps
        least = np.minimum(least, values[1])
        flow += read_links() / steps
        engine.advance(step_s)
    demand, pressure, head, elevation = means
    depth_m = np.abs(head - elevation).sum() * engine.metres
    return UsualDay(
        demand, pressure, least, flow, float(np.abs(pressure).sum() / depth_m) if depth_m else 1.0
    )
