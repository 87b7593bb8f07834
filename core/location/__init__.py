"""Where an anomaly is: sensor contributions and the Laplacian field."""
