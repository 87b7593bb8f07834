"""What the audit finds in a town's own files and in wrong ones, and how long it takes beside training.

    benchmarks/audit_wrong.py TOWN [WRONG...]

TOWN is a folder as field.py takes it. Each WRONG has a network.inp and a sensors.csv with mistakes.
"""

from __future__ import annotations

import argparse
import time
from pathlib import Path

import pandas as pd
from field import Town
from sicams.core.audit.run import first_days, run_audit
from sicams.core.network.inp import read_network
from sicams.core.network.sensors import read_sensors
from sicams.core.scada.period import select_period


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("town", type=Path)
    parser.add_argument("wrong", type=Path, nargs="*")
    parser.add_argument("--train", action="store_true", help="also time training, which includes an audit")
    parser.add_argument("--start", type=pd.Timestamp)
    parser.add_argument("--end", type=pd.Timestamp)
    args = parser.parse_args()
    town = Town(args.town)
    readings = first_days(town.sensors, select_period(town.readings, args.start, args.end))
    for folder in (args.town, *args.wrong):
        network = read_network(folder / "network.inp")
        sensors = read_sensors(folder / "sensors.csv", network)
        began_s = time.process_time()
        audit = run_audit(network, sensors, first_days(sensors, readings))
        print(f"{folder.name}: {time.process_time() - began_s:.1f} s")
        for finding in audit.findings:
            print(f"  {finding.severity} {finding.kind}: {finding.evidence}", flush=True)
    if args.train:
        began_s = time.process_time()
        town.train(readings)
        print(f"Training: {time.process_time() - began_s:.1f} s")


if __name__ == "__main__":
    main()
