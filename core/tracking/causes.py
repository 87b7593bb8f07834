"""List the causes that a change may have, and the patterns of model error that it must be told from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..hydraulics.district import FLOW, LEVEL, OUTSIDE, PRESSURE
from ..hydraulics.solver import Solver
from ..network.model import Network
from ..progress import Progress
from .blocks import Block, Scatter, block_of
from .calibration import RESISTANCE_SPREAD
from .knowledge import CLOSURE, GAIN, LEAK, MOST_SHUT, OFFSET, SETTING, SHUT, Causes, Knowledge, Modes
from .observer import Observation, Observer

_FAMILY_ODDS = {LEAK: 1.0, OFFSET: 0.3, GAIN: 0.02, CLOSURE: 0.1, SETTING: 0.03, SHUT: 0.001}
_SCOUT_LIKENESS, _MOST_SCOUTS = 0.92, 150
_TRIAL_LEAK_SHARE = 0.08
_MOST_RESISTANCE_MODES, _MOST_DEMAND_MODES = 120, 60
_LARGEST_LEAK_SHARE, _LARGEST_SETTING_M = 50.0, 60.0
_CHUNK = 256


def list_causes(network: Network, known: Knowledge, blocks: Sequence[Block], progress: Progress) -> Causes:
    district, spans = known.district, known.spans
    conduits = np.flatnonzero(district.source_input == OUTSIDE)
    pipes = conduits[np.array(network.link_kinds)[district.links[conduits]] == "pipe"]
    lengths = np.maximum(network.length_m[district.links[pipes]], 1.0)
    share = _share_of_own_loop(known, progress)
    looped = conduits[share[conduits] > 1e-4]
    members = {
        LEAK: pipes,
        OFFSET: np.flatnonzero(np.isin(district.output_kind, (PRESSURE, FLOW, LEVEL))),
        GAIN: np.flatnonzero(district.output_kind == FLOW),
        CLOSURE: looped,
        SETTING: np.flatnonzero(known.fixed_heads),
        SHUT: np.arange(MOST_SHUT),
    }
    family = np.concatenate([np.full(len(elements), kind) for kind, elements in members.items()])
    element = np.concatenate(list(members.values()))
    columns = np.array([span.start for span in spans])[family, None] + element[:, None] + np.zeros(2, int)
    columns[family == LEAK] = district.ends[pipes]
    odds = np.array([_FAMILY_ODDS[kind] / len(members[kind]) for kind in family.tolist()])
    odds[np.flatnonzero(family == OFFSET)[district.output_kind[members[OFFSET]] == FLOW]] *= 0.2
    odds[family == LEAK] *= lengths / lengths.mean() if len(pipes) else 1.0
    largest = np.full(len(family), np.inf)
    largest[family == LEAK] = _LARGEST_LEAK_SHARE * known.demand_m3h
    largest[family == SETTING] = _LARGEST_SETTING_M
    # Shutting a pipe is this many times its own head loss, to first order; the rest allows for curvature.
    largest[family == CLOSURE] = 5.0 * district.exponent[looped] / share[looped]
    listed = Causes(family, element, columns, np.log(odds), largest, np.zeros(0, int))
    return replace(listed, scouts=_scouts(listed, blocks))


def _share_of_own_loop(known: Knowledge, progress: Progress) -> np.ndarray:
    """Each conduit's share of the resistance round its loops: 0 where it is the only way in."""
    district, solver = known.district, Solver(known.district)
    inputs = district.input_nominal
    response = solver.response(inputs, known.old_leaks, solver.flows(inputs, known.old_leaks))
    count = len(district.ends)
    share = np.empty(count)
    for first in range(0, count, _CHUNK):
        progress.step(first / count)
        chunk = np.arange(first, min(first + _CHUNK, count))
        pushes = np.zeros((count, len(chunk)))
        pushes[chunk, chunk - first] = 1.0
        changes = solver.flow_changes(response, np.zeros((len(district.nodes), 1)), pushes)
        share[chunk] = changes[chunk, chunk - first] * response.slope[chunk]
    return share


