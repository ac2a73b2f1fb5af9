"""Convex quadratic programs in Clarabel, an interior point solver for linear and conic constraints.

Nothing rests on its verdicts. The caller checks the point, and proves a bound from the duals.
"""

from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import scipy.sparse as sp

from scipbenders.parallel.call import call_apart
from scipbenders.util.arrays import Array, Matrix, dot, entry_rows, indicator, row_lengths, row_maxima, with_data
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import NOISE, SOLVER_INFINITY, WIDE_SPAN
from scipbenders.util.scale import least_cost

# Clarabel can be stopped only between its steps. With more nonzeros than these, it runs in a child process.
_SOON_ORDERED = 200_000  # in the program
_SOON_FACTORED = 500_000  # in the factor that each step computes


@dataclass(frozen=True)
class QuadraticProgram:
    """Minimise `cost @ y + y @ hessian @ y / 2`, with bounds on y and sides on `matrix @ y + curvatures @ y^2`.

    The curvatures of a row are either positive, and it has an upper side, or negative, and it has a lower side.
    """

    cost: Array
    hessian: Matrix
    matrix: Matrix
    curvatures: Matrix
    row_lower: Array
    row_upper: Array
    lower: Array
    upper: Array

    @property
    def nonzeros(self) -> int:
        return self.hessian.nnz + self.matrix.nnz + self.curvatures.nnz + len(self.cost)

    def magnitude(self, point: Array) -> float:
        """Returns the size of the objective's terms at this point."""
        return dot(np.abs(self.cost), np.abs(point)) + dot(point, self.hessian @ point) / 2

    def scaled(self, columns: Array, objective: float) -> tuple["QuadraticProgram", Array]:
        """Returns the program in these units of the columns and the objective, and the units that suit its rows."""
        units = sp.diags_array(columns)
        matrix, curvatures = self.matrix @ units, self.curvatures @ units @ units
        rows = np.maximum(row_maxima(matrix), np.abs(curvatures.sum(axis=1)))
        rows[rows == 0] = 1.0
        program = QuadraticProgram(
            cost=self.cost * columns / objective,
            hessian=units @ self.hessian @ units / objective,
            matrix=sp.diags_array(1 / rows) @ matrix,
            curvatures=sp.diags_array(1 / rows) @ curvatures,
            row_lower=self.row_lower / rows,
            row_upper=self.row_upper / rows,
            lower=self.lower / columns,
            upper=self.upper / columns,
        )
        return program, rows


@dataclass(frozen=True)
class Settings:
    accuracy: float  # relative, of the duality gap and of the rows
    regularisation: float  # what is added to the diagonal of each step's equations
    infeasibility: float  # the error that a proof of infeasibility may have, over the contradiction that it shows


class Iterate(NamedTuple):
    """Where Clarabel has stopped. If the rows contradict each other, the duals are the multipliers that show it."""

    point: Array
    duals: Array
    has_converged: bool
    has_diverged: bool  # as it does on an infeasible or unbounded program
    steps: int
    factor_size: int


def capped_costs(cost: Array, lower: Array, upper: Array, curvature: Array) -> Array:
    """Returns the costs with a cap on each penalty, since all other costs would drown beside those.

    A penalty pushes its column to a bound. If the cap does so too, it changes neither the solution nor the duals.
    """
    cap = WIDE_SPAN * least_cost(np.append(cost, curvature))
    return np.clip(cost, np.where(np.isfinite(upper), -cap, -np.inf), np.where(np.isfinite(lower), cap, np.inf))


def solve_by_clarabel(
    program: QuadraticProgram, clock: Clock, settings: Settings, largest_factor: float = np.inf
) -> Iterate | None:
    """Solves the program, or returns None if its factor would have too many nonzeros."""
    solve = partial(_solve, program, settings)
    if program.nonzeros <= _SOON_ORDERED:
        iterate = solve(min(largest_factor, _SOON_FACTORED), clock)
        if iterate is not None or largest_factor <= _SOON_FACTORED:
            return iterate
    return call_apart("Clarabel", partial(solve, largest_factor), clock)


