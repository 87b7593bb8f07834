"""Measure every figure of the manual: python benchmarks/figures.py DATA [PART...]

Each part's output goes to benchmark-output/figures/PART.txt, under the commands that made it. --list prints
the commands and runs none. Exits with 1 if a command fails, as speed.py does when it misses a target.

DATA has these folders. A part needs only those that its commands name.

ltown/       BattLeDIM's files (see battledim.py), and in original/ the competition's own of 2019
field/       simulated years (see field.py): ltown/, ltown-sparse/, modena/ and one-hardship/*/; and in
             wrong-models/TOWN/*/ a network.inp and a sensors.csv with one mistake, or in all/ with all
bristol/     a utility's model and readings (see trials.py)
ferrara/     inflows.csv
vitens/      inflows.csv.gz
networks/    modena.inp, and Net3.inp and ky4.inp as wntr 1.4 and later carry them
"""

from __future__ import annotations

import argparse
import os
import shlex
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).parents[1]
OUTPUT = ROOT / "benchmark-output" / "figures"
_STEPS = "--shift --draws 4 --seed 3000"
_TOWNS = ("ltown", "modena")

PARTS = {
    "tracking": [
        "accuracy.py {data} --seed 1300 --models {data}/networks/Net3.inp",
        "stability.py {data}/field/modena",
    ],
    "inflow": [
        f"inflow.py {{data}}/ferrara/inflows.csv {_STEPS}",
        f"inflow.py {{data}}/ferrara/inflows.csv {_STEPS} --plots {{output}}/inflow.png",
        f"inflow.py {{data}}/vitens/inflows.csv.gz {_STEPS} --start 2014-10-01",
    ],
    "paper": ["paper.py {data}/ltown --towns {data}/field/ltown {data}/field/modena --output {output}"],
    "scoring": ["battledim.py {data}/ltown {data}/ltown/original/2019_Leakages.csv.gz"],
    "audit": [
        "audit.py --seeds 83 84 --towns {data}/field/modena {data}/networks/modena.inp demo",
        *(f"audit_wrong.py {{data}}/field/{t} {{data}}/field/wrong-models/{t}/* --train" for t in _TOWNS),
        "audit_wrong.py {data}/bristol --start 2022-09-06 --end 2022-09-12T23:59",
    ],
    "mended": [f"audit_mended.py {{data}}/field/{t} {{data}}/field/wrong-models/{t}/all" for t in _TOWNS],
    "built": ["building.py {data}/field/modena --seeds 0 1 2 --built-only"],
    "building": ["building.py --pipes 10000 100000", "crs_scales.py"],
    "balance": ["balance.py"],
    "sites": [
        "sensor_sites.py {demo}/town.inp {demo}/sensors.csv",
        "sensor_sites.py {data}/ltown/L-TOWN.inp {data}/ltown/sensors.csv",
        "sensor_sites.py {data}/networks/ky4.inp",
    ],
    "realism": ["realism.py {data}/ferrara/inflows.csv"],
    "findings": ["findings.py --seeds 1"],
    "speed": [
        "speed.py {data}/ltown --cpu --towns {data}/field/one-hardship/none {data}/field/one-hardship/*"
    ],
    "inflow-speed": [
        f"inflow_speed.py {{data}}/ferrara/inflows.csv {{output}}/zones --zones {zones} --days 365"
        for zones in (500, 2000)
    ],
    "study": ["study.py"],
    "database": ["database.py"],
}


def arguments(command: str, data: Path) -> list[str]:
    """The script and its arguments, with the folders filled in and a closing * expanded."""
    script, *templates = command.split()
    words = [str(ROOT / "benchmarks" / script)]
    for template in templates:
        word = template.format(data=data, output=OUTPUT, demo=ROOT / "resources" / "demo")
        words += map(str, sorted(Path(word).parent.glob("*"))) if template.endswith("*") else [word]
    return words


def measure(part: str, data: Path) -> bool:
    """Whether all of the part's commands ended well."""
    # database.py starts its server as the tests do.
    search_path = os.pathsep.join(filter(None, [os.environ.get("PYTHONPATH"), str(ROOT / "tests")]))
    started_s, statuses = time.monotonic(), []
    with (OUTPUT / f"{part}.txt").open("w", encoding="utf-8") as output:
        for command in PARTS[part]:
            words = [sys.executable, *arguments(command, data)]
            print(f"$ {shlex.join(words)}", file=output, flush=True)
            done = subprocess.run(
                words, stdout=output, stderr=output, env={**os.environ, "PYTHONPATH": search_path}
            )
            statuses.append(done.returncode)
    verdict = "FAILED" if any(statuses) else "done"
    print(f"{part}: {verdict} after {time.monotonic() - started_s:.0f} s, see {output.name}", flush=True)
    return not any(statuses)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"default: all of {', '.join(PARTS)}")
    parser.add_argument("--list", action="store_true")
    args = parser.parse_intermixed_args()
    if unknown := set(args.parts) - set(PARTS):
        parser.error(f"there is no part named {', '.join(sorted(unknown))}")
    parts = args.parts or list(PARTS)
    if args.list:
        for part in parts:
            for command in PARTS[part]:
                print(f"{part}: {shlex.join(arguments(command, args.data))}")
        return 0
    OUTPUT.mkdir(parents=True, exist_ok=True)
    ended_well = [measure(part, args.data) for part in parts]
    return 0 if all(ended_well) else 1


if __name__ == "__main__":
    sys.exit(main())
