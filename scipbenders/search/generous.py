"""A first point at which the blocks are likely to be feasible, also where capacities have no upper bound."""

import numpy as np

from scipbenders.base.arrays import Array
from scipbenders.lp.centre import analytic_centre
from scipbenders.search.master import Master


def generous_point(master: Master, guess: Array) -> Array:
    """The centre of the master's region within the reach of its columns, made whole if its rows allow."""
    problem, nearest = master.problem, master.clip(np.zeros(master.width))
    rows = problem.matrix, *master.filled_sides
    goes_down = master.raising_hurts | ~master.linked  # at first, only these may go below zero
    for reach, may_fall in ((2 * guess, goes_down), (200 * guess, True)):
        reach = np.where(master.linked, reach, np.maximum(reach, 1e6))  # the other columns follow through the rows
        lower, upper = np.maximum(problem.lower, nearest - reach * may_fall), np.minimum(problem.upper, nearest + reach)
        if (centre := analytic_centre(*rows, lower, upper, (lower + upper) / 2)) is not None:
            break
    else:
        return master.generous_corner(nearest)
    if problem.integer.any():
        for whole in (np.ceil(centre - 1e-6), np.floor(centre + 1e-6)):
            lowest, highest = (master.clip(np.where(problem.integer, whole, end)) for end in (lower, upper))
            x = analytic_centre(*rows, lowest, highest, centre)
            if x is not None and master.fits(x := master.rounded(x)):
                return x
    return master.clip(centre)
