"""Dataclasses to and from the plain trees that an archive holds."""

from __future__ import annotations

import sys
from dataclasses import fields, is_dataclass
from typing import Any, TypeVar

Record = TypeVar("Record")


def to_tree(value: Any) -> Any:
    if is_dataclass(value):
        return {field.name: to_tree(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, dict):
        return {key: to_tree(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [to_tree(item) for item in value]
    return value


def from_tree(kind: type[Record], tree: dict[str, Any]) -> Record:
    """Fields annotated as a dataclass of the same module's namespace, or a list or tuple of one, are rebuilt."""
    names = vars(sys.modules[kind.__module__])
    values = {}
    for field in fields(kind):  # type: ignore[arg-type]
        outer, _, inner = str(field.type).partition("[")
        inside, value = names.get(inner.split(",")[0].rstrip("]") or outer), tree[field.name]
        if not (isinstance(inside, type) and is_dataclass(inside)):
            values[field.name] = to_tree(value)
        elif not inner:
            values[field.name] = from_tree(inside, value)
        else:
            items = [from_tree(inside, item) for item in value]
            values[field.name] = tuple(items) if outer == "tuple" else items
    return kind(**values)
