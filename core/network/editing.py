"""A network with other demands, or with links turned round, in its arrays and in its EPANET text alike."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from .inp_lines import epanet_id
from .model import Network

_WORD = re.compile(r'"[^"]*"|[^\s;]+')


def with_demand_factors(network: Network, factors: np.ndarray) -> Network:
    def scaled(position: int) -> Callable[[list[str], float], list[str]]:
        return lambda words, factor: [
            f"{float(word) * factor:.9g}" if at == position else word for at, word in enumerate(words)
        ]

    text, by_node = network.inp_text, dict(zip(network.node_ids, factors.tolist()))
    for section, position in (("JUNCTIONS", 2), ("DEMANDS", 1)):
        text = _edited(text, section, by_node, scaled(position))
    return replace(network, inp_text=text, demand_m3h=network.demand_m3h * factors)


def can_reverse(network: Network, link: int) -> bool:
    """Whether it passes water either way."""
    check_valve = rf'(?m)^"?{re.escape(epanet_id(network.link_ids[link]))}"? .* CV\b'
    return network.link_kinds[link] in ("pipe", "tcv") and not re.search(check_valve, network.inp_text)


def with_reversed(network: Network, links: Sequence[int]) -> Network:
    text, names = network.inp_text, dict.fromkeys(network.link_ids[link] for link in links)
    for section in ("PIPES", "VALVES"):
        text = _edited(text, section, names, lambda words, _: [words[0], words[2], words[1], *words[3:]])
    link_nodes, vertices, zones = network.link_nodes.copy(), network.vertices.copy(), list(network.link_zones)
    for link in links:
        bends = slice(network.vertex_starts[link], network.vertex_starts[link + 1])
        link_nodes[link], vertices[bends] = network.link_nodes[link, ::-1], network.vertices[bends][::-1]
        zones[link] = network.node_zones[link_nodes[link, 1]]
    return replace(network, inp_text=text, link_nodes=link_nodes, vertices=vertices, link_zones=tuple(zones))


def _edited(
    text: str, section: str, values: Mapping[str, Any], edit: Callable[[list[str], Any], list[str]]
) -> str:
    """The text with new words in each line of a section whose element has a value."""
    by_id = {epanet_id(name): value for name, value in values.items()}
    before, heading, rest = text.partition(f"\n[{section}]\n")
    lines = rest.split("\n")
    for number, line in enumerate(lines):
        if line.startswith("["):
            break
        words, (_, mark, comment) = _WORD.findall(line), line.partition(" ;")
        if words and (name := words[0].strip('"')) in by_id:
            lines[number] = " ".join(edit(words, by_id[name])) + mark + comment
    return before + heading + "\n".join(lines)
