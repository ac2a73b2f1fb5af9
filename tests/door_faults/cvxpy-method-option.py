"""problem.solve is said to take every option of scipbenders.solve, so method="tree" must work there."""

import cvxpy as cp

from scipbenders.interfaces.cvxpy import Benders

x, opened = cp.Variable(nonneg=True), cp.Variable(boolean=True)
problem = cp.Problem(cp.Minimize(x + 3 * opened), [x <= 5 * opened, x >= 2])
theirs = problem.solve(solver="HIGHS")
assert abs(problem.solve(solver=Benders(), method="tree") - theirs) < 1e-5
