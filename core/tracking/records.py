"""Dataclasses to and from the plain trees that an archive holds."""

from __future__ import annotations

import sys
from dataclasses import fields, is_dataclass
from typing import Any, TypeVar

import numpy as np

Record = TypeVar("Record")


def to_tree(value: Any) -> Any:
    if is_dataclass(value):
        return {field.name: to_tree(getattr(value, field.name)) for field in fields(value)}
    if isinstance(value, dict):
        return {key: to_tree(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        if value and hasattr(value[0], "STORED_AS_COLUMNS"):  # many small arrays are slow to store
            return {
                field.name: np.array([getattr(one, field.name) for one in value])
                for field in fields(value[0])
            }
        return [to_tree(item) for item in value]
    return value


def from_tree(kind: type[Record], tree: dict[str, Any]) -> Record:
    """Rebuilds the fields annotated as a dataclass, or as a list or tuple of one."""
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
            items = list_from_tree(inside, value)
            values[field.name] = tuple(items) if outer == "tuple" else items
    return kind(**values)


def list_from_tree(kind: type[Record], tree: list[Any] | dict[str, np.ndarray]) -> list[Record]:
    if not isinstance(tree, dict):
        return [from_tree(kind, item) for item in tree]
    columns = (tree[field.name] for field in fields(kind))  # type: ignore[arg-type]
    return list(map(kind, *(column.tolist() if column.ndim == 1 else column for column in columns)))
