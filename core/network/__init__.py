"""From an EPANET file to a Network: graph, zones, sensors and distances."""
