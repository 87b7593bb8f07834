"""The mistakes of the model that are worth a fit: links shut, open or of another bore, valves, and draws."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy.special import log_ndtr

from ..hydraulics.district import OUTSIDE
from ..hydraulics.solver import Solver, Unsolvable
from ..network.distances import node_distances_m
from ..network.model import Network
from ..tracking.model.causes import LEAK
from .case import BORE, DRAW, OPEN, PASSING, REGULATING, SHUT, Case, Mistake
from .doubts import LOGGER, OFF, SOURCE, astray_outputs
from .evidence import Evidence
from .fit import Fit
from .sensor_suspects import Suspect

_SHUT_IN_A_DISTRICT, _BORES_IN_A_DISTRICT, _DRAWS_IN_A_DISTRICT = 1.0, 0.3, 0.3
_OPEN_SHARE, _REGULATING_SHARE = 0.02, 0.2
"""Of the links that the model has closed, and of the reducing valves that it has idle."""
_BORE_FACTOR = 12.0
"""On the resistance, either way: 100 mm for 150 or 175."""
_DRAW_SHARE = 0.1
"""Of the district's demand: the spread of an unknown draw."""
_SOLVED_PIPES = 24
"""Those whose closing is solved for in full. The linear test ranks them, but knows no size."""
_HIDDEN_PIPES, _HIDDEN_SHARE = 2, 0.15
"""So many are fitted in any case, if they explain this share of what was supposed."""
_BESIDE_M = 300.0
"""A closed link this near to a logger that does not fit is opened on trial in any case."""
_EFFECT_SPREAD = 0.25
_LEAST_DROP_M, _VALVE_DROP_M = 1.0, 20.0


def network_suspects(case: Case) -> Iterator[Suspect]:
    for fit in case.fits:
        views = _views(fit.evidence)
        yield from _of_pipes(case.network, fit, views, fit.evidence.log_probability)
        yield from _of_hidden_pipes(case.network, fit)
        yield from _of_draws(case.network, fit, views)
        yield from _of_idle_valves(case.network, fit, views)
    yield from _of_closed_links(case)


def _views(evidence: Evidence) -> list[Evidence]:
    """As it is, and with fewer things taken to be far off, since one mistake may be behind several."""
    levels = {key for key, way in evidence.supposed.items() if key[0] in (LOGGER, SOURCE) and way == OFF}
    loggers = {key for key in evidence.supposed if key[0] == LOGGER}
    kept = {frozenset(keys) for keys in (evidence.supposed, levels, loggers, ())}
    return [evidence.cleared(sorted(set(evidence.supposed) - keys)) for keys in sorted(kept, key=sorted)]


