"""Which accounts are of one event: between two districts, and between two runs."""

from dataclasses import replace

import pandas as pd
import pytest
from sicams.core.events import outage_of
from sicams.core.sameness import once_each
from sicams.core.study.identity import known_of, numbered


def day(number):
    return pd.Timestamp("2024-03-01") + pd.Timedelta(days=number)


def fault(sensor, zone, began, ended=None):
    return outage_of(sensor, zone, "tracking", "", day(began), day(began + 0.25), ended and day(ended))


def leak(kind, began, *pipes):
    search_pipes = tuple((pipe, 1 / len(pipes)) for pipe in pipes)
    return replace(fault("P1", "North", began), kind=kind, link=pipes[0], search_pipes=search_pipes)


def test_a_meters_fault_is_one_event_from_both_zones_until_it_has_ended():
    first, other, again = fault("Pump", "Low", 0, 3), fault("P1", "High", 1), fault("Pump", "High", 4)
    assert once_each([again, fault("Pump", "High", 0.5, 3), other, first]) == (first, other, again)


@pytest.mark.parametrize(
    ("earlier", "later", "keeps_its_id"),
    [
        (leak("burst", 0, "a", "b"), leak("burst", 1.5, "c"), True),
        (leak("burst", 0, "a", "b"), leak("burst", 5, "b"), False),
        (leak("burst", 0, "a", "b"), leak("gradual_leak", 30, "b"), True),
        (leak("burst", 0, "a", "b"), leak("gradual_leak", 30, "c"), False),
        (leak("burst", 20, "a", "b"), leak("burst", 0, "b"), True),
        (leak("burst", 0, "a"), fault("P1", "North", 0.5), False),
        (fault("P1", "North", 0), fault("P1", "North", 1), True),
        (fault("P1", "North", 0), fault("P2", "North", 1), False),
        (fault("P1", "North", 0, 0.5), fault("P1", "North", 1), False),
    ],
)
def test_an_event_that_other_readings_move_keeps_its_id(earlier, later, keeps_its_id):
    (event,) = numbered([later], [known_of(replace(earlier, id=7))])
    assert event.id == (7 if keeps_its_id else 8)
