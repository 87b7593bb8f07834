"""A network's EPANET text as rows of words, which can be edited in metres and written again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from ..network.inp_lines import epanet_id, section_text, split_words
from ..network.model import Network
from ..network.provenance import tag_of, title_lines
from ..network.sensors import model_unit
from ..network.units import METRES

_PIPE_DIAMETER, _PIPE_ROUGHNESS, _PIPE_STATUS, _VALVE_TYPE, _VALVE_SETTING = 4, 5, 7, 4, 5
_ROUGHNESS_POWERS = {"H-W": -1 / 1.852, "C-M": 0.5, "D-W": 3.5}
"""The power of a resistance that each formula's roughness follows; Darcy's only roughly."""


class ModelText:
    def __init__(self, network: Network) -> None:
        self._network, self._closed = network, network.closed.copy()
        self._rows: defaultdict[str, list[list[str]]] = defaultdict(list)
        section = ""
        for line in network.inp_text.split("\n"):
            if line.startswith("["):
                section = line.strip("[]")
            elif words := split_words(line):
                self._rows[section].append(words)

    def network(self) -> Network:
        """With the new text and statuses. Its other arrays, and its zones, stay as they were."""
        return replace(self._network, inp_text=self._text(self._rows), closed=self._closed)

    def file_text(self) -> str:
        """With what a built network keeps of its GIS layers."""
        network, rows = self._network, dict(self._rows)
        if network.own_ids:
            rows["TITLE"] = [line.split() for line in title_lines(network.crs, network.assumed)]
            materials = network.materials or ("",) * len(network.link_ids)
            tags = [
                f"LINK {link} {tag}\n"
                for link, own_id, street, material in zip(
                    network.link_ids, network.own_ids, network.streets, materials
                )
                if (tag := tag_of(link, own_id, street, material))
            ]
            return self._text(rows).replace("[END]\n", f"[TAGS]\n{''.join(tags)}[END]\n")
        return self._text(rows)

    def set_closed(self, link: str, closed: bool) -> None:
        position, status = self._network.link_index[link], "CLOSED" if closed else "OPEN"
        self._closed[position] = closed
        self._drop_status(link)
        if self._network.link_kinds[position] == "pipe":
            self._row("PIPES", link)[_PIPE_STATUS] = status
        else:
            self._rows["STATUS"].append([epanet_id(link), status])

    def set_outlet_pressure(self, valve: str, pressure_m: float) -> None:
        self._closed[self._network.link_index[valve]] = False
        self._drop_status(valve)
        setting = max(pressure_m, 0.0) / METRES[model_unit(self._network, "pressure")]
        self._row("VALVES", valve)[_VALVE_SETTING] = f"{setting:.1f}"

    def scale_diameter(self, pipe: str, factor: float) -> None:
        row = self._row("PIPES", pipe)
        row[_PIPE_DIAMETER] = f"{float(row[_PIPE_DIAMETER]) * factor:.4g}"

    def scale_resistances(self, factors: Mapping[str, float]) -> None:
        """Of these pipes, by their roughness."""
        formula = next(
            (row[1].upper() for row in self._rows["OPTIONS"] if row[0].upper() == "HEADLOSS"), "H-W"
        )
        by_id = {epanet_id(pipe): factor for pipe, factor in factors.items()}
        for row in self._rows["PIPES"]:
            if row[0] in by_id:
                row[_PIPE_ROUGHNESS] = (
                    f"{float(row[_PIPE_ROUGHNESS]) * by_id[row[0]] ** _ROUGHNESS_POWERS[formula]:.4g}"
                )

    def is_controlled(self, link: str) -> bool:
        """Whether a control or a rule acts on it."""
        actions = [row[1:2] for row in self._rows["CONTROLS"]] + [row[2:3] for row in self._rows["RULES"]]
        return [epanet_id(link)] in actions

    def loss_coefficient(self, valve: str) -> float:
        """The velocity heads that it takes while it does not regulate."""
        row = self._row("VALVES", valve)
        return float(row[_VALVE_SETTING if row[_VALVE_TYPE] == "TCV" else -1])

    def raise_node(self, node: str, by_m: float) -> None:
        """A junction's or a tank's elevation, or a reservoir's head."""
        row = self._row(f"{self._network.node_kinds[self._network.node_index[node]].upper()}S", node)
        row[1] = f"{float(row[1]) + by_m / METRES[model_unit(self._network, 'level')]:.2f}"

    def _row(self, section: str, name: str) -> list[str]:
        return next(row for row in self._rows[section] if row[0] == epanet_id(name))

    def _drop_status(self, link: str) -> None:
        self._rows["STATUS"] = [row for row in self._rows["STATUS"] if row[0] != epanet_id(link)]

    @staticmethod
    def _text(rows: dict[str, list[list[str]]]) -> str:
        return "".join(section_text(name, lines) for name, lines in rows.items()) + "[END]\n"
