"""The LP of a family, with a priced slack wherever x can make a row infeasible."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from scipbenders.base import work
from scipbenders.base.arrays import Array
from scipbenders.decomposition.family import Family, Snapshot, row_of
from scipbenders.lp import Engine, Outcome
from scipbenders.lp.engine import TOLERANCE

_SLACK_TOLERANCE = 2e-7  # relative to the row's side, and inside the tolerance of the final check
_PRICED_PER_ROW = 2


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
        return _SLACK_TOLERANCE * np.maximum(1.0, np.minimum(self.sizes, moved)) + 4e-16 * self.sizes

    @classmethod
    def needed_by(cls, family: Family, x_lower: Array, x_upper: Array) -> "Slacks":
        """One for each side that a fixed y violates for some x. With them, that y is feasible for every x."""
        rest = np.where(np.isfinite(family.lower), family.lower, np.minimum(family.upper, 0.0))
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
    """Its columns are the slacks, then the block columns in use. With sifting, the others are priced in on demand."""

    def __init__(self, family: Family, slacks: Slacks, make_engine: Callable[[], Engine], sifting: bool) -> None:
        self._family, self._slacks, self._make_engine = family, slacks, make_engine
        self._by_column = family.W.tocsc()
        self._no_slack = np.zeros(len(slacks.rows))
        self._free_slack = np.full(len(slacks.rows), np.inf)
        self._can_wait = (family.lower == 0).all(axis=0) & (sifting and len(slacks.rows) > 0)
        self._sifts = bool(self._can_wait.any())
        self._home = np.r_[self._by_column.indices, 0][self._by_column.indptr[:-1]]
        self.work, self.pivots = 0.0, 0
        self.columns: Array
        self._waiting: Array
        self.restart(np.zeros(0, int))

    def add(self, columns: Array) -> None:
        columns = columns[self._waiting[columns]]
        if len(columns):
            zeros = np.zeros(len(columns))
            self.engine.add_columns(self._by_column[:, columns], zeros, zeros, zeros + np.inf)
            self.columns = np.concatenate((self.columns, columns))
            self._waiting[columns] = False

    def restart(self, columns: Array) -> None:
        """A new LP, in which all columns but these wait if they can."""
        family, slacks, count = self._family, self._slacks, len(self._no_slack)
        height, width = family.W.shape
        self.engine, self.columns, self._waiting = self._make_engine(), np.zeros(0, int), np.ones(width, bool)
        self.engine.add_rows(sp.csr_array((height, 0)), family.row_lower[0], family.row_upper[0])
        if count:
            matrix = sp.csc_array((slacks.signs, slacks.rows, np.arange(count + 1)), shape=(height, count))
            self.engine.add_columns(matrix, self._no_slack, self._no_slack, self._free_slack)
        self.add(np.union1d(columns, np.flatnonzero(~self._can_wait)))

    def solve(
        self, snapshot: Snapshot, member: int, cost: Array, price: float, slack_limit: Array | None = None
    ) -> tuple[Outcome, Array]:
        """The outcome and the duals, which mean something only at an optimum."""
        engine = self.engine
        lower, upper = row_of(snapshot.lower, member), row_of(snapshot.imposed_upper, member)
        slack_upper = self._free_slack if slack_limit is None else slack_limit
        engine.set_sides(row_of(snapshot.row_lower, member), row_of(snapshot.row_upper, member))
        while True:
            engine.set_cost(np.concatenate((self._no_slack + price, cost[self.columns])))
            engine.set_bounds(
                np.concatenate((self._no_slack, lower[self.columns])),
                np.concatenate((slack_upper, upper[self.columns])),
            )
            outcome = engine.solve()
            self.pivots += engine.pivots
            self.work += work.lp_solve(len(engine.cost), len(engine.row_lower), engine.pivots, len(cost))
            if outcome is not Outcome.OPTIMAL:
                return outcome, self._no_slack
            duals = engine.duals()
            if not (self._sifts and self._price_in(duals, cost, upper)):
                return outcome, duals

    def touches_slack(self, duals: Array, price: float) -> bool:
        """A slack can be in use only if a dual has risen to its price."""
        return bool(np.count_nonzero(duals[self._slacks.rows] * self._slacks.signs > 0.99 * price - 1e-7))

    def slack(self) -> Array:
        return np.maximum(self.engine.primal()[: len(self._no_slack)], 0.0)

    def solution(self) -> Array:
        y = np.zeros(len(self._waiting))
        y[self.columns] = self.engine.primal()[len(self._no_slack) :]
        return y

    def _price_in(self, duals: Array, cost: Array, upper: Array) -> bool:
        """Adds the most promising waiting columns of each row; spreading them takes fewer passes."""
        reduced = cost - self._family.transposed @ duals
        candidates = ((reduced < -TOLERANCE) & self._waiting & (upper > 0)).nonzero()[0]
        if not len(candidates):
            return False
        if 2 * len(self.columns) > len(cost):  # sifting spares too little now
            self.add(np.flatnonzero(self._waiting))
            return True
        candidates = candidates[np.lexsort((reduced[candidates], self._home[candidates]))]
        homes = self._home[candidates]
        rank = np.arange(len(candidates)) - np.searchsorted(homes, homes)
        self.add(candidates[rank < max(_PRICED_PER_ROW, len(duals) // (4 * np.count_nonzero(rank == 0)))])
        return True
