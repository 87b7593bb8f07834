"""Fixtures for all tests."""

import pytest
from hypothesis import settings
from networks import TWO_ZONES, TWO_ZONES_SENSORS, grid_inp, network_from

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def two_zones(tmp_path_factory):
    return network_from(TWO_ZONES, tmp_path_factory.mktemp("two_zones"))


@pytest.fixture(scope="session")
def two_zones_sensors(two_zones, tmp_path_factory):
    from sicams.core.network.sensors import read_sensors

    path = tmp_path_factory.mktemp("sensors") / "sensors.csv"
    path.write_text(TWO_ZONES_SENSORS)
    return read_sensors(path, two_zones)


@pytest.fixture(scope="session")
def grid(tmp_path_factory):
    return network_from(grid_inp(), tmp_path_factory.mktemp("grid"))
