"""What a model keeps when it is trained again on another period."""

from dataclasses import replace

import pytest
from made_up_zones import day, inflows, readings_of
from sicams.core.baseline.model_file import load_model
from sicams.core.baseline.periods import Period
from sicams.core.baseline.settings import BaselineSettings
from sicams.core.jobs.retrain import retrain
from sicams.core.jobs.train import TrainSettings, train_on
from sicams.core.network.balances import balances_of_columns
from sicams.core.network.model import Sensor, ZoneFacts, no_network
from sicams.core.scada.options import ScadaOptions

READINGS = readings_of(inflows(60))
SENSORS = [Sensor(name, "", "flow", "m3/h", name) for name in READINGS.sensors]
SHORT, LONG = Period(None, day(7)), Period(day(10), None)


def trained(period, **baseline):
    settings = TrainSettings((period,), baseline=BaselineSettings(**baseline))
    return train_on(no_network("town"), SENSORS, READINGS, settings, balances=balances_of_columns(SENSORS))


def layouts(model):
    return [(one.sensors, one.clusters, one.covariance_kind, one.whitening_kind) for one in model.baselines]


@pytest.mark.parametrize(
    "baseline",
    [
        {},
        {"clusters": "one", "whitening": "eigen"},
        {"clusters": "two_hours", "covariance": "structured"},
        {"cluster_sensors": True, "zone_count": 2},
    ],
    ids=str,
)
def test_it_comes_out_as_its_first_settings_would_on_the_new_period(baseline):
    first = trained(SHORT, **baseline)
    first = replace(first, scada_options=ScadaOptions(decimal=","), zone_facts=(ZoneFacts("Hill"),))
    again = retrain(first, READINGS, LONG)
    assert layouts(again) == layouts(trained(LONG, **baseline))
    assert baseline or layouts(again) != layouts(first)
    assert again.periods[0].start == day(10)
    assert (again.scada_options, again.zone_facts) == (first.scada_options, first.zone_facts)


def test_the_readings_need_not_hold_its_first_period():
    again = retrain(trained(SHORT, covariance="structured"), READINGS.rows(slice(240, None)), LONG)
    assert layouts(again) == layouts(trained(LONG, covariance="structured"))


def test_a_network_s_inflow_that_the_first_period_could_not_train_comes_back(piped):
    model, readings = load_model(piped.model), readings_of(piped.days(0, 3))
    again = retrain(replace(model, balances=model.balances[1:]), readings, Period())
    assert len(model.balances) > 1 and again.balances == model.balances
