"""The same events in towns of other kinds, each with several draws of its errors and its noise."""

import numpy as np
import pandas as pd
import pytest
from networks import grid_inp, network_from
from sicams.core.baseline.periods import Period
from sicams.core.jobs.detect import detect_in
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.network.sensors import make_sensor
from sicams.core.simulation.hardships import parse_hardships
from sicams.core.simulation.run import simulate
from sicams.core.simulation.scenario import Planted, Scenario
from tracked_town import NETWORK, SENSORS

HOUR, DAY = pd.Timedelta(hours=1), pd.Timedelta(days=1)
WINTER, SUMMER = pd.Timestamp("2024-01-01"), pd.Timestamp("2024-06-10")
LOOPS = grid_inp(demand_m3h=2.0).replace(" 150 130", " 100 130")
BRANCHES = "\n".join(
    line for line in LOOPS.splitlines() if not line.startswith("h") or line.split()[0].endswith("_0")
).replace(" 100 130", " 150 130")
GRID_SITES = ("main", "n0_4", "n1_4", "n2_2", "n2_4", "n3_4", "n4_0", "n4_4")


@pytest.fixture(scope="module")
def towns(tmp_path_factory, two_zones, two_zones_sensors):
    """Each with its sensors, a pipe and a flow for its burst, and a logger to fail."""
    found = {
        "demo": (NETWORK, SENSORS, "ElmCres-03", 7.0, "P_Farm"),
        "two zones": (two_zones, two_zones_sensors, "pa3", 18.0, None),
    }
    for name, text in (("loops", LOOPS), ("branches", BRANCHES)):
        network = network_from(text, tmp_path_factory.mktemp(name))
        found[name] = network, [make_sensor(network, site, site) for site in GRID_SITES], "v3_2", 8.0, "n0_4"
    return found


def events_in(network, sensors, scenario, training_days):
    readings, truth = simulate(network, sensors, scenario)
    settings = TrainSettings(periods=(Period(end=scenario.start + training_days * DAY),))
    return detect_in(train_on(network, sensors, readings, settings), readings).events, truth


@pytest.mark.parametrize("seed", [1, 2, 3])
@pytest.mark.parametrize("town", ["demo", "two zones", "loops", "branches"])
def test_a_burst_is_found_and_ended_and_a_faulty_logger_named(towns, town, seed):
    network, sensors, pipe, flow_m3h, logger = towns[town]
    start = WINTER + 8 * DAY + int(np.random.default_rng(seed).integers(24)) * HOUR
    burst = Planted("burst", pipe, start, flow_m3h, end=start + 3 * DAY)
    faults = [Planted("sensor_bias", logger, WINTER + 14.4 * DAY, -1.0)] if logger else []
    (leak, *others), truth = events_in(
        network, sensors, Scenario(WINTER, 17, seed=seed, events=(burst, *faults)), 7
    )
    assert leak.kind == "burst" and start <= leak.reported <= start + 12 * HOUR
    assert abs(leak.ended - burst.end) <= 3 * HOUR and pipe in dict(leak.search_pipes)
    assert leak.lost_m3 == pytest.approx(truth.lost_m3[0], rel=0.2)
    assert [(event.kind, event.sensor) for event in others] == [("sensor_fault", logger)] * len(faults)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_every_hardship_in_a_summer_raises_no_leak_but_the_burst(seed):
    """With gardens, hot spells and a works that at times draws on through the night."""
    burst = Planted("burst", "MillLane-16", SUMMER + 50.4 * DAY, 8.0, exponent=1.1)
    scenario = Scenario(SUMMER, 56, seed=seed, events=(burst,), hardships=parse_hardships("field"))
    events, _ = events_in(NETWORK, SENSORS, scenario, 14)
    (leak,) = events
    assert leak.kind in ("burst", "gradual_leak") and burst.start <= leak.reported <= burst.start + 2 * DAY
    assert burst.element in dict(leak.search_pipes)
