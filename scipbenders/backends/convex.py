"""A whole convex quadratic program, by the interior point method or else by tangents."""

from contextlib import suppress
from functools import partial

import numpy as np

from scipbenders.backends import Outcome, engine_for, make_engine
from scipbenders.backends.bounds import proved_bound
from scipbenders.backends.interior import InteriorPoint
from scipbenders.backends.tangents import Tangents
from scipbenders.backends.whole import LpSolution
from scipbenders.base.arrays import Array, dot, power_of_two, typical_size
from scipbenders.base.clock import Clock
from scipbenders.base.errors import NumericalTrouble
from scipbenders.base.magnitudes import LAST_DIGITS, LP_NOISE, ROUNDING
from scipbenders.model.problem import Problem
from scipbenders.model.quadratic import Squares

_LIGHT = 30  # numbers in the normal equations for each nonzero


def solve_convex(
    problem: Problem, clock: Clock, start: Array | None = None, only_if_light: bool = False
) -> tuple[LpSolution, float] | None:
    """A whole minimisation with squares, and with integrality ignored: its solution, and the bound that this proves."""
    assert problem.squares
    matrix, squares, unit = problem.matrix, problem.squares, power_of_two(typical_size(problem.cost) or 1.0)
    problem = problem.replace(cost=problem.cost / unit)
    ways = [] if only_if_light else [partial(_by_tangents, start=start)]
    suits = InteriorPoint.suits(matrix, _LIGHT * matrix.nnz) or (not only_if_light and InteriorPoint.suits(matrix))
    if suits and matrix.nnz and not np.isin(squares.tops, matrix.indices).any():
        ways.insert(0, partial(_by_interior_point))
    found = None
    for point, duals in filter(None, (solve(problem, squares, clock) for solve in ways)):
        bound = proved_bound(problem, matrix, point, duals, squares)
        found = LpSolution(point, unit * duals), unit * bound + problem.offset
        if dot(problem.cost, point) - bound <= LP_NOISE * problem.magnitude(point):
            break
    return found


def _by_interior_point(problem: Problem, squares: Squares, clock: Clock) -> LpSolution | None:
    (roots, tops), height = squares, len(problem.row_lower)
    cost, curvature = np.zeros((2, 1, len(problem.cost) + height))
    cost[0, :-height], curvature[0, roots] = problem.cost, problem.cost[tops]
    lower, upper = np.r_[problem.lower, problem.row_lower][None], np.r_[problem.upper, problem.row_upper][None]
    upper[0, tops] = 0.0
    is_solved, v, duals = InteriorPoint(problem.matrix, clock).solve(cost, curvature, lower, upper, ROUNDING)
    v[0, tops] = v[0, roots] ** 2
    return LpSolution(v[0, :-height], duals[0]) if is_solved[0] else None


def _by_tangents(problem: Problem, squares: Squares, clock: Clock, start: Array | None) -> LpSolution | None:
    lp = Tangents(clock, partial(make_engine, engine_for("auto", *problem.matrix.shape), clock), squares).load(problem)
    lp.accuracy = LAST_DIGITS  # the duals have half the digits of the objective
    if start is not None:
        lp.start_at(start)
    with suppress(NumericalTrouble):
        return LpSolution(lp.primal(), lp.duals()) if lp.solve() is Outcome.OPTIMAL else None
    return None
