"""No penalty, however large or frequent, may hide an ordinary cost."""

import numpy as np
import pytest

from scipbenders import Problem, Scenario, StochasticProblem, solve


def trade(penalty, slacks, sense):
    """Two plants cost 2, and then 60,000 units sell at 0.003 on average. Most columns are slacks that stay unused."""
    sign = 1 if sense == "minimize" else -1
    plants = Problem(sign * np.r_[1, [penalty] * slacks], constraints=([[1, *[-1] * slacks]], 0, 2), sense=sense)
    markets = [Scenario(0.5, upper=[3e4]), Scenario(0.5, upper=[5e4])]
    costs = sign * np.r_[-0.003, [penalty] * slacks]
    model = StochasticProblem(plants, markets, d=costs, T=[[-1e4, *[0] * slacks]], W=[[1, *[-1] * slacks]])
    return model, sign * (2 - 0.003 * 6e4)


@pytest.mark.parametrize("method", ["auto", "tree", "classic", "direct"])
@pytest.mark.parametrize("sense", ["minimize", "maximize"])
@pytest.mark.parametrize("penalty", [1e6, 1e9])
def test_unused_penalties_do_not_hide_a_small_profit(penalty, sense, method):
    model, optimum = trade(penalty, 30, sense)
    result = solve(model, method=method, time_limit=20)
    assert result.status == "optimal"
    assert (result.objective, result.bound) == pytest.approx((optimum, optimum), rel=1e-5)


@pytest.mark.parametrize("method", ["auto", "direct"])
@pytest.mark.parametrize(("price", "penalty"), [(2e-4, 1e3), (2e-10, 1.0)])
def test_a_penalty_hides_no_thin_margin(price, penalty, method):
    """A million units are bought, and sold 0.04% dearer. To sell what was not bought costs the penalty."""
    rows = [[-1, 1, -1], [1, 1, 0]]
    model = Problem([price, -1.0004 * price, penalty], constraints=(rows, -np.inf, [0, 2e6]))
    result = solve(model, method=method, time_limit=20)
    assert result.status == "optimal" and result.objective == pytest.approx(-400 * price, rel=1e-4)
