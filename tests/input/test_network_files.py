"""EPANET files, checked against EPANET, wntr and closed forms."""

import random
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import wntr
from networks import TWO_ZONES, c_locale, grid_inp, network_from, to_wntr
from sicams.core.cli import main
from sicams.core.network.balances import balances_in
from sicams.core.network.distances import distances_between_m, node_distances_m, pipe_distances_m
from sicams.core.network.inp import read_network
from sicams.core.network.sensors import make_sensor
from sicams.core.network.storage import network_from_tree, network_to_tree
from sicams.core.support.archive import read_archive, write_archive
from sicams.core.support.errors import InputError
from sicams.core.support.progress import Progress

# wntr's bad_*.inp are its own tests of refusal.
WHEEL = sorted(path for path in Path(wntr.__file__).parent.rglob("*.inp") if "bad_" not in path.name)


@c_locale()
def epanet_heads(text, folder, nodes=("a2", "b2", "T")):
    """Heads over a run of EPANET 2.2, in the model's units."""
    (folder / "run.inp").write_bytes(text if isinstance(text, bytes) else text.encode())
    epanet = wntr.epanet.toolkit.ENepanet()
    epanet.ENopen(str(folder / "run.inp"), str(folder / "run.rpt"), "")
    epanet.ENopenH()
    epanet.ENinitH(0)
    heads, step_s = [], 1
    while step_s and len(heads) < 60:
        epanet.ENrunH()
        heads.append([epanet.ENgetnodevalue(epanet.ENgetnodeindex(node), 10) for node in nodes])
        step_s = epanet.ENnextH()
    epanet.ENclose()
    return np.array(heads)


def changed(*pairs):
    text = TWO_ZONES
    for old, new in zip(pairs[::2], pairs[1::2]):
        assert old in text
        text = text.replace(old, new)
    return text


@pytest.mark.parametrize("path", WHEEL, ids=lambda path: path.stem)
def test_every_network_in_the_wntr_wheel(path):
    network = read_network(path)
    model = to_wntr(network)
    assert set(network.node_ids) == set(model.node_name_list)
    pipes = [network.link_index[name] for name in model.pipe_name_list]
    np.testing.assert_allclose(network.length_m[pipes], [pipe.length for _, pipe in model.pipes()])
    assert np.isfinite(network.xy).all()


@pytest.mark.parametrize("units", ["CFS", "GPM", "MGD", "IMGD", "AFD", "LPS", "LPM", "MLD", "CMD"])
def test_any_units_give_the_same_network(two_zones, tmp_path, units):
    wntr.network.write_inpfile(to_wntr(two_zones), str(tmp_path / "other.inp"), units=units)
    other = read_network(tmp_path / "other.inp")
    for field in ("length_m", "diameter_m", "elevation_m", "demand_m3h", "metres_per_unit"):
        np.testing.assert_allclose(getattr(other, field), getattr(two_zones, field), rtol=1e-3)


RULE = """[RULES]
RULE 1
IF JUNCTION a2 PRESSURE BELOW 1000
AND SYSTEM CLOCKTIME >= 6 PM
THEN VALVE V SETTING IS 400
"""


def rule(condition):
    actions = "THEN VALVE V SETTING IS 30\nELSE VALVE V SETTING IS 45"
    return "[TIMES]", f"[RULES]\nRULE 1\nIF {condition}\n{actions}\n[TIMES]"


def control(text):
    return "[TIMES]", f"LINK {text}\n[TIMES]"


# EPANET refuses cv_controls.inp, which controls a check valve.
@pytest.mark.parametrize(
    "path", [path for path in WHEEL if path.stem != "cv_controls"], ids=lambda path: path.stem
)
def test_each_of_wntrs_networks_solves_as_its_file(tmp_path, path):
    network = read_network(path)
    nodes = network.node_ids[:: len(network.node_ids) // 50 + 1]
    original = epanet_heads(path.read_bytes(), tmp_path, nodes)
    np.testing.assert_allclose(epanet_heads(network.inp_text, tmp_path, nodes), original, rtol=1e-6)


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp1251", "Резервуар_Центральный_Верхний"),
        ("cp1252", "é" * 31),
        ("ascii", "x" * 31),
        ("gbk", "高位　水池"),
        ("utf-8", "a\xa0b"),
    ],
)
def test_a_model_with_awkward_ids_solves_as_with_plain_ones(tmp_path, encoding, name):
    text = changed(" T ", f" {name} ", "lift", name, " 1 0.4", f" {name} 0.4", "CMH", f"CMH\nPATTERN {name}")
    (tmp_path / "town.inp").write_bytes(text.encode(encoding))
    network = read_network(tmp_path / "town.inp", encoding=encoding)
    heads = epanet_heads(network.inp_text, tmp_path, ["a2", "b2"])
    np.testing.assert_allclose(heads, epanet_heads(TWO_ZONES, tmp_path, ["a2", "b2"]), rtol=1e-6)
    sensors = [make_sensor(network, "in", name, "flow"), make_sensor(network, "tank", name, "level")]
    (balance,) = balances_in(network, sensors)
    assert balance.tanks["tank"][1] == pytest.approx([0, 1000 * np.pi * 6**2])


