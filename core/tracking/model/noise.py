"""The noise of an hour's readings: a multivariate Student's t, whose level follows the readings."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.special import gammaln, softmax

from ..parameters import Noise

_DOF_GRID = np.array([3.0, 4.0, 6.0, 9.0, 14.0, 20.0, 30.0, 50.0, 100.0])
_ROUNDS = 6
GAUSSIAN_DOF = 1e12


@dataclass(frozen=True, eq=False)
class NoiseVariances:
    """Of one hour's mean at the mean demand, as trained."""

    nodes: np.ndarray  # of each node's draw, in (m³/h)²
    outputs: np.ndarray  # in the square of each unit, like the next
    inputs: np.ndarray
    student_dof: float  # few where single consumers draw erratically
    shared: np.ndarray = field(default_factory=lambda: np.zeros((0, 0)))
    """Outputs × factors: what moves several sensors together and is not in the model, for a factor of 1."""


@dataclass(frozen=True, eq=False)
class NoiseLevels:
    """How noisy the district has been lately."""

    extra_variance: np.ndarray  # of each output, beyond what it had in training
    student_dof: float
    correlation: float  # between the noise of two hours in one block
    night_variance: float  # of a block's consumption, as a share of the mean demand
    day_variance: float
    hourly_factor: float = 1.0  # on the trained variances
    trigger_factor: float = 1.0  # on the hourly test's variance, while it fires in vain
    drift_factors: np.ndarray = field(default_factory=lambda: np.zeros(0))  # by nuisance state, once learned


def initial_levels(tuned: Noise, outputs: int, student_dof: float) -> NoiseLevels:
    variance = tuned.consumption_share**2
    return NoiseLevels(np.zeros(outputs), student_dof, tuned.correlation, variance, variance)


def fit_student_t(chi_squares: np.ndarray, dof: np.ndarray) -> tuple[float, float]:
    """The scale and degrees of freedom of the multivariate t that fits these squared distances.

    Each scale comes by expectation-maximisation. Their mean by likelihood moves smoothly with the readings.
    """
    nu, dof = _DOF_GRID[:, None], np.maximum(dof, 0.1)
    scale = np.full_like(nu, max(float(np.median(chi_squares / dof)), 1e-6))
    for _ in range(_ROUNDS):
        weights = (nu + dof) / (nu + chi_squares / scale)
        scale = np.maximum((weights @ chi_squares) / (weights @ dof), 1e-6)[:, None]
    logs = gammaln((nu + dof) / 2) - gammaln(nu / 2) - dof / 2 * np.log(nu * scale)
    shares = softmax((logs - (nu + dof) / 2 * np.log1p(chi_squares / scale / nu)).sum(axis=1))
    return float(np.exp(shares @ np.log(scale[:, 0]))), float(np.exp(shares @ np.log(_DOF_GRID)))
