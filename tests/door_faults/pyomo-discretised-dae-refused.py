"""A pyomo.dae model that has been discretised into linear rows must solve to HiGHS's optimum, -1."""

import pyomo.environ as pyo
from pyomo.dae import ContinuousSet, DerivativeVar

import scipbenders.interfaces.pyomo  # noqa: F401


def optimum(solver):
    m = pyo.ConcreteModel()
    m.t = ContinuousSet(bounds=(0, 1))
    m.level, m.push = pyo.Var(m.t), pyo.Var(m.t, bounds=(-1, 1))
    m.rate = DerivativeVar(m.level)
    m.motion = pyo.Constraint(m.t, rule=lambda m, t: m.rate[t] == m.push[t])
    m.begin = pyo.Constraint(expr=m.level[0] == 0)
    m.cost = pyo.Objective(expr=m.level[1])
    pyo.TransformationFactory("dae.finite_difference").apply_to(m, nfe=3)
    pyo.SolverFactory(solver).solve(m)
    return pyo.value(m.cost)


theirs, ours = optimum("highs"), optimum("scipbenders")
assert abs(ours - theirs) < 1e-5, (ours, theirs)
