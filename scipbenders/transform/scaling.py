"""Brings rows and continuous columns in odd units to units in which absolute tolerances mean something."""

import numpy as np

from scipbenders.model.any_model import Model, changed, for_all_scenarios, outline
from scipbenders.model.distribution import Target
from scipbenders.model.problem import Problem
from scipbenders.transform.quantities import capacities, demands
from scipbenders.transform.step import Step
from scipbenders.util.arrays import (
    Array,
    Matrix,
    components,
    entries_where,
    entry_rows,
    finite_or_zero,
    group_medians,
    indicator,
    row_lengths,
    row_maxima,
    row_sums,
    with_data,
)
from scipbenders.util.clock import Clock
from scipbenders.util.words import counted

_PLAIN_COEFFICIENTS = 5e-4, 5e3  # for the largest of a row or a column; parts within these are left alone
_PLAIN_QUANTITIES = 1e-3, 2e5
_TARGET_QUANTITY = 32.0
_SWEEPS = 30


class Scaling(Step):
    """Row i is multiplied by `rows[i]`, and column j is counted in units of `columns[j]`. Both are powers of two."""

    def __init__(self, model: Model, rows: Array, columns: Array, clock: Clock) -> None:
        def change(target: Target, values: Array, i: Array, j: Array) -> Array:
            if target is Target.W:
                return values * rows[i] * columns[j]
            if target in (Target.ROW_LOWER, Target.ROW_UPPER):
                return values * rows[i]
            return values * columns[j] if target is Target.COST else values / columns[j]

        self.model = changed(model, change, clock)
        self._rows, self._columns = for_all_scenarios(model, rows, 0), for_all_scenarios(model, columns, 1)
        self.summary = f"scaled {counted((rows != 1).sum(), 'row')} and {counted((columns != 1).sum(), 'column')}"

    def apply_to_point(self, point: Array) -> Array:
        return point / self._columns

    def undo_point(self, point: Array) -> Array:
        return point * self._columns

    def undo_duals(self, duals: Array) -> Array:
        return duals * self._rows


def find_scaling(model: Model, keeps_units: Array, clock: Clock, budget_row: int | None = None) -> Scaling | None:
    """`keeps_units` are columns of the outline that must stay as they are, beside the integer ones.

    A budget row has no say, since its entries are to become costs.
    """
    problem = outline(model)
    if budget_row is not None:
        problem = problem.with_row_emptied(budget_row)
    if not problem.matrix.nnz:
        return None
    given = problem.discrete
    given[keeps_units] = True
    rows, columns = _factors_with_squares(problem, given) if problem.squares else _factors(problem, given)
    return Scaling(model, rows, columns, clock) if (rows != 1).any() or (columns != 1).any() else None


def _factors_with_squares(problem: Problem, given: Array) -> tuple[Array, Array]:
    """For the units of the columns, a y^2 <= b says as much as sqrt(a) y <= sqrt(b).

    An epigraph variable follows its root.
    """
    assert problem.squares
    (roots, epigraphs), matrix = problem.squares, problem.matrix
    on_epigraphs, owners = np.isin(matrix.indices, epigraphs), np.arange(len(given))
    is_curved, owners[epigraphs], given[epigraphs] = row_sums(matrix, on_epigraphs) > 0, roots, True
    entries = np.where(on_epigraphs, np.sqrt(np.abs(matrix.data)), matrix.data * ~is_curved[entry_rows(matrix)])
    sides = np.sqrt(np.abs(finite_or_zero(problem.row_lower) + finite_or_zero(problem.row_upper)))
    linear = problem.replace(
        matrix=with_data(matrix, entries) @ indicator(owners, len(owners)),
        row_lower=np.where(is_curved, -np.inf, problem.row_lower),
        row_upper=np.where(is_curved, sides, problem.row_upper),
    )
    rows, columns = _factors(linear, given)
    columns[epigraphs] = columns[roots] ** 2
    largest = row_maxima(with_data(matrix, matrix.data * columns[matrix.indices] * on_epigraphs))
    rows[is_curved] = _powers_of_two(np.where(_outside(largest, _PLAIN_COEFFICIENTS), largest, 1.0)[is_curved] ** -1)
    return rows, columns


