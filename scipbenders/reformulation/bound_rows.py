"""Turns the rows on a single column into bounds. linopy, for one, writes every bound as a row."""

import numpy as np

from scipbenders.base.arrays import Array, first_of_each, spread
from scipbenders.base.words import counted
from scipbenders.model.problem import Problem
from scipbenders.reformulation.step import Step


class RowsAsBounds(Step):
    """The multiplier of a bound goes back to the row that supplied it."""

    def __init__(self, problem: Problem, rows: Array) -> None:
        matrix = problem.matrix
        self._before, self._rows = problem, rows
        self._columns, self._factors = matrix.indices[matrix.indptr[rows]], matrix.data[matrix.indptr[rows]]
        ends = problem.row_lower[rows] / self._factors, problem.row_upper[rows] / self._factors
        self._lower, self._upper = np.where(self._factors > 0, ends, ends[::-1])
        lower, upper = problem.lower.copy(), problem.upper.copy()
        np.maximum.at(lower, self._columns, self._lower)
        np.minimum.at(upper, self._columns, self._upper)
        self._kept = np.flatnonzero(~np.isin(np.arange(matrix.shape[0]), rows))
        self.model: Problem = problem.with_rows(self._kept).replace(lower=lower + 0.0, upper=upper + 0.0)
        self.summary = f"turned {counted(len(rows), 'row')} on one column into bounds"

    def undo_duals(self, duals: Array) -> Array:
        after, columns = self.model, self._columns
        reduced = after.reduced_costs(duals)[columns]
        binds = np.where(
            after.sign * reduced > 0, self._lower == after.lower[columns], self._upper == after.upper[columns]
        )
        binds &= np.isfinite(np.where(after.sign * reduced > 0, self._lower, self._upper))
        binds &= ~after.integer[columns]  # such a column is fixed for the duals, wherever its bounds are
        chosen = np.flatnonzero(binds)[first_of_each(columns[binds])]
        undone = spread(duals, self._kept, len(self._before.row_lower), 0.0)
        undone[self._rows[chosen]] = (reduced / self._factors)[chosen]
        return undone


def find_bound_rows(problem: Problem) -> RowsAsBounds | None:
    rows = np.flatnonzero(np.diff(problem.matrix.indptr) == 1)
    step = RowsAsBounds(problem, rows) if len(rows) else None
    return None if step is None or (step.model.lower > step.model.upper).any() else step
