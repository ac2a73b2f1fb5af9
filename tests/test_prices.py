"""A price that was not computed is missing in every library: it is not zero, and not that of an earlier solve."""

import cvxpy as cp
import linopy
import numpy as np
import pulp
import pyomo.environ as pyo
import pypsa
import pytest

import scipbenders.interfaces.pypsa  # noqa: F401
from scipbenders import interfaces


def priced_by_pulp():
    model = pulp.LpProblem()
    x = model.add_variable("x", 0)
    model += 2 * x
    model += x >= 4, "need"

    def price(**options):
        model.solve(interfaces.pulp.Benders(msg=False, **options))
        return model.get_constraint_by_name("need").pi

    return price


def priced_by_cvxpy():
    x = cp.Variable(2)
    model = cp.Problem(cp.Minimize(2 * cp.sum(x)), [x >= 4])

    def price(**options):
        model.solve(solver=interfaces.cvxpy.Benders(**options))
        return model.constraints[0].dual_value[0]

    return price


def priced_by_linopy():
    model = linopy.Model()
    x = model.add_variables(0, name="x")
    model.add_constraints(x >= 4, name="need")
    model.add_objective(2 * x)

    def price(**options):
        model.solve("scipbenders", **options)
        return model.constraints["need"].dual.item()

    return price


def priced_by_pyomo():
    model = pyo.ConcreteModel()
    model.x, model.dual = pyo.Var(), pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.need, model.cost = pyo.Constraint(expr=model.x >= 4), pyo.Objective(expr=2 * model.x)

    def price(**options):
        interfaces.pyomo.Benders().solve(model, **options)
        return model.dual.get(model.need)

    return price


@pytest.mark.parametrize("built", [priced_by_pulp, priced_by_cvxpy, priced_by_linopy, priced_by_pyomo])
@pytest.mark.parametrize("unpriced", [{"duals": False}, {"time_limit": 0}])
@pytest.mark.filterwarnings("ignore:Solution may be inaccurate")
def test_a_solve_without_duals_leaves_no_price(built, unpriced):
    price = built()
    assert price() == pytest.approx(2)
    missing = price(**unpriced)
    assert missing is None or np.isnan(missing)


def test_pypsa_has_no_price_for_the_snapshots_that_were_solved_without_duals():
    network = pypsa.Network(snapshots=range(3))
    network.add("Bus", "town")
    network.add("Load", "homes", bus="town", p_set=4)
    network.add("Generator", "gas", bus="town", p_nom=9, marginal_cost=2)
    network.optimize([0, 1], solver_name="scipbenders")
    network.optimize([1], solver_name="scipbenders", duals=False)
    network.optimize([2], solver_name="scipbenders")
    assert network.buses_t.marginal_price["town"].tolist() == pytest.approx([2, np.nan, 2], nan_ok=True)
