"""A master with models as its subproblems. Two depots cost 30 and 45, hold 8 and 12, and ship at 4 and 1 a unit."""

from itertools import product

import numpy as np
import pulp
import pyomo.environ as pyo
import pytest

import scipbenders.interfaces.pyomo  # noqa: F401
from scipbenders import InputError, Problem, solve, write
from scipbenders.interfaces.pulp import Benders

RENTS, SIZES, PRICES = (30, 45), (8, 12), (4, 1)


def optimum(demands, weight=1):
    """By enumeration. The second depot ships first, since it is the cheaper one."""

    def cost(opened):
        if max(demands) > np.dot(SIZES, opened):
            return np.inf
        cheap = np.minimum(demands, SIZES[1] * opened[1])
        return np.dot(RENTS, opened) + weight * sum(PRICES[1] * cheap + PRICES[0] * (demands - cheap))

    return pytest.approx(min(map(cost, product((0, 1), repeat=2))))


def master():
    return Problem(RENTS, integrality=1, bounds=(0, 1), names=["north", "south"])


def shipping(demand):
    rows = [[SIZES[0], 0, -1, 0], [0, SIZES[1], 0, -1], [0, 0, 1, 1]]
    return Problem([0, 0, *PRICES], constraints=(rows, [0, 0, demand], np.inf), names=["north", "south", "a", "b"])


@pytest.mark.parametrize("options", [{}, {"workers": 2}, {"method": "classic", "disable": "all"}], ids=str)
def test_a_list_of_weighted_models(options):
    result = solve(master(), subproblem=[(shipping(demand), 0.5) for demand in (7, 15)], time_limit=30, **options)
    assert result.status == "optimal" and result.objective == optimum([7, 15], weight=0.5)
    assert result.block_values(1) == pytest.approx({"north": 1, "south": 1, "a": 3, "b": 12})


def test_files_as_master_and_subproblem_are_never_overwritten(here):
    write(master(), "master.mps")
    write(shipping(10), "shipping.mps")
    assert solve("master.mps", subproblem="shipping.mps", time_limit=30).objective == optimum([10])
    with pytest.raises(InputError, match=r"shipping\.mps"):
        solve("master.mps", subproblem="shipping.mps", checkpoint="shipping.mps", time_limit=30)


def test_a_demand_that_no_plan_meets_is_infeasible():
    assert solve(master(), subproblem=[shipping(5), shipping(21)], time_limit=30).conflict.blocks == [1]


def test_a_block_of_weight_zero_is_at_its_own_optimum():
    result = solve(master(), subproblem=[shipping(15), (shipping(10), 0)], time_limit=30)
    assert result.block_costs == pytest.approx([12 + 3 * 4, 10])


def test_models_and_functions_are_not_mixed():
    with pytest.raises(InputError, match="either models or functions"):
        solve(master(), subproblem=[shipping(5), lambda x: (0.0, 0 * x)])


@pytest.mark.parametrize("is_south_fixed", [False, True])
def test_through_pyomo(is_south_fixed):
    first, second = pyo.ConcreteModel(), pyo.ConcreteModel()
    first.open = pyo.Var([0, 1], domain=pyo.Binary)
    first.cost = pyo.Objective(expr=sum(RENTS[j] * first.open[j] for j in (0, 1)))
    second.open, second.ship = pyo.Var([0, 1]), pyo.Var([0, 1], bounds=(0, None))
    second.room = pyo.Constraint([0, 1], rule=lambda m, j: m.ship[j] <= SIZES[j] * m.open[j])
    second.demand = pyo.Constraint(expr=second.ship[0] + second.ship[1] >= 8)
    second.cost = pyo.Objective(expr=sum(PRICES[j] * second.ship[j] for j in (0, 1)))
    if is_south_fixed:
        first.open[1].fix(0)
    first.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    results = pyo.SolverFactory("scipbenders").solve(first, subproblem=(second, 1), timelimit=30)
    expected = RENTS[0] + 8 * PRICES[0] if is_south_fixed else optimum([8])
    assert results.problem.upper_bound == expected
    assert pyo.value(first.cost) + pyo.value(second.cost) == expected


def test_through_pulp():
    first, second = pulp.LpProblem("depots"), pulp.LpProblem("shipping")
    opened = [first.add_variable(f"open{j}", 0, 1, "Integer") for j in (0, 1)]
    first += pulp.lpDot(RENTS, opened)
    shipped = [second.add_variable(f"ship{j}", 0) for j in (0, 1)]
    second += pulp.lpDot(PRICES, shipped)
    second += pulp.lpSum(shipped) >= 15
    for j in (0, 1):
        second += shipped[j] <= SIZES[j] * second.add_variable(f"open{j}")
    with pytest.raises(InputError, match="relax each model"):
        first.solve(Benders(msg=False, mip=False, subproblem=second))
    first.solve(Benders(msg=False, timeLimit=30, subproblem=second))
    assert first.objective.value() + second.objective.value() == optimum([15])
