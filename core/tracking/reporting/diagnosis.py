"""From a track's candidates to what kind of event it is, how large, and since when."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import softmax

from ...events import BURST, GRADUAL_LEAK, NETWORK_CHANGE, SENSOR_FAULT, UNKNOWN
from ...network.model import Network
from ...support.durations import DAY_S, HOUR_S
from ..estimation.belief import Belief
from ..estimation.window import Window
from ..hypotheses.lifecycle import began_s, repaired_s
from ..hypotheses.spurious import is_spurious_beside
from ..model.causes import LEAK, RESISTANCE, SENSOR_FAMILIES, SHUT
from ..model.district import DistrictModel
from ..model.tracks import Track
from ..parameters import Diagnosing
from .incidents import Diagnosis
from .location import search_pipes

_Z_90 = 1.645
_RUNNING_QUANTILE = 0.6
"""Of the sizes that a faded leak had, the one that it ran at: above its tail, and below its odd peaks."""
_KIND_OF_FAMILY = np.array([0, 1, 1, 2, 2, 2])
"""A leak, a sensor's fault or a change in the network."""


@dataclass(frozen=True, eq=False)
class Leading:
    """A track's likeliest cause, within its likeliest kind: a leak, a sensor's fault or a change."""

    cause: int
    family: int
    element: int
    scale: float  # its size for a 1 in the filter
    size: float
    deviation: float  # of the size, over all candidates of that kind
    leak_probability: float
    temperature: float


def leading_of(window: Window, belief: Belief, track: Track) -> Leading:
    tuned, estimate, is_candidate = (
        window.parameters.diagnosis,
        belief.estimate(track),
        belief.owner == belief.index(track),
    )
    if estimate is None:
        raise ValueError("The filter has not taken in this track.")
    causes, scales = belief.cause[is_candidate], belief.scale[is_candidate]
    # The likelihood is tempered: the stronger the signal, the more of it is the model's own error.
    temperature = min(tuned.temperatures.least + estimate.z / tuned.z_a_degree, tuned.temperatures.most)
    probability = softmax(belief.log_likelihood[is_candidate] / temperature + window.causes.log_prior[causes])
    kinds = _KIND_OF_FAMILY[window.causes.family[causes]]
    shares = np.bincount(kinds, probability)
    weights = probability * (kinds == shares.argmax())
    best = int(np.argmax(weights))
    cause, scale = int(causes[best]), float(scales[best])
    family, element = int(window.causes.family[cause]), int(window.causes.element[cause])
    if family == SHUT:
        family, element = RESISTANCE, track.shut[1]
    size = estimate.size / estimate.scale * scale
    spread = np.sqrt(np.average((scales / scale - 1) ** 2, weights=weights))
    deviation = float(np.hypot(estimate.deviation * scale / estimate.scale, size * spread))
    return Leading(cause, family, element, scale, size, deviation, float(shares[0]), temperature)


def diagnose(network: Network, window: Window, track: Track, number: int | None = None) -> Diagnosis:
    """The track as known after all steps, or as known before step `number`."""
    belief, tuned = window.belief if number is None else window.before(number), window.parameters.diagnosis
    leading, history = leading_of(window, belief, track), window.history(track)
    kind = SENSOR_FAULT if leading.family in SENSOR_FAMILIES else NETWORK_CHANGE
    low, high = _size_range(window.model, leading)
    found = Diagnosis(kind, leading.family, leading.element, began_s(window, track), leading.size, low, high)
    if leading.family != LEAK:
        return found
    leaks = (belief.owner == belief.index(track)) & (window.causes.family[belief.cause] == LEAK)
    links, chances = search_pipes(
        network, window, belief.cause[leaks], belief.log_likelihood[leaks], leading.temperature
    )
    kind = UNKNOWN if leading.size < 0 else BURST if _is_sudden(track, history, tuned) else GRADUAL_LEAK
    durations_s = np.diff(history[:, 0], append=history[-1, 1])
    lost_m3 = float(np.maximum(history[:, 2] * leading.scale, 0.0) @ durations_s) / HOUR_S
    return replace(found, kind=kind, lost_m3=lost_m3, links=links, probabilities=chances)


def diagnose_ended(network: Network, window: Window, track: Track) -> tuple[Diagnosis, int]:
    """Its size is that of before the repair, or of before it faded; its place has what the end showed too.

    Also returns the number of the step before which it had that size.
    """
    first = window.number_at(track.onset_s)
    if repaired_s(window, track):
        number = max(window.number_at(track.changes[-1].start_s), first + 1)
    else:
        sizes = [step.belief.sizes.get(track.key, 0.0) * track.sign for step in window.steps[first:]]
        number = first + int(np.argsort(sizes, kind="stable")[int(_RUNNING_QUANTILE * len(sizes))]) + 1
    whole, after = diagnose(network, window, track, number), diagnose(network, window, track)
    found = replace(whole, lost_m3=after.lost_m3 or whole.lost_m3)
    if after.family == whole.family == LEAK:
        found = replace(found, links=after.links, probabilities=after.probabilities)
    return found, number


def net_of_spurious(window: Window, track: Track, found: Diagnosis) -> Diagnosis:
    """A spurious leak takes water from the true one, or gives it back. The inflow fixes only their sum."""
    lent_m3h = sum(
        estimate.size
        for other, estimate in window.estimates()
        if other.incident is None
        and window.causes.family[estimate.cause] == LEAK
        and is_spurious_beside(window, other, estimate, track)
    )
    if found.family != LEAK or found.size <= max(-lent_m3h, 0.0):
        return found
    low, high = max(found.low + min(lent_m3h, 0.0), 0.0), found.high + max(lent_m3h, 0.0)
    return replace(found, size=found.size + lent_m3h, low=low, high=high)


def _size_range(model: DistrictModel, leading: Leading) -> tuple[float, float]:
    """The 5 and 95 % points. The model's own error is a factor, and a large one where no meter checks it."""
    tuned, size = model.parameters.diagnosis, leading.size
    error = max(tuned.size_error_share, model.signature_error) if model.is_metered else tuned.unmetered_error
    below, above = (
        np.hypot(_Z_90 * leading.deviation, size * np.expm1(way * _Z_90 * error)) for way in (-1, 1)
    )
    return float(size - below), float(size + above)


def _is_sudden(track: Track, history: np.ndarray, tuned: Diagnosing) -> bool:
    """It began with a step, and was soon most of what it became."""
    early = history[: np.searchsorted(history[:, 0], track.onset_s + tuned.burst_days * DAY_S) + 1, 2]
    return track.changes[0].abrupt and track.peak < tuned.burst_growth * (early * track.sign).max()
