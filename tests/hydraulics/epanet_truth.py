"""States that EPANET solves, and the same states from the product's solver."""

from dataclasses import dataclass

import numpy as np
from sicams.core.hydraulics import engine as epanet
from sicams.core.hydraulics.district import DEMAND, HEAD, OUTSIDE, TRANSFER
from sicams.core.hydraulics.solver import Solver


@dataclass
class State:
    """In m and m³/h. `demands` are those asked for, before the pressure has its say."""

    heads: np.ndarray
    flows: np.ndarray
    shut: np.ndarray
    demands: np.ndarray
    warning: int


def epanet_states(network, hours, leak=None):
    """The first hours of the model's run. `leak` is a node and a steady flow."""
    with epanet.open_engine(network) as engine:
        nodes = [engine.index("getnodeindex", name) for name in network.node_ids]
        links = [engine.index("getlinkindex", name) for name in network.link_ids]
        engine.coarsen_patterns(3600)
        count = engine.index("getcount", epanet.PATTERN_COUNT)
        patterns = [np.ones(1), *(engine.pattern(index + 1).copy() for index in range(count))]
        demands = [
            (position, engine.get("getbasedemand", node, k), engine.index("getdemandpattern", node, k))
            for position, node in enumerate(nodes)
            if network.node_kinds[position] == "junction"
            for k in range(1, engine.index("getnumdemands", node) + 1)
        ]
        scale = engine.m3h * engine.get("getoption", epanet.DEMAND_MULTIPLIER)
        if leak:
            engine.add_pattern("steady")
            engine.call("adddemand", nodes[network.node_index[leak[0]]], leak[1] / scale, "steady", "")
        read_heads = engine.reader([("getnodevalue", node, epanet.HEAD) for node in nodes])
        read_flows = engine.reader([("getlinkvalue", link, epanet.FLOW) for link in links])
        read_status = engine.reader([("getlinkvalue", link, epanet.STATUS) for link in links])
        for code in (epanet.DURATION, epanet.REPORT_STEP):
            engine.set_time_s(code, 3600 * (hours + 1))
        engine.set_time_s(epanet.HYDRAULIC_STEP, 3600)
        engine.call("setoption", epanet.ACCURACY, 1e-5)
        engine.call("setoption", epanet.UNBALANCED, 10.0)
        engine.start()
        states = []
        for hour in range(hours):
            warning = engine.solve()
            period = (3600 * hour + engine.time_s(epanet.PATTERN_START)) // engine.time_s(epanet.PATTERN_STEP)
            asked = np.zeros(len(nodes))
            for position, base, pattern in demands:
                asked[position] += scale * base * patterns[pattern][period % len(patterns[pattern])]
            heads, flows = read_heads() * engine.metres, read_flows() * engine.m3h
            states.append(State(heads, flows, read_status() == 0, asked, warning))
            engine.advance(3600)
    return states


def inputs_at(network, district, state):
    """The inputs that tracking would estimate, and the part of the demands that they cannot express.

    A head that the district holds fixed is not read from EPANET.
    """
    inputs, kinds, elements = district.input_nominal.copy(), district.input_kind, district.input_element
    free = (kinds == HEAD) & (district.input_spread > 0)
    inputs[free] = state.heads[elements[free]]
    for transfer in np.flatnonzero(kinds == TRANSFER):
        start, end = network.link_nodes[elements[transfer]]
        draws = district.draw[:, transfer]
        way = draws[district.nodes == start].sum() - draws[district.nodes == end].sum()
        inputs[transfer] = np.sign(way) * state.flows[elements[transfer]]
    asked, shares = state.demands[district.nodes], district.draw[:, kinds == DEMAND]
    inputs[kinds == DEMAND] = np.linalg.lstsq(shares, asked, rcond=None)[0]
    return inputs, asked - shares @ inputs[kinds == DEMAND]


def differences(network, district, state):
    """The solver's worst head in m, and its worst flow or water balance in m³/h, against EPANET's."""
    inputs, rest = inputs_at(network, district, state)
    pipes = np.flatnonzero(district.source_input == OUTSIDE)
    links = district.links[pipes]
    solver = Solver(district)
    flows = solver.flows(inputs, rest, tolerance=1e-5)
    response = solver.response(inputs, rest, flows)
    flow_errors = np.r_[flows[pipes] - state.flows[links], response.outputs[district.output_sensor < 0]]
    return np.abs(response.heads - state.heads[district.nodes]).max(), np.abs(flow_errors).max(initial=0)
