"""Reduces an infeasible set until no constraint is spare: the deletion filter of Chinneck and Dravnieks (1991)."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

import numpy as np

from scipbenders.model.problem import Problem, empty_ranges
from scipbenders.util.arrays import Array

ROWS, INTEGERS, BOUNDS = range(3)


class Verdict(Enum):
    FEASIBLE = auto()
    UNKNOWN = auto()


class Proof(NamedTuple):
    used: Array  # a mask of the constraints
    is_circuit: bool = False  # without any one of them, the rest are linearly independent, and so can all hold


Judge: TypeAlias = Callable[[Array], Proof | Verdict]  # of the constraints in a mask


class InfeasibleSet:
    """A constraint is a row, a column's integrality or a column's bounds. Those that are `kept` cannot all hold."""

    def __init__(self, problem: Problem, places: tuple[Array, Array] | None = None) -> None:
        """`places` are those of its rows and columns in the whole model, if it is a part of that."""
        self._places = places or (np.arange(len(problem.row_lower)), np.arange(len(problem.cost)))
        self.problem = problem
        height, width = problem.matrix.shape
        self.kinds = np.repeat([ROWS, INTEGERS, BOUNDS], [height, width, width])
        self.is_minimal = False
        has_bounds = np.isfinite(problem.lower) | np.isfinite(problem.upper)
        whole = problem.normalised()
        self._is_empty = empty_ranges(whole.lower, whole.upper)
        self._entries = abs(problem.matrix)
        self._stays = np.r_[np.zeros(height, bool), np.tile(problem.in_side_constraints, 2)]
        self.kept = self._without_loose(np.r_[np.ones(height, bool), problem.integer, has_bounds])

    def only(self, rows: Array) -> "InfeasibleSet":
        """A new set, of these rows and their columns."""
        is_chosen = np.isin(np.arange(len(self.problem.row_lower)), rows)
        columns = np.flatnonzero(self._columns_in_use(is_chosen))
        return InfeasibleSet(self.problem.restricted(rows, columns), (self._places[0][rows], self._places[1][columns]))

    def relaxed(self) -> "InfeasibleSet":
        """A new set, of the linear rows and the bounds alone."""
        linear = self.problem.replace(side=None, integer=np.zeros_like(self.problem.integer))
        return InfeasibleSet(linear, self._places)

    def with_bounds_of(self, names: list[str]) -> "InfeasibleSet":
        """A new set, of the linear rows and the bounds of these columns alone."""
        linear = self.relaxed()
        chosen = set(names)
        linear.kept[linear.kinds == BOUNDS] &= np.array([name in chosen for name in linear.problem.names], bool)
        return linear

    def kept_places(self) -> tuple[Array, Array]:
        rows = self.parts(self.kept)[ROWS]
        return self._places[0][rows], self._places[1][self._columns_in_use(rows)]

    def parts(self, kept: Array) -> tuple[Array, ...]:
        """A mask of the rows, and two of the columns."""
        return tuple(kept[self.kinds == kind] for kind in (ROWS, INTEGERS, BOUNDS))

    def as_problem(self, kept: Array) -> Problem:
        rows, integer, bounded = self.parts(kept)
        lower, upper = np.where(bounded, [self.problem.lower, self.problem.upper], [[-np.inf], [np.inf]])
        loosened = self.problem.replace(integer=integer, lower=lower, upper=upper)
        return loosened.restricted(np.flatnonzero(rows), np.flatnonzero(self._columns_in_use(rows)))

    def reduce(self, judge: Judge) -> None:
        """Rows go first, while all bounds hold, since a reader finds few rows easier than few bounds."""
        is_sure = self._reduce_kind(judge, ROWS) & self._reduce_kind(judge, INTEGERS)
        if is_sure and isinstance(proof := judge(self.kept), Proof) and proof.is_circuit:
            self.kept = self.kept & proof.used
        else:
            is_sure &= self._reduce_kind(judge, BOUNDS)
        self.is_minimal = is_sure

    def _reduce_kind(self, judge: Judge, kind: int) -> bool:
        """Drops a run of constraints, which doubles after a success and halves after a failure.

        Returns whether each one that is left has been shown to be needed.
        """
        untested = (self.kinds == kind) & ~self._stays
        length = 1
        is_sure = True
        while len(run := np.flatnonzero(untested & self.kept)[:length]):
            trial = self.kept.copy()
            trial[run] = False
            if isinstance(answer := judge(trial), Proof):
                self.kept = self._without_loose(trial & (answer.used | ~untested))
                length = 2 * length
            elif len(run) > 1:
                length = len(run) // 2
            else:
                untested[run] = False
                length = 1
                is_sure = is_sure and answer is Verdict.FEASIBLE
        return is_sure

    def _without_loose(self, kept: Array) -> Array:
        """The bounds and the integrality of a column that is in no row are spare."""
        rows = self.parts(kept)[ROWS]
        return kept & np.r_[rows, np.tile(self._columns_in_use(rows), 2)]

    def _columns_in_use(self, rows: Array) -> Array:
        used = (rows @ self._entries > 0) | self._is_empty | self.problem.in_side_constraints
        if terms := self.problem.quadratic:
            used[terms.where(rows[terms.rows]).columns] = True
        return used
