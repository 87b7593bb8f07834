"""The week of every profile of demand: five working days from Monday, and a weekend."""

from __future__ import annotations

from typing import TypeVar

import numpy as np

WORKING_DAYS = 5
EPOCH_AFTER_MONDAY_DAYS = 3
"""1970 began on a Thursday."""
_Days = TypeVar("_Days", int, np.ndarray)


def weekday_of(day: _Days) -> _Days:
    """Monday is 0. Days count from 1970."""
    return (day + EPOCH_AFTER_MONDAY_DAYS) % 7
