"""Whole networks, hour by hour, against EPANET; and every derivative against finite differences."""

from pathlib import Path

import numpy as np
import pytest
import wntr
from epanet_truth import differences, epanet_states, inputs_at
from networks import grid_inp, network_from
from random_networks import random_inp
from sicams.core.hydraulics.build import build_districts
from sicams.core.hydraulics.district import HEAD
from sicams.core.hydraulics.signatures import leak_signatures
from sicams.core.hydraulics.solver import Solver
from sicams.core.network.inp import read_network
from sicams.core.network.sensors import make_sensor

_WRONG_ON_PURPOSE = ("bad_values", "cv_controls")  # an undefined node; no junction
WNTR_NETWORKS = [
    path for path in sorted(Path(wntr.__file__).parent.rglob("*.inp")) if path.stem not in _WRONG_ON_PURPOSE
]


def assert_agrees(network, states, head_m=0.05):
    districts = build_districts(network, [])
    assert districts
    for state in states:
        for district in districts:
            heads, flows = differences(network, district, state)
            assert heads < head_m
            assert flows < 0.05 + 0.002 * np.abs(state.flows).max()
    return districts


@pytest.mark.parametrize("seed", range(66))
def test_random_networks(tmp_path, seed):
    network = network_from(random_inp(seed), tmp_path)
    districts = assert_agrees(network, epanet_states(network, 8))
    assert sum(len(district.nodes) for district in districts) == len(network.node_ids)


@pytest.mark.parametrize("path", WNTR_NETWORKS, ids=lambda path: path.stem)
def test_the_networks_that_wntr_carries(path):
    """Hours are passed over in which EPANET forces a demand through a shut link, or a tank shuts its pipe."""
    network = read_network(path)
    states = epanet_states(network, 2 if len(network.node_ids) > 1000 else 8)
    at_tank = (np.array(network.node_kinds)[network.link_nodes] == "tank").any(axis=1)
    at_tank &= (np.array(network.link_kinds) == "pipe") & ~np.all([state.shut for state in states], axis=0)
    sound = [state for state in states if state.heads.min() > -500 and not state.shut[at_tank].any()]
    if not any(state.demands.any() for state in states):
        assert not build_districts(network, [])
    elif sound:
        assert_agrees(network, sound, head_m=0.1)
    else:
        for district in build_districts(network, []):
            assert np.abs(district.input_nominal[district.input_kind == HEAD]).max() < 1000


def test_a_throttle_that_is_set_after_the_first_days(tmp_path):
    valve = "[VALVES]\nV n0_0 n4_4 150 TCV 1\n[CONTROLS]\nLINK V 5000 AT TIME 100\n[TIMES]\nDURATION 168"
    network = network_from(grid_inp(demand_m3h=4).replace("[OPTIONS]", f"{valve}\n[OPTIONS]"), tmp_path)
    assert_agrees(network, epanet_states(network, 104)[96:], head_m=0.01)


def test_a_tanks_pipe_that_a_control_shuts(tmp_path):
    tank = "[TANKS]\nT 40 2 0 9 30 0\n[PIPES]\nfill n4_4 T 50 100 130\n[CONTROLS]\nLINK fill CLOSED AT TIME 2"
    network = network_from(grid_inp().replace("[COORD", f"{tank}\n[COORD"), tmp_path)
    assert_agrees(network, epanet_states(network, 4), head_m=0.01)


def sensed(seed, folder):
    network = network_from(random_inp(seed), folder)
    sensors = [make_sensor(network, node, node, "pressure") for node in ("a12", "Xin", "Xout", "b21", "R")]
    return network, [*sensors, *(make_sensor(network, link, link, "flow") for link in ("main", "vb12"))]


@pytest.mark.parametrize("seed", range(33))
def test_derivatives_match_finite_differences(tmp_path, seed):
    network, sensors = sensed(seed, tmp_path)
    district = max(build_districts(network, sensors), key=lambda district: len(district.nodes))
    solver = Solver(district)
    inputs, leaks = inputs_at(network, district, epanet_states(network, 3)[2])
    flows = solver.flows(inputs, leaks, tolerance=1e-6)
    response = solver.response(inputs, leaks, flows)

    def slope(to_inputs, to_leaks, step=0.002):
        ends = [(inputs + way * to_inputs, leaks + way * to_leaks) for way in (2 * step, step, 0)]
        far, near, here = (solver.outputs(*end, solver.flows(*end, flows, 1e-6)) for end in ends)
        return (4 * near - far - 3 * here) / (2 * step)

    for unit, found in zip(np.eye(len(inputs)), response.to_inputs.T):
        assert found == pytest.approx(slope(unit, 0), rel=0.03, abs=0.01)
    for node in ("a21", "Xin", "Xout", "b12", "stub"):
        unit = district.nodes == network.node_index[node]
        assert response.to_draw @ unit == pytest.approx(slope(0, unit), rel=0.03, abs=0.005)


@pytest.mark.parametrize(
    "extra",
    [
        "[EMITTERS]\nn4_4 2\nn2_2 3",
        "[EMITTERS]\nn4_4 0.1\nn2_2 0.2\n[OPTIONS]\nEMITTER EXPONENT 1.2",
        "[OPTIONS]\nHEADLOSS D-W\nVISCOSITY 1.5",
    ],
)
def test_a_large_leaks_effect_matches_epanet(tmp_path, extra):
    text = grid_inp(demand_m3h=3).replace("[COORD", f"{extra}\n[COORD").replace(" 150 ", " 80 ")
    network = network_from(text.replace(" 130", " 0.1") if "D-W" in extra else text, tmp_path)
    sites = ("n4_4", "n0_4", "n2_1")
    (district,) = build_districts(network, [make_sensor(network, site, site) for site in sites])
    (before,), (after,) = (epanet_states(network, 1, leak) for leak in (None, ("n3_4", 15.0)))
    inputs, leaks = inputs_at(network, district, before)
    solver, draws = Solver(district), 15.0 * (district.nodes == network.node_index["n3_4"])[:, None]
    flows = solver.flows(inputs, leaks)
    effect = solver.response(inputs, leaks, flows).to_draw @ draws + solver.beyond_linear(flows, draws, 15.0)
    expected = (after.heads - before.heads)[[network.node_index[site] for site in sites]]
    assert effect[:, 0] == pytest.approx(expected, rel=0.02)


def test_signatures_under_pressure_driven_demand_match_an_emitter_in_epanet(tmp_path):
    def steady(extra=""):
        options = f"[OPTIONS]\nDEMAND MODEL PDA\nMINIMUM PRESSURE 30\nREQUIRED PRESSURE 48\n{extra}\n[COORD"
        text = grid_inp(demand_m3h=3).replace("[COORD", options).replace(" 150 ", " 80 ")
        return network_from(text.replace("0.4 0.3 0.8 1.5 1.3 1.1 1.0 1.1 1.4 1.5 1.0 0.6", "1"), tmp_path)

    network = steady()
    sensors = [make_sensor(network, "P", "n4_0"), make_sensor(network, "Q", "main")]
    (signatures,) = leak_signatures(network, sensors)
    (before,), (after,) = (epanet_states(one, 1) for one in (network, steady("[EMITTERS]\nn3_4 0.03")))
    node, logger, main = network.node_index["n3_4"], network.node_index["n4_0"], network.link_index["main"]
    shifts = np.array([(after.heads - before.heads)[logger], (after.flows - before.flows)[main]])
    assert signatures.response[:, node] == pytest.approx(shifts / (0.03 * after.heads[node] ** 0.5), rel=0.02)
    assert signatures.response[1, node] < 0.9  # the consumers get less
