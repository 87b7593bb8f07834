"""Diameters as a GIS has them: 150, 0.15, 6, DN150, Ø110, 6" or 1 1/2 in."""

from __future__ import annotations

import re
import unicodedata

import numpy as np
import pandas as pd

from ..support.messages import Message
from ..support.progress import Progress
from .attributes import Attributes

_MM = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4}
_UNIT = r"""mm|millim\w*|cm|met(?:er|re)s?|m\b|inch(?:es)?|ins?\b|zoll|"|''|”|′′"""
_SIZE = re.compile(rf"(?:(\d+)[ -]+(?=\d+/))?(\d*[.,]?\d+(?:e[+-]\d+)?)(?:/(2|4|8|16)\b)?\s*({_UNIT})?")
_INCH_MARK_WITHIN = re.compile(r'(\d)\s*"\s*(\d/\d)')
"""As in Italy's 1"1/2."""
_NOMINAL = re.compile(r"(?:dn|da|de|od|id|d|ø|⌀|φ)\s*\d")
_GRADE = re.compile(r"\b(?:pe|hdpe|mdpe)(?:80|100)\b|(?:pn|sdr)\s*[\d.,]+")
_PLAUSIBLE_MM = (10.0, 4000.0)
_SURELY = {"mm": (("m", 0, 2), ("in", 2, 12.5)), "in": (("m", 0, 0.5), ("mm", 62, np.inf))}
_SURELY["m"] = (("in", 3, 40), ("mm", 40, np.inf))
"""In a layer of one unit, the ranges of bare numbers that can only be in another."""


def diameters_mm(pipes: Attributes, given_unit: str, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """Each feature's diameter, or NaN; and a mask of those whose unit is not the layer's."""
    codes, texts = pd.factorize(pipes.texts("diameter") + " " + pipes.texts("diameter_unit"))
    sizes, units = (np.array(column)[codes] for column in zip(*map(_size_and_unit, texts)))
    bare = (units == "") & (sizes > 0)
    stated = given_unit or (pipes.unit("diameter") if pipes.unit("diameter") in _MM else "")
    unit = stated or _usual_unit(sizes[bare])
    if bare.any():
        progress.info(
            Message("Diameters with no unit are read in inches.")
            if unit == "in"
            else Message("Diameters with no unit are read in {unit}.", unit=unit)
        )
    units = np.where(bare, unit, units).astype(object)
    for other, low, high in () if stated else _SURELY[unit]:
        units[bare & (sizes >= low) & (sizes < high)] = other
    diameters = sizes * [_MM.get(unit, np.nan) for unit in units]
    plausible = (diameters >= _PLAUSIBLE_MM[0]) & (diameters <= _PLAUSIBLE_MM[1])
    return np.where(plausible, diameters, np.nan), plausible & bare & (units != unit)


def _size_and_unit(text: str) -> tuple[float, str]:
    text = re.sub("(?=[¼½¾])", " ", text)
    text = _GRADE.sub("", unicodedata.normalize("NFKC", text).casefold().replace("⁄", "/")).strip()
    found = _SIZE.search(_INCH_MARK_WITHIN.sub(r'\1 \2"', text))
    if not found or text.startswith("-"):
        return np.nan, ""
    whole, number, parts, unit = found.groups("")
    size = float(whole or 0) + float(number.replace(",", ".")) / float(parts or 1)
    if unit:
        return size, "mm" if unit[:2] in ("mm", "mi") else {"m": "m", "c": "cm"}.get(unit[0], "in")
    return size, "in" if parts else "mm" if _NOMINAL.search(text) and size >= 15 else ""


def _usual_unit(sizes: np.ndarray) -> str:
    """Mains are 0.05 to 1.2 m wide, and a layer may hold more service pipes than mains."""
    median, wide = np.quantile(sizes, (0.5, 0.9)) if len(sizes) else (np.inf, np.inf)
    return "m" if wide < 2 or median < 0.5 else "in" if median <= 18 or wide <= 48 else "mm"
