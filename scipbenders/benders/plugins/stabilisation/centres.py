"""Points in the middle of the master's region."""

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.master import Master, Point
from scipbenders.benders.relaxation import Relaxation
from scipbenders.solvers.centre import analytic_centre
from scipbenders.solvers.diving import Box
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, WIDE_SPAN
from scipbenders.util.scale import least_cost

_ROOM_FOR_THETAS = 0.25  # the fraction of the room below the level by which the θ start above their cuts
_FAR = 10.0  # times the values so far: an unbounded region has no centre


def generous_point(master: Master, guess: Array) -> Array:
    """A first point at which the blocks are likely to be feasible, also where capacities have no upper bound.

    It is the centre of the master's region within the reach of its columns, made whole if its rows allow.
    """
    problem, influence, nearest = master.problem, master.influence, master.clip(np.zeros(master.width))
    rows = problem.matrix, *influence.filled_sides
    goes_down = influence.raising_hurts | ~master.linked  # at first, only these may go below zero
    # The columns that no block sees follow through the rows. A penalty among them is first tried at rest,
    # since the level method would need a hundred rounds to come down from its middle.
    is_penalty = ~master.linked & (np.abs(problem.cost) > WIDE_SPAN * least_cost(problem.cost))
    near, far = (np.where(master.linked, end, np.maximum(end, WIDE_SPAN)) for end in (2 * guess, 2 * _FAR**2 * guess))
    trials = [(near, goes_down), (far, np.ones(master.width, bool))]
    if is_penalty.any():
        trials.insert(0, (np.where(is_penalty, 0.0, near), goes_down))
    for reach, may_fall in trials:
        lower, upper = np.maximum(problem.lower, nearest - reach * may_fall), np.minimum(problem.upper, nearest + reach)
        if (centre := analytic_centre(*rows, lower, upper, (lower + upper) / 2)) is not None:
            break
    else:
        return influence.generous_corner(nearest)
    if problem.integer.any():
        for whole in (np.ceil(centre - FEASIBILITY_TOLERANCE), np.floor(centre + FEASIBILITY_TOLERANCE)):
            lowest, highest = (master.clip(np.where(problem.integer, whole, end)) for end in (lower, upper))
            x = analytic_centre(*rows, lowest, highest, centre)
            if x is not None and master.fits(x := master.rounded(x)):
                return x
    return master.clip(centre)


def centre_below(relaxation: Relaxation, level: float, point: Point, last_x: Array, box: Box) -> Array | None:
    """The analytic centre of the part of the relaxation, within the box, where the objective is below the level."""
    master = relaxation.search.master
    if relaxation.scale != master.scale:
        relaxation.rebuild()
    lp, width, reach = relaxation.lp, master.width, master.influence.reach
    # The last centre must not widen the box, or a capacity that costs nothing would grow with every round.
    far = np.maximum(_FAR * np.maximum(np.abs(point.x), 1.0 if reach is None else reach), np.abs(last_x))
    lower, upper = lp.lower.copy(), lp.upper.copy()
    lower[:width], upper[:width] = np.maximum(box[0], -far), np.minimum(box[1], far)
    # The LP may cap a penalty. The level is one of the true objective, so a centre under the cap could lie above it.
    objective = np.r_[master.scale * master.problem.cost, lp.cost[width:]]
    # A centre may miss a bound by a tolerance, which such a price makes large. So a penalty of the master is held.
    held = np.flatnonzero((np.abs(lp.cost[:width]) < np.abs(objective[:width])) & ~master.linked)
    lower[held] = upper[held] = point.x[held]
    matrix = sp.vstack([relaxation.matrix, sp.csr_array(objective[None])], format="csr")
    sides = np.r_[lp.row_lower, -np.inf], np.r_[lp.row_upper, master.scale * (level - master.problem.offset)]
    for side, filled in zip(sides, master.influence.filled_sides, strict=True):
        side[: len(filled)] = filled
    centre = analytic_centre(matrix, *sides, lower, upper, _start_below(relaxation, level, point, last_x))
    return None if centre is None else centre[:width]


def _start_below(relaxation: Relaxation, level: float, point: Point, inner_x: Array) -> Array:
    """A step from the LP's point towards an inner one, with each θ a little above its cuts."""
    master, room = relaxation.search.master, level - point.value

    def least_thetas(x: Array) -> Array:
        return np.where(np.isfinite(thetas := master.least_thetas(relaxation.cuts, x)), thetas, point.theta)

    rise = master.cost_of(inner_x) + least_thetas(inner_x).sum() - point.value
    x = point.x + (inner_x - point.x) / 2 * (room / rise if rise > room else 1.0)
    return np.r_[x, master.scale * (least_thetas(x) + _ROOM_FOR_THETAS * room / len(point.theta))]
