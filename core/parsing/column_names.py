"""Which heading of a small table is which of the columns that its reader wants."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Optional

from ..support.messages import Message
from ..support.names import heading_key, listing
from .choice import Candidate, choose
from .headings import GROUPS, QUANTITIES, known_terms, terms
from .units import FLOW_UNITS, find_unit, split_unit

Columns = Mapping[str, Sequence[str]]
"""Each column's name, and other headings that it may have."""
Verdict = Optional[tuple[tuple[int, ...], float]]
"""A `Candidate`'s rank and fit; None for a column that is surely something else."""
Judge = Callable[[str, Sequence[str], bool], Verdict]
"""From a heading, the filled cells under it, and whether its name alone made it the wanted column."""
_INCIDENTAL = frozenset(["id", "time", "mean", "local"])
_MOMENTS = frozenset(["start", "end", "repair"])


def find_columns(header: list[str], columns: Columns) -> dict[str, int]:
    """By a column's own name, then by its other names, and then by their meaning."""
    keys = [heading_key(cell) for cell in header]
    found = {column: keys.index(heading_key(column)) for column in columns if heading_key(column) in keys}
    for key_of in (heading_key, _meaning, _gist):
        seen = [key_of(cell) for cell in header]
        for column, aliases in columns.items():
            for key in filter(None, map(key_of, (column, *aliases))):
                free = [at for at, other in enumerate(seen) if other == key and at not in found.values()]
                if free and column not in found:
                    found[column] = free[0]
    return found


def with_judged(
    name: str, found: dict[str, int], header: list[str], cells: list[list[str]], judges: Mapping[str, Judge]
) -> dict[str, int]:
    """With the columns that have a judge chosen by their `cells` as well. `name` is the table's."""
    found = dict(found)
    for column, judge in judges.items():
        named = found.pop(column, None)
        verdicts = {
            at: judge(heading, list(filter(None, cells[at])), at == named)
            for at, heading in enumerate(header)
            if at not in found.values()
        }
        question = partial(_which_column, name, column, header)
        candidates = (
            Candidate(at, rank=verdict[0], fit=verdict[1]) for at, verdict in verdicts.items() if verdict
        )
        for at in choose(
            candidates, lambda rivals: any(cells[at] != cells[rivals[0]] for at in rivals), question
        )[:1]:
            found[column] = at
    return found


def _which_column(name: str, column: str, header: list[str], rivals: Sequence[int]) -> str:
    headings = listing(f"'{header[at]}'" for at in rivals)
    return Message(
        "{name}: each of {headings} could be the column '{column}'. Give the right one that heading.",
        name=name,
        headings=headings,
        column=column,
    )


def _meaning(heading: str) -> str:
    about = terms(re.sub(r"[(\[].*|\b(?:UTC|GMT)\b.*", "", heading))
    return "" if about & GROUPS else " ".join(sorted(about))


def _gist(heading: str) -> str:
    """`Start date` is the start, and `Pipe no.` the pipe, but `Time zone` is not the zone."""
    meaning = _meaning(heading).split()
    core = [term for term in meaning if term not in _INCIDENTAL]
    return " ".join(meaning if "time" in meaning and not set(core) <= _MOMENTS else core)


def with_qualified(
    found: dict[str, int], header: list[str], columns: Columns, required: Sequence[str]
) -> dict[str, int]:
    """Also each column that one heading alone names among other words, as `Actual repair date` does."""
    found = dict(found)
    for column, aliases in columns.items():
        gists = {_gist(name) for name in (column, *aliases)} - {""}
        free = [at for at in range(len(header)) if at not in found.values() and column not in found]
        fitting = [at for at in free if _names_loosely(header[at], gists, column in required)]
        if len(fitting) == 1:
            found[column] = fitting[0]
    return found


def _names_loosely(heading: str, gists: set[str], is_required: bool) -> bool:
    """`Repair cost` and `Flow regime` are something else, so it must also speak of a time or state a unit."""
    about, unit = known_terms(heading), find_unit(split_unit(heading)[1])
    core = about - _INCIDENTAL
    if "flow" in gists and unit in FLOW_UNITS and not core:
        return True
    is_time = "time" in about and core <= _MOMENTS
    is_amount = bool(unit) and core <= {"length", *QUANTITIES}
    is_named = is_required and "time" not in about
    return " ".join(sorted(core)) in gists and (is_named or is_time or is_amount)
