"""Mehrotra's (1992) interior point method, on many separable quadratic programs with one matrix at once.

Each is `min cost @ y + curvature @ y^2` with bounds on y and on W y. The method proves nothing about a program that it
does not solve, and leaves it to the LPs.
"""

from collections.abc import Callable
from functools import partial

import numpy as np
import scipy.sparse as sp
from scipy.linalg.lapack import dpotrs
from scipy.sparse.linalg import LinearOperator, cg, splu

from scipbenders.base import work
from scipbenders.base.arrays import Array, Matrix, entries_where, entry_rows, finite_or_zero
from scipbenders.base.clock import Clock
from scipbenders.base.magnitudes import LARGEST_TABLE, LP_TOLERANCE, NOISE, ROUNDING, TINY, WIDE_SPAN

_MOST_STEPS = 100
_TO_BOUNDARY = 0.995  # the part of the longest possible step that is taken
_ALWAYS_DENSE, _SOMETIMES_DENSE = 40, 400  # rows


class InteriorPoint:
    """Each row gets a column for its activity, so that all limits are bounds, and the rows read A v = 0."""

    def __init__(self, W: Matrix, clock: Clock) -> None:
        self._A = A = sp.hstack([W, -sp.eye_array(W.shape[0])], format="csr")
        self._transposed, self._clock, self._height = A.T.tocsr(), clock, W.shape[0]
        self._dense = np.flatnonzero(is_dense := _dense_columns(A))
        self._of_dense, A = self._transposed[self._dense], entries_where(A, ~is_dense[A.indices])
        # The entries of A diag(d) A' are `products @ d`, for every member's d.
        pattern = (abs(A) @ abs(A).T).tocsr()
        self._rows, self._columns = entry_rows(pattern), pattern.indices
        self._products = A[self._rows].multiply(A[self._columns]).tocsr()
        self._is_diagonal = self._rows == self._columns
        self.work = 0.0

    @staticmethod
    def suits(W: Matrix, most_numbers: float = 5 * LARGEST_TABLE) -> bool:
        """Whether its normal equations are small enough."""
        counts, is_dense = np.bincount(W.indices, minlength=W.shape[1]), _dense_columns(W)
        return bool((counts[~is_dense] ** 2.0).sum() + is_dense.sum() * W.shape[0] < most_numbers)

    def work_of_step(self, members: int) -> float:
        factors = self._height**3 / 2000 if self._height <= _SOMETIMES_DENSE else 0
        return work.array_operations(
            members * (8 * self._A.shape[1] + self._products.nnz / 20 + 2 * len(self._rows) + factors)
        )

    def solve(
        self, cost: Array, curvature: Array, lower: Array, upper: Array, accuracy: float
    ) -> tuple[Array, Array, Array]:
        """All arrays have a row for each member and a column for each v. Returns who is solved, v, and the duals."""
        is_fixed = upper - lower <= ROUNDING
        has_end = np.isfinite([lower, upper]) & ~is_fixed
        ends, ways = finite_or_zero(np.array([lower, upper])), np.array([1.0, -1.0])[:, None, None]
        size = np.maximum(np.abs(ends[:, :, -self._height :]).max(axis=(0, 2)), 1.0)[:, None]
        margin = np.minimum((upper - lower) / 2, size)
        v, duals = np.clip(0.0, lower + margin, upper - margin), np.zeros((len(cost), self._height))
        price = np.maximum((np.abs(cost) + curvature * np.maximum(np.abs(v), margin)).max(axis=1), NOISE)[:, None]
        room = np.where(has_end, ways * (v - ends), 1.0)  # to each bound, whose multiplier is z
        z, count = has_end * price * np.minimum(size / room, WIDE_SPAN) / 10, np.maximum(has_end.sum(axis=(0, 2)), 1)
        is_solved, is_open = np.zeros(len(cost), bool), np.ones(len(cost), bool)

        for _ in range(_MOST_STEPS):
            self._clock.check()
            shortfall, gap = -(self._A @ v.T).T, (room * z).sum(axis=(0, 2))
            reduced = ~is_fixed * (cost + 2 * curvature * v - (self._transposed @ duals.T).T)
            is_solved = (
                (gap <= accuracy * np.maximum((np.abs(cost * v) + curvature * v * v).sum(axis=1), NOISE))
                & (np.abs(shortfall) <= max(LP_TOLERANCE, accuracy) + ROUNDING * size).all(axis=1)
                & (np.abs(reduced - z[0] + z[1]) <= LP_TOLERANCE + ROUNDING * z.sum(axis=0)).all(axis=1)
            )
            is_open &= ~is_solved & (np.abs(duals) < WIDE_SPAN * price).all(axis=1)  # else it is likely infeasible
            if not is_open.any():
                break
            self.work += self.work_of_step(len(cost))
            ease = ~is_fixed / (2 * curvature + (z / room).sum(axis=0) + NOISE * price / size)
            try:
                solve = self._factored(ease)
            except (np.linalg.LinAlgError, RuntimeError):  # the latter is SuperLU's
                break
            target = np.zeros(z.shape)
            for is_predictor in (True, False):
                pull = (ways * target / room).sum(axis=0) - reduced
                of_duals = solve(shortfall - (self._A @ (ease * pull).T).T)
                of_v = ease * (pull + (self._transposed @ of_duals.T).T)
                of_room = has_end * ways * of_v
                of_z = (target - z * of_room) / room - z
                shrinking = np.maximum(-of_room / room, -of_z / (z + TINY)).max(axis=(0, 2))
                length = (_TO_BOUNDARY / np.maximum(shrinking, _TO_BOUNDARY))[:, None]
                if is_predictor:  # the more a straight step would close the gap, the less is the next one centred
                    left = ((room + length * of_room) * (z + length * of_z)).sum(axis=(0, 2)) / (gap + TINY)
                    target = has_end * ((left**3 * gap / count)[:, None] - length * of_room * of_z)
            is_open &= length[:, 0] > 1 / WIDE_SPAN
            length = length * is_open[:, None]
            v, duals, room, z = v + length * of_v, duals + length * of_duals, room + length * of_room, z + length * of_z
        return is_solved, np.where(v - lower < NOISE, lower, np.where(upper - v < NOISE, upper, v)), duals

    def _factored(self, ease: Array) -> Callable[[Array], Array]:
        """Solves the members' normal equations. Dense columns would fill them, and come in by Woodbury's formula."""
        columns = self._of_dense.toarray() * np.sqrt(ease[:, self._dense, None])
        solve = self._sparse_part(ease, NOISE * (columns**2).sum(axis=1))
        if not len(self._dense):
            return solve
        images = np.stack([solve(columns[:, k]) for k in range(len(self._dense))], axis=1)
        inverse = np.linalg.inv(np.eye(len(self._dense)) + np.einsum("kim,kjm->kij", columns, images))

        def roughly(sides: Array) -> Array:
            plain = solve(sides.reshape(len(ease), -1))
            weights = np.einsum("kij,kj->ki", inverse, np.einsum("kjm,km->kj", columns, plain))
            return (plain - np.einsum("kim,ki->km", images, weights)).ravel()

        def times(duals: Array) -> Array:
            return (self._A @ (ease.T * (self._transposed @ duals.reshape(len(ease), -1).T))).T.ravel()

        # That formula loses digits near the optimum, so it only guides the method of conjugate gradients.
        normal, guide = (LinearOperator((len(ease) * self._height,) * 2, f, dtype=float) for f in (times, roughly))
        iterate = partial(cg, normal, rtol=NOISE, maxiter=_MOST_STEPS // 10, M=guide)
        return lambda sides: iterate(sides.ravel())[0].reshape(sides.shape)

    def _sparse_part(self, ease: Array, more: Array) -> Callable[[Array], Array]:
        """A little more on the diagonal allows for dependent rows."""
        members, height, entries = len(ease), self._height, (self._products @ ease.T).T
        entries[:, self._is_diagonal] = entries[:, self._is_diagonal] * (1 + ROUNDING / 10) + ROUNDING / 100 + more
        if height <= _ALWAYS_DENSE or (members == 1 and height <= _SOMETIMES_DENSE):
            normal = np.zeros((members, height, height))
            normal[:, self._rows, self._columns] = entries
            if members > 1:
                return lambda sides: np.linalg.solve(normal, sides[..., None])[..., 0]
            factor = np.linalg.cholesky(normal[0]).T
            return lambda sides: dpotrs(factor, sides[0])[0][None]
        shifts = height * np.arange(members)[:, None]
        stacked = sp.csc_array((entries.ravel(), ((self._rows + shifts).ravel(), (self._columns + shifts).ravel())))
        factors = splu(stacked, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
        return lambda sides: factors.solve(sides.ravel()).reshape(sides.shape)


def _dense_columns(matrix: Matrix) -> Array:
    """None count as dense in a small matrix, or if there are many."""
    is_dense = np.bincount(matrix.indices, minlength=matrix.shape[1]) > _ALWAYS_DENSE
    return is_dense & (is_dense.sum() < _SOMETIMES_DENSE / 2) & (matrix.shape[0] > _SOMETIMES_DENSE)
