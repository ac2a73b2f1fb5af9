"""Programs of many stages under a nested CVaR, and the worth of foresight in them."""

import json
import os
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from reference import by_highs
from risky_trees import NestedLp, fault_with_risk, with_foresight
from staged_models import Data, Drawn, Layer, draw, solve
from test_nested import DEMANDS, demand, shop
from test_risk_and_worth import CORE, IMPLICIT, TREE, newsvendor, saved
from test_stochoptformat import TEXT

import scipbenders
from scipbenders import InputError, MultiStageProblem, Problem, Scenario, Stage, load_policy, value
from scipbenders.driver.stochastic.evaluation import solve_quietly

FIRST, EXAMPLES = int(os.environ.get("FIRST_SEED", 0)), int(os.environ.get("EXAMPLES", 3))
CVAR = 0.7, 0.6


def shop_optimum(stages, alpha, weight, bounds=(np.inf, np.inf)):
    """Returns the optimum of the shop's nested linear program. The bounds are those of the later stages."""

    def layer(t, demands, upper):
        costs, T, W = np.array([2 + t, 0.4]), np.array([[0, t > 0]]), np.array([[1, -1]])
        outcomes = [Data(1 / len(demands), costs, T, W, 0 * T, np.array([amount]), upper) for amount in demands]
        return Layer([outcomes], np.eye(1), np.array(["E"]), np.zeros(2), np.zeros(2), np.zeros(2))

    layers = [layer(0, [0], (np.inf, np.inf)), *(layer(t, DEMANDS, bounds) for t in range(1, stages))]
    return by_highs(NestedLp(Drawn(layers, "minimize", "python"), (alpha, weight)).problem())[1]


def bills(chances, amounts, sign=1, **more):
    """Returns a stage that only pays one of these amounts."""
    outcomes = [demand(amount, chance) for chance, amount in zip(chances, amounts, strict=True)]
    return Stage(outcomes, d=[sign], T=[[0]], W=[[1]], **more)


@pytest.mark.parametrize("seed", range(FIRST + 3, FIRST + 3 + EXAMPLES))
def test_seeded_trees_agree_with_their_nested_linear_program(seed, here):
    assert fault_with_risk(seed, here) is None


def test_feasibility_cuts_on_two_workers():
    result = solve(shop(3, y_bounds=(0, [5, 20])), cvar=CVAR, workers=2, time_limit=30)
    assert result.feasibility_cuts and result.objective == pytest.approx(shop_optimum(3, *CVAR, (5, 20)))


def test_the_published_value_of_asset_management():
    """From SDDP.jl's `asset_management_stagewise`, after Birge and Louveaux. Only the last returns are feared."""
    returns = [[[-1.25, -1.14]], [[-1.06, -1.12]]]
    events = [(0.6, -1, 0.02), (0.4, 5, 0.0)]
    markets = [
        [Scenario(chance, T=T, lower=[cash], upper=[cash], d=[dividend, 0]) for chance, cash, dividend in events]
        for T in returns
    ]
    invest = Stage(markets, d=[0, 0], T=returns[0], W=[[1, 1]], transition=[[0.5, 0.5]])
    even = np.full((2, 2), 0.5)
    ends = [[Scenario(1.0, T=T)] for T in returns]
    pay = Stage(ends, d=[-4, 1], T=returns[0], W=[[-1, 1]], lower=-80, upper=-80, transition=even, cvar=(0.5, 0.5))
    first = Problem([0, 0], constraints=([[1, 1]], 55, 55), sense="maximize")
    result = solve(MultiStageProblem(first, [invest, replace(invest, transition=even), pay]), time_limit=30)
    assert result.status == "optimal" and result.objective == pytest.approx(1.278, abs=1e-3)


def test_the_published_value_of_the_hydro_valley():
    """From SDDP.jl's `hydro_valley`. Each of two dams has a level, a spill, and a share for each of three flows."""
    release = np.array([0, 1, 50, 60, 70])
    level, shares = np.array([1, 0, 0, 0, 0]), np.array([0, 0, 1, 1, 1])
    W = np.r_[np.kron(np.eye(2), level) + np.kron([[1, 0], [-1, 1]], release), np.kron(np.eye(2), shares)]
    T = np.r_[-np.kron(np.eye(2), level), np.zeros((2, 10))]
    bounds = 0, np.tile([200, np.inf, 1, 1, 1], 2)

    def income(price):
        return np.tile([0, -1000, 55 * price, 65 * price, 70 * price], 2)

    def stage(prices, transition):
        rains = [(0, 0), (20, 0), (50, 20)]
        outcomes = [[Scenario(1 / 3, d=income(price), upper=[*rain, 1, 1]) for rain in rains] for price in prices]
        return Stage(outcomes, d=income(0), T=T, W=W, lower=0, y_bounds=bounds, transition=transition)

    first = Problem(income(1), constraints=(W, [200, 200, 0, 0], [200, 200, 1, 1]), bounds=bounds, sense="maximize")
    valley = MultiStageProblem(first, [stage([2, 1], [[0.6, 0.4]]), stage([3, 4], [[0.6, 0.4], [0.3, 0.7]])])
    result = solve(valley, cvar=(0.34, 0.5), time_limit=30)
    assert result.status == "optimal" and result.objective == pytest.approx(828.157, abs=1e-3)