@pytest.mark.parametrize(
    "edits",
    [
        (" UNITS CMH\n", ""),
        ("CMH", "si"),
        *(
            rule(f"SYSTEM CLOCKTIME {when}")
            for when in ("<= 12 AM", "< 12:30 AM", "> 0:30 PM", "< 25:00", ">= 13.5")
        ),
        *map(
            rule,
            ("SYSTEM TIME > 300 MIN", "SYSTEM DEMAND > 25", "TANK T FILLTIME < 10", "LINK pa1 FLOW > 15"),
        ),
        *map(
            control,
            (
                "V 30 AT CLOCKTIME 24:00",
                "V 30 AT CLOCKTIME 12:30 PM",
                "V 30 AT TIME 3.3333",
                "pa2 0 AT TIME 2",
            ),
        ),
        ("CMH", "CMH\nDEMAND MODEL PDA\nPRESSURE KPA\nREQUIRED PRESSURE 500\nSPECIFIC GRAVITY 1.2"),
        ("CMH", "GPM\nPRESSURE METERS\nDEMAND FACTOR 2", "[TIMES]", "[EMITTERS]\na2 0.2\n[TIMES]"),
        ("CMH", "CMH\nHEADLOSS D-W", "a1 a2 200 200 130", "a1 a2 200 200 0"),
        ("[TIMES]", "[RULES]\nRULE 1\nIF SYSTEM CLOCKTIME < 24:00\nTHEN VALVE V SETTING IS 40\n[TIMES]"),
        ("PRV 45", "prv 440", "[TIMES]", f"[EMITTERS]\na2 1\n{RULE}[TIMES]", "CMH", "CMH\nPRESSURE KPA"),
        ("CMH", "CMH\nPATTERN undefined\nPRESSURE PSI\nDEMAND MULT 1.5\nHTOL 0.001\nQUALITY Cl ppm"),
        (
            "24:00",
            "1 DAYS",
            "2:00",
            "90 MIN\nSTART CLOCKTIME 12:30 pm",
            "IF NODE T BELOW 2",
            "AT TIME 600 MIN",
        ),
        ("HEAD lift", "40 25 15 10 25", "a4 a1 200 150 130", "a4 a1 200 150 130 CV"),
        ("[CURVES]", "[DEMANDS]\na2 9\na2 1 1\nMULTIPLY 2\n[STATUS]\npa2 pa2 CLOSED\nV 40\n[CURVES]"),
        ("[CURVES]", "[ROUGHNESS]\npa1 100\n[CURVES]", "T 75 3 0 6 12 0", "T 75 3 0 4 12 0 * YES"),
    ],
)
def test_the_rewritten_model_solves_as_the_original(tmp_path, edits):
    network = network_from(changed(*edits), tmp_path)
    original = epanet_heads(changed(*edits), tmp_path)
    np.testing.assert_allclose(epanet_heads(network.inp_text, tmp_path), original, rtol=1e-6)


