"""The paper's signs for telling kinds of event apart."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .events import BURST, GRADUAL_LEAK, NETWORK_CHANGE, SENSOR_FAULT, UNKNOWN, WITHDRAWAL
from .shifts import Space

OUT_OF_RANGE_Z = 3.0
_ALONE = 0.9
_LEAST_WITNESSES = 3
_SHORTEST_H = 3


@dataclass(frozen=True)
class Verdict:
    kind: str
    sensor: str
    reason: str


@dataclass(frozen=True)
class Course:
    """How an anomaly went over time."""

    sudden: bool
    spells: int
    """How many times it came and went; 0 if it stayed."""
    hours: float | None
    """How long it lasted; None while it runs."""


def shares(z: np.ndarray) -> np.ndarray:
    """Each sensor's share of Z², the sum of the plain z²."""
    z2 = np.nan_to_num(z) ** 2
    return z2 / max(z2.sum(), 1e-300)


def classify(shift: np.ndarray, space: Space, course: Course) -> Verdict:
    z = np.nan_to_num(shift / space.deviation)
    top = space.top(shift)
    if course.hours is not None and course.hours < _SHORTEST_H:
        return Verdict(UNKNOWN, top, f"It lasted under {_SHORTEST_H} h, too short to tell what it was.")
    verdict = _one_sensor(shift, z, space) or _network_change(shift, z, space, top)
    if verdict:
        return verdict
    counts = (
        f"{np.sum(np.abs(z) > OUT_OF_RANGE_Z)} of {np.isfinite(shift).sum()} sensors out of range and "
        f"{shares(z)[[sensor.name for sensor in space.sensors].index(top)]:.0%} of Z² at {top}"
    )
    sign = "Pressure fell" if np.isfinite(shift[space.pressures]).any() else "The readings shifted"
    if course.spells >= 3:
        return Verdict(WITHDRAWAL, top, f"{sign} and recovered {course.spells} times, with {counts}.")
    if course.sudden:
        return Verdict(BURST, top, f"{sign} in one step, with {counts}.")
    return Verdict(GRADUAL_LEAK, top, f"{sign} further over days, with {counts}.")


def _one_sensor(shift: np.ndarray, z: np.ndarray, space: Space) -> Verdict | None:
    explained = space.explained_alone(shift)
    column = int(explained.argmax())
    others = np.isfinite(shift) & (np.arange(len(z)) != column)
    others_out = int(np.sum(np.abs(z[others]) > OUT_OF_RANGE_Z))
    if explained[column] < _ALONE or others_out:
        return None
    name = space.sensors[column].name
    if space.pumps[column]:
        more = "more" if z[column] > 0 else "less"
        return Verdict(NETWORK_CHANGE, name, f"{name} pumped {more} than it usually does at those hours.")
    looks_like_leak = z[column] * (-1 if space.pressures[column] else space.meters[column]) > 0
    witnesses = np.sum(others & (space.pressures | (space.meters != 0)))
    if witnesses < (_LEAST_WITNESSES if looks_like_leak else 1):
        return None
    return Verdict(
        SENSOR_FAULT,
        name,
        f"Only {name} moved, by {shift[column]:+.3g} {'m³/h' if space.sensors[column].kind == 'flow' else 'm'}: "
        f"it has {shares(z)[column]:.0%} of Z², no other sensor is out of range, and leaving it out removes "
        f"{explained[column]:.0%} of T².",
    )


def _network_change(shift: np.ndarray, z: np.ndarray, space: Space, top: str) -> Verdict | None:
    pressures = np.flatnonzero(space.pressures & np.isfinite(shift))
    if not len(pressures):
        if np.sum(z * space.meters) < 0:
            return Verdict(NETWORK_CHANGE, top, "The metered flow fell, which a leak does not cause.")
        return None
    lowest, highest = pressures[z[pressures].argmin()], pressures[z[pressures].argmax()]
    fall, rise = -z[lowest], z[highest]
    if rise > 3 * fall:
        reason = f"Pressure rose, most at {top}: a valve or pump change, or the repair of an older leak."
        return Verdict(NETWORK_CHANGE, top, reason)
    if rise > fall / 3:
        return Verdict(
            NETWORK_CHANGE,
            space.sensors[lowest].name,
            f"Pressure rose at {space.sensors[highest].name} and fell at {space.sensors[lowest].name}, "
            "as on the two sides of a blockage or a closed valve.",
        )
    drops = -shift[pressures]
    if (
        len(pressures) >= _LEAST_WITNESSES
        and drops.min() > 0.8 * drops.max()
        and np.sum(z * space.meters) < 1
    ):
        reason = f"All pressures fell alike, by {drops.mean():.2f} m, as after a change at a valve or pump."
        return Verdict(NETWORK_CHANGE, top, reason)
    return None
