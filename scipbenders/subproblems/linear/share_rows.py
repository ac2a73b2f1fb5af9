"""The rows in which blocks meet their shares of a cap, and the slacks by which a block can trade its share."""

import numpy as np

from scipbenders.benders.elastic import Slacks
from scipbenders.solvers.diving import Box
from scipbenders.structure.family import Family, row_of
from scipbenders.util.arrays import Array, row_sums


class ShareRows:
    """Each such row gets two more slacks, one of either sign. Their prices hold the row's dual within a range."""

    def __init__(self, family: Family, rows: Array) -> None:
        self._rows = rows
        self._weight = family.weight
        columns, factors = family.T.first_entries()
        self._columns = columns[:, rows]
        self._factors = factors[:, rows]

    @classmethod
    def find(cls, family: Family, is_share: Array) -> "ShareRows | None":
        """Finds the rows that, in every member, hold a share and no other master column."""
        matrix = family.T.matrix
        shares_in_row = row_sums(matrix, is_share[matrix.indices]).reshape(family.T.copies, -1)
        rows = np.flatnonzero(((shares_in_row == 1) & (family.T.counts() == 1)).all(axis=0))
        return cls(family, rows) if len(rows) else None

    def added_to(self, slacks: Slacks) -> Slacks:
        """Returns these slacks, followed by ours."""
        ones = np.ones(len(self._rows))
        return Slacks(
            rows=np.r_[slacks.rows, self._rows, self._rows],
            signs=np.r_[slacks.signs, ones, -ones],
            sizes=np.r_[slacks.sizes, ones, ones],
        )

    def prices(self, member: int, slopes: Box) -> Array:
        """Returns the prices of our slacks at which the member's cut has its slopes in the shares within these."""
        slope_per_dual = -row_of(self._factors, member) * self._weight[member]
        duals = np.array([end[row_of(self._columns, member)] for end in slopes]) / slope_per_dual
        return np.r_[duals.max(axis=0), -duals.min(axis=0)]

    def trades(self, member: int, slack: Array) -> tuple[Array, Array]:
        """Returns the member's shares, and how far each must move so that the solution needs none of our slack."""
        added, taken = slack.reshape(2, -1)
        return row_of(self._columns, member), (added - taken) / row_of(self._factors, member)
