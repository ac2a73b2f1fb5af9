"""An entry of a variable that is in no row keeps its value, and its bounds cannot make the model infeasible."""

import pyomo.environ as pyo

import scipbenders.interfaces.pyomo  # noqa: F401


def outcome(solver, bounds):
    m = pyo.ConcreteModel()
    m.x = pyo.Var([0, 1], initialize=3)
    m.x[1].bounds = bounds
    m.need = pyo.Constraint(expr=m.x[0] >= 2)
    m.cost = pyo.Objective(expr=m.x[0])
    return str(pyo.SolverFactory(solver).solve(m).solver.termination_condition), m.x[1].value


theirs, ours = ([outcome(solver, bounds) for bounds in ((0, 9), (2, 1))] for solver in ("highs", "scipbenders"))
assert ours == theirs, (ours, theirs)
