"""What a sheet or a phone says about a search."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from ...core.events import SENSOR_FAULT
from ...core.results.wording import KIND_NAMES, zone_name
from .search import Search, Survey

UNKNOWN = "–"
LISTED_PIPES = 20


def title(search: Search) -> str:
    kind = search.event["kind"]
    return f"Event {search.event['id']}: {KIND_NAMES.get(kind, kind).lower()}"


def flow(search: Search) -> str:
    flow_m3h = search.event["flow_m3h"]
    return f"{_flow(flow_m3h)} m³/h" if np.isfinite(flow_m3h) else UNKNOWN


def chance(probability: float) -> str:
    if not np.isfinite(probability):
        return UNKNOWN
    return "< 1 %" if probability < 0.005 else f"{100 * probability:.0f} %"


def pipe_summary(pipe: dict[str, Any]) -> str:
    diameter = f", diameter {pipe['diameter_mm']:.0f} mm" if np.isfinite(pipe["diameter_mm"]) else ""
    return f"{pipe['length_m']:,.0f} m long{diameter}, chance {chance(pipe['probability'])}"


def summary(search: Search) -> str:
    facts = {"Flow": flow(search), "Began": _time(search.event["began"]), "To walk": _walk(search)}
    known = [f"{name}: {value}." for name, value in facts.items() if value != UNKNOWN]
    return " ".join([*known, search.event["reason"]]).strip()


def sheet_texts(search: Search, survey: Survey) -> dict[str, str]:
    """The fields that a layout's labels can show."""
    event = search.event
    low, high, lost = event["flow_low_m3h"], event["flow_high_m3h"], event["lost_m3"]
    count = len(search.pipes)
    return {
        "title": title(search),
        "zone": zone_name(event["zone"]),
        "status": "Open" if pd.isna(event["ended"]) else f"Ended {_time(event['ended'])}",
        "flow": flow(search),
        "flow_range": f"likely {_flow(low)} to {_flow(high)}" if np.isfinite(low + high) else "",
        "began": _time(event["began"]),
        "reported": "" if pd.isna(event["reported"]) else f"reported {_time(event['reported'])}",
        "lost": f"{lost:,.0f} m³" if np.isfinite(lost) else UNKNOWN,
        "walk": _walk(search),
        "pipes": f"{count} {'pipe' if count == 1 else 'pipes'}" if count else "",
        "task": _task(search),
        "reason": event["reason"],
        "coordinates": _coordinates(search, survey),
    }


def _task(search: Search) -> str:
    event = search.event
    if event["kind"] == SENSOR_FAULT:
        return f"Check sensor {event['sensor']}. There is no leak to search for."
    if not search.pipes:
        return "No pipe stands out. Search outwards from the cross."
    more = f" The first {LISTED_PIPES} are listed; the rest are drawn thinner."
    return "Search the pipes in this order." + (more if len(search.pipes) > LISTED_PIPES else "")


def _coordinates(search: Search, survey: Survey) -> str:
    decimals = max(0, round(np.log10(search.metres_per_unit)))
    x, y = search.place
    grid = f"x {x:.{decimals}f}   y {y:.{decimals}f}"
    if not survey.crs.isValid():
        return f"{grid}\nthe model's own coordinates"
    lon, lat = survey.lon_lat(search.place[None])[0]
    name = survey.crs.authid() if survey.crs.authid().startswith("EPSG:") else "custom CRS"
    return f"{lat:.5f}, {lon:.5f} (GPS)\n{grid} ({name})"


def _flow(flow_m3h: float) -> str:
    return f"{flow_m3h:,.{0 if flow_m3h >= 100 else 1}f}"


def _time(time: pd.Timestamp) -> str:
    return UNKNOWN if pd.isna(time) else f"{time:%Y-%m-%d %H:%M}"


def _walk(search: Search) -> str:
    if not search.pipes:
        return UNKNOWN
    return f"{search.walk_m:.0f} m" if search.walk_m < 1000 else f"{search.walk_m / 1000:.1f} km"
