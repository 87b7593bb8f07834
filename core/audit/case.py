"""The user's files with some mistakes supposed and mended, and how well they then explain the readings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..hydraulics.build import build_districts
from ..hydraulics.district import HEAD, OUTSIDE, PRESSURE, District
from ..hydraulics.solver import Unsolvable
from ..network.balances import balances_in
from ..network.model import Balance, Network, Sensor
from ..network.units import COUNTER_M3, HEAD_METRES, M3H, METRES
from ..scada.readings import Readings
from ..support.durations import HOUR_S
from ..support.messages import Message
from ..tracking.model.causes import LEAK, OFFSET, RESISTANCE
from ..tracking.model.observation import Hour
from ..tracking.training.district import uncalibrated
from .doubts import LOGGER, parts_of
from .fit import Fit, audit_parameters, fitted, with_usual_noise
from .model_text import ModelText
from .typical import hourly_means, like_hours, typical_hours, without_shut_tanks

SWAP, REVERSAL, UNIT = "swap", "reversal", "unit"
SHUT, BORE, OPEN, REGULATING, PASSING, DRAW = "shut", "bore", "open", "regulating", "passing", "draw"
OF_READINGS, OF_LAYOUT = (SWAP, REVERSAL, UNIT), (OPEN, REGULATING)
Name = tuple[str, str, str]

SHUT_M_PER_M3H2 = 1e6
"""A minor loss that lets a few litres an hour through."""
BORE_SPREAD = 1.0
"""Of the logarithm of the resistance, about the supposed one: a fifth in the diameter."""
_UNIT_SIZES = {**METRES, **HEAD_METRES, **M3H, **COUNTER_M3}
_USUAL_SCALE, _WRONG_SCALE, _WRONG_SCALE_ODDS = 0.2, 1.0, 0.05
"""Spreads of the logarithm of measured over modelled demand."""
_LEAST_SCALE = 0.01


@dataclass(frozen=True)
class Mistake:
    kind: str
    element: str
    """A sensor for those of the readings, a node for a DRAW, else a link."""
    other: str = ""
    """The other logger, or the true unit."""
    size: float = 0.0
    """BORE: the factor on the resistance. REGULATING: the outlet's pressure in m. Else a flow in m³/h."""
    log_prior: float = 0.0

    @property
    def name(self) -> Name:
        return self.kind, self.element, self.other

    @property
    def touches(self) -> set[tuple[bool | None, str]]:
        """Two mistakes that touch one thing exclude each other, but for a meter's unit and its sign."""
        return {(self.kind == REVERSAL, name) for name in self.sensors} or {(None, self.element)}

    @property
    def sensors(self) -> list[str]:
        return (
            [self.element, self.other] if self.kind == SWAP else [self.element] * (self.kind in OF_READINGS)
        )


@dataclass(frozen=True, eq=False)
class Piece:
    """A district of a case."""

    district: District
    fit: Fit | None
    why_not: str = ""
    hours: Sequence[Hour] = ()
    groups: Sequence[Sequence[int]] = ()
    """When the hours of each typical time start."""


