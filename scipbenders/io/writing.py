"""Writes a problem through SCIP's writers, which keep 15 digits."""

import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyscipopt

from scipbenders.io.reading import read_model
from scipbenders.io.restating import restated
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import OBJECTIVE, Terms
from scipbenders.model.side import with_indicators_last
from scipbenders.model.to_scip import add_rows, build_model, scip_messages
from scipbenders.util.arrays import Array, equal_groups
from scipbenders.util.atomic import PathLike, replacing
from scipbenders.util.clock import Clock
from scipbenders.util.errors import InputError

_PRECISION = 1e-9  # to which a number must read back
_LEAST_NUMBER = 1e-20  # that SCIP can tell from zero
_NEEDS_CIP = "the format cannot hold all constraints of the model; use .cip"


def write_problem(problem: Problem, path: PathLike) -> None:
    """Writes the file only if it reads back as the problem."""
    suffix = Path(path).suffix.lower()
    if suffix not in (".mps", ".cip"):
        raise InputError(f"{path}: a model can be written as .mps or .cip")
    is_mps = suffix == ".mps"
    problem = restated(problem, is_mps)
    _check_names(problem, path, is_mps)
    model = _scip_model(problem)
    if is_mps and _has_more_than_squares(model):  # SCIP's writer would crash
        raise InputError(f"{path}: {_NEEDS_CIP}")
    model.setProbName("_".join(Path(path).stem.split()))
    with replacing(path) as scratch, scip_messages(model) as messages:
        try:
            model.writeProblem(str(scratch), verbose=False)
        except Exception:
            raise InputError(f"{path}: SCIP cannot write the model: {messages.getvalue().strip()[:200]}") from None
        if "cannot print" in messages.getvalue():
            raise InputError(f"{path}: {_NEEDS_CIP}")
        if suffix == ".cip" and problem.side and "indicator" in problem.side.kinds:
            scratch.write_text(with_indicators_last(scratch.read_text(encoding="utf-8")), encoding="utf-8")
        if terms := problem.quadratic:
            head = scratch.read_text(encoding="utf-8").rpartition("ENDATA")[0]
            scratch.write_text("".join([head, *_quadratic_sections(problem, terms), "ENDATA\n"]), encoding="utf-8")
        if difference := _difference(problem, scratch):
            raise InputError(f"{path}: the format cannot hold the model as it is: {difference}")


def _check_names(problem: Problem, path: PathLike, is_mps: bool) -> None:
    """Reading back does not find these, since our readers take more than those of other solvers."""
    for name in (*problem.names, *problem.row_names):
        if name.split() != [name]:
            raise InputError(f"{path}: the name {name!r} cannot be written, because it is empty or has a blank")
        if is_mps and name.startswith("$"):
            raise InputError(f"{path}: the name {name!r} cannot be written, because $ starts a comment; use .cip")


def _scip_model(problem: Problem) -> pyscipopt.Model:
    """The rows come last, since under its usual tolerance SCIP drops small entries and merges close sides."""
    model, variables = build_model(problem.with_rows(np.zeros(0, int)), Clock(), named=True)
    model.setParam("numerics/epsilon", _LEAST_NUMBER)
    add_rows(model, variables, problem.matrix, problem.row_lower, problem.row_upper, Clock(), problem.row_names)
    return model


def _has_more_than_squares(model: pyscipopt.Model) -> bool:
    return any(row.isNonlinear() and not model.checkQuadraticNonlinear(row) for row in model.getConss())


def _difference(problem: Problem, file: Path) -> str | None:
    """Reads the file, and names the first column or row whose linear part is not that of the problem."""
    try:
        found = read_model(file, math.inf, Clock())
    except InputError as error:
        return f"the file would not be readable{str(error).removeprefix(str(file))}"
    rows = np.flatnonzero(np.isfinite(problem.row_lower) | np.isfinite(problem.row_upper))  # the others are left out
    # A reader makes its own slack columns for indicators, so those of side constraints are checked only if used.
    is_used = (problem.cost != 0) | (np.bincount(problem.matrix[rows].indices, minlength=len(problem.cost)) > 0)
    columns = np.flatnonzero(is_used | ~problem.in_side_constraints)
    meant = problem.replace(side=None).restricted(rows, columns)
    for names, known in ((meant.names, found.names), (meant.row_names, found.row_names)):
        if lost := [name for name in names if name not in known.positions]:
            return f"the name {lost[0][:60]!r} would be lost"
    found = found.replace(side=None).restricted(
        np.array([found.row_names.positions[name] for name in meant.row_names], int),
        np.array([found.names.positions[name] for name in meant.names], int),
    )

    column_differs = _differ(meant, found, "cost", "lower", "upper", "integer")
    if column_differs.any():
        return f"column {meant.names[column_differs.argmax()]!r} would change"
    entry_differs = abs(meant.matrix - found.matrix) - _PRECISION * abs(meant.matrix) > _LEAST_NUMBER
    row_differs = _differ(meant, found, "row_lower", "row_upper") | (entry_differs.sum(axis=1) > 0)
    if row_differs.any():
        return f"row {meant.row_names[row_differs.argmax()]!r} would change"
    return "the objective would change" if _differ(meant, found, "sign", "offset") else None


def _differ(meant: Problem, found: Problem, *parts: str) -> Array:
    are_close = [np.isclose(getattr(meant, part), getattr(found, part), _PRECISION, _PRECISION) for part in parts]
    return ~np.logical_and.reduce(are_close)


def _quadratic_sections(problem: Problem, terms: Terms) -> Iterator[str]:
    """SCIP would turn the objective into a row, which HiGHS cannot read. QUADOBJ has one triangle of the Hessian."""
    terms, names = terms.summed(), problem.names
    for own in map(terms.where, equal_groups(terms.rows.tolist())):
        if (row := own.rows[0]) != OBJECTIVE and np.isinf([problem.row_lower[row], problem.row_upper[row]]).all():
            continue
        yield "QUADOBJ\n" if row == OBJECTIVE else f"QCMATRIX {problem.row_names[row]}\n"
        for i, j, value in zip(own.left.tolist(), own.right.tolist(), own.values.tolist(), strict=True):
            pairs = {(i, j): None} if row == OBJECTIVE else dict.fromkeys([(i, j), (j, i)])
            entry = value * (2 if row == OBJECTIVE and i == j else 1) / len(pairs)
            yield from (f"    {names[first]} {names[second]} {entry!r}\n" for first, second in pairs)
