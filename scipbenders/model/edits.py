"""What becomes of edits in place: they count in a model, and are impossible in the data that it was built from."""

from dataclasses import fields
from numbers import Real
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.model.checks import as_names
from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.util.errors import InputError

_ONLY_ARGUMENTS = "c", "constraints", "integrality", "bounds", "hessian", "row_hessians"


def checked_copy(problem: Problem) -> Problem:
    """Returns the problem as it is now, after the checks of its constructor. Later edits do not reach the copy."""
    for argument in _ONLY_ARGUMENTS:
        if argument in vars(problem):
            raise InputError(f"{argument} is an argument of Problem, and setting it afterwards has no effect")
    checked = Problem(
        problem.cost,
        constraints=[(problem.matrix, problem.row_lower, problem.row_upper)],
        integrality=problem.integer,
        bounds=(problem.lower, problem.upper),
        sense=problem.sense,
        offset=problem.offset,
    )
    return problem.replace(
        cost=checked.cost,
        offset=checked.offset,
        matrix=checked.matrix,
        row_lower=checked.row_lower,
        row_upper=checked.row_upper,
        lower=checked.lower,
        upper=checked.upper,
        integer=checked.integer,
        names=_checked_names("names", problem.names, "x", len(checked.cost)),
        row_names=_checked_names("row_names", problem.row_names, "r", len(checked.row_lower)),
    )


def _checked_names(argument: str, names: Any, prefix: str, count: int) -> Names:
    """Names that have not been replaced stay as they are, since a library may take long to spell them."""
    if isinstance(names, Names) and len(names) == count:
        return names
    return as_names(argument, names, prefix, count)


def freeze(data: Any) -> None:
    """Replaces each field of a frozen dataclass by a copy that cannot be edited in place."""
    for field in fields(data):
        object.__setattr__(data, field.name, _read_only(getattr(data, field.name)))


def _read_only(value: Any) -> Any:
    if value is None or isinstance(value, float | int | str):
        return value
    if isinstance(value, list | tuple):
        return tuple(map(_read_only, value))
    if sp.issparse(value):
        matrix = sp.csr_array(value, copy=True)
        matrix.sum_duplicates()
        for part in (matrix.data, matrix.indices, matrix.indptr):
            part.setflags(write=False)
        return matrix
    if hasattr(value, "__array__") and not isinstance(value, Real):
        array = np.array(value)
        array.setflags(write=False)
        return array
    if hasattr(value, "lb"):
        return _read_only((value.lb, value.ub))
    return value
