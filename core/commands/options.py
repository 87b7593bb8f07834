"""Flags that several commands share."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from ..scada.options import DATE_ORDERS, ScadaOptions

if TYPE_CHECKING:
    from ..simulation.scenario import Noise

_DECIMAL_MARKS = {"point": ".", "comma": ","}
_NOISE = {
    "demand": "each node's demand, new at every reading (0.10)",
    "demand_wander": "each node's slow departure from its pattern (0.05)",
    "common": "day-to-day variation that all nodes share (0.04)",
    "season": "rise of demand in summer and fall in winter (0.10)",
    "pressure_m": "pressure and level readings, in m (0.01)",
    "flow": "flow readings (0.005)",
    "resolution": "readings are rounded to this, in m or m³/h (0.01)",
    "roughness_error": "largest error of the model's roughness (0.10)",
    "diameter_error": "largest error of its diameters (0.05)",
    "base_demand_error": "largest error of its base demands (0.10)",
}


def add_network_arguments(
    parser: argparse.ArgumentParser, without: str = "default: none, and the zones' inflows alone are watched"
) -> None:
    parser.add_argument("--network", type=Path, metavar="FILE.inp", help=f"the EPANET model ({without})")
    parser.add_argument(
        "--sensors",
        type=Path,
        metavar="FILE",
        help="table of sensor, element (or x and y), kind, unit, or a layer of points; with no network, of "
        "sensor, unit, zone, sign (default: match the exports' columns to the model's ids, or with none take "
        "each flow column as a zone)",
    )
    parser.add_argument(
        "--zones",
        type=Path,
        metavar="FILE",
        help="table or polygons of zone and any of connections, population, mains_km, pressure_m, "
        "night_use_m3h; or a table of node, zone (default: split at pumps, pressure valves and closed links)",
    )
    parser.add_argument("--crs", default="", help="CRS of the model's coordinates, such as EPSG:28992")


def add_period_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--start", metavar="TIME", help="first time to use, such as 2024-01-31T14:30")
    parser.add_argument("--end", metavar="TIME", help="last time to use; a date alone means all of that day")


def add_scada_arguments(parser: argparse.ArgumentParser, required: bool = True) -> None:
    parser.add_argument(
        "--scada",
        required=required,
        nargs="+",
        action="extend",
        type=Path,
        metavar="FILE",
        help="SCADA exports (CSV, gzip or Excel), or a folder of them",
    )
    group = parser.add_argument_group("reading the exports", "Needed only where the exports do not say.")
    group.add_argument("--timezone", default="", metavar="ZONE", help="local zone, such as Europe/Amsterdam")
    group.add_argument("--utc", action="store_true", help="times with no offset are in UTC")
    group.add_argument("--date-order", choices=DATE_ORDERS, help="for dates such as 01/02/2024")
    group.add_argument("--decimal", choices=_DECIMAL_MARKS, help="for numbers such as 1,234")
    group.add_argument("--encoding", default="", metavar="NAME", help="if not Unicode (default: cp1252)")
    group.add_argument("--good-quality", default="", metavar="FLAGS", help="flags of good readings: 0,1")
    group.add_argument(
        "--hold-minutes",
        type=float,
        default=0.0,
        metavar="N",
        help="how long a reading stands, where only changes are logged",
    )


def scada_options(args: argparse.Namespace) -> ScadaOptions:
    return ScadaOptions(
        timezone=args.timezone,
        utc=args.utc,
        date_order=args.date_order or "",
        decimal=_DECIMAL_MARKS.get(args.decimal, ""),
        encoding=args.encoding,
        good_quality=args.good_quality,
        hold_minutes=args.hold_minutes,
    )


def add_noise_arguments(parser: argparse.ArgumentParser) -> None:
    noise = parser.add_argument_group("noise and model error", "Shares, unless a unit is given.")
    for name, what in _NOISE.items():
        flag = name if name.endswith("_error") or name == "resolution" else f"noise_{name}"
        noise.add_argument(f"--{flag.replace('_', '-')}", dest=name, type=float, metavar="X", help=what)


def noise_of(args: argparse.Namespace) -> Noise:
    from ..simulation.scenario import Noise

    return Noise(**{name: getattr(args, name) for name in _NOISE if getattr(args, name) is not None})
