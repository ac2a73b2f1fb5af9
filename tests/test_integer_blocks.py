"""Integer columns that stay in their blocks. Set EXAMPLES for more."""

import gc
import logging
import os
from collections import Counter

import numpy as np
import pytest
import tuning
from integer_models import integer_model, knapsacks_of_one_size, server_location
from planning_models import shuffled
from reference import agrees, by_highs, by_scip

from scipbenders import Problem, inspect, solve
from scipbenders.algorithms.integer_blocks import part_by_part
from scipbenders.algorithms.integer_blocks.few_points import FewPointsParameters
from scipbenders.solvers import blocks
from scipbenders.solvers.diving import dived
from scipbenders.structure.partition.finder import FEW_INTEGERS
from scipbenders.util.clock import Clock
from scipbenders.util.errors import NumericalTrouble

COUNT = int(os.environ.get("EXAMPLES", 12))
SHARDS = 2
CUTS_ALONE = [FewPointsParameters(most_points=0)]


def check_model(seed, parameters=()):
    """Returns how it ended. Every bound that was reported on the way is held against the optimum."""
    problem, bounds = integer_model(seed), []
    options = {"method": "tree"} if seed % 3 == 0 else {}
    options["parameters"] = parameters
    result = tuning.solve(problem, time_limit=30, callback=lambda event: bounds.append(event.bound), **options)
    expected = by_highs(problem)
    expected = expected if agrees(result, *expected) else by_scip(problem)
    assert agrees(result, *expected), (seed, result, expected[:2])
    if expected[0] == "optimal":
        assert all(
            problem.sign * (bound - expected[1]) < 1e-5 for bound in [*bounds, result.bound] if bound is not None
        ), seed
        assert problem.violation(result.x, 5e-6) is None  # the tolerance that the manual states
    has_gap = any("could not close the gap" in note for note in result.notes)
    return f"{result.status}{' past a duality gap' * has_gap}{' after trouble' * ('safer' in str(result.notes))}"


