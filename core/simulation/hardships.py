"""How a real network departs from a clean simulation. Needs no library."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, fields
from typing import Any

from ..support.errors import InputError
from ..support.names import Names

FIELD = "field"
_IN_THE_FIELD = ("loggers", "supply", "setback", "consumers", "leakage", "model")


def _setting(group: str, typical: float, most: float, off: float = 0.0, least: float = 0.0) -> Any:
    return field(default=off, metadata={"group": group, "typical": typical, "range": (least, most)})


@dataclass(frozen=True)
class Hardships:
    """All off unless asked for. Names without a unit are shares: 0.1 is 10 %.

    Each has a group, the value that its group gives it, and a greatest value. docs/reference.md has their
    meanings, and docs/other-results.md the measurements behind the values.
    """

    logger_drift_m: float = _setting("loggers", 0.21, 10)
    logger_temperature_m: float = _setting("loggers", 0.05, 10)
    logger_offset_m: float = _setting("loggers", 0.8, 10)
    logger_noise_m: float = _setting("loggers", 0.03, 10)
    logger_step_m: float = _setting("loggers", 0.1, 10)
    meter_error: float = _setting("loggers", 0.02, 0.2)
    meter_noise: float = _setting("loggers", 0.01, 0.2)

    droop_m: float = _setting("supply", 1.0, 20)
    hunting_m: float = _setting("supply", 0.1, 10)
    wander_m: float = _setting("supply", 0.1, 10)
    drawdown_m: float = _setting("supply", 1.0, 20)
    setback_m: float = _setting("setback", 4.0, 50)
    modulation_m: float = _setting("modulation", 6.0, 50)

    habits: float = _setting("consumers", 0.15, 0.5)
    weather: float = _setting("consumers", 0.10, 0.5)
    watering: float = _setting("consumers", 0.5, 5)
    large_user: float = _setting("consumers", 0.06, 1)

    background: float = _setting("leakage", 0.2, 0.9)
    background_exponent: float = _setting("leakage", 1.15, 2.5, off=1.15, least=0.5)
    leak_exponent: float = _setting("leakage", 1.2, 2.5, off=0.5, least=0.5)

    ageing: float = _setting("model", 0.35, 0.9)
    demand_error: float = _setting("model", 0.4, 1)
    shut_pipes: float = _setting("model", 3, 100)

    def __post_init__(self) -> None:
        for setting in fields(self):
            value, (least, most) = getattr(self, setting.name), setting.metadata["range"]
            if not least <= value <= most:
                share = not setting.name.endswith(("_m", "_exponent", "_pipes"))
                raise InputError(
                    "The hardship '{name}' is {value:g}. It must be from {least:g} to {most:g} (0.1 is 10 %)."
                    if share
                    else "The hardship '{name}' is {value:g}. It must be from {least:g} to {most:g}.",
                    name=setting.name,
                    value=value,
                    least=least,
                    most=most,
                )
        if self.shut_pipes % 1:
            raise InputError(
                "The hardship 'shut_pipes' is {shut_pipes:g}. It must be a whole number.",
                shut_pipes=self.shut_pipes,
            )

    def __str__(self) -> str:
        """Those that are on, as `parse_hardships` reads them."""
        values = {setting: getattr(self, setting.name) for setting in fields(self)}
        return " ".join(f"{s.name}={value:g}" for s, value in values.items() if value != s.default)


GROUPS = tuple(dict.fromkeys(setting.metadata["group"] for setting in fields(Hardships)))


def parse_hardships(text: str) -> Hardships:
    """From groups and single settings, as in `field setback_m=0`. A setting overrides its group."""
    names = [setting.name for setting in fields(Hardships)]
    groups: set[str] = set()
    values: dict[str, float] = {}
    # A comma between digits is a decimal mark, not a separator.
    tidy = re.sub(r"(?<=\d),(?=\d)", ".", re.sub(r"\s*=\s*", "=", text.lower()))
    for word in re.findall(r"[^\s,;]+", tidy):
        name, given, value = word.partition("=")
        if not given and name in (FIELD, *GROUPS):
            groups.update(_IN_THE_FIELD if name == FIELD else [name])
        elif name in names:
            try:
                values[name] = float(value)
            except ValueError:
                raise InputError(
                    "The hardship '{word}' needs a number, as in {name}=0.5.", word=word, name=name
                ) from None
        elif name in (FIELD, *GROUPS):
            raise InputError(
                "'{name}' is a group of hardships and takes no value. Write '{name2}' alone.",
                name=name,
                name2=name,
            )
        else:
            raise InputError(
                "'{name}' is not a hardship.{suggestion} Use {field}, a group ({items}), or NAME=VALUE with "
                "one of: {items2}.",
                name=name,
                suggestion=Names([FIELD, *GROUPS, *names]).suggestion(name),
                field=FIELD,
                items=", ".join(GROUPS),
                items2=", ".join(names),
            )
    typical = {s.name: s.metadata["typical"] for s in fields(Hardships) if s.metadata["group"] in groups}
    return Hardships(**typical | values)
