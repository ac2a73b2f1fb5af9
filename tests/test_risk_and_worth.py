"""CVaR, the worth of a stochastic model, the gap of a sampled plan, and more than two stages."""

import itertools
import json
from pathlib import Path

import numpy as np
import pytest
import scipy.sparse as sp
from reference import by_highs
from scipy.stats import norm
from structured_models import integer_recourse, scenarios, transport
from trees import solve

from scipbenders import InputError, Problem, Scenario, StochasticProblem, evaluate, inspect, read, value

INF = np.inf


def with_cvar(stages, alpha, weight):
    """The extensive form, with a threshold and each scenario's excess of its total cost."""
    whole, count = stages.whole(), len(stages.d)
    totals = np.c_[np.tile(stages.c, (count, 1)), sp.block_diag([row[None] for row in stages.d]).toarray()]
    matrix = sp.block_array([[whole.matrix, None], [totals, sp.csr_array(-np.c_[np.ones(count), np.eye(count)])]])
    return Problem(
        np.r_[(1 - weight) * whole.cost, weight, np.full(count, weight / (1 - alpha) / count)],
        constraints=(matrix, np.r_[whole.row_lower, np.full(count, -INF)], np.r_[whole.row_upper, np.zeros(count)]),
        integrality=np.r_[whole.integer, np.zeros(count + 1)],
        bounds=(np.r_[whole.lower, -INF, np.zeros(count)], np.r_[whole.upper, np.full(count + 1, INF)]),
    )


@pytest.mark.parametrize("seed", range(18))
def test_cvar_matches_its_extensive_form(seed):
    rng = np.random.default_rng(seed)
    stages = [scenarios, transport, integer_recourse][seed % 3](rng, None)
    alpha, weight, sign = rng.choice([0, 0.5, 0.9]), rng.choice([0.3, 1]), rng.choice([1, -1])
    status, optimum, _ = by_highs(with_cvar(stages, alpha, weight))
    stages.c, stages.d = sign * stages.c, sign * stages.d
    program = stages.stochastic()
    program.first_stage.sense = "minimize" if sign > 0 else "maximize"
    result = solve(program, cvar=(alpha, weight), method="direct" if seed == 17 else "tree", time_limit=60)
    assert result.status == status
    if optimum is not None:
        risk = result.risk
        assert [result.objective, (1 - weight) * risk.expectation + weight * risk.cvar] == pytest.approx(
            [sign * optimum] * 2, rel=3e-6
        )
        assert risk.expectation == pytest.approx(evaluate(program, result.x).objective, rel=1e-4)


def newsvendor(demands, probabilities, price=5, must_serve=False):
    days = [
        Scenario(p, lower=[-INF, demand * must_serve], upper=[0, demand])
        for p, demand in zip(probabilities, demands, strict=True)
    ]
    first = Problem([-2], integrality=1, sense="maximize", names=["bought"])
    return StochasticProblem(first, days, d=[price], T=[[-1], [0]], W=[[1], [1]])


def test_the_figures_of_risk_by_hand():
    # The worst 40% are the day of 40 and a fifth of the day of 60. Past 40 papers, each loses 2 and gains 5/4 there.
    result = solve(newsvendor([40, 60, 90], [0.3, 0.5, 0.2]), cvar=(0.6, 1), start=[50])
    assert (result["bought"], result.blocks) == (40, 3)
    assert result.to_dict()["risk"] == pytest.approx({"alpha": 0.6, "expectation": 120, "var": 120, "cvar": 120})
    risk = solve(newsvendor([40, 60, 90], [0.3, 0.5, 0.2]), cvar=(0.6, 0.1)).risk
    assert (risk.expectation, risk.var, risk.cvar) == pytest.approx((150, 180, 0.75 * 80 + 0.25 * 180))


@pytest.mark.parametrize("cvar", [0.9, (1, 0.5), (0.9, 2), ("a", 1)])
def test_a_bad_cvar_is_named(cvar):
    with pytest.raises(InputError, match="cvar"):
        solve(newsvendor([1], [1]), cvar=cvar)


