"""Solves a convex quadratic program as a sequence of LPs, in which tangents stand for the parabolas.

Each LP is a relaxation. So if it is infeasible, so is the program, and its duals always give a valid bound.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, Self

import numpy as np
import scipy.sparse as sp

from scipbenders.model.quadratic import Squares, lowest_points
from scipbenders.solvers.engine import Engine, Outcome
from scipbenders.util.arrays import Array, Matrix, dot, indicator, row_maxima
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import LP_NOISE, LP_TOLERANCE, NOISE, TINY, WIDE_SPAN

_SPARE_SQUARES = 8  # counted beyond those in the rows, so that a small LP is not built anew all the time
_MOST_WIDENINGS = 8  # of the grid, before the LP is taken to be unbounded
_OFFSETS = np.array([-64.0, -8, -2, -1, 0, 1, 2, 8, 64])  # of a grid's tangents from its centre, in widths
SEGMENTS, _MIDDLE = len(_OFFSETS), len(_OFFSETS) // 2
_BREAKS = np.r_[-np.inf, (_OFFSETS[1:] + _OFFSETS[:-1]) / 2, np.inf]  # where one tangent gives way to the next
_FASTEST_SHRINKING = 16.0  # of a width, from one LP to the next
_MOST_LPS = 200
_ROWS_PER_SQUARE = 20  # once there are more tangent rows than this, they are dropped and found again


class Grid(NamedTuple):
    """For each square, where its tangents are."""

    centre: Array
    width: Array


class Tangents(Engine):
    """An LP that also holds `epigraph >= root^2 / on` for each square.

    A square that is only in the objective has a few tangents around the last solution. They are segments of its root,
    with rising costs, so that the LP keeps its size and moving them changes only costs and bounds. A square that is in
    rows gets one more tangent row whenever it needs one (Kelley 1960).
    """

    def __init__(self, clock: Clock, make_engine: Callable[[], Engine], squares: Squares) -> None:
        super().__init__(clock)
        self._make_engine, self._squares = make_engine, squares
        self._matrix: Matrix = sp.csr_array((0, 0))
        self._lp: Engine | None = None
        self.on: Array = np.ones(len(squares.roots))
        self.accuracy = NOISE  # the duality gap that may be left, over the size of the objective's terms
        self.grid: Grid | None = None
        self.solves = 0

    def start_at(self, point: Array) -> None:
        centre = point[self._squares.roots]
        self.grid = Grid(centre, 1e-3 * (np.abs(centre) + np.abs(centre).mean()) + LP_NOISE)

    def objective(self) -> float:
        return dot(self.cost, self._point)

    def primal(self) -> Array:
        """Each epigraph variable is on its parabola."""
        return self._point

    def duals(self) -> Array:
        return self._duals

    def basis(self) -> tuple[Any, Any]:
        return self._inner.basis()

    def set_basis(self, columns: Any, rows: Any) -> None:
        if len(rows) == len(self._inner.row_lower):
            self._inner.set_basis(columns, rows)

    def start_from(self, other: Self) -> None:
        if other.solves and len(other._inner.cost) == len(self._inner.cost):
            self.grid = other.grid
            self.set_basis(*other.basis())

    @property
    def _inner(self) -> Engine:
        """Its columns are the program's, and then the further segments of each root. The root is the middle one."""
        if self._lp is None:
            (roots, epigraphs), by_column = self._squares, self._matrix.tocsc()
            self._sizes = row_maxima(by_column[:, epigraphs].T)  # of the epigraph variables' entries
            self._in_rows, self._curved_rows = self._sizes > 0, np.unique(by_column[:, epigraphs].indices)
            self._of_roots = by_column[:, roots].T
            self._tangent_squares, self._tangent_points = np.zeros(0, int), np.zeros(0)
            columns = np.r_[np.arange(len(self.cost)), roots[~self._in_rows].repeat(SEGMENTS - 1)]
            self._lp, zeros = self._make_engine(), np.zeros(len(columns))
            self._lp.add_rows(sp.csr_array((len(self.row_lower), 0)), self.row_lower, self.row_upper)
            self._lp.add_columns(by_column[:, columns], zeros, zeros, zeros)
        return self._lp

    def _solve(self) -> Outcome:
        if self._lp and len(self._tangent_points) > _ROWS_PER_SQUARE * (self._in_rows.sum() + _SPARE_SQUARES):
            self._lp = None
        lp, (roots, epigraphs), widenings = self._inner, self._squares, 0
        lower, upper = self.lower[roots] / self.on, self.upper[roots] / self.on
        if self.grid is None:
            spans = np.where(np.isfinite(upper - lower), upper - lower, _OFFSETS[-1])
            self.grid = Grid(np.clip(0.0, lower, upper), spans / _OFFSETS[-2] + LP_NOISE)
        for _ in range(_MOST_LPS):
            centre, width = self.grid
            self._load(lp, centre, width)
            outcome, self.solves, self.pivots = lp.solve(), self.solves + 1, self.pivots + lp.pivots
            if outcome is Outcome.UNBOUNDED and widenings < _MOST_WIDENINGS:  # the outer tangents may be too flat
                self.grid, widenings = Grid(centre, _OFFSETS[-1] * np.maximum(width, 1 / _OFFSETS[-1])), widenings + 1
                for side in (-1, 1):
                    self._add_tangents(self._in_rows, centre + side * self.grid.width)
                continue
            if outcome is not Outcome.OPTIMAL:
                self.grid = None
                return outcome
            point, self._duals = self._point_of(lp.primal()), lp.duals()[: len(self.row_lower)]
            at, curvature = point[roots] / self.on, self.cost[epigraphs]
            shortfall, point[epigraphs] = at * point[roots] - point[epigraphs], at * point[roots]
            self._point = point

            # Given the duals, each root would best be at `best`. What it loses where it is makes up the duality gap.
            slope = self.cost[roots] - self._of_roots @ self._duals
            best = np.where(self._in_rows | (curvature <= 0), at, lowest_points(slope, curvature, lower, upper))
            gaps = self.on * (at - best) * (slope + curvature * (at + best)) + self._in_rows * curvature * shortfall
            narrower = np.maximum(np.abs(at - best) / 2, width / _FASTEST_SHRINKING)
            self.grid = Grid((at + best) / 2, np.maximum(narrower, NOISE * (1 + np.abs(at))))
            is_cut_off = self._in_rows & (shortfall * self._row_scales(at) > 2 * LP_TOLERANCE)
            is_close = gaps.sum() <= self.accuracy * max(dot(np.abs(self.cost), np.abs(point)), NOISE)
            if is_close and not (is_cut_off.any() and self._breaks_a_row(point)):
                break
            if not is_cut_off.any() and (self.grid.width == width)[~self._in_rows].all():
                break
            self._add_tangents(is_cut_off, at)
        return Outcome.OPTIMAL

    def _load(self, lp: Engine, centre: Array, width: Array) -> None:
        free = ~self._in_rows
        roots, epigraphs, centre, width = (part[free, None] for part in (*self._squares, centre, width))
        slopes = self.cost[roots] + 2 * self.cost[epigraphs] * (centre + width * _OFFSETS)
        ends = np.clip(self.on[free, None] * (centre + width * _BREAKS), self.lower[roots], self.upper[roots])
        lengths, nothing = np.diff(ends), np.zeros((len(roots), _MIDDLE))
        cost, lower, upper = self.cost.copy(), self.lower.copy(), self.upper.copy()
        cost[roots], lower[roots], upper[roots] = slopes[:, [_MIDDLE]], ends[:, [_MIDDLE]], ends[:, [_MIDDLE + 1]]
        lower[self._squares.epigraphs], upper[self._squares.epigraphs] = 0.0, np.where(free, 0.0, np.inf)
        lp.set_cost(np.r_[cost, np.delete(slopes, _MIDDLE, axis=1).ravel()])
        lp.set_bounds(
            np.r_[lower, np.hstack([-lengths[:, :_MIDDLE], nothing]).ravel()],
            np.r_[upper, np.hstack([nothing, lengths[:, _MIDDLE + 1 :]]).ravel()],
        )
        squares, points = self._tangent_squares, self._tangent_points
        sides = -self._row_scales(points, squares) * points**2 * self.on[squares]
        lp.set_sides(np.r_[self.row_lower, sides], np.r_[self.row_upper, sides + np.inf])

    def _point_of(self, values: Array) -> Array:
        point, roots = values[: len(self.cost)], self._squares.roots[~self._in_rows]
        point[roots] += values[len(point) :].reshape(len(roots), SEGMENTS - 1).sum(axis=1)
        return np.clip(point, self.lower, np.maximum(self.upper, self.lower))

    def _row_scales(self, points: Array, squares: Array | slice = slice(None)) -> Array:
        """The LP's tolerance on a tangent must be small in the epigraph variable's rows, and not below rounding."""
        return np.minimum(np.maximum(10 * self._sizes[squares], 1e4), WIDE_SPAN / np.maximum(points**2, TINY))

    def _breaks_a_row(self, point: Array) -> bool:
        rows = self._curved_rows
        activity = self._matrix[rows] @ point
        excess = np.maximum(activity - self.row_upper[rows], self.row_lower[rows] - activity)
        return bool((excess > max(LP_NOISE, self.accuracy) * np.maximum(1.0, np.abs(activity))).any())

    def _add_tangents(self, chosen: Array, points: Array) -> None:
        """The rows `epigraph - 2 p root >= -p^2 on`. Their sides are set with the next load."""
        if len(squares := np.flatnonzero(chosen)):
            lp, points = self._inner, points[squares]
            roots, epigraphs = (indicator(part[squares], len(lp.cost)) for part in self._squares)
            rows = sp.diags_array(self._row_scales(points, squares)) @ (epigraphs - sp.diags_array(2 * points) @ roots)
            lp.add_rows(rows.tocsr(), 0 * points, points + np.inf)
            self._tangent_squares = np.r_[self._tangent_squares, squares]
            self._tangent_points = np.r_[self._tangent_points, points]

    def solve(self) -> Outcome:
        """Each of its LPs has confirmed its own outcome."""
        self.pivots = 0
        return self._solve()

    def _solve_cold(self, attempt: int) -> Outcome:
        self._lp = self.grid = None
        return self._solve()

    def _add_columns(self, columns: sp.csc_array, cost: Array, lower: Array, upper: Array) -> None:
        self._matrix, self._lp = sp.hstack([self._matrix, columns], format="csr"), None

    def _add_rows(self, rows: Matrix, lower: Array, upper: Array) -> None:
        self._matrix, self._lp = sp.vstack([self._matrix, rows], format="csr"), None

    def _change_cost(self, *_: Array) -> None:
        """Every solve loads the costs, bounds and sides as they are then."""

    _change_bounds = _change_sides = _change_cost  # type: ignore[assignment]
