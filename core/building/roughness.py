"""Hazen-Williams C for each pipe: as stated, or from its material and age.

MATERIALS and the ages are from Boesch Engineering's "Friction Loss Calculation Table". They need only be
near, since training fits each pipe's resistance.
"""

from __future__ import annotations

from datetime import date

import numpy as np

from .attributes import Attributes
from .cells import year_of
from .field_names import CAST_IRON, MATERIALS

USUAL_C = 130.0
CAST_IRON_BY_AGE = ((0, 10, 20, 30, 40), (130.0, 110.0, 95.0, 85.0, 75.0))
_C_RANGE = (30.0, 170.0)
_ROUGHEST_MM = 20.0
_SPEED_MS, _VISCOSITY_M2S, _GRAVITY = 1.0, 1e-6, 9.81


def stated_roughness(pipes: Attributes) -> tuple[np.ndarray, np.ndarray]:
    """Each feature's Hazen-Williams C, and its roughness height in mm; NaN where it is not stated."""
    stated = pipes.amounts("roughness", {"": 1.0, "mm": 1.0}, "")
    is_c, is_height = (
        (stated >= _C_RANGE[0]) & (stated <= _C_RANGE[1]),
        (stated > 0) & (stated <= _ROUGHEST_MM),
    )
    is_height &= is_height.sum() > is_c.sum()
    return np.where(is_c, stated, np.nan), np.where(is_height, stated, np.nan)


def c_of_height(height_mm: np.ndarray, diameter_mm: np.ndarray) -> np.ndarray:
    """The C that loses the same head at 1 m/s, with Swamee and Jain's friction factor."""
    diameter_m = diameter_mm / 1000
    reynolds = _SPEED_MS * diameter_m / _VISCOSITY_M2S
    friction = 0.25 / np.log10(height_mm / diameter_mm / 3.7 + 5.74 / reynolds**0.9) ** 2
    slope = friction / diameter_m * _SPEED_MS**2 / (2 * _GRAVITY)
    return _SPEED_MS / (0.849 * (diameter_m / 4) ** 0.63 * slope**0.54)


def c_of_material(pipes: Attributes) -> np.ndarray:
    """Each feature's Hazen-Williams C by its material and age; NaN where the material is unknown."""
    materials = pipes.meanings("material", {name: names for name, (_, names) in MATERIALS.items()})
    new = np.array([MATERIALS.get(name, (np.nan,))[0] for name in materials])
    ages = date.today().year - np.array([year_of(text) for text in pipes.texts("year")])
    ages = np.where(np.isnan(ages), pipes.amounts("age", {"": 1.0}, ""), ages)
    return np.where((materials == CAST_IRON) & (ages >= 0), np.interp(ages, *CAST_IRON_BY_AGE), new)
