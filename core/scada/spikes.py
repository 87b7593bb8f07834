"""Spikes: a leap on one sensor that no other sensor of its zone feels.

At the moment of a leap nothing else can tell a spike from a burst. A burst moves other sensors too, and is
kept from its first reading. A step on one sensor alone loses its first reading and no more.
"""

from __future__ import annotations

import numpy as np

_SMALLEST_SPIKE = {"pressure": 2.0, "level": 0.5, "flow": 5.0}
_SMALLEST_MOVE = {"pressure": 0.05, "level": 0.05, "flow": 0.5}
_FEWEST_READINGS = 20
_LEARNING_S = 7 * 86_400
_MAX_GAP_S = 3600


def learn_moves(values: np.ndarray, step_s: int, kind: str) -> dict[str, float]:
    """From a sensor's first week: the size of an unusual move, and of a leap. Empty if it cannot tell."""
    week = values[: max(_LEARNING_S // step_s, _FEWEST_READINGS)]
    if len(week) < _FEWEST_READINGS:
        return {}
    steady = np.median([week[:-2], week[1:-1], week[2:]], axis=0)
    # Up to one reading in fifty may itself be a spike, with a move up and a move down.
    usual = float(np.quantile(np.abs(np.diff(week)), 0.95))
    if kind == "flow" and not np.ptp(steady):
        return {}  # a standby pump: its first start is no spike
    return {
        "move": max(_SMALLEST_MOVE[kind], 3 * usual),
        "leap": max(_SMALLEST_SPIKE[kind], 8 * usual, 1.5 * float(np.ptp(steady))),
    }


def find_moves(
    rows: np.ndarray, values: np.ndarray, standing_s: int, step_s: int, habits: dict[str, float]
) -> tuple[np.ndarray, np.ndarray]:
    """The rows at which one sensor's readings move unusually, and those among them where they leap."""
    if "leap" not in habits:
        return rows[:0], rows[:0]
    moved = np.flatnonzero(np.abs(np.diff(values)) > habits["move"]) + 1
    moved = moved[(rows[moved] - rows[moved - 1]) * step_s <= max(_MAX_GAP_S, 2 * standing_s)]
    # Measuring from the last two readings keeps the return from a spike from counting as a move.
    size = np.minimum(*(np.abs(values[moved] - values[np.maximum(moved - back, 0)]) for back in (1, 2)))
    return rows[moved[size > habits["move"]]], rows[moved[size > habits["leap"]]]
