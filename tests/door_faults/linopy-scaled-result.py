"""result_of(model) of a linopy model with scaling is in the user's units, like model.objective.value."""

import linopy

import scipbenders.interfaces.linopy as door

m = linopy.Model()
x = m.add_variables(0, 10, name="x", scaling=10)
m.add_constraints(x >= 4, name="need")
m.add_objective(2 * x, scaling=5)
m.solve("scipbenders")
result = door.result_of(m)
assert abs(m.objective.value - 8) < 1e-5
assert abs(result.objective - 8) < 1e-5 and abs(result[x] - 4) < 1e-5, (result.objective, result[x])
