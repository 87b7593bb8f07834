"""Steady hydraulics under measured conditions, and its response to a leak."""
