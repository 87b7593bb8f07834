"""Readings less the hydraulics: by the hour, and summed to nights and days."""
