"""Turns what users pass into clean arrays, or says what is wrong with it."""

from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.base.arrays import Array, Matrix
from scipbenders.base.errors import InputError

INFINITY = 1e20  # as in SCIP


def as_vector(name: str, values: Any, size: int | None = None, *, finite: bool = False) -> Array:
    """A fresh float vector. Given a size, a single number is repeated to it."""
    try:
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


def _check_values(name: str, values: Array, finite: bool) -> None:
    if np.isnan(values).any():
        raise InputError(f"{name} contains NaN")
    if finite and (np.abs(values) >= INFINITY).any():
        raise InputError(f"{name} contains an infinite value (1e20 or more)")
