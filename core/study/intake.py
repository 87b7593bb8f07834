"""From a delivery of exports to the study's rows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ..baseline.model import Model
from ..network.model import Sensor
from ..parsing.sheets import Source, Table
from ..scada.cleaning import History
from ..scada.clock import Clock
from ..scada.doubled_hour import Held
from ..scada.layout import NoReadings
from ..scada.options import ScadaOptions
from ..scada.quality import CONFLICTING, Quality
from ..scada.read import Gathered, gather_exports, on_one_step
from ..scada.sources import Found
from ..support.errors import InputError
from ..support.messages import Message, joined
from ..support.names import listing
from ..support.progress import SILENT, Progress
from .changes import HELD_ASIDE, tell
from .delivery import Delivery, origin_of
from .exports import remembered_files
from .ledger import Ledger, Origin, Trace, Traces
from .loggers import first_row_reached, has_readings, last_read_s, readings_from, store_readings, traces_of
from .misdated import Dates, overtaken
from .misfits import Misfit, Usual
from .rows import cut_rows, move_series, row_times, store_rows
from .silence import note_last_readings
from .store import Study


@dataclass(frozen=True, eq=False)
class Intake:
    changed_s: int | None = None
    """The first row that is new or differs."""
    quality: Quality | None = None
    """Only where it is of all the study's readings."""


def take_back(
    ledger: Ledger,
    model: Model,
    forget: Sequence[str | Path],
    accept: Sequence[str | Path],
    progress: Progress,
) -> int | None:
    """Take files out, and let in those held aside. Gives the first row that differs for it.

    Here, as below, the model's sensors are the tags that the study reads.
    """
    before = ledger.by_part()
    for path in forget:
        earlier = ledger.forget(path)
        progress.info(Message("{path} is forgotten.", path=path))
        if earlier:
            progress.info(
                Message(
                    "Earlier files of that name that still count: {count}. Forget it again for each.",
                    count=len(earlier),
                )
            )
    for path in accept:
        ledger.accept(path)
        progress.info(Message("{path} is accepted as it is.", path=path))
    is_altered = store_readings(ledger, before, progress if accept else SILENT)
    return _remake_rows(ledger.study, model) if is_altered else None


def _remake_rows(study: Study, model: Model) -> int | None:
    """From all the stored readings, which may now span less. Gives the first row that differs."""
    if not study.numbers("readings"):
        raise InputError("That would leave the study with no readings. Give the right exports first.")
    options = ScadaOptions(**study.index.scada_options)
    window = readings_from(
        study, model, _gathered([], model, model.sensors, options), None, last_read_s(study)
    )
    rows, _ = on_one_step(window, model.network, SILENT, model.step_s)
    changed_s = earliest(store_rows(study, rows), cut_rows(study, rows))
    read = {history.sensor.name for history in window.histories if len(history.instants_s)}
    for name in rows.sensors:
        study.index.loggers.get(name, {}).pop("last_s", None)
        if name not in read:
            study.index.loggers.pop(name, None)
    note_last_readings(study, rows)
    return changed_s


def earliest(*times_s: int | None) -> int | None:
    return min((time_s for time_s in times_s if time_s is not None), default=None)


def take_in(
    ledger: Ledger,
    model: Model,
    delivery: Delivery,
    given: ScadaOptions,
    progress: Progress,
    unread: Sequence[Sensor],
) -> Intake:
    """The exports so far are searched for the `unread` sensors. With other tags, all rows are made anew."""
    study, before = ledger.study, ledger.by_part()
    index, is_first = study.index, not study.index.span_s
    stored = ScadaOptions(**index.scada_options)
    options, reading = given.over(stored), progress.part(0, 0.7)
    if is_first:
        gathered = gather_exports(delivery.new, model.sensors, model.network, options, reading, apart=True)
        gathered.require_readings()
    else:
        gathered = _gathered(
            delivery.new, model, model.sensors, options, reading, partial(has_readings, study)
        )
        _check_sensors(gathered, delivery, progress)
    if unread:
        earlier = [*remembered_files(study), *delivery.read_before]
        _add_sensors(ledger, _gathered(earlier, model, unread, options, reading), delivery)
    ends_s = _enter(ledger, delivery, gathered)
    _count_conflicts_within_files(gathered)
    layout = [sensor.name for sensor in model.sensors], model.step_s
    is_remade = not is_first and (bool(unread) or layout != (index.sensors, index.step_s))
    is_redated = not is_remade and _review_dates(ledger, progress)
    changes_s = store_readings(ledger, before, progress)
    redated_s = _remake_rows(study, model) if is_redated else None
    if (not changes_s or (is_redated and not ends_s)) and not is_remade:
        for warning in gathered.warnings:
            progress.warn(warning)
        return Intake(redated_s)

    until_s = max(ends_s + [last_s + index.step_s - 1 for last_s in index.span_s])
    from_s = None if is_first or is_remade else first_row_reached(min(changes_s), study)
    window = readings_from(study, model, gathered, from_s, until_s)
    reviewing = progress.part(0.7, 1) if changes_s else SILENT
    rows, quality = on_one_step(window, model.network, reviewing, model.step_s, from_s, is_first)
    learned = replace(stored, phase_s=quality.options.phase_s, habits=quality.options.habits)
    index.scada_options = asdict(learned.over(quality.options) if is_first else learned)
    if is_remade:
        old, judged_until_s = row_times(study), index.span_s[1]
        study.drop("rows")
        index.span_s, index.clock = [], []
        move_series(study, old, rows)
    changed_s = earliest(store_rows(study, rows), redated_s)
    note_last_readings(study, rows)
    # The rows in a new layout are no news to the models that judged them.
    return Intake(judged_until_s + 1 if is_remade else changed_s, quality if is_first else None)


