"""The dual simplex method on all members of a family at once, as array operations.

A call of an LP solver costs far more than the few pivots that a small block needs. Nothing here is trusted: a member
counts as solved only if its point and its duals pass a check, and any other is left to the LP solver.
"""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.structure.family import Family, Snapshot
from scipbenders.util import work
from scipbenders.util.arrays import (
    Array,
    Matrix,
    compressed,
    row_lengths,
    running_total,
    sparse_rows,
    take_rows,
)
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LP_TOLERANCE, NOISE, WIDE_SPAN

_FORGETTING = 0.01  # the fraction by which the expected work falls at each look
_WEIGHT_OF_LATEST = 0.3  # of the latest round, in the running mean of the work
_PROBES = 8  # members that go ahead in the first round, since very degenerate blocks would all cycle
_FAR = WIDE_SPAN  # stands in for a missing bound
_MOST_NUMBERS = 10_000_000  # in all inverses, or all matrices


@dataclass(frozen=True)
class LockstepParameters:
    """Which families are solved in lockstep, and what the LP solver is taken to cost in comparison."""

    most_rows: int = 64  # of a block, since each member keeps a dense inverse
    fewest_blocks: int = 32  # with fewer, the arrays are too short to repay their overhead
    call_of_lp: float = 2.5  # what a small LP takes with the handling of its result, over what the solver takes


def suits_lockstep(family: Family, parameters: LockstepParameters) -> bool:
    rows, count = family.W.shape[0], len(family)
    return (
        rows <= parameters.most_rows
        and count >= parameters.fewest_blocks
        and count * max(rows**2, family.W.nnz) <= _MOST_NUMBERS
    )


