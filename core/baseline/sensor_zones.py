"""Zones found by clustering the sensors."""

from __future__ import annotations

import numpy as np
import pandas as pd

from .clusters import cluster_means, cluster_of

_LEAST_CORRELATION = 0.3


def cluster_sensors(values: np.ndarray, local: np.ndarray, count: int = 0) -> np.ndarray:
    """Each sensor's group, shape (sensors,), numbered from 1 with the largest first.

    Average linkage on 1 - |correlation|, after taking out the daily cycle that all zones share. With
    `count` 0, groups join while their mean correlation is above 0.3.
    """
    from scipy.cluster import hierarchy

    if values.shape[1] == 1:
        return np.ones(1, dtype=int)
    labels = cluster_of("weekday_weekend", local)
    residuals = values - cluster_means(values, labels, 48)[labels]
    distance = 1 - np.abs(np.nan_to_num(pd.DataFrame(residuals).corr().to_numpy()))
    tree = hierarchy.linkage(distance[np.triu_indices(len(distance), 1)].clip(0), "average")
    limit, criterion = (count, "maxclust") if count else (1 - _LEAST_CORRELATION, "distance")
    groups = hierarchy.fcluster(tree, limit, criterion) - 1
    return np.argsort(np.argsort(-np.bincount(groups), kind="stable"))[groups] + 1
