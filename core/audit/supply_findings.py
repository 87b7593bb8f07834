"""What the sources and the valves do, by the hour and by the flow, against what the model has them do."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..hydraulics.district import FLOW, OUTSIDE
from ..support.messages import Message, joined
from ..tracking.model.causes import SETTING
from . import schemas as kinds
from .case import REGULATING, Case
from .daily import Days, longest_spell
from .doubts import SOURCE
from .evidence import SOUND
from .findings import Finding, Mends, at_link, at_node, severity_of
from .fit import Fit
from .mistake_findings import ONLY_LOGGER
from .model_text import ModelText
from .schemas import ERROR, NOTE

_MOVING_M = 2.0
"""A sound valve droops about half of this."""
_LOSS_SHARE = 0.5
"""Of the daily change in the loss on the way to the nearest logger: a roughness might explain that much."""
_RESOLVED_SHARE = 0.9
"""Of the prior variance of an hour's head, which the sensors must take away."""
_STILL_SHARE = 0.03
"""Of a meter's usual flow, below which its valve is shut."""
_GRAVITY = 9.81


def supply_findings(
    case: Case, fit: Fit, days: Days | None, text: ModelText, mends: Mends
) -> Iterator[Finding]:
    district = fit.first.district
    for conduit in np.flatnonzero(district.source_input != OUTSIDE):
        link, source = district.links[conduit], district.source_input[conduit]
        is_prv = link != OUTSIDE and case.network.link_kinds[link] == "prv"
        if fit.first.fixed_heads[source] or (is_prv and not text.is_controlled(case.network.link_ids[link])):
            yield from _of_source(case, fit, days, conduit, mends)
    if days:
        for transfer in district.reversible:
            yield from _of_measured_valve(case, fit, days, transfer, text)


def _of_source(case: Case, fit: Fit, days: Days | None, conduit: int, mends: Mends) -> Iterator[Finding]:
    network, district = case.network, fit.first.district
    link, source, outlet = district.links[conduit], district.source_input[conduit], district.ends[conduit, 1]
    is_valve, key = link != OUTSIDE, (SOURCE, int(source))
    site = at_link(network, link) if is_valve else at_node(network, district.nodes[outlet])
    name, datum_m = site.element, fit.first.ground_m[outlet] * is_valve
    stated_m, severity = district.input_nominal[source] - datum_m, NOTE
    sentences: list[str] = []
    cure = Message("Training learns this. Check that it is meant.")
    found_here = any(mistake.kind == REGULATING and mistake.element == name for mistake in case.mistakes)
    if key in fit.evidence.supposed and not found_here:
        severity = severity_of(-fit.evidence.gains(key)[SOUND] / fit.temper)
        held_m = stated_m + fit.errors[fit.first.spans[SETTING]][source]
        if is_valve:
            sentences.append(
                Message(
                    "Valve {name} holds about {held_m:.0f} m, and the model has {stated_m:.0f} m.",
                    name=name,
                    held_m=held_m,
                    stated_m=stated_m,
                )
            )
            cure = Message("Give it that setting in the model.")
        else:
            sentences.append(
                Message(
                    "Source {name} has a head of about {held_m:.0f} m, and the model has {stated_m:.0f} m.",
                    name=name,
                    held_m=held_m,
                    stated_m=stated_m,
                )
            )
            cure = Message("Correct its head in the model.")
        if (
            fit.model.is_logger[
                district.node_zones[district.output_node] == district.node_zones[outlet]
            ].sum()
            == 1
        ):
            sentences.append(ONLY_LOGGER)
        elif severity == ERROR and is_valve:
            mends.outlet_pressures_m[name] = held_m
        elif severity == ERROR:
            mends.raised_m[name] = held_m - stated_m
    if days:
        sentences += _movements(fit, days, conduit, name, datum_m)
    if sentences:
        yield Finding(
            kinds.VALVE_DIFFERS if is_valve else kinds.SOURCE_HEAD,
            severity,
            site,
            joined(" ", sentences),
            cure,
        )