class Lockstep:
    """One long vector z holds, member after member, the columns that are not dominated and the rows' activities.

    So `A @ z = 0`, with the members' matrices along the diagonal of A. Each member keeps its basis' inverse.
    """

    def __init__(self, family: Family, is_dominated: Array, clock: Clock, parameters: LockstepParameters) -> None:
        count, rows = len(family), family.W.shape[0]
        self._clock, self._members, self._width = clock, np.arange(count), family.W.shape[1]
        self._is_kept = _side_by_side(~is_dominated, np.ones((count, rows), bool))
        owner, self._kept = self._is_kept.nonzero()
        self._starts = running_total(self._is_kept.sum(axis=1))
        own = take_rows(sp.vstack([family.transposed, -sp.eye_array(rows)], format="csr"), self._kept)
        self._columns = _moved_right(own, rows * owner, count * rows)  # A, transposed
        # Each member's rows of A start at the left edge, since a sparse product pays for its whole width.
        self._rows = _moved_right(self._columns.T.tocsr(), -self._starts[:-1].repeat(rows), self._is_kept.shape[1])
        self._cost = self._lined_up(family.cost, np.zeros((1, rows)))
        self._basis = np.zeros((count, rows), int)
        self._inverse = np.zeros((count, rows, rows))  # transposed
        self._at_upper = np.zeros(len(owner), bool)
        self._reset(self._members)
        self._expected_work = work.array_operations(2 * len(owner) + count * rows, 2)
        self._is_warm, self.work = False, 0.0
        self._work_of_lp = parameters.call_of_lp * work.lp_solve(self._width, 0, 0)

    def beats(self, lps: int) -> bool:
        """Whether all members take less work here than so many in the LP solver. In time it asks for another try."""
        self._expected_work *= 1 - _FORGETTING
        return self._expected_work < lps * self._work_of_lp

    def settle(self, snapshot: Snapshot, y: Array | None) -> tuple[Array, Array]:
        """The members that it solves, and their duals. Their solutions go into y, if that is given."""
        self._load(snapshot)
        self.work = work.array_operations(2 * len(self._cost))
        if not self._is_warm and not self._pivot_to_end(self._members[:_PROBES]):
            self._expected_work = self.work * len(self._members) / _PROBES
            return self._members[:0], np.zeros((0, self._basis.shape[1]))
        self._pivot_to_end(self._members)
        solved, duals, z = self._checked(snapshot)
        if self._is_warm:
            spent = self.work + (len(self._members) - len(solved)) * self._work_of_lp
            self._expected_work += _WEIGHT_OF_LATEST * (spent - self._expected_work)
        self._is_warm = True
        if y is not None:
            y[self._is_kept[:, : self._width]] = z[self._kept < self._width]
        return solved, duals[solved]

    def _pivot_to_end(self, members: Array) -> bool:
        """Pivots until these members are done, or the rest seem to cycle. Says whether any of them is done."""
        active = members
        for _ in range(30 + 3 * self._basis.shape[1]):
            self._clock.check()
            if not len(active := self._pivot(active)):
                break
        return len(active) < len(members)

    def _lined_up(self, of_columns: Array, of_rows: Array) -> Array:
        """A value for each entry of z."""
        both = _side_by_side(of_columns, of_rows)
        return both[0, self._kept] if len(both) == 1 else both[self._is_kept]

    def _reset(self, members: Array) -> None:
        rows = self._basis.shape[1]
        self._basis[members] = self._starts[members + 1, None] + np.arange(-rows, 0)
        self._inverse[members] = -np.eye(rows)

    def _price(self) -> Array:
        """Works out the reduced costs afresh, and returns the duals."""
        duals = np.einsum("kji,ki->kj", self._inverse, self._cost[self._basis])
        self._reduced = self._cost - self._columns @ duals.ravel()
        return duals

    def _load(self, snapshot: Snapshot) -> None:
        """The costs never change, so a basis stays dual feasible if each column goes to the bound that it asks for."""
        upper = np.minimum(snapshot.imposed_upper, 2 * np.abs(snapshot.upper) + 1)
        lower, upper = self._lined_up(snapshot.lower, snapshot.row_lower), self._lined_up(upper, snapshot.row_upper)
        self._lower, self._upper = np.maximum(lower, -_FAR), np.minimum(upper, _FAR)
        self._price()
        indifferent = np.isfinite(upper) & (self._at_upper | np.isinf(lower))
        self._at_upper = (self._reduced < -NOISE) | (indifferent & (self._reduced <= NOISE))
        self._direction = (self._upper > self._lower) * (1 - 2 * self._at_upper.astype(np.int8))  # in which z may move
        self._direction[self._basis] = 0
        self._values = self._point()[self._basis]

    def _point(self) -> Array:
        z = np.where(self._at_upper, self._upper, self._lower)
        z[self._basis] = 0.0
        z[self._basis] = -np.einsum("kji,kj->ki", self._inverse, self._residuals(z))
        return z

    def _residuals(self, z: Array) -> Array:
        return (self._columns.T @ z).reshape(self._basis.shape)

    def _pivot(self, active: Array) -> Array:
        """One pivot in each of the members that needs one and allows one. Returns those."""
        basic, values, rows = self._basis[active], self._values[active], self._basis.shape[1]
        excess = values - np.minimum(np.maximum(values, self._lower[basic]), self._upper[basic])
        row = np.abs(excess).argmax(axis=1)
        excess = excess[np.arange(len(active)), row]
        active, row, excess = (part[np.abs(excess) > NOISE] for part in (active, row, excess))
        if not len(active):
            return active
        weights = sparse_rows(self._inverse[active, :, row] * np.sign(excess)[:, None])
        weights = _moved_right(weights, rows * active, self._basis.size)
        rates = _moved_right(weights @ self._rows, self._starts[active], len(self._cost))
        self.work += work.array_operations(2 * (len(active) * rows + rates.nnz), 1 / 2)

        # The ratio test, turned over so that it needs no mask. The tiny terms break ties in favour of a large pivot.
        reduced, pushes = self._reduced[rates.indices], rates.data * self._direction[rates.indices]
        best = _highest_in_each_row(rates, (pushes - NOISE) / (np.abs(reduced) + NOISE))
        can_move = pushes[best] > FEASIBILITY_TOLERANCE
        steps = np.divide(reduced[best], rates.data[best], out=np.zeros(len(best)), where=can_move)
        self._reduced[rates.indices] = reduced - rates.data * steps.repeat(row_lengths(rates))
        if not can_move.all():
            active, row, best, excess = (part[can_move] for part in (active, row, best, excess))
            weights = take_rows(weights, np.flatnonzero(can_move))
        self._exchange(active, row, rates.indices[best], excess, weights)
        return active

    def _exchange(self, active: Array, row: Array, entering: Array, excess: Array, weights: Matrix) -> None:
        """`weights` are the rows of the inverses that leave, times the sign of the excess."""
        line, leaving, inverse = (
            np.arange(len(active)),
            self._basis[active, row],
            self._inverse.reshape(self._basis.size, -1),
        )
        column = take_rows(self._columns, entering) @ inverse
        pivot = column[line, row]
        start = np.where(self._at_upper[entering], self._upper[entering], self._lower[entering])
        self._values[active] -= (excess / pivot)[:, None] * column
        self._values[active, row] = start + excess / pivot
        column[line, row] -= 1
        column *= (np.sign(excess) / pivot)[:, None]
        inverse[weights.indices] -= weights.data[:, None] * column.repeat(row_lengths(weights), axis=0)
        self._basis[active, row], self._direction[entering] = entering, 0
        self._at_upper[leaving] = excess > 0
        self._direction[leaving] = -np.sign(excess) * (self._upper[leaving] > self._lower[leaving])

    def _checked(self, snapshot: Snapshot) -> tuple[Array, Array, Array]:
        """The members whose point is feasible, and whose duals are feasible and complementary to it; all duals; z."""
        duals, z = self._price(), self._point()
        errors = np.maximum(np.abs(self._residuals(z)), np.abs(self._reduced[self._basis]))
        is_sound = (errors.max(axis=1) <= LP_TOLERANCE) & self._all(self._reduced * self._direction >= -LP_TOLERANCE)
        self._reset(np.flatnonzero(~is_sound))
        upper = np.minimum(self._lined_up(snapshot.upper, snapshot.row_upper), self._upper)
        is_inside = (z >= self._lower - LP_TOLERANCE) & (z <= upper + LP_TOLERANCE) & (np.abs(z) < _FAR / 2)
        return np.flatnonzero(is_sound & self._all(is_inside)), duals, z

    def _all(self, mask: Array) -> Array:
        return np.logical_and.reduceat(mask, self._starts[:-1])


def _side_by_side(of_columns: Array, of_rows: Array) -> Array:
    """With a line for each member, or one for all."""
    copies = max(len(of_columns), len(of_rows))
    return np.hstack([np.broadcast_to(part, (copies, part.shape[1])) for part in (of_columns, of_rows)])


def _moved_right(matrix: Matrix, shifts: Array, width: int) -> Matrix:
    """Each row by its own number of columns."""
    return compressed(matrix.data, matrix.indices + shifts.repeat(row_lengths(matrix)), matrix.indptr, width)


def _highest_in_each_row(matrix: Matrix, scores: Array) -> Array:
    """Positions among the stored entries. No row may be empty."""
    firsts = matrix.indptr[:-1]
    winners = np.flatnonzero(~(scores < np.maximum.reduceat(scores, firsts).repeat(row_lengths(matrix))))
    return winners[winners.searchsorted(firsts)]
