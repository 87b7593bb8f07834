"""Cut a network into districts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..network.model import Network, Sensor
from ..progress import SILENT, Progress
from .district import BALANCE, DEMAND, FLOW, HEAD, LEVEL, OUTSIDE, PRESSURE, STORAGE, TRANSFER, District
from .partition import CARRIER, CONDUIT, FEED, Partition, partition_network
from .survey import TANK_CURVE_POINTS, Survey, survey_network

_OWN_GROUP_SHARE = 0.03
_MOST_GROUPS = 3
_STEADY_HEAD_M = 0.05


def build_districts(
    network: Network, sensors: Sequence[Sensor], progress: Progress = SILENT
) -> list[District]:
    """Every part of the network that has a source and draws water. Raises InputError if EPANET cannot run."""
    survey = survey_network(network, progress.part(0.0, 0.8))
    partition = partition_network(network, sensors, survey)
    numbers = np.unique(partition.districts[partition.districts >= 0])
    districts = []
    for done, number in enumerate(numbers):
        progress.step(0.8 + 0.2 * done / len(numbers))
        nodes = np.flatnonzero(partition.districts == number)
        if survey.demands[nodes].nnz:
            districts.append(_Builder(network, survey, partition, nodes).build(sensors))
    return districts


class _Builder:
    def __init__(self, network: Network, survey: Survey, partition: Partition, nodes: np.ndarray) -> None:
        self.network, self.survey, self.partition, self.nodes = network, survey, partition, nodes
        self.local = np.full(len(network.node_ids), OUTSIDE)
        self.local[nodes] = np.arange(len(nodes))
        self.ends = self.local[network.link_nodes]
        self.pipes = np.flatnonzero((partition.roles == CONDUIT) & (self.ends[:, 0] != OUTSIDE))
        self.inputs: list[tuple[int, int, float, float]] = []
        self.draws: list[np.ndarray] = []
        self.sources: list[tuple[int, int, int, bool]] = []
        self.outputs: list[tuple[int, int, int, int, int, float, float]] = []

    def add_input(self, kind: int, element: int, nominal: float, spread: float) -> int:
        self.inputs.append((kind, element, nominal, spread))
        self.draws.append(np.zeros(len(self.nodes)))
        return len(self.inputs) - 1

    def add_source(self, node: int, link: int, one_way: bool, free: bool) -> int:
        """Hold a node's head, and return the source's conduit."""
        heads = self.survey.heads[:, node]
        flowing = np.ones(len(heads), bool) if link == OUTSIDE else ~self.survey.shut[:, link]
        heads = heads[flowing] if flowing.any() else heads
        spread = max(2.0 * float(heads.std()), 2.0) if free or np.ptp(heads) > _STEADY_HEAD_M else 0.0
        head = self.add_input(HEAD, node, float(np.median(heads)), spread)
        self.sources.append((link, self.local[node], head, one_way))
        return len(self.pipes) + len(self.sources) - 1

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
        start, end = self.ends[link]
        flows, feeds = self.survey.flows[:, link], self.partition.roles[link] == FEED and end != OUTSIDE
        conduit = transfer = OUTSIDE
        if feeds:
            is_valve = self.network.link_kinds[link] == "prv"
            conduit = self.add_source(self.network.link_nodes[link, 1], link, is_valve, not is_valve)
        if start != OUTSIDE or not feeds:
            size = max(float(np.abs(flows).max()), float(abs(self.survey.demands[self.nodes]).sum()))
            transfer = self.add_input(TRANSFER, link, float(flows.mean()), size)
            if start != OUTSIDE:
                self.draws[transfer][start] += 1.0
            if end != OUTSIDE and not feeds:
                self.draws[transfer][end] -= 1.0
        if feeds and start != OUTSIDE:
            self.add_output(BALANCE, OUTSIDE, conduit=conduit, read=transfer)
        if link in self.partition.meters:
            sensor, sign = self.partition.meters[link]
            self.add_output(FLOW, sensor, conduit=conduit, read=OUTSIDE if feeds else transfer, sign=sign)

    def add_sensors(self, sensors: Sequence[Sensor], tanks: dict[int, int]) -> list[np.ndarray]:
        """Returns the volume curve of each tank whose level is read."""
        network, curves = self.network, []
        placed = {sensor for sensor, _ in self.partition.meters.values()}
        for number, sensor in enumerate(sensors):
            if sensor.kind == "flow":
                conduits = np.flatnonzero(self.pipes == network.link_index[sensor.element])
                if len(conduits) and number not in placed:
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

    def build(self, sensors: Sequence[Sensor]) -> District:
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
        curves = self.add_sensors(sensors, tanks)

        links, nodes, heads, one_way = (np.array(column) for column in zip(*self.sources))
        kinds, elements, nominals, spreads = (np.array(column) for column in zip(*self.inputs))
        outputs = np.array(self.outputs, dtype=float).reshape(-1, 7).T
        kind, sensor, node, conduit, read = outputs[:5].astype(int)
        # A zone's only source cannot shut: the zone would have no head at all.
        zones = self.partition.zones[self.nodes[nodes]]
        one_way &= np.bincount(zones)[zones] > 1
        none = np.zeros(len(links))
        valves = np.array(network.link_kinds)[pipes] == "prv"
        return District(
            nodes=self.nodes,
            links=np.r_[pipes, links],
            ends=np.vstack([self.ends[pipes], np.column_stack([np.full(len(nodes), OUTSIDE), nodes])]),
            resistance=np.r_[survey.resistance[pipes], none],
            exponent=np.r_[survey.exponent[pipes], none + 2.0],
            minor_loss=np.r_[survey.minor_loss[pipes], none],
            one_way=np.r_[survey.check_valve[pipes] | valves, one_way],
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
        )
