"""What the readings say of the noises: the disturbance smoother (Durbin and Koopman 2001).

From the last step backwards, with the whitened design H and innovation e, and the next step's transition F',

    u = e − Kᵀ F'ᵀ r'        r = F'ᵀ r' + Hᵀ u

The slope of the log likelihood is r in a step's process noise w, and Wᵀ u in a change of its y. Both are
linear in the innovations, so the same recursion on made-up white ones, the probes, shows their variance
under the model. That costs states × probes a step, where the exact variance costs states².
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from .algebra import add_product
from .kalman import Transition, Update


def smooth(
    steps: Sequence[tuple[Transition, Update]], probes: int, seed: int
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Each step's r and u, the last step first. Column 0 is of the readings, and the others of the probes.

    The next step overwrites r. Vary the seed from pass to pass, or the probes' error becomes a bias.
    """
    size, rows = steps[-1][1].gain.shape
    # numpy keeps this generator's stream the same in every release.
    coins = np.random.RandomState(seed % 2**32).randint(0, 2, (len(steps), rows, 1 + probes), bool)
    score, signs = np.zeros((size, 1 + probes), np.float32), 2 * coins.astype(np.float32) - 1
    for age, ((transition, update), errors) in enumerate(zip(reversed(steps), signs)):
        errors[:, 0] = update.innovation
        add_product(errors, update.gain.T, score, -1.0)
        add_product(score, update.design.T, errors)
        yield score, errors
        if age < len(steps) - 1:
            score = transition.transposed(score, len(steps[-age - 2][1].gain))


def probed_variance(columns: np.ndarray) -> np.ndarray:
    """Of column 0, from the others. Its standard error is at most √(2 / probes) of itself."""
    probes = columns[..., 1:]
    return np.einsum("...i,...i->...", probes, probes) / probes.shape[-1]
