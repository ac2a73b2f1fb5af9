"""What can be asked of a `BlockModel` beside its optimum, against HiGHS on its joined form."""

import itertools
import os
import signal
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import tuning
from block_models import Costs, draw
from conftest import children
from reference import agrees, assert_duals_prove, by_highs
from test_block_models import CAPACITY, DEMANDS, day, day_costs, plant, workshops

import scipbenders
from scipbenders import InputError, Problem, SolveError, solve
from scipbenders.driver.sources.block_model.distributed import DistributedBlocks, OnDemandParameters

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 6))
for_seeds = pytest.mark.parametrize(("seed", "workers"), [(k, 1 + k % 2) for k in range(FIRST, FIRST + EXAMPLES)])


def without_risk(seed):
    return replace(draw(seed, Costs(are_tied=seed % 4 == 0)), cvar=None)


def held(problem, x):
    """The joined form has the master's columns first."""
    lower, upper = problem.lower.copy(), problem.upper.copy()
    lower[: len(x)], upper[: len(x)] = np.maximum(lower[: len(x)], x), np.minimum(upper[: len(x)], x)
    return problem.replace(lower=lower, upper=upper)


def assert_prices_are_optimal(drawn, workers):
    whole, master = drawn.joined(), drawn.master
    result = solve(drawn.model(), duals=True, workers=workers, block_solutions="blocks", time_limit=60)
    assert agrees(result, *by_highs(whole))
    if result.status != "optimal":
        return
    values = dict(result.values)
    for k in range(len(drawn.blocks)):
        lines = Path(f"blocks/block-{k}.sol").read_text().splitlines()[1:]
        values |= {f"{name}@{k}": float(value) for name, value in map(str.split, lines)}
    rows = [*master.row_names, *(f"{row}@{k}" for k, (block, _) in enumerate(drawn.blocks) for row in block.row_names)]
    assert (list(result.duals), list(result.reduced_costs)) == (rows, list(whole.names)), result.notes
    duals = np.array([*result.duals.values()])
    assert_duals_prove(whole, np.array([values.get(name, 0.0) for name in whole.names]), duals)
    assert [*result.reduced_costs.values()] == pytest.approx(whole.cost - whole.matrix.T @ duals, abs=1e-9)


@for_seeds
def test_the_duals_are_feasible_and_leave_no_gap(seed, workers, here):
    assert_prices_are_optimal(without_risk(seed), workers)


def test_a_worker_that_dies_with_its_multipliers_costs_no_duals(here, monkeypatch):
    def prices(holders, *arguments):
        for worker in children():
            os.kill(worker, signal.SIGKILL)
        return usual(holders, *arguments)

    usual = DistributedBlocks.prices
    monkeypatch.setattr(DistributedBlocks, "prices", prices)
    result = solve(plant(), duals=True, workers=2)
    assert "worker died" in result.notes[0]
    assert [12 * result.duals[f"demand@{k}"] for k in (0, 11)] == pytest.approx([1, 6])


def test_bundled_blocks_have_their_own_duals(here):
    assert_prices_are_optimal(workshops(210), workers=1)


def test_the_duals_of_quadratic_blocks_are_their_marginal_costs():
    def make(k):
        return day(k)[0].replace(quadratic=Problem([0] * 3, hessian=np.diag([0, 0, 2])).quadratic), 1 / 12

    result = solve(plant(make), duals=True)
    bought = DEMANDS - result["capacity"]
    for k in np.flatnonzero(bought):
        assert 12 * result.duals[f"demand@{k}"] == pytest.approx(6 + 2 * bought[k] if bought[k] > 0 else 1, rel=1e-4)


@for_seeds
def test_a_plan_is_priced_as_in_the_joined_form(seed, workers):
    drawn = without_risk(seed)
    x = np.minimum(np.random.default_rng(seed).integers(0, 3, len(drawn.master.cost)), drawn.master.upper)
    x = 0 * x if drawn.master.violation(x) else x
    result = scipbenders.evaluate(drawn.model(), x, workers=workers, time_limit=60)
    assert agrees(result, *by_highs(held(drawn.joined(), x)))