def _enter(ledger: Ledger, delivery: Delivery, gathered: Gathered) -> list[int]:
    """Put each file in the ledger, with what does not fit held aside. Gives the last instants taken."""
    study, usual, ends_s = ledger.study, Usual(ledger.study), []
    dates = Dates(ledger, gathered.histories, delivery.written_s).misfits()
    for source, origin in delivery.origins.items():
        histories = gathered.by_source.get(source)
        if histories is None:
            for record in delivery.again.get(source, ()):
                ledger.renew(record)
            continue
        traces = traces_of(study, histories, gathered)
        held: Traces = {}
        misfits = [*dates, *usual.wrong_units(histories)]
        if causes := [misfit.cause for misfit in misfits if _split(traces, [misfit])[1]]:
            traces, held = _split(traces, misfits)
        held_s = {int(own_s[0]) for own_s, _ in held.values()}
        is_news = not any(record.path == origin.path and record.first_s in held_s for record in ledger.held)
        ledger.add(origin, traces)
        ledger.add(origin, held, joined(" ", causes))
        ends_s += [int(own_s[-1]) for own_s, _ in traces.values()]
        if held:
            _tell_of_held(study, origin, joined(" ", causes), bool(traces), is_news)
    return ends_s


def _review_dates(ledger: Ledger, progress: Progress) -> bool:
    """Hold aside the exports that later ones show to be misdated, and let in those that they bear out."""
    changed = ledger.hold_overtaken(overtaken(ledger.records))
    for record in changed:
        if record.cause:
            _tell_of_held(ledger.study, record, record.cause, is_in_part=False, is_news=True)
        else:
            progress.info(Message("{name} fits the other readings now, and counts.", name=record.name))
    return bool(changed)


def _count_conflicts_within_files(gathered: Gathered) -> None:
    """Between files there are none, since the newer counts."""
    counts: Counter[str] = Counter()
    for history in (history for of_source in gathered.by_source.values() for history in of_source):
        counts[history.sensor.name] += history.set_aside[CONFLICTING]
    for history in gathered.histories:
        history.set_aside[CONFLICTING] = counts[history.sensor.name]


def _split(traces: Traces, misfits: Sequence[Misfit]) -> tuple[dict[str, Trace], dict[str, Trace]]:
    """The readings that fit, and those that do not."""
    parts: tuple[dict[str, Trace], dict[str, Trace]] = {}, {}
    for name, (instants_s, values) in traces.items():
        is_held = np.any([misfit.holds(instants_s) for misfit in misfits], axis=0)
        for part, rows in zip(parts, (~is_held, is_held)):
            if rows.any():
                part[name] = instants_s[rows], values[rows]
    return parts


def _tell_of_held(study: Study, origin: Origin, cause: str, is_in_part: bool, is_news: bool) -> None:
    path = origin.path
    what = (
        Message("A part of {name} is held aside.", name=origin.name)
        if is_in_part
        else Message("{name} is held aside.", name=origin.name)
    )
    how = Message(
        'To take it as it is, press Accept in the dock\'s Files, or update with --accept "{path}".', path=path
    )
    tell(study, HELD_ASIDE, joined(" ", (what, cause, how)), is_news, file=path, cause=cause)


def _add_sensors(ledger: Ledger, gathered: Gathered, delivery: Delivery) -> None:
    """Each file's record gains their readings, so that those too go if it is forgotten."""
    for source, histories in gathered.by_source.items():
        if isinstance(source, Table) or source in delivery.origins:
            continue
        origin, traces = origin_of(source), traces_of(ledger.study, histories, gathered)
        records = [record for record in ledger.records if record.digest == origin.digest]
        if not records and origin.digest not in ledger.forgotten:
            span_s = ledger.study.index.span_s
            ledger.add(origin, _within(traces, span_s[0], span_s[1] + ledger.study.index.step_s - 1), at=0)
        for record in records:
            at = ledger.records.index(record)
            whole = {**ledger.traces(record.number), **_within(traces, record.first_s, record.last_s)}
            ledger.remove(record)
            ledger.add(record, whole, record.cause, at)


def _within(traces: Traces, first_s: int, last_s: int) -> dict[str, Trace]:
    return _split(traces, [Misfit("", lambda instants_s: (instants_s < first_s) | (instants_s > last_s))])[0]


def _gathered(
    sources: Sequence[Source | Found],
    model: Model,
    sensors: Sequence[Sensor],
    options: ScadaOptions,
    progress: Progress = SILENT,
    held: Held | None = None,
) -> Gathered:
    """An export with no rows yet, or another kind of table in a folder, is no reason to stop."""
    warnings = []
    try:
        if sources:
            return gather_exports(sources, sensors, model.network, options, progress, held, apart=True)
    except NoReadings as refusal:
        if not refusal.empty and not _all_found(sources):
            raise
        warnings.append(str(refusal))
    clock = Clock({}, options.timezone, None, "", {}, [])
    return Gathered([History(sensor) for sensor in sensors], clock, options, {}, {}, (), (), warnings)


def _all_found(sources: Sequence[Source | Found]) -> bool:
    return all(isinstance(source, Found) for source in sources)


def _check_sensors(gathered: Gathered, delivery: Delivery, progress: Progress) -> None:
    """A file that was named must hold some readings. One that lay in a folder need not."""
    if gathered.titles and not _all_found(delivery.new):
        gathered.require_readings()
    used = {source for history in gathered.histories for source in history.sources}
    if strangers := [name for name in gathered.titles if name not in used]:
        progress.warn(
            Message(
                "Passed over, with no readings of the study's sensors: {names}.", names=listing(strangers)
            )
        )
