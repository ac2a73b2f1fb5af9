"""linopy: `solve(model)`. Its list of solver names is closed, so this is a function."""

import weakref
from typing import Any

import numpy as np

from scipbenders import InputError, Problem, Result, Status
from scipbenders.base.arrays import Array, spread
from scipbenders.base.errors import import_extra
from scipbenders.interfaces.common import duals_of, run
from scipbenders.model.names import Names

linopy: Any = import_extra("linopy", "linopy")
constants: Any = import_extra("linopy.constants", "linopy")

_RESULTS: dict[int, Result] = {}  # by model, for as long as it lives; it has no place for an attribute of ours
_CONDITIONS = {Status.NODE_LIMIT: "terminated_by_limit", Status.INTERRUPTED: "user_interrupt"}


def solve(model: Any, *, log_to_console: bool = False, warm_start: bool = False, **options: Any) -> tuple[str, str]:
    """Takes every option of `scipbenders.solve`, and returns linopy's status and termination condition.

    `result_of(model)` is then our `Result`. With `warm_start`, the model's present solution is the start.
    """
    matrices, problem = _compiled(model)
    start = matrices.sol * matrices.var_scaling if warm_start and model.status == "ok" else None
    result = run(problem, options, shows_log=log_to_console, duals=not problem.integer.any(), start=start)
    model.reset_solution()
    status = constants.Status.from_termination_condition(_CONDITIONS.get(result.status, str(result.status)))
    solution = None
    if result.x is not None:
        duals = duals_of(result)
        by_row = np.zeros(0) if duals is None else spread(duals, matrices.clabels, model._cCounter, np.nan)
        solution = constants.Solution(
            spread(result.x, matrices.vlabels, model._xCounter, np.nan), by_row, result.objective
        )
    _RESULTS[id(model)] = result
    weakref.finalize(model.variables, _RESULTS.pop, id(model), None)
    ending: tuple[str, str] = model.assign_result(constants.Result(status, solution, solver_name="scipbenders"))
    return ending


def result_of(model: Any) -> Result:
    """The `Result` of the model's last solve."""
    if id(model) not in _RESULTS:
        raise InputError("the model has not been solved by scipbenders")
    return _RESULTS[id(model)]


def to_problem(model: Any) -> Problem:
    matrices, problem = _compiled(model)
    if model.objective.scaling != 1 or (matrices.var_scaling != 1).any():
        raise InputError("a linopy model with scaled variables or a scaled objective needs interfaces.linopy.solve")
    return problem


def _compiled(model: Any) -> tuple[Any, Problem]:
    """Rows and columns are named by their labels, as in linopy's own files: its long names take minutes to spell."""
    _refuse_what_is_not_linear(model)
    matrices = model.matrices
    labels, row_labels, side, sense = matrices.vlabels, matrices.clabels, matrices.b, matrices.sense
    rows = matrices.A, np.where(sense == "<", -np.inf, side), np.where(sense == ">", np.inf, side)
    problem = Problem(
        matrices.c,
        constraints=[] if matrices.A is None else [rows],
        integrality=np.isin(matrices.vtypes, ["B", "I"]),
        bounds=(matrices.lb, matrices.ub),
        sense="maximize" if model.objective.sense == "max" else "minimize",
        names=Names(len(labels), lambda: [f"x{label}" for label in labels.tolist()]),
        row_names=Names(len(row_labels), lambda: [f"c{label}" for label in row_labels.tolist()]),
    )
    columns = spread(np.arange(len(labels)), labels, model._xCounter + 1, -1)  # a masked entry has the label -1

    def locate(variable: Any) -> Array | None:
        return np.asarray(columns[variable.labels.values]) if isinstance(variable, linopy.Variable) else None

    problem.locate = locate
    return matrices, problem


def _refuse_what_is_not_linear(model: Any) -> None:
    if not isinstance(model, linopy.Model):
        raise InputError(f"source must be a linopy.Model, not {type(model).__name__}")
    if model.is_quadratic:
        raise InputError("the objective is quadratic, and only linear models can be taken from linopy")
    kinds = {
        "semi-continuous variable": list(model.semi_continuous),
        "SOS": list(model.variables.sos),
        "indicator constraint": [name for name, constraint in model.constraints.items() if constraint.is_indicator],
    }
    for kind, names in kinds.items():
        if names:
            raise InputError(f"the {kind} {names[0]!r} cannot be taken from linopy: reformulate it, or pass an LP file")