def test_an_infeasible_plan_says_which_blocks_fail():
    result = scipbenders.evaluate(plant(lambda k: day(k, most_bought=5)), {"capacity": 10})
    assert result.block_costs == pytest.approx(np.where(DEMANDS > 15, np.inf, day_costs(10)))
    assert result.notes == ["the plan is infeasible in 2 blocks, first in block 10"]
    with pytest.raises(InputError, match="the plan violates the integrality of capacity"):
        scipbenders.evaluate(plant(), [2.5])


@for_seeds
def test_the_alternatives_are_the_best_plans(seed, workers):
    drawn = draw(seed)
    drawn.master.upper[:] = np.minimum(drawn.master.upper, 2 if len(drawn.master.cost) < 3 else 1)
    whole, columns = drawn.joined(), np.flatnonzero(drawn.master.integer)
    values = []
    for plan in itertools.product(*(range(int(drawn.master.upper[j]) + 1) for j in columns)):
        lower, upper = whole.lower.copy(), whole.upper.copy()
        lower[columns], upper[columns] = np.maximum(lower[columns], plan), np.minimum(upper[columns], plan)
        values.append(by_highs(whole.replace(lower=lower, upper=upper)))
    result = solve(drawn.model(), alternatives=3, cvar=drawn.cvar, workers=workers, time_limit=60)
    best = sorted((value for status, value, _ in values if status == "optimal"), reverse=whole.sign < 0)[:3]
    assert [plan.objective for plan in result.alternatives] == pytest.approx(best, rel=1e-5, abs=1e-5)
    assert result.alternatives_proved == bool(best)


def test_alternatives_are_refused_where_the_cuts_cannot_rank_them():
    model = plant(lambda k: day(k)[0].replace(integer=np.ones(3, bool)))
    with pytest.raises(InputError, match="alternatives cannot be ranked"):
        tuning.solve(model, parameters=[OnDemandParameters(joined=0)], alternatives=2)


@pytest.mark.parametrize("workers", [1, 2])
def test_check_cuts_passes_our_cuts_and_catches_a_wrong_rule(workers):
    def too_high(blocks):
        return [scipbenders.Cut(1000.0, np.zeros(1)) for _ in blocks.duals]

    assert solve(plant(), check_cuts={"capacity": 3}, workers=workers)["capacity"] == CAPACITY
    with pytest.raises(SolveError, match="removes the known solution"):
        solve(plant(), check_cuts={"capacity": 3}, cut_rule=too_high, workers=workers)
    with pytest.raises(InputError, match="not feasible for the blocks"):
        solve(plant(lambda k: day(k, most_bought=5)), check_cuts={"capacity": 3}, workers=workers)


def test_explain_names_the_rows_of_one_block():
    explanation = scipbenders.explain(plant(lambda k: day(k, most_bought=0 if k == 9 else np.inf), most=10))
    assert (explanation.rows, explanation.bounds) == (["limit@9", "demand@9"], ["capacity", "bought@9"])
    assert explanation.is_minimal and by_highs(explanation.problem)[0] == "infeasible"
    assert scipbenders.explain(plant()).status == "feasible"


@for_seeds
def test_the_value_of_foresight(seed, workers):
    drawn = without_risk(seed)
    total = sum(weight for _, weight in drawn.blocks)
    alone = [
        (weight / total, by_highs(replace(drawn, blocks=[(block, total * (weight > 0))]).joined())[1])
        for block, weight in drawn.blocks
    ]
    is_finite = all(value is not None for _, value in alone)
    expected = by_highs(drawn.joined())[1], sum(share * value for share, value in alone) if is_finite else None
    worth = scipbenders.value(drawn.model(), workers=workers, time_limit=60)
    for found, value in zip((worth.rp, worth.ws), expected, strict=True):
        assert found is None if value is None else found == pytest.approx(value, rel=1e-5, abs=1e-5)
    assert worth.vss is None and "no mean" in "".join(worth.notes)
