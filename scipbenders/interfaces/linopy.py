"""linopy: importing this module makes `model.solve("scipbenders")` work."""

import functools
import importlib
import re
import sys
import weakref
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from inspect import signature
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders import InputError, Problem, Result, Solver, Status, explain
from scipbenders.interfaces.common import confirm_objective, duals_of, known_values, run
from scipbenders.io.special import Special, with_special
from scipbenders.io.text import read_text
from scipbenders.model.locator import Locator
from scipbenders.model.names import Indexed, Names
from scipbenders.report.prices import Prices
from scipbenders.util.arrays import Array, entries_where, entry_rows, spread, with_data
from scipbenders.util.atomic import PathLike
from scipbenders.util.errors import import_extra

linopy: Any = import_extra("linopy", "linopy")
constants: Any = import_extra("linopy.constants", "linopy")
sos: Any = import_extra("linopy.sos_reformulation", "linopy")

NAME = "scipbenders"
_CONDITIONS = {
    Status.NODE_LIMIT: "terminated_by_limit",
    Status.GAP_OPEN: "suboptimal",
    Status.INTERRUPTED: "user_interrupt",
}
_IDLE = (
    *("io_api", "explicit_coordinate_names", "set_names", "basis_fn", "env"),
    *("sanitize_infinities", "slice_size", "progress", "remote", "mock_solve"),
)
_AGREEMENT = 1e-4  # well above the tolerance of a checked point
_ZERO = 1e-10  # up to here, linopy takes a coefficient for zero

# For a model that is built anew for each solve, the object that outlives it and keeps its `Solver`.
_owners: weakref.WeakKeyDictionary[Any, weakref.ref[Any]] = weakref.WeakKeyDictionary()


@dataclass(frozen=True)
class _Compiled:
    """The problem is in the user's units. The factors lead to those in which linopy expects an answer."""

    problem: Problem
    column_labels: Array
    row_labels: Array
    column_factors: Array
    row_factors: Array


@dataclass(frozen=True)
class _Solved:
    """Stands where a linopy model keeps its last solver."""

    result: Result
    report: Any
    compiled: _Compiled
    solver: Solver | None  # remembers the solve, for as long as the model lives
    solver_name = SimpleNamespace(value=NAME)
    solver_model = None

    def supports(self, feature: Any) -> bool:
        return False

    def close(self) -> None:
        """There is nothing to release."""


def _solve(
    model: Any,
    *,
    warm_start: bool = False,
    warmstart_fn: PathLike | None = None,
    log_fn: PathLike | None = None,
    problem_fn: PathLike | None = None,
    solution_fn: PathLike | None = None,
    keep_files: bool = False,
    sanitize_zeros: bool = True,
    reformulate_sos: bool | str = False,
    **options: Any,
) -> tuple[str, str]:
    """Takes linopy's arguments and every option of `scipbenders.solve`. Returns the status and termination condition.

    `result_of(model)` is then our `Result`. With `warm_start`, the model's present solution is the start.
    """
    if "pypsa" in sys.modules:  # it may be the caller, and would then turn missing prices into zeros
        importlib.import_module("scipbenders.interfaces.pypsa")
    options = {name: value for name, value in options.items() if name not in _IDLE}
    options["master"] = _with_variables_for_names(options.get("master"), model)
    with sos.sos_reformulation_context(model, "highs", reformulate_sos):  # as for HiGHS, which has no SOS either
        compiled = _compiled(model, sanitize_zeros)
        start = _present_values(model, compiled) if warm_start else _values_in_file(warmstart_fn, compiled)
        if keep_files and problem_fn:
            model.to_file(Path(problem_fn))
        solver = _solver_for(model)
        result = run(compiled.problem, options, solver=solver, shows_log=True, start=start, log_file=log_fn)
        if keep_files and solution_fn and result.x is not None:
            replace(result, names=_as_in_files("x", compiled.column_labels)).write_solution(solution_fn)
        return _assign(model, compiled, result, solver)


def remember_solves_in(owner: Any, model: Any) -> None:
    """Has the solves of this model start from those of the owner's earlier models."""
    _owners[model] = weakref.ref(owner)


def _solver_for(model: Any) -> Solver:
    owner = _owners[model]() if model in _owners else None
    if owner is not None:
        solver: Solver = vars(owner).setdefault("_scipbenders_solver", Solver())
        return solver
    return (is_solved_by_us(model) and model.solver.solver) or Solver()


