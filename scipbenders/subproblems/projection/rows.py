"""From patterns to rows that every member of a family can take."""

from dataclasses import dataclass, replace

import numpy as np
import scipy.sparse as sp

from scipbenders.model.rounding import MixedIntegerRounding
from scipbenders.structure.coupling import Coupling
from scipbenders.structure.family import Family, of, shared
from scipbenders.subproblems.projection.margins import Margins
from scipbenders.util.arrays import (
    Array,
    Matrix,
    entries_where,
    entry_rows,
    row_lengths,
    row_maxima,
    row_sums,
    with_data,
)
from scipbenders.util.magnitudes import ROUNDING

_LEAST_SHORTFALL = 1e-4  # relative to the terms of a row; a smaller one may be noise
_WIDEST_SPAN = 1e5  # of the coefficients of y in one row


@dataclass(frozen=True)
class BlockRows:
    """`W @ y + T[k] @ x >= side[k]`. As in a family, W is the same for all members."""

    W: Matrix
    T: Coupling
    side: Array

    @classmethod
    def of(cls, patterns: Matrix, margins: Margins, rounding: MixedIntegerRounding) -> "BlockRows":
        """A pattern's sum depends on x alone. Its positive terms are at least that sum, which can be rounded."""
        kept = margins.positive_part(patterns)
        copies = max(margins.X.copies, len(margins.constant))
        b = (patterns @ margins.constant.T).T - ROUNDING * (abs(patterns) @ np.abs(margins.constant).T).T
        a = -margins.X.combined(patterns).stacked(copies)
        a, b = rounding.deepest(a, np.broadcast_to(b, (copies, b.shape[1])).ravel())
        T = Coupling(a + margins.X.combined(kept).stacked(copies), patterns.shape[0])
        W = kept @ margins.Y
        W = entries_where(W, np.abs(W.data) > ROUNDING * row_maxima(patterns)[entry_rows(W)])
        sizes = np.where(row_lengths(W) > 0, row_maxima(W), 1.0)
        side = b.reshape(copies, -1) - (kept @ margins.constant.T).T
        return cls(with_data(W, W.data / sizes[entry_rows(W)]), T.scale_rows(1 / sizes), side / sizes)

    def __len__(self) -> int:
        return self.W.shape[0]

    def shortfalls(self, x: Array, y: Array, members: Array) -> Array:
        """With a row of y, and of the answer, for each of the members."""
        return of(self.side, members) - of(self.T.apply(x), members) - (self.W @ y.T).T

    def depths(self, x: Array, y: Array) -> Array:
        """For rows of a single member: the shortfall of each, discounted for its length. Zero if it is ill scaled."""
        shortfalls = self.shortfalls(x, y[None], np.zeros(1, int))[0]
        T = self.T.matrix
        size = np.abs(self.side[0]) + abs(T) @ np.abs(x) + abs(self.W) @ np.abs(y)
        is_sound = (shortfalls > _LEAST_SHORTFALL * size + 1 / _WIDEST_SPAN) & (
            row_sums(self.W, np.abs(self.W.data) < 1 / _WIDEST_SPAN) == 0
        )
        return is_sound * shortfalls / (1 + row_sums(self.W, self.W.data**2))

    def where(self, keep: Array) -> "BlockRows":
        return BlockRows(self.W[np.flatnonzero(keep)], self.T.keep_rows(keep), self.side[:, keep])

    def followed_by(self, other: "BlockRows") -> "BlockRows":
        W = sp.vstack([self.W, other.W], format="csr")
        return BlockRows(W, self.T.followed_by(other.T), _side_by_side(self.side, other.side))

    def added_to(self, family: Family) -> Family:
        return replace(
            family,
            W=sp.vstack([family.W, self.W], format="csr"),
            T=family.T.followed_by(self.T),
            row_lower=shared(_side_by_side(family.row_lower, self.side)),
            row_upper=_side_by_side(family.row_upper, np.full((1, len(self)), np.inf)),
        )


def _side_by_side(left: Array, right: Array) -> Array:
    return np.hstack([np.broadcast_to(part, (max(len(left), len(right)), part.shape[1])) for part in (left, right)])
