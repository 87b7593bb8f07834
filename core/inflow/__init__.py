"""Leaks, night flow and leakage from the zones' net inflows alone. docs/inflow.md has the method."""