class Files:
    """What the user gave. It keeps every layout and every fit, since the search comes back to many."""

    def __init__(self, network: Network, sensors: Sequence[Sensor], readings: Readings) -> None:
        self.network, self.sensors, self.readings = network, sensors, readings
        self.columns = {sensor.name: column for column, sensor in enumerate(sensors)}
        self._layouts: dict[frozenset[Mistake], tuple[Network, list[District]]] = {}
        self._pieces: dict[tuple[object, ...], Piece] = {}
        self._groups: dict[bytes, list[list[int]]] = {}

    def case(self, mistakes: Sequence[Mistake], near: Case | None = None) -> Case:
        """`near` is a like case, from whose fits the new ones can start."""
        network, districts = self._layout(
            frozenset(mistake for mistake in mistakes if mistake.kind in OF_LAYOUT)
        )
        readings = self._readings([mistake for mistake in mistakes if mistake.kind in OF_READINGS])
        earlier = {fit.first.district.nodes.tobytes(): fit for fit in near.fits} if near else {}
        changed = set(mistakes) ^ set(near.mistakes if near else ())
        is_like = not any(mistake.kind in (REVERSAL, UNIT, *OF_LAYOUT) for mistake in changed)
        pieces = []
        for district in districts:
            bearing = [mistake for mistake in mistakes if self.bears_on(mistake, district)]
            key = district.links.tobytes(), district.nodes.tobytes(), frozenset(bearing)
            if key not in self._pieces:
                like = earlier.get(district.nodes.tobytes())
                to_beat = like.evidence.log_probability if like else -np.inf
                self._pieces[key] = self._piece(
                    district, readings, bearing, like if is_like else None, to_beat
                )
            pieces.append(replace(self._pieces[key], district=district))
        return Case(self, tuple(mistakes), network, readings, pieces)

    def in_unit(self, sensor: Sensor, unit: str, values: np.ndarray) -> np.ndarray:
        """The same readings in m or m³/h, as they would be if the sensor table said `unit`."""
        ground_m = 0.0
        if sensor.kind != "flow":
            ground_m = self.network.elevation_m[self.network.node_index[sensor.element]]
        written = (values + ground_m * (sensor.unit in HEAD_METRES)) / _UNIT_SIZES[sensor.unit]
        return written * _UNIT_SIZES[unit] - ground_m * (unit in HEAD_METRES)

    def _layout(self, mistakes: frozenset[Mistake]) -> tuple[Network, list[District]]:
        if mistakes not in self._layouts:
            network = self.network
            if mistakes:
                text = ModelText(network)
                for mistake in mistakes:
                    if mistake.kind == OPEN:
                        text.set_closed(mistake.element, False)
                    else:
                        text.set_outlet_pressure(mistake.element, mistake.size)
                network = text.network()
            self._layouts[mistakes] = network, build_districts(network, self.sensors)
        return self._layouts[mistakes]

    def _readings(self, mistakes: Sequence[Mistake]) -> Readings:
        values = self.readings.values.copy()
        for mistake in mistakes:
            column = self.columns[mistake.element]
            if mistake.kind == SWAP:
                pair = [column, self.columns[mistake.other]]
                values[:, pair] = values[:, pair[::-1]]
            elif mistake.kind == UNIT:
                values[:, column] = self.in_unit(self.sensors[column], mistake.other, values[:, column])
            else:
                values[:, column] *= -1.0
        return replace(self.readings, values=values)

    def bears_on(self, mistake: Mistake, district: District) -> bool:
        if mistake.kind in OF_READINGS:
            return any(self.columns[name] in district.output_sensor for name in mistake.sensors)
        return bool(np.isin(self.nodes_of(mistake), district.nodes).any())

    def nodes_of(self, mistake: Mistake) -> np.ndarray:
        if mistake.kind == DRAW:
            return np.array([self.network.node_index[mistake.element]])
        return self.network.link_nodes[self.network.link_index[mistake.element]]

    def _piece(
        self,
        district: District,
        readings: Readings,
        mistakes: Sequence[Mistake],
        start: Fit | None,
        to_beat: float,
    ) -> Piece:
        network, read_rows = self.network, np.isfinite(readings.values).any(axis=1)
        try:
            first, hours = uncalibrated(network, district, readings, read_rows, audit_parameters(network))
            hours = without_shut_tanks(first, hours)
            if (nodes := district.nodes.tobytes()) not in self._groups:
                self._groups[nodes] = like_hours(first, hours)
            at_reservoirs = np.array(network.node_kinds)[district.nodes[district.output_node]] == "reservoir"
            datums = first.spans[OFFSET].start + np.flatnonzero(first.is_logger & at_reservoirs)
            freed = dict.fromkeys(datums.tolist(), first.parameters.calibration.gross_offset_m)
            resistance, minor_loss = district.resistance.copy(), district.minor_loss.copy()
            for mistake in mistakes:
                if mistake.kind in (DRAW, PASSING):
                    for node in np.flatnonzero(np.isin(district.nodes, self.nodes_of(mistake))):
                        freed[first.spans[LEAK].start + node] = mistake.size
                elif mistake.kind in (SHUT, BORE):
                    for conduit in np.flatnonzero(district.links == network.link_index[mistake.element]):
                        resistance[conduit] *= mistake.size if mistake.kind == BORE else 1.0
                        minor_loss[conduit] += SHUT_M_PER_M3H2 * (mistake.kind == SHUT)
                        freed[first.spans[RESISTANCE].start + conduit] = BORE_SPREAD * (mistake.kind == BORE)
            mended = replace(first.district, resistance=resistance, minor_loss=minor_loss)
            first = replace(first, district=_with_reservoir_datums(network, mended, hours))
            typical, parts = typical_hours(hours, self._groups[nodes]), parts_of(network, district)
            fit = fitted(with_usual_noise(first, network), typical, parts, freed, start, to_beat)
        except Unsolvable as error:
            return Piece(district, None, str(error))
        except np.linalg.LinAlgError:
            return Piece(district, None, Message("its hydraulics cannot be solved"))
        return Piece(district, fit, "", hours, self._groups[nodes])


