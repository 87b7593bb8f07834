"""From SCADA exports and an EPANET file, or from either alone, to a model."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ..audit.run import Audit
from ..baseline.loss_training import fit_losses
from ..baseline.model import Model
from ..baseline.model_file import save_model
from ..baseline.periods import Period, rows_within, settle_periods, with_first_days
from ..baseline.quiet import QuietPeriod, quietest_periods
from ..baseline.settings import BaselineSettings
from ..baseline.training import fit_model
from ..evaluation.inputs import read_known_leaks, with_flows
from ..hydraulics.metering import fitted_to_meters
from ..inflow.training import train_inflows
from ..network.balances import balances_in
from ..network.known_leaks import KnownLeak
from ..network.model import Balance, Network, Sensor, ZoneFacts
from ..parsing.tables import Source
from ..scada.options import ScadaOptions
from ..scada.period import select_period
from ..scada.read import read_scada
from ..scada.readings import Readings
from ..simulation.monte_carlo import monte_carlo_readings
from ..simulation.scenario import Noise
from ..support.errors import InputError
from ..support.messages import Message, joined
from ..support.names import listing
from ..support.progress import SILENT, Progress
from ..tracking.prepare import prepare_tracking
from .audit import audit_for_training
from .evaluate import read_leak_flows
from .utility import Utility, Zones, read_utility
from .watching import tell_how_watched


@dataclass(frozen=True)
class TrainSettings:
    periods: tuple[Period, ...] = ()
    """With none, all the readings."""
    first_days: float = 0.0
    """Above 0, a period with no end lasts this many days, and at most half of the readings from its start."""
    quietest_days: int = 0
    """Above 0, each zone trains on its quietest run of this many days, within the one period if given."""
    crs: str = ""
    zones: Zones = None
    scada_options: ScadaOptions = field(default_factory=ScadaOptions)
    baseline: BaselineSettings = BaselineSettings()
    known_leaks: Source | None = None
    leak_flows: tuple[Source, ...] = ()
    """For the loss regression. With no known leaks it is fitted on simulated ones."""
    simulate_weeks: int = 0
    """Above 0, train on this many simulated weeks and no exports."""
    step_minutes: float = 15.0
    noise: Noise = Noise()
    seed: int = 0
    """The last three are for simulation only."""


def train(
    network_path: str | Path | None,
    sensor_table: Source | None,
    scada: Sequence[Source],
    output: str | Path,
    settings: TrainSettings = TrainSettings(),
    progress: Progress = SILENT,
    audited: Callable[[Audit], None] | None = None,
) -> Model:
    """Train, and write the model to `output` whole or not at all."""
    _check(network_path, sensor_table, scada, settings)
    utility = _utility(network_path, sensor_table, scada, settings, progress)
    network, sensors = utility.network, utility.sensors
    reading = progress.part(0.05, 0.5)
    if scada:
        readings, quality = read_scada(scada, sensors, network, settings.scada_options, reading)
        options = quality.options
    else:
        step_s, options = round(settings.step_minutes * 60), settings.scada_options
        readings = monte_carlo_readings(
            network, sensors, settings.simulate_weeks, step_s, settings.noise, settings.seed, reading
        )
    model = train_on(
        network,
        sensors,
        readings,
        settings,
        progress.part(0.5, 0.98),
        utility.balances,
        utility.zone_facts,
        audited,
    )
    model = replace(model, scada_options=options, zone_facts=utility.zone_facts)
    progress.step(0.98)
    save_model(model, output)
    progress.info(Message("Wrote the model to {output}.", output=output))
    return model


def train_on(
    network: Network,
    sensors: Sequence[Sensor],
    readings: Readings,
    settings: TrainSettings = TrainSettings(),
    progress: Progress = SILENT,
    balances: Sequence[Balance] | None = None,
    zone_facts: tuple[ZoneFacts, ...] = (),
    audited: Callable[[Audit], None] | None = None,
) -> Model:
    """The whole model, from readings in memory. Without `balances`, the network gives them."""
    periods = settings.periods
    if settings.first_days > 0 and not (settings.quietest_days or settings.simulate_weeks):
        periods = with_first_days(readings, periods, settings.first_days)
    if settings.quietest_days:
        span = select_period(readings, periods[0].start, periods[0].end) if periods else readings
        quiet = quietest_periods(sensors, span, settings.quietest_days, 1, progress.part(0, 0.1))
        periods += tuple(Period(found.period.start, found.period.end, found.period.zone) for found in quiet)
    if network.is_empty:
        model = _train_without_network(
            network, sensors, readings, periods, settings, balances or (), zone_facts, progress
        )
    else:
        in_error: set[str] = set()
        if not settings.simulate_weeks:
            rows = rows_within(readings, settle_periods(readings, periods))
            fitted, sensors = fitted_to_meters(network, sensors, readings, rows, progress)
            network, balances = fitted, balances if fitted is network else None
            stage = progress.part(0.1, 0.2)
            if audit := audit_for_training(network, sensors, readings, rows, stage, by_hour=bool(audited)):
                in_error = audit.zones_in_error
                if audited:
                    audited(audit)
                del audit  # its fits are as large as tracking's
        stage = progress.part(0.2, 0.4)
        model = fit_model(network, sensors, readings, periods, settings.baseline, stage, in_error)
        leaks = _known_leaks(network, readings, settings, progress.part(0.4, 0.4))
        model = replace(model, loss_fits=fit_losses(model, readings, leaks, progress.part(0.4, 0.6)))
        if settings.simulate_weeks:
            progress.warn(
                Message(
                    "The baseline comes from simulation. Wherever the real network differs from the model "
                    "by more than the noise settings allow, it will alarm: retrain as soon as there is a "
                    "week of readings."
                )
            )
            model = replace(model, periods=())
        else:
            model = replace(model, balances=tuple(balances or balances_in(network, sensors)))
            model = train_inflows(replace(model, zone_facts=zone_facts), readings, progress.part(0.6, 0.6))
            model = replace(model, tracking=prepare_tracking(model, readings, progress.part(0.6, 1)))
    for period in model.periods:
        progress.info(
            Message(
                "Trained {zone}on {start} to {end}.",
                zone=period.zone and Message("zone {zone} ", zone=period.zone),
                start=period.start,
                end=period.end,
            )
        )
    tell_how_watched(model, progress)
    return model


def _train_without_network(
    network: Network,
    sensors: Sequence[Sensor],
    readings: Readings,
    periods: Sequence[Period],
    settings: TrainSettings,
    balances: Sequence[Balance],
    zone_facts: tuple[ZoneFacts, ...],
    progress: Progress,
) -> Model:
    """The inflows' profiles. The paper's baselines come along where they can, for comparison."""
    model = Model(network, tuple(sensors), (), settle_periods(readings, periods), readings.step_s)
    zones = {sensor.zone for sensor in sensors} | {balance.zone for balance in balances}
    if unknown := {period.zone for period in periods} - {"", *zones}:
        raise InputError(
            "A training period is for zone '{first}', but the zones are {names}.",
            first=min(unknown),
            names=listing(sorted(zones)),
        )
    model = train_inflows(
        replace(model, balances=tuple(balances), zone_facts=zone_facts), readings, progress.part(0.1, 0.5)
    )
    if not model.balances:
        reasons = [f"{zone}: " + why + "." for zone, why in model.inflow["unwatched"].items()]
        raise InputError("No zone's inflow can be watched. {items}", items=joined(" ", reasons[:5]))
    rows = np.flatnonzero(rows_within(readings, model.periods))
    within, quiet = (
        readings.rows(slice(rows[0], rows[-1] + 1)),
        replace(progress.part(0.5, 1), warn=SILENT.warn),
    )
    try:
        return replace(
            model, baselines=fit_model(network, sensors, within, periods, settings.baseline, quiet).baselines
        )
    except InputError as error:
        progress.info(Message("The paper's method cannot be used with this model. {error}", error=error))
        return model


def suggest_periods(
    network_path: str | Path | None,
    sensor_table: Source | None,
    scada: Sequence[Source],
    days: int = 7,
    top: int = 3,
    settings: TrainSettings = TrainSettings(),
    progress: Progress = SILENT,
) -> tuple[QuietPeriod, ...]:
    """Each zone's quietest periods, within the first of `settings.periods` if there is one."""
    utility = _utility(network_path, sensor_table, scada, settings, progress)
    network, sensors = utility.network, utility.sensors
    readings, _ = read_scada(scada, sensors, network, settings.scada_options, progress.part(0.05, 0.7))
    for span in settings.periods[:1]:
        readings = select_period(readings, span.start, span.end)
    found = quietest_periods(sensors, readings, days, top, progress.part(0.7, 1))
    for quiet in found:
        period = quiet.period
        progress.info(
            Message(
                "{rank}. {start}/{end}@{zone}  (drift {drift:.2f}, night loss {night_loss:.2f})",
                rank=quiet.rank,
                start=period.start.isoformat(),
                end=period.end.isoformat(),
                zone=period.zone,
                drift=quiet.drift,
                night_loss=quiet.night_loss,
            )
        )
    return found