def _factors(problem: Problem, given: Array) -> tuple[Array, Array]:
    """A coefficient of a given column may be a big M, so the other columns alone decide."""
    free = abs(entries_where(problem.matrix, ~given[problem.matrix.indices]))
    has_free = row_lengths(free) > 0
    rows, columns = np.where(has_free, 1.0, _for_rows_of_given(problem.matrix)), np.ones(len(given))
    by_row, by_column = demands(problem, given)
    needs = np.r_[by_row * has_free, by_column]
    if needs.any() and not (_outside(needs, _PLAIN_QUANTITIES).any() or _outside(free.data, _PLAIN_COEFFICIENTS).any()):
        return rows, columns

    part_of_column, part_of_row = components(free)
    parts = np.r_[part_of_row, part_of_column]
    evidence = needs, np.concatenate(capacities(problem, given))
    largest = np.r_[row_maxima(free), row_maxima(free.T.tocsr())]
    is_odd = np.bincount(parts, _outside(largest, _PLAIN_COEFFICIENTS)) > 0
    is_odd |= _outside(_typical_quantities(evidence, np.ones(len(parts)), parts), _PLAIN_QUANTITIES)
    if not is_odd[parts[largest > 0]].any():
        return rows, columns

    # Balancing leaves one freedom in each connected part: it sets the size of the quantities there.
    balanced_rows, balanced_columns = _balanced(free)
    typical = _typical_quantities(evidence, np.r_[balanced_rows, 1 / balanced_columns], parts)
    shift = np.where(typical > 0, _TARGET_QUANTITY / np.where(typical > 0, typical, 1.0), 1.0)
    in_rows = largest[len(rows) :] > 0
    return (
        np.where(is_odd[part_of_row] & has_free, _powers_of_two(balanced_rows * shift[part_of_row]), rows),
        np.where(is_odd[part_of_column] & in_rows, _powers_of_two(balanced_columns / shift[part_of_column]), columns),
    )


def _for_rows_of_given(matrix: Matrix) -> Array:
    """Such a row is scaled only if all its coefficients are tiny, or all huge."""
    largest, inverse_of_least = row_maxima(matrix), row_maxima(with_data(matrix, 1 / matrix.data))
    factors = np.ones(len(largest))
    odd = (largest > 0) & ((largest < 1e-2) | (inverse_of_least < 1e-5))
    factors[odd] = _powers_of_two(np.where(largest < 1, 1 / np.maximum(largest, 1e-30), inverse_of_least)[odd])
    return factors


def _balanced(sizes: Matrix) -> tuple[Array, Array]:
    """Factors that bring the geometric mean of each row and column near one."""
    logs, i, j = np.log2(sizes.data), entry_rows(sizes), sizes.indices
    height, width = sizes.shape
    row_counts, column_counts = np.maximum(row_lengths(sizes), 1), np.maximum(np.bincount(j, minlength=width), 1)
    columns = np.zeros(width)
    for _ in range(_SWEEPS):
        rows = -np.bincount(i, logs + columns[j], height) / row_counts
        columns = -np.bincount(j, logs + rows[i], width) / column_counts
    return 2.0**rows, 2.0**columns


def _typical_quantities(evidence: tuple[Array, Array], factors: Array, parts: Array) -> Array:
    """For each part its median demand, or without any a small one of its capacities, or else zero."""
    typical = np.full(parts.max() + 1, np.nan)
    for sizes, share in zip(evidence, (0.5, 0.1), strict=True):
        known = sizes > 0
        found = group_medians((sizes * factors)[known], parts[known], len(typical), share)
        if share < 0.5:
            found[found > 1e8] = np.nan  # only numbers that stand for no bound
        typical = np.where(np.isnan(typical), found, typical)
    return np.nan_to_num(typical)


def _outside(sizes: Array, limits: tuple[float, float]) -> Array:
    return (sizes > 0) & ((sizes < limits[0]) | (sizes > limits[1]))


def _powers_of_two(factors: Array) -> Array:
    return 2.0 ** np.clip(np.round(np.log2(factors)), -50, 50)
