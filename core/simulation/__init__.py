"""EPANET runs: scenarios, Monte-Carlo training and sensor coverage."""
