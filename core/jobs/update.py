"""Take what is new into a study: exports, a database's rows, entries of the work log, sensors or a model."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import ExitStack, nullcontext, suppress
from dataclasses import dataclass, field, replace
from functools import partial
from math import inf
from pathlib import Path
from typing import TYPE_CHECKING

from ..baseline.model import Model
from ..events import FALSE_REPORT, LEAK_KINDS, Event
from ..fieldwork.work_log import Entry
from ..network.model import Sensor
from ..network.renaming import renaming
from ..network.stays import moment_of, tags_of
from ..paper.settings import PaperSettings
from ..parsing.tables import Source
from ..scada.database import Database, Driver, by_url
from ..scada.options import ScadaOptions
from ..scada.period import Time
from ..scada.quality import Quality
from ..study import changes, crews, following, judging, logbook, news, notify, silence, starting
from ..study.crew_returns import Returns
from ..study.delivery import Delivery, take_delivery, tell_of_gone_folders
from ..study.findings import Findings, findings_to_tree
from ..study.folder import CHANGES_FILE, is_study
from ..study.identity import Known, numbered
from ..study.intake import earliest, take_back, take_in
from ..study.ledger import Ledger, open_ledger
from ..study.lock import locked
from ..study.publish import Replacing, keep_audit, mark_outdated, publish, stage_outdated
from ..study.rows import row_before, time_at
from ..study.standing import Remark, open_leaks, read_histories
from ..study.store import Study
from ..support.errors import InputError
from ..support.messages import Message, joined
from ..support.progress import SILENT, Progress
from . import amend
from .replay import replay, replay_eras

if TYPE_CHECKING:
    from ..audit.run import Audit


@dataclass(frozen=True)
class UpdateSettings:
    model_path: str | Path | None = None
    scada: Sequence[Source] = ()
    """With none, the remembered folders and database."""
    log: Source | None = None
    """A table of entries, or a crew's file."""
    scada_options: ScadaOptions = field(default_factory=ScadaOptions)
    method: str = ""
    paper: PaperSettings | None = None
    """With no method or settings, the study's own; in a new one, tracking."""
    rejudge: bool = False
    """Work out all results again with the present model, under the same ids and notes."""
    afresh: bool = False
    """Start a new study, in place of any that is there."""
    training: Mapping[str, str] = field(default_factory=dict)
    """Digests of what the model was trained on."""
    report: bool = False
    """A report that is there is always kept up to date."""
    database: Database | None = None
    """One to follow from now on."""
    driver: Driver = by_url
    notify: Sequence[str] | None = None
    """Apprise URLs, in place of the remembered ones."""
    least_flow_m3h: float | None = None
    min_probability: float | None = None
    """With none, the study's own."""
    forget: Sequence[str | Path] = ()
    accept: Sequence[str | Path] = ()
    """Files that are held aside."""
    sensors: Source | None = None
    network_path: str | Path | None = None
    since: Time = None
    """From when these two hold. With none, from the first new reading; with `rejudge`, from the start."""
    audits: Sequence[Audit] = ()
    """Of the training of the model given."""


@dataclass(frozen=True, eq=False)
class Update:
    model: Model
    events: Sequence[Event]
    open_leaks: Sequence[Event]
    details: list[str]
    """A sentence a change."""
    summary: list[str]
    """A few sentences for one line."""
    new_leaks: Sequence[int] = ()
    """The ids of the open leaks that this update is the first to tell of."""


def update(
    folder: str | Path,
    settings: UpdateSettings = UpdateSettings(),
    progress: Progress = SILENT,
    replacing: Replacing = nullcontext,
) -> Update:
    """All of it or, if it stops early for any reason, none."""
    folder = Path(folder)
    existed = folder.exists()
    if not is_study(folder) and not settings.afresh:
        starting.check_start(folder, bool(settings.model_path and (settings.scada or settings.database)))
    with ExitStack() as afterwards, locked(folder, "update", progress):
        afterwards.callback(starting.clear_failed_start, folder, existed)
        study = Study(folder, settings.afresh)
        study.sweep()
        starting.clear_killed_runs(folder)
        try:
            return _update(study, settings, progress, replacing)
        finally:
            study.sweep()


