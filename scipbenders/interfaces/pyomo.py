"""Pyomo: importing this module registers `SolverFactory("scipbenders")`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from scipbenders import InputError, Problem, Result, Status, __version__
from scipbenders.base.arrays import Array, paused_collector
from scipbenders.base.errors import import_extra
from scipbenders.interfaces.common import Rows, box_of, duals_of, known_values, run
from scipbenders.model.names import Names

pyo: Any = import_extra("pyomo.environ", "pyomo")
opt: Any = import_extra("pyomo.opt", "pyomo")
linear: Any = import_extra("pyomo.repn.linear", "pyomo")
Bunch: Any = import_extra("pyomo.common.collections", "pyomo").Bunch
StaleFlagManager: Any = import_extra("pyomo.core.staleflag", "pyomo").StaleFlagManager

_HARMLESS = (
    "Block",
    "Constraint",
    "Objective",
    "Var",
    "Param",
    "Expression",
    "Suffix",
    "Set",
    "RangeSet",
    "SetOf",
    "Port",
)
_ENDINGS = {
    Status.OPTIMAL: ("ok", "optimal"),
    Status.INFEASIBLE: ("error", "infeasible"),
    Status.UNBOUNDED: ("error", "unbounded"),
    Status.TIME_LIMIT: ("aborted", "maxTimeLimit"),
    Status.NODE_LIMIT: ("aborted", "maxIterations"),
    Status.INTERRUPTED: ("aborted", "userInterrupt"),
}


@dataclass(frozen=True)
class Compiled:
    """A Pyomo model as arrays, with the variable of each column and the constraint of each row."""

    problem: Problem
    variables: list[Any]
    constraints: list[Any]


@opt.SolverFactory.register("scipbenders", doc="Branch-and-Benders-cut in one SCIP tree")
class Benders:
    """Every option of `scipbenders.solve` goes into `options`, or to `solve`. `result` is that of the last solve."""

    name = "scipbenders"

    def __init__(self, options: dict[str, Any] | None = None, **more: Any) -> None:
        self.options = Bunch(**(options or {}), **more)
        self.result: Result | None = None

    def __enter__(self) -> "Benders":
        return self

    def __exit__(self, *_: object) -> None:
        """There is nothing to release."""

    def available(self, exception_flag: bool = True) -> bool:
        return True

    def license_is_valid(self) -> bool:
        return True

    def warm_start_capable(self) -> bool:
        return True

    def version(self) -> tuple[int, ...]:
        return tuple(int(part) for part in __version__.split(".") if part.isdigit())

    def solve(
        self,
        model: Any,
        *,
        tee: bool = False,
        load_solutions: bool = True,
        timelimit: float | None = None,
        warmstart: bool = False,
        options: dict[str, Any] | None = None,
        symbolic_solver_labels: bool = False,
        keepfiles: bool = False,
        **more: Any,
    ) -> Any:
        """Duals and reduced costs go to the model's `dual` and `rc` suffixes. No file is written, so two flags idle."""
        compiled = compile_model(model)
        problem, values = compiled.problem, [variable.value for variable in compiled.variables]
        self.result = result = run(
            problem,
            {**self.options, **(options or {}), **more},
            shows_log=tee,
            time_limit=timelimit,
            duals=any(_imports(model, name) for name in ("dual", "rc")),
            start=known_values(problem.names, values) if warmstart else None,
        )
        results = _results(model, compiled, result)
        if result.x is not None and load_solutions:
            _load(model, compiled, result, result.x)
        elif result.x is not None:
            _attach_solution(results, compiled, result, result.x)
        return results


def to_problem(model: Any) -> Problem:
    return compile_model(model).problem


class _Recorder:
    """Gives a variable its column when Pyomo first meets it. Pyomo's own would take all entries of its component."""

    def __init__(self, kept: list[Any]) -> None:
        self.var_map = {id(variable): variable for variable in kept}
        self.columns = {key: column for column, key in enumerate(self.var_map)}

    def add(self, variable: Any) -> None:
        self.columns[id(variable)] = len(self.columns)
        self.var_map[id(variable)] = variable


