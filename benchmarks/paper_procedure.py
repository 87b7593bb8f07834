"""The paper's procedure for BattLeDIM to the letter, with none of the product's code.

Where the paper gives a rule and no dates or numbers, the comments say what is assumed.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from ruptures import KernelCPD
from scipy import stats

ALPHA = 0.01
"""Not given for the SCADA readings."""
PENALTIES = (10, 30, 100)
"""PELT's is not given either. These are for the cube root of F from hourly means, which is what gives the
coefficients of the paper's loss regression."""


@dataclass(frozen=True)
class Training:
    zone: str
    sensors: tuple[str, ...]
    """For area A, besides its pressures."""
    cluster_h: int
    periods: tuple[tuple[str, str], ...]
    watched: tuple[str, str] = ("2018-01-01", "2019-12-31")


IN_THE_BASELINE = ("p257", "p427")
# The parts of 2018 with no leak running but those two.
AREA_A = Training(
    "R1",
    ("p227", "p235", "T1"),
    1,
    (
        ("2018-01-01", "2018-01-23 04:20"),
        ("2018-04-02 11:45", "2018-05-02 14:50"),
        ("2018-06-12 03:05", "2018-06-28 10:30"),
    ),
)
# 2018 outside the burst on p673.
AREA_B = Training(
    "PRV-3", ("n215",), 24, (("2018-01-01", "2018-03-05 15:40"), ("2018-03-23 10:30", "2018-12-31 23:55"))
)
_C = ("T1", ("n1", "n4", "n31", "T1"), 2)
# First while p257 is under 2 m³/h, then from when it is steady until p31, then from p280 until p277.
AREA_C = (
    Training(*_C, (("2018-01-01", "2018-01-17 18:00"),), ("2018-01-01", "2018-06-27")),
    Training(*_C, (("2018-01-25 08:30", "2018-06-28 10:30"),), ("2018-06-28", "2019-05-29")),
    Training(*_C, (("2019-02-10 13:05", "2019-05-30 21:50"),), ("2019-05-30", "2019-12-31")),
)

# The paper's table, for the leaks that ran in 2019. Its row for p680 has a wrong date, and a delay of 2 h.
DETECTED = {
    "p257": "2018-01-18 13:00",
    "p427": "2018-02-20 10:00",
    "p654": "2018-07-05 10:00",
    "p523": "2019-01-16 10:00",
    "p827": "2019-01-25 04:00",
    "p280": "2019-02-11 09:00",
    "p653": "2019-03-13 06:00",
    "p710": "2019-03-25 08:00",
    "p514": "2019-04-03 07:00",
    "p331": "2019-04-20 19:00",
    "p142": "2019-06-13 08:00",
    "p277": "2019-06-20 04:00",
    "p680": "2019-07-10 11:00",
    "p721": "2019-08-21 12:00",
    "p800": "2019-09-07 04:00",
    "p426": "2019-10-26 03:00",
    "p879": "2019-11-27 10:00",
}
MISPLACED = "p426"
LONGEST_DELAY = pd.Timedelta(days=22)


def within(index, periods):
    return np.any([(index >= start) & (index <= end) for start, end in periods], axis=0)


def statistics(table, training):
    """By time: the paper's F with its two thresholds, and each sensor's z."""
    values, trained = table.to_numpy(), within(table.index, training.periods)
    clusters, s = table.index.hour // training.cluster_h, values.shape[1]
    scores, z = np.empty((len(values), 3)), np.empty(values.shape)
    for cluster in np.unique(clusters):
        rows = clusters == cluster
        sample = values[rows & trained]
        n, covariance = len(sample), np.atleast_2d(np.cov(sample.T))
        residuals = values[rows] - sample.mean(axis=0)
        t2 = np.sum(residuals * np.linalg.solve(covariance, residuals.T).T, axis=1)
        scores[rows, 0] = t2 * (n - s) / (s * (n - 1))
        scores[rows, 1:] = stats.f.isf(ALPHA, s, n - s), (n - s) / (n - s - 2)
        z[rows] = residuals / np.sqrt(np.diag(covariance))
    scores = pd.DataFrame(scores, table.index, ["f", "high", "low"])
    scores["average"] = scores.f.rolling("12h").mean()
    return scores, pd.DataFrame(z, table.index, table.columns)


def alarms(scores):
    """Algorithm 1: the times at which the alarm is raised."""
    state = pd.Series(np.nan, scores.index).mask(scores.average > scores.high, 1)
    state = state.mask(scores.average < scores.low, 0).ffill().fillna(0)
    return list(scores.index[state.diff().fillna(state) > 0])


def starts(series, penalty):
    """PELT and Algorithm 2 on an hourly series: the change points that are an anomaly's start."""
    values = series.to_numpy()
    ends = KernelCPD("linear", min_size=24).fit(values).predict(pen=penalty)
    intervals = np.split(values, ends[:-1])
    slopes = [_rise(interval) for interval in intervals]
    return [
        series.index[point]
        for point, before, after, slope, other in zip(ends, intervals, intervals[1:], slopes, slopes[1:])
        if stats.ttest_ind(after, before, alternative="greater").pvalue < ALPHA
        # The paper's δ is not given: slopes within a factor of 3 are taken as alike.
        and not min(slope, other) > max(slope, other) / 3
    ]


def starts_day_by_day(series, penalty):
    """The midnights at which the 60 days before show a start later than any so far."""
    latest, reported = series.index[0], []
    for stop in range(7 * 24, len(series), 24):
        points = starts(series.iloc[max(stop - 60 * 24, 0) : stop], penalty)
        if points and points[-1] > latest + pd.Timedelta(days=2):
            latest = points[-1]
            reported.append(series.index[stop])
    return reported


def _rise(interval):
    half = len(interval) // 2
    rising = stats.ttest_rel(interval[-half:], interval[:half], alternative="greater").pvalue < ALPHA
    return max(np.polyfit(np.arange(len(interval)), interval, 1)[0], 0) if rising else 0
