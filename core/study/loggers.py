"""Each sensor's own readings, cleaned but not yet on one step, stored four weeks to a part.

Rows are always made from these, with the readings that lead up to them. So a counter's first flow, a spike
or a row that two exports share comes out as it would from one long export.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, lru_cache

import numpy as np

from ..baseline.model import Model
from ..network.sensors import kind_in_title
from ..scada.cleaning import History
from ..scada.grid import MAX_LATENESS_S
from ..scada.options import ScadaOptions
from ..scada.read import Gathered
from ..support.durations import DAY_S
from ..support.errors import InputError
from ..support.messages import Message
from ..support.names import listing
from ..support.progress import Progress
from .ledger import CLOCK, Ledger, Trace, Traces, read_traces, write_traces
from .rows import PART_S
from .store import Study

_LEAD_ROWS = 4
"""A spike and a counter's reset are told from the two rows before; a counter's flow needs one more."""
_KEPT_OPEN = 8
"""Deliveries held in memory, since one may reach into several parts."""
_NO_TRACE = (np.empty(0, dtype=np.int64), np.empty(0))


def store_readings(ledger: Ledger, before: Mapping[int, list[int]], progress: Progress) -> list[int]:
    """Bring the parts up to the ledger, from what it held `before`. Gives each altered trace's first change.

    A usable value replaces an earlier one.
    """
    study, by_part, read = ledger.study, ledger.by_part(), lru_cache(maxsize=_KEPT_OPEN)(ledger.traces)
    changed_s: list[int] = []
    corrected = set()
    for part in sorted(part for part in {*before, *by_part} if before.get(part) != by_part.get(part)):
        old, numbers, done = _read(study, part), by_part.get(part, []), before.get(part, [])
        goes_on = numbers[: len(done)] == done
        layers = [old if goes_on else read_traces(study, f"base_{part}")]
        layers += [_in_part(read(number), part) for number in numbers[len(done) * goes_on :]]
        names = dict.fromkeys(name for layer in layers for name in layer)
        traces = {
            name: _merged([layer[name] for layer in layers if name in layer], name == CLOCK) for name in names
        }
        pairs = {name: (old.get(name, _NO_TRACE), traces.get(name, _NO_TRACE)) for name in {*old, *traces}}
        if differing := [time_s for pair in pairs.values() for time_s in _first_difference(*pair)]:
            write_traces(study, f"readings_{part}", traces) if traces else study.drop("readings", [part])
            changed_s += differing
            corrected |= {name for name, pair in pairs.items() if name != CLOCK and _is_corrected(*pair)}
    if corrected:
        progress.warn(
            Message(
                "The exports give other values than before for {names}. The new ones count.",
                names=listing(sorted(corrected)),
            )
        )
    return changed_s


def last_read_s(study: Study) -> int:
    return max(int(instants_s[-1]) for instants_s, _ in _read(study, study.numbers("readings")[-1]).values())


def readings_from(
    study: Study, model: Model, gathered: Gathered, from_s: int | None, until_s: int
) -> Gathered:
    """`gathered`, with the stored readings that the rows from `from_s` on (None: all rows) rest on."""
    read = cache(lambda number: _read(study, number))
    numbers = [number for number in study.numbers("readings") if number <= until_s // PART_S]
    lead_s = _lead_s(gathered.options, model.step_s)

    def trace(name: str, first_s: int | None) -> Trace:
        wanted = (number for number in numbers if first_s is None or number >= first_s // PART_S)
        pieces = [_NO_TRACE, *(read(number).get(name, _NO_TRACE) for number in wanted)]
        instants_s, values = map(np.concatenate, zip(*pieces))
        kept = slice(
            0 if first_s is None else instants_s.searchsorted(first_s), instants_s.searchsorted(until_s + 1)
        )
        return instants_s[kept], values[kept]

    def with_lead(history: History) -> History:
        logger = study.index.loggers.get(history.sensor.name, {})
        instants_s, values = trace(history.sensor.name, None if from_s is None else from_s - lead_s)
        back_s = lead_s
        while from_s is not None and len(instants_s) and from_s - back_s > logger.get("first_s", from_s):
            before_s = instants_s[(instants_s < from_s) & ~np.isnan(values)]
            if len(np.unique(before_s // model.step_s)) > _LEAD_ROWS or instants_s[-1] < from_s:
                break
            back_s *= 2
            instants_s, values = trace(history.sensor.name, from_s - back_s)
        units = history.units or (["m3"] if logger.get("counts_up") else [])
        return replace(history, instants_s=instants_s, values=values, units=units)

    histories = [with_lead(history) for history in gathered.histories]
    changes_s, offsets_s = trace(CLOCK, None if from_s is None else from_s - lead_s)
    written = (changes_s, offsets_s.astype(np.int64)) if len(changes_s) else None
    return replace(gathered, histories=histories, clock=replace(gathered.clock, offset_changes=written))


def stored_traces(study: Study, from_s: int) -> dict[str, Trace]:
    """Each sensor's readings, from the part that holds this instant on."""
    parts = [_read(study, number) for number in study.numbers("readings") if number >= from_s // PART_S]
    names = dict.fromkeys(name for part in parts for name in part)
    return {name: _merged([part[name] for part in parts if name in part], name == CLOCK) for name in names}


def has_readings(study: Study, sensor: str, instants_s: np.ndarray) -> np.ndarray:
    parts = (_read(study, number) for number in np.unique(instants_s // PART_S).tolist())
    return np.isin(
        instants_s, np.concatenate([_NO_TRACE[0], *(part.get(sensor, _NO_TRACE)[0] for part in parts)])
    )


def first_row_reached(changed_s: int, study: Study) -> int:
    """From where rows must be made anew. Those of a gap after the study's end are among them."""
    return min(changed_s - MAX_LATENESS_S, study.index.span_s[1] + 1)


def _lead_s(options: ScadaOptions, step_s: int) -> int:
    """A day more than any reading stands, or a counter's flow spans."""
    holds_s = (habits.get("hold_s", 0) for habits in options.habits.values())
    return int(DAY_S + 2 * max(step_s, 60 * options.hold_minutes, *holds_s))


def traces_of(study: Study, histories: Sequence[History], gathered: Gathered) -> dict[str, Trace]:
    """Of one of the files that were gathered."""
    traces = {
        history.sensor.name: (history.instants_s, history.values)
        for history in histories
        if len(history.instants_s) and _admit(study, history, gathered)
    }
    if not traces:
        return {}
    instants_s = np.unique(np.concatenate([instants_s for instants_s, _ in traces.values()]))
    offsets_s = gathered.clock.utc_offsets_s(instants_s)
    if study.index.span_s and (offsets_s is None) == bool(study.index.clock):
        name = next(history.sources[0] for history in histories if history.sources)
        raise InputError(
            "Either {name} or the study's earlier exports have times with a UTC offset, but not both. "
            "Export the times as before, or start a new study with the time zone set (--timezone).",
            name=name,
        )
    if offsets_s is not None and not gathered.clock.timezone:
        traces[CLOCK] = instants_s, offsets_s.astype(float)
    return traces


def _admit(study: Study, history: History, gathered: Gathered) -> bool:
    """Note what the readings tell of their sensor. False if they only share its name."""
    name, kind = history.sensor.name, history.sensor.kind
    logger = study.index.loggers.setdefault(name, {"counts_up": history.counts_up, "own_files": False})
    kinds = {kind_in_title(gathered.titles[source]) for source in history.sources}
    # One id may head a column both in Pressures.csv and in Demands.csv, which need not come together.
    if logger["own_files"] and not kinds & {"", kind}:
        return False
    if logger["counts_up"] != history.counts_up:
        raise InputError(
            "Sensor '{name}' is a volume in some exports and a flow in others, such as {sources}. Export it "
            "as before, or give the new meter its own name and train again.",
            name=name,
            sources=history.sources[0],
        )
    logger["own_files"] |= kind in kinds
    first_s = int(history.instants_s[0])
    logger["first_s"] = min(first_s, logger.get("first_s", first_s))
    return True


def _read(study: Study, number: int) -> dict[str, Trace]:
    return read_traces(study, f"readings_{number}")


def _in_part(traces: Traces, part: int) -> dict[str, Trace]:
    spans = {
        name: slice(*trace[0].searchsorted([part * PART_S, (part + 1) * PART_S]))
        for name, trace in traces.items()
    }
    return {
        name: (traces[name][0][at], traces[name][1][at]) for name, at in spans.items() if at.stop > at.start
    }


def _merged(layers: Sequence[Trace], is_clock: bool) -> Trace:
    """The last counts. Where some exports are in UTC and others on the local clock, the local clock does."""
    instants_s, values = map(np.concatenate, zip(*layers[::-1]))
    order = np.lexsort((values == 0 if is_clock else np.isnan(values), instants_s))
    firsts = order[np.unique(instants_s[order], return_index=True)[1]]
    return instants_s[firsts], values[firsts]


def _is_corrected(old: Trace, new: Trace) -> bool:
    _, at_old, at_new = np.intersect1d(old[0], new[0], assume_unique=True, return_indices=True)
    return bool(((old[1][at_old] != new[1][at_new]) & ~np.isnan(old[1][at_old])).any())


def _first_difference(old: Trace, new: Trace) -> list[int]:
    shared_s, at_old, at_new = np.intersect1d(old[0], new[0], assume_unique=True, return_indices=True)
    before, after = old[1][at_old], new[1][at_new]
    altered_s = shared_s[(before != after) & ~(np.isnan(before) & np.isnan(after))]
    return np.union1d(altered_s, np.setxor1d(old[0], new[0], assume_unique=True))[:1].tolist()