def assign_part(model: Any, result: Result, values: Mapping[str, float], duals: Mapping[str, float]) -> None:
    """Gives the model its part of the solution of a larger one. Without duals, its prices are missing."""
    compiled = _compiled(model, drops_zeros=True)
    problem = compiled.problem
    if unknown := set(problem.names).symmetric_difference(values) or (duals and set(problem.row_names) - set(duals)):
        raise InputError(f"the model is not the one that was solved: only one of them has {min(unknown)!r}")
    x = np.array([values[name] for name in problem.names])
    if violation := problem.violation(x, _AGREEMENT):
        raise InputError(f"the model is not the one that was solved: the solution violates {violation}")
    prices = None
    if duals:
        by_row = np.array([duals[name] for name in problem.row_names])
        prices = Prices(problem.row_names, by_row, problem.names, problem.reduced_costs(by_row, x))
    own = replace(result, names=problem.names, x=x, objective=problem.objective(x), bound=None, block_costs=[])
    _assign(model, compiled, replace(own, _prices=prices, _locate=problem.locate), None)


def is_solved_by_us(model: Any) -> bool:
    """Says whether the model's last solve was one by scipbenders."""
    return isinstance(getattr(model, "solver", None), _Solved)


def result_of(model: Any) -> Result:
    """The `Result` of the model's last solve."""
    if not is_solved_by_us(model):
        raise InputError("the model has not been solved by scipbenders")
    result: Result = model.solver.result
    return result


def to_problem(model: Any) -> Problem:
    _refuse_unless_model(model)
    return _compiled(model, drops_zeros=True).problem


def _assign(model: Any, compiled: _Compiled, result: Result, solver: Solver | None) -> tuple[str, str]:
    """Duals that were not computed are NaN. Like HiGHS, we give zeros where a stopped solve has no values."""
    problem, scaling = compiled.problem, model.objective.scaling
    status = constants.Status.from_termination_condition(_CONDITIONS.get(result.status, str(result.status)))
    solution = constants.Solution()
    if status.is_ok:
        x = np.zeros(len(problem.cost)) if result.x is None else result.x
        if (duals := duals_of(result)) is None:
            duals = np.full(len(problem.row_lower), np.nan)
        solution = constants.Solution(
            spread(x * compiled.column_factors, compiled.column_labels, model._xCounter, np.nan),
            spread(duals * scaling / compiled.row_factors, compiled.row_labels, model._cCounter, np.nan),
            scaling * (problem.sign * np.inf if result.objective is None else result.objective),
        )
    report = constants.SolverReport(runtime=result.seconds, mip_gap=result.gap, dual_bound=result.bound)
    model.reset_solution()
    model.solver = _Solved(result, report, compiled, solver)
    ending: tuple[str, str] = model.assign_result(constants.Result(status, solution, solver_name=NAME, report=report))
    if status.is_ok and result.x is not None and problem.cost.any():
        confirm_objective(_objective_at_solution(model), problem, result)
    return ending


def _objective_at_solution(model: Any) -> float:
    by_label = np.zeros(model._xCounter + 1)  # a masked entry has the label -1
    for _, variable in model.variables.items():
        by_label[variable.labels.values] = variable.solution.values
    by_label[np.isnan(by_label)] = 0.0
    labels, coefficients = model.objective.linear_terms()
    curved = by_label[:-1] @ model.objective.expression.to_matrix() @ by_label[:-1] / 2 if model.is_quadratic else 0.0
    return float(coefficients @ by_label[labels] + curved)


def _compiled(model: Any, drops_zeros: bool) -> _Compiled:
    _refuse_what_is_not_rows(model)
    matrices = model.matrices
    labels, row_labels, sense = matrices.vlabels, matrices.clabels, matrices.sense
    by_column, by_row = matrices.var_scaling, _row_factors(model)[row_labels]
    matrix, side = sp.csr_array((0, len(labels))) if matrices.A is None else matrices.A, matrices.b / by_row
    matrix = with_data(matrix, matrix.data * by_column[matrix.indices] / by_row[entry_rows(matrix)])
    problem = Problem(
        matrices.c * by_column / model.objective.scaling,
        constraints=(
            entries_where(matrix, ~(np.abs(matrix.data) <= _ZERO * drops_zeros)),
            np.where(sense == "<", -np.inf, side),
            np.where(sense == ">", np.inf, side),
        ),
        integrality=np.isin(matrices.vtypes, ["B", "I"]),
        bounds=(matrices.lb / by_column, matrices.ub / by_column),
        sense="maximize" if model.objective.sense == "max" else "minimize",
        names=_names(model.variables, labels),
        row_names=_names(model.constraints, row_labels),
        hessian=model.objective.expression.to_matrix()[labels][:, labels] if model.is_quadratic else None,
    )
    problem = with_special(problem, Special("", semi_continuous=np.flatnonzero(matrices.vtypes == "S").tolist()))
    columns = spread(np.arange(len(labels)), labels, model._xCounter + 1, -1)
    problem.locate = Locator(
        lambda variable: np.asarray(columns[variable.labels.values]) if isinstance(variable, linopy.Variable) else None,
        variable_named=lambda name: model[name] if name in model.variables else None,
    )
    return _Compiled(problem, labels, row_labels, by_column, by_row)


