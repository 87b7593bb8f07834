"""Find that something changed, and when: the GLR test over the window, for steps and ramps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...support.durations import DAY_S
from ..estimation.window import Window
from ..filter.glr import Scores, glr_test


@dataclass(frozen=True)
class Onset:
    """A step, or a ramp of 1 a day, from the start of one of the window's steps."""

    number: int
    ramp: bool
    shortlist: tuple[int, ...] = ()  # the causes that matched it best


def score_causes(window: Window, causes: np.ndarray, onsets: Sequence[Onset]) -> Scores:
    """Onsets × causes. The onsets are in order of time."""
    first = onsets[0].number
    signatures = (window.causes.signatures(step.block.sensitivity, causes) for step in window.steps[first:])
    return glr_test(window.as_now_believed(first), signatures, _heights(window, onsets))


def detect(window: Window, slow: bool) -> Onset | None:
    """The onset at which some representative cause stands out most, if one does. Old ones need `slow`."""
    tuned, count, causes = window.parameters.detection, len(window.steps), window.causes.representatives
    onsets = _routine_onsets(window, slow)
    first, heights = onsets[0].number, _heights(window, onsets)
    recent = np.array([count - onset.number <= tuned.recent_steps for onset in onsets])
    bars = np.where(recent, tuned.clear_z, tuned.slow_z)
    signatures = [window.representative_signatures(step.block) for step in window.steps[first:]]
    z = np.abs(glr_test(window.as_now_believed(first), signatures, heights).z)
    if not (over := z.max(axis=1) > bars).any():
        return None
    best = int(np.argmax(z.max(axis=1) * over))
    return replace(onsets[best], shortlist=tuple(causes[np.argsort(-z[best])[: tuned.shortlist]].tolist()))


def refine(window: Window, onset: Onset) -> Onset:
    """The best onset of about this age, for the few causes that match it best."""
    tuned, count, shortlist = window.parameters.detection, len(window.steps), np.array(onset.shortlist)
    if count - onset.number <= 2 * tuned.recent_steps:  # so young that every cause can be tried
        every = window.causes.searched
        shortlist = every[np.argsort(-np.abs(score_causes(window, every, [onset]).z[0]))[: tuned.shortlist]]
    oldest = max(count - window.number_at(window.belief.time_s - tuned.oldest_onset_days * DAY_S), 1)
    ages = (
        np.geomspace(1, min(2 * (count - onset.number) + 3, oldest), tuned.onsets_tried).round().astype(int)
    )
    onsets = [
        Onset(number, ramp)
        for number in sorted({*(count - ages).tolist(), onset.number})
        for ramp in (False, True)
        if not ramp or window.end_s - window.steps[number].block.start_s >= DAY_S  # a shorter one is a step
    ]
    return onsets[int(np.abs(score_causes(window, shortlist, onsets).z).max(axis=1).argmax())]


def _routine_onsets(window: Window, slow: bool) -> list[Onset]:
    tuned, count = window.parameters.detection, len(window.steps)
    recent = [Onset(max(count - age, 0), False) for age in range(tuned.recent_steps, 0, -1)]
    old, days = [], tuned.oldest_onset_days
    # A factor of two in age loses little z. A step that is older than a week would have shown by now.
    while slow and days > 1:
        old.append(Onset(min(window.number_at(window.end_s - days * DAY_S), count - 1), ramp=days > 7))
        days /= 2
    return sorted([*old, *recent], key=lambda onset: onset.number)


def _heights(window: Window, onsets: Sequence[Onset]) -> np.ndarray:
    """Onsets × the steps from the first of them."""
    first = onsets[0].number
    times_s = np.array([step.belief.time_s for step in window.steps[first:]])
    heights = np.zeros((len(onsets), len(times_s)), np.float32)
    for row, onset in zip(heights, onsets):
        begun, start_s = slice(onset.number - first, None), window.steps[onset.number].block.start_s
        row[begun] = (times_s[begun] - start_s) / DAY_S if onset.ramp else 1.0
    return heights
