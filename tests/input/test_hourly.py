"""Hourly means against pandas."""

import numpy as np
import pandas as pd
import pytest
from sicams.core.scada.hourly import HourRows


@pytest.mark.parametrize("step", ["7min", "1h", "150min"])
@pytest.mark.parametrize("missing_share", [0, 0.6])
def test_each_hour_has_the_mean_of_its_readings(step, missing_share):
    random, times = np.random.default_rng(0), pd.date_range("2024-03-01 00:40", periods=90, freq=step)
    table = pd.DataFrame(random.normal(size=(90, 3)), times).mask(random.random((90, 3)) < missing_share)
    hours, expected = HourRows(times.to_numpy("datetime64[s]").astype(np.int64)), table.resample("1h").mean()
    np.testing.assert_array_equal(hours.every_start_s.astype("datetime64[s]"), expected.index)
    np.testing.assert_allclose(hours.on_every_hour(hours.means(table.to_numpy())), expected)
    np.testing.assert_allclose(hours.on_every_hour(hours.means(table[0].to_numpy())), expected[0])
