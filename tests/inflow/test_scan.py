"""The recursive scan against least squares on the joint covariance of all blocks, and against quadrature."""

import numpy as np
import pytest
from scipy import integrate, linalg, special, stats
from sicams.core.inflow.scan import Scan, log_bayes_factor, summed_log_odds


@pytest.mark.parametrize("rows", [1, 5])
def test_scores_are_those_of_generalised_least_squares_after_every_row(rows):
    random, blocks = np.random.default_rng(rows), 6
    retained, variances, noise = np.array([1, 0.6]), np.array([0.1, 0.5]), 0.5 * np.eye(rows) + 0.2
    design, signatures = random.normal(size=(blocks, rows, 2)), random.normal(size=(blocks, rows, 3))
    values = random.normal(size=(blocks, rows))
    values[2, 0] = np.nan
    # Each block's states are a linear map of the first states and of the steps between the blocks.
    maps = np.block(
        [[np.diag(retained ** abs(a - b)) * (a >= b) for b in range(blocks)] for a in range(blocks)]
    )
    loads = linalg.block_diag(*design) @ maps
    joint = loads * np.append([1, 1], np.tile(variances, blocks - 1)) @ loads.T + np.kron(
        np.eye(blocks), noise
    )
    y, s = values.ravel(), signatures.reshape(-1, 3)

    scan = Scan.start(np.zeros((1, 2)), np.eye(2)[None], 3, 3)
    for at in range(blocks):
        block = scan.look(values[None, at], design[None, at], noise[None], signatures[None, at], 1e9)
        for row in range(rows):
            seen = np.flatnonzero(np.isfinite(y[: at * rows + row + 1]))
            weighted = np.linalg.solve(joint[np.ix_(seen, seen)], s[seen]).T
            np.testing.assert_allclose(block.score[0, row], weighted @ y[seen], atol=1e-4)
            overlap = scan.overlaps(block, np.array([0]), np.array([row]), 3)[0]
            np.testing.assert_allclose(overlap, weighted @ s[seen], atol=1e-4)
            np.testing.assert_allclose(block.information[0, row], overlap.diagonal(), atol=1e-4)
        scan.update(block)
        scan.predict(retained, variances[None])


@pytest.mark.parametrize(("size", "z"), [(0.1, 4), (0.3, 6), (0.15, 12)])
def test_the_bayes_factor_is_the_integral_over_the_size(size, z):
    def density(true):
        return stats.lognorm.pdf(true, 0.5, scale=0.15) * np.exp(-((z * (true / size - 1)) ** 2) / 2)

    exact = z**2 / 2 + np.log(integrate.quad(density, 0, 3 * size, points=[size])[0])
    assert log_bayes_factor(np.array(size), np.array(z**2), 0.15, 0.5) == pytest.approx(exact, abs=0.2)
    assert log_bayes_factor(np.array(-size), np.array(z**2), 0.15, 0.5) == -np.inf


def test_summed_odds_are_the_sum_of_each_prior_times_its_bayes_factor():
    random = np.random.default_rng(0)
    sizes, z_squared = random.uniform(0.02, 0.5, (6, 40)), random.uniform(0, 20, (6, 40)) ** 2
    log_prior = np.where(random.random((6, 40)) < 0.2, -1e30, random.normal(-5, 2, (6, 40)))
    terms = log_bayes_factor(sizes, z_squared, 0.15, 0.5) + log_prior
    total, best = summed_log_odds(np.log(sizes / 0.15), z_squared, 0.5, log_prior)
    np.testing.assert_allclose(total, special.logsumexp(terms, axis=0))
    np.testing.assert_array_equal(best, terms.argmax(axis=0))
