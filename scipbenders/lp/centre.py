"""The analytic centre of a small polyhedron: the point that maximises the product of its distances to the sides.

It does not depend on the units of the columns, which no model states.
"""

import numpy as np
import scipy.linalg
import scipy.sparse as sp

from scipbenders.base.arrays import Array, Matrix, row_maxima, with_data

_MOST_STEPS = 50
_CENTRED = 0.3  # how far a product of a slack and its multiplier may be from one
_THICKNESS = 2e-8  # added to every side, so that a flat polyhedron has an inside too
_DENSE_ENTRIES = 1_500_000


def analytic_centre(
    matrix: Matrix, row_lower: Array, row_upper: Array, lower: Array, upper: Array, start: Array
) -> Array | None:
    """By Newton's method, from a start that need not be inside. None if the polyhedron is empty."""
    free, centre = np.flatnonzero(lower < upper), np.where(lower < upper, 0.0, lower)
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
        found = _newton(sides, matrix[level].toarray(), low[level], start[free]) if len(free) else start[free]
    if found is None:
        return None
    centre[free] = found
    return centre


class _Sides:
    """The rows `matrix @ z >= side`, as a dense array where that is quicker."""

    def __init__(self, matrix: Matrix, side: Array) -> None:
        height, width = matrix.shape
        is_dense = height * width <= min(_DENSE_ENTRIES, 12 * matrix.nnz + 20_000)
        self.matrix, self.side = matrix.toarray() if is_dense else matrix, side
        self.transposed = self.matrix.T if is_dense else matrix.T.tocsr()

    def hessian(self, weights: Array) -> Array:
        if isinstance(self.matrix, np.ndarray):
            scaled = self.matrix * np.sqrt(weights)[:, None]
            return scaled.T @ scaled
        transposed = self.transposed
        return (with_data(transposed, transposed.data * weights[transposed.indices]) @ self.matrix).toarray()


def _newton(sides: _Sides, equalities: Array, targets: Array, z: Array) -> Array | None:
    slack = sides.matrix @ z - sides.side
    slack = np.where(slack > 0, slack, np.maximum(-slack, 1e-6 * (1 + np.abs(sides.side))))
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
    units = 1 / np.sqrt(np.maximum(np.diagonal(hessian), 1e-30))
    hessian = hessian * units * units[:, None] + 1e-13 * np.eye(len(units))
    try:
        factor = scipy.linalg.cho_factor(hessian, check_finite=False)
        step = scipy.linalg.cho_solve(factor, pull * units, check_finite=False)
        if len(shortfall):
            rows = equalities * units
            reach = scipy.linalg.cho_solve(factor, rows.T, check_finite=False)
            gram = rows @ reach
            size = np.sqrt(np.diagonal(gram))
            gram = gram / size / size[:, None] + 1e-13 * np.eye(len(size))  # some equalities may repeat others
            step = step + reach @ (np.linalg.solve(gram, (shortfall - rows @ step) / size) / size)
    except np.linalg.LinAlgError:
        return None
    return step * units if np.isfinite(step).all() else None


def _longest(values: Array, step: Array) -> float:
    """The share of the step that keeps the values well above zero."""
    return 1 / max(1.0, float((-step / values).max(initial=0)) / 0.95)
