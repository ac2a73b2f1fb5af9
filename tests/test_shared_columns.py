"""The master and the blocks of a BlockModel share every variable of the same name, in every library."""

import cvxpy as cp
import linopy
import numpy as np
import pulp
import pyomo.environ as pyo
import pytest

from scipbenders import BlockModel, InputError, Problem, solve

DEMANDS = [2, 8]


def cost(capacity):
    return 2 * capacity + sum(2.5 * max(demand - capacity, 0) for demand in DEMANDS)


def block(k):
    model = pyo.ConcreteModel()
    model.capacity, model.short = pyo.Var(bounds=(0, None)), pyo.Var(bounds=(0, None))
    model.demand = pyo.Constraint(expr=model.capacity + model.short >= DEMANDS[k])
    model.cost = pyo.Objective(expr=2 * model.capacity + 5 * model.short)
    return model, 0.5


def solved(master, make=block):
    return solve(BlockModel(master, 2, make), time_limit=20)


@pytest.mark.parametrize(("fixed", "capacity"), [(None, 6), (3, 3)])
def test_a_pyomo_master_shares_what_it_fixes_or_does_not_use(fixed, capacity):
    master = pyo.ConcreteModel()
    master.capacity = pyo.Var(domain=pyo.Integers, bounds=(0, 6.5))
    if fixed:
        master.capacity.fix(fixed)
    result = solved(master)
    assert (result.objective, result[master.capacity]) == pytest.approx((cost(capacity), capacity))


def test_a_pyomo_master_may_have_fixed_factors_and_spare_entries_of_its_own():
    master = pyo.ConcreteModel()
    master.capacity, master.wage, master.staff = pyo.Var(), pyo.Var(), pyo.Var([0, 1], bounds=(0, None))
    master.wage.fix(0.1)
    master.rule = pyo.Constraint(expr=master.staff[0] >= master.capacity)
    master.cost = pyo.Objective(expr=master.wage * master.staff[0])
    assert solved(master).objective == pytest.approx(min(cost(x) + 0.1 * x for x in range(11)))


def test_a_variable_that_one_pyomo_block_fixes_is_fixed_for_all():
    def make(k):
        model, weight = block(k)
        if k == 0:
            model.capacity.fix(3)
        return model, weight

    assert solved(Problem([0], names=["capacity"]), make).objective == pytest.approx(cost(3))


def of_pyomo(name):
    master = pyo.ConcreteModel()
    master.add_component(name, pyo.Var(bounds=(3, 3)))
    return master


def of_pulp(name):
    master = pulp.LpProblem()
    master += master.add_variable(name, 3, 3) <= 9
    return master


def of_cvxpy(name):
    return cp.Problem(cp.Minimize(0), [cp.Variable(name=name, nonneg=True) == 3])


def of_linopy(name):
    master = linopy.Model()
    master.add_variables(3, 3, name=name)
    return master


def of_arrays(name):
    return Problem([0], bounds=(3, 3), names=[name])


@pytest.mark.parametrize("master", [of_arrays, of_pyomo, of_pulp, of_cvxpy, of_linopy])
def test_a_fixed_column_is_shared_and_a_mistyped_one_is_refused(master):
    assert solved(master("capacity")).objective == pytest.approx(cost(3))
    with pytest.raises(InputError, match="no block has a column called 'capacty'"):
        solved(master("capacty"))


def test_one_mistyped_name_among_right_ones_is_refused():
    with pytest.raises(InputError, match="'shrot'"):
        solved(Problem([0, 1], names=["capacity", "shrot"]))


def test_a_name_that_a_block_spells_nearly_alike_is_refused():
    with pytest.raises(InputError, match="'Short', but one has 'short'"):
        solved(Problem([0, 1], bounds=([0, 2], [9, 2]), names=["capacity", "Short"]))


def test_a_master_that_shares_nothing_is_refused_whatever_its_rows():
    with pytest.raises(InputError, match="no block has any column of the master"):
        solved(Problem([1, 1], constraints=([[1, 1]], -np.inf, 5), names=["wind", "sun"]))
