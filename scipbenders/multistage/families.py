"""A stage as families of blocks. Each outcome is a block, whose x is the incoming state."""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
import scipy.sparse as sp

from scipbenders.benders.duality import Duality
from scipbenders.model.outcomes import Outcomes, RandomMatrix
from scipbenders.model.quadratic import Squares
from scipbenders.structure.coupling import Coupling
from scipbenders.structure.family import Family, of
from scipbenders.util.arrays import Array, equal_groups
from scipbenders.util.magnitudes import ENDLESS


class StageFamilies:
    """Outcomes form a family if they have the same W, and the same sides and bounds are infinite. Mostly all do.

    `numbers` has the family of each outcome, and `members` its place in that family.
    """

    def __init__(self, data: Outcomes, squares: Squares | None) -> None:
        self._data = data
        self._roots = squares.roots if squares else None
        # A cut that rested on such a bound would lose all its digits.
        self._lower = np.where(data.lower < -ENDLESS, -np.inf, data.lower)
        self._upper = np.where(data.upper > ENDLESS, np.inf, data.upper)
        self._outcomes = self._alike_outcomes()
        self.numbers = np.zeros(len(data), int)
        self.members = np.zeros(len(data), int)
        for number, outcomes in enumerate(self._outcomes):
            self.numbers[outcomes] = number
            self.members[outcomes] = np.arange(len(outcomes))
        self.family = cache(self._new_family)
        self.duality = cache(lambda number: Duality(self.family(number)))

    def __len__(self) -> int:
        return len(self._outcomes)

    def groups(self, outcomes: Array, is_feasible: Array) -> Iterator[tuple[int, bool, Array]]:
        """Yields a family's number, whether its cuts are feasibility cuts, and the lines that belong to both."""
        if len(self) == 1 and is_feasible.all():
            yield 0, False, np.arange(len(outcomes))
            return
        for lines in equal_groups(zip(self.numbers[outcomes].tolist(), is_feasible.tolist(), strict=True)):
            yield int(self.numbers[outcomes[lines[0]]]), not is_feasible[lines[0]], lines

    def _alike_outcomes(self) -> list[Array]:
        data = self._data
        ends = data.row_lower, data.row_upper, self._lower, self._upper
        traits = [table for table in (data.W.values, *map(np.isinf, ends)) if (table != table[0]).any()]
        if not traits:
            return [np.arange(len(data))]
        return equal_groups(line.tobytes() for line in np.hstack(traits))

    def _new_family(self, number: int) -> Family:
        data, outcomes = self._data, self._outcomes[number]
        return Family(
            blocks=outcomes,
            weight=np.ones(len(outcomes)),
            cost=of(data.cost, outcomes),
            W=data.W.in_outcome(int(outcomes[0])),
            T=_coupling(data.T, outcomes),
            row_lower=of(data.row_lower, outcomes),
            row_upper=of(data.row_upper, outcomes),
            lower=of(self._lower, outcomes),
            upper=of(self._upper, outcomes),
            integer=np.zeros(data.cost.shape[1], bool),
            roots=self._roots,
            is_scaled=False,
        )


def widened(table: Array, values: Sequence[float] | Array) -> Array:
    """Returns the table with one more column for each value."""
    wider = np.empty((len(table), table.shape[1] + len(values)))
    wider[:, : table.shape[1]] = table
    wider[:, table.shape[1] :] = values
    return wider


def summed_into(table: Array, columns: Array, width: int) -> Array:
    """Returns a table of this width, with each given column added to the one that `columns` names for it."""
    sums = np.zeros((len(table), width))
    np.add.at(sums.T, columns, table.T)
    return sums


def _coupling(T: RandomMatrix, outcomes: Array) -> Coupling:
    height, width = T.shared.shape
    if not T.is_random:
        return Coupling(T.shared, height)
    rows, columns, values = T.entries(outcomes)
    rows, columns = np.broadcast_arrays(rows + height * np.arange(len(outcomes))[:, None], columns)
    stacked = sp.csr_array((values.ravel(), (rows.ravel(), columns.ravel())), shape=(height * len(outcomes), width))
    return Coupling(stacked, height)
