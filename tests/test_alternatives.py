"""The K best plans, against enumeration with one LP or MIP for each plan. Set EXAMPLES for more seeded models."""

import itertools
import json
import os

import numpy as np
import pytest
import tuning
from eagerness import EAGER
from random_models import random_model
from reference import by_highs
from spellings import respelled
from structured_models import FAMILIES

import scipbenders
from scipbenders import InputError, Problem, solve

COUNT, FIRST_SEED, SHARDS = int(os.environ.get("EXAMPLES", 16)), int(os.environ.get("FIRST_SEED", 0)), 2
MOST_PLANS = 48


def with_few_plans(problem, columns, rng):
    """Narrows the integer columns around an optimum. Some keep up to four values, and some stay as they are."""
    status, _, centre = by_highs(problem)
    centre = np.round(centre) if status == "optimal" else np.clip(0, problem.lower, problem.upper).round()
    plans, lower, upper = 1, problem.lower.copy(), problem.upper.copy()
    for j in rng.permutation(columns):
        ends = max(np.ceil(lower[j]), centre[j] - 1), min(np.floor(upper[j]), centre[j] + 2)
        lower[j], upper[j] = ends if plans * (ends[1] - ends[0] + 1) <= MOST_PLANS else (centre[j], centre[j])
        plans *= upper[j] - lower[j] + 1
    return lower, upper


