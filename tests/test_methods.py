"""What each method does, beyond finding the optimum."""

import csv
import logging

import numpy as np
import pytest
import scipy.sparse as sp
from conftest import ROOT
from reference import assert_right, optimum_of_file
from trees import solve

from scipbenders import Problem, inspect
from scipbenders.benchmarks import generators

INSTANCES = ROOT / "instances"
OPTIMA = list(csv.DictReader((INSTANCES / "optima.csv").read_text().splitlines()))


@pytest.mark.parametrize("row", OPTIMA, ids=lambda row: row["file"])
def test_shipped_instances(row):
    path = INSTANCES / row["file"]
    assert solve(path).objective == pytest.approx(float(row["optimum"]), rel=1e-6)
    assert path.suffix == ".cor" or float(row["optimum"]) == optimum_of_file(path)


@pytest.mark.parametrize("disable", [(), ("cutsets", "implied-bounds")])
def test_network_design_needs_and_gets_feasibility_cuts(disable):
    result = solve(INSTANCES / "network.mps", disable=disable)
    assert result.feasibility_cuts > 0
    assert result.objective == optimum_of_file(INSTANCES / "network.mps")


def test_tree_runs_one_search_where_classic_runs_many():
    problem = generators.facility_location(sites=14, customers=20, seed=3)
    tree, classic = solve(problem), solve(problem, method="classic")
    assert tree.statistics.master_solves == 1
    assert classic.statistics.master_solves == classic.statistics.iterations == len(classic.history) > 1
    assert_right(tree, problem)
    assert_right(classic, problem)


def test_classic_on_an_lp_has_the_bounds_worked_out_in_the_tutorial():
    result = solve(INSTANCES / "by-hand.mps", method="classic", master="x")
    assert [(step.bound, step.objective) for step in result.history] == [
        pytest.approx((9, 18)),
        pytest.approx((10, 10)),
    ]
    assert result.values == pytest.approx({"x": 4, "y": 2})


def test_tree_warns_once_about_an_unsuitable_model(caplog):
    with caplog.at_level(logging.WARNING):
        solve(INSTANCES / "network.mps")
    assert sum("may not suit" in message for message in caplog.messages) == 1


def test_the_library_is_silent(capfd):
    for name in ("network.cip", "facility.mps", "bakery.cor"):
        solve(INSTANCES / name)
    assert capfd.readouterr() == ("", "")


def test_the_same_seed_gives_the_same_search():
    problem = generators.stochastic_network_design(scenarios=30, seed=2)
    first, second = (solve(problem, seed=5) for _ in range(2))
    assert (first.nodes, first.optimality_cuts, first.feasibility_cuts) == (
        second.nodes,
        second.optimality_cuts,
        second.feasibility_cuts,
    )


def test_a_wide_gap_stops_early_with_a_true_bound():
    problem = generators.facility_location(sites=25, customers=30, seed=1)
    rough, exact = solve(problem, gap=0.2), solve(problem)
    assert rough.status == "optimal"
    assert 1e-6 < rough.gap <= 0.2
    assert rough.bound <= exact.objective <= rough.objective


def test_many_different_blocks_are_bundled():
    rng, count = np.random.default_rng(0), 400
    W = sp.block_diag([rng.uniform(1, 2, (2, 2)) for _ in range(count)])
    problem = Problem.two_stage(
        [90, 120, 70], rng.uniform(1, 2, 2 * count), rng.random((2 * count, 3)), W, 2, x_bounds=(0, 1)
    )
    result = solve(problem)
    assert result.blocks == inspect(problem).blocks == count
    assert_right(result, problem)


def test_blocks_that_differ_only_in_their_costs():
    rng, count = np.random.default_rng(0), 80
    W, T = rng.integers(0, 4, (4, 6)), rng.integers(0, 3, (4, 5))
    cost = (rng.uniform(1, 3, 6) + rng.uniform(0, 0.5, (count, 6))).ravel()
    problem = Problem.two_stage(
        rng.uniform(20, 90, 5), cost, np.tile(T, (count, 1)), sp.block_diag([W] * count), 7, x_bounds=(0, 1)
    )
    assert_right(solve(problem), problem)
