"""Removes the columns that a row defines and no other row uses: objective rows, cost accounts and reported totals.

Once such a column has gone with its row, the next in a chain is used by no other row either.
"""

import numpy as np
from scipy.sparse.linalg import spsolve_triangular

from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.removal import Removal
from scipbenders.util.arrays import Array, Matrix, dot, entries_where, entry_rows, first_of_each, spread, with_data
from scipbenders.util.sums import is_residue, net_costs


class WithoutDefinedColumns(Removal):
    """Row `rows[k]` defines column `columns[k]`, from columns that stay or that come later in the list."""

    def __init__(self, facts: Facts, rows: Array, columns: Array) -> None:
        problem, self._rows, self._columns = facts.problem, rows, columns
        self._definitions, self._sides = problem.matrix[rows], facts.finite_sides[rows]
        self._triangle, self.removed = self._definitions[:, columns], {"defined column": len(columns)}
        self._triangle.indices, self._triangle.indptr = (  # as SuperLU wants them
            part.astype(np.int32) for part in (self._triangle.indices, self._triangle.indptr)
        )
        self._prices = _prices_along(self._triangle, problem.cost[columns])
        cost = net_costs(problem.cost, self._prices, self._definitions)
        offset = problem.offset + dot(self._prices, self._sides)
        self._remove(problem.replace(cost=cost, offset=offset), rows, columns)

    def undo_point(self, point: Array) -> Array:
        point = super().undo_point(point)
        point[self._columns] = spsolve_triangular(self._triangle, self._sides - self._definitions @ point, lower=False)
        return point

    def undo_duals(self, duals: Array) -> Array:
        return super().undo_duals(duals) + spread(self._prices, self._rows, self._height, 0.0)


def _prices_along(triangle: Matrix, cost: Array) -> Array:
    """The multipliers of the rows that leave the defined columns without a cost.

    Each follows from the earlier ones. One that is a mere residue is held at zero, or it would pass on down the chain.
    """
    system, is_zero = triangle.T.tocsr(), np.zeros(len(cost), bool)
    rows, pivots = entry_rows(system), system.diagonal()
    while True:
        held = with_data(system, np.where(is_zero[rows] & (system.indices != rows), 0.0, system.data))
        prices = spsolve_triangular(held, np.where(is_zero, 0.0, cost), lower=True)
        residues = (prices != 0) & is_residue(prices * pivots, np.abs(cost) + abs(system) @ np.abs(prices))
        if not residues.any():
            return prices
        is_zero |= residues


def find_defined_columns(facts: Facts) -> WithoutDefinedColumns | None:
    if not _defines(facts, facts.entries_of(facts.may_follow & (facts.column_counts == 1))).any():
        return None
    entries = facts.entries_of(facts.may_follow)
    return WithoutDefinedColumns(facts, *_peeled(facts, entries[_defines(facts, entries)]))


def _defines(facts: Facts, entries: Array) -> Array:
    """An inequality does too, if the cost of a column that is nowhere else presses it against its one side."""
    if not len(entries):
        return np.zeros(0, bool)
    problem, rows, columns = facts.problem, facts.rows[entries], facts.matrix.indices[entries]
    pressure = np.sign(problem.sign * problem.cost[columns]) * facts.signs[entries]
    one_sided = 1.0 * np.isfinite(problem.row_lower[rows]) - np.isfinite(problem.row_upper[rows])
    is_pressed = (pressure * one_sided > 0) & (facts.column_counts[columns] == 1)
    return (facts.is_equation[rows] | is_pressed) & facts.define_their_columns(entries)


def _peeled(facts: Facts, entries: Array) -> tuple[Array, Array]:
    """Of these possible definitions, the rows and columns in the order in which they can go."""
    rows, columns = facts.rows[entries], facts.matrix.indices[entries]
    is_first = facts.column_counts[columns] == 1
    if not np.isin(facts.matrix[rows[is_first]].indices, columns[~is_first]).any():  # there is no chain
        firsts = first_of_each(rows[is_first])
        return rows[is_first][firsts], columns[is_first][firsts]
    definitions: dict[int, list[int]] = {}
    for row, column in zip(rows.tolist(), columns.tolist(), strict=True):
        definitions.setdefault(column, []).append(row)
    uses = entries_where(facts.matrix, np.isin(np.arange(facts.matrix.shape[1]), columns)[facts.matrix.indices])
    starts, users, counts = uses.indptr.tolist(), uses.indices.tolist(), facts.column_counts.tolist()
    chosen: dict[int, int] = {}
    waiting = [column for column in definitions if counts[column] == 1]
    for column in waiting:
        row = next((row for row in definitions[column] if row not in chosen), None)
        if row is not None:
            chosen[row] = column
            for other in users[starts[row] : starts[row + 1]]:
                counts[other] -= 1
                if counts[other] == 1:
                    waiting.append(other)
    return np.array(list(chosen)), np.array(list(chosen.values()))
