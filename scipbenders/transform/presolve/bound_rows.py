"""Turns the rows on a single column into bounds. linopy, for one, writes every bound as a row."""

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.removal import Columns, Removal, bounds_from, supplied, tightest
from scipbenders.util.arrays import Array, first_of_each


class RowsAsBounds(Removal):
    """The multiplier of a bound goes back to the row that supplied it."""

    def __init__(self, problem: Problem, rows: Array) -> None:
        self._rows, self.removed = rows, {"bound row": len(rows)}
        columns, self._factors, least, most = _as_bounds(problem, rows)
        lower, upper = tightest(problem.lower, problem.upper, columns, least, most)
        self._columns, self._priced = columns, Columns(problem, columns)
        # A discrete column is fixed for the duals, wherever its bounds are.
        self._supplies = supplied(np.array([least, most]), np.array([lower[columns], upper[columns]]))
        self._supplies &= ~problem.discrete[columns]
        self._remove(problem.replace(lower=lower, upper=upper), rows=rows)

    def undo_duals(self, duals: Array) -> Array:
        undone = super().undo_duals(duals)
        binds = np.where(self._priced.press_on_lower(undone), *self._supplies)
        chosen = np.flatnonzero(binds)[first_of_each(self._columns[binds])]
        undone[self._rows[chosen]] = (self._priced.reduced_costs(undone) / self._factors)[chosen]
        return undone


def find_bound_rows(facts: Facts) -> RowsAsBounds | None:
    """Rows whose bounds would cross stay, and the search decides whether they do so by more than rounding."""
    problem, rows = facts.problem, np.flatnonzero(facts.row_counts == 1)
    if problem.squares:  # an epigraph variable must stay without bounds
        rows = rows[~np.isin(problem.matrix.indices[problem.matrix.indptr[rows]], problem.squares.epigraphs)]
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
