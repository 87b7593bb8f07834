"""`sicams audit` from files to files, and the audit within training."""

import numpy as np
import pandas as pd
import pytest
from audited_town import NETWORK, SENSORS, closing, edited, street
from networks import c_locale, network_from, to_wntr
from sicams.core.audit.model_text import ModelText
from sicams.core.baseline.periods import Period
from sicams.core.cli import main
from sicams.core.jobs.find_leaks import find_leaks
from sicams.core.jobs.train import TrainSettings
from sicams.core.jobs.update import UpdateSettings
from sicams.core.network.editing import with_demand_factors, with_reversed
from sicams.core.network.inp import read_network
from sicams.core.network.sensors import read_sensors
from sicams.core.support.progress import Progress
from tracked_town import DEMO

ODD_NAME = "<b>P&Depot"


@pytest.fixture
def files(tmp_path):
    """Five mistakes at once."""
    wrong = edited(closing("ChurchRd-10"), ("Riverside 116", "Riverside 131"))
    wrong = with_reversed(wrong, [wrong.link_index["WorksMain"]])
    (tmp_path / "town.inp").write_text(with_demand_factors(wrong, np.full(len(wrong.node_ids), 2.0)).inp_text)
    table = pd.read_csv(DEMO / "sensors.csv").replace({"J321": "J299", "J299": "J321", "P_Depot": ODD_NAME})
    table.to_csv(tmp_path / "sensors.csv", index=False)
    pd.DataFrame(street().values, pd.Index(street().instants, name="time"), table.sensor).to_csv(
        tmp_path / "r.csv"
    )
    return {
        "network": tmp_path / "town.inp",
        "sensors": tmp_path / "sensors.csv",
        "scada": tmp_path / "r.csv",
    }


def audit(**flags):
    return main(["audit", *(f"--{name}={value}" for name, value in flags.items())])


def test_five_mistakes_are_mended_in_new_files_that_epanet_runs(files, tmp_path, capsys):
    import wntr

    given, out = {path: path.read_bytes() for path in files.values()}, tmp_path / "out"
    assert audit(**files, output=out) == 0
    assert given == {path: path.read_bytes() for path in given}
    found = pd.read_csv(out / "audit.csv")
    assert list(found) == ["finding", "severity", "element", "other", "zone", "message", "message_form"]
    assert found[found.severity == "error"][["finding", "element"]].values.tolist() == [
        *(["swapped_loggers", "P_Willow"], ["reversed_meter", "F_Works"]),
        *(["source_head", "Riverside"], ["link_open", "ChurchRd-10"]),
    ]
    said = capsys.readouterr().out
    assert (
        said.count("Warning: ") == 4
        and "Zone Riverside is not fit" in said
        and "Hilltop shows no error" in said
    )

    mended = read_network(out / "mended.inp")
    assert (mended.link_nodes == NETWORK.link_nodes).all() and (mended.closed == NETWORK.closed).all()
    assert mended.demand_m3h.sum() == pytest.approx(NETWORK.demand_m3h.sum(), rel=0.2)
    assert mended.elevation_m == pytest.approx(NETWORK.elevation_m, abs=3)
    assert [one.element for one in read_sensors(out / "mended_sensors.csv", mended)] == [
        s.element for s in SENSORS
    ]
    with c_locale():
        toolkit = wntr.epanet.toolkit.ENepanet()
        toolkit.ENopen(str(out / "mended.inp"), str(tmp_path / "e.rpt"), str(tmp_path / "e.bin"))
        toolkit.ENsolveH()
        toolkit.ENclose()
    assert not toolkit.Errflag

    page = (out / "audit.html").read_text(encoding="utf-8")
    assert page.count("<figure>") == 16 and ODD_NAME not in page and "&lt;b&gt;P&amp;Depot" in page

    proposals = {**files, "network": out / "mended.inp", "sensors": out / "mended_sensors.csv"}
    assert audit(**proposals, output=out) == 2 and "would write over" in capsys.readouterr().err
    assert audit(**proposals, output=tmp_path / "again") == 0
    assert "error" not in set(pd.read_csv(tmp_path / "again/audit.csv").severity)


def test_bad_input_is_refused_and_nothing_is_written(files, tmp_path, capsys):
    assert audit(**files, end="2024-01-01T12:00", output=tmp_path / "out") == 2
    assert "needs a whole day" in capsys.readouterr().err
    assert audit(scada=files["scada"], output=tmp_path / "out") == 2
    assert "--network" in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_find_leaks_warns_of_an_error_and_trusts_only_the_other_zone(files, tmp_path):
    lines, warnings = [], []
    training, updating = TrainSettings(periods=(Period(),)), UpdateSettings(scada=(files["scada"],))
    progress = Progress(lines.append, warnings.append)
    find_leaks(tmp_path / "study", DEMO / "town.inp", files["sensors"], training, updating, progress)
    assert sum("are swapped" in line for line in warnings) == 1
    blamed = [line for line in lines + warnings if "The audit found errors" in line]
    assert len(blamed) == 1 and blamed[0].startswith("Zone Riverside: trust in the baseline is poor.")
    assert pd.read_csv(tmp_path / "study/audit.csv").finding[0] == "swapped_loggers"


def test_edits_are_in_the_model_s_own_units(tmp_path):
    network = network_from(
        "[JUNCTIONS]\na 10\nb 10 5\n[RESERVOIRS]\nR 300\n[PIPES]\np R a 1000 8 100\n"
        "[VALVES]\nV a b 8 PRV 20\n[STATUS]\nV OPEN\n[OPTIONS]\nUNITS GPM\n",
        tmp_path,
    )
    text = ModelText(network)
    text.raise_node("R", -10.0)
    text.set_outlet_pressure("V", 35.0)
    text.scale_diameter("p", 0.5)
    text.scale_resistances({"p": 2**1.852})
    model = to_wntr(text.network())
    assert model.get_node("R").base_head == pytest.approx(300 * 0.3048 - 10, abs=0.01)
    assert (model.get_link("V").initial_setting, model.get_link("V").initial_status.name) == (
        pytest.approx(35, abs=0.1),
        "Active",
    )
    assert (model.get_link("p").diameter, model.get_link("p").roughness) == pytest.approx((4 * 0.0254, 50))


def test_a_built_network_keeps_its_streets_materials_and_its_crs(tmp_path):
    title = "[TITLE]\nBuilt by SICAMS from GIS layers, format 1\nAssumed: demands\nCRS EPSG:28992\n"
    built = network_from(
        f"{title}[JUNCTIONS]\na 10 1\n[RESERVOIRS]\nR 50\n[PIPES]\np R a 100 100 100\n"
        "[COORDINATES]\na 155000 463000\nR 155100 463000\n"
        "[TAGS]\nLINK p id=W%2012&street=High%20Street&material=PVC\n",
        tmp_path,
    )
    again = network_from(ModelText(built).file_text(), tmp_path)
    assert (again.crs, again.assumed, again.in_gis("p")) == (
        "EPSG:28992",
        ("demands",),
        ("W 12", "High Street"),
    )
    assert again.materials == ("PVC",)
