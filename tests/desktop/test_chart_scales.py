from datetime import datetime

import numpy as np
import pytest
from sicams.core.results import chart_scales as scales


def seconds(text):
    return scales.to_seconds(datetime.fromisoformat(text))


@pytest.mark.parametrize(
    ("start", "end", "labels"),
    [
        ("2024-03-01 17:00", "2024-03-02 13:00", ["18:00", "2 Mar", "06:00", "12:00"]),
        ("2024-03-01", "2024-03-27", ["4 Mar", "11 Mar", "18 Mar", "25 Mar"]),  # Mondays
        ("2023-11-15", "2024-10-02", ["Jan 2024", "Apr 2024", "Jul 2024", "Oct 2024"]),
        ("2018-01-01", "2021-06-01", ["2018", "2019", "2020", "2021"]),
    ],
)
def test_time_ticks_fall_on_round_times(start, end, labels):
    assert [label for _, label in scales.time_ticks(seconds(start), seconds(end), 5)] == labels


def test_value_ticks_show_the_digits_that_differ():
    assert [label for _, label in scales.value_ticks(41.93, 42.12, 4)] == ["41.95", "42.00", "42.05", "42.10"]


def test_cube_root_ticks_stand_at_the_root_of_their_label():
    ticks = scales.cube_root_ticks(12, 8)
    assert len(ticks) > 3
    assert [root**3 for root, _ in ticks] == pytest.approx(
        [float(label.replace(",", "")) for _, label in ticks]
    )


def test_thinning_keeps_a_lone_peak_and_a_gap():
    times_s = np.arange(210_000) * 300.0
    values = np.ones(len(times_s))
    values[123_457], values[50_000:51_000] = 99, np.nan
    thinned_s, thinned = scales.thin(times_s, values, times_s[0], times_s[-1], 800)
    assert len(thinned) <= 1600
    assert np.nanmax(thinned) == 99
    assert thinned_s[np.nanargmax(thinned)] == pytest.approx(times_s[123_457], abs=times_s[-1] / 800)
    gap_s = thinned_s[np.isnan(thinned)]
    assert times_s[50_000] <= gap_s.min() <= gap_s.max() < times_s[51_000]


def test_spans_reach_to_the_next_reading_or_the_last():
    flags = np.array([1, 1, 0, 0, 1, 0, 1], dtype=bool)
    assert scales.true_spans(np.arange(7) * 10.0, flags).tolist() == [[0, 20], [40, 50], [60, 60]]


def test_the_doubled_hour_does_not_turn_the_axis_back():
    local = np.array(["2024-10-27T02:30", "2024-10-27T02:00", "2024-10-27T03:00"], dtype="datetime64[s]")
    assert np.diff(scales.clock_seconds(local)).tolist() == [0, 1800]
