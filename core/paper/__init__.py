"""The paper's method: from a Model and Readings to a T² series and events."""
