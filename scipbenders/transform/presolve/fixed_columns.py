"""Removes the columns whose value is known: fixed ones, and those that neither cost nor row keeps from a bound."""

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.transform.far_limits import FAR
from scipbenders.transform.presolve.facts import Facts
from scipbenders.transform.presolve.removal import Removal, with_constants_moved
from scipbenders.util.arrays import Array, dot


class FixedColumns(Removal):
    """Their terms move into the sides and the objective's constant."""

    def __init__(self, problem: Problem, columns: Array, values: Array, removed: dict[str, int]) -> None:
        self._columns, self._values, self.removed = columns, values, removed
        self._remove(problem.replace(offset=problem.offset + dot(problem.cost[columns], values)), columns=columns)
        self.model = with_constants_moved(self.model, problem.matrix[:, columns], values)

    def undo_point(self, point: Array) -> Array:
        point = super().undo_point(point)
        point[self._columns] = self._values
        return point


def find_fixed_columns(facts: Facts) -> FixedColumns | None:
    problem, counts = facts.problem, facts.column_counts
    is_fixed, is_empty = problem.lower == problem.upper, counts == 0
    ease = np.zeros(len(counts)) if facts.is_gentle else _ease(facts)
    columns = np.flatnonzero(facts.may_go & ((is_fixed & (not facts.is_gentle)) | (np.abs(ease) == counts)))
    if (problem.integer[columns] & ~is_empty[columns]).all():  # they are no burden to a master
        return None
    whole = problem.normalised()
    cost, lower, upper, ease, counts = (part[columns] for part in (whole.cost, whole.lower, whole.upper, ease, counts))
    may_fall, may_rise = (cost >= 0) & (ease == counts), (cost <= 0) & (ease == -counts)
    values = np.select([may_fall & may_rise, may_fall, may_rise], [np.clip(0, lower, upper), lower, upper], np.nan)
    values = np.where(is_fixed[columns], lower, np.where(np.abs(values) < FAR, values, np.nan))
    is_known = ~np.isnan(values)
    if not len(columns := columns[is_known]):
        return None
    kinds = np.bincount(np.where(is_empty, 0, np.where(is_fixed, 1, 2))[columns], minlength=3).tolist()
    removed = dict(zip(("empty column", "fixed column", "dominated column"), kinds, strict=True))
    return FixedColumns(problem, columns, values[is_known], removed)


def _ease(facts: Facts) -> Array:
    """An entry counts +1 if lowering its column can only help its row, and -1 if raising it can only help."""
    problem, matrix = facts.problem, facts.matrix
    has_lower, has_upper = np.isfinite(problem.row_lower), np.isfinite(problem.row_upper)
    # Two sums rule out nearly all columns, without a look at each entry.
    in_lower, in_upper = ((1.0 * rows) @ matrix for rows in (has_lower, has_upper))
    cost = problem.sign * problem.cost
    entries = facts.entries_of((in_lower * in_upper <= 0) & (cost * (in_upper - in_lower) >= 0))
    rows = np.searchsorted(matrix.indptr, entries, side="right") - 1
    votes = np.sign(matrix.data[entries]) * (1.0 * has_upper[rows] - has_lower[rows])
    return np.bincount(matrix.indices[entries], votes, matrix.shape[1])
