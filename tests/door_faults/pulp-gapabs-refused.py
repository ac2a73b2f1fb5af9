"""Benders is said to take PuLP's usual arguments, so gapAbs=None and threads=0 solve as they do with HiGHS."""

import pulp

from scipbenders.interfaces.pulp import Benders

for solver in (pulp.HiGHS, Benders):
    for arguments in ({"gapAbs": None}, {"threads": 0}):
        problem = pulp.LpProblem()
        x = problem.add_variable("x", 0, 9, pulp.LpInteger)
        problem += 2 * x
        problem += x >= 1.5
        ending = problem.solve(solver(msg=False, **arguments))
        assert getattr(ending, "status", ending) == 1 and round(x.varValue) == 2
