"""A Kalman filter and a test for a change in its input. Nothing here knows of water."""