@pytest.mark.parametrize("sign", [1, -1])
def test_ties_a_discount_and_an_outcome_without_a_chance(sign):
    """The worst half of the first bills costs 4. That of the second costs 5, and they are discounted."""
    first = Problem([sign], sense="minimize" if sign > 0 else "maximize")
    stages = [bills([0.25, 0.25, 0.25, 0.25, 0], [4, 4, 4, 0, 1e9], sign), bills([0.2, 0.6], [8, 2], sign)]
    result = solve(MultiStageProblem(first, stages), cvar=(0.5, 0.5), time_limit=30)
    assert (result.objective, result.bound) == pytest.approx((sign * ((3 + 4) / 2 + 0.8 * (3.5 + 5) / 2),) * 2)
    assert (result.risk.expectation, result.risk.cvar) == pytest.approx(
        (sign * 5.8, sign * (3 * 10.4 + 6.4 + 4 * 5.6) / 8)
    )


@pytest.mark.parametrize("most", [20, 7])
def test_a_penalty_that_may_or_must_be_paid(most):
    """The rare demand of 8 fills a tenth of the tail."""
    need = Stage([demand(8, 0.01), demand(2, 0.99)], d=[1e9, 0], T=[[1]], W=[[1, -1]])
    model = MultiStageProblem(Problem([3], bounds=(0, most)), [need, replace(bills([1], [1]), T=[[0, 0]])])
    result = solve(model, cvar=(0.9, 1), time_limit=30)
    assert result.status == "optimal" and result.objective == pytest.approx(25 if most > 8 else 22 + 1e8)


@pytest.mark.parametrize(("weight", "status"), [(0.1, "unbounded"), (0.9, "optimal")])
def test_a_ray_must_gain_under_the_risk_measure(weight, status):
    bet = Stage([Scenario(0.5, d=[-3]), Scenario(0.5, d=[1])], d=[0], T=[[-1]], W=[[1]], lower=0, upper=0)
    model = MultiStageProblem(Problem([0]), [bet, bills([1], [1])])
    assert solve(model, cvar=(0.5, weight), time_limit=30).status == status


def test_an_unbounded_outcome_just_outside_the_tail_counts_for_nothing():
    """In floats, the tail of 1 - 0.7 is a little more than the chance of the bad outcome."""
    bet = Stage([Scenario(0.3, d=[1]), Scenario(0.7, d=[-1])], d=[0], T=[[-1]], W=[[1]], lower=1)
    result = solve(MultiStageProblem(Problem([1]), [bet]), cvar=(0.7, 1), time_limit=30)
    assert result.status == "optimal" and result.objective == pytest.approx(1)


def test_two_stages_have_the_same_measure_either_way():
    model = newsvendor([40, 60, 90], [0.3, 0.5, 0.2])
    tree, nested = (solve(model, cvar=(0.6, 0.1), method=method, time_limit=30) for method in ("tree", "nested"))
    assert nested.objective == pytest.approx(tree.objective)
    assert nested.to_dict()["risk"] == pytest.approx(tree.to_dict()["risk"])


def test_a_random_first_stage_is_judged_too(here):
    data = json.loads(TEXT)
    data["root"]["successors"] = {"early": 0.5, "late": 0.5}
    Path("m.sof.json").write_text(json.dumps(data))
    assert solve("m.sof.json", cvar=(0.75, 1), time_limit=30).objective == pytest.approx(3 * 8)
    assert value("m.sof.json", time_limit=30).ws == pytest.approx((2 * 6 + 3 * 6) / 2)


def test_a_sampled_solve_has_a_bound_and_no_estimate():
    result = solve(shop(3), cvar=CVAR, max_scenarios=1, time_limit=30)
    assert (result.status, result.objective, result.estimate, result.risk) == ("gap_open", None, None, None)
    assert result.bound == pytest.approx(shop_optimum(3, *CVAR))
    assert "has stalled" in result.notes[-2] and "no estimate" in result.notes[-1]


def test_a_time_limit_leaves_a_bound_and_no_estimate():
    result = solve(shop(20), cvar=CVAR, time_limit=0.2)
    assert (result.status, result.estimate) == ("time_limit", None)
    assert (result.bound or 0) <= sum(max(DEMANDS) * (2 + t) for t in range(1, 20))  # keeping no stock