def _movements(fit: Fit, days: Days, conduit: int, name: str, datum_m: float) -> list[str]:
    district = fit.model.district
    source, outlet = district.source_input[conduit], district.ends[conduit, 1]
    heard = fit.model.is_logger & (fit.unheard == 0) & np.isfinite(fit.read).any(axis=0)
    nodes = district.output_node[heard]
    nodes = nodes[district.node_zones[nodes] == district.node_zones[outlet]]
    resolved = np.median(
        [fit.weighting.to_inputs[source] @ fit.point.to_inputs[:, source] for fit in days.fits]
    )
    heads_m = days.inputs[:, source] - datum_m
    by_clock_m = days.by_clock(heads_m)
    if not len(nodes) or resolved < _RESOLVED_SHARE or np.isnan(by_clock_m).any():
        return []
    lost_m = np.ptp(fit.heads_m[:, [outlet]] - fit.heads_m[:, nodes], axis=0).min()
    if np.ptp(by_clock_m) < max(_MOVING_M, _LOSS_SHARE * lost_m):
        return []
    is_low = by_clock_m < (by_clock_m.min() + by_clock_m.max()) / 2
    (start, end), low_m, high_m = (
        longest_spell(is_low),
        np.median(by_clock_m[is_low]),
        np.median(by_clock_m[~is_low]),
    )
    flows = np.array([fit.point.flows_at(fit.inputs)[conduit] for fit in days.fits])
    quarters = np.array_split(np.argsort(flows), 4)
    (least, most), (least_m, most_m) = (
        [np.median(hourly[quarters[n]]) for n in (0, -1)] for hourly in (flows, heads_m)
    )
    return [
        Message(
            "The model holds {name} steady, and it gives {low_m:.1f} m from {start:.0f}:00 to {end:.0f}:00 "
            "and {high_m:.1f} m at other times.",
            name=name,
            low_m=low_m,
            start=start,
            end=end,
            high_m=high_m,
        ),
        Message(
            "It gives {least_m:.1f} m at {least:,.0f} m³/h, and {most_m:.1f} m at {most:,.0f} m³/h.",
            least_m=least_m,
            least=least,
            most_m=most_m,
            most=most,
        ),
    ]


def _of_measured_valve(case: Case, fit: Fit, days: Days, transfer: int, text: ModelText) -> Iterator[Finding]:
    """One that the model holds still, and that has a meter or a logger on each side."""
    network, district = case.network, fit.first.district
    position = district.input_element[transfer]
    link, site = network.link_ids[position], at_link(network, position)
    meters = np.flatnonzero((district.output_kind == FLOW) & (district.output_input == transfer))
    if network.link_nodes[position, 1] not in district.nodes or not np.isfinite(days.read[:, meters]).any():
        return
    flows = days.by_clock(np.abs(days.read[:, meters[0]]))
    inlet_m, outlet_m = (_heads_m(fit, days, node) for node in network.link_nodes[position])
    drops_m = np.abs(inlet_m - outlet_m)
    is_shut, flow = flows < _STILL_SHARE * fit.first.typical[meters[0]], np.nanmean(flows)
    cure = Message("Tracking takes its flow from the meter. Check that this is meant.")
    if case.files.network.closed[position]:
        if not is_shut.all() and flow > _STILL_SHARE * fit.first.demand_m3h:
            evidence = Message(
                "Valve {link} is shut in the model, and its meter reads {flow:,.1f} m³/h on average.",
                link=link,
                flow=flow,
            )
            yield Finding(kinds.LINK_OPEN, NOTE, site, evidence, cure)
        return
    speeds = flows / 3600 / (np.pi / 4 * max(network.diameter_m[position], 1e-3) ** 2)
    beyond_m, sentences = drops_m - text.loss_coefficient(link) * speeds**2 / (2 * _GRAVITY), []
    if is_shut.any() and (drop_m := pd.Series(drops_m[is_shut]).median()) > _MOVING_M / 2:
        start, end = (0, 24) if is_shut.all() else longest_spell(is_shut)
        sentences.append(
            Message(
                "Valve {link} is open in the model, and shut from {start:.0f}:00 to {end:.0f}:00, with "
                "{drop_m:.0f} m across it.",
                link=link,
                start=start,
                end=end,
                drop_m=drop_m,
            )
        )
    if pd.Series(beyond_m[~is_shut]).median() > _MOVING_M:
        drop_m, flow = np.nanmedian(drops_m[~is_shut]), np.nanmedian(flows[~is_shut])
        sentences.append(
            Message(
                "Valve {link} is throttled: it takes {drop_m:.0f} m at {flow:,.0f} m³/h.",
                link=link,
                drop_m=drop_m,
                flow=flow,
            )
        )
    if sentences:
        yield Finding(kinds.VALVE_DIFFERS, NOTE, site, joined(" ", sentences), cure)


def _heads_m(fit: Fit, days: Days, node: int) -> np.ndarray:
    """A node's head by hour of the day, shape (24,), from its logger or the fit; NaN outside the district."""
    district = fit.first.district
    outputs = np.flatnonzero(fit.model.is_logger & (district.nodes[district.output_node] == node))
    if np.isfinite(days.read[:, outputs]).any():
        return days.by_clock(days.read[:, outputs[0]]) - district.output_offset[outputs[0]]
    if node not in district.nodes:
        return np.full(24, np.nan)
    heads_m = fit.heads_m[:, np.flatnonzero(district.nodes == node)[0]]
    return np.interp(np.arange(24), [hour.hour.of_week % 24 for hour in fit.hours], heads_m, period=24)
