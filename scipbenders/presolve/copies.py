"""Merges the columns that equalities tie together, as extensive forms tie each scenario's copy of the first stage."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.sparse.linalg import spsolve

from scipbenders.base.arrays import Array, components, first_of_each, indicator
from scipbenders.base.sums import net_product, without_residue
from scipbenders.model.problem import Problem
from scipbenders.presolve.facts import Facts
from scipbenders.presolve.removal import Removal, tightest


class MergedCopies(Removal):
    """The first of a set of copies stays, with the costs and entries of them all and their tightest bounds."""

    def __init__(self, problem: Problem, ties: Array) -> None:
        self._before, self._ties, width = problem, ties, len(problem.cost)
        self._merged = merged = components(problem.matrix[ties])[0]  # each column's place in the new model
        firsts = first_of_each(merged)[merged]
        matrix = net_product(problem.matrix, indicator(firsts, width))
        cost = without_residue(*(np.bincount(firsts, terms, width) for terms in (problem.cost, np.abs(problem.cost))))
        lower, upper = tightest(problem.lower, problem.upper, firsts, problem.lower, problem.upper)
        integer = np.bincount(firsts, problem.integer, width) > 0
        copies = np.flatnonzero(firsts != np.arange(width))
        self._remove(problem.replace(matrix=matrix, cost=cost, lower=lower, upper=upper, integer=integer), ties, copies)
        self.removed = {"copied column": len(copies)}

    def apply_to_point(self, point: Array) -> Array:
        known = np.full(len(self._kept_columns), np.nan)
        np.fmax.at(known, self._merged, point)  # any copy will do that has a value
        return known

    def undo_point(self, point: Array) -> Array:
        return point[self._merged]

    def undo_columns(self, labels: Array) -> Array:
        return self.undo_point(labels)

    def undo_duals(self, duals: Array) -> Array:
        """The copy that is integer, or whose bound binds, keeps the reduced cost. The ties carry it there."""
        before, after, merged = self._before, self.model, self._merged
        undone = super().undo_duals(duals)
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


def find_copies(facts: Facts) -> MergedCopies | None:
    """From the rows a u - a v = 0."""
    matrix = facts.matrix
    rows = np.flatnonzero((facts.row_counts == 2) & facts.is_equation & (facts.problem.row_lower == 0))
    left, right = matrix.indptr[rows], matrix.indptr[rows] + 1
    may_merge = facts.may_go[matrix.indices[left]] & facts.may_go[matrix.indices[right]]
    ties = rows[may_merge & (matrix.data[left] == -matrix.data[right])]
    step = MergedCopies(facts.problem, ties) if len(ties) else None
    return None if step is None or step.model.normalised().has_empty_range() else step
