"""Fixing one entry of an indexed Pyomo variable must not shift the other entries: the optimum is HiGHS's, 5."""

import pyomo.environ as pyo

import scipbenders.interfaces.pyomo  # noqa: F401


def optimum(solver):
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(4), bounds=(0, 10))
    m.x[0].fix(1)
    m.need = pyo.Constraint(expr=m.x[0] + m.x[1] + m.x[2] >= 6)
    m.cost = pyo.Objective(expr=m.x[1] + 2 * m.x[2])
    assert pyo.check_optimal_termination(pyo.SolverFactory(solver).solve(m))
    return pyo.value(m.cost)


theirs, ours = optimum("highs"), optimum("scipbenders")
assert abs(ours - theirs) < 1e-4, (ours, theirs)
