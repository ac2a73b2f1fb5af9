"""PuLP: `problem.solve(Benders())`."""

from typing import Any

import numpy as np

from scipbenders import InputError, Problem, Result, Status
from scipbenders.base.arrays import Array
from scipbenders.base.errors import import_extra
from scipbenders.interfaces.common import Rows, box_of, known_values, run
from scipbenders.model.names import Names, made_unique

pulp: Any = import_extra("pulp", "pulp")

_STATUSES = {
    Status.OPTIMAL: (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
    Status.INFEASIBLE: (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
    Status.UNBOUNDED: (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
}


class Benders(pulp.LpSolver):
    """Takes PuLP's usual arguments, and every option of `scipbenders.solve`. `result` is that of the last solve."""

    name = "SCIPBENDERS"

    def __init__(
        self,
        mip: bool = True,
        msg: bool = True,
        timeLimit: float | None = None,
        gapRel: float | None = None,
        warmStart: bool = False,
        threads: int | None = None,
        **options: Any,
    ) -> None:
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit, gapRel=gapRel, warmStart=warmStart, threads=threads)
        self._options = options
        self.result: Result | None = None

    def available(self) -> bool:
        return True

    def actualSolve(self, lp: Any, **options: Any) -> int:
        problem, variables, usual = to_problem(lp), lp.variables(), self.optionsDict
        if not self.mip:
            problem.integer[:] = False
        self.result = result = run(
            problem,
            self._options | options,
            shows_log=self.msg,
            time_limit=self.timeLimit,
            gap=usual.get("gapRel"),
            workers=usual.get("threads"),
            duals=not problem.integer.any(),
            start=known_values(problem.names, [v.varValue for v in variables]) if usual.get("warmStart") else None,
        )
        if result.x is not None:
            _assign(lp, problem, result, result.x)
        stopped = (pulp.LpStatusOptimal, pulp.LpSolutionIntegerFeasible)
        unsolved = (pulp.LpStatusNotSolved, pulp.LpSolutionNoSolutionFound)
        lp.assignStatus(*_STATUSES.get(result.status, unsolved if result.x is None else stopped))
        return int(lp.status)


def to_problem(lp: Any) -> Problem:
    if not isinstance(lp, pulp.LpProblem):
        raise InputError(f"source must be an LpProblem, not {type(lp).__name__}")
    if lp.sos1 or lp.sos2:
        raise InputError(f"the SOS {next(iter(lp.sos1 or lp.sos2))!r} cannot be taken from PuLP: pass an LP file")
    variables, rows = list(lp.variables()), Rows()
    columns = {id(variable): j for j, variable in enumerate(variables)}
    for row in lp._constraints.values():
        rows.add([columns[id(variable)] for variable in row.expr], row.expr.values(), row.getLb(), row.getUb())
    objective, cost = lp.objective if lp.objective is not None else pulp.LpAffineExpression(), np.zeros(len(variables))
    cost[[columns[id(variable)] for variable in objective]] = list(objective.values())
    problem = Problem(
        cost,
        constraints=rows.constraints(len(variables)),
        integrality=[variable.cat == pulp.LpInteger for variable in variables],
        bounds=box_of((variable.lowBound, variable.upBound) for variable in variables),
        sense="maximize" if lp.sense == pulp.LpMaximize else "minimize",
        offset=objective.constant,
        names=Names.of(made_unique([variable.name for variable in variables])),
        row_names=Names.of(list(lp._constraints)),
    )

    def locate(variable: Any) -> Array | None:
        return np.array(columns.get(id(variable), -1)) if isinstance(variable, pulp.LpVariable) else None

    problem.locate = locate
    return problem


def _assign(lp: Any, problem: Problem, result: Result, x: Array) -> None:
    """Prices have the sign that they have with PuLP's HiGHS, which minimises the negated objective."""
    for variable, name, value in zip(lp.variables(), problem.names, x.tolist(), strict=True):
        variable.varValue = value
        variable.dj = problem.sign * result.reduced_costs[name] if result.reduced_costs else None
    for (name, row), activity in zip(lp._constraints.items(), (problem.matrix @ x).tolist(), strict=True):
        row.slack = (row.constant + activity) * (-1 if row.sense == pulp.LpConstraintLE else 1)
        row.pi = problem.sign * result.duals[name] if result.duals else None
