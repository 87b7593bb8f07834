"""A study takes other sensors or another network, and trains itself for them.

It trains on the period that it was first trained on, so a leak that has begun since is not taken for
normal. Tracking learns a logger that has no readings there when it begins to read. A flow or level meter
cannot be learned so: it waits until it has read for long enough, and its zones are then trained on that.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from ..baseline.model import Model
from ..baseline.periods import Period
from ..events import LEAK_KINDS, Event
from ..fieldwork.work_log import Entry
from ..network.balances import read_meters
from ..network.inp import read_network
from ..network.model import Balance, Network, Sensor
from ..network.renaming import renaming, reworked_zones, with_zones_of
from ..network.sensors import read_sensors
from ..network.stays import Moment, is_within, moment_of, named, tags_of
from ..parsing.tables import Source
from ..scada.period import Time, parse_time, period_rows
from ..scada.placing import placed
from ..scada.quality import runs
from ..scada.readings import Readings
from ..study.delivery import file_digest
from ..study.rows import row_times, time_at, with_values
from ..study.stays import check_none_lost, on_network, with_moves, with_table
from ..study.store import Study
from ..support.durations import DAY_S
from ..support.errors import InputError
from ..support.messages import Message
from ..support.names import listing
from ..support.progress import Progress

if TYPE_CHECKING:
    from ..audit.run import Audit

FIRST_DAYS, FIRST_DAYS_OF_INFLOWS = 7, 28
"""What training needs, with a network and without."""
_READ_SHARE = 0.5
"""Of a period's rows, for it to be trained on."""


@dataclass(frozen=True, eq=False)
class Layout:
    """A study's network and sensors as it was told of them. Its model may not have them all yet."""

    network: Network
    stays: tuple[Sensor, ...]
    balances: tuple[Balance, ...]
    """Only with no network."""

    def for_reading(self, model: Model) -> Model:
        return replace(model, network=self.network, sensors=tags_of(self.stays))


def layout_of(study: Study, model: Model) -> Layout:
    index = study.index
    stays = tuple(Sensor(**stay) for stay in index.stays) or model.sensors
    return Layout(
        model.network, stays, tuple(Balance(**balance) for balance in index.balances) or model.balances
    )


def moment_of_change(study: Study, given: Time) -> Moment:
    """With no time given, the first new reading."""
    if (time := parse_time(given)) is not None:
        return moment_of(time)
    first = time_at(study, study.index.span_s[1] + 1).tz_localize(None).isoformat()
    return Moment(first, first)


def amended(
    study: Study,
    model: Model,
    network_path: str | Path | None,
    sensor_table: Source | None,
    moment: Moment | None,
    progress: Progress,
) -> Layout | None:
    """None if they are the ones that the study has. With no `moment` they hold for its whole history."""
    old, encoding = layout_of(study, model), model.scada_options.encoding
    network, stays, balances = old.network, old.stays, old.balances
    digest = network_path and Path(network_path).is_file() and file_digest(Path(network_path))
    if network_path and digest != study.index.network_digest:
        network, stays = _on_new_network(study, old, network_path, moment, encoding, progress)
        study.index.network_digest = str(digest)
        if not sensor_table:
            check_none_lost(old.stays, stays, network)
    if sensor_table:
        if network.is_empty:
            table, balances = read_meters(sensor_table, _units(stays), encoding, progress)
        else:
            table = read_sensors(sensor_table, network, encoding, progress)
        stays = with_table(stays, table, moment) if moment else named(table)
    stored = [*map(asdict, stays)], [*map(asdict, balances if network.is_empty else ())]
    if network is old.network and stored[0] == [*map(asdict, old.stays)] and balances == old.balances:
        progress.info(Message("The study has this network and these sensors already."))
        return None
    study.index.stays, study.index.balances = stored
    return Layout(network, stays, balances)


def _units(stays: Sequence[Sensor]) -> dict[str, str]:
    return {stay.name.casefold(): stay.unit for stay in stays}


def _on_new_network(
    study: Study, old: Layout, path: str | Path, moment: Moment | None, encoding: str, progress: Progress
) -> tuple[Network, tuple[Sensor, ...]]:
    network = read_network(path, old.network.crs, None, progress, encoding)
    names = renaming(old.network, network)
    network = with_zones_of(old.network, network, names)
    if renamed := sum(name != twin for name, twin in names.links.items()):
        progress.info(
            Message("Pipes that have a new id, and are known by their place: {renamed}.", renamed=renamed)
        )
    zones = reworked_zones(old.network, network, names) if moment and not old.network.is_empty else []
    if moment:
        study.index.reworked += [[moment.earliest, moment.latest, zone] for zone in zones]
    return network, on_network(old.stays, old.network, network, names)


def is_a_meter_ready(study: Study, model: Model, layout: Layout) -> bool:
    """Whether one that waits has now read for long enough."""
    known = {sensor.name for sensor in model.sensors}
    waiting = [stay for stay in layout.stays if _is_a_meter(stay) and stay.name not in known]
    readings = with_values(study, row_times(study), waiting) if waiting else None
    return readings is not None and any(_first_days(readings, meter, layout) for meter in waiting)