def _update(study: Study, settings: UpdateSettings, progress: Progress, replacing: Replacing) -> Update:
    index, judged_until_s, warnings = study.index, max(study.index.span_s, default=None), list[str]()
    said = replace(progress, warn=partial(_warn, progress, warnings))
    urls = notify.settle_addresses(study, settings.notify, settings.least_flow_m3h, progress)
    changes.forget_states(study)
    taken = _take(study, settings, said)
    model, log, changed_s = taken.model, taken.log, taken.changed_s

    is_late = changed_s is not None and judged_until_s is not None and changed_s < judged_until_s
    if is_late and not taken.is_from_the_start:
        progress.info(
            Message("Some of this concerns readings that were judged before, so those are judged again.")
        )
    judged = _judged(study, taken, said.part(0.5, 0.85))
    findings = crews.with_work(judged, model, log)
    if changed_s is not None or not study.has("judged"):
        study.write("judged", findings_to_tree(judged))
        study.write("findings", findings_to_tree(findings))
    histories = _histories(study, said)
    marked = crews.as_marked(findings, histories)
    was_false, index.false = index.false, [event.id for event in marked.events if event.kind == FALSE_REPORT]
    mark_outdated(study, changed_s is not None or index.false != was_false, settings.report)
    tell_of_gone_folders(
        study, taken.delivery, index.outdated != [CHANGES_FILE] or bool(index.database), said
    )

    changes.tell_of_events(study, findings.events, model, is_late)
    crews.tell_of_work(study, taken.reader, judged, marked, log, histories, said)
    silence.tell_of_loggers(study, model.sensors)
    silence.tell_of_stop(
        study, judged_until_s, changed_s is not None or bool(taken.work or taken.delivery.new)
    )
    changes.tell_of_warnings(study, warnings)
    told = index.untold = changes.in_order(index.untold)
    leaks = open_leaks(marked.events, histories, marked.until)
    summary = changes.summary(told, leaks, marked.until, changed_s is not None or index.false != was_false)
    _finish(study, model, marked, summary, taken.quality, progress.part(0.85, 1), replacing)
    logbook.write_marks(study, taken.work, progress)
    notify.send_news(study, urls, model, marked, progress)
    details = [change["text"] for change in told if change["change"] != changes.WARNING]
    new = {item["id"] for item in told if item["change"] == changes.NEW and item["kind"] in LEAK_KINDS}
    summary += changes.left_outdated(index.outdated)
    return Update(
        model, marked.events, leaks, details, summary, [leak.id for leak in leaks if leak.id in new]
    )


def _warn(progress: Progress, warnings: list[str], text: str) -> None:
    warnings.append(text)
    progress.warn(text)


@dataclass(frozen=True, eq=False)
class _Taken:
    """The study with all that it was given, before any of it is judged."""

    model: Model
    reader: Model
    """With every tag that the study reads for its sensors."""
    log: list[Entry]
    work: Returns | None
    delivery: Delivery
    quality: Quality | None
    changed_s: int | None
    """The first row that must be judged again."""
    eras_changed_s: int | None
    """The same, for the models before the present one."""
    is_from_the_start: bool


def _take(study: Study, settings: UpdateSettings, progress: Progress) -> _Taken:
    index, ledger, outgoing_file = study.index, open_ledger(study), study.index.parts.get("model", "")
    _check(study, settings)
    judged_until_s, stays = max(index.span_s, default=None), [Sensor(**stay) for stay in index.stays]
    former, model = judging.settle_model(study, settings.model_path, settings.scada_options, progress)
    index.training.update(settings.training)
    has_new_method = judging.settle_method(
        study, settings.method, settings.paper, settings.min_probability, progress
    )
    outgoing, layout = former or model, amend.layout_of(study, model)
    before = replace(outgoing, sensors=tags_of(stays or outgoing.sensors))
    reached_s = []
    if settings.forget or settings.accept:
        reached_s.append(take_back(ledger, before, settings.forget, settings.accept, progress))
    moment = new_layout = None
    if settings.sensors or settings.network_path:
        is_dated = settings.since or not settings.rejudge
        moment = amend.moment_of_change(study, settings.since) if is_dated else None
        new_layout = amend.amended(study, model, settings.network_path, settings.sensors, moment, progress)
    layout = new_layout or layout
    reader, names = layout.for_reading(model), renaming(outgoing.network, layout.network)
    if layout.network is not outgoing.network:
        logbook.follow_renaming(study, before, names)
        crews.follow_renaming(study, before, names)

    work = logbook.given_work(study, reader, settings.log, progress)
    log = logbook.present_log(study, work, progress)
    moves = logbook.settle_moves(study, reader, log, progress)
    unread = _unread(reader, before, settings.rejudge)
    delivery = _delivery(ledger, reader, settings, bool(unread), progress)
    intake = take_in(ledger, reader, delivery, settings.scada_options, progress.part(0, 0.2), unread)
    if not index.span_s:
        raise InputError(joined(" ", (record.cause for record in ledger.held)))
    ledger.save()
    reached_s += [intake.changed_s, logbook.apply_log(study, log)]

    # A given model has the last word on the readings that come with it.
    eras_s, audits = [] if former else list(reached_s), settings.audits
    dates = [moment_of(move.time).earliest for move in moves] + (
        [moment.earliest] if new_layout and moment else []
    )
    until_s = min([judged_until_s or 0, index.span_s[1], *(row_before(study, date) for date in dates)])
    is_amended = bool(new_layout or moves or (settings.rejudge and (index.stays or index.moves)))
    if is_amended := is_amended or amend.is_a_meter_ready(study, model, layout):
        events = judging.judged_so_far(study).events if judged_until_s else ()
        since = (
            ""
            if settings.rejudge or not judged_until_s
            else time_at(study, until_s).tz_localize(None).isoformat()
        )
        training = progress.part(0.2, 0.5)
        model, audits = amend.trained_anew(
            study, model, layout, logbook.moves_of(study), events, since, training
        )
        judging.keep_model(study, model)
    for audit in audits:
        keep_audit(study, audit)
    if settings.rejudge:
        judging.judge_again(study, progress)
    elif judged_until_s and (former or is_amended):
        judging.hand_over(study, outgoing_file, until_s, names, progress)
        eras_s += [until_s] if until_s < judged_until_s else []
    is_from_the_start = bool(former or is_amended or settings.rejudge or has_new_method)
    changed_s = earliest(*reached_s, index.span_s[0] if is_from_the_start else None)
    return _Taken(
        model, reader, log, work, delivery, intake.quality, changed_s, earliest(*eras_s), is_from_the_start
    )


