"""result[variable] of a fixed Pyomo variable is the value at which it is fixed, not NaN."""

import pyomo.environ as pyo

import scipbenders

m = pyo.ConcreteModel()
m.size, m.spend = pyo.Var(), pyo.Var(bounds=(0, 9))
m.size.fix(2)
m.cover = pyo.Constraint(expr=m.spend >= m.size)
m.cost = pyo.Objective(expr=m.spend)
value = scipbenders.solve(m, method="auto")[m.size]
assert value == 2, value
