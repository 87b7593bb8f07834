"""Words that the report, the logs and QGIS share."""

from __future__ import annotations

from ..leakage import terms
from ..support.messages import Message

KIND_NAMES = {
    "burst": Message("Burst"),
    "gradual_leak": Message("Gradual leak"),
    "sensor_fault": Message("Sensor fault"),
    "withdrawal": Message("Withdrawal"),
    "network_change": Message("Network change"),
    "unknown": Message("Unexplained"),
    "false_report": Message("False report"),
}
WITH_A_NETWORK = Message(
    "With no network there are no pipes to search and no map of them. An EPANET model and pressure loggers "
    "would tell where in a zone a leak is."
)
LISTED_PIPES = 20
"""The most that a crew sheet has room for."""
DEFAULT_PRICE_PER_M3 = terms.DEFAULT_PRICE_PER_M3
