"""Solves many members of a family at once, by a dual simplex method that takes its steps in all of them together.

A call of an LP solver costs far more than the few pivots that a small block needs. Nothing here is trusted: a member
counts as solved only if its point and its duals pass a check, and any other is left to the LP solver.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy.sparse as sp

from scipbenders.structure.family import Family, Snapshot, of
from scipbenders.subproblems.linear.dual_simplex import Bases, Columns, DualSimplex
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.blas import one_blas_thread
from scipbenders.util.clock import Clock
from scipbenders.util.magnitudes import LP_TOLERANCE

_FORGETTING = 0.01  # the fraction by which the expected steps and failures fall at each look
_WEIGHT_OF_LATEST = 0.3  # of the latest strip, in the running means
_PROBES = 8  # members that go ahead in the first round, since very degenerate blocks would all cycle
_STRIP = 1_000_000  # numbers of the members that pivot together; so many stay in the processor's cache
_ARRAYS = 10  # as long as z, which a solve keeps for each member
_PIVOTS_OF_START = 3  # the start and the check of a solve take as much work as so many
_MODEST_INVERSE = 5  # times the rows and columns of a block; its other data take about as much memory


@dataclass(frozen=True)
class LockstepParameters:
    """Which families are solved in lockstep, and what the LP solver is taken to cost in comparison."""

    most_rows: int = 200  # of a block, since a pivot changes the whole of its dense inverse
    most_numbers: int = 64_000_000  # in the inverses of all blocks, unless each is of modest size
    fewest_blocks: int = 32  # with fewer, the arrays are too short to repay their overhead
    work_of_lp: float = 1.0  # a factor on the estimate of what the LP solver takes


def suits_lockstep(family: Family, all_blocks: int, parameters: LockstepParameters) -> bool:
    rows, width = family.W.shape
    fits = rows**2 <= max(_MODEST_INVERSE * (rows + width), parameters.most_numbers / all_blocks)
    return fits and rows <= parameters.most_rows and len(family) >= parameters.fewest_blocks


class Solved(NamedTuple):
    """Some members, with a row of duals and of values for each."""

    members: Array
    duals: Array
    y: Array


class Lockstep:
    """Keeps the last basis of each member, and foretells whether it takes less work than the LP solver."""

    def __init__(self, family: Family, is_dominated: Array, clock: Clock, parameters: LockstepParameters) -> None:
        """Each member leaves out as many dominated columns as the one that has fewest."""
        rows, width = family.W.shape
        self._family = family
        self._clock = clock
        self._parameters = parameters
        self.work = 0.0  # of the last round

        most_kept = (~is_dominated).sum(axis=1).max()
        kept = np.sort(np.argsort(is_dominated, axis=1, kind="stable")[:, :most_kept], axis=1)
        transposed = sp.vstack([family.transposed, -sp.eye_array(rows)], format="csr")
        self._columns = Columns(transposed, _side_by_side(kept, width + np.arange(rows)[None]))
        self._length = most_kept + rows
        self._work_of_pivot = work.pivot_in_lockstep(rows, self._length, transposed.nnz + width)
        self._bases: Bases | None = None  # until a probe has succeeded

        # Running means over the latest strips.
        self._pivots = 1.0  # of a member
        self._steps = 3.0
        self._failures = 0.0  # the fraction of the members

    def beats(self, members: int, lps: int) -> bool:
        """Says whether so many members take less work here than so many LPs. In time it asks for another try."""
        self._steps *= 1 - _FORGETTING
        self._failures *= 1 - _FORGETTING
        of_lp = self._parameters.work_of_lp * work.small_lp(self._family.W.nnz, self._pivots)
        return self._work_of(members, members * self._pivots, self._steps) < (1 - self._failures) * lps * of_lp

    def settle(self, snapshot: Snapshot, members: Array) -> Solved:
        """Returns those of the members that it solves."""
        self.work = 0.0
        with one_blas_thread():
            if self._bases is None:
                probed = self._probe(snapshot, members[:_PROBES])
                if self._bases is None:
                    return probed

            numbers = len(members) * (self._family.W.shape[0] ** 2 + _ARRAYS * self._length)
            answers = []
            for strip in np.array_split(members, min(math.ceil(numbers / _STRIP), len(members))):
                bases = self._bases.take(strip)
                answers.append(self._solve(snapshot, strip, bases))
                self._bases.put(strip, bases)
        return Solved(*map(np.concatenate, zip(*answers, strict=True)))

    def _probe(self, snapshot: Snapshot, members: Array) -> Solved:
        """Solves a few members from scratch. Unless they cycle, all get a basis: with equal costs, a solved one."""
        family = self._family
        slack_basis = Bases.of_slacks(family.W.shape[0], self._length)
        bases = slack_basis.take(np.zeros(len(members), int))
        simplex = self._simplex(snapshot.take(members), members, bases)
        solved = self._solved(simplex, snapshot.take(members), members, bases)

        if len(simplex.unfinished) == len(members):
            self._failures = 1.0
        elif len(solved.members) and family.shares_duals:
            self._bases = bases.take(np.full(len(family), members.searchsorted(solved.members[0])))
        else:
            self._bases = slack_basis.take(np.zeros(len(family), int))
        return solved

    def _solve(self, snapshot: Snapshot, members: Array, bases: Bases) -> Solved:
        own = snapshot.take(members)
        simplex = self._simplex(own, members, bases)
        solved = self._solved(simplex, own, members, bases)
        self._pivots += _WEIGHT_OF_LATEST * (simplex.pivots / len(members) - self._pivots)
        self._steps += _WEIGHT_OF_LATEST * (simplex.steps - self._steps)
        self._failures += _WEIGHT_OF_LATEST * (len(simplex.unfinished) / len(members) - self._failures)
        return solved

    def _simplex(self, own: Snapshot, members: Array, bases: Bases) -> DualSimplex:
        """Runs the method on these members, whose sides and bounds are in `own`."""
        columns = self._columns.take(members)

        def along_z(of_columns: Array, of_rows: Array) -> Array:
            return np.broadcast_to(columns.select(_side_by_side(of_columns, of_rows)), bases.at_upper.shape)

        cost = along_z(of(self._family.cost, members), np.zeros((1, own.row_lower.shape[1])))
        lower = along_z(own.lower, own.row_lower)
        # A bound that cannot bind is moved out of the way, since a missing one would cost digits.
        upper = along_z(np.minimum(own.imposed_upper, 2 * np.abs(own.upper) + 1), own.row_upper)
        simplex = DualSimplex(columns, cost, lower, upper, bases)
        simplex.run(self._clock)
        self.work += self._work_of(len(members), simplex.pivots, simplex.steps)
        return simplex

    def _solved(self, simplex: DualSimplex, own: Snapshot, members: Array, bases: Bases) -> Solved:
        """Returns the members that pass the check. A basis that has become unsound is given up."""
        rows, width = self._family.W.shape
        z, duals, is_sound, is_optimal = simplex.checked_solutions()
        if not is_sound.all():
            bases.put(np.flatnonzero(~is_sound), Bases.of_slacks(rows, self._length))
        y = self._columns.take(members).spread(z)[:, :width]
        is_solved = is_optimal & (y <= own.upper + LP_TOLERANCE).all(axis=1)
        return Solved(members[is_solved], duals[is_solved], y[is_solved])

    def _work_of(self, members: int, pivots: float, steps: float) -> float:
        return work.array_operations(times=1 + steps / 3) + (_PIVOTS_OF_START * members + pivots) * self._work_of_pivot


def _side_by_side(of_columns: Array, of_rows: Array) -> Array:
    """Joins two arrays that each have a row for each member, or one for all."""
    copies = max(len(of_columns), len(of_rows))
    return np.hstack([np.broadcast_to(part, (copies, part.shape[1])) for part in (of_columns, of_rows)])