def _check(study: Study, settings: UpdateSettings) -> None:
    is_amended = settings.sensors or settings.network_path
    if (is_amended or settings.forget or settings.accept) and not study.index.span_s:
        raise InputError(
            "A new study starts from a model and exports. Give sensors and a network to 'sicams train'."
        )
    if is_amended and settings.model_path:
        raise InputError("Give either a model (--model), or sensors and a network for the study to train on.")
    if settings.since and not is_amended:
        raise InputError("A date (--from) is that of new sensors or a new network. Give one of them too.")


def _unread(reader: Model, before: Model, rejudge: bool) -> list[Sensor]:
    """A sensor that was altered, as in its unit, keeps its readings unless they are all judged again."""
    read = {sensor.name: sensor for sensor in before.sensors}
    return [
        sensor
        for sensor in reader.sensors
        if sensor.name not in read or (rejudge and sensor != read[sensor.name])
    ]


def _judged(study: Study, taken: _Taken, progress: Progress) -> Findings:
    """The events under their ids, as the readings show them."""
    index, log = study.index, [*taken.log, *logbook.reworks(study)]
    if taken.changed_s is None:
        return judging.judged_so_far(study)
    if taken.eras_changed_s is not None and taken.eras_changed_s <= max(index.eras, default=-inf):
        replay_eras(study, taken.model, taken.eras_changed_s, log, progress.part(0, 0.5))
        progress = progress.part(0.5, 1)
    judged = replay(study, taken.model, taken.changed_s, log, progress)
    # They are known again as they were last told, which is with their findings.
    told = numbered(
        crews.with_work(judged, taken.model, taken.log).events, [Known(**event) for event in index.events]
    )
    return replace(judged, events=[replace(event, id=known.id) for event, known in zip(judged.events, told)])


def _delivery(
    ledger: Ledger, model: Model, settings: UpdateSettings, has_new_sensors: bool, progress: Progress
) -> Delivery:
    """Exports that are given are all that is read. The past of a new sensor is wanted too."""
    study, sensors = ledger.study, [sensor.name for sensor in model.sensors]
    database = following.settle_database(study, settings.database)
    delivery = take_delivery(ledger, settings.scada, sensors, progress)
    if database and (settings.database or not settings.scada):
        whole = settings.rejudge or has_new_sensors
        delivery.add_tables(
            following.read_database(study, database, settings.driver, sensors, whole, progress)
        )
        if settings.database:
            following.tell_of_following(database, progress)
    return delivery


def _histories(study: Study, progress: Progress) -> dict[int, list[Remark]]:
    """Those of a study that is replaced speak of other events. Damaged ones are no reason to stop."""
    try:
        return {} if study.afresh else read_histories(study.folder)
    except InputError as error:
        progress.warn(str(error))
        return {}


def _finish(
    study: Study,
    model: Model,
    findings: Findings,
    summary: Sequence[str],
    quality: Quality | None,
    progress: Progress,
    replacing: Replacing,
) -> None:
    """Write the results aside, commit, and only then put them in place."""
    index = study.index
    tree = {**changes.changes_tree(index.untold, summary, findings.until), "score": index.score}
    stage = stage_outdated(study, model, findings, tree, quality, progress)
    if not is_study(study.folder):
        starting.keep_loose_results(study.folder, progress)
    if study.afresh:
        starting.set_aside_notes(study.folder, progress)
    study.commit()
    news.write_news(study, progress)
    publish(study, stage, replacing, progress)
    logbook.write_log(study, progress)
    if CHANGES_FILE not in index.outdated:
        index.untold = []
    with suppress(InputError):  # at worst, the next update writes the same files again
        study.commit()
