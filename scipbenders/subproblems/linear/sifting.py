"""Sifting (Bixby and others 1992): a wide LP starts with few of its columns, and the others are priced in on demand."""

from collections import Counter
from collections.abc import Callable

import numpy as np

from scipbenders.benders.elastic import ElasticLp, Slacks
from scipbenders.solvers import Engine, Outcome
from scipbenders.structure.family import Family, Snapshot, row_of
from scipbenders.util import work
from scipbenders.util.arrays import Array
from scipbenders.util.magnitudes import LP_TOLERANCE
from scipbenders.util.options import Options, Technique

_COLUMNS_PER_ROW = 4  # from which an LP is wide enough to be sifted
_FEWEST_COLUMNS = 200  # a smaller LP is solved whole, however wide it is


def sifts(family: Family, options: Options) -> bool:
    height, width = family.W.shape
    return options.uses(Technique.SIFTING) and width > max(_COLUMNS_PER_ROW * height, _FEWEST_COLUMNS)


class SiftingLp(ElasticLp):
    """A column can wait outside the LP if its lower bound is zero. The slacks keep the LP feasible meanwhile."""

    def __init__(self, family: Family, slacks: Slacks, make_engine: Callable[[], Engine], counts: Counter[str]) -> None:
        super().__init__(family, slacks, make_engine)
        self._first_rows, self._counts = np.r_[self._by_column.indices, 0][self._by_column.indptr[:-1]], counts

    def _first_columns(self) -> Array:
        return np.flatnonzero((self.family.lower != 0).any(axis=0) | (len(self.slacks.rows) == 0))

    def solve(
        self, snapshot: Snapshot, member: int, cost: Array, price: Array | float, slack_limit: Array | float = np.inf
    ) -> tuple[Outcome, Array]:
        while True:
            outcome, duals = super().solve(snapshot, member, cost, price, slack_limit)
            self.work += work.array_operations(len(cost)) - work.array_operations()
            if outcome is not Outcome.OPTIMAL or not self._price_in(
                duals, cost, row_of(snapshot.imposed_upper, member)
            ):
                return outcome, duals

    def _price_in(self, duals: Array, cost: Array, upper: Array) -> bool:
        """Adds the most promising waiting columns of each row; spreading them takes fewer passes."""
        reduced = cost - self.family.transposed @ duals
        candidates = ((reduced < -LP_TOLERANCE) & self.is_missing & (upper > 0)).nonzero()[0]
        if not len(candidates):
            return False
        self._counts[Technique.SIFTING] += 1
        if 2 * len(self.columns) > len(cost):  # sifting spares too little now
            self.add(np.flatnonzero(self.is_missing))
            return True
        candidates = candidates[np.lexsort((reduced[candidates], self._first_rows[candidates]))]
        rows = self._first_rows[candidates]
        rank = np.arange(len(candidates)) - np.searchsorted(rows, rows)
        self.add(candidates[rank < max(2, len(duals) // (_COLUMNS_PER_ROW * np.count_nonzero(rank == 0)))])
        return True
