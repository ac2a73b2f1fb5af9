"""What several steps ask about a problem. Most models have nothing to remove, so each answer is worked out once."""

from functools import cached_property

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array, entry_rows, row_lengths, with_data


class Facts:
    """With `is_gentle`, a step leaves alone what hangs on numbers that may differ between scenarios."""

    def __init__(self, problem: Problem, is_gentle: bool = False) -> None:
        self.problem, self.matrix, self.is_gentle = problem, problem.matrix, is_gentle

    @cached_property
    def row_counts(self) -> Array:
        return row_lengths(self.matrix)

    @cached_property
    def column_counts(self) -> Array:
        return np.bincount(self.matrix.indices, minlength=self.matrix.shape[1])

    @cached_property
    def rows(self) -> Array:
        """Of the entries."""
        return entry_rows(self.matrix)

    @cached_property
    def is_equation(self) -> Array:
        return self.problem.row_lower == self.problem.row_upper

    @cached_property
    def is_free(self) -> Array:
        return np.isinf(self.problem.lower) & np.isinf(self.problem.upper)

    @cached_property
    def may_go(self) -> Array:
        """The columns that neither the user has named as the master, nor a side constraint or a square holds."""
        mask = ~(self.problem.in_side_constraints | self.problem.in_squares)
        mask[[] if self.problem.first_stage is None else self.problem.first_stage] = False
        return mask

    @cached_property
    def may_follow(self) -> Array:
        """Those of them whose value can be worked out from others."""
        return self.may_go & ~self.problem.integer

    @cached_property
    def signs(self) -> Array:
        return np.sign(self.matrix.data)

    def entries_of(self, columns: Array) -> Array:
        """The positions of the entries in the columns of a mask."""
        return np.flatnonzero(columns[self.matrix.indices]) if columns.any() else np.zeros(0, int)

    def are_plain_sums(self, entries: Array) -> Array:
        """Whether each entry's row sets its column to a sum of terms that are not negative, so that none cancel."""
        problem, rows, signs = self.problem, self.rows[entries], self.signs[entries]
        is_alone = signs * self._net_signs[rows] == 2 - self.row_counts[rows]
        others_can_be_negative = self._negative_terms[rows] - (problem.lower[self.matrix.indices[entries]] < 0)
        return is_alone & (others_can_be_negative == 0) & (signs * self.finite_sides[rows] >= 0)

    def define_their_columns(self, entries: Array) -> Array:
        """Whether, with its row as an equation, each entry's column stays within its bounds by itself."""
        problem, columns = self.problem, self.matrix.indices[entries]
        is_open = (problem.lower[columns] <= 0) & np.isinf(problem.upper[columns])
        return self.is_free[columns] | (is_open & self.are_plain_sums(entries) if is_open.any() else False)

    @cached_property
    def may_be_total(self) -> Array:
        """A cheap first test of that: the free columns, and all if an equation has an entry with a sign of its own."""
        has_lone_sign = self.is_equation & (np.abs(self._net_signs) == self.row_counts - 2)
        return self.is_free | has_lone_sign.any()

    @cached_property
    def finite_sides(self) -> Array:
        """Of the equations and the rows with one side."""
        return np.where(np.isfinite(self.problem.row_lower), self.problem.row_lower, self.problem.row_upper)

    @cached_property
    def _net_signs(self) -> Array:
        return with_data(self.matrix, self.signs) @ np.ones(self.matrix.shape[1])

    @cached_property
    def _negative_terms(self) -> Array:
        return with_data(self.matrix, np.ones(self.matrix.nnz)) @ (self.problem.lower < 0)
