"""A status or a bound is reported only with its evidence."""

import itertools

import numpy as np
import pytest
from reference import by_scip

from scipbenders import Problem, solve
from scipbenders.base.clock import Clock
from scipbenders.lp.highs_mip import solve_by_highs

INF = np.inf
METHODS = ("auto", "tree", "classic", "direct")


def projects(rng, size):
    """Two of seven projects raise the whole-numbered sales of five markets. Returns it with the best of all choices."""
    gains = np.round(rng.uniform(0.2, 1, (5, 7)) * size) * (rng.random((5, 7)) < 0.5)
    base = np.round(rng.uniform(0.2, 2, 5) * size)
    most = base + np.round(rng.uniform(0.2, 2, 5) * size)
    rows = [(np.c_[-gains, np.eye(5)], -INF, base), (np.r_[np.ones(7), np.zeros(5)], -INF, 2)]
    box = 0, np.r_[np.ones(7), most]
    problem = Problem(np.r_[np.zeros(7), np.ones(5)], constraints=rows, integrality=1, bounds=box, sense="maximize")
    choices = itertools.combinations(range(7), 2)
    return problem, max(np.minimum(most, base + gains[:, choice].sum(axis=1)).sum() for choice in choices)


@pytest.mark.parametrize("size", [1e7, 2e9, 1e10, 1e11])
@pytest.mark.parametrize("method", ["auto", "tree"])
def test_huge_integer_coefficients_cost_no_optimum(size, method):
    for seed in range(8):
        problem, best = projects(np.random.default_rng(seed), size)
        result = solve(problem, method=method, time_limit=20)
        assert (result.status, result.objective) == ("optimal", pytest.approx(best, rel=3e-6))
        assert any("cutting planes" in note for note in result.notes) == (size > 1e8)


@pytest.mark.parametrize("left_out", [0.5, np.nan], ids=["fractional", "partial"])
def test_highs_reports_no_bound_of_the_mip_that_completes_a_start(left_out):
    """The start packs no item of the first half, though those are worth the most."""
    rng = np.random.default_rng(0)
    weights, profit = rng.integers(10, 100, (5, 60)), np.r_[rng.integers(200, 300, 30), rng.integers(50, 99, 30)]
    problem = Problem(-profit, constraints=(weights, -INF, 700), integrality=1, bounds=(0, 1))
    bounds, points = [], []
    start = np.r_[np.zeros(30), np.full(30, left_out)]
    solve_by_highs(problem, Clock(20), points.append, lambda bound, _: bounds.append(bound), start, mip_rel_gap=0.0)
    optimum = by_scip(problem)[1]
    assert max(bounds) == pytest.approx(optimum) == problem.objective(points[-1])
    assert points[0][:30] == pytest.approx(0)
