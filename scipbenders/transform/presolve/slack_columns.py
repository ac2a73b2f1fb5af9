"""Turns a continuous column that is in one row into room between that row's sides."""

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.removal import Removal, with_sides_shifted
from scipbenders.util.arrays import Array, dot, least_activity, spread
from scipbenders.util.sums import activity_sizes, net_costs

_LONG_ROW = 50  # entries


class WithoutSlackColumns(Removal):
    """A column with a cost must be the only one that goes from an equation. Its cost passes to the rest of that row."""

    def __init__(self, problem: Problem, rows: Array, columns: Array, coefficients: Array) -> None:
        """The rows are in ascending order."""
        self._columns, self._coefficients, self.removed = columns, coefficients, {"slack column": len(columns)}
        self._rows, self._owners = np.unique(rows, return_inverse=True)
        self._entries, self._sides = problem.matrix[self._rows], (problem.row_lower[rows], problem.row_upper[rows])
        self._box = box = problem.lower[columns], problem.upper[columns]
        self._prices = np.bincount(self._owners, problem.cost[columns] / coefficients)
        priced, slacks = self._prices != 0, problem.matrix[:, columns]
        changed = problem.replace(
            cost=net_costs(problem.cost, self._prices, self._entries),
            offset=problem.offset + dot(self._prices[priced], problem.row_lower[self._rows[priced]]),
        )
        self._remove(changed, columns=columns)
        least, most = least_activity(slacks, *box), -least_activity(-slacks, *box)
        sizes = activity_sizes(slacks, *box[::-1]), activity_sizes(slacks, *box)
        self.model = with_sides_shifted(self.model, (most, least), sizes)

    def undo_point(self, point: Array) -> Array:
        """The slacks of a row start nearest to zero, and make up for what it lacks one after the other."""
        owners, columns, coefficients, (lower, upper) = self._owners, self._columns, self._coefficients, self._box
        point = super().undo_point(point)
        point[columns] = np.clip(0.0, lower, upper)
        for _ in range(2):  # the second time mends the rounding of the running sum
            activity = (self._entries @ point)[owners]
            lack = np.clip(activity, *self._sides) - activity
            ends = np.where(lack * coefficients > 0, upper, lower)
            room = np.minimum(np.abs(coefficients * (ends - point[columns])), np.abs(lack))
            earlier = np.cumsum(room) - room
            taken = np.clip(np.abs(lack) - (earlier - earlier[np.searchsorted(owners, owners)]), 0.0, room)
            point[columns] += np.sign(lack) * taken / coefficients
        return point

    def undo_duals(self, duals: Array) -> Array:
        return duals + spread(self._prices, self._rows, self._height, 0.0)


def find_slack_columns(facts: Facts) -> WithoutSlackColumns | None:
    """A costly one goes only if it is the total of a long row. Elsewhere it is a penalty, whose terms would cancel."""
    problem, entries = facts.problem, facts.entries_of(facts.may_follow & (facts.column_counts == 1))
    if not len(entries):
        return None
    rows, columns = facts.rows[entries], facts.matrix.indices[entries]
    is_total = facts.is_equation[rows] & (facts.row_counts[rows] >= _LONG_ROW) & (np.bincount(rows)[rows] == 1)
    if is_total.any():
        is_total &= (problem.row_lower[rows] == 0) | facts.are_plain_sums(entries)
    goes = (problem.cost[columns] == 0) | is_total
    if not goes.any():
        return None
    return WithoutSlackColumns(problem, rows[goes], columns[goes], facts.matrix.data[entries[goes]])
