"""The analytic centre of a small polyhedron: the point that maximises the product of its distances to the sides.

It does not depend on the units of the columns, which no model states.
"""

import numpy as np
import scipy.sparse as sp
from scipy.sparse.linalg import splu

from scipbenders.util.arrays import Array, Matrix, row_lengths, row_maxima, sparse_rows, with_data
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_TOLERANCE, ONE_THREAD, SMALL_TABLE, TINY

_MOST_STEPS = 50
_CENTRED = 0.3  # how far a product of a slack and its multiplier may be from one
_THICKNESS = 2 * LP_TOLERANCE  # added to every side, so that a flat polyhedron has an inside too


def analytic_centre(
    matrix: Matrix, row_lower: Array, row_upper: Array, lower: Array, upper: Array, start: Array
) -> Array | None:
    """By Newton's method, from a start that need not be inside. None if the polyhedron is empty."""
    free, centre = np.flatnonzero(lower < upper), np.where(lower < upper, 0.0, lower)
    if not len(free):
        return centre
    if len(free) < len(start):
        shift, matrix = matrix @ centre, matrix[:, free]
        row_lower, row_upper = row_lower - shift, row_upper - shift
    matrix = sp.vstack([matrix, sp.eye_array(len(free), format="csr")], format="csr")
    low, high = np.r_[row_lower, lower[free]], np.r_[row_upper, upper[free]]
    is_used, is_equality = row_maxima(matrix) > 0, low == high
    above, below, level = (
        np.flatnonzero(rows & is_used)
        for rows in (np.isfinite(low) & ~is_equality, np.isfinite(high) & ~is_equality, is_equality)
    )
    sides = _Sides(
        sp.vstack([matrix[above], -matrix[below]], format="csr"), np.r_[low[above], -high[below]] - _THICKNESS
    )
    with np.errstate(all="ignore"):
        found = _newton(sides, matrix[level].toarray(), low[level], start[free])
    if found is None:
        return None
    centre[free] = found
    return centre


class _Sides:
    """The rows `matrix @ z >= side`."""

    def __init__(self, matrix: Matrix, side: Array) -> None:
        self.matrix, self.side, self.transposed = matrix, side, matrix.T.tocsr()
        height, width = matrix.shape
        self._slices = None
        is_dense = height * width**2 <= 10 * ((row_lengths(matrix).astype(float) ** 2).sum() + SMALL_TABLE)
        if (thickness := ONE_THREAD // max(width, 1) ** 2) >= 8 and is_dense:
            self._slices = np.zeros((height // thickness + 1, min(thickness, height + 1), width))
            self._slices.reshape(-1, width)[:height] = matrix.toarray()

    def hessian(self, weights: Array) -> Array:
        if self._slices is None:
            transposed = self.transposed
            return (with_data(transposed, transposed.data * weights[transposed.indices]) @ self.matrix).toarray()
        padded = np.zeros(self._slices.shape[:2])
        padded.ravel()[: len(weights)] = weights
        return (self._slices.transpose(0, 2, 1) @ (self._slices * padded[:, :, None])).sum(axis=0)


def _newton(sides: _Sides, equalities: Array, targets: Array, z: Array) -> Array | None:
    slack = sides.matrix @ z - sides.side
    slack = np.where(slack > 0, slack, np.maximum(-slack, FEASIBILITY_TOLERANCE * (1 + np.abs(sides.side))))
    multipliers, is_inside = 1 / slack, False
    for _ in range(_MOST_STEPS):
        residual = sides.matrix @ z - sides.side - slack
        weights = multipliers / slack
        pull = sides.transposed @ (1 / slack - weights * residual)
        step = _solve(sides.hessian(weights), pull, equalities, targets - equalities @ z)
        if step is None:
            break
        slack_step = sides.matrix @ step + residual
        multiplier_step = 1 / slack - multipliers - weights * slack_step
        length, dual_length = _longest(slack, slack_step), _longest(multipliers, multiplier_step)
        z, slack = z + length * step, slack + length * slack_step
        multipliers = multipliers + dual_length * multiplier_step
        is_inside |= length == 1
        if length == dual_length == 1 and np.abs(slack * multipliers - 1).max(initial=0) < _CENTRED:
            break
    return z if is_inside else None


def _solve(hessian: Array, pull: Array, equalities: Array, shortfall: Array) -> Array | None:
    """The Newton step. The tiny diagonal terms allow for equalities that repeat others."""
    width = len(pull)
    units = 1 / np.sqrt(np.maximum(np.diagonal(hessian), TINY))
    sizes = np.abs(equalities * units).max(axis=1, initial=0.0)
    system = np.zeros((width + len(sizes),) * 2)
    system[:width, :width] = hessian * units * units[:, None]
    system[width:, :width] = rows = equalities * units / sizes[:, None]
    system[:width, width:] = rows.T
    system[np.diag_indices(len(system))] += np.where(np.arange(len(system)) < width, 1, -1) * 1e-13
    try:
        step = splu(sparse_rows(system).T).solve(np.r_[pull * units, shortfall / sizes])[:width]
    except RuntimeError:  # it is singular
        return None
    return step * units if np.isfinite(step).all() else None


def _longest(values: Array, step: Array) -> float:
    """The share of the step that keeps the values well above zero."""
    return 1 / max(1.0, float((-step / values).max(initial=0)) / 0.95)
