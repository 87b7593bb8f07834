"""What the model does not know of its pipes: their true size, their age, shut valves and seepage."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..hydraulics import engine as epanet
from ..hydraulics.engine import Engine
from ..network.model import Network
from ..support.errors import InputError
from ..support.messages import Message
from ..support.progress import Progress
from .changes import obstacle
from .scenario import CLOSED_PIPE, Scenario
from .usual_day import UsualDay

_PIPE_ERROR = 1
_AGEING, _SHUT, _SEEPAGE = range(70, 73)
_HAZEN_WILLIAMS_EXPONENT = 1.852
_LEAST_SEEPING_M = 10.0
"""An emitter sucks water in at a negative pressure, so none is put where the pressure comes near that."""


def pipe_errors(engine: Engine, network: Network, scenario: Scenario) -> Callable[[], None]:
    """A function that draws each pipe's roughness and diameter anew, round the model's."""
    rng, noise, links = scenario.random(_PIPE_ERROR), scenario.noise, _pipes(engine, network)
    errors = {epanet.ROUGHNESS: noise.roughness_error, epanet.DIAMETER: noise.diameter_error}
    stated = {code: engine.reader([("getlinkvalue", link, code) for link in links])() for code in errors}

    def draw() -> None:
        for code, error in errors.items():
            engine.set_link_values(links, code, stated[code] * (1 + error * rng.uniform(-1, 1, len(links))))

    return draw


def age_pipes(engine: Engine, network: Network, scenario: Scenario) -> None:
    """Lower each pipe's capacity. Lengthening it does so under every formula of head loss."""
    if scenario.hardships.ageing:
        links = _pipes(engine, network)
        capacity = 1 - scenario.hardships.ageing * scenario.random(_AGEING).random(len(links))
        lengths = engine.reader([("getlinkvalue", link, epanet.LENGTH) for link in links])()
        engine.set_link_values(links, epanet.LENGTH, lengths / capacity**_HAZEN_WILLIAMS_EXPONENT)


def forgotten_pipes(engine: Engine, network: Network, scenario: Scenario) -> list[int]:
    """Pipes that someone left shut: narrow ones in loops, since a shut trunk main would be noticed."""
    usable, shut = open_pipes(network), list[int]()
    order = scenario.random(_SHUT).permutation(len(usable))
    while len(shut) < scenario.hardships.shut_pipes:
        looped = in_loops(network, usable)
        if looped.any():
            looped &= network.diameter_m <= np.median(network.diameter_m[looped])
        free = (k for k in order[looped[order]] if not obstacle(engine, CLOSED_PIPE, network.link_ids[k]))
        if (link := next(free, None)) is None:
            break
        shut.append(int(link))
        usable[link] = False
    return shut


def shut_forgotten_pipes(engine: Engine, network: Network, scenario: Scenario, progress: Progress) -> None:
    names = [network.link_ids[link] for link in forgotten_pipes(engine, network, scenario)]
    for name in names:
        engine.call("setlinkvalue", engine.index("getlinkindex", name), epanet.INITIAL_STATUS, 0.0)
    if names:
        progress.info(Message("Shut, though the model has them open: {items}.", items=", ".join(names)))
    if len(names) < scenario.hardships.shut_pipes:
        progress.warn(
            Message("{name} has loops for only {count} shut pipes.", name=network.name, count=len(names))
        )


def add_background_leakage(
    engine: Engine, network: Network, scenario: Scenario, usual: UsualDay, progress: Progress
) -> None:
    """Emitters along the pipes, which lose their share of each zone's demand at the usual pressures."""
    share, exponent = scenario.hardships.background, scenario.hardships.background_exponent
    junctions = np.flatnonzero(np.array(network.node_kinds) == "junction")
    nodes = [engine.index("getnodeindex", network.node_ids[junction]) for junction in junctions]
    stated = engine.reader([("getnodevalue", node, epanet.EMITTER) for node in nodes])()
    if not stated.any():
        engine.call("setoption", epanet.EMITTER_EXPONENT, float(exponent))
    elif not np.isclose(of_model := engine.get("getoption", epanet.EMITTER_EXPONENT), exponent):
        progress.warn(
            Message(
                "Background leakage takes the exponent of {name}'s own emitters, {own:g}.",
                name=network.name,
                own=of_model,
            )
        )
        exponent = of_model
    length_m = np.bincount(network.link_nodes.ravel(), np.repeat(network.length_m, 2), len(network.node_ids))
    weights = length_m[junctions] * scenario.random(_SEEPAGE).lognormal(0, 0.7, len(junctions))
    weights *= usual.least_pressure[junctions] > _LEAST_SEEPING_M * usual.pressure_per_m
    if not weights.any():
        raise InputError(
            "No junction of {name} keeps {least_seeping_m:g} m of pressure all day, so background leakage "
            "cannot be simulated. Check the model's heads, or add the hardship background=0.",
            name=network.name,
            least_seeping_m=_LEAST_SEEPING_M,
        )
    zones = np.unique(np.array(network.node_zones)[junctions], return_inverse=True)[1]
    push = np.maximum(usual.pressure[junctions], 0) ** exponent
    consumed = usual.demand[junctions] - stated * push  # EPANET counts an emitter's flow as demand.
    wanted, unit_loss = (
        share * np.bincount(zones, np.maximum(consumed, 0)),
        np.bincount(zones, weights * push),
    )
    added = weights * np.divide(wanted, unit_loss, out=np.zeros(len(wanted)), where=unit_loss > 0)[zones]
    for position in np.flatnonzero(added):
        engine.call("setnodevalue", nodes[position], epanet.EMITTER, stated[position] + added[position])


def open_pipes(network: Network) -> np.ndarray:
    return (np.array(network.link_kinds) == "pipe") & ~network.closed


def in_loops(network: Network, usable: np.ndarray) -> np.ndarray:
    """A mask of the usable pipes that can be shut with nobody cut off, shape (links,)."""
    import networkx

    bridges = {
        frozenset(ends) for ends in networkx.bridges(networkx.Graph(network.link_nodes[usable].tolist()))
    }
    return usable & np.array([frozenset(ends) not in bridges for ends in network.link_nodes.tolist()])


def _pipes(engine: Engine, network: Network) -> list[int]:
    names = [name for name, kind in zip(network.link_ids, network.link_kinds) if kind == "pipe"]
    return [engine.index("getlinkindex", name) for name in names]
