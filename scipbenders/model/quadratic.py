"""Quadratic terms: as the user states them, and as the separate squares that the search works with."""

from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np
import scipy.sparse as sp

from scipbenders.model.checks import as_matrix
from scipbenders.model.names import Names
from scipbenders.util.arrays import Array, spread
from scipbenders.util.errors import InputError
from scipbenders.util.magnitudes import LAST_DIGITS
from scipbenders.util.scale import cost_unit

OBJECTIVE = -1  # as the row of a term


@dataclass(frozen=True)
class Terms:
    """Term k adds `values[k] * z[left[k]] * z[right[k]]` to row `rows[k]`, or to the objective."""

    rows: Array
    left: Array
    right: Array
    values: Array
    _: KW_ONLY
    are_stated_master: bool = False  # as for a file or a SCIP model, whose users have these columns in their x

    @classmethod
    def of(cls, terms: Iterable[tuple[float, ...]]) -> "Terms | None":
        """From tuples of a row, two columns and a value."""
        table = np.array(list(terms), float).reshape(-1, 4)
        rows, left, right = table[:, :3].T.astype(int)
        return cls(rows, left, right, table[:, 3]) if len(table) else None

    @classmethod
    def of_hessians(cls, hessian: Any, row_hessians: Any, height: int, width: int) -> "Terms | None":
        if not isinstance(row_hessians, Mapping | None):
            raise InputError("row_hessians must map the numbers of rows to matrices")
        given = [] if hessian is None else [(OBJECTIVE, as_matrix("hessian", hessian, width, width).tocoo())]
        for row, matrix in (row_hessians or {}).items():
            if not (isinstance(row, Integral) and 0 <= int(row) < height):
                raise InputError(f"row_hessians has the key {row!r}, which is not the number of a row")
            given.append((int(row), as_matrix(f"row_hessians[{row}]", matrix, width, width).tocoo()))
        return cls.joined(cls(np.full(part.nnz, row), part.row, part.col, part.data / 2) for row, part in given)

    @classmethod
    def joined(cls, parts: Iterable["Terms | None"]) -> "Terms | None":
        arrays = [(part.rows, part.left, part.right, part.values) for part in parts if part]
        return cls(*map(np.concatenate, zip(*arrays, strict=True))) if arrays else None

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def columns(self) -> Array:
        return np.union1d(self.left, self.right)

    @property
    def unit(self) -> float:
        """A small value of the objective, by which an objective near zero is judged."""
        objective = self.where(self.rows == OBJECTIVE)
        # Each column counts with its largest term, beside which its others are small.
        largest = np.zeros(objective.columns.max(initial=0) + 1)
        for columns in (objective.left, objective.right):
            np.maximum.at(largest, columns, np.abs(objective.values))
        return min(cost_unit(largest), 1.0)

    def are_flat_along(self, ray: Array) -> bool:
        """Says whether no row's terms bend along the ray, as far as floating point can tell."""
        rows = np.tile(self.rows - OBJECTIVE, 2)
        columns = np.r_[self.left, self.right]
        slopes = np.tile(self.values, 2) * ray[np.r_[self.right, self.left]]
        gradients = sp.csr_array((slopes, (rows, columns)))
        return bool(abs(gradients).max() <= 10 * LAST_DIGITS * np.abs(slopes).max())

    def where(self, keep: Array) -> "Terms":
        return replace(
            self, rows=self.rows[keep], left=self.left[keep], right=self.right[keep], values=self.values[keep]
        )

    def with_objective_times(self, factor: float) -> "Terms":
        return replace(self, values=np.where(self.rows == OBJECTIVE, factor * self.values, self.values))

    def moved(self, rows: Array, columns: Array) -> "Terms":
        """From the new position of each row and column. A term goes if one of its positions is negative."""
        places = np.r_[rows, OBJECTIVE][self.rows]
        terms = replace(self, rows=places, left=columns[self.left], right=columns[self.right])
        return terms.where(((places >= 0) | (self.rows == OBJECTIVE)) & (terms.left >= 0) & (terms.right >= 0))

    def restricted(self, rows: Array, columns: Array, shape: tuple[int, int]) -> "Terms | None":
        kept = zip((rows, columns), shape, strict=True)
        return self.moved(*(spread(np.arange(len(part)), part, size, -1) for part, size in kept)) or None

    def summed(self) -> "Terms":
        """With one term for each pair of columns in a row, none of them zero, and `left <= right`."""
        keys = np.array([self.rows, np.minimum(self.left, self.right), np.maximum(self.left, self.right)])
        order = np.lexsort(keys[::-1])
        starts = np.flatnonzero(np.diff(keys[:, order], prepend=OBJECTIVE - 1).any(axis=0))
        (rows, left, right), values = keys[:, order[starts]], np.add.reduceat(self.values[order], starts)
        terms = replace(self, rows=rows, left=left, right=right, values=values)
        return terms.where(terms.values != 0)

    def at(self, point: Array) -> Array:
        return self.values * point[self.left] * point[self.right]

    def totals(self, of_terms: Array, height: int) -> Array:
        """Adds one number for each term up, row by row. The objective's total comes last, at position OBJECTIVE."""
        return np.bincount(self.rows % (height + 1), of_terms, height + 1)

    def gradient(self, point: Array, weights: Array) -> Array:
        """Of the sum of the terms, each times the weight of its row. The objective's weight comes last."""
        matrix = sp.coo_array((self.values * weights[self.rows], (self.left, self.right)), (len(point),) * 2)
        return (matrix + matrix.T) @ point

    def describe(self, k: int, names: Names, row_names: Names) -> str:
        left, right, row = names[self.left[k]], names[self.right[k]], self.rows[k]
        product = f"{left}^2" if self.left[k] == self.right[k] else f"{left} * {right}"
        is_objective = row == OBJECTIVE or (self.are_stated_master and row_names[row] == names[-1])
        return f"{self.values[k]:g} {product} in {'the objective' if is_objective else f'row {row_names[row]!r}'}"


class Squares(NamedTuple):
    """Column `epigraphs[k]` is at least the square of column `roots[k]`, and nothing gains if it is more.

    With these, a convex quadratic model is linear otherwise. An epigraph variable has no bounds but zero.
    """

    roots: Array
    epigraphs: Array


def lowest_points(slope: Array, curvature: Array, lower: Array, upper: Array) -> Array:
    """Where `slope * y + curvature * y^2` is least between the bounds. Without curvature, the point nearest zero."""
    free = np.divide(slope, -2 * curvature, out=np.zeros(np.broadcast(slope, curvature).shape), where=curvature > 0)
    return np.minimum(np.maximum(free, lower), upper)
