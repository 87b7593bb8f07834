"""Whitening, and the Mahalanobis distance of readings with gaps."""

from __future__ import annotations

import numpy as np

_BATCH_CELLS = 2_000_000


def whitening_matrix(covariance: np.ndarray, method: str) -> np.ndarray:
    """W with W·S·Wᵀ = I, in the shape of S, (..., sensors, sensors) (Kessy, Lewin and Strimmer, 2018).

    zca is S^(-1/2), eigen is Λ^(-1/2)·Uᵀ, and cholesky is Lᵀ where L·Lᵀ is the *inverse* of S.
    All three give the same T².
    """
    # Going through the correlation keeps precision when metres and m³/h differ by orders of magnitude.
    scale = np.sqrt(np.diagonal(covariance, axis1=-2, axis2=-1))[..., None, :]
    correlation = covariance / scale / np.swapaxes(scale, -1, -2)
    # Factorising in reverse order gives the inverse's factor without inverting a near-singular matrix.
    upper = np.linalg.cholesky(correlation[..., ::-1, ::-1])[..., ::-1, ::-1]
    cholesky = np.linalg.inv(upper) / scale
    if method == "cholesky":
        return cholesky
    _, inverse_roots, axes = np.linalg.svd(cholesky)
    eigen = inverse_roots[..., None] * axes
    return eigen if method == "eigen" else np.swapaxes(axes, -1, -2) @ eigen


def fill_gaps(
    residuals: np.ndarray, whitening: np.ndarray, random: np.random.Generator | None = None
) -> np.ndarray:
    """The residuals, shape (rows, sensors), with each NaN set to its expectation given the rest of its row.

    The filled row's Mahalanobis distance equals that of the sensors present under their own
    covariance. With `random`, the values are drawn from the conditional distribution.
    """
    missing = np.isnan(residuals)
    if not missing.any():
        return residuals
    gaps = missing.sum(axis=1)
    filled = np.where(missing, 0.0, residuals)
    precision = whitening.T @ whitening
    for size in np.unique(gaps[(gaps > 0) & (gaps < residuals.shape[1])]):
        alike = np.flatnonzero(gaps == size)
        for rows in np.array_split(alike, 1 + len(alike) * size**2 // _BATCH_CELLS):
            columns = np.nonzero(missing[rows])[1].reshape(len(rows), size)
            pull = -filled[rows] @ precision
            if random is not None:
                pull += random.standard_normal(pull.shape) @ whitening
            blocks = precision[columns[:, :, None], columns[:, None, :]]
            pull = np.take_along_axis(pull, columns, axis=1)
            filled[rows[:, None], columns] = np.linalg.solve(blocks, pull[..., None])[..., 0]
    return filled
