"""Repeat the experiments of Melnikov et al. (2025), and print ours beside theirs as Markdown tables.

python benchmarks/paper.py FOLDER [--periods FILE] [--only simulated|kinds|scada] [--output DIR]

FOLDER has BattLeDIM's file names (see battledim.py). The plots and results.md go to DIR.
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

import paper_kinds
import paper_scada
import paper_simulated
from battledim import BattLeDIM
from sicams.core.baseline.periods import parse_periods
from sicams.core.errors import InputError


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "--periods",
        type=Path,
        default=Path(__file__).with_name("paper_periods.txt"),
        help="training periods, START/END@ZONE a line (default: the paper's)",
    )
    parser.add_argument("--only", choices=("simulated", "kinds", "scada"))
    parser.add_argument("--output", type=Path, default=Path("benchmark-output/paper"))
    args = parser.parse_args()
    data = BattLeDIM(args.folder)
    lines = [line for line in args.periods.read_text().splitlines() if not line.startswith("#")]
    experiments = {
        "simulated": paper_simulated.experiments(data, args.output),
        "kinds": paper_kinds.experiments(),
        "scada": paper_scada.experiments(data, parse_periods("\n".join(lines)), args.output),
    }
    args.output.mkdir(parents=True, exist_ok=True)
    sections = []
    for part in [args.only] if args.only else experiments:
        for title, rows in experiments[part]:
            table = [rows[0], ["---"] * len(rows[0]), *rows[1:]]
            sections.append(
                f"## {title}\n\n" + "".join(f"| {' | '.join(map(str, row))} |\n" for row in table)
            )
            print(sections[-1], flush=True)
    (args.output / "results.md").write_text("\n".join(sections), encoding="utf-8")


if __name__ == "__main__":
    try:
        main()
    except (InputError, OSError) as error:
        sys.exit(str(error))
