"""The analytic centre of a polyhedron: the point that maximises the product of its distances to the sides.

It does not depend on the units of the columns, which no model states.
"""

from typing import NamedTuple

import numpy as np

from scipbenders.solvers.band import IN_BORDER, BorderedBand
from scipbenders.util import work
from scipbenders.util.arrays import Array, Matrix, entry_rows, row_maxima, take_rows
from scipbenders.util.blas import one_blas_thread
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_TOLERANCE

_MOST_STEPS = 50
_CENTRED = 0.3  # how far a product of a slack and its multiplier may be from one
_STEP_TO_SIDE = 0.95  # the most that a step goes of the way to the nearest side
_THICKNESS = 2 * LP_TOLERANCE  # added to every side, so that a flat polyhedron has an inside too
LONGEST_SPAN = 3  # the most steps of the band in which a short row has columns


class Polyhedron(NamedTuple):
    matrix: Matrix
    row_lower: Array
    row_upper: Array
    lower: Array
    upper: Array


class Centre(NamedTuple):
    """Its point is None if the polyhedron seems empty."""

    point: Array | None
    work: float


def analytic_centre(polyhedron: Polyhedron, start: Array, steps: Array, clock: Clock) -> Centre:
    """Finds it by Newton's method, from a start that need not be inside. `steps` places each column in the band."""
    matrix, row_lower, row_upper, lower, upper = polyhedron
    free = np.flatnonzero(lower < upper)
    centre = np.where(lower < upper, 0.0, lower)
    if not len(free):
        return Centre(centre, 0.0)
    if len(free) < len(start):
        shift = matrix @ centre
        matrix = matrix[:, free]
        row_lower = row_lower - shift
        row_upper = row_upper - shift
    rows = np.flatnonzero((row_maxima(matrix) > 0) & (np.isfinite(row_lower) | np.isfinite(row_upper)))
    reduced = Polyhedron(take_rows(matrix, rows), row_lower[rows], row_upper[rows], lower[free], upper[free])

    newton = _Newton(reduced, steps[free])
    with np.errstate(all="ignore"), one_blas_thread():
        found = newton.run(start[free], clock)
    if found is None:
        return Centre(None, newton.work)
    centre[free] = found
    return Centre(centre, newton.work)


class _Newton:
    """It is primal-dual. A line is a row or a column, and each of its finite sides has a slack and a multiplier."""

    def __init__(self, polyhedron: Polyhedron, steps: Array) -> None:
        self._matrix = matrix = polyhedron.matrix
        self._transposed = matrix.T
        low = np.r_[polyhedron.row_lower, polyhedron.lower]
        high = np.r_[polyhedron.row_upper, polyhedron.upper]
        above = np.flatnonzero(np.isfinite(low) & (low < high))
        below = np.flatnonzero(np.isfinite(high) & (low < high))
        self._lines = np.r_[above, below]
        self._signs = np.r_[np.ones(len(above)), -np.ones(len(below))]
        self._sides = np.r_[low[above], -high[below]] - _THICKNESS

        is_equality = polyhedron.row_lower == polyhedron.row_upper
        steps, spans_band = _band_for(matrix, steps)
        self._long = np.flatnonzero(is_equality | spans_band)
        self._short = np.flatnonzero(~(is_equality | spans_band))
        self._is_equality = is_equality[self._long]
        self._targets = polyhedron.row_lower[self._long]
        self._system = BorderedBand(take_rows(matrix, self._short), take_rows(matrix, self._long).toarray(), steps)
        self._work_of_step = work.newton_step(matrix.nnz, self._system.steps, self._system.multiplications)
        self.work = self._work_of_step

    def run(self, z: Array, clock: Clock) -> Array | None:
        """Returns a point that is inside and nearly central, or None if it has not got inside."""
        slack = self._along_sides(z) - self._sides
        slack = np.where(slack > 0, slack, np.maximum(-slack, FEASIBILITY_TOLERANCE * (1 + np.abs(self._sides))))
        multipliers = 1 / slack
        is_inside = False
        for _ in range(_MOST_STEPS):
            clock.check()
            self.work += self._work_of_step
            residual = self._along_sides(z) - self._sides - slack
            weights = multipliers / slack
            step = self._step(z, weights, 1 / slack - weights * residual)
            if step is None:
                break
            slack_step = self._along_sides(step) + residual
            multiplier_step = 1 / slack - multipliers - weights * slack_step
            length = _longest(slack, slack_step)
            dual_length = _longest(multipliers, multiplier_step)
            z = z + length * step
            slack = slack + length * slack_step
            multipliers = multipliers + dual_length * multiplier_step
            is_inside |= length == 1
            if length == dual_length == 1 and np.abs(slack * multipliers - 1).max(initial=0) < _CENTRED:
                break
        return z if is_inside else None

    def _along_sides(self, z: Array) -> Array:
        return self._signs * np.concatenate((self._matrix @ z, z))[self._lines]

    def _step(self, z: Array, weights: Array, pulls: Array) -> Array | None:
        height, width = self._matrix.shape
        weights = np.bincount(self._lines, weights, height + width)
        pulls = np.bincount(self._lines, self._signs * pulls, height + width)
        pull = self._transposed @ pulls[:height] + pulls[height:]
        softness = np.where(self._is_equality, 0.0, 1 / weights[self._long])
        shortfall = np.where(self._is_equality, self._targets - (self._matrix @ z)[self._long], 0.0)
        return self._system.solve(weights[self._short], weights[height:], softness, pull, shortfall)


def _band_for(matrix: Matrix, steps: Array) -> tuple[Array, Array]:
    """Returns the steps, and a mask of the rows that span the band. Where those are too many, all is border."""
    is_in_band = steps != IN_BORDER
    if is_in_band.any():
        # It has a column for each step, and a last one, which the index IN_BORDER reaches, for the border.
        is_touched = np.zeros((matrix.shape[0], steps.max() + 2), bool)
        is_touched[entry_rows(matrix), steps[matrix.indices]] = True
        spans_band = is_touched[:, :-1].sum(axis=1) > LONGEST_SPAN
        if 2 * spans_band.sum() < is_in_band.sum():
            return steps, spans_band
    return np.full(len(steps), IN_BORDER), np.zeros(matrix.shape[0], bool)


def _longest(values: Array, step: Array) -> float:
    """Returns the fraction of the step that keeps the values well above zero."""
    return 1 / max(1.0, float((-step / values).max(initial=0)) / _STEP_TO_SIDE)
