"""Turns a continuous column that is in one row into room between that row's sides."""

import numpy as np

from scipbenders.base.arrays import Array, dot, least_activity, spread
from scipbenders.base.sums import activity_sizes, net_costs
from scipbenders.model.problem import Problem
from scipbenders.presolve.facts import Facts
from scipbenders.presolve.removal import Removal, with_sides_shifted

_LONG_ROW = 50  # entries


class WithoutSlackColumns(Removal):
    """A column with a cost must be the only one that goes from an equation. Its cost passes to the rest of that row."""

    def __init__(self, problem: Problem, rows: Array, columns: Array, coefficients: Array) -> None:
        """The rows are in ascending order."""
        self._before, self._rows, self._columns, self._coefficients = problem, rows, columns, coefficients
        self.removed, slacks = {"slack column": len(columns)}, problem.matrix[:, columns]
        self._prices = np.bincount(rows, problem.cost[columns] / coefficients, len(problem.row_lower))
        priced, box = self._prices != 0, (problem.lower[columns], problem.upper[columns])
        least, most = least_activity(slacks, *box), -least_activity(-slacks, *box)
        changed = problem.replace(
            cost=net_costs(problem.cost, self._prices, problem.matrix),
            offset=problem.offset + dot(self._prices[priced], problem.row_lower[priced]),
        )
        self._remove(changed, columns=columns)
        sizes = activity_sizes(slacks, *box[::-1]), activity_sizes(slacks, *box)
        self.model = with_sides_shifted(self.model, (most, least), sizes)

    def undo_point(self, point: Array) -> Array:
        """The slacks of a row start nearest to zero, and make up for what it lacks one after the other."""
        before, rows, columns, coefficients = self._before, self._rows, self._columns, self._coefficients
        lower, upper = before.lower[columns], before.upper[columns]
        point = super().undo_point(point) + spread(np.clip(0.0, lower, upper), columns, len(before.cost), 0.0)
        for _ in range(2):  # the second time mends the rounding of the running sum
            activity = before.matrix @ point
            lack = (np.clip(activity, before.row_lower, before.row_upper) - activity)[rows]
            ends = np.where(lack * coefficients > 0, upper, lower)
            room = np.minimum(np.abs(coefficients * (ends - point[columns])), np.abs(lack))
            earlier = np.cumsum(room) - room
            taken = np.clip(np.abs(lack) - (earlier - earlier[np.searchsorted(rows, rows)]), 0.0, room)
            point[columns] += np.sign(lack) * taken / coefficients
        return point

    def undo_duals(self, duals: Array) -> Array:
        return duals + self._prices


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
