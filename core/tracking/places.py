"""From the rivals' likelihoods to what an event is, and which pipes to search."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.distances import pipe_distances_m
from ..network.model import Network
from .belief import Belief
from .knowledge import LEAK, Causes, Knowledge
from .window import Estimate

SEARCH_PROBABILITY = 0.9
_LEAST_CAUTION, _MOST_CAUTION = 1.3, 4.0
_BLUR_M, _BLUR_SHARE, _MOST_BLURRED = 60.0, 0.15, 12


@dataclass(frozen=True, eq=False)
class Posterior:
    causes: np.ndarray
    probability: np.ndarray
    scales: np.ndarray

    def of_family(self, causes: Causes, *families: int) -> float:
        return float(self.probability[np.isin(causes.family[self.causes], families)].sum())


def posterior(causes: Causes, belief: Belief, key: int, now: Estimate) -> Posterior:
    """The likelihood is tempered: the stronger the signal, the more of it is the model's own error."""
    own = belief.owner == belief.position(key)
    caution = min(_LEAST_CAUTION + now.z / 40.0, _MOST_CAUTION)
    logs = belief.log_likelihood[own] / caution + causes.log_prior[belief.cause[own]]
    weights = np.exp(logs - logs.max())
    return Posterior(belief.cause[own], weights / weights.sum(), belief.scale[own])


def pipe_probabilities(
    network: Network, known: Knowledge, causes: Causes, found: Posterior
) -> tuple[np.ndarray, np.ndarray]:
    """Links of the network and their probabilities, if the event is a leak, most likely first.

    A share goes to the neighbours of the best pipes, for errors in the model that no reading has shown.
    """
    leaks = causes.family[found.causes] == LEAK
    links = known.district.links[causes.element[found.causes[leaks]]]
    own = found.probability[leaks] + 1e-300
    own /= own.sum()
    pipes = known.district.links[causes.element[causes.family == LEAK]]
    lengths = np.maximum(network.length_m[pipes], 1.0)
    total = np.zeros(len(network.link_ids))
    total[links] = own
    reach_m = max(_BLUR_M, float(np.median(lengths)))
    for best in np.argsort(-own, kind="stable")[:_MOST_BLURRED]:
        gaps_m = pipe_distances_m(network, links[best])[pipes] - (lengths + network.length_m[links[best]]) / 2
        near = lengths * np.exp(-np.maximum(gaps_m, 0.0) / reach_m)
        total[links[best]] -= _BLUR_SHARE * own[best]
        total[pipes] += _BLUR_SHARE * own[best] * near / near.sum()
    order = np.argsort(-total, kind="stable")[: np.count_nonzero(total > 1e-6)]
    return order, total[order]


def shortest_search(network: Network, links: np.ndarray, probability: np.ndarray) -> np.ndarray:
    """Positions of the best pipe, and of those that bring the chance to nine in ten in fewest metres."""
    density = probability / np.maximum(network.length_m[links], 1.0)
    density[0] = np.inf
    order = np.argsort(-density, kind="stable")
    return np.sort(order[: np.searchsorted(np.cumsum(probability[order]), SEARCH_PROBABILITY) + 1])