def _utility(
    network_path: str | Path | None,
    sensor_table: Source | None,
    scada: Sequence[Source],
    settings: TrainSettings,
    progress: Progress,
) -> Utility:
    return read_utility(
        network_path,
        sensor_table,
        scada,
        settings.zones,
        settings.crs,
        settings.scada_options,
        progress.part(0, 0.05),
    )


def _check(
    network_path: str | Path | None,
    sensor_table: Source | None,
    scada: Sequence[Source],
    settings: TrainSettings,
) -> None:
    if not network_path and (
        settings.simulate_weeks or settings.known_leaks or settings.baseline.cluster_sensors
    ):
        raise InputError(
            "Simulated weeks, known leaks and the clustering of sensors need the network (--network). "
            "Give it, or leave them out."
        )
    if bool(scada) == bool(settings.simulate_weeks):
        raise InputError("Give either SCADA exports or, with no history, a number of weeks to simulate.")
    if not scada and not sensor_table:
        raise InputError("Training by simulation needs a sensor table, with sensor, element, kind and unit.")
    if not scada and (settings.periods or settings.quietest_days or settings.known_leaks):
        raise InputError("Training by simulation takes no periods and no known leaks. Leave them out.")
    if not 1 <= settings.step_minutes <= 1440:
        raise InputError(
            "The simulated step must be 1 to 1440 minutes, not {step_minutes:g}.",
            step_minutes=settings.step_minutes,
        )
    if settings.leak_flows and not settings.known_leaks:
        raise InputError("Leak flows need the table of known leaks too, with each one's pipe and start.")
    several = len(settings.periods) > 1 or any(period.zone for period in settings.periods)
    if settings.quietest_days and (several or settings.baseline.cluster_sensors):
        raise InputError(
            "The quietest days are sought for each of the network's zones, within one period. Give at most "
            "one period, and leave the clustering of sensors off."
        )


def _known_leaks(
    network: Network, readings: Readings, settings: TrainSettings, progress: Progress
) -> list[KnownLeak]:
    if not settings.known_leaks:
        return []
    clock, encoding = readings.stamp(0).tzinfo, settings.scada_options.encoding
    leaks = read_known_leaks(settings.known_leaks, network, clock=clock, encoding=encoding, progress=progress)
    if settings.leak_flows and leaks:
        return with_flows(leaks, read_leak_flows(settings.leak_flows, network, leaks, progress))
    return leaks