@pytest.mark.parametrize(
    ("in_2_3", "in_2_2"),
    [
        (("[TIMES]", "[LEAKAGE]\npa1 0 0\n[TIMES]", "CMH", "CMH\nBACKFLOW ALLOWED YES"), ()),
        (("lift 15 25", "lift 15 25 PUMP", "ABOVE 5", "ABOVE 5\nLINK pa1 CLOSED AT TIME 2 DISABLED"), ()),
        (("[TIMES]", f"{RULE}DISABLED\n[TIMES]"), ()),
        (("PRV 45", "PRV 4.4126", "CMH", "CMH\nPRESSURE BAR"), ("PRV 45", "PRV 45.0195")),
        (("PRV 45 0", "PCV 10 3"), ("PRV 45 0", "TCV 300 3")),
        (
            ("CMH", "CMS\nDEMAND MULTIPLIER 0.0005", "lift 15", "lift 0.005"),
            ("CMH", "CMH\nDEMAND MULTIPLIER 1.8", "lift 15", "lift 18"),
        ),
    ],
)
def test_what_epanet_2_3_added(tmp_path, in_2_3, in_2_2):
    rewritten = epanet_heads(network_from(changed(*in_2_3), tmp_path).inp_text, tmp_path)
    np.testing.assert_allclose(rewritten, epanet_heads(changed(*in_2_2), tmp_path), atol=1e-2)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_ids_stay_as_they_are(tmp_path, encoding):
    text = changed(" a1 ", " 007 ", " a2 ", " 1e5 ", " a3 ", " Straße ", " a4 ", ' "Mill Lane" ')
    (tmp_path / "ids.inp").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    network = read_network(tmp_path / "ids.inp")
    assert network.node_ids[1:5] == ("007", "1e5", "Straße", "Mill Lane")


@pytest.mark.parametrize(("encoding", "name"), [("cp1251", "Труба32"), ("gbk", "管道32"), ("cp1250", "Łódź")])
def test_a_code_page_is_named_or_warned_of(tmp_path, encoding, name):
    (tmp_path / "town.inp").write_bytes(changed("pa2", name).encode(encoding))
    warnings = []
    progress = Progress(warn=warnings.append)
    assert name in read_network(tmp_path / "town.inp", progress=progress, encoding=encoding).link_ids
    assert not warnings
    read_network(tmp_path / "town.inp", progress=progress)
    assert "line 18" in warnings[0] and "--encoding" in warnings[0]


def test_coordinates_with_a_decimal_comma_are_read_and_other_text_is_named(tmp_path):
    warnings = []
    text = changed(" a2 200 0", " a2 200,5 -0,25", " pb2 420 220", " pb2 420 north")
    network = network_from(text, tmp_path, progress=Progress(warn=warnings.append))
    assert network.xy[network.node_index["a2"]].tolist() == [200.5, -0.25]
    assert ["'pb2 420 north' gives no x and y" in warning for warning in warnings] == [True]


@pytest.mark.parametrize(
    ("model", "said"),
    [
        (grid_inp(demand_m3h=0), "The model has no demand. Tracking spreads the measured demand"),
        (grid_inp().replace("300 130", "300 130 0 Closed"), "not tracked: no source or no demand reaches"),
    ],
    ids=["no demand", "no source"],
)
def test_training_says_what_the_model_lacks(tmp_path, monkeypatch, capsys, model, said):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "town.inp").write_text(model)
    times = pd.date_range("2024-01-01", periods=8 * 96, freq="15min", name="time")
    readings = 40 + np.random.default_rng(0).normal(0, 0.1, (len(times), 3))
    pd.DataFrame(readings, times, ["n4_4", "n0_4", "n4_0"]).to_csv("scada.csv")
    assert main(["--quiet", "train", "--network", "town.inp", "--scada", "scada.csv", "--output", "m"]) == 0
    assert said in capsys.readouterr().out


def test_epanet_opens_ids_with_spaces(tmp_path):
    network = network_from(changed(" a4 ", ' "Mill Lane" '), tmp_path)
    np.testing.assert_allclose(epanet_heads(network.inp_text, tmp_path), epanet_heads(TWO_ZONES, tmp_path))


def test_the_model_cannot_name_other_files(tmp_path):
    text = changed("CMH", "CMH\nHYDRAULICS SAVE elsewhere\n[REPORT]\nFILE elsewhere")
    assert "elsewhere" not in network_from(text, tmp_path).inp_text


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        ((" R 90", " a2 90"), "line 12: the node id 'a2' is already used on line 6"),
        ((" V inlet", " pa1 inlet"), "line 26: the link id 'pa1' is already used on line 17"),
        (("pa1 a1 a2", "pa1 a1 zz"), "line 17: the end node 'zz' is not defined"),
        (("a2 12 5", "a2 12,5 5"), "line 6: the elevation '12,5' is not a number"),
        (("a1 a2 200", "a1 a2 -5"), "line 17: the length of 'pa1' is -5"),
        (("a1 a2 200 200 130", "a1 a2 200 200 -1"), "line 17: the roughness of 'pa1' is -1"),
        (("CMH", "BUCKETS"), "flow unit 'BUCKETS'"),
        ((TWO_ZONES, "time,a2\n"), "has no .PIPES."),
    ],
)
def test_refusals_name_the_line(tmp_path, edits, message):
    with pytest.raises(InputError, match=message):
        network_from(changed(*edits), tmp_path)


