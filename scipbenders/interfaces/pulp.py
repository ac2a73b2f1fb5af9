"""PuLP: `problem.solve(Benders())`. Importing this module also makes `getSolver("SCIPBENDERS")` work."""

import math
from typing import Any

import numpy as np

from scipbenders import InputError, Problem, Result, Solver, Status
from scipbenders.interfaces.common import Rows, box_of, confirm, confirm_objective, known_values, run
from scipbenders.interfaces.highs_options import value_of
from scipbenders.model.block_model import model_and_weight
from scipbenders.model.linking import subproblem_models
from scipbenders.model.locator import Locator
from scipbenders.model.names import Names, made_unique
from scipbenders.util.arrays import Array
from scipbenders.util.errors import import_extra

pulp: Any = import_extra("pulp", "pulp")

# PuLP 4 keeps its models in compiled code, hands out a new handle for every look at one, and returns statistics.
_IS_PULP_4 = hasattr(pulp, "LpSolveStats")
_STATUSES_OF_PULP_4 = {
    Status.OPTIMAL: "Optimal",
    Status.INFEASIBLE: "Infeasible",
    Status.UNBOUNDED: "Unbounded",
    Status.TIME_LIMIT: "TimeLimit",
    Status.NODE_LIMIT: "NodeLimit",
    Status.INTERRUPTED: "Interrupted",
    Status.GAP_OPEN: "Stopped",
}
_NO_PRICE = math.nan if _IS_PULP_4 else None  # PuLP 4 ignores None, and would keep the price of an earlier solve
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
        self._options, self._solver = options, Solver()
        self.result: Result | None = None

    def available(self) -> bool:
        return True

    def actualSolve(self, lp: Any, **options: Any) -> Any:
        started = pulp.apis.core.clocks() if _IS_PULP_4 else None
        problem, variables, usual = to_problem(lp), lp.variables(), self.optionsDict
        options = _in_words_of_highs(self._options | options)
        self.result = result = run(
            problem,
            options,
            solver=self._solver,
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
        _assign_to_subproblems(subproblem_models(options.get("subproblem")), result)
        if not _IS_PULP_4:
            lp.assignStatus(*_statuses_of_pulp_3(result))
            return int(lp.status)
        status = pulp.LpSolveStatus[_STATUSES_OF_PULP_4[result.status]]
        bound = result.bound if self.mip and problem.integer.any() else None
        return self.buildStats(lp, status, result.x is not None, start=started, best_bound=bound)


def to_problem(lp: Any) -> Problem:
    if not isinstance(lp, pulp.LpProblem):
        raise InputError(f"source must be an LpProblem, not {type(lp).__name__}")
    if lp.has_sos() if _IS_PULP_4 else lp.sos1 or lp.sos2:
        raise InputError("an SOS cannot be taken from PuLP: pass an LP file")
    variables, constraints, rows = list(lp.variables()), _constraints_of(lp), Rows()
    columns = {_key(variable): j for j, variable in enumerate(variables)}

    def terms_of(expression: Any) -> tuple[list[int], list[float]]:
        terms = list(expression.items())
        return [columns[_key(variable)] for variable, _ in terms], [value for _, value in terms]

    for row in constraints.values():
        rows.add(*terms_of(row), row.getLb(), row.getUb())
    cost, objective = np.zeros(len(variables)), lp.objective
    if objective is not None:
        np.put(cost, *terms_of(objective))
    problem = Problem(
        cost,
        constraints=rows.constraints(len(variables)),
        integrality=[variable.cat == pulp.LpInteger for variable in variables],
        bounds=box_of((variable.lowBound, variable.upBound) for variable in variables),
        sense="maximize" if lp.sense == pulp.LpMaximize else "minimize",
        offset=0.0 if objective is None else objective.constant,
        names=Names.of(made_unique([variable.name for variable in variables])),
        row_names=Names.of(list(constraints)),
    )

    def find(variable: Any) -> Array | None:
        if not isinstance(variable, pulp.LpVariable):
            return None
        column = columns.get(_key(variable), -1)
        is_of_another_model = _IS_PULP_4 and column >= 0 and variable.name != variables[column].name
        return np.array(-1 if is_of_another_model else column)

    problem.locate = Locator(find)
    return problem


def _key(variable: Any) -> int:
    return int(variable.id) if _IS_PULP_4 else id(variable)


def _constraints_of(lp: Any) -> dict[str, Any]:
    if not _IS_PULP_4:
        return dict(lp._constraints)
    rows = lp.constraints()
    return dict(zip(made_unique([row.name for row in rows]), rows, strict=True))


def _statuses_of_pulp_3(result: Result) -> tuple[int, int]:
    """That of the solve, and that of the solution."""
    proved = {
        Status.OPTIMAL: (pulp.LpStatusOptimal, pulp.LpSolutionOptimal),
        Status.INFEASIBLE: (pulp.LpStatusInfeasible, pulp.LpSolutionInfeasible),
        Status.UNBOUNDED: (pulp.LpStatusUnbounded, pulp.LpSolutionUnbounded),
    }
    stopped = (pulp.LpStatusOptimal, pulp.LpSolutionIntegerFeasible)
    unsolved = (pulp.LpStatusNotSolved, pulp.LpSolutionNoSolutionFound)
    return proved.get(result.status, unsolved if result.x is None else stopped)


def _in_words_of_highs(given: dict[str, Any]) -> dict[str, Any]:
    """`options` is a list of HiGHS's own, as `name=value`."""
    listed = (text.strip("- ").partition("=") for text in given.get("options") or ())
    named = {_RENAMED.get(name, name): value for name, value in given.items() if name not in (*_IDLE, "options")}
    return {name.strip(): value_of(text.strip()) for name, _, text in listed} | named


def _assign(lp: Any, problem: Problem, result: Result, x: Array) -> None:
    """As with PuLP's HiGHS, the prices of a maximisation are in PuLP 3 those of the negated objective."""
    sign = 1.0 if _IS_PULP_4 else problem.sign

    def price(prices: dict[str, float], name: str) -> float | None:
        return sign * prices[name] if prices else _NO_PRICE

    for variable, name, value in zip(lp.variables(), problem.names, x.tolist(), strict=True):
        variable.varValue, variable.dj = value, price(result.reduced_costs, name)
    for (name, row), size in zip(_constraints_of(lp).items(), (abs(problem.matrix) @ np.abs(x)).tolist(), strict=True):
        excess = row.value()
        confirm(f"the constraint {name!r}", excess - row.constant, row.getLb(), row.getUb(), size)
        row.slack = -excess if row.sense == pulp.LpConstraintLE else excess
        row.pi = price(result.duals, name)
    if lp.objective is not None:
        confirm_objective(lp.objective.value(), problem, result)


def _assign_to_subproblems(models: list[Any], result: Result) -> None:
    for k, (model, _) in enumerate(map(model_and_weight, models)):
        if isinstance(model, pulp.LpProblem):
            values = {} if result.x is None else result.block_values(k)
            for variable in model.variables():
                variable.varValue = values.get(variable.name)


def _clear(lp: Any) -> None:
    for variable in lp.variables():
        variable.varValue = None
        variable.dj = _NO_PRICE
    for row in _constraints_of(lp).values():
        row.slack = row.pi = _NO_PRICE


pulp.apis._all_solvers.append(Benders)
