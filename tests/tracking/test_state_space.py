"""Each stage on the demo town's main district: against EPANET, and on data drawn from the model itself."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from sicams.core.hydraulics.district import PRESSURE
from sicams.core.simulation.scenario import Planted
from sicams.core.tracking.estimation.adaptation import adapt_trigger
from sicams.core.tracking.hypotheses.detection import Onset, detect, refine, score_causes
from sicams.core.tracking.model.causes import LEAK
from sicams.core.tracking.model.noise import fit_student_t
from sicams.core.tracking.model.observation import Expectation
from sicams.core.tracking.model.tracks import Change, Track
from sicams.core.tracking.parameters import DEFAULTS
from sicams.core.tracking.residuals.blocks import block_of
from sicams.core.tracking.residuals.generator import ResidualGenerator
from sicams.core.tracking.residuals.hours import hours_of
from sicams.core.tracking.session import start
from sicams.core.tracking.storage import TRAINED
from tracked_town import NETWORK, day, readings_with, trained

PIPE = "MillLane-16"


@pytest.fixture(scope="module")
def district():
    """With the consumption's evidence unclipped, so that the filter is linear."""
    main = max(map(TRAINED.read, trained().tracking["districts"]), key=lambda one: one.model.output_count)
    return replace(
        main, model=replace(main.model, parameters=DEFAULTS.varied({"noise.most_consumption_z": np.inf}))
    )


def hours_in(model, readings):
    none_frozen = np.zeros(readings.values.shape, dtype=bool)
    return hours_of(model, readings, none_frozen)


def fits_of(model, readings):
    nothing = Expectation(np.zeros(model.column_count), np.zeros(len(model.district.nodes)))
    return ResidualGenerator(model).residuals(
        hours_in(model, readings), nothing, np.zeros(model.output_count)
    )


def leak_cause(district):
    causes, conduit = district.causes, district.model.district.links.tolist().index(NETWORK.link_index[PIPE])
    return np.flatnonzero((causes.family == LEAK) & (causes.element == conduit))


@pytest.fixture(scope="module")
def quiet():
    return readings_with(days=12)[0]


@pytest.fixture(scope="module")
def blocks(district, quiet):
    """Ten nights and days after training."""
    fits = fits_of(district.model, quiet.rows(slice(7 * 96, None)))
    periods = sorted({fit.hour.period() for fit in fits})
    return [
        block_of([fit for fit in fits if fit.hour.period() == one], district.model, district.levels)
        for one in periods
    ]


def window_on_own_data(district, blocks, random, leak_m3h=0.0, drift_factor=1.0):
    """Nuisance states drawn from their processes, seen through the blocks. A leak starts at the sixth."""
    window = start(NETWORK, district).window
    nuisance, time_s = window.nuisance, district.end_s
    values, vectors = np.linalg.eigh(district.covariance)
    state = district.mean + vectors @ (np.sqrt(np.maximum(values, 0)) * random.standard_normal(len(values)))
    for number, block in enumerate(blocks):
        middle_s = (block.start_s + block.end_s) // 2
        retained, variances = nuisance.transition((middle_s - time_s) / 86400, block.levels)
        state[nuisance.decaying] *= retained
        state += drift_factor * np.sqrt(variances) * random.standard_normal(len(state))
        leak = (
            district.causes.signatures(block.sensitivity, leak_cause(district))[:, 0]
            * leak_m3h
            * (number >= 5)
        )
        window.append(
            replace(block, values=nuisance.design(block) @ state + leak + random.standard_normal(len(leak)))
        )
        time_s = middle_s
    return window


@pytest.fixture(scope="module")
def windows(district, blocks):
    random = np.random.default_rng(0)
    return [window_on_own_data(district, blocks, random) for _ in range(100)]


def test_an_hour_in_one_pump_state_is_the_mean_of_its_rows(district, quiet):
    layout = district.model.district
    pressures = layout.output_kind == PRESSURE
    means = (
        pd.DataFrame(quiet.values[:, layout.output_sensor[pressures]], quiet.instants)
        .resample("60min")
        .mean()
    )
    hours = hours_in(district.model, quiet)
    whole = np.array([hour.share == 1 for hour in hours])
    assert len(hours) == len(means) and 0.5 < whole.mean() < 1
    assert np.array([hour.values[pressures] for hour in hours])[whole] == pytest.approx(
        means.to_numpy()[whole]
    )


