"""The data of one stage in each of its outcomes."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import scipy.sparse as sp

from scipbenders.model.distribution import Factor, Target
from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array, Matrix, entries_where, entry_rows, indicator, product, row_maxima
from scipbenders.util.magnitudes import SMALL_TABLE

_VECTORS = Target.COST, Target.LOWER, Target.UPPER, Target.ROW_LOWER, Target.ROW_UPPER


@dataclass(frozen=True)
class RandomMatrix:
    """The entries that all outcomes share, and the others, with a line of `values` for each outcome."""

    shared: Matrix
    values: Array
    rows: Array
    columns: Array

    @classmethod
    def of(cls, matrix: Matrix, factor: Factor, target: Target) -> "RandomMatrix":
        values, rows, columns = factor.columns_of(target)
        if len(rows):
            width = matrix.shape[1]
            matrix = entries_where(
                matrix, ~np.isin(entry_rows(matrix) * width + matrix.indices, rows * width + columns)
            )
        return cls(matrix, values, rows, columns)

    @property
    def is_random(self) -> bool:
        return len(self.rows) > 0

    @cached_property
    def transposed(self) -> "RandomMatrix":
        return RandomMatrix(self.shared.T.tocsr(), self.values, self.columns, self.rows)

    @cached_property
    def sizes(self) -> "RandomMatrix":
        """The absolute values of its entries."""
        return RandomMatrix(abs(self.shared), np.abs(self.values), self.rows, self.columns)

    @cached_property
    def column_sizes(self) -> Array:
        """The largest absolute entry of each column in any outcome, or one if it has none."""
        largest = row_maxima(self.transposed.shared)
        np.maximum.at(largest, self.columns, np.abs(self.values).max(axis=0))
        return np.where(largest > 0, largest, 1.0)

    def entries(self, outcomes: Array) -> tuple[Array, Array, Array]:
        """The rows and columns of all entries, and a line of values for each of the outcomes."""
        values = np.c_[np.tile(self.shared.data, (len(outcomes), 1)), self.values[outcomes]]
        return np.r_[entry_rows(self.shared), self.rows], np.r_[self.shared.indices, self.columns], values

    def in_outcome(self, outcome: int) -> Matrix:
        return self.shared + sp.csr_array((self.values[outcome], (self.rows, self.columns)), self.shared.shape)

    def times(self, vectors: Array, outcomes: Array) -> Array:
        """Each line of `vectors` is multiplied by the matrix of its own outcome."""
        total = (self.shared @ vectors.T).T if self._dense is None else product(vectors, self._dense)
        if not self.is_random:
            return total
        return total + (self.values[outcomes] * vectors[:, self.columns]) @ indicator(self.rows, self.shared.shape[0])

    @cached_property
    def _dense(self) -> Array | None:
        return self.shared.T.toarray() if np.prod(self.shared.shape) <= SMALL_TABLE / 4 else None


@dataclass(frozen=True)
class Outcomes:
    """Optimise `cost @ y` with `row_lower <= T @ state + W @ y <= row_upper` and `lower <= y <= upper`.

    Each vector has a line for each outcome, or one line for all.
    """

    probabilities: Array
    cost: Array
    lower: Array
    upper: Array
    row_lower: Array
    row_upper: Array
    T: RandomMatrix
    W: RandomMatrix

    @classmethod
    def of(cls, problem: Problem, T: Matrix, factor: Factor | None = None) -> "Outcomes":
        factor = factor or Factor([], np.zeros((1, 0)), np.ones(1))
        cost, lower, upper, *sides = (factor.vectors(target, getattr(problem, target.value)) for target in _VECTORS)
        matrices = RandomMatrix.of(T, factor, Target.T), RandomMatrix.of(problem.matrix, factor, Target.W)
        return cls(factor.probabilities, cost, lower, upper, sides[0], sides[1], *matrices)

    def __len__(self) -> int:
        return len(self.probabilities)

    @property
    def has_random_bounds(self) -> bool:
        return len(self.lower) > 1 or len(self.upper) > 1

    def vectors(self, outcomes: Array) -> list[Array]:
        """The costs, bounds and sides, with a line for each of these outcomes."""
        tables = self.cost, self.lower, self.upper, self.row_lower, self.row_upper
        return [table[outcomes if len(table) > 1 else 0 * outcomes] for table in tables]

    def only(self, outcome: int) -> "Outcomes":
        """Returns this outcome as a certain one."""
        chosen = np.array([outcome])
        cost, lower, upper, row_lower, row_upper = self.vectors(chosen)
        T, W = (replace(matrix, values=matrix.values[chosen]) for matrix in (self.T, self.W))
        return Outcomes(np.ones(1), cost, lower, upper, row_lower, row_upper, T, W)

    def number_of(self, other: "Outcomes") -> int | None:
        """Returns the first outcome that has the same data as the only outcome of `other`, if there is one."""
        is_same = np.ones(len(self), bool)
        for name in ("cost", "lower", "upper", "row_lower", "row_upper"):
            is_same &= (getattr(self, name) == getattr(other, name)).all(axis=1)
        for outcome in np.flatnonzero(is_same).tolist():
            matrices = (self.T, other.T), (self.W, other.W)
            if not any((own.in_outcome(outcome) != given.in_outcome(0)).nnz for own, given in matrices):
                return int(outcome)
        return None

    def of_rays(self) -> "Outcomes":
        """Its solutions are the directions in which a solution can go on for ever, cut off at a length of one."""
        sides = [np.where(np.isinf(side), side, 0.0) for side in (self.row_lower, self.row_upper)]
        lower, upper = -1.0 * np.isinf(self.lower), 1.0 * np.isinf(self.upper)
        return replace(self, lower=lower, upper=upper, row_lower=sides[0], row_upper=sides[1])

    def numbers(self) -> list[Any]:
        """All that defines it."""
        entries = [
            (M.shared.indptr, M.shared.indices, M.shared.data, M.values, M.rows, M.columns) for M in (self.T, self.W)
        ]
        vectors = self.probabilities, self.cost, self.lower, self.upper, self.row_lower, self.row_upper
        return [*vectors, *entries[0], *entries[1]]
