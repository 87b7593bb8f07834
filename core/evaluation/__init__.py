"""Reported leaks against known ones."""
