"""What a sheet or a phone says about a search."""

from __future__ import annotations

import textwrap
from datetime import datetime
from typing import Any

import numpy as np
import pandas as pd

from ...core.events import SENSOR_FAULT
from ...core.results.presentation import UNKNOWN
from ...core.results.wording import KIND_NAMES, LISTED_PIPES
from .. import display
from ..translation import tr
from .search import Search, Survey

_TASK_LETTERS = 72
"""What fits on the task's line."""
_NOTE_LETTERS = 300
"""What the sheet's three lines hold."""


def title(search: Search) -> str:
    kind = search.event["kind"]
    return tr("Event {event}: {kind}").format(event=search.event["id"], kind=tr(KIND_NAMES.get(kind, kind)))


def chance(probability: float) -> str:
    if not np.isfinite(probability):
        return UNKNOWN
    return "< 1 %" if probability < 0.005 else f"{100 * probability:.0f} %"


def pipe_name(pipe: dict[str, Any]) -> str:
    return tr("Event {event}, no. {rank}: {pipe}").format(
        event=pipe["event"],
        rank=pipe["rank"],
        pipe=f"{pipe['pipe_id'] or pipe['link']} {pipe['street']}".strip(),
    )


def pipe_summary(pipe: dict[str, Any]) -> str:
    facts = [tr("{length} m long").format(length=display.number(pipe["length_m"]))]
    if np.isfinite(pipe["diameter_mm"]):
        facts.append(tr("diameter {diameter} mm").format(diameter=round(pipe["diameter_mm"])))
    facts += filter(None, [pipe["material"]])
    return ", ".join([*facts, tr("chance {percent}").format(percent=chance(pipe["probability"]))])


def summary(search: Search) -> str:
    event = search.event
    facts = {
        tr("Flow"): display.flow(event["flow_m3h"]),
        tr("Began"): _time(event["began"]),
        tr("To walk"): _walk(search),
    }
    known = [f"{name}: {value}." for name, value in facts.items() if value != UNKNOWN]
    return " ".join([*known, display.message(event["reason"]), _note(search)]).strip()


def sheet_texts(search: Search, survey: Survey) -> dict[str, str]:
    """The fields that a layout's labels can show."""
    event, count = search.event, len(search.pipes)
    low, high, lost = event["flow_low_m3h"], event["flow_high_m3h"], event["lost_m3"]
    likely = tr("likely {low} to {high}").format(low=display.flow_number(low), high=display.flow_number(high))
    reported = tr("reported {time}").format(time=_time(event["reported"]))
    pipes = tr("1 pipe") if count == 1 else tr("{count} pipes").format(count=count)
    if count > LISTED_PIPES:
        pipes = tr("{count} pipes, {listed} listed").format(count=count, listed=LISTED_PIPES)
    return {
        "title": title(search),
        "zone": display.zone_name(event["zone"]),
        "status": tr("Open")
        if pd.isna(event["ended"])
        else tr("Ended {time}").format(time=_time(event["ended"])),
        "flow": display.flow(event["flow_m3h"]),
        "flow_range": likely if np.isfinite(low + high) else "",
        "began": _time(event["began"]),
        "reported": "" if pd.isna(event["reported"]) else reported,
        "lost": f"{display.number(lost)} m³" if np.isfinite(lost) else UNKNOWN,
        "walk": _walk(search),
        "pipes": pipes if count else "",
        "task": _task(search),
        "reason": display.message(event["reason"]),
        "coordinates": _coordinates(search, survey),
        "note": textwrap.shorten(_note(search), _NOTE_LETTERS, placeholder=" …"),
        "printed": printed(),
    }


def printed() -> str:
    return tr("Printed {time}").format(time=display.moment(datetime.now()))


def _note(search: Search) -> str:
    return tr("Analyst's note: {note}").format(note=search.note) if search.note else ""


def _task(search: Search) -> str:
    event = search.event
    if event["kind"] == SENSOR_FAULT:
        return tr("Check sensor {sensor}. There is no leak to search for.").format(sensor=event["sensor"])
    if not search.pipes:
        return tr("No pipe stands out. Search outwards from the cross.")
    if streets := ", ".join(dict.fromkeys(pipe["street"] for pipe in search.pipes if pipe["street"])):
        return textwrap.shorten(
            tr("Search: {streets}.").format(streets=streets), _TASK_LETTERS, placeholder=" …"
        )
    more = tr("The likeliest {count} are listed; the rest are drawn thinner.").format(count=LISTED_PIPES)
    return tr("Search the pipes in this order.") + (f" {more}" if len(search.pipes) > LISTED_PIPES else "")


def _coordinates(search: Search, survey: Survey) -> str:
    """With a decimal point in every locale, as a phone's map wants them typed."""
    decimals = max(0, round(np.log10(search.metres_per_unit[0])))
    x, y = search.place
    grid = f"x {x:.{decimals}f}   y {y:.{decimals}f}"
    if not survey.crs.isValid():
        return f"{grid}\n" + tr("the model's own coordinates")
    lon, lat = survey.lon_lat(search.place[None])[0]
    name = survey.crs.authid() if survey.crs.authid().startswith("EPSG:") else tr("custom CRS")
    return f"{lat:.5f}, {lon:.5f} (GPS)\n{grid} ({name})"


def _time(time: pd.Timestamp) -> str:
    return UNKNOWN if pd.isna(time) else display.moment(time)


def _walk(search: Search) -> str:
    if not search.pipes:
        return UNKNOWN
    walk_m = search.walk_m
    return f"{display.number(walk_m)} m" if walk_m < 1000 else f"{display.number(walk_m / 1000, 1)} km"
