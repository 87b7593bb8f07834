"""One self-contained HTML page about a run: its events, zones, map, charts and data quality."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from ..events import INFLOW, LEAK_KINDS, SENSOR_FAULT, Detection, Event
from ..inflow.leakage import MEASURED
from ..network.model import Network
from ..scada.quality import Quality, SensorQuality, duration_text
from ..scada.readings import Readings
from .chart_scales import clock_seconds, to_seconds
from .day_series import day_series
from .palette import KIND_COLOURS
from .report_figures import chart_svg, coverage_svg, map_svg
from .report_style import STYLE
from .report_zones import days_svg, zones_svg
from .table import Table
from .tables import SEARCH_RADIUS_M
from .wording import KIND_NAMES, WITH_A_NETWORK, amount, moment, zone_name
from .zone_tables import zone_tables

if TYPE_CHECKING:
    from ..baseline.model import Model

_MOST_OPEN_CHARTS = 6
_MOST_ZONES = 40
"""So many zones get a chart of their days: those with an open event, then by rank."""
_LINE, _BAND, _DOT = (
    '<path class="{}" d="M0 5H22"/>',
    '<path class="{}" d="M0 0H22V10H0Z"/>',
    '<circle class="{}" cx="11" cy="5" r="4"/>',
)


def report_html(
    model: Model, readings: Readings, detection: Detection, quality: Quality | None = None
) -> str:
    """The page needs no other file and no connection, and holds no script."""
    title = escape(f"Leak report: {model.network.name}")
    nights, expected, ranking, areas = zone_tables(model, detection)
    sections = (
        f"<h1>{title}</h1>",
        _summary(model, readings, detection.events),
        _ranking(ranking, areas, detection.events),
        _events(model, detection.events),
        _map(model, detection.events),
        _days(nights, expected, ranking, detection.events),
        _charts(model, readings, detection),
        _data_quality(readings, quality),
    )
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{title}</title><style>{STYLE}</style></head><body>\n"
        + "\n".join(sections)
        + "\n</body></html>\n"
    )


def _when(time: pd.Timestamp) -> str:
    return moment(to_seconds(time))


def _summary(model: Model, readings: Readings, events: Sequence[Event]) -> str:
    leaks = [event for event in events if event.kind in LEAK_KINDS]
    running = [event for event in leaks if event.ended is None]
    faults = [event for event in events if event.kind == SENSOR_FAULT and event.ended is None]
    figures = (
        (
            str(len(running)),
            f"open now, of {len(leaks)} leak{'s' * (len(leaks) != 1)} found",
        ),
        (f"{_total([event.flow_m3h for event in running])} m³/h", "leaking now"),
        (f"{_total([event.lost_m3 for event in leaks])} m³", "lost so far"),
        (str(len(faults)), f"of {len(model.sensors)} sensors at fault now"),
    )
    boxes = "".join(f"<div><b>{value}</b>{label}</div>" for value, label in figures)
    periods = dict.fromkeys(f"{_when(period.start)} to {_when(period.end)}" for period in model.periods)
    return (
        f'<p class="quiet">Readings from {_when(readings.stamp(0))} to {_when(readings.stamp(-1))}, '
        f"every {duration_text(readings.step_s)}. "
        f"Trained on {'; '.join(periods) or 'simulations of the model'}.</p>"
        f'<div class="figures">{boxes}</div>'
    )


def _total(estimates: Sequence[float | None]) -> str:
    """A sum that says so when some of its parts are unknown."""
    known = [value for value in estimates if value is not None]
    if len(known) == len(estimates):
        return amount(sum(known)) if known else "0"
    return f"over {amount(sum(known))}" if known else "?"


def _events(model: Model, events: Sequence[Event]) -> str:
    if not events:
        return "<h2>Events</h2><p>Nothing was found in these readings.</p>"
    ordered = sorted(events, key=lambda event: (event.ended is not None, -(event.lost_m3 or 0), event.id))
    rows = "".join(_event_rows(model.network, event) for event in ordered)
    texts = ("#", "Kind", "Most likely at", "Began", "Reported", "Ended")
    head = _row("th", texts, ("m³/h", "Lost m³", "Walk m")[: 2 if model.network.is_empty else 3])
    return (
        f'<h2>Events</h2><div class="wide"><table class="events"><thead>{head}</thead>{rows}</table></div>'
        '<p class="quiet">Open events come first, by water lost. “Reported” is the time of the last reading '
        "needed to raise an event. Its start, place and flow are estimated with hindsight.</p>"
    )


def _event_rows(network: Network, event: Event) -> str:
    dot = f'<span class="dot" style="background:{KIND_COLOURS[event.kind]}"></span>'
    at_sensor = event.kind == SENSOR_FAULT or not event.link
    in_zone = event.kind != SENSOR_FAULT and (event.method == INFLOW or network.is_empty)
    place = f"sensor {event.sensor}" if at_sensor else f"pipe {event.link}"
    texts = (
        f"<b>{event.id}</b>",
        dot + KIND_NAMES[event.kind],
        escape(zone_name(event.zone) if in_zone else place),
        _when(event.began),
        _when(event.reported),
        "<b>open</b>" if event.ended is None else _when(event.ended),
    )
    walk_m = sum(network.length_m[network.link_index[link]] for link, _ in event.search_pipes)
    numbers = (amount(event.flow_m3h), amount(event.lost_m3), f"{walk_m:,.0f}" if walk_m else "–")
    story = event.reason if in_zone else f"{zone_name(event.zone)}. {event.reason}"
    if event.flow_low_m3h is not None and event.flow_high_m3h is not None:
        story += f" The flow is likely {amount(event.flow_low_m3h)} to {amount(event.flow_high_m3h)} m³/h."
    reason = f'<tr class="reason"><td></td><td colspan="8">{escape(story)}</td></tr>'
    return (
        f'<tbody id="event-{event.id}">{_row("td", texts, numbers[: 3 - network.is_empty])}{reason}</tbody>'
    )


def _ranking(ranking: Table, areas: Table, events: Sequence[Event]) -> str:
    if not len(ranking):
        return ""
    zones, rows = ranking.frame(), []
    has_index = zones["leakage_index"].notna().any()
    for zone in zones.itertuples():
        star = "" if zone.night_use_basis == MEASURED else "*"
        numbers = [f"<b>{amount(zone.recoverable_m3d)}</b>", amount(zone.leakage_m3d) + star]
        numbers += [
            amount(zone.night_flow_m3h),
            amount(zone.best_night_flow_m3h),
            amount(zone.night_use_m3h) + star,
        ]
        numbers += [amount(zone.leakage_index) + star * pd.notna(zone.leakage_index)] * int(has_index)
        row = _row("td", (str(zone.rank), escape(zone.zone)), [*numbers, str(zone.open_leaks or "–")])
        note = f'<tr class="reason"><td></td><td colspan="8">{escape(zone.note)}</td></tr>' * bool(zone.note)
        rows.append(f"<tbody>{row}{note}</tbody>")
    titles = ["Recoverable m³/d", "Leakage m³/d", "Night flow m³/h", "Best week m³/h", "Night use m³/h"]
    head = _row("th", ("#", "Zone"), [*titles, *["Leakage index"] * int(has_index), "Open leaks"])
    bases = sorted(set(zones["night_use_basis"]) - {MEASURED})
    assumed = (
        f" * Rests on a night use that is {', or '.join(bases)}; large night users would lower it."
        * bool(bases)
    )
    return (
        f'<h2>Zones by recoverable leakage</h2><div class="wide"><table class="ranking">'
        f"<thead>{head}</thead>{''.join(rows)}"
        '</table></div><p class="quiet">Recoverable is the last week’s night flow above that of the zone’s '
        f"best week, over a day.{assumed}</p>"
        + (f"<figure>{zones_svg(areas, events)}</figure>" if len(areas) else "")
    )


def _days(nights: Table, expected: Table, ranking: Table, events: Sequence[Event]) -> str:
    if not len(nights):
        return ""
    series = day_series(nights.frame(), expected.frame(), ranking.frame())
    urgent = {event.zone for event in events if event.ended is None}
    shown = set(sorted(series, key=lambda zone: zone not in urgent)[:_MOST_ZONES])
    figures = (
        f"<figure><h3>{escape(zone_name(zone))}</h3>"
        f"{days_svg(zone, days, [event for event in events if event.zone == zone])}</figure>"
        for zone, days in series.items()
        if zone in shown
    )
    key = _key(
        (_LINE, "inflow", "Daily mean inflow"),
        (_BAND, "expected", "Expected without the leaks found"),
        (_LINE, "night", "Night flow"),
        (_LINE, "best", "Best week"),
        (_BAND, "leak", "Event, in its kind’s colour"),
        ('<path class="{}" d="M11 0l4 5-4 5-4-5Z"/>', "repair", "Leak repaired or ended"),
    )
    left_out = len(series) - len(shown)
    more = f'<p class="quiet">The other {left_out} zones are in night_flow.csv and the dock.</p>' * bool(
        left_out
    )
    return f'<h2>Inflow and night flow by zone</h2><p class="key">{key}</p>{"".join(figures)}{more}'


def _map(model: Model, events: Sequence[Event]) -> str:
    if model.network.is_empty:
        return f'<p class="quiet">{WITH_A_NETWORK}</p>'
    key = _key(
        (_LINE, "search", "Pipes to search"),
        (_DOT, "reach", f"{SEARCH_RADIUS_M:g} m round an open event"),
        (_DOT, "sensor", "Sensor"),
    )
    note = "<span>Numbers are events: filled while open, hollow once ended.</span>"
    picture = map_svg(model.network, model.sensors, events)
    return f'<h2>Map</h2><figure>{picture}<p class="key">{key} {note}</p></figure>'


def _charts(model: Model, readings: Readings, detection: Detection) -> str:
    if not detection.series:
        return ""
    times_s = clock_seconds(readings.local)
    shown: list[str] = []
    folded: list[str] = []
    for series in detection.series:
        events = [event for event in detection.events if event.zone == series.zone]
        training_s = [
            (to_seconds(period.start), to_seconds(period.end)) for period in model.periods_of(series.zone)
        ]
        picture = chart_svg(times_s, series, training_s, events)
        figure = f"<figure><h3>{escape(zone_name(series.zone))}</h3>{picture}</figure>"
        (shown if events or len(detection.series) <= _MOST_OPEN_CHARTS else folded).append(figure)
    key = _key(
        (_LINE, "readings", "T²"),
        (_LINE, "average", "Average"),
        (_LINE, "raise", "Raise the alarm"),
        (_LINE, "clear", "Clear it"),
        (_BAND, "alarm", "Alarm"),
        (_BAND, "training", "Training"),
    )
    quiet = (
        f"<details><summary>Zones with no event: {len(folded)}</summary>{''.join(folded)}</details>"
        if folded
        else ""
    )
    return (
        '<h2>T² by zone</h2><p class="quiet">How far the readings lie from those of the training period: '
        "about 1 when all is as it was. The scale is a cube root.</p>"
        f'<p class="key">{key}</p>{"".join(shown)}{quiet}'
    )


def _data_quality(readings: Readings, quality: Quality | None) -> str:
    by_name = {sensor.sensor: sensor for sensor in quality.sensors} if quality else {}
    rows = []
    for name, values in zip(readings.sensors, readings.values.T):
        usable = ~np.isnan(values)
        texts = (
            escape(name),
            coverage_svg(usable),
            escape(_remarks(by_name[name])) if name in by_name else "",
        )
        rows.append(f"<tbody>{_row('td', texts, [f'{np.floor(1000 * usable.mean()) / 10:g} %'])}</tbody>")
    head = _row("th", ("Sensor", "Readings over time", "Remarks"), ("Read",))
    parts = ["<h2>Data quality</h2>"]
    if quality:
        parts.append(
            _items(quality.warnings) if quality.warnings else "<p>Reading the exports raised no warning.</p>"
        )
    parts.append(f'<div class="wide"><table><thead>{head}</thead>{"".join(rows)}</table></div>')
    if quality:
        files = _items(f"{name}: {how}" for name, how in quality.sources.items())
        parts.append(f"<details><summary>How each file was read</summary>{files}</details>")
    return "".join(parts)


def _remarks(sensor: SensorQuality) -> str:
    remarks = [f"{sensor.kind} in {sensor.unit}, zone {sensor.zone}"]
    if sensor.longest_gap_s:
        remarks.append(f"longest gap {duration_text(sensor.longest_gap_s)}")
    if sensor.frozen_rows:
        remarks.append(f"{sensor.frozen_rows:,} frozen")
    remarks += [f"{count:,} set aside ({reason})" for reason, count in sensor.set_aside.items()]
    return "; ".join(remarks)


def _row(tag: str, texts: Iterable[str], numbers: Iterable[str]) -> str:
    """A table row from cells that are already HTML."""
    cells = [f"<{tag}>{text}</{tag}>" for text in texts] + [
        f'<{tag} class="number">{n}</{tag}>' for n in numbers
    ]
    return f"<tr>{''.join(cells)}</tr>"


def _items(texts: Iterable[str]) -> str:
    return f"<ul>{''.join(f'<li>{escape(text)}</li>' for text in texts)}</ul>"


def _key(*entries: tuple[str, str, str]) -> str:
    return " ".join(
        f"<span><svg>{shape.format(style)}</svg>{label}</span>" for shape, style, label in entries
    )
