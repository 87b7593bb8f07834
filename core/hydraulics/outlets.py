"""Water that leaves a district as its pressure allows: emitters, and demands that are pressure-driven."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .district import DEMAND, District

_LEAST_OPENING = 1e-3
"""A square root is infinitely steep at zero; an outlet's slope is taken at no less than this opening."""


@dataclass(frozen=True, eq=False)
class Tangent:
    """The outlets as straight lines: each one's opening is `at_zero` + `slope` · head."""

    at_zero: np.ndarray
    slope: np.ndarray
    draw: np.ndarray
    """At each node: what the lines add to the inputs' draw at a head of zero, in m³/h."""
    conductance: np.ndarray
    """At each node: what they add for each metre of head."""


class Outlets:
    """Each outlet passes its size times its opening, which is ((head - base) / span)^exponent.

    A consumer's size is the demand, and its opening stays within 0 and 1. An emitter's has no bounds: as in
    EPANET 2.2, it takes water in where the pressure is negative.
    """

    def __init__(self, district: District) -> None:
        self._count = len(district.nodes)
        self._demands = district.draw * (district.input_kind == DEMAND)
        emitters = np.flatnonzero(district.emitters)
        self._coefficients = district.emitters[emitters]
        least_m, required_m, exponent = district.service if len(district.service) else (0.0, 1.0, 1.0)
        self._consumers = np.flatnonzero(self._demands.any(axis=1) & bool(len(district.service)))
        self._nodes = np.r_[emitters, self._consumers]
        self._bounded = np.arange(len(self._nodes)) >= len(emitters)
        self._base = district.ground_m[self._nodes] + least_m * self._bounded
        self._span = np.where(self._bounded, required_m - least_m, 1.0)
        self._exponent = np.where(self._bounded, exponent, district.emitter_exponent)

    def sizes(self, inputs: np.ndarray) -> np.ndarray:
        """A negative demand is a supply, which no pressure holds back."""
        return np.r_[self._coefficients, np.maximum(self._demands[self._consumers] @ inputs, 0.0)]

    def _lift(self, heads: np.ndarray) -> np.ndarray:
        return (heads[self._nodes] - self._base) / self._span

    def _within_bounds(self, openings: np.ndarray) -> np.ndarray:
        return np.where(self._bounded, np.clip(openings, 0.0, 1.0), openings)

    def openings(self, heads: np.ndarray) -> np.ndarray:
        """Each outlet's flow as a share of its size, at these heads of the nodes in m."""
        lift = self._lift(heads)
        return self._within_bounds(np.sign(lift) * np.abs(lift) ** self._exponent)

    def along(self, tangent: Tangent, heads: np.ndarray) -> np.ndarray:
        """The same, by the straight lines."""
        return tangent.at_zero + tangent.slope * heads[self._nodes]

    def tangent(self, sizes: np.ndarray, heads: np.ndarray, before: Tangent | None = None) -> Tangent:
        """The lines for the next step of Newton's method, after a step along `before` led to `heads`.

        The method is safe on a convex curve, so a root is followed by its opening, not by its head.
        """
        openings, lift = self.openings(heads), self._lift(heads)
        if before is not None:
            openings = np.where(
                self._exponent < 1.0, self._within_bounds(self.along(before, heads)), openings
            )
        slope = self._exponent * np.maximum(np.abs(openings), _LEAST_OPENING) ** (1.0 - 1.0 / self._exponent)
        held = ((openings >= 1.0) & (lift >= 1.0)) | ((openings <= 0.0) & (lift <= 0.0))
        slope = np.where(held & self._bounded, 0.0, slope / self._span)
        touching = self._base + self._span * np.sign(openings) * np.abs(openings) ** (1.0 / self._exponent)
        at_zero = openings - slope * touching
        draw = np.bincount(self._nodes, sizes * (at_zero - self._bounded), self._count)
        return Tangent(at_zero, slope, draw, np.bincount(self._nodes, sizes * slope, self._count))

    def withheld(self, sizes: np.ndarray, heads: np.ndarray) -> np.ndarray:
        """Nodes × inputs: the part of the district's `draw` that the pressure does not deliver."""
        shares = np.zeros(self._count)
        shares[self._consumers] = ((1.0 - self.openings(heads)) * (sizes > 0))[self._bounded]
        return shares[:, None] * self._demands