def test_the_worth_of_the_newsvendors_scenarios():
    # The mean demand is 66. That many papers sell 40, 60 and 66; foresight earns 3 on each of the 66.
    worth = value(newsvendor([40, 60, 120], [0.3, 0.5, 0.2]))
    eev = 5 * (0.3 * 40 + 0.5 * 60 + 0.2 * 66) - 2 * 66
    expected = {"rp": 150, "ev": 198, "eev": eev, "ws": 198, "vss": 150 - eev, "evpi": 48}
    assert {key: worth.to_dict()[key] for key in expected} == pytest.approx(expected)


def test_an_infeasible_mean_plan_is_said_to_be_so():
    program = newsvendor([40, 60, 120], [0.3, 0.5, 0.2], must_serve=True)
    worth = value(program)
    assert (worth.rp, worth.eev, worth.vss) == (5 * 66 - 240, None, None)
    assert "the mean plan is infeasible" in str(worth)
    result = evaluate(program, {"bought": 66})
    assert (result.status, [scenario.cost for scenario in result.scenarios]) == ("infeasible", [200, 300, -INF])
    with pytest.raises(InputError, match="integrality of bought"):
        evaluate(program, [66.5])


@pytest.mark.parametrize("seed", range(6))
def test_foresight_is_the_mean_of_the_scenarios_alone(seed):
    stages = [scenarios, integer_recourse][seed % 2](np.random.default_rng(seed), None)
    stages.d, stages.lower, stages.upper = stages.d[:4], stages.lower[:4], stages.upper[:4]
    alone = [
        by_highs(
            type(stages)(**vars(stages) | {key: getattr(stages, key)[[k]] for key in ("d", "lower", "upper")}).whole()
        )[1]
        for k in range(len(stages.d))
    ]
    assert value(stages.stochastic()).ws == (None if None in alone else pytest.approx(np.mean(alone)))


def test_value_on_the_command_line(cli):
    worth = json.loads(cli("value", "instances/bakery.sto", "--json").stdout)
    assert worth["ws"] < worth["rp"] == pytest.approx(564.52)
    assert worth["vss"] == pytest.approx(worth["eev"] - worth["rp"])
    assert "two stages" in cli("value", "instances/facility.mps").stderr


def test_the_gap_bound_covers_the_true_gap():
    """Two random demands, so that a sample is not exact. The true gap comes from all 400 scenarios."""
    levels = list(itertools.product(np.arange(20.0) ** 2, repeat=2))
    days = [
        Scenario(1 / 400, upper=[0, first + second]) for first, second in np.random.default_rng(0).permutation(levels)
    ]
    program = StochasticProblem(Problem([2]), days, d=[-5], T=[[-1], [0]], W=[[1], [1]])
    demand = np.sum(levels, axis=1)

    def cost(x):
        return 2 * x - 5 * np.minimum(demand, x).mean()

    covered, optimum = [], min(map(cost, demand))
    for seed in range(15):
        result = solve(program, samples=10, replications=8, seed=seed)
        covered.append(cost(result.x[0]) - optimum <= result.gap_bound.high)
        assert 0 <= result.gap_bound.mean <= result.gap_bound.high < -optimum
    assert sum(covered) >= 13  # at 95%, fewer would come once in 28 tries


CORE = """\
NAME stock
ROWS
 N cost
 E bal0
 E bal1
 E bal2
COLUMNS
 make0 cost 2 bal0 1
 keep0 cost 1 bal0 -1
 keep0 bal1 1
 make1 cost 4 bal1 1
 keep1 cost 0.5 bal1 -1
 keep1 bal2 1
 make2 cost 9 bal2 1
 keep2 bal2 -1
RHS
 rhs bal0 1 bal1 3
 rhs bal2 2
ENDATA
"""
IMPLICIT = "TIME stock\nPERIODS\n make0 bal0 T0\n make1 bal1 T1\n make2 bal2 T2\nENDATA\n"
EXPLICIT = (
    "TIME stock\nPERIODS EXPLICIT\n T0\n T1\n T2\nROWS\n"
    + "".join(f" bal{t} T{t}\n" for t in (2, 0, 1))
    + "COLUMNS\n"
    + "".join(f" make{t} T{t}\n keep{t} T{t}\n" for t in range(3))
    + "ENDATA\n"
)
INDEP = (
    "STOCH s\nINDEP DISCRETE\n rhs bal1 3 T1 0.4\n rhs bal1 8 T1 0.6\n rhs bal2 2 T2 0.3\n rhs bal2 6 T2 0.7\nENDATA\n"
)
TREE = (
    "STOCH s\nSCENARIOS\n SC a ROOT 0.12 T0\n SC b a 0.28 T2\n rhs bal2 6\n SC c a 0.18 T1\n rhs bal1 8\n"
    " SC d c 0.42 T2\n rhs bal2 6\nENDATA\n"
)


