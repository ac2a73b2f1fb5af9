"""Builds a problem from whole arrays of columns and rows."""

from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders import Problem
from scipbenders.util.arrays import Array


class Builder:
    """`columns` returns an array of column numbers, which `rows` takes in terms of a coefficient and columns."""

    def __init__(self) -> None:
        self._names: list[str] = []
        self._row_names: list[str] = []
        self._columns: list[Array] = []
        self._sides: list[Array] = []
        self._entries: list[Array] = []

    def columns(
        self, name: str, *shape: int, cost: Any = 0, lower: Any = 0, upper: Any = np.inf, whole: bool = False
    ) -> Array:
        self._columns.append(_table(shape, cost, lower, upper, whole))
        return _numbered(self._names, name, shape)

    def switches(self, name: str, *shape: int, cost: Any = 0) -> Array:
        return self.columns(name, *shape, cost=cost, upper=1, whole=True)

    def rows(
        self, name: str, shape: tuple[int, ...], *terms: tuple[Any, Array], least: Any = -np.inf, most: Any = np.inf
    ) -> Array:
        self._sides.append(_table(shape, least, most))
        rows = _numbered(self._row_names, name, shape)
        self.add(rows, *terms)
        return rows

    def add(self, rows: Array, *terms: tuple[Any, Array]) -> None:
        """Axes that a term has in front of those of the rows are summed over."""
        for coefficient, columns in terms:
            shape = np.broadcast_shapes(rows.shape, columns.shape, np.shape(coefficient))
            self._entries.append(_table(shape, rows, columns, coefficient))

    def problem(self, sense: str = "minimize", hessian: Any = None) -> Problem:
        (cost, lower, upper, whole), (rows, columns, values) = np.hstack(self._columns), np.hstack(self._entries)
        matrix = sp.csr_array((values, (rows.astype(int), columns.astype(int))), (len(self._row_names), len(cost)))
        matrix.eliminate_zeros()
        return Problem(
            cost,
            constraints=(matrix, *np.hstack(self._sides)),
            integrality=whole,
            bounds=(lower, upper),
            sense=sense,
            names=self._names,
            row_names=self._row_names,
            hessian=hessian,
        )


def _table(shape: tuple[int, ...], *parts: Any) -> Array:
    return np.array([np.broadcast_to(part, shape).ravel() for part in parts], float)


def _numbered(names: list[str], name: str, shape: tuple[int, ...]) -> Array:
    first = len(names)
    names += ["_".join([name, *map(str, index)]) for index in np.ndindex(shape)]
    return np.arange(first, len(names)).reshape(shape)
