"""Audit the model: what the readings say is wrong with the network and the sensor table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ..audit.findings import findings_table
from ..audit.fit import FEWEST_HOURS
from ..audit.proposal import mended_model, mended_sensors, write_sensor_table
from ..audit.report import report_html
from ..audit.run import Audit, first_days, run_audit
from ..audit.schemas import AUDIT_FILE, LAYER_FILE, MENDED_MODEL_FILE, MENDED_SENSORS_FILE, REPORT_FILE
from ..audit.verdicts import verdicts_of
from ..hydraulics.metering import fitted_to_meters
from ..network.model import Network, Sensor
from ..parsing.tables import Source
from ..results.csv_file import write_csv
from ..results.geopackage import write_geopackage
from ..scada.options import ScadaOptions
from ..scada.period import Time, select_period
from ..scada.read import read_scada
from ..scada.readings import Readings
from ..support.durations import HOUR_S
from ..support.errors import InputError
from ..support.files import whole_files
from ..support.messages import Message
from ..support.names import listing
from ..support.progress import SILENT, Progress
from .utility import Zones, read_utility


@dataclass(frozen=True)
class AuditSettings:
    start: Time = None
    end: Time = None
    crs: str = ""
    zones: Zones = None
    scada_options: ScadaOptions = field(default_factory=ScadaOptions)


def audit_files(
    network_path: str | Path,
    sensor_table: Source | None,
    scada: Sequence[Source],
    folder: str | Path,
    settings: AuditSettings = AuditSettings(),
    progress: Progress = SILENT,
) -> Audit:
    """Write the findings, the report and the proposals to `folder`, whole or not at all."""
    check_inputs_are_safe(folder, [network_path, sensor_table, *scada])
    utility = read_utility(
        network_path,
        sensor_table,
        scada,
        settings.zones,
        settings.crs,
        settings.scada_options,
        progress.part(0, 0.05),
    )
    network, sensors = utility.network, utility.sensors
    readings, _ = read_scada(scada, sensors, network, settings.scada_options, progress.part(0.05, 0.2))
    readings = first_days(sensors, select_period(readings, settings.start, settings.end))
    _check_readings(readings, progress)
    every_row = np.ones(len(readings.instants), dtype=bool)
    network, sensors = fitted_to_meters(network, sensors, readings, every_row, progress)
    audit = run_audit(network, sensors, readings, progress.part(0.2, 0.85))
    verdicts = verdicts_of(audit, progress.part(0.85, 0.95))
    table = findings_table(audit.findings, network.crs)
    with whole_files(folder) as stage:
        write_csv(table, stage / AUDIT_FILE)
        write_geopackage([table], stage / LAYER_FILE)
        (stage / REPORT_FILE).write_text(report_html(audit, verdicts), encoding="utf-8")
        (stage / MENDED_MODEL_FILE).write_text(mended_model(audit), encoding="utf-8")
        write_sensor_table(mended_sensors(audit), stage / MENDED_SENSORS_FILE)
        progress.step(1.0)
    for finding in audit.findings:
        (progress.warn if finding in audit.errors else progress.info)(finding.message)
    for verdict in verdicts:
        progress.info(verdict.text)
    progress.info(Message("Wrote the findings, the report and the mended files to {folder}.", folder=folder))
    return audit


def check_inputs_are_safe(folder: str | Path, inputs: Sequence[object]) -> None:
    """A second audit may well be of the first one's proposals, which are then the user's files."""
    written = {
        (Path(folder) / name).resolve() for name in (MENDED_MODEL_FILE, MENDED_SENSORS_FILE, AUDIT_FILE)
    }
    for path in inputs:
        if isinstance(path, (str, Path)) and Path(path).resolve() in written:
            raise InputError(
                "The audit would write over {path}, which it was given. Choose another folder.", path=path
            )


def _check_readings(readings: Readings, progress: Progress) -> None:
    present = np.isfinite(readings.values)
    hours = present.any(axis=1).sum() * readings.step_s / HOUR_S
    if hours < FEWEST_HOURS:
        raise InputError(
            "The audit needs a whole day of readings, and the period has {hours:.0f} h. Give a few days.",
            hours=hours,
        )
    progress.info(
        Message(
            "Auditing the readings from {time} to {time2}.", time=readings.stamp(0), time2=readings.stamp(-1)
        )
    )
    if unread := [name for name, read in zip(readings.sensors, present.any(axis=0)) if not read]:
        progress.warn(
            Message(
                "Not audited, as they have no usable reading in those days: {names}.", names=listing(unread)
            )
        )


def audit_for_training(
    network: Network,
    sensors: Sequence[Sensor],
    readings: Readings,
    rows: np.ndarray,
    progress: Progress,
    by_hour: bool,
) -> Audit | None:
    """Warns of each error in one line. None with too few readings, or hydraulics that cannot be solved."""
    try:
        quiet = replace(progress, info=SILENT.info, warn=SILENT.warn)
        days = first_days(sensors, readings, rows)
        _check_readings(days, quiet)
        audit = run_audit(network, sensors, days, quiet, by_hour)
    except InputError as error:
        progress.info(Message("The model was not audited. {error}", error=error))
        return None
    for finding in audit.errors:
        progress.warn(finding.message)
    if audit.errors:
        progress.info(
            Message("For a map of these errors and for mended files, run 'Audit the model' (sicams audit).")
        )
    return audit
