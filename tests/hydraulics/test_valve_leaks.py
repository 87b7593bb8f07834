"""A leak at the inlet or outlet of a valve or pump."""

import numpy as np
import pandas as pd
import pytest
from epanet_truth import epanet_states, inputs_at
from networks import grid_inp, network_from
from sicams.core.cli import main
from sicams.core.hydraulics.build import build_districts
from sicams.core.hydraulics.district import BALANCE
from sicams.core.hydraulics.solver import Solver
from sicams.core.network.sensors import make_sensor

_SECOND_SOURCE = "\n[RESERVOIRS]\nS 25\n[PIPES]\nsecond S far 200 100 130"
LINKS = {
    "PRV": "[VALVES]\nV IN OUT 100 PRV 30",
    "PSV": "[VALVES]\nV IN OUT 100 PSV 44" + _SECOND_SOURCE,
    "FCV": "[VALVES]\nV IN OUT 100 FCV 12" + _SECOND_SOURCE,
    "TCV": "[VALVES]\nV IN OUT 100 TCV 60",
    "pump": "[PUMPS]\nV IN OUT HEAD lift\n[CURVES]\nlift 25 20",
    "pump beside a source": "[PUMPS]\nV IN OUT HEAD lift\n[CURVES]\nlift 10 2" + _SECOND_SOURCE,
}
LOGGERS = ("n0_4", "n4_0", "n4_4", "n2_2", "near", "far")


def town(link):
    """The grid supplies a second zone by way of pipe `up`, link V and pipe `down`."""
    beyond = """[JUNCTIONS]\nIN 0 0\nOUT 0 0\nnear 0 10\nfar 0 10\n[PIPES]
    up n4_2 IN 300 100 130\ndown OUT near 300 100 130\non near far 400 80 130"""
    return grid_inp().replace(" 150 ", " 100 ").replace("[COORD", f"{beyond}\n{LINKS[link]}\n[COORD")


@pytest.mark.parametrize("meter", ["V", "up", "down"])
@pytest.mark.parametrize("link", LINKS)
def test_its_signature_matches_epanet(tmp_path, link, meter):
    network = network_from(town(link), tmp_path)
    elements = (*LOGGERS, "IN", "OUT", "main", meter)
    (district,) = build_districts(network, [make_sensor(network, name, name) for name in elements])
    assert sorted(district.output_sensor[district.output_kind != BALANCE]) == list(range(len(elements)))

    def readings(state):
        by_id = dict(zip(network.node_ids + network.link_ids, np.r_[state.heads, state.flows]))
        return np.array([by_id[elements[sensor]] if sensor >= 0 else 0 for sensor in district.output_sensor])

    (before,) = epanet_states(network, 1)
    solver, (inputs, leaks) = Solver(district), inputs_at(network, district, before)
    response = solver.response(inputs, leaks, solver.flows(inputs, leaks, tolerance=1e-6))
    for node in ("IN", "OUT"):
        (after,) = epanet_states(network, 1, (node, 0.1))
        moved = (inputs_at(network, district, after)[0] - inputs) / 0.1
        signature = response.to_draw[:, network.node_index[node]] + response.to_inputs @ moved
        assert signature == pytest.approx((readings(after) - readings(before)) / 0.1, rel=0.02, abs=2e-3)


@pytest.mark.parametrize(("link", "node"), [("PSV", "IN"), ("FCV", "OUT")])
def test_it_is_reported_as_a_leak(tmp_path, monkeypatch, link, node):
    monkeypatch.chdir(tmp_path)
    stub = f"[JUNCTIONS]\nend 0 0\n[PIPES]\nstub {node} end 1 100 130\n[COORD"
    (tmp_path / "real.inp").write_text(town(link).replace("[COORD", stub))
    (tmp_path / "model.inp").write_text(town(link))
    rows = "".join(f"{name},{name}\n" for name in (*LOGGERS, "IN", "OUT", "main", "second", "V"))
    (tmp_path / "sensors.csv").write_text(f"sensor,element\n{rows}")
    (tmp_path / "events.csv").write_text("kind,element,start,size\nburst,stub,2024-01-09 03:00,6\n")
    for command in (
        "simulate --network real.inp --sensors sensors.csv --events events.csv --days 11 --output town",
        "train --network model.inp --sensors sensors.csv --scada town/scada --end 2024-01-08 --output m.zip",
        "detect --model m.zip --scada town/scada --output found",
    ):
        assert main(command.split()) == 0
    (event,) = pd.read_csv("found/events.csv").itertuples()
    assert event.kind == "burst"
    assert event.link in ("up", "down")
    assert event.flow_m3h == pytest.approx(6, rel=0.25)