def _scouts(causes: Causes, blocks: Sequence[Block]) -> np.ndarray:
    """Every sensor and source, and then the pipe least like those chosen until all are close to one."""
    chosen = np.flatnonzero(np.isin(causes.family, (OFFSET, SETTING))).tolist()
    pipes = np.flatnonzero(causes.family == LEAK)
    effects = causes.effects(np.vstack([block.effects for block in blocks]), pipes)
    effects /= np.linalg.norm(effects, axis=0) + 1e-12
    likeness = np.full(len(pipes), -1.0)
    for _ in range(min(_MOST_SCOUTS, len(pipes))):
        pipe = int(likeness.argmin())
        if likeness[pipe] > _SCOUT_LIKENESS:
            break
        chosen.append(int(pipes[pipe]))
        likeness = np.maximum(likeness, effects[:, pipe] @ effects)
        likeness[pipe] = 1.0
    return np.array(chosen, dtype=int)


def find_modes(
    known: Knowledge, causes: Causes, seen: Sequence[Observation], blocks: Sequence[Block], progress: Progress
) -> Modes:
    """The leading singular vectors of the sensors' response to errors, also with trial leaks running, since
    a leak sends water through pipes that training never tested."""
    outputs, spans = len(known.gain), known.spans
    tables = [block.effects[:-1] for block in [*blocks, *_with_trial_leaks(known, causes, seen, progress)]]
    resistance = _leading(np.vstack([table[:, spans[CLOSURE]] for table in tables]), RESISTANCE_SPREAD * 2)
    to_demand = np.vstack([block.effects[:, spans[LEAK]] * block.level for block in blocks])
    spread = np.hypot(
        known.district.demand, np.minimum(3 * np.sqrt(known.noise.nodes), known.district.demand)
    )
    demand = _leading(to_demand * spread, 0.1)
    precision = np.mean([np.diag(one.view.precision) for one in seen], axis=0)
    return Modes(
        RESISTANCE_SPREAD * resistance[:, : min(4 * outputs, _MOST_RESISTANCE_MODES)],
        spread[:, None] * demand[:, : min(outputs + 2, _MOST_DEMAND_MODES)],
        1.0 / np.sqrt(precision + 0.01 / np.diag(seen[0].anchor.noise)),
    )


def _with_trial_leaks(
    known: Knowledge, causes: Causes, seen: Sequence[Observation], progress: Progress
) -> list[Block]:
    observer, blocks, no_extra = Observer(known), [], np.zeros(len(known.gain))
    pipes = causes.scouts[causes.family[causes.scouts] == LEAK][: min(2 * len(known.gain), 48)]
    for number, pipe in enumerate(pipes):
        progress.step(number / len(pipes))
        leaks = np.zeros(len(known.district.nodes))
        leaks[causes.columns[pipe]] = _TRIAL_LEAK_SHARE * known.demand_m3h / 2
        observer.assume(leaks, observer.shut)
        one = seen[number * 7 % len(seen)]
        anchor, present = observer.latest, ~np.isnan(one.hour.values)
        trial = replace(one, anchor=anchor, view=anchor.view(present, no_extra), distance=0.0)
        blocks.append(block_of([trial] * 6, known, Scatter(no_extra, tails=1e12)))
    return blocks


def _leading(table: np.ndarray, size: float) -> np.ndarray:
    """The right singular vectors along which an error of this size would be seen."""
    table = table.astype(float)
    if table.shape[0] < table.shape[1]:
        squares, left = np.linalg.eigh(table @ table.T)
        seen = np.flatnonzero(squares * size**2 > 0.1)[::-1]
        return table.T @ left[:, seen] / np.sqrt(squares[seen])
    squares, right = np.linalg.eigh(table.T @ table)
    return right[:, np.flatnonzero(squares * size**2 > 0.1)[::-1]]
