"""Removes the rows that hold wherever the columns are within their bounds. Empty and free rows are among them."""

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.removal import Removal
from scipbenders.util.arrays import Array, Matrix, finite_or_zero, least_activity
from scipbenders.util.magnitudes import NOISE
from scipbenders.util.sums import activity_sizes, net_sides, unseen_in_sides


class WithoutRedundantRows(Removal):
    def __init__(self, problem: Problem, rows: Array) -> None:
        self.removed = {"redundant row": len(rows)}
        self._remove(problem, rows=rows)


def find_redundant_rows(facts: Facts) -> WithoutRedundantRows | None:
    problem = facts.problem
    lower, upper = problem.row_lower, problem.row_upper
    holds = np.isinf(lower) & np.isinf(upper) if facts.is_gentle else ~facts.is_equation | (facts.row_counts == 0)
    ends = np.maximum(problem.lower, -1e30), np.minimum(problem.upper, 1e30)
    for corner in (np.where(problem.integer, *ends), np.where(problem.integer, *ends[::-1]), *ends):
        if holds.any():  # a corner rules out most rows, far more cheaply than their ranges would
            activity = facts.matrix @ corner
            holds &= (lower - NOISE <= activity) & (activity <= upper + NOISE)
    rows = np.flatnonzero(holds)
    part = facts.matrix[rows]
    rows = rows[_stay_above(part, lower[rows], problem) & _stay_above(-part, -upper[rows], problem)]
    return WithoutRedundantRows(problem, rows) if len(rows) else None


def _stay_above(rows: Matrix, sides: Array, problem: Problem) -> Array:
    box, has_side = (problem.lower, problem.upper), np.isfinite(sides)
    least, sizes = least_activity(rows, *box), activity_sizes(rows, *box)
    return ~has_side | (net_sides(finite_or_zero(sides), least, sizes, unseen_in_sides(rows)) <= 0)
