"""From SCADA exports to Readings: one regular table, and what was wrong with it."""
