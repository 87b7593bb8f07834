"""SICAMS: find water leaks from an EPANET model and SCADA exports."""
