"""Merges the columns that equalities tie together, as extensive forms tie each scenario's copy of the first stage."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.sparse.linalg import spsolve

from scipbenders.base.arrays import Array, components, first_of_each, indicator, spread
from scipbenders.base.words import counted
from scipbenders.model.problem import Problem
from scipbenders.reformulation.step import Step


class MergedCopies(Step):
    """Column j becomes column `merged[j]`, with the costs and entries of all its copies and their tightest bounds."""

    def __init__(self, problem: Problem, ties: Array) -> None:
        self._before, self._ties = problem, ties
        self._merged = merged = components(problem.matrix[ties])[0]
        self._firsts = first_of_each(merged)
        self._kept = np.flatnonzero(~np.isin(np.arange(len(problem.row_lower)), ties))
        rest, width = problem.with_rows(self._kept), len(self._firsts)
        lower, upper = np.full(width, -np.inf), np.full(width, np.inf)
        np.maximum.at(lower, merged, problem.lower)
        np.minimum.at(upper, merged, problem.upper)
        matrix = rest.matrix @ indicator(merged, width)
        matrix.eliminate_zeros()
        matrix.sort_indices()
        self.model: Problem = rest.replace(
            matrix=matrix,
            cost=np.bincount(merged, problem.cost),
            lower=lower,
            upper=upper,
            integer=np.bincount(merged, problem.integer) > 0,
            names=problem.names.take(self._firsts),
        )
        self.summary = f"merged {counted(len(merged) - width, 'column')} with those that they are copies of"

    def apply_to_point(self, point: Array) -> Array:
        known = np.full(len(self._firsts), np.nan)
        np.fmax.at(known, self._merged, point)  # any copy will do that has a value
        return known

    def undo_point(self, point: Array) -> Array:
        return point[self._merged]

    def undo_columns(self, labels: Array) -> Array:
        return self.undo_point(labels)

    def undo_duals(self, duals: Array) -> Array:
        """The copy that is integer, or whose bound binds, keeps the reduced cost. The ties carry it there."""
        before, after, merged = self._before, self.model, self._merged
        undone = spread(duals, self._kept, len(before.row_lower), 0.0)
        at_lower = (after.sign * after.reduced_costs(duals) > 0)[merged]
        binds = np.where(at_lower, before.lower == after.lower[merged], before.upper == after.upper[merged])
        binds = np.flatnonzero(np.where(after.integer[merged], before.integer, binds))
        others = np.setdiff1d(np.arange(len(merged)), binds[first_of_each(merged[binds])])
        tree = self._spanning_ties()
        undone[tree] = spsolve(before.matrix[tree][:, others].T.tocsc(), before.reduced_costs(undone)[others])
        return undone

    def _spanning_ties(self) -> Array:
        """Just enough of the ties to join all copies."""
        matrix, width = self._before.matrix, len(self._merged)
        left, right = matrix[self._ties].indices.reshape(-1, 2).T
        distinct = np.unique(left.astype(np.int64) * width + right, return_index=True)[1]
        graph = sp.csr_matrix((distinct + 1.0, (left[distinct], right[distinct])), shape=(width, width))
        return self._ties[minimum_spanning_tree(graph).data.astype(int) - 1]


def tie_rows(problem: Problem) -> Array:
    """The rows a u - a v = 0."""
    matrix = problem.matrix
    rows = np.flatnonzero((np.diff(matrix.indptr) == 2) & (problem.row_lower == 0) & (problem.row_upper == 0))
    return rows[matrix.data[matrix.indptr[rows]] == -matrix.data[matrix.indptr[rows] + 1]]


def find_copies(problem: Problem) -> MergedCopies | None:
    ties = tie_rows(problem)
    step = MergedCopies(problem, ties) if len(ties) else None
    return None if step is None or step.model.normalised().has_empty_range() else step
