"""A Pyomo model with every variable fixed (checking a plan) is optimal at the plan's cost, as with HiGHS."""

import pyomo.environ as pyo

import scipbenders.interfaces.pyomo  # noqa: F401

m = pyo.ConcreteModel()
m.x, m.y = pyo.Var(bounds=(0, 9)), pyo.Var(domain=pyo.Binary)
m.link = pyo.Constraint(expr=m.x <= 8 * m.y)
m.cost = pyo.Objective(expr=2 * m.x + 30 * m.y)
m.x.fix(5)
m.y.fix(1)
for solver in ("highs", "scipbenders"):
    results = pyo.SolverFactory(solver).solve(m)
    assert pyo.check_optimal_termination(results) and abs(results.problem.upper_bound - 40) < 1e-6
