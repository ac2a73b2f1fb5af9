"""The LP of a family, with a priced slack wherever x can make a row infeasible."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.solvers import Engine, Outcome
from scipbenders.structure.family import Family, Snapshot, row_of
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.errors import NumericalTrouble
from scipbenders.util.magnitudes import LAST_DIGITS, LP_NOISE, SLACK_TOLERANCE


@dataclass(frozen=True)
class Slacks:
    """The sides that get a slack, each as a row and the sign of the slack in it, with the size of the side."""

    rows: Array
    signs: Array
    sizes: Array

    def tolerance(self, snapshot: Snapshot, member: int) -> Array:
        """Relative to the side with x moved over where that is smaller, so that a big M in it counts for nothing."""
        lower, upper = row_of(snapshot.row_lower, member), row_of(snapshot.row_upper, member)
        moved = np.abs(np.where(self.signs > 0, lower[self.rows], upper[self.rows]))
        return SLACK_TOLERANCE * np.maximum(1.0, np.minimum(self.sizes, moved)) + LAST_DIGITS / 2 * self.sizes

    @classmethod
    def needed_by(cls, family: Family, x_lower: Array, x_upper: Array) -> "Slacks":
        """One for each side that a fixed y violates for some x. With them, that y is feasible for every x."""
        rest = np.where(np.isfinite(family.lower), family.lower, np.minimum(family.upper, 0.0))
        if family.roots is not None:
            rest[:, family.roots] = np.minimum(np.maximum(family.lower, 0.0), family.upper)[:, family.roots]
            rest[:, family.epigraphs] = rest[:, family.roots] ** 2
        activity = (family.W @ rest.T).T
        least, most = family.T.extremes(x_lower, x_upper)
        below, above = activity + least < family.row_lower, activity + most > family.row_upper
        return cls.on(family, below.any(axis=0), above.any(axis=0))

    @classmethod
    def on(cls, family: Family, lower_sides: Array, upper_sides: Array) -> "Slacks":
        below, above = np.flatnonzero(lower_sides), np.flatnonzero(upper_sides)
        sizes = np.r_[np.abs(family.row_lower[:, below]).min(axis=0), np.abs(family.row_upper[:, above]).min(axis=0)]
        signs = np.r_[np.ones(len(below)), -np.ones(len(above))]
        return cls(np.r_[below, above], signs, sizes)


class ElasticLp:
    """One LP for all members of a family. Its columns are the slacks, and then the block's own `columns`."""

    def __init__(self, family: Family, slacks: Slacks, make_engine: Callable[[], Engine]) -> None:
        self.family, self.slacks, self._make_engine = family, slacks, make_engine
        self._by_column, self._no_slack = family.W.tocsc(), np.zeros(len(slacks.rows))
        self.work, self.pivots = 0.0, 0
        self.restart(self._first_columns())

    def _first_columns(self) -> Array:
        return np.arange(self.family.W.shape[1])

    def restart(self, columns: Array) -> None:
        """A new LP, with the slacks and these columns."""
        slacks, count, (height, width) = self.slacks, len(self._no_slack), self.family.W.shape
        self.engine, self.columns, self.is_missing = self._make_engine(), np.zeros(0, int), np.ones(width, bool)
        self.engine.add_rows(sp.csr_array((height, 0)), self.family.row_lower[0], self.family.row_upper[0])
        if count:
            matrix = sp.csc_array((slacks.signs, slacks.rows, np.arange(count + 1)), shape=(height, count))
            self.engine.add_columns(matrix, self._no_slack, self._no_slack, self._no_slack + np.inf)
        self.add(np.union1d(columns, self._first_columns()))

    def add(self, columns: Array) -> None:
        if len(columns := columns[self.is_missing[columns]]):
            zeros = np.zeros(len(columns))
            self.engine.add_columns(self._by_column[:, columns], zeros, zeros, zeros + np.inf)
            self.columns, self.is_missing[columns] = np.concatenate((self.columns, columns)), False

    def solve(
        self, snapshot: Snapshot, member: int, cost: Array, price: Array | float, slack_limit: Array | float = np.inf
    ) -> tuple[Outcome, Array]:
        """The outcome and the duals, which mean something only at an optimum."""
        engine, columns, zeros = self.engine, self.columns, self._no_slack
        lower, upper = row_of(snapshot.lower, member), row_of(snapshot.imposed_upper, member)
        self._set_sides(row_of(snapshot.row_lower, member), row_of(snapshot.row_upper, member))
        engine.set_cost(np.concatenate((zeros + price, cost[columns])))
        engine.set_bounds(
            np.concatenate((zeros, lower[columns])), np.concatenate((zeros + slack_limit, upper[columns]))
        )
        outcome = self._run()
        return outcome, engine.duals() if outcome is Outcome.OPTIMAL else zeros

    def _set_sides(self, lower: Array, upper: Array) -> None:
        self.engine.set_sides(lower, upper)

    def _run(self) -> Outcome:
        engine = self.engine
        outcome = engine.solve()
        self.pivots += engine.pivots
        self.work += work.lp_solve(len(engine.cost), len(engine.row_lower), engine.pivots)
        return outcome

    def least_slack(self, snapshot: Snapshot, member: int) -> tuple[Array, Array | None]:
        """Minimises the slack alone, and returns it. If it is beyond tolerance, the duals come along as the proof."""
        outcome, duals = self.solve(snapshot, member, np.zeros(len(self.is_missing)), 1.0)
        if outcome is not Outcome.OPTIMAL:
            raise NumericalTrouble("the least slack of a block could not be found")
        slack = self.slack()
        is_infeasible = (slack > self.slacks.tolerance(snapshot, member)).any()
        return slack, duals if is_infeasible else None

    def solve_without_slack(
        self, snapshot: Snapshot, member: int, cost: Array, residue: Array
    ) -> tuple[Outcome, Array]:
        """Holds the slacks to a residue within tolerance, with which the block is known to be feasible."""
        for limit in (residue, residue + self.slacks.tolerance(snapshot, member) / 2):
            outcome, duals = self.solve(snapshot, member, cost, 0.0, limit)
            if outcome is not Outcome.INFEASIBLE:
                return outcome, duals
        raise NumericalTrouble("a block is feasible in one LP and infeasible in the next")

    def touches_slack(self, duals: Array, price: float) -> bool:
        """A slack can be in use only if a dual has risen to its price."""
        return bool(np.count_nonzero(duals[self.slacks.rows] * self.slacks.signs > 0.99 * price - LP_NOISE))

    def slack(self) -> Array:
        return np.maximum(self.engine.primal()[: len(self._no_slack)], 0.0)

    def solution(self) -> Array:
        y = np.zeros(len(self.is_missing))
        y[self.columns] = self.engine.primal()[len(self._no_slack) :]
        return y
