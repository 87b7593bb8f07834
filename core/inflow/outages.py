"""Meters that stop: frozen on one value, dead at zero, or silent while others are read."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..scada.quality import runs
from .hours import FROZEN, MISSING, READ, ZERO

_PATIENCE_H = {FROZEN: 1, ZERO: 6, MISSING: 24}
"""How long each must last. A frozen meter has already stood still for longer than it ever does."""


@dataclass
class Outage:
    """Times are hours. One that is too short to report is kept only while it lasts."""

    sensor: str
    began: int
    reported: int | None = None
    cause: int = MISSING
    ended: int | None = None
    counted_h: int = 0
    """Its hours so far, without those in which the other meters were silent too."""


def extend_outages(
    outages: list[Outage], sensor: str, first_hour: int, status: np.ndarray, others_read: np.ndarray
) -> list[Outage]:
    """One meter's outages after further hours, for each of which `status` is that of its last reading."""
    if not len(status):
        return outages
    kept = [outage for outage in outages if outage.ended is not None]
    running = next((outage for outage in outages if outage.ended is None), None)
    patience_h = np.array([np.inf, *(_PATIENCE_H[cause] for cause in (MISSING, ZERO, FROZEN))])[status]
    counts = (status != MISSING) | others_read
    spans = runs(status != READ).tolist()
    if running and status[0] == READ:
        spans.insert(0, [0, 0])
    for start, stop in spans:
        outage = running if running and start == 0 else Outage(sensor, first_hour + start)
        if outage.reported is None:
            lasted_h = outage.counted_h + np.cumsum(counts[start:stop])
            outage.counted_h += int(counts[start:stop].sum())
            for due in np.flatnonzero((lasted_h >= patience_h[start:stop]) & counts[start:stop])[:1].tolist():
                outage.reported, outage.cause = first_hour + start + due, int(status[start + due])
        outage.ended = first_hour + stop if stop < len(status) else None
        if outage.reported is not None or outage.ended is None:
            kept.append(outage)
    return kept
