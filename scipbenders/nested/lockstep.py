"""The dual simplex method on many LPs of one small stage at once, as array operations.

Unlike the blocks of `oracles/linear/lockstep.py`, a stage gains cuts all the time. But a basis has no more tight cuts
than there are states and θ. So each LP has that many *slots* for cuts, and one more. A slot that is not tight takes the
cut that is violated most, and the basis keeps its size however many cuts there are. Nothing here is trusted.
"""

from typing import NamedTuple

import numpy as np

from scipbenders.base.arrays import Array, Matrix, product
from scipbenders.base.clock import Clock
from scipbenders.base.magnitudes import ENDLESS, LP_NOISE, LP_TOLERANCE, NOISE
from scipbenders.base.parameters import NESTING, SUBPROBLEMS
from scipbenders.nested.answers import Members, Solutions
from scipbenders.nested.future import violations


def suits_lockstep(matrix: Matrix, states: int) -> bool:
    rows = matrix.shape[0] + states + 2
    return rows <= SUBPROBLEMS.lockstep_rows and (rows + matrix.shape[1]) * SUBPROBLEMS.lockstep_blocks <= NESTING.batch


class _Bases(NamedTuple):
    """With a line for each LP. The variables z are the columns, θ, and the activities of the rows and the slots."""

    basic: Array
    inverse: Array
    slots: Array  # as in `Future.rows`
    at_upper: Array

    def take(self, lines: Array) -> "_Bases":
        return _Bases(*(table[lines] for table in self))

    def put(self, lines: Array, other: "_Bases") -> None:
        for table, values in zip(self, other, strict=True):
            table[lines] = values


