"""The infrastructure leakage index, and the pressures that go into it."""

from dataclasses import replace

import numpy as np
import pytest
from sicams.core.baseline.model import Model
from sicams.core.inflow.average_point import average_point, usual_factor
from sicams.core.inflow.leakage import NightUse, index_notes, unavoidable_m3d
from sicams.core.leakage.indicators import completed
from sicams.core.leakage.metered import Metered
from sicams.core.network.model import Sensor, ZoneFacts, no_network
from sicams.core.network.zone_facts import read_zone_table
from sicams.core.support.errors import InputError

MILE_KM, FOOT_KM, PSI_M, MGD_M3D = 1.609344, 0.0003048, 0.70307, 3785.412


def falling(night_m, by_m):
    """A week of hours that are lower from 6:00 to midnight."""
    return np.tile(night_m - by_m * (np.arange(24) >= 6), (7, 1))


@pytest.fixture
def facts_in(tmp_path):
    def read(text):
        (tmp_path / "zones.csv").write_text(text)
        return read_zone_table(tmp_path / "zones.csv").zones[0]

    return read


@pytest.mark.parametrize(("private_ft", "published_mgd"), [(100, 1.43), (20, 0.97)])
def test_the_published_example(private_ft, published_mgd):
    """Water Loss Control, 2nd edition, page 87. It reads two digits off a chart, which are good to 2 %."""
    facts = ZoneFacts("", connections=60_000, mains_km=600 * MILE_KM, pressure_m=70 * PSI_M)
    facts = replace(facts, private_pipe_km=60_000 * private_ft * FOOT_KM)
    assert unavoidable_m3d(facts) / MGD_M3D == pytest.approx(published_mgd, rel=0.02)


@pytest.mark.parametrize("column", ["private_pipe_km\nA,2000,30", "Mean private pipe length (m)\nA,2000,15"])
def test_private_pipe_is_read_whole_or_by_connection(facts_in, column):
    facts = facts_in(f"zone,connections,{column}")
    assert (facts.private_pipe_km, facts.mains_km) == (30, None)


@pytest.mark.parametrize("heading", ["AZNP", "AZNP (m)", "Night pressure", "average zone night pressure"])
def test_night_pressure_is_not_the_average(facts_in, heading):
    facts = facts_in(f"zone,connections,mains_km,{heading}\nA,4000,50,48")
    assert (facts.night_pressure_m, facts.pressure_m) == (48, None)
    assert np.isnan(unavoidable_m3d(facts)) and "needs the average pressure" in index_notes(facts)[0]


def test_a_night_pressure_under_another_name_is_refused(facts_in):
    with pytest.raises(InputError, match="night_pressure_m"):
        facts_in("zone,pressure (night)\nA,48")


def test_a_low_pressure_is_noted():
    facts = ZoneFacts("A", connections=4000, mains_km=50, pressure_m=25)
    assert index_notes(facts) == []
    assert index_notes(replace(facts, pressure_m=24)) == ["The index is unreliable under 25 m of pressure."]


def test_the_factor_is_the_average_points_and_turns_night_pressure_into_the_days():
    pressures = {"inlet": falling(70, 0), "middle": falling(40, 8), "far": falling(30, 20)}
    sensors = tuple(Sensor(name, "", "pressure", "m", "A") for name in pressures)
    model = Model(no_network("town"), sensors, (), (), 3600)
    point = average_point(model, "A", pressures)
    assert point.logger == "middle" and usual_factor(point) == pytest.approx(6 + 18 * 32 / 40)
    metered = Metered(*[None] * 9, NightUse(0, "", usual_factor(point)), point, None)
    facts = completed(ZoneFacts("A", night_pressure_m=40), 0, metered, slice(7))
    assert facts.pressure_m == pytest.approx(pressures["middle"].mean())
    named = replace(model, zone_facts=(ZoneFacts("A", pressure_logger="far"),))
    assert usual_factor(average_point(named, "A", pressures)) == pytest.approx(12)


def test_a_logger_at_an_inlet_is_no_average_point(two_zones):
    zone = two_zones.node_zones[two_zones.node_index["a2"]]
    sensors = tuple(Sensor(node, node, "pressure", "m", zone) for node in ("a1", "a2"))
    model = Model(two_zones, sensors, (), (), 3600)
    assert average_point(model, zone, {"a1": falling(45, 9)}) is None
    point = average_point(model, zone, {"a1": falling(45, 9), "a2": falling(43, 4)})
    customers_m = np.average([10, 12, 11, 9], weights=[4, 5, 6, 5])
    assert point.logger == "a2" and point.pressure_m[0, 0] == pytest.approx(43 + 12 - customers_m)
