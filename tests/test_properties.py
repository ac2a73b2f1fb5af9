"""Random block models against plain SCIP. Set EXAMPLES for a longer run."""

import os
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from random_models import badly_scaled, location, network, random_model
from reference import agrees, assert_right, by_highs, by_scip
from trees import solve

from scipbenders import inspect
from scipbenders.structure.partition.partition import Pattern
from scipbenders.util.options import Technique

examples = settings(max_examples=int(os.environ.get("EXAMPLES", 12)))
CHANGES_THE_BLOCKS = ("presolve", "integer-blocks", "linking-columns", "linking-rows")
seeds = st.integers(0, 2**32)
options = st.fixed_dictionaries(
    {
        "disable": st.sets(st.sampled_from(list(Technique))),
        "big_m": st.sampled_from([None, 1e-3, 1e9]),
        "lp_engine": st.sampled_from(["scip", "highs"]),
        "cut_rule": st.sampled_from(["lifted", "standard", "pareto"]),
    }
)


@examples
@given(seeds)
def test_tree_agrees_with_scip_in_one_search(seed):
    problem = random_model(seed)
    result = solve(problem)
    assert_right(result, problem)
    assert result.method == "direct" or result.status != "optimal" or result.statistics.master_solves <= 1


@examples
@given(seeds)
def test_classic_agrees_with_scip(seed):
    problem = random_model(seed)
    assume(problem.integer.sum() <= 12)
    assert_right(solve(problem, method="classic"), problem)


@examples
@given(seeds, options)
def test_no_option_changes_the_answer(seed, chosen):
    problem = random_model(seed)
    assert_right(solve(problem, **chosen), problem)


@examples
@given(seeds)
def test_no_choice_of_units_changes_the_answer(seed):
    problem = random_model(seed)
    scaled, factor = badly_scaled(problem, seed)
    result = solve(scaled)
    assert_right(replace(result, objective=result.objective and result.objective / factor), problem)


@examples
@given(seeds, options)
@example(1254627, {"disable": set()})  # it has equal blocks
def test_no_cut_removes_the_optimum(seed, chosen):
    """Every cut that reaches the master is held against SCIP's optimum, with the blocks' costs taken from it."""
    problem = random_model(seed)
    status, _, optimum = by_scip(problem)
    labels = Pattern(problem.binding_matrix(), problem.integer).partition(problem.integer).blocks
    assume(status == "optimal" and labels.max() >= 0)
    x = optimum[labels < 0]
    theta = np.bincount(labels[labels >= 0], (problem.sign * problem.cost * optimum)[labels >= 0])
    searches, kept = set(), {"disable": chosen["disable"] | {"grouping", "equal-blocks", *CHANGES_THE_BLOCKS}}
    result = solve(problem, separator=lambda search, _: searches.add(search), **chosen | kept)
    assert_right(result, problem)
    cuts = [cut for search in searches for cut in search.cuts]
    assert cuts or "never called" in str(result.notes)  # the level method may need no rough cuts
    for cut in cuts:
        size = abs(cut.constant) + abs(cut.gradient) @ (1 + np.abs(x))
        assert cut.constant + cut.gradient @ x <= (0 if cut.feasibility else theta[cut.theta]) + 1e-5 * (1 + size)


@pytest.mark.parametrize("seed", range(4))
def test_large_transportation_blocks(seed):
    problem = location(np.random.default_rng(seed), customers=300)
    assert any("transportation" in feature for feature in inspect(problem).recognised)
    assert agrees(solve(problem), *by_highs(problem))


def test_shortage_in_a_transportation_block_gives_feasibility_cuts():
    problem = location(np.random.default_rng(1), customers=150)
    result = solve(problem, method="classic", disable=["fractional-cuts"])  # the root would avoid the shortage
    assert result.feasibility_cuts > 0
    assert agrees(result, *by_highs(problem))


@pytest.mark.parametrize("seed", range(12))
def test_network_blocks(seed):
    problem = network(np.random.default_rng(seed))
    assert_right(solve(problem), problem)
