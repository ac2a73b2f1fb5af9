"""A row that bounds the cost of all blocks, as in a search for near-optimal plans. Set EXAMPLES for more."""

import os

import numpy as np
import pytest
import scipy.sparse as sp
from eagerness import EAGER
from planning_models import capacities, grid, shuffled
from reference import agrees, by_highs, by_scip, dual_objective
from trees import solve, solve_tuned

from scipbenders import Problem, Solver, inspect
from scipbenders.driver.questions.duals import DualParameters

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 6))


def near_optimal(problem, weights, slack, sign=1):
    """Optimises the weighted columns, while the cost stays within the slack. A negative sign writes that row as >=."""
    status, optimum, _ = by_highs(problem)
    side = optimum + slack * abs(optimum) if status == "optimal" else 1e5
    return problem.replace(
        cost=weights,
        matrix=sp.vstack([problem.matrix, sp.csr_array(sign * problem.cost[None])], format="csr"),
        row_lower=np.r_[problem.row_lower, -np.inf if sign > 0 else -side],
        row_upper=np.r_[problem.row_upper, side if sign > 0 else np.inf],
        row_names=[*problem.row_names, "budget"],
    )


def starting_with(problem, *prefixes):
    return np.array([name.startswith(prefixes) for name in problem.names], float)


def seeded_model(seed):
    """The budget may be roomy, tight, exactly the optimum, or too small."""
    rng = np.random.default_rng(seed)
    problem = capacities(rng) if seed % 3 else grid(rng, 2, 200, shedding=rng.choice([0, 500, 1e6]))
    weights = starting_with(problem, "size", "store", "build") * rng.choice([0, 0, 1, 1, -1, 2.5], len(problem.cost))
    slack = rng.choice([0.05, 0.05, 0.01, 1e-4, 1, 0, -0.01])
    return shuffled(near_optimal(problem, weights * rng.choice([1, 1e-3, 1e4]), slack, rng.choice([1, -1])), rng)


@pytest.mark.parametrize("seed", range(FIRST, FIRST + EXAMPLES))
def test_seeded_models_agree_with_highs(seed):
    problem = seeded_model(seed)
    parameters = (*EAGER, DualParameters(few_nonzeros=0)) if seed % 2 else ()
    result = solve_tuned(problem, parameters=parameters, duals=True, time_limit=60)
    assert agrees(result, *by_highs(problem)) or agrees(result, *by_scip(problem)), result
    if result.status == "optimal" and not problem.integer.any():
        bound = dual_objective(problem, np.array(list(result.duals.values())))
        assert bound == pytest.approx(result.objective, rel=1e-5, abs=1e-5 * np.abs(problem.cost).max())


@pytest.mark.parametrize("is_whole", [False, True])
def test_the_row_stays_in_the_master_of_a_cold_solve(is_whole):
    plain = capacities(np.random.default_rng(0), periods=12, hours=24)
    plain = plain.replace(integer=starting_with(plain, "size") * is_whole > 0)
    problem = near_optimal(plain, starting_with(plain, "store"), 0.05)
    result = solve(problem, time_limit=60)
    assert agrees(result, *by_highs(problem))
    assert result.statistics.techniques["budget-row"] == 1 and result.optimality_cuts > 0
    assert any("budget row" in feature for feature in inspect(problem).recognised)


def test_a_solver_keeps_its_cuts_from_the_optimum_through_each_direction():
    plain, solver = grid(np.random.default_rng(0), 2, 200), Solver(method="tree", time_limit=60)
    solver.solve(plain)
    for sign, kind in (1, "build_wind"), (-1, "build_store"):
        problem = near_optimal(plain, sign * starting_with(plain, kind), 0.05)
        result = solver.solve(problem)
        assert agrees(result, *by_highs(problem))
        assert "reused the decomposition" in result.notes and any("cuts of" in note for note in result.notes)


def test_an_objective_on_the_blocks_columns_makes_it_an_ordinary_linking_row():
    plain = grid(np.random.default_rng(0), 2, 200)
    problem = near_optimal(plain, 1.0 * (np.arange(len(plain.cost)) < 20), 0.05)
    result = solve(problem, time_limit=60)
    assert agrees(result, *by_highs(problem)) and "budget-row" not in result.statistics.techniques


@pytest.mark.parametrize("seed", range(4, 8))
def test_a_row_whose_terms_just_cancel_is_met(seed):
    """All demands must be covered for the row to hold, and then it holds only up to rounding."""
    rng, sites, count = np.random.default_rng(seed), 6, 60
    covers = 1.0 * (rng.random((count, sites)) < 0.4)
    covers[np.arange(count), rng.integers(sites, size=count)] = 1
    worth, eye = rng.integers(1, 100, count) / 10, np.eye(count)
    row = np.r_[np.zeros(sites), worth, -rng.permutation(worth)]
    problem = Problem(
        np.r_[rng.integers(10, 30, sites), np.zeros(2 * count)],
        constraints=[
            (np.c_[-covers, eye, 0 * eye], -np.inf, 0),
            (np.c_[0 * covers, eye, eye], 2, np.inf),
            (row, 0, np.inf),
        ],
        integrality=np.arange(sites + 2 * count) < sites,
        bounds=(0, np.r_[np.ones(sites + count), np.full(count, np.inf)]),
    )
    result = solve(problem, time_limit=60)
    assert agrees(result, *by_highs(problem)) and result.statistics.techniques["budget-row"] and not result.notes
