"""Charts painted with Qt alone."""