def test_a_leak_in_epanet_moves_a_block_by_its_signature_and_the_consumption_by_its_flow(district, quiet):
    model, rows = district.model, slice(8 * 96, 9 * 96)
    leaky, truth = readings_with(Planted("burst", PIPE, day(7), 3.0), days=12)
    flow_m3h, fits = truth.flows_m3h[rows].mean(), [fits_of(model, one.rows(rows)) for one in (quiet, leaky)]
    before, after = (block_of(own, model, replace(district.levels, student_dof=1e12)) for own in fits)
    shift = after.values - before.values
    assert shift[-1] / after.consumption_weight == pytest.approx(flow_m3h, rel=0.1)
    expected = district.causes.signatures(after.sensitivity, leak_cause(district))[:, 0] * flow_m3h
    assert np.linalg.norm(shift - expected) < 0.2 * np.linalg.norm(shift)


def test_the_nuisance_processes_do_not_depend_on_the_step(district):
    nuisance, levels = start(NETWORK, district).window.nuisance, district.levels
    (whole, whole_noise), (half, half_noise) = (nuisance.transition(days, levels) for days in (1.0, 0.5))
    retained = np.ones(nuisance.size)
    retained[nuisance.decaying] = half
    assert whole == pytest.approx(half**2) and whole.max() < 1
    assert whole_noise == pytest.approx(half_noise * (1 + retained**2))


def test_the_innovations_are_white_on_the_models_own_data(district, blocks, windows):
    def innovations(runs):
        return np.array([[step.update.innovation for step in window.steps] for window in runs])

    white = innovations(windows)
    assert stats.kstest(white.ravel(), "norm").pvalue > 0.001
    assert white.var() == pytest.approx(1, abs=0.04)
    assert abs((white[:, 1:] * white[:, :-1]).mean()) < 0.03
    random = np.random.default_rng(1)
    assert (
        innovations(window_on_own_data(district, blocks, random, drift_factor=3) for _ in range(10)).var()
        > 1.2
    )


def test_the_change_test_alarms_at_its_nominal_rate(district, windows):
    causes, onsets = district.causes.representatives, [Onset(2, True), Onset(5, False), Onset(9, False)]
    z = np.array([score_causes(window, causes, onsets).z for window in windows])
    assert (np.abs(z) > stats.norm.isf(0.025)).mean() == pytest.approx(0.05, abs=0.015)
    # By Bonferroni, with each of the two recent onsets at z = 5, under one block in 10,000 alarms.
    assert not any(detect(window, slow=False) for window in windows)


def test_the_change_test_finds_a_leak_with_its_onset_and_size(district, blocks):
    window = window_on_own_data(district, blocks, np.random.default_rng(2), leak_m3h=8.0)
    onset = refine(window, detect(window, slow=True))
    assert onset == Onset(5, False)
    assert score_causes(window, leak_cause(district), [onset]).size.item() == pytest.approx(8, rel=0.15)


def test_the_misfit_of_a_pipe_that_a_track_has_left_is_no_change(district, blocks):
    window = window_on_own_data(district, blocks, np.random.default_rng(2), leak_m3h=8.0)
    (true,), causes = leak_cause(district), district.causes
    pipes = np.flatnonzero(causes.family == LEAK)
    cosines, scales = window.similarity(true, pipes.tolist())
    wrong = np.abs(cosines - 0.9).argmin()
    order, onset_s = np.argsort([true, pipes[wrong]]), blocks[5].start_s
    bank = np.array([true, pipes[wrong]])[order], np.array([1.0, scales[wrong]])[order], np.zeros(2)
    changes = [Change(onset_s, 8.0, 0.0, True)]
    window.tracks = [Track(0, pipes[wrong], *bank, changes, 0, 0, pinned_until_s=blocks[-2].end_s)]
    window.replay(5)
    assert window.belief.estimate(window.tracks[0]).cause == true

    def chi_square(updates):
        return np.mean([update.innovation**2 for update in updates])

    assert chi_square(step.update for step in window.steps[5:]) > 3
    assert chi_square(update for _, update in window.as_now_believed(5)) < 1.5
    assert detect(window, slow=True) is None


def test_the_hourly_test_waits_for_more_while_it_fires_in_vain(district):
    levels, factors = district.levels, []
    for in_vain in [True] * 10 + [False] * 40:
        levels = adapt_trigger(levels, in_vain, DEFAULTS.adaptation)
        factors.append(levels.trigger_factor)
    assert factors[0] > 1 and factors[9] == max(factors) == 4 and factors[-1] == 1


@pytest.mark.parametrize("student_dof", [4.0, 7.5, 14.0])
def test_students_t_is_recovered_from_its_squared_distances(student_dof):
    draws = stats.multivariate_t(shape=2.5 * np.eye(8), df=student_dof).rvs(3000, random_state=3)
    scale, fitted_dof = fit_student_t((draws**2).sum(axis=1), np.full(3000, 8.0))
    assert (scale, fitted_dof) == (pytest.approx(2.5, rel=0.05), pytest.approx(student_dof, rel=0.21))