def trained_anew(
    study: Study,
    model: Model,
    layout: Layout,
    moves: Sequence[Entry],
    events: Sequence[Event],
    since: str,
    progress: Progress,
) -> tuple[Model, list[Audit]]:
    """It has the stays of training, and all from `since` or from the start of a leak that ran then."""
    from .retrain import retrain_as

    by_tag = with_values(study, row_times(study))
    stays = with_moves(layout.stays, moves, layout.network)
    readings = placed(by_tag, stays)
    periods = _periods(model, readings, events, layout)
    periods, waiting = _with_new_meters(
        periods, readings, [stay for stay in stays if _is_a_meter(stay)], layout
    )
    if waiting:
        progress.warn(
            Message(
                "New meters are used once they have read for {days} days: {names}. Until then their zones "
                "are watched less well.",
                days=_days(layout),
                names=listing(waiting),
            )
        )
    running = (event.began for event in events if event.ended is None or _wall(event.ended) >= since)
    since = min([since, *map(_wall, running)])
    spans = [(_wall(period.start), _wall(period.end)) for period in periods]
    sensors = [
        stay
        for stay in stays
        if stay.name not in waiting
        and (stay.kind == "pressure" or not stay.end)
        and (is_within(stay, since) or any(is_within(stay, start, end) for start, end in spans))
    ]
    names = {sensor.name for sensor in sensors}
    balances = [balance for balance in layout.balances if names >= {*balance.meters, *balance.tanks}]
    if layout.network.is_empty and not balances:
        raise InputError(
            "No zone could be watched until {names} have read for {days} days. Give the table when the "
            "export folder holds that many.",
            names=listing(waiting),
            days=_days(layout),
        )
    wanted = replace(model, network=layout.network, sensors=tuple(sensors), balances=tuple(balances))
    audits: list[Audit] = []
    return retrain_as(model, wanted, by_tag, periods, progress, audits.append), audits


def _wall(time: Time) -> str:
    return pd.Timestamp(time).tz_localize(None).isoformat()


def _days(layout: Layout) -> int:
    return FIRST_DAYS_OF_INFLOWS if layout.network.is_empty else FIRST_DAYS


def _is_a_meter(stay: Sensor) -> bool:
    return stay.kind != "pressure" and not stay.end


def _periods(model: Model, readings: Readings, events: Sequence[Event], layout: Layout) -> list[Period]:
    """The model's own if the study has their readings, or else its longest time with no leak."""
    zones = {"", *layout.network.node_zones, *(stay.zone for stay in layout.stays)}
    periods = [
        Period(period.start, period.end, period.zone) for period in model.periods if period.zone in zones
    ]
    is_read = np.isfinite(readings.values).any(axis=1)
    step = pd.Timedelta(seconds=readings.step_s)
    if periods and all(
        is_read[period_rows(readings, period.start, period.end)].sum()
        > _READ_SHARE * (period.end - period.start) / step
        for period in model.periods
    ):
        return periods
    is_quiet = np.ones(len(is_read), dtype=bool)
    for leak in (event for event in events if event.kind in LEAK_KINDS):
        is_quiet[period_rows(readings, leak.began, leak.ended)] = False
    least = int(pd.Timedelta(days=_days(layout)) / step)
    quiet = [(first, stop) for first, stop in runs(is_quiet).tolist() if is_read[first:stop].sum() >= least]
    first, stop = max(quiet, key=lambda run: run[1] - run[0], default=(0, least))
    return [Period(readings.stamp(first), readings.stamp(min(stop, first + 3 * least, len(is_read)) - 1))]


def _with_new_meters(
    periods: list[Period], readings: Readings, meters: Sequence[Sensor], layout: Layout
) -> tuple[list[Period], list[str]]:
    """The periods, with its own for each zone of a meter that they lack; and the meters that must wait."""
    waiting = []
    for meter in meters:
        of_zone = [period for period in periods if period.zone == meter.zone] or [
            period for period in periods if not period.zone
        ]
        values = readings.values[:, readings.sensors.index(meter.name)]
        trained = np.concatenate(
            [values[period_rows(readings, period.start, period.end)] for period in of_zone]
        )
        if np.isfinite(trained).sum() > _READ_SHARE * len(trained):
            continue
        if (days := _first_days(readings, meter, layout)) is None:
            waiting.append(meter.name)
            continue
        zones = _zones_of(meter, layout)
        periods = [period for period in periods if period.zone not in zones] + [
            replace(days, zone=z) for z in zones
        ]
    return periods, waiting


def _zones_of(meter: Sensor, layout: Layout) -> list[str]:
    network, zones = layout.network, [meter.zone]
    if network.is_empty:
        zones += [
            balance.zone for balance in layout.balances if meter.name in (*balance.meters, *balance.tanks)
        ]
    elif meter.kind == "flow":
        zones += [network.node_zones[node] for node in network.link_nodes[network.link_index[meter.element]]]
    return list(dict.fromkeys(zones))


def _first_days(readings: Readings, meter: Sensor, layout: Layout) -> Period | None:
    read = np.flatnonzero(np.isfinite(readings.values[:, readings.sensors.index(meter.name)]))
    count = _days(layout) * DAY_S // readings.step_s
    return Period(readings.stamp(read[0]), readings.stamp(read[count - 1])) if len(read) >= count else None