def test_mutated_files_give_a_network_or_a_clear_error(tmp_path, mutated):
    rng, path, outcomes = random.Random(0), tmp_path / "mutated.inp", set()
    for _ in range(300):
        path.write_bytes(mutated(changed("[TIMES]", f"{RULE}[STATUS]\nV 40\n[TIMES]").encode(), rng))
        try:
            assert np.isfinite(read_network(path).xy).all()
            outcomes.add("read")
        except InputError as error:
            assert "mutated" in str(error)
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


def test_nodes_without_coordinates_are_placed_and_flagged(tmp_path):
    (tmp_path / "grid.inp").write_text(grid_inp().replace("n2_2 200 200\n", "").replace("R -100 0\n", ""))
    warnings = []
    network = read_network(tmp_path / "grid.inp", progress=Progress(warn=warnings.append))
    assert [network.node_ids[node] for node in np.flatnonzero(network.placed)] == ["n2_2", "R"]
    np.testing.assert_allclose(network.xy[network.node_index["n2_2"]], [200, 200])
    assert np.hypot(*network.xy[network.node_index["R"]]) == pytest.approx(100)
    assert "n2_2, R" in warnings[0]


def test_a_network_with_no_drawing_gets_one_to_scale(tmp_path):
    network = network_from(grid_inp().partition("[COORDINATES]")[0], tmp_path)
    drawn_m = np.hypot(*np.diff(network.xy[network.link_nodes], axis=1)[:, 0].T)
    assert network.placed.all()
    np.testing.assert_allclose(drawn_m, 100, rtol=0.5)


@pytest.mark.parametrize(
    ("crs", "origin", "metres"),
    [
        ("", (0, 0), (0.3048, 0.3048)),
        ("", (0, 0), (25, 25)),
        ("", (10, 60), (55_800, 111_412)),
        ("EPSG:4326", (10, 60), (55_800, 111_412)),
        ("EPSG:3857", (0, 8_399_738), (0.5013, 0.5004)),
        ("EPSG:2263", (1e6, 2e5), (0.3048, 0.3048)),
        ("EPSG:32631", (5e5, 5.8e6), (1, 1)),
    ],
)
def test_the_drawings_scale(grid, tmp_path, crs, origin, metres):
    places = "".join(f"{name} {x} {y}\n" for name, (x, y) in zip(grid.node_ids, origin + grid.xy / metres))
    network = network_from(grid_inp().partition("[COORD")[0] + f"[COORDINATES]\n{places}", tmp_path, crs=crs)
    np.testing.assert_allclose(network.metres_per_unit, metres, rtol=0.003)


@pytest.mark.parametrize(("crs", "message"), [("EPSG:4326", "lie outside"), ("no such", "is not known")])
def test_a_wrong_crs_is_refused(tmp_path, crs, message):
    with pytest.raises(InputError, match=message):
        network_from(grid_inp(), tmp_path, crs=crs)


def test_distances_along_the_pipes(grid):
    assert node_distances_m(grid, grid.node_index["n0_0"])[grid.node_index["n3_2"]] == 500
    distances = pipe_distances_m(grid, grid.link_index["h0_0"], limit_m=300)
    found = [distances[grid.link_index[name]] for name in ("h0_0", "h1_0", "h0_1", "h3_0", "h3_1")]
    assert found == [0, 100, 200, 300, np.inf]


def test_distances_from_many_pipes_are_those_from_each(grid):
    links, others = np.array([3, 17, 30]), np.arange(len(grid.link_ids))[::-1]
    each = [pipe_distances_m(grid, link, limit_m=300)[others] for link in links]
    assert distances_between_m(grid, links, others, 300).tolist() == np.array(each).tolist()


def test_a_stored_network_comes_back(two_zones, tmp_path):
    write_archive(tmp_path / "network", "model", 1, network_to_tree(two_zones))
    stored = network_from_tree(read_archive(tmp_path / "network", "model", 1))
    assert stored.link_zones == two_zones.link_zones
    assert stored.link_line(stored.link_index["pb2"]).tolist() == [[320, 220], [420, 220], [420, 320]]
