"""From tracks to the events that users see."""