def saved(core, time, stoch):
    for suffix, text in (("cor", core), ("tim", time), ("sto", stoch)):
        Path(f"model.{suffix}").write_text(text)
    return "model.sto"


@pytest.mark.parametrize("time", [IMPLICIT, EXPLICIT], ids=["implicit", "explicit"])
@pytest.mark.parametrize("stoch", [INDEP, TREE], ids=["indep", "tree"])
def test_three_stages_against_backward_recursion(time, stoch, here):
    def last(stock):
        return 9 * (0.3 * max(2 - stock, 0) + 0.7 * max(6 - stock, 0))

    def middle(stock, demand):
        return min(4 * (keep + demand - stock) + 0.5 * keep + last(keep) for keep in range(max(stock - demand, 0), 30))

    optimum = min(2 * (1 + keep) + keep + 0.4 * middle(keep, 3) + 0.6 * middle(keep, 8) for keep in range(30))
    lines = CORE.splitlines(keepends=True)
    core = CORE if time is IMPLICIT else "".join(lines[:7] + lines[13:15] + lines[7:13] + lines[15:])
    result = solve(saved(core, time, stoch))
    assert (result.objective, result.blocks, len(result.values)) == (pytest.approx(optimum), 2, 2 + 2 * 2 + 4 * 2)


@pytest.mark.parametrize(
    "scenarios",
    [
        " SC a ROOT 0.5 T1\n rhs bal1 8\n SC b a 0.5 T2\n",
        " SC a ROOT 0.4 T1\n rhs bal1 8\n SC b a 0.5 T2\n",
        " SC a ROOT 0.5 T2\n make1 cost 1\n SC b ROOT 0.5 T2\n make1 cost 2\n",
    ],
)
def test_scenarios_may_leave_the_core_before_they_part(scenarios, here):
    path = saved(CORE, IMPLICIT, f"STOCH s\nSCENARIOS\n{scenarios} rhs bal2 6\nENDATA\n")
    assert solve(path, method="nested", time_limit=30).objective == pytest.approx(by_highs(read(path))[1])


def test_what_a_tree_cannot_have_is_refused(here):
    with pytest.raises(InputError, match="differs from its parent before it branches"):
        read(saved(CORE, IMPLICIT, TREE.replace("0.18 T1", "0.18 T2")))
    with pytest.raises(InputError, match="needs method 'nested', not 'tree'"):
        solve(saved(CORE, IMPLICIT, TREE), cvar=(0.9, 0.5))
    with pytest.raises(InputError, match="4 scenarios"):
        solve(saved(CORE, IMPLICIT, INDEP), max_scenarios=3)


@pytest.mark.parametrize(
    ("entry", "quantile"),
    [("NORMAL\n rhs bal1 50 T1 100", norm(50, 10).ppf), ("UNIFORM\n rhs bal1 20 T1 60", lambda p: 20 + 40 * p)],
)
def test_continuous_entries_are_sampled(entry, quantile, here):
    """A unit costs 3 ahead and 4 later, and one too many costs 0.5 and spares nothing: a newsvendor."""
    core = CORE.replace(" keep1 bal2 1\n", "")
    path = saved(core, IMPLICIT.replace(" make2 bal2 T2\n", ""), f"STOCH s\nINDEP {entry}\nENDATA\n")
    assert solve(path, samples=900)["keep0"] == pytest.approx(quantile(1 / 4.5), abs=0.15)
    assert "sample" in inspect(path).notes[0]
    with pytest.raises(InputError, match="continuous distribution"):
        solve(path)


def test_replications_are_refused_with_cvar():
    with pytest.raises(InputError, match=r"replications .* cannot be used with cvar"):
        solve(newsvendor([40, 60], [0.5, 0.5]), cvar=(0.5, 0.5), samples=4, replications=2)