def test_a_policy_resumes_only_under_its_own_measure(here):
    solve(shop(3), cvar=CVAR, policy="shop.npz", callback=lambda event: event.iteration >= 1, time_limit=30)
    before = Path("shop.npz").read_bytes()
    for model, cvar in [(shop(3), None), (shop(3), (0.7, 0.5)), (shop(3, cvar=(0.5, 0.5)), CVAR)]:
        with pytest.raises(InputError, match=r"another risk measure.*cvar=\(0.7, 0.6\)"):
            solve(model, cvar=cvar, policy="shop.npz", time_limit=30)
    with pytest.raises(InputError, match="another risk measure"):
        load_policy("shop.npz", shop(3, cvar=(0.5, 0.5)))
    assert Path("shop.npz").read_bytes() == before
    result = solve(shop(3, cvar=CVAR), policy="shop.npz", time_limit=30)
    assert "resumed" in result.notes[0] and result.objective == pytest.approx(shop_optimum(3, *CVAR))


def test_a_loaded_policy_keeps_its_measure(here):
    solve(shop(2), cvar=CVAR, policy="careful.npz", time_limit=30)
    policy = load_policy("careful.npz", shop(2))
    first = policy.decide(0)
    assert first.cost + policy.future_cost(0, first.state) == pytest.approx(shop_optimum(2, *CVAR))
    policy.save("copy.npz")
    solve(shop(2), cvar=(0.7, 0), policy="neutral.npz", time_limit=30)
    assert [np.load(name)["version"] for name in ("copy.npz", "neutral.npz")] == [3, 2]
    with pytest.raises(InputError, match=r"another risk measure.*without cvar"):
        solve(shop(2), cvar=CVAR, policy="neutral.npz", time_limit=30)


def test_whatever_would_take_the_expectation_is_refused(here, monkeypatch):
    careful = shop(3, cvar=CVAR)
    refused = {
        "needs method 'nested', not 'direct'": lambda: solve(careful, method="direct", time_limit=30),
        "cvar .* with node_limit": lambda: solve(shop(3), cvar=CVAR, node_limit=5, time_limit=30),
        "write cannot .* cvar": lambda: scipbenders.write(careful, "tree.mps"),
        "inspect cannot .* cvar": lambda: scipbenders.inspect(careful),
        "evaluate cannot .* cvar": lambda: scipbenders.evaluate(careful, [0, 0], time_limit=30),
        "value cannot .* cvar": lambda: value(careful, time_limit=30),
        "64 scenarios.* value": lambda: value(shop(3), max_scenarios=9, time_limit=30),
        "samples .* two stages, or to a BlockModel": lambda: solve(shop(3), samples=2, time_limit=30),
        "stage 1: the alpha of cvar": lambda: shop(3, cvar=(1, 1)),
    }
    for message, call in refused.items():
        with pytest.raises(InputError, match=message):
            call()
    assert scipbenders.explain(shop(2, cvar=CVAR), time_limit=30).status == "feasible"

    def fail(_):
        raise scipbenders.SolveError("an LP failed")

    monkeypatch.setattr("scipbenders.multistage.rounds.Rounds.prove", fail)
    with pytest.raises(scipbenders.SolveError, match="an LP failed"):
        solve(careful, time_limit=30)


@pytest.mark.parametrize("column", ["make0", "make1"])
def test_a_cost_that_is_revealed_late_is_not_taken_for_its_mean(column, here):
    path = saved(CORE, IMPLICIT, TREE.replace("0.28 T2\n", f"0.28 T2\n {column} cost 1\n"))
    with pytest.raises(InputError, match="cvar where a cost is revealed after"):
        solve(path, cvar=CVAR, time_limit=30)
    worth = value(path, time_limit=30)
    assert worth.rp and worth.ws is None and "no ws" in worth.notes[-1]


def test_rp_outlives_a_failure_with_foresight(monkeypatch):
    def fail_on_paths(model, *arguments):
        if isinstance(model, scipbenders.StochasticProblem):
            raise scipbenders.SolveError("an LP failed")
        return solve_quietly(model, *arguments)

    monkeypatch.setattr("scipbenders.driver.stochastic.worth.solve_quietly", fail_on_paths)
    worth = value(MultiStageProblem(Problem([1]), [bills([0.5, 0.5], [1, 3])]), time_limit=30)
    assert worth.rp == pytest.approx(2) and worth.ws is None and "an LP failed" in worth.notes[-1]


@pytest.mark.parametrize("seed", range(FIRST + 3, FIRST + 3 + EXAMPLES))
def test_foresight_is_the_mean_of_the_paths_by_themselves(seed, here):
    drawn = draw(seed)
    drawn = replace(drawn, layers=drawn.layers[:3])  # each path takes a solve of its own
    worth = value(drawn.source(here), time_limit=60)
    expected = by_highs(drawn.extensive_form())[1], with_foresight(drawn)
    for found, right in zip((worth.rp, worth.ws), expected, strict=True):
        assert found == (None if right is None else pytest.approx(right, rel=5e-6, abs=1e-4))
