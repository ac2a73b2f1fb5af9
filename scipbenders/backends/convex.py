"""A whole convex quadratic program, by the interior point method or else by tangents."""

from contextlib import suppress
from functools import partial

import numpy as np

from scipbenders.backends import Outcome, engine_for, make_engine
from scipbenders.backends.bounds import proved_bound
from scipbenders.backends.interior import InteriorPoint
from scipbenders.backends.tangents import Tangents
from scipbenders.backends.whole import LpSolution
from scipbenders.base.arrays import Array, typical_size
from scipbenders.base.clock import Clock
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.magnitudes import LAST_DIGITS, ROUNDING
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Squares

_LIGHT = 30  # numbers in the normal equations for each nonzero


def solve_convex(
    problem: Problem, clock: Clock, start: Array | None = None, only_if_light: bool = False
) -> tuple[LpSolution, float] | None:
    """A whole minimisation with squares, and with integrality ignored: its solution, and the bound that this proves."""
    assert problem.squares
    matrix, squares, solution = problem.matrix, problem.squares, None
    suits = InteriorPoint.suits(matrix, _LIGHT * matrix.nnz) or (not only_if_light and InteriorPoint.suits(matrix))
    if suits and not np.isin(squares.tops, matrix.indices).any():
        solution = _by_interior_point(problem, squares, clock)
    if not (solution or only_if_light):
        solution = _by_tangents(problem, squares, clock, start)
    return solution and (solution, proved_bound(problem, matrix, *solution, squares) + problem.offset)


def _by_interior_point(problem: Problem, squares: Squares, clock: Clock) -> LpSolution | None:
    (roots, tops), height = squares, len(problem.row_lower)
    unit, (cost, curvature) = typical_size(problem.cost) or 1.0, np.zeros((2, 1, len(problem.cost) + height))
    cost[0, :-height], curvature[0, roots] = problem.cost / unit, problem.cost[tops] / unit
    lower, upper = np.r_[problem.lower, problem.row_lower][None], np.r_[problem.upper, problem.row_upper][None]
    upper[0, tops] = 0.0
    is_solved, v, duals = InteriorPoint(problem.matrix, clock).solve(cost, curvature, lower, upper, ROUNDING)
    v[0, tops] = v[0, roots] ** 2
    return LpSolution(v[0, :-height], unit * duals[0]) if is_solved[0] else None


def _by_tangents(problem: Problem, squares: Squares, clock: Clock, start: Array | None) -> LpSolution | None:
    lp = Tangents(clock, partial(make_engine, engine_for("auto", *problem.matrix.shape), clock), squares).load(problem)
    lp.accuracy = LAST_DIGITS  # the duals have half the digits of the objective
    if start is not None:
        lp.start_at(start)
    with suppress(NumericalTrouble):
        return LpSolution(lp.primal(), lp.duals()) if lp.solve() is Outcome.OPTIMAL else None
    return None
