"""Rounds a centre of the master's region step by step, so that the other columns can make up for each rounding.

The relaxation's own solution is a vertex, where the cuts foretell the cost badly. At a centre they foretell it well.
"""

import numpy as np

from scipbenders.benders.plugins.stabilisation.centres import Centres
from scipbenders.benders.relaxation import Relaxation
from scipbenders.util.arrays import Array

_MOST_STEPS = 24


def rounded_centre(centres: Centres, relaxation: Relaxation, x: Array, room: float) -> Array | None:
    """Returns a whole point near x, or None if the master's rows and the cuts allow none of its roundings.

    The columns with the dearest units are fixed first. After each step, x moves to the centre of the region in which
    the cuts allow at most `room` more than the optimum with those columns fixed. No block is solved.
    """
    master = relaxation.search.master
    problem = master.problem
    lower = problem.lower.copy()
    upper = problem.upper.copy()
    columns = np.flatnonzero(problem.integer)
    columns = columns[np.argsort(-np.abs(problem.cost[columns]), kind="stable")]
    for group in np.array_split(columns, min(len(columns), _MOST_STEPS)):
        for whole in (np.round(x), master.influence.rounded_helpfully(x)):
            lower[group] = upper[group] = master.clip(whole)[group]
            if floor := relaxation.solve_within(lower, upper):
                break
        else:
            return None
        centre = centres.below(relaxation, floor.value + room, floor, np.clip(x, lower, upper), (lower, upper))
        x = np.clip(floor.x if centre is None else centre, lower, upper)
    return master.rounded(x)
