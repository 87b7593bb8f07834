"""The paper's regressions of leak flow on the average of F.

Its text has the plain average, as here, though its printed coefficients fit a cube root. They belong to its
network, so each zone gets its own.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..support.durations import HOUR_S
from .model import LossFit

AVERAGED_H = 12
"""The paper averages 12 periods, and its standard errors imply a year of hourly ones."""
_LEAST_POINTS = 30


def plain_average(f: np.ndarray, step_s: int) -> np.ndarray:
    return pd.Series(f).rolling(max(AVERAGED_H * HOUR_S // step_s, 1), min_periods=1).mean().to_numpy()


def fit_loss(zone: str, f: np.ndarray, flow_m3h: np.ndarray, source: str) -> tuple[LossFit, ...]:
    """Least squares for L = a + b·F and ln(1 + L) = a + b·ln F; nothing where flow does not rise with F."""
    known = (f > 0) & np.isfinite(flow_m3h)
    f, flow_m3h = f[known], np.maximum(flow_m3h[known], 0)
    if len(f) < _LEAST_POINTS or np.ptp(flow_m3h) == 0 or np.ptp(f) == 0:
        return ()
    fits = []
    for form, x, y in (("linear", f, flow_m3h), ("log", np.log(f), np.log1p(flow_m3h))):
        slope, intercept = np.polyfit(x, y, 1)
        residuals = y - intercept - slope * x
        # The interval is for a leak's flow, so times without a leak must not narrow it.
        low, high = np.quantile(residuals[flow_m3h > 0.05 * flow_m3h.max()], [0.05, 0.95])
        if slope > 0:
            fit = LossFit(
                zone,
                form,
                source,
                float(intercept),
                float(slope),
                r2=float(1 - residuals.var() / y.var()),
                residual_low=float(min(low, 0)),
                residual_high=float(max(high, 0)),
                largest_f=float(f.max()),
            )
            fits.append(fit)
    return tuple(fits)


def predict_loss(fit: LossFit, f: np.ndarray, residual: float = 0.0) -> np.ndarray:
    """The flow in m³/h for each F. `fit.residual_low` and `fit.residual_high` give a 90 % interval."""
    if fit.form == "linear":
        return np.maximum(fit.intercept + fit.slope * f + residual, 0)
    return np.maximum(np.expm1(fit.intercept + fit.slope * np.log(np.maximum(f, 1e-9)) + residual), 0)


def find_fit(fits: Sequence[LossFit], zone: str, form: str) -> LossFit | None:
    return next((fit for fit in fits if fit.zone == zone and fit.form == form), None)