def _solve(program: QuadraticProgram, wanted: Settings, largest_factor: float, clock: Clock) -> Iterate | None:
    import clarabel

    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.max_threads = 1
    settings.tol_feas = settings.tol_gap_abs = settings.tol_gap_rel = wanted.accuracy
    settings.tol_infeas_rel = wanted.infeasibility
    settings.static_regularization_constant = wanted.regularisation

    limits, cones = _Limits(program), _Cones(program)
    solver = clarabel.DefaultSolver(
        sp.triu(program.hessian, format="csc"),
        program.cost,
        sp.vstack([limits.matrix, cones.matrix], format="csr").tocsc(),
        np.r_[limits.sides, cones.sides],
        [
            clarabel.ZeroConeT(limits.equations),
            clarabel.NonnegativeConeT(len(limits.sides) - limits.equations),
            *map(clarabel.SecondOrderConeT, cones.sizes),
        ],
        settings,
    )
    factor_size = solver.get_info().linsolver.nnzL
    if factor_size > largest_factor:
        return None

    solution = _run_under_clock(solver, clock)
    slacks = np.array(solution.s[: len(limits.sides)])
    of_limits, of_cones = np.split(np.array(solution.z), [len(limits.sides)])
    point, status = np.array(solution.x), str(solution.status)
    is_far_out = not (np.abs(point) < SOLVER_INFINITY).all()
    return Iterate(
        point=limits.point_on_bounds(point, slacks, of_limits),
        duals=limits.row_duals(of_limits) + cones.row_duals(of_cones),
        has_converged=status in ("Solved", "AlmostSolved"),
        has_diverged=is_far_out or status in ("PrimalInfeasible", "DualInfeasible"),
        steps=solution.iterations,
        factor_size=factor_size,
    )


def _run_under_clock(solver: Any, clock: Clock) -> Any:
    stops: list[BaseException] = []

    def should_stop(_: Any) -> bool:
        try:
            clock.check()
        except BaseException as stop:  # Clarabel would swallow it
            stops.append(stop)
        return bool(stops)

    solver.set_termination_callback(should_stop)
    solution = solver.solve()
    if stops:
        raise stops[0]
    return solution


class _Limits:
    """The sides of the linear rows and the bounds, as `matrix @ y + s = sides`. The first s are zero, the rest >= 0."""

    def __init__(self, program: QuadraticProgram) -> None:
        self._program = program
        self._height, width = program.matrix.shape
        is_linear = row_lengths(program.curvatures) == 0
        lower = np.r_[np.where(is_linear, program.row_lower, -np.inf), program.lower]
        upper = np.r_[np.where(is_linear, program.row_upper, np.inf), program.upper]
        equal = np.flatnonzero(lower == upper)
        above = np.flatnonzero((lower != upper) & np.isfinite(upper))
        below = np.flatnonzero((lower != upper) & np.isfinite(lower))
        self._owners = np.r_[equal, above, below]  # among the rows, followed by the columns
        self._signs = np.r_[np.ones(len(equal) + len(above)), -np.ones(len(below))]
        self.equations = len(equal)
        self.sides = np.r_[upper[equal], upper[above], -lower[below]]
        both = sp.vstack([program.matrix, indicator(np.arange(width), width)], format="csr")
        self.matrix = sp.diags_array(self._signs, format="csr") @ both[self._owners]

    def row_duals(self, multipliers: Array) -> Array:
        return np.bincount(self._owners, -self._signs * multipliers, self._height)[: self._height]

    def point_on_bounds(self, point: Array, slacks: Array, multipliers: Array) -> Array:
        """Puts each column on the bound that it has all but reached, since a penalty would magnify the distance."""
        is_reached = (self._owners >= self._height) & (slacks <= NOISE * np.minimum(np.abs(multipliers), 1.0))
        point[self._owners[is_reached] - self._height] = (self._signs * self.sides)[is_reached]
        return np.clip(point, self._program.lower, self._program.upper)


class _Cones:
    """The quadratic rows, as `matrix @ y + s = sides` with a second-order cone of s for each.

    Write a row as |v|^2 <= r, where r is its side less its linear terms. For any k > 0, that says that the vector
    (r / k - k, 2 v) is no longer than r / k + k. The cone is best conditioned where k is near |v|.
    """

    def __init__(self, program: QuadraticProgram) -> None:
        self._height, width = program.matrix.shape
        has_side = np.isfinite(program.row_lower) | np.isfinite(program.row_upper)
        self._rows = np.flatnonzero(has_side & (row_lengths(program.curvatures) > 0))
        curvatures = program.curvatures[self._rows]
        signs = np.sign(curvatures.sum(axis=1))
        sides = np.where(signs > 0, program.row_upper[self._rows], -program.row_lower[self._rows])
        k = np.sqrt(np.where(sides > 0, sides, 1.0))
        self._factors = signs / k

        linear = sp.diags_array(self._factors, format="csr") @ program.matrix[self._rows]
        roots = with_data(indicator(curvatures.indices, width), -2 * np.sqrt(np.abs(curvatures.data)))
        cones = np.arange(len(self._rows))
        order = np.argsort(np.r_[cones, cones, entry_rows(curvatures)], kind="stable")
        self.matrix = sp.vstack([linear, linear, roots], format="csr")[order]
        self.sides = np.r_[sides / k + k, sides / k - k, np.zeros(curvatures.nnz)][order]
        self.sizes = row_lengths(curvatures) + 2

    def row_duals(self, multipliers: Array) -> Array:
        starts = np.cumsum(self.sizes) - self.sizes
        duals = -self._factors * (multipliers[starts] + multipliers[starts + 1])
        return np.bincount(self._rows, duals, self._height)
