"""The duals of an LP, built from the multipliers of its cuts. Set EXAMPLES for more."""

import os

import numpy as np
import pytest
import tuning
from eagerness import EAGER
from planning_models import capacities, copies, grid, shuffled, weighted_weeks
from reference import dual_objective, unique_duals
from test_sources import sources

from scipbenders import BlockModel, Problem, solve
from scipbenders.benchmarks import textbook
from scipbenders.driver.questions import duals
from scipbenders.driver.questions.duals import DualParameters
from scipbenders.driver.sources.block_model import source

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 12))
FROM_CUTS = DualParameters(few_nonzeros=0)


@pytest.fixture
def only_cuts(monkeypatch):
    """Fails the test if the duals take a further solve."""
    monkeypatch.setattr(duals, "_duals_of_lp", lambda *_: pytest.fail("the whole LP was solved"))
    monkeypatch.setattr(source, "find_duals", lambda *_: pytest.fail("the blocks were searched again"))


def relaxed(problem):
    return problem.replace(integer=np.zeros_like(problem.integer))


def solved(model, *parameters, **options):
    options = {"method": "tree", "duals": True, "time_limit": 60} | options
    return tuning.solve(model, parameters=(FROM_CUTS, *parameters), **options)


def assert_duals_close_the_gap(result, whole):
    """With integer columns, `whole` has them fixed."""
    found = np.array(list(result.duals.values()))
    assert dual_objective(whole, found) == pytest.approx(result.objective, rel=5e-6, abs=1e-5)
    return found


def seeded_model(seed):
    """Returns a model from some source, and its extensive form."""
    rng = np.random.default_rng(seed)
    if seed % 2:
        whole, *others = sources(seed)
        return (whole, *others)[seed // 2 % 4], whole
    build = [capacities, copies, weighted_weeks, lambda rng: grid(rng, 2, 60)][seed // 2 % 4]
    whole = shuffled(build(rng), rng)
    return whole, whole


@pytest.mark.parametrize("seed", range(FIRST, FIRST + EXAMPLES))
def test_seeded_duals_are_feasible_close_the_gap_and_are_those_of_highs_where_unique(seed):
    model, whole = seeded_model(seed)
    result = solved(model, *(EAGER if seed % 3 == 0 else ()), workers=1 + (seed % 5 == 0), gap=1e-9)
    if result.status != "optimal":
        assert not result.duals and unique_duals(relaxed(whole) if result.status == "unbounded" else whole) is None
        return
    x = np.r_[result.x, np.zeros(len(whole.cost))][: len(whole.cost)]
    lower, upper = (np.where(whole.integer, x, end) for end in (whole.lower, whole.upper))
    lp = relaxed(whole).replace(lower=lower, upper=upper)
    found = assert_duals_close_the_gap(result, lp)
    expected = unique_duals(lp)
    assert expected is None or found == pytest.approx(expected, rel=1e-3, abs=1e-4 * np.abs(expected).max())


@pytest.mark.parametrize("workers", [1, 2])
def test_a_chain_with_a_cap_gets_its_duals_with_no_further_solve(workers, only_cuts):
    rng = np.random.default_rng(0)
    problem = shuffled(grid(rng, 3, 300), rng)
    result = solved(problem, workers=workers)
    assert result.blocks > 2 and result.statistics.techniques["linking-rows"] == 1
    assert_duals_close_the_gap(result, problem)


def test_equal_blocks_divide_their_duals_by_their_costs(only_cuts):
    problem = relaxed(textbook.maximal_covering(demands=400))
    result = solved(problem, master=list(problem.names)[: np.count_nonzero(textbook.maximal_covering().integer)])
    assert result.statistics.techniques["equal-blocks"] > 0
    assert_duals_close_the_gap(result, problem)


def stop_at_a_gap(event):
    return event.gap is not None and event.gap < 0.05


def test_a_stopped_solve_has_duals_that_prove_its_bound(only_cuts):
    problem = grid(np.random.default_rng(0), 3, 300)
    result = solved(problem, callback=stop_at_a_gap)
    assert result.status == "interrupted" and result.gap > 1e-4
    assert (
        result.bound * (1 - 1e-5) <= dual_objective(problem, np.array(list(result.duals.values()))) < result.objective
    )


@pytest.mark.parametrize("callback", [None, stop_at_a_gap])
def test_a_continuous_block_model_gets_its_duals_from_its_one_search(callback, only_cuts):
    def day(k):
        rows = [[-1, 1, 0], [0, 1, 1]], [-np.inf, k**1.5], [0, np.inf]
        return Problem([0, 1, 6], constraints=rows, names=["capacity", "made", "bought"]), 1 / 40

    result = solve(BlockModel(Problem([2], names=["capacity"]), 40, day), duals=True, callback=callback, time_limit=60)
    prices = np.array([result.duals[f"r1@{k}"] for k in range(40)])
    assert result.bound - 1e-4 <= prices @ np.arange(40) ** 1.5 <= result.objective + 1e-4
    assert (np.maximum(prices - 1 / 40, 0).sum() <= 2 + 1e-6) and (prices <= 6 / 40 + 1e-9).all()
