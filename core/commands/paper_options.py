"""The flags of the paper's method."""

from __future__ import annotations

import argparse

from ..baseline.settings import LOSS_MODELS
from ..detection.settings import PaperSettings


def add_paper_arguments(parser: argparse.ArgumentParser) -> None:
    usual = PaperSettings()
    group = parser.add_argument_group("the paper's method", "With tracking, these set the T² series.")
    group.add_argument(
        "--alpha",
        type=float,
        default=usual.alpha,
        help="share of normal T² above the threshold (%(default)s)",
    )
    group.add_argument(
        "--average", type=float, default=usual.average_h, metavar="HOURS", help="moving average (%(default)s)"
    )
    group.add_argument("--only", nargs="+", default=(), metavar="SENSOR", help="T² over these sensors alone")
    group.add_argument(
        "--overlapping", action="store_true", help="find further leaks and repairs during an alarm, with PELT"
    )
    group.add_argument(
        "--penalty", type=float, default=usual.penalty, metavar="X", help="higher finds fewer (%(default)s)"
    )
    group.add_argument(
        "--loss-model", choices=LOSS_MODELS, default=usual.loss_model, help="regression of flow (%(default)s)"
    )


def paper_settings(args: argparse.Namespace) -> PaperSettings:
    return PaperSettings(
        args.alpha, args.average, tuple(args.only), args.overlapping, args.penalty, args.loss_model
    )
