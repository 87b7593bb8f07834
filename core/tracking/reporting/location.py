"""From the probabilities of a leak's candidates to the pipes to search."""

from __future__ import annotations

import numpy as np

from ...network.distances import pipe_distances_m
from ...network.model import Network
from ..estimation.window import Window
from ..model.causes import LEAK


def search_pipes(
    network: Network, window: Window, causes: np.ndarray, probability: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The likeliest link and those that bring the chance to its target in fewest metres, likeliest first."""
    smoothed = _smoothed(network, window, causes, probability)
    links = np.argsort(-smoothed, kind="stable")[: np.count_nonzero(smoothed > 1e-6)]
    density = smoothed[links] / np.maximum(network.length_m[links], 1.0)
    density[0] = np.inf
    order, target = np.argsort(-density, kind="stable"), window.parameters.diagnosis.search_probability
    chosen = links[np.sort(order[: np.searchsorted(np.cumsum(smoothed[links[order]]), target) + 1])]
    return chosen, smoothed[chosen]


def _smoothed(network: Network, window: Window, causes: np.ndarray, probability: np.ndarray) -> np.ndarray:
    """By link. The best pipes' neighbours get a share, for errors in the model that no reading has shown."""
    tuned, link_of, element = window.parameters.diagnosis, window.model.district.links, window.causes.element
    links, pipes = link_of[element[causes]], link_of[element[window.causes.family == LEAK]]
    own, lengths = probability + 1e-300, np.maximum(network.length_m[pipes], 1.0)
    own /= own.sum()
    total = np.zeros(len(network.link_ids))
    total[links] = own
    reach_m = max(tuned.smoothing_m, float(np.median(lengths)))
    for best in np.argsort(-own, kind="stable")[: tuned.smoothed_pipes]:
        gaps_m = pipe_distances_m(network, links[best])[pipes] - (lengths + network.length_m[links[best]]) / 2
        near = lengths * np.exp(-np.maximum(gaps_m, 0.0) / reach_m)
        total[links[best]] -= tuned.smoothed_share * own[best]
        total[pipes] += tuned.smoothed_share * own[best] * near / near.sum()
    return total
