"""The filter and the GLR test against batch least squares, and on data drawn from their own model."""

from dataclasses import dataclass

import numpy as np
import pytest
from scipy import stats
from scipy.linalg import block_diag
from sicams.core.tracking.filter import kalman
from sicams.core.tracking.filter.glr import glr_test
from sicams.core.tracking.filter.smoother import smooth

# A constant, two states that decay, and a level with its rate.
TRANSITION = kalman.Transition(None, slice(1, 3), np.array([0.9, 0.5]), slice(3, 4), slice(4, 5), 0.5, 0.8)
F = block_diag(1.0, 0.9, 0.5, [[1.0, 0.5], [0.0, 0.8]])
Q = np.array([0.0, 0.2, 0.4, 0.05, 0.01])
R = np.array([[1.0, 0.3, 0.0], [0.3, 0.5, 0.1], [0.0, 0.1, 2.0]])
PRIOR = np.diag([4.0, 1.0, 1.0, 2.0, 0.1])
STEPS = 12
DESIGNS = np.random.default_rng(0).standard_normal((STEPS, 3, 5))


@dataclass
class Run:
    mean: np.ndarray
    covariance: np.ndarray
    steps: list


def drawn(random):
    state, values = np.sqrt(PRIOR.diagonal()) * random.standard_normal(5), []
    for design in DESIGNS:
        state = F @ state + np.sqrt(Q) * random.standard_normal(5)
        values.append(design @ state + np.linalg.cholesky(R) @ random.standard_normal(3))
    return np.array(values)


def filtered(values, process_noise=Q):
    mean, covariance, steps = np.zeros(5), PRIOR, []
    for design, row in zip(DESIGNS, values):
        mean, covariance = kalman.predict(mean, covariance, TRANSITION)
        kalman.add_process_noise(covariance, process_noise)
        innovation = kalman.innovate(mean, covariance, design, row, R)
        steps.append((TRANSITION, kalman.update(mean, covariance, innovation)))
    return Run(mean, covariance, steps)


def batch():
    """All values, and the last state, as linear in the first state and each noise; and their prior."""
    to_state, rows = np.eye(5, 5 * (STEPS + 1)), []
    for number, design in enumerate(DESIGNS, start=1):
        to_state = F @ to_state + np.eye(5, 5 * (STEPS + 1), 5 * number)
        rows.append(design @ to_state)
    return np.vstack(rows), to_state, block_diag(PRIOR, *[np.diag(Q)] * STEPS)


TO_VALUES, TO_STATE, NOISES = batch()
COVARIANCE = TO_VALUES @ NOISES @ TO_VALUES.T + block_diag(*[R] * STEPS)
VALUES = drawn(np.random.default_rng(1))


@pytest.fixture(scope="module")
def many_values():
    random = np.random.default_rng(2)
    return [drawn(random) for _ in range(600)]


@pytest.fixture(scope="module")
def many_runs(many_values):
    return [filtered(values) for values in many_values]


def test_the_filter_gives_the_batch_posterior_and_likelihood():
    run, shared = filtered(VALUES), TO_STATE @ NOISES @ TO_VALUES.T
    assert run.mean == pytest.approx(shared @ np.linalg.solve(COVARIANCE, VALUES.ravel()))
    expected = TO_STATE @ NOISES @ TO_STATE.T - shared @ np.linalg.solve(COVARIANCE, shared.T)
    assert run.covariance == pytest.approx(expected)
    likelihood = sum(update.log_likelihood for _, update in run.steps) - VALUES.size / 2 * np.log(2 * np.pi)
    assert likelihood == pytest.approx(stats.multivariate_normal(cov=COVARIANCE).logpdf(VALUES.ravel()))


def test_predict_adds_and_drops_states_and_leaves_its_arguments():
    moved = kalman.Transition(
        np.array([2, -1, 0]), slice(0, 1), np.array([0.5]), slice(2, 3), slice(0, 1), 2.0
    )
    matrix = np.array([[0, 0, 0.5], [0, 0, 0], [1, 0, 1]])
    mean, covariance = np.array([1.0, 2.0, 3.0]), R.copy()
    new_mean, new_covariance = kalman.predict(mean, covariance, moved)
    assert new_mean == pytest.approx(matrix @ [1, 2, 3])
    assert new_covariance == pytest.approx(matrix @ R @ matrix.T)
    assert mean.tolist() == [1, 2, 3] and (covariance == R).all()


def test_fixing_a_sum_is_an_exact_observation_of_it():
    covariance, weights = R.copy(), np.array([0.0, 2.0, -1.0])
    kalman.fix_sum(covariance, slice(1, 3), weights[1:])
    assert covariance == pytest.approx(
        np.linalg.inv(np.linalg.inv(R) + 1e8 * np.outer(weights, weights)), abs=1e-6
    )


