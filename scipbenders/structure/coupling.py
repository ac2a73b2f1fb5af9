"""How the master columns enter the blocks of a family."""

from functools import cached_property

import numpy as np
import scipy.sparse as sp

from scipbenders.util.arrays import (
    Array,
    Matrix,
    compressed,
    entry_rows,
    least_activity,
    row_lengths,
    running_total,
    sparse_rows,
    with_data,
)


class Coupling:
    """One matrix of `rows` rows for all members, or one for each, stacked."""

    def __init__(self, matrix: Matrix, rows: int) -> None:
        self.rows = rows
        self.matrix = matrix[:rows] if matrix.shape[0] > rows and _repeats(matrix, rows) else matrix
        self.copies = self.matrix.shape[0] // rows if rows else 1

    @classmethod
    def selecting(cls, columns: Array, width: int) -> "Coupling":
        """Picks master column `columns[member, row]` for each row, and none where that is negative."""
        picked = columns.ravel() >= 0
        entries = np.ones(picked.sum()), columns.ravel()[picked], np.r_[0, np.cumsum(picked)]
        return cls(sp.csr_array(entries, shape=(columns.size, width)), columns.shape[1])

    def apply(self, x: Array) -> Array:
        return self._by_member(self.matrix @ x)

    def gradient(self, multipliers: Array, members: Array) -> Matrix:
        """Row k is `multipliers[k]` times the matrix of `members[k]`."""
        if self.copies == 1:
            columns, transposed = self._compact
            rows = sparse_rows((transposed @ multipliers.T).T)
            return compressed(rows.data, columns[rows.indices], rows.indptr, self.matrix.shape[1])
        used = sparse_rows(multipliers)
        rows = used.indices + self.rows * members[entry_rows(used)]
        return compressed(used.data, rows, used.indptr, self.matrix.shape[0]) @ self.matrix

    def dense_gradient(self, multipliers: Array, members: Array) -> Array:
        """The same as an array, which is several times quicker for a narrow master."""
        width = self.matrix.shape[1]
        if self.copies == 1:
            return (self._transposed @ multipliers.T).T
        whole = np.zeros((self.copies, self.rows))
        whole[members] = multipliers
        return (self._apart @ whole.ravel()).reshape(-1, width)[members]

    def extremes(self, lower: Array, upper: Array) -> tuple[Array, Array]:
        """The least and the greatest value of each row over a box."""
        least, negated = least_activity(self.matrix, lower, upper), least_activity(-self.matrix, lower, upper)
        return self._by_member(least), self._by_member(-negated)

    def counts(self) -> Array:
        return self._by_member(row_lengths(self.matrix))

    def first_entries(self) -> tuple[Array, Array]:
        """The column and coefficient of each row's first entry; they mean nothing in an empty row."""
        at = self.matrix.indptr[:-1]
        return self._by_member(np.r_[self.matrix.indices, 0][at]), self._by_member(np.r_[self.matrix.data, 0][at])

    def take(self, members: Array) -> "Coupling":
        return self if self.copies == 1 else Coupling(self.matrix[self._rows_of(members)], self.rows)

    def keep_rows(self, keep: Array) -> "Coupling":
        return Coupling(self.matrix[np.flatnonzero(np.tile(keep, self.copies))], int(keep.sum()))

    def scale_rows(self, factors: Array) -> "Coupling":
        """The factors are the same for all members, or have a row for each."""
        copies = max(self.copies, len(np.atleast_2d(factors)))
        matrix = self.stacked(copies)
        by_entry = np.repeat(np.broadcast_to(factors, (copies, self.rows)), row_lengths(matrix))
        return Coupling(with_data(matrix, matrix.data * by_entry), self.rows)

    def stacked(self, copies: int) -> Matrix:
        """The matrices of so many members, spelled out even where they are the same."""
        return self.matrix if copies == self.copies else self.matrix[np.tile(np.arange(self.rows), copies)]

    def each(self, members: int) -> list[Matrix]:
        whole = self.stacked(members)
        return [whole[k * self.rows : (k + 1) * self.rows] for k in range(members)]

    def by_member(self) -> Matrix:
        """A row for each member, with a column for each place where any of them has an entry."""
        places = entry_rows(self.matrix) % self.rows * self.matrix.shape[1] + self.matrix.indices
        distinct, columns = np.unique(places, return_inverse=True)
        entries = self.matrix.data, columns, self.matrix.indptr[:: self.rows]
        return sp.csr_array(entries, shape=(self.copies, len(distinct)), copy=True)

    def combined(self, weights: Matrix) -> "Coupling":
        """Each member's matrix, multiplied by the weights from the left."""
        columns = weights.indices + self.rows * np.arange(self.copies)[:, None]
        starts = running_total(np.tile(row_lengths(weights), self.copies))
        along_diagonal = compressed(np.tile(weights.data, self.copies), columns.ravel(), starts, self.matrix.shape[0])
        return Coupling(along_diagonal @ self.matrix, weights.shape[0])

    def plus(self, other: "Coupling") -> "Coupling":
        copies = max(self.copies, other.copies)
        return Coupling(self.stacked(copies) + other.stacked(copies), self.rows)

    def followed_by(self, other: "Coupling") -> "Coupling":
        """Each member's rows, and then its rows of the other."""
        copies = max(self.copies, other.copies)
        owner = np.r_[np.repeat(np.arange(copies), self.rows), np.repeat(np.arange(copies), other.rows)]
        both = sp.vstack([self.stacked(copies), other.stacked(copies)], format="csr")
        return Coupling(both[np.argsort(owner, kind="stable")], self.rows + other.rows)

    def mean(self, weights: Array) -> Matrix:
        if self.copies == 1:
            return self.matrix
        return sp.kron(weights[None], sp.eye_array(self.rows), format="csr") @ self.matrix

    @cached_property
    def _compact(self) -> tuple[Array, Matrix]:
        columns = np.unique(self.matrix.indices)
        return columns, self.matrix[:, columns].T.tocsr()

    @cached_property
    def _transposed(self) -> Matrix:
        return self.matrix.T.tocsr()

    @cached_property
    def _apart(self) -> Matrix:
        """The members' transposed matrices along a diagonal."""
        width, matrix = self.matrix.shape[1], self.matrix
        places = entry_rows(matrix) // self.rows * width + matrix.indices
        return compressed(matrix.data, places, matrix.indptr, self.copies * width).T.tocsr()

    def _by_member(self, values: Array) -> Array:
        return values.reshape(self.copies, self.rows)

    def _rows_of(self, members: Array) -> Array:
        return (members[:, None] * self.rows + np.arange(self.rows)).ravel()


def _repeats(matrix: Matrix, rows: int) -> bool:
    copies = matrix.shape[0] // rows
    parts = (row_lengths(matrix), matrix.indices, matrix.data)
    return all((part.reshape(copies, -1) == part[: len(part) // copies]).all() for part in parts)
