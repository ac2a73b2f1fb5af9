"""Turns what users pass into clean arrays, or says what is wrong with it."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.model.names import Names
from scipbenders.util.arrays import Array, Matrix
from scipbenders.util.errors import InputError

INFINITY = 1e20  # as in SCIP


def as_vector(name: str, values: Any, size: int | None = None, *, finite: bool = False) -> Array:
    """A fresh float vector. Given a size, a single number is repeated to it."""
    try:
        if np.iscomplexobj(values):  # numpy would drop the imaginary parts
            raise TypeError("they are complex")
        vector = np.array(values, dtype=float, ndmin=1)
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must hold numbers: {error}") from None
    if size is not None and vector.shape == (1,):
        vector = np.full(size, vector[0])
    if vector.ndim != 1 or (size is not None and len(vector) != size):
        expected = "a vector" if size is None else f"({size},)"
        raise InputError(f"{name} has shape {vector.shape}, expected {expected}")
    _check_values(name, vector, finite)
    vector[vector >= INFINITY] = np.inf
    vector[vector <= -INFINITY] = -np.inf
    return vector


def as_matrix(name: str, values: Any, rows: int | None, columns: int) -> Matrix:
    """A fresh CSR matrix with sorted entries, none of them zero."""
    try:
        matrix = sp.csr_array(
            values if sp.issparse(values) else np.array(values, float, ndmin=2), dtype=float, copy=True
        )
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must be a matrix of numbers: {error}") from None
    if matrix.ndim != 2 or matrix.shape[1] != columns or rows not in (None, matrix.shape[0]):
        raise InputError(f"{name} has shape {matrix.shape}, expected ({'any' if rows is None else rows}, {columns})")
    matrix.sum_duplicates()
    _check_values(name, matrix.data, finite=True)
    matrix.eliminate_zeros()
    return matrix


def as_constraints(constraints: Any, columns: int) -> tuple[Matrix, Array, Array]:
    if not isinstance(constraints, list | tuple) or (len(constraints) == 3 and not _is_constraint_list(constraints)):
        constraints = [constraints]
    matrices, lowers, uppers = [], [np.zeros(0)], [np.zeros(0)]
    for constraint in constraints:
        if hasattr(constraint, "lb"):
            constraint = (constraint.A, constraint.lb, constraint.ub)
        if constraint is None:
            continue
        if not isinstance(constraint, list | tuple) or len(constraint) != 3:
            raise InputError("constraints must be a LinearConstraint, a tuple (A, lower, upper) or a list of them")
        matrices.append(as_matrix("the matrix of constraints", constraint[0], None, columns))
        lowers.append(as_vector("the lower side of constraints", constraint[1], matrices[-1].shape[0]))
        uppers.append(as_vector("the upper side of constraints", constraint[2], matrices[-1].shape[0]))
    matrix = matrices[0] if len(matrices) == 1 else sp.vstack([sp.csr_array((0, columns)), *matrices], format="csr")
    return matrix, np.concatenate(lowers), np.concatenate(uppers)


def _is_constraint_list(items: Sequence[Any]) -> bool:
    """Tells three constraints from the three parts of one, whose second part is a plain vector."""
    second = items[1]
    return hasattr(second, "lb") or (isinstance(second, list | tuple) and len(second) == 3 and np.ndim(second[0]) > 0)


def as_bounds(name: str, bounds: Any, size: int) -> tuple[Array, Array]:
    try:
        lower, upper = (bounds.lb, bounds.ub) if hasattr(bounds, "lb") else (0, None) if bounds is None else bounds
    except (TypeError, ValueError):
        raise InputError(f"{name} must be a Bounds or a pair (lower, upper)") from None
    return (
        as_vector(f"the lower part of {name}", -np.inf if lower is None else lower, size),
        as_vector(f"the upper part of {name}", np.inf if upper is None else upper, size),
    )


def as_integer_mask(name: str, integrality: Any, size: int) -> Array:
    flags = as_vector(name, 0 if integrality is None else integrality, size)
    if ((flags != 0) & (flags != 1)).any():
        raise InputError(f"{name} must be 0 (continuous) or 1 (integer); pass semi-continuous columns in a file")
    return flags == 1


def as_names(argument: str, names: Sequence[str] | None, prefix: str, count: int) -> Names:
    if names is None:
        return Names.numbered(prefix, count)
    if len(names) != count:
        raise InputError(f"{argument} has {len(names)} entries, expected {count}")
    if not isinstance(names, Names) and len(set(names)) < count:
        raise InputError(f"{argument} has {Counter(names).most_common(1)[0][0]!r} more than once")
    return Names.of(names)


def _check_values(name: str, values: Array, finite: bool) -> None:
    if np.isnan(values).any():
        raise InputError(f"{name} contains NaN")
    if finite and (np.abs(values) >= INFINITY).any():
        raise InputError(f"{name} contains an infinite value (1e20 or more)")
