"""sicams audit"""

from __future__ import annotations

import argparse
from pathlib import Path

from ..support.errors import InputError
from ..support.progress import Progress
from .options import add_network_arguments, add_period_arguments, add_scada_arguments, scada_options


def add_parser(subparsers: argparse._SubParsersAction) -> None:
    summary = "find the mistakes in the model and the sensor table, from a few days of readings"
    parser = subparsers.add_parser("audit", help=summary, description=f"{summary.capitalize()}.")
    add_network_arguments(parser, without="required")
    add_scada_arguments(parser)
    add_period_arguments(parser)
    parser.add_argument(
        "--output",
        required=True,
        type=Path,
        metavar="DIR",
        help="for audit.csv, audit.gpkg, audit.html, mended.inp and mended_sensors.csv",
    )
    parser.set_defaults(run=run)


def run(args: argparse.Namespace, progress: Progress) -> None:
    from ..jobs.audit import AuditSettings, audit_files

    if not args.network:
        raise InputError("The audit compares a model with the readings. Give the EPANET file (--network).")
    settings = AuditSettings(args.start, args.end, args.crs, args.zones, scada_options(args))
    audit_files(args.network, args.sensors, args.scada, args.output, settings, progress)
