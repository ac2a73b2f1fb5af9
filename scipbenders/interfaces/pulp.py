"""PuLP: `problem.solve(Benders())`. Importing this module also makes `getSolver("SCIPBENDERS")` work."""

from typing import Any

import numpy as np

from scipbenders import InputError, Problem, Result, Status
from scipbenders.base.arrays import Array
from scipbenders.base.errors import import_extra
from scipbenders.interfaces.common import Rows, box_of, confirm, confirm_objective, known_values, run
from scipbenders.interfaces.highs_options import value_of
from scipbenders.model.locator import Locator
from scipbenders.model.names import Names, made_unique

pulp: Any = import_extra("pulp", "pulp")

_STATUSES = {
    Status.OPTIMAL: (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
    Status.INFEASIBLE: (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
    Status.UNBOUNDED: (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
}

_RENAMED = {"gapAbs": "mip_abs_gap", "logPath": "log_file", "maxNodes": "mip_max_nodes"}
_IDLE = ("keepFiles", "path", "timeMode")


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
        self.result = result = run(
            problem,
            _in_words_of_highs(self._options | options),
            shows_log=self.msg,
            time_limit=self.timeLimit,
            gap=usual.get("gapRel"),
            threads=usual.get("threads"),
            solve_relaxation=not self.mip,
            start=known_values(problem.names, [v.varValue for v in variables]) if usual.get("warmStart") else None,
        )
        if result.x is None:
            _clear(lp)
        else:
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

    problem.locate = Locator(
        lambda variable: np.array(columns.get(id(variable), -1)) if isinstance(variable, pulp.LpVariable) else None
    )
    return problem


def _in_words_of_highs(given: dict[str, Any]) -> dict[str, Any]:
    """`options` is a list of HiGHS's own, as `name=value`."""
    listed = (text.strip("- ").partition("=") for text in given.get("options") or ())
    named = {_RENAMED.get(name, name): value for name, value in given.items() if name not in (*_IDLE, "options")}
    return {name.strip(): value_of(text.strip()) for name, _, text in listed} | named


def _assign(lp: Any, problem: Problem, result: Result, x: Array) -> None:
    """Prices are as with PuLP's HiGHS: zero for a MILP, and those of the negated objective when maximising."""
    for variable, name, value in zip(lp.variables(), problem.names, x.tolist(), strict=True):
        variable.varValue, variable.dj = value, problem.sign * result.reduced_costs.get(name, 0.0)
    for (name, row), size in zip(lp._constraints.items(), (abs(problem.matrix) @ np.abs(x)).tolist(), strict=True):
        excess = row.value()
        confirm(f"the constraint {name!r}", excess - row.constant, row.getLb(), row.getUb(), size)
        row.slack = -excess if row.sense == pulp.LpConstraintLE else excess
        row.pi = problem.sign * result.duals.get(name, 0.0)
    if lp.objective is not None:
        confirm_objective(lp.objective.value(), problem, result)


def _clear(lp: Any) -> None:
    for variable in lp.variables():
        variable.varValue = variable.dj = None
    for row in lp._constraints.values():
        row.slack = row.pi = None


pulp.apis._all_solvers.append(Benders)
