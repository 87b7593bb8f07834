"""Numbers as people write them: either decimal mark, thousands separators, any minus sign."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from unicodedata import normalize

import numpy as np

_SPACING = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_MINUS_SIGNS = str.maketrans("−–", "--")


def _grammar(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9]\d{{0,2}}(?:[{thousands}]\d{{2,3}})*[{thousands}]\d{{3}}|\d+)"
    return re.compile(rf"[+-]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?", re.ASCII)


_GRAMMARS = {".": _grammar(".", ","), ",": _grammar(",", ".")}


class AmbiguousNumber(ValueError):
    """A number such as 1,234 with nothing to show what its mark means."""


def _readings(text: str) -> dict[str, float]:
    """The text's value under each decimal mark that fits it."""
    text = _SPACING.sub("", normalize("NFKC", text).strip().lstrip("'")).translate(_MINUS_SIGNS)
    if text.endswith("-"):
        text = f"-{text[:-1]}"
    elif text.startswith("(") and text.endswith(")"):
        text = f"-{text[1:-1]}"
    return {
        mark: float(text.replace("," if mark == "." else ".", "").replace(",", "."))
        for mark, grammar in _GRAMMARS.items()
        if grammar.fullmatch(text)
    }


def is_number(text: str) -> bool:
    return bool(_readings(text))


def decimal_mark(texts: Iterable[str]) -> str:
    """The mark that most of the telling numbers use; empty if none tells."""
    return _majority(map(_readings, texts))


def _majority(readings: Iterable[dict[str, float]]) -> str:
    votes = [mark for reading in readings if len(reading) == 1 for mark in reading]
    return max(".,", key=votes.count) if votes else ""


def parse_numbers(texts: Sequence[str], decimal: str = "", delimiter: str = ",") -> np.ndarray:
    """One column's numbers, with NaN for any other text.

    For a number such as 1,234 the mark is the one that the column's other numbers show, else `decimal`,
    else the one that is usual with the delimiter. Raises AmbiguousNumber where none of them settles it.
    """
    readings = [_readings(text) for text in texts]
    mark = _majority(readings) or decimal or _usual_mark(texts, readings, delimiter)
    return np.array([reading.get(mark, next(iter(reading.values()), np.nan)) for reading in readings])


def _usual_mark(texts: Sequence[str], readings: Sequence[dict[str, float]], delimiter: str) -> str:
    unclear = [text for text, reading in zip(texts, readings) if len(set(reading.values())) > 1]
    if not unclear:
        return "."
    mark = "," if "," in unclear[0] else "."
    # 987 beside 1.012 suggests thousands; 45.123 beside 45.127 suggests three decimals.
    hundreds = any(re.fullmatch(r"-?[1-9]\d\d", text.strip()) for text in texts)
    if (mark, delimiter) in ((".", ","), (",", ";")) or (mark == "." and not hundreds):
        return mark
    raise AmbiguousNumber(unclear[0])
