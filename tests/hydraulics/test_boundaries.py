"""Each boundary head is an input, with the sensitivities that EPANET gives it."""

import numpy as np
import pytest
from epanet_truth import epanet_states, inputs_at
from networks import grid_inp, network_from
from sicams.core.hydraulics.build import build_districts
from sicams.core.hydraulics.district import BALANCE, HEAD, TRANSFER
from sicams.core.hydraulics.solver import Solver
from sicams.core.network.sensors import make_sensor

LOGGERS = ("R", "n4_4", "out", "low", "n2_2")


def town(folder, bypass, R=50.0, out=40.0):
    """A PRV feeds `out` and `low`. With a bypass, its two ends are in one zone."""
    extra = f"""[JUNCTIONS]\nout 0 0\nlow 0 20\n[VALVES]\nV n4_4 out 100 PRV {out}\n[PIPES]
    down out low 300 80 130\n{"bypass n4_0 low 900 40 130" * bypass}\n[COORD"""
    return network_from(grid_inp().replace("R 50", f"R {R}").replace("[COORD", extra), folder)


@pytest.mark.parametrize("bypass", [False, True])
@pytest.mark.parametrize(("source", "moved"), [("R", 50.1), ("out", 40.1)])
def test_a_boundary_head_moves_the_readings_as_in_epanet(tmp_path, bypass, source, moved):
    network = town(tmp_path, bypass)
    sensors = [make_sensor(network, node, node, "head") for node in LOGGERS]
    (district,) = build_districts(network, [*sensors, make_sensor(network, "Q", "main")])
    (before,), (after,) = (
        epanet_states(one, 1) for one in (network, town(tmp_path, bypass, **{source: moved}))
    )
    solver, (inputs, leaks) = Solver(district), inputs_at(network, district, before)
    to_inputs = solver.response(inputs, leaks, solver.flows(inputs, leaks)).to_inputs

    (head,) = np.flatnonzero(
        (district.input_kind == HEAD) & (district.input_element == network.node_index[source])
    )
    assert district.input_spread[head] == 0
    # The water taken through the valve follows, so that its balance stays zero.
    (balance,), (transfer,) = (
        to_inputs[district.output_kind == BALANCE],
        to_inputs.T[district.input_kind == TRANSFER],
    )
    effect = to_inputs[:, head] - transfer * balance[head] / balance[district.input_kind == TRANSFER]
    nodes = [network.node_index[node] for node in LOGGERS]
    expected = np.r_[
        (after.heads - before.heads)[nodes], (after.flows - before.flows)[network.link_index["main"]]
    ]
    read = district.output_kind != BALANCE
    assert district.output_sensor[read].tolist() == list(range(6))
    assert effect[read] == pytest.approx(expected / 0.1, rel=0.02, abs=1e-3)
    assert effect[read][LOGGERS.index(source)] == pytest.approx(1)
