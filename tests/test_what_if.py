"""A `Solver` on edited models, against SCIP and HiGHS on each version. Set EXAMPLES for more sequences."""

import copy
import os
import pickle
import re
from functools import partial
from itertools import islice

import numpy as np
import pytest
import tuning
from eagerness import EAGER
from edits import edited_stages, fault_of, sequence
from planning_models import loosely_tied
from reference import agrees, assert_right, by_highs
from structured_models import integer_recourse

from scipbenders import InputError, Problem, Scenario, SolveError, Solver, StochasticProblem
from scipbenders.driver.warm_start.memory import Memory
from scipbenders.model.scenario_set import ScenarioSet

COUNT, FIRST_SEED, SHARDS = int(os.environ.get("EXAMPLES", 8)), int(os.environ.get("FIRST_SEED", 0)), 2
RENTS = np.array([30.0, 41, 52, 38])


def depots(rents=RENTS, demands=(9, 14, 17), price=1.0, most=4):
    """Depots of capacity 8 serve one demand, which may go unmet at a price."""
    first = Problem(rents, constraints=(np.ones((1, 4)), 0, most), integrality=1, bounds=(0, 1))
    days = [Scenario(1 / len(demands), lower=[*[-np.inf] * 4, demand]) for demand in demands]
    W, T = np.r_[np.eye(4, 5), np.ones((1, 5))], -8 * np.eye(5, 4)
    return StochasticProblem(first, days, d=price * np.array([3, 2, 1, 4, 20]), T=T, W=W, upper=[0, 0, 0, 0, np.inf])


def extensive_form(program):
    return ScenarioSet(program).extensive_form()


def reuse_in(result):
    """How many cuts were reused, and how many of them were repriced."""
    found = re.search(r"reused (\d+) cuts? of \d+, of which (\d+)", " ".join(result.notes))
    return tuple(map(int, found.groups())) if found else (0, 0)


