"""The LP of a family that has cut rows. It holds only the cuts that it has lately needed."""

from collections.abc import Callable

import numpy as np

from scipbenders.benders.elastic import ElasticLp, Slacks
from scipbenders.multistage.cost_to_go import CutRows
from scipbenders.multistage.families import summed_into
from scipbenders.solvers import Engine, Outcome
from scipbenders.structure.family import Family, Snapshot
from scipbenders.util.arrays import Array, compressed, product, sparse_rows
from scipbenders.util.magnitudes import LP_TOLERANCE

_SPARE_ROWS = 20  # cuts that the LP keeps beyond those that can be tight at once
_ADDED_AT_ONCE = 3  # of the violated cuts, since the deepest often satisfy the others


class CutLp(ElasticLp):
    """The last two columns of its family are θ and σ. A cut becomes a row when a solution violates it.

    It keeps no cuts of its own. It knows each of its cut rows by the number that the cut has in the pool.
    """

    def __init__(
        self, family: Family, slacks: Slacks, make_engine: Callable[[], Engine], state: Array, cuts: CutRows
    ) -> None:
        super().__init__(family, slacks, make_engine)
        self._height, width = family.W.shape
        self._linked = len(slacks.rows) + np.r_[state, width - 2, width - 1]  # the columns of `CutRows.matrix`
        self._distinct, self._among_distinct = np.unique(self._linked, return_inverse=True)  # a state may repeat one
        self._room = len(state) + 1 + _SPARE_ROWS
        self._solves = 0
        self._numbers = np.zeros(0, int)  # for each cut row, the number of its cut in the pool
        self._last_use = np.zeros(0)  # for each cut row, the last solve in which it was tight
        self._locate(cuts)

    def use(self, cuts: CutRows) -> None:
        """From now on, solutions satisfy these cuts."""
        if cuts is not self._cuts:
            self._locate(cuts)

    def solve(
        self, snapshot: Snapshot, member: int, cost: Array, price: Array | float, slack_limit: Array | float = np.inf
    ) -> tuple[Outcome, Array]:
        """Returns the outcome, and at an optimum the duals of the family's rows and then those of all scaled cuts."""
        if len(self._numbers) > 2 * self._room:
            self._shrink()
        self._solves += 1
        outcome, duals = super().solve(snapshot, member, cost, price, slack_limit)
        if outcome is not Outcome.OPTIMAL:
            return outcome, duals
        tight = (duals[self._height :] > 0).nonzero()[0]
        places = self._places[tight]
        if -1 in places.tolist():  # SCIP's LP solver can leave a row tight although it has lost its side
            self._shrink()
            return self.solve(snapshot, member, cost, price, slack_limit)
        self._last_use[tight] = self._solves
        multipliers = np.zeros(self._height + len(self._cuts))
        multipliers[: self._height] = duals[: self._height]
        multipliers[self._height :][places] = duals[self._height :][tight]
        return outcome, multipliers

    def solution(self) -> Array:
        return self._point[len(self.slacks.rows) :]

    def _set_sides(self, lower: Array, upper: Array) -> None:
        free = self.engine.row_upper[self._height :]
        self.engine.set_sides(np.concatenate((lower, self._sides)), np.concatenate((upper, free)))

    def _run(self) -> Outcome:
        while True:
            outcome = self.engine.solve()
            if outcome is Outcome.OPTIMAL:
                self._point = self.engine.primal()
                missing = self._deepest()
            elif outcome is Outcome.UNBOUNDED:  # any cut may bound it
                missing = np.flatnonzero(self._thresholds > -np.inf)
            else:
                return outcome
            if not len(missing):
                return outcome
            self._add(missing)

    def _locate(self, cuts: CutRows) -> None:
        """Finds the place of each cut row, which is its line in `cuts`. That of a dropped cut is -1."""
        self._cuts = cuts
        places = cuts.numbers.searchsorted(self._numbers)
        is_live = np.append(cuts.numbers, -1)[places] == self._numbers
        self._places = np.where(is_live, places, -1)
        # The row of a dropped cut is made free. A saved policy lacks that cut, and must decide in the same way.
        self._sides = np.append(cuts.sides, -np.inf)[self._places]
        self._thresholds = cuts.sides - 2 * LP_TOLERANCE  # below which a cut that is no row yet counts as violated
        self._thresholds[places[is_live]] = -np.inf
        if len(cuts.optimality) and cuts.is_feasibility[places[is_live]].all():
            self._add(np.flatnonzero(~cuts.is_feasibility)[:1])  # to bound θ

    def _shrink(self) -> None:
        """Starts a new LP with the cuts that were most recently tight."""
        latest = self._places[np.argsort(-self._last_use, kind="stable")[: self._room]]
        self.restart(self.columns)
        self._numbers = self._numbers[:0]
        self._last_use = self._last_use[:0]
        self._places = self._places[:0]
        self._add(latest[latest >= 0])
        self._locate(self._cuts)

    def _add(self, places: Array) -> None:
        cuts = self._cuts
        entries = sparse_rows(summed_into(cuts.matrix[places], self._among_distinct, len(self._distinct)))
        rows = compressed(entries.data, self._distinct[entries.indices], entries.indptr, len(self.engine.cost))
        self.engine.add_rows(rows, cuts.sides[places], np.full(len(places), np.inf))
        self._numbers = np.concatenate((self._numbers, cuts.numbers[places]))
        self._last_use = np.concatenate((self._last_use, np.full(len(places), self._solves - 1)))
        self._places = np.concatenate((self._places, places))
        self._sides = np.concatenate((self._sides, cuts.sides[places]))
        self._thresholds[places] = -np.inf

    def _deepest(self) -> Array:
        """Returns the places of the few cuts that the solution violates most."""
        depths = self._thresholds - product(self._point[None, self._linked], self._cuts.matrix.T)[0]
        violated = (depths > 0).nonzero()[0]
        if len(violated) <= _ADDED_AT_ONCE:
            return violated
        return violated[np.argsort(-depths[violated])[:_ADDED_AT_ONCE]]
