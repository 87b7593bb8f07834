"""Pair the events of two runs. Ids, marks, crews' files and a new model all go by this."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ..events import SENSOR_FAULT, Event
from ..sameness import GRADUAL_START_S, began_together, is_open_at, is_same_kind, telling_pipes


@dataclass(frozen=True)
class Known:
    """An event as the study last gave it. Its fields are stored keys."""

    id: int
    zone: str
    kind: str
    began_s: float
    reported_s: float
    ended_s: float | None
    sensor: str
    first_link: str
    link: str
    pipes: list[str]
    flow_m3h: float | None
    """As last told, so that a slow growth adds up."""
    still_flows: bool
    withdrawn: bool = False
    first_reported_s: float | None = None
    """By this it gets its id back when a wrong file that revised it is forgotten."""


def known_of(event: Event) -> Known:
    return Known(
        id=event.id,
        zone=event.zone,
        kind=event.kind,
        began_s=event.began.timestamp(),
        reported_s=event.reported.timestamp(),
        ended_s=None if event.ended is None else event.ended.timestamp(),
        sensor=event.sensor,
        first_link=event.first_link,
        link=event.link,
        pipes=telling_pipes(event.link, event.first_link, [pipe for pipe, _ in event.search_pipes]),
        flow_m3h=None if event.flow_m3h is None else round(float(event.flow_m3h), 3),
        still_flows=bool(event.still_flows),
    )


def numbered(events: Sequence[Event], known: Sequence[Known]) -> list[Event]:
    """Each event under its earlier id, or else under one that no event ever had."""
    pairs = paired(known, [known_of(event) for event in events])
    ids = {new: known[old].id for old, new in pairs.items()}
    unused = max((event.id for event in known), default=0) + 1
    ids.update((at, n) for n, at in enumerate((at for at in range(len(events)) if at not in ids), unused))
    return [replace(event, id=ids[at]) for at, event in enumerate(events)]


def _in_one_zone(first: Known, other: Known) -> bool:
    return (
        first.zone == other.zone
        or first.sensor == other.sensor
        or not set(first.pipes).isdisjoint(other.pipes)
    )


def paired(
    old: Sequence[Known], new: Sequence[Known], is_near: Callable[[Known, Known], bool] = _in_one_zone
) -> dict[int, int]:
    """The position in `new` of each of `old` that is there. The closest pairs go first."""
    costs = sorted(
        (cost, earlier.withdrawn, a, b)
        for a, earlier in enumerate(old)
        for b, other in enumerate(new)
        if is_near(earlier, other) and (cost := _cost(earlier, other)) is not None
    )
    pairs: dict[int, int] = {}
    taken = set()
    for *_, a, b in costs:
        if a not in pairs and b not in taken:
            pairs[a] = b
            taken.add(b)
    return pairs


def _cost(earlier: Known, other: Known) -> float | None:
    """How unlike `earlier` is to `other`, which is near it; None if they cannot be the same.

    Below zero for the same report, else how far apart they began, and more if they share no pipe.
    """
    shares_a_pipe = not set(earlier.pipes).isdisjoint(other.pipes)
    is_first_report = earlier.first_reported_s == other.reported_s
    if is_first_report or earlier.reported_s == other.reported_s:
        same = (
            (earlier.zone, earlier.sensor, earlier.kind, earlier.first_link),
            (other.zone, other.sensor, other.kind, other.first_link),
        )
        return -1 - 10 * is_first_report - shares_a_pipe - sum(a == b for a, b in zip(*same))
    apart_s = abs(earlier.began_s - other.began_s)
    # What starts in a gap is dated at the gap's end, so filling it moves the start back by any length.
    was_running = other.began_s <= earlier.reported_s
    if not (was_running or began_together(earlier.began_s, other.began_s, (earlier.kind, other.kind))):
        return None
    if not (is_open_at(earlier.ended_s, other.began_s) and is_open_at(other.ended_s, earlier.began_s)):
        return None
    if SENSOR_FAULT in (earlier.kind, other.kind):
        return apart_s if is_same_kind(earlier.kind, earlier.sensor, other.kind, other.sensor) else None
    if shares_a_pipe:
        return apart_s
    is_elsewhere = earlier.pipes and other.pipes and not began_together(earlier.began_s, other.began_s)
    return None if is_elsewhere else GRADUAL_START_S + apart_s
