"""Many separable quadratic programs with one matrix, side by side in one program for Clarabel.

One call for them all spares the overhead of a call for each.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy.sparse as sp

from scipbenders.model.quadratic import lowest_points
from scipbenders.solvers.clarabel import Iterate, QuadraticProgram, Settings, capped_costs, solve_by_clarabel
from scipbenders.util import work
from scipbenders.util.arrays import Array, Matrix, finite_or_zero
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import FEASIBILITY_TOLERANCE, LARGEST_TABLE, LP_NOISE, NOISE, ROUNDING, TINY

_STACK = 30_000  # nonzeros and columns in one program
_LARGEST_FACTOR = 5 * LARGEST_TABLE
_PASSES = 3
_CALLS, _NUMBERS_PER_NONZERO = 6, 10  # what a solve and each of its steps take, as operations on arrays


@dataclass(frozen=True)
class Members:
    """Each minimises `cost @ y + curvature @ y^2` with bounds on y and sides on W y, and has a row in each array."""

    cost: Array
    curvature: Array
    lower: Array
    upper: Array
    row_lower: Array
    row_upper: Array

    def take(self, chosen: Array) -> "Members":
        return Members(*(array[chosen] for array in vars(self).values()))

    def priced_sides(self, duals: Array) -> Array:
        """Returns the side of each row to which its dual belongs."""
        return finite_or_zero(np.where(duals > 0, self.row_lower, self.row_upper))

    def cheapest_point(self, slope: Array, curvature: Array) -> Array:
        """Returns where `slope * y + curvature * y^2` is least. Where that is at no finite y, it is near zero."""
        ends = np.where(slope > 0, self.lower, self.upper)
        lowest = lowest_points(slope, curvature, self.lower, self.upper)
        return np.where((curvature == 0) & np.isfinite(ends), ends, lowest)


class Answers(NamedTuple):
    """Each array has a row for each member."""

    is_solved: Array
    y: Array
    duals: Array
    proofs: Array  # multipliers that may show the member to be infeasible, or zeros


class StackedPrograms:
    """Counts its `work`. Nothing is known of a member that it does not solve, which is left to the LPs."""

    def __init__(self, W: Matrix, clock: Clock) -> None:
        self._W, self._clock = W, clock
        self._size = W.nnz + W.shape[1]
        self.is_too_dense = False
        self.work = 0.0

    def guess_of_work(self, steps: int) -> float:
        """Returns the work for one member of a large stack, if its factor is sparse."""
        return steps * _NUMBERS_PER_NONZERO * self._size * work.PER_NUMBER

    def solve(self, members: Members, accuracy: float) -> Answers:
        """Solves each member up to a duality gap of `accuracy` times the size of its objective's terms."""
        count, height = members.row_lower.shape
        answers = Answers(np.zeros(count, bool), np.zeros(members.cost.shape), *np.zeros((2, count, height)))
        has_room = np.flatnonzero((members.lower <= members.upper).all(axis=1))
        per_stack = max(_STACK // self._size, 1)
        for first in range(0, len(has_room), per_stack):
            self._solve_stack(members, has_room[first : first + per_stack], accuracy, answers)
        return answers

    def _solve_stack(self, members: Members, left: Array, accuracy: float, answers: Answers) -> None:
        """One infeasible member, or one that pays a penalty, spoils the stack for others. They get a further pass."""
        caps_penalties = True
        for _ in range(_PASSES):
            stack = members.take(left)
            cost = capped_costs(stack.cost, stack.lower, stack.upper, stack.curvature) if caps_penalties else stack.cost
            if self.is_too_dense or (iterate := self._iterate(stack, cost, accuracy)) is None:
                self.is_too_dense = True
                return
            if iterate.has_diverged:
                largest = np.abs(iterate.duals).max(axis=1, keepdims=True, initial=TINY)
                proofs = iterate.duals / largest
                is_done = self._are_infeasible(stack, proofs)
                answers.proofs[left[is_done]] = proofs[is_done]
            else:
                is_done = self._are_optimal(stack, iterate.point, iterate.duals, accuracy)
                answers.is_solved[left], answers.y[left], answers.duals[left] = is_done, iterate.point, iterate.duals
                caps_penalties = False
            would_repeat = not is_done.any() and np.array_equal(cost, stack.cost)
            if is_done.all() or would_repeat:
                return
            left = left[~is_done]

    def _iterate(self, stack: Members, cost: Array, accuracy: float) -> Iterate | None:
        """Its point and its duals have a row for each member. Fixed columns are left out, as switches close many."""
        is_open = stack.upper - stack.lower > ROUNDING
        y = np.where(is_open, 0.0, stack.lower)
        matrix = sp.kron(sp.eye_array(len(y)), self._W, format="csr")[:, np.flatnonzero(is_open)]
        fixed_part = (self._W @ y.T).T
        program = QuadraticProgram(
            cost=cost[is_open],
            hessian=sp.diags_array(2 * stack.curvature[is_open], format="csr"),
            matrix=matrix,
            curvatures=sp.csr_array(matrix.shape),
            row_lower=(stack.row_lower - fixed_part).ravel(),
            row_upper=(stack.row_upper - fixed_part).ravel(),
            lower=stack.lower[is_open],
            upper=stack.upper[is_open],
        )
        tighter = min(accuracy / len(y), LP_NOISE) / 10  # the gap of the whole stack may be in one member
        settings = Settings(accuracy=max(tighter, ROUNDING), regularisation=NOISE / 10, infeasibility=NOISE)
        iterate = solve_by_clarabel(program, self._clock, settings, _LARGEST_FACTOR)
        if iterate is None:
            return None
        of_step = _NUMBERS_PER_NONZERO * program.nonzeros + iterate.factor_size
        self.work += work.array_operations(times=_CALLS) + iterate.steps * of_step * work.PER_NUMBER
        y[is_open] = iterate.point
        return iterate._replace(point=y, duals=iterate.duals.reshape(stack.row_lower.shape))

    def _are_optimal(self, stack: Members, y: Array, duals: Array, accuracy: float) -> Array:
        """Says for each member whether y keeps its rows, and whether the duality gap is closed."""
        activity = (self._W @ y.T).T
        excess = np.maximum(stack.row_lower - activity, activity - stack.row_upper)
        allowed = max(LP_NOISE, accuracy) + ROUNDING * (abs(self._W) @ np.abs(y).T).T

        slope = stack.cost - (self._W.T @ duals.T).T
        best = stack.cheapest_point(slope, stack.curvature)
        of_rows = duals * (activity - stack.priced_sides(duals))
        of_columns = (y - best) * (slope + stack.curvature * (y + best))
        gap = np.abs(of_rows).sum(axis=1) + np.abs(of_columns).sum(axis=1)

        magnitude = (np.abs(stack.cost * y) + stack.curvature * y**2).sum(axis=1)
        return np.asarray((excess <= allowed).all(axis=1) & (gap <= accuracy * magnitude + NOISE))

    def _are_infeasible(self, stack: Members, multipliers: Array) -> Array:
        """Says for each member whether this sum of its rows asks for more than its bounds allow."""
        slope = -(self._W.T @ multipliers.T).T
        of_rows = multipliers * stack.priced_sides(multipliers)
        of_columns = slope * stack.cheapest_point(slope, np.zeros(slope.shape))
        return np.asarray(of_rows.sum(axis=1) + of_columns.sum(axis=1) > FEASIBILITY_TOLERANCE)
