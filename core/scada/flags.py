"""Historians' quality flags."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from unicodedata import normalize

import numpy as np

from ..errors import InputError
from ..names import listing
from .export import Export

_GOOD = re.compile(r"|good.*|ok|valid|normal|gut|g|19[2-9]|2[01]\d")  # 192 to 219 is good in OPC DA
_BAD = re.compile(
    r"b|u|(bad|uncertain|questionable|suspect|doubt|invalid|not|no |fail|fault|err|comm|missing|stale|"
    r"off|out of|i/o|schlecht).*"
)
_CLEAR_MAJORITY = 0.8


def _key(flag: str) -> str:
    return re.sub(r"(?<=\d)[.,]0+$", "", normalize("NFKC", flag).strip().lower())


def settle_good_flags(exports: Sequence[Export], good_quality: str) -> str:
    """The flags that count as good beside the well-known ones.

    0 is good to one historian and bad to another. A code that nearly all readings carry is taken as good.
    """
    counts: Counter[str] = Counter()
    for export in exports:
        for trace in export.traces:
            if trace.flags is not None:
                for flag, count in zip(export.flag_texts, np.bincount(trace.flags).tolist()):
                    counts[_key(flag)] += count
    counts = +counts
    if good_quality or not counts:
        return good_quality
    if known := [flag for flag in counts if flag and _GOOD.fullmatch(flag)]:
        return known[0].replace(",", " ")
    codes = Counter({flag: count for flag, count in counts.items() if not _BAD.fullmatch(flag)})
    if not codes or codes[""] >= sum(codes.values()) / 2:
        return "good"
    flag, count = codes.most_common(1)[0]
    if count < _CLEAR_MAJORITY * sum(codes.values()):
        name = next(export.name for export in exports if export.flag_texts)
        raise InputError(
            f"{name} has the quality flags {listing(sorted(codes))}, and nothing shows which are good. "
            f"Name the good ones (--good-quality {flag})."
        )
    return flag


def good_flags(export: Export, good_quality: str) -> np.ndarray:
    """Whether each of the export's flag texts is good."""
    named = {_key(flag) for flag in (good_quality, *good_quality.split(","))}
    return np.array([key in named or bool(_GOOD.fullmatch(key)) for key in map(_key, export.flag_texts)])
