"""Cut a network into districts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..network.graphs import both_ways, reached
from ..network.model import Network, Sensor
from ..support.messages import Message
from ..support.names import listing
from ..support.progress import SILENT, Progress
from .district import BALANCE, DEMAND, FLOW, HEAD, LEVEL, OUTSIDE, PRESSURE, STORAGE, TRANSFER, District
from .partition import CARRIER, CONDUIT, FEED, Partition, partition_network
from .survey import TANK_CURVE_POINTS, Survey, survey_network

_OWN_GROUP_SHARE = 0.03
_MOST_GROUPS = 3
_STEADY_HEAD_M = 0.05
_STARVED_M, _USUAL_PRESSURE_M = 500.0, 40.0
"""EPANET meets a demand even through a shut or limiting valve, at a head that lies far underground."""


def build_districts(
    network: Network, sensors: Sequence[Sensor], progress: Progress = SILENT, survey: Survey | None = None
) -> list[District]:
    """Every part of the network that has a source and draws water. Warns of what is left out.

    With no `survey`, EPANET makes one, and raises InputError if it cannot run.
    """
    survey = survey or survey_network(network, progress.part(0.0, 0.8))
    partition = partition_network(network, sensors, survey)
    numbers = np.unique(partition.districts[partition.districts >= 0])
    districts = []
    for done, number in enumerate(numbers):
        progress.step(0.8 + 0.2 * done / len(numbers))
        nodes = np.flatnonzero(partition.districts == number)
        if survey.demands[nodes].nnz:
            districts.append(_Builder(network, sensors, survey, partition, nodes).build())
    _warn_of_left_out(network, sensors, partition, districts, progress)
    return districts


def _warn_of_left_out(
    network: Network,
    sensors: Sequence[Sensor],
    partition: Partition,
    districts: Sequence[District],
    progress: Progress,
) -> None:
    cut_off = partition.districts < 0
    # Islands are named when the model is read.
    cut_off &= reached(np.array(network.node_kinds) != "junction", both_ways(network.link_nodes))
    if cut_off.any():
        nodes = listing(network.node_ids[node] for node in np.flatnonzero(cut_off))
        barriers = np.flatnonzero(cut_off[network.link_nodes].sum(axis=1) == 1)
        progress.warn(
            Message(
                "Left out of the hydraulics: {nodes}. In the model no water gets there past {names}, so no "
                "leak is placed there. If there is a supply, correct the status or direction of those links.",
                nodes=nodes,
                names=listing(network.link_ids[link] for link in barriers),
            )
        )
    used = {number for district in districts for number in district.output_sensor.tolist()}
    if unused := [sensor.name for number, sensor in enumerate(sensors) if number not in used]:
        progress.warn(
            Message(
                "Left out of the hydraulics: the readings of {names}. In the model each is on a closed "
                "link, or in a part that has no supply or no demand.",
                names=listing(unused),
            )
        )


class _Builder:
    def __init__(
        self,
        network: Network,
        sensors: Sequence[Sensor],
        survey: Survey,
        partition: Partition,
        nodes: np.ndarray,
    ) -> None:
        self.network, self.survey, self.partition, self.nodes = network, survey, partition, nodes
        self.sensors = sensors
        self.meters: set[int] = set()
        self.local = np.full(len(network.node_ids), OUTSIDE)
        self.local[nodes] = np.arange(len(nodes))
        self.ends = self.local[network.link_nodes]
        self.pipes = np.flatnonzero((partition.roles == CONDUIT) & (self.ends[:, 0] != OUTSIDE))
        self.inputs: list[tuple[int, int, float, float]] = []
        self.reversible: list[int] = []
        self.draws: list[np.ndarray] = []
        self.sources: list[tuple[int, int, int, bool]] = []
        self.outputs: list[tuple[int, int, int, int, int, float, float]] = []

    def add_input(self, kind: int, element: int, nominal: float, spread: float) -> int:
        self.inputs.append((kind, element, nominal, spread))
        self.draws.append(np.zeros(len(self.nodes)))
        return len(self.inputs) - 1

    def add_source(self, node: int, link: int, one_way: bool, free: bool) -> int:
        """Hold a node's head, and return the source's conduit."""
        nominal_m, spread_m = self.usual_head(node, link, free)
        head = self.add_input(HEAD, node, nominal_m, spread_m)
        self.sources.append((link, self.local[node], head, one_way))
        return len(self.pipes) + len(self.sources) - 1

    def usual_head(self, node: int, link: int, free: bool) -> tuple[float, float]:
        """A source's nominal head and its spread, from the hours in which the model supplies the node."""
        ground_m, heads = self.network.elevation_m[node], self.survey.heads[:, node]
        supplied = heads > ground_m - _STARVED_M
        if not supplied.any():
            return float(ground_m) + _USUAL_PRESSURE_M, _USUAL_PRESSURE_M / 2
        flowing = supplied if link == OUTSIDE else supplied & ~self.survey.shut[:, link]
        held = heads[flowing if flowing.any() else supplied]
        nominal = float(np.median(held))
        # A valve that is shut below its usual head was shut by a control, which a district does not have.
        moves = np.ptp(held) > _STEADY_HEAD_M or heads[supplied].min() < nominal - _STEADY_HEAD_M
        return nominal, max(2.0 * float(held.std()), 2.0) if free or moves else 0.0

    def add_output(
        self,
        kind: int,
        sensor: int,
        node: int = OUTSIDE,
        conduit: int = OUTSIDE,
        read: int = OUTSIDE,
        sign: float = 1.0,
        offset: float = 0.0,
    ) -> None:
        self.outputs.append((kind, sensor, node, conduit, read, sign, offset))

    def add_demands(self) -> None:
        """In each zone, the largest patterns each get an input, and the rest share one."""
        zones = self.partition.zones[self.nodes]
        for zone in np.unique(zones):
            demands = self.survey.demands[self.nodes[zones == zone]]
            sizes = np.asarray(abs(demands).sum(axis=0)).ravel()
            largest = np.argsort(-sizes, kind="stable")[:_MOST_GROUPS]
            groups = [[pattern] for pattern in largest if sizes[pattern] > _OWN_GROUP_SHARE * sizes.sum()]
            rest = [pattern for pattern in np.flatnonzero(sizes) if [pattern] not in groups]
            if groups and sizes[rest].sum() <= _OWN_GROUP_SHARE * sizes.sum():
                groups[0] += rest
            elif rest:
                groups.append(rest)
            for group in groups:
                shares = np.asarray(demands[:, group].sum(axis=1)).ravel()
                if total := float(np.abs(shares).sum()):
                    self.draws[self.add_input(DEMAND, OUTSIDE, total, total)][zones == zone] = shares / total

    def add_boundary(self, link: int) -> None:
        """A pump or valve with an end in this district."""
        way = -1 if self.partition.backwards[link] else 1
        start, end = self.ends[link, ::way]
        flows, feeds = way * self.survey.flows[:, link], self.partition.roles[link] == FEED and end != OUTSIDE
        conduit = transfer = OUTSIDE
        if feeds:
            reduces = self.network.link_kinds[link] == "prv" and way > 0
            free = not reduces or self.is_overruled(link)
            conduit = self.add_source(self.nodes[end], link, reduces and self.survey.one_way[link], free)
        if start != OUTSIDE or not feeds:
            size = max(float(np.abs(flows).max()), float(abs(self.survey.demands[self.nodes]).sum()))
            transfer = self.add_input(TRANSFER, link, float(flows.mean()), size)
            if self.partition.controlled[link]:
                self.reversible.append(transfer)
            if start != OUTSIDE:
                self.draws[transfer][start] += 1.0
            if end != OUTSIDE and not feeds:
                self.draws[transfer][end] -= 1.0
        if feeds and start != OUTSIDE:
            self.add_output(BALANCE, OUTSIDE, conduit=conduit, read=transfer)
        if link in self.partition.meters:
            sensor, sign = self.partition.meters[link]
            self.add_meter(sensor, conduit, OUTSIDE if feeds else transfer, way * sign)

    def is_overruled(self, link: int) -> bool:
        """Whether a controlled valve into its zone may shut this PRV, which then holds no head."""
        zones = self.partition.zones[self.network.link_nodes]
        return bool(self.survey.shut[:, link].any() and zones[link, 1] in zones[self.partition.controlled])

    def add_meter(self, sensor: int, conduit: int, transfer: int, sign: float) -> None:
        """One on a pipe of this district reads that pipe: a leak may lie between it and the valve."""
        metered = np.flatnonzero(self.pipes == self.network.link_index[self.sensors[sensor].element])
        if len(metered):
            conduit, sign = int(metered[0]), 1.0
        if sensor not in self.meters:
            self.meters.add(sensor)
            self.add_output(FLOW, sensor, conduit=conduit, read=transfer, sign=sign)

    def add_sensors(self, tanks: dict[int, int]) -> list[np.ndarray]:
        """Returns the volume curve of each tank whose level is read."""
        network, curves = self.network, []
        for number, sensor in enumerate(self.sensors):
            if sensor.kind == "flow":
                conduits = np.flatnonzero(self.pipes == network.link_index[sensor.element])
                if len(conduits) and number not in self.meters:
                    self.add_output(FLOW, number, conduit=int(conduits[0]))
                continue
            node = network.node_index[sensor.element]
            if self.local[node] == OUTSIDE:
                continue
            kind = LEVEL if node in tanks else PRESSURE
            self.add_output(kind, number, node=self.local[node], offset=-network.elevation_m[node])
            if node in tanks:
                self.add_output(STORAGE, number, conduit=tanks[node], sign=-1.0)
                curves.append(self.survey.tank_curves[node])
        return curves

    def build(self) -> District:
        network, survey, pipes = self.network, self.survey, self.pipes
        self.add_demands()
        tanks = {}
        for node in self.nodes.tolist():
            if network.node_kinds[node] == "tank":
                tanks[node] = self.add_source(node, OUTSIDE, False, True)
            elif network.node_kinds[node] == "reservoir":
                self.add_source(node, OUTSIDE, False, False)
        for link in np.flatnonzero((self.partition.roles >= CARRIER) & (self.ends != OUTSIDE).any(axis=1)):
            self.add_boundary(int(link))
        curves = self.add_sensors(tanks)

        links, nodes, heads, one_way = (np.array(column) for column in zip(*self.sources))
        kinds, elements, nominals, spreads = (np.array(column) for column in zip(*self.inputs))
        outputs = np.array(self.outputs, dtype=float).reshape(-1, 7).T
        kind, sensor, node, conduit, read = outputs[:5].astype(int)
        ends = np.vstack([self.ends[pipes], np.column_stack([np.full(len(nodes), OUTSIDE), nodes])])

        def of_conduits(of_links: np.ndarray, of_sources: float) -> np.ndarray:
            return np.r_[of_links[pipes], np.full(len(links), of_sources)] if len(of_links) else of_links

        emitters = survey.emitters[self.nodes]
        follows_pressure = emitters.any() or len(survey.service)
        return District(
            nodes=self.nodes,
            links=np.r_[pipes, links],
            ends=ends,
            resistance=of_conduits(survey.friction.resistance, 0.0),
            exponent=of_conduits(survey.friction.exponent, 2.0),
            minor_loss=of_conduits(survey.minor_loss, 0.0),
            one_way=np.r_[survey.one_way[pipes], one_way],
            source_input=np.r_[np.full(len(pipes), OUTSIDE), heads],
            input_kind=kinds,
            input_element=elements,
            input_nominal=nominals,
            input_spread=spreads,
            draw=np.column_stack(self.draws),
            output_kind=kind,
            output_sensor=sensor,
            output_node=node,
            output_conduit=conduit,
            output_input=read,
            output_sign=outputs[5],
            output_offset=outputs[6],
            tank_curves=np.array(curves).reshape(-1, 2, TANK_CURVE_POINTS),
            reynolds=of_conduits(survey.friction.reynolds, 1.0),
            relative_roughness=of_conduits(survey.friction.relative_roughness, 0.0),
            ground_m=network.elevation_m[self.nodes] if follows_pressure else np.zeros(0),
            emitters=emitters if emitters.any() else np.zeros(0),
            emitter_exponent=survey.emitter_exponent,
            service=survey.service,
            reversible=np.array(self.reversible, dtype=int),
        )
