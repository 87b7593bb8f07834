"""A layer's fields: which of them mean what, and their values as text or as amounts in a unit."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np
import pandas as pd

from ..network.units import HEAD_METRES, METRES
from ..parsing.headings import is_unit_label
from ..parsing.layers import Layer
from ..parsing.numerals import AmbiguousNumber, parse_numbers
from ..parsing.units import find_unit
from ..support.errors import InputError
from ..support.messages import Message
from ..support.names import Names, listing
from ..support.progress import Progress
from .cells import is_blank, meaning_of, text_of, truth_of
from .codes import Code
from .field_choice import chosen_column, has_stem, is_named, is_of_something_else, key, name_and_unit
from .field_names import USUAL_NAMES
from .settings import PICKERS, VALVES, BuildSettings

HEIGHTS_M = {**METRES, **HEAD_METRES}
_RATES = ("setting", "pressure", "flow", "demand")
"""A field called `unit` is about these, unless it holds a length."""
_NO_VALUE = -999.0
"""This and anything below it stands for an empty cell in many a GIS."""
_LEAST_PRESSURE_M = 10.0
"""No zone is supplied at less, and few at as many bar."""
_AMOUNT = re.compile(r"(.*?\d[.,]?)\s*([^\d\s.,].*)?")


class Attributes:
    """A field that the layer lacks reads as empty cells."""

    def __init__(
        self, layer: Layer, role: str, settings: BuildSettings, codes: Sequence[Code], progress: Progress
    ) -> None:
        self.name, self.frame, self._decimal = layer.name, layer.frame.rename(columns=str), layer.decimal
        self.names, self.role, self.progress, self._codes = list(self.frame.columns), role, progress, codes
        self._usual = {field: [field, *names.split()] for field, names in USUAL_NAMES[role].items()}
        self._pickers = {picker.field: picker.name for picker in PICKERS if picker.layer == role}
        self._cells: dict[str, np.ndarray] = {}
        given = {field: settings.fields.get(name) for field, name in self._pickers.items()}
        self.picked = {field: self._column_called(name) for field, name in given.items() if name}
        # Several fields may each tell a part of these.
        joint = {"status", *["kind"] * (role == VALVES)}
        self.columns = self._find([field for field in self._usual if field not in joint])
        taken = ", ".join(f"{field} = {column}" for field, column in self.columns.items()) or "-"
        progress.info(
            Message(
                "The features of {name} number {count}. The fields taken are: {taken}.",
                name=self.name,
                count=f"{len(self):,d}",
                taken=taken,
            )
        )
        for field in (role for role in self._usual if role not in joint and role != "id"):
            alike = [
                column for column in self.spare() if self.is_usual(field, column) or has_stem(column, field)
            ]
            is_lacking = field not in self and not all(map(is_of_something_else, alike))
            self.tell_unused(field, [column for column in alike if any(self.cells(column))], is_lacking)

    def __len__(self) -> int:
        return len(self.frame)

    def __contains__(self, field: str) -> bool:
        return field in self.columns

    @property
    def listed(self) -> str:
        return listing(self.names, 30) or "-"

    def _column_called(self, name: str) -> str:
        if not (column := Names(self.names).find(name)):
            raise InputError(
                "{name} has no field '{name2}'. Choose from: {listed}.",
                name=self.name,
                name2=name,
                listed=self.listed,
            )
        return column

    def _find(self, fields: Sequence[str]) -> dict[str, str]:
        found = dict(self.picked)
        for field in (field for field in fields if field not in found):
            # A `level` is the tank's level before it can be another name for anything.
            free = [
                column
                for column in self.names
                if column not in found.values()
                and (
                    self.is_usual(field, column)
                    or not any(self.is_usual(role, column) for role in self._usual)
                )
                and (is_named(column, field) or not any(is_named(column, role) for role in self._usual))
            ]
            found[field] = chosen_column(
                field, self._usual[field], free, self.cells, self.name, self.cure(field)
            )
        return {field: found[field] for field in fields if found[field]}

    def is_usual(self, field: str, column: str) -> bool:
        return any(is_named(column, name) for name in self._usual[field])

    def spare(self, field: str = "") -> list[str]:
        """The columns that serve no other field than this."""
        taken = {column for role, column in (self.columns | self.picked).items() if role != field}
        return [column for column in self.names if column not in taken or column == self.picked.get(field)]

    def cure(self, field: str) -> str:
        if field in self._pickers:
            flag = f"--{self._pickers[field].replace('_', '-')}-field"
            return Message("Name the right field ({flag}).", flag=flag)
        return Message("Call the right field '{field}'.", field=field)

    def tell_unused(self, field: str, columns: Sequence[str], is_warning: bool) -> None:
        if columns:
            (self.progress.warn if is_warning else self.progress.info)(
                Message(
                    "{name}: not taken as the {field}: {names}. {cure}",
                    name=self.name,
                    field=field,
                    names=listing(columns),
                    cure=self.cure(field),
                )
            )

    def cells(self, column: str) -> np.ndarray:
        if column not in self._cells:
            self._cells[column] = np.array(list(map(text_of, self.frame[column].tolist())), dtype=object)
        return self._cells[column]

    def texts(self, field: str) -> np.ndarray:
        return self.cells(self.columns[field]) if field in self else np.full(len(self), "", dtype=object)

    def has_codes(self, column: str, phrases: Mapping[str, str]) -> bool:
        """Whether the user has explained a code of this very field by one of these phrases."""
        return any(code.column == column.casefold() and code.is_among(phrases) for code in self._codes)

    def code_for(self, column: str, text: str, phrases: Mapping[str, str], of_any_field: bool = True) -> str:
        """The user's word for a cell, if it is one of these phrases. Else empty."""
        for code in self._codes:
            is_here = code.column == column.casefold() if code.column else of_any_field
            if is_here and code.text == text.casefold() and code.is_among(phrases):
                code.is_used = True
                return code.word
        return ""

    @cached_property
    def ids(self) -> np.ndarray:
        """Each feature's id. One with none gets its number, after `fid_` if the layer has ids."""
        ids, numbers = self.texts("id"), self.frame.index.astype(str)
        return np.where(ids == "", "fid_" + numbers if "id" in self else numbers, ids)

    def error(self, row: int, problem: str) -> InputError:
        return InputError(
            "{name}, feature '{ids}': {problem}", name=self.name, ids=self.ids[row], problem=problem
        )

    def unit(self, field: str) -> str:
        """The one that the field's name states, as in `head_ft`."""
        return name_and_unit(self.columns.get(field, ""))[1]

    def _with_units(self, field: str, sizes: Mapping[str, float]) -> np.ndarray:
        """Each feature's text, with the unit from a field such as `setting_unit` after a bare number."""
        texts, stem = self.texts(field), name_and_unit(self.columns.get(field, field))[0]
        matching = [
            name
            for name in self.names
            for end in ("unit", "units")
            if key(name) in (key(stem) + end, field + end)
        ]
        general = [column for column in self.spare() if is_unit_label(column) and not self.unit(field)]
        fitting = sizes if matching or field in _RATES else sizes.keys() & {"m", "ft"}
        for column in (matching or general)[:1] if field in self else ():
            stated = zip(texts, self.cells(column))
            is_due = [text[-1:].isdecimal() and find_unit(unit) in fitting for text, unit in stated]
            return np.where(is_due, texts + " " + self.cells(column), texts)
        return texts

    def amounts(self, field: str, sizes: Mapping[str, float], unit: str) -> np.ndarray:
        """Each feature's amount in the unit whose size is 1; NaN where empty.

        `unit` holds unless the cell or the field names its own.
        """
        codes, texts = pd.factorize(self._with_units(field, sizes))
        parts = [_AMOUNT.fullmatch(text) for text in texts]
        units = [find_unit(part[2]) if part and part[2] else self.unit(field) or unit for part in parts]
        try:
            numbers = parse_numbers([part[1] if part else "" for part in parts], self._decimal)
        except AmbiguousNumber as error:
            row = next(row for row, text in enumerate(self.texts(field)) if text.startswith(str(error)))
            raise self.error(
                row, Message("'{error}' is unclear. Write it with no thousands separator.", error=error)
            ) from error
        values = numbers * [sizes.get(unit, np.nan) for unit in units]
        for code in np.flatnonzero(~np.isfinite(values)):
            if not is_blank(texts[code]):
                raise self.error(
                    int(np.argmax(codes == code)),
                    Message(
                        "'{texts}' under '{columns}' is no number in a known unit. Correct it, or leave it "
                        "empty.",
                        texts=texts[code],
                        columns=self.columns[field],
                    ),
                )
        return np.where(numbers > _NO_VALUE, values, np.nan)[codes]

    def pressures_m(self, field: str, height_unit: str, progress: Progress) -> np.ndarray:
        """Each feature's pressure; NaN where empty.

        Bare numbers are in m, or in bar if too small for that; where heights are in feet, in psi.
        """
        in_m = self.amounts(field, METRES, "m")
        unit = "psi" if height_unit == "ft" else "bar" if (in_m[in_m > 0] < _LEAST_PRESSURE_M).all() else "m"
        pressures_m = self.amounts(field, METRES, unit)
        if (pressures_m > in_m).any() or (pressures_m < in_m).any():
            progress.warn(
                Message(
                    "'{columns}' in {name} states no unit, and is read in {unit}.",
                    columns=self.columns[field],
                    name=self.name,
                    unit=unit,
                )
            )
        return pressures_m

    def meanings(self, field: str, phrases: Mapping[str, str]) -> np.ndarray:
        """What each feature's cell means, as `meaning_of` gives it."""
        return self.meanings_in(self.columns[field], phrases) if field in self else self.texts(field)

    def meanings_in(self, column: str, phrases: Mapping[str, str]) -> np.ndarray:
        codes, texts = pd.factorize(self.cells(column))
        meanings = [meaning_of(self.code_for(column, text, phrases) or text, phrases) for text in texts]
        return np.array(meanings, dtype=object)[codes]

    def is_true(self, field: str) -> np.ndarray:
        return np.array([bool(text and truth_of(text)) for text in self.texts(field)], dtype=bool)
