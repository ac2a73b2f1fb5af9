"""The duals of the user's model: those of the whole LP with only the integer columns fixed, solved from the solution.

Fixing a continuous master as well would give wrong prices, because the blocks are degenerate exactly at the optimum.
"""

from typing import NamedTuple

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.base.clock import Clock
from scipbenders.lp.whole import solve_by_interior_point, solve_from
from scipbenders.reformulation.step import Reformulation


class PricedPoint(NamedTuple):
    point: Array  # of the reformulated model; it is complementary to the duals
    duals: Array  # of the user's rows, in the user's sense


def price(reformulation: Reformulation, point: Array, clock: Clock) -> PricedPoint | None:
    problem, start = reformulation.problem, reformulation.apply_to_point(point)
    fixed = problem.integer.copy()
    if problem.side:
        fixed[problem.side.columns] = True
    lp = problem.normalised()
    lp = lp.replace(lower=np.where(fixed, start, lp.lower), upper=np.where(fixed, start, lp.upper))
    solution = solve_from(lp, start, clock) or solve_by_interior_point(lp, clock, crossover=True)
    return solution and PricedPoint(solution.point, reformulation.undo_duals(problem.sign * solution.duals))
