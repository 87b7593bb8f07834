"""From training readings to a district's model."""
