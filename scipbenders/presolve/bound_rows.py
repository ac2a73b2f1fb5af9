"""Turns the rows on a single column into bounds. linopy, for one, writes every bound as a row."""

import numpy as np

from scipbenders.base.arrays import Array, first_of_each
from scipbenders.model.problem import Problem
from scipbenders.presolve.facts import Facts
from scipbenders.presolve.removal import Removal, bounds_from, tightest


class RowsAsBounds(Removal):
    """The multiplier of a bound goes back to the row that supplied it."""

    def __init__(self, problem: Problem, rows: Array) -> None:
        self._rows, self.removed = rows, {"bound row": len(rows)}
        self._columns, self._factors, self._lower, self._upper = _as_bounds(problem, rows)
        lower, upper = tightest(problem.lower, problem.upper, self._columns, self._lower, self._upper)
        self._remove(problem.replace(lower=lower, upper=upper), rows=rows)

    def undo_duals(self, duals: Array) -> Array:
        after, columns = self.model, self._columns
        reduced = after.reduced_costs(duals)[columns]
        at_lower = after.sign * reduced > 0
        ends = np.where(at_lower, self._lower, self._upper)
        binds = np.isfinite(ends) & (ends == np.where(at_lower, after.lower[columns], after.upper[columns]))
        binds &= ~after.discrete[columns]  # such a column is fixed for the duals, wherever its bounds are
        chosen = np.flatnonzero(binds)[first_of_each(columns[binds])]
        undone = super().undo_duals(duals)
        undone[self._rows[chosen]] = (reduced / self._factors)[chosen]
        return undone


def find_bound_rows(facts: Facts) -> RowsAsBounds | None:
    """Rows whose bounds would cross stay, and the search decides whether they do so by more than rounding."""
    problem, rows = facts.problem, np.flatnonzero(facts.row_counts == 1)
    if not len(rows):
        return None
    columns, _, least, most = _as_bounds(problem, rows)
    lower, upper = tightest(problem.lower, problem.upper, columns, least, most)
    rows = rows[((lower <= upper) & (facts.is_free | (not facts.is_gentle)))[columns]]
    return RowsAsBounds(problem, rows) if len(rows) else None


def _as_bounds(problem: Problem, rows: Array) -> tuple[Array, Array, Array, Array]:
    """The column, the coefficient and the two bounds of each row."""
    entries = problem.matrix.indptr[rows]
    columns, factors = problem.matrix.indices[entries], problem.matrix.data[entries]
    return columns, factors, *bounds_from(problem, columns, factors, problem.row_lower[rows], problem.row_upper[rows])