def _gains_of_any_size(
    fit: Fit, views: Sequence[Evidence], effects: np.ndarray, spread: float | np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each effect's gain in log probability and its fitted size, each shape (columns of `effects`,).

    A size is positive, with the prior deviation `spread`.
    """
    gains, sizes = [], []
    for view in views:
        score, information = view.along(effects)
        variance = 1.0 / (information + 1.0 / spread**2)
        z = score * np.sqrt(variance)
        gains.append(view.log_probability + z**2 / 2 + np.log(2 * np.sqrt(variance) / spread) + log_ndtr(z))
        sizes.append(score * variance)
    best = np.argmax(gains, axis=0), np.arange(effects.shape[1])
    return np.array(gains)[best] - fit.evidence.log_probability, np.array(sizes)[best]


def _to_loss(fit: Fit, conduits: np.ndarray) -> np.ndarray:
    """The readings' change for 1 m more head lost along each conduit, shape (times, outputs, conduits)."""
    return np.array([response.to_loss[:, conduits] for response in fit.responses])


def _of_hidden_pipes(network: Network, fit: Fit) -> list[Suspect]:
    """A shut main is far from linear, and a fit that blames loggers or sources for it has hidden its flow."""
    levels = [key for key, way in fit.evidence.supposed.items() if key[0] == LOGGER and way == OFF]
    if len(levels) == len(fit.evidence.supposed):
        return []
    try:
        unbent = fit.unbent
    except (Unsolvable, np.linalg.LinAlgError):
        return []
    view = unbent.evidence.cleared([key for key in unbent.evidence.supposed if key not in levels])
    found = sorted(
        _of_pipes(network, unbent, [view], view.log_probability), key=lambda suspect: -suspect.gain
    )
    least = _HIDDEN_SHARE * (unbent.evidence.log_probability - view.log_probability)
    found = [suspect for suspect in found if suspect.gain > max(least, 0.0)]
    return [Suspect(suspect.mistake, -np.inf, rank < _HIDDEN_PIPES) for rank, suspect in enumerate(found)]


def _of_pipes(network: Network, fit: Fit, views: Sequence[Evidence], to_beat: float) -> Iterator[Suspect]:
    district = fit.model.district
    pipes = np.flatnonzero(district.source_input == OUTSIDE)
    if not len(pipes):
        return
    flows = np.array([hour.point.flows_at(hour.inputs)[pipes] for hour in fit.hours])
    shapes = (_to_loss(fit, pipes) * (flows * np.abs(flows))[:, None]).reshape(-1, len(pipes))
    shapes /= np.linalg.norm(shapes, axis=0) + 1e-30
    most = np.full(len(pipes), -np.inf)
    for view in views:
        score, information = view.along(shapes)
        most = np.maximum(most, view.log_probability + score**2 / information / 2)
    most += np.log(_SHUT_IN_A_DISTRICT / len(pipes)) - to_beat
    # Many a service pipe has the shape of the main beside it, and could never have its size.
    order = np.argsort(-most * np.abs(flows).mean(axis=0) ** 0.05)
    for pipe in order[most[order] > 0][:_SOLVED_PIPES]:
        link = district.links[pipes[pipe]]
        factors = [np.inf, _BORE_FACTOR, 1 / _BORE_FACTOR] if network.link_kinds[link] == "pipe" else [np.inf]
        for factor in factors:
            effect = _effect_of(fit, int(pipes[pipe]), factor, flows[:, pipe])
            if effect is not None:
                spread = _EFFECT_SPREAD * (1 if factor == np.inf else 2)
                best = max(view.with_effects(effect[:, None], spread)[0] for view in views)
                kind, count = (
                    (SHUT, _SHUT_IN_A_DISTRICT) if factor == np.inf else (BORE, _BORES_IN_A_DISTRICT)
                )
                log_prior = float(np.log(count / len(pipes)))
                way = "" if kind == SHUT else "narrower" if factor > 1 else "wider"
                mistake = Mistake(kind, network.link_ids[link], way, factor, log_prior)
                yield Suspect(mistake, best - to_beat + log_prior)


def _effect_of(fit: Fit, conduit: int, factor: float, flows: np.ndarray) -> np.ndarray | None:
    """The readings' change if a conduit's resistance is multiplied, shape (times × outputs,).

    It is solved at the time of the largest flow and scaled to the others. None if there is no solution.
    """
    time, district, leaks = int(np.abs(flows).argmax()), fit.model.district, fit.model.baseline_leaks_m3h
    point, solver = fit.hours[time].point, fit.solver
    if factor == np.inf:
        solver = solver.with_shut([conduit])
    else:
        resistance = district.resistance.copy()
        resistance[conduit] *= factor
        solver = Solver(replace(district, resistance=resistance))
    try:
        solved = solver.flows(point.inputs, leaks, point.flows, tolerance=0.01)
        if solver.starves(solved):
            return None
        change = solver.outputs(point.inputs, leaks, solved) - fit.responses[time].outputs
    except Unsolvable:
        return None
    ratios = flows / (flows[time] + 1e-30)
    return np.where(
        fit.model.is_logger, np.outer(ratios * np.abs(ratios) ** 0.85, change), np.outer(ratios, change)
    ).ravel()


def _of_draws(network: Network, fit: Fit, views: Sequence[Evidence]) -> Iterator[Suspect]:
    district, spread = fit.first.district, _DRAW_SHARE * fit.first.demand_m3h
    gains, sizes = _gains_of_any_size(fit, views, fit.design[:, fit.first.spans[LEAK]], spread)
    log_prior = float(np.log(_DRAWS_IN_A_DISTRICT / len(gains)))
    for node in np.argsort(-gains)[:_SOLVED_PIPES]:
        size = float(f"{max(spread, sizes[node]):.1g}")
        mistake = Mistake(DRAW, network.node_ids[district.nodes[node]], "", size, log_prior)
        yield Suspect(mistake, gains[node] + log_prior)


def _of_idle_valves(network: Network, fit: Fit, views: Sequence[Evidence]) -> Iterator[Suspect]:
    """A reducing valve that is wide open in the model may take head in the street."""
    district, log_prior = fit.model.district, float(np.log(_REGULATING_SHARE))
    is_prv = np.array(network.link_kinds)[district.links] == "prv"
    for conduit in np.flatnonzero(is_prv & (district.source_input == OUTSIDE)):
        to_loss, outlet = _to_loss(fit, conduit[None]), district.ends[conduit, 1]
        gains, drops_m = _gains_of_any_size(fit, views, to_loss.reshape(-1, 1), _VALVE_DROP_M)
        # What the fit has taken off the sources, or off the loggers beyond the valve, may be its doing too.
        sizes_m = {key: fit.evidence.size(key).mean() for key in fit.evidence.supposed}
        beyond = np.flatnonzero(fit.first.is_logger & (to_loss[:, :, 0].mean(axis=0) < -0.5))
        low_m = min(np.median([sizes_m.get((LOGGER, logger), 0.0) for logger in beyond] or [0.0]), 0.0)
        taken_m = -min([low_m, *(size_m for key, size_m in sizes_m.items() if key[0] == SOURCE)])
        if max(drops_m[0], taken_m) > _LEAST_DROP_M:
            pressure_m = round(fit.heads_m[:, outlet].mean() - fit.model.ground_m[outlet] + low_m)
            valve = network.link_ids[district.links[conduit]]
            mistake = Mistake(REGULATING, valve, "", float(pressure_m), log_prior)
            yield Suspect(mistake, gains[0] + log_prior, bool(taken_m > _LEAST_DROP_M))


def _of_closed_links(case: Case) -> Iterator[Suspect]:
    """Opened, a link draws water at one end and gives it at the other."""
    network, log_prior = case.network, float(np.log(_OPEN_SHARE))
    in_use = np.concatenate([piece.district.links for piece in case.pieces])
    closed = np.flatnonzero(network.closed & (np.array(network.link_kinds) != "pump"))
    sides: dict[int, tuple[Fit, int]] = {}
    for fit in case.fits:
        nodes = fit.first.district.nodes
        sides |= {nodes[at]: (fit, at) for at in np.flatnonzero(np.isin(nodes, network.link_nodes[closed]))}
    views = {fit: _views(fit.evidence) for fit in {fit for fit, _ in sides.values()}}
    to_astray_m = _to_astray_m(case)
    for link in np.setdiff1d(closed, in_use):
        if not all(node in sides for node in network.link_nodes[link]):
            continue
        (start_fit, start), (other, end) = (sides[node] for node in network.link_nodes[link])
        drops_m = start_fit.heads_m[:, start] - (
            other.heads_m[:, end] if start_fit is other else other.heads_m[:, end].mean()
        )
        flows = np.sign(drops_m) * np.sqrt(np.abs(drops_m) / (np.abs(drops_m).mean() + 1e-9))
        effects: dict[Fit, np.ndarray] = {}
        for fit, node, through in (
            (start_fit, start, flows),
            (other, end, -flows if start_fit is other else -flows.mean()),
        ):
            to_draw = fit.design[:, fit.first.spans[LEAK].start + node].reshape(len(fit.hours), -1)
            effects[fit] = effects.get(fit, 0.0) + (to_draw.T * through).T.reshape(-1, 1)
        spread = 2 * _DRAW_SHARE * max(start_fit.first.demand_m3h, other.first.demand_m3h)
        found = [_gains_of_any_size(fit, views[fit], effect, spread) for fit, effect in effects.items()]
        gain, name = sum(gains[0] for gains, _ in found) + log_prior, network.link_ids[link]
        # A large flow in a still pipe loses far more head than the linear fit allows it.
        is_rough = bool(to_astray_m[network.link_nodes[link]].min() < _BESIDE_M)
        yield Suspect(Mistake(OPEN, name, "", 0.0, log_prior), gain, is_rough)
        if start_fit is not other or len(set(start_fit.first.district.node_zones[[start, end]])) > 1:
            yield Suspect(Mistake(PASSING, name, "", float(f"{spread:.1g}"), log_prior), gain, is_rough)


def _to_astray_m(case: Case) -> np.ndarray:
    """Each node's distance to the nearest misfit logger of a district that mostly fits, shape (nodes,)."""
    distances_m = np.full(len(case.network.node_ids), np.inf)
    for fit in (fit for fit in case.fits if not fit.is_jumbled):
        district = fit.first.district
        for node in district.nodes[district.output_node[astray_outputs(fit.evidence)]]:
            distances_m = np.minimum(distances_m, node_distances_m(case.network, node, _BESIDE_M))
    return distances_m
