"""The dual simplex method on all members of a family at once, as array operations.

A call of an LP solver costs far more than the few pivots that a small block needs. Nothing here is trusted: a member
counts as solved only if its point and its duals pass a check, and any other is left to the LP solver.
"""

import numpy as np
import scipy.sparse as sp

from scipbenders.base import work
from scipbenders.base.arrays import Array, sparse_rows
from scipbenders.base.clock import Clock
from scipbenders.base.magnitudes import NOISE
from scipbenders.decomposition.family import Family, Snapshot
from scipbenders.lp.engine import TOLERANCE
from scipbenders.oracles.linear.bunching import Bunch

_LEAST_PIVOT = 1e-6
_FAR = 1e6  # stands in for a missing bound
_MOST_ROWS = 64
_FEWEST_MEMBERS = 32
_MOST_NUMBERS = 10_000_000  # in all inverses


def suits_lockstep(family: Family) -> bool:
    rows = family.W.shape[0]
    return rows <= _MOST_ROWS and len(family) >= _FEWEST_MEMBERS and len(family) * rows**2 <= _MOST_NUMBERS


class Lockstep:
    """Its columns are y and then the rows' activities, so that `A @ z = 0`. Each member keeps its basis' inverse."""

    def __init__(self, family: Family, clock: Clock) -> None:
        count, (rows, self._width) = len(family), family.W.shape
        self._clock, self._members = clock, np.arange(count)
        self._columns = sp.vstack([family.transposed, -sp.eye_array(rows)], format="csr")  # A, transposed
        self._dense_columns = self._columns.toarray()
        self._dense_rows = np.ascontiguousarray(self._dense_columns.T)
        self._cost = _with_rows(family.cost, np.zeros((1, rows)), count)
        self._basis, self._inverse = np.zeros((count, rows), int), np.zeros((count, rows, rows))
        self._at_upper = np.zeros(self._cost.shape, bool)
        self._reset(self._members)
        self._expected_work = 5 * work.lockstep_pivots(count, *self._columns.shape)
        self._is_warm, self.work = False, 0.0

    def beats(self, lps: int) -> bool:
        """Whether all members take less work here than so many in the LP solver. In time it asks for another try."""
        self._expected_work *= 0.99
        return self._expected_work < lps * work.small_lp(self._width)

    def settle(self, snapshot: Snapshot) -> Bunch:
        count, (columns, rows) = len(self._members), self._columns.shape
        self._load(snapshot)
        self.work, active = 3 * work.lockstep_pivots(count, columns, rows), self._members
        for _ in range(30 + 3 * rows):
            self._clock.check()
            self.work += work.lockstep_pivots(len(active), columns, rows)
            if not len(active := self._pivot(active)):
                break
        bunch = self._checked(snapshot)
        if self._is_warm:
            spent = self.work + (count - len(bunch.members)) * work.small_lp(self._width)
            self._expected_work += 0.3 * (spent - self._expected_work)
        self._is_warm = True
        return bunch

    def _reset(self, members: Array) -> None:
        rows = self._basis.shape[1]
        self._basis[members], self._inverse[members] = self._width + np.arange(rows), -np.eye(rows)

    def _price(self) -> Array:
        """Works out the reduced costs afresh, and returns the duals."""
        duals = np.einsum("ki,kij->kj", np.take_along_axis(self._cost, self._basis, 1), self._inverse)
        self._reduced = self._cost - self._times_columns(duals)
        return duals

    def _times_columns(self, rows: Array) -> Array:
        if np.count_nonzero(rows) * len(self._dense_columns) < 4 * len(rows) * self._columns.nnz:
            return sparse_rows(rows) @ self._dense_rows  # more multiplications, but no transposition of the answer
        return np.ascontiguousarray((self._columns @ rows.T).T)

    def _load(self, snapshot: Snapshot) -> None:
        """The costs never change, so a basis stays dual feasible if each column goes to the bound that it asks for."""
        count = len(self._members)
        lower = _with_rows(np.maximum(snapshot.lower, -_FAR), np.maximum(snapshot.row_lower, -_FAR), count)
        upper = np.minimum(snapshot.imposed_upper, np.minimum(2 * np.abs(snapshot.upper) + 1, _FAR))
        self._lower, self._upper = lower, upper = lower, _with_rows(upper, np.minimum(snapshot.row_upper, _FAR), count)
        self._price()
        has_upper = np.isfinite(np.r_[snapshot.upper[0], snapshot.row_upper[0]])
        has_lower = np.isfinite(np.r_[snapshot.lower[0], snapshot.row_lower[0]])
        indifferent = (self._at_upper & has_upper) | (has_upper & ~has_lower)
        self._at_upper = (self._reduced < -NOISE) | (indifferent & (self._reduced <= NOISE))
        self._direction = (upper > lower) * (1 - 2 * self._at_upper.astype(np.int8))  # in which a column may move
        np.put_along_axis(self._direction, self._basis, 0, 1)
        self._values = self._basic_values(self._nonbasic_point())

    def _nonbasic_point(self) -> Array:
        z = np.where(self._at_upper, self._upper, self._lower)
        np.put_along_axis(z, self._basis, 0.0, 1)
        return z

    def _basic_values(self, nonbasic: Array) -> Array:
        return -np.einsum("kij,jk->ki", self._inverse, self._columns.T @ nonbasic.T)

    def _pivot(self, active: Array) -> Array:
        """One pivot in each of the members that needs one and allows one. Returns those."""
        basic, values = (active[:, None], self._basis[active]), self._values[active]
        excess = values - np.minimum(np.maximum(values, self._lower[basic]), self._upper[basic])
        row = np.abs(excess).argmax(axis=1)
        excess = excess[np.arange(len(active)), row]
        active, row, excess = (part[np.abs(excess) > NOISE] for part in (active, row, excess))
        if not len(active):
            return active

        # The ratio test, turned over so that it needs no mask. The tiny terms break ties in favour of a large pivot.
        line, reduced = np.arange(len(active)), self._reduced[active]
        rates = self._times_columns(self._inverse[active, row] * np.sign(excess)[:, None])
        scores = rates * self._direction[active]
        scores -= NOISE
        scores /= np.abs(reduced) + NOISE
        entering = scores.argmax(axis=1)
        rate = rates[line, entering]
        if not (can_move := rate * self._direction[active, entering] > _LEAST_PIVOT).all():
            return self._pivot(active[can_move])
        rates *= (reduced[line, entering] / rate)[:, None]
        self._reduced[active] = reduced - rates
        self._exchange(active, row, entering, excess)
        return active

    def _exchange(self, active: Array, row: Array, entering: Array, excess: Array) -> None:
        line, inverse, leaving = np.arange(len(active)), self._inverse[active], self._basis[active, row]
        column = np.einsum("kij,kj->ki", inverse, self._dense_columns[entering])
        pivot, at = column[line, row], (active, entering)
        self._values[active] -= (excess / pivot)[:, None] * column
        self._values[active, row] = np.where(self._at_upper[at], self._upper[at], self._lower[at]) + excess / pivot
        column[line, row] -= 1
        inverse -= column[:, :, None] * (inverse[line, row] / pivot[:, None])[:, None, :]
        self._inverse[active], self._basis[active, row], self._direction[at] = inverse, entering, 0
        at = active, leaving
        self._at_upper[at], self._direction[at] = excess > 0, -np.sign(excess) * (self._upper[at] > self._lower[at])

    def _checked(self, snapshot: Snapshot) -> Bunch:
        """The members whose point is feasible, and whose duals are feasible and complementary to it."""
        duals, z = self._price(), self._nonbasic_point()
        np.put_along_axis(z, self._basis, self._basic_values(z), 1)
        residual = np.abs(self._columns.T @ z.T).max(axis=0)
        noise = np.abs(np.take_along_axis(self._reduced, self._basis, 1)).max(axis=1)
        is_sound = (np.maximum(residual, noise) <= TOLERANCE) & (
            (self._reduced * self._direction).min(axis=1) >= -TOLERANCE
        )
        self._reset(np.flatnonzero(~is_sound))
        is_inside = ((z >= self._lower - TOLERANCE) & (z <= self._upper + TOLERANCE)).all(axis=1)
        y = z[:, : self._width]
        is_real = (np.abs(z).max(axis=1) < 0.5 * _FAR) & (y <= snapshot.upper + TOLERANCE).all(axis=1)
        solved = np.flatnonzero(is_sound & is_inside & is_real)
        return Bunch(solved, duals[solved], y[solved])


def _with_rows(of_columns: Array, of_rows: Array, count: int) -> Array:
    """Side by side, with a line for each member. What is the same for all is not copied."""
    copies = max(len(of_columns), len(of_rows))
    both = np.hstack([np.broadcast_to(part, (copies, part.shape[1])) for part in (of_columns, of_rows)])
    return np.broadcast_to(both, (count, both.shape[1]))
