"""Each built pipe's diameter and roughness, with a guess where its feature gives none."""

from __future__ import annotations

import numpy as np

from ..network.graphs import components
from ..support.messages import Message
from ..support.progress import Progress
from .fittings import Fitting, pairs_of
from .mains import Mains
from .mends import GUESS, Mends
from .pipework import Pipework
from .roughness import USUAL_C, c_of_height, c_of_material, stated_roughness

_USUAL_DIAMETER_MM = 150.0
_GUESSING_STEPS = 10
"""How many pipes away a diameter is still taken from."""


def pipe_diameters_mm(work: Pipework, mains: Mains, fittings: list[Fitting], mends: Mends) -> np.ndarray:
    """Each pipe's diameter. An unknown one is the lesser of the widest that it meets at each end."""
    sizes_mm = mains.diameter_mm[work.owners]
    unknown, ends = np.isnan(sizes_mm), components(len(work.xy), pairs_of(fittings))[work.ends]
    usual_mm = _USUAL_DIAMETER_MM if unknown.all() else np.quantile(sizes_mm[~unknown], 0.5, method="lower")
    for _ in range(_GUESSING_STEPS * unknown.any()):
        widest_mm = np.full(len(work.xy), np.nan)
        np.fmax.at(widest_mm, ends, np.column_stack([sizes_mm, sizes_mm]))
        sizes_mm = np.where(np.isnan(sizes_mm), np.fmin.reduce(widest_mm[ends], axis=1), sizes_mm)
    sizes_mm = np.nan_to_num(sizes_mm, nan=usual_mm)
    texts = mains.fields.texts("diameter")[work.owners[unknown]]
    notes = (
        Message("Its diameter '{text}' cannot be used. {size:g} mm is taken.", text=text, size=size)
        if text
        else Message("It has no diameter. {size:g} mm is taken.", size=size)
        for text, size in zip(texts, sizes_mm[unknown])
    )
    mends.mark(GUESS, mains.ids[work.owners[unknown]], work.lines[unknown], notes)
    return sizes_mm


def pipe_roughness(
    work: Pipework, mains: Mains, diameter_mm: np.ndarray, mends: Mends, progress: Progress
) -> np.ndarray:
    stated, height_mm = (values[work.owners] for values in stated_roughness(mains.fields))
    if not np.isnan(height_mm).all():
        progress.info(Message("Roughness is read as a height in mm, and turned into Hazen-Williams C."))
    roughness = np.where(np.isnan(stated), c_of_height(height_mm, diameter_mm), stated)
    roughness = np.where(np.isnan(roughness), c_of_material(mains.fields)[work.owners], roughness)
    unknown = np.isnan(roughness)
    if unknown.all():
        progress.info(
            Message(
                "No pipe has a roughness or a known material. Hazen-Williams C is taken as {usual_c:g}.",
                usual_c=USUAL_C,
            )
        )
    else:
        note = Message("It has no roughness or known material. C = {usual_c:g} is taken.", usual_c=USUAL_C)
        mends.mark(GUESS, mains.ids[work.owners[unknown]], work.lines[unknown], note)
    return np.nan_to_num(roughness, nan=USUAL_C)
