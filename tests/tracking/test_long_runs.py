"""A run of years must not drift away from the model."""

from dataclasses import replace

import numpy as np
from sicams.core.tracking.background import Background
from sicams.core.tracking.records import from_tree, to_tree
from sicams.core.tracking.run import track
from sicams.core.tracking.session import Trained, restore
from tracked_town import NETWORK, readings_with, trained


def added_share(district, mean):
    errors = mean[Background(district.known, district.modes).at["demand"]]
    return (district.modes.demand @ errors).sum() / district.known.demand_m3h


def drifted(district, share):
    """As after a long run: the errors of demand add up to this share, and the rest makes up for it."""
    errors = Background(district.known, district.modes).at["demand"]
    direction = district.modes.demand.sum(axis=0) @ district.covariance[errors]
    return replace(district, mean=district.mean + direction * share / added_share(district, direction))


def test_the_errors_of_demand_stop_drifting():
    model, (weeks, _) = trained(step_s=3600), readings_with(days=56, step_s=3600)
    values = np.tile(weeks.values, (5, 1))
    readings = replace(
        weeks, instants=weeks.instants[0] + np.arange(len(values)) * np.timedelta64(1, "h"), values=values
    )
    districts = [drifted(from_tree(Trained, tree), 0.04) for tree in model.tracking["districts"]]
    model = replace(model, tracking={**model.tracking, "districts": [to_tree(one) for one in districts]})
    events, state = track(model, readings, np.zeros(values.shape, dtype=bool))
    assert not events
    for district, saved in zip(districts, state["districts"]):
        assert abs(added_share(district, restore(NETWORK, district, saved).window.belief.mean)) < 0.055
