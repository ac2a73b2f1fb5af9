"""The steps that close the MIPs of a family, and the plans that they give on the way. Set EXAMPLES for more."""

import itertools
import os

import numpy as np
import pytest
from integer_models import shared_recourse
from reference import agrees, by_highs

from scipbenders import BlockModel, evaluate, solve
from scipbenders.subproblems.integer import members

COUNT = int(os.environ.get("EXAMPLES", 4))
MASTER = ["x0", "x1", "x2"]


@pytest.fixture(autouse=True)
def tabu_search_on_few_blocks(monkeypatch):
    monkeypatch.setattr(members, "_SHORTEST_SEARCH", 1e-9)


def cost_at(problem, x):
    lower, upper = problem.lower.copy(), problem.upper.copy()
    lower[:3] = upper[:3] = x
    return by_highs(problem.replace(lower=lower, upper=upper))[1]


@pytest.mark.parametrize("seed", range(COUNT))
def test_blocks_with_one_matrix_agree_with_highs(seed):
    problem = shared_recourse(seed, scenarios=6)
    assert agrees(solve(problem, master=MASTER, method="tree", time_limit=30), *by_highs(problem))


def test_a_poor_plan_is_not_taken_for_the_cost_of_its_x(monkeypatch):
    """Without moves, the first plan is a mere rounding. Without short trees, SCIP has to improve on it."""
    monkeypatch.setattr(members, "_FIRST_PATIENCE", 1e-3)
    monkeypatch.setattr(members.ShortTree, "search", lambda *_, **__: False)
    problem, found = shared_recourse(5, scenarios=3), []
    costs = {x: cost_at(problem, x) for x in itertools.product([0, 1], repeat=3)}

    def note(event):
        if event.kind == "incumbent":
            found.append((tuple(event.x[:3]), event.objective))

    options = {"master": MASTER, "method": "tree"}
    assert solve(problem, callback=note, **options).objective == pytest.approx(min(costs.values()))
    x, first_cost = found[0]
    assert first_cost > costs[x] + 0.1
    assert evaluate(problem, np.array(x)).objective == pytest.approx(costs[x])
    ranked = solve(problem, alternatives=3, **options).alternatives
    assert [plan.objective for plan in ranked] == pytest.approx(sorted(costs.values())[:3])


def as_block_model(problem, scenarios):
    columns = np.arange(3, len(problem.cost)).reshape(scenarios, -1)
    rows = np.arange(len(problem.row_lower)).reshape(scenarios, -1)
    blocks = [problem.restricted(rows[k], np.r_[:3, columns[k]]) for k in range(scenarios)]
    blocks = [(block.replace(cost=np.r_[np.zeros(3), block.cost[3:]]), 1.0) for block in blocks]
    return BlockModel(problem.restricted(rows[0, :0], np.arange(3)), scenarios, blocks.__getitem__)


def test_the_plans_of_a_block_model_come_from_two_workers():
    problem = shared_recourse(0, scenarios=6)
    assert agrees(solve(as_block_model(problem, 6), workers=2, time_limit=30), *by_highs(problem))
