"""Writes a problem with squares as the quadratic program that an interior point method solves fastest."""

import numpy as np
import scipy.sparse as sp

from scipbenders.model.problem import Problem
from scipbenders.solvers.clarabel import QuadraticProgram
from scipbenders.solvers.whole import LpSolution
from scipbenders.util.arrays import Array, Matrix, entries_where, entry_rows, first_of_each, indicator, spread
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import LARGEST_TABLE, ROUNDING


class HessianForm:
    """The program has no epigraph variables: their costs become its Hessian, and their entries its curvatures.

    A Hessian that was factorised into squares of linear forms is multiplied out again, because its factor has far more
    nonzeros. The roots and the rows of those forms then go too.
    """

    def __init__(self, problem: Problem, clock: Clock) -> None:
        assert problem.squares
        self._problem = problem
        roots, epigraphs = problem.squares
        height, width = problem.matrix.shape
        self._weights = spread(problem.cost[epigraphs], roots, width, 0.0)
        curvatures = problem.matrix[:, epigraphs] @ indicator(roots, width)

        rows, defined = _definitions_of_roots(problem, curvatures)
        substitution = _substitution(problem, rows, defined)
        hessian = _multiplied_out(substitution, 2 * self._weights, clock)
        if hessian is None:
            rows, defined = rows[:0], defined[:0]
            substitution = _substitution(problem, rows, defined)
            hessian = sp.diags_array(2 * self._weights, format="csr")

        self._form_rows, self._form_roots = rows, defined
        self._rows = np.setdiff1d(np.arange(height), rows)
        self.columns = np.setdiff1d(np.arange(width), np.r_[epigraphs, defined])
        self._substitution = substitution[:, self.columns]
        self.program = QuadraticProgram(
            cost=problem.cost[self.columns],
            hessian=hessian[self.columns][:, self.columns],
            matrix=problem.matrix[self._rows][:, self.columns],
            curvatures=curvatures[self._rows][:, self.columns],
            row_lower=problem.row_lower[self._rows],
            row_upper=problem.row_upper[self._rows],
            lower=problem.lower[self.columns],
            upper=problem.upper[self.columns],
        )

    def undo(self, values: Array, row_duals: Array) -> LpSolution:
        """Returns the problem's point and duals, from those of the program."""
        problem = self._problem
        assert problem.squares
        point = self._substitution @ values
        point[problem.squares.epigraphs] = point[problem.squares.roots] ** 2
        duals = spread(row_duals, self._rows, len(problem.row_lower), 0.0)
        slopes = (2 * self._weights * point)[self._form_roots]
        duals[self._form_rows] = slopes / _pivots(problem, self._form_rows, self._form_roots)
        return LpSolution(point, duals)


def _definitions_of_roots(problem: Problem, curvatures: Matrix) -> tuple[Array, Array]:
    """Returns the rows `form - root = 0`, and their roots, where a root has no other use than its square's cost."""
    assert problem.squares
    matrix, width = problem.matrix, len(problem.cost)
    is_spare = np.isin(np.arange(width), problem.squares.roots) & (np.bincount(matrix.indices, minlength=width) == 1)
    is_spare &= np.isinf(problem.lower) & np.isinf(problem.upper) & (problem.cost == 0)
    is_spare[curvatures.indices] = False
    is_definition = (problem.row_lower == 0) & (problem.row_upper == 0)
    is_definition[entry_rows(curvatures)] = False
    entries = np.flatnonzero(is_spare[matrix.indices] & is_definition[entry_rows(matrix)])
    entries = entries[first_of_each(entry_rows(matrix)[entries])]
    return entry_rows(matrix)[entries], matrix.indices[entries]


def _pivots(problem: Problem, rows: Array, roots: Array) -> Array:
    return problem.matrix[rows][:, roots].diagonal()


def _substitution(problem: Problem, rows: Array, roots: Array) -> Matrix:
    """Returns the matrix that gives these roots the values of their forms, and leaves all other columns as they are."""
    width = len(problem.cost)
    changes = indicator(roots, width).T @ sp.diags_array(1 / _pivots(problem, rows, roots)) @ problem.matrix[rows]
    return sp.csr_array(sp.eye_array(width) - changes)


def _multiplied_out(forms: Matrix, weights: Array, clock: Clock) -> Matrix | None:
    """Returns `forms.T @ diag(weights) @ forms`, or None as soon as a triangle of it has more nonzeros than the forms.

    It is computed a few rows at a time, since one long form would fill it.
    """
    weighted = sp.csr_array(forms.T @ sp.diags_array(weights))
    sizes = np.sqrt(weights @ forms.power(2))
    most_entries = np.minimum((weighted != 0) @ np.diff(forms.indptr), len(sizes))
    starts = first_of_each(np.cumsum(most_entries) // (LARGEST_TABLE // 10))
    parts = []
    for start, end in clock.watching(zip(starts, [*starts[1:], len(sizes)], strict=True)):
        part = weighted[start:end] @ forms
        has_cancelled = np.abs(part.data) <= ROUNDING * sizes[start + entry_rows(part)] * sizes[part.indices]
        parts.append(entries_where(part, ~has_cancelled))
        if sum(part.nnz for part in parts) > 2 * forms.nnz:
            return None
    return sp.vstack(parts, format="csr")
