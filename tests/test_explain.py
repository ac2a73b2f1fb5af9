"""Why a model is infeasible or unbounded. HiGHS confirms each set, and that nothing in it is spare."""

import json
import os

import numpy as np
import pyscipopt
import pytest
from numpy import inf
from random_models import random_model
from reference import by_highs, scip_reads
from spellings import respelled
from structured_models import FAMILIES

import scipbenders
from scipbenders import InputError, Problem, Scenario, StochasticProblem, explain, solve
from scipbenders.analysis import judges
from scipbenders.util.clock import Status, Stop

COUNT = int(os.environ.get("EXAMPLES", 16))


def days(demands=(3, 5, 7000, 4)):
    scenarios = [Scenario(1 / len(demands), lower=[-inf, demand], upper=[0, inf]) for demand in demands]
    return StochasticProblem(Problem([1], integrality=1, bounds=(0, 10)), scenarios, d=[1], T=[[-1], [0]], W=[[1], [1]])


def is_infeasible(problem, rows, bounds, integers):
    """With only the named parts. Integer columns keep a wide box, without which HiGHS may search for ever."""
    far = np.where(is_integer := np.isin(list(problem.names), integers), 2000, inf)
    has_row, has_bounds = np.isin(list(problem.row_names), rows), np.isin(list(problem.names), bounds)
    part = problem.replace(
        cost=0 * problem.cost,
        row_lower=np.where(has_row, problem.row_lower, -inf),
        row_upper=np.where(has_row, problem.row_upper, inf),
        lower=np.where(has_bounds, problem.lower, -far),
        upper=np.where(has_bounds, problem.upper, far),
        integer=is_integer,
    )
    return by_highs(part)[0] == "infeasible"


def assert_irreducible(problem, explanation):
    parts = [explanation.rows, explanation.bounds, explanation.integers]
    assert (explanation.status, explanation.is_minimal) == ("infeasible", True)
    assert is_infeasible(problem, *parts)
    for part in parts:
        for name in part:
            assert not is_infeasible(problem, *([n for n in p if p is not part or n != name] for p in parts)), name


def made_infeasible(seed):
    """Moves sides until HiGHS finds no solution. None if that takes too long."""
    rng = np.random.default_rng(seed)
    problem = random_model(seed) if seed % 2 else FAMILIES[seed // 2 % len(FAMILIES)](rng, None).whole()
    for _ in range(20):
        if by_highs(problem)[0] == "infeasible":
            return respelled(problem, rng, 2) if seed % 3 == 0 else problem
        row, shift = rng.integers(len(problem.row_lower)), rng.choice([0.5, 5, 500])
        for side in (problem.row_lower, problem.row_upper):
            side[row] += shift if np.isfinite(problem.row_lower[row]) else -shift
    return None


def test_seeded_models():
    problems = {seed: problem for seed in range(COUNT) if (problem := made_infeasible(seed))}
    assert len(problems) > COUNT / 2
    for seed, problem in problems.items():
        print("seed", seed)
        assert_irreducible(problem, explain(problem, time_limit=20))
        if (conflict := solve(problem, method="tree", time_limit=20).conflict).cause == "rows":
            assert is_infeasible(problem.normalised(), conflict.rows, conflict.bounds, [])


@pytest.mark.parametrize("method", ["auto", "tree", "classic", "direct"])
def test_a_result_names_the_impossible_scenario(method):
    result = solve(days(), method=method, time_limit=10)
    expected = {"cause": "rows", "rows": ["r0@2", "r1@2"], "bounds": ["x0"], "scenarios": [2], "blocks": []}
    assert result.to_dict()["conflict"] == expected
    assert "scenario 2" in result.summary()


def test_a_file_has_blocks_and_the_command_explains_it(cli):
    scipbenders.write(days(), "days.mps")
    assert solve("days.mps", method="tree", disable="presolve").conflict.blocks == [2]
    text = cli("explain", "days.mps", "--write", "core.mps").stdout
    assert "r1@2: y0@2 >= 7000" in text
    assert "0 <= x0 <= 10" in text
    assert json.loads(cli("explain", "days.mps", "--json").stdout)["rows"] == ["r0@2", "r1@2"]
    (core := scip_reads("core.mps")).optimize()
    assert (core.getStatus(), core.getNConss(transformed=False)) == ("infeasible", 2)


def test_scenarios_that_contradict_each_other():
    scenarios = [Scenario(0.25, lower=[low], upper=[high]) for low, high in ((0, 9), (6, 9), (1, 8), (0, 4))]
    program = StochasticProblem(Problem([1]), scenarios, d=[1], T=[[1]], W=[[1]], y_bounds=(0, 1))
    assert explain(program).scenarios == solve(program).conflict.scenarios == [1, 3]


def test_integrality_is_named():
    rows = [([2, 2, 0, 1], 3, 3), ([0, 1, 1, 0], 0, 5)]
    problem = Problem([1] * 4, constraints=rows, integrality=[1, 1, 1, 0], bounds=(0, [4, 4, 4, 0.5]))
    assert solve(problem).conflict.cause == "integrality"
    assert_irreducible(problem, explanation := explain(problem))
    assert (explanation.rows, explanation.bounds, explanation.integers) == (["r0"], ["x3"], ["x0", "x1"])
    assert "Integrality" in str(explanation)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"bounds": ([0, 3], [1, 2])}, ([], ["x1"], [])),
        ({"bounds": ([0, 0.2], [1, 0.8]), "integrality": 1}, ([], ["x1"], ["x1"])),
        ({"constraints": [([1, 1], 0, 9), ([1, 0], 2, 1)]}, (["r1"], [], [])),
        ({"constraints": [([1, 1], 0, 9), ([0, 0], 2, 3)]}, (["r1"], [], [])),
    ],
)
def test_a_range_that_is_empty_by_itself(arguments, expected):
    explanation = explain(problem := Problem([1, 1], **{"constraints": ([1, 1], 0, 9)} | arguments))
    assert (explanation.rows, explanation.bounds, explanation.integers, explanation.is_minimal) == (*expected, True)
    assert (solve(problem).conflict.rows, solve(problem).conflict.bounds) == expected[:2]


