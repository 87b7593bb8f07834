"""What operators do to a running network: close a pipe, change a pump or a valve."""

from __future__ import annotations

from collections.abc import Callable
from ctypes import byref, c_double, c_int
from typing import Any, NamedTuple

from ..hydraulics import engine as epanet
from ..hydraulics.engine import Engine
from ..support.durations import DAY_S, HOUR_S
from ..support.errors import InputError
from ..support.messages import Message
from .scenario import CLOSED_PIPE, PUMP_SCHEDULE, PUMP_SPEED, Planted


class _Control(NamedTuple):
    kind: int
    link: int
    setting: float
    node: int
    level: float


def _control(engine: Engine, index: int) -> _Control:
    parts: tuple[Any, ...] = (c_int(), c_int(), c_double(), c_int(), c_double())
    engine.call("getcontrol", index, *map(byref, parts))
    return _Control._make(part.value for part in parts)


def _controls_of(engine: Engine, link: int) -> list[int]:
    indices = range(1, engine.index("getcount", epanet.CONTROL_COUNT) + 1)
    return [index for index in indices if _control(engine, index).link == link]


def obstacle(engine: Engine, kind: str, element: str) -> str:
    """Why this change cannot be made to this link, or nothing if it can."""
    link = engine.index("getlinkindex", element)
    if kind == CLOSED_PIPE:
        if engine.index("getlinktype", link) == epanet.CHECK_VALVE_PIPE:
            return Message("the pipe has a check valve")
        return Message("the model's controls operate that pipe") if _controls_of(engine, link) else ""
    if kind == PUMP_SCHEDULE:
        return "" if _controls_of(engine, link) else Message("no line of [CONTROLS] switches that pump")
    if kind == PUMP_SPEED:
        return (
            Message("a pattern sets its speed")
            if engine.get("getlinkvalue", link, epanet.SPEED_PATTERN)
            else ""
        )
    if _controls_of(engine, link):
        return Message("the model's controls operate that valve")
    return (
        ""
        if engine.get("getlinkvalue", link, epanet.INITIAL_SETTING) > 0
        else Message("the valve has no setting in force")
    )


def switch(engine: Engine, event: Planted) -> Callable[[bool], None]:
    """A function that makes the change when given True, and undoes it when given False."""
    if reason := obstacle(engine, event.kind, event.element):
        raise InputError(
            "The {event} cannot be simulated: {reason}. Choose another link or kind.",
            event=event,
            reason=reason,
        )
    link = engine.index("getlinkindex", event.element)
    controls = _controls_of(engine, link)
    status = engine.get("getlinkvalue", link, epanet.INITIAL_STATUS)

    def close(on: bool) -> None:
        engine.call("setlinkvalue", link, epanet.STATUS, 0.0 if on else status)

    def scale(on: bool) -> None:
        factor = event.size if on else 1 / event.size
        for index in controls:
            control = _control(engine, index)
            engine.call("setcontrol", index, *control._replace(setting=control.setting * factor))
        if event.kind != PUMP_SPEED or engine.get("getlinkvalue", link, epanet.STATUS):
            setting = engine.get("getlinkvalue", link, epanet.SETTING)
            engine.call("setlinkvalue", link, epanet.SETTING, setting * factor)

    def reschedule(on: bool) -> None:
        shift = event.size if on else -event.size
        for index in controls:
            control = _control(engine, index)
            if control.kind in (epanet.LOW_LEVEL, epanet.HIGH_LEVEL):
                level = control.level + shift / engine.metres
            else:
                period_s = DAY_S if control.kind == epanet.TIME_OF_DAY else engine.cycle_s
                level = float(round(control.level + shift * HOUR_S) % period_s)
            engine.call("setcontrol", index, *control._replace(level=level))

    return {CLOSED_PIPE: close, PUMP_SCHEDULE: reschedule}.get(event.kind, scale)
