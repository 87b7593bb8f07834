"""Tracking's stored format and its parameters."""

import re
from dataclasses import asdict, fields, is_dataclass, replace
from pathlib import Path

import numpy as np
import pytest
import sicams
from sicams.core.baseline.model_file import load_model
from sicams.core.jobs.detect import DetectSettings, detect, detect_in
from sicams.core.simulation.scenario import Planted
from sicams.core.support.archive import pack, read_archive, unpack
from sicams.core.support.errors import InputError
from sicams.core.tracking import storage
from sicams.core.tracking.model.nuisance import NuisanceStates
from sicams.core.tracking.parameters import DEFAULTS
from sicams.core.tracking.residuals.hours import hours_of
from sicams.core.tracking.run import with_parameters
from sicams.core.tracking.session import checkpoint, resume, start
from tracked_town import NETWORK, day, readings_with, trained

VERSION_1 = Path(__file__).parents[1] / "stored" / "format-1"
CUT = 9 * 96 + 40


@pytest.fixture(scope="module")
def readings():
    return readings_with(Planted("burst", "MillLane-16", day(8.2), 9.0, end=day(10.5)), days=12)[0]


@pytest.fixture(scope="module")
def district():
    return max(
        map(storage.TRAINED.read, trained().tracking["districts"]), key=lambda one: one.model.output_count
    )


@pytest.fixture(scope="module")
def saved(district, readings):
    """While the burst runs, and with some hours held."""
    model, session, rows = district.model, start(NETWORK, district), readings.rows(slice(7 * 96, CUT))
    none_frozen = np.zeros(rows.values.shape, dtype=bool)
    for hour in hours_of(model, rows, none_frozen):
        session.take(hour)
    saved = checkpoint(session)
    assert saved.tracks and saved.incidents and saved.held
    return saved


def leaves(value, path=""):
    if is_dataclass(value):
        for field in fields(value):
            yield from leaves(getattr(value, field.name), f"{path}.{field.name}")
    elif isinstance(value, (list, tuple)):
        for number, item in enumerate(value):
            yield from leaves(item, f"{path}[{number}]")
    else:
        yield path, value


def test_every_field_comes_back_from_a_file(district, saved):
    for form, value in ((storage.TRAINED, district), (storage.CHECKPOINT, saved)):
        np.testing.assert_equal(dict(leaves(form.read(unpack(pack(form.write(value)))))), dict(leaves(value)))


def test_every_field_of_a_track_and_an_incident_has_a_key(saved):
    """One that is still at its default would come back without."""
    tree = storage.CHECKPOINT.write(saved)
    assert len(tree["tracks"][0]) == len(fields(saved.tracks[0]))
    assert len(tree["cases"][0]) == len(fields(saved.incidents[0]))
    assert len(tree["memory"]) == len(fields(saved.tracker))


def test_a_key_that_a_file_lacks_gets_its_default(saved):
    tree = storage.CHECKPOINT.write(saved)
    assert tree["tracks"][0].pop("peak") > 0
    assert storage.CHECKPOINT.read(tree).tracks[0].peak == 0


def test_a_nuisance_state_that_a_file_lacks_starts_from_its_prior(district, saved, monkeypatch):
    unlearned = replace(saved.tracker.levels, drift_factors=np.zeros(0))
    saved = replace(saved, blocks=[replace(block, levels=unlearned) for block in saved.blocks])
    then = resume(NETWORK, district, storage.CHECKPOINT.read(storage.CHECKPOINT.write(saved))).window
    groups, new = NuisanceStates._groups, np.array([[0.5, 0.5], [np.inf, np.inf], [0, 0], [1, 1], [1, 1]])
    monkeypatch.setattr(NuisanceStates, "_groups", lambda self: {"new": new, **groups(self)})
    now = resume(NETWORK, district, storage.CHECKPOINT.read(storage.CHECKPOINT.write(saved))).window
    assert now.belief.mean == pytest.approx([0, 0, *then.belief.mean], rel=1e-3, abs=1e-5)
    assert now.belief.covariance[:2] == pytest.approx(0.25 * np.eye(2, len(now.belief.mean)))


def test_version_1_is_given_the_names_of_its_nuisance_states():
    model = load_model(VERSION_1 / "town.sicams").tracking
    state = read_archive(VERSION_1 / "tracking.state", "state", 1)["tracking"]
    assert "version" not in state
    pairs = list(
        zip(storage.upgraded_model(model)["districts"], storage.upgraded_state(state, model)["districts"])
    )
    assert len(pairs) == 2
    for one, own in pairs:
        assert one["nuisance"] == own["nuisance"] and sum(one["nuisance"].values()) == len(one["mean"])


def test_a_state_of_version_1_goes_on_and_then_goes_on_in_the_present_version(tmp_path):
    def last_event(*ends):
        state = tmp_path / f"{len(ends)}.state"
        state.write_bytes((VERSION_1 / "tracking.state").read_bytes())
        for end in ends:
            settings = DetectSettings(end=end, state_path=state)
            run = detect(VERSION_1 / "town.sicams", [VERSION_1 / "next-readings.csv"], settings)
            run.save_state()
        assert run.detection.state["tracking"]["version"] == storage.VERSION
        (event,) = run.detection.events
        return event.reported, event.ended, event.link, event.flow_m3h, event.lost_m3

    at_once = last_event(None)
    assert at_once[1].day == 12 and at_once == last_event("2024-01-11T03:00", None)


def test_a_newer_version_is_refused(readings):
    model = replace(trained(), tracking={**trained().tracking, "version": storage.VERSION + 1})
    with pytest.raises(InputError, match="model file comes from a newer release"):
        detect_in(model, readings)


def test_a_varied_parameter_reaches_the_tracker(readings):
    varied = with_parameters(trained(), DEFAULTS.varied({"odds.passing": 8.0}))
    (usual,), (late,) = (detect_in(model, readings).events for model in (trained(), varied))
    assert usual.reported < day(8.45) and day(8.6) < late.reported


def test_every_parameter_is_explained_and_used():
    folder = Path(sicams.__file__).parent / "core" / "tracking"
    sources = {
        path.name + str(path.parent): path.read_text(encoding="utf-8") for path in folder.rglob("*.py")
    }
    table, code = sources.pop(f"parameters.py{folder}"), "".join(sources.values())
    for name in (name for group in asdict(DEFAULTS).values() for name in group):
        assert re.search(rf"\n    {name}: [^\n]*  # \w", table), name
        assert re.search(rf"\.{name}\b", code), name
