"""Keeps one of each set of rows that are multiples of each other, such as the two halves of an equation."""

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.removal import Removal, supplied, tightest
from scipbenders.util.arrays import Array, first_of_each, row_lengths, row_maxima, row_sums, with_data
from scipbenders.util.magnitudes import ROUNDING


class WithoutParallelRows(Removal):
    """Row `rows[k]` is `factors[k]` times row `leaders[k]`, which stays and gets the tightest sides.

    Its multiplier goes back to a row that had the binding side.
    """

    def __init__(self, problem: Problem, rows: Array, leaders: Array, factors: Array) -> None:
        self._rows, self._leaders, self._factors, self.removed = rows, leaders, factors, {"parallel row": len(rows)}
        own, self._sign = _sides_as_leader(problem, rows, factors), problem.sign
        lower, upper = tightest(problem.row_lower, problem.row_upper, leaders, *own)
        self._supplies = supplied(own, np.array([lower[leaders], upper[leaders]]))
        self._remove(problem.replace(row_lower=lower, row_upper=upper), rows=rows)

    def undo_duals(self, duals: Array) -> Array:
        undone, leaders = super().undo_duals(duals), self._leaders
        binds = np.where(self._sign * undone[leaders] > 0, *self._supplies)
        chosen = np.flatnonzero(binds)[first_of_each(leaders[binds])]
        undone[self._rows[chosen]] = undone[leaders[chosen]] / self._factors[chosen]
        undone[leaders[chosen]] = 0.0
        return undone


def find_parallel_rows(facts: Facts) -> WithoutParallelRows | None:
    problem, matrix = facts.problem, facts.matrix
    rows, leaders = _suspects(facts)
    if not len(rows):
        return None
    ours, theirs = matrix[rows], matrix[leaders]
    factors = ours.data[ours.indptr[:-1]] / theirs.data[theirs.indptr[:-1]]
    scaled = theirs.data * np.repeat(factors, row_lengths(ours))
    differs = (ours.indices != theirs.indices) | (np.abs(ours.data - scaled) > 1e-15 * np.abs(scaled))
    fits = row_sums(ours, differs) == 0
    rows, leaders, factors = rows[fits], leaders[fits], factors[fits]
    lower, upper = tightest(problem.row_lower, problem.row_upper, leaders, *_sides_as_leader(problem, rows, factors))
    fits = (lower <= upper)[leaders]
    return WithoutParallelRows(problem, rows[fits], leaders[fits], factors[fits]) if fits.any() else None


def _suspects(facts: Facts) -> tuple[Array, Array]:
    """Rows, each with an earlier or a larger one of the same length that may be its multiple."""
    rows, sizes = np.flatnonzero(facts.row_counts > 1), with_data(facts.matrix, np.abs(facts.matrix.data))
    first, second = np.random.default_rng(0).random((2, facts.matrix.shape[1])) + 0.1
    keys = np.abs(facts.matrix @ first)[rows] / (sizes @ second)[rows] + 16 * facts.row_counts[rows] % 256
    if not (np.diff(np.sort(keys)) <= ROUNDING).any():
        return rows[:0], rows[:0]
    order = np.argsort(keys)
    rows, groups = rows[order], np.cumsum(np.diff(keys[order], prepend=-1) > ROUNDING)
    has_company = np.bincount(groups)[groups] > 1
    rows, groups = rows[has_company], groups[has_company]
    scales, largest = row_maxima(facts.matrix[rows]), np.zeros(groups[-1] + 1)
    np.maximum.at(largest, groups, scales)
    rows = rows[np.lexsort((rows, 4 * scales < largest[groups], groups))]  # a small one would get too much tolerance
    leaders = rows[np.searchsorted(groups, groups)]
    follows = (rows != leaders) & (facts.row_counts[rows] == facts.row_counts[leaders])
    return rows[follows], leaders[follows]


def _sides_as_leader(problem: Problem, rows: Array, factors: Array) -> Array:
    ends = problem.row_lower[rows] / factors, problem.row_upper[rows] / factors
    return np.where(factors > 0, ends, ends[::-1]) + 0.0
