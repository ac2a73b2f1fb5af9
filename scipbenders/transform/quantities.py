"""How large the values of a model's columns will be, judged from its sides and bounds."""

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.util.arrays import Array, entries_where, entry_rows, least_activity, row_sums
from scipbenders.util.sums import activity_sizes, net_sides, unseen_in_sides


def demands(problem: Problem, given: Array) -> tuple[Array, Array]:
    """How far each row, and each column's bounds, can force the columns that are not `given` away from zero.

    Capacities, big M and numbers that stand for no bound force nothing, so they say nothing here.
    """
    lower, upper = (np.where(given & (np.abs(end) < 1e6), end, 0.0) for end in (problem.lower, problem.upper))
    on_given = entries_where(problem.matrix, given[problem.matrix.indices])
    least, most = least_activity(on_given, lower, upper), least_activity(on_given, upper, lower)
    unseen = unseen_in_sides(problem.matrix)
    row_lower, row_upper = _sides_without_slack(problem, given)
    by_row = np.maximum(
        net_sides(row_lower, least, activity_sizes(on_given, lower, upper), unseen),
        -net_sides(row_upper, most, activity_sizes(on_given, upper, lower), unseen),
    )
    by_column = np.where(given, 0.0, np.maximum(problem.lower, -problem.upper))
    return _positive(by_row), _positive(by_column)


def _sides_without_slack(problem: Problem, given: Array) -> tuple[Array, Array]:
    """The rows' sides, less those that a slack column meets at no cost. So y + slack = M x reads as y <= M x."""
    matrix = problem.matrix
    is_in_one_row = np.bincount(matrix.indices, minlength=len(given)) == 1
    is_slack = is_in_one_row & (problem.cost == 0) & ~problem.in_squares & ~given
    may_rise = (is_slack & (problem.upper == np.inf))[matrix.indices]
    may_fall = (is_slack & (problem.lower == -np.inf))[matrix.indices]
    meets_lower = row_sums(matrix, np.where(matrix.data > 0, may_rise, may_fall)) > 0
    meets_upper = row_sums(matrix, np.where(matrix.data > 0, may_fall, may_rise)) > 0
    return np.where(meets_lower, -np.inf, problem.row_lower), np.where(meets_upper, np.inf, problem.row_upper)


def capacities(problem: Problem, given: Array) -> tuple[Array, Array]:
    """The smallest nonzero side or coefficient of an integer column in each row, and bound of each column not `given`.

    The coefficient of a continuous column says nothing, since that column may have a value of any size.
    """

    def smallest(lower: Array, upper: Array) -> Array:
        return np.minimum(*(np.where(end == 0, np.inf, np.abs(end)) for end in (lower, upper)))

    by_row = smallest(problem.row_lower, problem.row_upper)
    switches = entries_where(problem.matrix, problem.discrete[problem.matrix.indices])
    np.minimum.at(by_row, entry_rows(switches), np.abs(switches.data))
    return _positive(by_row), _positive(np.where(given, 0.0, smallest(problem.lower, problem.upper)))


def _positive(values: Array) -> Array:
    return np.where(np.isfinite(values) & (values > 0), values, 0.0)