@pytest.mark.parametrize("shard", range(SHARDS))
def test_seeded_edits_give_the_cold_answer(shard):
    """Some versions are solved roughly first."""
    parameters = EAGER if shard else ()
    wrong, reused = {}, 0
    for seed in range(FIRST_SEED + shard * COUNT // SHARDS, FIRST_SEED + (shard + 1) * COUNT // SHARDS):
        method = "auto" if seed % 5 == 0 else "tree"
        solve_again = partial(tuning.solve, memory=Memory(), method=method, time_limit=20, parameters=parameters)
        for step, version in enumerate(sequence(seed)):
            for gap in (0.5, 1e-6) if (seed + step) % 7 == 0 else (1e-6,):
                try:
                    result = solve_again(version.source, gap=gap)
                except SolveError as error:
                    result = error.result
                reused += reuse_in(result)[0]
                if fault := fault_of(result, version, gap):
                    wrong[seed, step, gap] = fault
    assert wrong == {}
    assert reused


@pytest.mark.parametrize(
    ("edit", "is_repriced"),
    [
        ({"rents": RENTS * [1.4, 1, 1, 1]}, False),
        ({"most": 1}, False),
        ({"demands": (9, 14, 23)}, True),
        ({"demands": (9, 14, 17, 25)}, True),
        ({"price": 0.6}, True),
    ],
)
def test_cuts_outlive_an_edit(edit, is_repriced):
    solver = Solver(method="tree", time_limit=20)
    assert not solver.solve(depots()).notes
    result = solver.solve(depots(**edit))
    assert_right(result, extensive_form(depots(**edit)))
    reused, repriced = reuse_in(result)
    assert reused
    assert bool(repriced) == is_repriced


def test_a_plan_that_must_still_be_optimal_needs_no_search():
    solver = Solver(time_limit=20)
    is_open, rents = solver.solve(depots()).x > 0.5, RENTS
    for change, is_settled in ((5 * ~is_open, True), (-5 * is_open, True), (25 * is_open, False)):
        rents = rents + change
        result = solver.solve(depots(rents))
        assert_right(result, extensive_form(depots(rents)))
        assert any("no search" in note for note in result.notes) == is_settled


def test_the_gap_of_a_rough_solve_is_not_forgiven():
    """A grant of 1e9 pays for a fee of 1e9, and the solvers' tolerances are relative to those terms."""
    whole = extensive_form(depots())
    rows = np.c_[whole.matrix.toarray(), np.zeros((len(whole.row_lower), 2))], whole.row_lower, whole.row_upper
    bounds = np.r_[whole.lower, 1, 1], np.r_[whole.upper, 1, 1]
    problem = Problem(
        np.r_[whole.cost, 1e9, -1e9], constraints=rows, integrality=np.r_[whole.integer, 0, 0], bounds=bounds
    )
    solver, optimum = Solver(method="tree", time_limit=20), by_highs(whole)[1]
    assert solver.solve(problem, gap=0.9, start=np.r_[np.ones(4), 1, 1]).objective > optimum + 10
    assert agrees(solver.solve(problem), "optimal", optimum)


def test_a_small_rise_of_a_large_demand_is_paid_for():
    """A plant for a million units costs 50, and each further unit costs 1,000."""
    problem = Problem([50, 0, 1000], constraints=([[-1e6, 1, 0], [0, 1, 1]], [-np.inf, 1e6], [0, np.inf]))
    problem.integer[0], problem.upper[0] = True, 1
    solver = Solver(time_limit=20)
    assert agrees(solver.solve(problem), "optimal", 50)
    problem.row_lower[1] += 4
    assert agrees(solver.solve(problem), "optimal", 50 + 4 * 1000)


def test_the_last_plan_follows_columns_that_have_shifted():
    """So they do where Pyomo leaves out a fixed variable. The first plan opens depots 0 and 2, and both stay."""
    whole, solver = extensive_form(depots(demands=(9, 14))), Solver(method="tree", time_limit=20)
    rows, columns = np.arange(len(whole.row_lower)), np.arange(len(whole.cost))
    for gone in (1, 3):
        problem = whole.restricted(rows, np.delete(columns, gone))
        assert_right(result := solver.solve(problem), problem)
    assert "reused the last plan as the first incumbent" in result.notes


def test_a_start_that_scip_completes_with_huge_penalties_loses_no_optimum():
    """The edit adds a scenario, so the last plan says nothing of its penalty columns."""
    solver = Solver(method="direct", time_limit=20)
    for version in islice(sequence(954), 2):
        assert fault_of(solver.solve(version.source), version) is None


def test_a_tightened_cut_does_not_outlive_a_wider_box():
    """With x <= 1, the row y <= 100 x counts as y <= 7 x, and the cuts are tightened to that box."""
    problem = Problem([10, 1, 9], constraints=[([-5, 1, 0], -np.inf, 0), ([0, 1, 1], 17, 17)], integrality=[1, 0, 0])
    solver = Solver(method="tree", time_limit=20)
    for most in (1, 2, 5, 1):
        problem.upper[0] = most
        assert_right(solver.solve(problem), problem)


def test_repriced_cuts_are_tightened_again():
    """Without that, the root's bound is a quarter lower, and the tree takes tens of thousands of nodes."""
    solver = Solver(method="tree", time_limit=20, node_limit=2000)
    rng = np.random.default_rng([70973, 29])
    for model in edited_stages(integer_recourse(rng, None), rng, steps=2):
        assert agrees(result := solver.solve(model.whole()), *by_highs(model.whole()))
    assert reuse_in(result)[1]


def test_large_blocks_keep_their_partition_and_their_bases():
    problem = loosely_tied(np.random.default_rng(0), ties=3, blocks=3, height=600)
    solver = Solver(method="tree", time_limit=30)
    cold = solver.solve(problem)
    problem.cost[np.argmax(cold.x * np.abs(problem.cost))] *= 1.05
    problem.row_upper[np.isfinite(problem.row_upper).argmax()] += 0.01
    warm = solver.solve(problem)
    assert agrees(warm, *by_highs(problem))
    assert "reused the decomposition" in warm.notes
    assert warm.statistics.evaluations < cold.statistics.evaluations


def test_users_own_code_gets_a_cold_start():
    solver = Solver(heuristic=lambda search, point: [])
    solver.solve(depots())
    solver.options.clear()
    solver.solve(depots())
    result = solver.solve(depots(most=1), heuristic=lambda search, point: [])
    assert result.notes[0].startswith("nothing was reused")


def test_a_used_solver_can_be_copied_and_names_a_wrong_option():
    (solver := Solver(gap=1e-7)).solve(depots())
    for twin in (copy.deepcopy(solver), pickle.loads(pickle.dumps(solver))):
        assert twin.options == {"gap": 1e-7}
        assert not twin.solve(depots()).notes
    with pytest.raises(InputError, match="no option 'gaps'"):
        Solver(gaps=0.1)
