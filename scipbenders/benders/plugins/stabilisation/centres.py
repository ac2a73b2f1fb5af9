"""Points in the middle of the master's region."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from scipbenders.benders.cuts import Cuts
from scipbenders.benders.master import Master, Point
from scipbenders.benders.relaxation import Relaxation
from scipbenders.benders.search import Search
from scipbenders.benders.subproblem import Evaluation
from scipbenders.model.problem import Problem
from scipbenders.solvers.band import IN_BORDER
from scipbenders.solvers.centre import LONGEST_SPAN, Polyhedron, analytic_centre
from scipbenders.solvers.diving import Box
from scipbenders.structure.locality import Locality
from scipbenders.util.arrays import Array, entry_rows, label_range, running_total, sparse_rows, spread, stacked_rows
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, WIDE_SPAN
from scipbenders.util.scale import least_cost

_ROOM_FOR_THETAS = 0.25  # the fraction of the room below the level by which the θ start above their cuts
_NEAR_OPTIMUM = 2e-3  # of the magnitude
_FAR = 10.0  # times the values so far: an unbounded region has no centre


@dataclass(frozen=True)
class BandParameters:
    """When the centre treats the local columns as a band, and how many it eliminates at once."""

    narrowest: int = 100  # fewer columns are solved sooner as part of the border
    columns_of_step: int = 32  # neighbouring θ share a step until it has so many, which repays its overhead


def generous_point(search: Search) -> Array:
    """Returns a first point at which the blocks are likely to be feasible, also where capacities have no upper bound.

    It is the centre of the master's region within the reach of its columns, made whole if its rows allow.
    """
    master = search.master
    problem = master.problem
    centres = Centres(search)
    for lower, upper in _generous_boxes(master):
        centre = centres.of_own_rows((lower, upper), (lower + upper) / 2)
        if centre is None:
            continue
        if problem.integer.any():
            for whole in (np.ceil(centre - FEASIBILITY_TOLERANCE), np.floor(centre + FEASIBILITY_TOLERANCE)):
                lowest, highest = (master.clip(np.where(problem.integer, whole, end)) for end in (lower, upper))
                x = centres.of_own_rows((lowest, highest), centre)
                if x is not None and master.fits(x := master.rounded(x)):
                    return x
        return master.clip(centre)
    return master.influence.generous_corner(master.clip(np.zeros(master.width)))


def completed_point(search: Search, x: Array) -> Array | None:
    """Returns x with its local columns in the middle of what its common ones allow, or None if they allow nothing.

    The common columns are rounded to the side that helps the blocks, if the master's rows let them.
    """
    master = search.master
    centres = Centres(search)
    is_common = master.linked & ~master.locality.is_local
    for common in (master.influence.rounded_helpfully(x), x):
        for box in _generous_boxes(master):
            lower, upper = (master.clip(np.where(is_common, common, end)) for end in box)
            centre = centres.of_own_rows((lower, upper), (lower + upper) / 2)
            if centre is not None and master.fits(centre := master.clip(centre)):
                return centre
    return None


def centre_of_stored_cuts(search: Search) -> Array | None:
    """Returns a central point near the optimum that the cuts of an earlier solve foretell, if they allow one."""
    master = search.master
    relaxation = Relaxation.starting_with(search, Evaluation(0.0, False, Cuts.none(master.width)))
    point = relaxation.solve()
    if point is None:
        return None
    level = point.value + _NEAR_OPTIMUM * point.magnitude
    centre = Centres(search).below(relaxation, level, point, point.x, (search.lower, search.upper))
    return None if centre is None else master.clip(centre)


def _generous_boxes(master: Master) -> Iterator[Box]:
    """Yields ever larger boxes around the point that is nearest to zero."""
    problem = master.problem
    influence = master.influence
    assert influence.reach is not None
    nearest = master.clip(np.zeros(master.width))

    def box(reach: Array, may_fall: Array | bool) -> Box:
        return np.maximum(problem.lower, nearest - reach * may_fall), np.minimum(problem.upper, nearest + reach)

    # The columns that no block sees follow through the rows, and so get a wide range.
    least = np.where(master.linked, 0.0, WIDE_SPAN)
    near = np.maximum(2 * influence.reach, least)
    goes_down = influence.raising_hurts | ~master.linked
    # A penalty is first tried at rest, since the level method would need a hundred rounds to come down from its middle.
    is_penalty = ~master.linked & (np.abs(problem.cost) > WIDE_SPAN * least_cost(problem.cost))
    if is_penalty.any():
        yield box(np.where(is_penalty, 0.0, near), goes_down)
    yield box(near, goes_down)
    yield box(np.maximum(2 * _FAR**2 * influence.reach, least), True)


class Centres:
    """Finds analytic centres in one master, and counts their work."""

    def __init__(self, search: Search) -> None:
        self._master = search.master
        self._clock = search.progress.clock
        self._band = search.options.parameters.of(BandParameters)
        self._steps = _steps_of_band(search.master, self._band.columns_of_step)
        self.work = 0.0

    def of_own_rows(self, box: Box, start: Array) -> Array | None:
        """Returns the centre of the master's own rows within the box."""
        master = self._master
        return self._centre(Polyhedron(master.problem.matrix, *master.influence.filled_sides, *box), start)

    def below(self, relaxation: Relaxation, level: float, point: Point, last_x: Array, box: Box) -> Array | None:
        """Returns the centre of the part of the relaxation, within the box, where the objective is below the level."""
        master = self._master
        if relaxation.scale != master.scale:
            relaxation.rebuild()
        lp = relaxation.lp
        width = master.width
        assert master.influence.reach is not None
        # The last centre must not widen the box, or a capacity that costs nothing would grow with every round.
        far = np.maximum(_FAR * np.maximum(np.abs(point.x), master.influence.reach), np.abs(last_x))
        lower = np.r_[np.maximum(box[0], -far), lp.lower[width:]]
        upper = np.r_[np.minimum(box[1], far), lp.upper[width:]]
        # The LP may cap a penalty. The level is one of the true objective, which a centre must keep below.
        objective = np.r_[master.scale * master.problem.cost, lp.cost[width:]]
        # A centre may miss a bound by a tolerance, which such a price makes large. So a penalty of the master is held.
        held = np.flatnonzero((np.abs(lp.cost[:width]) < np.abs(objective[:width])) & ~master.linked)
        lower[held] = upper[held] = point.x[held]

        matrix = stacked_rows([relaxation.matrix, sparse_rows(objective[None])])
        sides = np.r_[lp.row_lower, -np.inf], np.r_[lp.row_upper, master.scale * (level - master.problem.offset)]
        for side, filled in zip(sides, master.influence.filled_sides, strict=True):
            side[: len(filled)] = filled
        centre = self._centre(Polyhedron(matrix, *sides, lower, upper), _start_below(relaxation, level, point, last_x))
        return None if centre is None else centre[:width]

    def _centre(self, polyhedron: Polyhedron, start: Array) -> Array | None:
        steps = self._steps[: len(start)]
        if ((steps != IN_BORDER) & (polyhedron.lower < polyhedron.upper)).sum() < self._band.narrowest:
            steps = np.full(len(steps), IN_BORDER)
        centre = analytic_centre(polyhedron, start, steps, self._clock)
        self.work += centre.work
        return centre.point


