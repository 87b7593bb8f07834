"""From the likelihoods of a leak's candidates to the pipes to search.

The model's signatures may be off by a share δ that no reading shows. So the probabilities are a mixture of
three: as the likelihoods have it; tempered; and with each candidate i passing its tempered probability to the
pipes j that such an error would confuse with it, by Student's t in the distance

    d² = min over a of |a sⱼ − sᵢ|² / (δ |sᵢ|)² + (a − 1)² / σ²

between their signatures s on the sensors. The inflow gives the leak's size, and so a, to within σ;
with no meter, σ is infinite.
"""

from __future__ import annotations

import numpy as np
from scipy.special import softmax

from ...network.distances import distances_between_m, pipe_distances_m
from ...network.model import Network
from ...sameness import SAME_PLACE_M
from ..estimation.window import Window
from ..model.causes import LEAK

_STARTS_TRIED = 60


def search_pipes(
    network: Network, window: Window, causes: np.ndarray, log_likelihood: np.ndarray, temperature: float
) -> tuple[np.ndarray, np.ndarray]:
    """The likeliest link and those that bring the chance to its target in fewest metres, likeliest first."""
    tuned, every = window.parameters.diagnosis, window.causes
    temperatures = temperature, temperature + window.model.signature_error / tuned.error_a_degree
    sharp, tempered = (
        softmax(log_likelihood / temperature + every.log_prior[causes]) for temperature in temperatures
    )
    pipes, shares = np.flatnonzero(every.family == LEAK), tuned.place_shares
    by_pipe = shares[2] * tempered @ _confusion(window, causes, pipes)
    by_pipe[np.searchsorted(pipes, causes)] += shares[0] * sharp + shares[1] * tempered
    _share_out_nodes(by_pipe, every.columns[pipes])
    links, same = np.unique(window.model.district.links[every.element[pipes]], return_inverse=True)
    chances = np.bincount(same, by_pipe)
    likeliest = np.argsort(-chances, kind="stable")
    links, chances = links[likeliest], chances[likeliest]
    density = chances / np.maximum(network.length_m[links], 1.0)
    density[0] = np.inf
    order = np.argsort(-density, kind="stable")
    chosen = np.sort(order[: np.searchsorted(np.cumsum(chances[order]), tuned.search_probability) + 1])
    return links[chosen], chances[chosen]


def central_pipe(network: Network, links: np.ndarray, chances: np.ndarray) -> int:
    """The pipe to start from: of the likeliest, the one with most of the probability within a short walk.

    Where many short pipes share the probability, the likeliest is merely the longest.
    """
    starts = links[:_STARTS_TRIED]
    walks = distances_between_m(network, starts, links, 3 * SAME_PLACE_M) / SAME_PLACE_M
    return int(starts[np.argmax(np.exp(-(walks**2)) @ chances)])


def share_nearby(network: Network, links: np.ndarray, chances: np.ndarray) -> float:
    """Of the search pipes' probability, the share within a short walk of the pipe to start from."""
    walks_m = pipe_distances_m(network, central_pipe(network, links, chances))[links]
    return float(chances[walks_m <= SAME_PLACE_M].sum() / chances.sum())


def _share_out_nodes(probability: np.ndarray, ends: np.ndarray) -> None:
    """A leak at a valve's or pump's node may be on any pipe that meets there. Works in place."""
    is_node = ends[:, 0] == ends[:, 1]
    for cause in np.flatnonzero(is_node):
        if len(meeting := np.flatnonzero(~is_node & (ends == ends[cause, 0]).any(axis=1))):
            probability[meeting] += probability[cause] / len(meeting)
            probability[cause] = 0.0


def _confusion(window: Window, causes: np.ndarray, pipes: np.ndarray) -> np.ndarray:
    """Causes × pipes: where the leak is, if the model points at that cause."""
    tuned = window.parameters.diagnosis
    error = max(window.model.signature_error, tuned.least_place_error)
    fewest = window.parameters.adaptation.fewest_block_hours
    steps = [step for step in window.steps if len(step.block.hours) >= fewest] or window.steps
    table = [window.causes.signatures(step.block.sensitivity, pipes)[:-1] for step in steps[-2:]]
    signatures = np.concatenate(table, dtype=float)
    squares, positions = (signatures**2).sum(axis=0) + 1e-12, np.searchsorted(pipes, causes)
    stiffness = (error / tuned.size_spread) ** 2 * window.model.is_metered
    shared = (signatures[:, positions].T @ signatures + 1e-12) / squares[positions, None] + stiffness
    distances = (1 + stiffness - shared**2 / (squares / squares[positions, None] + stiffness)) / error**2
    weights = np.exp(window.causes.log_prior[pipes]) / (1 + distances.clip(0) / tuned.confusion_dof) ** 3
    return weights / weights.sum(axis=1, keepdims=True)
