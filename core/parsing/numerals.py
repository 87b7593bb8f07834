"""Numbers as people write them: either decimal mark, thousands separators, any minus sign."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from unicodedata import normalize

import numpy as np
import pandas as pd

_SPACING = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_PLAIN = re.compile(r"-?\d+([.,])(?:\d\d?|\d{4,})", re.ASCII)
"""The usual reading, whose mark cannot set off thousands."""
_MANY = 30
_COMMA_TO_POINT = str.maketrans(",.", ".?")
_MINUS_SIGNS = str.maketrans("−–", "--")


def _grammar(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9]\d{{0,2}}(?:[{thousands}]\d{{2,3}})*[{thousands}]\d{{3}}|\d+)"
    return re.compile(rf"[+-]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?", re.ASCII)


_GRAMMARS = {".": _grammar(".", ","), ",": _grammar(",", ".")}


class AmbiguousNumber(ValueError):
    """A number such as 1,234 with nothing to show what its mark means."""


def _readings(text: str) -> dict[str, float]:
    """The text's value under each decimal mark that fits it."""
    if match := _PLAIN.fullmatch(text):
        return {match[1]: float(text.replace(",", "."))}
    text = _SPACING.sub("", normalize("NFKC", text).strip().lstrip("'=").strip('"')).translate(_MINUS_SIGNS)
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
    if decimal and len(texts) > _MANY:
        return _parse_many(texts, decimal, delimiter)
    return _parse_each(texts, decimal, delimiter)


def _parse_many(texts: Sequence[str], decimal: str, delimiter: str) -> np.ndarray:
    """Each text's number. Plain ones go to pandas, so that one `Bad` does not slow a whole column."""
    plain = "\0".join(texts).translate(_COMMA_TO_POINT).split("\0") if decimal == "," else texts
    values = pd.to_numeric(np.array(plain, dtype=object), errors="coerce").astype(float)
    others = np.flatnonzero(~np.isfinite(values))
    rest = [texts[position] for position in others]
    if decimal_mark(rest) not in ("", decimal):
        return _parse_each(texts, decimal, delimiter)
    values[others] = _parse_each(rest, decimal, delimiter)
    return values


def _parse_each(texts: Sequence[str], decimal: str, delimiter: str) -> np.ndarray:
    readings = [_readings(text) for text in texts]
    mark = _majority(readings) or decimal or _usual_mark(texts, readings, delimiter)
    return np.array([reading.get(mark, next(iter(reading.values()), np.nan)) for reading in readings])


def likely_mark(texts: Sequence[str], delimiter: str) -> str:
    """The mark to assume where all numbers have three decimals; empty if there is none to assume."""
    readings = [_readings(text) for text in texts]
    try:
        unclear = any(len(set(reading.values())) > 1 for reading in readings)
        return _usual_mark(texts, readings, delimiter) if unclear or delimiter == "," else ""
    except AmbiguousNumber:
        return ""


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