def width_of_system(problem: Problem, locality: Locality, thetas: int) -> int:
    """Returns how many columns and rows a centre must take together: the border, and the widest front of the band.

    A local column is in the front from the first θ or short row that holds it, until it is eliminated. So the front is
    narrow along a chain, and wide where the blocks or the master's rows form a web.
    """
    local = np.flatnonzero(locality.is_local)
    is_equality = problem.row_lower == problem.row_upper
    border = len(problem.cost) - len(local) + int(is_equality.sum())
    if not len(local):
        return border
    enters, leaves = locality.spans(np.argsort(locality.order_along_chains(thetas)))

    inequalities = problem.matrix[np.flatnonzero(~is_equality)][:, local]
    rows = entry_rows(inequalities)
    columns = inequalities.indices
    rows_at_positions = np.unique(rows.astype(int) * thetas + leaves[columns]) // thetas
    is_long = np.bincount(rows_at_positions, minlength=inequalities.shape[0]) > LONGEST_SPAN
    start_of_row = label_range(leaves[columns], rows, inequalities.shape[0])[0]
    is_in_short_row = ~is_long[rows]
    np.minimum.at(enters, columns[is_in_short_row], start_of_row[rows[is_in_short_row]])

    have_entered = np.cumsum(np.bincount(enters, minlength=thetas))
    have_left = running_total(np.bincount(leaves, minlength=thetas))[:-1]
    front = int((have_entered - have_left).max())
    return border + min(len(local), front + int(is_long.sum()))


def _steps_of_band(master: Master, columns_of_step: int) -> Array:
    """Places x and θ in a band: each θ with the local columns that no later θ along its chain sees."""
    locality = master.locality
    thetas = len(master.theta_lower)
    position_of_theta = np.argsort(locality.order_along_chains(thetas))
    local = np.flatnonzero(locality.is_local)
    _, last_seen = locality.spans(position_of_theta)
    positions = np.r_[last_seen, position_of_theta]
    step_of_position = running_total(np.bincount(positions))[:-1] // columns_of_step
    return spread(
        step_of_position[positions], np.r_[local, master.width + np.arange(thetas)], master.width + thetas, IN_BORDER
    )


def _start_below(relaxation: Relaxation, level: float, point: Point, inner_x: Array) -> Array:
    """A step from the LP's point towards an inner one, with each θ a little above its cuts."""
    master, room = relaxation.search.master, level - point.value

    def least_thetas(x: Array) -> Array:
        return np.where(np.isfinite(thetas := master.least_thetas(relaxation.cuts, x)), thetas, point.theta)

    rise = master.cost_of(inner_x) + least_thetas(inner_x).sum() - point.value
    x = point.x + (inner_x - point.x) / 2 * (room / rise if rise > room else 1.0)
    return np.r_[x, master.scale * (least_thetas(x) + _ROOM_FOR_THETAS * room / len(point.theta))]
