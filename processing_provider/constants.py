"""Names that the plugin needs before any library is loaded."""

from pathlib import Path

RESOURCES = Path(__file__).parent.parent / "resources"
ICON = RESOURCES / "icons" / "sicams.svg"

TABLE_PROPERTY = "sicams/table"
"""Set on every layer we load: the name of its table."""
RUN_PROPERTY = "sicams/run"
"""JSON that all layers of one run share: its `id`, and the `model`, `scada` and `parameters` behind it."""
