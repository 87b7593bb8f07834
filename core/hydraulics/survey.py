"""What EPANET knows of a network: its pipes' resistance, its demands, and its normal range of working."""

from __future__ import annotations

from ctypes import byref, c_double
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ..network.model import Network
from ..progress import Progress
from . import engine as epanet
from .engine import Engine, open_engine

_MINOR_LOSS, _HEAD_LOSS_FORMULA = 3, 7
_TANK_DIAMETER, _VOLUME_CURVE, _LOWEST_LEVEL, _HIGHEST_LEVEL = 17, 19, 20, 21
_HAZEN_WILLIAMS, _DARCY_WEISBACH = 0, 1
_GRAVITY, _VISCOSITY_M2S = 9.81, 1.02e-6
_HOURS = 72
TANK_CURVE_POINTS = 33


@dataclass(frozen=True, eq=False)
class Survey:
    """Arrays follow the network's order. Rows of `flows`, `heads` and `shut` are the hours of a model run."""

    resistance: np.ndarray
    exponent: np.ndarray
    minor_loss: np.ndarray
    check_valve: np.ndarray
    demands: csr_matrix
    """Nodes × patterns: mean demand in m³/h."""
    tank_curves: dict[int, np.ndarray]
    flows: np.ndarray
    heads: np.ndarray
    shut: np.ndarray


def survey_network(network: Network, progress: Progress) -> Survey:
    with open_engine(network) as engine:
        links = [engine.index("getlinkindex", name) for name in network.link_ids]
        nodes = [engine.index("getnodeindex", name) for name in network.node_ids]
        progress.step(0.1)

        def of_links(code: int) -> np.ndarray:
            return engine.reader([("getlinkvalue", link, code) for link in links])().copy()

        kinds = np.array(network.link_kinds)
        resistance, exponent = _friction(engine, network, of_links(epanet.ROUGHNESS))
        coefficient = np.where(kinds == "tcv", of_links(epanet.INITIAL_SETTING), of_links(_MINOR_LOSS))
        area = np.pi / 4 * np.maximum(network.diameter_m, 1e-3) ** 2
        minor_loss = np.where(kinds == "pump", 0.0, coefficient / (2 * _GRAVITY * (3600 * area) ** 2))
        check_valve = np.array([engine.index("getlinktype", i) == epanet.CHECK_VALVE_PIPE for i in links])
        demands = _mean_demands(engine, network, nodes, progress.part(0.2, 0.4))
        tanks = np.flatnonzero(np.array(network.node_kinds) == "tank").tolist()
        curves = {tank: _tank_curve(engine, nodes[tank]) for tank in tanks}
        flows, heads, shut = _run(engine, links, nodes, progress.part(0.4, 1.0))
    return Survey(resistance, exponent, minor_loss, check_valve, demands, curves, flows, heads, shut)


def _friction(engine: Engine, network: Network, roughness: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Head loss as resistance · q^exponent with q in m³/h, by the formulas of the EPANET 2.2 manual."""
    length, diameter = network.length_m, np.maximum(network.diameter_m, 1e-3)
    roughness = np.where(roughness > 0, roughness, 1.0)
    formula = engine.get("getoption", _HEAD_LOSS_FORMULA)
    if formula == _HAZEN_WILLIAMS:
        exponent = np.full(len(length), 1.852)
        return 10.667 * length / (roughness**1.852 * diameter**4.871 * 3600**1.852), exponent
    if formula != _DARCY_WEISBACH:
        return 10.29 * roughness**2 * length / (diameter**5.33 * 3600**2), np.full(len(length), 2.0)
    # Swamee and Jain's friction factor, as the power law through two usual speeds.
    speeds = np.array([[0.1], [0.8]])
    relative = roughness * 1e-3 * engine.metres / diameter
    factor = 0.25 / np.log10(relative / 3.7 + 5.74 / (speeds * diameter / _VISCOSITY_M2S) ** 0.9) ** 2
    per_metre = factor * speeds**2 / (2 * _GRAVITY * diameter)
    exponent = np.log(per_metre[1] / per_metre[0]) / np.log(speeds[1] / speeds[0])
    return length * per_metre[0] / (speeds[0] * 3600 * np.pi / 4 * diameter**2) ** exponent, exponent


def _mean_demands(engine: Engine, network: Network, nodes: list[int], progress: Progress) -> csr_matrix:
    count = engine.index("getcount", epanet.PATTERN_COUNT)
    means = np.array([1.0] + [engine.get("getaveragepatternvalue", i + 1) for i in range(count)])
    means *= engine.m3h * engine.get("getoption", epanet.DEMAND_MULTIPLIER)
    rows, columns, values = [], [], []
    for position, node in enumerate(nodes):
        if position % 1000 == 0:
            progress.step(position / len(nodes))
        if network.node_kinds[position] != "junction":
            continue
        for category in range(1, engine.index("getnumdemands", node) + 1):
            if base := engine.get("getbasedemand", node, category):
                pattern = engine.index("getdemandpattern", node, category)
                rows.append(position)
                columns.append(pattern)
                values.append(base * means[pattern])
    return csr_matrix((values, (rows, columns)), shape=(len(nodes), len(means)), dtype=float)


def _tank_curve(engine: Engine, node: int) -> np.ndarray:
    lowest, highest, diameter, curve = (
        engine.get("getnodevalue", node, code)
        for code in (_LOWEST_LEVEL, _HIGHEST_LEVEL, _TANK_DIAMETER, _VOLUME_CURVE)
    )
    levels = np.linspace(lowest, highest, TANK_CURVE_POINTS)
    volumes = np.pi / 4 * diameter**2 * levels
    if curve:
        points = []
        for point in range(1, engine.index("getcurvelen", int(curve)) + 1):
            level, volume = c_double(), c_double()
            engine.call("getcurvevalue", int(curve), point, byref(level), byref(volume))
            points.append((level.value, volume.value))
        volumes = np.interp(levels, *np.transpose(points))
    return np.array([levels * engine.metres, volumes * engine.metres**3])


def _run(
    engine: Engine, links: list[int], nodes: list[int], progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    engine.coarsen_patterns(3600)
    read_flows = engine.reader([("getlinkvalue", link, epanet.FLOW) for link in links])
    read_status = engine.reader([("getlinkvalue", link, epanet.STATUS) for link in links])
    read_heads = engine.reader([("getnodevalue", node, epanet.HEAD) for node in nodes])
    engine.set_time_s(epanet.DURATION, 3600 * (_HOURS + 1))
    engine.set_time_s(epanet.REPORT_STEP, 3600 * (_HOURS + 1))
    engine.set_time_s(epanet.HYDRAULIC_STEP, 3600)
    engine.call("setoption", epanet.UNBALANCED, 10.0)
    engine.start()
    flows, heads, shut = [], [], []
    for hour in range(_HOURS):
        progress.step(hour / _HOURS)
        engine.solve()
        flows.append(read_flows() * engine.m3h)
        heads.append(read_heads() * engine.metres)
        shut.append(read_status() == 0)
        engine.advance(3600)
    return np.array(flows), np.array(heads), np.array(shut)