def drawn(seed):
    """A source, the same as one problem, and the columns of a plan. A third have costs that tie."""
    rng = np.random.default_rng([seed, 3])
    model = FAMILIES[seed // 2 % len(FAMILIES)](rng, None) if seed % 2 else None
    plain = model.whole() if model else random_model(seed)
    is_stochastic = model and rng.random() < 0.5
    if model and not is_stochastic and model.y_integer.any():
        plain.first_stage = np.arange(len(model.c))
    columns = np.flatnonzero(plain.integer[: len(model.c)] if model else plain.integer)
    if seed % 3 == 0:
        plain.cost[columns] = np.median(plain.cost[columns]) * rng.integers(2) if len(columns) else []
    plain.lower, plain.upper = with_few_plans(plain, columns, rng)
    if not is_stochastic:
        return plain, plain, columns
    source, width = model.stochastic(), len(model.c)
    for name in ("cost", "lower", "upper"):
        getattr(source.first_stage, name)[:] = getattr(plain, name)[:width]
    return source, plain, columns


def enumerated(problem, columns):
    values = {}
    for plan in itertools.product(*(np.arange(problem.lower[j], problem.upper[j] + 1) for j in columns)):
        lower, upper = problem.lower.copy(), problem.upper.copy()
        lower[columns] = upper[columns] = plan
        if (found := by_highs(problem.replace(lower=lower, upper=upper)))[0] == "optimal":
            values[plan] = found[1]
    return values


def assert_best(result, problem, columns, wanted, values):
    found = {tuple(plan.x[columns]): plan.objective for plan in result.alternatives}
    best = sorted(values.values(), reverse=problem.sense == "maximize")[:wanted]
    assert [plan.objective for plan in result.alternatives] == pytest.approx(best, rel=1e-5, abs=1e-5)
    assert len(found) == len(best)
    assert found == pytest.approx({plan: values[plan] for plan in found}, rel=1e-5, abs=1e-5)
    assert result.alternatives_proved == bool(best)
    assert result.objective == (pytest.approx(best[0], rel=1e-5, abs=1e-5) if best else None)


@pytest.mark.parametrize("shard", range(SHARDS))
def test_seeded_models_agree_with_enumeration(shard):
    for seed in range(FIRST_SEED + shard * COUNT // SHARDS, FIRST_SEED + (shard + 1) * COUNT // SHARDS):
        print("seed", seed)
        (source, plain, columns), wanted = drawn(seed), [2, 3, 5, 9, 60][seed % 5]
        result = tuning.solve(source, alternatives=wanted, time_limit=20, parameters=EAGER if shard else ())
        if result.status == "unbounded":
            assert by_highs(plain)[0] == "unbounded"
        else:
            assert_best(result, plain, columns, wanted, enumerated(plain, columns))


@pytest.mark.parametrize("seed", range(1, 12, 4))
def test_the_presolve_loses_no_plan(seed):
    rng = np.random.default_rng(seed)
    plain = FAMILIES[0](rng, None).whole()
    plain.lower, plain.upper = with_few_plans(plain, columns := np.flatnonzero(plain.integer), rng)
    result = solve(respelled(plain, rng, 3), alternatives=4, time_limit=20)
    best = sorted(enumerated(plain, columns).values())[:4]
    assert [abs(plan.objective) for plan in result.alternatives] == pytest.approx(best, rel=1e-5)


def test_a_column_that_the_optimum_leaves_at_its_bound_may_move():
    """The third column is in no row. The plans cost 3, 3.5, 4 and 4.5, where any other costs 5 or more."""
    problem = Problem([2, 1, 0.5], constraints=([4, 1, 0], 5, np.inf), integrality=[1, 0, 1])
    result = solve(problem, alternatives=5, time_limit=20)
    assert [plan.objective for plan in result.alternatives] == pytest.approx([3, 3.5, 4, 4, 4.5])


def test_a_model_without_blocks_or_without_integers():
    knapsack = Problem([5, 4, 3], constraints=([2, 3, 1], 0, 4), integrality=1, bounds=(0, 1), sense="maximize")
    assert [plan.objective for plan in solve(knapsack, alternatives=9).alternatives] == [8, 7, 5, 4, 3, 0]
    result = solve(knapsack.replace(integer=np.zeros(3, bool)), alternatives=3)
    assert [plan.objective for plan in result.alternatives] == pytest.approx([8 + 4 / 3])
    assert "only one plan" in result.notes[0]


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("wanted", [4, 20])
def test_a_nonconvex_objective(sign, wanted):
    """The third column costs nothing, and makes up for one unit at most."""
    problem = Problem(
        sign * np.array([1, 1.5, 0]),
        constraints=([1, 1, 1], 2, np.inf),
        integrality=[1, 1, 0],
        bounds=(0, [2, 2, 1]),
        hessian=sign * np.array([[0, -1, 0], [-1, 0, 0], [0, 0, 0]]),
        sense="minimize" if sign > 0 else "maximize",
    )
    values = {(a, b): sign * (a + 1.5 * b - a * b) for a in range(3) for b in range(3) if a + b >= 1}
    assert_best(solve(problem, alternatives=wanted, time_limit=20), problem, [0, 1], wanted, values)


def test_plans_with_integer_columns_that_count_billions():
    """Either plant sells its whole output. The next best plans sell a unit less, which is within the gap."""
    rows = [[-3e9, 0, 1, 0], [0, -2e9, 0, 1], [1, 1, 0, 0]], -np.inf, [0, 0, 1]
    problem = Problem([1e9, 1e9, -1, -1], constraints=rows, integrality=1, bounds=(0, [1, 1, np.inf, np.inf]))
    result = solve(problem, alternatives=3, time_limit=20)
    assert [plan.objective for plan in result.alternatives] == pytest.approx([-2e9, 1 - 2e9, 2 - 2e9], rel=1e-6)
    assert len({tuple(plan.x) for plan in result.alternatives}) == 3
    assert result.alternatives_proved


def test_a_stopped_search_proves_nothing(hard_problem):
    result = solve(hard_problem, alternatives=3, node_limit=2)
    assert (result.status, result.alternatives_proved) == ("node_limit", False)
    assert result.alternatives[0].objective == result.objective > result.bound
    assert "not proved" in result.summary()


def test_the_command_lists_them(cli):
    scipbenders.write(Problem([2, 1], constraints=([4, 1], 5, np.inf), integrality=[1, 0]), "m.mps")
    fields = json.loads(cli("solve", "m.mps", "--alternatives", "2", "--json").stdout)
    assert fields["alternatives_proved"]
    assert fields["alternatives"] == [
        {"objective": 3, "values": {"x0": 1, "x1": 1}},
        {"objective": 4, "values": {"x0": 2}},
    ]


@pytest.mark.parametrize(
    "options", [{"alternatives": 0}, {"alternatives": 2.5}, {"alternatives": 2, "method": "direct"}]
)
def test_bad_arguments(options):
    with pytest.raises(InputError, match="alternatives"):
        solve(Problem([1], integrality=1), **options)


def test_incumbent_events_keep_their_plans(hard_problem):
    result = solve(hard_problem, method="tree", node_limit=2)
    found = [event for event in result.history if event.kind == "incumbent"]
    assert all(event.x is not None for event in found)
    assert np.array_equal(found[-1].x, result.x[hard_problem.integer])
