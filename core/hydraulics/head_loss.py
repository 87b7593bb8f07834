"""Head lost along a district's conduits, by the formulas of the EPANET 2.2 manual."""

from __future__ import annotations

import numpy as np

from .district import District

STILL_M3H = 0.02
"""Below this flow head loss turns linear, which keeps its slope above zero."""
_LEAST_SLOPE_M_PER_M3H = 1e-6
_LAMINAR_REYNOLDS, _TURBULENT_REYNOLDS = 2000.0, 4000.0


class HeadLoss:
    """Flows are in m³/h, with the conduits along their last axis. No conduit is taken as shut."""

    def __init__(self, district: District) -> None:
        self._district = district
        self._power = ((district.exponent - 1.0) / 2.0).astype(np.float32)
        self._has_minor = bool(district.minor_loss.any())
        self._is_darcy = bool(len(district.reynolds))

    def at(self, flows: np.ndarray) -> np.ndarray:
        """The head lost in m for flows in m³/h. The last axis is the conduit."""
        squares = flows * flows
        squares += STILL_M3H**2
        per_flow = self._friction(squares)[0]
        per_flow += _LEAST_SLOPE_M_PER_M3H
        if self._has_minor:
            per_flow += self._district.minor_loss * np.sqrt(squares)
        per_flow *= flows
        return per_flow

    def with_slope(self, flows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        squares = flows * flows + STILL_M3H**2
        moving = flows * flows / squares
        (friction, power), minor = self._friction(squares), self._district.minor_loss * np.sqrt(squares)
        loss = (friction + minor + _LEAST_SLOPE_M_PER_M3H) * flows
        slope = friction * (1.0 + 2.0 * power * moving) + minor * (1.0 + moving) + _LEAST_SLOPE_M_PER_M3H
        return loss, slope

    def _friction(self, squares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Head loss for each unit of flow, and the power of the squared flow with which that grows."""
        district = self._district
        if self._is_darcy:
            sizes = np.sqrt(squares)
            factor, power = _friction_factor(district.reynolds * sizes, district.relative_roughness)
            return district.resistance * factor * sizes, (1.0 + power) / 2.0
        powers = squares.astype(np.float32)  # single precision makes the power several times faster
        np.log(powers, out=powers)
        powers *= self._power
        return district.resistance * np.exp(powers, out=powers), self._power


def _friction_factor(reynolds: np.ndarray, relative_roughness: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Darcy's factor, and the power of the Reynolds number with which it grows.

    It is Swamee and Jain's in turbulent flow, 64 / Re in laminar flow, and between them Dunlop's cubic,
    which meets both in value and slope.
    """
    smooth = 5.74 * np.maximum(reynolds, _TURBULENT_REYNOLDS) ** -0.9
    both = relative_roughness / 3.7 + smooth
    logarithm = np.log(both)
    factor = (np.log(10.0) / 2.0 / logarithm) ** 2
    power = 1.8 * smooth / (both * logarithm)

    laminar = reynolds <= _LAMINAR_REYNOLDS
    between = (reynolds < _TURBULENT_REYNOLDS) & ~laminar
    way = reynolds[between] / _LAMINAR_REYNOLDS - 1.0
    first = 64.0 / _LAMINAR_REYNOLDS
    rise, first_slope, last_slope = factor[between] - first, -first, factor[between] * power[between] / 2.0
    square, cube = 3.0 * rise - 2.0 * first_slope - last_slope, first_slope + last_slope - 2.0 * rise
    factor[between] = first + way * (first_slope + way * (square + way * cube))
    power[between] = (first_slope + way * (2.0 * square + 3.0 * way * cube)) * (way + 1.0) / factor[between]
    factor[laminar], power[laminar] = 64.0 / reynolds[laminar], -1.0
    return factor, power