def _names(variables_or_constraints: Any, labels: Array) -> Names:
    """Returns the name of each label's variable or constraint, with its coordinates."""
    arrays = [
        Indexed(name, item.range[0], [item.labels.get_index(axis) for axis in item.labels.dims])
        for name, item in variables_or_constraints.items()
    ]
    return Names.indexed(arrays, labels)


def _as_in_files(letter: str, labels: Array) -> Names:
    return Names(len(labels), lambda: [f"{letter}{label}" for label in labels.tolist()])


def _row_factors(model: Any) -> Array:
    by_label = np.ones(model._cCounter)
    for _, constraint in model.constraints.items():
        by_label[slice(*constraint.range)] = constraint.scaling.values.ravel()
    return by_label


def _with_variables_for_names(master: Any, model: Any) -> Any:
    if isinstance(master, list | tuple):
        return [_with_variables_for_names(part, model) for part in master]
    return model[master] if isinstance(master, str) and master in model.variables else master


def _present_values(model: Any, compiled: _Compiled) -> dict[str, float] | None:
    """Variables that were added since the last solve have none."""
    by_label = np.full(model._xCounter + 1, np.nan)
    for _, variable in model.variables.items():
        if "solution" in variable.data:
            by_label[variable.labels.values] = variable.data["solution"].values
    return known_values(compiled.problem.names, by_label[compiled.column_labels].tolist())


def _values_in_file(path: PathLike | None, compiled: _Compiled) -> dict[str, float] | None:
    """From HiGHS's solution file, where the values come before the duals, or from ours. A basis is of no use to us."""
    if path is None or Path(path).suffix != ".sol":
        return None
    names = compiled.problem.names
    columns = _as_in_files("x", compiled.column_labels).positions | names.positions
    lines = re.findall(r"(?m)^(\S+) +(-?[\d.]+(?:e[+-]?\d+)?)$", read_text(Path(path)))
    return {names[columns[name]]: float(value) for name, value in reversed(lines) if name in columns} or None


def _refuse_unless_model(model: Any) -> None:
    if not isinstance(model, linopy.Model):
        raise InputError(f"source must be a linopy.Model, not {type(model).__name__}")


def _refuse_what_is_not_rows(model: Any) -> None:
    for name in model.variables.sos:
        raise InputError(f"the SOS {name!r} cannot be taken from linopy: pass reformulate_sos=True, or an LP file")
    for name in (name for name, constraint in model.constraints.items() if constraint.is_indicator):
        raise InputError(f"the indicator constraint {name!r} cannot be taken from linopy: pass an LP file")


def _answering_to_our_name(theirs: Callable[..., Any]) -> Callable[..., Any]:
    """linopy's solver names are a closed enumeration, so `Model.solve` is wrapped. Other names pass straight on."""

    @functools.wraps(theirs)
    def solve_by_name(model: Any, *arguments: Any, **keywords: Any) -> Any:
        name = arguments[0] if arguments else keywords.get("solver_name")
        if name != NAME or keywords.get("remote") or keywords.get("mock_solve"):
            return theirs(model, *arguments, **keywords)
        given = dict(zip(list(signature(theirs).parameters)[1:], arguments, strict=False)) | keywords
        del given["solver_name"]
        return _solve(model, **given)

    return solve_by_name


def _explaining_our_solves(theirs: Callable[[Any], list[int]]) -> Callable[[Any], list[int]]:
    """linopy's other functions on infeasibilities, and PyPSA's, all call this one."""

    @functools.wraps(theirs)
    def compute_infeasibilities(model: Any) -> list[int]:
        if not is_solved_by_us(model):
            return theirs(model)
        compiled = model.solver.compiled
        labelled = compiled.problem.replace(row_names=_as_in_files("c", compiled.row_labels))
        return [int(name[1:]) for name in explain(labelled).rows]

    return compute_infeasibilities


linopy.Model.solve = _answering_to_our_name(linopy.Model.solve)
linopy.Model.compute_infeasibilities = _explaining_our_solves(linopy.Model.compute_infeasibilities)
