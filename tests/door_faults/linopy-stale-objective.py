"""When a changed linopy model turns out infeasible, objective.value is not the optimum of the solve before."""

import math

import linopy

import scipbenders.interfaces.linopy  # noqa: F401

for solve in (lambda m: m.solve("highs", log_to_console=False), lambda m: m.solve("scipbenders")):
    m = linopy.Model()
    x = m.add_variables(0, 10, name="x")
    m.add_constraints(x >= 4, name="need")
    m.add_objective(2 * x)
    solve(m)
    m.add_constraints(x <= 3, name="cap")
    assert solve(m)[1] == "infeasible"
    assert m.objective.value is None or math.isnan(m.objective.value), m.objective.value
