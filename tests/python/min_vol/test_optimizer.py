"""The risk model and the optimizer, on arrays."""

from dataclasses import replace

import clarabel
import numpy as np
import pytest
from scipy import sparse

from indexbook.min_vol.program import Review, minimize
from indexbook.min_vol.reasons import conflicts
from indexbook.min_vol.reviews import Rung, climb
from indexbook.min_vol.risk_model import RiskModel, estimate

COUNT, WEEKS = 200, 156
WEEK_WEIGHTS = 0.5 ** (np.arange(WEEKS)[::-1] / 52)


def market(seed):
    rng = np.random.default_rng(seed)
    groups = np.eye(5)[rng.integers(5, size=COUNT)]
    truth = RiskModel(
        np.column_stack([rng.normal(0.15, 0.05, COUNT), 0.08 * groups]), rng.uniform(0.15, 0.35, COUNT) ** 2
    )
    returns = truth.exposures @ rng.normal(size=(6, WEEKS)) + np.sqrt(truth.specific)[:, None] * rng.normal(
        size=(COUNT, WEEKS)
    )
    return rng, groups, truth, returns / 52**0.5


def random_review(seed, has_holdings=True):
    rng, groups, _, returns = market(seed)
    parent = rng.dirichlet(np.full(COUNT, 2))
    loadings = sparse.csr_array(np.column_stack([groups, rng.normal(size=(COUNT, 2))]).T)
    centre, band = loadings @ parent, np.r_[np.full(5, 0.05), 0.25, 0.25]
    # 2% of the holdings have left the universe.
    current = 0.98 * np.r_[np.full(80, 1 / 80), np.zeros(COUNT - 80)] if has_holdings else None
    model = estimate(returns, WEEK_WEIGHTS, groups, 15)
    return Review(model, np.minimum(0.015, 20 * parent), loadings, centre - band, centre + band, current)


def variance_by_clarabel(review, turnover_limit):
    """Another solver on another formulation: a dense covariance, and turnover as what is bought."""
    covariance = review.model.exposures @ review.model.exposures.T + np.diag(review.model.specific)
    one, none, loadings = np.eye(COUNT), np.zeros((COUNT, COUNT)), review.loadings.toarray()
    current = np.ones(COUNT) if review.current is None else review.current
    rows = [
        (np.ones((1, COUNT)), np.zeros((1, COUNT)), [1]),
        (one, none, review.max_weights),
        (-one, none, np.zeros(COUNT)),
        (loadings, 0 * loadings, review.upper),
        (-loadings, 0 * loadings, -review.lower),
        (one, -one, current),
        (none, -one, np.zeros(COUNT)),
        (np.zeros((1, COUNT)), np.ones((1, COUNT)), [turnover_limit]),
    ]
    matrix, bounds = np.block([[a, b] for a, b, _ in rows]), np.concatenate([bound for *_, bound in rows])
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.tol_gap_abs, settings.tol_gap_rel = False, 1e-11, 1e-11
    objective = sparse.csc_matrix(np.triu(np.block([[covariance, none], [none, none]])))
    cones = [clarabel.ZeroConeT(1), clarabel.NonnegativeConeT(len(bounds) - 1)]
    solver = clarabel.DefaultSolver(objective, np.zeros(2 * COUNT), sparse.csc_matrix(matrix), bounds, cones, settings)
    return 2 * solver.solve().obj_val


@pytest.mark.parametrize(("seed", "has_holdings"), [(0, False), (1, True), (2, True)])
def test_the_optimum_matches_an_independent_solvers(seed, has_holdings):
    review = random_review(seed, has_holdings)
    weights = minimize(review, np.zeros(COUNT), review.max_weights, 0.2)
    assert review.model.risk(weights) ** 2 == pytest.approx(variance_by_clarabel(review, 0.2), rel=1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_the_ladder_stops_at_the_first_feasible_rung_and_no_weight_is_too_small(seed):
    review = random_review(seed)
    ladder = [Rung(0, 0.01, 0.005), Rung(1, 0.3, 0.005), Rung(2, 0.5, 0.005)]
    rung, weights, unrounded = climb(review, ladder)
    assert rung == ladder[1], "2% must be sold, so 1% of turnover cannot do"
    assert weights[weights > 0].min() >= 0.005
    assert review.breach(weights, 0.3) < 1e-9
    assert review.model.risk(weights) >= review.model.risk(unrounded)


def test_rounding_keeps_small_holdings_that_turnover_does_not_allow_to_sell():
    """Ten holdings of 1% are below the smallest weight of 3%. Selling all takes 10%; raising three takes 7%."""
    current = np.r_[np.full(10, 0.01), np.full(10, 0.09)]
    model = RiskModel(np.zeros((20, 1)), np.r_[np.full(10, 0.9), np.full(10, 0.1)])
    review = Review(model, np.ones(20), sparse.csr_array(np.ones((1, 20))), np.zeros(1), np.full(1, 2.0), current)
    _, weights, _ = climb(review, [Rung(0, 0.08, 0.03)])
    assert weights[weights > 0].min() >= 0.03
    assert np.maximum(weights - current, 0).sum() <= 0.08 + 1e-9


def test_an_infeasible_review_gives_no_weights():
    review = random_review(0)
    assert climb(replace(review, lower=review.lower + 0.2, upper=review.upper + 0.2), [Rung(0, 1, 0)])[1] is None


def test_the_risk_model_finds_the_true_risk_through_gaps_and_short_histories():
    rng, groups, truth, returns = market(5)
    returns[rng.random(returns.shape) < 0.1] = np.nan
    returns[:10, :-4] = np.nan
    returns[10:20] = np.nan
    model = estimate(returns, WEEK_WEIGHTS, groups, 15)
    assert np.isfinite(model.exposures).all()
    assert (model.specific > 0).all()
    for held in (slice(None), slice(0, 10), slice(10, 20)):
        weights = np.zeros(COUNT)
        weights[held] = 1 / len(weights[held])
        assert model.risk(weights) == pytest.approx(truth.risk(weights), rel=0.2)
    assert model.specific[10:20].min() > np.median(model.specific), "an unknown security is not a safe one"
    assert estimate(returns[:, :5], WEEK_WEIGHTS[:5], groups, 15) is None


def test_an_infeasible_review_names_the_limits_that_conflict():
    """Two sectors need 60% each. The country limit is harmless."""
    loadings = sparse.csr_array(np.array([[1.0, 1, 1, 0], [1, 1, 0, 0], [0, 0, 1, 1]]))
    model = RiskModel(np.full((4, 1), 0.1), np.full(4, 0.04))
    review = Review(model, np.full(4, 0.5), loadings, np.array([0.1, 0.6, 0.6]), np.ones(3), None)
    assert conflicts(review, ["country US", "sector 10", "sector 15"], 1) == ["sector 10", "sector 15"]