class Lockstep:
    """Each outcome starts from its own last basis, which stays dual feasible since its costs never change."""

    def __init__(self, matrix: Matrix, state: Array, outcomes: int, clock: Clock) -> None:
        (self._height, self._width), self._clock = matrix.shape, clock
        self._linked = np.r_[state, self._width]
        size = self._height + len(self._linked) + 1
        self._A = np.c_[np.pad(matrix.toarray(), ((0, size - self._height), (0, 1))), -np.eye(size)]  # A z = 0
        self._link_of = np.full(self._A.shape[1], len(self._linked))
        self._link_of[self._linked] = np.arange(len(self._linked))
        slots = np.zeros((1, size - self._height, len(self._linked) + 1))
        slots[..., -1] = -ENDLESS
        basic, at_upper = self._width + 1 + np.arange(size), np.zeros((1, self._A.shape[1]), bool)
        self._first = _Bases(basic[None], -np.eye(size)[None], slots, at_upper)
        self._kept = self._first.take(np.zeros(min(outcomes, NESTING.batch // size), int))

    def solve(self, members: Members, cuts: Array, has_theta: bool) -> Solutions:
        """Those that it does not finish have whatever it had reached."""
        count, size, places = len(members.outcomes), len(self._A), members.outcomes % len(self._kept.basic)
        theta, slots = (
            np.full((count, 1), np.inf * has_theta if has_theta else 0.0),
            np.full((count, size - self._height), np.inf),
        )
        lower = np.maximum(np.c_[members.lower, -theta, members.row_lower - members.moved, -slots], -ENDLESS)
        upper = np.minimum(np.c_[members.upper, theta, members.row_upper - members.moved, slots], ENDLESS)
        bases, cost = self._kept.take(places), np.c_[members.cost, np.ones(count), np.zeros((count, size))]
        lower[:, self._height - size :] = bases.slots[..., -1]
        reduced = cost - self._along_rows(bases, self._duals(bases, cost))
        is_indifferent = (upper < ENDLESS) & (bases.at_upper | (lower == -ENDLESS))
        bases.at_upper[:] = (reduced < -NOISE) | (is_indifferent & (reduced <= NOISE))
        z, lines, active, tables = 0 * cost, np.arange(count), bases.take(np.arange(count)), [lower, upper, reduced]
        for _ in range(30 + 3 * size):
            self._clock.check()
            z[lines], row, excess = self._most_violated(active, cuts, *tables[:2])
            if not (goes_on := np.abs(excess) > LP_TOLERANCE).all():
                bases.put(lines[~goes_on], active.take(~goes_on))
                lines, active, tables = lines[goes_on], active.take(goes_on), [table[goes_on] for table in tables]
                if not len(lines):
                    break
            self._pivot(active, row[goes_on], excess[goes_on], *tables)
        self._kept.put(places, bases)
        duals = self._duals(bases, cost)
        mix = np.einsum(
            "ks,ksj->kj", np.maximum(duals[:, self._height :], 0.0) * (bases.slots[..., -1] > -ENDLESS), bases.slots
        )
        return Solutions(z[:, : self._width], duals[:, : self._height], mix)

    def forget(self, outcomes: Array) -> None:
        """The errors of many pivots may have spoilt their inverses."""
        self._kept.put(outcomes % len(self._kept.basic), self._first)

    def _duals(self, bases: _Bases, cost: Array) -> Array:
        return np.einsum("ki,kij->kj", np.take_along_axis(cost, bases.basic, 1), bases.inverse)

    def _along_rows(self, bases: _Bases, weights: Array) -> Array:
        """For each LP, the weighted sum of its rows."""
        total = product(weights, self._A)
        total[:, self._linked] += np.einsum("ks,ksj->kj", weights[:, self._height :], bases.slots[..., :-1])
        return total

    def _most_violated(self, bases: _Bases, cuts: Array, lower: Array, upper: Array) -> tuple[Array, Array, Array]:
        """The basic solutions; and for each, the place in its basis that is furthest out of bounds, and by how much."""
        line, z = np.arange(len(lower)), np.where(bases.at_upper, upper, lower)
        z[at := (line[:, None], bases.basic)] = 0.0
        residuals = product(z, self._A.T)
        residuals[:, self._height :] += np.einsum("ksj,kj->ks", bases.slots[..., :-1], z[:, self._linked])
        z[at] = values = -np.einsum("kij,kj->ki", bases.inverse, residuals)
        excess = values - np.minimum(np.maximum(values, lower[at]), upper[at])
        row = (excess**2 / np.einsum("kij,kij->ki", bases.inverse, bases.inverse)).argmax(axis=1)  # the steepest edge
        excess = excess[line, row]
        if len(cuts) and len(done := np.flatnonzero(np.abs(excess) <= LP_TOLERANCE)):
            depths = violations(cuts, z[done][:, self._linked])
            deepest = depths.argmax(axis=1)
            is_violated = (depths := depths[np.arange(len(done)), deepest]) > 0
            done, room = (
                done[is_violated],
                np.where(bases.basic > self._width + self._height, values - lower[at], -np.inf),
            )
            row[done], excess[done] = room[done].argmax(axis=1), -depths[is_violated] - 2 * LP_TOLERANCE
            self._fill_slots(bases, done, row[done], cuts[deepest[is_violated]], lower)
        return z, row, excess

    def _fill_slots(self, bases: _Bases, lines: Array, row: Array, cuts: Array, lower: Array) -> None:
        """The activity of each slot is basic, in this row. No other row of the inverse changes."""
        variable, each = bases.basic[lines, row], np.arange(len(lines))
        own = variable - self._width - 1
        bases.slots[lines, own - self._height], lower[lines, variable] = cuts, cuts[:, -1]
        of_basic = np.take_along_axis(np.c_[cuts[:, :-1], 0 * each], self._link_of[bases.basic[lines]], 1)
        new = np.einsum("ki,kij->kj", of_basic, bases.inverse[lines])
        new[each, own] = -1.0
        bases.inverse[lines, row] = new

    def _pivot(self, bases: _Bases, row: Array, excess: Array, lower: Array, upper: Array, reduced: Array) -> None:
        """With long steps: a variable whose whole range does not mend the row just goes to its other bound."""
        line, sign = np.arange(len(row)), np.sign(excess)
        weights, leaving = bases.inverse[line, row], bases.basic[line, row]
        rates = self._along_rows(bases, weights * sign[:, None])
        pushes = np.where(bases.at_upper, -rates, rates)
        pushes[line[:, None], bases.basic] = 0.0
        reach = pushes * (upper - lower)
        # The tiny term breaks ties in favour of a large pivot.
        speeds = ((pushes > LP_NOISE) & (reach > 0)) * pushes / (np.abs(reduced) + NOISE / 10)
        order = np.argsort(-speeds, axis=1)[:, :32]
        at = line[:, None], order
        can_move = speeds[at] > 0
        passed = (np.cumsum(reach[at], axis=1) < np.abs(excess)[:, None]) & can_move
        last = np.maximum(np.minimum(passed.sum(axis=1), can_move.sum(axis=1) - 1), 0)
        bases.at_upper[at] ^= np.arange(order.shape[1]) < last[:, None]
        entering = np.where(can_move[:, 0], order[line, last], leaving)  # an infeasible LP stays as it is
        reduced -= rates * (reduced[line, entering] / rates[line, entering])[:, None]
        column = self._A.T[entering]
        column[:, self._height :] += (self._link_of[entering] < len(self._linked))[:, None] * bases.slots[
            line, :, self._link_of[entering]
        ]
        column = np.einsum("kij,kj->ki", bases.inverse, column)
        pivots = column[line, row]
        column[line, row] -= 1
        bases.inverse[:] -= np.einsum("ki,kj->kij", column / pivots[:, None], weights)
        bases.basic[line, row], bases.at_upper[line, leaving] = entering, excess > 0
