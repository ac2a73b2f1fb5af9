"""One quadratic dispatch through each library. Its prices follow from equal marginal costs, or come from a peer."""

import cvxpy as cp
import linopy
import numpy as np
import pyomo.environ as pyo
import pypsa
import pytest
from mpisppy.utils import sputils

import scipbenders
import scipbenders.interfaces.linopy
import scipbenders.interfaces.pyomo
from scipbenders.interfaces.cvxpy import Benders
from scipbenders.interfaces.mpisppy import from_scenarios

# With the costs a + a^2 and 3 b + b^2 / 2, and a + b = 7, both marginal costs are 7 at a = 3 and b = 4.
COST, PRICE = 32, 7


def pyomo_dispatch(demand=7, factor=1):
    model = pyo.ConcreteModel()
    model.a, model.b = pyo.Var(bounds=(0, None)), pyo.Var(bounds=(0, None))
    model.demand = pyo.Constraint(expr=model.a + model.b == demand)
    model.cost = pyo.Objective(expr=model.a + model.a**2 + 3 * model.b + factor * model.b**2 / 2)
    return model


@pytest.mark.parametrize("has_disc", [False, True])
def test_pyomo(has_disc):
    """The row a^2 <= 4 moves one unit to b. The marginal costs are then 5 and 8, so its price is -3 / (2 a)."""
    model = pyomo_dispatch()
    model.disc = pyo.Constraint(expr=model.a**2 <= (4 if has_disc else 100))
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    pyo.SolverFactory("scipbenders").solve(model, timelimit=20)
    found = model.cost(), model.dual[model.demand], model.dual[model.disc]
    assert found == pytest.approx((33.5, 8, -0.75) if has_disc else (COST, PRICE, 0), abs=1e-5)


@pytest.mark.parametrize("sign", [1, -1])
def test_linopy(sign):
    model = linopy.Model()
    a, b = model.add_variables(0, name="a"), model.add_variables(0, name="b")
    demand = model.add_constraints(a + b == 7, name="demand")
    model.add_objective(sign * (a * a + 0.5 * b * b + a + 3 * b), sense="min" if sign > 0 else "max")
    model.solve("scipbenders", time_limit=20)
    assert (model.objective.value, demand.dual.item()) == pytest.approx((sign * COST, sign * PRICE), abs=1e-6)


def test_pypsa():
    networks = [pypsa.Network() for _ in range(2)]
    for network, solver in zip(networks, ("scipbenders", "highs"), strict=True):
        network.set_snapshots(range(24))
        network.add("Bus", "town")
        network.add("Load", "load", bus="town", p_set=50 + 20 * np.sin(np.arange(24)))
        costs = {"marginal_cost": [1, 3], "marginal_cost_quadratic": [0.1, 0.05], "capital_cost": [20, 5]}
        network.add("Generator", ["a", "b"], bus="town", p_nom_extendable=True, **costs)
        network.optimize(solver_name=solver, time_limit=20, include_objective_constant=False)
    ours, theirs = networks
    assert ours.objective == pytest.approx(theirs.objective, rel=1e-6)
    assert ours.buses_t.marginal_price.to_numpy() == pytest.approx(theirs.buses_t.marginal_price.to_numpy(), abs=1e-3)


def test_cvxpy():
    y = cp.Variable(2, nonneg=True)
    model = cp.Problem(cp.Maximize(-y @ [1, 3] - cp.square(y) @ [1, 0.5]), [demand := cp.sum(y) >= 7])
    assert (model.solve(solver=Benders(time_limit=20)), demand.dual_value) == pytest.approx((-COST, PRICE), abs=1e-6)
    assert scipbenders.solve(model, time_limit=20).objective == pytest.approx(-COST)


@pytest.mark.parametrize(
    "row",
    [
        lambda y: cp.sum_squares(y - 1) <= 2 + y[0],
        lambda y: cp.square(y) <= 3 - y[::-1],
        lambda y: cp.quad_form(y, np.array([[2, 1], [1, 3]])) <= 4,
    ],
)
def test_the_cones_of_cvxpy_that_are_quadratic_rows(row):
    y = cp.Variable(2)
    model = cp.Problem(cp.Maximize(y @ [1, 2]), [row(y)])
    assert model.solve(solver=Benders(time_limit=20)) == pytest.approx(model.solve(solver=cp.CLARABEL), rel=1e-5)


def test_mpisppy():
    """The first stage is a. A scenario has a factor of its own on b^2, and pays for the distance between a and b."""
    data = {"low": (5, 1), "high": (9, 3)}

    def scenario(name):
        model = pyomo_dispatch(*data[name])
        model.cost.expr += (model.a - model.b) ** 2
        sputils.attach_root_node(model, model.a, [model.a])
        return model

    a = cp.Variable(bounds=(0, 5))
    costs = [a + a**2 + 3 * (d - a) + q * (d - a) ** 2 / 2 + (2 * a - d) ** 2 for d, q in data.values()]
    result = scipbenders.solve(from_scenarios(scenario, list(data)), method="tree", duals=True, time_limit=20)
    assert result.objective == pytest.approx(cp.Problem(cp.Minimize(sum(costs) / 2)).solve(solver=cp.CLARABEL))
    prices = [(3 + q * (d - a.value) + 2 * (d - 2 * a.value)) / 2 for d, q in data.values()]
    assert [result.duals[f"demand@{k}"] for k in range(2)] == pytest.approx(prices, abs=1e-4)
