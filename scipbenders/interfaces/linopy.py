"""linopy: importing this module makes `model.solve("scipbenders")` work."""

import functools
import importlib
import itertools
import re
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from inspect import signature
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders import InputError, Problem, Result, Status, explain
from scipbenders.interfaces.common import confirm_objective, duals_of, known_values, run
from scipbenders.io.special import Special, with_special
from scipbenders.io.text import read_text
from scipbenders.model.locator import Locator
from scipbenders.model.names import Names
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
_ZERO = 1e-10  # up to here, linopy takes a coefficient for zero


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
        result = run(compiled.problem, options, shows_log=True, start=start, log_file=log_fn)
        if keep_files and solution_fn and result.x is not None:
            result.write_solution(solution_fn)
        return _assign(model, compiled, result)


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


def _assign(model: Any, compiled: _Compiled, result: Result) -> tuple[str, str]:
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
    model.solver = _Solved(result, report, compiled)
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
    """Rows and columns are named by their labels, as in linopy's own files: its long names take minutes to spell."""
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
        names=Names(len(labels), lambda: [f"x{label}" for label in labels.tolist()]),
        row_names=Names(len(row_labels), lambda: [f"c{label}" for label in row_labels.tolist()]),
        hessian=model.objective.expression.to_matrix()[labels][:, labels] if model.is_quadratic else None,
    )
    problem = with_special(problem, Special("", semi_continuous=np.flatnonzero(matrices.vtypes == "S").tolist()))
    columns = spread(np.arange(len(labels)), labels, model._xCounter + 1, -1)
    problem.locate = Locator(
        lambda variable: np.asarray(columns[variable.labels.values]) if isinstance(variable, linopy.Variable) else None,
        variable_named=lambda name: model[name] if name in model.variables else None,
        long_name=functools.partial(_long_name, model),
        column_names=lambda: _column_names(model)[labels].tolist(),
    )
    return _Compiled(problem, labels, row_labels, by_column, by_row)


def _long_name(model: Any, short: str) -> str:
    name, place = (model.variables if short[0] == "x" else model.constraints).get_label_position(int(short[1:]))
    return _spelled(name, list(place.values()))


def _column_names(model: Any) -> Array:
    """By label."""
    names = np.empty(model._xCounter + 1, object)
    for name, variable in model.variables.items():
        places = itertools.product(*(variable.labels.get_index(axis) for axis in variable.labels.dims))
        names[variable.labels.values.ravel()] = [_spelled(name, place) for place in places]
    return names


def _spelled(name: str, place: Sequence[Any]) -> str:
    return "_".join((f"{name}[{','.join(map(str, place))}]" if place else name).split())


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
    lines = re.findall(r"(?m)^(x\d+) +(-?[\d.]+(?:e[+-]?\d+)?)$", read_text(Path(path)))
    return {name: float(value) for name, value in reversed(lines) if name in compiled.problem.names.positions} or None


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
        return [int(name[1:]) for name in explain(model.solver.compiled.problem.replace(locate=None)).rows]

    return compute_infeasibilities


linopy.Model.solve = _answering_to_our_name(linopy.Model.solve)
linopy.Model.compute_infeasibilities = _explaining_our_solves(linopy.Model.compute_infeasibilities)
