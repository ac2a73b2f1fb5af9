"""Finds patterns: weighted sums of a block's margins in which y cancels, after Marchand and Wolsey.

The weights do not depend on the member, so a pattern that is found on one member serves the whole family.
"""

import numpy as np
import scipy.sparse as sp

from scipbenders.subproblems.projection.margins import Margins
from scipbenders.util.arrays import (
    Array,
    Matrix,
    entries_where,
    entry_rows,
    indicator,
    row_lengths,
    row_maxima,
    row_sums,
    take_rows,
    with_data,
)
from scipbenders.util.magnitudes import LP_NOISE, ROUNDING, SOLVER_INFINITY

_LONGEST_SUM = 8  # of rows
_MOST_ENTRIES = 6_000  # in the sums of one length


class PatternSearch:
    """Adds up rows so that the columns far from their bounds cancel, and then cancels the others with their bounds."""

    def __init__(self, margins: Margins, x: Array, y: Array, is_fractional: Array, random: np.random.Generator) -> None:
        """The margins are those of a single member, and y is its solution at x."""
        self._margins, self._random = margins, random
        self._values = margins.at(x, y[None])[0]
        self._above_lower, self._below_upper = (
            np.r_[self._values, np.inf][end] for end in (margins.of_lower, margins.of_upper)
        )
        X = margins.X.matrix
        self._holds_fraction = np.r_[row_sums(X, is_fractional[X.indices]) > 0, False]
        self._is_switched = self._holds_fraction[margins.of_upper]
        self._switch_value = np.r_[row_sums(X, x[X.indices]), 0.0][margins.of_upper]

    def patterns(self) -> Matrix:
        """A row of weights for each."""
        sums, candidates = self._starts(), self._rows_to_cancel_with()
        found: list[Matrix] = []
        while sums.shape[0] and len(found) < _LONGEST_SUM:
            found.append(sums)
            sums = self._extended(sums, candidates)
        sums = sp.vstack([*found, *(-part for part in found), sums[:0]], format="csr")
        on_y = self._on_y(sums)
        first, second = self._rules(sums, on_y)
        differs = row_sums(on_y, first != second) > 0
        rows = np.flatnonzero(differs)
        others = self._closed(take_rows(sums, rows), take_rows(on_y, rows), second[differs[entry_rows(on_y)]])
        return sp.vstack([self._closed(sums, on_y, first), others], format="csr")

    def _starts(self) -> Matrix:
        """Rows that are near a fractional x, tight ones first."""
        margins = self._margins
        Y = margins.Y[: margins.rows]
        is_near = self._holds_fraction[: margins.rows] | (row_sums(Y, self._is_switched[Y.indices]) > 0)
        order = np.lexsort((self._random.random(margins.rows), self._values[: margins.rows] > LP_NOISE))
        order = order[is_near[order]]
        return indicator(order[np.cumsum(row_lengths(Y)[order]) <= _MOST_ENTRIES], len(self._values))

    def _rows_to_cancel_with(self) -> Array:
        """For each column its two tightest rows, with -1 for none."""
        by_column = self._margins.Y[: self._margins.rows].T.tocsr()
        columns, slack = entry_rows(by_column), self._values[by_column.indices] / np.abs(by_column.data)
        order = np.lexsort((self._random.random(len(slack)), slack * (slack > LP_NOISE), columns))
        rank = np.arange(len(order)) - by_column.indptr[columns]
        candidates = np.full((by_column.shape[0], 2), -1)
        candidates[columns[rank < 2], rank[rank < 2]] = by_column.indices[order][rank < 2]
        return candidates

    def _extended(self, sums: Matrix, candidates: Array) -> Matrix:
        """Each sum with one more row, which cancels a column that is far from its bounds."""
        on_y, width = self._on_y(sums), sums.shape[1]
        owner, options = entry_rows(on_y), candidates[on_y.indices]
        is_free = (options >= 0) & ~_is_among(owner[:, None] * width + options, entry_rows(sums) * width + sums.indices)
        distance = np.minimum(np.minimum(self._above_lower, self._below_upper), SOLVER_INFINITY)
        distance = np.where(self._is_switched, 0.01 * distance, distance)  # its bound brings x into the sum
        loss = np.abs(on_y.data) * distance[on_y.indices] * is_free.any(axis=1)
        entries = np.flatnonzero(loss > LP_NOISE)
        entries = entries[np.argsort(-loss[entries] * self._random.uniform(0.3, 1, len(entries)))]
        entries = entries[np.unique(owner[entries], return_index=True)[1]]
        rows = options[entries, is_free[entries].argmax(axis=1)]
        fits = np.cumsum(row_lengths(on_y)[owner[entries]] + row_lengths(self._margins.Y)[rows]) <= _MOST_ENTRIES
        entries, rows = entries[fits], rows[fits]
        if not len(entries):
            return sums[:0]
        factors = -on_y.data[entries] / self._margins.Y[rows, on_y.indices[entries]]
        return sums[owner[entries]] + with_data(indicator(rows, width), factors)

    def _on_y(self, sums: Matrix) -> Matrix:
        on_y = sums @ self._margins.Y
        return entries_where(on_y, np.abs(on_y.data) > ROUNDING * row_maxima(on_y)[entry_rows(on_y)])

    def _rules(self, sums: Matrix, on_y: Matrix) -> list[Array]:
        """Two ways to choose the entries that their upper bound cancels: where it is nearer, or as in a flow cover."""
        columns, demand = on_y.indices, -(sums @ self._margins.constant[0])[entry_rows(on_y)]
        is_nearer = (self._below_upper < self._above_lower + LP_NOISE * self._is_switched)[columns]
        is_overused = on_y.data * self._above_lower[columns] > demand * self._switch_value[columns] + LP_NOISE
        return [is_nearer, np.where((on_y.data > 0) & self._is_switched[columns], is_overused, is_nearer)]

    def _closed(self, sums: Matrix, on_y: Matrix, by_upper: Array) -> Matrix:
        """With the bounds that cancel what is left of y. A sum with a free column left in it is dropped."""
        bounds = np.where(by_upper, self._margins.of_upper[on_y.indices], self._margins.of_lower[on_y.indices])
        weights = np.where(by_upper, on_y.data, -on_y.data), np.maximum(bounds, 0), on_y.indptr
        return (sums + sp.csr_array(weights, shape=sums.shape))[np.flatnonzero(row_sums(on_y, bounds < 0) == 0)]


def _is_among(keys: Array, others: Array) -> Array:
    """Quicker than `np.isin`, which sorts the keys too. There must be some others."""
    others = np.sort(others)
    return others[np.minimum(others.searchsorted(keys), len(others) - 1)] == keys
