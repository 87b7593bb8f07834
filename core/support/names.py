"""Match the names people type to the names that are meant."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import lru_cache

from .messages import Message, joined
from .spreadsheets import from_spreadsheet_safe


def words(text: str) -> list[str]:
    """The text's words in lower case; `TagName` and `tag_name` both give tag, name."""
    return re.findall(
        r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unicodedata.normalize("NFKC", text)).casefold()
    )


def unaccented(word: str) -> str:
    letters = unicodedata.normalize("NFKD", word.replace("ł", "l").replace("ı", "i"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@lru_cache(maxsize=2**15)
def heading_key(text: str) -> str:
    """A column heading without case, punctuation or a remark in brackets."""
    return "".join(words(re.sub(r"[(\[][^()\[\]]*[)\]]\s*$", "", text)))


def _keys(name: str) -> tuple[str, ...]:
    folded = unicodedata.normalize("NFKC", name).casefold().strip()
    return name, folded, re.sub(r"[\s_-]+", "_", folded), re.sub(r"\s+", "", folded)


class Names:
    """Finds a name as written or, where only one fits, in other letter case or spacing."""

    def __init__(self, names: Iterable[str], aliases: Mapping[str, str] | None = None) -> None:
        self._aliases = aliases or {}
        self._levels: list[dict[str, str | None]] = [{} for _ in _keys("")]
        for name in dict.fromkeys(names):
            for level, key in zip(self._levels, _keys(name)):
                level[key] = None if key in level else name

    def find(self, text: str) -> str | None:
        if text in self._levels[0]:
            return text
        if text in self._aliases:
            return self._aliases[text]
        for level, key in zip(self._levels, _keys(from_spreadsheet_safe(text))):
            if key in level:
                return level[key]
        return None

    def suggestion(self, text: str) -> str:
        """A sentence to add to a message, if a name is close."""
        padded = [name for name in self._levels[0] if name.lstrip("0") == text.lstrip("0")]
        close = padded or get_close_matches(text[:100], self._levels[0], n=1, cutoff=0.7)
        return Message(" Did you mean '{close}'?", close=close[0]) if close else ""


def listing(names: Iterable[str], most: int = 8) -> str:
    """Names for a message, cut short when there are many."""
    names = [name if len(name) <= 200 else f"{name[:200]}..." for name in names]
    shown, more = joined(", ", names[:most]), len(names) - most
    return Message("{before} and {count} more", before=shown, count=more) if more > 0 else shown