@dataclass(frozen=True, eq=False)
class Case:
    files: Files
    mistakes: tuple[Mistake, ...]
    network: Network
    readings: Readings
    pieces: Sequence[Piece]

    @property
    def fits(self) -> list[Fit]:
        return [piece.fit for piece in self.pieces if piece.fit]

    def fits_under(self, mistake: Mistake) -> list[Fit]:
        return [fit for fit in self.fits if self.files.bears_on(mistake, fit.first.district)]

    def doubts(self, sensor: str) -> bool:
        """Whether a logger is still taken to be far off."""
        return any(
            family == LOGGER and fit.first.district.output_sensor[output] == self.files.columns[sensor]
            for fit in self.fits
            for family, output in fit.evidence.supposed
        )

    @cached_property
    def fitted_sensors(self) -> set[int]:
        return {int(sensor) for fit in self.fits for sensor in fit.first.district.output_sensor} - {OUTSIDE}

    @cached_property
    def log_probability(self) -> float:
        """Of the readings and the mistakes together, but for a constant."""
        of_fits = sum(fit.evidence.log_probability for fit in self.fits)
        of_scales = sum(_scale_log_prior(read / modelled) for _, read, modelled in self.inflows_m3h)
        return of_fits + of_scales + sum(mistake.log_prior for mistake in self.mistakes)

    @cached_property
    def hourly(self) -> pd.DataFrame:
        return hourly_means(self.readings)

    @cached_property
    def demand_m3h(self) -> np.ndarray:
        """The model's mean demand at each node of the network, shape (nodes,)."""
        demand_m3h = np.zeros(len(self.network.node_ids))
        for piece in self.pieces:
            demand_m3h[piece.district.nodes] = piece.district.demand
        return demand_m3h

    @cached_property
    def inflows_m3h(self) -> list[tuple[Balance, float, float]]:
        """Each area that meters enclose, what it takes by them, and the model's demand in it."""
        found, columns = [], self.files.columns
        for balance in balances_in(self.network, self.files.sensors):
            net_m3h = sum(sign * self.hourly[columns[name]] for name, sign in balance.meters.items())
            for name, curve in balance.tanks.items():
                net_m3h -= np.gradient(np.interp(self.hourly[columns[name]], curve[0], curve[1]))
            by_clock = net_m3h.groupby(net_m3h.index // HOUR_S % 24).mean()
            inside = np.isin(self.network.node_zones, [balance.zone, *balance.other_zones])
            if (own_m3h := self.demand_m3h[inside].sum()) > 0 and by_clock.count() == 24:
                found.append((balance, float(by_clock.mean()), float(own_m3h)))
        return found


def _with_reservoir_datums(network: Network, district: District, hours: Sequence[Hour]) -> District:
    """A logger at a reservoir reads its usual value at the usual head, which a pattern may give."""
    offsets, values = district.output_offset.copy(), pd.DataFrame([hour.values for hour in hours]).median()
    for source in np.flatnonzero(district.input_kind == HEAD):
        if network.node_kinds[node := district.input_element[source]] == "reservoir":
            at_node = (district.output_kind == PRESSURE) & (district.nodes[district.output_node] == node)
            offsets[at_node] = values[at_node].fillna(0.0) - district.input_nominal[source]
    return replace(district, output_offset=offsets)


def _scale_log_prior(ratio: float) -> float:
    square = np.log(max(ratio, _LEAST_SCALE)) ** 2 / 2
    wrong = np.log(_WRONG_SCALE_ODDS) - square / _WRONG_SCALE**2
    return float(np.logaddexp(-square / _USUAL_SCALE**2, wrong))
