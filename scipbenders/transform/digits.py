"""Writes a row of huge whole numbers digit by digit, as in long addition, so that no tolerance hides a unit of it."""

import numpy as np
import scipy.sparse as sp

from scipbenders.model.names import Names
from scipbenders.model.problem import Problem
from scipbenders.transform.step import Step
from scipbenders.util.arrays import Array, least_activity, row_lengths, row_maxima, row_sums, with_data
from scipbenders.util.words import counted

_BASE = 1000.0
_HUGE = 1e5  # from here on, a solver's relative tolerance is near to a unit


class WithoutLastDigits(Step):
    """With a = B h + l and b = B p + q, the row a x <= b holds just if h x + c <= p and l x - B c <= q for a whole c.

    The carry c is a new column. The row that stays has numbers that are B times smaller.
    """

    def __init__(self, problem: Problem, rows: Array) -> None:
        self._width = len(problem.cost)
        signed = sp.vstack([problem.matrix[rows], -problem.matrix[rows]], format="csr")
        sides = np.floor(np.r_[problem.row_upper[rows], -problem.row_lower[rows]] + 1e-6)
        signed, sides = signed[np.isfinite(sides)], sides[np.isfinite(sides)]
        high, high_sides = with_data(signed, np.floor(signed.data / _BASE)), np.floor(sides / _BASE)
        self._low, self._low_sides = signed - _BASE * high, sides - _BASE * high_sides
        count, carry = len(sides), sp.eye_array(len(sides))
        row_lower, row_upper = problem.row_lower.copy(), problem.row_upper.copy()
        row_lower[rows], row_upper[rows] = -np.inf, np.inf
        others = sp.diags_array(np.isin(np.arange(len(row_lower)), rows, invert=True) * 1.0) @ problem.matrix
        matrix = sp.block_array([[others, None], [high, carry], [self._low, -_BASE * carry]], format="csr")
        matrix.eliminate_zeros()
        self.model = problem.replace(
            cost=np.r_[problem.cost, np.zeros(count)],
            lower=np.r_[problem.lower, self._carry_for(least_activity(self._low, problem.lower, problem.upper))],
            upper=np.r_[problem.upper, self._carry_for(-least_activity(-self._low, problem.lower, problem.upper))],
            integer=np.r_[problem.integer, np.ones(count, bool)],
            names=problem.names + Names.numbered(f"carry{self._width}#", count),
            matrix=matrix,
            row_lower=np.r_[row_lower, np.full(2 * count, -np.inf)],
            row_upper=np.r_[row_upper, high_sides, self._low_sides],
            row_names=problem.row_names + Names.numbered(f"digits{self._width}#", 2 * count),
        )
        self.summary = f"split the last digits off {counted(len(rows), 'row')}"

    def apply_to_point(self, point: Array) -> Array:
        return np.r_[point, self._carry_for(self._low @ point)]

    def apply_to_columns(self, labels: Array) -> Array:
        return np.r_[labels, np.full(len(self._low_sides), -1)]

    def undo_point(self, point: Array) -> Array:
        return point[: self._width]

    def undo_columns(self, labels: Array) -> Array:
        return labels[: self._width]

    def _carry_for(self, activity: Array) -> Array:
        """The least one that the row of the last digits allows."""
        return np.ceil((activity - self._low_sides) / _BASE)


def rows_of_huge_whole_numbers(problem: Problem, is_careful: bool) -> Array:
    """Unless the solve `is_careful`, only knapsacks: a row with a single huge number or a small one holds a big M."""
    matrix, is_huge = problem.matrix, np.abs(problem.matrix.data) >= _HUGE
    if not is_huge.any():
        return np.zeros(0, int)
    is_whole = problem.integer[matrix.indices] & (matrix.data == np.round(matrix.data))
    huge, lengths = row_sums(matrix, is_huge), row_lengths(matrix)
    is_risky = huge > 0 if is_careful else (huge > 1) & (huge == lengths) & (row_maxima(matrix) >= 100 * _HUGE)
    return np.flatnonzero(is_risky & (row_sums(matrix, is_whole) == lengths))
