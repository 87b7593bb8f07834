"""The tracking method: each leak followed from its start to its repair. See docs/tracking.md."""
