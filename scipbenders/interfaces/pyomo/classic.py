"""The solver of Pyomo's classic interface, `pyomo.environ.SolverFactory`."""

from typing import Any

import numpy as np

import scipbenders
from scipbenders import Result, Status
from scipbenders.interfaces.highs_options import OPTIONS
from scipbenders.interfaces.pyomo.answer import answer_to, errors
from scipbenders.interfaces.pyomo.arrays import Compiled, pyo
from scipbenders.interfaces.pyomo.solver import Solver
from scipbenders.util.arrays import Array
from scipbenders.util.errors import import_extra

opt: Any = import_extra("pyomo.opt", "pyomo")
enums: Any = import_extra("pyomo.common.enums", "pyomo")
Bunch: Any = import_extra("pyomo.common.collections", "pyomo").Bunch

_ABOUT_FILES = ("symbolic_solver_labels", "keepfiles", "solnfile", "solver_io", "writer_config", "report_timing")
_ENDINGS = {
    Status.OPTIMAL: ("ok", "optimal"),
    Status.INFEASIBLE: ("error", "infeasible"),
    Status.UNBOUNDED: ("error", "unbounded"),
    Status.TIME_LIMIT: ("aborted", "maxTimeLimit"),
    Status.NODE_LIMIT: ("aborted", "maxIterations"),
    Status.GAP_OPEN: ("aborted", "maxIterations"),
    Status.INTERRUPTED: ("aborted", "userInterrupt"),
}


class Benders:
    """Every option of `scipbenders.solve` goes into `options`, or to `solve`. `result` is that of the last solve."""

    name = "scipbenders"

    def __init__(self, options: dict[str, Any] | None = None, **more: Any) -> None:
        """Pyomo's own settings, such as `rel_gap`, go to `config`, and all else to `options`."""
        given = {**(options or {}), **more.pop("solver_options", {})}
        self.config = Solver.CONFIG(_taken_settings(more))
        self.options = Bunch(**given, **{name: value for name, value in more.items() if name not in _ABOUT_FILES})
        self.options.pop("solver_io", None)
        self.result: Result | None = None
        self._solver = scipbenders.Solver()

    def __enter__(self) -> "Benders":
        return self

    def __exit__(self, *_: object) -> None:
        """There is nothing to release."""

    def available(self, exception_flag: bool = True) -> bool:
        return True

    def api_version(self) -> Any:
        return enums.SolverAPIVersion.V1

    def has_capability(self, capability: str) -> bool:
        return capability in ("linear", "integer")

    def license_is_valid(self) -> bool:
        return True

    def warm_start_capable(self) -> bool:
        return True

    def version(self) -> tuple[int, ...]:
        return Solver().version()

    def set_options(self, options: dict[str, Any]) -> None:
        self.options.update(options)

    def solve(
        self,
        model: Any,
        *,
        tee: bool = False,
        load_solutions: bool = True,
        timelimit: float | None = None,
        warmstart: bool = False,
        options: dict[str, Any] | None = None,
        solver_options: dict[str, Any] | None = None,
        logfile: str | None = None,
        suffixes: list[str] | None = None,
        raise_exception_on_nonoptimal_result: bool = False,
        **more: Any,
    ) -> Any:
        """Duals and reduced costs go to the model's `dual` and `rc` suffixes. Arguments about files are idle."""
        config = self.config(preserve_implicit=True)
        usual = {"tee": tee or None, "time_limit": timelimit, "warmstart_discrete_vars": warmstart or None}
        for name, value in (usual | _taken_settings(more)).items():
            if value is not None:
                config[name] = value
        own = {name: value for name, value in more.items() if name not in _ABOUT_FILES}
        own = {**self.options, **(options or {}), **(solver_options or {}), **own}
        answer = answer_to(model, config, own, prices_every_lp=bool(suffixes), solver=self._solver, log_file=logfile)
        self.result = result = answer.result
        if raise_exception_on_nonoptimal_result and result.status is not Status.OPTIMAL:
            raise errors.NoOptimalSolutionError
        results = _results(model, answer.compiled, result)
        if result.x is not None and load_solutions:
            answer.load_solution()
        elif result.x is not None:
            _attach_solution(results, answer.compiled, result, result.x)
        return results


def _taken_settings(given: dict[str, Any]) -> dict[str, Any]:
    """Removes Pyomo's own settings from the keywords, unless we have an option of the same name."""
    return {name: given.pop(name) for name in list(given) if name in Solver.CONFIG and name not in OPTIONS}


def _results(model: Any, compiled: Compiled, result: Result) -> Any:
    results, (status, condition) = opt.SolverResults(), _ENDINGS[result.status]
    results.solver.name, results.solver.wallclock_time = "scipbenders", result.seconds
    results.solver.status = opt.SolverStatus(status)
    results.solver.termination_condition = opt.TerminationCondition(condition)
    results.solver.termination_message = str(result.status)
    sign, described = compiled.problem.sign, results.problem
    ends = [
        -sign * np.inf if result.bound is None else result.bound,
        sign * np.inf if result.objective is None else result.objective,
    ]
    described.lower_bound, described.upper_bound = ends[:: int(sign)]
    described.name, described.sense = model.name, pyo.minimize if sign > 0 else pyo.maximize
    described.number_of_constraints, described.number_of_variables = compiled.problem.matrix.shape
    return results


def _attach_solution(results: Any, compiled: Compiled, result: Result, x: Array) -> None:
    """For `model.solutions.load_from(results)`."""
    solution, symbols = results.solution.add(), pyo.SymbolMap()
    solution.status = opt.SolutionStatus.optimal if result.status is Status.OPTIMAL else opt.SolutionStatus.feasible
    solution.gap, solution._cuid = result.gap, False
    for variable, name, value in zip(compiled.variables, compiled.problem.names, x.tolist(), strict=True):
        symbols.addSymbol(variable, name)
        solution.variable[name] = {"Value": value} | (
            {"Rc": result.reduced_costs[name]} if result.reduced_costs else {}
        )
    for constraint, (name, dual) in zip(compiled.constraints, result.duals.items(), strict=False):
        symbols.addSymbol(constraint, name)
        solution.constraint[name] = {"Dual": dual}
    results._smap = symbols
