"""The demo town, as parameters for Find leaks."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ..processing_provider.constants import RESOURCES

DEMO = RESOURCES / "demo"


def demo_parameters(profile: Path) -> dict[str, Any]:
    """The results go into the user's profile, so that a saved project finds them again."""
    town = json.loads((DEMO / "demo.json").read_text(encoding="utf-8"))
    return {
        "NETWORK": str(DEMO / "town.inp"),
        "SENSORS": str(DEMO / "sensors.csv"),
        "SCADA": [str(path) for path in sorted((DEMO / "scada").iterdir())],
        "CRS": town["crs"],
        "START": town["start"],
        "END": town["end"],
        "OUTPUT": str(profile / "sicams" / "demo town"),
    }


def is_demo(parameters: dict[str, Any]) -> bool:
    return Path(parameters.get("NETWORK", "")).parent == DEMO
