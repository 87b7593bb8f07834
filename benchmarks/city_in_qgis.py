"""Take the generated city from import to crew sheets in one QGIS process: city_in_qgis.py INPUTS OUTPUT

Prints JSON. The longest time between two looks at the cancel button is the longest a user could wait.
"""

from __future__ import annotations

import json
import os
import shutil
import sys
import traceback
from pathlib import Path
from typing import Any

from city import CRS, TRAINING
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject
from sicams.core.evaluation.scoring import Rules
from sicams.core.evaluation.tables import summary
from sicams.core.jobs.evaluate import EvaluateSettings, evaluate_events
from sicams.core.results.csv_file import write_csv
from sicams.core.results.geopackage import read_attributes
from sicams.core.results.schemas import EVENTS
from sicams.processing_provider.provider import SicamsProvider
from speed_measure import WorkersMemory, clock, memory_mb


class Watch(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.last, self.wait_s, self.place = clock(), 0.0, ""
        self.percents: set[int] = set()
        self.progressChanged.connect(lambda percent: self.percents.add(int(percent)))

    def isCanceled(self) -> bool:
        if clock() - self.last > self.wait_s:
            caller = traceback.extract_stack(limit=3)[0]
            self.wait_s, self.place = clock() - self.last, f"{Path(caller.filename).name}:{caller.lineno}"
        self.last = clock()
        return False

    def reportError(self, error: str, fatal: bool = False) -> None:
        print(error, file=sys.stderr)


def step(name: str, **parameters: object) -> dict[str, Any]:
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"sicams:{name}")
    context, watch, start = QgsProcessingContext(), Watch(), clock()
    context.setProject(QgsProject.instance())
    if not algorithm.run({key: str(value) for key, value in parameters.items()}, context, watch)[1]:
        raise SystemExit(f"sicams:{name} failed.")
    watch.isCanceled()
    measured = {"name": name, "seconds": clock() - start, "wait_s": watch.wait_s, "place": watch.place}
    measured["percents"] = len(watch.percents)
    print(f"sicams:{name} took {measured['seconds']:.0f} s", file=sys.stderr, flush=True)
    return measured


def main(inputs: Path, output: Path) -> None:
    shutil.rmtree(output, ignore_errors=True)
    output.mkdir(parents=True)
    network = {"NETWORK": inputs / "city.inp", "SENSORS": inputs / "sensors.csv", "CRS": CRS}
    scada, model = inputs / "readings.csv", output / "city.sicams"
    layers = {name: output / f"{name.lower()}.gpkg" for name in ("NODES", "LINKS", "SENSOR_POINTS")}
    found = {name: output / f"{name.lower()}.gpkg" for name in ("EVENTS", "SEARCH_PIPES")}
    workers = WorkersMemory()
    steps = [
        step("importnetwork", **network, **layers),
        step("train", **network, SCADA=scada, START=TRAINING[0], END=TRAINING[1], MODEL=model),
        step("detect", MODEL=model, SCADA=scada, SERIES=output / "series.csv", **found),
        step("crewsheets", **found, LINKS=layers["LINKS"], OUTPUT=output / "crew.pdf"),
    ]
    peak_mb = memory_mb() + workers.peak_mb
    write_csv(read_attributes(found["EVENTS"], EVENTS), output / "events.csv")
    near, far = (
        summary(evaluate_events(model, output, inputs / "leaks.csv", (), EvaluateSettings(rules=rules))[1])
        for rules in (Rules(), Rules(radius_m=1000))
    )
    print(json.dumps({"steps": steps, "peak_mb": peak_mb, **far, "near": near["found"]}), flush=True)


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    provider = SicamsProvider()
    application.processingRegistry().addProvider(provider)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
    os._exit(0)  # QGIS can crash while Python tears its objects down.
