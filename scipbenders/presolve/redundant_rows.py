"""Removes the rows that hold wherever the columns are within their bounds. Empty and free rows are among them."""

import numpy as np

from scipbenders.base.arrays import Array, least_activity
from scipbenders.base.magnitudes import ROUNDING
from scipbenders.model.problem import Problem
from scipbenders.presolve.facts import Facts
from scipbenders.presolve.removal import Removal


class WithoutRedundantRows(Removal):
    def __init__(self, problem: Problem, rows: Array) -> None:
        self.removed = {"redundant row": len(rows)}
        self._remove(problem, rows=rows)


def find_redundant_rows(facts: Facts) -> WithoutRedundantRows | None:
    problem = facts.problem
    lower, upper = problem.row_lower - ROUNDING, problem.row_upper + ROUNDING
    holds = np.isinf(lower) & np.isinf(upper) if facts.is_gentle else ~facts.is_equation | (facts.row_counts == 0)
    ends = np.maximum(problem.lower, -1e30), np.minimum(problem.upper, 1e30)
    for corner in (np.where(problem.integer, *ends), np.where(problem.integer, *ends[::-1]), *ends):
        if holds.any():  # a corner rules out most rows, far more cheaply than their ranges would
            activity = facts.matrix @ corner
            holds &= (lower <= activity) & (activity <= upper)
    rows = np.flatnonzero(holds)
    part = facts.matrix[rows]
    least, most = (
        least_activity(part, problem.lower, problem.upper),
        -least_activity(-part, problem.lower, problem.upper),
    )
    rows = rows[(lower[rows] <= least) & (most <= upper[rows])]
    return WithoutRedundantRows(problem, rows) if len(rows) else None
