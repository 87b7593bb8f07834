"""The solver and its derivatives against EPANET."""

import numpy as np
import pytest
from networks import TWO_ZONES, grid_inp, network_from
from sicams.core.hydraulics import engine as epanet
from sicams.core.hydraulics.build import build_districts
from sicams.core.hydraulics.district import BALANCE, PRESSURE
from sicams.core.hydraulics.signatures import leak_signatures
from sicams.core.hydraulics.solver import Solver
from sicams.core.network.sensors import make_sensor

SITES = ("n4_4", "n0_4", "n2_1")


def steady_grid(folder, formula="H-W", roughness="130", extra=""):
    text = grid_inp(demand_m3h=3.0).replace(" 130", f" {roughness}")
    text = text.replace("0.4 0.3 0.8 1.5 1.3 1.1 1.0 1.1 1.4 1.5 1.0 0.6", "1")
    text = text.replace("UNITS CMH", f"UNITS CMH\nHEADLOSS {formula}\nACCURACY 1e-6{extra}")
    network = network_from(text, folder)
    return network, [make_sensor(network, site, site, "pressure") for site in SITES]


def epanet_pressures(network, node=None, draw_m3h=0.0):
    with epanet.open_engine(network) as engine:
        if node:
            engine.call("adddemand", engine.index("getnodeindex", node), float(draw_m3h), "", "")
        engine.start()
        engine.solve()
        return np.array(
            [engine.get("getnodevalue", engine.index("getnodeindex", s), epanet.HEAD) for s in SITES]
        )


def solved(district, solver=None):
    solver, leaks = solver or Solver(district), np.zeros(len(district.nodes))
    flows = solver.flows(district.input_nominal, leaks, tolerance=1e-5)
    return solver, flows, solver.response(district.input_nominal, leaks, flows)


@pytest.mark.parametrize(
    ("formula", "roughness", "tolerance"),
    [("H-W", "130", 0.002), ("C-M", "0.011", 0.01), ("D-W", "0.1", 0.04)],
)
def test_head_loss_matches_epanet(tmp_path, formula, roughness, tolerance):
    network, sensors = steady_grid(tmp_path, formula, roughness)
    (district,) = build_districts(network, sensors)
    assert 50 - solved(district)[2].outputs == pytest.approx(50 - epanet_pressures(network), rel=tolerance)


@pytest.mark.parametrize("node", ["n4_4", "n1_3", "n0_0"])
def test_signatures_match_finite_differences_in_epanet(tmp_path, node):
    network, sensors = steady_grid(tmp_path)
    (signatures,) = leak_signatures(network, sensors)
    expected = (epanet_pressures(network, node, 0.1) - epanet_pressures(network, node, -0.1)) / 0.2
    assert signatures.response[:, network.node_index[node]] == pytest.approx(expected, rel=0.01)


def test_a_large_leak_is_followed_beyond_the_linear_step(tmp_path):
    network, sensors = steady_grid(tmp_path)
    (district,) = build_districts(network, sensors)
    solver, flows, response = solved(district)
    draws = np.zeros((len(district.nodes), 1))
    draws[network.node_index["n4_4"]] = 30.0
    expected = epanet_pressures(network, "n4_4", 30.0) - epanet_pressures(network)
    linear = (response.to_draw @ draws)[:, 0]
    assert linear != pytest.approx(expected, rel=0.15)
    assert linear + solver.beyond_linear(flows, draws, 30.0)[:, 0] == pytest.approx(expected, rel=0.02)


def test_a_pipe_held_shut_matches_a_closed_pipe_in_epanet(tmp_path):
    network, sensors = steady_grid(tmp_path)
    (district,) = build_districts(network, sensors)
    closed, _ = steady_grid(tmp_path, extra="\n[STATUS]\nh0_0 CLOSED")
    conduit = district.links.tolist().index(network.link_index["h0_0"])
    outputs = solved(district, Solver(district).with_shut([conduit]))[2].outputs
    assert 50 - outputs == pytest.approx(50 - epanet_pressures(closed), rel=0.005)


@pytest.mark.parametrize("head", [30, 49.5, 50, 70])
def test_check_valves_between_two_sources_settle_as_in_epanet(tmp_path, head):
    second = f"\n[RESERVOIRS]\nS {head}\n[PIPES]\nback S n4_0 100 200 130 0 CV"
    network, sensors = steady_grid(tmp_path, extra=second)
    (district,) = build_districts(network, sensors)
    assert solved(district)[2].outputs == pytest.approx(epanet_pressures(network), abs=0.01)


def test_a_metered_pump_into_a_tank_cuts_the_network(tmp_path, two_zones_sensors):
    network = network_from(TWO_ZONES, tmp_path)
    metered = build_districts(network, two_zones_sensors)
    assert sorted(len(district.nodes) for district in metered) == [3, 4]
    assert not any(BALANCE in district.output_kind for district in metered)
    (joined,) = build_districts(network, [sensor for sensor in two_zones_sensors if sensor.kind != "flow"])
    assert len(joined.nodes) == 9
    assert np.count_nonzero(joined.output_kind == PRESSURE) == 4
