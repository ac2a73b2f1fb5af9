"""Replaces a column by its definition in the rows that use it, where that adds few entries or none.

So goes a multiple of another column, such as a capacity of 50 for each unit, and a sum that one other row uses.
"""

import numpy as np
import scipy.sparse as sp

from scipbenders.model.problem import Problem
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.removal import (
    Columns,
    Removal,
    bounds_from,
    supplied,
    tightest,
    with_constants_moved,
)
from scipbenders.util.arrays import (
    Array,
    dot,
    entries_where,
    entry_rows,
    first_of_each,
    indicator,
    row_lengths,
    row_sums,
    with_data,
)
from scipbenders.util.magnitudes import HUGE, NOISE
from scipbenders.util.sums import net_costs, net_product, net_sides


class Substitution(Removal):
    """Equation `rows[k]` gives column `columns[k]`, and holds none of the others that go.

    In a row of two entries, the column that stays takes over the bounds of its multiple.
    """

    def __init__(self, problem: Problem, rows: Array, columns: Array, pivots: Array) -> None:
        self._rows, self._columns, self._pivots = rows, columns, pivots
        self.removed, part = {"defined column": len(columns)}, problem.matrix[rows]
        part = entries_where(part, part.indices != columns[entry_rows(part)])
        self._terms = terms = with_data(part, -part.data / pivots[entry_rows(part)])
        self._constants = constants = problem.row_lower[rows] / pivots
        self._pairs = pairs = np.flatnonzero(row_lengths(terms) == 1)
        partners, self._factors = terms.indices[terms.indptr[pairs]], terms.data[terms.indptr[pairs]]
        ends = problem.lower[columns], problem.upper[columns]
        room = (net_sides(end, constants, np.abs(constants), NOISE)[pairs] for end in ends)
        passed = bounds_from(problem, partners, self._factors, *room)
        lower, upper = tightest(problem.lower, problem.upper, partners, *passed)
        self._supplies = supplied(np.array(passed), np.array([lower[partners], upper[partners]]))
        self._supplies &= ~problem.discrete[partners]
        self._partners, self._priced, self._priced_partners = (
            partners,
            Columns(problem, columns),
            Columns(problem, partners),
        )
        uses, width = problem.matrix[:, columns], len(problem.cost)
        changed = problem.replace(
            matrix=net_product(problem.matrix, sp.eye_array(width) + indicator(columns, width).T @ terms),
            cost=net_costs(problem.cost, -problem.cost[columns], terms),
            offset=problem.offset + dot(problem.cost[columns], constants),
            lower=lower,
            upper=upper,
        )
        self._remove(with_constants_moved(changed, uses, constants), rows, columns)

    def undo_point(self, point: Array) -> Array:
        point = super().undo_point(point)
        point[self._columns] = self._terms @ point + self._constants
        return point

    def undo_duals(self, duals: Array) -> Array:
        """A column that went has no reduced cost, unless its bound is the one that binds its partner."""
        pairs, partners, undone = self._pairs, self._partners, super().undo_duals(duals)
        undone[self._rows] = self._priced.reduced_costs(undone) / self._pivots
        reduced = self._priced_partners.reduced_costs(undone)
        binds = np.where(self._priced_partners.press_on_lower(undone), *self._supplies)
        chosen = np.flatnonzero(binds)[first_of_each(partners[binds])]
        undone[self._rows[pairs[chosen]]] -= (reduced / self._factors / self._pivots[pairs])[chosen]
        return undone


def find_substitutions(facts: Facts) -> Substitution | None:
    return _substitution(facts, np.union1d(_multiples(facts), _sums_used_once(facts)))


def find_sums_of_integers(facts: Facts) -> Substitution | None:
    """Such as a capacity that is made of modules. Cuts on the modules can be rounded, and cuts on the sum cannot."""
    matrix, is_continuous = facts.matrix, ~facts.problem.integer[facts.matrix.indices]
    if is_continuous.all() or not facts.is_equation.any():
        return None
    is_sum = facts.is_equation & (facts.row_counts > 2) & (row_sums(matrix, is_continuous) == 1)
    entries = np.flatnonzero(is_sum[facts.rows] & facts.may_follow[matrix.indices])
    entries = entries[facts.define_their_columns(entries) & facts.are_plain_sums(entries)]
    added = facts.row_counts[facts.rows[entries]] @ facts.column_counts[matrix.indices[entries]]
    return _substitution(facts, entries) if added <= matrix.nnz else None


def _substitution(facts: Facts, entries: Array) -> Substitution | None:
    problem, matrix, counts = facts.problem, facts.matrix, facts.column_counts
    if not len(entries):
        return None
    # Each row gives up its column with the fewest entries, and each column takes its shortest row.
    entries = entries[np.lexsort((-np.abs(matrix.data[entries]), counts[matrix.indices[entries]]))]
    entries = entries[first_of_each(facts.rows[entries])]
    entries = entries[np.argsort(facts.row_counts[facts.rows[entries]], kind="stable")]
    entries = entries[first_of_each(matrix.indices[entries])]
    part = matrix[facts.rows[entries]]
    entries = entries[row_sums(part, np.isin(part.indices, matrix.indices[entries])) == 1]  # the others wait
    if not len(entries):
        return None
    step = Substitution(problem, facts.rows[entries], matrix.indices[entries], matrix.data[entries])
    return None if (step.model.lower > step.model.upper).any() else step


def _multiples(facts: Facts) -> Array:
    """The entries of u in the equations u = a v + b, where b does not cancel against a v."""
    problem, data = facts.problem, facts.matrix.data
    rows = np.flatnonzero(facts.is_equation & (facts.row_counts == 2))
    firsts, sides = facts.matrix.indptr[rows], np.tile(problem.row_lower[rows], 2)
    own, other = np.r_[firsts, firsts + 1], np.r_[firsts + 1, firsts]
    factors = -data[other] / data[own]
    is_plain = (sides == 0) | ((factors > 0) & (sides / data[own] > 0))
    is_tame = (np.abs(factors) < HUGE) & (np.abs(factors) > 1 / HUGE)
    return own[facts.may_follow[facts.matrix.indices[own]] & is_plain & is_tame]


def _sums_used_once(facts: Facts) -> Array:
    """A mere total has no say in the structure. A column that three rows share may be what parts them."""
    entries = facts.entries_of(facts.may_follow & (facts.column_counts == 2) & facts.may_be_total)
    if not len(entries):
        return entries
    entries = entries[facts.is_equation[facts.rows[entries]] & (facts.row_counts[facts.rows[entries]] > 2)]
    is_costless = facts.problem.cost[facts.matrix.indices[entries]] == 0  # or a penalty's terms would cancel
    return entries[facts.define_their_columns(entries) & (is_costless | facts.are_plain_sums(entries))]
