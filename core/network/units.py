"""The units that sensors report in."""

from __future__ import annotations

import re
import unicodedata

FOOT_M = 0.3048
_KPA_M = 1 / 9.80665
_GALLON_M3 = 0.003785411784
_IMPERIAL_GALLON_M3 = 0.00454609
_ACRE_FOOT_M3 = 43_560 * FOOT_M**3

METRES = {
    **{"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": FOOT_M, "in": FOOT_M / 12},
    **{"bar": 100 * _KPA_M, "mbar": _KPA_M / 10, "psi": 6.894757293 * _KPA_M},
    **{"Pa": _KPA_M / 1000, "kPa": _KPA_M, "MPa": 1000 * _KPA_M, "kg/cm2": 10.0},
}
"""Metres of water in one unit of pressure or level."""
HEAD_METRES = {"m head": 1.0, "ft head": FOOT_M}
"""Total head, from which the node's elevation is taken."""
M3H = {
    **{"m3/h": 1.0, "m3/s": 3600.0, "m3/min": 60.0, "m3/d": 1 / 24},
    **{"L/s": 3.6, "L/min": 0.06, "L/h": 0.001, "ML/d": 1000 / 24},
    **{"gpm": 60 * _GALLON_M3, "MGD": 1e6 * _GALLON_M3 / 24, "IMGD": 1e6 * _IMPERIAL_GALLON_M3 / 24},
    **{"cfs": 3600 * FOOT_M**3, "AFD": _ACRE_FOOT_M3 / 24},
}
COUNTER_M3 = {
    **{"m3": 1.0, "L": 0.001, "ML": 1000.0, "ft3": FOOT_M**3},
    **{"gal": _GALLON_M3, "kgal": 1000 * _GALLON_M3, "MG": 1e6 * _GALLON_M3},
}
"""A flow meter with a unit of volume counts up."""

_OTHER_SPELLINGS = {
    "m": "meter meters metre metres mh2o mwc mws mwk mca mce mwg",
    "ft": "feet foot fth2o",
    "in": "inch inches",
    "bar": "bars barg bar(g)",
    "mbar": "hpa",
    "psi": "psig psi(g)",
    "kg/cm2": "kgf/cm2",
    "m head": "head totalhead mtotalhead totalheadm headm m(head) head(m) maod mad masl mnap mahd mnn",
    "ft head": "fttotalhead totalheadft headft ft(head) head(ft) ftasl ftmsl",
    "m3/h": "cmh m3h m3/hr m3/hour m3/u m3h-1 m3_h",
    "m3/s": "cms m3s m3/sec",
    "m3/d": "cmd m3d m3/day",
    "L/s": "lps ls l/sec ls-1 l_s",
    "L/min": "lpm l/m",
    "L/h": "lph l/hr l_h",
    "ML/d": "mld ml/day",
    "gpm": "gal/min usgpm",
    "MGD": "mgal/d",
    "cfs": "ft3/s",
    "m3": "kl",
    "L": "litre litres liter liters",
    "gal": "gallon gallons",
    "MG": "mgal",
}


def _key(text: str) -> str:
    text = re.sub(r"[\s^]", "", unicodedata.normalize("NFKC", text).casefold())
    return text[1:-1] if text[:1] + text[-1:] in ("()", "[]") else text


_UNITS = {_key(unit): unit for unit in (*METRES, *HEAD_METRES, *M3H, *COUNTER_M3)}
_UNITS.update({other: unit for unit, others in _OTHER_SPELLINGS.items() for other in others.split()})


def find_unit(text: str) -> str:
    """The usual spelling of a unit; empty if the text is none that is known."""
    return _UNITS.get(_key(text), "")


def units_of(kind: str) -> tuple[str, ...]:
    return (*M3H, *COUNTER_M3) if kind == "flow" else (*METRES, *HEAD_METRES)


def split_unit(heading: str) -> tuple[str, str]:
    """The name and the unit in a heading such as `n1 (bar)`, `n1 [bar]` or `n1_bar`."""
    match = re.fullmatch(r"(.*\S)\s*[(\[]([^()\[\]]+)[)\]]", heading[:200])
    if match:
        return match[1], find_unit(match[2]) or match[2].strip()
    match = re.fullmatch(r"(.*[^\s_,])[\s_,]+([^\s_,]+)", heading[:200])
    return (match[1], find_unit(match[2])) if match and find_unit(match[2]) else (heading, "")


FLOW_UNITS_OF_MODELS = ("CFS", "GPM", "MGD", "IMGD", "AFD", "LPS", "LPM", "MLD", "CMH", "CMD", "CMS")
US_FLOW_UNITS = FLOW_UNITS_OF_MODELS[:5]