def test_quadratic_rows_and_sets():
    rows = [([0, 0], -inf, 1), ([1, -1], -5, 5), ([1, 1], 2, inf)]  # the unit disc does not reach x + y = 2
    disc = explain(Problem([1, 1], constraints=rows, bounds=(-inf, inf), row_hessians={0: 2 * np.eye(2)}))
    assert (disc.rows, disc.bounds, disc.is_minimal) == (["r0", "r2"], [], True)
    assert "r0: x0 * x0 + x1 * x1 <= 1" in str(disc)
    model = pyscipopt.Model()
    x, y = model.addVar("x", ub=1), model.addVar("y", ub=1)
    model.addCons(x + y >= 1.5, "both")
    model.addCons(x - y <= 3, "spare")
    model.addConsSOS1([x, y])
    assert explain(model).rows == ["both"]
    assert solve(model).conflict.cause == "nonlinearity"


def test_a_feasible_model_gets_a_plain_message(here):
    explanation = explain(days((3, 4)))
    assert (explanation.status, explanation.rows, explanation.bounds) == ("feasible", [], [])
    assert "has a solution" in str(explanation)
    with pytest.raises(InputError, match=r"core\.mps: there is no infeasible set"):
        explanation.write("core.mps")


def test_a_time_limit_leaves_the_smallest_set_so_far(monkeypatch):
    assert explain(days(), time_limit=0).status == "time_limit"

    def out_of_time(*_):
        raise Stop(Status.TIME_LIMIT)

    monkeypatch.setattr(judges.LinearJudge, "__call__", out_of_time)
    explanation = explain(days())
    assert (explanation.status, explanation.rows, explanation.is_minimal) == ("infeasible", ["r0@2", "r1@2"], False)


@pytest.mark.parametrize("method", ["tree", "direct"])
def test_an_unbounded_result_names_its_ray(method):
    rows = [([1, -1, 0], -inf, 0), ([0, 0, 1], 1, 2)]
    result = solve(
        Problem([-2, 1, 1], constraints=rows, integrality=[0, 1, 0], names=["sell", "buy", "rest"]), method=method
    )
    assert result.to_dict()["ray"] == pytest.approx({"sell": 1, "buy": 1})
    assert "sell +1, buy +1" in result.summary()