def test_the_innovations_are_white_under_the_right_model_alone(many_values, many_runs):
    def worst_error(runs):
        innovations = np.array(
            [np.concatenate([update.innovation for _, update in run.steps]) for run in runs]
        )
        return np.abs(innovations.T @ innovations / len(runs) - np.eye(3 * STEPS)).max()

    # An entry's standard error is 0.04 to 0.06.
    assert worst_error(many_runs) < 0.2
    assert worst_error([filtered(values, Q / 4) for values in many_values[:200]]) > 0.5


def test_each_alternative_has_the_mean_innovations_and_likelihood_of_its_own_filter():
    inputs = np.random.default_rng(3).standard_normal((STEPS, 3, 2)).astype(np.float32)
    run, shifts, ratios, innovations = filtered(VALUES), np.zeros((5, 2), np.float32), 0.0, []
    for (transition, update), own in zip(run.steps, inputs):
        gained, own_traces = kalman.update_alternatives(update, own, transition.apply(shifts))
        ratios += gained
        innovations.append(update.innovation[:, None] - own_traces)
    density = stats.multivariate_normal(cov=COVARIANCE).logpdf
    for column in range(2):
        left = VALUES - inputs[:, :, column]
        assert run.mean - shifts[:, column] == pytest.approx(filtered(left).mean, abs=1e-4)
        own = np.array([update.innovation for _, update in filtered(left).steps])
        assert np.array(innovations)[..., column] == pytest.approx(own, abs=1e-4)
        assert ratios[column] == pytest.approx(density(left.ravel()) - density(VALUES.ravel()), abs=1e-3)


def scores_of(run, signatures, first):
    """For a ramp from step `first`, and a step from the next."""
    ages = np.arange(STEPS - first)
    return glr_test(run.steps[first:], signatures[first:], np.array([ages + 0.5, ages >= 1], np.float32))


@pytest.mark.parametrize("first", [2, STEPS - 2], ids=["many steps", "few steps, factored"])
def test_the_glr_test_is_generalised_least_squares(first):
    signatures = np.random.default_rng(4).standard_normal((STEPS, 3, 4)).astype(np.float32)
    scores, ages = scores_of(filtered(VALUES), signatures, first), np.arange(STEPS) - first
    for profile, heights in enumerate([np.maximum(ages + 0.5, 0), ages >= 1]):
        inputs = (signatures * heights[:, None, None]).reshape(-1, 4)
        weighted = np.linalg.solve(COVARIANCE, inputs)
        information = (inputs * weighted).sum(axis=0)
        assert scores.information[profile] == pytest.approx(information, rel=1e-3)
        assert scores.size[profile] == pytest.approx(VALUES.ravel() @ weighted / information, abs=1e-3)


def test_the_glr_test_alarms_at_its_nominal_rate_and_finds_a_change(many_values, many_runs):
    signatures = np.tile(np.array([[1.0], [-1.0], [0.5]], np.float32), (STEPS, 1, 1))
    z = np.array([scores_of(run, signatures, 5).z[:, 0] for run in many_runs])
    fewest, most = stats.binom.interval(0.999, len(z), 0.05)
    for own in z.T:
        assert fewest <= np.count_nonzero(np.abs(own) > stats.norm.isf(0.025)) <= most
        assert stats.kstest(own, "norm").pvalue > 0.001
    step = 3.0 * signatures[:, :, 0] * (np.arange(STEPS) >= 6)[:, None]
    found = [scores_of(filtered(values + step), signatures, 5) for values in many_values[:50]]
    assert min(one.z[1, 0] for one in found) > 1.96
    assert np.mean([one.size[1, 0] for one in found]) == pytest.approx(3.0, abs=0.25)


def test_the_disturbance_smoother_gives_the_batch_likelihoods_slope_in_each_noise():
    precision = np.linalg.inv(COVARIANCE)
    to_noises = TO_VALUES[:, 5:]
    slopes, variances = (np.concatenate(parts[::-1]) for parts in zip(*smooth(filtered(VALUES).steps)))
    assert slopes == pytest.approx(to_noises.T @ precision @ VALUES.ravel(), abs=1e-4)
    assert variances == pytest.approx(np.diag(to_noises.T @ precision @ to_noises), abs=1e-4)


def test_a_transition_that_adds_and_drops_states_has_its_matrix_transposed():
    source = np.array([0, 1, 2, 5, 6, -1, -1])
    transition = kalman.Transition(
        source, slice(1, 3), np.array([0.9, 0.5]), slice(3, None, 2), slice(4, None, 2), 0.5, 0.8
    )
    assert transition.transposed(np.eye(7), 9) == pytest.approx(transition.apply(np.eye(9)).T)
