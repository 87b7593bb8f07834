"""sicams update"""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..support.progress import Progress
from .detect import add_min_probability
from .options import add_scada_arguments, scada_options

if TYPE_CHECKING:
    from ..scada.database import Database


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "update",
        help="take what is new into a study, and say what changed",
        description="Take new exports and entries of the work log into a study, and say what changed. The "
        "first update needs a model, and exports or a database. With no --scada, later ones look in the "
        "same place.",
    )
    parser.add_argument("folder", type=Path, metavar="FOLDER", help="the study")
    parser.add_argument(
        "--model", type=Path, help="the file from 'sicams train'; a new one takes over, with the history kept"
    )
    add_scada_arguments(parser, required=False)
    parser.add_argument(
        "--log",
        type=Path,
        metavar="FILE",
        help="entries for the study's work log, or a crew's GeoPackage or folder",
    )
    parser.add_argument(
        "--method", choices=("tracking", "paper"), help="default: the study's own; at first, tracking"
    )
    add_min_probability(parser, None)
    parser.add_argument(
        "--rejudge", action="store_true", help="judge the whole history again with the present or given model"
    )
    parser.add_argument("--report", action="store_true", help="write report.html, now and in later updates")
    mistakes = parser.add_argument_group(
        "mistakes", "deliveries.csv lists the files that the study was given."
    )
    for flag, meaning in (
        ("--forget", "take these files out again, by the paths that they were given by"),
        ("--accept", "take these files as they are, although they were held aside"),
    ):
        mistakes.add_argument(flag, nargs="+", action="extend", default=[], metavar="FILE", help=meaning)
    changed = parser.add_argument_group("changes", "The study trains itself for them, and open leaks go on.")
    changed.add_argument("--sensors", type=Path, metavar="FILE", help="a new sensor table")
    changed.add_argument("--network", type=Path, metavar="FILE", help="a new EPANET file")
    changed.add_argument(
        "--from", dest="since", metavar="TIME", help="when they begin to hold; default: the first new reading"
    )
    source = parser.add_argument_group("following a database", "The study remembers these, with no password.")
    source.add_argument(
        "--database",
        metavar="URL",
        help="such as postgresql://user@host/name (password: SICAMS_DATABASE_PASSWORD); 'none' ends it",
    )
    rows = source.add_mutually_exclusive_group()
    rows.add_argument("--table", default="", metavar="NAME", help="a wide or long table, or SCHEMA.NAME")
    rows.add_argument("--query", default="", metavar="SQL", help="a SELECT that gives one")
    sending = parser.add_argument_group("sending news", "The study remembers these, with no secrets.")
    sending.add_argument(
        "--notify",
        nargs="+",
        action="extend",
        metavar="URL",
        help="Apprise URLs of e-mail, chats or webhooks; 'none' ends it",
    )
    sending.add_argument(
        "--least-flow", type=float, metavar="M3H", help="send nothing of leaks below this flow, in m³/h"
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace, progress: Progress) -> None:
    from ..jobs.update import UpdateSettings, update

    settings = UpdateSettings(
        model_path=args.model,
        scada=args.scada or (),
        log=args.log,
        scada_options=scada_options(args),
        method=args.method or "",
        rejudge=args.rejudge,
        report=args.report,
        database=_database(args),
        notify=args.notify,
        least_flow_m3h=args.least_flow,
        min_probability=args.min_probability,
        forget=args.forget,
        accept=args.accept,
        sensors=args.sensors,
        network_path=args.network,
        since=args.since,
    )
    done = update(args.folder, settings, progress)
    for line in (*done.details, " ".join(done.summary)):
        progress.info(line)


def _database(args: argparse.Namespace) -> Database | None:
    from ..scada.database import Database, database_at
    from ..study.following import NO_DATABASE

    if args.database == NO_DATABASE.url:
        return NO_DATABASE
    if args.database is not None:
        return database_at(args.database, args.table, args.query)
    return Database(table=args.table, query=args.query) if args.table or args.query else None
