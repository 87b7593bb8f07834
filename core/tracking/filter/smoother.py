"""What the readings say of the process noise: the disturbance smoother (Durbin and Koopman 2001).

From the last step backwards, with the whitened design H and innovation e, and L = F'(I − K H) for the next
step's transition F',

    r = Hᵀ e + Lᵀ r'        N = Hᵀ H + Lᵀ N' L

r is the slope of the log likelihood in a step's process noise w, and N is its variance under the model.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from .algebra import add_product
from .kalman import Transition, Update


def smooth(steps: Sequence[tuple[Transition, Update]]) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Each step's r and the diagonal of its N, with a value a state. The last step comes first."""
    size, rows = steps[-1][1].gain.shape
    slope, variance = np.zeros((size, 1), np.float32), np.zeros((size, size), np.float32)
    for number, (transition, update) in reversed(list(enumerate(steps))):
        errors = update.innovation.astype(np.float32)[:, None] - update.gain.T @ slope
        slope += update.design.T @ errors
        through_gain = update.gain.T @ variance
        half = (np.eye(rows, dtype=np.float32) + through_gain @ update.gain) @ update.design / 2
        half -= through_gain
        add_product(variance, update.design.T, half)
        add_product(variance, half.T, update.design)
        yield slope[:, 0].copy(), np.maximum(variance.diagonal(), 0.0)
        if number:
            earlier = len(steps[number - 1][1].gain)
            slope = transition.transposed(slope, earlier)
            variance = transition.transposed(transition.transposed(variance, earlier).T, earlier)
