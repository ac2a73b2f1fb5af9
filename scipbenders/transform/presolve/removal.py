"""What the steps that remove rows and columns share."""

from dataclasses import replace

import numpy as np

from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Squares
from scipbenders.transform.step import REMOVED, Step
from scipbenders.util.arrays import Array, Matrix, spread
from scipbenders.util.sums import net_sides, unseen_in_sides


class Removal(Step):
    """`removed` says what went, for the log. A subclass fills in the values and the duals that are not zero."""

    model: Problem
    removed: dict[str, int]

    def _remove(self, problem: Problem, rows: Array | None = None, columns: Array | None = None) -> None:
        """Sets `model` to the problem without these rows and columns. Only their positions are kept."""
        self._height, self._width = problem.matrix.shape
        self._gone_rows, self._gone_columns = (np.zeros(0, int) if gone is None else gone for gone in (rows, columns))
        problem = problem if rows is None else problem.with_rows(self._kept_rows)
        self.model = problem if columns is None else _with_columns(problem, self._kept_columns)

    @property
    def _kept_rows(self) -> Array:
        return _all_but(self._gone_rows, self._height)

    @property
    def _kept_columns(self) -> Array:
        return _all_but(self._gone_columns, self._width)

    def apply_to_point(self, point: Array) -> Array:
        return point[self._kept_columns]

    def apply_to_columns(self, labels: Array) -> Array:
        return labels[self._kept_columns]

    def undo_point(self, point: Array) -> Array:
        return spread(point, self._kept_columns, self._width, 0.0)

    def undo_columns(self, labels: Array) -> Array:
        return spread(labels, self._kept_columns, self._width, REMOVED)

    def undo_duals(self, duals: Array) -> Array:
        return spread(duals, self._kept_rows, self._height, 0.0)


class Columns:
    """What a step needs of a few columns to price them later. It takes no more memory than their entries."""

    def __init__(self, problem: Problem, columns: Array) -> None:
        distinct, self._places = np.unique(columns, return_inverse=True)
        self._entries, self._cost, self._sign = (
            problem.matrix[:, distinct].T.tocsr(),
            problem.cost[distinct],
            problem.sign,
        )

    def reduced_costs(self, duals: Array) -> Array:
        return (self._cost - self._entries @ duals)[self._places]

    def press_on_lower(self, duals: Array) -> Array:
        return self._sign * self.reduced_costs(duals) > 0


def supplied(own: Array, tightest: Array) -> Array:
    """Which of these ends, lower or upper, are finite and the ones that were kept."""
    return np.isfinite(own) & (own == tightest)


def with_sides_shifted(problem: Problem, shifts: tuple[Array, Array], sizes: tuple[Array, Array]) -> Problem:
    """Moves terms over to the lower and the upper sides. `sizes` are the totals of their absolute values."""
    unseen = unseen_in_sides(problem.matrix)
    return problem.replace(
        row_lower=net_sides(problem.row_lower, shifts[0], sizes[0], unseen),
        row_upper=net_sides(problem.row_upper, shifts[1], sizes[1], unseen),
    )


def with_constants_moved(problem: Problem, uses: Matrix, values: Array) -> Problem:
    """Moves `uses @ values` over to both sides."""
    shift, size = uses @ values, abs(uses) @ np.abs(values)
    return with_sides_shifted(problem, (shift, shift), (size, size)) if size.any() else problem


def bounds_from(problem: Problem, columns: Array, factors: Array, lower: Array, upper: Array) -> tuple[Array, Array]:
    """For `lower <= factor * column <= upper`. Whole bounds are rounded, with no more leeway than the row has."""
    ends = lower / factors, upper / factors
    least, most = np.where(factors > 0, ends, ends[::-1])
    leeway, is_whole = 5e-7 / np.maximum(np.abs(factors), 0.5), problem.integer[columns]
    return (
        np.where(is_whole, np.ceil(least * (1 - 1e-15 * np.sign(least)) - leeway), least) + 0.0,
        np.where(is_whole, np.floor(most * (1 + 1e-15 * np.sign(most)) + leeway), most) + 0.0,
    )


def tightest(lower: Array, upper: Array, owners: Array, least: Array, most: Array) -> tuple[Array, Array]:
    """The ranges, each narrowed by all that it owns."""
    lower, upper = lower.copy(), upper.copy()
    np.maximum.at(lower, owners, least)
    np.minimum.at(upper, owners, most)
    return lower, upper


def _all_but(positions: Array, count: int) -> Array:
    stays = np.ones(count, bool)
    stays[positions] = False
    return np.flatnonzero(stays)


def _with_columns(problem: Problem, kept: Array) -> Problem:
    vectors = {part: getattr(problem, part)[kept] for part in ("cost", "lower", "upper", "integer")}
    return problem.replace(
        matrix=problem.matrix[:, kept],
        names=problem.names.take(kept),
        first_stage=None if problem.first_stage is None else np.searchsorted(kept, problem.first_stage),
        side=problem.side and replace(problem.side, columns=np.searchsorted(kept, problem.side.columns)),
        squares=problem.squares and Squares(*np.searchsorted(kept, problem.squares)),
        **vectors,
    )