@pytest.mark.parametrize("shard", range(SHARDS))
def test_seeded_models_agree_with_highs(shard):
    seeds = range(shard * COUNT // SHARDS, (shard + 1) * COUNT // SHARDS)
    endings = Counter(check_model(seed, CUTS_ALONE if seed % 8 == 1 else ()) for seed in seeds)
    assert endings["optimal"] > COUNT / SHARDS / 3


def test_deep_cuts_that_never_raise_the_bound_are_given_up():
    assert check_model(1245) == "infeasible past a duality gap"


def test_an_error_inside_scip_does_not_crash_the_process():
    """A cost grows past SCIP's infinity in the middle of its search."""
    rows = [[0, 0, 0, 1, 1, 0, 0], [1, 2, 2, 0, 0, 0.5, 6], [0, 5, 4, 0, 0, 1, 2.5], [0, 0, 0, 0, -1, 3, 3]]
    steep = Problem(
        [-0.4875, -1.6e15, -1.6e15, 0, 4.3e19, 8.25, 5.25],
        constraints=(rows, [-np.inf, 39.5, -np.inf, -np.inf], [24, 39.5, 39.37, 0]),
        integrality=[1, 1, 1, 0, 0, 1, 1],
        bounds=(0, [3, 3, 6, 16, 15, 1, 4]),
    )
    with pytest.raises(NumericalTrouble, match="SCIP failed"):
        blocks.solve_part(steep, Clock(20), 0.1)
    gc.collect()


@pytest.mark.parametrize("seed", [1708, 2518, 2590, 2687])
def test_the_tolerance_of_a_cut_does_not_reach_the_answer(seed):
    assert check_model(seed, CUTS_ALONE) == "optimal past a duality gap"


def test_a_dive_gives_a_solution_or_none():
    for seed in range(4):
        problem = server_location(seed, scenarios=2)
        point, optimum = dived(problem, Clock()), by_highs(problem)[1]
        assert problem.violation(point) is None and problem.objective(point) >= optimum - 1e-6
    assert dived(Problem([1], constraints=([[2]], 1, 1), integrality=1), Clock()) is None


def test_a_plain_shuffled_file_keeps_its_assignments_in_the_blocks():
    problem = shuffled(server_location(0), np.random.default_rng(0))
    result, structure = solve(problem, method="tree", time_limit=30), inspect(problem)
    assert structure.to_dict()["master"]["columns"] == 4
    assert "8 blocks with a matrix that is shared with other blocks" in structure.recognised
    assert (result.method, result.blocks) == ("tree", 8)
    assert agrees(result, *by_highs(problem))


def duality_gap(spare=0):
    """One block pays 3 for each unit that x is from 0 or 2, and the other 2 for each from 1. That is 2 at best.

    Cuts see only the convex hull of the first, which is free at 1. It has so many more integer columns, fixed at zero.
    """
    rows = [[1, -2, -1, 1, 0, 0, 0] + [1] * spare, [1, 0, 0, 0, -1, -1, 1] + [0] * spare]
    return Problem(
        [0, 0, 3, 3, 0, 2, 2] + [0] * spare,
        constraints=(rows, [0, 1], [0, 1]),
        integrality=[0, 1, 0, 0, 1, 0, 0] + [1] * spare,
        bounds=(0, [2, 1, 9, 9, 0, 9, 9] + [0] * spare),
    )


def test_a_true_gap_is_closed_on_the_whole_model_and_says_so(caplog):
    with caplog.at_level(logging.INFO):
        result = solve(duality_gap(), master="x0", duals=True)
    assert (result.status, result.objective, result.method) == ("optimal", pytest.approx(2), "direct")
    assert "could not close the gap" in result.notes[-1]
    assert len(result.duals) == 2
    for phase in ("the bound with relaxed blocks", "plans", "strengthened cuts", "Lagrangian cuts"):
        assert f"phase: {phase}" in caplog.text


def test_an_explicit_tree_goes_on_as_a_tree_or_stops_with_the_gap():
    result = solve(duality_gap(), master="x0", method="tree")
    assert (result.status, result.objective, result.method) == ("optimal", pytest.approx(2), "tree")
    result = solve(duality_gap(spare=FEW_INTEGERS), master="x0", method="tree")
    assert (result.status, result.objective, result.bound) == ("gap_open", pytest.approx(2), pytest.approx(0, abs=1e-5))
    assert "could not close the gap" in result.notes[-1]


def test_a_tree_over_the_few_whole_points_closes_a_gap_that_cuts_cannot(caplog):
    def sees_the_incumbent(search, point):
        assert search.objective == np.inf or search.best_x is not None
        calls.append(search.objective)

    calls, problem = [], duality_gap()
    problem.integer[0] = True
    with caplog.at_level(logging.INFO):
        result = solve(problem, master="x0", heuristic=sees_the_incumbent, time_limit=30)
    assert (result.status, result.objective, result.method) == ("optimal", pytest.approx(2), "tree")
    assert "the few whole points" in caplog.text and not result.notes
    assert min(calls) == pytest.approx(2)


def test_the_blocks_mips_are_solved_to_the_gap_of_the_whole_objective():
    """The constant cancels nine tenths of the blocks' profits, so a gap of 5% on those would be far too wide."""
    problem = knapsacks_of_one_size(0, blocks=80, items=14, offset=48_000)
    result = solve(problem, method="tree", gap=0.05, time_limit=60)
    assert result.status == "optimal" and result.gap <= 0.05 and not result.notes


def test_a_block_that_stops_early_gives_its_bound_and_not_its_incumbent():
    weights = np.random.default_rng(0).integers(20, 99, (3, 25))
    rows = weights, weights.sum(axis=1) // 2, np.inf
    knapsack = Problem(weights.sum(axis=0) + 9, constraints=rows, integrality=1, bounds=(0, 1))
    point, bound = blocks.solve_part(knapsack, Clock(), 0.0)
    assert bound < by_highs(knapsack)[1] - 0.5 < knapsack.objective(point)


def test_workers_and_highs_solve_the_blocks_alike(monkeypatch):
    monkeypatch.setattr(blocks, "_is_large", lambda _: True)
    for seed in (1, 2, 6):
        assert agrees(solve(integer_model(seed), method="tree", workers=2), *by_highs(integer_model(seed)))


def test_a_stop_inside_a_blocks_mip_keeps_the_bound_in_the_checkpoint(here, monkeypatch):
    def run_out_of_time(problem, clock, *more):
        clock.limit_to(0)
        return blocks.solve_part(problem, clock, *more)

    with monkeypatch.context() as patch:
        patch.setattr(part_by_part, "solve_part", run_out_of_time)
        first = solve(duality_gap(), master="x0", checkpoint="run.npz")
    assert (first.status, first.bound) == ("time_limit", pytest.approx(0, abs=1e-5))
    rest = solve(duality_gap(), master="x0", checkpoint="run.npz")
    assert rest.objective == pytest.approx(2)
    assert rest.notes[0].startswith("resumed") and "another decomposition" not in str(rest.notes)
