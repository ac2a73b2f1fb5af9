"""Merges the columns that equalities tie together, as extensive forms tie each scenario's copy of the first stage."""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.sparse.linalg import spsolve

from scipbenders.model.problem import Problem
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.removal import Columns, Removal, tightest
from scipbenders.util.arrays import Array, components, first_of_each, indicator
from scipbenders.util.sums import net_product, without_residue


class MergedCopies(Removal):
    """The first of a set of copies stays, with the costs and entries of them all and their tightest bounds."""

    def __init__(self, problem: Problem, ties: Array) -> None:
        width, merged = len(problem.cost), components(problem.matrix[ties])[0]
        firsts = first_of_each(merged)[merged]
        matrix = net_product(problem.matrix, indicator(firsts, width))
        cost = without_residue(*(np.bincount(firsts, terms, width) for terms in (problem.cost, np.abs(problem.cost))))
        lower, upper = tightest(problem.lower, problem.upper, firsts, problem.lower, problem.upper)
        integer, copies = np.bincount(firsts, problem.integer, width) > 0, np.flatnonzero(firsts != np.arange(width))
        self._remove(problem.replace(matrix=matrix, cost=cost, lower=lower, upper=upper, integer=integer), ties, copies)
        self.removed = {"copied column": len(copies)}

        tied = self._tied = np.unique(problem.matrix[ties].indices)
        self._firsts, self._priced, self._sign = firsts[tied], Columns(problem, tied), problem.sign
        self._ties, self._tie_entries = ties, problem.matrix[ties][:, tied]
        has_kept_ends = problem.lower[tied] == lower[self._firsts], problem.upper[tied] == upper[self._firsts]
        self._may_keep_price = np.where(integer[self._firsts], problem.integer[tied], has_kept_ends)

    def apply_to_point(self, point: Array) -> Array:
        known = point.copy()
        np.fmax.at(known, self._firsts, point[self._tied])  # any copy will do that has a value
        return super().apply_to_point(known)

    def undo_point(self, point: Array) -> Array:
        return self._copied(super().undo_point(point))

    def undo_columns(self, labels: Array) -> Array:
        return self._copied(super().undo_columns(labels))

    def undo_duals(self, duals: Array) -> Array:
        """The copy that is integer, or whose bound binds, keeps the reduced cost. The ties carry it there."""
        undone, firsts = super().undo_duals(duals), self._firsts
        reduced = self._priced.reduced_costs(undone)
        binds = np.flatnonzero(np.where(self._sign * np.bincount(firsts, reduced)[firsts] > 0, *self._may_keep_price))
        others = np.setdiff1d(np.arange(len(firsts)), binds[first_of_each(firsts[binds])])
        tree = self._spanning_ties()
        undone[self._ties[tree]] = spsolve(self._tie_entries[tree][:, others].T.tocsc(), reduced[others])
        return undone

    def _copied(self, values: Array) -> Array:
        values[self._tied] = values[self._firsts]
        return values

    def _spanning_ties(self) -> Array:
        """The positions of just enough of the ties to join all copies."""
        width, (left, right) = len(self._tied), self._tie_entries.indices.reshape(-1, 2).T
        distinct = np.unique(left.astype(np.int64) * width + right, return_index=True)[1]
        graph = sp.csr_matrix((distinct + 1.0, (left[distinct], right[distinct])), shape=(width, width))
        return minimum_spanning_tree(graph).data.astype(int) - 1


def find_copies(facts: Facts) -> MergedCopies | None:
    """From the rows a u - a v = 0."""
    matrix = facts.matrix
    rows = np.flatnonzero((facts.row_counts == 2) & facts.is_equation & (facts.problem.row_lower == 0))
    left, right = matrix.indptr[rows], matrix.indptr[rows] + 1
    may_merge = facts.may_go[matrix.indices[left]] & facts.may_go[matrix.indices[right]]
    ties = rows[may_merge & (matrix.data[left] == -matrix.data[right])]
    step = MergedCopies(facts.problem, ties) if len(ties) else None
    return None if step is None or step.model.normalised().has_empty_range() else step