@paused_collector()
def compile_model(model: Any, kept: list[Any] | None = None) -> Compiled:
    """The `kept` variables become the first columns, whether or not they appear anywhere."""
    objective = _objective_of(model)
    recorder = _Recorder(kept or [])
    variables, columns = recorder.var_map, recorder.columns
    walk: Callable[[Any], Any] = linear.LinearRepnVisitor({}, var_recorder=recorder).walk_expression

    def terms_of(component: Any, expression: Any) -> Any:
        terms = walk(expression)
        if terms.nonlinear is not None:
            raise InputError(f"{component.name!r} has a nonlinear term, and only linear models can be taken from Pyomo")
        return terms

    goal, rows, constraints = terms_of(objective, 0 if objective is None else objective.expr), Rows(), []
    for constraint in model.component_data_objects(pyo.Constraint, active=True):
        lower, body, upper = constraint.to_bounded_expression(True)
        terms = terms_of(constraint, body)
        sides = (None if side is None else side - terms.constant for side in (lower, upper))
        rows.add(map(columns.__getitem__, terms.linear), terms.linear.values(), *sides)
        constraints.append(constraint)
    listed, cost = list(variables.values()), np.zeros(len(variables))
    if odd := [variable for variable in listed if not (variable.is_continuous() or variable.is_integer())]:
        raise InputError(f"the domain of {odd[0].name!r} is neither an interval nor a range of integers")
    cost[[columns[key] for key in goal.linear]] = list(goal.linear.values())
    problem = Problem(
        cost,
        constraints=rows.constraints(len(listed)),
        integrality=[variable.is_integer() for variable in listed],
        bounds=box_of((variable.value,) * 2 if variable.fixed else variable.bounds for variable in listed),
        sense="maximize" if objective is not None and objective.sense == pyo.maximize else "minimize",
        offset=goal.constant,
        names=Names(len(listed), lambda: [variable.name for variable in listed]),
        row_names=Names(len(constraints), lambda: [constraint.name for constraint in constraints]),
    )

    def locate(variable: Any) -> Array | dict[Any, int] | None:
        if getattr(variable, "ctype", None) is not pyo.Var:
            return None
        if variable.is_indexed():
            return {index: columns.get(id(entry), -1) for index, entry in variable.items()}
        return np.array(columns.get(id(variable), -1))

    problem.locate = locate
    return Compiled(problem, listed, constraints)


def _objective_of(model: Any) -> Any:
    if not hasattr(model, "component_data_objects") or not model.is_constructed():
        raise InputError(f"source must be a concrete Pyomo model, not {type(model).__name__}")
    for kind in model.collect_ctypes(active=True, descend_into=True):
        if kind.__name__ not in _HARMLESS and not kind.__name__.startswith(("Build", "External")):
            for component in model.component_data_objects(kind, active=True):
                raise InputError(f"{component.name!r} is of kind {kind.__name__}: transform it into linear rows first")
    objectives = list(model.component_data_objects(pyo.Objective, active=True))
    if len(objectives) > 1:
        raise InputError(f"the model has several active objectives: {objectives[0].name!r} and {objectives[1].name!r}")
    return objectives[0] if objectives else None


def _imports(model: Any, name: str) -> bool:
    return isinstance(suffix := model.component(name), pyo.Suffix) and suffix.import_enabled()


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


def _load(model: Any, compiled: Compiled, result: Result, x: Array) -> None:
    StaleFlagManager.mark_all_as_stale()
    for variable, value in zip(compiled.variables, x.tolist(), strict=True):
        variable.set_value(value, skip_validation=True)
    StaleFlagManager.mark_all_as_stale(delayed=True)
    if (duals := duals_of(result)) is not None:
        reduced = compiled.problem.reduced_costs(duals)
        for name, components, prices in (("dual", compiled.constraints, duals), ("rc", compiled.variables, reduced)):
            if _imports(model, name):
                model.component(name).update(zip(components, prices.tolist(), strict=True))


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
