"""After the import, the factory of pyomo.contrib.solver knows "scipbenders", as it knows "highs"."""

import pyomo.environ as pyo
from pyomo.contrib.solver.common.factory import SolverFactory

import scipbenders.interfaces.pyomo  # noqa: F401

for solver in ("highs", "scipbenders"):
    m = pyo.ConcreteModel()
    m.x = pyo.Var(bounds=(1, 2))
    m.cost = pyo.Objective(expr=m.x)
    assert abs(SolverFactory(solver).solve(m).incumbent_objective - 1) < 1e-6
